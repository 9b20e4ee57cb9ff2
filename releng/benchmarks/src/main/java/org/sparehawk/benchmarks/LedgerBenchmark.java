package org.sparehawk.benchmarks;

import java.nio.file.Path;
import java.util.Locale;

/** The due list from a million installations and removals, beside that from a tenth of them. */
public final class LedgerBenchmark {
  private LedgerBenchmark() {}

  /** Takes the product's folder and a scratch folder. */
  public static void main(String[] args) throws Exception {
    Path product = Path.of(args[0]);
    Path scratch = Path.of(args[1]);
    double tenth = measure(product, scratch, 20, "");
    double whole = measure(product, scratch, 200, "about 15 s");
    Timing.row("The large ledger over the small", "at most 12", "%.1f", whole / tenth);
    Timing.memoryRow("200 aircraft");
  }

  private static double measure(Path product, Path scratch, int aircraft, String target)
      throws Exception {
    Path folder = scratch.resolve("ledger-" + aircraft).toAbsolutePath();
    int rows = MadeUpLedger.write(folder, aircraft);
    double seconds =
        Timing.median(
            0,
            3,
            () ->
                Timing.sparehawk(
                    product, scratch, "-Xmx2g", "due", folder.toString(), "--format", "csv"));
    Timing.row(
        String.format(
            Locale.ROOT,
            "`due` from CSV: %d aircraft, %,d installations and removals, 2 GB heap",
            aircraft,
            rows),
        target,
        "%.1f s",
        seconds);
    return seconds;
  }
}

package org.sparehawk.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Loading ten years of a large airline and writing the month's report, beside a tenth of it. */
public final class ProgrammeBenchmark {
  private static final String HEAP = "-Xmx2g";
  private static final int MONTHS = 120;

  /** With the interruptions, this gives 200 aircraft a million events. */
  private static final double REPORTS_PER_CYCLE = 0.265;

  private ProgrammeBenchmark() {}

  public static void main(String[] args) throws Exception {
    Path product = Path.of(args[0]);
    Path scratch = Path.of(args[1]);
    double tenth = measure(product, scratch, 20, "");
    double whole = measure(product, scratch, 200, "about 30 s");
    Timing.row(
        "The month's PDF, the large airline over the small", "at most 12", "%.1f", whole / tenth);
  }

  private static double measure(Path product, Path scratch, int aircraft, String target)
      throws Exception {
    Path folder = scratch.resolve("airline-" + aircraft).toAbsolutePath();
    int events = MadeUpAirline.write(folder, aircraft, MONTHS, REPORTS_PER_CYCLE);
    String model = folder.resolve("airline.fleet").toString();
    Files.deleteIfExists(Path.of(model));
    List<String> importing = new ArrayList<>(List.of("import", "--out", model));
    try (Stream<Path> files = Files.list(folder)) {
      files
          .map(Path::toString)
          .filter(name -> name.endsWith(".csv"))
          .sorted()
          .forEach(importing::add);
    }
    String size =
        String.format(
            Locale.ROOT, "%d aircraft, ten years, %,d events, 2 GB heap", aircraft, events);
    double read =
        Timing.median(
            0, 1, () -> Timing.sparehawk(product, scratch, HEAP, importing.toArray(String[]::new)));
    Timing.row("Import from CSV: " + size, "", "%.1f s", read);
    double report =
        Timing.median(
            0,
            1,
            () ->
                Timing.sparehawk(
                    product,
                    scratch,
                    HEAP,
                    "report",
                    model,
                    "--type",
                    "programme",
                    "--out",
                    folder.toString()));
    Timing.row("Load and write the month's PDF: " + size, target, "%.1f s", report);
    Timing.memoryRow(aircraft + " aircraft");
    return report;
  }
}

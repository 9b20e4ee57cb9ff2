package org.sparehawk.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times small and large commands of the built product beside an empty Equinox start. */
public final class CommandBenchmark {
  private CommandBenchmark() {}

  /** Takes the product's folder and a scratch folder. */
  public static void main(String[] args) throws Exception {
    Path product = Path.of(args[0]);
    Path scratch = Path.of(args[1]);
    String mfd = product.resolve("examples/mfd.fleet").toString();
    String citation = product.resolve("examples/citation.fleet").toString();
    List<Timing.Work> cases = new ArrayList<>();
    cases.add(() -> Timing.sparehawk(product, scratch, "", "--version"));
    cases.add(
        () -> Timing.sparehawk(product, scratch, "", "provision", mfd, "--target", "99.6709%"));
    cases.add(() -> Timing.sparehawk(product, scratch, "", "stock", citation));
    cases.add(() -> Timing.sparehawk(product, scratch, "", "report", citation, "--out", "."));
    for (int items : new int[] {10_000, 100_000}) {
      String table = MadeUpData.parts(scratch, items).toString();
      cases.add(() ->
          Timing.sparehawk(
              product,
              scratch,
              "-Xmx1g",
              "provision",
              table,
              "--fleet",
              "100",
              "--target",
              "95%",
              "--format",
              "json"));
    }
    String large = MadeUpData.parts(scratch, 100_000).toString();
    cases.add(() ->
        Timing.sparehawk(
            product,
            scratch,
            "-Xmx1g",
            "provision",
            large,
            "--fleet",
            "100",
            "--target",
            "95%",
            "--format",
            "csv"));
    double[] seconds = Timing.medians(1, 3, cases);
    Timing.row("Empty start (`--version`)", "", "%.2f s", seconds[0]);
    String small = "1.5 × the empty start";
    Timing.row(
        "`provision` of the MFD", small, "%.2f s, %.2f ×", seconds[1], seconds[1] / seconds[0]);
    Timing.row(
        "`stock` of the Citation", small, "%.2f s, %.2f ×", seconds[2], seconds[2] / seconds[0]);
    Timing.row("`report` of the Citation, two PDFs", "5 s", "%.1f s", seconds[3]);
    Timing.row(
        "`provision` of 100,000 items at one site, CSV to JSON, 1 GB heap",
        "12 × the time of 10,000",
        "%.1f s; %.1f ×",
        seconds[5],
        seconds[5] / seconds[4]);
    Timing.row(
        "The same, CSV to CSV",
        "5 × the empty start",
        "%.1f s, %.1f ×",
        seconds[6],
        seconds[6] / seconds[0]);
    Timing.memoryRow("100,000 items");
  }
}

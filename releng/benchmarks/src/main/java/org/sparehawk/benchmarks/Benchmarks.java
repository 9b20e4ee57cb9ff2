package org.sparehawk.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times commands of the built product beside an empty Equinox start. The cases take turns, so that
 * a busy machine slows them alike and the ratios stay true.
 */
public final class Benchmarks {
  private record Case(String name, String javaOptions, List<String> arguments) {}

  private Benchmarks() {}

  /**
   * Takes the product's folder and the number of timed rounds; or "structure" and a folder, to
   * write the workbench benchmark's table there.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args[0].equals("structure")) {
      MadeUpData.structure(Path.of(args[1]), 100_000);
      return;
    }
    Path product = Path.of(args[0]);
    int rounds = Integer.parseInt(args[1]);
    Path work = Files.createTempDirectory("sparehawk-benchmarks");
    try {
      List<Case> cases = cases(product.resolve("examples"), work);
      double[][] seconds = new double[cases.size()][rounds];
      // Round -1 fills the caches.
      for (int round = -1; round < rounds; round++) {
        for (int i = 0; i < cases.size(); i++) {
          seconds[i][Math.max(round, 0)] = time(product, cases.get(i), work);
        }
      }
      print(cases, seconds);
    } finally {
      try (Stream<Path> files = Files.list(work)) {
        files.forEach(file -> file.toFile().delete());
      }
      Files.delete(work);
    }
  }

  private static List<Case> cases(Path examples, Path work) throws IOException {
    String mfd = examples.resolve("mfd.fleet").toString();
    String citation = examples.resolve("citation.fleet").toString();
    List<Case> cases = new ArrayList<>();
    cases.add(new Case("Empty Equinox start (`--version`)", "", List.of("--version")));
    cases.add(
        new Case("`provision` of MFD", "", List.of("provision", mfd, "--target", "99.6709%")));
    cases.add(new Case("`stock` of the Citation", "", List.of("stock", citation)));
    cases.add(
        new Case(
            "`report` of the Citation, two PDFs", "", List.of("report", citation, "--out", ".")));
    for (int items : new int[] {10_000, 100_000}) {
      String table = MadeUpData.parts(work, items).toString();
      cases.add(
          new Case(
              String.format(Locale.ROOT, "`provision` of %,d items, CSV to JSON, 1 GB heap", items),
              "-Xmx1g",
              List.of(
                  "provision", table, "--fleet", "100", "--target", "95%", "--format", "json")));
    }
    String history = MadeUpData.history(work, 1_000_000).toString();
    cases.add(
        new Case(
            "`check` of a model with 1,000,000 events, 1 GB heap",
            "-Xmx1g",
            List.of("check", history)));
    return cases;
  }

  private static double time(Path product, Case one, Path work)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(product.resolve("sparehawk").toString()));
    command.addAll(one.arguments());
    Path errors = work.resolve("errors.txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(work.toFile());
    builder.environment().put("SPAREHAWK_OPTS", one.javaOptions());
    builder.redirectOutput(work.resolve("output.txt").toFile()).redirectError(errors.toFile());
    long start = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IOException(one.name() + " failed: " + Files.readString(errors));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static void print(List<Case> cases, double[][] seconds) {
    Arrays.stream(seconds).forEach(Arrays::sort);
    int rounds = seconds[0].length;
    System.out.println(
        "| Case | Median (s) | Range (s) | Times the empty start |\n|---|---|---|---|");
    for (int i = 0; i < cases.size(); i++) {
      double median = seconds[i][rounds / 2];
      System.out.printf(
          Locale.ROOT,
          "| %s | %.2f | %.2f to %.2f | %.2f |%n",
          cases.get(i).name(),
          median,
          seconds[i][0],
          seconds[i][rounds - 1],
          median / seconds[0][rounds / 2]);
    }
  }
}

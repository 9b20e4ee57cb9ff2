package org.sparehawk.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** How every benchmark takes a time and prints a row. */
final class Timing {
  /** Something to time. */
  @FunctionalInterface
  interface Work {
    void run() throws Exception;
  }

  private Timing() {}

  /**
   * The median wall time in seconds, after some untimed rounds that warm the compiler or caches.
   */
  static double median(int warmUps, int rounds, Work work) throws Exception {
    return medians(warmUps, rounds, List.of(work))[0];
  }

  /** The cases take turns, so that a busy machine slows them alike and their ratios stay true. */
  static double[] medians(int warmUps, int rounds, List<Work> cases) throws Exception {
    double[][] seconds = new double[cases.size()][rounds];
    for (int round = -warmUps; round < rounds; round++) {
      for (int i = 0; i < cases.size(); i++) {
        long start = System.nanoTime();
        cases.get(i).run();
        seconds[i][Math.max(round, 0)] = (System.nanoTime() - start) / 1e9;
      }
    }
    return Arrays.stream(seconds)
        .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[rounds / 2])
        .toArray();
  }

  /** Runs a command of the product in the scratch folder; the result is the file of its output. */
  static Path sparehawk(Path product, Path scratch, String javaOptions, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(product.resolve("sparehawk").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("SPAREHAWK_OPTS", javaOptions);
    return finish(builder, scratch);
  }

  /** Runs R code in the scratch folder, and gives what it printed. */
  static String rscript(Path scratch, String code) throws IOException, InterruptedException {
    Path script = Files.writeString(scratch.resolve("peer.R"), code);
    return Files.readString(finish(new ProcessBuilder("Rscript", script.toString()), scratch));
  }

  /** Whether R is installed with a package. */
  static boolean hasR(Path scratch, String library) throws InterruptedException {
    try {
      rscript(scratch, "library(" + library + ")");
      return true;
    } catch (IOException missing) {
      return false;
    }
  }

  private static Path finish(ProcessBuilder builder, Path scratch)
      throws IOException, InterruptedException {
    Path output = scratch.resolve("output.txt");
    Path errors = scratch.resolve("errors.txt");
    builder
        .directory(scratch.toFile())
        .redirectOutput(output.toFile())
        .redirectError(errors.toFile());
    if (builder.start().waitFor() != 0) {
      throw new IOException(builder.command() + " failed: " + Files.readString(errors));
    }
    return output;
  }

  /** Prints a row of the results table; the measurement is a format with its values. */
  static void row(String name, String target, String measured, Object... values) {
    System.out.println(
        "| " + name + " | " + target + " | " + String.format(Locale.ROOT, measured, values) + " |");
  }
}

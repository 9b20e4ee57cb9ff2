package org.sparehawk.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** How every benchmark takes a time and prints a row. */
final class Timing {
  /** Something to time. */
  @FunctionalInterface
  interface Work {
    void run() throws Exception;
  }

  private static final long WATCH_MILLIS = 100;

  private static long peakKilobytes;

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
    Process process = builder.start();
    while (!process.waitFor(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
      peakKilobytes = Math.max(peakKilobytes, residentKilobytes(process));
    }
    if (process.exitValue() != 0) {
      throw new IOException(builder.command() + " failed: " + Files.readString(errors));
    }
    return output;
  }

  /** The most that the process has held so far; 0 where Linux's process files do not tell. */
  private static long residentKilobytes(Process process) {
    try (Stream<String> lines =
        Files.lines(Path.of("/proc", Long.toString(process.pid()), "status"))) {
      return lines
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException | UncheckedIOException gone) {
      return 0;
    }
  }

  /** Prints the most memory that any process has held since the last such row. */
  static void memoryRow(String name) {
    if (peakKilobytes > 0) {
      row("Peak resident memory: " + name, "", "%,d MB", peakKilobytes / 1024);
    }
    peakKilobytes = 0;
  }

  /** Prints a row of the results table; the measurement is a format with its values. */
  static void row(String name, String target, String measured, Object... values) {
    System.out.println(
        "| " + name + " | " + target + " | " + String.format(Locale.ROOT, measured, values) + " |");
  }
}

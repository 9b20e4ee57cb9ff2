package org.sparehawk.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times reading tables at a large size and a tenth of it, and refusing one that cannot fit. */
public final class ImportBenchmark {
  private static final LocalDate FIRST_DAY = LocalDate.of(2015, 1, 1);

  private ImportBenchmark() {}

  /** Takes the product's folder and a scratch folder. */
  public static void main(String[] args) throws Exception {
    Path product = Path.of(args[0]);
    Path scratch = Path.of(args[1]);
    Path events = events(scratch, 1_000_000);
    List<Path> tables =
        List.of(
            events(scratch, 1),
            lives(scratch, 100_000),
            lives(scratch, 1_000_000),
            events(scratch, 100_000),
            events,
            MadeUpData.parts(scratch, 10_000),
            MadeUpData.parts(scratch, 100_000));
    List<Timing.Work> cases = new ArrayList<>();
    for (Path table : tables) {
      cases.add(() -> Timing.sparehawk(product, scratch, "-Xmx1g", "check", table.toString()));
    }
    cases.add(() -> refuse(product, scratch, events));
    double[] seconds = Timing.medians(0, 3, cases);
    List<String> names = List.of("a million lives", "a million events", "100,000 parts");
    for (int i = 0; i < names.size(); i++) {
      double large = seconds[2 * i + 2];
      Timing.row(
          "`check` of " + names.get(i) + " from CSV, 1 GB heap",
          "12 × the time of a tenth",
          "%.1f s (%.1f s more than one row); %.1f ×",
          large,
          large - seconds[0],
          large / seconds[2 * i + 1]);
    }
    Timing.memoryRow("the largest of these");
    Timing.row("Refusing a million events in a 128 MB heap", "", "%.1f s", seconds[tables.size()]);
  }

  private static void refuse(Path product, Path scratch, Path table)
      throws IOException, InterruptedException {
    try {
      Timing.sparehawk(product, scratch, "-Xmx128m", "check", table.toString());
    } catch (IOException refused) {
      if (String.valueOf(refused.getMessage()).contains("too large")) {
        return;
      }
      throw refused;
    }
    throw new IllegalStateException(table + " was not refused");
  }

  private static Path lives(Path folder, int rows) throws IOException {
    Random random = new Random(1);
    return write(
        folder.resolve("lives-" + rows + ".csv"),
        "hours,failed",
        rows,
        row -> (1 + random.nextInt(5_000_000)) / 100.0 + "," + random.nextInt(2));
  }

  private static Path events(Path folder, int rows) throws IOException {
    Random random = new Random(2);
    return write(
        folder.resolve("events-" + rows + ".csv"),
        "date,aircraft,ata,type,description",
        rows,
        row ->
            FIRST_DAY.plusDays(3650L * row / rows)
                + ",X"
                + random.nextInt(200)
                + ","
                + (21 + random.nextInt(30))
                + ",pirep,Made-up defect number "
                + row);
  }

  private static Path write(Path file, String header, int rows, IntFunction<String> row)
      throws IOException {
    Iterable<String> lines =
        Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(row))::iterator;
    return Files.write(file, lines);
  }
}

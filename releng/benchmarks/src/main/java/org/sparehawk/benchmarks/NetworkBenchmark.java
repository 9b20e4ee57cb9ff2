package org.sparehawk.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;

/**
 * The whole provision command on a made-up catalogue at 20 sites: a fifth of the items are changed
 * on the aircraft, and each of those has four sub-items.
 */
public final class NetworkBenchmark {
  private static final int BASES = 19;
  private static final int FAMILY = 5;
  private static final String HEAP = "-Xmx2g";
  private static final String ONE_THREAD =
      " -Djava.util.concurrent.ForkJoinPool.common.parallelism=0";

  private NetworkBenchmark() {}

  public static void main(String[] args) throws Exception {
    Path product = Path.of(args[0]);
    Path scratch = Path.of(args[1]);
    String[] answers = new String[2];
    write(scratch, 1_000);
    double few = Timing.median(0, 1, () -> answers[0] = provision(product, scratch, HEAP));
    double alone =
        Timing.median(0, 1, () -> answers[1] = provision(product, scratch, HEAP + ONE_THREAD));
    write(scratch, 10_000);
    double many = Timing.median(0, 1, () -> provision(product, scratch, HEAP));
    Timing.row(
        "Provision 10,000 items at 20 sites with two levels, with the whole curve, in a 2 GB heap",
        "about 30 s",
        "%.1f s on %d cores",
        many,
        Runtime.getRuntime().availableProcessors());
    Timing.row(
        "The same against 1,000 items", "at most 12 times", "%.1f times (%.1f s)", many / few, few);
    Timing.row(
        "1,000 items on one thread and on all cores",
        "the same answer",
        "%s (%.1f s on one thread)",
        answers[0].equals(answers[1]) ? "the same output" : "DIFFERENT output",
        alone);
  }

  private static String provision(Path product, Path scratch, String options)
      throws IOException, InterruptedException {
    return Files.readString(
        Timing.sparehawk(
            product,
            scratch,
            options,
            "provision",
            "network-parts.csv",
            "network-sites.csv",
            "network-supply.csv",
            "--target",
            "95%",
            "--format",
            "json"));
  }

  /** Prices and removal rates each span two to three powers of ten, as in real catalogues. */
  static void write(Path folder, int items) throws IOException {
    Random random = new Random(1);
    int[] aircraft = random.ints(BASES, 6, 31).toArray();
    try (PrintWriter sites = table(folder, "sites", "site,parent,aircraft");
        PrintWriter parts =
            table(
                folder,
                "parts",
                "part_number,parent,quantity,unit_cost,replacement_share,repair_days,lead_time_days,scrap_share");
        PrintWriter supply =
            table(
                folder,
                "supply",
                "part_number,site,demand_per_year,local_repair_share,repair_days,ship_days")) {
      sites.println("Depot,,0");
      for (int base = 0; base < BASES; base++) {
        sites.println("Base " + base + ",Depot," + aircraft[base]);
      }
      double price = 0;
      for (int item = 0; item < items; item++) {
        boolean top = item % FAMILY == 0;
        price = top ? spread(random, 1_000, 200_000) : price;
        parts.printf(
            Locale.ROOT,
            "P%d,%s,%d,%.0f,%s,%d,%d,0.03%n",
            item,
            top ? "" : "P" + (item - item % FAMILY),
            top ? 1 + random.nextInt(2) : 1,
            top ? price : price * spread(random, 0.02, 0.3),
            top ? "" : "0." + (10 + random.nextInt(16)),
            20 + random.nextInt(40),
            90 + random.nextInt(200));
        double perAircraft = spread(random, 0.01, 2);
        for (int base = 0; base < BASES; base++) {
          String demand =
              top
                  ? String.format(
                      Locale.ROOT, "%.4f", perAircraft * aircraft[base] * spread(random, 0.7, 1.4))
                  : "";
          supply.printf(
              Locale.ROOT,
              "P%d,Base %d,%s,%.2f,%d,%d%n",
              item,
              base,
              demand,
              random.nextDouble() * (top ? 0.8 : 0.3),
              3 + random.nextInt(8),
              2 + base % 9);
        }
      }
    }
  }

  private static PrintWriter table(Path folder, String name, String header) throws IOException {
    PrintWriter table =
        new PrintWriter(Files.newBufferedWriter(folder.resolve("network-" + name + ".csv")));
    table.println(header);
    return table;
  }

  /** Evenly on a logarithmic scale. */
  private static double spread(Random random, double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }
}

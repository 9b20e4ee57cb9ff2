package org.sparehawk.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;

/** Seeded inputs of any size. */
public final class MadeUpData {
  private MadeUpData() {}

  /** Lognormal prices (median 1,100) and yearly demands (median 1.6); repairs of 10 to 180 days. */
  static Path parts(Path folder, int count) throws IOException {
    Random random = new Random(1);
    Path file = folder.resolve("parts-" + count + ".csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("part_number,name,quantity,unit_cost,demand_per_year,repair_days,stock\n");
      for (int i = 0; i < count; i++) {
        out.write(
            String.format(
                Locale.ROOT,
                "P-%d,Part %d,%d,%.2f,%.4f,%d,%d\n",
                i,
                i,
                random.nextInt(3) == 0 ? 1 + random.nextInt(4) : 1,
                Math.exp(random.nextGaussian(7, 1.5)),
                Math.exp(random.nextGaussian(0.5, 1.2)),
                random.nextInt(10, 181),
                random.nextInt(5)));
      }
    }
    return file;
  }

  /** A structure of that many lines: 100 systems, each with assemblies of 99 parts. */
  static Path structure(Path folder, int lines) throws IOException {
    Random random = new Random(1);
    Path file = folder.resolve("structure.csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("part_number,name,parent,unit_cost,mean_life\n");
      for (int i = 0; i < lines; i++) {
        boolean leaf = i % 100 != 0 && i >= 100;
        String parent = i < 100 ? "" : "P-" + (leaf ? i - i % 100 : i / 100 % 100);
        String data = leaf ? random.nextInt(5, 9000) + "," + random.nextInt(2_000, 900_000) : ",";
        out.write("P-" + i + ",Part " + i + "," + parent + "," + data + "\n");
      }
    }
    return file;
  }

  /** Writes the workbench benchmark's table into a folder. */
  public static void main(String[] args) throws IOException {
    structure(Path.of(args[0]), 100_000);
  }
}

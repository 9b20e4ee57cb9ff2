package org.sparehawk.analysis.spares.internal.forecast;

import java.util.List;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.internal.Words;

/** Keeps the printed list of a large catalogue short. */
public final class Listing {
  public static final Setting<Integer> TOP =
      Setting.count("top", "Parts printed", 1, 100_000)
          .withDefault("25")
          .withHelp("The parts that matter most. CSV, JSON and XLSX hold them all.");

  private Listing() {}

  public static <T> List<T> first(List<T> all, int top) {
    return all.subList(0, Math.min(top, all.size()));
  }

  /** Says where the rows that are not printed can be found, if there are any. */
  public static void pointToAll(Result.Builder result, int all, int top) {
    if (all > top) {
      result.paragraph("The table of every part is kept in XLSX, CSV and JSON.");
    }
  }

  /** "part 7", "parts 7 and 9": a bare part number would read as a count. */
  public static String parts(List<String> labels) {
    return (labels.size() == 1 ? "part " : "parts ") + Words.list(labels);
  }

  /** A table's title, which says if rows are left out. */
  public static String title(String title, int all, int top) {
    return all <= top
        ? title
        : "%s: the first %s of %s"
            .formatted(title, Figures.decimals(top, 0), Figures.decimals(all, 0));
  }
}

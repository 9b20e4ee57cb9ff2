package org.sparehawk.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Column;

/** Column widths that keep numbers and words whole, with the font made smaller if they need it. */
record PrintedWidths(List<Double> points, double fontPoints) {
  /** Sets text off from the numbers to its left. */
  static final double GAP_POINTS = 10;

  private static final double PAGE_POINTS = 490;
  private static final double PADDING_POINTS = 9;
  private static final double LARGEST_FONT = 8;
  private static final double SMALLEST_FONT = 6;

  /** Longer words and lines may wrap, in ems. */
  private static final double LONGEST_WORD = 12;

  private static final double LONGEST_LINE = 28;

  static PrintedWidths of(PrintedTable table) {
    int count = table.columns().size();
    double[] needed = new double[count];
    double[] wanted = new double[count];
    for (int i = 0; i < count; i++) {
      Column column = table.columns().get(i);
      // Headings are bold, and so wider.
      needed[i] = 1.14 * longestWord(column.heading());
      for (List<@Nullable Object> row : table.rows()) {
        String text = row.get(i) instanceof String shown ? shown : "000,000.0000";
        needed[i] = Math.max(needed[i], Math.min(LONGEST_WORD, longestWord(text)));
        wanted[i] = Math.max(wanted[i], Math.min(LONGEST_LINE, ems(text)));
      }
      wanted[i] = Math.max(Math.max(wanted[i], needed[i]), 0.6 * ems(column.heading()));
      double gap = !column.isNumeric() && table.followsNumber(i) ? GAP_POINTS / LARGEST_FONT : 0;
      needed[i] += gap;
      wanted[i] += gap;
    }
    double room = PAGE_POINTS - count * PADDING_POINTS;
    double neededEms = Arrays.stream(needed).sum();
    double wantedEms = Arrays.stream(wanted).sum();
    double font = Math.clamp(Math.floor(2 * room / neededEms) / 2, SMALLEST_FONT, LARGEST_FONT);
    double granted = Math.clamp((room / font - neededEms) / (wantedEms - neededEms + 1e-9), 0, 1);
    double[] points = new double[count];
    Arrays.setAll(
        points, i -> PADDING_POINTS + font * (needed[i] + granted * (wanted[i] - needed[i])));
    double total = Arrays.stream(points).sum();
    return new PrintedWidths(
        Arrays.stream(points).mapToObj(width -> PAGE_POINTS * width / total).toList(), font);
  }

  /** For a sheet, which has no edge: each column holds its heading and its text on one line. */
  static PrintedWidths unwrapped(PrintedTable table) {
    List<Double> points = new ArrayList<>();
    for (int i = 0; i < table.columns().size(); i++) {
      double widest = Math.max(8, 1.14 * ems(table.columns().get(i).heading()));
      for (List<@Nullable Object> row : table.rows()) {
        widest = Math.max(widest, row.get(i) instanceof String text ? ems(text) : 0);
      }
      points.add(1.25 * (PADDING_POINTS + LARGEST_FONT * Math.min(widest, 2 * LONGEST_LINE)));
    }
    return new PrintedWidths(points, LARGEST_FONT);
  }

  private static double longestWord(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(PrintedWidths::ems).max().orElse(0);
  }

  /** A close estimate for DejaVu Sans. */
  static double ems(String text) {
    return text.chars().mapToDouble(PrintedWidths::ems).sum() + 0.1;
  }

  private static double ems(int letter) {
    if ("iljtfrI.,:;()-/' ".indexOf(letter) >= 0) {
      return 0.37;
    }
    if ("mwMW%<>".indexOf(letter) >= 0) {
      return 0.97;
    }
    return Character.isUpperCase(letter) || letter > 0x7f ? 0.72 : 0.64;
  }
}

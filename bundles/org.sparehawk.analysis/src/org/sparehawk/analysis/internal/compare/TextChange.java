package org.sparehawk.analysis.internal.compare;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Two texts that are mostly alike, shown by where they part. */
final class TextChange {
  private static final int CELL_WIDTH = 40;

  private TextChange() {}

  /**
   * A title or label that is true of both runs: "Survival at 100 → 200 FH", or "Removals in
   * [December 2025 → January 2026]" where words part.
   */
  static String merged(String before, String after) {
    if (before.equals(after)) {
      return after;
    }
    List<String> was = List.of(before.split(" "));
    List<String> is = List.of(after.split(" "));
    if (was.size() == is.size()
        && IntStream.range(1, is.size())
            .allMatch(i -> was.get(i).equals(is.get(i)) || was.get(i - 1).equals(is.get(i - 1)))) {
      return IntStream.range(0, is.size())
          .mapToObj(i -> word(was.get(i), is.get(i)))
          .collect(Collectors.joining(" "));
    }
    // Each side keeps a word of its own.
    int most = Math.min(was.size(), is.size()) - 1;
    int head = alike(was, is, most);
    int tail = alike(was.reversed(), is.reversed(), most - head);
    return "%s [%s → %s] %s"
        .formatted(
            words(is, 0, head),
            words(was, head, was.size() - tail),
            words(is, head, is.size() - tail),
            words(is, is.size() - tail, is.size()))
        .strip();
  }

  private static String word(String word, String other) {
    if (word.equals(other)) {
      return word;
    }
    String both = word.replaceAll("[,;:)]+$", "") + " → " + other.replaceAll("^\\(", "");
    return both.matches("\\p{L}+ → \\p{L}+") ? "[" + both + "]" : both;
  }

  private static int alike(List<String> one, List<String> other, int most) {
    int count = 0;
    while (count < most && one.get(count).equals(other.get(count))) {
      count++;
    }
    return count;
  }

  private static String words(List<String> all, int from, int to) {
    return String.join(" ", all.subList(from, to));
  }

  static boolean isLong(String text) {
    return text.length() > CELL_WIDTH;
  }

  /** As much of a text as suits a cell, from shortly before the place where the other parts. */
  static String excerpt(String text, String other) {
    if (!isLong(text)) {
      return text;
    }
    int same = 0;
    while (same < Math.min(text.length(), other.length())
        && text.charAt(same) == other.charAt(same)) {
      same++;
    }
    int from = 0;
    if (same > CELL_WIDTH / 2 && !text.equals(other)) {
      int space = text.indexOf(' ', same - CELL_WIDTH / 2);
      from = space >= 0 && space < same ? space + 1 : same - CELL_WIDTH / 2;
    }
    int to = Math.min(text.length(), from + CELL_WIDTH - 2);
    return (from > 0 ? "…" : "") + text.substring(from, to) + (to < text.length() ? "…" : "");
  }
}

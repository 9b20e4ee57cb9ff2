package org.sparehawk.model.edit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A value that a field offers.
 *
 * @param description what helps to recognise it, such as a part's name; empty for nothing
 */
public record Suggestion(String text, String description) {
  private static final int MOST_NEAREST = 3;
  private static final int MOST_SLIPS = 2;

  /**
   * Those that suit what has been typed: first those that start with it, then those that hold all
   * its words. If there are none, the nearest.
   */
  public static List<Suggestion> matching(List<Suggestion> all, String typed) {
    String wanted = typed.strip().toLowerCase(Locale.ROOT);
    if (wanted.isEmpty()) {
      return all;
    }
    List<String> words = List.of(wanted.split("\\s+"));
    List<Suggestion> found = new ArrayList<>();
    List<Suggestion> holding = new ArrayList<>();
    for (Suggestion one : all) {
      String known = (one.text + " " + one.description).toLowerCase(Locale.ROOT);
      if (known.startsWith(wanted)) {
        found.add(one.text.length() == wanted.length() ? 0 : found.size(), one);
      } else if (words.stream().allMatch(known::contains)) {
        holding.add(one);
      }
    }
    found.addAll(holding);
    return found.isEmpty() ? nearest(all.stream(), typed) : found;
  }

  /** The few that differ least from a text, by at most two slips; case and punctuation are none. */
  public static List<Suggestion> nearest(Stream<Suggestion> all, String typed) {
    record Near(Suggestion suggestion, int slips) {}
    char[] wanted = bare(typed);
    List<Near> best = new ArrayList<>();
    all.forEachOrdered(one -> {
      // Once there are enough, only a nearer one is of interest.
      int most =
          best.size() < MOST_NEAREST
              ? Math.min(MOST_SLIPS, wanted.length / 2)
              : best.getLast().slips - 1;
      if (one.text.length() < wanted.length - most) {
        return;
      }
      char[] known = bare(one.text);
      if (isWithin(wanted, 0, known, 0, most)
          && best.stream().noneMatch(near -> near.suggestion.text.equals(one.text))) {
        best.add(new Near(one, slips(wanted, known, most)));
        best.sort(Comparator.comparingInt(Near::slips));
        best.subList(Math.min(MOST_NEAREST, best.size()), best.size()).clear();
      }
    });
    return best.stream().map(Near::suggestion).toList();
  }

  /** The end of a refusal that names the nearest; empty if none is near. */
  public static String nearestClause(Stream<Suggestion> all, String typed) {
    List<Suggestion> nearest = nearest(all, typed);
    return nearest.isEmpty()
        ? ""
        : nearest.stream()
            .map(Suggestion::text)
            .collect(
                Collectors.joining(
                    ", ", nearest.size() == 1 ? "; the nearest is " : "; the nearest are ", ""));
  }

  private static char[] bare(String text) {
    char[] kept = new char[text.length()];
    int count = 0;
    for (int i = 0; i < kept.length; i++) {
      char sign = text.charAt(i);
      if (sign >= '0' && sign <= '9') {
        kept[count++] = sign;
      } else if (Character.isLetterOrDigit(sign)) {
        kept[count++] = Character.toLowerCase(sign);
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /**
   * The characters to add, drop, change or swap with a neighbour, or any number above the most.
   * With so few allowed, trying each at the first difference is quicker than the usual table.
   */
  private static int slips(char[] a, char[] b, int most) {
    int slips = 0;
    while (slips <= most && !isWithin(a, 0, b, 0, slips)) {
      slips++;
    }
    return slips;
  }

  private static boolean isWithin(char[] a, int fromA, char[] b, int fromB, int slips) {
    if (Math.abs(a.length - fromA - (b.length - fromB)) > slips) {
      return false;
    }
    int i = fromA;
    int j = fromB;
    while (i < a.length && j < b.length && a[i] == b[j]) {
      i++;
      j++;
    }
    if (i == a.length || j == b.length) {
      return true;
    }
    boolean swapped = i + 1 < a.length && j + 1 < b.length && a[i] == b[j + 1] && a[i + 1] == b[j];
    return slips > 0
        && (isWithin(a, i + 1, b, j + 1, slips - 1)
            || isWithin(a, i + 1, b, j, slips - 1)
            || isWithin(a, i, b, j + 1, slips - 1)
            || swapped && isWithin(a, i + 2, b, j + 2, slips - 1));
  }
}

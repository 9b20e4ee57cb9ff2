package org.sparehawk.ui.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Shares out a table's width. Figures are never cut, and texts give way first. */
public final class ColumnWidths {
  /** In a table that scrolls whatever is done, a text keeps up to this share of the room. */
  private static final double SCROLLED_TEXT = 0.2;

  /**
   * What a column needs, in pixels.
   *
   * @param least what it must have: its header, its figures and the start of its texts
   * @param usual what it has if there is room
   * @param whole what shows all of every cell
   * @param figures whether a part of a cell could be taken for the whole
   */
  public record Need(int least, int usual, int whole, boolean figures) {}

  private ColumnWidths() {}

  public static int[] share(List<Need> needs, int room) {
    int[] widths = needs.stream().mapToInt(Need::least).toArray();
    if (IntStream.of(widths).sum() <= room) {
      widen(widths, needs.stream().mapToInt(Need::usual).toArray(), room);
      widen(widths, needs.stream().mapToInt(Need::whole).toArray(), room);
      return widths;
    }
    int left = 0;
    for (int i = 0; i < widths.length; i++) {
      widths[i] = Math.max(widths[i], Math.min(needs.get(i).usual(), (int) (SCROLLED_TEXT * room)));
      if (i > 0 && left < room && left + widths[i] > room && needs.get(i).figures()) {
        // The table's edge would cut these figures, so they start beyond it.
        int[] before = Arrays.copyOf(widths, i);
        widen(before, needs.stream().limit(i).mapToInt(Need::whole).toArray(), room);
        int gap = room - IntStream.of(before).sum();
        for (int k = 0; k < i; k++) {
          widths[k] = before[k] + (gap + k) / i;
        }
        left = room;
      }
      left += widths[i];
    }
    return widths;
  }

  /** Each column gets the same share of what it lacks. */
  private static void widen(int[] widths, int[] wanted, int room) {
    long lacking =
        IntStream.range(0, widths.length).mapToLong(i -> Math.max(0, wanted[i] - widths[i])).sum();
    long spare = Math.min(lacking, room - IntStream.of(widths).sum());
    for (int i = 0; i < widths.length && spare > 0; i++) {
      widths[i] += (int) (Math.max(0, wanted[i] - widths[i]) * spare / lacking);
    }
  }
}

package org.sparehawk.ui.internal.chart;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.eclipse.swtchart.Range;

/** Which of very many points have to be drawn for a chart to look the same. */
final class Thinning {
  private static final int MOST_UNTHINNED = 2_000;
  private static final int LINE_COLUMNS = 600;
  private static final int DOT_COLUMNS = 240;
  private static final int DOT_ROWS = 140;

  private Thinning() {}

  /** The indexes of the points to draw, for what is in view. */
  static int[] kept(double[] xs, double[] ys, Range across, Range up, boolean joined) {
    if (xs.length <= MOST_UNTHINNED) {
      return IntStream.range(0, xs.length).toArray();
    }
    return (joined ? ofLine(xs, ys, across) : ofDots(xs, ys, across, up)).stream().toArray();
  }

  /** Of each run of points within a column: the first, the lowest, the highest and the last. */
  private static BitSet ofLine(double[] xs, double[] ys, Range across) {
    BitSet kept = new BitSet();
    int first = 0;
    while (first < xs.length) {
      int column = cell(xs[first], across, LINE_COLUMNS);
      int lowest = first;
      int highest = first;
      int end = first;
      for (; end < xs.length && cell(xs[end], across, LINE_COLUMNS) == column; end++) {
        lowest = ys[end] < ys[lowest] ? end : lowest;
        highest = ys[end] > ys[highest] ? end : highest;
      }
      IntStream.of(first, lowest, highest, end - 1).forEach(kept::set);
      first = end;
    }
    return kept;
  }

  private static BitSet ofDots(double[] xs, double[] ys, Range across, Range up) {
    BitSet kept = new BitSet();
    BitSet filled = new BitSet();
    for (int i = 0; i < xs.length; i++) {
      int cell = cell(xs[i], across, DOT_COLUMNS) * (DOT_ROWS + 2) + cell(ys[i], up, DOT_ROWS);
      kept.set(i, !filled.get(cell));
      filled.set(cell);
    }
    return kept;
  }

  /** From 1; all that is out of view is in the cell before the first or after the last. */
  private static int cell(double value, Range range, int cells) {
    return (int)
        Math.clamp(1 + cells * (value - range.lower) / (range.upper - range.lower), 0, cells + 1);
  }
}

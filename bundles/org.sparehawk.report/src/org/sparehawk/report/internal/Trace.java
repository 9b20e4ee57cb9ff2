package org.sparehawk.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.sparehawk.analysis.Chart;

/**
 * One entry of a chart's legend, with what is drawn for it.
 *
 * @param pieces runs of points; a line is broken between them
 */
record Trace(
    String name, Chart.Style style, int rgb, Stroke stroke, List<List<Chart.Point>> pieces) {
  private static final int[] COLOURS = {
    0x1f5a96, 0xd9730d, 0x1b8a5a, 0xb3261e, 0x7a4fa3, 0x5f6b76, 0x0e9aa7, 0x8c6d1f
  };

  static List<Trace> of(ChartFrame frame) {
    List<Chart.Series> all = frame.chart().series();
    // Where dashes mean a bound, they must not also tell one curve from another.
    boolean bounded = all.stream().anyMatch(one -> one.style() == Chart.Style.DASHED);
    List<Trace> traces = new ArrayList<>();
    int colour = -1;
    int lines = 0;
    for (Chart.Series one : all) {
      boolean bound = one.style() == Chart.Style.DASHED;
      // The points of a line, which have its name, and a rug go with what is before them.
      boolean follows =
          bound
              || one.style() == Chart.Style.RUG
              || one.style() == Chart.Style.MARKS
                  && traces.stream().anyMatch(trace -> trace.name().equals(one.name()));
      colour += follows && colour >= 0 ? 0 : 1;
      Stroke stroke = bound ? Stroke.DASHED : Stroke.SOLID;
      if (one.style() == Chart.Style.LINE && !bounded) {
        stroke = Stroke.values()[lines++ % Stroke.values().length];
      }
      List<List<Chart.Point>> pieces =
          bound || one.style() == Chart.Style.LINE
              ? frame.clip(one.points())
              : List.of(one.points());
      if (bound && !traces.isEmpty() && traces.getLast().continuedBy(one)) {
        traces.getLast().pieces.addAll(pieces);
      } else {
        // A line of one point has no length, and would not be seen.
        boolean lone = one.points().size() == 1 && one.style() == Chart.Style.LINE;
        traces.add(
            new Trace(
                one.name(),
                lone ? Chart.Style.MARKS : one.style(),
                COLOURS[colour % COLOURS.length],
                stroke,
                new ArrayList<>(lone ? List.of(one.points()) : pieces)));
      }
    }
    return traces;
  }

  private boolean continuedBy(Chart.Series next) {
    return style == next.style() && name.equals(next.name());
  }

  boolean isLine() {
    return style == Chart.Style.LINE || style == Chart.Style.DASHED;
  }
}

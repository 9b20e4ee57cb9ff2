package org.sparehawk.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.birt.chart.model.attribute.LineStyle;
import org.sparehawk.analysis.Chart;

/** How a line is broken, so that lines differ in a copy without colour too. */
enum Stroke {
  SOLID(LineStyle.SOLID_LITERAL),
  DASHED(LineStyle.DASHED_LITERAL, 5, 3),
  DOTTED(LineStyle.DOTTED_LITERAL, 1, 2.5),
  DASH_DOTTED(LineStyle.DASH_DOTTED_LITERAL, 7, 2.5, 1, 2.5);

  /** The plot's share of the picture; only the look of the dashes depends on it. */
  private static final double PLOT_SHARE = 0.75;

  final LineStyle inLegend;

  /** Lengths in points, drawn and skipped in turn. */
  private final double[] pattern;

  Stroke(LineStyle inLegend, double... pattern) {
    this.inLegend = inLegend;
    this.pattern = pattern;
  }

  /**
   * The drawn pieces of a line, inside the frame. BIRT starts its own pattern anew at each point,
   * which makes a finely sampled curve look solid, and it does not cut a line at the frame.
   */
  List<List<Chart.Point>> pieces(List<Chart.Point> line, ChartFrame frame) {
    List<List<Chart.Point>> pieces = new ArrayList<>();
    int step = 0;
    double left = pattern.length == 0 ? Double.POSITIVE_INFINITY : pattern[0];
    for (int i = 1; i < line.size(); i++) {
      Chart.Point a = line.get(i - 1);
      Chart.Point b = line.get(i);
      double[] inside = {0, 1};
      narrow(inside, frame.across(a.x()), frame.across(b.x()));
      narrow(inside, frame.up(a.y()), frame.up(b.y()));
      double length =
          PLOT_SHARE
              * Math.hypot(
                  ChartFrame.WIDTH * (frame.across(b.x()) - frame.across(a.x())),
                  frame.height() * (frame.up(b.y()) - frame.up(a.y())));
      for (double at = inside[0]; at < inside[1]; ) {
        double end = Math.min(inside[1], at + left / length);
        if (step % 2 == 0) {
          extend(pieces, between(a, b, at), between(a, b, end));
        }
        left -= (end - at) * length;
        if (end < inside[1] || left <= 0) {
          left = pattern[++step % pattern.length];
        }
        at = end > at ? end : inside[1];
      }
    }
    return pieces;
  }

  /** Keeps the stretch of a segment whose share of an axis is from 0 to 1 (Liang and Barsky). */
  private static void narrow(double[] stretch, double from, double to) {
    if (from == to) {
      stretch[1] = from < -1e-9 || from > 1 + 1e-9 ? 0 : stretch[1];
      return;
    }
    double low = -from / (to - from);
    double high = (1 - from) / (to - from);
    stretch[0] = Math.max(stretch[0], Math.min(low, high));
    stretch[1] = Math.min(stretch[1], Math.max(low, high));
  }

  private static Chart.Point between(Chart.Point a, Chart.Point b, double share) {
    return share == 1
        ? b
        : new Chart.Point(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y()));
  }

  private static void extend(List<List<Chart.Point>> pieces, Chart.Point from, Chart.Point to) {
    if (pieces.isEmpty() || !pieces.getLast().getLast().equals(from)) {
      pieces.add(new ArrayList<>(List.of(from)));
    }
    pieces.getLast().add(to);
  }
}

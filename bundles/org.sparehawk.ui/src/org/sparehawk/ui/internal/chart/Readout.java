package org.sparehawk.ui.internal.chart;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.sparehawk.analysis.Chart;

/** A point of a plot that is being read out, by the indexes of its series and of itself. */
record Readout(int series, int index) {
  private static final int REACH_PIXELS = 40;

  /** What a line's points are taken to be further away, so that a mark on it can be read. */
  private static final int LINE_PIXELS = 6;

  private static final int BAR_PIXELS = 7;
  private static final int PAD = 4;

  /** The point that is nearest to a pixel, if any is near. */
  static Optional<Readout> near(Plot plot, int x, int y) {
    double nearest = REACH_PIXELS;
    Optional<Readout> found = Optional.empty();
    for (int series = 0; series < plot.chart().series().size(); series++) {
      Chart.Series own = plot.chart().series().get(series);
      boolean line = own.style() == Chart.Style.LINE || own.style() == Chart.Style.DASHED;
      for (int index = 0; index < own.points().size(); index++) {
        double distance =
            distance(plot, series, own.points().get(index), x, y) + (line ? LINE_PIXELS : 0);
        if (distance <= nearest) {
          nearest = distance;
          found = Optional.of(new Readout(series, index));
        }
      }
    }
    return found;
  }

  /** In pixels. A bar is near wherever the pointer is on it. */
  static double distance(Plot plot, int series, Chart.Point point, int x, int y) {
    Point at = plot.pixel(series, point);
    boolean onBar = plot.chart().series().get(series).style() == Chart.Style.BARS && y >= at.y;
    double across = (double) at.x - x;
    double up = onBar ? BAR_PIXELS : (double) at.y - y;
    return Math.sqrt(across * across + up * up);
  }

  /** Some series and points further on, as far as there are any. */
  Readout moved(Chart chart, int bySeries, int byPoints) {
    int next = Math.clamp(series + bySeries, 0, chart.series().size() - 1);
    return new Readout(
        next, Math.clamp(index + byPoints, 0, chart.series().get(next).points().size() - 1));
  }

  private Chart.Series source(Plot plot) {
    return plot.chart().series().get(series);
  }

  Point pixel(Plot plot) {
    return plot.pixel(series, source(plot).points().get(index));
  }

  /** "Failures: 8.33333% at 120". */
  String words(Plot plot) {
    Chart.Point point = source(plot).points().get(index);
    String name = source(plot).name();
    return (name.isEmpty() ? "" : name + ": ")
        + (source(plot).style() == Chart.Style.RUG ? "" : plot.yScale().describe(point.y()) + " ")
        + "at "
        + plot.xScale().describe(point.x());
  }

  /** A box with the words, beside the point and within the plot. */
  void paint(GC canvas, Plot plot) {
    Point room = plot.area().getSize();
    canvas.setFont(plot.font());
    String text = Lettering.shortened(canvas, words(plot), room.x - 3 * PAD);
    Point size = canvas.stringExtent(text);
    int width = size.x + 2 * PAD;
    int height = size.y + PAD;
    Point at = pixel(plot);
    int x = Math.max(0, Math.min(at.x - width / 2, room.x - width - 1));
    int y = at.y > height + 3 * PAD ? at.y - height - 3 * PAD : at.y + 3 * PAD;
    canvas.setBackground(plot.background());
    canvas.fillRectangle(x, y, width, height);
    canvas.setLineStyle(SWT.LINE_SOLID);
    canvas.setLineWidth(1);
    canvas.setForeground(plot.colourOf(series));
    canvas.drawRectangle(x, y, width, height);
    canvas.setForeground(plot.text());
    canvas.drawString(text, x + PAD, y + PAD / 2, true);
  }
}

package org.sparehawk.ui.internal.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.sparehawk.analysis.Chart;

/**
 * The names of the series, in rows below the plot. It takes at most a sixth of the height: names
 * are shortened to fit, and those that still do not are counted.
 */
final class ChartLegend {
  private static final int SAMPLE = 22;
  private static final int GAP = 12;
  private static final int SHORTEST_NAME = 80;

  /** The series is -1 for the count of those left out. */
  private record Entry(int series, String text, int x, int row) {}

  private List<Chart.Series> series = List.of();
  private List<Look> looks = List.of();
  private List<Entry> entries = List.of();

  void show(List<Chart.Series> shown, List<Look> theirLooks) {
    series = shown;
    looks = theirLooks;
    entries = List.of();
  }

  /** Lays the names out for a chart of some size, and gives the height that they take. */
  int measure(GC canvas, Point size) {
    int line = canvas.getFontMetrics().getHeight();
    int rows = Math.max(1, size.y / 6 / line);
    int[] listed =
        IntStream.range(0, looks.size())
            .filter(i -> looks.get(i).inLegend())
            .boxed()
            .sorted(Comparator.comparing(this::isShared))
            .mapToInt(i -> i)
            .toArray();
    entries = List.of();
    if (listed.length < 2) {
      return 0;
    }
    int longest = size.x - 2 * SAMPLE;
    do {
      entries = flow(canvas, listed, longest, size.x, rows);
      longest = longest * 4 / 5;
    } while (entries.size() < listed.length && longest >= SHORTEST_NAME);
    if (entries.size() < listed.length) {
      Entry last = entries.removeLast();
      entries.add(
          new Entry(-1, "and " + (listed.length - entries.size()) + " more", last.x(), last.row()));
    }
    return (entries.getLast().row() + 1) * line + 2;
  }

  /** What several curves have, such as their bounds, is listed after them. */
  private boolean isShared(int index) {
    String name = series.get(index).name();
    return style(index) == Chart.Style.RUG
        || style(index) == Chart.Style.DASHED
            && series.stream().filter(one -> one.name().equals(name)).count() > 2;
  }

  private List<Entry> flow(GC canvas, int[] listed, int longest, int width, int rows) {
    List<Entry> placed = new ArrayList<>();
    int x = 0;
    int row = 0;
    for (int index : listed) {
      String text = Lettering.shortened(canvas, series.get(index).name(), longest);
      int own = SAMPLE + 4 + canvas.stringExtent(text).x;
      if (x > 0 && x + own > width - GAP) {
        x = 0;
        row++;
      }
      if (row == rows) {
        break;
      }
      placed.add(new Entry(index, text, x, row));
      x += own + GAP;
    }
    return placed;
  }

  /** At the foot of a chart, in the canvas's colour. */
  void paint(GC canvas, Point size, Plot plot) {
    int line = canvas.getFontMetrics().getHeight();
    int width =
        entries.stream()
            .mapToInt(entry -> entry.x() + SAMPLE + 4 + canvas.stringExtent(entry.text()).x)
            .max()
            .orElse(0);
    for (Entry entry : entries) {
      int x = Math.max(0, size.x - width) / 2 + entry.x();
      int y = size.y - (entries.getLast().row() + 1 - entry.row()) * line;
      canvas.setForeground(plot.text());
      canvas.drawString(entry.text(), entry.series() < 0 ? x : x + SAMPLE + 4, y, true);
      if (entry.series() >= 0) {
        String name = series.get(entry.series()).name();
        // Series of one name, such as a line and its points, are shown one upon the other.
        IntStream.range(0, series.size())
            .filter(i -> series.get(i).name().equals(name))
            .filter(i -> i == entry.series() || style(i) != style(entry.series()))
            .forEach(i -> paintSample(canvas, i, x, y + line / 2, plot));
      }
    }
  }

  private Chart.Style style(int index) {
    return series.get(index).style();
  }

  private void paintSample(GC canvas, int index, int x, int y, Plot plot) {
    canvas.setForeground(plot.colourOf(index));
    canvas.setBackground(plot.colourOf(index));
    canvas.setAntialias(SWT.ON);
    canvas.setLineWidth(2);
    int middle = x + SAMPLE / 2;
    switch (style(index)) {
      case BARS -> canvas.fillRectangle(middle - 6, y - 5, 12, 10);
      case LINE, DASHED -> {
        canvas.setLineStyle(looks.get(index).line().value());
        canvas.drawLine(x, y, x + SAMPLE, y);
        canvas.setLineStyle(SWT.LINE_SOLID);
      }
      case RUG -> canvas.drawLine(middle, y - 5, middle, y + 5);
      case DOTS -> paintSymbol(canvas, looks.get(index), middle, y, 3);
      case MARKS -> paintSymbol(canvas, looks.get(index), middle, y, 5);
    }
  }

  private static void paintSymbol(GC canvas, Look look, int x, int y, int r) {
    switch (look.symbol()) {
      case SQUARE -> canvas.fillRectangle(x - r, y - r, 2 * r, 2 * r);
      case DIAMOND -> canvas.fillPolygon(new int[] {x, y - r, x + r, y, x, y + r, x - r, y});
      case TRIANGLE -> canvas.fillPolygon(new int[] {x, y - r, x + r, y + r, x - r, y + r});
      case INVERTED_TRIANGLE ->
          canvas.fillPolygon(new int[] {x, y + r, x + r, y - r, x - r, y - r});
      case CROSS -> {
        canvas.drawLine(x - r, y - r, x + r, y + r);
        canvas.drawLine(x - r, y + r, x + r, y - r);
      }
      case PLUS -> {
        canvas.drawLine(x, y - r, x, y + r);
        canvas.drawLine(x - r, y, x + r, y);
      }
      default -> canvas.fillOval(x - r, y - r, 2 * r, 2 * r);
    }
  }
}

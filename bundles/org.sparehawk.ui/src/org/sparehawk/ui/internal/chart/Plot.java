package org.sparehawk.ui.internal.chart;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.IBarSeries;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.sparehawk.analysis.Chart;
import org.sparehawk.ui.internal.widgets.Controls;

/** A result's chart drawn by SWTChart, in the colours of the theme. */
final class Plot {
  static final Chart NOTHING = Chart.of("", Chart.Axis.of(""), Chart.Axis.of(""), List.of());

  /** The share of the room between two places that the bars at one of them fill. */
  private static final double BAR_SHARE = 0.8;

  private static final int MOST_LARGE_DOTS = 200;
  private static final int MOST_BOLD_SERIES = 6;

  private final org.eclipse.swtchart.Chart control;
  private final Ruler across;
  private final Ruler up;
  private Chart chart = NOTHING;
  private Scale xScale = Scale.x(chart);
  private Scale yScale = Scale.y(chart);
  private List<Look> looks = List.of();

  /** For each bar series, its place among the bars that stand side by side. */
  private final Map<Integer, Integer> barPlaces = new HashMap<>();

  private double barSpacing;

  Plot(Composite parent) {
    control = Controls.fill(new org.eclipse.swtchart.Chart(parent, SWT.NONE));
    control.getTitle().setVisible(false);
    control.getLegend().setPosition(SWT.BOTTOM);
    control.getLegend().setFont(parent.getFont());
    across = new Ruler(x(), area(), true);
    up = new Ruler(y(), area(), false);
    control.addPaintListener(
        event -> List.of(across, up).forEach(ruler -> ruler.paintLabels(event.gc)));
    control.getPlotArea().addCustomPaintListener(new Backdrop());
    // SWTChart measures the plot area before a deferred layout has sized it, and would then draw
    // the series to another scale than the axes.
    area()
        .addListener(
            SWT.Resize,
            event ->
                control
                    .getDisplay()
                    .asyncExec(() -> {
                      if (!control.isDisposed()) {
                        control.updateLayout();
                        control.redraw();
                      }
                    }));
    // A theme is applied, or changed, after the controls are made.
    parent.addListener(
        SWT.Paint,
        event -> {
          if (!control.isDisposed() && !control.getLegend().getForeground().equals(text())) {
            colour();
          }
        });
  }

  /** What has to be done before the series are drawn. */
  @NonNullByDefault({})
  private final class Backdrop implements ICustomPaintListener {
    @Override
    public void paintControl(PaintEvent event) {
      across.paintGrid(event.gc);
      up.paintGrid(event.gc);
      double pixels = area().getSize().x / (x().getRange().upper - x().getRange().lower);
      for (ISeries<?> series : control.getSeriesSet().getSeries()) {
        if (series instanceof IBarSeries<?> bars) {
          bars.setBarWidth((int) Math.clamp(barWidth() * pixels, 2, 120));
        }
      }
    }

    @Override
    public boolean drawBehindSeries() {
      return true;
    }
  }

  org.eclipse.swtchart.Chart control() {
    return control;
  }

  Control area() {
    return control.getPlotArea().getControl();
  }

  Chart chart() {
    return chart;
  }

  IAxis x() {
    return control.getAxisSet().getXAxis(0);
  }

  IAxis y() {
    return control.getAxisSet().getYAxis(0);
  }

  Scale xScale() {
    return xScale;
  }

  Scale yScale() {
    return yScale;
  }

  /** Where a point of a series is drawn. */
  Point pixel(int series, Chart.Point point) {
    return new Point(
        x().getPixelCoordinate(across(series, point)),
        y().getPixelCoordinate(yScale.position(point.y())));
  }

  private double across(int series, Chart.Point point) {
    double shift =
        barPlaces.containsKey(series)
            ? (barPlaces.get(series) - (barsAbreast() - 1) / 2.0) * barWidth()
            : 0;
    return xScale.position(point.x()) + shift;
  }

  private int barsAbreast() {
    return Collections.max(barPlaces.values()) + 1;
  }

  private double barWidth() {
    return BAR_SHARE * barSpacing / barsAbreast();
  }

  void show(Chart shown) {
    chart = shown;
    xScale = Scale.x(chart);
    yScale = Scale.y(chart);
    looks = Look.of(chart.series());
    placeBars();
    control.suspendUpdate(true);
    for (ISeries<?> old : control.getSeriesSet().getSeries()) {
      control.getSeriesSet().deleteSeries(old.getId());
    }
    across.show(xScale);
    up.show(yScale);
    IntStream.range(0, chart.series().size()).forEach(this::add);
    control.getLegend().setVisible(looks.stream().filter(Look::inLegend).count() > 1);
    colour();
    resetZoom();
    control.suspendUpdate(false);
  }

  /** Bar series stand side by side only if they meet somewhere. */
  private void placeBars() {
    barPlaces.clear();
    TreeSet<Double> taken = new TreeSet<>();
    int place = 0;
    for (int i = 0; i < chart.series().size(); i++) {
      if (chart.series().get(i).style() == Chart.Style.BARS) {
        List<Double> at =
            chart.series().get(i).points().stream()
                .map(point -> xScale.position(point.x()))
                .toList();
        place += at.stream().anyMatch(taken::contains) ? 1 : 0;
        barPlaces.put(i, place);
        taken.addAll(at);
      }
    }
    List<Double> places = List.copyOf(taken);
    barSpacing =
        xScale.ofNames()
            ? 1
            : IntStream.range(1, places.size())
                .mapToDouble(i -> places.get(i) - places.get(i - 1))
                .min()
                .orElse(1);
  }

  private void add(int index) {
    Chart.Series source = chart.series().get(index);
    Look look = looks.get(index);
    ISeries<?> series =
        control
            .getSeriesSet()
            .createSeries(
                barPlaces.containsKey(index) ? ISeries.SeriesType.BAR : ISeries.SeriesType.LINE,
                "" + index);
    series.setDescription(source.name());
    series.setVisibleInLegend(look.inLegend());
    series.setYSeries(
        source.points().stream().mapToDouble(point -> yScale.position(point.y())).toArray());
    series.setXSeries(
        source.points().stream().mapToDouble(point -> across(index, point)).toArray());
    if (series instanceof ILineSeries<?> line) {
      line.setAntialias(SWT.ON);
      line.setLineWidth(
          source.style() == Chart.Style.DASHED
                  && looks.stream().filter(Look::inLegend).count() > MOST_BOLD_SERIES
              ? 1
              : 2);
      line.setLineStyle(look.line());
      line.setSymbolType(look.symbol());
      line.setSymbolSize(
          source.style() == Chart.Style.MARKS
              ? 5
              : source.points().size() <= MOST_LARGE_DOTS ? 3 : 1);
    } else if (series instanceof IBarSeries<?> bars) {
      bars.setBarWidthStyle(IBarSeries.BarWidthStyle.FIXED);
    }
  }

  Color text() {
    return Controls.isDark(control.getParent()) ? new Color(222, 226, 230) : new Color(34, 39, 43);
  }

  private void colour() {
    boolean dark = Controls.isDark(control.getParent());
    Color background = control.getParent().getBackground();
    control.setBackground(background);
    control.getPlotArea().setBackground(background);
    control.getLegend().setBackground(background);
    control.getLegend().setForeground(text());
    Color grid = dark ? new Color(78, 82, 86) : new Color(225, 229, 233);
    across.colour(text(), grid, background);
    up.colour(text(), grid, background);
    for (ISeries<?> series : control.getSeriesSet().getSeries()) {
      Color colour = looks.get(Integer.parseInt(series.getId())).colour(dark);
      if (series instanceof ILineSeries<?> line) {
        line.setLineColor(colour);
        line.setSymbolColor(colour);
      } else if (series instanceof IBarSeries<?> bars) {
        // Pale, where lines have to be seen across them.
        bars.setBarColor(
            barPlaces.size() == looks.size()
                ? colour
                : new Color(
                    (colour.getRed() + background.getRed()) / 2,
                    (colour.getGreen() + background.getGreen()) / 2,
                    (colour.getBlue() + background.getBlue()) / 2));
      }
    }
    control.redraw();
  }

  void resetZoom() {
    List<Chart.Point> all =
        chart.series().stream().flatMap(series -> series.points().stream()).toList();
    if (!all.isEmpty()) {
      DoubleSummaryStatistics heights =
          all.stream().mapToDouble(point -> yScale.position(point.y())).summaryStatistics();
      if (!barPlaces.isEmpty()) {
        heights.accept(0);
      }
      x().setRange(
              xScale.range(
                  all.stream().mapToDouble(point -> xScale.position(point.x())).summaryStatistics(),
                  0.02,
                  barPlaces.isEmpty() ? 0 : barSpacing / 2));
      y().setRange(yScale.range(heights, yScale.isMarked() ? 0.03 : 0.05, 0));
    }
    control.redraw();
  }
}

package org.sparehawk.ui.internal.chart;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.events.PaintListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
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
  private static final int MOST_LARGE_MARKS = 40;
  private static final int MOST_BOLD_SERIES = 6;
  private static final int MARGIN = 8;
  private static final int RUG_PIXELS = 9;

  private final org.eclipse.swtchart.Chart control;
  private final Ruler across;
  private final Ruler up;
  private final ChartLegend legend = new ChartLegend();
  private Chart chart = NOTHING;
  private Scale xScale = Scale.x(chart);
  private Scale yScale = Scale.y(chart);
  private List<Look> looks = List.of();
  private Optional<Color> colouredFor = Optional.empty();

  /** For each bar series, its place among the bars that stand side by side. */
  private final Map<Integer, Integer> barPlaces = new HashMap<>();

  private double barSpacing;

  /** For each rug, its row from the foot. */
  private final Map<Integer, Integer> rugRows = new HashMap<>();

  Plot(Composite parent) {
    control = Controls.fill(new Bare(parent));
    control.getTitle().setVisible(false);
    control.getLegend().setVisible(false);
    across = new Ruler(x(), area(), true);
    up = new Ruler(y(), area(), false);
    Margins margins = new Margins();
    control.setLayout(margins);
    control.addPaintListener(margins);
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
          if (!control.isDisposed() && !colouredFor.equals(Optional.of(background()))) {
            colour();
          }
        });
  }

  /** A chart whose own axes and titles do not paint, as they have no place in its layout. */
  @NonNullByDefault({})
  private static final class Bare extends org.eclipse.swtchart.Chart {
    Bare(Composite parent) {
      super(parent, SWT.NONE);
    }

    @Override
    public void addPaintListener(PaintListener listener) {
      if (listener instanceof Margins) {
        super.addPaintListener(listener);
      }
    }
  }

  /** Gives the plot area all that the rulers and the legend leave, and paints those. */
  @NonNullByDefault({})
  private final class Margins extends Layout implements PaintListener {
    @Override
    protected Point computeSize(Composite composite, int width, int height, boolean flush) {
      return new Point(Math.max(0, width), Math.max(0, height));
    }

    @Override
    protected void layout(Composite composite, boolean flush) {
      Point size = control.getSize();
      GC canvas = new GC(control);
      try {
        canvas.setFont(font());
        int height = size.y - MARGIN - legend.measure(canvas, size);
        // Each ruler's length depends on the other's thickness, so the first is a guess.
        int left = up.measure(canvas, height * 5 / 6, size.x / 4);
        int foot = across.measure(canvas, size.x - left - MARGIN, height / 2);
        left = up.measure(canvas, height - foot, size.x / 4);
        area()
            .setBounds(
                left, MARGIN, Math.max(1, size.x - left - MARGIN), Math.max(1, height - foot));
      } finally {
        canvas.dispose();
      }
    }

    @Override
    public void paintControl(PaintEvent event) {
      if (!chart.series().isEmpty()) {
        event.gc.setFont(font());
        event.gc.setForeground(text());
        across.paint(event.gc);
        up.paint(event.gc);
        legend.paint(event.gc, control.getSize(), Plot.this);
      }
    }
  }

  private void paintRug(GC canvas, int series) {
    canvas.setForeground(colourOf(series));
    canvas.setLineWidth(2);
    for (Chart.Point point : chart.series().get(series).points()) {
      Point at = pixel(series, point);
      canvas.drawLine(at.x, at.y - RUG_PIXELS / 2, at.x, at.y + RUG_PIXELS / 2);
    }
  }

  /** What has to be done before the series are drawn. */
  @NonNullByDefault({})
  private final class Backdrop implements ICustomPaintListener {
    @Override
    public void paintControl(PaintEvent event) {
      if (chart.series().isEmpty()) {
        return;
      }
      event.gc.setForeground(isDark() ? new Color(78, 82, 86) : new Color(225, 229, 233));
      across.paintGrid(event.gc);
      up.paintGrid(event.gc);
      rugRows.keySet().forEach(series -> paintRug(event.gc, series));
      double pixels = area().getSize().x / (x().getRange().upper - x().getRange().lower);
      for (ISeries<?> series : control.getSeriesSet().getSeries()) {
        if (series instanceof IBarSeries<?> bars) {
          // SWTChart parts this width among all bar series.
          int count = barPlaces.size();
          double widest = count > 1 ? Math.max(2, area().getSize().x) : 120;
          bars.setBarWidth((int) (count * Math.clamp(barWidth() * pixels, 2, widest)));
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
        rugRows.containsKey(series)
            ? area().getSize().y - RUG_PIXELS * rugRows.get(series) - RUG_PIXELS / 2 - 1
            : y().getPixelCoordinate(yScale.position(point.y())));
  }

  private double across(int series, Chart.Point point) {
    double shift =
        barPlaces.containsKey(series)
            ? (barPlaces.get(series) - (barsAbreast() - 1) / 2.0) * barWidth()
            : 0;
    return xScale.position(point.x()) + shift;
  }

  /** How far SWTChart moves a bar series, as it sets all of them side by side. */
  private double ownShift(int series) {
    long before = barPlaces.keySet().stream().filter(other -> other < series).count();
    return barPlaces.containsKey(series) ? (before - (barPlaces.size() - 1) / 2.0) * barWidth() : 0;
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
    rugRows.clear();
    IntStream.range(0, looks.size())
        .filter(i -> chart.series().get(i).style() == Chart.Style.RUG)
        .forEach(i -> rugRows.put(i, rugRows.size()));
    legend.show(chart.series(), looks);
    control.suspendUpdate(true);
    for (ISeries<?> old : control.getSeriesSet().getSeries()) {
      control.getSeriesSet().deleteSeries(old.getId());
    }
    across.show(xScale);
    up.show(yScale);
    IntStream.range(0, chart.series().size()).forEach(this::add);
    colour();
    resetZoom();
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
    if (series instanceof ILineSeries<?> line) {
      line.setAntialias(SWT.ON);
      line.setLineWidth(
          source.style() == Chart.Style.DASHED && looks.size() > MOST_BOLD_SERIES ? 1 : 2);
      line.setLineStyle(look.line());
      line.setSymbolType(look.symbol());
      line.setSymbolSize(
          source.style() == Chart.Style.MARKS
              ? source.points().size() <= MOST_LARGE_MARKS ? 4 : 3
              : source.points().size() <= MOST_LARGE_DOTS ? 3 : 1);
    } else if (series instanceof IBarSeries<?> bars) {
      bars.setBarWidthStyle(IBarSeries.BarWidthStyle.FIXED);
    }
  }

  private boolean isDark() {
    return Controls.isDark(control.getParent());
  }

  Font font() {
    return control.getParent().getFont();
  }

  Color text() {
    return isDark() ? new Color(222, 226, 230) : new Color(34, 39, 43);
  }

  Color background() {
    return control.getParent().getBackground();
  }

  /** Bars are pale where lines have to be seen across them. */
  Color colourOf(int series) {
    Color colour = looks.get(series).colour(isDark());
    return barPlaces.containsKey(series) && barPlaces.size() < looks.size()
        ? new Color(
            (colour.getRed() + background().getRed()) / 2,
            (colour.getGreen() + background().getGreen()) / 2,
            (colour.getBlue() + background().getBlue()) / 2)
        : colour;
  }

  private void colour() {
    control.setBackground(background());
    control.getPlotArea().setBackground(background());
    colouredFor = Optional.of(background());
    for (ISeries<?> series : control.getSeriesSet().getSeries()) {
      Color colour = colourOf(Integer.parseInt(series.getId()));
      if (series instanceof ILineSeries<?> line) {
        line.setLineColor(colour);
        line.setSymbolColor(colour);
      } else if (series instanceof IBarSeries<?> bars) {
        bars.setBarColor(colour);
      }
    }
    control.redraw();
  }

  /** In or out, about a pixel of the plot area. */
  void zoom(boolean in, int x, int y) {
    control.suspendUpdate(true);
    if (in) {
      x().zoomIn(x().getDataCoordinate(x));
      y().zoomIn(y().getDataCoordinate(y));
    } else {
      x().zoomOut(x().getDataCoordinate(x));
      y().zoomOut(y().getDataCoordinate(y));
    }
    fill();
  }

  /** Hands SWTChart the points that show in the present ranges, and lets it draw again. */
  private void fill() {
    for (ISeries<?> series : control.getSeriesSet().getSeries()) {
      int index = Integer.parseInt(series.getId());
      List<Chart.Point> points = chart.series().get(index).points();
      double shift = ownShift(index);
      double[] xs = points.stream().mapToDouble(point -> across(index, point) - shift).toArray();
      double[] ys = points.stream().mapToDouble(point -> yScale.position(point.y())).toArray();
      boolean joined = looks.get(index).symbol() == ILineSeries.PlotSymbolType.NONE;
      int[] kept = Thinning.kept(xs, ys, x().getRange(), y().getRange(), joined);
      series.setYSeries(IntStream.of(kept).mapToDouble(i -> ys[i]).toArray());
      series.setXSeries(IntStream.of(kept).mapToDouble(i -> xs[i]).toArray());
    }
    control.suspendUpdate(false);
    control.redraw();
  }

  void resetZoom() {
    control.suspendUpdate(true);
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
    fill();
  }
}

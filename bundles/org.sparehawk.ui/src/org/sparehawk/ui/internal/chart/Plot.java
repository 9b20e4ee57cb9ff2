package org.sparehawk.ui.internal.chart;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.IBarSeries;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ILineSeries.PlotSymbolType;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.sparehawk.analysis.Chart;
import org.sparehawk.ui.internal.widgets.Controls;

/** A result's chart drawn by SWTChart, in the colours of the theme. */
final class Plot {
  private static final int[] ON_LIGHT = {
    0x1f5a96, 0xd9730d, 0x1b8a5a, 0xb3261e, 0x7a4fa3, 0x5f6b76, 0x0e9aa7, 0x8c6d1f
  };
  private static final int[] ON_DARK = {
    0x6cb0f5, 0xffa94d, 0x51cf8f, 0xff8078, 0xc39bf0, 0xb4bec8, 0x4fd6e3, 0xd9bd6a
  };

  private final org.eclipse.swtchart.Chart control;
  private Chart chart = Chart.of("", Chart.Axis.of(""), Chart.Axis.of(""), List.of());

  Plot(Composite parent) {
    control = Controls.fill(new org.eclipse.swtchart.Chart(parent, SWT.NONE));
    control.getTitle().setVisible(false);
    control.getLegend().setPosition(SWT.BOTTOM);
    for (IAxis axis : List.of(x(), y())) {
      axis.getTitle().setFont(parent.getFont());
      axis.getTick().setFont(parent.getFont());
      axis.getTick()
          .setFormat(
              new DecimalFormat("#,##0.#######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    }
    y().getTick().setTickMarkStepHint(36);
    x().getTick().setTickMarkStepHint(90);
    control.getLegend().setFont(parent.getFont());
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

  private static double factor(Chart.Axis axis) {
    return axis.percent() ? 100 : 1;
  }

  Point pixel(Chart.Point point) {
    return new Point(
        x().getPixelCoordinate(factor(chart.x()) * point.x()),
        y().getPixelCoordinate(factor(chart.y()) * point.y()));
  }

  void show(Chart shown) {
    chart = shown;
    control.suspendUpdate(true);
    for (ISeries<?> old : control.getSeriesSet().getSeries()) {
      control.getSeriesSet().deleteSeries(old.getId());
    }
    x().getTitle().setText(chart.x().label());
    y().getTitle().setText(chart.y().label());
    if (!chart.categories().isEmpty()) {
      x().setCategorySeries(chart.categories().toArray(String[]::new));
      x().enableCategory(true);
      x().getTick().setTickLabelAngle(chart.categories().size() > 5 ? 30 : 0);
    }
    for (int i = 0; i < chart.series().size(); i++) {
      add(chart.series().get(i), i);
    }
    control.getLegend().setVisible(chart.series().size() > 1);
    colour();
    resetZoom();
    control.suspendUpdate(false);
  }

  private void add(Chart.Series source, int index) {
    boolean bars = source.style() == Chart.Style.BARS;
    ISeries<?> series =
        control
            .getSeriesSet()
            .createSeries(bars ? ISeries.SeriesType.BAR : ISeries.SeriesType.LINE, "" + index);
    series.setDescription(source.name());
    series.setYSeries(
        source.points().stream().mapToDouble(p -> factor(chart.y()) * p.y()).toArray());
    if (series instanceof ILineSeries<?> line) {
      line.setXSeries(
          source.points().stream().mapToDouble(p -> factor(chart.x()) * p.x()).toArray());
      line.setAntialias(SWT.ON);
      line.setLineWidth(2);
      boolean joined = source.style() == Chart.Style.LINE;
      line.setLineStyle(joined ? LineStyle.SOLID : LineStyle.NONE);
      line.setSymbolType(
          joined
              ? PlotSymbolType.NONE
              : index % 2 == 0 ? PlotSymbolType.SQUARE : PlotSymbolType.DIAMOND);
      line.setSymbolSize(source.style() == Chart.Style.MARKS ? 5 : 1);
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
    for (IAxis axis : List.of(x(), y())) {
      axis.getTitle().setForeground(text());
      axis.getTick().setForeground(text());
      axis.getGrid().setStyle(LineStyle.SOLID);
      axis.getGrid().setForeground(dark ? new Color(78, 82, 86) : new Color(225, 229, 233));
    }
    for (ISeries<?> series : control.getSeriesSet().getSeries()) {
      int rgb = (dark ? ON_DARK : ON_LIGHT)[Integer.parseInt(series.getId()) % ON_LIGHT.length];
      Color colour = new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
      if (series instanceof ILineSeries<?> line) {
        line.setLineColor(colour);
        line.setSymbolColor(colour);
      } else if (series instanceof IBarSeries<?> bars) {
        bars.setBarColor(colour);
      }
    }
    control.redraw();
  }

  void resetZoom() {
    List<Chart.Point> all =
        chart.series().stream().flatMap(series -> series.points().stream()).toList();
    if (chart.categories().isEmpty() && !all.isEmpty()) {
      x().setRange(
              padded(
                  all.stream().mapToDouble(p -> factor(chart.x()) * p.x()).summaryStatistics(),
                  0.02));
      y().setRange(
              padded(
                  all.stream().mapToDouble(p -> factor(chart.y()) * p.y()).summaryStatistics(),
                  0.05));
    } else {
      control.getAxisSet().adjustRange();
    }
    control.redraw();
  }

  private static Range padded(DoubleSummaryStatistics values, double share) {
    double span = values.getMax() - values.getMin();
    double pad =
        span > 1e-9 * Math.abs(values.getMax())
            ? share * span
            : Math.max(0.1 * Math.abs(values.getMax()), 1e-9) + (values.getMax() == 0 ? 1 : 0);
    return new Range(values.getMin() == 0 ? 0 : values.getMin() - pad, values.getMax() + pad);
  }
}

package org.sparehawk.report.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.eclipse.birt.chart.model.ChartWithAxes;
import org.eclipse.birt.chart.model.attribute.Anchor;
import org.eclipse.birt.chart.model.attribute.AxisType;
import org.eclipse.birt.chart.model.attribute.ColorDefinition;
import org.eclipse.birt.chart.model.attribute.IntersectionType;
import org.eclipse.birt.chart.model.attribute.LegendItemType;
import org.eclipse.birt.chart.model.attribute.LineStyle;
import org.eclipse.birt.chart.model.attribute.Marker;
import org.eclipse.birt.chart.model.attribute.MarkerType;
import org.eclipse.birt.chart.model.attribute.Orientation;
import org.eclipse.birt.chart.model.attribute.Position;
import org.eclipse.birt.chart.model.attribute.Text;
import org.eclipse.birt.chart.model.attribute.TickStyle;
import org.eclipse.birt.chart.model.attribute.impl.ColorDefinitionImpl;
import org.eclipse.birt.chart.model.attribute.impl.JavaNumberFormatSpecifierImpl;
import org.eclipse.birt.chart.model.attribute.impl.LineAttributesImpl;
import org.eclipse.birt.chart.model.component.Axis;
import org.eclipse.birt.chart.model.component.Series;
import org.eclipse.birt.chart.model.component.impl.SeriesImpl;
import org.eclipse.birt.chart.model.data.SeriesDefinition;
import org.eclipse.birt.chart.model.data.impl.NumberDataElementImpl;
import org.eclipse.birt.chart.model.data.impl.NumberDataSetImpl;
import org.eclipse.birt.chart.model.data.impl.SeriesDefinitionImpl;
import org.eclipse.birt.chart.model.data.impl.TextDataSetImpl;
import org.eclipse.birt.chart.model.impl.ChartWithAxesImpl;
import org.eclipse.birt.chart.model.layout.Legend;
import org.eclipse.birt.chart.model.type.BarSeries;
import org.eclipse.birt.chart.model.type.ScatterSeries;
import org.eclipse.birt.chart.model.type.impl.BarSeriesImpl;
import org.eclipse.birt.chart.model.type.impl.ScatterSeriesImpl;
import org.sparehawk.analysis.Chart;

/** A result's chart as a BIRT chart. */
final class ChartModel {
  private static final int[] COLOURS = {
    0x1f5a96, 0xd9730d, 0x1b8a5a, 0xb3261e, 0x7a4fa3, 0x5f6b76, 0x0e9aa7, 0x8c6d1f
  };

  private static final MarkerType[] MARKS = {MarkerType.BOX_LITERAL, MarkerType.DIAMOND_LITERAL};
  private static final int LONGEST_LABEL = 32;

  private ChartModel() {}

  /** BIRT counts line widths in pixels, so it needs the pixels to a point. */
  static ChartWithAxes of(Chart source, int pixels) {
    ChartWithAxes chart = ChartWithAxesImpl.create();
    chart.getTitle().setVisible(false);
    chart.getBlock().setBackground(ColorDefinitionImpl.WHITE());
    chart.getPlot().getClientArea().setBackground(ColorDefinitionImpl.WHITE());
    Axis x = chart.getPrimaryBaseAxes()[0];
    Axis y = chart.getPrimaryOrthogonalAxis(x);
    label(x, source.x());
    label(y, source.y());
    List<Chart.Point> all = source.series().stream().flatMap(s -> s.points().stream()).toList();
    scale(
        y,
        source.y(),
        all.stream().mapToDouble(Chart.Point::y).summaryStatistics(),
        source.categories().isEmpty());
    legend(chart.getLegend(), source.series().size() > 1);
    if (source.categories().isEmpty()) {
      scale(x, source.x(), all.stream().mapToDouble(Chart.Point::x).summaryStatistics(), true);
      lines(source, x, y, pixels);
    } else {
      chart.setTransposed(true);
      chart.setReverseCategory(true);
      x.getTitle().getCaption().getFont().setRotation(90);
      y.getTitle().getCaption().getFont().setRotation(0);
      bars(source, x, y);
    }
    return chart;
  }

  private static void font(Text text) {
    text.getFont().setName(Engine.FONT);
    text.getFont().setSize(8);
    text.getFont().setBold(false);
    text.setColor(colour(0x22272b));
  }

  private static ColorDefinition colour(int rgb) {
    return ColorDefinitionImpl.create(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }

  private static String shortened(String text) {
    return text.length() <= LONGEST_LABEL ? text : text.substring(0, LONGEST_LABEL - 1) + "…";
  }

  private static void label(Axis axis, Chart.Axis source) {
    axis.getTitle().setVisible(true);
    axis.getTitle().getCaption().setValue(source.label());
    font(axis.getTitle().getCaption());
    font(axis.getLabel().getCaption());
    axis.getOrigin().setType(IntersectionType.MIN_LITERAL);
    boolean upright = axis.getOrientation() == Orientation.VERTICAL_LITERAL;
    axis.getMajorGrid().setTickStyle(upright ? TickStyle.LEFT_LITERAL : TickStyle.BELOW_LITERAL);
    axis.getLineAttributes().setColor(colour(0x5f6b76));
  }

  private static void scale(
      Axis axis, Chart.Axis source, DoubleSummaryStatistics values, boolean mayLeaveZero) {
    double factor = factor(source);
    AxisScale scale =
        AxisScale.covering(mayLeaveZero ? factor * values.getMin() : 0, factor * values.getMax());
    axis.setType(AxisType.LINEAR_LITERAL);
    axis.setCategoryAxis(false);
    axis.getScale().setMin(NumberDataElementImpl.create(scale.from()));
    axis.getScale().setMax(NumberDataElementImpl.create(scale.to()));
    axis.getScale().setStepNumber(scale.steps());
    axis.setFormatSpecifier(JavaNumberFormatSpecifierImpl.create(scale.pattern()));
    axis.getMajorGrid()
        .setLineAttributes(LineAttributesImpl.create(colour(0xe1e5e9), LineStyle.SOLID_LITERAL, 1));
  }

  private static double factor(Chart.Axis axis) {
    return axis.percent() ? 100 : 1;
  }

  private static void legend(Legend legend, boolean visible) {
    legend.setVisible(visible);
    legend.setItemType(LegendItemType.SERIES_LITERAL);
    legend.setPosition(Position.RIGHT_LITERAL);
    legend.setOrientation(Orientation.VERTICAL_LITERAL);
    legend.setAnchor(Anchor.NORTH_LITERAL);
    legend.getOutline().setVisible(false);
    legend.getSeparator().setVisible(false);
    legend.getClientArea().getOutline().setVisible(false);
    font(legend.getText());
  }

  /** BIRT has one list of x values, so each series fills its own stretch and is null elsewhere. */
  private static void lines(Chart source, Axis x, Axis y, int pixels) {
    List<Double> xs = new ArrayList<>();
    source.series().forEach(s -> s.points().forEach(p -> xs.add(factor(source.x()) * p.x())));
    Series base = SeriesImpl.create();
    base.setDataSet(NumberDataSetImpl.create(xs.toArray(new Double[0])));
    attach(x, base, 0);
    int offset = 0;
    int marks = 0;
    for (int i = 0; i < source.series().size(); i++) {
      Chart.Series one = source.series().get(i);
      Double[] ys = new Double[xs.size()];
      for (Chart.Point point : one.points()) {
        ys[offset++] = factor(source.y()) * point.y();
      }
      ScatterSeries series = (ScatterSeries) ScatterSeriesImpl.create();
      series.setSeriesIdentifier(shortened(one.name()));
      series.setDataSet(NumberDataSetImpl.create(ys));
      int rgb = COLOURS[i % COLOURS.length];
      series.setLineAttributes(
          LineAttributesImpl.create(colour(rgb), LineStyle.SOLID_LITERAL, pixels));
      series.getLineAttributes().setVisible(one.style() == Chart.Style.LINE);
      Marker marker = series.getMarkers().get(0);
      marker.setVisible(one.style() != Chart.Style.LINE);
      boolean large = one.style() == Chart.Style.MARKS;
      marker.setType(large ? MARKS[marks++ % MARKS.length] : MarkerType.CIRCLE_LITERAL);
      marker.setSize(large ? 4 : 1);
      marker.getOutline().setVisible(false);
      attach(y, series, rgb);
    }
  }

  private static void bars(Chart source, Axis x, Axis y) {
    Series base = SeriesImpl.create();
    base.setDataSet(
        TextDataSetImpl.create(
            source.categories().stream().map(ChartModel::shortened).toArray(String[]::new)));
    attach(x, base, 0);
    for (int i = 0; i < source.series().size(); i++) {
      Double[] values = new Double[source.categories().size()];
      source
          .series()
          .get(i)
          .points()
          .forEach(p -> values[(int) p.x()] = factor(source.y()) * p.y());
      BarSeries series = (BarSeries) BarSeriesImpl.create();
      series.setSeriesIdentifier(shortened(source.series().get(i).name()));
      series.setDataSet(NumberDataSetImpl.create(values));
      series.setRiserOutline(null);
      attach(y, series, COLOURS[i % COLOURS.length]);
    }
  }

  private static void attach(Axis axis, Series series, int rgb) {
    SeriesDefinition definition = SeriesDefinitionImpl.create();
    definition.getSeriesPalette().update(colour(rgb));
    definition.getSeries().add(series);
    axis.getSeriesDefinitions().add(definition);
  }
}

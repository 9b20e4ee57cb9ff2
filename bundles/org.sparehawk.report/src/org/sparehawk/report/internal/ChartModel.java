package org.sparehawk.report.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.birt.chart.model.ChartWithAxes;
import org.eclipse.birt.chart.model.attribute.Anchor;
import org.eclipse.birt.chart.model.attribute.AxisType;
import org.eclipse.birt.chart.model.attribute.ColorDefinition;
import org.eclipse.birt.chart.model.attribute.IntersectionType;
import org.eclipse.birt.chart.model.attribute.LegendItemType;
import org.eclipse.birt.chart.model.attribute.LineAttributes;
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
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Chart;

/** A result's chart as a BIRT chart. */
final class ChartModel {
  static final int FONT_POINTS = 8;

  private static final MarkerType[] MARKS = {
    MarkerType.BOX_LITERAL,
    MarkerType.DIAMOND_LITERAL,
    MarkerType.TRIANGLE_LITERAL,
    MarkerType.NABLA_LITERAL
  };
  private static final int FEW_DOTS = 150;

  private ChartModel() {}

  /** BIRT counts line widths in pixels, so it needs the pixels to a point. */
  static ChartWithAxes of(ChartFrame frame, int pixels) {
    Chart source = frame.chart();
    ChartWithAxes chart = ChartWithAxesImpl.create();
    chart.getTitle().setVisible(false);
    chart
        .getBlock()
        .setBackground(
            frame.hasCategories()
                ? ColorDefinitionImpl.WHITE()
                : ColorDefinitionImpl.TRANSPARENT());
    chart.getPlot().getClientArea().setBackground(ColorDefinitionImpl.TRANSPARENT());
    Axis x = chart.getPrimaryBaseAxes()[0];
    Axis y = chart.getPrimaryOrthogonalAxis(x);
    label(x, source.x());
    label(y, source.y());
    scale(y, source.y(), frame.y());
    List<Trace> traces = Trace.of(frame);
    legend(chart.getLegend(), traces.size() > 1);
    if (frame.hasCategories()) {
      chart.setTransposed(true);
      chart.setReverseCategory(true);
      x.getTitle().getCaption().getFont().setRotation(90);
      y.getTitle().getCaption().getFont().setRotation(0);
      bars(source, traces, x, y);
    } else {
      scale(x, source.x(), frame.x());
      lines(source, traces, x, y, pixels);
      if (!source.x().ticks().isEmpty() || !source.y().ticks().isEmpty()) {
        // For the halves of the outermost labels.
        chart.getPlot().getInsets().setTop(Additions.LABEL_HEIGHT / 2 + 3);
        chart.getPlot().getInsets().setRight(Additions.width(source.x()) / 2 + 3);
      }
      if (!source.y().ticks().isEmpty()) {
        chart.getPlot().getInsets().setLeft(Additions.width(source.y()) + Additions.LABEL_HEIGHT);
      }
    }
    return chart;
  }

  static void font(Text text) {
    text.getFont().setName(Engine.FONT);
    text.getFont().setSize(FONT_POINTS);
    text.getFont().setBold(false);
    text.setColor(colour(0x22272b));
  }

  static ColorDefinition colour(int rgb) {
    return ColorDefinitionImpl.create(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }

  /** Half-way to white, for bars that lines cross. */
  static int paler(int rgb) {
    return (rgb >> 1 & 0x7f7f7f) + 0x808080;
  }

  static LineAttributes gridLine() {
    return LineAttributesImpl.create(colour(0xe1e5e9), LineStyle.SOLID_LITERAL, 1);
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

  private static void scale(Axis axis, Chart.Axis source, AxisScale scale) {
    axis.setType(AxisType.LINEAR_LITERAL);
    axis.setCategoryAxis(false);
    axis.getScale().setMin(NumberDataElementImpl.create(scale.from()));
    axis.getScale().setMax(NumberDataElementImpl.create(scale.to()));
    axis.getScale().setStepNumber(scale.steps());
    if (source.ticks().isEmpty()) {
      axis.setFormatSpecifier(JavaNumberFormatSpecifierImpl.create(scale.pattern()));
      axis.getMajorGrid().setLineAttributes(gridLine());
      return;
    }
    // Additions draws the labels, and the upright title, which BIRT would put among them.
    axis.getLabel().setVisible(false);
    axis.getMajorGrid().getTickAttributes().setVisible(false);
    if (axis.getOrientation() == Orientation.VERTICAL_LITERAL) {
      axis.getTitle().setVisible(false);
    } else {
      axis.getTitle().getInsets().setTop(Additions.LABEL_HEIGHT);
    }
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
  private static void lines(Chart source, List<Trace> traces, Axis x, Axis y, int pixels) {
    List<Double> xs = new ArrayList<>();
    List<List<@Nullable Double>> ys = new ArrayList<>();
    for (Trace trace : traces) {
      List<@Nullable Double> own =
          new ArrayList<>(Collections.<@Nullable Double>nCopies(xs.size(), null));
      // Lines and bars are drawn by Additions; BIRT gives only their entries in the legend.
      boolean symbols = !trace.isLine() && trace.style() != Chart.Style.BARS;
      for (List<Chart.Point> piece : symbols ? trace.pieces() : List.<List<Chart.Point>>of()) {
        for (Chart.Point point : piece) {
          xs.add(ChartFrame.factor(source.x()) * point.x());

          own.add(ChartFrame.factor(source.y()) * point.y());
        }
      }
      ys.add(own);
    }
    Series base = SeriesImpl.create();
    base.setDataSet(
        NumberDataSetImpl.create(xs.isEmpty() ? new Double[] {0.0} : xs.toArray(new Double[0])));
    attach(x, base, 0);
    int marks = 0;
    for (int i = 0; i < traces.size(); i++) {
      Trace trace = traces.get(i);
      MarkerType mark =
          switch (trace.style()) {
            case MARKS -> MARKS[marks++ % MARKS.length];
            case BARS -> MarkerType.BOX_LITERAL;
            default -> MarkerType.CIRCLE_LITERAL;
          };
      ScatterSeries series = series(trace, mark, pixels);
      series.setDataSet(
          NumberDataSetImpl.create(ys.get(i).toArray(new Double[Math.max(1, xs.size())])));
      attach(y, series, trace.style() == Chart.Style.BARS ? paler(trace.rgb()) : trace.rgb());
    }
  }

  private static ScatterSeries series(Trace trace, MarkerType mark, int pixels) {
    ScatterSeries series = (ScatterSeries) ScatterSeriesImpl.create();
    series.setSeriesIdentifier(ChartFrame.shortened(trace.name()));

    series.setLineAttributes(
        LineAttributesImpl.create(colour(trace.rgb()), trace.stroke().inLegend, pixels));
    series.getLineAttributes().setVisible(trace.isLine());
    Marker marker = series.getMarkers().get(0);
    marker.setVisible(!trace.isLine());
    marker.setType(mark);
    boolean dots = trace.style() == Chart.Style.DOTS || trace.style() == Chart.Style.RUG;
    marker.setSize(!dots ? 4 : trace.pieces().get(0).size() <= FEW_DOTS ? 2 : 1);
    marker.getOutline().setVisible(false);
    return series;
  }

  private static void bars(Chart source, List<Trace> traces, Axis x, Axis y) {
    Series base = SeriesImpl.create();
    base.setDataSet(
        TextDataSetImpl.create(
            source.categories().stream().map(ChartFrame::shortened).toArray(String[]::new)));
    attach(x, base, 0);
    for (Trace trace : traces) {
      Double[] values = new Double[source.categories().size()];
      trace
          .pieces()
          .get(0)
          .forEach(p -> values[(int) p.x()] = ChartFrame.factor(source.y()) * p.y());
      BarSeries series = (BarSeries) BarSeriesImpl.create();
      series.setSeriesIdentifier(ChartFrame.shortened(trace.name()));
      series.setDataSet(NumberDataSetImpl.create(values));
      series.setRiserOutline(null);
      attach(y, series, trace.rgb());
    }
  }

  private static void attach(Axis axis, Series series, int rgb) {
    SeriesDefinition definition = SeriesDefinitionImpl.create();
    definition.getSeriesPalette().update(colour(rgb));
    definition.getSeries().add(series);
    axis.getSeriesDefinitions().add(definition);
  }
}

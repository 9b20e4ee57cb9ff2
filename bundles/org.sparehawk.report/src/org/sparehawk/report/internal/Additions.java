package org.sparehawk.report.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.List;
import org.eclipse.birt.chart.device.IDeviceRenderer;
import org.eclipse.birt.chart.event.LineRenderEvent;
import org.eclipse.birt.chart.event.RectangleRenderEvent;
import org.eclipse.birt.chart.event.StructureSource;
import org.eclipse.birt.chart.event.TextRenderEvent;
import org.eclipse.birt.chart.exception.ChartException;
import org.eclipse.birt.chart.model.attribute.Bounds;
import org.eclipse.birt.chart.model.attribute.impl.BoundsImpl;
import org.eclipse.birt.chart.model.attribute.impl.InsetsImpl;
import org.eclipse.birt.chart.model.attribute.impl.LocationImpl;
import org.eclipse.birt.chart.model.component.Label;
import org.eclipse.birt.chart.model.component.impl.LabelImpl;
import org.sparehawk.analysis.Chart;

/** Draws what BIRT's charts lack: ticks at chosen places, bars on a scale, and unbroken curves. */
final class Additions {
  /** In points. */
  static final double LABEL_HEIGHT = 11;

  private static final double GAP = 8;
  private static final double BAR_SHARE = 0.7;

  private final ChartFrame frame;
  private final IDeviceRenderer device;
  private final Bounds plot;
  private final int pixels;
  private final Object source = StructureSource.createUnknown(null);

  /** The plot's bounds are in pixels, of which there are {@code pixels} to a point. */
  Additions(ChartFrame frame, IDeviceRenderer device, Bounds plot, int pixels) {
    this.frame = frame;
    this.device = device;
    this.plot = plot;
    this.pixels = pixels;
  }

  /** The room in points that the labels of an upright axis take. */
  static double width(Chart.Axis axis) {
    return axis.ticks().stream().mapToDouble(Additions::width).max().orElse(0) + GAP;
  }

  private static double width(Chart.Tick tick) {
    return ChartModel.FONT_POINTS * PrintedWidths.ems(ChartFrame.shortened(tick.label()));
  }

  /** BIRT would draw each segment apart, which is slow and starts its dashes anew at each point. */
  void drawAbove() {
    Graphics2D graphics = (Graphics2D) device.getGraphicsContext();
    for (Trace trace : Trace.of(frame).stream().filter(Trace::isLine).toList()) {
      graphics.setColor(new Color(trace.rgb()));
      graphics.setStroke(trace.stroke().pen(pixels));
      for (List<Chart.Point> piece : trace.pieces()) {
        Path2D path = new Path2D.Double();
        path.moveTo(x(piece.get(0).x()), y(piece.get(0).y()));
        piece.stream().skip(1).forEach(point -> path.lineTo(x(point.x()), y(point.y())));
        graphics.draw(path);
      }
    }
  }

  void drawBeneath() throws ChartException {
    fill(BoundsImpl.create(0, 0, pixels * ChartFrame.WIDTH, pixels * frame.height()), 0xffffff);
    double bottom = plot.getTop() + plot.getHeight();
    double free = Double.NEGATIVE_INFINITY;
    for (Chart.Tick tick : named(frame.chart().x())) {
      double x = x(tick.at());
      line(x, plot.getTop(), x, bottom);
      double half = pixels * (width(tick) + GAP) / 2;
      if (x - half >= free) {
        text(
            label(ChartFrame.shortened(tick.label())),
            x,
            bottom + pixels * GAP,
            TextRenderEvent.BELOW);
        free = x + half;
      }
    }
    free = Double.POSITIVE_INFINITY;
    for (Chart.Tick tick : named(frame.chart().y())) {
      double y = y(tick.at());
      line(plot.getLeft(), y, plot.getLeft() + plot.getWidth(), y);
      if (y <= free) {
        text(
            label(ChartFrame.shortened(tick.label())),
            plot.getLeft() - pixels * GAP,
            y,
            TextRenderEvent.LEFT);
        free = y - pixels * ChartModel.FONT_POINTS;
      }
    }
    if (!frame.chart().y().ticks().isEmpty()) {
      Label title = label(frame.chart().y().label());
      title.getCaption().getFont().setRotation(90);
      text(
          title, pixels * LABEL_HEIGHT, plot.getTop() + plot.getHeight() / 2, TextRenderEvent.LEFT);
    }
    bars(Trace.of(frame).stream().filter(trace -> trace.style() == Chart.Style.BARS).toList());
  }

  private static List<Chart.Tick> named(Chart.Axis axis) {
    return axis.ticks().stream().filter(tick -> !tick.label().isEmpty()).toList();
  }

  private void bars(List<Trace> traces) throws ChartException {
    double[] places =
        traces.stream()
            .flatMap(trace -> trace.pieces().get(0).stream())
            .mapToDouble(point -> x(point.x()))
            .distinct()
            .sorted()
            .toArray();
    double room = plot.getWidth() / 10;
    for (int i = 1; i < places.length; i++) {
      room = Math.min(room, places[i] - places[i - 1]);
    }
    double width = BAR_SHARE * room / traces.size();
    for (int i = 0; i < traces.size(); i++) {
      for (Chart.Point point : traces.get(i).pieces().get(0)) {
        double start = x(point.x()) + width * (i - traces.size() / 2.0);
        double left = Math.max(start, plot.getLeft());
        double right = Math.min(start + width, plot.getLeft() + plot.getWidth());
        fill(
            BoundsImpl.create(
                left,
                Math.min(y(0), y(point.y())),
                Math.max(0, right - left),
                Math.abs(y(0) - y(point.y()))),
            ChartModel.paler(traces.get(i).rgb()));
      }
    }
  }

  private void fill(Bounds area, int rgb) throws ChartException {
    RectangleRenderEvent rectangle = new RectangleRenderEvent(source);
    rectangle.setBounds(area);
    rectangle.setBackground(ChartModel.colour(rgb));
    device.fillRectangle(rectangle);
  }

  private double x(double value) {
    return plot.getLeft() + plot.getWidth() * frame.across(value);
  }

  private double y(double value) {
    return plot.getTop() + plot.getHeight() * (1 - Math.clamp(frame.up(value), 0, 1));
  }

  private void line(double fromX, double fromY, double toX, double toY) throws ChartException {
    LineRenderEvent line = new LineRenderEvent(source);
    line.setStart(LocationImpl.create(fromX, fromY));
    line.setEnd(LocationImpl.create(toX, toY));
    line.setLineAttributes(ChartModel.gridLine());
    device.drawLine(line);
  }

  private static Label label(String words) {
    Label label = LabelImpl.create();
    label.setInsets(InsetsImpl.create(0, 0, 0, 0));
    label.getCaption().setValue(words);
    ChartModel.font(label.getCaption());
    return label;
  }

  private void text(Label label, double x, double y, int side) throws ChartException {
    TextRenderEvent text = new TextRenderEvent(source);
    text.setAction(TextRenderEvent.RENDER_TEXT_AT_LOCATION);
    text.setLabel(label);
    text.setLocation(LocationImpl.create(x, y));
    text.setTextPosition(side);
    device.drawText(text);
  }
}

package org.sparehawk.ui.internal.chart;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.sparehawk.analysis.Chart;
import org.sparehawk.exchange.Sheet;
import org.sparehawk.model.InputException;
import org.sparehawk.model.StagedFiles;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.SaveDialog;

/** A chart that zooms with the wheel, shows the values under the pointer, and can be exported. */
public final class ChartPane {
  private static final int REACH_PIXELS = 40;
  private static final int RING_PIXELS = 7;

  private final Plot plot;
  private final Label readout;
  private final String hint;

  /** The pixel of the point under the pointer. */
  private Optional<Point> hovered = Optional.empty();

  private int picked = -1;

  /** The hint stands below the chart while the pointer is elsewhere. */
  public ChartPane(Composite parent, String hint) {
    this.hint = hint;
    Composite box = Controls.box(parent, 1, 0);
    ((GridLayout) box.getLayout()).verticalSpacing = 0;
    plot = new Plot(box);
    readout = Controls.wide(Controls.label(box, hint));
    Control area = plot.area();
    area.addListener(SWT.MouseMove, event -> hover(event.x, event.y));
    area.addListener(SWT.MouseExit, event -> hover(-1000, -1000));
    area.addListener(SWT.MouseWheel, event -> zoom(event.count > 0, event.x, event.y));
    area.addListener(SWT.MouseDoubleClick, event -> plot.resetZoom());
    plot.control().getPlotArea().addCustomPaintListener(new Rings());
    Controls.contextMenu(
        area,
        List.of(
            List.of(
                Controls.action(
                    "Zoom &in", () -> zoom(true, area.getSize().x / 2, area.getSize().y / 2)),
                Controls.action("&Reset zoom", plot::resetZoom)),
            List.of(
                Controls.action("Export &picture...", () -> ask(".png").ifPresent(this::export)),
                Controls.action("Export &values...", () -> ask(".csv").ifPresent(this::export)))));
  }

  @NonNullByDefault({})
  private final class Rings implements org.eclipse.swtchart.ICustomPaintListener {
    @Override
    public void paintControl(PaintEvent event) {
      event.gc.setForeground(plot.text());
      event.gc.setAntialias(SWT.ON);
      hovered.ifPresent(point -> ring(event.gc, point, 1));
      if (picked >= 0) {
        ring(event.gc, plot.pixel(0, pickable().get(picked)), 3);
      }
    }

    private void ring(GC canvas, Point at, int width) {
      canvas.setLineStyle(SWT.LINE_SOLID);
      canvas.setLineWidth(width);
      canvas.drawOval(at.x - RING_PIXELS, at.y - RING_PIXELS, 2 * RING_PIXELS, 2 * RING_PIXELS);
    }

    @Override
    public boolean drawBehindSeries() {
      return false;
    }
  }

  public void show(Chart chart) {
    hovered = Optional.empty();
    picked = -1;
    plot.show(chart);
  }

  public void clear() {
    show(Plot.NOTHING);
  }

  private List<Chart.Point> pickable() {
    return plot.chart().series().isEmpty() ? List.of() : plot.chart().series().get(0).points();
  }

  /** The index of the point of the first series that is least far by some measure, or -1. */
  private int nearest(ToDoubleFunction<Chart.Point> distance) {
    List<Chart.Point> points = pickable();
    return points.isEmpty()
        ? -1
        : points.indexOf(Collections.min(points, Comparator.comparingDouble(distance)));
  }

  /** In pixels. A bar is near wherever the pointer is on it. */
  private double distance(int series, Chart.Point point, int x, int y) {
    Point at = plot.pixel(series, point);
    boolean onBar = plot.chart().series().get(series).style() == Chart.Style.BARS && y >= at.y;
    return Math.hypot(at.x - x, onBar ? RING_PIXELS : at.y - y);
  }

  /** Rings the point of the first series that is nearest to x, without telling the listener. */
  public void markPicked(double x) {
    picked = nearest(point -> Math.abs(point.x() - x));
    plot.area().redraw();
  }

  public void clearPick() {
    picked = -1;
    plot.area().redraw();
  }

  /** A click, or the left and right keys, pick a point of the first series. */
  public void onPick(DoubleConsumer listener) {
    IntConsumer pick =
        index -> {
          if (pickable().isEmpty()) {
            return;
          }
          picked = Math.clamp(index, 0, pickable().size() - 1);
          plot.area().redraw();
          listener.accept(pickable().get(picked).x());
        };
    plot.area()
        .addListener(
            SWT.MouseDown,
            event -> {
              if (event.button == 1) {
                plot.area().forceFocus();
                pick.accept(nearest(point -> distance(0, point, event.x, event.y)));
              }
            });
    plot.area()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
                pick.accept(picked + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1));
              }
            });
    plot.area()
        .addListener(
            SWT.Traverse,
            event ->
                event.doit =
                    event.detail == SWT.TRAVERSE_TAB_NEXT
                        || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  private void hover(int x, int y) {
    Chart chart = plot.chart();
    double nearest = REACH_PIXELS;
    String text = hint;
    hovered = Optional.empty();
    for (int index = 0; index < chart.series().size(); index++) {
      Chart.Series series = chart.series().get(index);
      for (Chart.Point point : series.points()) {
        double distance = distance(index, point, x, y);
        if (distance <= nearest) {
          nearest = distance;
          hovered = Optional.of(plot.pixel(index, point));
          text =
              series.name()
                  + ": "
                  + plot.yScale().describe(point.y())
                  + " at "
                  + plot.xScale().describe(point.x());
        }
      }
    }
    if (!readout.getText().equals(Controls.literal(text))) {
      readout.setText(Controls.literal(text));
      plot.area().redraw();
    }
  }

  private void zoom(boolean in, int x, int y) {
    hovered = Optional.empty();
    if (in) {
      plot.x().zoomIn(plot.x().getDataCoordinate(x));
      plot.y().zoomIn(plot.y().getDataCoordinate(y));
    } else {
      plot.x().zoomOut(plot.x().getDataCoordinate(x));
      plot.y().zoomOut(plot.y().getDataCoordinate(y));
    }
    plot.control().redraw();
  }

  private Optional<Path> ask(String extension) {
    return SaveDialog.ask(readout.getShell(), "chart", List.of(extension));
  }

  private void export(Path file) {
    try {
      StagedFiles.write(
          file, file.toString().endsWith(".png") ? this::writePicture : values()::writeCsv);
    } catch (InputException e) {
      MessageDialog.openError(readout.getShell(), "Export", Work.describe(e));
    }
  }

  private void writePicture(OutputStream out) {
    hovered = Optional.empty();
    Point size = plot.control().getSize();
    Image image = new Image(readout.getDisplay(), size.x, size.y);
    try {
      plot.control().renderOffscreenImage(image);
      ImageLoader loader = new ImageLoader();
      loader.data = new ImageData[] {image.getImageData()};
      loader.save(out, SWT.IMAGE_PNG);
    } finally {
      image.dispose();
    }
  }

  private Sheet values() {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Chart.Series series : plot.chart().series()) {
      for (Chart.Point point : series.points()) {
        List<@Nullable Object> row = new ArrayList<>(List.of(series.name()));
        row.addAll(plot.xScale().cells(point.x()));
        row.addAll(plot.yScale().cells(point.y()));
        rows.add(row);
      }
    }
    List<String> headers =
        Stream.of(List.of("Series"), plot.xScale().headers(), plot.yScale().headers())
            .flatMap(List::stream)
            .toList();
    return new Sheet("chart", headers, rows);
  }
}

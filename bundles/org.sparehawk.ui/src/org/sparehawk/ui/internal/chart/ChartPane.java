package org.sparehawk.ui.internal.chart;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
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
import org.eclipse.swt.widgets.Event;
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
  private static final int RING_PIXELS = 7;

  private final Plot plot;
  private final Label readout;
  private final String hint;

  private Optional<Readout> hovered = Optional.empty();
  private Optional<DoubleConsumer> onPick = Optional.empty();
  private int picked = -1;

  /** The hint stands below the chart while the pointer is elsewhere. */
  public ChartPane(Composite parent, String hint) {
    this.hint = hint;
    Composite box = Controls.box(parent, 1, 0);
    ((GridLayout) box.getLayout()).verticalSpacing = 0;
    plot = new Plot(box);
    readout = Controls.wide(Controls.label(box, hint));
    Controls.show(readout, !hint.isEmpty());
    Control area = plot.area();
    area.addListener(SWT.MouseMove, event -> read(Readout.near(plot, event.x, event.y)));
    area.addListener(SWT.MouseExit, event -> read(Optional.empty()));
    area.addListener(SWT.FocusOut, event -> read(Optional.empty()));
    area.addListener(SWT.MouseDown, this::clicked);
    area.addListener(SWT.KeyDown, this::pressed);
    area.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail != SWT.TRAVERSE_ARROW_NEXT
                    && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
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
      hovered.ifPresent(point -> ring(event.gc, point.pixel(plot), 1));
      if (picked >= 0) {
        ring(event.gc, plot.pixel(0, pickable().get(picked)), 3);
      }
      hovered.ifPresent(point -> point.paint(event.gc, plot));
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
    read(Optional.empty());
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

  public void clearPick() {
    picked = -1;
    plot.area().redraw();
  }

  /** A click, or the left and right keys, pick a point of the first series. */
  public void onPick(DoubleConsumer listener) {
    onPick = Optional.of(listener);
  }

  private void pick(int index) {
    if (onPick.isPresent() && !pickable().isEmpty()) {
      picked = Math.clamp(index, 0, pickable().size() - 1);
      plot.area().redraw();
      onPick.get().accept(pickable().get(picked).x());
    }
  }

  private void clicked(Event event) {
    if (event.button == 1) {
      plot.area().forceFocus();
      pick(nearest(point -> Readout.distance(plot, 0, point, event.x, event.y)));
    }
  }

  /** Left and right go from point to point, up and down from series to series; + and - zoom. */
  private void pressed(Event event) {
    int across = event.keyCode == SWT.ARROW_LEFT ? -1 : event.keyCode == SWT.ARROW_RIGHT ? 1 : 0;
    int down = event.keyCode == SWT.ARROW_UP ? -1 : event.keyCode == SWT.ARROW_DOWN ? 1 : 0;
    if (pickable().isEmpty()) {
      return;
    }
    if (across != 0 && onPick.isPresent()) {
      pick(picked + across);
    } else if (across != 0 || down != 0) {
      read(
          hovered
              .map(from -> from.moved(plot.chart(), down, across))
              .or(() -> Optional.of(new Readout(0, 0))));
    } else if (event.character == '+' || event.character == '-') {
      Point size = plot.area().getSize();
      Point at = hovered.map(one -> one.pixel(plot)).orElse(new Point(size.x / 2, size.y / 2));
      zoom(event.character == '+', at.x, at.y);
    }
  }

  private void read(Optional<Readout> point) {
    if (!point.equals(hovered)) {
      hovered = point;
      readout.setText(Controls.literal(point.map(one -> one.words(plot)).orElse(hint)));
      plot.area().redraw();
    }
  }

  private void zoom(boolean in, int x, int y) {
    read(Optional.empty());
    plot.zoom(in, x, y);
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
    read(Optional.empty());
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
        for (Object cell : plot.yScale().cells(point.y())) {
          row.add(series.style() == Chart.Style.RUG ? null : cell);
        }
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

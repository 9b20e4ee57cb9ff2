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
import org.sparehawk.analysis.Figures;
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
  private Optional<Chart.Point> hovered = Optional.empty();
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
        ring(event.gc, pickable().get(picked), 3);
      }
    }

    private void ring(GC canvas, Chart.Point point, int width) {
      Point at = plot.pixel(point);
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

  private List<Chart.Point> pickable() {
    return plot.chart().series().get(0).points();
  }

  /** A click, or the left and right keys, pick a point of the first series. */
  public void onPick(DoubleConsumer listener) {
    IntConsumer pick =
        index -> {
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
                pick.accept(
                    pickable()
                        .indexOf(
                            Collections.min(
                                pickable(),
                                Comparator.comparingInt(
                                    p -> Math.abs(plot.pixel(p).x - event.x)))));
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
    for (Chart.Series series : chart.series()) {
      for (Chart.Point point : series.points()) {
        Point at = plot.pixel(point);
        double distance =
            Math.hypot(at.x - x, series.style() == Chart.Style.BARS && y >= 0 ? 0 : at.y - y);
        if (distance <= nearest) {
          nearest = distance;
          hovered = Optional.of(point);
          String where =
              chart.categories().isEmpty()
                  ? value(chart.x(), point.x())
                  : chart.categories().get((int) point.x());
          text = series.name() + ": " + value(chart.y(), point.y()) + " at " + where;
        }
      }
    }
    if (!readout.getText().equals(Controls.literal(text))) {
      readout.setText(Controls.literal(text));
      plot.area().redraw();
    }
  }

  private static String value(Chart.Axis axis, double value) {
    return axis.percent() ? Figures.percent(value, 4) : Figures.number(value);
  }

  private void zoom(boolean in, int x, int y) {
    if (plot.chart().categories().isEmpty()) {
      if (in) {
        plot.x().zoomIn(plot.x().getDataCoordinate(x));
        plot.y().zoomIn(plot.y().getDataCoordinate(y));
      } else {
        plot.x().zoomOut(plot.x().getDataCoordinate(x));
        plot.y().zoomOut(plot.y().getDataCoordinate(y));
      }
      plot.control().redraw();
    }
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
    Chart chart = plot.chart();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Chart.Series series : chart.series()) {
      for (Chart.Point point : series.points()) {
        Object x =
            chart.categories().isEmpty()
                ? (Object) ((chart.x().percent() ? 100 : 1) * point.x())
                : chart.categories().get((int) point.x());
        rows.add(
            new ArrayList<>(
                List.of(series.name(), x, (chart.y().percent() ? 100 : 1) * point.y())));
      }
    }
    return new Sheet("chart", List.of("Series", chart.x().label(), chart.y().label()), rows);
  }
}

package org.sparehawk.ui.internal.diagram;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.sparehawk.analysis.internal.diagram.Drawing;
import org.sparehawk.analysis.internal.diagram.Drawing.Area;
import org.sparehawk.analysis.internal.diagram.Drawing.Spot;
import org.sparehawk.ui.internal.widgets.Controls;

/** A window on a drawing, which the wheel zooms and dragging or the scroll bars move. */
final class Viewport {
  static final Drawing NOTHING = new Drawing(1, 1, List.of(), List.of());
  static final double STEP = 1.2;
  private static final double LEAST_ZOOM = 0.15;
  private static final double MOST_ZOOM = 4;
  private static final double READABLE_ZOOM = 0.8;
  private static final double ROOMY_ZOOM = 1.3;
  private static final int BAR_PIXELS = 16;
  private static final int SCROLL_PIXELS = 40;
  private static final int DRAG_PIXELS = 4;

  private final Canvas canvas;
  private final ShapePainter painter;
  private Drawing drawing = NOTHING;
  private Optional<Spot> selected = Optional.empty();
  private double zoom = 1;
  private boolean zoomed;

  /** The pixel of the zoomed drawing at the top left. */
  private final Point corner = new Point(0, 0);

  private Optional<Point> grabbed = Optional.empty();
  private boolean dragging;

  Viewport(Composite parent) {
    canvas = Controls.fill(new Canvas(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED));
    // An overlay bar would hide that there is more to see.
    canvas.setScrollbarsMode(SWT.NONE);
    painter = new ShapePainter(canvas);
    canvas.addListener(SWT.Paint, this::paint);
    canvas.addListener(
        SWT.Resize,
        event -> {
          if (drawing != NOTHING) {
            pan(0, 0);
          }
        });
    canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
    canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
    canvas.addListener(SWT.MouseWheel, this::wheel);
    canvas.addListener(SWT.MouseMove, this::drag);
    canvas.addListener(SWT.MouseUp, event -> grabbed = Optional.empty());
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          dragging = false;
          grabbed = Optional.of(new Point(event.x, event.y)).filter(any -> event.button < 3);
        });
    ScrollBar across = canvas.getHorizontalBar();
    ScrollBar down = canvas.getVerticalBar();
    across.addListener(SWT.Selection, event -> pan(across.getSelection() - corner.x, 0));
    down.addListener(SWT.Selection, event -> pan(0, down.getSelection() - corner.y));
  }

  Canvas canvas() {
    return canvas;
  }

  Drawing drawing() {
    return drawing;
  }

  double zoom() {
    return zoom;
  }

  Optional<Spot> selected() {
    return selected;
  }

  void show(Drawing next) {
    drawing = next;
    pan(0, 0);
  }

  void succeed(Viewport earlier) {
    zoom = earlier.zoom;
    zoomed = earlier.zoomed;
    selected = earlier.selected;
    corner.x = earlier.corner.x;
    corner.y = earlier.corner.y;
  }

  void select(Optional<Spot> spot) {
    selected = spot;
    canvas.redraw();
  }

  /** What a drawing may take at full size, whether or not the scroll bars are shown. */
  Point room() {
    return new Point(canvas.getSize().x - BAR_PIXELS, canvas.getSize().y);
  }

  /**
   * Until the user zooms, the drawing is shown whole if it can still be read so.
   *
   * @param anew whether it is another diagram, to which the user's zoom does not apply
   */
  void home(boolean anew) {
    zoomed &= !anew;
    if (!zoomed) {
      boolean mayGrow =
          drawing.spots().stream().anyMatch(spot -> spot.fold() == Drawing.Fold.FOLDED);
      double across = Math.clamp((double) room().x / drawing.width(), READABLE_ZOOM, 1);
      zoom =
          fittingZoom() < READABLE_ZOOM
              ? across
              : Math.min(mayGrow ? 1 : ROOMY_ZOOM, fittingZoom());
    }
    pan(anew ? -corner.x : 0, anew ? -corner.y : 0);
  }

  /** Keeps a block that is being folded from shrinking or growing under the pointer. */
  void holdZoom() {
    zoomed = true;
  }

  void fit() {
    zoomBy(Math.min(1.5, fittingZoom()) / zoom);
  }

  private double fittingZoom() {
    Point room = room();
    return Math.min(
        Math.max(1.0, room.x) / drawing.width(), Math.max(1.0, room.y) / drawing.height());
  }

  void zoomBy(double factor) {
    zoomAt(factor, canvas.getClientArea().width / 2, canvas.getClientArea().height / 2);
    selected.ifPresent(this::reveal);
  }

  private void zoomAt(double factor, int x, int y) {
    double before = zoom;
    zoomed = true;
    zoom = Math.clamp(zoom * factor, LEAST_ZOOM, MOST_ZOOM);
    double more = zoom / before - 1;
    pan((int) Math.round((corner.x + x) * more), (int) Math.round((corner.y + y) * more));
  }

  void pan(int right, int down) {
    Rectangle seen = canvas.getClientArea();
    int width = (int) (drawing.width() * zoom);
    int height = (int) (drawing.height() * zoom);
    corner.x = Math.clamp((long) corner.x + right, 0, Math.max(0, width - seen.width));
    corner.y = Math.clamp((long) corner.y + down, 0, Math.max(0, height - seen.height));
    scale(canvas.getHorizontalBar(), corner.x, width, seen.width);
    scale(canvas.getVerticalBar(), corner.y, height, seen.height);
    canvas.redraw();
  }

  private static void scale(ScrollBar bar, int at, int whole, int seen) {
    bar.setVisible(whole > seen);
    bar.setValues(at, 0, Math.max(whole, seen), seen, SCROLL_PIXELS, seen);
  }

  /** Moves no further than it takes to see a spot's words. */
  void reveal(Spot spot) {
    Rectangle head = pixels(spot.head());
    Rectangle seen = canvas.getClientArea();
    pan(shortfall(head.x, head.width, seen.width), shortfall(head.y, head.height, seen.height));
  }

  private static int shortfall(int start, int length, int seen) {
    return Math.min(start - 8, Math.max(0, start + length + 8 - seen));
  }

  Rectangle pixels(Area area) {
    return new Rectangle(
        (int) (area.x() * zoom) - corner.x,
        (int) (area.y() * zoom) - corner.y,
        (int) (area.width() * zoom),
        (int) (area.height() * zoom));
  }

  /** The innermost spot at a pixel. */
  Optional<Spot> spotAt(int x, int y) {
    return drawing.spots().reversed().stream()
        .filter(spot -> spot.area().contains((x + corner.x) / zoom, (y + corner.y) / zoom))
        .findFirst();
  }

  /** Whether a spot's words can all be read where they are. */
  boolean isLegible(Spot spot) {
    return zoom >= READABLE_ZOOM
        && drawing.shapes().stream()
            .noneMatch(shape ->
                shape instanceof Drawing.Inscription words
                    && words.text().contains("…")
                    && words.area().overlaps(spot.head()));
  }

  /** Whether the pointer has moved the drawing since its button went down. */
  boolean wasDragged() {
    return dragging;
  }

  private void wheel(Event event) {
    event.doit = false;
    if ((event.stateMask & SWT.SHIFT) != 0) {
      pan(0, -Integer.signum(event.count) * 2 * SCROLL_PIXELS);
    } else {
      zoomAt(Math.pow(STEP, Integer.signum(event.count)), event.x, event.y);
    }
  }

  private void drag(Event event) {
    if ((event.stateMask & SWT.BUTTON_MASK) != 0 && grabbed.isPresent()) {
      Point from = grabbed.get();
      dragging |= Math.hypot(from.x - event.x, from.y - event.y) > DRAG_PIXELS;
      if (dragging) {
        pan(from.x - event.x, from.y - event.y);
        grabbed = Optional.of(new Point(event.x, event.y));
      }
    }
  }

  private void paint(Event event) {
    painter.clear(event.gc);
    Transform transform =
        new Transform(event.display, (float) zoom, 0, 0, (float) zoom, -corner.x, -corner.y);
    event.gc.setTransform(transform);
    Rectangle client = canvas.getClientArea();
    Area seen =
        new Area(
            (int) (corner.x / zoom) - 2,
            (int) (corner.y / zoom) - 2,
            (int) (client.width / zoom) + 4,
            (int) (client.height / zoom) + 4);
    painter.paint(event.gc, drawing, seen, zoom);
    selected.ifPresent(spot -> painter.ring(event.gc, spot.area()));
    event.gc.setTransform(null);
    transform.dispose();
  }
}

package org.sparehawk.ui.internal.chart;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.LineStyle;
import org.sparehawk.analysis.Chart;

/**
 * The ticks, title and grid of one axis. SWTChart can neither put ticks at given places nor fit a
 * title to its room, so its own are hidden.
 */
final class Ruler {
  private static final int TICK_PIXELS = 4;
  private static final int GAP = 4;
  private static final int SLANT_DEGREES = 30;

  private final IAxis axis;
  private final Control area;
  private final boolean horizontal;
  private Scale scale = Scale.x(Plot.NOTHING);
  private List<Chart.Tick> ticks = List.of();
  private List<String> title = List.of();
  private boolean slanted;
  private int widest;
  private int thickness;

  Ruler(IAxis axis, Control area, boolean horizontal) {
    this.axis = axis;
    this.area = area;
    this.horizontal = horizontal;
    axis.getTitle().setVisible(false);
    axis.getTick().setVisible(false);
    axis.getGrid().setStyle(LineStyle.NONE);
  }

  void show(Scale shown) {
    scale = shown;
  }

  /**
   * Chooses ticks and lines for a length, and gives the pixels that they take beside the plot.
   *
   * @param room the most that a label may be wide
   */
  int measure(GC canvas, int length, int room) {
    int line = canvas.getFontMetrics().getHeight();
    ticks = scale.ticks(axis.getRange(), Math.max(3, length / (horizontal ? 4 * line : 2 * line)));
    widest = ticks.stream().mapToInt(tick -> canvas.stringExtent(tick.label()).x).max().orElse(0);
    slanted = horizontal && scale.ofNames() && ticks.size() * (widest + 2 * GAP) > length;
    widest = horizontal && !slanted ? widest : Math.min(widest, room);
    title = Lettering.inTwoLines(canvas, scale.axis().label(), length);
    int labels = !horizontal ? widest : slanted ? widest / 2 + line : line;
    thickness = TICK_PIXELS + GAP + labels + GAP + title.size() * line;
    return thickness;
  }

  /** On the plot area. */
  void paintGrid(GC canvas) {
    Point size = area.getSize();
    canvas.setLineStyle(SWT.LINE_SOLID);
    canvas.setLineWidth(1);
    int last = Integer.MIN_VALUE / 2;
    for (Chart.Tick tick : ticks) {
      int at = axis.getPixelCoordinate(tick.at());
      if (Math.abs(at - last) < 2 * GAP) {
        continue;
      }
      last = at;
      if (horizontal) {
        canvas.drawLine(at, 0, at, size.y);
      } else {
        canvas.drawLine(0, at, size.x, at);
      }
    }
  }

  /** On the chart around the plot area. */
  void paint(GC canvas) {
    Rectangle box = area.getBounds();
    int bottom = box.y + box.height;
    canvas.drawLine(
        box.x - 1, bottom, horizontal ? box.x + box.width : box.x - 1, horizontal ? bottom : box.y);
    paintLabels(canvas, box);
    int line = canvas.getFontMetrics().getHeight();
    for (int i = 0; i < title.size(); i++) {
      String text = title.get(i);
      int width = canvas.stringExtent(text).x;
      if (horizontal) {
        int top = bottom + thickness - (title.size() - i) * line;
        canvas.drawString(text, box.x + (box.width - width) / 2, top, true);
      } else {
        int end = Math.max(0, box.y + (box.height - width) / 2);
        Lettering.drawTurned(canvas, text, box.x - thickness + i * line, end, 90);
      }
    }
  }

  /** A label that would touch the one before is left out. */
  private void paintLabels(GC canvas, Rectangle box) {
    int bottom = box.y + box.height;
    int free = Integer.MIN_VALUE;
    for (Chart.Tick tick : ticks) {
      int at = axis.getPixelCoordinate(tick.at());
      // A slanted label runs to the left, where the chart ends.
      int room = slanted ? Math.min(widest, (box.x + at) * 11 / 10 - GAP) : widest;
      String label = Lettering.shortened(canvas, tick.label(), room);
      Point size = canvas.stringExtent(label);
      int left =
          Math.max(0, Math.min(box.x + at - size.x / 2, area.getParent().getSize().x - size.x));
      int from = !horizontal ? -at : slanted ? at : left;
      if (label.isEmpty() || from < free) {
        continue;
      }
      free = from + (!horizontal ? size.y - 4 : slanted ? 2 * size.y - 8 : size.x + 2 * GAP);
      if (!horizontal) {
        canvas.drawLine(box.x - 1 - TICK_PIXELS, box.y + at, box.x - 1, box.y + at);
        canvas.drawString(label, box.x - TICK_PIXELS - GAP - size.x, box.y + at - size.y / 2, true);
        continue;
      }
      canvas.drawLine(box.x + at, bottom, box.x + at, bottom + TICK_PIXELS);
      if (slanted) {
        Lettering.drawTurned(canvas, label, box.x + at - 2, bottom + TICK_PIXELS, SLANT_DEGREES);
      } else {
        canvas.drawString(label, left, bottom + TICK_PIXELS + 2, true);
      }
    }
  }
}

package org.sparehawk.ui.internal.chart;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.LineStyle;
import org.sparehawk.analysis.Chart;

/**
 * The ticks and grid of one axis. SWTChart cannot put ticks at given places, so for a marked scale
 * its own are drawn unseen, to keep the room, and this draws the real ones.
 */
final class Ruler {
  private static final int TICK_PIXELS = 4;
  private static final int SLANT_DEGREES = 30;
  private static final int LONGEST_LABEL = 28;

  private final IAxis axis;
  private final Control area;
  private final boolean horizontal;
  private List<Chart.Tick> ticks = List.of();
  private boolean slanted;

  Ruler(IAxis axis, Control area, boolean horizontal) {
    this.axis = axis;
    this.area = area;
    this.horizontal = horizontal;
    axis.getTitle().setFont(area.getParent().getParent().getFont());
    axis.getTick().setFont(area.getParent().getParent().getFont());
    axis.getTick().setTickMarkStepHint(horizontal ? 90 : 36);
  }

  /** Gives every number the same text. */
  @NonNullByDefault({})
  private static final class Filler extends Format {
    private static final long serialVersionUID = 1;
    private final String text;

    Filler(String text) {
      this.text = text;
    }

    @Override
    public StringBuffer format(Object number, StringBuffer to, FieldPosition position) {
      return to.append(text);
    }

    @Override
    public Object parseObject(String source, ParsePosition position) {
      return null;
    }
  }

  void show(Scale scale) {
    ticks = scale.ticks();
    String longest =
        ticks.stream().map(Ruler::label).max(Comparator.comparingInt(String::length)).orElse("");
    slanted = scale.ofNames() && ticks.size() * longest.length() > 48;
    axis.getTitle().setText(scale.axis().label());
    axis.getTitle().setVisible(!scale.axis().label().isEmpty());
    axis.getTick().setTickLabelAngle(slanted ? SLANT_DEGREES : 0);
    axis.getTick()
        .setFormat(
            scale.isMarked()
                ? new Filler(longest + "0")
                : new DecimalFormat(
                    "#,##0.#######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
  }

  private static String label(Chart.Tick tick) {
    return tick.label().length() > LONGEST_LABEL
        ? tick.label().substring(0, LONGEST_LABEL - 1) + "…"
        : tick.label();
  }

  void colour(Color text, Color grid, Color background) {
    axis.getTitle().setForeground(text);
    axis.getTick().setForeground(ticks.isEmpty() ? text : background);
    axis.getGrid().setStyle(ticks.isEmpty() ? LineStyle.SOLID : LineStyle.NONE);
    axis.getGrid().setForeground(grid);
  }

  private List<Chart.Tick> inView() {
    return ticks.stream()
        .filter(tick -> tick.at() >= axis.getRange().lower && tick.at() <= axis.getRange().upper)
        .toList();
  }

  /** On the plot area. */
  void paintGrid(GC canvas) {
    Point size = area.getSize();
    canvas.setForeground(axis.getGrid().getForeground());
    canvas.setLineStyle(SWT.LINE_SOLID);
    canvas.setLineWidth(1);
    for (Chart.Tick tick : inView()) {
      int at = axis.getPixelCoordinate(tick.at());
      if (horizontal) {
        canvas.drawLine(at, 0, at, size.y);
      } else {
        canvas.drawLine(0, at, size.x, at);
      }
    }
  }

  /** On the chart around the plot area. A label that would touch the one before is left out. */
  void paintLabels(GC canvas) {
    if (ticks.isEmpty()) {
      return;
    }
    Rectangle box = area.getBounds();
    int bottom = box.y + box.height;
    int gap = TICK_PIXELS + 4;
    canvas.setForeground(axis.getTitle().getForeground());
    canvas.setFont(axis.getTick().getFont());
    canvas.drawLine(
        box.x - 1, bottom, horizontal ? box.x + box.width : box.x - 1, horizontal ? bottom : box.y);
    int free = Integer.MIN_VALUE;
    for (Chart.Tick tick : inView()) {
      Point size = canvas.textExtent(label(tick));
      int at = axis.getPixelCoordinate(tick.at());
      int along = horizontal ? at : -at;
      int half = !horizontal ? size.y / 2 - 2 : slanted ? size.y - 3 : size.x / 2 + 4;
      if (tick.label().isEmpty() || along - half < free) {
        continue;
      }
      free = along + half;
      if (!horizontal) {
        canvas.drawLine(box.x - 1 - TICK_PIXELS, box.y + at, box.x - 1, box.y + at);
        canvas.drawString(label(tick), box.x - gap - size.x, box.y + at - size.y / 2, true);
        continue;
      }
      canvas.drawLine(box.x + at, bottom, box.x + at, bottom + TICK_PIXELS);
      if (slanted) {
        drawSlanted(canvas, label(tick), size.x, box.x + at, bottom + TICK_PIXELS);
      } else {
        int left = Math.min(box.x + at - size.x / 2, area.getParent().getSize().x - size.x);
        canvas.drawString(label(tick), left, bottom + gap, true);
      }
    }
  }

  private static void drawSlanted(GC canvas, String text, int width, int x, int y) {
    Transform turn = new Transform(canvas.getDevice());
    try {
      turn.translate(x, y);
      turn.rotate(-SLANT_DEGREES);
      canvas.setTransform(turn);
      canvas.drawString(text, -width - 2, 0, true);
    } finally {
      canvas.setTransform(null);
      turn.dispose();
    }
  }
}

package org.sparehawk.ui.internal.diagram;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.sparehawk.analysis.internal.diagram.Drawing;
import org.sparehawk.analysis.internal.diagram.Drawing.Area;
import org.sparehawk.analysis.internal.diagram.Ink;
import org.sparehawk.ui.internal.widgets.Controls;

/** Paints a drawing's shapes on the screen, in the colours of the theme. */
final class ShapePainter {
  /** Smaller text cannot be read, and is slow to paint. */
  private static final double LEAST_ZOOM_WITH_TEXT = 0.35;

  private static final int[] DASHES = {3, 2};

  private final Canvas canvas;
  private final Font plain;
  private final Font bold;
  private boolean dark;

  ShapePainter(Canvas canvas) {
    this.canvas = canvas;
    var fonts = new LocalResourceManager(JFaceResources.getResources(), canvas);
    // A pixel is a point on macOS, and three quarters of one elsewhere.
    int points = Drawing.Inscription.SIZE * 72 / ("cocoa".equals(SWT.getPlatform()) ? 72 : 96);
    FontDescriptor font = FontDescriptor.createFrom(canvas.getFont()).setHeight(points);
    plain = fonts.create(font);
    bold = fonts.create(font.setStyle(SWT.BOLD));
  }

  void clear(GC pen) {
    dark = Controls.isDark(canvas.getParent());
    pen.setBackground(colour(Ink.PAPER));
    pen.fillRectangle(canvas.getClientArea());
    pen.setAntialias(SWT.ON);
  }

  void paint(GC pen, Drawing drawing, Area seen, double zoom) {
    pen.setFont(plain);
    int ascent = pen.getFontMetrics().getAscent();
    for (Drawing.Shape shape : drawing.shapes()) {
      Area area = shape.area();
      if (!area.overlaps(seen)) {
        continue;
      }
      switch (shape) {
        case Drawing.Panel panel -> {
          int arc = 2 * panel.radius();
          pen.setBackground(colour(panel.fill()));
          pen.fillRoundRectangle(area.x(), area.y(), area.width(), area.height(), arc, arc);
          stroke(pen, panel.edge(), panel.thickness(), panel.dashed());
          pen.drawRoundRectangle(area.x(), area.y(), area.width(), area.height(), arc, arc);
        }
        case Drawing.Wire wire -> {
          stroke(pen, Ink.WIRE, 1, wire.dashed());
          pen.drawLine(area.x(), area.y(), area.right(), area.bottom());
        }
        case Drawing.Inscription words -> {
          if (zoom >= LEAST_ZOOM_WITH_TEXT) {
            pen.setFont(words.bold() ? bold : plain);
            pen.setForeground(colour(words.ink()));
            pen.drawString(words.text(), area.x(), words.baseline() - ascent, true);
          }
        }
      }
    }
  }

  /** Marks the selection; fainter while the keys go elsewhere. */
  void ring(GC pen, Area area) {
    stroke(pen, canvas.isFocusControl() ? Ink.TEXT : Ink.EDGE, 2, false);
    pen.drawRoundRectangle(area.x() - 3, area.y() - 3, area.width() + 7, area.height() + 7, 10, 10);
  }

  private void stroke(GC pen, Ink ink, int thickness, boolean dashed) {
    pen.setForeground(colour(ink));
    pen.setLineWidth(thickness);
    pen.setLineDash(dashed ? DASHES : null);
  }

  private Color colour(Ink ink) {
    int rgb = ink.rgb(dark);
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }
}

package org.sparehawk.analysis.internal.diagram;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.sparehawk.analysis.internal.diagram.Drawing.Area;

/** Paints a drawing as PNG, on white. It needs no display, and runs on any thread. */
public final class PngPicture {
  private static final double MOST_PIXELS = 30e6;
  private static final float[] DASHES = {3, 2};

  private PngPicture() {}

  /** At twice its size, or less if that would take too much memory. */
  public static byte[] of(Drawing drawing) {
    double scale = Math.min(2, Math.sqrt(MOST_PIXELS / drawing.width() / drawing.height()));
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(scale * drawing.width()),
            (int) Math.ceil(scale * drawing.height()),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D pen = image.createGraphics();
    pen.setColor(colour(Ink.PAPER));
    pen.fillRect(0, 0, image.getWidth(), image.getHeight());
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.scale(scale, scale);
    drawing.shapes().forEach(shape -> paint(pen, shape));
    pen.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void paint(Graphics2D pen, Drawing.Shape shape) {
    Area area = shape.area();
    switch (shape) {
      case Drawing.Panel panel -> {
        int arc = 2 * panel.radius();
        var outline =
            new RoundRectangle2D.Double(area.x(), area.y(), area.width(), area.height(), arc, arc);
        pen.setColor(colour(panel.fill()));
        pen.fill(outline);
        stroke(pen, panel.edge(), panel.thickness(), panel.dashed());
        pen.draw(outline);
      }
      case Drawing.Wire wire -> {
        stroke(pen, Ink.WIRE, 1, wire.dashed());
        pen.drawLine(area.x(), area.y(), area.right(), area.bottom());
      }
      case Drawing.Inscription words -> {
        int style = words.bold() ? Font.BOLD : Font.PLAIN;
        pen.setFont(new Font(Font.SANS_SERIF, style, Drawing.Inscription.SIZE));
        pen.setColor(colour(words.ink()));
        pen.drawString(words.text(), area.x(), words.baseline());
      }
    }
  }

  private static void stroke(Graphics2D pen, Ink ink, int thickness, boolean dashed) {
    pen.setColor(colour(ink));
    pen.setStroke(
        new BasicStroke(
            thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, dashed ? DASHES : null, 0));
  }

  private static Color colour(Ink ink) {
    return new Color(ink.rgb(false));
  }
}

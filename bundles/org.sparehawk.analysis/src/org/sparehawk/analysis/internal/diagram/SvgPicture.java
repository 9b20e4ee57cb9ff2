package org.sparehawk.analysis.internal.diagram;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.sparehawk.analysis.internal.diagram.Drawing.Area;

/** Writes a drawing as SVG, on white, with its text as text. */
public final class SvgPicture {
  private final StringBuilder svg = new StringBuilder();

  private SvgPicture() {}

  public static byte[] of(Drawing drawing) {
    SvgPicture picture = new SvgPicture();
    picture.write(drawing);
    return picture.svg.toString().getBytes(StandardCharsets.UTF_8);
  }

  private void write(Drawing drawing) {
    int width = drawing.width();
    int height = drawing.height();
    svg.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    tag("svg", "xmlns", "http://www.w3.org/2000/svg", "width", width, "height", height);
    // Half a pixel puts thin lines on whole pixels.
    attributes("viewBox", "-0.5 -0.5 " + width + " " + height);
    attributes("font-family", "DejaVu Sans, sans-serif", "font-size", Drawing.Inscription.SIZE);
    svg.append(">\n");
    tag("rect", "x", -1, "y", -1, "width", width + 1, "height", height + 1);
    attributes("fill", colour(Ink.PAPER));
    svg.append("/>\n");
    drawing.shapes().forEach(this::write);
    svg.append("</svg>\n");
  }

  private void write(Drawing.Shape shape) {
    Area area = shape.area();
    switch (shape) {
      case Drawing.Panel panel -> {
        tag("rect", "x", area.x(), "y", area.y(), "width", area.width(), "height", area.height());
        attributes("rx", panel.radius(), "fill", colour(panel.fill()));
        stroke(panel.edge(), panel.thickness(), panel.dashed());
      }
      case Drawing.Wire wire -> {
        tag("line", "x1", area.x(), "y1", area.y(), "x2", area.right(), "y2", area.bottom());
        stroke(Ink.WIRE, 1, wire.dashed());
      }
      case Drawing.Inscription words -> {
        tag("text", "x", area.x(), "y", words.baseline(), "fill", colour(words.ink()));
        svg.append(words.bold() ? " font-weight=\"bold\">" : ">");
        svg.append(words.text().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
        svg.append("</text>\n");
      }
    }
  }

  private void stroke(Ink ink, int thickness, boolean dashed) {
    attributes("stroke", colour(ink), "stroke-width", thickness);
    svg.append(dashed ? " stroke-dasharray=\"3 2\"/>\n" : "/>\n");
  }

  private void tag(String name, Object... attributes) {
    svg.append('<').append(name);
    attributes(attributes);
  }

  /** Names and values alternate; none is a user's text. */
  private void attributes(Object... pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      svg.append(' ').append(pairs[i]).append("=\"").append(pairs[i + 1]).append('"');
    }
  }

  private static String colour(Ink ink) {
    return "#" + HexFormat.of().toHexDigits(ink.rgb(false), 6);
  }
}

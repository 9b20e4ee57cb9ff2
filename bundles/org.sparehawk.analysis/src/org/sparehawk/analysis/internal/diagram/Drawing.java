package org.sparehawk.analysis.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A laid-out diagram, in pixels at full size, with y downwards.
 *
 * @param shapes in the order of painting
 * @param spots in the order of reading, each after the one that it lies within
 */
public record Drawing(int width, int height, List<Shape> shapes, List<Spot> spots) {
  /** A rectangle. */
  public record Area(int x, int y, int width, int height) {
    public int right() {
      return x + width;
    }

    public int bottom() {
      return y + height;
    }

    public boolean contains(double px, double py) {
      return px >= x && px <= right() && py >= y && py <= bottom();
    }

    public boolean overlaps(Area other) {
      return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }
  }

  /** Something to paint. */
  public sealed interface Shape {
    Area area();
  }

  /** A filled rectangle with an edge. */
  public record Panel(Area area, int radius, Ink fill, Ink edge, int thickness, boolean dashed)
      implements Shape {}

  /** A level or upright line, from one corner of its area to the other. */
  public record Wire(Area area, boolean dashed) implements Shape {}

  /** One line of text, which starts at the left of its area and is cut to fit it. */
  public record Inscription(Area area, String text, boolean bold, Ink ink) implements Shape {
    /** The height of the font. */
    public static final int SIZE = 11;

    public int baseline() {
      return area.y() + SIZE;
    }
  }

  /** Whether the nodes within a spot are drawn. The first spot, and one with none, are fixed. */
  public enum Fold {
    FIXED,
    FOLDED,
    OPEN
  }

  /**
   * Where a node, or a range of nodes, is drawn.
   *
   * @param key names this use of the node, also in a later diagram of the same item
   * @param parent the key of the spot above; empty for the first
   * @param owner the subject of the nearest node above that has another subject
   * @param text all its words, uncut, on several lines
   * @param head the part of its area that holds its own words
   */
  public record Spot(
      String key,
      String parent,
      String subject,
      String owner,
      String text,
      Area area,
      Area head,
      Fold fold) {
    /** Where a click folds or unfolds it. */
    public Area handle() {
      return new Area(head.x(), head.y(), 22, 22);
    }
  }

  public Drawing {
    shapes = List.copyOf(shapes);
    spots = List.copyOf(spots);
  }

  public Optional<Spot> spot(String key) {
    return spots.stream().filter(spot -> spot.key().equals(key)).findFirst();
  }

  /** The same with a title and a note below it, for a picture that stands alone. */
  public Drawing captioned(String title, String note) {
    int wide = Math.max(width, 480);
    int room = wide - 2 * Sketch.MARGIN;
    List<Shape> all = new ArrayList<>(shapes);
    int y = height;
    for (boolean bold : List.of(true, false)) {
      for (String line : TextWidths.wrap(bold ? title : note, bold, room)) {
        all.add(
            new Inscription(
                new Area(Sketch.MARGIN, y, room, TextWidths.LINE), line, bold, Ink.TEXT));
        y += TextWidths.LINE;
      }
    }
    return new Drawing(wide, y + Sketch.MARGIN, all, spots);
  }
}

package org.sparehawk.analysis.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.sparehawk.analysis.Diagram.Mark;
import org.sparehawk.analysis.Diagram.Node;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.internal.diagram.Drawing.Area;
import org.sparehawk.analysis.internal.diagram.Drawing.Fold;

/** A drawing in the making, with the boxes and wires that all kinds of diagram share. */
final class Sketch {
  static final int MARGIN = 8;

  /** How far below its top a box is wired. */
  static final int PORT = 25;

  static final int PAD = 5;
  private static final int HANDLE = 16;

  /** Paints something with its top left corner at a point. */
  interface Painting {
    void at(int x, int y);
  }

  /**
   * Something measured but not yet placed, wired on its left and right at heights below its top.
   */
  record Tile(int width, int height, int in, int out, Painting painting) {}

  private final Predicate<Twig> open;
  private final List<Drawing.Shape> shapes = new ArrayList<>();
  private final List<Drawing.Spot> spots = new ArrayList<>();

  Sketch(Predicate<Twig> open) {
    this.open = open;
  }

  boolean isOpen(Twig twig) {
    return twig.canOpen() && open.test(twig);
  }

  Drawing finish(Tile whole) {
    whole.painting().at(MARGIN, MARGIN);
    return new Drawing(whole.width() + 2 * MARGIN, whole.height() + 2 * MARGIN, shapes, spots);
  }

  /** A wire through points, given as x, y, x, y; each stretch is level or upright. */
  void wire(boolean dashed, int... points) {
    for (int i = 2; i < points.length; i += 2) {
      int width = Math.abs(points[i] - points[i - 2]);
      int height = Math.abs(points[i + 1] - points[i - 1]);
      if (width + height > 0) {
        int x = Math.min(points[i], points[i - 2]);
        int y = Math.min(points[i + 1], points[i - 1]);
        shapes.add(new Drawing.Wire(new Area(x, y, width, height), dashed));
      }
    }
  }

  void text(String text, boolean bold, Ink ink, int x, int y, int room) {
    String shown = TextWidths.cut(text, bold, room);
    if (!shown.isBlank()) {
      Area area = new Area(x, y, TextWidths.width(shown, bold), TextWidths.LINE);
      shapes.add(new Drawing.Inscription(area, shown, bold, ink));
    }
  }

  /** A rounded label on a wire. */
  void badge(String text, Area area) {
    shapes.add(new Drawing.Panel(area, area.height() / 2, Ink.PAPER, Ink.WIRE, 1, false));
    int x = area.x() + (area.width() - TextWidths.width(text, true)) / 2;
    text(text, true, Ink.TEXT, x, area.y() + (area.height() - TextWidths.LINE) / 2, area.width());
  }

  /** A node with its words, one line below the other. */
  Tile box(Twig twig, List<String> lines, int width) {
    List<String> rows = new ArrayList<>(lines);
    if (!lines.isEmpty() && !twig.isRange()) {
      // The first line is mostly a name, and may take a second row.
      rows.addAll(0, TextWidths.inTwo(rows.removeFirst(), width - 2 * PAD));
    }
    if (!rows.isEmpty() && !hasRoomForTag(twig, rows.getLast(), width)) {
      rows.add("");
    }
    int figure = rows.size() - (rows.isEmpty() || !rows.getLast().isEmpty() ? 1 : 2);
    int height = Math.max(2 * PORT, 2 * PAD + (1 + rows.size()) * TextWidths.LINE);
    Mark mark = twig.node().mark();
    Ink fill =
        mark == Mark.WEAK
            ? Ink.WEAK_BLOCK
            : mark == Mark.NOT_KNOWN ? Ink.PAPER : twig.isRange() ? Ink.FRAME : Ink.BLOCK;
    return new Tile(
        width,
        height,
        PORT,
        PORT,
        (x, y) -> {
          Area area = new Area(x, y, width, height);
          place(twig, lines, area, area, fill, Ink.EDGE);
          for (int i = 0; i < rows.size(); i++) {
            line(
                rows.get(i),
                i == figure && !twig.isRange() ? Ink.TEXT : Ink.QUIET_TEXT,
                i + 1,
                area);
          }
          paintTag(twig, Math.max(1, rows.size()), area);
        });
  }

  /** The width that the two lines at the top of a frame would like. */
  static int headWidth(Twig twig, List<String> lines) {
    return 4 * PAD
        + Math.max(
            HANDLE + TextWidths.width(twig.node().label() + times(twig), true),
            TextWidths.width(String.join(" · ", lines), false) + TextWidths.width(tag(twig), true));
  }

  /** An open node, round those within it. Its last line is cut last. */
  void frame(Twig twig, List<String> lines, Area area, int headHeight) {
    Area head = new Area(area.x(), area.y(), area.width(), headHeight);
    place(twig, lines, area, head, Ink.FRAME, Ink.FRAME_EDGE);
    String words = String.join(" · ", lines.reversed());
    line(words, Ink.TEXT, 1, head);
    // The words matter more than the tag, which the thick edge repeats.
    if (hasRoomForTag(twig, words, head.width())) {
      paintTag(twig, 1, head);
    }
  }

  private void line(String text, Ink ink, int row, Area head) {
    int y = head.y() + PAD + row * TextWidths.LINE;
    text(text, false, ink, head.x() + PAD, y, head.width() - 2 * PAD);
  }

  private static boolean hasRoomForTag(Twig twig, String beside, int width) {
    return tag(twig).isEmpty()
        || TextWidths.width(beside, false) + TextWidths.width(tag(twig), true) + 2
            <= width - 2 * PAD;
  }

  private void paintTag(Twig twig, int row, Area head) {
    int width = TextWidths.width(tag(twig), true);
    int y = head.y() + PAD + row * TextWidths.LINE;
    text(tag(twig), true, Ink.WEAK_EDGE, head.right() - PAD - width, y, width);
  }

  private void place(Twig twig, List<String> lines, Area area, Area head, Ink fill, Ink edge) {
    Node node = twig.node();
    boolean weak = node.mark() == Mark.WEAK;
    boolean unknown = node.mark() == Mark.NOT_KNOWN;
    Ink ink =
        weak ? Ink.WEAK_EDGE : unknown ? Ink.QUIET_TEXT : twig.isRange() ? Ink.FRAME_EDGE : edge;
    shapes.add(new Drawing.Panel(area, 3, fill, ink, weak ? 2 : 1, unknown));
    Fold fold =
        !twig.canOpen() || twig.parent().isEmpty()
            ? Fold.FIXED
            : isOpen(twig) ? Fold.OPEN : Fold.FOLDED;
    int x = head.x() + PAD;
    int y = head.y() + PAD;
    if (fold != Fold.FIXED) {
      shapes.add(new Drawing.Panel(new Area(x, y + 1, 12, 12), 2, Ink.PAPER, Ink.WIRE, 1, false));
      wire(false, x + 3, y + 7, x + 9, y + 7);
      if (fold == Fold.FOLDED) {
        wire(false, x + 6, y + 4, x + 6, y + 10);
      }
      x += HANDLE;
    }
    String times = times(twig);
    int end = head.right() - PAD - TextWidths.width(times, true);
    String label = TextWidths.cut(node.label(), true, end - x);
    text(label + times, true, Ink.TEXT, x, y, head.right() - x);
    List<String> words = new ArrayList<>(List.of(node.label() + times));
    words.addAll(lines);
    words.add(node.link());
    words.add(tag(twig));
    words.removeIf(String::isEmpty);
    String parent = twig.parent().map(Twig::key).orElse("");
    spots.add(
        new Drawing.Spot(
            twig.key(),
            parent,
            node.subject(),
            twig.owner(),
            String.join("\n", words),
            area,
            head,
            fold));
  }

  private static String times(Twig twig) {
    return twig.count() == 1 ? "" : " ×" + Figures.decimals(twig.count(), 0);
  }

  private static String tag(Twig twig) {
    return twig.node().mark() == Mark.WEAK ? "weak" : "";
  }
}

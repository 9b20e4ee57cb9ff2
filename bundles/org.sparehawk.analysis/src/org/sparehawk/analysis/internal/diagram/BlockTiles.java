package org.sparehawk.analysis.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import org.sparehawk.analysis.Diagram.Logic;
import org.sparehawk.analysis.Diagram.Node;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.internal.diagram.Drawing.Area;
import org.sparehawk.analysis.internal.diagram.Sketch.Tile;

/** Lays out a reliability block diagram, from left to right. */
final class BlockTiles {
  private static final int BLOCK = 142;
  private static final int GAP = 14;
  private static final int LEAD = 8;
  private static final int HEAD = 2 * TextWidths.LINE + Sketch.PAD + 5;
  private static final int BADGE = 20;

  private final Sketch sketch;

  BlockTiles(Sketch sketch) {
    this.sketch = sketch;
  }

  /** It is wider than the room only where one block in its frames does not fit. */
  Tile of(Twig twig, int room) {
    List<String> lines = lines(twig);
    if (!sketch.isOpen(twig)) {
      return sketch.box(twig, lines, BLOCK);
    }
    int inner = room - 2 * LEAD;
    Tile content = twig.isRedundant() ? branches(twig, inner) : series(twig, inner);
    int width = Math.max(content.width() + 2 * LEAD, Math.min(room, Sketch.headWidth(twig, lines)));
    int height = HEAD + content.height() + LEAD;
    int in = HEAD + content.in();
    int out = HEAD + content.out();
    return new Tile(
        width,
        height,
        in,
        out,
        (x, y) -> {
          int left = x + (width - content.width()) / 2;
          sketch.frame(twig, lines, new Area(x, y, width, height), HEAD);
          sketch.wire(false, x, y + in, left, y + in);
          sketch.wire(false, left + content.width(), y + out, x + width, y + out);
          content.painting().at(left, y + HEAD);
        });
  }

  /** The node's own lines, with its place and its logic before the last of them. */
  private static List<String> lines(Twig twig) {
    Node node = twig.node();
    List<String> more = new ArrayList<>();
    if (twig.waits()) {
      more.add(twig.count() > 1 || twig.isRange() ? "cold spares" : "cold spare");
    } else if (twig.count() > 1 && twig.parent().filter(Twig::isRedundant).isPresent()) {
      more.add(Figures.decimals(twig.count(), 0) + " branches");
    }
    if (!node.within().isEmpty() && node.logic() != Logic.SERIES) {
      String all = Figures.decimals(twig.unitsWithin(), 0);
      String required = Figures.decimals(node.required(), 0);
      more.add(
          switch (node.logic()) {
            case K_OUT_OF_N -> required + " out of " + all;
            case COLD_STANDBY -> required + " of " + all + ", cold standby";
            default -> all + " in parallel";
          });
    }
    List<String> lines = new ArrayList<>(node.lines());
    lines.addAll(twig.isRange() ? lines.size() : Math.max(0, lines.size() - 1), more);
    return lines;
  }

  private Tile series(Twig twig, int room) {
    List<Tile> rows = new ArrayList<>();
    List<Tile> row = new ArrayList<>();
    int inner = room - 2 * LEAD;
    int used = 0;
    for (Twig member : twig.twigs()) {
      Tile tile = of(member, inner);
      if (!row.isEmpty() && used + tile.width() > inner) {
        rows.add(row(row));
        row = new ArrayList<>();
        used = 0;
      }
      row.add(tile);
      used += tile.width() + GAP;
    }
    rows.add(row(row));
    return rows.size() == 1 ? rows.getFirst() : wrapped(rows);
  }

  private Tile row(List<Tile> tiles) {
    int in = tiles.stream().mapToInt(Tile::in).max().orElseThrow();
    int below = tiles.stream().mapToInt(tile -> tile.height() - tile.in()).max().orElseThrow();
    return new Tile(
        tiles.stream().mapToInt(tile -> tile.width() + GAP).sum() - GAP,
        in + below,
        in,
        in - tiles.getLast().in() + tiles.getLast().out(),
        (x, y) -> {
          int left = x;
          for (int i = 0; i < tiles.size(); i++) {
            Tile tile = tiles.get(i);
            int top = y + in - tile.in();
            tile.painting().at(left, top);
            left += tile.width() + GAP;
            if (i < tiles.size() - 1) {
              int out = top + tile.out();
              int bend = left - GAP / 2;
              sketch.wire(false, left - GAP, out, bend, out, bend, y + in, left, y + in);
            }
          }
        });
  }

  /** The wire runs back below each row, to the start of the next. */
  private Tile wrapped(List<Tile> rows) {
    int width = rows.stream().mapToInt(Tile::width).max().orElseThrow() + 2 * LEAD;
    int height = rows.stream().mapToInt(row -> row.height() + GAP).sum() - GAP;
    return new Tile(
        width,
        height,
        rows.getFirst().in(),
        height - rows.getLast().height() + rows.getLast().out(),
        (x, y) -> {
          int top = y;
          for (int i = 0; i < rows.size(); i++) {
            Tile row = rows.get(i);
            int end = x + LEAD + row.width();
            int out = top + row.out();
            sketch.wire(false, x, top + row.in(), x + LEAD, top + row.in());
            row.painting().at(x + LEAD, top);
            top += row.height() + GAP;
            if (i == rows.size() - 1) {
              sketch.wire(false, end, out, x + width, out);
            } else {
              int back = top - GAP / 2;
              int next = top + rows.get(i + 1).in();
              sketch.wire(false, end, out, end + LEAD, out, end + LEAD, back, x, back, x, next);
            }
          }
        });
  }

  /** Branches between two bars, and then how many of them must work. */
  private Tile branches(Twig twig, int room) {
    String votes =
        twig.isRange() || twig.node().logic() == Logic.PARALLEL
            ? ""
            : twig.node().required() + "/" + twig.unitsWithin();
    int badge = votes.isEmpty() ? 0 : TextWidths.width(votes, true) + 12;
    int tail = votes.isEmpty() ? 0 : LEAD + badge;
    List<Twig> twigs = twig.twigs();
    List<Tile> tiles = twigs.stream().map(one -> of(one, room - 2 * GAP - tail)).toList();
    int bars = tiles.stream().mapToInt(Tile::width).max().orElseThrow() + 2 * GAP;
    int height = tiles.stream().mapToInt(tile -> tile.height() + LEAD).sum() - LEAD;
    int last = height - tiles.getLast().height();
    int in = (tiles.getFirst().in() + last + tiles.getLast().in()) / 2;
    int out = (tiles.getFirst().out() + last + tiles.getLast().out()) / 2;
    return new Tile(
        bars + tail,
        height,
        in,
        out,
        (x, y) -> {
          int right = x + bars;
          sketch.wire(false, x, y + tiles.getFirst().in(), x, y + last + tiles.getLast().in());
          sketch.wire(
              false, right, y + tiles.getFirst().out(), right, y + last + tiles.getLast().out());
          if (!votes.isEmpty()) {
            sketch.wire(false, right, y + out, right + LEAD, y + out);
            sketch.badge(votes, new Area(right + LEAD, y + out - BADGE / 2, badge, BADGE));
          }
          int top = y;
          for (int i = 0; i < tiles.size(); i++) {
            Tile tile = tiles.get(i);
            boolean waits = twigs.get(i).waits();
            sketch.wire(waits, x, top + tile.in(), x + GAP, top + tile.in());
            sketch.wire(waits, x + GAP + tile.width(), top + tile.out(), right, top + tile.out());
            tile.painting().at(x + GAP, top);
            top += tile.height() + LEAD;
          }
        });
  }
}

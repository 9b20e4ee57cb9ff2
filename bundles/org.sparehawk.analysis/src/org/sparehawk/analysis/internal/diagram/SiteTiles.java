package org.sparehawk.analysis.internal.diagram;

import java.util.List;
import org.sparehawk.analysis.internal.diagram.Sketch.Tile;

/** Lays out a supply network as a tree, with each site to the left of those that it supplies. */
final class SiteTiles {
  private static final int SITE = 160;
  private static final int STEM = 12;
  private static final int LINK = 86;
  private static final int GAP = 8;
  private static final int MOST_IN_ONE_COLUMN = 6;

  private final Sketch sketch;

  SiteTiles(Sketch sketch) {
    this.sketch = sketch;
  }

  Tile of(Twig twig, int room) {
    Tile site = sketch.box(twig, twig.node().lines(), SITE);
    if (!sketch.isOpen(twig)) {
      return site;
    }
    List<Twig> twigs = twig.twigs();
    List<Tile> tiles = twigs.stream().map(one -> of(one, room - SITE - STEM - LINK)).toList();
    int column = STEM + LINK + tiles.stream().mapToInt(Tile::width).max().orElseThrow();
    int columns =
        Math.clamp((room - SITE) / column, 1, Math.ceilDiv(tiles.size(), MOST_IN_ONE_COLUMN));
    int rows = Math.ceilDiv(tiles.size(), columns);
    // The wire to further columns passes above the first.
    int start = columns > 1 ? Sketch.PORT + GAP : 0;
    int[] tops = new int[tiles.size()];
    int height = site.height();
    for (int i = 0; i < tops.length; i++) {
      tops[i] = i % rows == 0 ? start : tops[i - 1] + tiles.get(i - 1).height() + GAP;
      height = Math.max(height, tops[i] + tiles.get(i).height());
    }
    int in = columns > 1 ? site.in() : middle(tiles, tops, site, height);
    return new Tile(
        SITE + Math.ceilDiv(tiles.size(), rows) * column,
        height,
        in,
        in,
        (x, y) -> {
          site.painting().at(x, y + in - site.in());
          for (int i = 0; i < tops.length; i++) {
            int bar = x + SITE + i / rows * column + STEM;
            int level = y + tops[i] + tiles.get(i).in();
            if (i % rows == 0) {
              int end = Math.min(i + rows, tops.length) - 1;
              int lowest = y + tops[end] + tiles.get(end).in();
              sketch.wire(false, i == 0 ? x + SITE : bar - column, y + in, bar, y + in);
              sketch.wire(false, bar, Math.min(y + in, level), bar, Math.max(y + in, lowest));
            }
            sketch.wire(false, bar, level, bar + LINK, level);
            String words = twigs.get(i).node().link();
            sketch.text(words, false, Ink.TEXT, bar + 5, level - TextWidths.LINE - 2, LINK - 7);
            tiles.get(i).painting().at(bar + LINK, y + tops[i]);
          }
        });
  }

  private static int middle(List<Tile> tiles, int[] tops, Tile site, int height) {
    int middle = (tiles.getFirst().in() + tops[tops.length - 1] + tiles.getLast().in()) / 2;
    return Math.clamp(middle, site.in(), height - site.height() + site.in());
  }
}

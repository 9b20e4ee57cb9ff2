package org.sparehawk.analysis.internal.diagram;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sparehawk.analysis.Diagram;

/**
 * Turns a diagram into geometry. Whatever is not named as open is folded, so the work follows what
 * is seen and not the size of the diagram.
 */
public final class DiagramLayout {
  private static final int MOST_TRIALS = 80;
  private static final int MOST_UNFOLDED = 1500;

  private final Diagram.Kind kind;
  private final Twig root;

  /** This makes the diagram's nodes, which may take a while. */
  public DiagramLayout(Diagram diagram) {
    kind = diagram.kind();
    root = new Twig(kind, diagram.root());
  }

  /**
   * Lays it out, with rows that wrap to suit a width.
   *
   * @param open the keys of the spots that are unfolded; the first spot always is
   */
  public synchronized Drawing draw(Set<String> open, int width) {
    Sketch sketch = new Sketch(twig -> twig == root || open.contains(twig.key()));
    return sketch.finish(measure(sketch, width));
  }

  private Sketch.Tile measure(Sketch sketch, int width) {
    int room = width - 2 * Sketch.MARGIN;
    return switch (kind) {
      case RELIABILITY -> new BlockTiles(sketch).of(root, room);
      case SUPPLY -> new SiteTiles(sketch).of(root, room);
    };
  }

  /**
   * What can be open within a size. Higher levels come first, and in each the weak and the
   * redundant. Ranges stay folded: one that was open would seem to matter more than the others.
   */
  public synchronized Set<String> openWithin(int width, int height) {
    Set<String> open = new HashSet<>(Set.of(root.key()));
    Sketch sketch = new Sketch(twig -> open.contains(twig.key()));
    Deque<Twig> waiting = new ArrayDeque<>(candidates(root));
    for (int trial = 0; trial < MOST_TRIALS && !waiting.isEmpty(); trial++) {
      Twig twig = waiting.remove();
      open.add(twig.key());
      Sketch.Tile tile = measure(sketch, width);
      if (tile.width() + 2 * Sketch.MARGIN <= width
          && tile.height() + 2 * Sketch.MARGIN <= height) {
        waiting.addAll(candidates(twig));
      } else {
        open.remove(twig.key());
      }
    }
    return open;
  }

  private static List<Twig> candidates(Twig twig) {
    return twig.twigs().stream()
        .filter(one -> one.canOpen() && !one.isRange())
        .sorted(
            Comparator.comparing((Twig one) -> one.node().mark() != Diagram.Mark.WEAK)
                .thenComparing(one -> !one.isRedundant()))
        .toList();
  }

  /** Everything, level by level, as far as some 1,500 blocks. */
  public synchronized Set<String> openAll() {
    Set<String> open = new HashSet<>();
    Deque<Twig> waiting = new ArrayDeque<>(List.of(root));
    for (int seen = 0; seen < MOST_UNFOLDED && !waiting.isEmpty(); ) {
      Twig twig = waiting.remove();
      if (twig.canOpen()) {
        open.add(twig.key());
        waiting.addAll(twig.twigs());
        seen += twig.twigs().size();
      }
    }
    return open;
  }

  /** What must be open for the highest use of a subject to be seen; empty if there is none. */
  public synchronized Set<String> openTo(String subject) {
    Set<List<Diagram.Node>> searched = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Twig> waiting = new ArrayDeque<>(List.of(root));
    Set<String> open = new HashSet<>();
    while (!waiting.isEmpty()) {
      Twig twig = waiting.remove();
      if (twig.node().subject().equals(subject)) {
        for (Optional<Twig> up = twig.parent(); up.isPresent(); up = up.get().parent()) {
          open.add(up.get().key());
        }
        break;
      }
      if (twig.canOpen() && (twig.isRange() || searched.add(twig.node().within()))) {
        waiting.addAll(twig.twigs());
      }
    }
    return open;
  }
}

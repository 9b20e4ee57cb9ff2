package org.sparehawk.ui.internal.diagram;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.sparehawk.analysis.internal.diagram.DiagramLayout;

/**
 * What the user has folded and unfolded. It is kept apart from what is open anyway, so that it
 * holds for a later diagram too.
 *
 * @param chosen whether a spot is open, by its key
 */
record Folds(Start start, Map<String, Boolean> chosen) {
  /** What is open where nothing is chosen. */
  enum Start {
    AS_FITS,
    ALL,
    NONE
  }

  /** About two screens; fixed, so that resizing the window folds nothing. */
  private static final int WIDTH = 830;

  private static final int HEIGHT = 900;

  static Folds from(Start start) {
    return new Folds(start, Map.of());
  }

  Folds with(Set<String> keys, boolean open) {
    Map<String, Boolean> all = new HashMap<>(chosen);
    keys.forEach(key -> all.put(key, open));
    return new Folds(start, all);
  }

  Set<String> open(DiagramLayout layout) {
    Set<String> open =
        new HashSet<>(
            switch (start) {
              case AS_FITS -> layout.openWithin(WIDTH, HEIGHT);
              case ALL -> layout.openAll();
              case NONE -> Set.<String>of();
            });
    open.addAll(chosen.keySet());
    open.removeIf(key -> !chosen.getOrDefault(key, true));
    return open;
  }
}

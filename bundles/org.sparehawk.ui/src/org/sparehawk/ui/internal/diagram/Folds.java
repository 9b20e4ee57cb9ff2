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
 * @param width with the height, the size that {@link Start#AS_FITS} fills
 */
record Folds(Start start, Map<String, Boolean> chosen, int width, int height) {
  /** What is open where nothing is chosen. */
  enum Start {
    AS_FITS,
    ALL,
    NONE
  }

  static Folds from(Start start) {
    return new Folds(start, Map.of(), 0, 0);
  }

  /** Once the user has folded something, resizing the window leaves the rest as it is. */
  Folds within(int newWidth, int newHeight) {
    return chosen.isEmpty() ? new Folds(start, chosen, newWidth, newHeight) : this;
  }

  Folds with(Set<String> keys, boolean open) {
    Map<String, Boolean> all = new HashMap<>(chosen);
    keys.forEach(key -> all.put(key, open));
    return new Folds(start, all, width, height);
  }

  Set<String> open(DiagramLayout layout) {
    Set<String> open =
        new HashSet<>(
            switch (start) {
              case AS_FITS -> layout.openWithin(width, height);
              case ALL -> layout.openAll();
              case NONE -> Set.<String>of();
            });
    open.addAll(chosen.keySet());
    open.removeIf(key -> !chosen.getOrDefault(key, true));
    return open;
  }
}

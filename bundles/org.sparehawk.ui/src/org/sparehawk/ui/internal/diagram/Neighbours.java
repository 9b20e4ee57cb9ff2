package org.sparehawk.ui.internal.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.sparehawk.analysis.internal.diagram.Drawing.Area;
import org.sparehawk.analysis.internal.diagram.Drawing.Spot;

/** Where the keys lead in a drawing. */
final class Neighbours {
  private Neighbours() {}

  /** Left and right follow the order of reading, so they reach every spot. */
  static Optional<Spot> of(List<Spot> spots, Optional<Spot> from, int key) {
    int at = from.map(spots::indexOf).orElse(-1);
    return switch (key) {
      case SWT.HOME -> at(spots, 0);
      case SWT.END -> at(spots, spots.size() - 1);
      case SWT.ARROW_RIGHT -> at(spots, at + 1);
      case SWT.ARROW_LEFT -> at(spots, Math.max(0, at - 1));
      case SWT.ARROW_DOWN, SWT.ARROW_UP ->
          at < 0 ? at(spots, 0) : beyond(spots, spots.get(at).head(), key == SWT.ARROW_DOWN);
      case SWT.BS ->
          from.flatMap(
              spot -> spots.stream().filter(up -> up.key().equals(spot.parent())).findAny());
      default -> Optional.empty();
    };
  }

  private static Optional<Spot> at(List<Spot> spots, int index) {
    return index >= 0 && index < spots.size() ? Optional.of(spots.get(index)) : Optional.empty();
  }

  /** The nearest below or above, with a strong liking for those straight in line. */
  private static Optional<Spot> beyond(List<Spot> spots, Area from, boolean down) {
    return spots.stream()
        .filter(spot -> down ? spot.head().y() >= from.bottom() : spot.head().bottom() <= from.y())
        .min(
            Comparator.comparingInt(spot -> {
              Area to = spot.head();
              int aside = Math.max(to.x() - from.right(), from.x() - to.right());
              return Math.abs(to.y() - from.y()) + (aside < 0 ? 0 : 200 + 2 * aside);
            }));
  }
}

package org.sparehawk.simulation.internal.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.sparehawk.reliability.NoAnswerException;

/** The pool of the units that are in use or on their way. */
final class Units {
  private static final int MOST = 5_000_000;

  private final List<Unit> all = new ArrayList<>();
  private final ArrayDeque<Unit> scrapped = new ArrayDeque<>();
  private long made;

  Unit get(int index) {
    return all.get(index);
  }

  Unit create() {
    Unit unit = scrapped.isEmpty() ? grow() : scrapped.pop();
    unit.serial = ++made;
    unit.hours = 0;
    unit.age = 0;
    unit.lifeUsed = 0;
    unit.repairs = 0;
    unit.failed = true;
    return unit;
  }

  void scrap(Unit unit) {
    scrapped.push(unit);
  }

  private Unit grow() {
    if (all.size() == MOST) {
      throw new NoAnswerException(
          "the run was stopped with 5,000,000 units in use or in repair: removals outrun the shops");
    }
    all.add(new Unit(all.size()));
    return all.getLast();
  }
}

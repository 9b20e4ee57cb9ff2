package org.sparehawk.simulation.internal.run;

import org.sparehawk.simulation.internal.plan.Upkeep;

/** One physical unit. The object of a scrapped unit is used again, under a new serial number. */
final class Unit implements Shelf.Claimant {
  /** Its number on the agenda. */
  final int index;

  long serial;

  /** Flight hours since new, and since the last renewal. */
  double hours;

  double age;

  /** The share of its life limit that it has used. */
  double lifeUsed;

  /** The flight hours to failure, as of the last time that it stopped. */
  double lifeLeft;

  /** Imperfect repairs in a row. */
  int repairs;

  /** Off an aircraft: the index of the shelf where it is, or to which it travels. */
  int shelf;

  /** Off an aircraft: it has failed. One that has not is overhauled to as new. */
  boolean failed;

  /** In the shop: the sub-items that it waits for. */
  int awaited;

  Unit(int index) {
    this.index = index;
  }

  /** Takes on the state that a repair leaves it in, or else a renewal. */
  void repair(Upkeep upkeep, boolean renew) {
    repairs = renew ? 0 : upkeep.afterRepair(repairs);
    if (repairs == 0 || upkeep.repairLimit() > 0) {
      age = 0;
    }
  }

  /** The flight hours until it reaches its replacement age or its life limit. */
  double hoursToChange(Upkeep upkeep, double lifeLimit) {
    boolean repairsLeft = upkeep.imperfect() && repairs < upkeep.repairLimit();
    double toAge = repairsLeft ? Double.POSITIVE_INFINITY : upkeep.replacementAge() - age;
    return Math.min(toAge, (1 - lifeUsed) * lifeLimit);
  }
}

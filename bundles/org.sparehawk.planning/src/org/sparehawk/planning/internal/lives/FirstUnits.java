package org.sparehawk.planning.internal.lives;

import java.util.ArrayList;
import java.util.List;

/** The units that were in place when the records began, as far as their removals show them. */
public final class FirstUnits {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** So many alike are no chance. */
  private static final int TELLING = 5;

  private final List<Double> ages = new ArrayList<>();
  private int originals;
  private int onOldAircraft;
  private int unknown;
  private int borrowed;

  FirstUnits() {}

  void add(WatchedAircraft aircraft, double ageAtStart, double ageAtRemoval) {
    ages.add(Math.max(0, ageAtStart));
    if (aircraft.isOriginal(ageAtStart, ageAtRemoval)) {
      originals++;
      onOldAircraft += aircraft.before() > 2 * aircraft.watched() ? 1 : 0;
    }
  }

  void addUnknown() {
    unknown++;
  }

  /** If those removed are left out for want of an age, so must be those that stayed. */
  boolean areUnknown() {
    return unknown > ages.size();
  }

  /** Whether they were mostly as old as their aircraft. */
  public boolean areOriginal() {
    return 2 * originals >= ages.size();
  }

  /** Whether all had their aircraft's hours, though most of those were flown before the records. */
  public boolean allHaveAircraftHours() {
    return onOldAircraft >= TELLING && onOldAircraft == ages.size();
  }

  /** Whether units that were never removed had to be given the ages of others. */
  public boolean areBorrowed() {
    return borrowed > 0;
  }

  /** Goes through the ages in golden-ratio steps, which cover them evenly at any length. */
  double borrow(WatchedAircraft aircraft) {
    if (borrowed == 0) {
      ages.sort(null);
    }
    double age = ages.get((int) ((0.5 + borrowed++ * GOLDEN) % 1 * ages.size()));
    return aircraft.before() < age ? aircraft.before() : age;
  }
}

package org.sparehawk.tests.agreement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** A unit, with those within it. An age that is not known is NaN. */
final class Unit {
  final String part;

  /** Empty if it has none. */
  final String serial;

  final List<Unit> within = new ArrayList<>();

  /** The aircraft or assembly that holds it; null if it is fitted nowhere. */
  Unit holder;

  String position = "";
  double tsn = Double.NaN;
  double csn = Double.NaN;
  double tso = Double.NaN;
  double cso = Double.NaN;
  LocalDate made;

  Unit(String part, String serial) {
    this.part = part;
    this.serial = serial;
  }

  /** An aircraft is a holder without a part number, whose serial is its registration. */
  static Unit aircraft(String registration) {
    return new Unit("", registration);
  }

  boolean isAircraft() {
    return part.isEmpty();
  }

  Unit outermost() {
    return holder == null ? this : holder.outermost();
  }

  /** The registration of the aircraft that it is on, or an empty text. */
  String aircraft() {
    return outermost().isAircraft() ? outermost().serial : "";
  }

  /** Itself and all that it holds, at any depth. */
  List<Unit> all() {
    List<Unit> all = new ArrayList<>(List.of(this));
    within.forEach(unit -> all.addAll(unit.all()));
    return all;
  }

  void takeOff() {
    if (holder != null) {
      holder.within.remove(this);
      holder = null;
    }
  }

  void fit(Unit into, String at) {
    takeOff();
    holder = into;
    position = at;
    into.within.add(this);
  }

  void fly(double hours, double cycles) {
    tsn += hours;
    tso += hours;
    csn += cycles;
    cso += cycles;
    within.forEach(unit -> unit.fly(hours, cycles));
  }

  void fly(FlyingReplay flying, LocalDate day) {
    LocalDate before = day.minusDays(1);
    fly(flying.hours(day) - flying.hours(before), flying.cycles(day) - flying.cycles(before));
  }

  /** What it has left under the limits in its part's row. */
  Standing left(Row limits) {
    LocalDate calendar = LocalDate.MAX;
    if (limits.has("life_limit_months")) {
      calendar = made == null ? null : made.plusMonths((long) limits.number("life_limit_months"));
    }
    return new Standing(
        Math.min(left(limits, "life_limit_hours", tsn), left(limits, "replacement_age_hours", tso)),
        left(limits, "life_limit_cycles", csn),
        calendar);
  }

  private static double left(Row limits, String column, double age) {
    return limits.has(column) ? limits.number(column) - age : Standing.NO_LIMIT;
  }
}

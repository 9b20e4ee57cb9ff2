package org.sparehawk.planning.internal.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.sparehawk.planning.internal.Amount;
import org.sparehawk.planning.internal.Evidence;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.reliability.internal.schedule.Pace;

/**
 * One aircraft's hours or cycles since new, at the end of any day. A recorded total beats summed
 * utilisation, which beats planned flying.
 */
final class Totals {
  /** A total at the end of a day, and the record that gives it. */
  record Total(long day, Amount amount, EObject record) {
    double value() {
      return amount.value();
    }

    Total disputed(double value) {
      return new Total(day, new Amount(value, Evidence.DISPUTED), record);
    }
  }

  /** Totals may be rounded to whole hours in one record and not in another. */
  private static final double ROUNDING = 1;

  private final RecordedFlying flying;
  private final Optional<Double> daily;
  private final NavigableMap<Long, Total> totals = new TreeMap<>();
  private final List<Note> notes = new ArrayList<>();
  private final String name;

  Totals(String name, RecordedFlying flying, Optional<Double> perYear, List<Total> readings) {
    this.name = name;
    this.flying = flying;
    daily = perYear.map(planned -> planned / Pace.DAYS_PER_YEAR);
    readings.forEach(reading -> totals.merge(reading.day, reading, this::ofOneDay));
    disputeFalls();
    for (Total total : List.copyOf(totals.values())) {
      Map.Entry<Long, Total> before = totals.lowerEntry(total.day);
      if (before != null && before.getValue().amount.isKnown() && total.amount.isKnown()) {
        compare(before.getValue(), total);
        completeStretch(before.getValue(), total);
      }
    }
  }

  List<Note> notes() {
    return notes;
  }

  private Total ofOneDay(Total one, Total other) {
    Total higher = one.value() >= other.value() ? one : other;
    if (Math.abs(one.value() - other.value()) <= ROUNDING && one.amount.isKnown()) {
      return higher;
    }
    notes.add(Note.between(Note.Kind.TOTALS_RUN_BACKWARDS, name, one.record, other.record));
    return higher.disputed(higher.value());
  }

  /** A total is in doubt if any earlier one is higher, or the next is lower. */
  private void disputeFalls() {
    List<Total> all = List.copyOf(totals.values());
    double highest = 0;
    for (int i = 0; i < all.size(); i++) {
      Total total = all.get(i);
      highest = Math.max(highest, total.value());
      boolean nextFalls = i + 1 < all.size() && falls(total, all.get(i + 1));
      if (nextFalls) {
        notes.add(
            Note.between(
                Note.Kind.TOTALS_RUN_BACKWARDS, name, total.record, all.get(i + 1).record));
      }
      if (nextFalls || highest > total.value() + ROUNDING) {
        totals.put(total.day, total.disputed(highest));
      }
    }
  }

  private static boolean falls(Total earlier, Total later) {
    return later.value() < earlier.value() - ROUNDING;
  }

  private void compare(Total earlier, Total later) {
    Amount summed = flying.between(earlier.day, later.day);
    double gap = later.value() - earlier.value() - summed.value();
    if (summed.evidence() == Evidence.UTILISATION
        && isLarge(gap, summed)
        && (gap < 0 || flying.missing(earlier.day, later.day) == 0)) {
      notes.add(Note.between(Note.Kind.UTILISATION_SET_ASIDE, name, earlier.record, later.record));
    }
  }

  private static boolean isLarge(double gap, Amount summed) {
    return Math.abs(gap) > Math.max(ROUNDING, 0.01 * summed.value());
  }

  /** A reading within a month must not turn that month's known flying into an estimate. */
  private void completeStretch(Total earlier, Total reading) {
    long end = flying.endOfStretch(reading.day);
    Amount total = earlier.amount.plus(flying.between(earlier.day, end));
    Map.Entry<Long, Total> next = totals.higherEntry(reading.day);
    if (end > reading.day
        && total.evidence() == Evidence.UTILISATION
        && flying.missing(earlier.day, end) == 0
        && total.value() >= reading.value()
        && (next == null || next.getKey() > end && next.getValue().value() >= total.value())) {
      totals.put(end, new Total(end, total, reading.record));
    }
  }

  /** Takes a total that was noted with some work, if only planned flying would lead to that day. */
  void offer(Total total) {
    Map.Entry<Long, Total> last = totals.lastEntry();
    if (last == null
        || total.day > last.getKey()
            && last.getValue().amount.isKnown()
            && total.value() >= last.getValue().value()
            && flying.missing(last.getKey(), total.day) > 0) {
      totals.put(total.day, total);
    }
  }

  /** Takes totals that have no date as those of a day, unless the dated records lead further. */
  boolean offerUndated(Total total) {
    Map.Entry<Long, Total> before = totals.floorEntry(total.day);
    Map.Entry<Long, Total> after = totals.higherEntry(total.day);
    boolean fits =
        (before == null
                || before.getValue().amount.isKnown()
                    && total.value()
                        > before.getValue().value()
                            + flying.between(before.getKey(), total.day).value())
            && (after == null || total.value() <= after.getValue().value());
    if (fits) {
      totals.put(total.day, total);
    }
    return fits;
  }

  Amount on(long day) {
    Map.Entry<Long, Total> before = totals.floorEntry(day);
    Map.Entry<Long, Total> after = totals.ceilingEntry(day);
    if (before != null && after != null) {
      return between(before.getValue(), after.getValue(), day);
    } else if (before != null) {
      return before.getValue().amount.plus(unread(before.getKey(), day));
    } else if (after == null) {
      return Amount.UNKNOWN;
    }
    Amount total = after.getValue().amount.minus(unread(day, after.getKey()));
    return new Amount(
        total.evidence() == Evidence.INCOMPLETE ? 0 : Math.max(0, total.value()), total.evidence());
  }

  /**
   * What the readings leave over is flown on the days without a record; else the rows are scaled.
   */
  private Amount between(Total before, Total after, long day) {
    if (before == after) {
      return before.amount;
    }
    Amount summed = flying.between(before.day, after.day);
    Amount sofar = flying.between(before.day, day);
    double rise = Math.max(0, after.value() - before.value());
    double gap = rise - summed.value();
    long missing = flying.missing(before.day, after.day);
    Evidence ends = before.amount.evidence().weaker(after.amount.evidence());
    Evidence evidence =
        sofar.evidence() == Evidence.UTILISATION ? Evidence.UTILISATION : Evidence.SPREAD;
    double flown;
    if (missing > 0 && gap >= 0) {
      long missed = flying.missing(before.day, day);
      flown = sofar.value() + gap * missed / missing;
      evidence = missed == 0 || missed == missing ? evidence : Evidence.SPREAD;
    } else if (summed.value() > 0) {
      flown = rise * sofar.value() / summed.value();
      evidence = isLarge(gap, summed) ? Evidence.SPREAD : evidence;
    } else {
      flown = rise * (day - before.day) / (after.day - before.day);
      evidence = Evidence.SPREAD;
    }
    return new Amount(before.value() + flown, ends.weaker(evidence));
  }

  /** The flying between the ends of two days that no pair of readings encloses. */
  private Amount unread(long from, long to) {
    Amount recorded = flying.between(from, to);
    long missing = flying.missing(from, to);
    return missing == 0
        ? recorded
        : recorded.plus(
            daily.map(each -> new Amount(each * missing, Evidence.PLANNED)).orElse(Amount.UNKNOWN));
  }

  /** The flying between the ends of two days, the earlier first. */
  Amount flown(long from, long to) {
    if (from == to) {
      return Amount.ZERO;
    } else if (totals.isEmpty()) {
      return unread(from, to);
    }
    Total first = totals.firstEntry().getValue();
    Total last = totals.lastEntry().getValue();
    if (from >= last.day) {
      return unread(from, to).atBest(last.amount.isKnown() ? Evidence.READING : Evidence.DISPUTED);
    } else if (from < first.day) {
      long middle = Math.min(to, first.day);
      Amount early = unread(from, middle);
      // An aircraft cannot have flown more than it has in all.
      double most = on(middle).isKnown() ? on(middle).value() : first.value();
      return new Amount(Math.min(early.value(), most), early.evidence()).plus(flown(middle, to));
    }
    Amount start = on(from);
    Amount end = on(to);
    return new Amount(
        Math.max(0, end.value() - start.value()), start.evidence().weaker(end.evidence()));
  }
}

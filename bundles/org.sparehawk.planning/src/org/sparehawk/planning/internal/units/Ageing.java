package org.sparehawk.planning.internal.units;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.model.fleet.ShopOutcome;
import org.sparehawk.planning.internal.Amount;
import org.sparehawk.planning.internal.Evidence;
import org.sparehawk.planning.internal.fleet.AircraftLog;
import org.sparehawk.reliability.internal.schedule.Clock;

/** How one unit's hours, or its cycles, move on with the aircraft that it is on. */
final class Ageing {
  /** Flying that is shared evenly over a month or between two readings is no better than this. */
  private static final double SURELY_FLOWN = 0.9;

  private final Clock clock;
  Ages ages = Ages.UNKNOWN;

  /** The aircraft's total when the ages held, if a record gave it. */
  private @Nullable Double anchor;

  /** The least that the age since new can be, and the record that last stated it. */
  private double least;

  private @Nullable EObject statedBy;

  /** A removal that gives the unit more than it had since new, until a record states its age. */
  private @Nullable EObject exceededBy;

  /** The age since restored with which it left on schedule, until it is fitted again. */
  private @Nullable Amount leftWith;

  Ageing(Clock clock) {
    this.clock = clock;
  }

  void anchorAt(Entry entry) {
    anchor = entry.stated(clock).aircraftTotal();
  }

  /** The flying since the ages held, up to a total that a record gives, or else a day's end. */
  Amount flown(AircraftLog log, LocalDate from, LocalDate to, @Nullable Double total) {
    Double start = anchor;
    if (start != null || total != null) {
      Amount earlier = start == null ? log.total(from, clock) : Amount.read(start);
      Amount later = total == null ? log.total(to, clock) : Amount.read(total);
      if (earlier.evidence() != Evidence.INCOMPLETE
          && (later.evidence() != Evidence.INCOMPLETE || later.value() > 0)) {
        return AircraftLog.difference(earlier, later);
      }
    }
    return log.flown(from, to, clock);
  }

  /**
   * Adds the flying up to an entry.
   *
   * @param isSure whether the unit is known to have stayed until then
   */
  void settle(AircraftLog log, LocalDate from, Entry entry, boolean isSure) {
    Amount flown = flown(log, from, entry.day(), entry.stated(clock).aircraftTotal());
    ages = ages.plus(isSure ? flown : flown.atBest(Evidence.SPREAD));
    long days = entry.day().toEpochDay() - from.toEpochDay();
    if (isSure && days > 0 && flown.evidence().compareTo(Evidence.SPREAD) <= 0) {
      boolean exact = flown.evidence() != Evidence.SPREAD;
      least += Math.max(0, flown.value() * (SURELY_FLOWN - (exact ? 2.0 : 31.0) / days));
    }
    anchorAt(entry);
  }

  void weaken(Evidence evidence) {
    ages = ages.plus(new Amount(0, evidence));
  }

  /** A unit in which no fault was found flies on as it was. Any other is taken to be restored. */
  void remove(Removal row) {
    Amount sinceNew = ages.sinceNew();
    double margin = 24 * (sinceNew.evidence().compareTo(Evidence.SPREAD) < 0 ? 2 : 31);
    if ((clock == Clock.HOURS ? row.getHours() : row.getCycles()) instanceof Double stated
        && sinceNew.isKnown()
        && stated > sinceNew.value() / SURELY_FLOWN + margin) {
      exceededBy = row;
    }
    if (row.getOutcome() != ShopOutcome.NO_FAULT_FOUND) {
      leftWith =
          row.isScheduled() && row.getOutcome() != ShopOutcome.CONFIRMED
              ? ages.sinceRestored()
              : null;
      ages = ages.restored(Amount.ZERO);
    }
  }

  /** One that left on schedule and is fitted again that day, as in a swap, has seen no shop. */
  void refit(boolean isAtOnce) {
    if (isAtOnce && leftWith instanceof Amount age) {
      ages = ages.restored(age);
    }
    leftWith = null;
  }

  /** Takes the ages that an entry states, and gives the record that they contradict, if any. */
  Optional<EObject> restate(Entry entry) {
    Double sinceNew = entry.stated(clock).sinceNew();
    Double sinceOverhaul = entry.stated(clock).sinceOverhaul();
    EObject removal = exceededBy;
    exceededBy = null;
    if (sinceNew == null && removal != null) {
      ages = ages.disputed().stated(null, sinceOverhaul);
      return Optional.of(removal);
    }
    if (sinceNew == null && sinceOverhaul == null) {
      return Optional.empty();
    }
    ages = ages.stated(sinceNew, sinceOverhaul);
    if (sinceNew == null) {
      return Optional.empty();
    }
    if (sinceNew < least - 1 || sinceOverhaul != null && sinceOverhaul > sinceNew + 1) {
      weaken(Evidence.DISPUTED);
      return Optional.of(
          sinceNew < least - 1
              ? Objects.requireNonNullElse(statedBy, entry.record())
              : entry.record());
    }
    least = sinceNew;
    statedBy = entry.record();
    return Optional.empty();
  }
}

package org.sparehawk.planning.internal.programme;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.units.UnitState;
import org.sparehawk.reliability.internal.schedule.Interval;
import org.sparehawk.reliability.internal.schedule.Pace;
import org.sparehawk.reliability.internal.schedule.Remaining;

/** Works out where the life limits and replacement ages of one aircraft's units stand. */
final class UnitItems {
  private final FleetState state;
  private final Aircraft aircraft;
  private final Programme programme;
  private final Pace pace;

  UnitItems(FleetState state, Aircraft aircraft, Pace pace) {
    this.state = state;
    this.aircraft = aircraft;
    this.pace = pace;
    programme = state.programme(aircraft.getType());
  }

  /**
   * An item for each limited unit, and one for the positions of a part that have no unit on record.
   */
  List<DueItem> all() {
    Map<Part, Long> limited = new LinkedHashMap<>(programme.limitedParts());
    // A unit's limit holds even if the structure has no place for its part.
    state.ledger().on(aircraft).stream()
        .flatMap(unit -> unit.part().stream())
        .filter(Limits::hasAgeLimit)
        .forEach(part -> limited.putIfAbsent(state.families().lead(part), 0L));
    List<DueItem> items = new ArrayList<>();
    limited.forEach((lead, positions) -> {
      List<UnitState> units = state.ledger().on(aircraft, lead);
      units.forEach(unit -> items.add(item(unit)));
      if (positions > units.size()) {
        Interval limits = programme.strictest(lead, Limits::age);
        Remark remark =
            new Remark(
                Remark.Kind.NO_UNIT,
                state.ledger().lastDeparture(aircraft, lead),
                Optional.empty());
        items.add(
            new DueItem(
                lead,
                limits,
                DueItem.unknown(limits),
                Interval.NONE,
                !programme.strictest(lead, Limits::life).isEmpty(),
                Optional.empty(),
                Optional.empty(),
                positions - units.size(),
                List.of(remark)));
      }
    });
    return items;
  }

  /** A unit whose own number has no limit takes that of the numbers which it stands for. */
  private DueItem item(UnitState unit) {
    Part part = unit.part().orElseThrow();
    Set<Remark> remarks = new LinkedHashSet<>();
    Interval life = lifeLimit(part);
    Interval age =
        Limits.replacementAge(part).or(programme.strictest(part, Limits::replacementAge));
    Interval both = Limits.sooner(life, age);
    if (!both.equals(Limits.age(part))) {
      remarks.add(Remark.of(Remark.Kind.LIMIT_OF_FAMILY));
    }
    Remaining ofLife = DueItem.ofLife(unit, life, state.day(), remarks);
    Remaining first =
        ofLife.and(
            DueItem.remaining(
                age,
                clock -> unit.ages(clock).sinceOverhaul(),
                Optional.empty(),
                state.day(),
                remarks));
    if (unit.doubt().isPresent()) {
      UnitState.Doubt doubt = unit.doubt().get();
      remarks =
          Set.of(
              doubt.isDisputed()
                  ? Remark.of(Remark.Kind.DISPUTED)
                  : Remark.of(Remark.Kind.MAY_HAVE_LEFT, doubt.record()));

      first = DueItem.unknown(both);
    }
    // A replacement age is the operator's choice, so only a life limit makes a removal mandatory.
    boolean mandatory =
        !life.isEmpty()
            && (ofLife.isPassed()
                || !first.isPassed()
                    && (!ofLife.unknown().isEmpty() || ofLife.days(pace).equals(first.days(pace))));
    return new DueItem(
        part,
        both,
        first,
        Interval.NONE,
        mandatory,
        Optional.empty(),
        Optional.of(unit),
        1,
        List.copyOf(remarks));
  }

  Interval lifeLimit(Part part) {
    return Limits.life(part).or(programme.strictest(part, Limits::life));
  }
}

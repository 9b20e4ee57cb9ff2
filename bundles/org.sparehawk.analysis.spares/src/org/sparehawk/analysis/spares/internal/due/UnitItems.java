package org.sparehawk.analysis.spares.internal.due;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Interval;
import org.sparehawk.reliability.internal.schedule.Remaining;

/** Works out where the life limits and replacement ages of one aircraft's units stand. */
final class UnitItems {
  private final Logbook log;
  private final List<Removal> removals;

  /** The removals are those of this aircraft. */
  UnitItems(Logbook log, List<Removal> removals) {
    this.log = log;
    this.removals = removals;
  }

  /**
   * An item for each limited unit, and one for the positions of a part that have no unit on record.
   */
  List<Item> all(Map<Part, Long> limited) {
    List<Item> items = new ArrayList<>();
    limited.forEach((part, positions) -> {
      List<InstalledUnit> units = units(part);
      for (InstalledUnit unit : units) {
        String name =
            part.getPartNumber()
                + Optional.ofNullable(unit.getSerialNumber())
                    .or(() -> Optional.ofNullable(unit.getPosition()))
                    .map(which -> " " + which)
                    .orElse("");
        Remaining remaining = remaining(unit);
        Optional<String> note =
            Optional.of(remaining.unknown())
                .filter(clocks -> !clocks.isEmpty())
                .map(clocks -> "The unit's " + Limits.words(clocks) + " since new are not known");
        items.add(item(part, name, remaining, isLifeLimitFirst(unit), 1, note));
      }
      long open = positions - units.size();
      if (open > 0) {
        Remaining unknown = Remaining.of(Limits.age(part), Map.of(), Optional.empty(), log.day);
        Optional<Removal> changed =
            removals.stream()
                .filter(removal ->
                    log.aircraft.getUnits().stream()
                        .anyMatch(unit -> unit.getPart() == part && takesOff(removal, unit)))
                .findFirst();
        String note =
            "No unit is on record for %s of %s".formatted(open, Words.count(positions, "position"))
                + changed
                    .map(removal ->
                        "; %s was removed on %s"
                            .formatted(removal.getSerialNumber(), removal.getDate()))
                    .orElse("");
        items.add(
            item(
                part,
                part.getPartNumber(),
                unknown,
                !Limits.life(part).isEmpty(),
                open,
                Optional.of(note)));
      }
    });
    return items;
  }

  List<InstalledUnit> units(Part part) {
    return log.aircraft.getUnits().stream()
        .filter(unit -> unit.getPart() == part && isFitted(unit))
        .toList();
  }

  Map<InstalledUnit, Double> ages() {
    Map<InstalledUnit, Double> ages = new LinkedHashMap<>();
    log.aircraft.getUnits().stream()
        .filter(this::isFitted)
        .forEach(unit -> ages.put(unit, hours(unit)));
    return ages;
  }

  /** As listed, if the flying since then is not known. */
  double hours(InstalledUnit unit) {
    return age(unit, Clock.HOURS).orElse(unit.getAgeHours());
  }

  /** A unit that was removed after the ages were read is no longer there. */
  private boolean isFitted(InstalledUnit unit) {
    return removals.stream().noneMatch(removal -> takesOff(removal, unit));
  }

  private boolean takesOff(Removal removal, InstalledUnit unit) {
    return removal.getDate().isAfter(log.unitsRead())
        && !removal.getDate().isAfter(log.day)
        && unit.getSerialNumber() != null
        && Scope.key(removal.getSerialNumber()).equals(Scope.key(unit.getSerialNumber()))
        && Scope.key(removal.getPartNumber()).equals(Scope.key(unit.getPart().getPartNumber()));
  }

  private Optional<Double> age(InstalledUnit unit, Clock clock) {
    return Optional.ofNullable(
            clock == Clock.HOURS ? Double.valueOf(unit.getAgeHours()) : unit.getAgeCycles())
        .flatMap(
            age -> log.flownSince(log.unitsRead(), clock).map(flown -> Math.max(0, age + flown)));
  }

  /** A replacement age is the operator's choice, so only a life limit makes a removal mandatory. */
  private boolean isLifeLimitFirst(InstalledUnit unit) {
    Interval limit = Limits.life(unit.getPart());
    Remaining life = remaining(unit, limit);
    Remaining first = remaining(unit);
    return !limit.isEmpty()
        && (life.isPassed()
            || !first.isPassed() && life.days(log.pace).equals(first.days(log.pace)));
  }

  Remaining remaining(InstalledUnit unit) {
    return remaining(unit, Limits.age(unit.getPart()));
  }

  private Remaining remaining(InstalledUnit unit, Interval limit) {
    Map<Clock, Double> used = new EnumMap<>(Clock.class);
    Stream.of(Clock.HOURS, Clock.CYCLES)
        .forEach(clock -> age(unit, clock).ifPresent(age -> used.put(clock, age)));
    return Remaining.of(limit, used, Optional.ofNullable(unit.getMade()), log.day);
  }

  private static Item item(
      Part part,
      String name,
      Remaining remaining,
      boolean mandatory,
      long times,
      Optional<String> note) {
    return new Item(
        part,
        name,
        Limits.age(part),
        remaining,
        Interval.NONE,
        mandatory,
        Optional.empty(),
        times,
        note);
  }
}

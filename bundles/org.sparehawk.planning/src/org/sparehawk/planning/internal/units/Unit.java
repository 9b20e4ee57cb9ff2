package org.sparehawk.planning.internal.units;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.planning.internal.Evidence;
import org.sparehawk.planning.internal.structure.PartFamilies;
import org.sparehawk.reliability.internal.schedule.Clock;

/** One physical part, while the ledger is replayed. */
final class Unit {
  final Family family;
  final Ageing hours = new Ageing(Clock.HOURS);
  final Ageing cycles = new Ageing(Clock.CYCLES);
  final List<Unit> contents = new ArrayList<>();

  String partNumber;
  String serial;
  String position = "";
  @Nullable Unit parent;
  @Nullable Airframe airframe;
  @Nullable LocalDate made;
  @Nullable LocalDate installed;
  UnitState.@Nullable Doubt doubt;

  /** The entry that last placed it or took it off. */
  Entry last;

  /** Whether any record has said where it was. One that is only named as a parent has none. */
  boolean isTraced;

  /** Whether it came when the assemblies that could hold it were full. */
  boolean isInNoAssembly;

  /** A removal from an aircraft on which the ledger did not have it. */
  @Nullable Entry strayRemoval;

  /** The aircraft on which another took its place, while no removal has been recorded. */
  @Nullable Airframe replacedOn;

  /** The day at whose end its ages held. */
  private LocalDate read;

  /** The aircraft that it last left, and the day. */
  private @Nullable Airframe leftFrom;

  private LocalDate leftOn = LocalDate.MIN;

  Unit(Family family, String partNumber, String serial, Entry first) {
    this.family = family;
    this.partNumber = partNumber;
    this.serial = serial;
    last = first;
    read = first.day();
  }

  Ageing ageing(Clock clock) {
    return clock == Clock.HOURS ? hours : cycles;
  }

  boolean isAt(String place) {
    return !place.isEmpty() && position.equalsIgnoreCase(place);
  }

  /** Does something with the unit, and then with all that is within it. */
  void withContents(Consumer<Unit> action) {
    action.accept(this);
    for (int i = 0; i < contents.size(); i++) {
      contents.get(i).withContents(action);
    }
  }

  boolean holds(Unit other) {
    for (Unit at = other; at != null; at = at.parent) {
      if (at == this) {
        return true;
      }
    }
    return false;
  }

  Unit outermost() {
    return parent instanceof Unit holder ? holder.outermost() : this;
  }

  /** The units of a family within it, at any level. */
  long count(Family inner) {
    return contents.stream().mapToLong(one -> one.family == inner ? 1 : one.count(inner)).sum();
  }

  void putInto(@Nullable Unit holder) {
    if (parent instanceof Unit old) {
      old.contents.remove(this);
    }
    parent = holder;
    isInNoAssembly = false;
    if (holder != null) {
      holder.contents.add(this);
    }
  }

  /** Brings its ages up to an entry. On the shelf they stand still. */
  void settle(Entry entry, boolean isSure) {
    if (airframe instanceof Airframe on) {
      hours.settle(on.log, read, entry, isSure);
      cycles.settle(on.log, read, entry, isSure);
    } else {
      hours.anchorAt(entry);
      cycles.anchorAt(entry);
    }
    read = entry.day();
  }

  /** Moves this unit alone, once its ages are settled. */
  void moveTo(@Nullable Airframe next, Entry entry) {
    if (airframe instanceof Airframe old && old != next) {
      Places places = old.places(family);
      places.units.remove(this);
      places.lastDeparture = entry.record();
      leftFrom = old;
      leftOn = entry.day();
    }
    if (next != null && next != airframe) {
      next.places(family).units.add(this);
    }
    airframe = next;
  }

  /** Whether it, or an assembly that holds it, came off an aircraft on a day. */
  boolean cameOff(Airframe from, LocalDate day) {
    return leftFrom == from && leftOn.equals(day)
        || parent instanceof Unit holder && holder.cameOff(from, day);
  }

  void weaken(Evidence evidence) {
    hours.weaken(evidence);
    cycles.weaken(evidence);
  }

  /** Whether its ages were last brought up to date before a day. */
  boolean isReadBefore(LocalDate day) {
    return read.isBefore(day);
  }

  /** Its own, or that of a unit that holds it. */
  Optional<UnitState.Doubt> doubt() {
    for (Unit at = this; at != null; at = at.parent) {
      if (at.doubt instanceof UnitState.Doubt found) {
        return Optional.of(found);
      }
    }
    return Optional.empty();
  }

  /** Whether it is in doubt for some other reason than that an assembly around it is. */
  boolean isInDoubtWithin(Unit assembly) {
    return this != assembly
        && (doubt != null || parent instanceof Unit holder && holder.isInDoubtWithin(assembly));
  }

  /** As it stands at the end of a day, which is no earlier than its last entry. */
  UnitState on(LocalDate day, PartFamilies catalogue) {
    return state(agesOn(day, hours), agesOn(day, cycles), catalogue);
  }

  private UnitState state(Ages inHours, Ages inCycles, PartFamilies catalogue) {
    return new UnitState(
        partNumber,
        catalogue.named(partNumber),
        serial,
        airframe instanceof Airframe on ? on.log.name() : "",
        position,
        parent instanceof Unit holder ? holder.serial : "",
        installed instanceof LocalDate since ? Optional.of(since) : Optional.empty(),
        made instanceof LocalDate since ? Optional.of(since) : Optional.empty(),
        inHours,
        inCycles,
        doubt(),
        last.record());
  }

  private Ages agesOn(LocalDate day, Ageing ageing) {
    return airframe instanceof Airframe on
        ? ageing.ages.plus(ageing.flown(on.log, read, day, null))
        : ageing.ages;
  }

  /** As it stood when its ages were last settled. */
  UnitState settled(PartFamilies catalogue) {
    return state(hours.ages, cycles.ages, catalogue);
  }
}

package org.sparehawk.planning.internal.units;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.Evidence;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.structure.Fitment;

/**
 * The units and aircraft of one replay of the ledger, and the steps that every entry is made of.
 */
final class Book {
  final FleetState state;
  private final Map<String, Family> byNumber = new HashMap<>();
  private final Map<String, Family> byLead = new HashMap<>();
  private final Map<String, Airframe> airframes = new HashMap<>();
  private final Map<Part, Fitment> assemblies = new HashMap<>();
  private final Predicate<Unit> watched;
  final List<Movement> movements = new ArrayList<>();

  /** The movements of the watched units are kept. */
  Book(FleetState state, Predicate<Unit> watched) {
    this.state = state;
    this.watched = watched;
  }

  Family family(String number) {
    Family family = byNumber.get(number);
    if (family == null) {
      Optional<Part> lead = state.families().named(number).map(state.families()::lead);
      family =
          byLead.computeIfAbsent(
              lead.map(Part::getPartNumber).orElse(Keys.of(number)), any -> new Family(lead));
      byNumber.put(number, family);
    }
    return family;
  }

  Collection<Family> families() {
    return byLead.values();
  }

  Airframe airframe(String key) {
    return airframes.computeIfAbsent(key, any -> new Airframe(state, key));
  }

  /** The units of a family that one assembly takes; 0 if the structure does not say. */
  long positions(Family assembly, Family inner) {
    return assembly.lead.stream()
        .flatMap(lead -> state.families().members(lead).stream())
        .map(member ->
            assemblies.computeIfAbsent(member, any -> new Fitment(member, state.families())))
        .flatMap(fitment -> inner.lead.map(fitment::of).stream())
        .mapToLong(Fitment.Positions::fitted)
        .max()
        .orElse(0);
  }

  /** The unit that an entry names by serial number, if the ledger has it. */
  @Nullable
  Unit named(Entry entry) {
    return entry.serial().isEmpty()
        ? null
        : family(entry.partNumber()).bySerial.get(Keys.of(entry.serial()));
  }

  Unit create(String partNumber, String serial, Entry entry) {
    Unit unit = new Unit(family(partNumber), partNumber, serial, entry);
    if (!serial.isEmpty()) {
      unit.family.bySerial.put(Keys.of(serial), unit);
    }
    return unit;
  }

  void tell(Unit unit, Movement.Kind kind, Entry entry) {
    if (watched.test(unit)) {
      movements.add(
          new Movement(entry.day(), kind, unit.settled(state.families()), entry.record()));
    }
  }

  void contradict(Note.Kind kind, Entry entry, EObject other) {
    state.note(Note.between(kind, entry.name(), other, entry.record()));
  }

  static void doubt(Unit unit, Entry entry, boolean isDisputed) {
    if (unit.doubt == null || isDisputed) {
      unit.doubt = new UnitState.Doubt(isDisputed, entry.record());
    }
  }

  /** Takes off a unit that may have left its place, if it turns up elsewhere or is installed. */
  boolean hasLeft(Unit unit, @Nullable Airframe found, boolean isInstalled, Entry entry) {
    boolean left =
        (unit.airframe != found || isInstalled)
            && unit.doubt().filter(doubt -> !doubt.isDisputed()).isPresent();
    if (left) {
      takeOff(unit, entry, Movement.Kind.REPLACED);
    }
    return left;
  }

  /** Takes a unit out of its place, with all that is in it. */
  void takeOff(Unit unit, Entry entry, Movement.Kind kind) {
    boolean removed = kind == Movement.Kind.REMOVED;
    Airframe from = unit.airframe;
    Optional<UnitState.Doubt> doubt = unit.doubt();
    // A removal from the place that was in doubt shows that the unit was there after all. One that
    // names no aircraft may have been made in the shop, long after its assembly left.
    boolean wasThere = removed && (from == null || !entry.aircraft().isEmpty());
    Evidence evidence =
        doubt.isEmpty()
            ? Evidence.READING
            : doubt.get().isDisputed()
                ? Evidence.DISPUTED
                : wasThere ? Evidence.READING : Evidence.INCOMPLETE;
    unit.withContents(one -> {
      // What is in doubt within it may have left long before.
      Evidence own = one.isInDoubtWithin(unit) ? evidence.weaker(Evidence.INCOMPLETE) : evidence;
      if (own != Evidence.INCOMPLETE) {
        one.settle(entry, removed);
      }
      one.weaken(own);
      if (one == unit || from != null) {
        tell(one, one == unit ? kind : Movement.Kind.CARRIED_OFF, entry);
      }
      one.moveTo(null, entry);
    });
    unit.putInto(null);
    unit.doubt = null;
    unit.installed = null;
    unit.position = "";
    unit.last = entry;
    unit.isTraced = true;
    unit.replacedOn = removed ? null : from;
  }

  /**
   * What was built into a unit that no record had placed may have flown with it since. Only a new
   * unit, or one that is installed within a year, is taken to have waited on the shelf.
   */
  static void trace(Unit unit, Entry entry) {
    boolean installed = entry.kind() == Entry.Kind.INSTALLATION;
    boolean isNew =
        entry.hours().sinceNew() instanceof Double hours && hours == 0
            || entry.cycles().sinceNew() instanceof Double cycles && cycles == 0;
    if (!unit.isTraced && !(installed && isNew)) {
      LocalDate shelved = installed ? entry.day().minusYears(1) : entry.day();
      unit.withContents(
          one -> one.weaken(one.isReadBefore(shelved) ? Evidence.INCOMPLETE : Evidence.READING));
    }
    unit.isTraced = true;
  }
}

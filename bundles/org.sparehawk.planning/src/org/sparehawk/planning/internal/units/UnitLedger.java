package org.sparehawk.planning.internal.units;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.Evidence;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.reliability.Progress;

/**
 * Where each unit is on the day, and its ages. Installations, listed ages and removals form one
 * ledger. A unit within another goes where that one goes, and does not age on the shelf.
 */
public final class UnitLedger {
  private final FleetState state;
  private final Optional<Predicate<String>> only;
  private Optional<Book> book = Optional.empty();
  private final Map<Aircraft, List<UnitState>> fitted = new HashMap<>();

  public UnitLedger(FleetState state) {
    this(state, Optional.empty());
  }

  private UnitLedger(FleetState state, Optional<Predicate<String>> only) {
    this.state = state;
    this.only = only;
  }

  /**
   * A ledger that answers only for some part numbers, and reads no more records than those need.
   *
   * @param numbers must take all the numbers of a family, or none
   */
  public UnitLedger limitedTo(Predicate<String> numbers) {
    return new UnitLedger(state, Optional.of(numbers));
  }

  /** Whether any record places a unit. Removals alone do not. */
  public boolean isEmpty() {
    return state.history().getInstallations().isEmpty()
        && state.model().getAircraft().stream().allMatch(aircraft -> aircraft.getUnits().isEmpty());
  }

  /** Reads the records now, with progress; otherwise the first question does. */
  public UnitLedger read(Progress progress) {
    book(progress);
    return this;
  }

  private Book book(Progress progress) {
    if (book.isEmpty()) {
      book =
          Optional.of(
              isEmpty()
                  ? new Book(state, any -> false)
                  : new Replay(state, only, any -> false).run(progress));
    }
    return book.get();
  }

  private Airframe airframe(Aircraft aircraft) {
    return book(Progress.NONE).airframe(Keys.of(aircraft.getRegistration()));
  }

  private Places places(Aircraft aircraft, Part part) {
    return airframe(aircraft).places(book(Progress.NONE).family(part.getPartNumber()));
  }

  /** The units on an aircraft, with those that may have left it. */
  public List<UnitState> on(Aircraft aircraft) {
    return fitted.computeIfAbsent(
        aircraft,
        any ->
            airframe(aircraft).all().stream()
                .flatMap(places -> states(places).stream())
                .filter(unit -> !unit.partNumber().isEmpty())
                .toList());
  }

  /** Those of a part's family. A position without one is not known. */
  public List<UnitState> on(Aircraft aircraft, Part part) {
    return states(places(aircraft, part));
  }

  /** The same by an aircraft's key and a part number, neither of which need be listed. */
  public List<UnitState> on(String aircraft, String partNumber) {
    Book read = book(Progress.NONE);
    return states(read.airframe(aircraft).places(read.family(partNumber)));
  }

  private List<UnitState> states(Places places) {
    List<UnitState> units =
        places.units.stream()
            .sorted(
                Comparator.<Unit, String>comparing(unit -> unit.position)
                    .thenComparing(unit -> unit.serial))
            .map(unit -> unit.on(state.day(), state.families()))
            .toList();
    if (units.stream()
        .anyMatch(unit ->
            unit.hours().sinceNew().evidence() == Evidence.PLANNED
                || unit.cycles().sinceNew().evidence() == Evidence.PLANNED)) {
      state.note(Note.of(Note.Kind.PLANNED_FLYING, places.airframe.log.name()));
    }
    return units;
  }

  /** The record with which a unit of a part's family last left an aircraft. */
  public Optional<EObject> lastDeparture(Aircraft aircraft, Part part) {
    return places(aircraft, part).lastDeparture instanceof EObject record
        ? Optional.of(record)
        : Optional.empty();
  }

  /** The units that have a serial number, wherever they are. Different parts may share one. */
  public List<UnitState> withSerial(String serial) {
    return book(Progress.NONE).families().stream()
        .flatMap(family -> Stream.ofNullable(family.bySerial.get(Keys.of(serial))))
        .map(unit -> unit.on(state.day(), state.families()))
        .sorted(Comparator.comparing(UnitState::partNumber))
        .toList();
  }

  /** All that happened up to the day to the units with a serial number, in order. */
  public List<Movement> history(String serial, Progress progress) {
    return replay(unit -> unit.serial.equalsIgnoreCase(serial.strip()), progress);
  }

  /** All that happened up to the day to the units of some parts, given by their leads. */
  public List<Movement> history(Predicate<Part> leads, Progress progress) {
    return replay(unit -> unit.family.lead.filter(leads).isPresent(), progress);
  }

  /** The same for all that the ledger answers for, which the catalogue need not list. */
  public List<Movement> history(Progress progress) {
    return replay(unit -> only.isEmpty() || only.get().test(unit.partNumber), progress);
  }

  private List<Movement> replay(Predicate<Unit> watched, Progress progress) {
    book = Optional.of(new Replay(state, only, watched).run(progress));
    return List.copyOf(book.get().movements);
  }
}

package org.sparehawk.planning.internal.lives;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.planning.internal.Amount;
import org.sparehawk.planning.internal.Evidence;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.lives.Stay.End;
import org.sparehawk.planning.internal.structure.Fitment;
import org.sparehawk.planning.internal.structure.PartFamilies;
import org.sparehawk.planning.internal.units.Movement;
import org.sparehawk.planning.internal.units.UnitLedger;
import org.sparehawk.planning.internal.units.UnitState;
import org.sparehawk.reliability.Progress;

/** What the removals and the ledger say of the units of one part, or of one family of parts. */
public final class PartRecords {
  /**
   * The order of the rows must not decide anything. Without dates the longest stays come first, as
   * they must be placed first for all to fit.
   */
  private static final Comparator<Stay> ORDER =
      Comparator.<Stay, LocalDate>comparing(stay -> stay.day().orElse(LocalDate.MIN))
          .thenComparing(stay -> stay.end() == End.REMOVED_IN_THE_SHOP)
          .thenComparingDouble(stay -> -stay.stated())
          .thenComparing(Stay::aircraft)
          .thenComparing(Stay::position)
          .thenComparing(Stay::serial);

  private static final Set<Note.Kind> DISPUTES =
      EnumSet.of(
          Note.Kind.UNIT_IN_TWO_PLACES,
          Note.Kind.REMOVED_BEFORE_INSTALLED,
          Note.Kind.OTHER_UNIT_REMOVED);

  private final Observation observation;
  private final FleetState state;
  private final String number;
  private final List<Removal> removals;
  private final Map<AircraftType, Fitment.Positions> structure = new HashMap<>();
  private final Set<Part> enclosing = new HashSet<>();
  private final List<Stay> over = new ArrayList<>();
  private final Map<String, List<Stay>> flying = new HashMap<>();
  private final Set<String> names = new TreeSet<>();
  private final Set<String> carriers = new HashSet<>();

  /** By serial number, or else by the record that placed it, how each unit came to its aircraft. */
  private final Map<Object, UnitState> arrivals = new HashMap<>();

  private long seen = 1;

  private PartRecords(Observation observation, String number, List<Removal> removals) {
    this.observation = observation;
    this.number = number;
    this.removals = removals;
    state = observation.state();
    state
        .families()
        .named(number)
        .ifPresent(part -> {
          for (AircraftType type : state.model().getAircraftTypes()) {
            if (state.fitment(type).of(part).fitted() > 0) {
              structure.put(type, state.fitment(type).of(part));
              enclosing.addAll(state.fitment(type).enclosing(part));
            }
          }
        });
  }

  /**
   * Those of each part that has removals in the time watched, in the order of their numbers.
   *
   * @param wanted takes the key of a part number; one member of a family stands for all
   */
  public static List<PartRecords> of(
      Observation observation, Predicate<String> wanted, Progress progress) {
    FleetState state = observation.state();
    PartFamilies families = state.families();
    Map<String, String> leads = new HashMap<>();
    UnaryOperator<String> lead =
        own -> leads.computeIfAbsent(own, any -> Keys.of(families.leadNumber(own)));
    Map<String, List<Removal>> byLead =
        observation
            .removals()
            .collect(
                Collectors.groupingBy(
                    row -> lead.apply(row.getPartNumber()), TreeMap::new, Collectors.toList()));
    byLead
        .keySet()
        .removeIf(key ->
            !wanted.test(key)
                && families.named(key).stream()
                    .flatMap(part -> families.members(part).stream())
                    .noneMatch(part -> wanted.test(Keys.of(part.getPartNumber()))));
    UnitLedger ledger = state.ledger().limitedTo(own -> byLead.containsKey(lead.apply(own)));
    Map<String, List<Movement>> movements =
        ledger.isEmpty() || byLead.isEmpty()
            ? Map.of()
            : ledger.history(progress).stream()
                .collect(Collectors.groupingBy(one -> lead.apply(one.unit().partNumber())));
    Set<EObject> disputed =
        state.notes().stream()
            .filter(note -> DISPUTES.contains(note.kind()))
            .flatMap(note ->
                note.records().stream()
                    .skip(note.kind() == Note.Kind.REMOVED_BEFORE_INSTALLED ? 0 : 1))
            .collect(Collectors.toSet());
    List<PartRecords> all = new ArrayList<>();
    byLead.forEach((key, rows) -> {
      PartRecords part =
          new PartRecords(
              observation, families.leadNumber(rows.getFirst().getPartNumber().strip()), rows);
      part.read(movements.getOrDefault(key, List.of()), disputed, ledger);
      all.add(part);
    });
    return all;
  }

  private void read(List<Movement> movements, Set<EObject> disputed, UnitLedger ledger) {
    Set<EObject> booked = new HashSet<>();
    Map<List<String>, LocalDate> replaced = new HashMap<>();
    for (Movement movement : movements) {
      UnitState unit = movement.unit();
      Optional<LocalDate> day = Optional.of(movement.day());
      switch (movement.kind()) {
        case INSTALLED, CARRIED_ON -> arrivals.put(identity(unit), unit);
        case REMOVED -> {
          booked.add(movement.record());
          End end = unit.aircraft().isEmpty() ? End.REMOVED_IN_THE_SHOP : End.REMOVED;
          over.add(
              stay(
                  isDisputed(unit) || disputed.contains(movement.record()) ? End.DISPUTED : end,
                  day,
                  unit,
                  0,
                  movement.record()));
          arrivals.remove(identity(unit));
        }
        case REPLACED, CARRIED_OFF -> {
          // For a unit in doubt, the removal that raised the doubt ends the stay.
          if (unit.doubt().isEmpty() && !unit.aircraft().isEmpty() && !hasColdSpares()) {
            over.add(stay(isDisputed(unit) ? End.DISPUTED : End.LEFT, day, unit, 0, unit.record()));
            if (movement.kind() == Movement.Kind.REPLACED && !unit.serial().isEmpty()) {
              replaced.putIfAbsent(
                  List.of(Keys.of(unit.serial()), Keys.of(unit.aircraft())), movement.day());
            }
          }
          arrivals.remove(identity(unit));
        }
        case READ -> {}
      }
    }
    for (Removal row : removals) {
      if (!booked.contains(row)) {
        String aircraft = Keys.ofAircraft(row.getAircraft());
        String serial = Keys.of(row.getSerialNumber());
        Optional<LocalDate> day = Optional.ofNullable(row.getDate());
        boolean isLate =
            replaced.get(List.of(serial, aircraft)) instanceof LocalDate left
                && day.filter(left::isAfter).isEmpty();
        End end =
            disputed.contains(row) ? End.DISPUTED : isLate ? End.REMOVED_IN_THE_SHOP : End.REMOVED;
        over.add(
            new Stay(
                end,
                day,
                aircraft,
                serial,
                Keys.of(row.getPosition()),
                hours(row),
                Double.NaN,
                Double.NaN,
                Double.NaN,
                row));
      }
    }
    over.removeIf(stay -> stay.day().filter(day -> !observation.covers(day)).isPresent());
    over.sort(ORDER);
    if (state.overrides().type().isPresent()) {
      dropOtherTypes();
    }
    over.forEach(stay -> carriers.add(stay.aircraft()));
    if (!movements.isEmpty()) {
      observation.aircraft().values().forEach(aircraft -> readFlying(aircraft, ledger));
    }
    countNames();
  }

  /** A removal in the shop belongs to the type that its unit last left. */
  private void dropOtherTypes() {
    Set<String> left = new HashSet<>();
    List<Stay> kept = new ArrayList<>();
    for (Stay stay : over) {
      if (observation.includes(stay.aircraft())
          || stay.end() == End.REMOVED_IN_THE_SHOP && left.contains(stay.serial())) {
        kept.add(stay);
        left.add(stay.serial());
      } else {
        left.remove(stay.serial());
      }
    }
    over.clear();
    over.addAll(kept);
  }

  private void readFlying(WatchedAircraft aircraft, UnitLedger ledger) {
    List<UnitState> units = ledger.on(aircraft.name(), number);
    if (hasColdSpares()) {
      // No record tells when a spare was switched in; until a removal, the first units run.
      units =
          carriers.contains(aircraft.name())
              ? List.of()
              : units.stream().limit(positions(aircraft)).toList();
    }
    List<Stay> stays = new ArrayList<>();
    for (UnitState unit : units) {
      Optional<EObject> doubt = unit.doubt().map(UnitState.Doubt::record);
      End end =
          isDisputed(unit)
              ? End.DISPUTED_FLYING
              : doubt.isEmpty() ? End.FLYING : End.PERHAPS_FLYING;
      // One that may have left with its parent is of no known age; its position is worked out.
      if (end != End.PERHAPS_FLYING || doubt.get() instanceof Removal row && isOwn(row)) {
        stays.add(
            stay(end, Optional.empty(), unit, aircraft.unwatched(state.day()), unit.record()));
      }
    }
    flying.put(aircraft.name(), stays);
    seen = Math.max(seen, stays.size());
  }

  private boolean isOwn(Removal row) {
    return Keys.of(state.families().leadNumber(row.getPartNumber())).equals(Keys.of(number));
  }

  private void countNames() {
    Map<String, Set<String>> byAircraft = new HashMap<>();
    for (Stay stay : over) {
      if (!stay.position().isEmpty()) {
        byAircraft.computeIfAbsent(stay.aircraft(), any -> new HashSet<>()).add(stay.position());
        names.add(stay.position());
      }
    }
    byAircraft.values().forEach(own -> seen = Math.max(seen, own.size()));
  }

  private static Object identity(UnitState unit) {
    return unit.serial().isEmpty() ? unit.record() : Keys.of(unit.serial());
  }

  private static boolean isDisputed(UnitState unit) {
    return unit.doubt().filter(UnitState.Doubt::isDisputed).isPresent()
        || unit.hours().sinceRestored().evidence() == Evidence.DISPUTED;
  }

  private static double hours(Removal row) {
    return row.getHours() instanceof Double hours ? hours : Double.NaN;
  }

  private static double known(Amount amount) {
    return amount.isKnown() ? amount.value() : Double.NaN;
  }

  private Stay stay(
      End end, Optional<LocalDate> day, UnitState unit, double unwatched, EObject record) {
    // The ledger counts a unit's waiting as running.
    double less = hasColdSpares() && day.isPresent() ? Double.NaN : unwatched;
    double installed = known(unit.hours().sinceInstallation()) - less;
    return new Stay(
        end,
        day,
        Keys.of(unit.aircraft()),
        Keys.of(unit.serial()),
        Keys.of(unit.position()),
        day.isPresent() && end != End.LEFT && record instanceof Removal row
            ? hours(row)
            : Double.NaN,
        known(unit.hours().sinceRestored()) - less,
        installed,
        arrivals.get(identity(unit)) instanceof UnitState then
            ? installed - known(then.hours().sinceInstallation())
            : Double.NaN,
        record);
  }

  /** That of the family's lead. */
  public String number() {
    return number;
  }

  public List<Removal> removals() {
    return removals;
  }

  /** Whether no structure has the part, so that its positions are as many as the records show. */
  public boolean arePositionsGuessed() {
    return structure.isEmpty();
  }

  public boolean hasColdSpares() {
    return structure.values().stream().anyMatch(each -> each.running() < each.fitted());
  }

  /** Those in which a unit runs. */
  public long positions(WatchedAircraft aircraft) {
    long units = aircraft.type().map(structure::get).map(Fitment.Positions::running).orElse(0L);
    return units == 0 && (structure.isEmpty() || carriers.contains(aircraft.name())) ? seen : units;
  }

  /** Whether a name means one position: each engine may have its own "1", and spares take turns. */
  boolean areNamesUnique(WatchedAircraft aircraft) {
    return !hasColdSpares() && (enclosing.isEmpty() || names.size() >= positions(aircraft));
  }

  /** The positions that the records name, on any aircraft. */
  Set<String> names() {
    return names;
  }

  /** The leads of the assemblies that can hold the part. */
  Set<Part> enclosing() {
    return enclosing;
  }

  /** The stays that have ended, in order. */
  List<Stay> over() {
    return over;
  }

  List<Stay> flying(WatchedAircraft aircraft) {
    return flying.getOrDefault(aircraft.name(), List.of());
  }
}

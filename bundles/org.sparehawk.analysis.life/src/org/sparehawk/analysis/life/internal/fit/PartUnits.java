package org.sparehawk.analysis.life.internal.fit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.model.fleet.ShopOutcome;

/** The units of one part number: those removed, and those that still fly. */
final class PartUnits {
  /** What became of a unit, or how its age is known. */
  enum Kind {
    FAILED,
    SUSPENDED,
    LISTED,
    FITTED_AT_A_REMOVAL,
    NEVER_REMOVED
  }

  /** One life, watched from an entry age. */
  record Unit(
      Kind kind, String aircraft, String serial, String position, double hours, double entry) {}

  /** The share of a unit's hours by which they may differ from the aircraft's and still agree. */
  private static final double AGREEMENT = 0.05;

  /** Within a day, or without dates, the order of the rows must not decide anything. */
  private static final Comparator<Removal> ORDER =
      Comparator.<Removal, LocalDate>comparing(
              row -> Objects.requireNonNullElse(row.getDate(), LocalDate.MIN))
          .thenComparingDouble(PartUnits::hours)
          .thenComparing(row -> Scope.key(row.getPosition()))
          .thenComparing(row -> Scope.key(row.getSerialNumber()));

  private final FleetHours fleet;

  /** The positions that the removals name, on any aircraft. */
  private final Set<String> positionNames = new TreeSet<>();

  private final List<Unit> units = new ArrayList<>();
  private final Map<String, List<Removal>> byAircraft = new HashMap<>();

  /** The age, when the records began, of the first unit removed from each aircraft. */
  private final List<Double> startingAges = new ArrayList<>();

  private int originals;
  private int neverRemoved;
  private long unknownAges;

  /**
   * @param installed the listed units, by aircraft
   * @param positions the units that an aircraft of a name carries
   */
  PartUnits(
      FleetHours fleet,
      List<Removal> removals,
      Map<String, List<InstalledUnit>> installed,
      ToLongFunction<String> positions) {
    this.fleet = fleet;
    List<String> carriers =
        fleet.aircraft().keySet().stream().filter(name -> positions.applyAsLong(name) > 0).toList();
    int turn = 0;
    for (Removal removal : removals.stream().sorted(ORDER).toList()) {
      positionNames.add(Scope.key(removal.getPosition()));
      String name = FleetHours.aircraftOf(removal.getAircraft());
      name = name.isEmpty() && !carriers.isEmpty() ? carriers.get(turn++ % carriers.size()) : name;
      byAircraft.computeIfAbsent(name, any -> new ArrayList<>()).add(removal);
      if (removal.getHours() instanceof Double hours && hours > 0) {
        removed(removal, name, hours);
      }
    }
    positionNames.remove("");
    startingAges.sort(null);
    fleet
        .aircraft()
        .forEach((name, flying) ->
            flying(
                name,
                flying,
                installed.getOrDefault(name, List.of()),
                positions.applyAsLong(name)));
    unknownAges += fleet.aircraft().isEmpty() ? 1 : 0;
    joinUnrestoredLives(removals);
  }

  static boolean isFailure(Removal removal) {
    return !removal.isScheduled()
        && removal.getOutcome() != ShopOutcome.NO_FAULT_FOUND
        && removal.getOutcome() != ShopOutcome.INDUCED;
  }

  private static double hours(Removal removal) {
    return Objects.requireNonNullElse(removal.getHours(), 0.0);
  }

  private void removed(Removal removal, String name, double hours) {
    AircraftHours flying = fleet.aircraft().get(name);
    double entry = 0;
    if (flying != null) {
      double watched = fleet.watched(flying);
      double atStart = hours - (watched - after(flying, removal));
      entry = entry(flying, hours, atStart);
      if (byAircraft.get(name).size() == 1 && Double.isFinite(atStart)) {
        startingAges.add(Math.max(0, atStart));
        originals +=
            Math.abs(atStart - before(flying)) <= flying.slack() + AGREEMENT * hours ? 1 : 0;
      }
    }
    units.add(
        new Unit(
            isFailure(removal) ? Kind.FAILED : Kind.SUSPENDED,
            name,
            Scope.key(removal.getSerialNumber()),
            Scope.key(removal.getPosition()),
            hours,
            entry));
  }

  /** The hours flown after the middle of a removal's day; NaN if they are not known. */
  private static double after(AircraftHours flying, Removal removal) {
    LocalDate day = removal.getDate();
    return day == null ? Double.NaN : (flying.since(day) + flying.since(day.plusDays(1))) / 2;
  }

  /** The airframe's hours when the records began; 0 if they are not known. */
  private double before(AircraftHours flying) {
    double before = flying.total() - fleet.watched(flying);
    return before > 0 ? before : 0;
  }

  /** A unit is watched from its age when the records began, if that is clearly above 0. */
  private double entry(AircraftHours flying, double hours, double atStart) {
    return fleet.start().isPresent() && atStart > flying.slack()
        ? Math.min(atStart, hours * (1 - 1e-9))
        : 0;
  }

  private void flying(
      String name, AircraftHours flying, List<InstalledUnit> listed, long positions) {
    double watched = fleet.watched(flying);
    Set<String> taken = new HashSet<>();
    List<Removal> removals = byAircraft.getOrDefault(name, List.of());
    LocalDate unread = fleet.readOn(name).plusDays(1);
    List<InstalledUnit> fitted = stillFitted(listed, removals, flying, unread);
    double later = flying.since(unread);
    for (InstalledUnit unit : fitted) {
      double hours = unit.getAgeHours() + (later > 0 ? later : 0);
      String position = Scope.key(unit.getPosition());
      taken.add(position);
      units.add(
          new Unit(
              Kind.LISTED,
              name,
              Scope.key(unit.getSerialNumber()),
              position,
              hours,
              entry(flying, hours, hours - watched)));
    }
    long open = positions - fitted.size();
    if (open > 0 && Double.isNaN(watched)) {
      unknownAges += open;
    } else if (open > 0
        && removals.stream().anyMatch(removal -> Double.isNaN(after(flying, removal)))) {
      byHoursLeft(name, watched, removals, (int) positions, open);
    } else {
      for (Removal removal : removals.reversed()) {
        String position = Scope.key(removal.getPosition());
        if (open > 0 && (position.isEmpty() || taken.add(position))) {
          units.add(
              new Unit(Kind.FITTED_AT_A_REMOVAL, name, "", position, after(flying, removal), 0));
          open--;
        }
      }
      Iterator<String> free =
          positionNames.stream()
              .filter(position -> positionNames.size() <= positions && !taken.contains(position))
              .iterator();
      for (; open > 0; open--) {
        double atStart =
            areOriginal() || fleet.start().isEmpty() ? before(flying) : typicalStartingAge(flying);
        units.add(
            new Unit(
                Kind.NEVER_REMOVED,
                name,
                "",
                free.hasNext() ? free.next() : "",
                atStart + watched,
                entry(flying, atStart + watched, atStart)));
      }
    }
  }

  /** The listed units, less those that a removal has taken off since their ages were read. */
  private static List<InstalledUnit> stillFitted(
      List<InstalledUnit> listed, List<Removal> removals, AircraftHours flying, LocalDate unread) {
    List<InstalledUnit> fitted = new ArrayList<>(listed);
    for (Removal removal : removals) {
      if (removal.getDate() != null && !removal.getDate().isBefore(unread)) {
        double flown = flying.since(unread) - after(flying, removal);
        double ageWhenRead = hours(removal) - (flown > 0 ? flown : 0);
        fitted.stream()
            .filter(unit -> isSame(unit, removal, ageWhenRead > -flying.slack()))
            .min(Comparator.comparingDouble(unit -> Math.abs(unit.getAgeHours() - ageWhenRead)))
            .ifPresent(fitted::remove);
      }
    }
    return fitted;
  }

  /** By serial number if both have one, else by position, and else as given. */
  private static boolean isSame(InstalledUnit unit, Removal removal, boolean otherwise) {
    return agree(unit.getSerialNumber(), removal.getSerialNumber())
        .or(() -> agree(unit.getPosition(), removal.getPosition()))
        .orElse(otherwise);
  }

  private static Optional<Boolean> agree(@Nullable String one, @Nullable String other) {
    return Scope.key(one).isEmpty() || Scope.key(other).isEmpty()
        ? Optional.empty()
        : Optional.of(Scope.key(one).equals(Scope.key(other)));
  }

  /** Without dates, a position's unit has the aircraft's hours less those of the units removed. */
  private void byHoursLeft(
      String name, double watched, List<Removal> removals, int positions, long open) {
    double[] used = new double[Math.min(positions, removals.size())];
    Map<String, Integer> places = new HashMap<>();
    // Undated ones rise in hours, and the longest must be placed first for all to fit.
    List<Removal> order = removals.getFirst().getDate() == null ? removals.reversed() : removals;
    for (Removal removal : order) {
      int leastUsed = 0;
      for (int i = 1; i < used.length; i++) {
        leastUsed = used[i] < used[leastUsed] ? i : leastUsed;
      }
      String position = Scope.key(removal.getPosition());
      int place = position.isEmpty() ? leastUsed : places.getOrDefault(position, leastUsed);
      places.put(position, place);
      used[place] += hours(removal);
    }
    for (int i = 0; i < open; i++) {
      Kind kind = i < used.length ? Kind.FITTED_AT_A_REMOVAL : Kind.NEVER_REMOVED;
      units.add(
          new Unit(kind, name, "", "", Math.max(0, watched - (i < used.length ? used[i] : 0)), 0));
    }
  }

  /**
   * Goes through the starting ages in golden-ratio steps, which cover them evenly at any length.
   */
  private double typicalStartingAge(AircraftHours flying) {
    double share = (0.5 + neverRemoved++ * (Math.sqrt(5) - 1) / 2) % 1;
    double age = startingAges.get((int) (share * startingAges.size()));
    return Double.isNaN(flying.total()) ? age : Math.min(age, before(flying));
  }

  /** A unit found to have no fault flies on unrestored, so its next record holds this one too. */
  private void joinUnrestoredLives(List<Removal> removals) {
    Set<List<Object>> unrestored =
        removals.stream()
            .filter(removal ->
                removal.getOutcome() == ShopOutcome.NO_FAULT_FOUND && removal.getHours() != null)
            .map(removal ->
                List.<Object>of(Scope.key(removal.getSerialNumber()), removal.getHours()))
            .collect(Collectors.toSet());
    Map<String, Integer> latest = new HashMap<>();
    for (int i = 0; i < units.size(); i++) {
      Unit unit = units.get(i);
      Integer index = unit.serial().isEmpty() ? null : latest.put(unit.serial(), i);
      Unit earlier = units.get(index == null ? i : index);
      if (index != null
          && unit.hours() >= earlier.hours()
          && unrestored.contains(List.<Object>of(unit.serial(), earlier.hours()))) {
        units.set(
            i,
            new Unit(
                unit.kind(),
                unit.aircraft(),
                unit.serial(),
                unit.position(),
                unit.hours(),
                earlier.entry()));
        units.set(index, new Unit(earlier.kind(), earlier.aircraft(), "", "", 0, 0));
      }
    }
    units.removeIf(unit -> unit.hours() == 0);
  }

  List<Unit> units() {
    return units;
  }

  /** Whether the first units removed were mostly as old as their aircraft. */
  boolean areOriginal() {
    return 2 * originals >= startingAges.size();
  }

  /** Whether units that were never removed had to be given the starting ages of others. */
  boolean hasBorrowedAges() {
    return neverRemoved > 0;
  }

  /** Whether some units that still fly could not be counted, for want of their aircraft's hours. */
  boolean missesSurvivors() {
    return unknownAges > 0;
  }

  /** Whether more than one in ten of them could not. */
  boolean missesManySurvivors() {
    return 9 * unknownAges
        > units.stream()
            .filter(unit -> unit.kind() != Kind.FAILED && unit.kind() != Kind.SUSPENDED)
            .count();
  }
}

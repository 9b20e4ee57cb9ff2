package org.sparehawk.analysis.spares.internal.due;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.History;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.LastDone;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.model.fleet.Utilisation;
import org.sparehawk.reliability.internal.schedule.Pace;

/** The day from which work is planned, and the plan of each aircraft from that day. */
public final class FleetPlan {
  public static final Setting<LocalDate> AS_OF =
      Setting.date("as-of", "Due as of")
          .withHelp("By default the last day for which the model has an aircraft's hours or work.");
  public static final Setting<Double> PULL_FORWARD =
      Setting.number("pull-forward", "Most of an interval lost to a check", 0, 50)
          .withUnit("%")
          .withDefault("15")
          .withHelp(
              "A task that has no check of its own joins an earlier one if it loses no more.");

  final LocalDate day;

  private final Map<String, NavigableMap<YearMonth, Utilisation>> months = new HashMap<>();
  private final Map<String, List<Removal>> removals = new HashMap<>();
  private final Map<AircraftType, Map<Part, Long>> limited = new HashMap<>();
  private final Pace given;
  private final double mostLost;

  /** The pace given takes the place of the model's, as far as it goes. */
  public FleetPlan(FleetModel model, Result.Builder result, Pace given) {
    this.given = given;
    mostLost = result.use(PULL_FORWARD) / 100;
    History history =
        Objects.requireNonNullElseGet(model.getHistory(), FleetFactory.eINSTANCE::createHistory);
    history.getUtilisation().stream()
        .filter(row -> row.getMonth() != null)
        .forEach(row ->
            months
                .computeIfAbsent(Scope.key(row.getAircraft()), key -> new TreeMap<>())
                .putIfAbsent(row.getMonth(), row));
    day = result.find(AS_OF).orElseGet(() -> usualDay(model, result));
    LocalDate oldest =
        model.getAircraft().stream()
            .map(Aircraft::getAsOf)
            .filter(Objects::nonNull)
            .min(Comparator.naturalOrder())
            .orElse(day);
    history.getRemovals().stream()
        .filter(removal -> removal.getDate() != null && removal.getDate().isAfter(oldest))
        .forEach(removal ->
            removals
                .computeIfAbsent(Scope.key(removal.getAircraft()), key -> new ArrayList<>())
                .add(removal));
  }

  private static LocalDate usualDay(FleetModel model, Result.Builder result) {
    Optional<LocalDate> inModel =
        Scope.lastReading(model)
            .map(read -> lastWork(model).filter(read::isBefore).orElse(read))
            .or(() -> Optional.ofNullable(model.getDocumentControl().getIssueDate()));
    LocalDate usual = inModel.orElseGet(LocalDate::now);
    result.note(
        AS_OF, usual.toString(), inModel.isPresent() ? Result.Source.MODEL : Result.Source.DEFAULT);
    return usual;
  }

  /** Work is recorded before its month's utilisation is. A record in the future is a slip. */
  private static Optional<LocalDate> lastWork(FleetModel model) {
    LocalDate today = LocalDate.now();
    return model.getAircraft().stream()
        .flatMap(aircraft -> aircraft.getLastDone().stream())
        .map(LastDone::getDate)
        .filter(done -> done != null && !done.isAfter(today))
        .max(Comparator.naturalOrder());
  }

  /** The listed units that an aircraft still has on the day, with their flight hours by then. */
  public Map<InstalledUnit, Double> ages(Aircraft aircraft) {
    return of(aircraft).units.ages();
  }

  AircraftPlan of(Aircraft aircraft) {
    String key = Scope.key(aircraft.getRegistration());
    Logbook log = new Logbook(aircraft, months.getOrDefault(key, new TreeMap<>()), day, given);
    return new AircraftPlan(
        log,
        removals.getOrDefault(key, List.of()),
        limited.computeIfAbsent(aircraft.getType(), FleetPlan::limitedParts),
        mostLost);
  }

  /** The parts of a type that have a life limit or a replacement age, with their positions. */
  static Map<Part, Long> limitedParts(AircraftType type) {
    Map<Part, Long> parts = new LinkedHashMap<>();
    Structure.below(List.of(type))
        .quantities()
        .forEach((assembly, units) -> {
          if (assembly instanceof Part part && Limits.hasAgeLimit(part)) {
            parts.put(part, units);
          }
        });
    return parts;
  }

  boolean isInService(Aircraft aircraft) {
    return aircraft.getWithdrawn() == null || aircraft.getWithdrawn().isAfter(day);
  }
}

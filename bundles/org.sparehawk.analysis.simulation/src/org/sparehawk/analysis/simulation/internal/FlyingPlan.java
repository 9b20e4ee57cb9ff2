package org.sparehawk.analysis.simulation.internal;

import static org.sparehawk.analysis.simulation.internal.SimulateSettings.CATCH_UPS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.DAILY_CAP;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.HOURS_PER_DAY;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.LINE_CHECK;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.SHIFT;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.SORTIE;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.WAVES;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.WORKING_DAYS;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.fleet.Fleet;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Pace;
import org.sparehawk.simulation.internal.plan.Flying;

/**
 * The aircraft of a scenario, and how they fly.
 *
 * @param state the fleet at the scenario's size and flying
 * @param pace the planned flying of an average aircraft
 */
record FlyingPlan(FleetState state, Flying flying, List<Berth> berths, Pace pace) {
  private static final int MOST_AIRCRAFT = 100_000;

  /** Stands for no flying, so that calendar intervals can still be compared with others. */
  private static final double PARKED = 1e-6;

  /** An aircraft's place and flying, and its entry in the model if it has one. */
  record Berth(int site, Optional<Aircraft> listed, double hoursPerDay, Pace pace) {}

  /** The states are asked for by fleet size and yearly hours. */
  static FlyingPlan of(
      AircraftType type,
      BiFunction<Optional<Integer>, Optional<Double>, FleetState> states,
      Options options)
      throws InputException {
    if (Stream.of(WAVES, HOURS_PER_DAY, Scope.HOURS_PER_YEAR).filter(options::has).count() > 1) {
      throw Scope.refusal("give only one of --waves, --flight-hours-per-day and --hours-per-year");
    }
    Optional<Integer> size = options.find(Planning.FLEET);
    Optional<Double> sortie = options.find(SORTIE);
    Optional<Double> daily =
        options
            .find(HOURS_PER_DAY)
            .or(() -> options.find(Scope.HOURS_PER_YEAR).map(h -> h / Pace.DAYS_PER_YEAR));
    Optional<Flying> inWaves = Optional.empty();
    if (options.has(WAVES)) {
      sortie = sortie.or(() -> hoursACycle(states.apply(size, Optional.empty()), type));
      Flying.Waves waves = waves(options, sortie);
      int sorties = Math.min(waves.waves().size(), waves.dailyCap());
      daily = Optional.of(sorties * waves.sortieHours() * waves.workingDays() / 7);
      inWaves = Optional.of(waves);
    }
    FleetState state = states.apply(size, daily.map(hours -> hours * Pace.DAYS_PER_YEAR));
    List<Berth> berths = berths(state, type, daily, sortie);
    double yearly =
        Pace.DAYS_PER_YEAR * berths.stream().mapToDouble(Berth::hoursPerDay).average().orElse(0);
    if (yearly == 0) {
      throw Scope.refusal("there is no flying, so nothing can fail: the flight hours are 0");
    }
    Optional<Double> usual = sortie.or(() -> hoursACycle(state, type));
    return new FlyingPlan(
        state,
        inWaves.orElse(
            new Flying.Steady(usual.map(OptionalDouble::of).orElse(OptionalDouble.empty()))),
        berths,
        new Pace(Optional.of(yearly), usual.map(hours -> yearly / hours)));
  }

  static Optional<Double> hoursACycle(FleetState state, AircraftType type) {
    return state.fleet().pace(type).convert(1, Clock.CYCLES, Clock.HOURS);
  }

  private static Flying.Waves waves(Options options, Optional<Double> sortie)
      throws InputException {
    try {
      return new Flying.Waves(
          options.use(WAVES),
          options.find(CATCH_UPS).orElse(List.of()),
          sortie.orElseThrow(() -> Scope.refusal("sortie waves need --sortie-hours")),
          options.use(LINE_CHECK),
          options.find(DAILY_CAP).orElse(Integer.MAX_VALUE),
          options.use(SHIFT),
          options.use(WORKING_DAYS));
    } catch (IllegalArgumentException e) {
      throw Scope.refusal(e.getMessage() + "; see --waves, --sortie-hours and --shift-hours");
    }
  }

  /** Where a base has fewer places than listed aircraft, the first of them take those. */
  private static List<Berth> berths(
      FleetState state, AircraftType type, Optional<Double> daily, Optional<Double> sortie)
      throws InputException {
    Fleet fleet = state.fleet().of(type);
    int size =
        fleet.count().orElseThrow(() -> Scope.refusal("the fleet size is not known; give --fleet"));
    if (size > MOST_AIRCRAFT) {
      throw Scope.refusal("at most 100,000 aircraft can be simulated");
    }
    Set<Aircraft> unplaced = new LinkedHashSet<>(state.fleet().listed(type));
    fleet.groups().forEach(group -> group.aircraft().ifPresent(unplaced::remove));
    List<Berth> berths = new ArrayList<>();
    for (Fleet.Group group : fleet.groups()) {
      double planned =
          group
              .flying()
              .perYear(Clock.HOURS)
              .orElseThrow(() ->
                  Scope.refusal(
                      "there is no flying programme; give --flight-hours-per-day, --waves, or the aircraft type's flight hours a year"));
      double hours = Math.max(PARKED, planned);
      Pace pace =
          new Pace(
              Optional.of(hours),
              sortie
                  .map(each -> hours / each)
                  .or(() ->
                      group
                          .flying()
                          .perYear(Clock.CYCLES)
                          .map(cycles -> Math.max(PARKED, cycles))));
      for (int i = 0; i < group.count(); i++) {
        Optional<Aircraft> listed =
            group
                .aircraft()
                .or(() ->
                    unplaced.stream()
                        .filter(one ->
                            one.getBase() == null
                                || state.sites().number(one.getBase()) == group.site())
                        .findFirst());
        listed.ifPresent(unplaced::remove);
        berths.add(
            new Berth(group.site(), listed, daily.orElse(planned / Pace.DAYS_PER_YEAR), pace));
      }
    }
    return berths;
  }

  List<String> names() {
    return IntStream.range(0, berths.size())
        .mapToObj(i -> berths.get(i).listed.map(Aircraft::getRegistration).orElse("#" + (i + 1)))
        .toList();
  }

  int aircraftAt(int site) {
    return (int) berths.stream().filter(berth -> berth.site == site).count();
  }
}

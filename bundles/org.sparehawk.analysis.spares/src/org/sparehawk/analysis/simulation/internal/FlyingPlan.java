package org.sparehawk.analysis.simulation.internal;

import static org.sparehawk.analysis.simulation.internal.SimulateSettings.CATCH_UPS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.DAILY_CAP;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.HOURS_PER_DAY;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.LINE_CHECK;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.SHIFT;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.SORTIE;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.WAVES;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.WORKING_DAYS;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.spares.internal.due.PartDemand;
import org.sparehawk.analysis.spares.internal.network.ProvisionSettings;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Pace;
import org.sparehawk.simulation.internal.plan.Flying;
import org.sparehawk.simulation.internal.plan.Tail;

/**
 * The aircraft of a scenario, and how they fly.
 *
 * @param names one for each aircraft
 * @param pace the planned flying of an average aircraft
 */
record FlyingPlan(Flying flying, List<Tail> tails, List<String> names, Pace pace) {
  private static final int MOST_AIRCRAFT = 100_000;

  /** An aircraft's place, and its entry in the model if it has one. */
  private record Berth(int site, Optional<Aircraft> listed) {}

  /** The units of listed aircraft are left out, since the parts are not yet known. */
  static FlyingPlan of(Bases bases, Options options) throws InputException {
    Pace ofType = PartDemand.pace(bases.type);
    Optional<Double> sortie =
        options.find(SORTIE).or(() -> ofType.convert(1, Clock.CYCLES, Clock.HOURS));
    Flying flying =
        new Flying.Steady(sortie.map(OptionalDouble::of).orElse(OptionalDouble.empty()));
    Optional<Double> daily =
        options
            .find(HOURS_PER_DAY)
            .or(() -> options.find(Scope.HOURS_PER_YEAR).map(h -> h / Pace.DAYS_PER_YEAR));
    if (Stream.of(WAVES, HOURS_PER_DAY, Scope.HOURS_PER_YEAR).filter(options::has).count() > 1) {
      throw Scope.refusal("give only one of --waves, --flight-hours-per-day and --hours-per-year");
    }
    if (options.has(WAVES)) {
      Flying.Waves waves = waves(options, sortie);
      int sorties = Math.min(waves.waves().size(), waves.dailyCap());
      daily = Optional.of(sorties * waves.sortieHours() * waves.workingDays() / 7);
      flying = waves;
    }
    List<Tail> tails = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Berth berth : berths(bases, options)) {
      double hours = daily.isPresent() ? daily.get() : hoursPerDay(bases, berth);
      tails.add(Tail.fresh(berth.site, hours));
      names.add(berth.listed.map(Aircraft::getRegistration).orElse("#" + tails.size()));
    }
    double yearly =
        Pace.DAYS_PER_YEAR * tails.stream().mapToDouble(Tail::hoursPerDay).average().orElse(0);
    if (yearly == 0) {
      throw Scope.refusal("there is no flying, so nothing can fail: the flight hours are 0");
    }
    return new FlyingPlan(
        flying, tails, names, new Pace(Optional.of(yearly), sortie.map(hours -> yearly / hours)));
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

  private static double hoursPerDay(Bases bases, Berth berth) throws InputException {
    return berth
            .listed
            .map(Aircraft::getFlightHoursPerYear)
            .or(() -> bases.hoursPerYear(berth.site))
            .orElseThrow(() ->
                Scope.refusal(
                    "there is no flying programme; give --flight-hours-per-day, --waves, or the aircraft type's flight hours a year"))
        / Pace.DAYS_PER_YEAR;
  }

  /** Listed aircraft stand at their own bases; those that name none fill the places left. */
  private static List<Berth> berths(Bases bases, Options options) throws InputException {
    int size = options.find(ProvisionSettings.FLEET).orElse(bases.fleet());
    if (size > MOST_AIRCRAFT) {
      throw Scope.refusal("at most 100,000 aircraft can be simulated");
    }
    int[] counts = bases.shareOut(size);
    Map<Integer, Deque<Aircraft>> bySite = new HashMap<>();
    for (Aircraft aircraft : bases.listed) {
      int site = aircraft.getBase() == null ? -1 : bases.rules.number(aircraft.getBase());
      bySite.computeIfAbsent(site, any -> new ArrayDeque<>()).add(aircraft);
    }
    List<Berth> berths = new ArrayList<>();
    for (int site = 0; site < counts.length; site++) {
      for (int i = 0; i < counts[site]; i++) {
        Optional<Aircraft> own = Optional.ofNullable(bySite.get(site)).map(Deque::poll);
        berths.add(
            new Berth(site, own.or(() -> Optional.ofNullable(bySite.get(-1)).map(Deque::poll))));
      }
    }
    return berths;
  }

  /** The aircraft with the hours, days in service and units that the model lists for them. */
  List<Tail> asListed(Bases bases, Map<Part, Integer> items) {
    Map<String, Aircraft> byName = new HashMap<>();
    bases.listed.forEach(aircraft -> byName.put(aircraft.getRegistration(), aircraft));
    return IntStream.range(0, tails.size())
        .mapToObj(i ->
            Optional.ofNullable(byName.get(names.get(i)))
                .map(aircraft -> aged(tails.get(i), aircraft, items))
                .orElse(tails.get(i)))
        .toList();
  }

  private static Tail aged(Tail tail, Aircraft aircraft, Map<Part, Integer> items) {
    Map<Integer, List<Double>> ages = new HashMap<>();
    for (InstalledUnit unit : aircraft.getUnits()) {
      if (items.containsKey(unit.getPart())) {
        ages.computeIfAbsent(items.get(unit.getPart()), any -> new ArrayList<>())
            .add(unit.getAgeHours());
      }
    }
    boolean dated = aircraft.getInService() != null && aircraft.getAsOf() != null;
    long days = dated ? aircraft.getAsOf().toEpochDay() - aircraft.getInService().toEpochDay() : 0;
    double hours = Objects.requireNonNullElse(aircraft.getFlightHours(), 0.0);
    return new Tail(tail.station(), tail.hoursPerDay(), hours, Math.max(0, days), ages);
  }

  int aircraftAt(int site) {
    return (int) tails.stream().filter(tail -> tail.station() == site).count();
  }
}

package org.sparehawk.analysis.spares.internal.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.spares.internal.due.PartDemand;
import org.sparehawk.analysis.spares.internal.forecast.DemandRates;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.planning.internal.demand.Lives;

/**
 * A part's removals a year in the whole fleet: as stated, or else from its MTBUR or life, or else
 * the sum of its supply rows, or else forecast from its history. A life adopted from a fit comes
 * before the stated figure. Scheduled removals count once.
 */
public final class YearlyDemand {
  /**
   * One part's demand.
   *
   * @param discardedShare the part of it that life limits and tasks take out for good
   * @param scheduledShare the part of it that the maintenance programme causes
   * @param byFlying whether it is worked out from the flying hours
   */
  public record Figure(
      double perYear, double discardedShare, double scheduledShare, boolean byFlying) {}

  private final SupplyRules rules;
  private final Optional<Integer> fleet;
  private final Supplier<Optional<Double>> hours;
  private final PartDemand programme;
  private final DemandRates history;
  private final Map<Part, Optional<DemandRates.Rate>> forecasts = new HashMap<>();
  private final List<Part> asked = new ArrayList<>();
  private final List<Part> byLife = new ArrayList<>();
  private final List<Part> setAside = new ArrayList<>();

  /** The yearly flying per aircraft is noted in the result only if some part needs it. */
  public YearlyDemand(
      FleetModel model,
      AircraftType type,
      SupplyRules rules,
      Optional<Integer> fleet,
      Settings settings,
      Result.Builder result) {
    this.rules = rules;
    this.fleet = fleet;
    Optional<Double> inModel = meanHours(type, rules);
    hours = () -> result.find(Scope.HOURS_PER_YEAR, inModel);
    programme = new PartDemand(type, settings.find(Scope.HOURS_PER_YEAR).or(() -> inModel));
    history = DemandRates.of(model);
  }

  private static Optional<Double> meanHours(AircraftType type, SupplyRules rules) {
    Optional<Double> ofType = Optional.ofNullable(type.getFlightHoursPerYear());
    double sum = 0;
    boolean differs = false;
    for (int site = 0; site < rules.size(); site++) {
      Optional<Double> own = rules.site(site).map(Site::getFlightHoursPerYear);
      if (rules.aircraft(site) > 0) {
        differs |= own.isPresent();
        sum += rules.aircraft(site) * own.or(() -> ofType).orElse(Double.NaN);
      }
    }
    return differs
        ? Optional.of(sum / rules.fleet().orElseThrow()).filter(mean -> mean > 0)
        : ofType;
  }

  /**
   * Whether the part has a demand. A history or a task gives it one only if it also has a time to
   * come back in, since neither shows that it was meant to be provisioned.
   */
  public boolean has(Assembly assembly) {
    return assembly instanceof Part part
        && (hasFigure(part)
            || rules.hasTimes(part)
                && (forecast(part).isPresent()
                    || programme.affects(part) && part.getLines().isEmpty()));
  }

  private boolean hasFigure(Part part) {
    return part.getDemandPerYear() != null || Lives.hasLife(part) || ofRows(part).isPresent();
  }

  private Optional<Double> ofRows(Part part) {
    return IntStream.range(0, rules.size())
        .boxed()
        .flatMap(site -> rules.demand(part, site).stream())
        .reduce(Double::sum);
  }

  private Optional<DemandRates.Rate> forecast(Part part) {
    return forecasts.computeIfAbsent(
        part, key -> hasFigure(part) ? Optional.empty() : history.ofPart(part));
  }

  /** The demand that the part's row states for a site, or that its history there gives. */
  Optional<Double> at(Part part, int site) {
    return rules
        .demand(part, site)
        .or(() ->
            forecast(part)
                .flatMap(any -> rules.site(site))
                .flatMap(at -> history.at(part, at))
                .map(DemandRates.Rate::perYear));
  }

  /** As stated for the part, or else as forecast. */
  public Optional<Double> varianceToMean(Part part) {
    return Optional.ofNullable(part.getVarianceToMean())
        .or(() -> forecast(part).map(DemandRates.Rate::varianceToMean));
  }

  /**
   * The demand of a part that has one.
   *
   * @param fitted its units in one aircraft, at all levels
   */
  public Figure of(Part part, long fitted) throws InputException {
    asked.add(part);
    boolean adopted = Lives.hasAdoptedLife(part) && fleet.isPresent() && hours.get().isPresent();
    if (adopted && (part.getDemandPerYear() != null || part.getMtburHours() != null)) {
      setAside.add(part);
    }
    boolean rowsCoverFleet =
        IntStream.range(0, rules.size())
            .allMatch(site -> rules.aircraft(site) == 0 || rules.demand(part, site).isPresent());
    Optional<Double> stated =
        Optional.ofNullable(part.getDemandPerYear())
            .filter(any -> !adopted)
            .or(() -> ofRows(part).filter(any -> rowsCoverFleet || !Lives.hasLife(part)))
            .or(() -> forecast(part).map(DemandRates.Rate::perYear));
    if (stated.isPresent()
        && (!programme.affects(part) || fleet.isEmpty() || hours.get().isEmpty())) {
      return new Figure(stated.get(), 0, 0, false);
    }
    double flying = fleetHours(part);
    if (programme.affects(part)) {
      PartDemand.Rates own = programme.perFlightHour(part, fitted).times(flying);
      PartDemand.Rates rates = stated.map(own::within).orElse(own);
      double total = Math.max(rates.total(), Double.MIN_NORMAL);
      return new Figure(
          rates.total(), rates.discarded() / total, rates.scheduled() / total, stated.isEmpty());
    }
    Optional<Double> mtbur = Optional.ofNullable(part.getMtburHours()).filter(any -> !adopted);
    if (mtbur.isEmpty()) {
      byLife.add(part);
    }
    double between = mtbur.or(() -> Lives.meanLife(part)).orElseThrow();
    return new Figure(flying * fitted / between, 0, 0, true);
  }

  private double fleetHours(Part part) throws InputException {
    Optional<Double> each = hours.get();
    if (each.isEmpty() || fleet.isEmpty()) {
      String cause =
          "%s has no demand_per_year, and working it out needs %s"
              .formatted(
                  part.getPartNumber(),
                  each.isEmpty()
                      ? "the yearly flying; give --hours-per-year"
                      : "the fleet size; give --fleet");
      throw new InputException(List.of(Problem.error(part, Literals.PART__DEMAND_PER_YEAR, cause)));
    }
    return each.get() * fleet.get();
  }

  /** Says where the demands came from that were not simply stated. */
  public void explain(Result.Builder result) {
    Words.warn(
        result,
        "The demand of %s is taken from the mean life, at the steady rate that a fleet of mixed ages has.",
        byLife);
    List<Part> forecast = asked.stream().filter(part -> forecast(part).isPresent()).toList();
    Words.warn(
        result,
        "The demand of %s is a forecast from the monthly history, by the method that did best in a back-test.",
        forecast);
    Words.warn(
        result,
        "The history of %s has gaps and never a zero. If it lists only the months with demand, the"
            + " demand used is far too high: first run forecast with --missing zero and --adopt.",
        forecast.stream().filter(history::mayOmitZeros).toList());
    Words.warn(
        result,
        "The adopted life of %s takes the place of the demand_per_year or MTBUR that is also given.",
        setAside);
    PartData.noteSources(result, Stream.concat(byLife.stream(), setAside.stream()).toList());
    programme.explain(result, asked);
  }
}

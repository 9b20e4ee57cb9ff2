package org.sparehawk.analysis.simulation.internal;

import static org.sparehawk.analysis.simulation.internal.SimulateSettings.AGES;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.CAPACITY;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.CREWS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.DEMAND_GOES_ON;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.FITTING_DELAY;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.INSTANT_RENEWAL;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.RANDOM_DELIVERY;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.REPAIR_CREWS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.YOUNGER_DONORS;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.Overrides;
import org.sparehawk.planning.internal.fleet.Sites;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Interval;
import org.sparehawk.reliability.internal.schedule.Pace;
import org.sparehawk.simulation.internal.plan.Delivery;
import org.sparehawk.simulation.internal.plan.Flying;
import org.sparehawk.simulation.internal.plan.Item;
import org.sparehawk.simulation.internal.plan.Rules;
import org.sparehawk.simulation.internal.plan.Scenario;
import org.sparehawk.simulation.internal.plan.Station;
import org.sparehawk.simulation.internal.plan.StockPoint;
import org.sparehawk.simulation.internal.plan.Tail;
import org.sparehawk.simulation.internal.run.Simulator;

/** Builds the scenarios of a study from the model and their settings. */
final class ScenarioReader {
  /**
   * What the model's own fleet gives rise to, but a scenario does not meet or is warned of
   * otherwise.
   */
  private static final Set<Note.Kind> NOT_TOLD =
      EnumSet.of(
          Note.Kind.FLEET_SIZE_SET_ASIDE,
          Note.Kind.FLYING_SET_ASIDE,
          Note.Kind.FLEET_SHARED_AMONG_SITES,
          Note.Kind.DEMAND_NOT_SCALED,
          Note.Kind.DEMAND_FROM_LIFE,
          Note.Kind.LIMIT_NOT_IN_HOURS,
          Note.Kind.NO_DEMAND,
          Note.Kind.HISTORY_WITHOUT_TIMES);

  final Catalogue catalogue;

  /** How old things are at the start. */
  final String ages;

  private final FleetModel model;
  private final AircraftType type;
  private final Overrides asked;
  private final Map<Overrides, FleetState> states = new HashMap<>();
  private final FlyingPlan firstPlan;

  /**
   * Where the model gives no fleet size or flying, its demands are for those of the first scenario.
   */
  ScenarioReader(FleetModel model, Options first) throws InputException {
    this.model = model;
    Scope scope = new Scope(model, first.result);
    type = scope.singleType("a simulation");
    asked =
        new Overrides(
            first.find(Planning.AS_OF),
            Optional.of(type),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());
    firstPlan = FlyingPlan.of(type, this::state, first);
    Optional<Integer> size =
        firstPlan
            .state()
            .overrides()
            .fleetSize()
            .filter(any -> firstPlan.state().fleet().sizes(type).isEmpty());
    Optional<Double> hours =
        state(size, Optional.empty()).fleet().of(type).hours().filter(sum -> sum > 0).isPresent()
            ? Optional.empty()
            : firstPlan.pace().hoursPerYear();
    FleetState own =
        FleetState.of(model, asked.withFleetSize(size).withFlying(hours, Optional.empty()));
    catalogue = new Catalogue(own, type, scope, first);
    List<Aircraft> listed = own.fleet().listed(type);
    boolean listsUnits =
        !own.ledger().isEmpty()
            && listed.stream().anyMatch(aircraft -> !own.ledger().on(aircraft).isEmpty());
    ages = first.find(AGES).orElse(listsUnits ? "listed" : "mixed");
    if (!first.has(AGES)) {
      first.result.note(AGES, ages, listsUnits ? Result.Source.MODEL : Result.Source.DEFAULT);
    }
    if (!first.has(Planning.FLEET)) {
      Planning.fleetSize(firstPlan.state(), type, first.result);
    }
    if (firstPlan.state().overrides().hoursPerYear().isEmpty()) {
      Planning.hoursPerYear(firstPlan.state(), type, first.result);
    }
    if (!listed.isEmpty() && own.modelDay().isPresent()) {
      Planning.day(own, first.result);
    }
    if (model.getAircraftTypes().size() > 1) {
      first.result.warning(
          "The whole stock and all crews are counted for "
              + type.getName()
              + ", though other types may share them.");
    }
  }

  private FleetState state(Optional<Integer> size, Optional<Double> hours) {
    return states.computeIfAbsent(
        asked.withFleetSize(size).withFlying(hours, Optional.empty()),
        overrides -> FleetState.of(model, overrides));
  }

  Case read(Variation variation, Options options) throws InputException {
    FlyingPlan plan = FlyingPlan.of(type, this::state, options);
    if (catalogue.positions * plan.berths().size() > Simulator.MOST_POSITIONS) {
      throw Catalogue.tooLarge();
    }
    List<Tail> fleet = fleet(plan, options);
    List<Item> items = new ItemReader(catalogue, plan.pace(), options).read();
    boolean hasChecks = fleet.stream().anyMatch(tail -> !tail.programme().isEmpty());
    Scenario scenario =
        new Scenario(
            items,
            catalogue.structure,
            stations(plan, hasChecks, options),
            fleet,
            plan.flying(),
            rules(plan, items, options));
    warnOfUnlistedAges(scenario, options.result);
    SupplyAudit.check(scenario, catalogue, options.result);
    for (String name : options.unread()) {
      options.result.warning("Varying --" + name + " has no effect here.");
    }
    return new Case(variation, scenario, plan.names(), stockValue(items));
  }

  /** Tells the conflicts of the model and of the first scenario's fleet. To be called last. */
  void warn(Result.Builder result) {
    catalogue.state.supply().noteStockWithoutSite();
    catalogue.state.notes().stream()
        .filter(note -> !NOT_TOLD.contains(note.kind()))
        .forEach(firstPlan.state()::note);
    Planning.warn(firstPlan.state(), result);
  }

  private List<Tail> fleet(FlyingPlan plan, Options options) throws InputException {
    CheckReader checks = new CheckReader(catalogue, plan.flying(), options);
    Map<Pace, Map<Integer, Double>> limits = new HashMap<>();
    Set<Part> doubtful = new LinkedHashSet<>();
    List<Tail> fleet = new ArrayList<>();
    for (FlyingPlan.Berth berth : plan.berths()) {
      Optional<ListedStart> listed =
          berth
              .listed()
              .filter(any -> ages.equals("listed"))
              .map(aircraft -> new ListedStart(catalogue, aircraft, berth.pace()));
      fleet.add(
          new Tail(
              berth.site(),
              berth.hoursPerDay(),
              checks.read(berth, listed),
              limits.computeIfAbsent(berth.pace(), this::lifeLimits),
              listed.map(start -> start.ages(doubtful)).orElse(Map.of())));
    }
    checks.warn();
    Words.warn(
        options.result,
        "Some ages of the fitted units of %s are not known. They start at the least that the records allow, which overstates availability.",
        doubtful);
    return fleet;
  }

  /** Those that depend on the flying, as they are in cycles or months. */
  private Map<Integer, Double> lifeLimits(Pace pace) {
    Map<Integer, Double> limits = new HashMap<>();
    for (Part part : catalogue.programme.limitedParts().keySet()) {
      Interval limit = catalogue.lifeLimit(part);
      if (limit.cycles().isPresent() || limit.months().isPresent()) {
        catalogue
            .fitted(part)
            .ifPresent(
                item -> limit.on(Clock.HOURS, pace).ifPresent(hours -> limits.put(item, hours)));
      }
    }
    return Map.copyOf(limits);
  }

  private void warnOfUnlistedAges(Scenario scenario, Result.Builder result) {
    long listed =
        scenario.fleet().stream()
            .flatMap(tail -> tail.ages().entrySet().stream())
            .mapToLong(ofItem ->
                Math.min(ofItem.getValue().size(), catalogue.perAircraft(ofItem.getKey())))
            .sum();
    long all = catalogue.positions * scenario.fleet().size();
    if (ages.equals("listed") && listed < all) {
      result.warning(
          "Ages are listed for %s of %s; the others start as new. For the long run, choose mixed for --ages."
              .formatted(Figures.decimals(listed, 0), Words.count(all, "position")));
    }
    if (ages.equals("listed")) {
      Words.warn(
          result,
          "Some units of %s are not known, and may reach their limits far sooner than the new ones that stand for them.",
          catalogue.programme.limitedParts().keySet().stream()
              .filter(part ->
                  catalogue
                      .fitted(part)
                      .filter(item ->
                          scenario.fleet().stream()
                              .anyMatch(tail ->
                                  tail.ages().getOrDefault(item, List.of()).size()
                                      < catalogue.perAircraft(item)))
                      .isPresent())
              .toList());
    }
  }

  private List<Station> stations(FlyingPlan plan, boolean hasChecks, Options options)
      throws InputException {
    Sites sites = catalogue.sites;
    List<Station> stations = new ArrayList<>();
    for (int site = 0; site < sites.size(); site++) {
      Optional<Site> entry = sites.site(site);
      Station station =
          new Station(
              sites.parent(site),
              options.find(CREWS).or(() -> entry.map(Site::getCrews)).orElse(Station.UNLIMITED),
              options.find(REPAIR_CREWS).orElse(Station.UNLIMITED),
              options
                  .find(CAPACITY)
                  .or(() -> entry.map(Site::getRepairCapacity))
                  .orElse(Station.UNLIMITED));
      if (plan.aircraftAt(site) > 0 && Math.min(station.crews(), station.repairCrews()) == 0) {
        String cause =
            "there are no %s crews%s, so an aircraft that needs one would never fly again; give 1 or more"
                .formatted(
                    station.crews() == 0 ? "inspection" : "repair",
                    entry.isPresent() ? " at " + sites.name(site) : "");
        boolean byOption = options.has(CREWS) || station.crews() > 0;
        throw byOption
            ? Scope.refusal(cause)
            : new InputException(List.of(atSite(sites, site, Literals.SITE__CREWS, cause)));
      }
      stations.add(station);
    }
    if (options.has(CREWS) && !hasChecks) {
      options.result.warning(
          "--crews are for checks, and there are none. --repair-crews limits work on the aircraft after a failure, and --repair-capacity the shop.");
    }
    return stations;
  }

  static Problem atSite(Sites sites, int site, EStructuralFeature feature, String cause) {
    return sites
        .site(site)
        .map(entry -> Problem.error(entry, feature, cause))
        .orElseGet(() -> Problem.error(Place.NOWHERE, cause));
  }

  private Rules rules(FlyingPlan plan, List<Item> items, Options options) throws InputException {
    boolean demandGoesOn = options.isOn(DEMAND_GOES_ON);
    if (demandGoesOn && plan.flying() instanceof Flying.Waves) {
      throw Scope.refusal("--demand-while-grounded needs steady flying, not --waves");
    }
    if (demandGoesOn
        && items.stream().map(Item::upkeep).anyMatch(one -> one.imperfect() && !one.inPlace())) {
      throw Scope.refusal(
          "--demand-while-grounded holds demand steady, so it cannot go with imperfect repair in the shop");
    }
    Rules.Cannibalisation rule = Rules.Cannibalisation.NONE;
    if (options.use(SimulateSettings.CANNIBALISE)) {
      rule =
          options.isOn(YOUNGER_DONORS)
              ? Rules.Cannibalisation.YOUNGER_UNIT
              : Rules.Cannibalisation.ANY_UNIT;
    }
    return new Rules(
        rule,
        options.has(FITTING_DELAY) ? options.use(FITTING_DELAY) : 0,
        options.find(RANDOM_DELIVERY).map(days -> new Delivery(24 * days, 1)),
        demandGoesOn,
        options.isOn(INSTANT_RENEWAL),
        ages.equals("mixed"));
  }

  private Optional<Double> stockValue(List<Item> items) {
    return IntStream.range(0, items.size())
        .boxed()
        .flatMap(item ->
            catalogue
                .state
                .supply()
                .price(catalogue.parts.get(item))
                .map(price ->
                    price.doubleValue()
                        * items.get(item).points().stream().mapToDouble(StockPoint::stock).sum())
                .stream())
        .reduce(Double::sum);
  }
}

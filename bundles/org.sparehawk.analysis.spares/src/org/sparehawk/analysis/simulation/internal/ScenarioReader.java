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
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.spares.internal.network.ProvisionSettings;
import org.sparehawk.analysis.spares.internal.network.SupplyRules;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.simulation.internal.plan.CheckCycle;
import org.sparehawk.simulation.internal.plan.Delivery;
import org.sparehawk.simulation.internal.plan.Flying;
import org.sparehawk.simulation.internal.plan.Item;
import org.sparehawk.simulation.internal.plan.Rules;
import org.sparehawk.simulation.internal.plan.Scenario;
import org.sparehawk.simulation.internal.plan.Station;
import org.sparehawk.simulation.internal.plan.StockPoint;
import org.sparehawk.simulation.internal.run.Simulator;

/** Builds the scenarios of a study from the model and their settings. */
final class ScenarioReader {
  final Bases bases;
  final Catalogue catalogue;

  /** How old things are at the start. */
  final String ages;

  ScenarioReader(FleetModel model, Analysis analysis, Options first) throws InputException {
    bases = new Bases(model, analysis, first);
    catalogue = new Catalogue(bases, FlyingPlan.of(bases, first).pace(), first);
    boolean listsUnits = bases.listed.stream().anyMatch(aircraft -> !aircraft.getUnits().isEmpty());
    ages = first.find(AGES).orElse(listsUnits ? "listed" : "mixed");
    if (!first.has(AGES)) {
      first.result.note(AGES, ages, listsUnits ? Result.Source.MODEL : Result.Source.DEFAULT);
    }
  }

  Case read(Variation variation, Options options) throws InputException {
    FlyingPlan plan = FlyingPlan.of(bases, options);
    if (catalogue.positions * plan.tails().size() > Simulator.MOST_POSITIONS) {
      throw Catalogue.tooLarge();
    }
    List<CheckCycle> programme = new CheckReader(bases.type, catalogue, plan, options).read();
    List<Item> items = new ItemReader(bases, catalogue, plan.pace(), options).read();
    Scenario scenario =
        new Scenario(
            items,
            catalogue.structure,
            stations(plan, !programme.isEmpty(), options),
            ages.equals("listed") ? plan.asListed(bases, catalogue.index) : plan.tails(),
            plan.flying(),
            programme,
            rules(plan, items, options));
    warnOfUnlistedAges(scenario, options.result);
    SupplyAudit.check(scenario, catalogue, bases.rules, options.result);
    for (String name : options.unread()) {
      options.result.warning("Varying " + name + " has no effect here.");
    }
    return new Case(variation, scenario, plan.names(), stockValue(items));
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
          "Ages are listed for %s of %s; the others start as new. For the long run, give --ages mixed."
              .formatted(Figures.decimals(listed, 0), Words.count(all, "position")));
    }
  }

  private List<Station> stations(FlyingPlan plan, boolean hasChecks, Options options)
      throws InputException {
    SupplyRules rules = bases.rules;
    List<Station> stations = new ArrayList<>();
    for (int site = 0; site < rules.size(); site++) {
      Optional<Site> entry = rules.site(site);
      Station station =
          new Station(
              rules.parent(site),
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
                    entry.isPresent() ? " at " + rules.name(site) : "");
        boolean byOption = options.has(CREWS) || station.crews() > 0;
        throw byOption
            ? Scope.refusal(cause)
            : new InputException(List.of(atSite(rules, site, Literals.SITE__CREWS, cause)));
      }
      stations.add(station);
    }
    if (options.has(CREWS) && !hasChecks) {
      options.result.warning(
          "--crews are for checks, and there are none. --repair-crews limits work on the aircraft after a failure, and --repair-capacity the shop.");
    }
    return stations;
  }

  static Problem atSite(SupplyRules rules, int site, EStructuralFeature feature, String cause) {
    return rules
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
    if (options.use(ProvisionSettings.CANNIBALISE)) {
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
            PartData.price(catalogue.parts.get(item))
                .map(price ->
                    price.doubleValue()
                        * items.get(item).points().stream().mapToDouble(StockPoint::stock).sum())
                .stream())
        .reduce(Double::sum);
  }
}

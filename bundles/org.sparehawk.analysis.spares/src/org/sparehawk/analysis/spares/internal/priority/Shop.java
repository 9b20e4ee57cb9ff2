package org.sparehawk.analysis.spares.internal.priority;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.spares.internal.network.SparesScope;
import org.sparehawk.inventory.internal.network.RepairPriorities.Fitted;
import org.sparehawk.inventory.internal.network.RepairPriorities.Parent;
import org.sparehawk.inventory.internal.network.RepairPriorities.ShopItem;
import org.sparehawk.inventory.internal.network.RepairPriorities.Thresholds;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Problem;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.ShopState;
import org.sparehawk.planning.internal.demand.RemovalRates;
import org.sparehawk.planning.internal.structure.Fitment;
import org.sparehawk.planning.internal.supply.SparesNetwork;
import org.sparehawk.reliability.CountDistribution;

/**
 * The shop's state as the engine takes it. The aircraft, and each assembly with a demand or a shop
 * row, has a goal if the shop knows of any of its parts.
 */
final class Shop {
  private static final long MOST_UNITS = 200_000;

  /** An assembly with a goal, how many are in service, and how many wait for parts now. */
  record Group(Assembly assembly, long inService, long awaiting, Parent goal) {}

  /** The sum of the shop rows of a family. */
  record Counts(int serviceable, int unserviceable, int holes, int awaiting) {
    static final Counts NONE = new Counts(0, 0, 0, 0);

    Counts plus(Counts more) {
      return new Counts(
          serviceable + more.serviceable,
          unserviceable + more.unserviceable,
          holes + more.holes,
          awaiting + more.awaiting);
    }
  }

  final SparesScope data;
  final Optional<BigDecimal> budget;
  final double horizonDays;
  final double target;
  final Thresholds thresholds;
  final List<Part> parts = new ArrayList<>();
  final List<ShopItem> items = new ArrayList<>();
  final List<Turnaround> turnarounds = new ArrayList<>();
  final List<Group> groups = new ArrayList<>();

  private final Map<Assembly, Counts> states = new HashMap<>();
  private final Map<Assembly, Double> perYear = new HashMap<>();
  private final Map<Part, Integer> indexes = new HashMap<>();

  Shop(SparesScope data) throws InputException {
    this.data = data;
    Result.Builder result = data.result;
    budget = result.find(PriorityAnalysis.BUDGET);
    horizonDays = result.use(PriorityAnalysis.HORIZON);
    target = result.use(PriorityAnalysis.TARGET);
    thresholds =
        new Thresholds(
            result.use(PriorityAnalysis.RED),
            result.use(PriorityAnalysis.HIGH),
            result.use(PriorityAnalysis.MEDIUM));
    if (thresholds.red() < thresholds.high() || thresholds.high() < thresholds.medium()) {
      throw Scope.refusal("--red must be at least --high, and --high at least --medium");
    }
    data.model
        .getShop()
        .forEach(row ->
            states.merge(
                lead(row.getPart()),
                new Counts(
                    row.getServiceable(),
                    row.getUnserviceable(),
                    row.getHoles(),
                    row.getAwaitingParts()),
                Counts::plus));
    if (states.isEmpty()) {
      throw Scope.refusal(
          "the input has no shop table; give part number, serviceable, unserviceable and holes");
    }
    if (data.model.getShop().stream().mapToLong(ShopState::getUnserviceable).sum() > MOST_UNITS) {
      throw Scope.refusal("the shop has more than the limit of 200,000 unserviceable units");
    }
    int fleet =
        data.fleet.orElseThrow(() -> Scope.refusal("the fleet size is not known; give --fleet"));
    Map<Assembly, Fitment.Positions> units =
        data.state.fitment(data.type).byFamily(data.scope.item());
    readDemands(units);
    units.forEach((assembly, positions) -> {
      if (isKnown(assembly)
          || data.scope.roots().stream().anyMatch(root -> lead(root) == assembly)) {
        withLines(assembly).ifPresent(built -> addGroup(built, fleet * positions.fitted()));
      }
    });
    if (groups.isEmpty()) {
      throw data.scope.lacking(
          Literals.PART__DEMAND_PER_YEAR,
          "both a shop row and a demand; give a demand per year or an MTBUR");
    }
    checkHoles();

    Words.warn(
        result,
        "The shop table has no row for %s; none is taken to be on the shelf.",
        parts.stream().filter(part -> !states.containsKey(part)).toList());
    Words.warn(result, "No demand is given for %s; they are taken never to fail.", withoutDemand());
  }

  List<Part> withoutDemand() {
    return parts.stream().filter(part -> !perYear.containsKey(part)).toList();
  }

  private Assembly lead(Assembly assembly) {
    return assembly instanceof Part part ? data.state.families().lead(part) : assembly;
  }

  /** The member of a family whose parts list stands for it: the first fitted one that has any. */
  private Optional<Assembly> withLines(Assembly lead) {
    return data.state.families().standingFor(lead).stream()
        .filter(
            one -> !one.getLines().isEmpty() && data.state.fitment(data.type).own(one).fitted() > 0)
        .map(Assembly.class::cast)
        .findFirst();
  }

  /** As provisioning has them, and for a part that it leaves inside an assembly the part's own. */
  private void readDemands(Map<Assembly, Fitment.Positions> units) throws InputException {
    new SparesNetwork(data.state, data.tree)
        .yearlyDemands()
        .forEach((part, demand) ->
            demand.ifPresent(known -> perYear.put(part, known.perYear().value())));
    RemovalRates rates = data.state.rates();
    for (Map.Entry<Assembly, Fitment.Positions> fitted : units.entrySet()) {
      if (fitted.getKey() instanceof Part part
          && !perYear.containsKey(part)
          && (rates.hasFigure(part)
              || data.tree.onAircraft().containsKey(part)
              || states.containsKey(part)
                  && (rates.hasRate(part) || data.state.programme(data.type).affects(part)))) {
        perYear.put(
            part, rates.of(part, data.type, data.tree.share(part, fitted.getValue())).perYear());
      }
    }
  }

  private boolean isKnown(Assembly assembly) {
    return perYear.containsKey(lead(assembly)) || states.containsKey(lead(assembly));
  }

  Counts counts(Assembly assembly) {
    return states.getOrDefault(lead(assembly), Counts.NONE);
  }

  private void addGroup(Assembly assembly, long inService) {
    // An assembly that only tasks take off still has its parts changed on the aircraft.
    Predicate<Assembly> opens =
        one ->
            one == assembly
                || !isKnown(one)
                || !states.containsKey(lead(one))
                    && data.tree.onAircraft().containsKey(lead(one))
                    && data.tree.opens(one);
    Map<Assembly, Fitment.Positions> inside =
        new LinkedHashMap<>(
            new Fitment(assembly, data.state.families(), opens).byFamily(Optional.empty()));
    inside
        .keySet()
        .removeIf(one ->
            one == lead(assembly)
                || !perYear.containsKey(one) && counts(one).holes + counts(one).unserviceable == 0);
    if (inside.keySet().stream().noneMatch(states::containsKey)) {
      return;
    }
    List<Fitted> fitted = new ArrayList<>();
    inside.forEach((part, units) ->
        fitted.add(
            new Fitted(indexes.computeIfAbsent((Part) part, this::addItem), units.fitted())));
    long awaiting =
        assembly instanceof Part
            ? counts(assembly).awaiting
            : data.result.find(PriorityAnalysis.AWAITING).orElse(0);
    groups.add(
        new Group(
            lead(assembly),
            inService,
            awaiting,
            new Parent((long) (inService * (1 - target) + 1e-9), fitted)));
  }

  private int addItem(Part part) {
    Counts counts = counts(part);
    Turnaround back = Turnaround.of(data.state, part);
    turnarounds.add(back);
    double mean = perYear.getOrDefault(part, 0.0) * horizonDays / 365;
    parts.add(part);
    items.add(
        new ShopItem(
            CountDistribution.negativeBinomial(
                mean, mean * data.state.rates().varianceToMean(part).orElse(1.0)),
            counts.serviceable,
            back.isWorthSending(horizonDays) ? counts.unserviceable : 0,
            counts.holes,
            back.chanceWithin(horizonDays),
            back.cost()));
    return items.size() - 1;
  }

  /** Holes need assemblies to be in. Where none is said to wait, the fewest that can are taken. */
  private void checkHoles() throws InputException {
    long[] room = new long[items.size()];
    groups.forEach(group ->
        group
            .goal()
            .items()
            .forEach(fitted -> room[fitted.item()] += group.awaiting() * fitted.units()));
    for (int g = 0; g < groups.size(); g++) {
      Group group = groups.get(g);
      if (group.awaiting() == 0) {
        long fewest =
            group.goal().items().stream()
                .mapToLong(fitted ->
                    Math.ceilDiv(
                        items.get(fitted.item()).holes() - room[fitted.item()], fitted.units()))
                .reduce(0, Math::max);
        long awaiting = Math.min(fewest, group.inService());
        group.goal().items().forEach(fitted -> room[fitted.item()] += awaiting * fitted.units());
        groups.set(g, new Group(group.assembly(), group.inService(), awaiting, group.goal()));
      } else if (group.awaiting() > group.inService()) {
        throw Scope.refusal(
            "%s of %s wait for parts, but only %s are in service"
                .formatted(group.awaiting(), Structure.label(group.assembly()), group.inService()));
      }
    }
    InputException.throwErrors(
        IntStream.range(0, items.size())
            .filter(item -> items.get(item).holes() > room[item])
            .mapToObj(item ->
                Problem.error(
                    rowWithHoles(parts.get(item)),
                    Literals.SHOP_STATE__HOLES,
                    "%s has %s holes, but the assemblies that wait for parts have only %s positions for it"
                        .formatted(
                            parts.get(item).getPartNumber(), items.get(item).holes(), room[item])))
            .toList());
  }

  private ShopState rowWithHoles(Part lead) {
    return data.model.getShop().stream()
        .filter(row -> lead(row.getPart()) == lead && row.getHoles() > 0)
        .findFirst()
        .orElseThrow();
  }
}

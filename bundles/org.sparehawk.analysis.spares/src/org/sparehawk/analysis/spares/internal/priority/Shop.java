package org.sparehawk.analysis.spares.internal.priority;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.spares.internal.network.SparesData;
import org.sparehawk.inventory.internal.network.RepairPriorities.Fitted;
import org.sparehawk.inventory.internal.network.RepairPriorities.Parent;
import org.sparehawk.inventory.internal.network.RepairPriorities.ShopItem;
import org.sparehawk.inventory.internal.network.RepairPriorities.Thresholds;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Problem;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.ShopState;
import org.sparehawk.reliability.CountDistribution;

/**
 * The shop's state as the engine takes it. The aircraft, and each assembly with a demand or a shop
 * row, has a goal if the shop knows of any of its parts.
 */
final class Shop {
  private static final long MOST_UNITS = 200_000;

  /** An assembly with a goal, how many are in service, and how many wait for parts now. */
  record Group(Assembly assembly, long inService, long awaiting, Parent goal) {}

  final SparesData data;
  final Optional<BigDecimal> budget;
  final double horizonDays;
  final double target;
  final Thresholds thresholds;
  final List<Part> parts = new ArrayList<>();
  final List<ShopItem> items = new ArrayList<>();
  final List<Group> groups = new ArrayList<>();

  private final Map<Assembly, ShopState> states = new HashMap<>();
  private final Map<Assembly, Double> perYear = new HashMap<>();
  private final Map<Part, Integer> indexes = new HashMap<>();

  Shop(SparesData data) throws InputException {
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
    data.model.getShop().forEach(state -> states.put(state.getPart(), state));
    if (states.isEmpty()) {
      throw Scope.refusal(
          "the input has no shop table; give part_number, serviceable, unserviceable and holes");
    }
    if (states.values().stream().mapToLong(ShopState::getUnserviceable).sum() > MOST_UNITS) {
      throw Scope.refusal("the shop has more than the limit of 200,000 unserviceable units");
    }
    int fleet =
        data.fleet.orElseThrow(() -> Scope.refusal("the fleet size is not known; give --fleet"));
    Map<Assembly, Long> units = data.scope.perAircraft(data.type, any -> true);
    readDemands(units);
    for (Map.Entry<Assembly, Long> fitted : units.entrySet()) {
      if (!fitted.getKey().getLines().isEmpty()
          && (data.scope.roots().contains(fitted.getKey()) || isKnown(fitted.getKey()))) {
        addGroup(fitted.getKey(), fleet * fitted.getValue());
      }
    }
    if (groups.isEmpty()) {
      throw data.scope.lacking(
          Literals.PART__DEMAND_PER_YEAR,
          "both a shop row and a demand; give demand_per_year or mtbur");
    }
    checkHoles();
    data.demand.explain(result);
    Words.warn(
        result,
        "The shop table has no row for %s; none is taken to be on the shelf.",
        parts.stream().filter(part -> !states.containsKey(part)).toList());
    Words.warn(
        result,
        "No demand is given for %s; they are taken never to fail.",
        parts.stream().filter(part -> !perYear.containsKey(part)).toList());
  }

  /** A part's own demand, or else its shares of the repairs of the assemblies above it. */
  private void readDemands(Map<Assembly, Long> units) throws InputException {
    for (Part part : data.tree.topDown()) {
      if (data.demand.has(part)
          && (!perYear.containsKey(part) || data.tree.onAircraft().containsKey(part))) {
        perYear.put(part, data.demand.of(part, units.getOrDefault(part, 0L)).perYear());
      }
      double repairs =
          perYear.getOrDefault(part, 0.0)
              * (1 - Objects.requireNonNullElse(part.getScrapShare(), 0.0));
      data.tree
          .links(part)
          .forEach(link ->
              link.share()
                  .ifPresent(share -> perYear.merge(link.part(), share * repairs, Double::sum)));
    }
    for (Map.Entry<Assembly, Long> fitted : units.entrySet()) {
      if (fitted.getKey() instanceof Part part
          && !perYear.containsKey(part)
          && data.demand.has(part)) {
        perYear.put(part, data.demand.of(part, fitted.getValue()).perYear());
      }
    }
  }

  private boolean isKnown(Assembly assembly) {
    return perYear.containsKey(assembly) || states.containsKey(assembly);
  }

  private ShopState state(Assembly assembly) {
    return states.containsKey(assembly)
        ? states.get(assembly)
        : FleetFactory.eINSTANCE.createShopState();
  }

  private void addGroup(Assembly assembly, long inService) {
    Map<Assembly, Long> inside =
        Structure.below(List.of(assembly), a -> a == assembly || !isKnown(a)).quantities();
    inside
        .keySet()
        .removeIf(a ->
            a == assembly
                || !perYear.containsKey(a)
                    && state(a).getHoles() + state(a).getUnserviceable() == 0);
    if (inside.keySet().stream().noneMatch(states::containsKey)) {
      return;
    }
    List<Fitted> fitted = new ArrayList<>();
    inside.forEach((part, units) ->
        fitted.add(new Fitted(indexes.computeIfAbsent((Part) part, this::addItem), units)));
    long awaiting =
        assembly instanceof Part
            ? state(assembly).getAwaitingParts()
            : data.result.find(PriorityAnalysis.AWAITING).orElse(0);
    groups.add(
        new Group(
            assembly,
            inService,
            awaiting,
            new Parent((long) (inService * (1 - target) + 1e-9), fitted)));
  }

  private int addItem(Part part) {
    ShopState state = state(part);
    double mean = perYear.getOrDefault(part, 0.0) * horizonDays / 365;
    parts.add(part);
    items.add(
        new ShopItem(
            CountDistribution.negativeBinomial(
                mean, mean * data.demand.varianceToMean(part).orElse(1.0)),
            state.getServiceable(),
            state.getUnserviceable(),
            state.getHoles(),
            data.rules.repairDays(part, 0).orElse(0.0) <= horizonDays,
            Optional.ofNullable(part.getRepairCost())));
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
            "%d of %s wait for parts, but only %d are in service"
                .formatted(group.awaiting(), Structure.label(group.assembly()), group.inService()));
      }
    }
    InputException.throwErrors(
        IntStream.range(0, items.size())
            .filter(item -> items.get(item).holes() > room[item])
            .mapToObj(item ->
                Problem.error(
                    state(parts.get(item)),
                    Literals.SHOP_STATE__HOLES,
                    "%s has %d holes, but the assemblies that wait for parts have only %d positions for it"
                        .formatted(
                            parts.get(item).getPartNumber(), items.get(item).holes(), room[item])))
            .toList());
  }
}

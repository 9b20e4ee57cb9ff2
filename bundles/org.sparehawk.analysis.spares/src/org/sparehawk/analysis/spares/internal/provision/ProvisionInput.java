package org.sparehawk.analysis.spares.internal.provision;

import static org.sparehawk.analysis.spares.internal.network.ProvisionSettings.CANNIBALISE;
import static org.sparehawk.analysis.spares.internal.network.ProvisionSettings.TOP_UP;
import static org.sparehawk.analysis.spares.internal.provision.ProvisionAnalysis.CONSTANT_CONFIDENCE;
import static org.sparehawk.analysis.spares.internal.provision.ProvisionAnalysis.HFI;
import static org.sparehawk.analysis.spares.internal.provision.ProvisionAnalysis.STRATEGY;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.spares.internal.network.ProvisionSettings;
import org.sparehawk.analysis.spares.internal.network.SingleStore;
import org.sparehawk.analysis.spares.internal.network.SparesScope;
import org.sparehawk.analysis.spares.internal.network.StockProposal;
import org.sparehawk.inventory.CurvePoint;
import org.sparehawk.inventory.Goal;
import org.sparehawk.inventory.Measure;
import org.sparehawk.inventory.SpareItem;
import org.sparehawk.inventory.StockRating;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;

/** The model and settings as the engine for one store takes them. */
final class ProvisionInput {
  final SparesScope data;
  final FleetModel model;
  final Settings settings;
  final Result.Builder result;
  final FleetState state;
  final SingleStore store;
  final List<Part> parts;
  final List<SpareItem> items;
  final List<Integer> current;

  /** Empty only for constant confidence, which can do without; there is no availability then. */
  final Optional<Integer> fleet;

  final Optional<Goal> goal;
  final String strategy;
  final Measure measure;
  final boolean topUp;

  ProvisionInput(SparesScope data, Settings settings) throws InputException {
    this.settings = settings;
    this.data = data;
    model = data.model;
    result = data.result;
    state = data.state;
    fleet = data.fleet;
    strategy = result.use(STRATEGY);
    goal = strategy.equals(CONSTANT_CONFIDENCE) ? Optional.empty() : ProvisionSettings.goal(result);
    topUp = isOn(TOP_UP);
    boolean cannibalise = result.use(CANNIBALISE);
    measure =
        isOn(HFI)
            ? Measure.HIGHEST_FAILURE_ITEM
            : cannibalise ? Measure.CANNIBALISATION : Measure.NO_CANNIBALISATION;
    if (topUp && goal.isEmpty() && !strategy.equals(CONSTANT_CONFIDENCE)) {
      throw Scope.refusal("--top-up needs --target or --budget");
    }
    store = SingleStore.of(data);
    SingleStore.warn(data);
    parts = store.parts();
    items = store.items();
    current = store.owned();
    if (fleet.isEmpty() && !strategy.equals(CONSTANT_CONFIDENCE)) {
      throw Scope.refusal("the fleet size is not known; give --fleet");
    }
    if (goal.isPresent() && items.stream().allMatch(item -> item.price().isEmpty())) {
      throw data.scope.lacking(Literals.PART__UNIT_COST, "a unit cost, so nothing can be bought");
    }
    Words.warn(
        result,
        "The demand of %s is over-dispersed, but is taken as Poisson here, which overstates availability.",
        parts.stream().filter(part -> state.rates().varianceToMean(part).orElse(1.0) > 1).toList());
  }

  boolean isOn(Setting<Boolean> flag) {
    return ProvisionSettings.isOn(flag, settings, result);
  }

  void offer(Result.Builder to, List<Integer> stock) {
    StockProposal.offer(to, state, parts, stock);
  }

  /**
   * The stock that buying starts from. What cannot be bought stays, as nothing could replace it.
   */
  List<Integer> start() {
    return IntStream.range(0, current.size())
        .mapToObj(i -> topUp || items.get(i).price().isEmpty() ? current.get(i) : 0)
        .toList();
  }

  /** The least stock for a level of confidence, which takes no notice of prices. */
  List<Integer> least() {
    return topUp ? current : Collections.nCopies(current.size(), 0);
  }

  boolean ownsStock() {
    return current.stream().anyMatch(units -> units > 0);
  }

  /** An availability, if the fleet size is known. */
  Optional<Double> availability(StockRating rating, Measure by) {
    return fleet.map(size -> rating.availability(by));
  }

  /** The value of a stock, if any item has a price. */
  Optional<BigDecimal> cost(BigDecimal amount) {
    return Optional.of(amount)
        .filter(any -> items.stream().anyMatch(item -> item.price().isPresent()));
  }

  /** A stock as 7-4-4-3, for a few items. */
  static Optional<String> text(List<Integer> stock) {
    return Optional.of(stock)
        .filter(units -> !units.isEmpty() && units.size() <= CurvePoint.MOST_LISTED_ITEMS)
        .map(units -> units.stream().map(String::valueOf).collect(Collectors.joining("-")));
  }
}

package org.sparehawk.analysis.spares.internal.network;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.Goal;
import org.sparehawk.inventory.internal.network.Allocation;
import org.sparehawk.inventory.internal.network.Approximation;
import org.sparehawk.inventory.internal.network.Cannibalisation;
import org.sparehawk.inventory.internal.network.NetworkPlan;
import org.sparehawk.inventory.internal.network.NetworkRating;
import org.sparehawk.inventory.internal.network.SupplyNetwork;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.planning.internal.supply.SparesNetwork;

/** The model and the settings as the network engine takes them. */
public final class NetworkInput {
  final SparesScope data;
  final FleetModel model;
  final Settings settings;
  final Result.Builder result;
  final SupplyNetwork network;

  /** For each item of the network. */
  final List<Part> parts;

  final List<Double> scheduledShares;

  /** The items in the order of the parts list. */
  final List<Integer> listed;

  final Allocation current;
  final Optional<Goal> goal;
  final Approximation approximation;
  final boolean reallocate;
  final boolean topUp;
  final boolean cannibalise;

  public NetworkInput(SparesScope data, Settings settings) throws InputException {
    this.data = data;
    this.settings = settings;
    model = data.model;
    result = data.result;
    goal = ProvisionSettings.goal(result);
    approximation = Approximation.valueOf(Words.constant(result.use(ProvisionSettings.METHOD)));
    reallocate = ProvisionSettings.isOn(ProvisionSettings.REALLOCATE, settings, result);
    boolean askedToTopUp = ProvisionSettings.isOn(ProvisionSettings.TOP_UP, settings, result);
    topUp = askedToTopUp || reallocate;
    cannibalise = result.use(ProvisionSettings.CANNIBALISE);
    if (askedToTopUp && goal.isEmpty()) {
      throw Scope.refusal("--top-up needs --target or --budget");
    }
    if (reallocate && data.state.sites().size() < 2) {
      throw Scope.refusal("--reallocate needs two sites or more; give a sites table");
    }
    if (!hasFleet() && (cannibalise || isToTarget())) {
      throw Scope.refusal(
          "--%s needs the fleet size; give --fleet%s"
              .formatted(
                  cannibalise ? "cannibalise" : "target",
                  data.state.sites().size() > 1 ? ", or each site's aircraft" : ""));
    }
    SparesNetwork read = new SparesNetwork(data.state, data.tree);
    read.check();
    if (read.parts().isEmpty()) {
      throw data.noDemand();
    }
    network = read.network();
    parts = read.parts();
    scheduledShares = read.scheduledShares();
    Map<Part, Integer> items = new HashMap<>();
    parts.forEach(part -> items.put(part, items.size()));
    listed = data.tree.listed().stream().map(items::get).toList();
    current =
        Allocation.of(network, (item, site) -> data.state.supply().stock(parts.get(item), site));
    if (goal.isPresent() && !isPriced()) {
      throw data.scope.lacking(
          FleetPackage.Literals.PART__UNIT_COST, "a unit cost, so nothing can be bought");
    }
  }

  /** Without one there is no availability, and stocks are judged by their backorders. */
  boolean hasFleet() {
    return data.fleet.isPresent();
  }

  /** The engine's figure, if it is an availability. */
  Optional<Double> availability(double figure) {
    return data.fleet.map(size -> figure);
  }

  /** A plan's bound on its cost or its availability; neither is known without a fleet. */
  OptionalDouble bound(NetworkPlan plan) {
    return hasFleet() ? plan.bound() : OptionalDouble.empty();
  }

  boolean isToTarget() {
    return goal.filter(Goal.Target.class::isInstance).isPresent();
  }

  boolean isRating() {
    return goal.isEmpty() && !reallocate;
  }

  boolean isPriced() {
    return network.items().stream().anyMatch(item -> item.price().isPresent());
  }

  /** Whether a recommended stock is set beside the current one. */
  boolean isCompared() {
    return !isRating() && (topUp || current.total() > 0);
  }

  int sites() {
    return network.sites().size();
  }

  /** Empty for the one store of a model without sites. */
  Optional<String> siteName(int site) {
    return data.state.sites().site(site).map(Site::getName);
  }

  Optional<BigDecimal> price(int item) {
    return network.items().get(item).price();
  }

  /** A value, if any item has a price. */
  Optional<BigDecimal> cost(BigDecimal amount) {
    return Optional.of(amount).filter(any -> isPriced());
  }

  String money(BigDecimal amount) {
    return Words.money(model, amount.doubleValue());
  }

  /** What a stock achieves in the model's own network. */
  Rated rate(Allocation stock) {
    return rated(network, stock, NetworkRating.of(network, approximation, stock));
  }

  /** The totals of a stock in any network; the rating may lack its places. */
  Rated totals(SupplyNetwork in, Allocation stock) {
    return rated(
        in,
        stock,
        cannibalise
            ? NetworkRating.of(in, approximation, stock)
            : NetworkRating.withoutPlaces(in, approximation, stock));
  }

  private Rated rated(SupplyNetwork in, Allocation stock, NetworkRating rating) {
    if (!cannibalise) {
      return new Rated(
          stock, rating, availability(rating.availability()), rating.siteAvailability());
    }
    Cannibalisation gathered = Cannibalisation.of(in, rating);
    return new Rated(
        stock, rating, availability(gathered.availability()), gathered.siteAvailability());
  }
}

package org.sparehawk.analysis.spares.internal.network;

import java.util.Optional;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.life.internal.reliability.ColdStandby;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;

/**
 * What a model says about its spares, for one aircraft type: the first step of every spares study.
 */
public final class SparesData {
  public final FleetModel model;
  public final Result.Builder result;
  public final Scope scope;
  public final AircraftType type;
  public final SupplyRules rules;

  /** As given, or else what several sites state, or else that of the type. */
  public final Optional<Integer> fleet;

  public final YearlyDemand demand;
  public final ItemTree tree;

  private final Optional<Integer> fleetInModel;

  /** The analysis must declare the fleet size and the settings of {@link Scope}. */
  public SparesData(FleetModel model, Settings settings) throws InputException {
    this.model = model;
    result = Result.builder(settings);
    scope = new Scope(model, result);
    type = scope.singleType("provisioning");
    rules = new SupplyRules(model);
    // The aircraft that are listed at their bases may be only some of the fleet.
    boolean statedBySite =
        rules.size() > 1 && model.getSites().stream().anyMatch(site -> site.getFleetSize() != null);
    fleetInModel =
        rules.fleet().filter(any -> statedBySite).or(() -> scope.fleetSize(type)).or(rules::fleet);
    fleet = result.find(ProvisionSettings.FLEET, fleetInModel);
    demand = new YearlyDemand(model, type, rules, fleet, settings, result);
    tree = new ItemTree(scope, type, rules, demand);
  }

  /** Whether there is more to the model than one store, one level and Poisson demand. */
  public boolean isNetwork() {
    return rules.size() > 1
        || !model.getSupply().isEmpty()
        || !tree.withSubItems().isEmpty()
        || tree.topDown().stream().anyMatch(part -> demand.varianceToMean(part).orElse(1.0) > 1);
  }

  /**
   * Warns of what was left out or worked out, once the demands have been read.
   *
   * @throws InputException if no part has a demand
   */
  public void explain() throws InputException {
    tree.explain(scope, result);
    demand.explain(result);
    ColdStandby.warnOfDemand(result, scope);
    if (fleetInModel.isPresent()
        && !fleet.equals(fleetInModel)
        && (tree.topDown().stream().anyMatch(part -> part.getDemandPerYear() != null)
            || model.getSupply().stream().anyMatch(row -> row.getDemandPerYear() != null))) {
      result.warning(
          "Yearly demands are for the model's whole fleet of %s, and are not scaled to %s aircraft."
              .formatted(fleetInModel.get(), fleet.orElseThrow()));
    }
    if (model.getAircraftTypes().size() > 1) {
      result.warning(
          "The whole stock is counted for "
              + type.getName()
              + ", though other types may share it.");
    }
  }
}

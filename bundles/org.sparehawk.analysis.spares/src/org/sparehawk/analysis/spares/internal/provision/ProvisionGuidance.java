package org.sparehawk.analysis.spares.internal.provision;

import static org.sparehawk.analysis.spares.internal.network.ProvisionSettings.BUDGET;
import static org.sparehawk.analysis.spares.internal.network.ProvisionSettings.CANNIBALISE;
import static org.sparehawk.analysis.spares.internal.network.ProvisionSettings.METHOD;
import static org.sparehawk.analysis.spares.internal.network.ProvisionSettings.REALLOCATE;
import static org.sparehawk.analysis.spares.internal.network.ProvisionSettings.SENSITIVITY;
import static org.sparehawk.analysis.spares.internal.network.ProvisionSettings.TARGET;
import static org.sparehawk.analysis.spares.internal.network.ProvisionSettings.TOP_UP;
import static org.sparehawk.analysis.spares.internal.provision.ProvisionAnalysis.COMPARE;
import static org.sparehawk.analysis.spares.internal.provision.ProvisionAnalysis.CONFIDENCE;
import static org.sparehawk.analysis.spares.internal.provision.ProvisionAnalysis.HFI;
import static org.sparehawk.analysis.spares.internal.provision.ProvisionAnalysis.LEVELS;
import static org.sparehawk.analysis.spares.internal.provision.ProvisionAnalysis.MAX_STOCK;
import static org.sparehawk.analysis.spares.internal.provision.ProvisionAnalysis.STANDARD_STUDY;
import static org.sparehawk.analysis.spares.internal.provision.ProvisionAnalysis.STRATEGY;

import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.FleetGuidance;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.ScopeGuidance;
import org.sparehawk.analysis.simulation.internal.SimulationCheck;
import org.sparehawk.model.fleet.FleetModel;

/** Which settings of provision matter. */
final class ProvisionGuidance {
  private ProvisionGuidance() {}

  static Guidance of(FleetModel model, Settings given) {
    Guidance.Builder guidance =
        Guidance.builder().main(TARGET, BUDGET, TOP_UP, REALLOCATE, CANNIBALISE, Planning.FLEET);
    ScopeGuidance.requireOneType(ScopeGuidance.addTo(guidance, model), model, given);
    SimulationCheck.guide(guidance, given);
    String strategy = given.find(STRATEGY).orElseThrow();
    boolean byConfidence = strategy.equals(ProvisionAnalysis.CONSTANT_CONFIDENCE);
    if (!strategy.equals("optimal")) {
      guidance.main(STRATEGY);
    }
    if (byConfidence) {
      guidance.main(CONFIDENCE).idle("Constant confidence buys to no goal.", TARGET, BUDGET);
    } else {
      guidance.idle("It applies to the strategy of constant confidence.", CONFIDENCE);
      if (!given.has(TARGET) && !given.has(BUDGET)) {
        guidance.idle("It applies with a target or a budget.", TOP_UP);
      }
    }
    if (!strategy.equals(ProvisionAnalysis.ENUMERATION)) {
      guidance.idle("It applies to the strategy of enumeration.", MAX_STOCK);
    }
    if (given.find(HFI).orElseThrow()) {
      guidance.idle("The highest-failure-item formula always cannibalises.", CANNIBALISE);
    }
    boolean sites = FleetGuidance.ask(model, state -> state.sites().size() > 1, true);
    if (!sites) {
      guidance.idle("It applies to a model with two sites or more.", REALLOCATE);
    }
    boolean network = !model.getSupply().isEmpty() || ProvisionAnalysis.asksForNetwork(given);
    boolean oneStore = ProvisionAnalysis.forOneStore(given).isPresent();
    if (network) {
      guidance.idle(
          "It applies to one store and one level.", STRATEGY, HFI, COMPARE, STANDARD_STUDY, LEVELS);
    } else if (oneStore) {
      guidance.idle(
          "It does not go with the strategies and tables for one store.",
          METHOD,
          REALLOCATE,
          SENSITIVITY);
    }
    // Without a fleet size, a network or a budget is still judged by its backorders.
    boolean byBackorders =
        !oneStore
            && (network || sites || given.has(BUDGET))
            && !given.has(TARGET)
            && !given.find(CANNIBALISE).orElseThrow();
    if (!byConfidence && !byBackorders && FleetGuidance.lacksFleetSize(model, given)) {
      FleetGuidance.requireFleetSize(guidance);
    }
    FleetGuidance.requireForDemand(guidance, model, given);
    return guidance.build();
  }
}

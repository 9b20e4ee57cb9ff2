package org.sparehawk.analysis.spares.internal.stock;

import static org.sparehawk.analysis.spares.internal.stock.StockAnalysis.AIRCRAFT;
import static org.sparehawk.analysis.spares.internal.stock.StockAnalysis.HORIZON;
import static org.sparehawk.analysis.spares.internal.stock.StockAnalysis.LEVEL;
import static org.sparehawk.analysis.spares.internal.stock.StockAnalysis.METHOD;
import static org.sparehawk.analysis.spares.internal.stock.StockAnalysis.SERVICE;
import static org.sparehawk.analysis.spares.internal.stock.StockAnalysis.SHORTAGE_COST;
import static org.sparehawk.analysis.spares.internal.stock.StockAnalysis.SHORTAGE_FACTOR;

import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.FleetGuidance;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.ScopeGuidance;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.planning.internal.programme.Limits;

/** Which settings of stock matter. */
final class StockGuidance {
  private StockGuidance() {}

  static Guidance of(FleetModel model, Settings given) {
    Guidance.Builder guidance = Guidance.builder().main(HORIZON, AIRCRAFT, SERVICE, METHOD);
    FleetGuidance.requireTypeFor(AIRCRAFT, ScopeGuidance.addTo(guidance, model), model, given);
    String method = given.find(METHOD).orElseThrow();
    if (method.equals(StockAnalysis.NEWSVENDOR)) {
      guidance
          .idle("The least cost sets the stock, whatever service that gives.", SERVICE)
          .main(SHORTAGE_COST, SHORTAGE_FACTOR);
      if (!given.has(SHORTAGE_FACTOR)
          && model.getParts().stream().allMatch(part -> part.getShortageCost() == null)) {
        guidance.required(SHORTAGE_COST, "No part has its own. It can be given in prices instead.");
      }
    } else if (StockAnalysis.isPublished(method)) {
      guidance.idle(
          "The published methods do not use it.",
          SHORTAGE_COST,
          SHORTAGE_FACTOR,
          LEVEL,
          Planning.PULL_FORWARD);
    }
    FleetGuidance.idleWithoutChecks(guidance, model);
    if (FleetGuidance.lacksFlying(model, given)
        && model.getAircraftTypes().stream().allMatch(type -> type.getTasks().isEmpty())
        && model.getParts().stream()
            .noneMatch(part -> Lives.hasLife(part) || Limits.hasAgeLimit(part))) {
      guidance.required(
          Scope.HOURS_PER_YEAR,
          "No part has a life, so yearly demands have to be put per flight hour.");
    }
    return guidance.build();
  }
}

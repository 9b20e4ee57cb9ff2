package org.sparehawk.analysis.spares.internal.forecast;

import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.HOLDING;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.HOLD_OUT;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.INSTALLED;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.ITEM;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.LEAD_TIME;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.METHOD;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.ORDER_COST;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.SERVICE;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.SITE;

import java.util.List;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.FleetGuidance;
import org.sparehawk.analysis.internal.Offers;
import org.sparehawk.inventory.internal.forecast.Method;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.demand.DemandHistory;

/** Which settings of forecast matter, and the parts and sites that have a history. */
final class ForecastGuidance {
  private ForecastGuidance() {}

  static Guidance of(FleetModel model, Settings given) {
    List<DemandHistory> all = FleetGuidance.ask(model, state -> state.histories().all(), List.of());
    List<Guidance.Offer> sites = Offers.of(all.stream(), item -> item.site().orElse(""), any -> "");
    Guidance.Builder guidance =
        Guidance.builder()
            .main(SERVICE, METHOD, LEAD_TIME, Histories.MISSING, HOLD_OUT, ITEM)
            .offer(
                ITEM,
                Offers.of(
                    all.stream(),
                    DemandHistory::partNumber,
                    item -> item.part().map(Part::getName).orElse("")))
            .offer(SITE, sites);
    if (sites.isEmpty()) {
      guidance.idle("No history names a site.", SITE);
    }
    if (given.has(ITEM)) {
      guidance.idle("It applies to a study of all parts.", Listing.TOP);
    }
    if (!FleetGuidance.hasPrices(model)) {
      guidance.idle("An economic order quantity needs prices.", ORDER_COST, HOLDING);
    }
    if (!given.find(METHOD).orElseThrow().equals(Method.BINOMIAL.key())) {
      guidance.idle("It applies to the binomial method.", INSTALLED);
    } else if (FleetGuidance.ask(model, ForecastGuidance::hasNoFittedFleet, false)) {
      guidance.required(INSTALLED, "The model has no fleet of a known size with parts fitted.");
    } else {
      guidance.main(INSTALLED);
    }
    return guidance.build();
  }

  private static boolean hasNoFittedFleet(FleetState state) {
    return state.types().stream()
        .allMatch(type -> type.getLines().isEmpty() || state.fleet().of(type).count().isEmpty());
  }
}

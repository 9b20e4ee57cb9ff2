package org.sparehawk.analysis.spares.internal.forecast;

import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Headlines;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.fleet.FleetModel;

/** The headline figures of a forecast: one history's levels, or the totals of many. */
final class ForecastHeadlines {
  private static final Column DEMAND =
      new Column("demand_per_year", "Demand next year", Column.Kind.NUMBER, "units");
  private static final Column FILL_RATE = Columns.share("fill_rate", "Fill rate promised");

  private final FleetModel model;
  private final PlanTotals totals;

  ForecastHeadlines(FleetModel model, List<ItemPlan> plans) {
    this.model = model;
    totals = new PlanTotals(plans);
  }

  /** What a hold-out trial achieved, if there was one, takes the last place. */
  void addTo(Result.Builder result, boolean inDetail, Optional<Headline> trial) {
    List<Headline> figures =
        inDetail && totals.plans().size() == 1 ? ofOne(totals.plans().getFirst()) : ofAll();
    figures.subList(0, 3).forEach(result::headline);
    result.headline(trial.orElse(figures.getLast()));
  }

  private List<Headline> ofOne(ItemPlan plan) {
    String why = plan.note().orElse("no demand is expected");
    return List.of(
        figure(
            DEMAND,
            plan.perYear(),
            isShort(plan)
                ? "from under a year of records"
                : plan.method().map(ForecastAnalysis.METHOD::words).orElse(""),
            why),
        figure(
            Columns.count("reorder_point", "Reorder point"),
            plan.reorderPoint(),
            "order when below it",
            why),
        figure(Columns.count("order_quantity", "Order quantity"), plan.quantity(), "", why),
        fillRate(why));
  }

  private static boolean isShort(ItemPlan plan) {
    return plan.item().demand().records() < 12;
  }

  private List<Headline> ofAll() {
    String unforecast =
        Headlines.have(totals.count(plan -> plan.forecast().isEmpty()), "part", "no forecast");
    String unplanned =
        Headlines.have(totals.count(plan -> plan.promise().isEmpty()), "part", "no reorder point");
    long unpriced = totals.stocked().stream().filter(plan -> plan.stockValue().isEmpty()).count();
    Column value = Columns.money(model, "stock_value", "Mean stock value");
    String why = Headlines.first(unplanned, "no demand is expected");
    return List.of(
        figure(DEMAND, totals.perYear(), Headlines.atLeast(unforecast), unforecast),
        totals.stocked().isEmpty()
            ? Headlines.unknown(value, why)
            : Headlines.money(value, totals.stockValue().map(Math::rint), unpriced, unplanned),
        fillRate(why),
        Headlines.found(
            "below_reorder_point",
            "Parts to order now",
            totals.belowReorderPoint(),
            Headlines.first(
                Headlines.have(
                    totals.count(plan -> plan.promise().isPresent() && plan.stock().isEmpty()),
                    "part",
                    "no known stock"),
                unplanned),
            totals
                .orderValue()
                .filter(sum -> sum > 0)
                .map(sum -> "for " + Words.money(model, Math.rint(sum)))
                .orElse("")));
  }

  private Headline fillRate(String whyUnknown) {
    return figure(FILL_RATE, totals.fillRate(), "if the forecasts hold", whyUnknown);
  }

  private static Headline figure(
      Column column, Optional<? extends Number> value, String note, String whyUnknown) {
    return value.isPresent()
        ? Headline.of(column, value.get().doubleValue()).withNote(note)
        : Headlines.unknown(column, whyUnknown);
  }
}

package org.sparehawk.analysis.spares.internal.forecast;

import java.math.BigDecimal;
import java.util.Optional;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.internal.forecast.BackTest;
import org.sparehawk.inventory.internal.forecast.Forecast;
import org.sparehawk.inventory.internal.forecast.LeadTimeDemand.Promise;
import org.sparehawk.inventory.internal.forecast.Terms;
import org.sparehawk.planning.internal.demand.DemandHistory;

/**
 * What a study found for one history.
 *
 * @param note why it has no forecast or no reorder point; empty if it has both
 */
record ItemPlan(
    DemandHistory item,
    Terms terms,
    Optional<BigDecimal> price,
    BackTest test,
    Optional<Forecast> forecast,
    Optional<Promise> promise,
    Optional<Integer> stock,
    Optional<String> note) {

  ItemPlan with(Promise found) {
    return new ItemPlan(item, terms, price, test, forecast, Optional.of(found), stock, note);
  }

  ItemPlan without(String why) {
    return new ItemPlan(
        item, terms, price, test, forecast, Optional.empty(), stock, Optional.of(why));
  }

  Optional<String> name() {
    return item.part().flatMap(Words::name);
  }

  Optional<String> method() {
    return forecast.map(found -> found.method().key());
  }

  Optional<Double> perYear() {
    return forecast.map(Forecast::perYear);
  }

  Optional<Long> reorderPoint() {
    return promise.map(found -> found.policy().reorderPoint());
  }

  /** None where no demand is expected, since nothing is then ordered. */
  Optional<Long> quantity() {
    return promise.filter(any -> perYear().orElse(0.0) > 0).map(found -> found.policy().quantity());
  }

  Optional<Long> toOrder() {
    return promise.flatMap(found -> stock.map(owned -> found.policy().order(owned)));
  }

  Optional<Double> stockValue() {
    return worth(promise.map(Promise::meanStock));
  }

  Optional<Double> orderValue() {
    return worth(toOrder());
  }

  private Optional<Double> worth(Optional<? extends Number> units) {
    return units.filter(any -> terms.price() > 0).map(n -> n.doubleValue() * terms.price());
  }

  double leadDays() {
    // Lead times given in days come back from months with an error in the last digit.
    return Math.round(terms.leadMonths() * Sources.DAYS_A_MONTH * 1e9) / 1e9;
  }
}

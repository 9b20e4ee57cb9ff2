package org.sparehawk.analysis.spares.internal.forecast;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** The sums over some histories. Each is empty if none of them has the figure. */
record PlanTotals(List<ItemPlan> plans) {
  static Optional<Double> sum(List<ItemPlan> some, Function<ItemPlan, Optional<Double>> value) {
    return some.stream().flatMap(plan -> value.apply(plan).stream()).reduce(Double::sum);
  }

  /** Those for which anything is ever ordered. */
  List<ItemPlan> stocked() {
    return plans.stream().filter(plan -> plan.quantity().isPresent()).toList();
  }

  Optional<Double> perYear() {
    return sum(plans, ItemPlan::perYear);
  }

  Optional<Double> stockValue() {
    return sum(stocked(), ItemPlan::stockValue);
  }

  /** Weighted by demand. */
  Optional<Double> fillRate() {
    List<ItemPlan> stocked = stocked();
    return sum(stocked, p -> p.perYear().map(rate -> rate * p.promise().orElseThrow().fillRate()))
        .map(filled -> Math.min(1, filled / sum(stocked, ItemPlan::perYear).orElseThrow()));
  }

  Optional<Double> orderValue() {
    return sum(plans, ItemPlan::orderValue);
  }

  long belowReorderPoint() {
    return count(plan -> plan.toOrder().orElse(0L) > 0);
  }

  long count(Predicate<ItemPlan> test) {
    return plans.stream().filter(test).count();
  }
}

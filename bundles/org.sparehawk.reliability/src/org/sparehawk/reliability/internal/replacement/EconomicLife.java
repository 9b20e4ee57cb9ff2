package org.sparehawk.reliability.internal.replacement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.sparehawk.reliability.internal.Checks;

/** When to replace a machine whose upkeep grows: at the least average cost of owning it. */
public final class EconomicLife {
  /**
   * The cost of replacing at one age.
   *
   * @param upkeep all upkeep up to that age; with interest, its present value
   * @param valueLeft the resale value then; with interest, its present value
   * @param totalCost price - valueLeft + upkeep
   * @param levelCost the equal payment a period that comes to the same
   */
  public record Cycle(
      double age, double upkeep, double valueLeft, double totalCost, double levelCost) {}

  /** The cycles of 1, 2 and more periods. */
  public record Schedule(List<Cycle> cycles) {
    public Schedule {
      cycles = List.copyOf(cycles);
    }

    /** The global minimum; empty if the last period reaches it, so the data end too early. */
    public Optional<Cycle> best() {
      Cycle best = cycles.getFirst();
      for (Cycle cycle : cycles) {
        best =
            cycle.levelCost() < best.levelCost() - 1e-12 * Math.abs(best.levelCost())
                ? cycle
                : best;
      }
      return best == cycles.getLast() ? Optional.empty() : Optional.of(best);
    }
  }

  /**
   * A machine in continuous time, whose upkeep up to t is upkeepScale (exp(upkeepGrowth t) - 1).
   *
   * @param valueDecay its value at t is price exp(-valueDecay t); empty if it has none
   */
  public record Continuous(
      double price, OptionalDouble valueDecay, double upkeepScale, double upkeepGrowth) {
    public Continuous {
      Checks.positive("the price", price);
      Checks.notNegative("the decay of value", valueDecay.orElse(0));
      Checks.positive("the scale of upkeep", upkeepScale);
      Checks.positive("the growth of upkeep", upkeepGrowth);
    }

    public Cycle at(double age) {
      double upkeep = upkeepScale * Math.expm1(upkeepGrowth * age);
      double lost =
          valueDecay.isEmpty() ? price : -price * Math.expm1(-valueDecay.getAsDouble() * age);
      return new Cycle(age, upkeep, price - lost, lost + upkeep, (lost + upkeep) / age);
    }

    /**
     * The age at which the cost of one more moment has risen to the average so far. That marginal
     * cost is convex, so there is one such age, or none if it rises from the start.
     */
    public Optional<Cycle> best() {
      double decay = valueDecay.orElse(0);
      if (valueDecay.isPresent()
          && price * decay * decay <= upkeepScale * upkeepGrowth * upkeepGrowth) {
        return Optional.empty();
      }
      DoublePredicate falling =
          age ->
              decay * at(age).valueLeft() + upkeepGrowth * (at(age).upkeep() + upkeepScale)
                  < at(age).levelCost();
      double late = 1 / upkeepGrowth;
      while (falling.test(late)) {
        late *= 2;
      }
      double age = Minima.lastWhere(falling, 0, late);
      return age > 0 ? Optional.of(at(age)) : Optional.empty();
    }
  }

  private EconomicLife() {}

  /**
   * The cost of each age in whole periods. The price and each period's upkeep are paid at the
   * period's start, and the resale value comes in at the last period's end.
   *
   * @param resale the value after each period; the last holds from then on, and none means 0
   * @param interest the rate a period; with q = 1 / (1 + interest), the level cost is the total
   *     cost over 1 + q + ... + q^(n-1)
   */
  public static Schedule byPeriod(
      double price, List<Double> upkeep, List<Double> resale, double interest) {
    Checks.notNegative("the price", price);
    Checks.positive("the number of periods", upkeep.size());
    double factor = 1 / (1 + Checks.notNegative("the interest", interest));
    List<Cycle> cycles = new ArrayList<>();
    double discount = 1;
    double annuity = 0;
    double paid = 0;
    for (int i = 0; i < upkeep.size(); i++) {
      paid += discount * Checks.notNegative("upkeep", upkeep.get(i));
      annuity += discount;
      discount *= factor;
      double value = resale.isEmpty() ? 0 : resale.get(Math.min(i, resale.size() - 1));
      double left = discount * Checks.notNegative("a resale value", value);
      double total = price - left + paid;
      cycles.add(new Cycle(i + 1, paid, left, total, total / annuity));
    }
    return new Schedule(cycles);
  }
}

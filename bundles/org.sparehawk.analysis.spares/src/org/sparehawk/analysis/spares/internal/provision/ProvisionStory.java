package org.sparehawk.analysis.spares.internal.provision;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.spares.internal.network.ProvisionSettings;
import org.sparehawk.analysis.spares.internal.network.StockHeadlines;
import org.sparehawk.inventory.Goal;
import org.sparehawk.inventory.Measure;
import org.sparehawk.inventory.Plan;
import org.sparehawk.inventory.StockRating;
import org.sparehawk.model.fleet.Part;

/** The findings, method and warnings of a provision study. */
final class ProvisionStory {
  private final ProvisionInput input;
  private final Result.Builder result;
  private final StockRating current;
  private final StockHeadlines headlines;

  ProvisionStory(ProvisionInput input, StockRating current, boolean rating) {
    this.input = input;
    this.result = input.result;
    this.current = current;
    String measure =
        switch (input.measure) {
          case NO_CANNIBALISATION -> "";
          case CANNIBALISATION -> "with cannibalisation";
          case HIGHEST_FAILURE_ITEM -> "at best, with cannibalisation";
        };
    headlines =
        new StockHeadlines(
            input.data, input.goal, measure, !rating && (input.ownsStock() || input.topUp));
  }

  /** The plan is empty if the study has no answer. */
  void headlines(Result.Builder to, Optional<Plan> plan) {
    plan.ifPresentOrElse(
        one -> headlines.addTo(to, held(one.stock(), one.rating()), () -> purchase(one.stock())),
        () -> headlines.addNoAnswer(to, held(input.current, current)));
  }

  private StockHeadlines.Held held(List<Integer> stock, StockRating rating) {
    return new StockHeadlines.Held(
        stock.stream().mapToLong(Integer::longValue).sum(),
        input.cost(rating.cost()),
        unpriced(i -> stock.get(i) > 0),
        input.availability(rating, input.measure),
        rating.backorders());
  }

  private StockHeadlines.Purchase purchase(List<Integer> stock) {
    Change change = Change.of(input, stock);
    return new StockHeadlines.Purchase(
        change.added(),
        input.cost(change.addedCost()),
        unpriced(i -> stock.get(i) > input.current.get(i)),
        0);
  }

  private long unpriced(IntPredicate among) {
    return IntStream.range(0, input.items.size())
        .filter(i -> among.test(i) && input.items.get(i).price().isEmpty())
        .count();
  }

  void noAnswer(String reason) {
    result.finding("There is no answer: " + reason + ".");
    result.warning("No stock is recommended: " + reason + ".");
  }

  void tell(Optional<Plan> plan, boolean rating) {
    if (input.ownsStock() || rating) {
      result.finding(
          (input.ownsStock()
                  ? "The current stock" + worth(current) + " gives "
                  : "With no spares, the fleet has ")
              + achieves(current)
              + ".");
    }
    if (rating) {
      result.finding(
          "%s has the most backorders per fitted unit."
              .formatted(Words.named(input.parts.get(current.highestFailureItem()))));
    } else if (plan.isPresent()) {
      recommend(plan.get());
    }
  }

  private String money(BigDecimal amount) {
    return Words.money(input.model, amount.doubleValue());
  }

  private String worth(StockRating rating) {
    return input.cost(rating.cost()).map(cost -> ", worth " + money(cost) + ",").orElse("");
  }

  private String achieves(StockRating rating) {
    if (input.fleet.isEmpty()) {
      return Figures.number(rating.backorders()) + " backorders on average";
    }
    double availability = rating.availability(input.measure);
    return "%s availability %s: on average %s of %s aircraft wait for a part"
        .formatted(
            Figures.of(Column.Kind.AVAILABILITY, availability),
            switch (input.measure) {
              case NO_CANNIBALISATION -> "without cannibalisation";
              case CANNIBALISATION -> "with cannibalisation";
              case HIGHEST_FAILURE_ITEM -> "at best, with cannibalisation";
            },
            Figures.number(input.fleet.get() * (1 - availability)),
            Figures.decimals(input.fleet.get(), 0));
  }

  String describe(Plan plan) {
    Change change = Change.of(input, plan.stock());
    return "This stock%s gives %s. It means buying %s for %s."
        .formatted(
            worth(plan.rating()),
            achieves(plan.rating()),
            Words.count(change.added(), "unit"),
            money(change.addedCost()));
  }

  private void recommend(Plan plan) {
    String aim =
        input
            .goal
            .map(goal -> ProvisionSettings.aim(input.model, goal))
            .orElseGet(() ->
                "For about %s confidence per item"
                    .formatted(Figures.level(result.use(ProvisionAnalysis.CONFIDENCE))));
    long units = plan.stock().stream().mapToLong(Integer::longValue).sum();
    result.finding(
        "%s, hold %s%s. That gives %s."
            .formatted(
                aim,
                Words.count(units, "spare"),
                input.cost(plan.rating().cost()).map(cost -> " worth " + money(cost)).orElse(""),
                achieves(plan.rating())));
    if (input.ownsStock()) {
      Change change = Change.of(input, plan.stock());
      String buy =
          change.added() == 0
              ? "Nothing needs to be bought"
              : "That means buying %s%s"
                  .formatted(
                      Words.count(change.added(), "unit"),
                      input.cost(change.addedCost()).map(cost -> " for " + money(cost)).orElse(""));
      result.finding(
          change.surplus() == 0
              ? buy + "."
              : "%s, and leaves %s of the current stock over. To keep what is owned, use a top-up."
                  .formatted(buy, Words.count(change.surplus(), "unit")));
    }
    plan.bound().ifPresent(bound -> proof(plan, bound));
    if (input.fleet.isPresent() && plan.rating().availability(input.measure) < 1e-6) {
      result.warning("At this stock practically every aircraft waits for some part.");
    }
  }

  private void proof(Plan plan, double bound) {
    boolean toTarget = input.goal.orElseThrow() instanceof Goal.Target;
    String stocks = input.topUp ? "top-up" : "stock";
    if (plan.provedOptimal()) {
      result.finding(
          toTarget
              ? "It is proved that no cheaper " + stocks + " meets the target."
              : "It is proved that no " + stocks + " within the budget does better.");
    } else if (toTarget) {
      double gap = Math.max(0, plan.rating().cost().doubleValue() - bound);
      result.finding(
          "It is proved that no %s that meets the target is more than %s cheaper."
              .formatted(stocks, Words.money(input.model, Math.ceil(gap))));
    } else {
      result.finding(
          "It is proved that no %s within the budget gives more than %s."
              .formatted(stocks, Figures.percent(Math.min(1, Math.ceil(bound * 1e6) / 1e6), 4)));
    }
  }

  void explain(boolean rating) {
    result.assumption(
        "Removals are random at a constant rate, and each sends one unit to repair or resupply at"
            + " once. Repair capacity is unlimited, so the number in resupply is Poisson with mean"
            + " demand × resupply time (Palm's theorem). Stock counts every spare owned, on the"
            + " shelf or in repair, at one site. Figures are long-run averages.");
    result.assumption(
        "A backorder is a position waiting for a spare. The risk of shortage is the chance of at"
            + " least one; the fill rate is the share of demands met at once; the mean wait is"
            + " averaged over all demands.");
    if (input.fleet.isPresent()) {
      result.assumption(
          "Availability is the share of aircraft that wait for none of these items; maintenance"
              + " downtime is not counted, and any missing item grounds its aircraft. Without"
              + " cannibalisation it is the product over items of (1 − B / NZ)^Z, for B mean"
              + " backorders, N aircraft and Z units per aircraft. With cannibalisation, missing"
              + " units are gathered on as few aircraft as possible; the item with the highest B / Z (the"
              + " highest-failure item) sets an upper bound on that figure.");
    } else {
      result.warning(
          "No fleet size is given, so there is no availability and the stock is not optimised."
              + " Give the fleet size to buy to an availability target.");
    }
    if (!rating && input.strategy.equals("optimal")) {
      result.assumption(
          input.measure == Measure.CANNIBALISATION
              ? "The stock is the best of several marginal analyses, improved by an exact search"
                  + " where that is quick. The curve's other points are optimal without"
                  + " cannibalisation, and may be bettered with it."
              : "The stock is found by marginal analysis, followed by an exact search where that is"
                  + " quick. Each point of the curve is the best for its cost.");
    }
    if (input.measure == Measure.HIGHEST_FAILURE_ITEM) {
      result.warning(
          "The highest-failure-item formula overstates availability with cannibalisation; the exact"
              + " figure is shown beside it.");
    }
    if (input.strategy.endsWith("-text")) {
      result.warning(
          "This form divides by the quantity per aircraft, which wastes money where that is above 1.");
    } else if (!rating
        && !input.strategy.matches("optimal|enumeration")
        && input.fleet.isPresent()) {
      result.warning(
          ProvisionAnalysis.inWords(input.strategy)
              + " is a rule of thumb; the optimal strategy is never worse.");
    }
    List<Part> unpriced =
        IntStream.range(0, input.parts.size())
            .filter(i -> input.items.get(i).price().isEmpty())
            .mapToObj(input.parts::get)
            .toList();
    if (input.cost(BigDecimal.ZERO).isPresent()) {
      String effect =
          " They are left out of every value"
              + (input.goal.isPresent() ? ", and none is bought." : ".");
      Words.warn(
          result,
          "No price is given for %s." + effect,
          unpriced.stream().filter(part -> !input.state.supply().hasZeroPrice(part)).toList());
      Words.warn(
          result,
          "The price of %s is 0, which is taken as not known."
              + effect
              + (input.goal.isPresent()
                  ? " To stock them as free, choose VARI-METRIC as --method."
                  : ""),
          unpriced.stream().filter(input.state.supply()::hasZeroPrice).toList());
    }
  }
}

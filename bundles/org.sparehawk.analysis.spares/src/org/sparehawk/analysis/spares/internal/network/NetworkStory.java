package org.sparehawk.analysis.spares.internal.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.Goal;
import org.sparehawk.inventory.internal.network.Allocation;
import org.sparehawk.inventory.internal.network.NetworkBuying;
import org.sparehawk.inventory.internal.network.NetworkPlan;

/** The findings of a network study. */
final class NetworkStory {
  private final NetworkInput input;
  private final Result.Builder result;
  private final Rated current;
  private final StockHeadlines headlines;

  NetworkStory(NetworkInput input, Rated current) {
    this.input = input;
    this.current = current;
    result = input.result;
    headlines =
        new StockHeadlines(
            input.data,
            input.goal,
            input.cannibalise ? "with cannibalisation" : "",
            input.isCompared());
  }

  /** The stock is empty if the study has no answer. */
  void headlines(Result.Builder to, Optional<Rated> rated) {
    rated.ifPresentOrElse(
        one -> headlines.addTo(to, held(one), () -> purchase(one)),
        () -> headlines.addNoAnswer(to, held(current)));
  }

  private StockHeadlines.Held held(Rated rated) {
    return new StockHeadlines.Held(
        rated.stock().total(),
        input.cost(rated.rating().cost()),
        unpriced(rated.stock()),
        rated.availability(),
        rated.rating().backorders());
  }

  private StockHeadlines.Purchase purchase(Rated rated) {
    Transfers transfers = Transfers.of(input, rated.stock());
    Allocation bought = transfers.bought();
    return new StockHeadlines.Purchase(
        bought.total(),
        input.cost(bought.value(input.network)),
        unpriced(bought),
        transfers.moved());
  }

  private long unpriced(Allocation stock) {
    return input.listed.stream()
        .filter(item -> stock.total(item) > 0 && input.price(item).isEmpty())
        .count();
  }

  void tellCurrent() {
    if (input.current.total() > 0) {
      result.finding("The current stock" + worth(current) + " gives " + achieves(current) + ".");
    } else if (input.goal.isEmpty()) {
      result.finding("With no spares, the fleet has " + achieves(current) + ".");
    }
  }

  private String worth(Rated rated) {
    return input
        .cost(rated.rating().cost())
        .map(cost -> ", worth " + input.money(cost) + ",")
        .orElse("");
  }

  private String achieves(Rated rated) {
    if (rated.availability().isEmpty()) {
      return Figures.number(rated.rating().backorders()) + " backorders on average";
    }
    double availability = rated.availability().get();
    int fleet = input.network.aircraft();
    return "%s availability %s cannibalisation: on average %s of %s aircraft wait for a part"
        .formatted(
            percent(availability),
            input.cannibalise ? "with" : "without",
            Figures.number(fleet * (1 - availability)),
            Figures.decimals(fleet, 0));
  }

  private static String percent(double availability) {
    return Figures.of(Column.Kind.AVAILABILITY, availability);
  }

  String describe(Rated rated) {
    return "This stock%s gives %s. %s".formatted(worth(rated), achieves(rated), means(rated));
  }

  private String means(Rated rated) {
    Transfers transfers = Transfers.of(input, rated.stock());
    List<String> steps = new ArrayList<>();
    if (transfers.moved() > 0) {
      steps.add("moving " + Words.count(transfers.moved(), "unit") + " between sites");
    }
    if (transfers.bought().total() > 0) {
      steps.add(
          "buying %s for %s"
              .formatted(
                  Words.count(transfers.bought().total(), "unit"),
                  input.money(transfers.bought().value(input.network))));
    }
    String sentence =
        steps.isEmpty() ? "Nothing needs to be bought or moved" : "That means " + Words.list(steps);
    return transfers.surplus() == 0
        ? sentence + "."
        : "%s, and leaves %s of the current stock over. To keep what is owned, use a top-up."
            .formatted(sentence, Words.count(transfers.surplus(), "unit"));
  }

  void recommend(NetworkPlan plan, Rated rated) {
    result.finding(
        input
            .goal
            .map(goal ->
                "%s, hold %s worth %s. That gives %s."
                    .formatted(
                        ProvisionSettings.aim(input.model, goal),
                        Words.count(plan.stock().total(), "spare"),
                        input.money(rated.rating().cost()),
                        achieves(rated)))
            .orElseGet(() ->
                "With nothing bought, the same stock in the best places gives "
                    + achieves(rated)
                    + "."));
    if (input.current.total() > 0) {
      result.finding(means(rated));
    }
    result.finding(proof(plan, rated));
    if (rated.availability().orElse(1.0) < 1e-6) {
      result.warning("At this stock practically every aircraft waits for some part.");
    }
  }

  private String proof(NetworkPlan plan, Rated rated) {
    boolean toTarget = input.isToTarget();
    String stock =
        input.goal.isEmpty()
            ? "placing of these units"
            : input.reallocate
                ? "top-up of the reallocated stock"
                : input.topUp ? "top-up" : "stock";
    String within = input.goal.isEmpty() ? stock : stock + " within the budget";
    if (plan.provedOptimal()) {
      return "It is proved that no "
          + (toTarget ? "cheaper " + stock + " meets the target." : within + " does better.");
    }
    List<String> bounds = new ArrayList<>();
    input
        .bound(plan)
        .ifPresent(bound ->
            bounds.add(
                toTarget
                    ? "no %s that meets the target is more than %s cheaper"
                        .formatted(
                            stock,
                            Words.money(
                                input.model,
                                Math.ceil(
                                    Math.max(0, rated.rating().cost().doubleValue() - bound))))
                    : "no %s gives more than %s"
                        .formatted(within, percent(Math.min(1, Math.ceil(bound * 1e6) / 1e6)))));
    plan.leastBackorders()
        .ifPresent(least ->
            bounds.add(
                "no %s of this value has fewer than %s backorders, against %s here"
                    .formatted(
                        stock,
                        Figures.number(
                            new BigDecimal(least)
                                .round(new MathContext(3, RoundingMode.FLOOR))
                                .doubleValue()),
                        Figures.number(rated.rating().backorders()))));
    return bounds.isEmpty()
        ? "This is the best that the search found; no bound on its distance from the optimum is proved."
        : "It is proved that " + String.join(", and that ", bounds) + ".";
  }

  void noAnswer(NetworkBuying buying, Allocation kept) {
    String reason =
        switch (input.goal.orElseThrow()) {
          case Goal.Target target -> outOfReach(target, input.rate(buying.ample()));
          case Goal.Budget budget -> {
            List<String> parts =
                input.listed.stream()
                    .filter(item ->
                        buying.least().total(item) > kept.total(item)
                            && input.price(item).filter(price -> price.signum() > 0).isPresent())
                    .map(item -> input.parts.get(item).getPartNumber())
                    .toList();
            yield "the minimum stocks of %s cost %s, which is more than the budget of %s"
                .formatted(
                    Words.list(parts),
                    input.money(
                        buying.least().value(input.network).subtract(kept.value(input.network))),
                    input.money(budget.amount()));
          }
        };
    result.finding("There is no answer: " + reason + ".");
    result.warning("No stock is recommended: " + reason + ".");
  }

  private String outOfReach(Goal.Target target, Rated ample) {
    List<String> limits =
        ample.rating().places().stream()
            .filter(place -> place.holes() > 1e-3 * ample.rating().backorders())
            .sorted(Comparator.comparingDouble(place -> -place.holes()))
            .map(place ->
                input.parts.get(place.item()).getPartNumber()
                    + (input.price(place.item()).isEmpty()
                        ? " has no price"
                        : " is held to a maximum of "
                            + place.stock()
                            + input.siteName(place.site()).map(name -> " at " + name).orElse("")))
            .distinct()
            .toList();
    return "the target of %s is out of reach; no stock gives more than %s, because %s"
        .formatted(
            Figures.level(target.availability()),
            percent(ample.availability().orElseThrow()),
            limits.isEmpty() ? "of rounding" : Words.list(limits));
  }
}

package org.sparehawk.analysis.spares.internal.priority;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Drill;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Headlines;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.spares.internal.priority.Shop.Group;
import org.sparehawk.inventory.internal.network.RepairPriorities;
import org.sparehawk.inventory.internal.network.RepairPriorities.Release;
import org.sparehawk.inventory.internal.network.RepairPriorities.ShopItem;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.reliability.Progress;

/** Chooses the repairs, and writes them up with what they do for each goal. */
final class PriorityStudy {
  private static final int MOST_OUTLOOK_ROWS = 100;
  private static final Column ASSEMBLY = Column.text("assembly", "Assembly");
  private static final Column CLASS = Column.text("class", "Class");
  private static final Column RANK = Columns.count("rank", "Rank");
  private static final Column RISK = Columns.share("risk", "Risk now");

  private final Shop shop;
  private final FleetModel model;
  private final Result.Builder result;
  private final RepairPriorities engine;
  private final List<Release> releases;
  private final List<Integer> none;
  private final List<Integer> sent;

  PriorityStudy(Shop shop, Progress progress) {
    this.shop = shop;
    model = shop.data.model;
    result = shop.data.result;
    engine = new RepairPriorities(shop.items, shop.groups.stream().map(Group::goal).toList());
    releases = engine.releases(shop.thresholds, shop.budget, progress);
    none = Collections.nCopies(shop.items.size(), 0);
    sent = new ArrayList<>(none);
    releases.forEach(release -> sent.set(release.item(), sent.get(release.item()) + 1));
  }

  void write() {
    result.method("DRIVE", "DRIVE");
    summary();
    repairs();
    goals();
    sequence();
    explain();
  }

  private String urgency(double risk) {
    return shop.thresholds.of(risk).name().toLowerCase(Locale.ROOT);
  }

  private Optional<BigDecimal> cost(int item, int units) {
    return shop.items.get(item).repairCost().map(BigDecimal.valueOf(units)::multiply);
  }

  private void summary() {
    long failed = shop.parts.stream().mapToLong(part -> shop.counts(part).unserviceable()).sum();
    Optional<BigDecimal> cost =
        IntStream.range(0, sent.size())
            .boxed()
            .flatMap(item -> cost(item, sent.get(item)).stream())
            .reduce(BigDecimal::add);
    result.table(
        Table.builder(
                "summary",
                "The repairs",
                Table.Layout.RECORD,
                Columns.count("units", "Units to send"),
                Columns.count("unserviceable", "Failed units in the shop"),
                Columns.money(model, "cost", "Cost of the repairs"),
                Columns.money(model, "budget_left", "Left of the budget"))
            .row(
                releases.size(),
                failed,
                cost,
                shop.budget.map(budget -> budget.subtract(cost.orElse(BigDecimal.ZERO))))
            .build());
    headlines(failed, cost);
    result.finding(
        releases.isEmpty()
            ? "Nothing is sent for repair: "
                + (failed == 0
                    ? "the shop has no failed unit."
                    : "no failed unit is both needed and within the budget.")
            : "Send %s of the %s for repair%s, starting with %s."
                .formatted(
                    Figures.decimals(releases.size(), 0),
                    Words.count(failed, "failed unit"),
                    cost.map(sum -> " at a cost of " + Words.money(model, sum.doubleValue()))
                        .orElse(""),
                    Words.named(shop.parts.get(releases.getFirst().item()))));
  }

  private void headlines(long failed, Optional<BigDecimal> cost) {
    long uncosted =
        IntStream.range(0, sent.size())
            .filter(item -> sent.get(item) > 0 && cost(item, 1).isEmpty())
            .count();
    int passedOver = shop.budget.isEmpty() ? 0 : failed(back -> back.cost().isEmpty()).size();
    int worst = worstGoal();
    long atRisk =
        IntStream.range(0, sent.size())
            .filter(item -> engine.riskAfter(item, sent.get(item)) >= shop.thresholds.high())
            .count();
    String neverFail = Headlines.have(shop.withoutDemand().size(), "part", "no demand");
    result
        .headline(
            Headlines.count("units", "Units to send", releases.size())
                .withNote(
                    Headlines.note(
                        "of " + Figures.decimals(failed, 0) + " failed",
                        Headlines.have(passedOver, "part", "no cost"))))
        .headline(
            Headlines.money(
                Columns.money(model, "cost", "Cost of the repairs"),
                cost.or(() -> Optional.of(BigDecimal.ZERO)),
                uncosted,
                shop.budget
                    .map(budget -> "budget " + Words.money(model, budget.doubleValue()))
                    .orElse("")))
        .headline(
            Headline.of(
                    Columns.share("chance_after", "Chance to meet the goal"), chance(worst, sent))
                .withNote(
                    Headlines.note(
                        shop.groups.size() > 1
                            ? "for " + Structure.label(shop.groups.get(worst).assembly())
                            : "",
                        Figures.percent(chance(worst, none), 1) + " without repairs",
                        Headlines.atMost(neverFail))))
        .headline(
            Headlines.found(
                "at_high_risk",
                "Parts left at high risk",
                atRisk,
                neverFail,
                "after these repairs"));
  }

  /** The goal that is least likely to be met without repairs. */
  private int worstGoal() {
    return IntStream.range(0, shop.groups.size())
        .boxed()
        .min(Comparator.comparingDouble(g -> chance(g, none)))
        .orElseThrow();
  }

  private void repairs() {
    Set<Integer> order = new LinkedHashSet<>();
    releases.forEach(release -> order.add(release.item()));
    IntStream.range(0, sent.size())
        .boxed()
        .sorted(Comparator.comparingDouble(item -> -engine.risk(item, 0)))
        .forEach(order::add);
    Table.Builder table =
        Table.builder(
            "repairs",
            "What to send for repair",
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            RANK,
            CLASS,
            RISK,
            Columns.count("unserviceable", "Failed units"),
            Columns.count("to_repair", "To send"),
            Columns.money(model, "cost", "Cost"),
            Columns.share("risk_after", "Risk after"));
    int rank = 0;
    List<Part> starved = new ArrayList<>();
    for (int item : order) {
      ShopItem state = shop.items.get(item);
      double before = engine.risk(item, 0);
      double after = engine.riskAfter(item, sent.get(item));
      table.row(
          shop.parts.get(item).getPartNumber(),
          sent.get(item) > 0 ? ++rank : null,
          urgency(before),
          before,
          shop.counts(shop.parts.get(item)).unserviceable(),
          sent.get(item),
          cost(item, sent.get(item)),
          after);
      if (after >= shop.thresholds.high()
          && sent.get(item) == state.unserviceable()
          && (state.inTime() || sent.get(item) == 0)) {
        starved.add(shop.parts.get(item));
      }
    }
    result.mainTable(table.build());
    Words.warn(
        result,
        "The risk of %s stays high with no failed unit left to repair; only new units can lower it.",
        starved);
  }

  private void goals() {
    Table.Builder table =
        Table.builder(
            "goals",
            "The chance of meeting each goal",
            Table.Layout.ROWS,
            ASSEMBLY,
            Columns.count("in_service", "In service"),
            Columns.count("awaiting_parts", "Down now"),
            Columns.count("allowed_down", "Allowed down"),
            Columns.share("chance", "Without repairs"),
            Columns.share("chance_after", "With these repairs"));
    Table.Builder outlook =
        Table.builder(
            "outlook",
            "The chance of at most so many down at the horizon",
            Table.Layout.DATA,
            ASSEMBLY,
            Columns.count("down", "Down"),
            Columns.count("more_down", "More than now"),
            Columns.share("chance", "Without repairs"),
            Columns.share("chance_after", "With these repairs"));
    int worst = worstGoal();
    List<Chart.Point> before = new ArrayList<>();
    List<Chart.Point> after = new ArrayList<>();
    for (int g = 0; g < shop.groups.size(); g++) {
      Group group = shop.groups.get(g);
      String name = Structure.label(group.assembly());
      table.row(
          name,
          group.inService(),
          group.awaiting(),
          group.goal().allowedDown(),
          chance(g, none),
          chance(g, sent));
      long first = Math.max(0, group.awaiting() - MOST_OUTLOOK_ROWS / 4);
      double chance = 0;
      for (long down = first;
          down < Math.min(first + MOST_OUTLOOK_ROWS, group.inService())
              && (chance < 0.999 || down <= group.awaiting() + 2);
          down++) {
        chance = engine.chanceOfAtMost(g, down, none);
        double repaired = engine.chanceOfAtMost(g, down, sent);
        outlook.row(name, down, down - group.awaiting(), chance, repaired);
        if (g == worst) {
          before.add(new Chart.Point(down, chance));
          after.add(new Chart.Point(down, repaired));
        }
      }
    }
    Group group = shop.groups.get(worst);
    String name =
        group.assembly() instanceof Part ? "units of " + Words.named(group.assembly()) : "aircraft";
    result
        .table(table.build())
        .table(outlook.build())
        .finding(
            "The chance that at most %s of %s %s are down in %s days is %s without repairs, and %s with these.%s"
                .formatted(
                    Figures.decimals(group.goal().allowedDown(), 0),
                    Figures.decimals(group.inService(), 0),
                    name,
                    Figures.exact(shop.horizonDays),
                    Figures.percent(chance(worst, none), 1),
                    Figures.percent(chance(worst, sent), 1),
                    shop.groups.size() > 1 ? " No other goal is at more risk now." : ""))
        .chart(
            Chart.of(
                "At most so many " + name + " down at the horizon",
                Chart.Axis.of("Number down"),
                Chart.Axis.percent("Chance"),
                List.of(
                    new Chart.Series("With these repairs", Chart.Style.LINE, after),
                    new Chart.Series("Without repairs", Chart.Style.LINE, before))));
  }

  private double chance(int group, List<Integer> repaired) {
    return engine.chanceOfAtMost(group, shop.groups.get(group).goal().allowedDown(), repaired);
  }

  private void sequence() {
    Table.Builder table =
        Table.builder(
            "sequence",
            "The units in the order of sending",
            Table.Layout.DATA,
            RANK,
            Columns.PART_NUMBER,
            Columns.NAME,
            CLASS,
            Columns.share("risk", "Risk before it"),
            Columns.money(model, "cost", "Cost"),
            Column.of("in_time", "Back within the horizon", Column.Kind.FLAG));
    int rank = 0;
    for (Release release : releases) {
      Part part = shop.parts.get(release.item());
      table.row(
          ++rank,
          part.getPartNumber(),
          Words.name(part),
          urgency(release.risk()),
          release.risk(),
          cost(release.item(), 1),
          shop.items.get(release.item()).inTime());
    }
    result.table(table.build()).drill(new Drill("repairs", "sequence", List.of("part_number")));
  }

  private void explain() {
    result.assumption(
        "Failures until the horizon are Poisson, or negative binomial where demand is over-dispersed,"
            + " and none of them is repaired before it. With cannibalisation, an item keeps at most D"
            + " assemblies down if its failures are at most D × units per assembly + serviceable − holes."
            + " Its risk is the chance that they are more, and an assembly meets its goal if all its"
            + " items do. An item of several assemblies may draw on the allowance of each. All sites"
            + " count as one shop, and each level has its goal apart from the others.");
    result.assumption(
        "Units are sent one at a time (Stragkas, 2003, after RAND's DRIVE): by class of risk, then for"
            + " the assembly least likely to meet its goal, then by risk. Cost does not change the order;"
            + " a unit that the money left does not cover is passed over.");
    double days = shop.horizonDays;
    if (!failed(back -> back.repaired() < 1).isEmpty()) {
      result.assumption(
          "A unit that is sent is scrapped with the part's scrap share, and a new one is then bought in the lead time. Only what is back within the horizon counts. A unit costs its repair, or its price if the part is never repaired.");
    }
    Words.warn(
        result,
        "Every failed unit of %s is scrapped, and no new one is known to arrive within the horizon. None is sent; order replacements.",
        failed(back -> !back.isWorthSending(days)));
    Words.warn(
        result,
        "The part %s is not repaired: to send a unit is to order a new one, at its price.",
        failed(back -> back.repaired() == 0 && back.isWorthSending(days)));
    Words.warn(
        result,
        "Some failed units of %s are scrapped. The cost of their replacements is not counted.",
        failed(back -> back.repaired() > 0 && back.repaired() < 1));
    Words.warn(
        result,
        "The repair of %s takes longer than the horizon. They are sent last and change no chance here; consider a faster repair, or a longer horizon.",
        failed(back -> back.repaired() > 0 && back.chanceWithin(days) == 0));
    Words.warn(
        result,
        "No repair time is given for %s; they are taken to be back within the horizon.",
        failed(back -> back.repaired() > 0 && back.repairDays().isEmpty()));
    String effect =
        shop.budget.isPresent() ? "none of them is sent." : "they are left out of the cost.";
    Words.warn(
        result,
        "No repair cost is given for %s, so " + effect,
        failed(back -> back.repaired() > 0 && back.cost().isEmpty()));
    Words.warn(
        result,
        "No price is given for %s, so " + effect,
        failed(back -> back.repaired() == 0 && back.isWorthSending(days) && back.cost().isEmpty()));
  }

  private List<Part> failed(Predicate<Turnaround> test) {
    return IntStream.range(0, sent.size())
        .filter(item -> test.test(shop.turnarounds.get(item)))
        .mapToObj(shop.parts::get)
        .filter(part -> shop.counts(part).unserviceable() > 0)
        .toList();
  }
}

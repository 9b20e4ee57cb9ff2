package org.sparehawk.analysis.spares.internal.recommend;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Headlines;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.spares.internal.network.StockProposal;
import org.sparehawk.analysis.spares.internal.recommend.SparesList.Line;
import org.sparehawk.inventory.SpareItem;
import org.sparehawk.model.fleet.Essentiality;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.reliability.Progress;

/** Writes up the recommended spares list beside the optimised one. */
final class RecommendStudy {
  private static final Column ESSENTIALITY = Column.text("essentiality", "Class");
  private static final Column STOCK = Columns.count("stock", "Stock");
  private static final Column PROTECTION = Columns.share("protection_level", "Protection level");
  private static final Column FILL_RATE = Columns.share("fill_rate", "Fill rate");
  private static final Column OPTIMISED = Columns.count("optimised_stock", "Optimised stock");

  private final SparesList list;
  private final FleetModel model;
  private final Result.Builder result;

  RecommendStudy(SparesList list) {
    this.list = list;
    model = list.data.model;
    result = list.data.result;
  }

  void run(Progress progress) {
    result.method(Words.constant(result.use(RecommendAnalysis.MEASURE)));
    Optional<Optimised> optimised = Optimised.of(list, list.lines, progress.stretch(0, 0.5));
    summary(optimised);
    classes(optimised, progress.stretch(0.5, 1));
    lines(optimised);
    explain(optimised.isPresent());
    List<Line> inStoreOrder =
        list.lines.stream().sorted(Comparator.comparingInt(Line::index)).toList();
    StockProposal.offer(
        result,
        list.data.state,
        list.store.parts(),
        inStoreOrder.stream().map(line -> line.cover().stock()).toList());
  }

  private static long units(List<Line> lines) {
    return lines.stream().mapToLong(line -> line.cover().stock()).sum();
  }

  private void summary(Optional<Optimised> optimised) {
    Optional<BigDecimal> cost = SparesList.value(list.lines);
    Optional<BigDecimal> saving = optimised.map(best -> cost.orElseThrow().subtract(best.cost()));
    Optional<Double> share =
        saving.map(amount -> amount.doubleValue() / cost.orElseThrow().doubleValue());
    result.table(
        Table.builder(
                "summary",
                "The list and the optimised stock",
                Table.Layout.RECORD,
                Columns.count("units", "Units in the list"),
                Columns.money(model, "cost", "Value of the list"),
                Columns.availability("availability", "Availability with the list"),
                Columns.money(model, "optimised_cost", "Value of the optimised stock"),
                Columns.availability(
                    "optimised_availability", "Availability with the optimised stock"),
                Columns.money(model, "saving", "Saving"),
                Columns.share("saving_share", "Saving as a share of the list"))
            .row(
                units(list.lines),
                cost,
                optimised.map(Optimised::listAvailability),
                optimised.map(Optimised::cost),
                optimised.map(Optimised::availability),
                saving,
                share)
            .build());
    headlines(cost, optimised, saving);
    result.finding(
        "For the %s of each part's class, hold %s of %s%s."
            .formatted(
                list.measure(),
                Words.count(units(list.lines), "spare"),
                Words.count(list.lines.size(), "part"),
                cost.map(value -> ", worth " + money(value)).orElse("")));
    optimised.ifPresent(best ->
        result.finding(
            "The list gives %s availability. "
                    .formatted(Figures.percent(best.listAvailability(), 2))
                + (saving.orElseThrow().signum() > 0
                    ? "Optimised as a system, that takes %s: a saving of %s, or %s."
                        .formatted(
                            money(best.cost()),
                            money(saving.orElseThrow()),
                            Figures.percent(share.orElseThrow(), 1))
                    : "No cheaper stock with that availability was found.")));
  }

  private void headlines(
      Optional<BigDecimal> cost, Optional<Optimised> optimised, Optional<BigDecimal> saving) {
    long unpriced =
        list.lines.stream()
            .filter(line -> line.cover().stock() > 0 && line.item().price().isEmpty())
            .count();
    String why =
        list.data.fleet.isEmpty() ? "no fleet size is given" : "there is no optimised list";
    Column availability = Columns.availability("availability", "Availability");
    Column saved = Columns.money(model, "saving", "Saving if optimised");
    String leftOut = list.data.leftOut();
    result
        .headline(
            Headlines.count("units", "Spares to hold", units(list.lines))
                .withNote(Headlines.note("of " + Words.count(list.lines.size(), "part"), leftOut)))
        .headline(
            Headlines.money(
                Columns.money(model, "cost", "Value of the list"),
                cost,
                unpriced,
                unpriced > 0 ? leftOut : Headlines.atLeast(leftOut)))
        .headline(
            optimised
                .map(best ->
                    Headline.of(availability, best.listAvailability())
                        .withNote(Headlines.atMost(leftOut)))
                .orElse(Headlines.unknown(availability, why)))
        .headline(
            saving
                .map(amount ->
                    Headline.of(saved, amount.doubleValue()).withNote("for the same availability"))
                .orElse(Headlines.unknown(saved, why)));
  }

  private String money(BigDecimal amount) {
    return Words.money(model, amount.doubleValue());
  }

  private void classes(Optional<Optimised> whole, Progress progress) {
    Map<Essentiality, List<Line>> classes =
        list.lines.stream()
            .collect(Collectors.groupingBy(Line::essentiality, TreeMap::new, Collectors.toList()));
    Table.Builder table =
        Table.builder(
            "classes",
            "By essentiality",
            Table.Layout.ROWS,
            ESSENTIALITY,
            Columns.share("level", "Least " + list.measure()),
            Columns.count("parts", "Parts"),
            Columns.count("units", "Units"),
            Columns.money(model, "cost", "Value"),
            Columns.availability("availability", "Availability for the class"),
            Columns.money(model, "optimised_cost", "Optimised within the class"));
    Map<String, Double> bars = new LinkedHashMap<>();
    SparesList.value(list.lines)
        .filter(any -> whole.isPresent())
        .ifPresent(cost -> bars.put("The list", cost.doubleValue()));
    BigDecimal byClass = BigDecimal.ZERO;
    for (List<Line> lines : classes.values()) {
      Optional<Optimised> best =
          classes.size() == 1 ? whole : Optimised.of(list, lines, progress.stretch(1, 1));
      byClass =
          byClass.add(
              best.map(Optimised::cost).or(() -> SparesList.value(lines)).orElse(BigDecimal.ZERO));
      table.row(
          lines.getFirst().essentiality().getLiteral(),
          lines.getFirst().level(),
          lines.size(),
          units(lines),
          SparesList.value(lines),
          best.map(Optimised::listAvailability),
          best.map(Optimised::cost));
    }
    if (whole.isPresent() && classes.size() > 1) {
      bars.put("Optimised by class", byClass.doubleValue());
      result.finding(
          "That stock takes every part as equally essential. One that keeps the availability of each class takes "
              + money(byClass)
              + ".");
    }
    whole.ifPresent(best -> bars.put("Optimised as a system", best.cost().doubleValue()));
    result
        .table(table.build())
        .chart(
            Chart.bars(
                "Value of the stock for the same availability",
                Chart.Axis.of("Stock"),
                Chart.Axis.of(Columns.money(model, "cost", "Value").heading()),
                bars));
  }

  private void lines(Optional<Optimised> optimised) {
    Column value = Columns.money(model, "cost", "Value");
    Table.Builder printed =
        Table.builder(
            "stock",
            "Recommended spares",
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            Columns.NAME,
            ESSENTIALITY,
            STOCK,
            PROTECTION,
            FILL_RATE,
            value,
            OPTIMISED);
    Table.Builder full =
        Table.builder(
            "list",
            "Recommended spares with their data",
            Table.Layout.DATA,
            Columns.PART_NUMBER,
            Columns.NAME,
            Column.text("ata", "ATA"),
            ESSENTIALITY,
            Columns.count("quantity", "Per aircraft"),
            Columns.hours("mtbur", "MTBUR"),
            Columns.number("demand_per_year", "Demand a year"),
            new Column("resupply_days", "Resupply", Column.Kind.NUMBER, "days"),
            Columns.number("pipeline", "Mean in resupply"),
            Columns.share("level", "Least " + list.measure()),
            STOCK,
            PROTECTION,
            FILL_RATE,
            Columns.money(model, "unit_cost", "Price"),
            value,
            Columns.count("current_stock", "Owned"),
            Columns.count("to_buy", "To buy"),
            OPTIMISED,
            Columns.money(model, "optimised_cost", "Optimised value"));
    for (int k = 0; k < list.lines.size(); k++) {
      Line line = list.lines.get(k);
      Part part = line.part();
      SpareItem item = line.item();
      int stock = line.cover().stock();
      int owned = list.store.owned().get(line.index());
      Optional<Integer> best =
          optimised.isEmpty() ? Optional.empty() : Optional.of(optimised.get().stock().get(k));
      Optional<Double> fillRate =
          Optional.of(line.cover().fillRate()).filter(any -> item.demandPerYear() > 0);
      String essentiality = line.essentiality().getLiteral();
      printed.row(
          part.getPartNumber(),
          Words.name(part),
          essentiality,
          stock,
          line.cover().protectionLevel(),
          fillRate,
          line.valueOf(stock),
          best);
      full.row(
          part.getPartNumber(),
          Words.name(part),
          part.getAta(),
          essentiality,
          list.isFitted(line) ? item.perAircraft() : 0,
          list.data.state.families().first(part, Part::getMtburHours),
          item.demandPerYear(),
          item.resupplyYears() * 365,
          item.pipelineMean(),
          line.level(),
          stock,
          line.cover().protectionLevel(),
          fillRate,
          item.price(),
          line.valueOf(stock),
          owned,
          Math.max(0, stock - owned),
          best,
          best.flatMap(line::valueOf));
    }
    result.table(printed.build()).mainTable(full.build());
  }

  private void explain(boolean compared) {
    result.assumption(
        "A part's yearly demand is as stated, or aircraft × yearly hours × units per aircraft / MTBUR."
            + " Its resupply time is (1 − scrap share) × repair time + scrap share × lead time. The"
            + " number X in resupply is Poisson with their product as its mean, or negative binomial"
            + " where demand is over-dispersed. All spares lie in one store.");
    result.assumption(
        "The protection level of a stock s is P(X ≤ s), the share of the time with no demand waiting."
            + " The fill rate is P(X ≤ s − 1), the share of demands met at once, and is always lower."
            + " Each part has the smallest stock whose "
            + list.measure()
            + " reaches the level of its class.");
    Words.warn(
        result,
        "The demand of %s is over-dispersed. The fill rate is then the chance that the shelf is not"
            + " empty; where several units are asked for at once, a smaller share of them is filled.",
        list.lines.stream()
            .filter(line -> list.varianceToMean(line.index()) > 1)
            .map(Line::part)
            .toList());
    Words.warn(
        result,
        "Tasks consume %s, fitted nowhere. That demand is taken as random, and has no bearing on availability.",
        list.lines.stream().filter(line -> !list.isFitted(line)).map(Line::part).toList());
    if (compared) {
      result.assumption(
          "Availability is the share of aircraft that wait for none of the parts, without"
              + " cannibalisation. It counts go-if and go parts too, though an aircraft may fly without them.");
      Words.warn(
          result,
          "No price above 0 is given for %s. They are left out of every value, and the optimised stock holds as many as the list.",
          list.lines.stream()
              .filter(line -> line.item().price().isEmpty())
              .map(Line::part)
              .toList());
    } else {
      result.warning(
          "There is no optimised list: "
              + (list.data.fleet.isEmpty()
                  ? "give the fleet size with --fleet."
                  : SparesList.value(list.lines.stream().filter(list::isFitted).toList()).isEmpty()
                      ? "no fitted part has a unit cost."
                      : "the list's availability is 0."));
    }
  }
}

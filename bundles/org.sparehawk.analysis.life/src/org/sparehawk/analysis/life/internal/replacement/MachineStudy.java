package org.sparehawk.analysis.life.internal.replacement;

import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.INTEREST;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.PRICE;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.RESALE;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.UPKEEP;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.UPKEEP_GROWTH;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.UPKEEP_SCALE;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.VALUE_DECAY;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.needed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.life.internal.Phrases;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.internal.replacement.EconomicLife;
import org.sparehawk.reliability.internal.replacement.EconomicLife.Cycle;

/** The economic life of a machine, by every model that its data allow. */
final class MachineStudy {
  private static final int MOST_PRINTED = 40;

  private final FleetModel model;
  private final Result.Builder result;
  private final double price;
  private final Table.Builder summary;
  private final List<Chart.Series> curves = new ArrayList<>();
  private final List<Chart.Point> marks = new ArrayList<>();
  private final Map<String, String> modelWords = new HashMap<>();
  private List<Headline> headlines = List.of();
  private final Map<String, EconomicLife.Schedule> schedules = new LinkedHashMap<>();

  MachineStudy(FleetModel model, Result.Builder result) throws InputException {
    this.model = model;
    this.result = result;
    price = needed(result, PRICE).doubleValue();
    summary =
        Table.builder(
            "economic_life",
            "The cheapest age for replacement",
            Table.Layout.ROWS,
            Column.text("model", "Model"),
            new Column("age", "Age", Column.Kind.NUMBER, "periods"),
            Columns.money(model, "cost_per_period", "Cost a period"),
            Columns.money(model, "total_cost", "Total cost"),
            Columns.money(model, "value_left", "Value left"),
            Columns.money(model, "written_off", "Written off"),
            Columns.money(model, "present_value", "All cycles"),
            Columns.NOTE);
  }

  void run() throws InputException {
    result.method("ECONOMIC_LIFE");
    Optional<List<Double>> upkeep = result.find(UPKEEP);
    Optional<Double> scale = result.find(UPKEEP_SCALE);
    if (upkeep.isEmpty() && scale.isEmpty()) {
      throw Scope.refusal("give --upkeep for each period, or --upkeep-scale and --upkeep-growth");
    }
    upkeep.ifPresent(this::byPeriod);
    if (scale.isPresent()) {
      OptionalDouble decay = result.find(VALUE_DECAY).stream().mapToDouble(x -> x).findAny();
      continuous(
          new EconomicLife.Continuous(price, decay, scale.get(), needed(result, UPKEEP_GROWTH)));
    }
    headlines.forEach(result::headline);
    result.mainTable(summary.words("model", modelWords).build());
    curves.add(new Chart.Series("Cheapest", Chart.Style.MARKS, marks));
    result.chart(
        Chart.of(
            "Cost a period by age at replacement",
            Chart.Axis.of("Age (periods)"),
            Chart.Axis.of(Columns.money(model, "", "Cost a period").heading()),
            curves));
    upkeep.ifPresent(costs -> result.table(periods(costs)));
    result.assumption(
        "The machine is replaced by a like one at the same price, again and again. The total cost of"
            + " one cycle is its upkeep plus what is written off: the price less the value left.");
  }

  private void byPeriod(List<Double> upkeep) {
    List<Double> resale = result.find(RESALE).orElse(List.of());
    add("full_write_off", "With no resale", upkeep, List.of(), 0);
    if (!resale.isEmpty()) {
      add("partial_write_off", "With resale", upkeep, resale, 0);
      if (Collections.max(resale) > price) {
        result.warning("A resale value is above the purchase price.");
      }
    }
    result
        .find(INTEREST)
        .ifPresent(interest -> {
          String rate = " and " + Figures.level(interest) + " interest";
          add("discounted", "With no resale" + rate, upkeep, List.of(), interest);
          if (!resale.isEmpty()) {
            add("discounted_with_resale", "With resale" + rate, upkeep, resale, interest);
          }
          result.assumption(
              "With interest, amounts are present values. The price and each period's upkeep are paid at"
                  + " the period's start, and resale comes in at the end. The cost a period is the equal"
                  + " payment with the same present value as all cycles together.");
        });
  }

  private void add(
      String name, String words, List<Double> upkeep, List<Double> resale, double interest) {
    EconomicLife.Schedule schedule = EconomicLife.byPeriod(price, upkeep, resale, interest);
    schedules.put(name, schedule);
    report(
        name,
        words,
        schedule.best(),
        interest,
        "the data end too early to tell, since the last period given is the cheapest");
    curve(words, schedule.cycles());
  }

  private void continuous(EconomicLife.Continuous machine) {
    String words = "In continuous time";
    Optional<Cycle> best = machine.best();
    report("continuous", words, best, 0, "no age is best, since the cost rises from the start");
    double middle = best.map(Cycle::age).orElse(1 / machine.upkeepGrowth());
    curve(words, IntStream.rangeClosed(8, 80).mapToObj(i -> machine.at(middle * i / 40)).toList());
  }

  private void curve(String words, List<Cycle> cycles) {
    curves.add(
        new Chart.Series(
            words, Chart.Style.LINE, cycles.stream().map(MachineStudy::point).toList()));
  }

  private static Chart.Point point(Cycle cycle) {
    return new Chart.Point(cycle.age(), cycle.levelCost());
  }

  private void report(
      String name, String words, Optional<Cycle> best, double interest, String whyNone) {
    summary.row(
        name,
        best.map(Cycle::age),
        best.map(Cycle::levelCost),
        best.map(Cycle::totalCost),
        best.map(Cycle::valueLeft),
        best.map(cycle -> price - cycle.valueLeft()),
        best.map(cycle -> cycle.levelCost() * (1 + interest) / interest),
        best.isPresent() ? null : "No answer: " + whyNone);
    modelWords.put(name, words);
    // Each model by period takes in more of the data than the one before.
    if (schedules.isEmpty() || schedules.containsKey(name)) {
      headlines = headlines(words.toLowerCase(Locale.ROOT), best, interest > 0, whyNone);
    }
    best.ifPresent(cycle -> marks.add(point(cycle)));
    result.finding(
        words
            + best.map(cycle ->
                    ", replace the machine after %s period%s, at %s a period."
                        .formatted(
                            Figures.number(cycle.age()),
                            cycle.age() == 1 ? "" : "s",
                            Words.money(model, cycle.levelCost())))
                .orElse(", " + whyNone + "."));
  }

  private List<Headline> headlines(
      String words, Optional<Cycle> best, boolean discounted, String whyNone) {
    Column age =
        new Column(
            "age",
            "Replace after",
            Column.Kind.NUMBER,
            best.filter(cycle -> cycle.age() == 1).isPresent() ? "period" : "periods");
    if (best.isEmpty()) {
      return List.of(Headline.of(age, Double.NaN).withNote(Phrases.note(words, whyNone)));
    }
    Cycle cycle = best.get();
    String value = Phrases.when(discounted, "present value");
    return List.of(
        Headline.of(age, cycle.age()).withNote(words),
        Headline.of(Columns.money(model, "cost_per_period", "Cost a period"), cycle.levelCost())
            .withNote("upkeep and write-off"),
        Headline.of(Columns.money(model, "total_cost", "Total cost"), cycle.totalCost())
            .withNote(Phrases.note("of one machine", value)),
        Headline.of(Columns.money(model, "written_off", "Written off"), price - cycle.valueLeft())
            .withNote(Phrases.note("the price less the value left", value)));
  }

  private Table periods(List<Double> upkeep) {
    List<Column> columns =
        new ArrayList<>(
            List.of(Columns.count("period", "Period"), Columns.money(model, "upkeep", "Upkeep")));
    for (String name : schedules.keySet()) {
      columns.add(
          Columns.money(
              model, name, Phrases.capital(name.replace("_off", "-off").replace('_', ' '))));
    }
    Table.Builder table =
        Table.builder(
            "periods",
            "Cost a period if replaced after each period",
            upkeep.size() > MOST_PRINTED ? Table.Layout.DATA : Table.Layout.ROWS,
            columns.toArray(Column[]::new));
    for (int i = 0; i < upkeep.size(); i++) {
      List<Object> row = new ArrayList<>(List.of(i + 1, upkeep.get(i)));
      for (EconomicLife.Schedule schedule : schedules.values()) {
        row.add(schedule.cycles().get(i).levelCost());
      }
      table.row(row.toArray());
    }
    return table.build();
  }
}

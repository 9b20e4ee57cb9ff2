package org.sparehawk.analysis.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.reliability.internal.schedule.Pace;
import org.sparehawk.simulation.internal.experiment.Estimate;
import org.sparehawk.simulation.internal.experiment.Summary;
import org.sparehawk.simulation.internal.run.Measure;

/** The tables that have a row for each scenario, with their charts. */
final class ScenarioTables {
  private static final Column SCENARIO = DetailTables.SCENARIO;

  private static final int MOST_IN_FULL = 12;
  private static final int MOST_RANKED = 40;
  private static final int MOST_FACTORS = 4;

  private final Findings found;
  private final Column availability;

  /** Many scenarios are printed only as one ranked table. */
  private final Table.Layout layout;

  /** An output for the whole fleet. */
  private record Output(Column column, IntFunction<Estimate> value) {}

  ScenarioTables(Findings found) {
    this.found = found;
    layout = found.size() > MOST_IN_FULL ? Table.Layout.DATA : Table.Layout.ROWS;
    boolean fine =
        IntStream.range(0, found.size())
            .anyMatch(i -> Findings.decimals(found.of(i, Measure.AVAILABILITY)) > 2);
    availability =
        Column.of(
            "availability", "Availability", fine ? Column.Kind.AVAILABILITY : Column.Kind.SHARE);
  }

  void addTo(Result.Builder result) {
    List<Output> outputs = outputs();
    result.mainTable(summary());
    if (found.size() == 1) {
      result.table(measures(outputs));
    } else {
      if (layout == Table.Layout.DATA) {
        result.table(ranking());
      }
      SimulationCharts.scenarios(found).ifPresent(result::chart);
      result.table(comparison());
      if (!found.causes().isEmpty()) {
        result.table(causes());
      }
    }
    SimulationCharts.overTime(found).ifPresent(result::chart);
    if (found.hasCosts() || found.size() > 1 && found.cases().get(0).stockValue().isPresent()) {
      result.table(costs());
    }
    result.table(all(outputs));
  }

  private Table summary() {
    Column serviceability =
        Column.of("serviceability", "Daily serviceability", availability.kind());
    Table.Builder table =
        Table.builder(
            "summary",
            "Availability",
            layout,
            SCENARIO,
            availability,
            Findings.halfWidth("half_width", availability),
            Columns.number("aircraft_up", "Aircraft up"),
            serviceability,
            Columns.count("sorties_flown", "Sorties flown"),
            Columns.number("parts_used", "Parts used"),
            Columns.count("replications", "Runs"));
    for (int i = 0; i < found.size(); i++) {
      Estimate up = found.of(i, Measure.AVAILABILITY);
      table.row(
          found.name(i),
          up.mean(),
          up.halfWidth(),
          up.mean() * found.aircraft(i),
          found.of(i, Measure.SERVICEABILITY).mean(),
          found.of(i, Measure.SORTIES_FLOWN).mean(),
          found.of(i, Measure.PARTS_USED).mean(),
          found.replications());
    }
    return Variation.worded(table);
  }

  /** The cells of a grid are told by a column for each factor, which is far shorter than a name. */
  private Table ranking() {
    Set<String> varied = found.cases().get(0).variation().changes().keySet();
    boolean isGrid =
        varied.size() <= MOST_FACTORS
            && found.cases().stream()
                .allMatch(one -> one.variation().changes().keySet().equals(varied));
    List<Column> columns =
        new ArrayList<>(
            isGrid
                ? varied.stream()
                    .map(name ->
                        Column.text(
                            name.replace('-', '_'),
                            DetailTables.capitalised(name.replace('-', ' '))))
                    .toList()
                : List.of(SCENARIO));
    Column behind = Column.of("behind", "Behind the highest", availability.kind());
    columns.addAll(
        List.of(
            availability,
            Findings.halfWidth("half_width", availability),
            behind,
            Findings.halfWidth("behind_half_width", behind)));
    String title =
        found.size() > MOST_RANKED
            ? "The " + MOST_RANKED + " highest scenarios"
            : "The scenarios, highest first";
    Table.Builder table =
        Table.builder("ranking", title, Table.Layout.ROWS, columns.toArray(Column[]::new));
    List<Integer> order = found.highestFirst();
    for (int i : order.subList(0, Math.min(MOST_RANKED, order.size()))) {
      Map<String, String> changes = found.cases().get(i).variation().changes();
      List<Object> row =
          new ArrayList<>(
              isGrid
                  ? varied.stream()
                      .map(name ->
                          Variation.meansNone(name, changes.get(name)) ? "none" : changes.get(name))
                      .toList()
                  : List.of(found.name(i)));
      Estimate up = found.of(i, Measure.AVAILABILITY);
      Estimate gap = found.summary(order.get(0)).less(found.summary(i), Measure.AVAILABILITY);
      row.addAll(List.of(up.mean(), up.halfWidth(), gap.mean(), gap.halfWidth()));
      table.row(row.toArray());
    }
    return Variation.worded(table);
  }

  private Output output(Measure measure, String label, Column.Kind kind) {
    String unit =
        kind == Column.Kind.MONEY ? Columns.currency(found.catalogue().state.model()) : "";
    return new Output(
        new Column(measure.name().toLowerCase(Locale.ROOT), label, kind, unit),
        i -> found.of(i, measure));
  }

  private List<Output> outputs() {
    Column.Kind number = Column.Kind.NUMBER;
    List<Output> outputs =
        new ArrayList<>(
            List.of(
                output(Measure.AVAILABILITY, "Availability", availability.kind()),
                output(Measure.SERVICEABILITY, "Daily serviceability", availability.kind()),
                output(Measure.SORTIES_PLANNED, "Sorties planned", number),
                output(Measure.SORTIES_FLOWN, "Sorties flown", number),
                output(Measure.COMPLETION, "Planned flying that is done", Column.Kind.SHARE),
                output(Measure.FLIGHT_HOURS, "Flight hours", number),
                new Output(
                    Columns.number("hours_per_aircraft_year", "Flight hours per aircraft and year"),
                    this::yearlyHours),
                output(Measure.CHECKS, "Checks done", number),
                output(Measure.PARTS_USED, "Spares fitted", number),
                output(Measure.PARTS_DELIVERED, "New units received", number),
                output(Measure.CANNIBALISATIONS, "Units cannibalised", number),
                output(Measure.BACKORDERS, "Units that aircraft wait for, on average", number)));
    if (found.hasCosts()) {
      outputs.add(output(Measure.COST, "Cost", Column.Kind.MONEY));
    }
    return outputs;
  }

  private Estimate yearlyHours(int scenario) {
    Estimate hours = found.of(scenario, Measure.FLIGHT_HOURS);
    double years = found.aircraft(scenario) * (found.horizon().days() / Pace.DAYS_PER_YEAR);
    return new Estimate(hours.count(), hours.mean() / years, hours.deviation() / years);
  }

  /** For reading: its rows differ in kind, so its cells are text. */
  private Table measures(List<Output> outputs) {
    Table.Builder table =
        Table.builder(
            "measures",
            "Outputs over the horizon",
            Table.Layout.ROWS,
            Column.text("measure", "Output"),
            Column.text("mean", "Mean"),
            Column.text("half_width", "± (95%)"));
    for (Output output : outputs) {
      Estimate value = output.value.apply(0);
      Column.Kind kind =
          output.column.kind() == Column.Kind.MONEY ? Column.Kind.NUMBER : output.column.kind();
      if (value.mean() > 0) {
        table.row(
            output.column.heading(),
            Figures.of(kind, value.mean()),
            value.halfWidth().stream().mapToObj(width -> Figures.of(kind, width)).findAny());
      }
    }
    return Variation.worded(table);
  }

  private Table all(List<Output> outputs) {
    Stream<Column> columns = outputs.stream().map(Output::column).flatMap(Findings::withHalfWidth);
    Table.Builder table =
        Table.builder(
            "outputs",
            "All outputs",
            Table.Layout.DATA,
            Stream.concat(Stream.of(SCENARIO, Column.text("changes", "Changes")), columns)
                .toArray(Column[]::new));
    for (int i = 0; i < found.size(); i++) {
      List<Object> row =
          new ArrayList<>(List.of(found.name(i), found.cases().get(i).variation().text()));
      for (Output output : outputs) {
        row.addAll(List.of(output.value.apply(i).mean(), output.value.apply(i).halfWidth()));
      }
      table.row(row.toArray());
    }
    return Variation.worded(table);
  }

  private Table comparison() {
    Column difference = Column.of("difference", "Change in availability", availability.kind());
    Column cost = money("cost_difference", "Change in cost");
    Table.Builder table =
        Table.builder(
            "comparison",
            "Paired differences from \"" + found.words(0) + "\"",
            layout,
            SCENARIO,
            difference,
            Findings.halfWidth("half_width", difference),
            Column.text("verdict", "Verdict"),
            cost,
            Findings.halfWidth("cost_half_width", cost));
    for (int i = 1; i < found.size(); i++) {
      Estimate change = found.summary(i).less(found.summary(0), Measure.AVAILABILITY);
      Optional<Estimate> spent =
          Optional.of(found.summary(i).less(found.summary(0), Measure.COST))
              .filter(any -> found.hasCosts());
      String verdict =
          change.count() < 2
              ? "too few runs"
              : !change.differsFromZero(1)
                  ? "within noise"
                  : change.mean() > 0 ? "higher" : "lower";
      table.row(
          found.name(i),
          change.mean(),
          change.halfWidth(),
          verdict,
          spent.map(Estimate::mean),
          spent.map(one -> one.halfWidth().orElse(Double.NaN)));
    }
    return Variation.worded(table);
  }

  private Table causes() {
    List<Measure> causes = found.causes();
    Stream<Column> columns =
        causes.stream()
            .map(cause ->
                Columns.share(
                    cause.name().toLowerCase(Locale.ROOT),
                    DetailTables.capitalised(Findings.CAUSES.get(cause))));
    Table.Builder table =
        Table.builder(
            "downtime_by_scenario",
            "Downtime by cause, as a share of the fleet's time",
            layout,
            Stream.concat(Stream.of(SCENARIO), columns).toArray(Column[]::new));
    for (int i = 0; i < found.size(); i++) {
      Summary summary = found.summary(i);
      table.row(
          Stream.<Object>concat(
                  Stream.of(found.name(i)), causes.stream().map(cause -> summary.of(cause).mean()))
              .toArray());
    }
    return Variation.worded(table);
  }

  /** Means of many runs, so whole units of money are precise enough on a page. */
  private Column money(String name, String label) {
    return new Column(
        name, label, Column.Kind.NUMBER, Columns.currency(found.catalogue().state.model()));
  }

  private Table costs() {
    Column cost = money("cost", "Total");
    Table.Builder table =
        Table.builder(
            "costs",
            "Cost over the horizon",
            layout,
            SCENARIO,
            money("repair_cost", "Repairs and changes"),
            money("purchase_cost", "New units"),
            money("check_cost", "Checks"),
            cost,
            Findings.halfWidth("half_width", cost),
            money("cost_per_flight_hour", "Per flight hour"),
            money("stock_value", "Value of stock"));
    for (int i = 0; i < found.size(); i++) {
      Summary summary = found.summary(i);
      ToDoubleFunction<Measure> mean =
          measure -> found.hasCosts() ? summary.of(measure).mean() : Double.NaN;
      table.row(
          found.name(i),
          mean.applyAsDouble(Measure.REPAIR_COST),
          mean.applyAsDouble(Measure.PURCHASE_COST),
          mean.applyAsDouble(Measure.CHECK_COST),
          mean.applyAsDouble(Measure.COST),
          found.hasCosts() ? summary.of(Measure.COST).halfWidth() : OptionalDouble.empty(),
          mean.applyAsDouble(Measure.COST) / summary.of(Measure.FLIGHT_HOURS).mean(),
          found.cases().get(i).stockValue());
    }
    return Variation.worded(table);
  }
}

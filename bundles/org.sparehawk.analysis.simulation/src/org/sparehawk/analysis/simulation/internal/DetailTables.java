package org.sparehawk.analysis.simulation.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.simulation.internal.experiment.Estimate;
import org.sparehawk.simulation.internal.experiment.Summary;
import org.sparehawk.simulation.internal.plan.Horizon;
import org.sparehawk.simulation.internal.run.Block;
import org.sparehawk.simulation.internal.run.Measure;
import org.sparehawk.simulation.internal.run.PartMeasure;

/** The tables that break a scenario down: by cause, part, site, aircraft, time and replication. */
final class DetailTables {
  static final Column SCENARIO = Column.text("scenario", "Scenario");

  private static final int PRINTED_PARTS = 15;
  private static final Column AVAILABILITY = Columns.share("availability", "Availability");
  private static final Column SERVICEABILITY = Columns.share("serviceability", "Serviceability");
  private static final Column HALF_WIDTH = Findings.halfWidth("half_width", AVAILABILITY);
  private static final Column DOWNTIME = Columns.share("downtime", "Fleet time waiting for it");
  private static final Column FILL_RATE = Columns.share("fill_rate", "Met from the shelf");

  private static final Map<PartMeasure, Column> OF_PARTS =
      new EnumMap<>(
          Map.of(
              PartMeasure.FAILURES, Columns.number("failures", "Failures"),
              PartMeasure.PLANNED_CHANGES, Columns.number("planned_changes", "Planned changes"),
              PartMeasure.CONDEMNED, Columns.number("condemned", "Condemned"),
              PartMeasure.USED, Columns.number("used", "Spares fitted"),
              PartMeasure.DELIVERED, Columns.number("delivered", "New units received"),
              PartMeasure.CANNIBALISED, Columns.number("cannibalised", "Cannibalised"),
              PartMeasure.BACKORDERS, Columns.number("backorders", "Backorders"),
              PartMeasure.DOWN, DOWNTIME,
              PartMeasure.IN_STORE, Columns.number("in_store", "In store at the end")));

  private final Findings found;

  /** What is printed for one scenario would fill pages for many. */
  private final Table.Layout ifAlone;

  DetailTables(Findings found) {
    this.found = found;
    ifAlone = found.size() == 1 ? Table.Layout.ROWS : Table.Layout.DATA;
  }

  static String capitalised(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  void addTo(Result.Builder result) {
    result.table(downtime());
    if (found.size() == 1) {
      SimulationCharts.downtime(found).ifPresent(result::chart);
      result.table(worstParts());
    }
    if (found.catalogue().sites.size() > 1) {
      result.table(sites());
    }
    result.table(parts()).table(aircraft()).table(series()).table(replications());
  }

  private Table downtime() {
    Table.Builder table =
        Table.builder(
            "downtime",
            "Downtime by cause",
            ifAlone,
            SCENARIO,
            Column.text("cause", "Cause"),
            Columns.share("share", "Share of the fleet's time"),
            HALF_WIDTH,
            Columns.number("aircraft_down", "Aircraft down"));
    for (int i = 0; i < found.size(); i++) {
      for (Measure cause : found.causes()) {
        Estimate share = found.of(i, cause);
        table.row(
            found.name(i),
            Findings.CAUSES.get(cause),
            share.mean(),
            share.halfWidth(),
            share.mean() * found.aircraft(i));
      }
    }
    return Variation.worded(table);
  }

  private double fillRate(int scenario, int item) {
    Summary summary = found.summary(scenario);
    return summary.of(PartMeasure.MET_AT_ONCE, item).mean()
        / summary.of(PartMeasure.DEMANDS, item).mean();
  }

  private Table worstParts() {
    List<Integer> items = found.worstItems(0);
    Table.Builder table =
        Table.builder(
            "worst_parts",
            items.size() > PRINTED_PARTS ? "The parts that ground most" : "Parts",
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            OF_PARTS.get(PartMeasure.FAILURES),
            OF_PARTS.get(PartMeasure.USED),
            Findings.halfWidth("used_half_width", OF_PARTS.get(PartMeasure.USED)),
            FILL_RATE,
            OF_PARTS.get(PartMeasure.BACKORDERS),
            DOWNTIME,
            HALF_WIDTH);
    Summary summary = found.summary(0);
    for (int item : items.subList(0, Math.min(PRINTED_PARTS, items.size()))) {
      Estimate used = summary.of(PartMeasure.USED, item);
      Estimate down = summary.of(PartMeasure.DOWN, item);
      table.row(
          found.catalogue().parts.get(item).getPartNumber(),
          summary.of(PartMeasure.FAILURES, item).mean(),
          used.mean(),
          used.halfWidth(),
          fillRate(0, item),
          summary.of(PartMeasure.BACKORDERS, item).mean(),
          down.mean(),
          down.halfWidth());
    }
    return Variation.worded(table);
  }

  private Table parts() {
    Stream<Column> first =
        Stream.of(
            SCENARIO,
            Columns.PART_NUMBER,
            FILL_RATE,
            Columns.share("sortie_reliability", "Sorties of a unit without failure"));
    Table.Builder table =
        Table.builder(
            "parts",
            "All parts",
            Table.Layout.DATA,
            Stream.concat(first, OF_PARTS.values().stream().flatMap(Findings::withHalfWidth))
                .toArray(Column[]::new));
    for (int i = 0; i < found.size(); i++) {
      Summary summary = found.summary(i);
      double sorties =
          found.cases().get(i).fliesWaves() ? summary.of(Measure.SORTIES_FLOWN).mean() : Double.NaN;
      for (int item = 0; item < found.catalogue().parts.size(); item++) {
        double failing =
            summary.of(PartMeasure.FAILURES, item).mean()
                / (sorties * found.catalogue().perAircraft(item));
        List<Object> row =
            new ArrayList<>(
                List.of(
                    found.name(i),
                    found.catalogue().parts.get(item).getPartNumber(),
                    fillRate(i, item),
                    1 - failing));
        for (PartMeasure measure : OF_PARTS.keySet()) {
          Estimate value = summary.of(measure, item);
          row.addAll(List.of(value.mean(), value.halfWidth()));
        }
        table.row(row.toArray());
      }
    }
    return Variation.worded(table);
  }

  private Table sites() {
    Table.Builder table =
        Table.builder(
            "sites",
            "Availability by site",
            ifAlone,
            SCENARIO,
            Column.text("site", "Site"),
            AVAILABILITY,
            HALF_WIDTH);
    for (int i = 0; i < found.size(); i++) {
      for (int site = 0; site < found.catalogue().sites.size(); site++) {
        Estimate up = found.summary(i).of(Block.SITES, site);
        if (up.count() > 0) {
          table.row(found.name(i), found.catalogue().sites.name(site), up.mean(), up.halfWidth());
        }
      }
    }
    return Variation.worded(table);
  }

  private Table aircraft() {
    Table.Builder table =
        Table.builder(
            "aircraft",
            "Serviceability by aircraft",
            Table.Layout.DATA,
            SCENARIO,
            Column.text("aircraft", "Aircraft"),
            SERVICEABILITY,
            HALF_WIDTH);
    for (int i = 0; i < found.size(); i++) {
      for (int aircraft = 0; aircraft < found.aircraft(i); aircraft++) {
        Estimate up = found.summary(i).of(Block.AIRCRAFT, aircraft);
        table.row(
            found.name(i),
            found.cases().get(i).aircraft().get(aircraft),
            up.mean(),
            up.halfWidth());
      }
    }
    return Variation.worded(table);
  }

  private Table series() {
    Table.Builder table =
        Table.builder(
            "series",
            "Availability over time",
            Table.Layout.DATA,
            SCENARIO,
            Columns.count("day", "Up to day"),
            AVAILABILITY,
            HALF_WIDTH,
            Columns.share("low", "5th percentile of runs"),
            Columns.share("high", "95th percentile of runs"),
            SERVICEABILITY,
            Findings.halfWidth("serviceability_half_width", SERVICEABILITY));
    Horizon horizon = found.horizon();
    for (int i = 0; i < found.size(); i++) {
      Summary summary = found.summary(i);
      for (int step = 0; step < horizon.steps(); step++) {
        Estimate up = summary.of(Block.AVAILABILITY_SERIES, step);
        Estimate closing = summary.of(Block.SERVICEABILITY_SERIES, step);
        table.row(
            found.name(i),
            horizon.endOf(step),
            up.mean(),
            up.halfWidth(),
            summary.percentile(step, 5),
            summary.percentile(step, 95),
            closing.mean(),
            closing.halfWidth());
      }
    }
    return Variation.worded(table);
  }

  private Table replications() {
    Table.Builder table =
        Table.builder(
            "replications",
            "Replications",
            Table.Layout.DATA,
            SCENARIO,
            Columns.count("replication", "Replication"),
            AVAILABILITY,
            SERVICEABILITY,
            Columns.count("sorties_flown", "Sorties flown"),
            Columns.count("parts_used", "Parts used"),
            Columns.money(found.catalogue().state.model(), "cost", "Cost"),
            Columns.count("events", "Events"));
    boolean hasCosts = found.hasCosts();
    for (int i = 0; i < found.size(); i++) {
      double[][] values =
          Stream.of(
                  Measure.AVAILABILITY,
                  Measure.SERVICEABILITY,
                  Measure.SORTIES_FLOWN,
                  Measure.PARTS_USED,
                  Measure.COST,
                  Measure.EVENTS)
              .map(found.summary(i)::values)
              .toArray(double[][]::new);
      for (int run = 0; run < found.replications(); run++) {
        table.row(
            found.name(i),
            found.firstReplication() + run,
            values[0][run],
            values[1][run],
            values[2][run],
            (long) values[3][run],
            hasCosts ? values[4][run] : Double.NaN,
            (long) values[5][run]);
      }
    }
    return Variation.worded(table);
  }
}

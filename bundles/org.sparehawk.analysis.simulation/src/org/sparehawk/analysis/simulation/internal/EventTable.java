package org.sparehawk.analysis.simulation.internal;

import java.util.List;
import java.util.Locale;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.simulation.internal.run.EventLog;

/** The event log of a replication that is rerun, as a table. */
final class EventTable {
  private static final int MOST_ROWS = 200_000;
  private static final int PRINTED_ROWS = 30;

  private final List<Case> cases;
  private final ScenarioReader reader;
  private final double fromHours;
  private final Table.Builder all = table("events", "Event log", Table.Layout.DATA);
  private final Table.Builder first = table("first_events", "The first events", Table.Layout.ROWS);
  private final int[] rows;
  private double cutAt = Double.POSITIVE_INFINITY;

  EventTable(List<Case> cases, ScenarioReader reader, double fromDay) {
    this.cases = cases;
    this.reader = reader;
    fromHours = 24 * fromDay;
    rows = new int[cases.size()];
  }

  private static Table.Builder table(String name, String title, Table.Layout layout) {
    return Table.builder(
        name,
        title,
        layout,
        DetailTables.SCENARIO,
        Columns.count("day", "Day"),
        Columns.number("hour", "Hour"),
        Column.text("event", "Event"),
        Column.text("aircraft", "Aircraft"),
        Columns.PART_NUMBER,
        Columns.count("unit", "Unit"),
        Column.text("site", "Site"));
  }

  EventLog logOf(int scenario) {
    return entry -> {
      if (entry.hours() < fromHours) {
        return;
      }
      if (rows[scenario] == MOST_ROWS / rows.length) {
        cutAt = Math.min(cutAt, entry.hours());
        return;
      }
      add(all, cases.get(scenario), entry);
      if (rows[scenario]++ < PRINTED_ROWS && scenario == 0) {
        add(first, cases.get(scenario), entry);
      }
    };
  }

  private void add(Table.Builder table, Case scenario, EventLog.Entry entry) {
    table.row(
        scenario.name(),
        (long) (entry.hours() / 24) + 1,
        entry.hours() % 24,
        entry.kind().name().toLowerCase(Locale.ROOT).replace('_', ' '),
        entry.aircraft() == EventLog.NONE ? null : scenario.aircraft().get(entry.aircraft()),
        entry.item() == EventLog.NONE
            ? null
            : reader.catalogue.parts.get(entry.item()).getPartNumber(),
        entry.unit() == EventLog.NONE ? null : entry.unit(),
        reader.catalogue.sites.site(entry.station()).map(Site::getName));
  }

  void addTo(Result.Builder result) {
    result.table(Variation.worded(first)).table(Variation.worded(all));
    if (Double.isFinite(cutAt)) {
      result.warning(
          "The event log holds at most 200,000 rows, and is cut short on day %s; to see what follows, set --log-from to %s."
              .formatted((long) (cutAt / 24) + 1, (long) (cutAt / 24)));
    }
  }
}

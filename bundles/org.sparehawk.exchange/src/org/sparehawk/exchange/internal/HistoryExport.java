package org.sparehawk.exchange.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.exchange.Sheet;
import org.sparehawk.model.Labels;
import org.sparehawk.model.MonthlyQuantities;
import org.sparehawk.model.fleet.DemandSeries;
import org.sparehawk.model.fleet.History;
import org.sparehawk.model.fleet.LifeData;
import org.sparehawk.model.fleet.LifeRecord;

/** Lays the history out as tables. */
final class HistoryExport {
  private HistoryExport() {}

  static List<Sheet> sheets(History history) {
    List<Sheet> sheets = new ArrayList<>();
    sheets.add(records(history, TableKind.UTILISATION, Field.AIRCRAFT));
    sheets.add(records(history, TableKind.EVENTS, Field.AIRCRAFT));
    boolean anyFinding =
        history.getRemovals().stream().anyMatch(removal -> removal.getFinding() != null);
    sheets.add(records(history, TableKind.REMOVALS, anyFinding ? Field.OUTCOME : Field.SCHEDULED));
    sheets.add(records(history, TableKind.INSTALLATIONS, Field.AIRCRAFT));
    sheets.add(records(history, TableKind.ACTIONS));
    sheets.add(records(history, TableKind.CORRECTIONS));
    sheets.add(records(history, TableKind.LEFT_OUT));
    sheets.add(demand(history.getDemand()));
    List<LifeData> sets = history.getLifeData();
    for (int i = 0; i < sets.size(); i++) {
      // Numbered to one width, so that a folder lists them in their order.
      String number =
          String.format(Locale.ROOT, "_%0" + Integer.toString(sets.size()).length() + "d", i + 1);
      sheets.add(lives(sets.get(i), TableKind.LIFE_DATA.table() + (sets.size() > 1 ? number : "")));
    }
    return sheets;
  }

  private static Sheet records(History history, TableKind kind, Field... always) {
    Map.Entry<EReference, List<Binding>> layout = HistoryImport.layout(kind);
    SheetBuilder rows = new SheetBuilder(kind, always);
    for (Object record : (List<?>) history.eGet(layout.getKey())) {
      rows.next().put((EObject) Objects.requireNonNull(record), layout.getValue());
    }
    return rows.sheet();
  }

  /** One column a month if all series cover the same months; otherwise a row for each month. */
  private static Sheet demand(List<DemandSeries> all) {
    List<DemandSeries> dated =
        all.stream().filter(series -> series.getFirstMonth() != null).toList();
    boolean sited = dated.stream().anyMatch(series -> series.getSite() != null);
    boolean wide =
        dated.stream()
                .map(s ->
                    List.of(s.getFirstMonth(), MonthlyQuantities.split(s.getQuantities()).length))
                .distinct()
                .count()
            == 1;
    List<String> header =
        new ArrayList<>(
            sited
                ? List.of(Field.PART_NUMBER.column(), Field.SITE.column())
                : List.of(Field.PART_NUMBER.column()));
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (DemandSeries series : dated) {
      double[] quantities = MonthlyQuantities.split(series.getQuantities());
      for (int i = 0; i < quantities.length; i++) {
        String month = series.getFirstMonth().plusMonths(i).toString();
        if (i == 0 || !wide) {
          rows.add(
              new ArrayList<>(
                  Arrays.<@Nullable Object>asList(series.getPartNumber(), series.getSite())
                      .subList(0, sited ? 2 : 1)));
        }
        if (!wide) {
          rows.getLast().add(month);
        } else if (rows.size() == 1) {
          header.add(month);
        }
        rows.getLast().add(Double.isNaN(quantities[i]) ? null : Double.valueOf(quantities[i]));
      }
    }
    if (!wide) {
      header.addAll(List.of(Field.MONTH.column(), Field.DEMAND.column()));
    }
    return new Sheet(TableKind.DEMAND.table(), header, rows);
  }

  private static Sheet lives(LifeData set, String name) {
    List<LifeRecord> records = set.getRecords();
    String unit = Objects.requireNonNullElse(set.getUnit(), "hours");
    Map<String, Function<LifeRecord, @Nullable Object>> columns = new LinkedHashMap<>();
    columns.put(Field.LIFE_DATA.column(), record -> set.getName());
    boolean intervals = records.stream().anyMatch(record -> record.getUpper() != null);
    columns.put(
        (set.isCumulative() ? "cumulative_" : intervals ? "lower_" : "") + unit,
        LifeRecord::getTime);
    if (intervals) {
      columns.put(
          Field.UPPER.column(),
          record ->
              record.getUpper() == null && record.isFailed()
                  ? Double.valueOf(record.getTime())
                  : record.getUpper());
    }
    columns.put(Field.FAILED.column(), record -> record.isFailed() ? 1 : 0);
    List<String> labels = Labels.split(set.getLabelNames());
    // A label such as "units" must not be taken for the count.
    if (!labels.isEmpty() || records.stream().anyMatch(record -> record.getCount() != 1)) {
      columns.put(Field.COUNT.column(), LifeRecord::getCount);
    }
    if (records.stream().anyMatch(record -> record.getEntry() != 0)) {
      columns.put(Field.ENTRY.column(), LifeRecord::getEntry);
    }
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (LifeRecord record : records) {
      List<@Nullable Object> row = new ArrayList<>();
      columns.values().forEach(column -> row.add(column.apply(record)));
      Labels.split(record.getLabels()).stream()
          .limit(labels.size())
          .forEach(label -> row.add(label.isEmpty() ? null : label));
      rows.add(row);
    }
    return new Sheet(
        name, Stream.concat(columns.keySet().stream(), labels.stream()).toList(), rows);
  }
}

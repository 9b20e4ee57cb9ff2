package org.sparehawk.tests.agreement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Validation;
import org.sparehawk.model.fleet.FleetModel;

/** Made-up input tables. The product gets them as CSV text, and the replays read their rows. */
final class Tables {
  private static final List<String> ORDER =
      List.of(
          "aircraft_types",
          "sites",
          "parts",
          "aircraft",
          "supply",
          "checks",
          "tasks",
          "materials",
          "last_done",
          "utilisation",
          "utilisation_by_day",
          "ages",
          "installations",
          "removals",
          "demand");

  private final Map<String, List<Row>> tables = new HashMap<>();

  Row add(String table) {
    Row row = new Row();
    rows(table).add(row);
    return row;
  }

  List<Row> rows(String table) {
    return tables.computeIfAbsent(table, name -> new ArrayList<>());
  }

  List<Row> where(String table, String column, Object value) {
    return rows(table).stream().filter(row -> row.is(column, value)).toList();
  }

  /** The first row with the value, or a blank row. */
  Row first(String table, String column, Object value) {
    return rows(table).stream().filter(row -> row.is(column, value)).findFirst().orElse(new Row());
  }

  /** The first row of each aircraft, which describes it. Later rows are readings. */
  List<Row> aircraft() {
    Set<String> seen = new HashSet<>();
    return rows("aircraft").stream().filter(row -> seen.add(row.text("aircraft"))).toList();
  }

  /** The tables that have rows, each after those that it refers to. */
  List<String> names() {
    return ORDER.stream().filter(name -> !rows(name).isEmpty()).toList();
  }

  Tables copy() {
    Tables copy = new Tables();
    tables.forEach((name, rows) -> rows.forEach(row -> copy.rows(name).add(row.copy())));
    return copy;
  }

  String csv(String table) {
    Set<String> columns = new LinkedHashSet<>();
    rows(table).forEach(row -> columns.addAll(row.columns()));
    StringBuilder text = new StringBuilder(String.join(",", columns)).append('\n');
    for (Row row : rows(table)) {
      text.append(
              columns.stream()
                  .map(row::text)
                  .map(cell -> cell.contains(",") ? '"' + cell + '"' : cell)
                  .collect(Collectors.joining(",")))
          .append('\n');
    }
    return text.toString();
  }

  FleetModel model() throws InputException {
    return model(names());
  }

  /** Imports the tables one by one. */
  FleetModel model(List<String> order) throws InputException {
    FleetModel model = ModelFile.create();
    for (String name : order) {
      InputException.throwErrors(
          TableImport.readText(csv(name), name + ".csv", ImportOptions.NONE).addTo(model));
    }
    InputException.throwErrors(Validation.check(model));
    return model;
  }

  @Override
  public String toString() {
    return names().stream()
        .map(name -> "== " + name + ".csv\n" + csv(name))
        .collect(Collectors.joining());
  }
}

package org.sparehawk.tests;

import java.util.List;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.Table;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Validation;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Progress;

/** Runs analyses as the command line would, on tables given as text. */
public final class Studies {
  private Studies() {}

  /** A valid model from CSV texts. */
  public static FleetModel model(String... tables) throws InputException {
    FleetModel model = ModelFile.create();
    for (String table : tables) {
      InputException.throwErrors(
          TableImport.readText(table, "parts.csv", ImportOptions.NONE).addTo(model));
    }
    InputException.throwErrors(Validation.check(model));
    return model;
  }

  /** Each setting is written name=value. */
  public static Result run(String id, FleetModel model, String... given) throws InputException {
    Analysis analysis = Analyses.installed().find(id).orElseThrow();
    Settings settings = Settings.defaults(analysis);
    for (String pair : given) {
      settings = settings.with(pair.split("=")[0], pair.split("=", 2)[1]);
    }
    return analysis.run(model, settings, Progress.NONE);
  }

  public static List<Object> column(Result result, String table, String column) {
    Table found = result.table(table).orElseThrow();
    return found.rows().stream().map(row -> row.get(found.indexOf(column))).toList();
  }

  /** The cell of the first row that starts with the key; an empty key takes the first row. */
  public static Object cell(Result result, String table, String key, String column) {
    Table found = result.table(table).orElseThrow();
    return found.rows().stream()
        .filter(row -> key.isEmpty() || key.equals(row.get(0)))
        .findFirst()
        .orElseThrow()
        .get(found.indexOf(column));
  }

  public static double number(Result result, String table, String key, String column) {
    return ((Number) cell(result, table, key, column)).doubleValue();
  }

  public static String warnings(Result result) {
    return String.join("\n", result.warnings());
  }
}

package org.sparehawk.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.sparehawk.exchange.internal.Exporter;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.model.StagedFiles;
import org.sparehawk.model.fleet.FleetModel;

/** A model as the tables that import reads back. */
public final class TableExport {
  private TableExport() {}

  /** Each table that has rows, the parts first; for an empty model, an empty parts table. */
  public static List<Sheet> sheets(FleetModel model) {
    return new Exporter(model).sheets();
  }

  /**
   * Writes a workbook for a name ending in .xlsx, the first table for .csv, and otherwise a folder
   * with a CSV file for each table.
   *
   * @return warnings about what the output does not hold
   */
  public static List<Problem> write(FleetModel model, Path out) throws InputException {
    List<Sheet> sheets = sheets(model);
    List<Problem> warnings = new ArrayList<>();
    Place place = Place.inFile(out.toString());
    String name = out.toString().toLowerCase(Locale.ROOT);
    try (StagedFiles files = new StagedFiles()) {
      if (name.endsWith(".xlsx")) {
        files.add(out, stream -> Sheet.writeWorkbook(sheets, stream));
      } else if (name.endsWith(".csv")) {
        files.add(out, sheets.get(0)::writeCsv);
        if (sheets.size() > 1) {
          String rest = sheets.stream().skip(1).map(Sheet::name).collect(Collectors.joining(", "));
          String cause =
              "holds only the table "
                  + sheets.get(0).name()
                  + "; export to a folder or an .xlsx file for ";
          warnings.add(Problem.warning(place, cause + rest));
        }
      } else {
        for (Sheet sheet : sheets) {
          files.add(out.resolve(sheet.name() + ".csv"), sheet::writeCsv);
        }
      }
      files.commit();
    }

    return warnings;
  }
}

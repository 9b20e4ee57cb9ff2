package org.sparehawk.ui.internal.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.TableExport;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.model.Validation;
import org.sparehawk.model.edit.internal.Excerpt;
import org.sparehawk.model.edit.internal.StructureEdits;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.FleetModel;

/**
 * Lines of the structure as clipboard text. It is an ordinary parts table, so it pastes into a
 * spreadsheet or another model, and a spreadsheet's rows paste here.
 */
record Rows(FleetModel model, List<Problem> warnings) {
  private static final String NAME = "Clipboard";

  static String text(FleetModel model, List<BomLine> lines) {
    return TableExport.sheets(Excerpt.of(model, lines)).get(0).tabbed();
  }

  /** Rows without a header are taken in the order of the tree's columns. */
  static Rows read(String text, String currency) throws InputException {
    if (text.isBlank()) {
      throw new InputException(Place.inFile(NAME), "it holds no rows");
    }
    TableImport table = TableImport.readText(text, NAME, ImportOptions.NONE);
    int addedRows = 0;
    if (!table.previews().get(0).kind().equals("parts")) {
      String life = text.matches("(?s).*[a-z]:[a-z]+=.*") ? "life" : "mean_life";
      table =
          TableImport.readText(
              "part_number\tname\tquantity\tata\t" + life + "\tunit_cost\n" + text,
              NAME,
              ImportOptions.NONE);
      addedRows = 1;
    }
    FleetModel scratch = ModelFile.create();
    scratch.setCurrency(currency);
    List<Problem> problems = new ArrayList<>(table.addTo(scratch));
    if (problems.stream().noneMatch(Problem::isError)) {
      problems.addAll(Validation.check(scratch));
    }
    int shift = addedRows;
    problems.replaceAll(p ->
        new Problem(
            p.isError(),
            p.place().atRow(Math.max(0, p.place().row() - shift)),
            p.cause(),
            p.element(),
            p.feature()));
    InputException.throwErrors(problems);
    if (scratch.getAircraftTypes().size() != 1) {
      throw new InputException(
          Place.inFile(NAME), "the rows must be fitted parts of one aircraft type");
    }
    return new Rows(scratch, problems);
  }

  String remarks(StructureEdits.Graft graft) {
    List<String> lines = new ArrayList<>();
    if (!graft.known().isEmpty()) {
      lines.add(
          "Already in the catalogue, and used as they are there: %s%s. To update parts, use Import."
              .formatted(
                  graft.known().stream().limit(5).collect(Collectors.joining(", ")),
                  graft.known().size() > 5 ? " and others" : ""));
    }
    warnings.stream().limit(3).forEach(warning -> lines.add(warning.toString()));
    return String.join("\n", lines);
  }
}

package org.sparehawk.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.TableExport;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Validation;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.ImportDoubt;
import org.sparehawk.tests.Fixtures;
import org.sparehawk.tests.Studies;

/** What import assumed reaches the findings of each analysis that rests on it, and the reports. */
class DoubtsInResultsTest {
  /** They work on their settings alone. */
  private static final Set<String> CALCULATORS =
      Set.of("economic-life", "effectiveness", "imperfect-guide");

  private static final String COSTS = "failure-cost=9000 planned-cost=1000";

  /** For each analysis that the airline will not do for as it is, the example and the settings. */
  private static final Map<String, String> RUNS =
      Map.of(
          "economic-life", "airline.fleet price=500 upkeep=10,90,300",
          "effectiveness", "airline.fleet use-hours=90 repair-hours=10",
          "imperfect", "g4.fleet life-factor=0.9 repair-cost=50 max-k=2 " + COSTS,
          "imperfect-series", "airline.fleet repair-hours=5",
          "forecast", "stores.fleet",
          "repair-priority", "network.fleet",
          "simulate", "airline.fleet days=20 replications=2",
          "unit", "records serial=E501");

  @TempDir Path folder;

  private static FleetModel read(List<Path> files) throws InputException {
    FleetModel model = ModelFile.create();
    InputException.throwErrors(TableImport.read(files, ImportOptions.NONE).addTo(model));
    InputException.throwErrors(Validation.check(model));
    return model;
  }

  private static List<Path> files(Path tables) throws IOException {
    try (Stream<Path> files = Files.list(tables)) {
      return files.sorted().toList();
    }
  }

  private static FleetModel example(String name) throws InputException, IOException {
    Path path = Fixtures.ROOT.resolve("examples/" + name);
    return Files.isDirectory(path) ? read(files(path)) : ModelFile.load(path);
  }

  private static FleetModel doubting(FleetModel model, String table, String source, String text) {
    ImportDoubt doubt = FleetFactory.eINSTANCE.createImportDoubt();
    doubt.setTable(table);
    doubt.setSource(source);
    doubt.setText(text);
    model.getDoubts().add(doubt);
    return model;
  }

  private static List<String> run(String id) {
    return List.of(RUNS.getOrDefault(id, "airline.fleet").split(" "));
  }

  private static Result run(String id, FleetModel model) throws InputException {
    return Studies.run(id, model, run(id).stream().skip(1).toArray(String[]::new));
  }

  private static List<Object> doubted(Result result) {
    return result.table("import_doubts").isEmpty()
        ? List.of()
        : Studies.column(result, "import_doubts", "table");
  }

  @Test
  void anUnreadSheetIsAmongTheFindingsOfEveryAnalysisThatReadsTheModel() throws Exception {
    for (Analysis analysis : Analyses.installed().all()) {
      FleetModel model = example(run(analysis.id()).getFirst());
      model.getDoubts().clear();
      doubting(model, "unknown", "book.xlsx, sheet \"Extra\"", "it is not read");
      doubting(model, "document", "title.csv", "no figure rests on this");
      Result result = run(analysis.id(), model);
      assertEquals(
          CALCULATORS.contains(analysis.id())
              ? List.of()
              : List.of("Assumption in reading book.xlsx, sheet \"Extra\": it is not read."),
          result.findings().stream().filter(text -> text.startsWith("Assumption in")).toList(),
          analysis.id());
      assertNotEquals("import_doubts", result.mainTable().orElseThrow().name());
    }
  }

  /** Empty if the tables or the analysis cannot do without what is left out. */
  private static Optional<List<List<List<Object>>>> figures(String id, List<Path> tables) {
    try {
      return Optional.of(
          run(id, read(tables)).tables().stream()
              .filter(table -> !table.name().equals("import_doubts"))
              .map(Table::rows)
              .toList());
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  @Test
  void aResultThatChangesWithoutATableStatesItsDoubts() throws Exception {
    List<String> silent = new ArrayList<>();
    int compared = 0;
    for (String name : List.of("records", "network.fleet", "stores.fleet", "airline.fleet")) {
      TableExport.write(example(name), folder.resolve(name + "-tables"));
      List<Path> tables = files(folder.resolve(name + "-tables"));
      FleetModel model = read(tables);
      tables.forEach(file -> doubting(model, kind(file), "t.csv", "made up"));
      for (Analysis analysis : Analyses.installed().all()) {
        Optional<List<List<List<Object>>>> whole = figures(analysis.id(), tables);
        List<Object> stated = whole.isEmpty() ? List.of() : doubted(run(analysis.id(), model));
        for (Path table : tables) {
          if (whole.isPresent()
              && !stated.contains(kind(table))
              && !kind(table).equals("document")) {
            Optional<?> without =
                figures(analysis.id(), tables.stream().filter(other -> other != table).toList());
            compared++;
            if (without.isPresent() && !without.equals(whole)) {
              silent.add(analysis.id() + " on " + name + ": " + kind(table));
            }
          }
        }
      }
    }
    assertEquals(List.of(), silent);
    assertTrue(compared > 20);
  }

  private static String kind(Path file) {
    return file.getFileName().toString().replace(".csv", "");
  }

  @Test
  void aCleanVerdictStandsBesideTheFirstFewAndTheTableHasAll() throws Exception {
    FleetModel model =
        Studies.model(
            "aircraft,flight_hours,as_of\nXX-AAA,50,2026-01-31", "task,interval_hours\nT1,100");
    assertEquals(
        "Nothing is overdue on 2026-01-31.", Studies.run("due", model).findings().getFirst());
    IntStream.range(0, 5)
        .forEach(i -> doubting(model, "tasks", "t.csv", "column \"C" + i + "\": read as hours"));
    doubting(model, "events", "e.csv", "no due date rests on this");
    Result due = Studies.run("due", model);
    assertEquals(
        List.of(
            "Nothing is overdue on 2026-01-31. This rests on tables that were read with 5 assumptions.",
            "Assumption in reading t.csv, column \"C0\": read as hours.",
            "Assumption in reading t.csv, column \"C1\": read as hours.",
            "Assumption in reading t.csv, column \"C2\": read as hours.",
            "Further assumptions in reading the tables: 2. The table of assumptions has them all."),
        due.findings().subList(0, 5));
    assertEquals(5, doubted(due).size());
  }

  @Test
  void aFitStatesTheDoubtsOfItsOwnDataAndAnAdoptedLifeKeepsThem() throws Exception {
    String lives = "hours,failed,part_number\n100,1,A\n150,1,A\n220,1,A\n260,1,A\n300,0,A\n";
    FleetModel model =
        read(
            List.of(
                Files.writeString(folder.resolve("parts.csv"), "part_number,mtbur\nA,900\n"),
                Files.writeString(folder.resolve("pumps.csv"), lives),
                Files.writeString(folder.resolve("valves.csv"), lives)));
    doubting(model, "life_data", "pumps.csv", "of pumps");
    doubting(model, "life_data", "book.xlsx, sheet \"valves\"", "of valves");
    doubting(model, "life_data", "several.csv", "of either");
    doubting(model, "tasks", "tasks.csv", "of neither");
    Result pumps = Studies.run("fit", model, "data=pumps", "part=A");
    assertEquals(List.of("of pumps", "of either"), Studies.column(pumps, "import_doubts", "doubt"));
    assertEquals(
        List.of("of valves", "of either"),
        Studies.column(Studies.run("fit", model, "data=valves"), "import_doubts", "doubt"));
    assertEquals(List.of(), doubted(Studies.run("reliability", model)));
    pumps.proposal().orElseThrow().change().accept(model);
    assertContains(Studies.run("reliability", model).findings().toString(), "of pumps");
  }

  @Test
  void aReportListsEachDoubtOnceFromTablesOrFromTheModelAndNamesNoOption() throws Exception {
    String tables =
        Files.writeString(folder.resolve("p.csv"), "part_number,MTBF,Colour\nA,900,red\n")
            .toString();
    String saved = folder.resolve("m.fleet").toString();
    assertEquals(0, Launch.inProcess(List.of("import", tables, "--out", saved)).exit());
    for (String input : List.of(tables, saved)) {
      Launch report =
          Launch.inProcess(
              List.of("report", input, "--type", "reliability", "--out", folder.toString()));
      String text =
          String.join(" ", ReportTest.pages(Path.of(report.out().strip()))).replaceAll("\\s+", " ");
      assertEquals(2, text.split("read as MTBUR", -1).length, text);
      assertContains(text, "The warnings list what import assumed");
      assertEquals(input.equals(tables), text.contains("Colour"));
      assertFalse(text.contains("--"), text);
    }
    assertContains(
        Launch.inProcess(List.of("reliability", saved, "--format", "csv")).err(), "read as MTBUR");
  }
}

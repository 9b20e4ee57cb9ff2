package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Piece;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.Table;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.reliability.Progress;
import org.sparehawk.report.Reports;
import org.sparehawk.tests.Fixtures;

/**
 * What people read holds no name of a column or table, no code, and no number as Java writes it.
 * Options may be named, since the workbench puts their labels in their place.
 */
class PlainWordsTest {
  private static final Pattern RAW =
      Pattern.compile(
          "\\b[A-Za-z]+(_[A-Za-z0-9]+)+\\b|\\dE-?\\d+\\b|\\d\\.\\d{11}|\\d{15}|\\bNaN\\b|Infinity|\\bnull\\b");

  /** Part numbers of an example, and rates in their column's form, such as 1.26E-02. */
  private static final Pattern MEANT =
      Pattern.compile(
          "cockpit_seat|flight_controls|landing_gear|radio_radar|^\\d\\.\\d\\dE[-+]\\d{2,3}$");

  private final Analyses analyses = Analyses.installed();
  private final Set<String> hits = new TreeSet<>();

  @AfterEach
  void nothingWasFound() {
    assertEquals("", String.join("\n", hits));
  }

  @Test
  void inSettings() {
    for (Analysis analysis : analyses.all()) {
      read(analysis.id(), analysis.title(), analysis.description());
      for (Setting<?> setting : analysis.settings()) {
        read(analysis.id(), setting.label(), setting.unit(), setting.help());
        setting.choices().forEach(choice -> read(analysis.id(), setting.words(choice)));
      }
    }
  }

  @Test
  void inResultsAndRefusals() throws InputException, IOException {
    Map<String, FleetModel> models = LifeForms.models();
    models.put("airline", ModelFile.load(Fixtures.ROOT.resolve("examples/airline.fleet")));
    for (FleetModel model : models.values()) {
      analyses.check(model).forEach(problem -> read("check", problem.cause()));
      Set<String> saved = new TreeSet<>();
      for (Study study : model.getStudies()) {
        saved.add(study.getAnalysis());
        run(analyses.of(study), model, analyses.settingsOf(study));
      }
      for (Analysis analysis : analyses.all()) {
        if (!saved.contains(analysis.id())) {
          run(analysis, model, Settings.defaults(analysis));
        }
      }
    }
  }

  @Test
  void inTheRefusalOfAReport() {
    for (String type : Reports.TYPES) {
      Reports reports = new Reports(ModelFile.create(), analyses, List.of()).types(List.of(type));
      assertThrows(InputException.class, () -> reports.write(Fixtures.DATA, "none", Progress.NONE))
          .problems()
          .forEach(problem -> read(type, problem.cause()));
    }
  }

  private void run(Analysis analysis, FleetModel model, Settings settings) {
    String id = analysis.id();
    Guidance guidance = analysis.guidance(model, settings);
    analysis.settings().forEach(one -> read(id, guidance.reason(one)));
    try {
      read(id, analysis.run(model, brief(id, settings), Progress.NONE));
    } catch (InputException refusal) {
      refusal.problems().forEach(problem -> read(id, problem.cause()));
    }
  }

  /** The words are the same after few random runs. */
  private static Settings brief(String id, Settings settings) {
    return switch (id) {
      case "simulate" -> settings.with("replications", "2");
      case "fit" -> settings.with("resamples", "9");
      default -> settings;
    };
  }

  private void read(String id, Result result) {
    read(id, result.methodInWords());
    List.of(result.findings(), result.warnings(), result.assumptions())
        .forEach(texts -> texts.forEach(text -> read(id, text)));
    result.headlines().forEach(one -> read(id, one.column().label(), one.display(), one.note()));
    result.settings().forEach(used -> read(id, used.display()));
    result.diagrams().forEach(one -> read(id, one.title(), one.note()));
    for (Piece piece : result.outline()) {
      switch (piece) {
        case Piece.Heading heading -> read(id, heading.title());
        case Piece.Paragraph paragraph -> read(id, paragraph.text());
        case Table table -> read(id + " " + table.name(), table);
        case Chart chart -> {
          read(id, chart.title(), chart.x().label(), chart.y().label());
          chart.categories().forEach(name -> read(id, name));
          chart.series().forEach(series -> read(id, series.name()));
        }
      }
    }
  }

  private void read(String where, Table table) {
    read(where, table.title());
    for (int column : table.filledColumns()) {
      read(where, table.columns().get(column).label());
      Function<Object, String> format = table.format(column);
      table.rows().stream()
          .limit(200)
          .forEach(row ->
              read(
                  where + " " + table.columns().get(column).name(), format.apply(row.get(column))));
    }
  }

  private void read(String where, String... texts) {
    for (String text : texts) {
      if (RAW.matcher(MEANT.matcher(text).replaceAll("")).find()) {
        hits.add(where + ": " + text);
      }
    }
  }
}

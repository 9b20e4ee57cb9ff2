package org.sparehawk.ui.internal.lifedata;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sparehawk.analysis.Figures;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.Question;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.exchange.internal.Answers;
import org.sparehawk.exchange.internal.TableKind;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Labels;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.LifeData;

/**
 * Lives that were read from the clipboard.
 *
 * @param unit empty if the text names none
 * @param notes what was assumed
 * @param questions what import leaves open or doubts
 * @param faults why the rows cannot be taken, each with its row
 */
record PastedLives(
    List<SheetLine> lines,
    List<String> labelNames,
    Optional<String> unit,
    List<String> notes,
    List<Question> questions,
    List<String> faults) {
  private static final String SOURCE = "Pasted rows";

  /** From rows without a header. */
  static PastedLives of(PastedCells cells, List<Optional<SheetColumn.Role>> roles, String unit) {
    List<SheetLine> lines = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    cells
        .rows()
        .forEach((number, row) -> {
          try {
            lines.add(line(row, roles, unit));
          } catch (IllegalArgumentException e) {
            faults.add(fault(number, String.valueOf(e.getMessage())));
          }
        });
    List<String> notes = new ArrayList<>(cells.notes());
    int state = roles.indexOf(Optional.of(SheetColumn.Role.STATE));
    if (state >= 0) {
      cells.column(state).stream()
          .filter(cell -> cell.matches("(?i)[01]|y|yes|no?|true|false"))
          .findFirst()
          .map(cell ->
              "“%s” was read as %s."
                  .formatted(
                      cell, SheetLine.isFailure(cell).orElseThrow() ? "failed" : "suspended"))
          .ifPresent(notes::add);
    } else if (lines.stream().allMatch(SheetLine::failed)) {
      notes.add("Nothing marked a suspension, as 1200+ or a column of F and S would.");
    }
    boolean grouped = roles.contains(Optional.of(SheetColumn.Role.LABEL));
    return new PastedLives(
        lines,
        grouped ? List.of(SheetColumn.GROUP) : List.of(),
        Optional.empty(),
        notes,
        List.of(),
        faults);
  }

  static String fault(int row, String cause) {
    return "Row " + Figures.decimals(row, 0) + ": " + cause + ".";
  }

  private static SheetLine line(
      List<String> row, List<Optional<SheetColumn.Role>> roles, String unit) {
    SheetLine line = SheetLine.NEW;
    boolean settled = false;
    for (SheetColumn.Role role : SheetColumn.Role.values()) {
      int index = roles.indexOf(Optional.of(role));
      String cell = index < 0 ? "" : PastedCells.cell(row, index);
      if (index < 0 || role == SheetColumn.Role.STATE && settled && cell.isEmpty()) {
        continue;
      }
      SheetLine next = line.with(SheetColumn.of(role), cell, unit);
      if (role == SheetColumn.Role.STATE && settled && next.failed() != line.failed()) {
        throw new IllegalArgumentException("the age and the state “" + cell + "” disagree");
      }
      settled |= role == SheetColumn.Role.AGE && SheetLine.isMarked(cell);
      // As in tables that are imported, an interval without an end has not failed.
      boolean open =
          role == SheetColumn.Role.END
              && cell.isEmpty()
              && !roles.contains(Optional.of(SheetColumn.Role.STATE));
      line =
          open
              ? next.with(SheetColumn.of(SheetColumn.Role.STATE), SheetLine.SUSPENDED, unit)
              : next;
    }
    return line.checked();
  }

  /** From a table with a header, as import reads it. */
  static PastedLives imported(String text, ImportOptions options) throws InputException {
    FleetModel model = ModelFile.create();
    TableImport table =
        TableImport.readText(
            text, SOURCE, options.with(Answers.readAs(SOURCE, TableKind.LIFE_DATA)));
    List<Problem> problems = new ArrayList<>(table.addTo(model));
    problems.removeAll(
        table.questions().stream().map(Question::problem).collect(Collectors.toSet()));
    List<String> faults = new ArrayList<>(sentences(problems, true));
    List<LifeData> sets = DataSet.tablesOf(model);
    if (sets.stream().anyMatch(LifeData::isCumulative)) {
      faults.add("These are successive failures of repairable systems; import them from a file.");
    } else if (sets.isEmpty() && faults.isEmpty()) {
      faults.add("The rows hold no ages. The first was taken for a header.");
    } else if (sets.stream().map(DataSet::unitOf).distinct().count() > 1) {
      faults.add("The ages are in several units, and a data set has one.");
    }
    List<String> names =
        new ArrayList<>(sets.isEmpty() ? List.of() : Labels.split(sets.get(0).getLabelNames()));
    int own = names.size();
    if (sets.size() > 1) {
      names.add(
          names.stream().anyMatch(SheetColumn.GROUP::equalsIgnoreCase)
              ? "sample"
              : SheetColumn.GROUP);
    }
    List<SheetLine> lines = new ArrayList<>();
    for (LifeData set : sets) {
      set.getRecords().stream()
          .map(SheetLine::of)
          .map(line -> sets.size() > 1 ? line.withLabel(own, DataSet.nameOf(set)) : line)
          .forEach(lines::add);
    }
    for (int i = own - 1; i >= 0; i--) {
      if (repeatsState(lines, i)) {
        int gone = i;
        names.remove(gone);
        lines.replaceAll(line -> line.withoutLabel(gone));
      }
    }
    // Ages without a unit are in that of the sheet, so there is nothing to ask.
    List<Question> questions = table.questions().stream().filter(one -> !isOfUnit(one)).toList();
    return new PastedLives(
        lines,
        names,
        sets.stream()
            .findFirst()
            .filter(any -> questions.size() == table.questions().size())
            .map(DataSet::unitOf),
        sentences(problems, false),
        questions,
        faults);
  }

  /** Import keeps the column of states for grouping; on the sheet it would soon be out of date. */
  private static boolean repeatsState(List<SheetLine> lines, int label) {
    Map<String, Set<Boolean>> states =
        lines.stream()
            .collect(
                Collectors.groupingBy(
                    line -> PastedCells.cell(line.labels(), label),
                    Collectors.mapping(SheetLine::failed, Collectors.toSet())));
    return states.keySet().stream().allMatch(word -> SheetLine.isFailure(word).isPresent())
        && states.values().stream().allMatch(meanings -> meanings.size() == 1)
        && Set.copyOf(states.values()).size() == states.size();
  }

  private static boolean isOfUnit(Question question) {
    return !question.isOpen()
        && !question.choices().isEmpty()
        && question.choices().stream()
            .flatMap(choice -> choice.answers().stream())
            .allMatch(answer -> answer.option().equals(Answers.UNIT));
  }

  private static List<String> sentences(List<Problem> problems, boolean errors) {
    return problems.stream()
        .filter(problem -> problem.isError() == errors)
        .map(problem ->
            problem.place().row() > 0
                ? fault(problem.place().row(), problem.cause())
                : SheetColumn.title(problem.cause()) + ".")
        .toList();
  }

  /** The lines with their labels in the order of some grouping columns, to which ours are added. */
  List<SheetLine> under(List<String> names) {
    List<Integer> places = new ArrayList<>();
    for (String own : labelNames) {
      if (names.stream().noneMatch(own::equalsIgnoreCase)) {
        names.add(own);
      }
      places.add(
          IntStream.range(0, names.size())
              .filter(i -> names.get(i).equalsIgnoreCase(own))
              .findFirst()
              .orElseThrow());
    }
    List<SheetLine> placed = new ArrayList<>();
    for (SheetLine line : lines) {
      SheetLine moved = line.withLabels(List.of());
      for (int i = 0; i < places.size(); i++) {
        moved = moved.withLabel(places.get(i), PastedCells.cell(line.labels(), i));
      }
      placed.add(moved);
    }
    return placed;
  }
}

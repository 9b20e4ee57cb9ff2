package org.sparehawk.ui.internal.lifedata;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.sparehawk.analysis.Figures;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.edit.internal.Edit;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.LifeRecord;
import org.sparehawk.reliability.Progress;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.wizard.QuestionDialog;

/** One paste into the sheet. It is taken whole, as one step to undo, or not at all. */
final class SheetPaste {
  private static final int MOST_FAULTS = 4;
  private static final int MOST_COLUMNS = 8;
  private static final int FEW_CHARACTERS = 1_000;
  private static final int FEW_ROWS = 200;

  /** What a paste comes to: an edit and what to say of it, or why there is none. */
  private record Outcome(Edit edit, String words, List<String> faults) {}

  /**
   * Where the sheet's cursor is.
   *
   * @param rows those from the current one on; none on the empty last row
   * @param columns those from the current one on
   */
  record Spot(List<LifeRecord> rows, List<LifeRecord> selected, List<SheetColumn> columns) {}

  private final Session session;
  private final DataSet set;
  private final Edit edit;

  /** For a few rows, closing the window to input would take longer than the work. */
  private boolean few;

  SheetPaste(Session session, DataSet set, String label) {
    this.session = session;
    this.set = set;
    edit = session.editing().edit(label);
  }

  /** Whether the sheet has changed. */
  boolean paste(String text, Spot spot) {
    few = text.length() <= FEW_CHARACTERS && spot.selected().size() <= FEW_ROWS;
    try {
      Optional<PastedCells> cells = await(progress -> PastedCells.of(text, set.unit()));
      if (cells.isPresent() && cells.get().rows().isEmpty()) {
        session.tell("The clipboard holds no cells.");
        return false;
      }
      return cells.isPresent() && finish(read(text, cells.get(), spot));
    } catch (InputException e) {
      session.tell("Nothing was pasted. " + Work.describe(e));
      return false;
    }
  }

  /** Writes one text into a column of some rows. */
  void fill(String text, Spot spot) {
    few = spot.selected().size() <= FEW_ROWS;
    try {
      finish(
          await(progress ->
              over(new PastedCells(new TreeMap<>(Map.of(1, List.of(text))), List.of()), spot)));
    } catch (InputException e) {
      session.tell(Work.describe(e));
    }
  }

  private <T> Optional<@NonNull T> await(Work<@NonNull T> work) throws InputException {
    return few ? Optional.of(work.run(Progress.NONE)) : inBackground(work);
  }

  private static <T> Optional<@NonNull T> inBackground(Work<@NonNull T> work)
      throws InputException {
    return Work.await(Work.busy(), "Reading the clipboard", work);
  }

  private Optional<Outcome> read(String text, PastedCells cells, Spot spot) throws InputException {
    boolean onAge = spot.columns().get(0).role() == SheetColumn.Role.AGE;
    boolean over = !spot.rows().isEmpty() && !(cells.hasHeader() && (onAge || cells.width() > 1));
    if (over && onAge && cells.rows().size() > 1) {
      int answer =
          MessageDialog.open(
              MessageDialog.QUESTION,
              session.shell(),
              "Paste",
              "Pasting here writes over the rows from the current one on. Are the pasted rows meant to be added instead?",
              SWT.NONE,
              "&Add as new rows",
              "&Write over",
              "Cancel");
      if (answer != 0 && answer != 1) {
        return Optional.empty();
      }
      over = answer == 1;
    }
    if (over) {
      return await(progress -> over(cells, spot));
    }
    Optional<PastedLives> lives = cells.hasHeader() ? imported(text) : headless(cells);
    return lives.isEmpty() ? Optional.empty() : await(progress -> added(lives.get()));
  }

  private Optional<PastedLives> imported(String text) throws InputException {
    Function<ImportOptions, Work<PastedLives>> reader =
        options -> progress -> PastedLives.imported(text, options.withProgress(progress::report));
    Optional<PastedLives> lives = inBackground(reader.apply(ImportOptions.NONE));
    if (lives.isEmpty() || lives.get().questions().isEmpty()) {
      return lives;
    }
    Optional<ImportOptions> answers =
        QuestionDialog.ask(
            session.shell(),
            "Paste",
            lives.get().questions(),
            options -> progress -> reader.apply(options).run(progress).questions());
    return answers.isEmpty() ? Optional.empty() : inBackground(reader.apply(answers.get()));
  }

  private Optional<PastedLives> headless(PastedCells given) throws InputException {
    PastedCells cells = given.upright(set.unit());
    if (cells.width() > MOST_COLUMNS) {
      throw new InputException(
          Place.NOWHERE, "So many columns need a header that says what they hold.");
    }
    Optional<List<Optional<SheetColumn.Role>>> roles =
        await(progress -> ColumnRoles.guess(cells, set.unit()))
            .flatMap(guess ->
                guess.sure()
                    ? Optional.of(guess.roles())
                    : RolesDialog.ask(session.shell(), cells, guess));
    return roles.isEmpty()
        ? Optional.empty()
        : await(progress -> PastedLives.of(cells, roles.get(), set.unit()));
  }

  private Outcome added(PastedLives lives) {
    List<String> faults = new ArrayList<>(lives.faults());
    String unit = lives.unit().orElse(set.unit());
    if (!unit.equals(set.unit()) && !set.data().getRecords().isEmpty()) {
      faults.add(
          "The pasted ages are in %s, and this data set is in %s. Start a new one for them."
              .formatted(unit, set.unit()));
    }
    List<String> names = new ArrayList<>(set.labelNames());
    List<SheetLine> lines = lives.under(names);
    set.named(edit, names).set(set.data(), Literals.LIFE_DATA__UNIT, unit);
    set.add(edit, lines.stream().map(DataSet::record).toList());
    return new Outcome(
        edit,
        "Pasted " + AgeSheet.census(lines.stream()) + ". " + String.join(" ", lives.notes()),
        faults);
  }

  /** Cell upon cell, from the cursor on. A single cell goes to all the selected rows. */
  private Outcome over(PastedCells cells, Spot spot) {
    if (cells.width() > spot.columns().size()) {
      return new Outcome(
          edit, "", List.of("There are more columns than the sheet has from here on."));
    }
    boolean repeated = cells.rows().size() == 1 && cells.width() == 1;
    List<LifeRecord> rows = repeated ? spot.selected() : spot.rows();
    List<String> faults = new ArrayList<>();
    List<LifeRecord> added = new ArrayList<>();
    int count = repeated ? rows.size() : cells.rows().lastKey();
    for (int i = 0; i < count; i++) {
      // An empty row of the clipboard keeps its place, or those below it would slip.
      List<String> row =
          cells.rows().getOrDefault(repeated ? cells.rows().firstKey() : i + 1, List.of());
      try {
        if (i < rows.size()) {
          set.change(edit, rows.get(i), written(SheetLine.of(rows.get(i)), row, spot));
        } else if (spot.columns().get(0).role() != SheetColumn.Role.AGE) {
          throw new IllegalArgumentException("the sheet has no age for it");
        } else if (!row.isEmpty()) {
          added.add(DataSet.record(written(SheetLine.NEW, row, spot)));
        }
      } catch (IllegalArgumentException e) {
        faults.add(PastedLives.fault(i + 1, String.valueOf(e.getMessage())));
      }
    }
    if (spot.columns().stream()
        .limit(cells.width())
        .anyMatch(one -> one.role() == SheetColumn.Role.LABEL)) {
      set.grouped(edit);
    }
    return new Outcome(set.add(edit, added), String.join(" ", cells.notes()), faults);
  }

  private SheetLine written(SheetLine before, List<String> row, Spot spot) {
    SheetLine line = before;
    for (int i = 0; i < row.size(); i++) {
      line = line.with(spot.columns().get(i), row.get(i), set.unit());
    }
    return line.checked();
  }

  private boolean finish(Optional<Outcome> outcome) {
    List<String> faults = outcome.map(Outcome::faults).orElse(List.of());
    if (!faults.isEmpty()) {
      session.tell(
          "Nothing was changed.\n"
              + faults.stream().limit(MOST_FAULTS).collect(Collectors.joining("\n"))
              + (faults.size() > MOST_FAULTS
                  ? " And " + Figures.decimals(faults.size() - MOST_FAULTS, 0) + " more."
                  : ""));
      return false;
    }
    outcome.ifPresent(done -> {
      session.editing().execute(done.edit());
      session.tell(done.words().strip());
    });
    return outcome.isPresent();
  }
}

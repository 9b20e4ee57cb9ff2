package org.sparehawk.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.sparehawk.analysis.Figures;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.Sheet;
import org.sparehawk.exchange.internal.PastedColumn;
import org.sparehawk.exchange.internal.PastedTable;
import org.sparehawk.model.InputException;
import org.sparehawk.model.edit.internal.Names;
import org.sparehawk.model.edit.internal.Paste;
import org.sparehawk.model.edit.internal.PastePlan;
import org.sparehawk.model.edit.internal.PasteTarget;
import org.sparehawk.model.edit.internal.Register;
import org.sparehawk.reliability.Progress;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.wizard.QuestionDialog;

/** Gives a table of records the clipboard, the keys and the menu of a spreadsheet. */
public final class SheetActions<T extends EObject> {
  /** A form reads each of its fields from every row. */
  public static final int MOST_IN_FORM = 2000;

  private static final int QUICK_RECORDS = 10_000;
  private static final int QUICK_LETTERS = 5000;

  /**
   * What the table's page does for it.
   *
   * @param near the record that new ones belong or refer to
   * @param start gives a new record its first values
   * @param add adds a record, and selects it
   */
  public record Host(
      EClass type,
      Supplier<Optional<EObject>> near,
      Consumer<EObject> start,
      Runnable add,
      Runnable find) {}

  private final Grid<T> grid;
  private final Session session;
  private final Host host;
  private final CellCursor<T> cursor;
  private boolean quick;

  private SheetActions(Grid<T> grid, Session session, Host host) {
    this.grid = grid;
    this.session = session;
    this.host = host;
    cursor = grid.cursor();
  }

  /** The table gets an empty last row, in which records are added. */
  public static <T extends EObject> void attach(Grid<T> grid, Session session, Host host) {
    new SheetActions<>(grid, session, host).attach();
  }

  /** What a form says of itself when it is not about one row. */
  public static String about(int selected) {
    if (selected == 0) {
      return "Type into the empty row to add one, or paste rows from a spreadsheet.";
    }
    return Figures.decimals(selected, 0)
        + " rows are selected. "
        + (selected > MOST_IN_FORM
            ? "To change so many, paste a value into a column, or fill down with Ctrl+D."
            : "What you type here goes to all of them.");
  }

  private void attach() {
    grid.offerNewRow();
    cursor.serve(this::paste, host.add());
    Action copy = Controls.action("&Copy\tCtrl+C", this::copy);
    Action paste = Controls.action("&Paste\tCtrl+V", this::paste);
    Action fill = Controls.action("&Fill down\tCtrl+D", this::fillDown);
    Action clear = Controls.action("C&lear\tDelete", () -> fill("Clear", ""));
    Action all = Controls.action("Select &all\tCtrl+A", grid::selectAll);
    Action delete =
        Controls.action(
            "&Delete rows\tCtrl+Delete", () -> DeleteDialog.confirm(session, grid.selection()));
    grid.control().getMenu().dispose();
    Controls.contextMenu(
        grid.control(),
        List.of(
            List.of(
                Controls.action("&Edit cell\tF2", () -> cursor.open(Optional.empty())),
                fill,
                clear),
            List.of(
                copy,
                Controls.action("Copy rows with &header", grid::copy),
                paste,
                Controls.action(
                    "Paste as &new rows", () -> paste(PastePlan.Spot.end(cursor.column())))),
            List.of(all, delete)));
    FocusCommands.bind(
        grid.control(),
        session,
        Map.of(
            IWorkbenchCommandConstants.EDIT_COPY, copy,
            IWorkbenchCommandConstants.EDIT_PASTE, paste,
            IWorkbenchCommandConstants.EDIT_DELETE, clear,
            IWorkbenchCommandConstants.EDIT_SELECT_ALL, all,
            IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
                Controls.action("Find", host.find())));
    FocusCommands.withCtrl(grid.control(), 'd', fill);
    FocusCommands.withCtrl(grid.control(), SWT.DEL, delete);
  }

  private GridColumn<T> column() {
    return grid.columns().get(cursor.column());
  }

  /** One row stands for its current cell, as in a spreadsheet. */
  private void copy() {
    List<T> rows = grid.selection();
    if (rows.size() == 1) {
      TextClipboard.put(oneCell(column().copied(rows.getFirst())));
    } else {
      grid.copy();
    }
  }

  private static String oneCell(String text) {
    return new Sheet("", List.of(text), List.of()).tabbed().replaceFirst("\n$", "");
  }

  private PasteTarget target() {
    List<PastedColumn> shown = new ArrayList<>();
    List<PastedColumn> fixed = new ArrayList<>();
    for (GridColumn<T> column : grid.columns()) {
      shown.add(
          column
              .feature()
              .map(feature -> PasteTarget.column(host.type(), column.title(), feature))
              .orElse(new PastedColumn(List.of(column.title()), Optional.empty())));
      if (column.feature().isPresent() && column.property().isEmpty()) {
        fixed.add(shown.getLast());
      }
    }
    return new PasteTarget(host.type(), shown, fixed, host.near().get(), host.start());
  }

  private PastePlan.Spot spot() {
    List<T> rows = grid.shown();
    List<T> selected = grid.selection();
    int from = selected.isEmpty() ? rows.size() : rows.indexOf(selected.getFirst());
    return new PastePlan.Spot(rows.subList(from, rows.size()), selected, cursor.column());
  }

  private void paste() {
    paste(spot());
  }

  private void paste(PastePlan.Spot spot) {
    String text = TextClipboard.get();
    if (text.isEmpty()) {
      session.tell("The clipboard holds no cells.");
    } else {
      put("Paste", text, spot, TextClipboard.isOwn(text));
    }
  }

  /** With one row selected, the value comes from the row above. */
  private void fillDown() {
    List<T> selected = grid.selection();
    int source =
        selected.isEmpty()
            ? -1
            : grid.shown().indexOf(selected.getFirst()) - (selected.size() == 1 ? 1 : 0);
    if (source < 0) {
      session.tell(
          "Select the rows to fill; they get the first one's value in the current column.");
    } else {
      fill("Fill down", column().copied(grid.shown().get(source)));
    }
  }

  private void fill(String label, String text) {
    List<T> selected = grid.selection();
    if (column().property().isEmpty()) {
      session.tell(column().title() + " cannot be changed in this table.");
    } else if (text.isEmpty()
        && column().feature().isPresent()
        && column().feature().equals(Names.key(host.type()))) {
      session.tell(column().title() + " cannot be empty. To delete rows, press Ctrl+Delete.");
    } else if (!selected.isEmpty()) {
      put(label, oneCell(text), new PastePlan.Spot(selected, selected, cursor.column()), true);
    }
  }

  private void put(String label, String text, PastePlan.Spot spot, boolean own) {
    cursor.leave();
    long records =
        session.model().getParts().size()
            + Stream.of(Register.values()).mapToLong(one -> one.size(session.model())).sum();
    quick =
        records <= QUICK_RECORDS && text.length() + spot.selected().size() * 10L <= QUICK_LETTERS;
    PasteTarget target = target();
    try {
      Optional<PastePlan> plan = Optional.empty();
      Optional<PastedTable> table = read(target, spot.column(), text, own);
      if (table.isPresent()) {
        plan = plan(target, table.get(), spot);
      }
      if (plan.isPresent()) {
        run(
            label,
            new Paste(session.editing(), plan.get(), label),
            spot.selected().size() == 1
                && table.get().header().isEmpty()
                && table.get().rows().size() * table.get().columns().size() == 1
                && column().property().isPresent());
      }
    } catch (InputException e) {
      session.tell("Nothing was changed.\n" + Work.describe(e));
    }
    // The window was closed to input meanwhile, which has moved the focus.
    if (!quick && !grid.control().isDisposed()) {
      grid.control().setFocus();
    }
  }

  /** What was copied here has a decimal point; of other texts that is not known. */
  private Optional<PastedTable> read(PasteTarget target, int column, String text, boolean own)
      throws InputException {
    Function<ImportOptions, Work<PastedTable>> reader =
        options ->
            progress ->
                PastePlan.read(
                    session.model(), target, column, text, options.withProgress(progress::report));
    Optional<PastedTable> table =
        await(
            "Reading the clipboard",
            reader.apply(own ? ImportOptions.NONE.withDecimalMark('.') : ImportOptions.NONE));
    if (table.isEmpty() || table.get().questions().isEmpty()) {
      return table;
    }
    Optional<ImportOptions> answers =
        QuestionDialog.ask(
            session.shell(),
            "Paste",
            table.get().questions(),
            options -> progress -> reader.apply(options).run(progress).questions());
    return answers.isEmpty()
        ? Optional.empty()
        : await("Reading the clipboard", reader.apply(answers.get()));
  }

  private Optional<PastePlan> plan(PasteTarget target, PastedTable table, PastePlan.Spot spot)
      throws InputException {
    Optional<PastePlan> plan =
        await("Finding the rows", progress -> new PastePlan(session.model(), target, table, spot));
    long replaced = plan.map(PastePlan::replaced).orElse(0L);
    if (replaced == 0) {
      return plan;
    }
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            session.shell(),
            "Paste",
            "Pasting here writes over %s. Are the pasted rows meant to be added instead?"
                .formatted(
                    replaced == 1
                        ? "the current row"
                        : Figures.decimals(replaced, 0) + " rows, from the current one on"),
            SWT.NONE,
            "&Add as new rows",
            "&Write over",
            "Cancel");
    return answer == 0
        ? plan(target, table, PastePlan.Spot.end(spot.column()))
        : plan.filter(any -> answer == 1);
  }

  private void run(String label, Paste paste, boolean single) throws InputException {
    Optional<Paste.Outcome> outcome = attempt(label, paste, false);
    if (outcome.isPresent()
        && !outcome.get().done()
        && RefusedRows.ask(session.shell(), label, outcome.get())) {
      outcome = attempt(label, paste, true);
    }
    if (outcome.isPresent() && outcome.get().done()) {
      outcome.get().added().stream().findFirst().ifPresent(added -> grid.select(grid.cast(added)));
      // One cell speaks for itself, and a message would move the table under the pointer.
      if (!single || !outcome.get().added().isEmpty()) {
        session.tell(outcome.get().words());
      }
    }
  }

  private Optional<Paste.Outcome> attempt(String label, Paste paste, boolean partly)
      throws InputException {
    Display display = grid.control().getDisplay();
    return await(label, progress -> paste.run(partly, display::syncExec, progress::report));
  }

  /** Little work is done at once, since keys that are pressed during a wait are lost. */
  private <R> Optional<@NonNull R> await(String task, Work<@NonNull R> work) throws InputException {
    return quick ? Optional.of(work.run(Progress.NONE)) : Work.await(Work.busy(), task, work);
  }
}

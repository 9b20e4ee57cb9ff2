package org.sparehawk.ui.internal.lifedata;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.edit.internal.Edit;
import org.sparehawk.model.edit.internal.Property;
import org.sparehawk.model.fleet.LifeRecord;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.FocusCommands;
import org.sparehawk.ui.internal.widgets.Grid;
import org.sparehawk.ui.internal.widgets.GridColumn;
import org.sparehawk.ui.internal.widgets.TextClipboard;

/** The rows of a data set, with an empty last one that joins them when it is given an age. */
final class AgeSheet {
  private final Session session;
  private final DataSet set;
  private final List<SheetColumn> columns;
  private final Grid<LifeRecord> grid;
  private LifeRecord blank = DataSet.record(SheetLine.NEW);

  AgeSheet(Composite parent, Session session, DataSet set) {
    this.session = session;
    this.set = set;
    columns = SheetColumn.of(set.data());
    grid = new Grid<>(parent, columns.stream().map(this::column).toList(), Optional.of(session));
    grid.onPaste(this::paste);
    Action copy = Controls.action("&Copy rows\tCtrl+C", grid::copy);
    Action paste = Controls.action("&Paste\tCtrl+V", this::paste);
    Action fill = Controls.action("&Fill down\tCtrl+D", this::fillDown);
    Action delete = Controls.action("&Delete rows\tDelete", this::delete);
    Action all = Controls.action("Select &all\tCtrl+A", grid::selectAll);
    grid.control().getMenu().dispose();
    Controls.contextMenu(
        grid.control(),
        List.of(
            List.of(copy, paste, fill),
            List.of(
                Controls.action("Mark as fa&iled", () -> mark(SheetLine.FAILED)),
                Controls.action("Mark as &suspended", () -> mark(SheetLine.SUSPENDED))),
            List.of(all, delete)));
    FocusCommands.bind(
        grid.control(),
        session,
        Map.of(
            IWorkbenchCommandConstants.EDIT_COPY, copy,
            IWorkbenchCommandConstants.EDIT_PASTE, paste,
            IWorkbenchCommandConstants.EDIT_DELETE, delete,
            IWorkbenchCommandConstants.EDIT_SELECT_ALL, all));
    FocusCommands.withCtrl(grid.control(), 'd', fill);
    refresh();
    grid.select(blank);
  }

  /** "5 failures and 3 suspensions". */
  static String census(Stream<SheetLine> lines) {
    Map<Boolean, Long> units =
        lines.collect(
            Collectors.partitioningBy(SheetLine::failed, Collectors.summingLong(SheetLine::count)));
    return Words.count(units.get(true), "failure")
        + " and "
        + Words.count(units.get(false), "suspension");
  }

  private GridColumn<LifeRecord> column(SheetColumn column) {
    GridColumn<LifeRecord> shown =
        GridColumn.of(
            column.title(),
            column.role() == SheetColumn.Role.STATE ? 9 : 5,
            record -> property(record, column));
    return column.role() == SheetColumn.Role.STATE || column.role() == SheetColumn.Role.LABEL
        ? shown
        : shown.numeric("");
  }

  private Property property(LifeRecord record, SheetColumn column) {
    Property property =
        Property.of(
            column.role().title(),
            "",
            () -> record.eContainer() == null ? "" : SheetLine.of(record).text(column),
            (text, edit) -> write(record, column, text, edit));
    return column.role() == SheetColumn.Role.STATE
        ? property.withChoices(List.of(SheetLine.FAILED, SheetLine.SUSPENDED))
        : property;
  }

  private void write(LifeRecord record, SheetColumn column, String text, Edit edit) {
    boolean isNew = record.eContainer() == null;
    if (isNew && column.role() != SheetColumn.Role.AGE) {
      throw new IllegalArgumentException("a row begins with its age");
    }
    set.change(edit, record, SheetLine.of(record).with(column, text, set.unit()).checked());
    if (isNew) {
      set.add(edit, List.of(record));
    } else if (column.role() == SheetColumn.Role.LABEL) {
      set.grouped(edit);
    }
  }

  /** Whether it has the columns that a data set needs. */
  boolean suits(DataSet other) {
    return set.equals(other) && columns.equals(SheetColumn.of(set.data()));
  }

  void refresh() {
    if (blank.eContainer() != null) {
      blank = DataSet.record(SheetLine.NEW);
    }
    List<LifeRecord> rows = new ArrayList<>(set.data().getRecords());
    rows.add(blank);
    grid.setRows(rows);
    if (grid.selection().isEmpty()) {
      grid.select(blank);
    }
  }

  Control control() {
    return grid.control();
  }

  void reveal(LifeRecord record) {
    grid.select(record);
  }

  private List<LifeRecord> filled(List<LifeRecord> rows) {
    return rows.stream().filter(row -> row != blank).toList();
  }

  private SheetPaste.Spot spot(List<SheetColumn> from) {
    List<LifeRecord> selected = filled(grid.selection());
    List<LifeRecord> rows = grid.shown();
    int first = selected.isEmpty() ? rows.size() : rows.indexOf(selected.get(0));
    return new SheetPaste.Spot(filled(rows.subList(first, rows.size())), selected, from);
  }

  private SheetPaste.Spot spot() {
    return spot(columns.subList(grid.currentColumn(), columns.size()));
  }

  private void paste() {
    paste(spot());
  }

  /** Adds the clipboard's rows, wherever the cursor is. */
  void pasteAtEnd() {
    paste(new SheetPaste.Spot(List.of(), List.of(), columns));
  }

  private void paste(SheetPaste.Spot spot) {
    session.openEdits().apply();
    boolean done = new SheetPaste(session, set, "Paste life data").paste(TextClipboard.get(), spot);
    if (done && spot.rows().isEmpty() && !grid.control().isDisposed()) {
      grid.select(blank);
      // The message that follows takes some of the table's height.
      control().getDisplay().asyncExec(this::showCursor);
    }
    if (!control().isDisposed()) {
      control().setFocus();
    }
  }

  void showCursor() {
    if (!control().isDisposed()) {
      grid.control().showSelection();
    }
  }

  private void mark(String state) {
    new SheetPaste(session, set, "Change state")
        .fill(state, spot(List.of(SheetColumn.of(SheetColumn.Role.STATE))));
  }

  private void fillDown() {
    SheetPaste.Spot spot = spot();
    if (spot.selected().size() < 2) {
      session.tell(
          "Select the rows to fill; they get the first one's value in the current column.");
    } else {
      new SheetPaste(session, set, "Fill down")
          .fill(SheetLine.of(spot.selected().get(0)).text(spot.columns().get(0)), spot);
    }
  }

  private void delete() {
    SheetPaste.Spot spot = spot();
    Set<LifeRecord> gone = Set.copyOf(spot.selected());
    Optional<LifeRecord> next = spot.rows().stream().filter(row -> !gone.contains(row)).findFirst();
    session
        .editing()
        .execute(session.editing().edit("Delete life data rows").remove(spot.selected()));
    grid.select(next.orElse(blank));
  }
}

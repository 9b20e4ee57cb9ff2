package org.sparehawk.ui.internal.records;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.sparehawk.model.edit.internal.RecordEdits;
import org.sparehawk.model.edit.internal.Register;
import org.sparehawk.model.edit.internal.UnitName;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.Reading;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.DeleteDialog;
import org.sparehawk.ui.internal.widgets.FocusCommands;
import org.sparehawk.ui.internal.widgets.FormSwitch;
import org.sparehawk.ui.internal.widgets.Grid;
import org.sparehawk.ui.internal.widgets.PropertyForm;
import org.sparehawk.ui.internal.widgets.SheetActions;
import org.sparehawk.ui.internal.wizard.ImportWizard;
import org.sparehawk.ui.internal.wizard.TotalsWizard;

/** The records of one register, with a filter and the selected one's form. */
public final class RecordTable {
  private static final String UNIT_HISTORY = "History of this unit";

  private final Session session;
  private final Register register;

  private final FormSwitch formSwitch;
  private final Text filter;
  private final Link narrowed;
  private final Grid<EObject> grid;
  private final Link related;
  private final PropertyForm form;
  private Optional<Subset> subset = Optional.empty();
  private Optional<EObject> current = Optional.empty();

  public RecordTable(Composite parent, Session session, Register register) {
    this.session = session;
    this.register = register;
    SashForm split = Controls.split(parent, SWT.HORIZONTAL);
    Composite left = Controls.box(split, 1, 0);
    formSwitch = new FormSwitch(split, left);
    Composite bar = Controls.row(left, 4);
    Action add = Controls.action("&Add", Icons.ADD, this::addInForm);
    Action delete = Controls.action("&Delete", Icons.DELETE, this::delete);
    Action totals = Controls.action("&New totals...", Icons.AIRCRAFT, this::newTotals);
    Action importing = Controls.action("&Import...", Icons.IMPORT, ImportWizard::open);
    List<Action> actions =
        switch (register) {
          case AIRCRAFT -> List.of(add, totals, delete, importing);
          case READINGS -> List.of(totals, delete, importing);
          default -> register.isLog() ? List.of(delete) : List.of(add, delete, importing);
        };
    Controls.toolbar(bar, actions.size(), actions);
    filter = Controls.search(bar, "Filter by words in any column");
    narrowed = Controls.link(bar, "", any -> narrow(Optional.empty()));
    Controls.show(narrowed, false);
    Controls.toolbar(bar, 1, List.of(formSwitch));
    grid =
        new Grid<>(
            left,
            RecordColumns.of(session, register),
            Optional.of(session).filter(any -> !register.isLog()));

    Composite right = Controls.box(split, 1, 0);
    related = Controls.link(right, "", this::follow);
    form = new PropertyForm(right, session);
    split.setWeights(70, 30);

    filter.addListener(SWT.Modify, event -> applyFilter());
    grid.onSelection(this::selected);
    grid.control()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.keyCode == SWT.INSERT && !register.isLog()) {
                actions.get(0).run();
              }
            });
    if (register.isLog()) {
      FocusCommands.bind(
          grid.control(),
          session,
          Map.of(
              IWorkbenchCommandConstants.EDIT_DELETE,
              delete,
              IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
              Controls.action("Find", filter::setFocus)));
    } else {
      SheetActions.attach(
          grid,
          session,
          new SheetActions.Host(
              register.type(),
              () -> subset.flatMap(Subset::near),
              record -> subset.ifPresent(some -> some.start().accept(record)),
              register == Register.READINGS
                  ? () -> session.tell("Choose New totals to add a reading, or paste rows here.")
                  : this::add,
              filter::setFocus));
    }
  }

  /** Shows only some records, or all again. */
  public void narrow(Optional<Subset> some) {
    subset = some;
    current = current.filter(record -> some.isEmpty() || some.get().test().test(record));
    narrowed.setText(
        some.map(only -> Controls.markup(only.words()) + ". <a>Show all</a>").orElse(""));
    Controls.show(narrowed, some.isPresent());
    applyFilter();
    showForm();
  }

  private void applyFilter() {
    Optional<Predicate<EObject>> inSubset = subset.map(Subset::test);
    Optional<Predicate<EObject>> worded = grid.holding(filter.getText());
    grid.filter(Stream.concat(inSubset.stream(), worded.stream()).reduce(Predicate::and));
  }

  private void follow(String link) {
    if (link.equals(UNIT_HISTORY)) {
      current.flatMap(UnitName::of).ifPresent(session::showUnit);
    } else {
      session.showRecords(Register.valueOf(link), current);
    }
  }

  private void add() {
    session.attempt(() -> {
      EObject added =
          RecordEdits.add(
              session.editing(),
              register,
              subset.flatMap(Subset::near).or(() -> current),
              record -> subset.ifPresent(some -> some.start().accept(record)));
      select(added);
    });
  }

  private void addInForm() {
    add();
    formSwitch.open();
    form.focus();
  }

  private void newTotals() {
    TotalsWizard.open(
        session,
        subset
            .flatMap(Subset::near)
            .filter(Aircraft.class::isInstance)
            .or(() ->
                current.map(record -> record instanceof Reading ? record.eContainer() : record))
            .map(Aircraft.class::cast));
  }

  private void delete() {
    DeleteDialog.confirm(session, grid.selection());
  }

  /** A record that typing takes out of the filter keeps its form. */
  private void selected() {
    List<EObject> selection = grid.selection();
    if (!selection.isEmpty()) {
      current = Optional.of(selection.get(0));
      session.select(selection.subList(0, Math.min(selection.size(), SheetActions.MOST_IN_FORM)));
    }
    showForm();
  }

  private void showForm() {
    List<EObject> selection = grid.selection();
    if (selection.size() > 1 || grid.isOnNewRow()) {
      boolean shared = !register.isLog() && selection.size() <= SheetActions.MOST_IN_FORM;
      say(register.isLog() ? "" : SheetActions.about(selection.size()));
      form.show(selection, shared ? session.properties().ofAll(selection) : List.of());
      return;
    }
    current = current.filter(record -> EcoreUtil.getRootContainer(record) == session.model());
    String links =
        current.flatMap(UnitName::of).isPresent()
            ? "<a>" + UNIT_HISTORY + "</a>"
            : Arrays.stream(Register.values())
                .filter(other -> other != register && other.linkTo(register).isPresent())
                .map(other -> "<a href=\"%s\">%s</a>".formatted(other.name(), other.title()))
                .collect(Collectors.joining(" · "));
    say(current.isEmpty() ? "No row is selected." : links);
    form.show(current, current.map(session.properties()::of).orElse(List.of()));
  }

  private void say(String text) {
    if (!related.getText().equals(text)) {
      related.setText(text);
      related.requestLayout();
    }
    Controls.show(related, !text.isEmpty());
  }

  void select(EObject record) {
    if (!filter.getText().isEmpty()) {
      filter.setText("");
    }
    current = Optional.of(record);
    grid.select(record);
    showForm();
  }

  /** Brings the table up to date with the model. */
  public void refresh() {
    List<EObject> records = register.records(session.model());
    grid.setRows(records);
    current = current.filter(record -> EcoreUtil.getRootContainer(record) == session.model());
    showForm();
    if (current.isEmpty() && filter.getText().isEmpty()) {
      records.stream()
          .filter(subset.map(Subset::test).orElse(any -> true))
          .findFirst()
          .ifPresentOrElse(this::select, grid::moveToNewRow);
    }
  }

  void focus() {
    grid.control().setFocus();
  }
}

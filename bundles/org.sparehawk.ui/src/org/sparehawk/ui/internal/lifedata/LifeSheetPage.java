package org.sparehawk.ui.internal.lifedata;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.sparehawk.model.edit.internal.Edit;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.LifeData;
import org.sparehawk.model.fleet.LifeRecord;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.EditorPage;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.PropertyForm;
import org.sparehawk.ui.internal.widgets.Sashes;

/** A sheet of the model's life data, beside the fit that follows it. */
public final class LifeSheetPage implements EditorPage {
  public static final String TITLE = "Life-data sheet";

  private static final List<String> UNITS =
      List.of(DataSet.HOURS, "cycles", "days", "weeks", "months", "years", "km", "miles");
  private static final String HINT =
      "Type each age and press Enter, or paste columns. 1200+ is a suspension, and 100-200 a failure in between.";

  private final Session session;
  private final Combo names;
  private final Combo units;
  private final Composite holder;
  private final Label census;
  private final Background counter;
  private final FitPane fit;
  private List<LifeData> listed = List.of();
  private DataSet set;
  private AgeSheet sheet;

  public LifeSheetPage(Composite parent, Session session) {
    this.session = session;
    set = first();
    SashForm split = Controls.split(parent, SWT.HORIZONTAL);
    Composite left = Controls.box(split, 1, 0);
    Composite choice = Controls.row(left, 3);
    Controls.label(choice, "&Data set");
    names = Controls.wide(new Combo(choice, SWT.READ_ONLY));
    names.setData(PropertyForm.LABEL, "Data set");
    names.addListener(SWT.Selection, event -> turnTo(listed.get(names.getSelectionIndex())));
    units = new Combo(choice, SWT.READ_ONLY);
    units.setData(PropertyForm.LABEL, "Unit");
    units.setToolTipText("The unit of the ages. Choosing another does not convert them.");
    units.addListener(SWT.Selection, event -> changeUnit());
    Controls.toolbar(
        left,
        4,
        List.of(
            Controls.action("Paste", Icons.IMPORT, this::paste),
            Controls.action(
                "New", Icons.ADD, () -> turnTo(DataSet.fresh(session.editing()).data())),
            Controls.action("Rename", this::rename),
            Controls.action("Delete", Icons.DELETE, this::delete)));
    holder = Controls.box(left, 1, 0);
    sheet = new AgeSheet(holder, session, set);
    census = Controls.paragraph(left, HINT);
    counter = new Background(left, "Counting the life data", false);
    fit = new FitPane(split, session, () -> set);
    Sashes.remember(split, "lifeSheet", 30);
  }

  private DataSet first() {
    return DataSet.allIn(session.model()).stream()
        .findFirst()
        .map(data -> new DataSet(session.editing(), data))
        .orElseGet(() -> DataSet.fresh(session.editing()));
  }

  private void turnTo(LifeData data) {
    session.openEdits().leave();
    set = new DataSet(session.editing(), data);
    refresh();
    rebuild();
    focus();
  }

  @Override
  public void refresh() {
    List<LifeData> all = new ArrayList<>(DataSet.allIn(session.model()));
    if (!set.isInModel()) {
      // An import puts copies in the place of the model's elements. An empty set is a new one.
      DataSet gone = set;
      set =
          all.stream()
              .filter(data -> DataSet.nameOf(data).equalsIgnoreCase(gone.name()))
              .findFirst()
              .map(data -> new DataSet(session.editing(), data))
              .orElseGet(() -> gone.data().getRecords().isEmpty() ? gone : first());
    }
    if (!set.isInModel()) {
      all.add(set.data());
    }
    listed = all;
    show(names, all.stream().map(DataSet::nameOf).toList(), all.indexOf(set.data()));
    List<String> offered = Stream.concat(UNITS.stream(), Stream.of(set.unit())).distinct().toList();
    show(units, offered, offered.indexOf(set.unit()));
    sheet.refresh();
    // The change may come from a cell of the sheet, which has yet to close.
    holder.getDisplay().asyncExec(this::rebuild);
    count();
    fit.refresh();
  }

  private static void show(Combo list, List<String> items, int chosen) {
    if (!items.equals(List.of(list.getItems()))) {
      list.setItems(items.toArray(String[]::new));
      list.requestLayout();
    }
    list.select(chosen);
  }

  private void rebuild() {
    if (!holder.isDisposed() && !sheet.suits(set)) {
      boolean focused = sheet.control().isFocusControl();
      session.openEdits().apply();
      // The old table goes last, or the focus would leave the editor with it.
      Control old = holder.getChildren()[0];
      sheet = new AgeSheet(holder, session, set);
      if (focused) {
        focus();
      }
      old.dispose();
      holder.layout(true, true);
      sheet.showCursor();
    }
  }

  private void count() {
    List<LifeRecord> records = set.data().getRecords();
    counter.start(
        0,
        progress ->
            session.read(
                () ->
                    records.isEmpty()
                        ? ""
                        : AgeSheet.census(records.stream().map(SheetLine::of)) + ". ",
                progress),
        words -> Controls.say(census, words + HINT));
  }

  private void paste() {
    focus();
    sheet.pasteAtEnd();
  }

  private void changeUnit() {
    Edit edit = session.editing().edit("Change unit");
    session
        .editing()
        .execute(set.joined(edit.set(set.data(), Literals.LIFE_DATA__UNIT, units.getText())));
  }

  private void rename() {
    InputDialog dialog =
        new InputDialog(session.shell(), "Rename", "&Name of the data set", set.name(), set::fault);
    if (dialog.open() == Window.OK) {
      session.editing().execute(set.renamed(dialog.getValue().replaceAll("\\p{Cc}", " ").strip()));
    }
  }

  private void delete() {
    DataSet gone = set;
    if (gone.isInModel()) {
      session
          .editing()
          .execute(session.editing().edit("Delete life data").remove(List.of(gone.data())));
      session.tell("The data set “" + gone.name() + "” is deleted. Undo brings it back.");
    }
    turnTo(first().data());
  }

  @Override
  public void reveal(EObject element) {
    EObject table = element instanceof LifeRecord ? element.eContainer() : element;
    if (table instanceof LifeData data && !data.isCumulative()) {
      turnTo(data);
      if (element instanceof LifeRecord record) {
        sheet.reveal(record);
      }
    }
  }

  @Override
  public void focus() {
    sheet.control().setFocus();
  }
}

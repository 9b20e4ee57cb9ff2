package org.sparehawk.ui.internal.widgets;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.events.SelectionEvent;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.model.edit.internal.Editing;
import org.sparehawk.model.edit.internal.Property;
import org.sparehawk.ui.internal.OpenEdits;
import org.sparehawk.ui.internal.Session;

/** The editor of a property's cell, in a tree or the Properties view. */
public final class OpenCell implements OpenEdits.Source {
  private final OpenEdits edits;
  private final Editing editing;
  private final CellEditor editor;
  private final CellFault fault;
  private Optional<Property> property = Optional.empty();
  private boolean touched;

  /** It offers a list if it is for properties with choices. */
  public OpenCell(Composite parent, Session session, boolean choices) {
    edits = session.openEdits();
    editing = session.editing();
    editor =
        choices
            ? new ComboBoxCellEditor(parent, new String[0], SWT.READ_ONLY)
            : new TextCellEditor(parent) {
              @Override
              protected void handleDefaultSelection(@Nullable SelectionEvent event) {
                if (!isRefused()) {
                  super.handleDefaultSelection(event);
                }
              }
            };
    Control control = editor.getControl();
    control.addListener(choices ? SWT.Selection : SWT.Modify, event -> touch(control.getVisible()));
    control.addListener(SWT.Hide, event -> touch(false));
    control.addListener(SWT.Traverse, this::traverse);
    fault = new CellFault(control);
    edits.watch(control, this);
  }

  private void traverse(Event event) {
    if ((event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS)
        && isRefused()) {
      event.detail = SWT.TRAVERSE_NONE;
      event.doit = true;
    }
  }

  /** If so, it says why; the cell is then to stay open. */
  private boolean isRefused() {
    Optional<String> cause =
        waiting().flatMap(typed -> typed.property().fault(editing, typed.text()));
    cause.ifPresent(fault::show);
    return cause.isPresent();
  }

  /** Brings back a text that was refused in the cell, once it is open again. */
  void resume(Object cell) {
    if (editor.getControl() instanceof Text text) {
      text.getDisplay()
          .asyncExec(() -> {
            if (!text.isDisposed() && text.getVisible()) {
              edits
                  .resume(cell)
                  .ifPresent(refused -> {
                    text.setText(refused);
                    text.selectAll();
                    isRefused();
                  });
            }
          });
    }
  }

  private void touch(boolean now) {
    touched = now;
    edits.changed();
  }

  public CellEditor editorFor(Property edited) {
    property = Optional.of(edited);
    if (editor instanceof ComboBoxCellEditor combo) {
      combo.setItems(edited.choices().toArray(String[]::new));
    }
    return editor;
  }

  /** A property's value as its cell editor takes it: a text, or the index of a choice. */
  public static Object value(Property property) {
    return property.choices().isEmpty()
        ? property.text()
        : (Object) property.choices().indexOf(property.text());
  }

  /** Takes the value that a viewer got from a cell editor. */
  public static void enter(Session session, Property property, @Nullable Object value) {
    enter(session, property, value, property);
  }

  static void enter(Session session, Property property, @Nullable Object value, Object cell) {
    if (value instanceof String text) {
      session.openEdits().enter(new OpenEdits.Typed(property, text), cell);
    } else if (value instanceof Integer index && index >= 0) {
      enter(session, property, property.choices().get(index), cell);
    }
  }

  @Override
  public Optional<OpenEdits.Typed> waiting() {
    if (!touched) {
      return Optional.empty();
    }
    String text =
        editor.getControl() instanceof CCombo combo
            ? combo.getText()
            : ((Text) editor.getControl()).getText();
    return property
        .filter(edited -> !edited.text().equals(text))
        .map(edited -> new OpenEdits.Typed(edited, text));
  }

  @Override
  public void apply() {
    if (waiting().isPresent()) {
      // Every viewer takes the value of an editor that loses the focus.
      editor.getControl().notifyListeners(SWT.FocusOut, new Event());
    }
  }

  @Override
  public void discard() {
    if (waiting().isPresent()) {
      editor.setValue(value(property.orElseThrow()));
      touched = false;
    }
  }
}

package org.sparehawk.ui.internal.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.model.edit.internal.Offering;
import org.sparehawk.model.edit.internal.Property;
import org.sparehawk.model.edit.internal.Suggestion;
import org.sparehawk.ui.internal.OpenEdits;
import org.sparehawk.ui.internal.Session;

/** The open cell of a table. A text that is refused stays in it, with the cause. */
final class CellBox implements OpenEdits.Source {
  private static final int LEAST_WIDTH = 90;

  /** A key that has closed the cell, and says where to go on. */
  enum Step {
    DOWN,
    UP,
    NEXT,
    PREVIOUS,
    RIGHT,
    STAY,
    BACK_OUT
  }

  private final Table table;
  private final Session session;
  private final Consumer<Step> onward;
  private final Text text;
  private final TableEditor place;
  private final CellFault fault;
  private final Suggestions suggestions;
  private Optional<Property> property = Optional.empty();
  private Object cell = this;
  private boolean touched;
  private boolean typedOver;

  /** The block is run when several cells are pasted into this one. */
  CellBox(Table table, Session session, Consumer<Step> onward, Runnable block) {
    this.table = table;
    this.session = session;
    this.onward = onward;
    text = new Text(table, SWT.NONE);
    text.setVisible(false);
    place = new TableEditor(table);
    place.grabHorizontal = true;
    place.horizontalAlignment = SWT.LEFT;
    place.minimumWidth = LEAST_WIDTH;
    fault = new CellFault(text);
    suggestions = Suggestions.attach(text, session, this::offering).whenPicked(this::picked);
    text.addListener(SWT.Traverse, this::traverse);
    text.addListener(SWT.KeyDown, this::key);
    text.addListener(SWT.Verify, event -> verify(event, block));
    text.addListener(
        SWT.Modify,
        event -> {
          touched = isOpen();
          session.openEdits().changed();
        });
    text.addListener(
        SWT.FocusOut,
        event -> {
          if (!suggestions.isUnderPointer()) {
            leave();
          }
        });
    session.openEdits().watch(text, this);
  }

  private Optional<Offering> offering() {
    return property.flatMap(edited ->
        edited.choices().isEmpty()
            ? edited.offering()
            : Optional.of(
                Offering.of(() ->
                    edited.choices().stream()
                        .filter(choice -> !choice.isEmpty())
                        .map(choice -> new Suggestion(choice, ""))
                        .toList())));
  }

  /** The key that picked may go on to close the cell itself. */
  private void picked() {
    Object before = cell;
    text.getDisplay()
        .asyncExec(() -> {
          if (!text.isDisposed()
              && cell == before
              && offering().filter(one -> one.separator().isEmpty()).isPresent()) {
            finish(Step.STAY);
          }
        });
  }

  boolean isOpen() {
    return property.isPresent();
  }

  /**
   * Opens a cell.
   *
   * @param which is equal each time that the same cell is opened
   * @param typed what replaces its text
   */
  void open(TableItem item, int column, Object which, Property edited, Optional<String> typed) {
    Optional<String> refused = session.openEdits().resume(which);
    text.setText(typed.or(() -> refused).orElse(edited.text()));
    text.setMessage(edited.hint());
    property = Optional.of(edited);
    cell = which;
    typedOver = typed.isPresent();
    touched = typedOver || refused.isPresent();
    moveTo(item, column);
    text.setVisible(true);
    text.setFocus();
    text.setSelection(typedOver ? text.getCharCount() : 0, text.getCharCount());
    if (typedOver) {
      suggestions.showMatching();
    } else if (refused.isPresent()) {
      edited.fault(session.editing(), refused.get()).ifPresent(fault::show);
    }
    session.openEdits().changed();
  }

  void showChoices() {
    if (property.filter(edited -> !edited.choices().isEmpty()).isPresent()) {
      suggestions.showAll();
    }
  }

  void moveTo(TableItem item, int column) {
    place.setEditor(text, item, column);
  }

  private void verify(Event event, Runnable block) {
    if (isOpen() && event.text.matches("(?s).*[\t\r\n].*")) {
      event.text = event.text.stripTrailing();
      if (event.text.matches("(?s).*[\t\r\n].*")) {
        event.doit = false;
        text.getDisplay()
            .asyncExec(() -> {
              if (!text.isDisposed()) {
                close();
                block.run();
              }
            });
      }
    }
  }

  private void traverse(Event event) {
    switch (event.detail) {
      case SWT.TRAVERSE_TAB_NEXT -> finish(Step.NEXT);
      case SWT.TRAVERSE_TAB_PREVIOUS -> finish(Step.PREVIOUS);
      case SWT.TRAVERSE_RETURN -> finish(event.stateMask == SWT.SHIFT ? Step.UP : Step.DOWN);
      case SWT.TRAVERSE_ESCAPE -> {
        close();
        onward.accept(Step.BACK_OUT);
      }
      default -> {
        return;
      }
    }
    // This pair takes the key away from the traversal and from the control alike.
    event.detail = SWT.TRAVERSE_NONE;
    event.doit = true;
  }

  private void key(Event event) {
    if (event.doit && event.stateMask == 0) {
      boolean atEnd = typedOver && text.getCaretPosition() == text.getCharCount();
      if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
        event.doit = false;
        finish(event.keyCode == SWT.ARROW_UP ? Step.UP : Step.DOWN);
      } else if (event.keyCode == SWT.ARROW_RIGHT && atEnd) {
        event.doit = false;
        finish(Step.RIGHT);
      }
    }
  }

  private void finish(Step step) {
    Optional<String> cause =
        waiting().flatMap(typed -> typed.property().fault(session.editing(), typed.text()));
    if (cause.isPresent()) {
      suggestions.close();
      text.selectAll();
      fault.show(cause.get());
    } else if (isOpen()) {
      leave();
      onward.accept(step);
    }
  }

  /** Closes it, with its text in the model or kept for correction. */
  void leave() {
    Optional<OpenEdits.Typed> typed = waiting();
    close();
    typed.ifPresent(one -> session.openEdits().enter(one, cell));
  }

  private void close() {
    if (isOpen()) {
      property = Optional.empty();
      touched = false;
      if (text.isFocusControl()) {
        table.forceFocus();
      }
      text.setVisible(false);
      session.openEdits().changed();
    }
  }

  @Override
  public Optional<OpenEdits.Typed> waiting() {
    return property
        .filter(edited -> touched && !edited.text().equals(text.getText()))
        .map(edited -> new OpenEdits.Typed(edited, completed(edited.choices(), text.getText())));
  }

  /** The start of a choice stands for it, if it starts no other. */
  private static String completed(List<String> choices, String typed) {
    String start = typed.strip();
    List<String> fitting =
        choices.stream()
            .filter(choice -> choice.regionMatches(true, 0, start, 0, start.length()))
            .toList();
    return fitting.size() == 1 && !start.isEmpty() ? fitting.getFirst() : typed;
  }

  @Override
  public void apply() {
    if (waiting().isPresent()) {
      leave();
    }
  }

  @Override
  public void discard() {
    close();
  }
}

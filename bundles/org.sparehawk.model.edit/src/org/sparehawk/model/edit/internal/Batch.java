package org.sparehawk.model.edit.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.Command;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Edits that each see the earlier ones, and become one step to undo. Listeners hear of them at the
 * end. Nothing else may change the model until then.
 */
final class Batch {
  private final Editing editing;
  private final List<Command> done = new ArrayList<>();

  Batch(Editing editing) {
    this.editing = editing;
  }

  /** Runs code that calls {@link #apply}. */
  void change(Runnable work) {
    editing.changeQuietly(work);
  }

  /** False if the edit is empty. */
  boolean apply(Edit edit) {
    // A command notes the old value when it is asked this.
    if (edit.isEmpty() || !edit.command().canExecute()) {
      return false;
    }
    edit.command().execute();
    done.add(edit.command());
    return true;
  }

  void rollBack() {
    editing.changeQuietly(() -> done.reversed().forEach(Command::undo));
    editing.endBatch(Optional.empty());
  }

  void commit(String label) {
    Command all =
        new AbstractCommand(label) {
          @Override
          protected boolean prepare() {
            return true;
          }

          @Override
          public void execute() {
            // It has been done.
          }

          @Override
          public void undo() {
            done.reversed().forEach(Command::undo);
          }

          @Override
          public void redo() {
            done.forEach(Command::redo);
          }

          @Override
          @NonNullByDefault({})
          public Collection<?> getAffectedObjects() {
            return List.of(editing.model());
          }
        };
    editing.endBatch(done.isEmpty() ? Optional.empty() : Optional.of(all));
  }
}

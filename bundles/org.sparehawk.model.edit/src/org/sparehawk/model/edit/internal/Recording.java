package org.sparehawk.model.edit.internal;

import java.util.function.Consumer;
import org.eclipse.emf.common.command.AbortExecutionException;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.sparehawk.model.fleet.Event;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Installation;
import org.sparehawk.model.fleet.LifeRecord;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.model.fleet.Utilisation;

/**
 * A change made by plain code, recorded so that it can be undone. It is made whole or not at all.
 */
@NonNullByDefault({})
final class Recording extends ChangeCommand {
  private final FleetModel model;
  private final Consumer<FleetModel> change;
  private RuntimeException fault;
  private boolean changed;

  Recording(String label, FleetModel model, Consumer<FleetModel> change) {
    super(new Recorder(), model);
    setLabel(label);
    this.model = model;
    this.change = change;
  }

  /** Does not watch within the rows that come by the million; adding or removing them is seen. */
  private static final class Recorder extends ChangeRecorder {
    @Override
    protected void addAdapter(Notifier notifier) {
      if (!(notifier instanceof Event
          || notifier instanceof Removal
          || notifier instanceof Installation
          || notifier instanceof Utilisation
          || notifier instanceof LifeRecord)) {
        super.addAdapter(notifier);
      }
    }
  }

  @Override
  protected void doExecute() {
    try {
      change.accept(model);
    } catch (RuntimeException e) {
      fault = e;
    }
  }

  @Override
  public void execute() {
    super.execute();
    changed = !changeDescription.getObjectChanges().isEmpty();
    if (fault != null || !changed) {
      undo();
      throw new AbortExecutionException();
    }
    Edit.prepareForReaders(model);
  }

  /** Whether the model changed; throws what the change threw. */
  boolean outcome() {
    if (fault != null) {
      throw fault;
    }
    return changed;
  }
}

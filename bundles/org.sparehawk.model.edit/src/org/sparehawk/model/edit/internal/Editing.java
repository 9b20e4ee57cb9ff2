package org.sparehawk.model.edit.internal;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.sparehawk.model.Origins;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.StockHolding;

/**
 * A model in an editing domain. One thread makes all changes; others read through {@link #read},
 * which needs no lock and so never holds that thread up.
 */
public final class Editing {
  private final FleetModel model;
  private final BasicCommandStack stack = new BasicCommandStack();
  private final EditingDomain domain =
      new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), stack);
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  /** Odd while a change is under way. */
  private volatile long revision;

  /** A batch comes to each part once, so the index of holdings can wait for its end. */
  private boolean batched;

  private Optional<Command> typed = Optional.empty();
  private volatile Optional<Map<Part, List<StockHolding>>> holdings = Optional.empty();

  public Editing(FleetModel model) {
    this.model = model;
    Edit.prepareForReaders(model);
    Origins.of(model);
    model
        .eAdapters()
        .add(
            new AdapterImpl() {
              @Override
              @NonNullByDefault({})
              public void notifyChanged(Notification change) {
                if (change.getFeature() == Literals.FLEET_MODEL__STOCK && !batched) {
                  holdings = Optional.empty();
                }
              }
            });
    holdings = Optional.of(indexHoldings());
  }

  public FleetModel model() {
    return model;
  }

  public long revision() {
    return revision;
  }

  /** The listener hears of every change, undo, redo and save. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  public Edit edit(String label) {
    return new Edit(domain, label);
  }

  public void execute(Edit edit) {
    if (!edit.isEmpty()) {
      endTyping();
      change(() -> stack.execute(edit.command()));
    }
  }

  /**
   * Lets code change the model, as one step to undo. If it throws, nothing has changed.
   *
   * @return false if it left the model as it was
   */
  public boolean record(String label, Consumer<FleetModel> change) {
    Recording recording = new Recording(label, model, change);
    endTyping();
    change(() -> stack.execute(recording));
    return recording.outcome();
  }

  /**
   * Applies what has been typed into a field so far, in place of its earlier keystrokes, so that
   * the whole is one step to undo.
   *
   * @throws IllegalArgumentException if the text is not valid; the field then has its old value
   */
  public void type(Supplier<Edit> edit) {
    change(() -> {
      if (typed.isPresent() && typed.get() == stack.getUndoCommand()) {
        stack.undo();
      }
      typed = Optional.empty();

      Edit next = edit.get();
      if (!next.isEmpty()) {
        stack.execute(next.command());
        typed = Optional.of(next.command());
      }
    });
  }

  public void endTyping() {
    typed = Optional.empty();
  }

  public Optional<String> undoLabel() {
    return Optional.ofNullable(stack.getUndoCommand()).map(Command::getLabel);
  }

  public Optional<String> redoLabel() {
    return Optional.ofNullable(stack.getRedoCommand()).map(Command::getLabel);
  }

  public void undo() {
    endTyping();
    change(stack::undo);
  }

  public void redo() {
    endTyping();
    change(stack::redo);
  }

  public boolean isDirty() {
    return stack.isSaveNeeded();
  }

  public void saved() {
    endTyping();
    stack.saveIsDone();
    listeners.forEach(Runnable::run);
  }

  /** A piece of a {@link Batch}, of which readers take note but listeners do not hear. */
  void changeQuietly(Runnable change) {
    batched = true;
    revision++;
    try {
      change.run();
    } finally {
      revision++;
    }
  }

  /** The command has been carried out already. */
  void endBatch(Optional<Command> done) {
    batched = false;
    endTyping();
    change(() -> {
      holdings = Optional.empty();
      done.ifPresent(stack::execute);
    });
  }

  private void change(Runnable change) {
    revision++;
    try {
      change.run();
      Command last = stack.getMostRecentCommand();
      // A holding may have been given another part.
      if (last instanceof Recording
          || last != null
              && last.getAffectedObjects().stream()
                  .anyMatch(one -> one == model || one instanceof StockHolding)) {
        holdings = Optional.empty();
      }
    } finally {
      revision++;

      listeners.forEach(Runnable::run);
    }
  }

  /**
   * Reads the model on another thread, again and again until no change came between. To give up,
   * throw from {@code beforeEachTry}.
   */
  public <T> T read(Supplier<T> reader, Runnable beforeEachTry) {
    while (true) {
      beforeEachTry.run();
      long before = revision;
      try {
        if (before % 2 == 0) {
          T value = reader.get();
          if (revision == before) {
            return value;
          }
        }
      } catch (RuntimeException e) {
        if (revision == before) {
          throw e;
        }
      }
      Thread.yield();
    }
  }

  /** A part's holdings, at all sites. */
  public List<StockHolding> holdings(Part part) {
    long before = revision;
    Map<Part, List<StockHolding>> index = holdings.orElseGet(this::indexHoldings);
    if (revision == before && holdings.isEmpty()) {
      holdings = Optional.of(index);
    }
    return index.getOrDefault(part, List.of());
  }

  private Map<Part, List<StockHolding>> indexHoldings() {
    Map<Part, List<StockHolding>> index = new IdentityHashMap<>(model.getStock().size());
    for (StockHolding holding : model.getStock()) {
      index.merge(
          holding.getPart(),
          List.of(holding),
          (a, b) -> Stream.concat(a.stream(), b.stream()).toList());
    }
    return index;
  }
}

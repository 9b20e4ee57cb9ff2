package org.sparehawk.model.edit.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.command.CommandParameter;
import org.eclipse.emf.edit.command.MoveCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.FleetModel;

/** Changes that are done and undone as one. */
public final class Edit {
  /** EMF's add and remove commands take quadratic time, so more elements replace the whole list. */
  private static final int MOST_SINGLY = 50;

  private final EditingDomain domain;
  private final CompoundCommand command;

  Edit(EditingDomain domain, String label) {
    this.domain = domain;
    command = new CompoundCommand(label);
  }

  /** EMF makes a list on first use, which would be a race between a reader and the editor. */
  static void prepareForReaders(EObject element) {
    for (EReference reference : element.eClass().getEAllReferences()) {
      Object content = element.eGet(reference);
      if (!reference.isContainment()) {
        continue;
      }
      for (Object child : content instanceof List<?> list ? list : Collections.singleton(content)) {
        if (child instanceof EObject contained) {
          prepareForReaders(contained);
        }
      }
    }
  }

  public Edit set(EObject owner, EStructuralFeature feature, @Nullable Object value) {
    if (!Objects.equals(owner.eGet(feature), value)) {
      command.append(new SetCommand(domain, owner, feature, value));
    }
    return this;
  }

  /** Sets all the targets of a link that has several. */
  Edit link(EObject owner, EReference link, List<? extends EObject> targets) {
    if (!list(owner, link).equals(targets)) {
      replace(
          owner,
          link,
          all -> {
            all.clear();
            all.addAll(targets);
          });
    }
    return this;
  }

  /** Lets plain code change an element and what it contains. The code must not throw. */
  Edit record(EObject element, Runnable change) {
    command.append(
        new ChangeCommand(element) {
          @Override
          protected void doExecute() {
            change.run();
          }
        });
    return this;
  }

  public Edit add(EObject owner, EReference list, List<? extends EObject> elements) {
    return insert(owner, list, CommandParameter.NO_INDEX, elements);
  }

  /** The index is that in the list before this edit, or -1 for the end. */
  public Edit insert(EObject owner, EReference list, int index, List<? extends EObject> elements) {
    elements.forEach(Edit::prepareForReaders);
    if (elements.size() > MOST_SINGLY) {
      replace(owner, list, all -> all.addAll(index < 0 ? all.size() : index, elements));
    } else if (index < 0 && elements.size() == 1) {
      append(owner, list, elements.getFirst());
    } else if (!elements.isEmpty()) {
      command.append(new AddCommand(domain, owner, list, elements, index));
    }
    return this;
  }

  /** EMF's command searches the list when it is undone, which a long paste cannot afford. */
  private void append(EObject owner, EReference feature, EObject element) {
    command.append(
        new AbstractCommand() {
          @Override
          protected boolean prepare() {
            return true;
          }

          @Override
          public void execute() {
            list(owner, feature).add(element);
          }

          @Override
          public void redo() {
            execute();
          }

          @Override
          public void undo() {
            EList<EObject> list = list(owner, feature);
            list.remove(list.lastIndexOf(element));
          }
        });
  }

  /** Takes elements out of their containers. */
  public Edit remove(Collection<? extends EObject> elements) {
    Map<List<EObject>, Set<EObject>> byList = new LinkedHashMap<>();
    for (EObject element : elements) {
      byList
          .computeIfAbsent(
              List.of(element.eContainer(), element.eContainmentFeature()),
              key -> new LinkedHashSet<>())
          .add(element);
    }
    byList.forEach((key, gone) -> {
      EReference list = (EReference) key.get(1);
      if (gone.size() > MOST_SINGLY) {
        replace(key.get(0), list, all -> all.removeIf(gone::contains));
      } else {
        command.append(new RemoveCommand(domain, key.get(0), list, gone));
      }
    });
    return this;
  }

  public Edit move(EObject element, int index) {
    command.append(
        new MoveCommand(
            domain, element.eContainer(), element.eContainmentFeature(), element, index));
    return this;
  }

  /** Gives a model everything that another has, which is left empty. */
  public Edit takeOver(FleetModel model, FleetModel other) {
    prepareForReaders(other);
    for (EStructuralFeature feature : model.eClass().getEAllStructuralFeatures()) {
      Object value = other.eGet(feature);
      if (feature.isMany()) {
        List<EObject> elements = new ArrayList<>(list(other, feature));
        other.eUnset(feature);
        replace(
            model,
            feature,
            all -> {
              all.clear();
              all.addAll(elements);
            });
      } else {
        other.eUnset(feature);
        set(model, feature, value);
      }
    }
    return this;
  }

  @SuppressWarnings("unchecked")
  static EList<EObject> list(EObject owner, EStructuralFeature feature) {
    return (EList<EObject>) owner.eGet(feature);
  }

  private void replace(EObject owner, EStructuralFeature feature, Consumer<List<EObject>> change) {
    command.append(
        new AbstractCommand() {
          private List<EObject> other = List.of();

          @Override
          protected boolean prepare() {
            return true;
          }

          @Override
          public void execute() {
            other = new ArrayList<>(list(owner, feature));
            change.accept(other);
            redo();
          }

          @Override
          public void redo() {
            EList<EObject> list = list(owner, feature);
            List<EObject> before = new ArrayList<>(list);
            list.clear();
            list.addAll(other);
            other = before;
          }

          @Override
          public void undo() {
            redo();
          }
        });
  }

  public boolean isEmpty() {
    return command.isEmpty();
  }

  Command command() {
    return command;
  }
}

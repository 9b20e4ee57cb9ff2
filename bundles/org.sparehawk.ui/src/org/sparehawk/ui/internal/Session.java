package org.sparehawk.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPartSite;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Validation;
import org.sparehawk.model.edit.internal.Editing;
import org.sparehawk.model.edit.internal.ModelProperties;
import org.sparehawk.model.edit.internal.Register;
import org.sparehawk.model.edit.internal.UnitName;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Progress;

/** One open model, as the editor's pages see it. */
public interface Session {
  Editing editing();

  OpenEdits openEdits();

  Path file();

  Shell shell();

  IWorkbenchPartSite site();

  /** What the last background pass found; it may be a moment behind the model. */
  Insights insights();

  /** Whether the model has errors now. It waits for the background pass, so this is for a job. */
  boolean hasErrors(Progress progress);

  /** Tells the rest of the workbench what is selected. */
  void select(List<? extends EObject> elements);

  /** Turns to the page that shows an element, and selects it. */
  void reveal(EObject element);

  void showPage(String title);

  /** Tells the navigator that a page has other rows for it, or another of them in view. */
  void relist();

  /** Turns to a register, or to those of its records that belong or refer to another. */
  void showRecords(Register register, Optional<EObject> of);

  /** Turns to the whole history of a unit. */
  void showUnit(UnitName unit);

  /** Adds a study with some settings, given by name, and turns to it. */
  void addStudy(Analysis analysis, Map<String, String> settings);

  /** What one of the {@link CommandIds} does now; empty where it does not apply. */
  Optional<IAction> action(String commandId);

  /** The manual's page and heading for what is in view, such as {@code workbench#results}. */
  String helpTopic();

  /** Shows a line below the pages until the next change or message; an empty text hides it. */
  void tell(String message);

  /** Saves if there are unsaved changes; false if they are still unsaved. */
  boolean ensureSaved();

  /** Takes what has been typed into the model; false if the user wants to correct it first. */
  default boolean settle() {
    return openEdits().settle(shell());
  }

  default FleetModel model() {
    return editing().model();
  }

  default ModelProperties properties() {
    return new ModelProperties(editing());
  }

  /** Reads the live model from a job. */
  default <T> T read(Supplier<T> reader, Progress progress) {
    return editing().read(reader, () -> progress.report(0));
  }

  /**
   * A valid copy of the model, for a job.
   *
   * @throws InputException if the model has errors
   */
  default FleetModel validCopy(Progress progress) throws InputException {
    FleetModel copy = read(() -> EcoreUtil.copy(model()), progress);
    InputException.throwErrors(Validation.check(copy));
    return copy;
  }

  /** Makes a change that may be refused, and says why if it is. */
  default void attempt(Runnable change) {
    try {
      change.run();
    } catch (IllegalArgumentException e) {
      tell("Not changed: " + e.getMessage() + ".");
    }
  }
}

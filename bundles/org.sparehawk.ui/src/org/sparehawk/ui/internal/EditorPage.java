package org.sparehawk.ui.internal;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;

/** A page of the model editor. It is made when first shown. */
public interface EditorPage {
  /** Brings the page up to date with the model. */
  void refresh();

  /** Called when the user has turned to the page, after it has been refreshed. */
  default void activated() {}

  /** Shows newer insights. */
  default void refreshInsights() {}

  default void reveal(EObject element) {}

  /** What the page does for the workbench's commands, by their {@link CommandIds}. */
  default Map<String, IAction> actions() {
    return Map.of();
  }

  /** The manual's page and heading for what is in view, as in a link; empty for the page's own. */
  default Optional<String> helpTopic() {
    return Optional.empty();
  }

  void focus();
}

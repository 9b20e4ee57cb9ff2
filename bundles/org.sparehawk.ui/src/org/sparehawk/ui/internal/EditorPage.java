package org.sparehawk.ui.internal;

import java.util.List;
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

  /** Called when the page as such is asked for, and not something on it. */
  default void showStart() {}

  /** The navigator's rows within the one with a key: the page's own, or a study's. */
  default List<NavigatorEntry> entriesWithin(Object key) {
    return List.of();
  }

  /** The key of the row that stands for what is in view; empty for the page's own. */
  default Optional<Object> entryInView() {
    return Optional.empty();
  }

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

package org.sparehawk.ui.internal;

import org.eclipse.emf.ecore.EObject;

/** A page of the model editor. It is made when first shown. */
public interface EditorPage {
  /** Brings the page up to date with the model. */
  void refresh();

  /** Called when the user has turned to the page, after it has been refreshed. */
  default void activated() {}

  /** Shows newer insights. */
  default void refreshInsights() {}

  default void reveal(EObject element) {}

  void focus();
}

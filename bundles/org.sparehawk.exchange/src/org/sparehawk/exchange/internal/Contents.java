package org.sparehawk.exchange.internal;

import java.util.List;
import org.eclipse.emf.ecore.util.InternalEList;

/** Adding to the model's long lists. */
final class Contents {
  private Contents() {}

  /** Adds a new element without the search by which EMF keeps its lists free of repeats. */
  static <T> void append(List<T> list, T element) {
    ((InternalEList<T>) list).addUnique(element);
  }
}

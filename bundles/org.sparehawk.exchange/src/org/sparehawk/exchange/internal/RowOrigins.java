package org.sparehawk.exchange.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.sparehawk.model.Origins;

/** The rows from which the new elements of a long table came. */
final class RowOrigins {
  private final Origins.Source source;
  private final List<EObject> elements = new ArrayList<>();
  private int[] rows = new int[16];

  RowOrigins(Origins.Source source) {
    this.source = source;
  }

  void add(EObject element, int row) {
    if (elements.size() == rows.length) {
      rows = Arrays.copyOf(rows, 2 * rows.length);
    }
    rows[elements.size()] = row;
    elements.add(element);
  }

  Origins.Source source() {
    return source;
  }

  List<EObject> elements() {
    return elements;
  }

  int row(int index) {
    return rows[index];
  }

  void recordIn(Origins origins) {
    origins.recordAll(elements, source, rows);
  }
}

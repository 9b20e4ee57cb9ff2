package org.sparehawk.exchange.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.sparehawk.model.Origins;

/** The rows from which the records of a long table came. */
final class RowOrigins {
  private final Origins.Source source;
  private final List<EObject> elements = new ArrayList<>();
  private final int[] rows;

  RowOrigins(InputTable table, Origins.Source source) {
    this.source = source;
    rows = new int[table.rows().size()];
  }

  void add(EObject element, int row) {
    rows[elements.size()] = row;
    elements.add(element);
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

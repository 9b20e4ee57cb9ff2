package org.sparehawk.ui.internal.study;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.edit.internal.Edit;
import org.sparehawk.model.edit.internal.StockEdits;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;

/** Makes a result's stock the model's own, in one step that can be undone. */
record Adoption(Table table) {
  /** Present if the result recommends whole units of parts. */
  static Optional<Adoption> of(Result result) {
    return result
        .table("stock")
        .filter(table -> table.indexOf("part_number") >= 0 && table.indexOf("stock") >= 0)
        .filter(table -> table.columns().get(table.indexOf("stock")).kind() == Column.Kind.COUNT)
        .filter(table ->
            !result.method().equals("CURRENT_STOCK")
                && table.filledColumns().contains(table.indexOf("stock")))
        .map(Adoption::new);
  }

  void apply(Session session) {
    try {
      Optional<Edit> edit =
          Work.await(Work.busy(), "Adopting the stock", progress -> edit(session));
      edit.ifPresent(session.editing()::execute);
      edit.ifPresent(made ->
          session.tell(
              made.isEmpty()
                  ? "The model has this stock already."
                  : "This is now the model's stock. Undo brings the earlier one back."));
    } catch (InputException e) {
      session.tell(Work.describe(e));
    }
  }

  private Edit edit(Session session) throws InputException {
    Map<String, Part> parts = new HashMap<>();
    session.model().getParts().forEach(part -> parts.put(part.getPartNumber(), part));
    int number = table.indexOf("part_number");
    int stock = table.indexOf("stock");
    Map<Part, Integer> totals = new LinkedHashMap<>();
    for (List<@Nullable Object> row : table.rows()) {
      String key = String.valueOf(row.get(number));
      if (!parts.containsKey(key)) {
        throw new InputException(
            Place.NOWHERE, "The model no longer has " + key + ". Run the study again.");
      }
      Part part = parts.get(key);
      boolean priced = part.getUnitCost() != null && part.getUnitCost().signum() > 0;
      // A part without a price is never bought, so its 0 is no advice to give up what is owned.
      if (row.get(stock) instanceof Number units && (priced || units.intValue() > 0)) {
        totals.put(part, units.intValue());
      }
    }
    Edit edit = session.editing().edit("Adopt stock");
    try {
      StockEdits.hold(session.editing(), edit, totals);
    } catch (IllegalArgumentException e) {
      throw new InputException(Place.NOWHERE, "Not adopted: " + e.getMessage() + ".");
    }
    return edit;
  }
}

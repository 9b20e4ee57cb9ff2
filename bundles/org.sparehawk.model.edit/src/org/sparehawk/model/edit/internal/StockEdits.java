package org.sparehawk.model.edit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.StockHolding;

/** Changes to the stock owned. */
public final class StockEdits {
  private StockEdits() {}

  public static int owned(Editing editing, Part part) {
    return editing.holdings(part).stream().mapToInt(StockHolding::getQuantity).sum();
  }

  /**
   * Sets the total stock of some parts. What is held at named sites stays there.
   *
   * @throws IllegalArgumentException if more than the total is held at sites
   */
  public static void hold(Editing editing, Edit edit, Map<Part, Integer> totals) {
    List<StockHolding> added = new ArrayList<>();
    totals.forEach((part, total) -> {
      Optional<StockHolding> store =
          editing.holdings(part).stream().filter(h -> h.getSite() == null).findFirst();
      int atSites = owned(editing, part) - store.map(StockHolding::getQuantity).orElse(0);
      if (total < atSites) {
        throw new IllegalArgumentException(
            atSites + " of " + part.getPartNumber() + " are held at named sites");
      }
      if (store.isPresent()) {
        edit.set(store.get(), Literals.STOCK_HOLDING__QUANTITY, total - atSites);
      } else if (total > atSites) {
        added.add(FleetFactory.eINSTANCE.createStockHolding());
        added.getLast().setPart(part);
        added.getLast().setQuantity(total - atSites);
      }
    });
    edit.add(editing.model(), Literals.FLEET_MODEL__STOCK, added);
  }
}

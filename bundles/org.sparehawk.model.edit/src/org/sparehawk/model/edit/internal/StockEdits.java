package org.sparehawk.model.edit.internal;

import java.util.List;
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
   * Sets a part's total stock. What is held at named sites stays there.
   *
   * @throws IllegalArgumentException if more than the total is held at sites
   */
  static void hold(Editing editing, Edit edit, Part part, int total) {
    Optional<StockHolding> store =
        editing.holdings(part).stream().filter(held -> held.getSite() == null).findFirst();
    int atSites = owned(editing, part) - store.map(StockHolding::getQuantity).orElse(0);
    if (total < atSites) {
      throw new IllegalArgumentException(
          atSites
              + " of "
              + part.getPartNumber()
              + " are held at named sites; change those on the Supply page");
    }
    if (store.isPresent()) {
      edit.set(store.get(), Literals.STOCK_HOLDING__QUANTITY, total - atSites);
    } else if (total > atSites) {
      StockHolding added = FleetFactory.eINSTANCE.createStockHolding();
      added.setPart(part);
      added.setQuantity(total - atSites);
      edit.add(editing.model(), Literals.FLEET_MODEL__STOCK, List.of(added));
    }
  }
}

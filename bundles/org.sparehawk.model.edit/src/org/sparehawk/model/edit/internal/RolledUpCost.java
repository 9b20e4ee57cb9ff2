package org.sparehawk.model.edit.internal;

import java.util.IdentityHashMap;
import java.util.Map;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;

/**
 * What an assembly is worth: its own price where it has one, and otherwise the sum of its parts.
 * The parts listed within a priced assembly are seldom all that it is made of.
 *
 * @param complete whether every part that counts has a price
 */
public record RolledUpCost(double amount, boolean complete) {
  /** Holds only the assemblies and parts for which something is known. */
  public static Map<Assembly, RolledUpCost> of(FleetModel model) {
    Map<Assembly, RolledUpCost> costs = new IdentityHashMap<>();
    for (Assembly assembly : Structure.below(Uses.assemblies(model).toList()).bottomUp()) {
      if (assembly instanceof Part part
          && part.getUnitCost() != null
          && part.getUnitCost().signum() > 0) {
        costs.put(assembly, new RolledUpCost(part.getUnitCost().doubleValue(), true));
        continue;
      }
      double sum = 0;
      boolean complete = true;
      for (BomLine line : assembly.getLines()) {
        RolledUpCost each = costs.getOrDefault(line.getPart(), new RolledUpCost(0, false));
        sum += line.getQuantity() * each.amount();
        complete &= each.complete();
      }
      if (sum > 0) {
        costs.put(assembly, new RolledUpCost(sum, complete));
      }
    }
    return costs;
  }
}

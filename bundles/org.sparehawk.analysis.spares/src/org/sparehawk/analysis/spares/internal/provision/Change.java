package org.sparehawk.analysis.spares.internal.provision;

import java.math.BigDecimal;
import java.util.List;

/** What it takes to get from the current stock to another. */
record Change(long added, BigDecimal addedCost, long surplus) {
  static Change of(ProvisionInput input, List<Integer> stock) {
    long added = 0;
    long surplus = 0;
    BigDecimal cost = BigDecimal.ZERO;
    for (int i = 0; i < stock.size(); i++) {
      int more = stock.get(i) - input.current.get(i);
      if (more > 0) {
        added += more;
        cost =
            cost.add(
                input
                    .items
                    .get(i)
                    .price()
                    .orElse(BigDecimal.ZERO)
                    .multiply(BigDecimal.valueOf(more)));
      } else {
        surplus -= more;
      }
    }
    return new Change(added, cost, surplus);
  }
}

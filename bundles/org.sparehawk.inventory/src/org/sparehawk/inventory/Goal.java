package org.sparehawk.inventory;

import java.math.BigDecimal;

/** What to buy to. */
public sealed interface Goal {
  /** The least cost that reaches an availability. */
  record Target(double availability) implements Goal {
    public Target {
      if (!(availability > 0 && availability < 1)) {
        throw new IllegalArgumentException("a target must be above 0 and below 1");
      }
    }
  }

  /** The highest availability for an amount spent on top of the starting stock. */
  record Budget(BigDecimal amount) implements Goal {
    public Budget {
      if (amount.signum() < 0) {
        throw new IllegalArgumentException("a budget must be 0 or more");
      }
    }
  }
}

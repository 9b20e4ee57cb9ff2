package org.sparehawk.inventory.internal.forecast;

/** What a service level counts. */
public enum ServiceMeasure {
  /** The share of the units demanded that come straight from the shelf. */
  FILL_RATE,
  /** The chance that demand until the next order can arrive does not exceed the reorder point. */
  PROTECTION
}

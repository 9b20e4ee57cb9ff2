package org.sparehawk.reliability.internal.repairable;

import java.util.Locale;

/** What a repair does to a system whose time to first failure is Weibull. */
public enum RepairModel {
  /** Leaves it as old as it was: the Crow-AMSAA process, with (t / scale)^shape failures by t. */
  POWER_LAW("power law"),
  /** Makes it as good as new. */
  RENEWAL("renewal"),
  /** Leaves the share q of the age gained since the last repair. */
  KIJIMA_1("Kijima I"),
  /** Leaves the share q of its whole virtual age. */
  KIJIMA_2("Kijima II"),
  /** Makes each life alpha times the one before. */
  QUASI_RENEWAL("quasi-renewal");

  private final String words;

  RepairModel(String words) {
    this.words = words;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String words() {
    return words;
  }
}

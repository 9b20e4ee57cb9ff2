package org.sparehawk.planning.internal.units;

import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.planning.internal.Amount;
import org.sparehawk.planning.internal.Evidence;

/**
 * A unit's ages in hours, or in cycles.
 *
 * @param sinceOverhaul since new, if no overhaul is on record
 * @param sinceRestored since it was new, overhauled, or repaired after a failure
 */
public record Ages(
    Amount sinceNew, Amount sinceOverhaul, Amount sinceRestored, Amount sinceInstallation) {
  static final Ages UNKNOWN =
      new Ages(Amount.UNKNOWN, Amount.UNKNOWN, Amount.UNKNOWN, Amount.UNKNOWN);

  Ages plus(Amount flown) {
    return new Ages(
        sinceNew.plus(flown),
        sinceOverhaul.plus(flown),
        sinceRestored.plus(flown),
        sinceInstallation.plus(flown));
  }

  Ages restored(Amount since) {
    return new Ages(sinceNew, sinceOverhaul, since, sinceInstallation);
  }

  /** These ages, with those in dispute that count for limits. */
  Ages disputed() {
    return new Ages(
        sinceNew.atBest(Evidence.DISPUTED),
        sinceOverhaul.atBest(Evidence.DISPUTED),
        sinceRestored,
        sinceInstallation);
  }

  Ages installed() {
    return new Ages(sinceNew, sinceOverhaul, sinceRestored, Amount.ZERO);
  }

  /** These ages with what a record states in their place. */
  Ages stated(@Nullable Double statedSinceNew, @Nullable Double statedSinceOverhaul) {
    Amount total = statedSinceNew == null ? sinceNew : Amount.read(statedSinceNew);
    Amount overhaul;
    if (statedSinceOverhaul != null) {
      overhaul = Amount.read(statedSinceOverhaul);
    } else if (statedSinceNew == null) {
      overhaul = sinceOverhaul;
    } else if (sinceNew.isKnown() && sinceOverhaul.isKnown()) {
      // The age at the last overhaul stays what it was.
      double atOverhaul = sinceNew.value() - sinceOverhaul.value();
      overhaul = new Amount(Math.max(0, total.value() - atOverhaul), total.evidence());
    } else {
      overhaul = total;
    }
    boolean restoredSince =
        sinceRestored.isKnown()
            && (!overhaul.isKnown() || sinceRestored.value() < overhaul.value());
    boolean neverApart = sinceRestored.equals(sinceOverhaul);
    return new Ages(
        total,
        overhaul,
        restoredSince && !neverApart ? sinceRestored : overhaul,
        sinceInstallation);
  }
}

package org.sparehawk.reliability.internal.programme;

import java.util.Optional;

/** Events, and the flying in which they happened, in the unit that the rate is given per. */
public record Tally(long events, double exposure) {
  public static final Tally NOTHING = new Tally(0, 0);

  public Tally plus(Tally other) {
    return new Tally(events + other.events, exposure + other.exposure);
  }

  /** Without flying there is no rate, which is not a rate of 0. */
  public Optional<Double> rate() {
    return exposure > 0 ? Optional.of(events / exposure) : Optional.empty();
  }

  /** The flying per event, such as an MTBUR. Without events it has no value. */
  public Optional<Double> meanBetween() {
    return events > 0 && exposure > 0 ? Optional.of(exposure / events) : Optional.empty();
  }

  /** Without events, the lower confidence bound of the mean: exposure / -ln(1 - confidence). */
  public Optional<Double> meanAtLeast(double confidence) {
    return events == 0 && exposure > 0
        ? Optional.of(exposure / -Math.log1p(-confidence))
        : Optional.empty();
  }
}

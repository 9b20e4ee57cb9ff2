package org.sparehawk.planning.internal;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Hours or cycles, and what they rest on. */
public record Amount(double value, Evidence evidence) {
  public static final Amount ZERO = new Amount(0, Evidence.READING);
  public static final Amount UNKNOWN = new Amount(0, Evidence.INCOMPLETE);

  public static Amount read(@Nullable Double value) {
    return value == null ? UNKNOWN : new Amount(value, Evidence.READING);
  }

  public boolean isKnown() {
    return evidence.compareTo(Evidence.INCOMPLETE) < 0;
  }

  public Optional<Double> known() {
    return isKnown() ? Optional.of(value) : Optional.empty();
  }

  public Amount plus(Amount more) {
    return new Amount(value + more.value, evidence.weaker(more.evidence));
  }

  public Amount minus(Amount less) {
    return new Amount(value - less.value, evidence.weaker(less.evidence));
  }

  /** The same number, resting on nothing firmer than this. */
  public Amount atBest(Evidence limit) {
    return new Amount(value, evidence.weaker(limit));
  }
}

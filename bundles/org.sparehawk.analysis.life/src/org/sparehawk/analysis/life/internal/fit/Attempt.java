package org.sparehawk.analysis.life.internal.fit;

import java.util.Optional;
import java.util.function.Supplier;
import org.sparehawk.reliability.NoAnswerException;

/**
 * An estimate, or the reason why there is none.
 *
 * @param reason a clause; empty if there is an estimate
 */
record Attempt<T>(Optional<T> value, String reason) {
  static <T> Attempt<T> of(Supplier<T> estimate) {
    try {
      return new Attempt<>(Optional.of(estimate.get()), "");
    } catch (NoAnswerException none) {
      return new Attempt<>(Optional.empty(), String.valueOf(none.getMessage()));
    }
  }

  /** For a table's note. */
  Optional<String> note() {
    return value.isPresent()
        ? Optional.empty()
        : Optional.of("No finite estimate: " + reason + ".");
  }
}

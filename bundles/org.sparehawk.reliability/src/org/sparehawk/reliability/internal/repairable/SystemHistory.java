package org.sparehawk.reliability.internal.repairable;

import java.util.List;

/**
 * One repairable system, watched from new.
 *
 * @param failures its ages at its failures, above 0 and in order
 * @param end the age up to which it was watched; that of its last failure if the record ends there
 */
public record SystemHistory(List<Double> failures, double end) {
  public SystemHistory {
    failures = List.copyOf(failures);
    double before = Double.MIN_VALUE;
    for (double age : failures) {
      if (!(age >= before && age <= end)) {
        throw new IllegalArgumentException(
            "failure ages must be above 0, in order, and not after the end");
      }
      before = age;
    }
  }

  /** The time up to a failure from the one before; one past the last gives the time to the end. */
  public double gap(int index) {
    return (index < failures.size() ? failures.get(index) : end)
        - (index == 0 ? 0 : failures.get(index - 1));
  }

  boolean endsAtFailure() {
    return !failures.isEmpty() && failures.getLast() == end;
  }
}

package org.sparehawk.reliability;

import java.util.concurrent.CancellationException;

/** Hears how far long work has come, and can stop it. */
@FunctionalInterface
public interface Progress {
  /** Ignores reports and never cancels. */
  Progress NONE = fraction -> {};

  /**
   * Reports the share of the work that is done, from 0 to 1.
   *
   * @throws CancellationException to stop the work
   */
  void report(double fraction);

  /** The progress of a step that takes up the given stretch of this work. */
  default Progress stretch(double from, double to) {
    return fraction -> report(from + fraction * (to - from));
  }
}

package org.sparehawk.analysis;

import org.sparehawk.reliability.Progress;

/** Says what a point of a chart stands for, such as the stock behind a point of a cost curve. */
@FunctionalInterface
public interface Picker {
  /**
   * The result for the point at an x value. It may take long, and is called from any thread. A
   * table named {@code stock}, with {@code part_number} and a count {@code stock}, can be adopted.
   */
  Result at(double x, Progress progress);
}

package org.sparehawk.inventory.internal;

import java.util.function.Predicate;

/** A sequence of ever larger stocks, walked in either direction on one shelf. */
abstract class Route {
  final Shelf shelf;

  private final int stride;

  /** The furthest step tried so far, where the next search starts. */
  private int furthest;

  /** The stride is the least number of steps to look ahead at a time. */
  Route(Items items, int[] start, int stride) {
    shelf = new Shelf(items, start);
    this.stride = stride;
  }

  /** Puts the stock of a step on the shelf, or that of the last step; returns the step reached. */
  abstract int moveTo(int step);

  /**
   * Moves to the first step that passes a test which, once passed, stays passed.
   *
   * @return that step, or -1 with the shelf at the last step if there is none
   */
  final int moveToFirst(Predicate<Shelf> test) {
    int failed = -1;
    int passed = moveTo(furthest);
    while (!test.test(shelf)) {
      failed = passed;
      passed = moveTo(passed + Math.max(passed / 8, stride));
      if (passed == failed) {
        return -1;
      }
    }
    furthest = passed;
    while (passed - failed > 1) {
      int middle = moveTo((failed + passed) >>> 1);
      if (test.test(shelf)) {
        passed = middle;
      } else {
        failed = middle;
      }
    }
    return moveTo(passed);
  }
}

package org.sparehawk.inventory.internal;

import java.util.function.Predicate;

/** A sequence of ever larger stocks, walked in either direction on one shelf. */
abstract class Route {
  final Shelf shelf;

  Route(Items items, int[] start) {
    shelf = new Shelf(items, start);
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
    int passed = moveTo(0);
    while (!test.test(shelf)) {
      failed = passed;
      passed = moveTo(passed + passed / 4 + 1);
      if (passed == failed) {
        return -1;
      }
    }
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

package org.sparehawk.inventory.internal.forecast;

import java.util.List;

/** A whole number of months of lead time, and the share of the demands that meet it. */
record Lead(int months, double share) {
  /**
   * An order that takes 2.3 months arrives 0.3 into a month. Demands before that wait as if it took
   * three months, and the others as if it took two.
   */
  static List<Lead> of(double leadMonths) {
    int whole = (int) (leadMonths + 1e-9);
    double rest = leadMonths - whole;
    return rest < 1e-9
        ? List.of(new Lead(whole, 1))
        : List.of(new Lead(whole, 1 - rest), new Lead(whole + 1, rest));
  }
}

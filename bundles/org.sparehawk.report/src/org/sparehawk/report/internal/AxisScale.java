package org.sparehawk.report.internal;

/** An axis with round ends and steps. */
record AxisScale(double from, double to, int steps) {
  static AxisScale covering(double least, double most) {
    double span = most - least > 1e-9 * Math.abs(most) ? most - least : Math.abs(most) / 10;
    span = span > 1e-300 ? span : 1;
    double power = Math.pow(10, Math.floor(Math.log10(span / 7)));
    double ratio = span / 7 / power;
    double step = power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
    double last = Math.ceil(most / step - 1e-9);
    double first = Math.floor(least / step + 1e-9);
    if (first == last) {
      first -= first > 0 ? 1 : 0;
      last = first + 1;
    }
    return new AxisScale(first * step, last * step, (int) (last - first));
  }

  /** A number pattern with as many decimals as the steps have. */
  String pattern() {
    int decimals = (int) Math.ceil(-Math.log10((to - from) / steps) - 1e-9);
    if (decimals > 8 || to >= 1e12) {
      return "0.0#E0";
    }
    return decimals > 0 ? "#,##0." + "0".repeat(decimals) : "#,##0";
  }
}

package org.sparehawk.report.internal;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** An axis with round ends and steps. */
record AxisScale(double from, double to, int steps) {
  private static final int USUAL_STEPS = 7;

  /** The characters that fit below a plot beside the widest legend. */
  private static final int LETTERS_ACROSS = 56;

  /** For labels that stand side by side: long ones get fewer steps, so that they do not meet. */
  static AxisScale across(double least, double most) {
    AxisScale scale = covering(least, most);
    for (int steps = USUAL_STEPS - 1; steps > 1 && scale.letters() > LETTERS_ACROSS; steps--) {
      scale = covering(least, most, steps);
    }
    return scale;
  }

  private int letters() {
    DecimalFormat format =
        new DecimalFormat(pattern(), DecimalFormatSymbols.getInstance(Locale.ROOT));
    return steps * (1 + Math.max(format.format(from).length(), format.format(to).length()));
  }

  static AxisScale covering(double least, double most) {
    return covering(least, most, USUAL_STEPS);
  }

  private static AxisScale covering(double least, double most, int steps) {
    double span = most - least > 1e-9 * Math.abs(most) ? most - least : Math.abs(most) / 10;
    span = span > 1e-300 ? span : 1;
    double power = Math.pow(10, Math.floor(Math.log10(span / steps)));
    double ratio = span / steps / power;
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

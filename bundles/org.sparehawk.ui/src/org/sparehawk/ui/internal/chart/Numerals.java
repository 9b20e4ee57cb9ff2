package org.sparehawk.ui.internal.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sparehawk.analysis.Figures;

/** Numbers as a chart writes them: short on an axis, and exact under the pointer. */
final class Numerals {
  private static final Pattern SCIENTIFIC = Pattern.compile("-?\\d(\\.\\d+)?E[+-]?\\d+");
  private static final List<String> THOUSANDS = List.of("", "k", "M", "bn");
  private static final double LEAST_PLAIN = 1e-5;
  private static final double MOST_PLAIN = 1e13;
  private static final int DIGITS = 6;

  private Numerals() {}

  /** Without the last digits, in which a logarithm and its inverse leave their traces. */
  static double tidy(double value) {
    return Double.isFinite(value) ? round(value, 12).doubleValue() : value;
  }

  private static BigDecimal round(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
  }

  /** All whole digits, and decimals up to six digits in all. */
  static String exact(double value) {
    double size = Math.abs(value);
    if (!Double.isFinite(value)) {
      return "∞";
    }
    if (size != 0 && (size < LEAST_PLAIN || size >= MOST_PLAIN)) {
      return withPower(round(value, DIGITS));
    }
    return size >= 1e5
        ? Figures.decimals(value, 0)
        : Figures.exact(round(value, DIGITS).doubleValue());
  }

  /** Never 100% for what is less. */
  static String percent(double percent) {
    String text = exact(percent);
    return (text.equals("100") && tidy(percent) < 100 ? ">99.9999" : text) + "%";
  }

  /** A tick's label, in the form that suits the largest on its axis and the step between them. */
  static String tick(BigDecimal value, double largest, double step) {
    if (value.signum() == 0) {
      return "0";
    }
    if (largest < 10 * LEAST_PLAIN || largest >= MOST_PLAIN) {
      return withPower(value);
    }
    int thousands = largest < 1e5 ? 0 : Math.min(3, (int) Math.log10(largest) / 3);
    while (thousands > 0 && step < Math.pow(1000, thousands) / 100) {
      thousands--;
    }
    return Figures.exact(value.movePointLeft(3 * thousands).doubleValue())
        + THOUSANDS.get(thousands);
  }

  /** A label that an analysis gave, with a power of ten in the place of an E. */
  static String label(String given) {
    return SCIENTIFIC.matcher(given).matches() ? withPower(new BigDecimal(given)) : given;
  }

  private static String withPower(BigDecimal value) {
    int power = value.precision() - value.scale() - 1;
    BigDecimal factor = value.movePointLeft(power).setScale(9, RoundingMode.HALF_UP);
    String raised =
        String.valueOf(power)
            .chars()
            .mapToObj(sign -> sign == '-' ? "⁻" : "" + "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(sign - '0'))
            .collect(Collectors.joining());
    return factor.stripTrailingZeros().toPlainString() + "×10" + raised;
  }
}

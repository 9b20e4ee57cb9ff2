package org.sparehawk.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers rounded for people, the same in every locale. */
public final class Figures {
  private Figures() {}

  public static String of(Column.Kind kind, double value) {
    return switch (kind) {
      case COUNT -> decimals(value, 0);
      case MONEY -> decimals(value, value % 1 == 0 ? 0 : 2);
      case RATE -> value == 0 ? "0" : scientific(value);
      case SHARE -> percent(value, 2);
      case AVAILABILITY -> percent(value, 4);
      case NUMBER, TEXT, FLAG -> number(value);
    };
  }

  /** At least three significant digits, and no decimals for a whole number. */
  public static String number(double value) {
    return value == Math.rint(value) ? decimals(value, 0) : significant(value);
  }

  /** At least three significant digits. */
  static String significant(double value) {
    double size = new BigDecimal(Math.abs(value)).round(new MathContext(3)).doubleValue();
    if (size == 0 || size >= 100) {
      return decimals(value, 0);
    }
    return size < 1e-4
        ? value > 0 ? "<0.0001" : scientific(value)
        : decimals(value, 2 - (int) Math.floor(Math.log10(size)));
  }

  /** A percentage that never rounds to 0% or 100% when it is not. */
  public static String percent(double fraction, int decimals) {
    double step = Math.pow(10, -decimals);
    double percent = 100 * fraction;
    if (percent > 0 && percent <= step / 2) {
      return "<" + decimals(step, decimals) + "%";
    }
    if (fraction < 1 && percent >= 100 - step / 2) {
      return ">" + decimals(100 - step, decimals) + "%";
    }
    return decimals(percent, decimals) + "%";
  }

  /** A chosen level, such as 95% or 99.6709%, with no more decimals than it has. */
  public static String level(double fraction) {
    return BigDecimal.valueOf(fraction)
            .movePointRight(2)
            .round(new MathContext(12))
            .stripTrailingZeros()
            .toPlainString()
        + "%";
  }

  /** A chosen value, with all the decimals that it has. */
  public static String exact(double value) {
    return decimals(value, Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale()));
  }

  /** With commas between thousands. */
  public static String decimals(double value, int decimals) {
    if (!(Math.abs(value) < 1e15)) {
      return scientific(value);
    }
    String plain =
        BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    StringBuilder text = new StringBuilder(plain);
    int firstDigit = plain.startsWith("-") ? 1 : 0;
    int point = decimals > 0 ? plain.indexOf('.') : plain.length();
    for (int at = point - 3; at > firstDigit; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  private static String scientific(double value) {
    return String.format(Locale.ROOT, "%.2E", value);
  }
}

package org.sparehawk.model;

import java.math.BigDecimal;

/** Numbers as settings and lives write them: a decimal point and no grouping, in any locale. */
public final class Numbers {
  private static final int LONGEST = 60;
  private static final int LARGEST_EXPONENT = 300;

  private Numbers() {}

  /**
   * Reads a finite number.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static BigDecimal parse(String text) {
    BigDecimal number;
    try {
      number = new BigDecimal(text.length() > LONGEST ? "" : text.strip());
    } catch (NumberFormatException e) {
      String hint = text.contains(",") ? "; use a decimal point and no thousands separator" : "";
      throw new IllegalArgumentException("\"" + text + "\" is not a number" + hint, e);
    }
    if (Math.abs((long) number.scale()) > LARGEST_EXPONENT - LONGEST) {
      throw new IllegalArgumentException("\"" + text + "\" is out of range");
    }
    return number;
  }

  /** The shortest text that reads back as the same number, without a needless ".0". */
  public static String plain(double number) {
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    BigDecimal decimal = BigDecimal.valueOf(number).stripTrailingZeros();
    boolean ordinary = number == 0 || Math.abs(number) >= 1e-6 && Math.abs(number) < 1e15;
    return ordinary ? decimal.toPlainString() : Double.toString(number);
  }
}

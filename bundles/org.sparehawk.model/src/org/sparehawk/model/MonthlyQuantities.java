package org.sparehawk.model;

import java.util.StringJoiner;
import org.eclipse.jdt.annotation.Nullable;

/** A demand series as one text: a number a month, parted by spaces, with "-" for a missing one. */
public final class MonthlyQuantities {
  private static final String MISSING = "-";

  private MonthlyQuantities() {}

  /** NaN stands for a missing month. */
  public static String join(double[] quantities) {
    StringJoiner text = new StringJoiner(" ");
    for (double quantity : quantities) {
      text.add(
          Double.isNaN(quantity)
              ? MISSING
              : quantity == (int) quantity
                  ? Integer.toString((int) quantity)
                  : Numbers.plain(quantity));
    }
    return text.toString();
  }

  /**
   * The quantities, with NaN for a missing month.
   *
   * @throws NumberFormatException if the text is damaged, which validation reports
   */
  public static double[] split(@Nullable String text) {
    if (text == null || text.isBlank()) {
      return new double[0];
    }
    String[] words = text.strip().split(" ");
    double[] quantities = new double[words.length];
    for (int i = 0; i < words.length; i++) {
      quantities[i] = words[i].equals(MISSING) ? Double.NaN : Double.parseDouble(words[i]);
    }
    return quantities;
  }
}

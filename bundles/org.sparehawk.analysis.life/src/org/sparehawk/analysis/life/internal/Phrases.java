package org.sparehawk.analysis.life.internal;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;

/** Short texts for headlines and cells. */
public final class Phrases {
  private static final Pattern PARAMETER = Pattern.compile("=(-?[\\d.]+(?:[eE][-+]?\\d+)?)");

  private Phrases() {}

  /** A headline's note, from those of its remarks that are not empty. */
  public static String note(String... remarks) {
    return Arrays.stream(remarks).filter(text -> !text.isEmpty()).collect(Collectors.joining("; "));
  }

  /** The remark, if it holds. */
  public static String when(boolean holds, String remark) {
    return holds ? remark : "";
  }

  public static String capital(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** A life with named parameters as "Weibull: shape 2.04, scale 11,792". Other text stays. */
  public static String life(String text) {
    String spaced =
        text.replaceAll("[:,](?=[a-z])", "$0 ")
            .replace("rayleigh", "Rayleigh")
            .replace("weibull", "Weibull");
    return PARAMETER
        .matcher(spaced)
        .replaceAll(found -> " " + figure(Double.parseDouble(found.group(1))));
  }

  /** Unlike a probability, a tiny time in a large unit keeps its digits. */
  public static String figure(double value) {
    return Figures.of(kindOf(value), value);
  }

  /** The kind of column that shows such a figure. */
  public static Column.Kind kindOf(double value) {
    return value > 0 && value < 1e-4 ? Column.Kind.RATE : Column.Kind.NUMBER;
  }
}

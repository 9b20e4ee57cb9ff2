package org.sparehawk.analysis.internal.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Column.Kind;
import org.sparehawk.analysis.Figures;

/**
 * A figure in both runs. A value is null where a run does not have it.
 *
 * @param was the figure's column in the earlier run, whose unit may be another
 */
record Shift(Column was, @Nullable Object before, Column column, @Nullable Object after) {
  /** Sums taken in another order, and searches from another start, differ by less than this. */
  private static final double NOISE = 1e-9;

  /** What is left of a difference that should be zero. */
  private static final double RESIDUE = 1e-12;

  private static final int MOST_DECIMALS = 15;

  static boolean isSame(Kind kind, @Nullable Object one, @Nullable Object other) {
    if (one instanceof Number first && other instanceof Number second) {
      double a = first.doubleValue();
      double b = second.doubleValue();
      if (a == Math.rint(a) && b == Math.rint(b)) {
        return a == b;
      }
      double floor = kind == Kind.RATE ? 0 : RESIDUE;
      return Math.abs(a - b) <= Math.max(floor, NOISE * Math.max(Math.abs(a), Math.abs(b)));
    }
    return (one == null ? "" : one).equals(other == null ? "" : other);
  }

  /** It may hold a setting, as in "B10 life". */
  String label() {
    return TextChange.merged(was.label(), column.label());
  }

  boolean differs() {
    return !isSame(column.kind(), before, after);
  }

  /** Whether the two differ even when they are rounded as in a table. */
  boolean shows() {
    return differs() && !(before instanceof Number a && after instanceof Number b && alike(a, b));
  }

  private boolean alike(Number a, Number b) {
    // Writing figures out is slow, and most changes are plainly larger than the last digit shown.
    double gap = Math.abs(a.doubleValue() - b.doubleValue());
    double size = Math.max(Math.abs(a.doubleValue()), Math.abs(b.doubleValue()));
    double digit =
        switch (column.kind()) {
          case COUNT -> 1;
          case MONEY -> 0.02;
          case SHARE, AVAILABILITY -> 2e-4;
          case RATE -> size / 50;
          default -> Math.clamp(size / 50, 2e-4, 1);
        };
    return (gap < digit || size >= 1e15)
        && bare(Figures.of(column.kind(), a.doubleValue()))
            .equals(bare(Figures.of(column.kind(), b.doubleValue())));
  }

  /** So that 5 and 5.00 count as one figure. */
  private static String bare(String figure) {
    int end = figure.length();
    if (figure.contains(".") && !figure.contains("E")) {
      while (figure.charAt(end - 1) == '0') {
        end--;
      }
      end -= figure.charAt(end - 1) == '.' ? 1 : 0;
    }
    return figure.substring(0, end);
  }

  boolean inOneUnit() {
    return was.unit().equals(column.unit()) && isFraction(was) == isFraction(column);
  }

  /** After less before; empty unless both are numbers in one unit. */
  OptionalDouble change() {
    return before instanceof Number a && after instanceof Number b && inOneUnit()
        ? OptionalDouble.of(differs() ? b.doubleValue() - a.doubleValue() : 0)
        : OptionalDouble.empty();
  }

  static boolean isFraction(Column column) {
    return column.kind() == Kind.SHARE || column.kind() == Kind.AVAILABILITY;
  }

  /** The earlier value with its unit, and with as many digits as tell it from the later. */
  String beforeText() {
    return withUnit(text(was, before), was, before);
  }

  String afterText() {
    return withUnit(text(column, after), column, after);
  }

  /** "2 → 10 days". */
  String arrow() {
    return (inOneUnit() && after != null ? text(was, before) : beforeText()) + " → " + afterText();
  }

  private static String withUnit(String text, Column of, @Nullable Object value) {
    return value instanceof Number ? (text + " " + of.unit()).strip() : text;
  }

  private String text(Column of, @Nullable Object value) {
    return switch (value) {
      case null -> "–";
      case Boolean flag -> flag ? "yes" : "no";
      case Number number when differs() && !shows() -> finer(number.doubleValue());
      case Number number -> Figures.of(of.kind(), number.doubleValue());
      default ->
          value.toString().isEmpty()
              ? "–"
              : TextChange.excerpt(
                  value.toString(), String.valueOf(value == before ? after : before));
    };
  }

  /** To the place of the first digit of the change. */
  private String finer(double value) {
    double gap =
        before instanceof Number a && after instanceof Number b
            ? Math.abs(b.doubleValue() - a.doubleValue())
            : 1;
    double scale = isFraction(column) ? 100 : 1;
    int decimals = (int) Math.ceil(-Math.log10(gap * scale) - 1e-6);
    if (column.kind() == Kind.RATE || decimals > MOST_DECIMALS) {
      double size = Math.max(gap, Math.abs(value));
      int digits = decimals + (int) Math.floor(Math.log10(size));
      return String.format(Locale.ROOT, "%." + Math.clamp(digits, 2, MOST_DECIMALS) + "E", value);
    }
    return Figures.decimals(value * scale, Math.max(0, decimals)) + (isFraction(column) ? "%" : "");
  }

  /** "+8 days" or "-1.25 points"; empty if there is no change that can be told as a number. */
  String changeText() {
    double change = change().orElse(0);
    if (change == 0) {
      return "";
    }
    double size = Math.abs(change);
    boolean rounded = shows() && (column.kind() == Kind.COUNT ? size >= 1 : size >= 0.01);
    String figure =
        isFraction(column)
            ? (size >= 1e-3 ? Figures.decimals(100 * size, 2) : brief(100 * size)) + " points"
            : rounded || column.kind() == Kind.RATE ? Figures.of(column.kind(), size) : brief(size);
    return ((change > 0 ? "+" : "-") + figure + " " + column.unit()).strip();
  }

  private static String brief(double size) {
    return Figures.exact(new BigDecimal(size).round(new MathContext(2)).doubleValue());
  }
}

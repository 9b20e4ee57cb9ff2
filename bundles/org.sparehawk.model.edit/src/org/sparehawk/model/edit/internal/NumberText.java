package org.sparehawk.model.edit.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.model.Numbers;

/** Numbers as the workbench shows them, and as people type or paste them. */
public final class NumberText {
  private static final int SHOWN_DIGITS = 6;

  /** A number of no more digits was typed by somebody, who expects to see them all. */
  private static final int TYPED_DIGITS = 8;

  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([, ])\\d{3}(\\1\\d{3})*(\\.\\d*)?%?");
  private static final Pattern UNFINISHED =
      Pattern.compile("(^|[^\\d.,])[1-9]\\d{0,2}(,\\d{3})*,\\d{0,2}$");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?[\\d. ]*,\\d+%?");

  /** Two numbers, or one with a decimal comma; or a list of which two may be one with thousands. */
  private static final Pattern COMMA_EITHER_WAY =
      Pattern.compile(
          "(\\d+|\\d{1,3}([. ]\\d{3})+),\\d{1,2}|\\d{1,3},\\d{3}(\\.\\d*)?|(.*,)?\\d{1,2},\\d{3}(\\.\\d*)?(,.*)?");

  private static final Pattern SPACED_EITHER_WAY =
      Pattern.compile(
          "(^|\\h)[1-9]\\d?\\h[1-9]\\d\\d(?![\\d,])|^[1-9]\\d\\d\\h[1-9]\\d\\d(\\.\\d*)?$");

  private static final Map<String, String> SIGNS =
      Map.of("USD", "$", "CAD", "$", "AUD", "$", "NZD", "$", "EUR", "€", "GBP", "£", "JPY", "¥");

  /** As Java writes numbers; a part number such as 5E10 or 12.345-6 is none. */
  private static final Pattern ABSURD =
      Pattern.compile(
          "(?<![\\w.])(?<!\\w-)(\\d\\.\\d+E-?\\d{1,3}|\\d+\\.\\d{10,})(?![\\w-]|\\.\\d)");

  private static final Pattern LEAST_ABOVE_ZERO =
      Pattern.compile("at least \\d\\.\\d+E-\\d+(?=, not (-|0$))");
  private static final int MOST_ZEROS = 9;

  private NumberText() {}

  /** A sentence in which no number has an exponent or a long tail of digits. */
  public static String inSentence(String sentence) {
    return ABSURD
        .matcher(LEAST_ABOVE_ZERO.matcher(sentence).replaceAll("above 0"))
        .replaceAll(match -> inWords(new BigDecimal(match.group())));
  }

  private static String inWords(BigDecimal number) {
    int power = number.precision() - number.scale() - 1;
    if (number.signum() == 0 || Math.abs(power) <= MOST_ZEROS) {
      return shown(number);
    }
    String digits = shown(number.movePointLeft(power));
    StringBuilder words = new StringBuilder(digits.equals("1") ? "10" : digits + " × 10");
    Integer.toString(power)
        .chars()
        .forEach(sign -> words.append(sign == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(sign - '0')));
    return words.toString();
  }

  /** About six significant digits, all whole ones, and no exponent. */
  public static String shown(double number) {
    return Double.isFinite(number) ? shown(BigDecimal.valueOf(number)) : Double.toString(number);
  }

  public static String shown(BigDecimal number) {
    BigDecimal exact = number.stripTrailingZeros();
    int whole = exact.precision() - exact.scale();
    return exact.precision() <= TYPED_DIGITS
        ? exact.toPlainString()
        : exact
            .round(new MathContext(Math.max(SHOWN_DIGITS, whole)))
            .stripTrailingZeros()
            .toPlainString();
  }

  /**
   * A number without its thousands separators and its unit, as files and commands write it. A per
   * cent sign stays, unless it is the unit.
   *
   * @param unit the unit or currency that is shown beside it; any other is refused
   * @throws IllegalArgumentException with a message for the user
   */
  public static String plain(String text, String unit) {
    String bare =
        withoutUnit(text.replaceAll("\\h+", " ").replace('−', '-').strip(), unit)
            .replace(" %", "%");
    if (GROUPED.matcher(bare).matches()) {
      return bare.replaceAll("[, ]", "");
    }
    if (DECIMAL_COMMA.matcher(bare).matches()) {
      throw new IllegalArgumentException(
          "“%s” is unclear: a comma only parts thousands, as in 13,000. For decimals write %s"
              .formatted(bare, bare.replaceAll("[. ]", "").replace(',', '.')));
    }
    if (!bare.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?%?")) {
      throw new IllegalArgumentException(
          "\""
              + text
              + "\" is not a number"
              + (bare.matches(".*\\d ?\\D+") && !unit.isEmpty()
                  ? "; the unit here is " + unit
                  : ""));
    }
    return bare;
  }

  /**
   * For a ratio or a factor, of which "1,250" is far likelier 1.25 than over a thousand.
   *
   * @throws IllegalArgumentException if the text has a comma
   */
  public static String withoutComma(String text) {
    if (text.contains(",")) {
      throw new IllegalArgumentException(
          "write “" + text + "” with a decimal point, or without a comma");
    }
    return text;
  }

  /** Like {@link #plain}, for a number that cannot be a percentage. */
  public static BigDecimal read(String text, String unit) {
    return Numbers.parse(plain(text, unit));
  }

  /**
   * Several numbers, parted by bare commas as commands write them. They may be typed with
   * semicolons or spaces between them, or with commas where those cannot be part of a number.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static String plainList(String text, String unit) {
    String bare = withoutUnit(text.strip(), unit);
    String[] items = bare.split("\\s*[;\\t\\n]\\s*|,\\s+");
    if (items.length == 1) {
      if (SPACED_EITHER_WAY.matcher(bare).find()) {
        throw twoWays(bare, bare.replaceAll("\\h+", "; "), "space");
      }
      items = bare.split("(?<=\\d)\\h+(?=\\d)(?!0\\d)");
    }
    if (items.length == 1 && bare.contains(",")) {
      if (GROUPED.matcher(bare).matches() && bare.contains(",0")) {
        return plain(bare, unit);
      }
      if (COMMA_EITHER_WAY.matcher(bare).matches()) {
        throw twoWays(bare, bare.replace(",", "; "), "comma");
      }
      items = bare.split(",");
      if (Arrays.stream(items).anyMatch(item -> item.matches("0\\d+"))) {
        throw new IllegalArgumentException("part the numbers by semicolons, as in 1,000; 2,000");
      }
    }
    return Arrays.stream(items).map(item -> plain(item, unit)).collect(Collectors.joining(","));
  }

  private static IllegalArgumentException twoWays(String text, String asList, String mark) {
    return new IllegalArgumentException(
        "“%s” can be read in two ways. Part the numbers by semicolons, as in %s, and write each without a %s"
            .formatted(text, asList, mark));
  }

  /**
   * Numbers of which each has its place, such as the months of a history, as the cells of a pasted
   * row or column or else parted by spaces.
   *
   * @throws IllegalArgumentException if a cell is empty, since the later ones would move up
   */
  static List<String> cells(String text) {
    String bare = text.replaceFirst("^[ \\n]+", "").stripTrailing();
    boolean tabbed = bare.contains("\t");
    List<String> lines = bare.lines().toList();
    boolean column =
        lines.size() > 1 && lines.stream().noneMatch(line -> line.strip().contains(" "));
    List<String> cells =
        Stream.of(bare.split(tabbed || column ? "\\t|\\R" : "\\s+")).map(String::strip).toList();
    if (!bare.isEmpty() && cells.contains("")) {
      throw new IllegalArgumentException(
          "value " + (cells.indexOf("") + 1) + " is empty; write 0, or - if it is not known");
    }
    if (cells.size() == 1 && bare.contains(",")
        || !tabbed && bare.matches("(?s)(.*\\s)?[1-9]\\d{0,2} 0\\d\\d(\\s.*)?")) {
      throw new IllegalArgumentException(
          "part the values by spaces, and write each without a comma or a space");
    }
    return bare.isEmpty() ? List.of() : cells;
  }

  /** Whether a text ends within a group of thousands, as "13,0" does on the way to 13,000. */
  public static boolean isUnfinished(String text) {
    return UNFINISHED.matcher(text).find();
  }

  private static String withoutUnit(String text, String unit) {
    List<String> names = new ArrayList<>(List.of(unit, unit.split(" ")[0]));
    names.add(SIGNS.getOrDefault(unit.toUpperCase(Locale.ROOT), ""));
    if (unit.startsWith("FH") || unit.startsWith("hours")) {
      names.addAll(List.of("FH", "hours", "h"));
    }
    names.removeIf(String::isEmpty);
    for (String name : names) {
      int rest = text.length() - name.length();
      if (rest > 0 && text.regionMatches(true, rest, name, 0, name.length())) {
        return text.substring(0, rest).strip();
      }
      if (rest > 0 && text.regionMatches(true, 0, name, 0, name.length())) {
        return text.substring(name.length()).strip();
      }
    }
    return text;
  }
}

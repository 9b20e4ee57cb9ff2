package org.sparehawk.exchange.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sparehawk.exchange.Question;
import org.sparehawk.model.Numbers;

/**
 * How a table writes numbers. The decimal mark is what the user says, or else what the table's
 * unambiguous numbers show. Where nothing tells, 1,234 is refused, not guessed.
 *
 * @param mark a point, a comma, or 0 if not known
 */
public record NumberStyle(char mark, boolean pointByDefault) {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern HUGE_EXPONENT = Pattern.compile("[eE][+-]?\\d{3,}$");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[+-]?[1-9]\\d{0,2}((,\\d{3})+|(,\\d{2})+,\\d{3}|( \\d{3})+|(['’]\\d{3})+)(\\.\\d*)?");
  private static final Pattern CURRENCY =
      Pattern.compile("(?:US|[A-Z]{1,2}(?=\\$))?\\p{Sc}|(?<![A-Za-z])[A-Z]{3}(?![A-Za-z])");

  /** In a wider table, one column's numbers are not compared with all others. */
  static final int MOST_COLUMNS = 60;

  private static final int LONGEST = 60;
  private static final int ENOUGH_VOTES = 200;
  private static final int MOST_EXAMINED = 20_000;

  static NumberStyle of(
      List<Grid.Row> rows, List<Integer> columns, Optional<Character> given, boolean point) {
    if (given.isPresent()) {
      return new NumberStyle(given.get(), point);
    }
    int votes = 0;
    int seen = 0;
    int examined = 0;
    for (int r = 0; r < rows.size() && seen < ENOUGH_VOTES && examined < MOST_EXAMINED; r++) {
      Grid.Row row = rows.get(r);
      for (int column : columns) {
        if (!row.isBlank(column)
            && Double.isNaN(row.plainNumber(column, false))
            && row.cell(column).form() == Grid.Form.TEXT) {
          int vote = vote(row.text(column));
          votes += vote;
          seen += Math.abs(vote);
          examined++;
        }
      }
    }
    return new NumberStyle(seen == 0 ? 0 : votes >= 0 ? '.' : ',', point);
  }

  /** For cells of unknown origin, in which 1.234 is as open as 1,234. */
  static NumberStyle of(List<String> cells, Optional<Character> given) {
    int[] votes = cells.stream().mapToInt(NumberStyle::vote).filter(vote -> vote != 0).toArray();
    char shown = votes.length == 0 ? 0 : IntStream.of(votes).sum() >= 0 ? '.' : ',';
    return new NumberStyle(given.orElse(shown), false);
  }

  /** 1 for a number that needs a decimal point, -1 for one that needs a comma, and otherwise 0. */
  private static int vote(String cell) {
    if (isSimple(cell)) {
      int point = cell.indexOf('.');
      return point < 0
              || point >= 1 && point <= 3 && cell.length() == point + 4 && cell.charAt(0) != '0'
          ? 0
          : 1;
    }
    String text = withoutCurrency(cell).replace("%", "").strip();
    return (read(text, '.').isPresent() ? 1 : 0) - (read(text, ',').isPresent() ? 1 : 0);
  }

  /** Whether text is a number with either decimal mark. */
  public static boolean isNumber(String text) {
    if (text.isEmpty()
        || Character.isLetter(text.charAt(0))
        || text.indexOf('/') >= 0
        || Character.isLetter(text.charAt(text.length() - 1))) {
      return false;
    }
    return isSimple(text)
        ? !text.equals(".")
        : read(text, '.').isPresent() || read(text, ',').isPresent();
  }

  /** Whether a point between digits is a decimal point. */
  boolean readsPoint() {
    return mark == '.' || mark == 0 && pointByDefault;
  }

  static String withoutCurrency(String text) {
    return CURRENCY.matcher(text).replaceFirst(m -> isCurrency(m.group()) ? "" : "$0").strip();
  }

  /** The currency sign or code in a text, or an empty string. */
  static String currency(String text) {
    Matcher found = CURRENCY.matcher(text);
    return found.find() && isCurrency(found.group()) ? found.group() : "";
  }

  private static boolean isCurrency(String text) {
    return !text.matches("[A-Z]{3}") || Unit.MONEY.words.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Whether the text is only digits and at most one point, so needs no closer look. */
  static boolean isSimple(String text) {
    int point = text.indexOf('.');
    return point < 0
        ? isDigits(text)
        : isDigits(text.substring(0, point)) && isDigits(text.substring(point + 1));
  }

  private static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  /**
   * Reads a number.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  BigDecimal parse(String text) {
    if (!text.isEmpty() && (isDigits(text) || readsPoint() && isSimple(text))) {
      return Numbers.parse(text);
    }
    Optional<BigDecimal> byPoint = read(text, '.');
    Optional<BigDecimal> byComma = read(text, ',');
    if (byPoint.isEmpty() && byComma.isEmpty()) {
      throw new IllegalArgumentException(Texts.quoted(text) + " is not a number");
    }
    if (mark != 0) {
      String used = mark == '.' ? "point" : "comma";
      return (mark == '.' ? byPoint : byComma)
          .orElseThrow(() ->
              new IllegalArgumentException(
                  "\"" + text + "\" does not fit the table's decimal " + used));
    }
    if (byPoint.isEmpty() || byComma.isEmpty() || byPoint.equals(byComma)) {
      return byPoint.or(() -> byComma).orElseThrow();
    }
    throw new Unsettled(
        "\"%s\" could be %s or %s"
            .formatted(
                text,
                byPoint.orElseThrow().stripTrailingZeros().toPlainString(),
                byComma.orElseThrow().stripTrailingZeros().toPlainString()),
        List.of(
            new Question.Choice("the decimal mark is a point", Answers.POINT),
            new Question.Choice("it is a comma", Answers.COMMA)));
  }

  private static Optional<BigDecimal> read(String text, char mark) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    String pointed = text.replace('−', '-').replace('\u2009', ' ');
    if (mark == ',') {
      pointed = pointed.replace('.', '\0').replace(',', '.').replace('\0', ',');
    }
    if (GROUPED.matcher(pointed).matches()) {
      pointed = pointed.replaceAll("[, '’]", "");
    }
    boolean hugeExponent = HUGE_EXPONENT.matcher(pointed).find();
    return PLAIN.matcher(pointed).matches() && !hugeExponent
        ? Optional.of(Numbers.parse(pointed))
        : Optional.empty();
  }
}

package org.sparehawk.analysis;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.sparehawk.model.Numbers;

/**
 * One input of an analysis. Its value is kept as text, the same on the command line, in a form and
 * in a saved study. Instances are immutable.
 *
 * @param <T> the value that the text stands for
 */
public final class Setting<T> {
  /** What kind of control suits a setting. */
  public enum Type {
    NUMBER,
    NUMBERS,
    COUNT,
    PROBABILITY,
    MONEY,
    CHOICE,
    FLAG,
    TEXT
  }

  /** The words are those of the choices, in their order; empty if none were given. */
  private record Rule<T>(
      Type type,
      String range,
      List<String> choices,
      List<String> words,
      Function<String, T> parser) {}

  private static final int MOST_NUMBERS = 10_000;

  private final String name;
  private final String label;
  private final Rule<T> rule;
  private final String unit;
  private final String help;
  private final Optional<String> defaultText;
  private final Optional<String> rival;

  private Setting(
      String name,
      String label,
      Rule<T> rule,
      String unit,
      String help,
      Optional<String> text,
      Optional<String> rival) {
    this.name = name;
    this.label = label;
    this.rule = rule;
    this.unit = unit;
    this.help = help;
    this.defaultText = text;
    this.rival = rival;
  }

  private static <T> Setting<T> of(
      String name, String label, Type type, String range, Function<String, T> parser) {
    return new Setting<>(
        name,
        label,
        new Rule<>(type, range, List.of(), List.of(), parser),
        "",
        "",
        Optional.empty(),
        Optional.empty());
  }

  /** A number within limits, which are allowed themselves. */
  public static Setting<Double> number(String name, String label, double least, double most) {
    return of(name, label, Type.NUMBER, range(least, most), text -> within(text, least, most));
  }

  /** Numbers parted by commas. */
  public static Setting<List<Double>> numbers(
      String name, String label, double least, double most) {
    return of(
        name,
        label,
        Type.NUMBERS,
        range(least, most),
        text -> {
          String[] items = text.split(",", -1);
          require(items.length <= MOST_NUMBERS, "at most " + MOST_NUMBERS + " numbers", "more");
          for (String item : items) {
            require(!item.matches("0\\d+"), "a list without thousands separators", text);
          }
          return Arrays.stream(items).map(item -> within(item, least, most)).toList();
        });
  }

  public static Setting<Integer> count(String name, String label, int least, int most) {
    return of(
        name,
        label,
        Type.COUNT,
        range(least, most),
        text -> {
          double value = within(text, least, most);
          require(value == Math.rint(value), "a whole number", text);
          return (int) value;
        });
  }

  /** Above 0 and below 1, written as 0.95 or 95%. */
  public static Setting<Double> probability(String name, String label) {
    String range = "above 0 and below 100%";
    return of(
        name,
        label,
        Type.PROBABILITY,
        range,
        text -> {
          double value = fraction(text);
          require(value > 0 && value < 1, range + " (write 0.95 or 95%)", text);
          return value;
        });
  }

  /** From 0 to 1, both allowed, written as 0.1 or 10%. */
  public static Setting<Double> share(String name, String label) {
    String range = "from 0 to 100%";
    return of(
        name,
        label,
        Type.PROBABILITY,
        range,
        text -> {
          double value = fraction(text);
          require(value >= 0 && value <= 1, range + " (write 0.1 or 10%)", text);
          return value;
        });
  }

  private static double fraction(String text) {
    boolean percent = text.endsWith("%");
    BigDecimal number = Numbers.parse(text.substring(0, text.length() - (percent ? 1 : 0)));
    return number.movePointLeft(percent ? 2 : 0).doubleValue();
  }

  /** An amount in the model's currency. */
  public static Setting<BigDecimal> money(String name, String label, double least) {
    return of(
        name,
        label,
        Type.MONEY,
        Numbers.plain(least) + " or more",
        text -> {
          within(text, least, 1e18);
          return Numbers.parse(text);
        });
  }

  /** One of some names. Case does not matter, and an underscore is a hyphen. */
  public static Setting<String> choice(String name, String label, List<String> choices) {
    String range = "one of " + String.join(", ", choices);
    Function<String, String> parser =
        text -> {
          String key = text.toLowerCase(Locale.ROOT).replace('_', '-');
          require(choices.contains(key), range, text);
          return key;
        };
    Rule<String> rule = new Rule<>(Type.CHOICE, range, List.copyOf(choices), List.of(), parser);
    return new Setting<>(name, label, rule, "", "", Optional.empty(), Optional.empty());
  }

  /** Off unless it is given. */
  public static Setting<Boolean> flag(String name, String label) {
    Function<String, Boolean> parser =
        text -> {
          require(text.matches("(?i)true|false|yes|no"), "true or false", text);
          return text.matches("(?i)true|yes");
        };
    return of(name, label, Type.FLAG, "", parser).withDefault("false");
  }

  public static Setting<String> text(String name, String label) {
    return of(name, label, Type.TEXT, "", text -> text);
  }

  /**
   * A text with a form of its own, such as a life.
   *
   * @param range the allowed form in words
   * @param parser throws IllegalArgumentException with a message for the user
   */
  public static <T> Setting<T> parsed(
      String name, String label, String range, Function<String, T> parser) {
    return of(name, label, Type.TEXT, range, parser);
  }

  /** A month, written YYYY-MM. */
  public static Setting<YearMonth> month(String name, String label) {
    return calendar(name, label, "a month written YYYY-MM", YearMonth::parse);
  }

  /** A day, written YYYY-MM-DD. */
  public static Setting<LocalDate> date(String name, String label) {
    return calendar(name, label, "a date written YYYY-MM-DD", LocalDate::parse);
  }

  private static <T> Setting<T> calendar(
      String name, String label, String form, Function<String, T> parser) {
    return parsed(
        name,
        label,
        form,
        text -> {
          require(text.matches("[12]\\d{3}-.*"), form, text);
          try {
            return parser.apply(text);
          } catch (DateTimeParseException e) {
            throw new IllegalArgumentException("must be " + form + ", not " + text, e);
          }
        });
  }

  private static String range(double least, double most) {
    return "from " + Numbers.plain(least) + " to " + Numbers.plain(most);
  }

  private static double within(String text, double least, double most) {
    double value = Numbers.parse(text).doubleValue();
    require(value >= least, "at least " + Numbers.plain(least), text);
    require(value <= most, "at most " + Numbers.plain(most), text);
    return value;
  }

  private static void require(boolean valid, String rule, String text) {
    if (!valid) {
      throw new IllegalArgumentException("must be " + rule + ", not " + text);
    }
  }

  public Setting<T> withUnit(String newUnit) {
    return new Setting<>(name, label, rule, newUnit, help, defaultText, rival);
  }

  public Setting<T> withHelp(String newHelp) {
    return new Setting<>(name, label, rule, unit, newHelp, defaultText, rival);
  }

  /** Gives each of the choices, in their order, the words under which people know it. */
  public Setting<T> withWords(String... words) {
    if (words.length != choices().size()) {
      throw new IllegalArgumentException(name + " has " + choices().size() + " choices");
    }
    Rule<T> worded = new Rule<>(type(), range(), choices(), List.of(words), rule.parser());
    return new Setting<>(name, label, worded, unit, help, defaultText, rival);
  }

  public Setting<T> withDefault(String text) {
    parse(text);
    return new Setting<>(name, label, rule, unit, help, Optional.of(text), rival);
  }

  /** The two are alternatives: overriding either drops a saved value of the other. */
  public Setting<T> insteadOf(Setting<?> other) {
    return new Setting<>(name, label, rule, unit, help, defaultText, Optional.of(other.name));
  }

  boolean isRivalOf(Setting<?> other) {
    return rival.equals(Optional.of(other.name)) || other.rival.equals(Optional.of(name));
  }

  /**
   * Reads a value.
   *
   * @throws IllegalArgumentException with a message for the user, which does not name the setting
   */
  public T parse(String text) {
    return rule.parser().apply(text.strip());
  }

  /** The option's name, without the dashes. */
  public String name() {
    return name;
  }

  public String label() {
    return label;
  }

  public Type type() {
    return rule.type();
  }

  /** The allowed values in words; empty if any will do. */
  public String range() {
    return rule.range();
  }

  public List<String> choices() {
    return rule.choices();
  }

  /** One of the {@link #choices} as people read it. */
  public String words(String choice) {
    int index = choices().indexOf(choice);
    return index < 0 || rule.words().isEmpty() ? choice.replace('-', ' ') : rule.words().get(index);
  }

  public String unit() {
    return unit;
  }

  public String help() {
    return help;
  }

  public Optional<String> defaultText() {
    return defaultText;
  }
}

package org.sparehawk.ui.internal.lifedata;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Figures;
import org.sparehawk.exchange.internal.LifeEnding;
import org.sparehawk.model.Labels;
import org.sparehawk.model.edit.internal.NumberText;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.LifeRecord;

/**
 * A row of the sheet as a value, and the ways in which people write its cells.
 *
 * @param end the end of the interval in which the units failed, if the age is not exact
 */
record SheetLine(
    double age, OptionalDouble end, boolean failed, int count, double entry, List<String> labels) {
  static final SheetLine NEW = new SheetLine(0, OptionalDouble.empty(), true, 1, 0, List.of());
  static final String FAILED = "Failed";
  static final String SUSPENDED = "Suspended";

  private static final double OLDEST = 1e15;
  private static final Pattern RANGE =
      Pattern.compile("(.*?[\\d.])\\s*(?:[-–]|to)\\s*(\\d.*)", Pattern.CASE_INSENSITIVE);
  private static final Pattern MARKED = Pattern.compile("(.*\\d\\h*)([FfSs])|(.*)\\+|>(.*)");

  static SheetLine of(LifeRecord record) {
    return new SheetLine(
        record.getTime(),
        record.getUpper() instanceof Double end ? OptionalDouble.of(end) : OptionalDouble.empty(),
        record.isFailed() || record.getUpper() != null,
        record.getCount(),
        record.getEntry(),
        Labels.split(record.getLabels()));
  }

  /** Hands each of a record's features its value. */
  void write(BiConsumer<EAttribute, @Nullable Object> setter) {
    setter.accept(Literals.LIFE_RECORD__TIME, age);
    setter.accept(Literals.LIFE_RECORD__UPPER, end.isPresent() ? (Object) end.getAsDouble() : null);
    setter.accept(Literals.LIFE_RECORD__FAILED, failed);
    setter.accept(Literals.LIFE_RECORD__COUNT, count);
    setter.accept(Literals.LIFE_RECORD__ENTRY, entry);
    setter.accept(Literals.LIFE_RECORD__LABELS, labels.isEmpty() ? null : Labels.join(labels));
  }

  String text(SheetColumn column) {
    return switch (column.role()) {
      case AGE -> shown(age);
      case END -> end.isPresent() ? shown(end.getAsDouble()) : "";
      case STATE -> failed ? FAILED : SUSPENDED;
      case COUNT -> shown(count);
      case ENTRY -> entry > 0 ? shown(entry) : "";
      case LABEL -> column.label() < labels.size() ? labels.get(column.label()) : "";
    };
  }

  private static String shown(double number) {
    return Double.isFinite(number)
        ? Figures.exact(Double.parseDouble(NumberText.shown(number)))
        : String.valueOf(number);
  }

  /**
   * With a cell changed; the cells are not yet {@linkplain #checked checked} against each other.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  SheetLine with(SheetColumn column, String text, String unit) {
    return switch (column.role()) {
      case AGE -> withAge(text, unit);
      case END ->
          text.isEmpty()
              ? ended(age, OptionalDouble.empty(), failed)
              : ended(age, OptionalDouble.of(time(text, unit)), true);
      case STATE ->
          ended(
              age,
              end,
              isFailure(text)
                  .orElseThrow(() ->
                      new IllegalArgumentException(
                          (text.isEmpty() ? "the state is missing" : "“" + text + "” is no state")
                              + "; write F for failed or S for suspended")));
      case COUNT -> new SheetLine(age, end, failed, count(text), entry, labels);
      case ENTRY ->
          new SheetLine(age, end, failed, count, text.isEmpty() ? 0 : time(text, unit), labels);
      case LABEL -> withLabel(column.label(), text);
    };
  }

  private SheetLine ended(double at, OptionalDouble by, boolean failure) {
    return new SheetLine(at, by, failure, count, entry, labels);
  }

  SheetLine withLabel(int index, String text) {
    List<String> cells = new ArrayList<>(labels);
    cells.addAll(Collections.nCopies(Math.max(0, index + 1 - cells.size()), ""));
    cells.set(index, text);
    return withLabels(cells);
  }

  SheetLine withoutLabel(int index) {
    return withLabels(
        IntStream.range(0, labels.size()).filter(i -> i != index).mapToObj(labels::get).toList());
  }

  SheetLine withLabels(List<String> cells) {
    return new SheetLine(age, end, failed, count, entry, cells);
  }

  /** "1200+", "&gt;1200" and "1200 S" are suspended; "&lt;120" and "100-200" failed in between. */
  private SheetLine withAge(String text, String unit) {
    Matcher marked = MARKED.matcher(text);
    Matcher range = RANGE.matcher(text);
    if (marked.matches()) {
      int number = marked.group(1) != null ? 1 : marked.group(3) != null ? 3 : 4;
      return ended(
          time(marked.group(number), unit),
          OptionalDouble.empty(),
          "f".equalsIgnoreCase(marked.group(2)));
    } else if (text.startsWith("<")) {
      return ended(0, OptionalDouble.of(time(text.substring(1), unit)), true);
    } else if (range.matches()) {
      return ended(time(range.group(1), unit), OptionalDouble.of(time(range.group(2), unit)), true);
    }
    return ended(time(text, unit), end, failed);
  }

  static boolean isAge(String text, String unit) {
    try {
      NEW.withAge(text, unit);
      return true;
    } catch (IllegalArgumentException words) {
      return false;
    }
  }

  /** Whether an age says by itself how its unit ended. */
  static boolean isMarked(String age) {
    return MARKED.matcher(age).matches() || age.startsWith("<") || RANGE.matcher(age).matches();
  }

  private static double time(String text, String unit) {
    if (text.isBlank()) {
      throw new IllegalArgumentException("the age is missing");
    }
    double time = NumberText.read(text.strip(), unit).doubleValue();
    if (time < 0) {
      throw new IllegalArgumentException(
          "an age cannot be negative; for a suspension write " + shown(-time) + "+");
    } else if (time >= OLDEST) {
      throw new IllegalArgumentException("“" + text + "” is too large for an age");
    }
    return time;
  }

  private static int count(String text) {
    double count = text.isEmpty() ? 1 : NumberText.read(text, "").doubleValue();
    if (count < 1 || count != (int) count) {
      throw new IllegalArgumentException("a count is a whole number from 1, not " + text);
    }
    return (int) count;
  }

  /** Empty if the text is no word for a state. Yes and 1 answer "failed?". */
  static Optional<Boolean> isFailure(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "1", "y", "yes", "true" -> Optional.of(true);
      case "0", "n", "no", "false" -> Optional.of(false);
      default -> LifeEnding.of(text).filter(LifeEnding::isPlain).map(LifeEnding::isFailure);
    };
  }

  /**
   * Itself, if its cells agree.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  SheetLine checked() {
    double last = end.orElse(age);
    if (last < age) {
      throw new IllegalArgumentException("the interval ends before it begins");
    } else if (end.isPresent() && !failed) {
      throw new IllegalArgumentException("a suspended unit has no age by which it failed");
    } else if (entry > age) {
      throw new IllegalArgumentException("the entry age is above the age");
    } else if (failed && last <= entry) {
      throw new IllegalArgumentException(
          last == 0 ? "a unit cannot fail at age 0" : "a unit cannot fail at its entry age");
    }
    return last == age ? ended(age, OptionalDouble.empty(), failed) : this;
  }
}

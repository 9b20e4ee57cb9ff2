package org.sparehawk.exchange.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.NonNull;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.model.Validation;

/** Reads one row's cells as values. A bad cell is reported with its place and fails the row. */
final class RowReader {
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d))?");

  private final InputTable table;
  private final Grid.Row row;
  private final List<Problem> problems;
  private boolean failed;

  RowReader(InputTable table, Grid.Row row, List<Problem> problems) {
    this.table = table;
    this.row = row;
    this.problems = problems;
  }

  int number() {
    return row.number();
  }

  boolean failed() {
    return failed;
  }

  Place place(Field field) {
    return table.grid().place().atRow(row.number()).atColumn(table.header().text(field));
  }

  void error(Field field, String cause) {
    failed = true;
    problems.add(Problem.error(place(field), cause));
  }

  void warn(Field field, String cause) {
    problems.add(Problem.warning(place(field), cause));
  }

  Grid.Cell cell(Field field) {
    Map<Field, Integer> columns = table.header().columns();
    return columns.containsKey(field) ? row.cell(columns.get(field)) : Grid.Cell.BLANK;
  }

  Optional<String> text(Field field) {
    return read(
        field,
        cell -> {
          if (cell.form() == Grid.Form.DATE && field != Field.VALUE) {
            throw new IllegalArgumentException(
                "the spreadsheet has turned this into the date "
                    + cell.text()
                    + "; enter it as text");
          }
          return cell.text();
        });
  }

  /** Text that must be there; an empty string after an error. */
  String required(Field field) {
    if (cell(field).text().isEmpty()) {
      error(field, "the " + field.column().replace('_', ' ') + " is missing");
    }
    return text(field).orElse("");
  }

  /** Text turned into a value by a parser that explains itself in an IllegalArgumentException. */
  <T> Optional<@NonNull T> parsed(Field field, Function<String, @NonNull T> parser) {
    return read(field, cell -> parser.apply(cell.text()));
  }

  <T> Optional<@NonNull T> read(Field field, Function<Grid.Cell, @NonNull T> parser) {
    Grid.Cell cell = cell(field);
    if (cell.form() == Grid.Form.NO_VALUE) {
      error(field, "the cell holds " + cell.text());
    } else if (!cell.text().isEmpty()) {
      try {
        return Optional.of(parser.apply(cell));
      } catch (IllegalArgumentException e) {
        error(field, String.valueOf(e.getMessage()));
      }
    }
    return Optional.empty();
  }

  /** A number of the attribute's type, within the attribute's range. Durations become days. */
  Optional<Object> value(Field field, EAttribute attribute) {
    return read(
        field,
        cell -> {
          BigDecimal number = number(field, cell);
          Object value;
          if (field.unit == Field.Unit.MONEY) {
            value = number;
          } else if (field.unit == Field.Unit.COUNT) {
            value = number.doubleValue();
          } else {
            value = number.doubleValue() * (field.unit.days > 0 ? field.unit.days : 1);
          }
          Optional<String> fault = Validation.fault(attribute, value);
          if (fault.isPresent()) {
            throw new IllegalArgumentException(fault.get());
          }
          return field.unit == Field.Unit.COUNT ? (Object) whole(number, cell) : value;
        });
  }

  static int whole(BigDecimal number, Grid.Cell cell) {
    try {
      return number.intValueExact();
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException("\"" + cell.text() + "\" is not a whole number", e);
    }
  }

  BigDecimal number(Field field, Grid.Cell cell) {
    Grid.Form form = cell.form();
    if (form == Grid.Form.DATE
        || form == Grid.Form.ELAPSED_TIME && field.unit != Field.Unit.HOURS) {
      throw new IllegalArgumentException(cell.text() + " is a date or a time, not a number");
    }
    if (form == Grid.Form.ELAPSED_TIME) {
      return new BigDecimal(cell.stored()).multiply(BigDecimal.valueOf(24), new MathContext(15));
    }
    String text = cell.text();
    boolean percent =
        field.unit == Field.Unit.SHARE
            && form != Grid.Form.PERCENT
            && (text.endsWith("%")
                || table.header().text(field).matches("(?i).*(%|percent|pct).*"));
    BigDecimal number;
    if (form != Grid.Form.TEXT) {
      number = new BigDecimal(cell.stored());
      if (field.unit == Field.Unit.MONEY) {
        number =
            new BigDecimal(number.round(new MathContext(15)).stripTrailingZeros().toPlainString());
      }
    } else if (NumberStyle.isSimple(text)) {
      number = table.numbers().parse(text);
    } else if (field.unit == Field.Unit.HOURS && CLOCK.matcher(text).matches()) {
      String[] clock = (text + ":0").split(":");
      long seconds = 3600 * Long.parseLong(clock[0]) + 60 * Long.parseLong(clock[1]);
      number = BigDecimal.valueOf((seconds + Long.parseLong(clock[2])) / 3600.0);
    } else if (field.unit == Field.Unit.MONEY && !NumberStyle.withoutCurrency(text).isEmpty()) {
      number = table.numbers().parse(NumberStyle.withoutCurrency(text));
    } else {
      number = table.numbers().parse(percent ? text.replaceFirst("\\h*%$", "") : text);
    }
    return percent ? number.movePointLeft(2) : number;
  }
}

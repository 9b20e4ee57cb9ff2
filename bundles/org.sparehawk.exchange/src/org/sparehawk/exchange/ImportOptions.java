package org.sparehawk.exchange;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.sparehawk.exchange.internal.Field;

/** What the user says about tables that cannot be told from the files. */
public final class ImportOptions {
  /** How a date such as 01/02/2024 is read. */
  public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
  }

  public static final ImportOptions NONE = new ImportOptions();

  // Each is set only on a fresh copy, before that is handed out.
  private Map<String, String> headers = Map.of();
  private Optional<Charset> encoding = Optional.empty();
  private Optional<Character> decimalMark = Optional.empty();
  private Optional<DateOrder> dateOrder = Optional.empty();
  private boolean absentMonthsAreZero;
  private DoubleConsumer progress = share -> {};

  private ImportOptions() {}

  private ImportOptions with(Consumer<ImportOptions> change) {
    ImportOptions copy = new ImportOptions();
    copy.headers = headers;
    copy.encoding = encoding;
    copy.decimalMark = decimalMark;
    copy.dateOrder = dateOrder;
    copy.absentMonthsAreZero = absentMonthsAreZero;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }

  /** The names of all columns that can be imported. */
  public static List<String> columns() {
    return Arrays.stream(Field.values()).map(Field::column).distinct().toList();
  }

  /**
   * Reads a column from the given header; an empty header leaves the column out.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public ImportOptions mapping(String column, String header) {
    if (!columns().contains(column)) {
      throw new IllegalArgumentException(
          "there is no column \"" + column + "\"; the columns are " + String.join(", ", columns()));
    }
    Map<String, String> more = new HashMap<>(headers);
    more.put(column, header);
    return with(copy -> copy.headers = Map.copyOf(more));
  }

  /** The encoding of text files that have no byte-order mark. */
  public ImportOptions withEncoding(Charset charset) {
    return with(copy -> copy.encoding = Optional.of(charset));
  }

  /** A point or a comma. */
  public ImportOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new IllegalArgumentException("the decimal mark is a point or a comma");
    }
    return with(copy -> copy.decimalMark = Optional.of(mark));
  }

  public ImportOptions withDateOrder(DateOrder order) {
    return with(copy -> copy.dateOrder = Optional.of(order));
  }

  /** For demand tables that list only the months with demand. */
  public ImportOptions withAbsentMonthsAsZero() {
    return with(copy -> copy.absentMonthsAreZero = true);
  }

  /**
   * The listener hears the share that is done of reading and adding together. It can stop the work
   * with a CancellationException, which leaves the model partly filled.
   */
  public ImportOptions withProgress(DoubleConsumer listener) {
    return with(copy -> copy.progress = listener);
  }

  /** The header that the user gave for each mapped column. */
  public Map<String, String> headers() {
    return headers;
  }

  public Optional<Charset> encoding() {
    return encoding;
  }

  public Optional<Character> decimalMark() {
    return decimalMark;
  }

  public Optional<DateOrder> dateOrder() {
    return dateOrder;
  }

  public boolean absentMonthsAreZero() {
    return absentMonthsAreZero;
  }

  public DoubleConsumer progress() {
    return progress;
  }
}

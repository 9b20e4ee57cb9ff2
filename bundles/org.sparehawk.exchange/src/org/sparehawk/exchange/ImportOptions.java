package org.sparehawk.exchange;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparehawk.exchange.internal.Field;

/** What the user says about tables that cannot be told from the files. */
public final class ImportOptions {
  public static final ImportOptions NONE =
      new ImportOptions(Map.of(), Optional.empty(), Optional.empty());

  private final Map<String, String> headers;
  private final Optional<Charset> encoding;
  private final Optional<Character> decimalMark;

  private ImportOptions(
      Map<String, String> headers, Optional<Charset> encoding, Optional<Character> decimalMark) {
    this.headers = Map.copyOf(headers);
    this.encoding = encoding;
    this.decimalMark = decimalMark;
  }

  /** The names of all columns that can be imported. */
  public static List<String> columns() {
    return Arrays.stream(Field.values()).map(Field::column).toList();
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
    return new ImportOptions(more, encoding, decimalMark);
  }

  /** The encoding of text files that have no byte-order mark. */
  public ImportOptions withEncoding(Charset charset) {
    return new ImportOptions(headers, Optional.of(charset), decimalMark);
  }

  /** A point or a comma. */
  public ImportOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new IllegalArgumentException("the decimal mark is a point or a comma");
    }
    return new ImportOptions(headers, encoding, Optional.of(mark));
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
}

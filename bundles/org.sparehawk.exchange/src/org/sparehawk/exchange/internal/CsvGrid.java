package org.sparehawk.exchange.internal;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;

/** Delimited text. The delimiter is the one under which a header is understood best. */
public final class CsvGrid {
  private static final String DELIMITERS = ",;\t|";
  private static final int SAMPLE_LENGTH = 1 << 16;

  private CsvGrid() {}

  public static Grid of(String text, String name, ImportOptions options, List<Problem> problems)
      throws InputException {
    Place place = Place.inFile(name);
    String sample = text.substring(0, Math.min(text.length(), SAMPLE_LENGTH));
    char delimiter = ',';
    long bestScore = -1;
    for (char candidate : DELIMITERS.toCharArray()) {
      Grid grid = new Grid(place, sample(sample, candidate), true, List.of());
      long score =
          InputTable.header(grid, options)
              .map(header -> 100_000L * header.columns().size())
              .orElse((long) grid.likelyHeader().map(Grid.Row::width).orElse(0));
      if (score > bestScore) {
        bestScore = score;
        delimiter = candidate;
      }
    }
    List<Grid.Row> rows = new ArrayList<>();
    int nextLine = 1;
    try {
      for (CsvRecord record : reader(delimiter).allowUnclosedQuote(false).ofCsvRecord(text)) {
        add(record, rows);
        nextLine = (int) record.getStartingLineNumber() + 1;
      }
    } catch (CsvParseException e) {
      throw new InputException(
          place.atRow(nextLine),
          "a quotation mark is not closed, or text follows a closing one; write a quotation mark"
              + " within a quoted cell twice");
    }
    return new Grid(place, rows, delimiter == ',', problems);
  }

  private static CsvReader.CsvReaderBuilder reader(char delimiter) {
    return CsvReader.builder()
        .fieldSeparator(delimiter)
        .skipEmptyLines(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
  }

  private static List<Grid.Row> sample(String text, char delimiter) {
    List<Grid.Row> rows = new ArrayList<>();
    try {
      Iterator<CsvRecord> records = reader(delimiter).ofCsvRecord(text).iterator();
      while (rows.size() < InputTable.HEADER_SEARCH && records.hasNext()) {
        add(records.next(), rows);
      }
      return rows;
    } catch (CsvParseException e) {
      // Under a wrong delimiter anything may happen; the rows so far still tell.
      return rows;
    }
  }

  private static void add(CsvRecord record, List<Grid.Row> rows) {
    Grid.Cell[] cells = new Grid.Cell[record.getFieldCount()];
    Arrays.setAll(cells, i -> Grid.Cell.ofText(Texts.unguard(record.getField(i))));
    Grid.Row row = new Grid.Row((int) record.getStartingLineNumber(), Arrays.asList(cells));
    if (row.width() > 0) {
      rows.add(row);
    }
  }
}

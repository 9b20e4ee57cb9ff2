package org.sparehawk.exchange.internal;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;

/**
 * The rows of a text file or a sheet that are not blank.
 *
 * @param pointByDefault whether 1.234 is a decimal when nothing else in the file tells
 * @param problems what was doubtful about reading it
 */
public record Grid(Place place, List<Row> rows, boolean pointByDefault, List<Problem> problems) {
  /**
   * One cell.
   *
   * @param text as a person sees it, without surrounding space
   * @param stored a workbook's own number, in full; empty for a text cell
   */
  public record Cell(String text, Form form, String stored) {
    static final Cell BLANK = new Cell("", Form.TEXT, "");

    static Cell ofText(String raw) {
      String text = Texts.clean(raw);
      return text.isEmpty() ? BLANK : new Cell(text, Form.TEXT, "");
    }
  }

  /** What a workbook's format says that a cell is. */
  public enum Form {
    TEXT,
    NUMBER,
    PERCENT,
    DATE,
    ELAPSED_TIME,
    /** An error value, or a formula that was never calculated. */
    NO_VALUE
  }

  /** A row and its number, from 1. */
  public record Row(int number, List<Cell> cells) {
    Cell cell(int index) {
      return index < cells.size() ? cells.get(index) : Cell.BLANK;
    }

    List<String> texts() {
      return cells.stream().map(Cell::text).toList();
    }

    /** The number of cells up to the last that is filled. */
    int width() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).text().isEmpty()) {
        width--;
      }
      return width;
    }
  }

  /** The likeliest header of a table that was not recognised: the first of the widest rows. */
  Optional<Row> likelyHeader() {
    return rows.stream()
        .limit(InputTable.HEADER_SEARCH)
        .reduce((best, row) -> row.width() > best.width() ? row : best);
  }

  SortedMap<Integer, List<String>> textBelow(int headerRow) {
    SortedMap<Integer, List<String>> texts = new TreeMap<>();
    rows.stream()
        .filter(row -> row.number() > headerRow)
        .forEach(row -> texts.put(row.number(), row.texts()));
    return texts;
  }

  public TableImport.Preview preview() {
    Row header = likelyHeader().orElse(new Row(0, List.of()));
    List<String> none = Collections.nCopies(header.cells().size(), "");
    return new TableImport.Preview(place, "", header.texts(), none, textBelow(header.number()));
  }
}

package org.sparehawk.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** A typed table of a result. A cell is a string, a boolean, a finite number, or null. */
public final class Table implements Piece {
  /** How a table is shown to people. */
  public enum Layout {
    ROWS,
    /** One row, shown as a list of labels and values. */
    RECORD,
    /** Data behind a chart: kept in data formats and workbooks, left out of printed pages. */
    DATA
  }

  /** Collects rows. */
  public static final class Builder {
    private final Table table;

    private Builder(Table table) {
      this.table = table;
    }

    /** Adds a row. NaN, an infinity or an empty optional become null: there is no value. */
    public Builder row(@Nullable Object... cells) {
      if (cells.length != table.columns.size()) {
        throw new IllegalArgumentException(
            table.name + " has " + table.columns.size() + " columns");
      }
      List<@Nullable Object> row = new ArrayList<>(cells.length);
      for (int i = 0; i < cells.length; i++) {
        row.add(cell(table.columns.get(i), cells[i]));
      }
      table.rows.add(Collections.unmodifiableList(row));
      for (int i = 0; i < cells.length; i++) {
        table.filled[i] |= row.get(i) != null;
        table.fractions[i] =
            table.fractions[i]
                || row.get(i) instanceof Number number
                    && number.doubleValue() != Math.rint(number.doubleValue());
      }
      return this;
    }

    private static @Nullable Object cell(Column column, @Nullable Object given) {
      Object value = given;
      if (value instanceof Optional<?> optional) {
        value = optional.isPresent() ? optional.get() : null;
      } else if (value instanceof OptionalDouble optional) {
        value = optional.orElse(Double.NaN);
      }
      if (value == null || value instanceof Double number && !Double.isFinite(number)) {
        return null;
      }
      boolean fits =
          switch (column.kind()) {
            case TEXT -> value instanceof String;
            case FLAG -> value instanceof Boolean;
            default -> value instanceof Number;
          };
      if (!fits) {
        throw new IllegalArgumentException(column.name() + " cannot hold " + value);
      }
      return value;
    }

    /**
     * Gives the cells of a text column the words under which people read them. The cells
     * themselves, which data formats hold, stay as they are.
     */
    public Builder words(String column, UnaryOperator<String> wording) {
      int index = table.indexOf(column);
      if (index < 0 || table.columns.get(index).kind() != Column.Kind.TEXT) {
        throw new IllegalArgumentException(table.name + " has no text column " + column);
      }
      table.words.put(column, wording);
      return this;
    }

    /** Likewise for a few codes; any other text is shown as it is. */
    public Builder words(String column, Map<String, String> byCode) {
      return words(column, code -> byCode.getOrDefault(code, code));
    }

    public Table build() {
      Table built = new Table(table.name, table.title, table.layout, table.columns);
      built.rows.addAll(table.rows);
      System.arraycopy(table.filled, 0, built.filled, 0, built.filled.length);
      System.arraycopy(table.fractions, 0, built.fractions, 0, built.fractions.length);
      built.words.putAll(table.words);
      return built;
    }
  }

  private final String name;
  private final String title;
  private final Layout layout;
  private final List<Column> columns;
  private final List<List<@Nullable Object>> rows = new ArrayList<>();
  private final Map<String, UnaryOperator<String>> words = new HashMap<>();

  /** By column, noted as the rows come, so that showing a long table need not walk it. */
  private final boolean[] filled;

  private final boolean[] fractions;

  private Table(String name, String title, Layout layout, List<Column> columns) {
    this.name = name;
    this.title = title;
    this.layout = layout;
    this.columns = List.copyOf(columns);
    filled = new boolean[columns.size()];
    fractions = new boolean[columns.size()];
  }

  public static Builder builder(String name, String title, Layout layout, Column... columns) {
    return new Builder(new Table(name, title, layout, List.of(columns)));
  }

  /** Starts a table with the same columns, and the same words for their cells, but no rows. */
  public Builder like(String newName, String newTitle, Layout newLayout) {
    Table empty = new Table(newName, newTitle, newLayout, columns);
    empty.words.putAll(words);
    return new Builder(empty);
  }

  /** Its key in JSON. */
  public String name() {
    return name;
  }

  public String title() {
    return title;
  }

  public Layout layout() {
    return layout;
  }

  public List<Column> columns() {
    return columns;
  }

  public List<List<@Nullable Object>> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** The index of the column with a name, or -1. */
  public int indexOf(String column) {
    return columns.stream().map(Column::name).toList().indexOf(column);
  }

  /** The indexes of the columns worth showing: those with a value in some row. */
  public List<Integer> filledColumns() {
    return IntStream.range(0, columns.size())
        .filter(i -> rows.isEmpty() || filled[i])
        .boxed()
        .toList();
  }

  /** How to show a column's cells. Whole numbers get decimals if others in the column have. */
  public Function<@Nullable Object, String> format(int column) {
    Column.Kind kind = columns.get(column).kind();
    UnaryOperator<String> wording = words.getOrDefault(columns.get(column).name(), text -> text);
    boolean decimals = fractions[column];
    return cell ->
        switch (cell) {
          case null -> kind == Column.Kind.TEXT ? "" : "–";
          case Boolean flag -> flag ? "yes" : "no";
          case Number number when decimals && kind == Column.Kind.MONEY ->
              Figures.decimals(number.doubleValue(), 2);
          case Number number when decimals && kind == Column.Kind.NUMBER ->
              Figures.significant(number.doubleValue());
          case Number number -> Figures.of(kind, number.doubleValue());
          default -> wording.apply(cell.toString());
        };
  }
}

package org.sparehawk.analysis.internal.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Column.Kind;
import org.sparehawk.analysis.Table;

/**
 * A table in both runs, with its columns matched by name and its rows by key. A table does not
 * declare its key, so that is taken to be the first columns that tell its rows apart.
 */
final class MatchedTable {
  /**
   * A column in both runs; an index is -1 where a run lacks it.
   *
   * @param wording gives the words for a coded text
   */
  record Field(Column was, int earlier, Column column, int later, UnaryOperator<String> wording) {
    boolean isShared() {
      return earlier >= 0 && later >= 0;
    }
  }

  /** A row in one run. */
  record Row(boolean isLater, List<@Nullable Object> cells) {
    @Nullable
    Object get(Field field) {
      int at = isLater ? field.later : field.earlier;
      return at < 0 ? null : cells.get(at);
    }
  }

  /** Columns that describe a row, and would make a poor key or a poor first figure. */
  private static final Set<String> REMARKS = Set.of("name", "note", "description");

  /** Where these lead a table they say what a row is about, even if fewer tell its rows apart. */
  private static final Set<String> SUBJECTS =
      Set.of(
          "part_number",
          "site",
          "aircraft",
          "serial_number",
          "task",
          "ata",
          "code",
          "type",
          "from",
          "to",
          "cause");

  /** A few rows that repeat are no reason to take a figure into the key. */
  private static final double DISTINCT_ENOUGH = 0.9;

  private static final int MOST_FIGURES_IN_KEY = 2;
  private static final MathContext KEY_DIGITS = new MathContext(9);

  private final Pair<Table> tables;
  private final List<Field> fields = new ArrayList<>();
  private final List<Row> before;
  private final List<Row> after;
  private final List<Field> key = new ArrayList<>();
  private final List<Field> values;

  MatchedTable(Pair<Table> tables) {
    this.tables = tables;
    before = rows(tables.before(), false);
    after = rows(tables.after(), true);
    List<Column> was = tables.earliest().columns();
    List<Column> is = tables.latest().columns();
    for (Pair<Column> pair :
        Pair.byKey(was, is, one -> List.of(one.name(), one.isNumeric(), one.kind() == Kind.FLAG))) {
      fields.add(
          new Field(
              pair.earliest(),
              pair.before().map(was::indexOf).orElse(-1),
              pair.latest(),
              pair.after().map(is::indexOf).orElse(-1),
              wording(pair.latest())));
    }
    if (tables.latest().layout() != Table.Layout.RECORD) {
      findKey();
    }
    values = fields.stream().filter(field -> !key.contains(field)).toList();
  }

  /** Either run's table may know only the codes that it holds. */
  private UnaryOperator<String> wording(Column column) {
    List<Function<@Nullable Object, String>> formats = new ArrayList<>();
    for (Table table : List.of(tables.latest(), tables.earliest())) {
      int at = table.indexOf(column.name());
      if (at >= 0 && column.kind() == Kind.TEXT) {
        formats.add(table.format(at));
      }
    }
    return code ->
        formats.stream()
            .map(format -> format.apply(code))
            .filter(words -> !words.equals(code))
            .findFirst()
            .orElse(code);
  }

  private static List<Row> rows(Optional<Table> table, boolean isLater) {
    return table.stream()
        .flatMap(one -> one.rows().stream())
        .map(cells -> new Row(isLater, cells))
        .toList();
  }

  private void findKey() {
    List<Field> candidates =
        fields.stream()
            .filter(field -> field.isShared() && !isRank(field))
            .filter(field -> all().anyMatch(row -> row.get(field) != null))
            .toList();
    int rows = before.size() + after.size();
    int distinct = 0;
    int figures = 0;
    int needed = 0;
    for (Field field : candidates) {
      boolean figure = field.column.kind() != Kind.TEXT;
      boolean leading = figures == 0 && !figure;
      boolean subject = leading && SUBJECTS.contains(field.column.name());
      if (!subject && distinct >= (leading ? rows : DISTINCT_ENOUGH * rows)
          || figure && figures == MOST_FIGURES_IN_KEY) {
        break;
      }
      if (key.isEmpty() && figure && before.size() < 2 && after.size() < 2) {
        break;
      }
      key.add(field);
      int more = distinct(before) + distinct(after);
      if (more == distinct && !leading || key.size() > 1 && REMARKS.contains(field.column.name())) {
        key.removeLast();
      } else {
        needed = subject || more > distinct ? key.size() : needed;
        distinct = more;
        figures += figure ? 1 : 0;
      }
    }
    key.subList(needed, key.size()).clear();
  }

  /** A place in an order, such as a rank before a part number, says where a row is, not which. */
  private boolean isRank(Field field) {
    int next = fields.indexOf(field) + 1;
    return field.column.name().equals("rank")
        || next == 1
            && field.column.kind() == Kind.COUNT
            && next < fields.size()
            && fields.get(next).column.kind() == Kind.TEXT
            && counts(before, field)
            && counts(after, field);
  }

  private static boolean counts(List<Row> rows, Field field) {
    Set<Integer> places = new HashSet<>();
    return rows.stream()
        .allMatch(row ->
            row.get(field) instanceof Number place
                && place.intValue() >= 1
                && place.intValue() <= rows.size()
                && places.add(place.intValue()));
  }

  private Stream<Row> all() {
    return Stream.concat(before.stream(), after.stream());
  }

  private int distinct(List<Row> rows) {
    return rows.stream().map(row -> cells(row, key)).collect(Collectors.toSet()).size();
  }

  private static Object cells(Row row, List<Field> columns) {
    List<Object> cells = new ArrayList<>(columns.size());
    for (Field field : columns) {
      Object cell = row.get(field);
      cells.add(
          cell instanceof Number number ? rounded(number.doubleValue()) : cell == null ? "" : cell);
    }
    return cells;
  }

  private static Double rounded(double value) {
    // Adding zero turns -0.0 into 0.0.
    return value == Math.rint(value)
        ? value + 0.0
        : new BigDecimal(value).round(KEY_DIGITS).doubleValue();
  }

  /** The rows that differ. Those that share a key with others are only ever added or removed. */
  List<Pair<Row>> differing() {
    boolean unique = distinct(before) == before.size() && distinct(after) == after.size();
    List<Pair<Row>> pairs =
        unique
            ? Pair.byKey(before, after, row -> cells(row, key))
            : Pair.joinRest(
                Pair.byKey(before, after, row -> cells(row, fields)), row -> cells(row, key));
    return pairs.stream()
        .filter(pair ->
            !pair.isMatched() || values.stream().anyMatch(field -> shift(pair, field).differs()))
        .toList();
  }

  static Shift shift(Pair<Row> row, Field field) {
    return new Shift(
        field.was,
        row.before().isPresent() ? row.earliest().get(field) : null,
        field.column,
        row.after().isPresent() ? row.latest().get(field) : null);
  }

  /** The same as people read it. */
  static Shift worded(Pair<Row> row, Field field) {
    Shift shift = shift(row, field);
    return new Shift(
        field.was,
        shift.before() instanceof String code ? field.wording.apply(code) : shift.before(),
        field.column,
        shift.after() instanceof String code ? field.wording.apply(code) : shift.after());
  }

  String name() {
    return tables.latest().name();
  }

  String title() {
    return TextChange.merged(tables.earliest().title(), tables.latest().title())
        + (tables.isMatched()
            ? ""
            : tables.after().isPresent() ? " (only after)" : " (only before)");
  }

  /** Whether each run has just one row. */
  boolean isSingle() {
    return before.size() == 1 && after.size() == 1;
  }

  List<Field> key() {
    return key;
  }

  /** The key without first columns that are the same in every row, such as the only scenario. */
  List<Field> shownKey() {
    List<Field> shown = key;
    while (shown.size() > 1 && isConstant(shown.getFirst())) {
      shown = shown.subList(1, shown.size());
    }
    return shown;
  }

  private boolean isConstant(Field field) {
    return !SUBJECTS.contains(field.column.name())
        && all().map(row -> cells(row, List.of(field))).distinct().limit(2).count() == 1;
  }

  /** The columns beside the key, in the order in which they deserve to be shown. */
  List<Field> values() {
    return values.stream()
        .sorted(
            Comparator.comparing((Field field) ->
                !field.isShared() || isRank(field) || REMARKS.contains(field.column.name())))
        .toList();
  }
}

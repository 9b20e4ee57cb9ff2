package org.sparehawk.exchange.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;

/**
 * A row read as the header of a kind of table.
 *
 * @param columns the cell index of each column found
 * @param months the indexes of the columns of a demand table that are months
 */
record Header(
    TableKind kind,
    Grid.Row row,
    List<String> texts,
    Map<Field, Integer> columns,
    List<Integer> months) {
  /** Lists that need so little that a parts table without its number column could pass for one. */
  private static final Set<TableKind> MODEST =
      EnumSet.of(
          TableKind.LIFE_DATA,
          TableKind.CHECKS,
          TableKind.SITES,
          TableKind.AIRCRAFT,
          TableKind.AIRCRAFT_TYPES);

  /** A column that only life data have outweighs all others, which are then its labels. */
  private static final int DECISIVE = 1000;

  /** Columns that tables of many kinds carry along, and that so speak for none of them. */
  private static final Set<Field> INCIDENTAL =
      EnumSet.of(
          Field.AIRCRAFT_HOURS,
          Field.AIRCRAFT_CYCLES,
          Field.PARENT_SERIAL,
          Field.TSO,
          Field.CSO,
          Field.SUPERSEDED_BY,
          Field.INTERCHANGEABLE_WITH,
          Field.ENGINES,
          Field.KIND,
          Field.EFFECTIVE,
          Field.APPLIES_TO);

  /** Headers under which cycles and calendar time are as usual as hours. */
  private static final Set<String> OPEN_UNITS = Set.of("interval", "threshold", "lifelimit", "age");

  static String key(String text) {
    // In "Part #" the sign stands for "number".
    return Texts.key(text.replace("#", " no"));
  }

  static Optional<Header> of(Grid.Row row, List<String> texts, ImportOptions options) {
    Map<Field, int[]> ranks = ranks(texts, options);
    Optional<Header> best = Optional.empty();
    int partColumns = 0;
    for (TableKind kind : TableKind.values()) {
      Map<Field, Integer> columns = columns(kind, ranks);
      boolean wide = kind == TableKind.DEMAND_BY_MONTH && columns.containsKey(Field.PART_NUMBER);
      Header header =
          new Header(kind, row, texts, columns, wide ? months(texts, columns) : List.of());
      if (header.isComplete()
          && kind != TableKind.INSTALLATIONS
          && !header.onlyNamesTasks(ranks)
          && (best.isEmpty() || header.score() > best.get().score())) {
        best = Optional.of(header);
      }
      if (kind == TableKind.PARTS && !header.isComplete() && header.hasPartData()) {
        partColumns = columns.size();
      }
    }
    boolean outdone =
        best.isPresent() && MODEST.contains(best.get().kind) && best.get().score() <= partColumns;
    return outdone || best.isEmpty() ? as(TableKind.INSTALLATIONS, row, texts, ranks) : best;
  }

  /** The same row as the header of another kind of table, if it has what that needs. */
  Optional<Header> as(TableKind other, ImportOptions options) {
    return as(other, row, texts, ranks(texts, options));
  }

  private static Optional<Header> as(
      TableKind kind, Grid.Row row, List<String> texts, Map<Field, int[]> ranks) {
    Header header = new Header(kind, row, texts, columns(kind, ranks), List.of());
    return header.isComplete() ? Optional.of(header) : Optional.empty();
  }

  /** How well each header fits each column that any fits; a mapping fits best, at 0. */
  private static Map<Field, int[]> ranks(List<String> texts, ImportOptions options) {
    Map<Field, int[]> ranks = new EnumMap<>(Field.class);
    Field[] fields = Field.values();
    for (int i = 0; i < texts.size(); i++) {
      String key = key(texts.get(i));
      boolean isName = !key.isEmpty() && Character.isLetter(key.charAt(0));
      for (int f = 0; f < fields.length && (isName || !options.headers().isEmpty()); f++) {
        Field field = fields[f];
        String given = options.headers().getOrDefault(field.column(), field.column());
        boolean mapped =
            options.headers().containsKey(field.column())
                && texts.get(i).equalsIgnoreCase(Texts.clean(given));
        int rank = field.rank(key);
        if (!given.isEmpty() && (mapped || rank >= 0)) {
          if (!ranks.containsKey(field)) {
            ranks.put(
                field, IntStream.generate(() -> Integer.MAX_VALUE).limit(texts.size()).toArray());
          }
          ranks.get(field)[i] = mapped ? 0 : rank + 1;
        }
      }
    }
    return ranks;
  }

  /** Mapped headers are given out first, then the columns' own names, then their synonyms. */
  private static Map<Field, Integer> columns(TableKind kind, Map<Field, int[]> ranks) {
    Map<Field, Integer> columns = new EnumMap<>(Field.class);
    BitSet taken = new BitSet();
    for (int worst : new int[] {0, 1, Integer.MAX_VALUE - 1}) {
      for (Field field : kind.fields) {
        if (ranks.containsKey(field)
            && !columns.containsKey(field)
            && admits(kind, field, columns)) {
          int[] rank = ranks.get(field);
          int best = -1;
          for (int i = 0; i < rank.length; i++) {
            best =
                !taken.get(i) && rank[i] <= worst && (best < 0 || rank[i] < rank[best]) ? i : best;
          }
          if (best >= 0) {
            columns.put(field, best);
            taken.set(best);
          }
        }
      }
    }
    if (kind == TableKind.TASKS && !columns.containsKey(Field.AIRCRAFT)) {
      Binding.LAST_DONE.forEach(binding -> columns.remove(binding.field()));
    }
    return columns;
  }

  /** Life data have one column of times and one of failures; a second would be a label. */
  private static boolean admits(TableKind kind, Field field, Map<Field, Integer> columns) {
    if (kind != TableKind.LIFE_DATA) {
      return true;
    }
    List<Field> rivals =
        field == Field.FAILED || field == Field.CENSORED
            ? List.of(Field.FAILED, Field.CENSORED)
            : kind.needs.get(0);
    return !rivals.contains(field) || Collections.disjoint(rivals, columns.keySet());
  }

  private static List<Integer> months(List<String> texts, Map<Field, Integer> columns) {
    List<Integer> months = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      if (!columns.containsValue(i) && DateText.isDate(texts.get(i))) {
        months.add(i);
      }
    }
    return months;
  }

  private boolean isComplete() {
    for (List<Field> anyOf : kind.needs) {
      if (Collections.disjoint(anyOf, columns.keySet())) {
        return false;
      }
    }
    return switch (kind) {
      case DEMAND_BY_MONTH -> !months.isEmpty();
      // Rows by month are utilisation whose hours have an unknown header.
      case AIRCRAFT -> texts.stream().map(Header::key).noneMatch(Field.MONTH.column()::equals);
      // A list of removals may give each unit's time since new too.
      case AGES, INSTALLATIONS ->
          texts.stream().map(Header::key).noneMatch(Header::speaksOfRemoval);
      case UTILISATION -> has(Field.MONTH) || has(Field.AIRCRAFT);
      case LIFE_DATA ->
          isSurelyLifeData()
              || has(Field.FAILED)
              || Unit.ofAge(text(keyField())).isPresent()
              || texts.size() == 1 && !has(Field.LOWER);
      // A parts list may well say when its prices were read.
      case DEMAND ->
          !key(text(Field.MONTH)).equals("date")
              || !has(Field.PARENT) && !has(Field.LEVEL) && !has(Field.UNIT_COST);
      default -> true;
    };
  }

  /** Materials and last-done records may describe their tasks, but give no intervals. */
  private boolean onlyNamesTasks(Map<Field, int[]> ranks) {
    return kind == TableKind.TASKS
        && !has(Field.COMPLY_BY)
        && Collections.disjoint(
            columns.keySet(), EnumSet.range(Field.INTERVAL_HOURS, Field.INTERVAL_DAYS))
        && Collections.disjoint(
            columns.keySet(), EnumSet.range(Field.THRESHOLD_HOURS, Field.THRESHOLD_DAYS))
        && Stream.of(TableKind.MATERIALS, TableKind.LAST_DONE)
            .anyMatch(
                other -> new Header(other, row, texts, columns(other, ranks), months).isComplete());
  }

  private static boolean speaksOfRemoval(String key) {
    return key.contains("remov")
        || key.endsWith("off")
        || Field.SCHEDULED.rank(key) >= 0
        || Field.FINDING.rank(key) >= 0;
  }

  /** The column that every row must fill; in life data, that of the times. */
  Field keyField() {
    return kind.needs.get(0).stream().filter(this::has).findFirst().orElseThrow();
  }

  int keyColumn() {
    return columns.get(keyField());
  }

  private boolean isSurelyLifeData() {
    return kind == TableKind.LIFE_DATA
        && (has(Field.UPPER)
            || has(Field.CENSORED)
            || has(Field.FAILED)
                && !List.of("status", "state", "event", "failure")
                    .contains(key(text(Field.FAILED))));
  }

  /** How much speaks for this reading. */
  int score() {
    int telling =
        (int) columns.keySet().stream().filter(field -> !INCIDENTAL.contains(field)).count();
    return telling + months.size() + (isSurelyLifeData() ? DECISIVE : 0);
  }

  private boolean hasPartData() {
    return !Collections.disjoint(columns.keySet(), EnumSet.range(Field.UNIT_COST, Field.STOCK));
  }

  boolean has(Field field) {
    return columns.containsKey(field);
  }

  String text(Field field) {
    return has(field) ? texts.get(columns.get(field)) : field.column();
  }

  /** The indexes of the columns that have a header but are not known. */
  List<Integer> others() {
    Set<Integer> known = new HashSet<>(months);
    known.addAll(columns.values());
    return IntStream.range(0, texts.size())
        .filter(i -> !known.contains(i) && !texts.get(i).isEmpty())
        .boxed()
        .toList();
  }

  /** What the user should know about how the headers were read. */
  List<Problem> problems(Place place, ImportOptions options) {
    List<Problem> problems = new ArrayList<>();
    List<String> ignored = new ArrayList<>();
    Place here = place.atRow(row.number());
    for (int other : others()) {
      String text = texts.get(other);
      if (columns.keySet().stream().anyMatch(field -> text(field).equalsIgnoreCase(text))) {
        problems.add(Problem.error(here.atColumn(text), "two columns have this header"));
      } else {
        ignored.add('"' + text + '"');
      }
    }
    if (!ignored.isEmpty()
        && kind != TableKind.LIFE_DATA
        && kind != TableKind.SERVICE_DIFFICULTY_REPORTS) {
      String cause =
          "read as the table %s; columns not read: %s; to read one, map it, as in --map name=Header";
      problems.add(Problem.warning(place, cause.formatted(kind.table(), Texts.some(ignored))));
    }
    for (Field field : columns.keySet()) {
      String key = Texts.key(text(field));
      Place column = here.atColumn(text(field));
      boolean guessed = !options.headers().containsKey(field.column());
      if (guessed && field.unit == Unit.DAYS && !key.matches(".*(d|days?)(?<!around)")) {
        problems.add(Problem.warning(column, "the header names no unit; read as days"));
      } else if (guessed && field.unit == Unit.HOURS && OPEN_UNITS.contains(key)) {
        problems.add(withoutUnit(column, field));
      } else if (guessed && field == Field.MTBUR && key.startsWith("mtbf")) {
        String cause = "read as MTBUR; removals without a fault make the true demand higher";
        problems.add(Problem.warning(column, cause));
      }
    }
    return problems;
  }

  /** Six months must not pass for six hours because the unit stands in a column of its own. */
  private Problem withoutUnit(Place column, Field field) {
    if (others().stream()
        .anyMatch(i -> key(texts.get(i)).matches("(interval|threshold)?(units?|uom)"))) {
      String cause =
          "a unit in a column of its own is not read; give each unit its column, or if all are flight hours, --map %s=%s";
      return Problem.error(column, cause.formatted(field.column(), text(field)));
    }
    return Problem.warning(column, "the header names no unit; read as flight hours");
  }

  boolean isPercent(Field field) {
    String text = text(field).toLowerCase(Locale.ROOT);
    return text.contains("%") || text.contains("percent") || text.contains("pct");
  }
}

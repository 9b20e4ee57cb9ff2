package org.sparehawk.exchange.internal;

import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sparehawk.model.Problem;

/** Finds each row's parent in a bill of materials given by parent, by level or by indentation. */
final class Outline {
  /** Parts catalogues indent a name with a dot for each level. */
  private static final Pattern DOTS = Pattern.compile("^(?:[.·•] ?)+(?=\\p{L})");

  private static final Pattern LEVEL = Pattern.compile("[. ]*(\\d{1,9})(?:[.,]0)?");
  private static final Pattern ITEM_NUMBER = Pattern.compile("\\d+(?:\\.\\d+){0,200}\\.?");

  private final InputTable table;
  private final NavigableMap<Integer, String> open = new TreeMap<>();
  private final boolean isNumbered;
  private final Optional<Field> indented;

  Outline(InputTable table, Problems problems) {
    this.table = table;
    isNumbered =
        table.has(Field.LEVEL)
            && table.rows().stream()
                .anyMatch(
                    row -> row.text(table.index(Field.LEVEL)).matches("\\d+\\.0*[1-9][\\d.]*"));
    indented =
        Stream.of(Field.PART_NUMBER, Field.NAME)
            .filter(field ->
                table.has(field)
                    && !table.has(Field.PARENT)
                    && !table.has(Field.LEVEL)
                    && isIndented(field))
            .findFirst();
    indented.ifPresent(field ->
        problems.add(
            Problem.warning(
                table.grid().place().atColumn(table.header().text(field)),
                "the indentation is read as the bill of materials; a column \"parent\" overrides it")));
  }

  private int indent(Grid.Row row, Field field) {
    int index = table.index(field);
    String name = field == Field.NAME ? row.text(index) : "";
    if (name.isEmpty() || Character.isLetterOrDigit(name.charAt(0))) {
      return row.indent(index);
    }
    Matcher dots = DOTS.matcher(name);
    return row.indent(index) + (dots.lookingAt() ? 2 * dots.group().replace(" ", "").length() : 0);
  }

  /**
   * Stray spaces, and text padded to one width, are no structure: that starts at the margin, steps
   * in by at least two places, and steps out only to where it has been.
   */
  private boolean isIndented(Field field) {
    int index = table.index(field);
    NavigableSet<Integer> margins = new TreeSet<>();
    Set<Integer> widths = new HashSet<>();
    boolean steps = false;
    for (Grid.Row row : table.rows()) {
      int indent = indent(row, field);
      if (!row.isBlank(index) && (steps || margins.isEmpty() || indent != margins.first())) {
        if (!margins.isEmpty() && !margins.contains(indent) && indent < margins.last() + 2) {
          return false;
        }
        margins.tailSet(indent, false).clear();
        margins.add(indent);
        steps |= margins.size() > 1;
        widths.add(indent + row.length(index));
      }
    }
    return steps && (widths.size() > 1 || field == Field.NAME);
  }

  String withoutDots(String name) {
    return indented.equals(Optional.of(Field.NAME)) ? DOTS.matcher(name).replaceFirst("") : name;
  }

  Optional<String> parent(RowReader row, String number) {
    if (indented.isPresent()) {
      return enter(row, indented.get(), indent(row.row(), indented.get()), number);
    }
    if (!isNested()) {
      return row.text(Field.PARENT);
    }
    row.require(Field.LEVEL);
    return row.parsed(Field.LEVEL, this::level)
        .flatMap(level -> {
          if (open.lowerKey(level) instanceof Integer above && above != level - 1) {
            row.error(Field.LEVEL, "level " + level + " follows level " + above);
          }
          return enter(row, Field.LEVEL, level, number);
        });
  }

  /** A level is written 3 or ...3, or in a numbered list as 1.4.2. */
  private Integer level(String text) {
    Matcher level = LEVEL.matcher(text);
    if (isNumbered && ITEM_NUMBER.matcher(text).matches()) {
      return text.split("\\.").length;
    } else if (level.matches()) {
      return Integer.valueOf(level.group(1));
    }
    throw new IllegalArgumentException(Texts.quoted(text) + " is not a level");
  }

  private Optional<String> enter(RowReader row, Field field, int depth, String number) {
    open.tailMap(depth, true).clear();
    Optional<String> parent = Optional.ofNullable(open.lastEntry()).map(Map.Entry::getValue);
    if (open.size() == Limits.LEVELS) {
      row.error(field, "the structure is deeper than the limit of " + Limits.LEVELS + " levels");
    }
    open.put(depth, number);
    return parent;
  }

  /** Whether a row's parent is a row above it. */
  boolean isNested() {
    return indented.isPresent() || table.has(Field.LEVEL) && !table.has(Field.PARENT);
  }
}

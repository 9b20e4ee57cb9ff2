package org.sparehawk.ui.internal.lifedata;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The clipboard's text as cells.
 *
 * @param rows by their number on the clipboard, without the empty ones
 * @param notes how the text was understood, where it could be understood otherwise
 */
record PastedCells(SortedMap<Integer, List<String>> rows, List<String> notes) {
  private static final String OUTSIDE_QUOTES = "(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)";
  private static final Pattern GROUPED =
      Pattern.compile("[<>]?[1-9]\\d{0,2}([, ]\\d{3})+(\\.\\d*)?\\+?");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[<>]?(\\d+|[1-9]\\d{0,2}([. ]\\d{3})+),\\d+\\+?");
  private static final Pattern POINTED = Pattern.compile("[<>]?[1-9]\\d{0,2}(\\.\\d{3})+\\+?");
  private static final Pattern DECIMAL_POINT = Pattern.compile("[<>]?[\\d,]*\\.\\d+\\+?");

  private static final Pattern NUMBER = Pattern.compile("[\\d.][\\d., ]*\\d|\\d");

  /** An age with a mark, a unit or the end of its interval, where # stands for a number. */
  private static final Pattern AGE = Pattern.compile("[<>]? ?#( ?([-–]|to) ?#)? ?\\p{L}* ?\\+?");

  static PastedCells of(String text, String unit) {
    List<String> lines = text.replace("\uFEFF", "").lines().toList();
    List<String> filled =
        lines.stream().map(String::strip).filter(line -> !line.isEmpty()).toList();
    Optional<Pattern> separator = separator(text, filled, unit).map(Pattern::compile);
    SortedMap<Integer, List<String>> rows = new TreeMap<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = text.contains("\t") ? lines.get(i) : lines.get(i).strip();
      List<String> cells =
          Stream.of(separator.map(by -> by.split(line)).orElse(new String[] {line}))
              .map(PastedCells::clean)
              .toList();
      if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
        rows.put(i + 1, cells);
      }
    }
    return new PastedCells(rows, List.of()).withPoints();
  }

  private static String clean(String cell) {
    String bare = cell.replaceAll("[\\h\\p{Cc}\\ufffe\\uffff]+", " ").strip();
    return bare.matches("\".*\"") ? bare.substring(1, bare.length() - 1).strip() : bare;
  }

  /** Empty for one column. */
  private static Optional<String> separator(String text, List<String> lines, String unit) {
    if (text.contains("\t") || text.contains(";")) {
      return Optional.of(text.contains("\t") ? "\t" : ";");
    }
    boolean listed = lines.size() == 1 && lines.get(0).matches("[1-9]\\d*([, ][1-9]\\d*){2,}");
    boolean flagged =
        lines.size() > 1 && lines.stream().allMatch(line -> line.matches("\\d+,[01]"));
    // One line that is no age is a slip, and no sign of columns.
    long others =
        lines.stream()
            .filter(line -> line.contains(",") || line.contains(" "))
            .filter(line -> !SheetLine.isAge(line, unit) && !DECIMAL_COMMA.matcher(line).matches())
            .filter(line -> line.chars().anyMatch(Character::isDigit))
            .count();
    if (!listed && !flagged && others <= (lines.size() > 2 ? 1 : 0)) {
      return Optional.empty();
    }
    boolean spaced =
        lines.stream()
            .flatMap(line -> Stream.of(line.split(" +")))
            .filter(word -> word.contains(","))
            .allMatch(
                word -> GROUPED.matcher(word).matches() || DECIMAL_COMMA.matcher(word).matches());
    if (spaced && text.strip().contains(" ")) {
      return Optional.of(" +");
    }
    return Optional.of(
        text.contains(", ") ? ", " : text.contains("\"") ? "," + OUTSIDE_QUOTES : ",");
  }

  private Stream<String> cells() {
    return rows.values().stream().flatMap(List::stream);
  }

  private Optional<String> find(Pattern form, Pattern except) {
    return cells()
        .filter(PastedCells::isLikeAge)
        .flatMap(cell -> NUMBER.matcher(cell).results().map(MatchResult::group))
        .filter(cell -> form.matcher(cell).matches() && !except.matcher(cell).matches())
        .findFirst();
  }

  /** Numbers get a decimal point, if some can only have a decimal comma and none a point. */
  private PastedCells withPoints() {
    Optional<String> comma = find(DECIMAL_COMMA, GROUPED);
    boolean point = find(DECIMAL_POINT, POINTED).isPresent();
    if (comma.isPresent() && !point) {
      SortedMap<Integer, List<String>> pointed = new TreeMap<>(rows);
      pointed.replaceAll((number, cells) -> cells.stream().map(PastedCells::withPoint).toList());
      return new PastedCells(pointed, List.of(readAs(comma.get(), withPoint(comma.get()))));
    }
    Optional<String> grouped =
        find(GROUPED, DECIMAL_POINT).map(cell -> readAs(cell, cell.replaceAll("[, ]", "")));
    Optional<String> decimal =
        find(POINTED, GROUPED)
            .map(cell -> "The point in " + cell + " was read as a decimal point.");
    return new PastedCells(
        rows, point ? List.of() : Stream.concat(grouped.stream(), decimal.stream()).toList());
  }

  private static boolean isLikeAge(String cell) {
    return AGE.matcher(NUMBER.matcher(cell).replaceAll("#")).matches();
  }

  private static String withPoint(String cell) {
    return isLikeAge(cell)
        ? NUMBER.matcher(cell).replaceAll(number -> pointed(number.group()))
        : cell;
  }

  private static String pointed(String number) {
    return DECIMAL_COMMA.matcher(number).matches() || POINTED.matcher(number).matches()
        ? number.replace(".", "").replace(',', '.')
        : number;
  }

  private static String readAs(String cell, String number) {
    return "“" + cell + "” was read as " + number + ".";
  }

  /** A first row in which no cell begins like a number. */
  boolean hasHeader() {
    return rows.size() > 1
        && rows.get(rows.firstKey()).stream().noneMatch(cell -> cell.matches("[-<>.]? ?\\d.*"));
  }

  int width() {
    return rows.values().stream().mapToInt(List::size).max().orElse(0);
  }

  List<String> column(int index) {
    return rows.values().stream().map(cells -> cell(cells, index)).toList();
  }

  static String cell(List<String> cells, int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  /** One row of three or more ages is a column on its side. */
  PastedCells upright(String unit) {
    if (rows.size() != 1
        || width() < 3
        || !cells().allMatch(cell -> SheetLine.isAge(cell, unit) && !cell.matches("[01]"))) {
      return this;
    }
    SortedMap<Integer, List<String>> turned = new TreeMap<>();
    cells().forEach(cell -> turned.put(turned.size() + 1, List.of(cell)));
    return new PastedCells(turned, notes);
  }
}

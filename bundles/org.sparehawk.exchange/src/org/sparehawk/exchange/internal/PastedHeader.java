package org.sparehawk.exchange.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds where the cells of pasted rows go, if the first row is a header. */
final class PastedHeader {
  /**
   * Where the cells under a header go.
   *
   * @param field the column of import that they are read as, if there is one
   * @param rank 0 for one of the column's own names, and more for those of import
   */
  record Match(int index, String header, PastedColumn column, Optional<Field> field, int rank) {
    static Match own(int index, String header, PastedColumn column) {
      return new Match(index, header, column, column.fields().stream().findFirst(), 0);
    }
  }

  private PastedHeader() {}

  /** Empty if the first row is no header. */
  static List<Match> of(List<List<String>> rows, List<PastedColumn> columns) {
    List<String> first = rows.getFirst();
    List<Match> found = new ArrayList<>();
    for (int i = 0; i < first.size(); i++) {
      for (PastedColumn column : columns) {
        found.addAll(matches(i, first.get(i), column));
      }
    }
    found.sort(Comparator.comparingInt(Match::rank));
    List<Match> chosen = new ArrayList<>();
    for (Match match : found) {
      if (!isMonthOfDays(match, rows, found)
          && chosen.stream()
              .noneMatch(one -> one.index == match.index || one.column.equals(match.column))) {
        chosen.add(match);
      }
    }
    chosen.sort(Comparator.comparingInt(Match::index));
    return isHeader(rows, chosen) ? chosen : List.of();
  }

  private static List<Match> matches(int index, String header, PastedColumn column) {
    String key = Header.key(header);
    if (column.names().stream().map(Header::key).anyMatch(key::equals)) {
      return List.of(Match.own(index, header, column));
    }
    return column.fields().stream()
        .filter(field -> field.rank(key) >= 0)
        .map(field -> new Match(index, header, column, Optional.of(field), 1 + field.rank(key)))
        .toList();
  }

  /** "Date" names the day of flying, unless all the dates only mark the start or end of a month. */
  private static boolean isMonthOfDays(Match match, List<List<String>> rows, List<Match> all) {
    return match.field.equals(Optional.of(Field.MONTH))
        && all.stream()
            .anyMatch(one -> one.index == match.index && one.field.equals(Optional.of(Field.DAY)))
        && rows.stream()
            .filter(row -> match.index < row.size())
            .flatMap(row -> DateText.of(row.get(match.index)).stream())
            .anyMatch(date ->
                date.second() != 0
                    && !isEdge(date.second())
                    && !(date.open() && isEdge(date.first())));
  }

  private static boolean isEdge(int day) {
    return day == 1 || day >= 28;
  }

  /** Words such as "Depot" are headers in one table and names in another. */
  private static boolean isHeader(List<List<String>> rows, List<Match> matches) {
    List<String> first = rows.getFirst();
    if (first.stream().anyMatch(cell -> NumberStyle.isNumber(cell) || DateText.isDate(cell))) {
      return false;
    }
    long own = matches.stream().filter(match -> match.rank == 0).count();
    if (own >= 2 || rows.size() < 2) {
      return own >= 2;
    }
    boolean recurs =
        rows.stream()
            .skip(1)
            .anyMatch(row -> matches.stream().anyMatch(match -> row.contains(match.header)));
    return !recurs
        && (own == 1
            || matches.size() >= 2
            || matches.stream()
                .anyMatch(match ->
                    match.column.holdsNumbers()
                        || match.column.holdsDates()
                        || match.field.equals(Optional.of(Field.PART_NUMBER))));
  }
}

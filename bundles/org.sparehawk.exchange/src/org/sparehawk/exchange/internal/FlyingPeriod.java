package org.sparehawk.exchange.internal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import org.sparehawk.model.Problem;

/** Tells whether a utilisation table's column "date" holds days, or dates that stand for months. */
final class FlyingPeriod {
  static final int HOURS_A_DAY = 24;

  /** So many dates of one aircraft, each in another month, are no chance. */
  private static final int MANY_MONTHS = 3;

  private FlyingPeriod() {}

  /**
   * The column that gives each row's day; empty if the rows are months.
   *
   * @param fliesByDay whether the model has a day's row for an aircraft in or just before a month
   */
  static Optional<Field> dayColumn(
      InputTable table, Problems problems, BiPredicate<String, YearMonth> fliesByDay) {
    Field column = table.has(Field.DAY) ? Field.DAY : Field.MONTH;
    if (!Header.key(table.header().text(column)).matches("date(utc)?")) {
      return table.has(Field.DAY) ? Optional.of(column) : Optional.empty();
    }
    Map<String, NavigableSet<LocalDate>> dates = new HashMap<>();
    boolean tooLong = false;
    Problems unheard = new Problems();
    for (Grid.Row cells : table.rows()) {
      RowReader row = new RowReader(table, cells, unheard);
      Optional<LocalDate> day = row.parsed(column, table.dates()::date);
      if (day.isPresent()) {
        dates
            .computeIfAbsent(
                row.text(Field.AIRCRAFT).orElse(FlyingChecks.WHOLE_FLEET), key -> new TreeSet<>())
            .add(day.get());
        tooLong |= row.amount(Field.HOURS_FLOWN) > HOURS_A_DAY;
      }
    }
    boolean sharesMonth =
        dates.values().stream()
            .anyMatch(days -> days.stream().map(YearMonth::from).distinct().count() < days.size());
    if (sharesMonth
        || dates.entrySet().stream()
                .anyMatch(
                    one -> fliesByDay.test(one.getKey(), YearMonth.from(one.getValue().first())))
            && (!tooLong || !table.has(Field.AIRCRAFT))) {
      return Optional.of(column);
    }
    if (tooLong || dates.isEmpty() || column == Field.DAY) {
      return Optional.empty();
    }
    List<LocalDate> all = dates.values().stream().flatMap(Set::stream).toList();
    boolean areMonths =
        all.stream().allMatch(day -> day.getDayOfMonth() == 1)
            || all.stream().allMatch(day -> day.getDayOfMonth() == day.lengthOfMonth())
            || dates.values().stream()
                .anyMatch(days ->
                    days.size() >= MANY_MONTHS
                        || days.size() == 2
                            && days.first().getDayOfMonth() == days.last().getDayOfMonth());
    String cause =
        areMonths
            ? "each row is read as a whole month; if it is one day's flying, call the column day"
            : "each row is read as one day's flying; if it is a whole month's, call the column month";
    problems.add(
        Problem.warning(table.place(table.header().row().number(), table.index(column)), cause));
    return areMonths ? Optional.empty() : Optional.of(column);
  }
}

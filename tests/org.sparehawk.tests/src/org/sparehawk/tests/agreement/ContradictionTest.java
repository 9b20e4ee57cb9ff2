package org.sparehawk.tests.agreement;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.tests.Studies;
import org.sparehawk.tests.agreement.RandomFleet.Log;
import org.sparehawk.tests.agreement.RandomUnits.Fitted;

/** Records that contradict each other are named with their rows, and never give a clean verdict. */
class ContradictionTest {
  private static final LocalDate DAY = RandomFleet.END.plusDays(30);
  private static final String WORDS =
      ".*(run backwards|two places|before its installation|less than it was|names another unit|than there is room|fits no single unit|than the aircraft has).*";

  /** The warnings that speak of a contradiction. */
  static List<String> named(Result result) {
    return result.warnings().stream().filter(warning -> warning.matches(WORDS)).toList();
  }

  @Test
  void aFalseRecordIsNamedAndItsUnitIsNotKnown() {
    Trials.run(
            45,
            (dice, trials) -> {
              Tables tables = RandomFleet.of(dice, Log.MONTHS, Log.TOTALS, Log.GAPS);
              List<Fitted> fitted =
                  new ArrayList<>(RandomUnits.addTo(tables, dice, trials, 0, DAY));
              fitted.removeIf(unit ->
                  !FlyingReplay.inService(
                      tables.first("aircraft", "aircraft", unit.aircraft()), DAY));
              // With limits that nothing reaches, only the contradiction stands in the way of a
              // clean verdict.
              for (Row part : tables.rows("parts")) {
                if (part.columns().stream()
                    .anyMatch(column -> column.matches("life_limit.*|replacement_age.*"))) {
                  part.set("life_limit_hours", 90_000)
                      .set("life_limit_cycles", "")
                      .set("life_limit_months", "")
                      .set("replacement_age_hours", "");
                }
              }
              trials.on(tables, DAY);
              assertTrue(
                  isClean(Studies.run("due", tables.model(), "as-of=" + DAY)),
                  "before the false record");

              Fitted unit = dice.among(fitted);
              String kind =
                  dice.oneOf("two places", "totals backwards", "removed before installed");
              List<String> rows =
                  switch (kind) {
                    case "two places" -> fitElsewhere(tables, unit, fitted, dice);
                    case "totals backwards" -> lowerTotals(tables, unit, dice);
                    default -> exchangeDates(tables, unit, dice);
                  };
              if (rows.isEmpty()) {
                return;
              }
              trials.met(kind);
              trials.on(tables, DAY + " " + kind + " " + unit);
              Result result = Studies.run("due", tables.model(), "as-of=" + DAY);
              assertFalse(isClean(result), result.findings()::toString);
              assertTrue(
                  named(result).stream()
                      .anyMatch(warning -> rows.stream().allMatch(warning::contains)),
                  () -> rows + " are not in " + result.warnings());
              for (Row row : Row.of(result, "due")) {
                assertTrue(
                    !row.is("serial_number", unit.serial()) || row.is("status", "not known"),
                    row::toString);
              }
            })
        .assertMet(5, "two places", "totals backwards", "removed before installed");
  }

  private static boolean isClean(Result result) {
    return result.findings().getFirst().contains("Nothing is overdue");
  }

  /** The last row that places a unit. Listed ages hold after the day's installations. */
  private static Row placing(Tables tables, Fitted unit) {
    return Stream.of("installations", "ages")
        .flatMap(table -> tables.where(table, "serial_number", unit.serial()).stream())
        .reduce((one, other) -> day(other).isBefore(day(one)) ? one : other)
        .orElseThrow();
  }

  private static LocalDate day(Row row) {
    return row.date(row.has("as_of") ? "as_of" : "date");
  }

  private static String place(Tables tables, Row row) {
    String table =
        tables.names().stream()
            .filter(name -> tables.rows(name).contains(row))
            .findFirst()
            .orElseThrow();
    return "(" + table + ".csv, row " + (tables.rows(table).indexOf(row) + 2) + ")";
  }

  /** Installs a unit in the place of another, on any aircraft, without removing it from its own. */
  private static List<String> fitElsewhere(
      Tables tables, Fitted unit, List<Fitted> fitted, Dice dice) {
    List<Fitted> others =
        fitted.stream().filter(other -> other.part().equals(unit.part()) && other != unit).toList();
    if (others.isEmpty()) {
      return List.of();
    }
    Row first = placing(tables, unit);
    Fitted other = dice.among(others);
    LocalDate day = RandomFleet.END.plusDays(dice.between(1, 30));
    String parent = placing(tables, other).text("parent_serial");
    tables
        .add("removals")
        .set("date", day)
        .set("aircraft", other.aircraft())
        .set("part_number", other.part())
        .set("serial_number", other.serial())
        .set("scheduled", "no");
    Row second =
        tables
            .add("installations")
            .set("date", day)
            .set("aircraft", other.aircraft())
            .set("part_number", unit.part())
            .set("serial_number", unit.serial())
            .set("position", other.position())
            .set("parent_serial", parent);
    // On one aircraft this may be a change of position, which leaves the old one empty.
    return other.aircraft().equals(unit.aircraft())
        ? List.of()
        : List.of(place(tables, first), place(tables, second));
  }

  /** Adds a reading that is below the aircraft's last. */
  private static List<String> lowerTotals(Tables tables, Fitted unit, Dice dice) {
    Row last = tables.where("aircraft", "aircraft", unit.aircraft()).getLast();
    Row lower =
        tables
            .add("aircraft")
            .set("aircraft", unit.aircraft())
            .set("aircraft_type", last.text("aircraft_type"))
            .set("as_of", RandomFleet.END.plusDays(dice.between(1, 30)))
            .set("flight_hours", Math.max(0, last.number("flight_hours") - dice.between(5, 500)));
    return List.of(place(tables, last), place(tables, lower));
  }

  /** Replaces a unit by one whose removal is dated before its installation. */
  private static List<String> exchangeDates(Tables tables, Fitted unit, Dice dice) {
    Row old =
        tables
            .add("removals")
            .set("date", RandomFleet.END.plusDays(1))
            .set("aircraft", unit.aircraft())
            .set("part_number", unit.part())
            .set("serial_number", unit.serial())
            .set("scheduled", "no");
    Row removal =
        old.copy()
            .set("serial_number", "NEW")
            .set("date", RandomFleet.END.plusDays(dice.between(2, 10)))
            .set("position", dice.maybe(0.5, unit.position()));
    tables.rows("removals").add(removal);
    Row installation =
        tables
            .add("installations")
            .set("date", RandomFleet.END.plusDays(dice.between(11, 30)))
            .set("aircraft", unit.aircraft())
            .set("part_number", unit.part())
            .set("serial_number", "NEW")
            .set("position", unit.position())
            .set("parent_serial", placing(tables, unit).text("parent_serial"))
            .set("tsn", 100);
    return List.of(place(tables, removal), place(tables, installation));
  }
}

package org.sparehawk.tests.agreement;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.tests.Studies;
import org.sparehawk.tests.agreement.RandomFleet.Log;

/** The form and order of the records change nothing, and losing one never clears a unit. */
class SameRecordsTest {
  private static final List<String> FIGURES =
      List.of("remaining_hours", "remaining_cycles", "remaining_days");

  /** Each item's status, and what it has left to a hundredth. */
  static List<String> dueList(FleetModel model, LocalDate day) throws InputException {
    return Row.of(Studies.run("due", model, "as-of=" + day), "due").stream()
        .map(row ->
            String.join(
                    " ",
                    row.text("aircraft"),
                    row.text("task"),
                    row.text("status"),
                    row.text("due_calendar"))
                + FIGURES.stream()
                    .map(column -> Math.floor(row.number(column) * 100 + 0.4321) / 100)
                    .toList())
        .sorted()
        .toList();
  }

  static void assertSameList(List<String> expected, List<String> found, Object what) {
    assertTrue(
        expected.equals(found),
        () ->
            what
                + ": "
                + found.stream().filter(row -> !expected.contains(row)).toList()
                + " in place of "
                + expected.stream().filter(row -> !found.contains(row)).toList());
  }

  private static void count(List<String> list, Trials trials) {
    Stream.of("overdue", "not known", "later")
        .forEach(status -> trials.met(status, list.toString().contains(status)));
  }

  private static LocalDate anyDay(Dice dice) {
    return RandomFleet.END.plusDays(dice.between(-200, 60));
  }

  @Test
  void daysMonthsAndTotalsGiveTheSameAges() {
    Trials.run(
            12,
            (dice, trials) -> {
              int seed = dice.between(0, 1_000_000);
              LocalDate day = anyDay(dice);
              List<String> byDays = null;
              for (Log log : List.of(Log.DAYS, Log.MONTHS, Log.MONTHS_WITH_TOTALS, Log.TOTALS)) {
                Dice same = new Dice(seed);
                Tables tables = RandomFleet.of(same, log);
                RandomProgramme.addTo(tables, same.fork());
                RandomUnits.addTo(tables, same, trials, 0.05, day);
                trials.on(tables, day);
                List<String> list = dueList(tables.model(), day);
                byDays = byDays == null ? list : byDays;
                assertSameList(byDays, list, log);
              }
              count(byDays, trials);
            })
        .assertMet(5, "overdue", "later", "ages carried from the last place");
  }

  @Test
  void importingInAnyOrderOrTwiceGivesTheSameDueList(@TempDir Path folder) {
    Trials.run(
            15,
            (dice, trials) -> {
              Tables tables = RandomFleet.any(dice);
              LocalDate day = anyDay(dice);
              RandomProgramme.addTo(tables, dice);
              RandomUnits.addTo(tables, dice, trials, dice.oneOf(0.0, 0.2), day);
              trials.on(tables, day);
              List<String> list = dueList(tables.model(), day);
              count(list, trials);

              List<String> twice = new ArrayList<>(tables.names());
              twice.addAll(tables.names());
              assertSameList(list, dueList(tables.model(twice), day), "twice");

              Stream.of(
                      "aircraft",
                      "last_done",
                      "utilisation",
                      "utilisation_by_day",
                      "ages",
                      "installations",
                      "removals",
                      "tasks",
                      "checks")
                  .forEach(table -> dice.shuffle(tables.rows(table)));
              List<String> order = new ArrayList<>(tables.names());
              // By itself, a table is refused if it names a task or an aircraft's type that the
              // model lacks.
              dice.shuffle(order.subList(order.indexOf("tasks") + 1, order.size()));
              for (String table : List.of("aircraft", "checks")) {
                order.remove(table);
                order.add(dice.between(order.indexOf("parts") + 1, order.indexOf("tasks")), table);
              }
              trials.on(tables, day + " " + order);
              assertSameList(list, dueList(tables.model(order), day), order);

              dice.shuffle(order);
              List<Path> files = new ArrayList<>();
              for (String table : order) {
                files.add(Files.writeString(folder.resolve(table + ".csv"), tables.csv(table)));
              }
              FleetModel together = ModelFile.create();
              InputException.throwErrors(
                  TableImport.read(files, ImportOptions.NONE).addTo(together));
              assertSameList(list, dueList(together, day), "together " + order);
            })
        .assertMet(5, "overdue", "not known", "later", "several changes on a day");
  }

  @Test
  void losingARecordNeverClearsAnOverdueUnit() {
    Trials.run(
            30,
            (dice, trials) -> {
              Tables tables = RandomFleet.of(dice, Log.MONTHS, Log.TOTALS, Log.GAPS);
              LocalDate day = anyDay(dice);
              RandomUnits.addTo(tables, dice, trials, 0, day);
              trials.on(tables, day);
              List<Row> overdue =
                  Row.of(Studies.run("due", tables.model(), "as-of=" + day), "due").stream()
                      .filter(row -> row.is("status", "overdue"))
                      .toList();
              for (int i = 0; i < 4 && !overdue.isEmpty(); i++) {
                Row unit = dice.among(overdue);
                Row lost =
                    dice.among(recordsOf(unit.text("serial_number"), tables, new HashSet<>()));
                Tables fewer = tables.copy();
                for (String table : List.of("ages", "installations")) {
                  if (tables.rows(table).contains(lost)) {
                    fewer.rows(table).remove(tables.rows(table).indexOf(lost));
                    trials.met("lost from " + table);
                  }
                }
                trials.on(fewer, day + " without " + lost);
                List<Row> after = Row.of(Studies.run("due", fewer.model(), "as-of=" + day), "due");
                overdue.forEach(before -> trials.met(statusOf(before, after)));
              }
            })
        .assertMet(5, "lost from ages", "lost from installations", "overdue", "not known");
  }

  /** The rows that place a unit, or any assembly that has held it. */
  private static List<Row> recordsOf(String serial, Tables tables, Set<String> seen) {
    List<Row> records = new ArrayList<>();
    if (!serial.isEmpty() && seen.add(serial)) {
      Stream.of("ages", "installations")
          .forEach(table -> records.addAll(tables.where(table, "serial_number", serial)));
      List.copyOf(records)
          .forEach(row -> records.addAll(recordsOf(row.text("parent_serial"), tables, seen)));
    }
    return records;
  }

  /** That of the unit on its aircraft, or else of its part's positions that are not known. */
  private static String statusOf(Row unit, List<Row> due) {
    List<Row> alike =
        due.stream()
            .filter(row ->
                row.is("aircraft", unit.text("aircraft"))
                    && row.is("part_number", unit.text("part_number")))
            .toList();
    Row now =
        alike.stream()
            .filter(row -> row.is("serial_number", unit.text("serial_number")))
            .findFirst()
            .or(() -> alike.stream().filter(row -> row.is("status", "not known")).findFirst())
            .orElse(new Row());
    assertTrue(
        now.text("status").matches("overdue|not known"),
        () -> unit.text("task") + " became " + now);
    return now.text("status");
  }
}

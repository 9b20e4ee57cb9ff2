package org.sparehawk.tests.agreement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.tests.Studies;
import org.sparehawk.tests.agreement.RandomUnits.Fitted;

/** The due list agrees with a day-by-day replay of the records that shares no code with it. */
class DueReplayTest {
  @Test
  void checksAndTasksStandAsReplayed() {
    Trials.run(
            60,
            (dice, trials) -> {
              Tables tables = RandomFleet.any(dice);
              RandomProgramme.addTo(tables, dice);
              LocalDate day =
                  RandomFleet.END.plusDays(
                      dice.chance(0.3) ? -dice.between(1, 300) : dice.between(0, 60));
              trials.on(tables, day);
              Result result = Studies.run("due", tables.model(), "as-of=" + day);
              List<Row> due = Row.of(result, "due");
              for (FlyingReplay flying : FlyingReplay.of(tables).values()) {
                Map<String, Row> shown = new TreeMap<>();
                due.stream()
                    .filter(row -> row.is("aircraft", flying.name()))
                    .forEach(row -> shown.put(row.text("task"), row));
                if (!FlyingReplay.inService(flying.aircraft, day)) {
                  assertEquals(Map.of(), shown, "out of service");
                  trials.met("out of service");
                  continue;
                }
                assertTotals(result, flying, day);
                Map<String, ProgrammeReplay.Item> items =
                    new ProgrammeReplay(tables, flying, day).items();
                assertEquals(items.keySet(), shown.keySet(), flying.name());
                items.forEach(
                    (name, item) -> assertItem(item, shown.get(name), flying, day, trials));
              }
              assertVerdict(result);
            })
        .assertMet(
            5,
            "overdue",
            "in tolerance",
            "not known",
            "due",
            "later",
            "done",
            "by a check",
            "redone since",
            "out of service",
            "applies_to",
            "comply_by",
            "to_month_end",
            "includes",
            "terminated_by",
            "threshold_hours");
  }

  private static void assertTotals(Result result, FlyingReplay flying, LocalDate day) {
    Map.of(
            "flight_hours",
            flying.hours(day),
            "cycles",
            flying.cycles(day),
            "hours_per_year",
            flying.hoursPerYear,
            "cycles_per_year",
            flying.cyclesPerYear)
        .forEach((column, value) ->
            assertEquals(
                value,
                Studies.number(result, "aircraft", flying.name(), column),
                1e-3,
                column + " of " + flying.name()));
  }

  private static void assertItem(
      ProgrammeReplay.Item item, Row shown, FlyingReplay flying, LocalDate day, Trials trials) {
    String what = item + " is shown as " + shown;
    trials.met("redone since", item.redone());
    if (item.redone() && shown.is("status", "not known")) {
      // Only the latest record is kept, so the one that counted on the day may be lost.
      return;
    }
    assertEquals(item.status(), shown.text("status"), what);
    if (item.left() != null && item.left().known()) {
      assertTrue(item.left().isShownBy(shown), what);
    }
    if (item.status().equals("due")) {
      assertTrue(shown.is("due_date", item.left().lastDay(flying, day)), what);
    }
    trials.met(item.status());
    trials.met("by a check", item.byCheck());
    item.row().columns().forEach(trials::met);
  }

  private static void assertVerdict(Result result) {
    boolean clean =
        Row.of(result, "due").stream()
            .noneMatch(row -> row.text("status").matches("overdue|not known"));
    assertTrue(
        clean || !String.join(" ", result.findings()).contains("Nothing is overdue"),
        result.findings()::toString);
  }

  @Test
  void completeRecordsGiveEveryUnitItsTrueAges() {
    Trials.run(40, (dice, trials) -> assertUnits(dice, trials, 0))
        .assertMet(
            5,
            "overdue",
            "due",
            "later",
            "a day in the past",
            "overhauled",
            "ages carried from the last place",
            "travelled within an assembly",
            "swapped in the shop",
            "several changes on a day",
            "fitted and removed on one day",
            "ages listed among installations");
  }

  @Test
  void carelessRecordsGiveTheTrueAgesOrNone() {
    Trials.run(60, (dice, trials) -> assertUnits(dice, trials, 0.2))
        .assertMet(
            5,
            "overdue",
            "not known",
            "due",
            "later",
            "removed by serial",
            "removed by position",
            "removed by neither",
            "flying of the fleet",
            "displaced without a removal",
            "no record of the next unit")
        .assertMet(55, "no contradiction seen");
  }

  /**
   * The list holds all that the replay is sure of, nothing but the truth, and owns up to the rest.
   */
  private static void assertUnits(Dice dice, Trials trials, double careless) throws InputException {
    Tables tables = RandomFleet.any(dice);
    LocalDate day =
        RandomFleet.END.plusDays(dice.chance(0.4) ? -dice.between(1, 400) : dice.between(0, 60));
    List<Fitted> truth = new ArrayList<>(RandomUnits.addTo(tables, dice, trials, careless, day));
    trials.on(tables, day);
    trials.met("a day in the past", day.isBefore(RandomFleet.END));
    trials.met("flying of the fleet", !tables.where("utilisation", "aircraft", "").isEmpty());
    Map<String, FlyingReplay> flying = FlyingReplay.of(tables);
    Predicate<Fitted> parked =
        unit -> !FlyingReplay.inService(flying.get(unit.aircraft()).aircraft, day);
    truth.removeIf(parked);
    List<Fitted> sure = new ArrayList<>(UnitReplay.sure(tables, day, careless == 0));
    sure.removeIf(parked);
    if (careless == 0) {
      assertEquals(truth.size(), sure.size(), "the replay follows complete records");
    }

    Result result = Studies.run("due", tables.model(), "as-of=" + day);
    List<Row> due = Row.of(result, "due");
    // Gaps can make true records look like contradictions, and then less is known.
    List<String> doubts = ContradictionTest.named(result);
    assertTrue(careless > 0 || doubts.isEmpty(), doubts::toString);
    trials.met("no contradiction seen", doubts.isEmpty());
    for (Fitted unit : doubts.isEmpty() ? sure : List.<Fitted>of()) {
      assertTrue(due.stream().anyMatch(unit::isShownBy), () -> "Not shown: " + unit);
    }
    due.sort(Comparator.comparing(row -> !row.has("serial_number")));
    for (Row row : due) {
      trials.met(row.text("status"));
      if (row.is("status", "not known")) {
        assertFalse(careless == 0, () -> "On record: " + row);
        continue;
      }
      Fitted unit =
          truth.stream()
              .filter(each -> each.isShownBy(row) || overdueInPart(each, row))
              .findFirst()
              .orElseThrow(() -> new AssertionError(row + " is not among " + truth));
      truth.remove(unit);
      assertEquals(
          unit.left().status(flying.get(unit.aircraft()), day, new Row()),
          row.text("status"),
          row::toString);
    }
    for (Fitted unit : truth) {
      assertTrue(
          due.stream()
              .anyMatch(row ->
                  row.is("aircraft", unit.aircraft())
                      && row.is("part_number", unit.part())
                      && row.is("status", "not known")),
          () -> "Passed over in silence: " + unit);
    }
    assertVerdict(result);
  }

  /** A unit whose ages are known only in part is overdue if even that part is too much. */
  private static boolean overdueInPart(Fitted unit, Row row) {
    return row.is("status", "overdue")
        && row.is("serial_number", unit.serial())
        && row.is("aircraft", unit.aircraft())
        && row.is("part_number", unit.part())
        && row.text("note").matches(".*(not known|contradict).*")
        && !(row.number("remaining_hours") < unit.left().hours() - 1e-3)
        && !(row.number("remaining_cycles") < unit.left().cycles() - 1e-3);
  }
}

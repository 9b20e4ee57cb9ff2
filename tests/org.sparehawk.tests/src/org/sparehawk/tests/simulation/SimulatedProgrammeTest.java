package org.sparehawk.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.warnings;
import static org.sparehawk.tests.simulation.Simulations.always;
import static org.sparehawk.tests.simulation.Simulations.assertAvailability;
import static org.sparehawk.tests.simulation.Simulations.assertOutput;
import static org.sparehawk.tests.simulation.Simulations.simulate;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;

/** Flying programmes, checks and tasks, in cases that can be counted by hand. */
class SimulatedProgrammeTest {
  private static final String STURDY = "part_number,mtbur,repair_days,lead_time_days\nU,1e15,0,0\n";
  private static final String ONCE = "ages=new --replications=1 --";

  private static double output(Result result, String name) {
    return number(result, "outputs", "", name);
  }

  @Test
  void aLongerCheckTakesThePlaceOfEverySecondShortOne() throws InputException {
    FleetModel model =
        model(STURDY, "check,interval_hours,duration_days,cost\nA,240,2,10\nB,480,6,100\n");
    Result result = always(model, ONCE + "days=281");
    assertEquals(201.0 / 281, output(result, "availability"), 1e-9);
    assertEquals(20, output(result, "checks"));
    assertEquals(20 * 10 + 10 * 100, output(result, "cost"));
    Result varied =
        always(model, ONCE + "days=240 --inspection-interval=120 --inspection-days=0.5");
    assertEquals(10.0 / 12, output(varied, "availability"), 1e-9);
  }

  @Test
  void calendarLimitsThatNeverBindDoNotStopChecksFromNesting() throws InputException {
    FleetModel model =
        model(
            STURDY,
            "check,interval_hours,interval_months,duration_days\nA,240,,2\nB,480,12,6\nC,960,24,6\n");
    Result result = always(model, ONCE + "days=281");
    assertEquals(201.0 / 281, output(result, "availability"), 1e-9);
    assertEquals(20, output(result, "checks"));
  }

  @Test
  void aCheckStartsTheIntervalOfOneThatItIncludesAgain() throws InputException {
    String checks =
        "check,interval_hours,duration_days,cost,includes\nA,240,1,10,\nC,600,3,100,%s\n";
    // A round is 25 days of flying, with A after 10 and 20 of them, and C with A at the end.
    Result result = always(model(STURDY, checks.formatted("A")), ONCE + "days=301");
    assertEquals(251.0 / 301, output(result, "availability"), 1e-9);
    assertEquals(10 * (3 * 10 + 100), output(result, "cost"));
    // By themselves, they meet only after 50 days of flying: 4 visits of 1 day and 2 of 3.
    assertEquals(
        5 * (5 * 10 + 2 * 100),
        output(always(model(STURDY, checks.formatted("")), ONCE + "days=301"), "cost"));
  }

  @Test
  void aLongerIntervalDoesNotCarryACalendarCheckPastItsLimit() throws InputException {
    FleetModel model =
        model(
            STURDY,
            "check,interval_hours,interval_days,duration_days,cost\nA,240,,0,0\nC,,30,0,1\n");
    assertEquals(10, output(always(model, ONCE + "days=301 --inspection-interval=480"), "cost"));
  }

  @Test
  void aPartInParallelWithItselfIsARedundantPair() throws InputException {
    FleetModel model =
        model("part_number,quantity,arrangement,mtbur,repair_days\nU,2,parallel,240,10\n");
    // Each is away for as long as it lasts, independently of the other.
    assertAvailability(1 - 0.5 * 0.5, always(model, "days=20000"), 0.01);
  }

  @Test
  void oneCrewLimitsTheWholeFleet() throws InputException {
    FleetModel model = model(STURDY, "check,interval_hours,duration_days\nA,240,5\n");
    Result result = always(model, ONCE + "fleet=6 --days=300 --warm-up=100 --crews=1");
    assertEquals(2.0 / 6, output(result, "availability"), 1e-9);
    assertEquals(
        List.of("inspection", "waiting for an inspection crew"),
        column(result, "downtime", "cause"));
    assertEquals(1.0 / 6, number(result, "downtime", "", "share"), 1e-9);
  }

  @Test
  void calendarAndCycleIntervals() throws InputException {
    FleetModel byDays = model(STURDY, "check,interval_days,duration_days\nA,27,3\n");
    assertEquals(
        0.9,
        output(always(byDays, ONCE + "days=300 --flight-hours-per-day=1"), "availability"),
        1e-9);
    FleetModel byCycles = model(STURDY, "check,interval_cycles,duration_days\nA,108,1\n");
    Result result = always(byCycles, ONCE + "days=100 --sortie-hours=2");
    assertEquals(0.9, output(result, "availability"), 1e-9);
    assertEquals(1200, output(result, "sorties_planned"), 1e-6);
    assertEquals(1080, output(result, "sorties_flown"), 1e-6);
    assertContains(warnings(always(byCycles, ONCE + "days=100")), "cycles of A is left out");
  }

  @Test
  void aFleetOfMixedAgesDoesNotGoInAllAtOnce() throws InputException {
    FleetModel model = model(STURDY, "check,interval_hours,duration_days\nA,2376,1\n");
    assertAvailability(0.99, always(model, "fleet=100 --days=10"), 0.002);
  }

  @Test
  void aTaskChangesItsPartAtTheLastCheckBeforeItIsDue() throws InputException {
    FleetModel model =
        model(
            STURDY,
            "check,interval_hours,duration_days\nA,240,0\n",
            "task,part_number,check,action,interval_hours\nT1,U,A,discard,800\n");
    Result result = always(model, ONCE + "days=301");
    assertEquals(10, number(result, "parts", "", "planned_changes"));
    assertEquals(10, output(result, "parts_delivered"));
  }

  @Test
  void aTaskOfNoCheckTakesItsLabour() throws InputException {
    FleetModel model = model(STURDY, "task,interval_hours,labour_hours\nT1,90,4\nT2,90,6\n");
    assertEquals(0.9, output(always(model, ONCE + "days=100"), "availability"), 1e-9);
  }

  @Test
  void wavesKeepToTheWorkingWeek() throws InputException {
    String waves = ONCE + "fleet=2 --days=14 --waves=0,3 --sortie-hours=1.5 --step=1";
    Result result = simulate(model(STURDY), waves);
    assertEquals(40, output(result, "sorties_flown"));
    assertEquals(60, output(result, "flight_hours"), 1e-9);
    assertEquals(Collections.nCopies(14, 1.0), column(result, "series", "serviceability"));
    assertEquals(0.5, output(simulate(model(STURDY), waves + " --daily-sorties=1"), "completion"));
    assertEquals(56, output(simulate(model(STURDY), waves + " --working-days=7"), "sorties_flown"));
  }

  /** Up on Monday and Tuesday, and in the hangar from then until the close of the next Monday. */
  @Test
  void checksCountWorkingDays() throws InputException {
    FleetModel model = model(STURDY, "check,interval_hours,duration_days\nA,2,4\n");
    Result result = simulate(model, ONCE + "fleet=1 --days=9 --waves=0 --sortie-hours=1 --step=1");
    assertEquals(
        List.of(1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0),
        column(result, "series", "availability"));
  }

  @Test
  void aUnitFailsAtMostOnceASortie() throws InputException {
    FleetModel model = model("part_number,mtbur,repaired_in_place\nU,1e-9,yes\n");
    Result result = simulate(model, ONCE + "fleet=1 --days=7 --waves=0,2 --sortie-hours=1");
    assertEquals(10, number(result, "parts", "", "failures"));
  }

  @Test
  void aGoPartDoesNotGround() throws InputException {
    FleetModel model = model("part_number,mtbur,repair_days,essentiality\nLAMP,24,5,go\n");
    Result result = always(model, "days=2000");
    assertEquals(1, output(result, "availability"), 1e-12);
    assertOutput(5.0 / 6, result, "backorders", 0.01);
  }

  @Test
  void theFittingDelayFollowsEachChange() throws InputException {
    FleetModel model = model("part_number,mtbur,repair_days,stock\nU,90,0,5\n");
    Result result = always(model, "days=3000 --fitting-delay=10");
    assertAvailability(0.9, result, 0.003);
    assertEquals(List.of("logistic delay"), column(result, "downtime", "cause"));
  }
}

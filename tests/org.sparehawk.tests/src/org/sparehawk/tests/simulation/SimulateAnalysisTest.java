package org.sparehawk.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.cell;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.warnings;
import static org.sparehawk.tests.simulation.Simulations.POOL;
import static org.sparehawk.tests.simulation.Simulations.always;
import static org.sparehawk.tests.simulation.Simulations.refusal;
import static org.sparehawk.tests.simulation.Simulations.simulate;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.Table;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;

/** Experiments, refusals and limits. */
class SimulateAnalysisTest {
  private static final String SMALL =
      "fleet=24 --flight-hours-per-day=24 --days=200 --replications=12 --";

  private static List<Object> rows(Result result) {
    return result.tables().stream().<Object>map(Table::rows).toList();
  }

  @Test
  void aSeedGivesTheSameResultOnAnyNumberOfThreads() throws InputException {
    String study = SMALL + "grid=spares=3,4 --half-width=0.3% --seed=7 --threads=";
    Result one = simulate(model(POOL), study + 1);
    assertEquals(rows(one), rows(simulate(model(POOL), study + 2)));
    assertEquals(rows(one), rows(simulate(model(POOL), study + 5)));
    assertNotEquals(rows(one), rows(simulate(model(POOL), study + "1 --seed=8")));
  }

  @Test
  void aReplicationCanBeRerunAloneWithItsLog() throws InputException {
    Result all = simulate(model(POOL), SMALL + "seed=3");
    Result ninth = simulate(model(POOL), SMALL + "seed=3 --rerun=9");
    assertEquals(
        all.table("replications").orElseThrow().rows().get(8),
        ninth.table("replications").orElseThrow().rows().get(0));
    assertNull(cell(ninth, "summary", "", "half_width"));
    assertTrue(
        column(ninth, "events", "event")
            .containsAll(List.of("failure", "backorder", "down", "shop started", "arrived", "up")));
    assertEquals(
        101L, cell(simulate(model(POOL), SMALL + "rerun=1 --log-from=100"), "events", "", "day"));
  }

  @Test
  void intervalsHoldTheTruthNineteenTimesInTwenty() throws InputException {
    FleetModel model = model(POOL);
    int held = 0;
    for (int seed = 0; seed < 200; seed++) {
      Result result = simulate(model, SMALL + "days=100 --step=100 --threads=1 --seed=" + seed);
      double error = number(result, "summary", "", "availability") - 0.954096;
      held += Math.abs(error) <= number(result, "summary", "", "half_width") ? 1 : 0;
    }
    assertEquals(190, held, 9);
  }

  @Test
  void runsUntilTheHalfWidthIsReached() throws InputException {
    Result result = simulate(model(POOL), SMALL + "half-width=0.2%");
    assertEquals(0.0018, number(result, "summary", "", "half_width"), 0.0002);
    assertTrue(number(result, "summary", "", "replications") > 12);
    assertContains(warnings(simulate(model(POOL), SMALL + "half-width=1e-9")), "out of reach");
  }

  @Test
  void scenariosArePairedWithTheBaseline() throws InputException {
    Result result =
        simulate(
            model(POOL),
            SMALL + "scenarios=More: spares=+2; Same: spares=U:4, repair-crews=9\r\nspares=1");
    assertEquals(
        List.of("baseline", "More", "Same", "spares=1"), column(result, "summary", "scenario"));
    assertEquals(
        List.of("higher", "within noise", "lower"), column(result, "comparison", "verdict"));
    assertEquals(0, number(result, "comparison", "Same", "half_width"));
    assertContains(
        String.join(" ", result.findings()),
        "within noise for \"Same\"",
        "highest availability is that of \"More\"");
  }

  @Test
  void commonRandomNumbersNarrowADifference() throws InputException {
    Result result = simulate(model(POOL), SMALL + "replications=50 --scenarios=repair-days=4.3");
    assertTrue(
        number(result, "comparison", "", "half_width")
            < 0.5 * number(result, "summary", "", "half_width"));
  }

  @Test
  void aGridRunsEveryCombination() throws InputException {
    Result result =
        simulate(
            model(POOL),
            "days=50 --replications=3 --flight-hours-per-day=9 --grid=fleet=2,3; spares=0..1");
    assertEquals(
        List.of("fleet=2, spares=0", "fleet=2, spares=1", "fleet=3, spares=0", "fleet=3, spares=1"),
        column(result, "summary", "scenario"));
    assertContains(
        warnings(simulate(model(POOL), SMALL + "grid=working-days=5,6")),
        "Varying --working-days has no effect");
  }

  @Test
  void aLargeGridIsPrintedAsARanking() throws InputException {
    Result result = simulate(model(POOL), SMALL + "days=50 --grid=spares=0..4; repair-days=2,4,8");
    assertEquals(15, column(result, "summary", "availability").size());
    assertEquals(
        List.of("4", "2"), result.table("ranking").orElseThrow().rows().get(0).subList(0, 2));
  }

  /** Every check scraps both, and they come back together. */
  @Test
  void aWaitForSeveralPartsIsSharedAmongThem() throws InputException {
    FleetModel model = model("part_number,quantity,mtbur,lead_time_days\nA,1,1e15,9\nB,2,1e15,9\n");
    Result result =
        always(
            model,
            "days=200 --ages=new --inspection-interval=240 --inspection-days=1 --condemn-share=1");
    assertEquals(0.15, (double) column(result, "parts", "downtime").get(0), 1e-9);
    assertEquals(0.30, (double) column(result, "parts", "downtime").get(1), 1e-9);
  }

  @Test
  void theBandHoldsTheMean() throws InputException {
    Result result = simulate(model(POOL), SMALL + "step=20 --replications=40");
    assertEquals(10, column(result, "series", "day").size());
    double mean =
        column(result, "series", "availability").stream()
            .mapToDouble(a -> (double) a)
            .average()
            .orElseThrow();
    assertEquals(number(result, "summary", "", "availability"), mean, 1e-12);
    assertTrue(
        number(result, "series", "", "low") < mean && mean < number(result, "series", "", "high"));
  }

  @Test
  void aFleetThatRunsDownIsNotCalledSettled() throws InputException {
    FleetModel model = model("part_number,mtbur,stock\nU,2000,40\n");
    assertContains(
        warnings(simulate(model, SMALL + "delivery-days=100")), "has not settled", "lower");
    assertContains(warnings(simulate(model(POOL), SMALL + "spares=50")), "Downtime is so rare");
  }

  @Test
  void whatCannotBeSimulatedIsRefusedWithItsCause() throws InputException {
    assertContains(refusal(model(POOL), "fleet=2"), "no flying programme");
    assertContains(refusal(model(POOL), SMALL + "flight-hours-per-day=0"), "no flying");
    assertContains(refusal(model(POOL), "flight-hours-per-day=2"), "--fleet");
    assertContains(refusal(model(POOL), SMALL + "crews=0"), "no inspection crews");
    assertContains(
        refusal(model(POOL, "site,aircraft,crews\nHome,3,0\n"), SMALL + "seed=1"),
        "row 2",
        "no inspection crews at Home");
    assertContains(
        refusal(model(POOL), SMALL + "scenarios=Shut: repair-capacity=0"),
        "scenario \"Shut\"",
        "could never be repaired");
    assertContains(refusal(model(POOL + "V,,3,0\n"), SMALL + "seed=1"), "row 3", "V has no life");
    assertContains(
        refusal(model(POOL + "V,100,,0\n"), SMALL + "seed=1"), "V is never repaired or replaced");
    assertContains(
        refusal(
            model(POOL), SMALL + "inspection-interval=9 --inspection-days=1 --condemn-share=0.1"),
        "no way to get new ones");
    assertContains(
        refusal(model(POOL), "fleet=2 --waves=0,1 --sortie-hours=2"),
        "wave 1 do not end before the next wave");
    assertContains(refusal(model(POOL), SMALL + "spares=W:3"), "\"w\" is not a part");
    assertContains(
        warnings(simulate(model(POOL + "V,,3,0\n"), SMALL + "ignore-missing-lives=yes")),
        "No life is given for V");
  }

  @Test
  void sizesHaveLimits() throws InputException {
    assertContains(
        refusal(model(POOL), SMALL + "replications=200000 --grid=spares=1,2"), "limit of 200,000");
    assertContains(refusal(model(POOL), SMALL + "days=5000 --step=1"), "4,000 points");
    assertContains(
        refusal(model("part_number,quantity,mtbur,repair_days\nU,1000000,9,1\n"), SMALL + "seed=1"),
        "2,000,000 units");
    for (String bad :
        List.of(
            "grid=spares=0..9999",
            "grid=seed=1,2",
            "grid=crews",
            "scenarios=A: crews=x",
            "scenarios=A: crews=1; A: crews=2",
            "spares=U")) {
      assertThrows(IllegalArgumentException.class, () -> simulate(model(POOL), bad), bad);
    }
  }

  @Test
  void aRunawayStopsAtTheEventLimit() throws InputException {
    FleetModel model = model("part_number,mtbur,repaired_in_place,life_factor\nU,10,yes,0.5\n");
    assertContains(
        refusal(model, SMALL + "event-limit=20000"),
        "replication 1",
        "limit of 20,000 events",
        "--repair-limit");
  }

  @Test
  void aLongRunCanBeCancelled() throws InputException {
    Analysis analysis = Analyses.installed().find("simulate").orElseThrow();
    Settings settings =
        Settings.defaults(analysis)
            .with("fleet", "24")
            .with("flight-hours-per-day", "24")
            .with("days", "1e7");
    FleetModel model = model(POOL);
    assertThrows(
        CancellationException.class,
        () ->
            analysis.run(
                model,
                settings,
                done -> {
                  if (done > 0) {
                    throw new CancellationException();
                  }
                }));
  }

  @Test
  void aPlainPartsTableJoinsNoReportUnasked() throws InputException {
    Analysis analysis = Analyses.installed().find("simulate").orElseThrow();
    Settings given = Settings.defaults(analysis).with("fleet", "24");
    assertTrue(analysis.defaultStudy(model(POOL), given.with("hours-per-year", "300")).isEmpty());
    assertTrue(
        analysis.defaultStudy(model(POOL), given.with("flight-hours-per-day", "3")).isPresent());
  }

  /** Any mix of features keeps the books: every moment is up, or down for one cause. */
  @Test
  void randomPlansKeepTheirBooks() throws InputException {
    FleetModel model =
        model(
            """
            part_number,parent,quantity,arrangement,switch_reliability,mean_life,repair_days,lead_time_days,scrap_share,restore_time,life_limit_hours,replacement_share
            PUMPS,,2,cold-standby,0.8,,,,,,,
            SET,PUMPS,2,parallel,,,,,,,,
            PUMP,SET,2,,,40,9,20,0.1,3,300,
            BOX,,2,,,150,5,9,,6,,
            CARD,BOX,3,,,,7,,,,,0.7
            """,
            "site,parent,aircraft,ship_days,local_repair_share\nDepot,,2,,\nBase,Depot,5,2,0.4\n",
            "check,interval_hours,interval_days,duration_days,condemn_share\nA,60,,1,0.02\nB,,45,2,0\n");
    List<String> extras =
        List.of(
            "cannibalise=yes",
            "younger-donors=yes",
            "crews=1",
            "repair-crews=1",
            "repair-capacity=3",
            "spares=1",
            "fitting-delay=5",
            "replacement-age=35",
            "random-delivery-days=9",
            "ages=new",
            "restore-hours=0");
    List<String> flying =
        List.of(
            "flight-hours-per-day=4",
            "flight-hours-per-day=4 --demand-while-grounded=yes",
            "waves=0,3 --catch-up-waves=6 --sortie-hours=2");
    Random random = new Random(1);
    for (int trial = 0; trial < 90; trial++) {
      String plan =
          Stream.concat(
                  Stream.of(flying.get(trial % 3)),
                  extras.stream().filter(any -> random.nextBoolean()))
              .collect(Collectors.joining(" --"));
      Result result =
          simulate(model, plan + " --days=300 --replications=2 --threads=1 --seed=" + trial);
      double down =
          column(result, "downtime", "share").stream().mapToDouble(share -> (double) share).sum();
      assertEquals(1, number(result, "summary", "", "availability") + down, 1e-9, plan);
      assertTrue(number(result, "outputs", "", "completion") <= 1, plan);
    }
  }
}

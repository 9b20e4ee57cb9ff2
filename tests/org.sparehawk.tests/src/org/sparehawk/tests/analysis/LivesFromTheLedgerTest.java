package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sparehawk.tests.Fixtures.assertClose;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;
import static org.sparehawk.tests.Studies.warnings;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;

/** Lives that follow from the ledger and from the balance of hours. All data are made up. */
class LivesFromTheLedgerTest {
  private static final LocalDate START = LocalDate.of(2025, 1, 1);
  private static final String PAIR = "part_number,quantity\nP,2\n";
  private static final String ONE = "part_number,quantity\nP,1\n";
  private static final String FITTED =
      "date,aircraft,part_number,serial_number,position,parent_serial,tsn\n";
  private static final String REMOVED =
      "date,aircraft,part_number,serial_number,position,hours,scheduled,outcome\n";

  private static final String NINE =
      """
      2025-04-01,A2,905
      2025-05-31,A3,1505
      2025-07-30,A1,2105
      2025-08-29,A1,300
      2025-10-18,A2,2000
      2025-10-28,A3,1500
      2025-11-07,A2,200
      2025-11-27,A1,900
      2025-12-17,A3,500
      """;

  /** Ten hours a day for aircraft A1, A2 and so on, in the months up to the end of 2025. */
  private static String flying(int aircraft, int months) {
    StringBuilder rows = new StringBuilder("month,aircraft,flight_hours\n");
    for (int tail = 1; tail <= aircraft; tail++) {
      for (int i = 0; i < months; i++) {
        YearMonth month = YearMonth.of(2025, 12).minusMonths(i);
        rows.append(month + ",A" + tail + "," + 10 * month.lengthOfMonth() + "\n");
      }
    }
    return rows.toString();
  }

  private static String totals(int aircraft, int hours) {
    return IntStream.rangeClosed(1, aircraft)
        .mapToObj(tail -> "A" + tail + "," + hours + ",2025-12-31\n")
        .collect(Collectors.joining("", "aircraft,flight_hours,as_of\n", ""));
  }

  private static Result fit(String... tables) throws Exception {
    return run("fit", model(tables), "dist=exponential");
  }

  /** Each as "entry-hours", with an F if it failed. */
  private static Set<String> lives(Result result, String part) {
    Set<String> lives = new TreeSet<>();
    for (List<Object> row : result.table("lives").orElseThrow().rows()) {
      if (row.getFirst().equals(part)) {
        lives.add(
            Math.round((Double) row.get(5))
                + "-"
                + Math.round((Double) row.get(3))
                + ((Boolean) row.get(4) ? "F" : ""));
      }
    }
    return lives;
  }

  /** The Weibull values are those of R's survreg for the same removals with their positions. */
  @Test
  void removalsWithoutPositionsAreChainedByTheirHours() throws Exception {
    FleetModel model =
        model(
            PAIR,
            totals(3, 3650),
            flying(3, 12),
            "date,aircraft,hours,part_number\n" + NINE.replace("\n", ",P\n"));
    Result result = run("fit", model, "dist=weibull");
    assertEquals(1.07, number(result, "fits", "P", "shape"), 0.005);
    assertEquals(2412, number(result, "fits", "P", "scale"), 0.5);
    assertClose(21_900, number(result, "units", "P", "position_hours"), 1e-12);
    assertClose(1, number(result, "units", "P", "balance"), 1e-12);
    assertClose(
        21_900 / 9.0,
        number(run("fit", model, "dist=exponential"), "fits", "P", "mean_life"),
        1e-9);
  }

  @Test
  void anEarlierDayLeavesLaterRemovalsAndFlyingOut() throws Exception {
    FleetModel model =
        model(
            PAIR,
            totals(3, 3650),
            flying(3, 12),
            "date,aircraft,hours,part_number\n" + NINE.replace("\n", ",P\n"));
    Result result = run("fit", model, "dist=exponential", "as-of=2025-10-31");
    assertClose(6 * 3040 / 6.0, number(result, "fits", "P", "mean_life"), 1e-9);
    assertContains(warnings(result), "3 removals after the day");
  }

  @ParameterizedTest
  @CsvSource({"1", "''"})
  void aircraftTotalsAreRefusedAsUnitHours(String position) throws Exception {
    StringBuilder rows =
        new StringBuilder("date,aircraft,part_number,position,Flight Hours,scheduled\n");
    for (String row : NINE.split("\n")) {
      int total = 19_995 + 10 * LocalDate.parse(row.substring(0, 10)).getDayOfYear();
      rows.append(row.substring(0, 13) + ",P," + position + "," + total + ",no\n");
    }
    FleetModel model = model(PAIR, totals(3, 23_650), flying(3, 12), rows.toString());
    assertContains(
        assertThrows(InputException.class, () -> run("fit", model)).getMessage(),
        "cannot be true",
        "row ");
    assertContains(
        assertThrows(
                InputException.class,
                () -> run("replace", model, "failure-cost=5", "planned-cost=1"))
            .getMessage(),
        "cannot be true");
  }

  @Test
  void aUnitKeepsItsAgeOnTheShelfAndOnTheNextAircraft() throws Exception {
    Result result =
        fit(
            ONE,
            totals(2, 9000),
            flying(2, 12),
            FITTED
                + "2024-12-31,A1,P,X,1,,400\n2024-12-31,A2,P,Y,1,,0\n2025-01-10,A1,P,Z,1,,0\n2025-01-30,A2,P,X,1,,\n2025-02-19,A2,P,Y,1,,\n",
            REMOVED
                + "2025-01-10,A1,P,X,1,,no,no-fault-found\n2025-01-30,A2,P,Y,1,,no,confirmed\n2025-02-19,A2,P,X,1,,no,confirmed\n");
    assertEquals(Set.of("400-700F", "0-300F", "0-3550", "0-3150"), lives(result, "P"));
    assertClose(1, number(result, "units", "P", "balance"), 1e-9);
  }

  @Test
  void unitsLeaveWithTheirEngineAndMayFailInTheShop() throws Exception {
    Result result =
        fit(
            "part_number,parent,quantity\nE,,1\nP,E,2\n",
            totals(1, 9000),
            flying(1, 12),
            FITTED
                + "2024-12-31,A1,E,E1,1,,0\n2024-12-31,,P,X,a,E1,100\n2024-12-31,,P,Y,b,E1,200\n2025-01-30,A1,E,E2,1,,0\n2025-01-30,,P,V,a,E2,0\n2025-01-30,,P,W,b,E2,50\n",
            REMOVED + "2025-01-30,A1,E,E1,1,,no,confirmed\n2025-02-15,,P,X,,,no,confirmed\n");
    assertEquals(Set.of("100-400F", "200-500", "0-3350", "50-3400"), lives(result, "P"));
  }

  @Test
  void removalsWithoutHoursAreChainedAtTheirPosition() throws Exception {
    String removals = REMOVED + "2025-01-10,A1,P,,L,,no,\n2025-01-30,A1,P,,L,,no,\n";
    assertEquals(
        Set.of("0-100F", "0-200F", "0-3350", "0-3650"),
        lives(fit(PAIR, totals(1, 3650), flying(1, 12), removals), "P"));
    Result older = fit(PAIR, totals(1, 9000), flying(1, 12), removals);
    assertEquals(Set.of("0-200F", "0-3350"), lives(older, "P"));
    assertClose(3750, number(older, "units", "P", "hours_left_out"), 1e-9);
    assertContains(warnings(older), "1 removal without the unit's hours");
  }

  @Test
  void aColdSpareRunsUpNoHours() throws Exception {
    Result result =
        fit(
            "part_number,quantity,arrangement\nP,2,cold-standby\n",
            totals(1, 3650),
            flying(1, 12),
            REMOVED + "2025-01-10,A1,P,,L,,no,\n2025-01-30,A1,P,,R,,no,\n");
    assertEquals(Set.of("0-100F", "0-200F", "0-3350"), lives(result, "P"));
  }

  @Test
  void aFamilyHasOneLifeWhichItsLeadAdopts() throws Exception {
    FleetModel model =
        model(
            "part_number,quantity,superseded_by\nOLD,1,NEW\nNEW,1,\n",
            totals(1, 3650),
            flying(1, 12),
            REMOVED + "2025-01-10,A1,OLD,,,95,no,\n2025-01-30,A1,NEW,,,200,no,\n");
    Result result = run("fit", model, "dist=exponential", "part=OLD");
    assertEquals(List.of("NEW"), column(result, "units", "part_number"));
    result.proposal().orElseThrow().change().accept(model);
    Part lead =
        model.getParts().stream().filter(part -> part.getLife() != null).findAny().orElseThrow();
    assertEquals("NEW", lead.getPartNumber());
    assertClose(3650, lead.getLife().getMean(), 1e-9);
  }

  @Test
  void aDisputedUnitIsLeftOutAndNamed() throws Exception {
    Result result =
        fit(
            ONE,
            totals(3, 3650),
            flying(3, 12),
            FITTED + "2025-01-01,A1,P,X,1,,0\n",
            REMOVED + "2025-01-10,A2,P,X,1,95,no,\n2025-01-30,A3,P,Y,1,295,no,\n");
    assertEquals(Set.of("0-295F", "0-3355", "0-3555"), lives(result, "P"));
    assertContains(warnings(result), "2 units whose records contradict", "P on 2025-01-10");
  }

  @Test
  void theFleetsFlyingIsSharedAmongAircraftThenInService() throws Exception {
    Result result =
        fit(
            ONE,
            "aircraft,in_service\nA1,2025-01-01\nA2,2025-02-01\n",
            "month,flight_hours\n2025-01,310\n2025-02,560\n",
            REMOVED + "2025-01-10,A1,P,,,95,no,\n");
    assertEquals(Set.of("0-95F", "0-495", "0-280"), lives(result, "P"));
  }

  @Test
  void dailyRowsGiveTheHoursOfTheirDays() throws Exception {
    Result result =
        fit(
            ONE,
            totals(1, 60).replace("2025-12-31", "2025-01-31"),
            "date,aircraft,flight_hours\n2025-01-01,A1,20\n2025-01-02,A1,20\n2025-01-31,A1,20\n",
            REMOVED + "2025-01-10,A1,P,,,,no,\n");
    assertEquals(Set.of("0-40F", "0-20"), lives(result, "P"));
  }

  /**
   * 150 aircraft with four positions that no record names. One unit in five is pulled early without
   * a fault, and is the next to be fitted anywhere.
   */
  @ParameterizedTest
  @CsvSource({
    "1, 0, hours",
    "1, 0, hours serials",
    "1, 0, serials installations",
    "1, 0, hours serials installations",
    "1, 900, hours",
    "1, 900, serials installations",
    "3, 0, hours",
    "3, 0, hours serials",
    "3, 0, serials installations",
    "3, 0, hours serials installations",
    "3, 0, hours installations",
    "3, 900, hours serials",
    "3, 900, serials installations"
  })
  void aSimulatedFleetGivesItsLifeBack(double shape, int daysBefore, String recorded)
      throws Exception {
    Simulation fleet = new Simulation(shape, daysBefore, recorded);
    List<String> tables =
        new ArrayList<>(
            List.of(
                "part_number,quantity\nP,4\n",
                totals(150, 3650 + 10 * daysBefore),
                flying(150, 12),
                REMOVED + fleet.removals));
    if (recorded.contains("installations")) {
      tables.add(
          "date,aircraft,part_number,serial_number,parent_serial,tso\n" + fleet.installations);
    }
    FleetModel model = model(tables.toArray(String[]::new));
    assertClose(
        150 * 4 * 3650.0 / fleet.failures,
        number(run("fit", model, "dist=exponential"), "fits", "P", "mean_life"),
        0.01);
    Result weibull = run("fit", model, "dist=weibull", "bounds=fisher");
    assertClose(shape, number(weibull, "fits", "P", "shape"), 0.1);
    assertClose(3000, number(weibull, "fits", "P", "scale"), 0.1);
  }

  /** Day by day, at ten hours a day, with a Weibull life of scale 3,000. */
  private static final class Simulation {
    final StringBuilder removals = new StringBuilder();
    final StringBuilder installations = new StringBuilder();
    int failures;

    private final Random random = new Random(11);
    private final Deque<Unit> shelf = new ArrayDeque<>();
    private final double shape;
    private final String recorded;
    private int made;

    private final class Unit {
      final String serial = recorded.contains("serials") ? "S" + made++ : "";
      final double life = 3000 * Math.pow(-Math.log(random.nextDouble()), 1 / shape);
      int age;
    }

    Simulation(double shape, int daysBefore, String recorded) {
      this.shape = shape;
      this.recorded = recorded;
      Unit[] units = Stream.generate(Unit::new).limit(600).toArray(Unit[]::new);
      for (int day = -daysBefore; day < 365; day++) {
        for (int i = 0; i < units.length; i++) {
          if (day == 0) {
            install(-1, i, units[i]);
          }
          units[i].age += 10;
          boolean failed = units[i].age >= units[i].life;
          if (failed || random.nextDouble() < 1 / 1200.0) {
            units[i] = change(day, i, units[i], failed);
          }
        }
      }
    }

    private Unit change(int day, int place, Unit unit, boolean failed) {
      Unit next = shelf.isEmpty() || random.nextBoolean() ? new Unit() : shelf.pop();
      if (!failed) {
        shelf.add(unit);
      }
      if (day >= 0) {
        failures += failed ? 1 : 0;
        removals.append(
            "%s,A%s,P,%s,,%s,no,%s\n"
                .formatted(
                    START.plusDays(day),
                    1 + place / 4,
                    unit.serial,
                    recorded.contains("hours") ? unit.age : "",
                    failed ? "confirmed" : "no-fault-found"));
        install(day, place, next);
      }
      return next;
    }

    private void install(int day, int place, Unit unit) {
      installations.append(
          "%s,A%s,P,%s,,%s\n".formatted(START.plusDays(day), 1 + place / 4, unit.serial, unit.age));
    }
  }
}

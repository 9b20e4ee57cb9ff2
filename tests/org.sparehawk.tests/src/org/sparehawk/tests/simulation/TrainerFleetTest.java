package org.sparehawk.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.simulation.Simulations.simulate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.tests.Fixtures;

/** The G-4 example against an independent implementation of the same rules, and its invariants. */
class TrainerFleetTest {
  private static final String IMPERFECT =
      "sortie-hours=0.83 --life-factor=0.95 airframe:1 flight_controls:1 --repair-time-factor=1.05 airframe:1 flight_controls:1 --repair-limit=";

  private static FleetModel trainers() throws InputException {
    return ModelFile.load(Fixtures.ROOT.resolve("examples/g4.fleet"));
  }

  static List<Fixtures.Row> references() {
    return Fixtures.reference("g4-sim-assumed-results");
  }

  private static String changes(String name) {
    return switch (name) {
      case "baseline" -> "seed=1";
      case "sortie_0.83" -> "sortie-hours=0.83";
      case "sortie_1" -> "sortie-hours=1";
      case "interval_47" -> "inspection-interval=47";
      case "no_cannibalisation" -> "cannibalise=no";
      case "good_supply" -> "random-delivery-days=25";
      case "good_supply_no_cannibalisation" -> "random-delivery-days=25 --cannibalise=no";
      case "no_defects" -> "condemn-share=0";
      default -> IMPERFECT + name.substring("imperfect_limit_".length());
    };
  }

  @ParameterizedTest
  @MethodSource("references")
  void referenceRuns(Fixtures.Row row) throws InputException {
    String preset =
        row.text("preset").equals("low_tempo") ? "daily-sorties=1 --condemn-share=0.09 --" : "";
    Result result =
        simulate(trainers(), "replications=200 --" + preset + changes(row.text("case")));
    Map<String, String> outputs =
        Map.of(
            "availability_pct",
            "availability",
            "serviceability_pct",
            "serviceability",
            "completion_pct",
            "completion",
            "sorties",
            "sorties_flown",
            "new_parts_fitted",
            "parts_used");
    assertAll(
        outputs.entrySet().stream()
            .map(output ->
                () -> {
                  double scale = output.getKey().endsWith("_pct") ? 100 : 1;
                  // Two half-widths, and the rounding of the table.
                  double tolerance = 2 * row.number(output.getKey() + "_half_width") + 0.015;
                  assertEquals(
                      row.number(output.getKey()),
                      scale * number(result, "outputs", "", output.getValue()),
                      tolerance,
                      output.getKey());
                }));
  }

  @Test
  void nothingIsFlownUnplannedAndNoPartIsLost() throws InputException {
    for (int replication = 1; replication <= 5; replication++) {
      Result result = simulate(trainers(), "rerun=" + replication);
      assertTrue(
          number(result, "outputs", "", "sorties_flown")
              <= number(result, "outputs", "", "sorties_planned"));
      assertEquals(13, number(result, "outputs", "", "parts_delivered"));
      for (int part = 0; part < 9; part++) {
        double kept =
            (double) column(result, "parts", "used").get(part)
                + (double) column(result, "parts", "in_store").get(part);
        assertEquals(kept, column(result, "parts", "delivered").get(part));
      }
      double down =
          column(result, "downtime", "share").stream().mapToDouble(share -> (double) share).sum();
      assertEquals(1, number(result, "summary", "", "availability") + down, 1e-12);
      assertNoUnitIsInTwoAircraft(result);
    }
  }

  private static void assertNoUnitIsInTwoAircraft(Result result) {
    List<Object> events = column(result, "events", "event");
    List<Object> units = column(result, "events", "unit");
    List<Object> aircraft = column(result, "events", "aircraft");
    Map<Object, Object> fittedTo = new HashMap<>();
    for (int i = 0; i < events.size(); i++) {
      switch ((String) events.get(i)) {
        case "fitted" -> assertNull(fittedTo.put(units.get(i), aircraft.get(i)));
        case "failure", "removed" -> {
          // The 54 units of the start are known only from their first event.
          assertTrue(fittedTo.containsKey(units.get(i)) || (long) units.get(i) <= 54);
          fittedTo.putIfAbsent(units.get(i), aircraft.get(i));
          assertEquals(aircraft.get(i), fittedTo.get(units.get(i)));
          if (events.get(i).equals("removed")) {
            fittedTo.remove(units.get(i));
          }
        }
        default -> {}
      }
    }
    assertTrue(events.contains("cannibalised"));
  }

  @Test
  void withPerfectRepairsTheLimitChangesNothing() throws InputException {
    Result result = simulate(trainers(), "replications=5 --grid=repair-limit=0,1,4");
    assertEquals(
        List.of("no repair limit", "repair-limit=1", "repair-limit=4"),
        column(result, "summary", "scenario"));
    assertEquals(List.of(0.0, 0.0), column(result, "comparison", "difference"));
    assertEquals(List.of("within noise", "within noise"), column(result, "comparison", "verdict"));
  }

  @Test
  void theExampleSaysWhatIsAssumed() throws InputException {
    assertContains(trainers().getNotes(), "assumed", "28% is calibrated, not predicted");
  }
}

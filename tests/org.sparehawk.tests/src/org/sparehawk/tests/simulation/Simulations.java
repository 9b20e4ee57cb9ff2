package org.sparehawk.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;

import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;

/** Runs simulate, and holds its intervals against exact values. */
final class Simulations {
  static final String POOL = "part_number,mtbur,repair_days,stock\nU,500,4.166666666666667,4\n";

  private Simulations() {}

  /** Settings are parted by a space and two dashes, as in {@code days=10 --seed=2}. */
  static Result simulate(FleetModel model, String settings) throws InputException {
    return run("simulate", model, settings.split(" --"));
  }

  /** One aircraft that flies round the clock, unless the settings say otherwise. */
  static Result always(FleetModel model, String settings) throws InputException {
    return simulate(model, "fleet=1 --flight-hours-per-day=24 --replications=20 --" + settings);
  }

  /** A mean is within 1.8 half-widths (3.6 standard errors), and that is a close enough test. */
  static void assertCovers(double exact, double mean, double halfWidth, double widest) {
    assertEquals(exact, mean, 1.8 * halfWidth);
    assertTrue(halfWidth < widest, "the half-width is " + halfWidth);
  }

  static void assertAvailability(double exact, Result result, double widest) {
    assertOutput(exact, result, "availability", widest);
  }

  static void assertOutput(double exact, Result result, String output, double widest) {
    assertCovers(
        exact,
        number(result, "outputs", "", output),
        number(result, "outputs", "", output + "_half_width"),
        widest);
  }

  static String setting(Result result, String name) {
    return result.settings().stream()
        .filter(used -> used.setting().name().equals(name))
        .findFirst()
        .orElseThrow()
        .text();
  }

  static String refusal(FleetModel model, String settings) {
    return assertThrows(InputException.class, () -> simulate(model, settings)).getMessage();
  }

  /** A birth-death chain in the units under repair; only aircraft that are up fail. */
  static double finiteSource(int fleet, int spares, double load, int benches) {
    double weight = 1;
    double total = 0;
    double up = 0;
    for (int away = 0; away <= fleet + spares; away++) {
      int flying = Math.min(fleet, fleet + spares - away);
      total += weight;
      up += weight * flying;
      weight *= flying * load / Math.min(away + 1, benches);
    }
    return up / total / fleet;
  }
}

package org.sparehawk.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.sparehawk.simulation.internal.experiment.Estimate;
import org.sparehawk.tests.Fixtures;

/** The statistics, on the ten replications that Knežević (2018) prints in Table 19. */
class SimulationStatisticsTest {
  private static double[] published(String column) {
    return Fixtures.reference("g4-t19-replications").stream()
        .mapToDouble(row -> row.number(column))
        .toArray();
  }

  @Test
  void meansAndHalfWidths() {
    Estimate availability = Estimate.of(published("availability_pct"));
    assertEquals(25.13635, availability.mean(), 1e-5);
    assertEquals(4.958396, availability.deviation(), 1e-6);
    assertEquals(3.547023, availability.halfWidth().orElseThrow(), 1e-6);
    Estimate serviceability = Estimate.of(published("serviceability_pct"));
    assertEquals(27.08652, serviceability.mean(), 1e-5);
    assertEquals(5.402271, serviceability.deviation(), 1e-6);
    assertEquals(3.864552, serviceability.halfWidth().orElseThrow(), 1e-6);
  }

  @Test
  void replicationsNeeded() {
    assertEquals(101, Estimate.of(published("availability_pct")).replicationsFor(0.98));
    assertEquals(2, Estimate.of(1, 1, 1).replicationsFor(1e-9));
  }

  @Test
  void pairedComparison() {
    Estimate difference =
        Estimate.ofDifferences(published("serviceability_pct"), published("availability_pct"));
    assertEquals(1.62183, difference.mean() - difference.halfWidth().orElseThrow(), 1e-5);
    assertEquals(2.27851, difference.mean() + difference.halfWidth().orElseThrow(), 1e-5);
    assertEquals(13.4360, difference.mean() / difference.deviation() * Math.sqrt(10), 1e-4);
    assertTrue(difference.differsFromZero(1));
  }

  /** With t = 2.5 on 9 degrees of freedom, p is 0.034. */
  @Test
  void manyTestsShareTheRisk() {
    Estimate difference = new Estimate(10, 2.5, Math.sqrt(10));
    assertTrue(difference.differsFromZero(1));
    assertFalse(difference.differsFromZero(2));
  }

  @Test
  void oneValueHasNoIntervalAndEqualValuesAPoint() {
    assertTrue(Estimate.of(3).halfWidth().isEmpty());
    assertFalse(Estimate.of(3).differsFromZero(1));
    assertEquals(0, Estimate.of(3, 3).halfWidth().orElseThrow());
    assertTrue(Estimate.of(3, 3).differsFromZero(1));
    assertFalse(Estimate.of(0, 0).differsFromZero(1));
  }
}

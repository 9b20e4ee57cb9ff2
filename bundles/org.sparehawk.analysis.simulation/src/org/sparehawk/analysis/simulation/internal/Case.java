package org.sparehawk.analysis.simulation.internal;

import java.util.List;
import java.util.Optional;
import org.sparehawk.simulation.internal.plan.Flying;
import org.sparehawk.simulation.internal.plan.Scenario;

/**
 * A scenario as the engine takes it, with what is needed to tell of it.
 *
 * @param aircraft the name of each
 * @param stockValue of the spares at the start; empty if no part has a price
 */
record Case(
    Variation variation, Scenario scenario, List<String> aircraft, Optional<Double> stockValue) {
  String name() {
    return variation.name();
  }

  boolean fliesWaves() {
    return scenario.flying() instanceof Flying.Waves;
  }
}

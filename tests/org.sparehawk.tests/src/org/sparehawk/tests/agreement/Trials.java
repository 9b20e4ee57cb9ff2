package org.sparehawk.tests.agreement;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Tries a property on a run of seeds, and counts the situations that it met. The environment
 * variable {@code SPAREHAWK_SEEDS} asks for a longer run.
 */
final class Trials {
  /** A property of the model that a seed gives. */
  interface Property {
    void check(Dice dice, Trials trials) throws Exception;
  }

  private final Map<String, Integer> met = new TreeMap<>();
  private String input = "";

  private Trials() {}

  /** Fails with the smallest input that breaks the property. */
  static Trials run(int seeds, Property property) {
    int count =
        Math.max(seeds, Integer.parseInt(System.getenv().getOrDefault("SPAREHAWK_SEEDS", "0")));
    Trials trials = new Trials();
    List<AssertionError> failures = new ArrayList<>();
    for (int seed = 0; seed < count; seed++) {
      try {
        property.check(new Dice(seed), trials);
      } catch (Exception | AssertionError e) {
        failures.add(new AssertionError("Seed " + seed + ": " + e + "\n" + trials.input, e));
      }
    }
    if (!failures.isEmpty()) {
      throw Collections.min(failures, Comparator.comparing(e -> e.getMessage().length()));
    }
    return trials;
  }

  /** Notes the input, to be shown if the property fails. */
  void on(Tables tables, Object settings) {
    input = settings + "\n" + tables;
  }

  void met(String situation) {
    met.merge(situation, 1, Integer::sum);
  }

  void met(String situation, boolean happened) {
    if (happened) {
      met(situation);
    }
  }

  /** A property proves little unless its generator reaches the cases that matter. */
  Trials assertMet(int times, String... situations) {
    for (String situation : situations) {
      assertTrue(
          met.getOrDefault(situation, 0) >= times, "Too few of \"" + situation + "\" in " + met);
    }
    return this;
  }
}

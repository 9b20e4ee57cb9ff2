package org.sparehawk.analysis.simulation.internal;

import java.util.List;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.simulation.internal.plan.Item;
import org.sparehawk.simulation.internal.plan.Rules;
import org.sparehawk.simulation.internal.plan.Upkeep;

/** States the rules that the scenarios of a study were run under. */
final class SimulationAssumptions {
  private SimulationAssumptions() {}

  static void state(Findings found, String ages, Result.Builder result) {
    for (Case one : found.cases()) {
      flying(one, result);
      upkeep(one, result);
      supply(one.scenario().rules(), result);
    }
    result.assumption(
        switch (ages) {
              case "new" ->
                  "All units are new at the start, and all aircraft are fresh from their checks.";
              case "listed" ->
                  "Units start at the ages that the records give them on the day, and others as new. Checks and tasks fall due by their last-done records, or else at multiples of their intervals in each aircraft's hours and days in service.";
              default ->
                  "Units and checks start at the mixed ages of a fleet that has long been in service.";
            }
            + " Every aircraft is up and every spare on its shelf"
            + (found.horizon().warmUpDays() == 0
                ? "."
                : "; the first "
                    + Words.count(found.horizon().warmUpDays(), "day")
                    + " are a warm-up, and are left out."));
    result.assumption(
        "Each ± is the half-width of Student's 95% interval over independent replications, in points for a percentage. It covers"
            + " the luck of the draw, not errors in the inputs. Downtime is booked to one cause at a time, and a wait for several units is shared equally among them.");
    if (found.size() > 1) {
      result.assumption(
          "Scenarios share their random numbers, and are compared replication by replication (paired t). A difference is within"
              + " noise if its interval holds 0. The highest scenario is compared with the 5% risk shared among all pairs (Bonferroni).");
    }
    if (found.hasCosts()) {
      result.assumption(
          "Cost is that of repairs, planned changes, new units and checks over the horizon, where the model gives one, and is not"
              + " discounted. The value of the stock is shown beside it, not added.");
    }
  }

  private static void flying(Case one, Result.Builder result) {
    if (one.fliesWaves()) {
      result.assumption(
          "Each aircraft that is up at the close of a working day is planned for every wave of the next. Availability is the share of"
              + " aircraft up at those waves, and serviceability the share up at the close. Units age only in flight; a sortie always completes, and failures"
              + " are found on landing. The workshop starts and ends checks and fits awaited parts at the close.");
    } else {
      result.assumption(
          "Steady flying is spread evenly over all hours. Availability is the share of time that an aircraft is up, and serviceability the share of aircraft up at midnight. "
              + (one.scenario().rules().demandGoesOn()
                  ? "Demand keeps its full rate while aircraft are grounded, as if the others did their flying."
                  : "A grounded aircraft does not fly or fail, and its flying is lost."));
    }
  }

  private static void upkeep(Case one, Result.Builder result) {
    if (!one.scenario().checks().isEmpty()) {
      result.assumption(
          "Checks wait for a crew in the order in which they fall due. Checks that are due together run side by side, and a"
              + " repair that falls due with one is done within it. A condemned unit is scrapped.");
    }
    List<Upkeep> upkeep = one.scenario().items().stream().map(Item::upkeep).toList();
    if (upkeep.stream().anyMatch(Upkeep::imperfect)) {
      result.assumption(
          "After j imperfect repairs in a row, a unit's life is alpha^j times that of a new one, and its repair takes beta^j times as long. At the repair limit the next repair"
              + " is perfect; a replacement age then counts from the last imperfect repair.");
    }
    if (upkeep.stream().anyMatch(part -> part.restoreTime().isEmpty())) {
      result.assumption(
          "A part that has no restore time is changed or mended in no time, so only the wait for its spare counts.");
    }
  }

  private static void supply(Rules rules, Result.Builder result) {
    if (rules.cannibalisation() != Rules.Cannibalisation.NONE) {
      result.assumption(
          "Cannibalisation takes units only from aircraft that wait for parts at the same base, and only if that frees an aircraft. A moved unit keeps its age.");
    }
  }
}

package org.sparehawk.analysis.spares.internal.network;

import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.internal.network.Approximation;

/** The method of a network study in words, and the warnings that go with it. */
final class NetworkAssumptions {
  private NetworkAssumptions() {}

  private static String availability(boolean cannibalise) {
    return "Availability is the share of aircraft that wait for none of these items; maintenance"
        + " downtime is not counted, and any missing item grounds its aircraft. "
        + (cannibalise
            ? "Each site gathers its missing units on as few of its aircraft as possible. The stock"
                + " is chosen as if it did not, and may be bettered."
            : "At a site it is the product over items of (1 − B / NZ)^Z, for B mean backorders of"
                + " its own aircraft, N aircraft and Z units per aircraft.")
        + " The fleet's is the mean of the sites', weighted by their aircraft.";
  }

  static void state(NetworkInput input) {
    Result.Builder result = input.result;
    result.assumption(
        "Removals are random at a constant rate. Each takes a spare from its site, and is repaired"
            + " there or passed to the site above, which sends another; a top site buys what it does"
            + " not repair. A repair may wait for a sub-item. Demands are served in turn, repair"
            + " capacity is unlimited, and bases do not supply each other. Stock counts every spare"
            + " that a site owns, on the shelf or on its way back. Figures are long-run averages.");
    result.assumption(
        input.approximation == Approximation.METRIC
            ? "By METRIC (Sherbrooke), the number of units that a site waits for is taken as Poisson."
            : "By VARI-METRIC (Sherbrooke), the number of units that a site waits for is taken as"
                + " negative binomial, with the mean and the variance that follow from its own"
                + " times and from the backorders of the site above and of the sub-items.");
    if (input.hasFleet()) {
      result.assumption(availability(input.cannibalise));
    } else {
      result.warning(
          "No fleet size is given, so there is no availability, and a stock is judged by its"
              + " backorders. Give --fleet"
              + (input.sites() > 1 ? ", or each site's aircraft." : "."));
    }
    result.assumption(
        "The curve joins the stocks with the fewest backorders found for their cost."
            + (input.goal.isPresent()
                ? " The recommended stock starts from it, and is improved by trading units and by an"
                    + " exact search where that is quick. Bounds hold for the method's own figures."
                : ""));
    if (input.approximation == Approximation.METRIC) {
      result.warning(
          "METRIC leaves out the variance that waiting and over-dispersed demand add, so it"
              + " understates backorders; VARI-METRIC is closer.");
    }
    if (input.isPriced()) {
      Words.warn(
          result,
          "No price is given for %s. They are left out of every value"
              + (input.goal.isPresent() ? "; what is owned stays, and none is bought." : "."),
          input.parts.stream()
              .filter(part -> input.data.state.supply().statedPrice(part).isEmpty())
              .toList());
    }
    if (input.goal.isPresent()) {
      Words.warn(
          result,
          "The price of %s is 0, which is taken as free: each site holds enough for a risk of shortage of one in a million.",
          input.parts.stream().filter(input.data.state.supply()::hasZeroPrice).toList());
    }
  }
}

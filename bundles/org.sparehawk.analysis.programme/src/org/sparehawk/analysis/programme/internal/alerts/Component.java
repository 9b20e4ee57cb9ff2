package org.sparehawk.analysis.programme.internal.alerts;

import java.util.List;
import java.util.Optional;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.model.fleet.ShopOutcome;
import org.sparehawk.reliability.internal.programme.Tally;

/**
 * The removals of one part number in a period.
 *
 * @param part empty if the catalogue does not have it
 * @param unitHours flight hours times the quantity per aircraft
 */
record Component(String number, Optional<Part> part, double unitHours, List<Removal> removals) {
  long scheduled() {
    return removals.stream().filter(Removal::isScheduled).count();
  }

  Tally unscheduled() {
    return new Tally(removals.size() - scheduled(), unitHours);
  }

  Tally confirmed() {
    return new Tally(found(ShopOutcome.CONFIRMED), unitHours);
  }

  /** The unscheduled removals with a finding. */
  long found(ShopOutcome outcome) {
    return removals.stream()
        .filter(removal -> !removal.isScheduled() && removal.getOutcome() == outcome)
        .count();
  }

  /** Of the completed shop reports. */
  Optional<Double> noFaultShare() {
    return new Tally(
            found(ShopOutcome.NO_FAULT_FOUND), unscheduled().events() - found(ShopOutcome.PENDING))
        .rate();
  }
}

package org.sparehawk.analysis.programme.internal.alerts;

import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.model.fleet.ShopOutcome;
import org.sparehawk.reliability.internal.programme.AlertStatus;
import org.sparehawk.reliability.internal.programme.Judgement;
import org.sparehawk.reliability.internal.programme.Tally;

/**
 * The removals of one part number, and of those that count as the same, in a period.
 *
 * @param part empty if the catalogue does not have it
 * @param unitHours flight hours times the running units per aircraft
 * @param judgement of its unscheduled removals per 1,000 unit hours; empty if there are no rates
 */
record Component(
    String number,
    Optional<Part> part,
    double unitHours,
    List<Removal> removals,
    Optional<Judgement> judgement) {
  AlertStatus status() {
    return judgement.map(Judgement::status).orElse(AlertStatus.NO_LEVEL);
  }

  Optional<Judgement.Raised> raised() {
    return judgement.flatMap(Judgement::raised);
  }

  Optional<Double> runningRate() {
    return judgement.flatMap(one -> one.standing().running().rate());
  }

  Optional<Double> level() {
    return judgement.flatMap(one -> one.standing().level());
  }

  String label() {
    return part.map(Words::named).orElse(number);
  }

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

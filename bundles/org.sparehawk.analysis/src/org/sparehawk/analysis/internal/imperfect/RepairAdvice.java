package org.sparehawk.analysis.internal.imperfect;

import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.internal.renewal.Subject;
import org.sparehawk.reliability.internal.imperfect.RepairPolicy;
import org.sparehawk.reliability.internal.imperfect.RepairPolicy.Rating;

/**
 * The (k, T) policies of one life that reach the least availability.
 *
 * @param timed whether the repair time is known, without which an availability means nothing
 * @param planned the best T for each k
 * @param unplanned each k with no planned replacement
 * @param own the user's policy
 * @param floorCost the share by which the least availability raises the cost
 */
record RepairAdvice(
    Subject subject,
    boolean timed,
    List<Rating> planned,
    List<Rating> unplanned,
    Optional<Rating> own,
    double floorCost) {
  Rating best() {
    return RepairPolicy.cheapest(planned);
  }

  Rating bestUnplanned() {
    return RepairPolicy.cheapest(unplanned);
  }

  /** T = 0 repairs a unit only to scrap it at once, which nobody would do. */
  boolean bestIsUsable() {
    return best().interval() > 0;
  }

  Rating usable() {
    return bestIsUsable() ? best() : bestUnplanned();
  }

  Optional<Double> availability(Rating rating) {
    return Optional.of(rating.availability()).filter(known -> timed);
  }
}

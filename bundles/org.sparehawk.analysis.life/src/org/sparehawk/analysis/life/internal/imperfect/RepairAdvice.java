package org.sparehawk.analysis.life.internal.imperfect;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.analysis.life.internal.renewal.Subject;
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
 * @param mostLives the k at which the search ends
 */
record RepairAdvice(
    Subject subject,
    boolean timed,
    List<Rating> planned,
    List<Rating> unplanned,
    Optional<Rating> own,
    double floorCost,
    int mostLives) {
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

  /** The policy to advise. */
  Rating usable() {
    return idles() ? byRunningHour() : byHour();
  }

  private Rating byHour() {
    return bestIsUsable() ? best() : bestUnplanned();
  }

  /**
   * Of the policies with some time after the last repair, the cheapest for each hour of running.
   */
  private Rating byRunningHour() {
    return Stream.concat(planned.stream(), unplanned.stream())
        .filter(rating -> rating.interval() > 0)
        .min(Comparator.comparingDouble(rating -> rating.costRate() / rating.availability()))
        .orElseThrow();
  }

  /**
   * Whether the cost falls to the end of the search only because hours in repair are free. With
   * repairs that grow longer it always does in the end, and the unit then hardly runs.
   */
  boolean idles() {
    Rating edge = byHour();
    return (edge.lives() == mostLives || edge.availability() < 1e-9)
        && byRunningHour().lives() < edge.lives();
  }

  Optional<Double> availability(Rating rating) {
    return Optional.of(rating.availability()).filter(known -> timed);
  }
}

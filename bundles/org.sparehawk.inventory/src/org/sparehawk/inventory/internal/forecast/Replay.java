package org.sparehawk.inventory.internal.forecast;

/**
 * What a policy would have given on the last months of a history. Unfilled demand waits. The result
 * is the mean over every position at which the stock could have started, and the orders on their
 * way at the start are those that the months before caused, so no opening stock flatters it.
 *
 * @param filled the units that came straight from the shelf
 * @param protection the share of the months that ended with nothing owed
 * @param meanStock the mean number of units on the shelf at the end of a month
 */
public record Replay(double demanded, double filled, double protection, double meanStock) {
  /**
   * Missing months are passed over.
   *
   * @param known the number of records before the replay, at least the lead time rounded up
   */
  public static Replay of(Demand demand, int known, double leadMonths, Policy policy) {
    double[] months = demand.recorded();
    double demanded = 0;
    double filled = 0;
    double covered = 0;
    double stock = 0;
    for (Lead lead : Lead.of(leadMonths)) {
      for (int month = known; month < months.length; month++) {
        double onItsWay = 0;
        for (int before = month - lead.months(); before < month; before++) {
          onItsWay += months[before];
        }
        double taken = onItsWay + months[month];
        double left = shelf(policy, taken);
        demanded += lead.share() * months[month];
        filled += lead.share() * (shelf(policy, onItsWay) - left);
        covered += lead.share() * positionsCovering(policy, taken) / policy.quantity();
        stock += lead.share() * left;
      }
    }
    int replayed = months.length - known;
    return new Replay(demanded, filled, covered / replayed, stock / replayed);
  }

  /** The mean of max(y - taken, 0) over the positions y. */
  private static double shelf(Policy policy, double taken) {
    double count = positionsCovering(policy, taken);
    double highest = policy.reorderPoint() + policy.quantity() - 1 - taken;
    return count * (highest - (count - 1) / 2) / policy.quantity();
  }

  private static double positionsCovering(Policy policy, double taken) {
    double count = policy.reorderPoint() + policy.quantity() - Math.ceil(taken);
    return Math.clamp(count, 0, policy.quantity());
  }
}

package org.sparehawk.reliability.internal.fit;

import org.sparehawk.reliability.NoAnswerException;

/** Finds from the data alone, before any search, the cases in which a likelihood has no peak. */
final class Estimability {
  static final String RUNS_AWAY =
      "the likelihood keeps rising as the parameters run off without limit";

  private Estimability() {}

  /** Refuses a sample that cannot even fix the scale of a life whose shape is known. */
  static void requireLocation(Sample sample) {
    if (sample.failures() == 0) {
      throw new NoAnswerException("no unit has failed");
    }
    if (longestSurvival(sample) == 0) {
      throw new NoAnswerException(
          "every unit had failed by its first inspection, so the life could be ever so short");
    }
  }

  static void requireSpread(Sample sample, Family family) {
    requireLocation(sample);
    if (longestSurvival(sample) <= sample.firstFailure()) {
      throw new NoAnswerException(
          "all failures could be at one age that no unit outlived, so the data do not show how much lives scatter");
    }
    if (!sample.isTruncated() && !failuresGrowWithAge(sample, family)) {
      throw new NoAnswerException(
          "each unit was seen once, and the failed ones were no older than the working ones");
    }
  }

  /** The greatest age that a unit reached while it was watched. */
  private static double longestSurvival(Sample sample) {
    double longest = 0;
    for (int row = 0; row < sample.rows(); row++) {
      if (sample.lower(row) > sample.entry(row)) {
        longest = Math.max(longest, sample.lower(row));
      }
    }
    return longest;
  }

  /**
   * With one look at each unit the fit is a binary regression on age, whose slope 1 / spread is
   * positive only if the failed units are on average the older.
   */
  private static boolean failuresGrowWithAge(Sample sample, Family family) {
    double difference = 0;
    for (int row = 0; row < sample.rows(); row++) {
      if (!sample.isRunning(row) && sample.lower(row) > 0) {
        return true;
      }
    }
    for (int row = 0; row < sample.rows(); row++) {
      boolean running = sample.isRunning(row);
      double age = (running ? sample.lower(row) : sample.upper(row)) / sample.longest();
      difference +=
          sample.count(row)
              * family.toWorking(age)
              / (running ? -sample.survivors() : sample.failures());
    }
    return difference > 1e-12;
  }
}

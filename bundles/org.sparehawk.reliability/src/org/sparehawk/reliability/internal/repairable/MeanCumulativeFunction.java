package org.sparehawk.reliability.internal.repairable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sparehawk.reliability.internal.fit.Profile;
import org.sparehawk.reliability.internal.fit.Range;

/**
 * Nelson's estimate of the mean number of failures of a system up to each age, with the variance of
 * Lawless and Nadeau, which does not assume a Poisson process.
 */
public final class MeanCumulativeFunction {
  /**
   * The function at an age at which it rises.
   *
   * @param standardError NaN for one system, or for several that show no scatter between them
   */
  public record Step(double age, int systems, double failures, double standardError) {
    /** Taken on the logarithm, so that they stay above 0. */
    public Range bounds(double confidence) {
      double factor = Math.exp(Profile.twoSided(confidence) * standardError / failures);
      return Range.of(failures / factor, failures * factor);
    }
  }

  private record Event(double age, int system, boolean end) {}

  private MeanCumulativeFunction() {}

  /**
   * The variance is the sum over systems of (own - expected)^2, where own adds 1 / watched at each
   * of the system's failures, and expected adds 1 / watched^2 at every failure while it is watched.
   */
  public static List<Step> of(List<SystemHistory> systems) {
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < systems.size(); i++) {
      for (double age : systems.get(i).failures()) {
        events.add(new Event(age, i, false));
      }
      events.add(new Event(systems.get(i).end(), i, true));
    }
    events.sort(Comparator.comparingDouble(Event::age).thenComparing(Event::end));
    List<Step> steps = new ArrayList<>();
    double[] own = new double[systems.size()];
    int watched = systems.size();
    double mean = 0;
    double expected = 0;
    double sum = 0;
    double squares = 0;
    double ended = 0;
    for (Event event : events) {
      double before = own[event.system()];
      if (event.end()) {
        ended += (before - expected) * (before - expected);
        sum -= before;
        squares -= before * before;
        watched--;
        continue;
      }
      double share = 1.0 / watched;
      own[event.system()] += share;
      mean += share;
      expected += share * share;
      sum += share;
      squares += share * (2 * before + share);
      double variance = ended + squares - 2 * expected * sum + watched * expected * expected;
      if (!steps.isEmpty() && steps.getLast().age() == event.age()) {
        steps.removeLast();
      }
      steps.add(
          new Step(
              event.age(),
              watched,
              mean,
              variance > 1e-12 * squares && systems.size() > 1 ? Math.sqrt(variance) : Double.NaN));
    }
    return steps;
  }
}

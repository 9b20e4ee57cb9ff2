package org.sparehawk.simulation.internal.experiment;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.simulation.internal.plan.Horizon;
import org.sparehawk.simulation.internal.plan.Scenario;
import org.sparehawk.simulation.internal.run.EventLog;
import org.sparehawk.simulation.internal.run.Measure;
import org.sparehawk.simulation.internal.run.Simulator;

/**
 * Replications of several scenarios with common random numbers. Outcomes are summed in the order of
 * their numbers, so the result does not depend on the threads.
 */
public record Experiment(List<Scenario> scenarios, Horizon horizon, int seed, int threads) {
  private static final long HOPELESS = 100;

  public Experiment {
    scenarios = List.copyOf(scenarios);
  }

  /** A scenario ran away. */
  public static final class RunawayException extends Exception {
    private static final long serialVersionUID = 1;
    private final int scenario;

    RunawayException(int scenario, int replication, NoAnswerException cause) {
      super("in replication " + replication + " " + cause.getMessage(), cause);
      this.scenario = scenario;
    }

    public int scenario() {
      return scenario;
    }
  }

  /** Replications 1 to the count, of each scenario. */
  public List<Summary> run(int replications, Progress progress) throws RunawayException {
    return runUntil(Double.POSITIVE_INFINITY, replications, replications, progress);
  }

  /** Adds replications until every availability has this half-width, or the most are done. */
  public List<Summary> runUntil(double halfWidth, int least, int most, Progress progress)
      throws RunawayException {
    List<Summary> summaries = summaries();
    try (Workers workers = new Workers(this)) {
      int done = 0;
      double shown = 0;
      for (int target = least; target > done; ) {
        // How many rounds there will be is not known, so each takes a share of what is left.
        double end = target == most ? 1 : shown + (1 - shown) * (done == 0 ? 0.1 : 0.8);
        workers.run(done + 1, target, summaries, progress.stretch(shown, end));
        shown = end;
        done = target;
        for (Summary summary : done < most ? summaries : List.<Summary>of()) {
          long needed = summary.of(Measure.AVAILABILITY).replicationsFor(halfWidth);
          // A target far out of reach is not worth the most replications.
          target = needed > HOPELESS * most ? target : Math.clamp(needed, target, most);
        }
      }
    }
    return summaries;
  }

  /** One replication of each scenario, as it was among the others, told to that scenario's log. */
  public List<Summary> rerun(int replication, IntFunction<EventLog> logs, Progress progress)
      throws RunawayException {
    List<Summary> summaries = summaries();
    double count = scenarios.size();
    for (int i = 0; i < count; i++) {
      Progress step = progress.stretch(i / count, (i + 1) / count);
      try {
        summaries
            .get(i)
            .add(
                new Simulator(scenarios.get(i), horizon)
                    .run(seed, replication, logs.apply(i), step));
      } catch (NoAnswerException e) {
        throw new RunawayException(i, replication, e);
      }
    }
    return summaries;
  }

  private List<Summary> summaries() {
    return IntStream.range(0, scenarios.size()).mapToObj(i -> new Summary(i == 0)).toList();
  }
}

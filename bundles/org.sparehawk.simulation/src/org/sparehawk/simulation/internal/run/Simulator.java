package org.sparehawk.simulation.internal.run;

import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.reliability.Progress;
import org.sparehawk.simulation.internal.plan.Horizon;
import org.sparehawk.simulation.internal.plan.Scenario;

/** Runs replications of one scenario, from any number of threads at once. */
public final class Simulator {
  /** The most units that the aircraft of a scenario may hold together. */
  public static final int MOST_POSITIONS = 2_000_000;

  private final Layout layout;
  private final FirstUnits first;
  private final Horizon horizon;

  public Simulator(Scenario scenario, Horizon horizon) {
    layout = new Layout(scenario);
    if (layout.slots == 0 || (long) layout.slots * layout.aircraft > MOST_POSITIONS) {
      throw new IllegalArgumentException("a fleet needs 1 to " + MOST_POSITIONS + " positions");
    }
    first = new FirstUnits(layout);
    this.horizon = horizon;
  }

  /**
   * One replication, which depends on nothing but the seed and its number.
   *
   * @throws NoAnswerException if it runs away
   */
  public Outcome run(int seed, int replication, @Nullable EventLog log, Progress progress) {
    Draws draws = new Draws(layout, seed, replication);
    return new Replication(layout, horizon, draws, log, progress).run(first);
  }
}

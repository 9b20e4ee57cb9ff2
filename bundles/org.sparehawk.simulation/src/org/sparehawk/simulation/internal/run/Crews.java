package org.sparehawk.simulation.internal.run;

import java.util.List;
import java.util.function.ToIntFunction;
import org.sparehawk.simulation.internal.plan.Station;

/** A limited resource at each station, with one first-in-first-out queue. */
final class Crews {
  static final int NOBODY = -1;

  private final int[] free;
  private final Queues waiting;

  Crews(List<Station> stations, ToIntFunction<Station> size) {
    free = stations.stream().mapToInt(size).toArray();
    waiting = new Queues(free.length);
  }

  /** Whether the job can start now; if not, it has joined the queue. */
  boolean seize(int station, int job) {
    if (free[station] == 0) {
      waiting.add(station, job);
      return false;
    }
    free[station]--;
    return true;
  }

  /** Ends a job, and gives the one that starts in its place. */
  int release(int station) {
    if (waiting.isEmpty(station)) {
      free[station]++;
      return NOBODY;
    }
    return waiting.take(station);
  }
}

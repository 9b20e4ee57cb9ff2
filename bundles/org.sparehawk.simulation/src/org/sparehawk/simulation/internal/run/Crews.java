package org.sparehawk.simulation.internal.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.simulation.internal.plan.Station;

/** A limited resource at one station, with a first-in-first-out queue of jobs. */
final class Crews<T> {
  private final ArrayDeque<T> waiting = new ArrayDeque<>();
  private int free;

  private Crews(int size) {
    free = size;
  }

  static <T> List<Crews<T>> atEach(Layout layout, ToIntFunction<Station> size) {
    List<Crews<T>> all = new ArrayList<>();
    layout.scenario.stations().forEach(station -> all.add(new Crews<>(size.applyAsInt(station))));
    return all;
  }

  /** Whether the job can start now; if not, it has joined the queue. */
  boolean seize(T job) {
    if (free == 0) {
      waiting.add(job);
      return false;
    }
    free--;
    return true;
  }

  /** Ends a job, and gives the one that starts in its place, if any. */
  @Nullable
  T release() {
    if (free > 0 || waiting.isEmpty()) {
      free++;
      return null;
    }
    return waiting.remove();
  }
}

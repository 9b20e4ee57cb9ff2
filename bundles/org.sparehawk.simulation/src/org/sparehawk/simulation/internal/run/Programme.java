package org.sparehawk.simulation.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sparehawk.simulation.internal.plan.VisitCycle;

/** The checks of some aircraft laid out in arrays, shared by all replications. */
final class Programme {
  final VisitCycle[] cycles;

  /** By cycle. */
  final Work[][] work;

  /** By item: the checks that can take its units off. */
  private final Map<Integer, List<Change>> changes = new HashMap<>();

  /** A check with its items, and the cycles that it includes, in order. */
  record Work(
      VisitCycle.Check check,
      int[] inspected,
      double[] risks,
      int[] restored,
      int[] discarded,
      int[] included) {
    static Work of(VisitCycle.Check check) {
      int[] inspected = sorted(check.condemns().keySet());
      double[] risks = IntStream.of(inspected).mapToDouble(check.condemns()::get).toArray();
      return new Work(
          check,
          inspected,
          risks,
          sorted(check.restores()),
          sorted(check.discards()),
          sorted(check.includes()));
    }

    private static int[] sorted(Set<Integer> items) {
      return items.stream().mapToInt(item -> item).sorted().toArray();
    }
  }

  /** A check that takes off a unit with some chance, and scraps it or else has it overhauled. */
  record Change(int cycle, int every, double chance, boolean scraps) {}

  Programme(List<VisitCycle> programme) {
    cycles = programme.toArray(VisitCycle[]::new);
    work = new Work[cycles.length][];
    Arrays.setAll(work, c -> cycles[c].checks().stream().map(Work::of).toArray(Work[]::new));
    for (int cycle = 0; cycle < cycles.length; cycle++) {
      for (VisitCycle.Check check : cycles[cycle].checks()) {
        noteChanges(cycle, check);
      }
    }
  }

  private void noteChanges(int cycle, VisitCycle.Check check) {
    int every = check.every();
    check.condemns().forEach((item, risk) -> note(item, new Change(cycle, every, risk, true)));
    check.discards().forEach(item -> note(item, new Change(cycle, every, 1, true)));
    check.restores().forEach(item -> note(item, new Change(cycle, every, 1, false)));
  }

  private void note(int item, Change change) {
    changes.computeIfAbsent(item, any -> new ArrayList<>()).add(change);
  }

  List<Change> changes(int item) {
    return changes.getOrDefault(item, List.of());
  }

  /** The length of a cycle's visit with this number; under mixed ages, number 0 has every check. */
  double workingDays(int cycle, long visit) {
    double days = 0;
    for (Work one : work[cycle]) {
      days = one.check.isDoneAt(visit) ? Math.max(days, one.check.workingDays()) : days;
    }
    return days;
  }
}

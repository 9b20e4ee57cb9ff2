package org.sparehawk.reliability.internal.programme;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * A defect repeats when it is reported so many times, the last at most so many days after the
 * first.
 */
public record RepeatRule(int times, int days) {
  /** The reports from one index to another, both included. */
  public record Run(int first, int last) {}

  /** The runs among dates that are in order. Repeats that share a report are one run. */
  public List<Run> runs(List<LocalDate> dates) {
    List<Run> runs = new ArrayList<>();
    for (int first = 0, last = times - 1; last < dates.size(); first++, last++) {
      if (dates.get(last).toEpochDay() - dates.get(first).toEpochDay() <= days) {
        boolean joins = !runs.isEmpty() && runs.getLast().last() >= first;
        runs.add(new Run(joins ? runs.removeLast().first() : first, last));
      }
    }
    return runs;
  }
}

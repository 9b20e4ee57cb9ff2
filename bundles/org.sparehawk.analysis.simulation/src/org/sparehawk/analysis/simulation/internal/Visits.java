package org.sparehawk.analysis.simulation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.TaskAction;
import org.sparehawk.planning.internal.programme.CheckCycle;
import org.sparehawk.planning.internal.programme.Limits;
import org.sparehawk.reliability.internal.schedule.Pace;
import org.sparehawk.simulation.internal.plan.VisitCycle;

/**
 * Lays out one aircraft's jobs as cycles of hangar visits. Jobs that nest share the count of the
 * shortest one's visits. Where some do not keep in step, each has a cycle of its own, and a check
 * starts the intervals of those that it includes again.
 */
final class Visits {

  private final Catalogue catalogue;
  private final Pace pace;
  private final Optional<ListedStart> listed;
  private final CheckCycle nesting;

  Visits(Catalogue catalogue, Pace pace, Optional<ListedStart> listed) {
    this.catalogue = catalogue;
    this.pace = pace;
    this.listed = listed;
    nesting = new CheckCycle(catalogue.type, pace);
  }

  /** The jobs of each cycle; the first sets its intervals. */
  List<List<Job>> cycles(List<Job> jobs) {
    List<Job> sorted =
        jobs.stream().sorted(Comparator.comparingDouble(job -> job.span().inHours(pace))).toList();
    List<List<Job>> cycles = new ArrayList<>();
    for (Job job : sorted) {
      cycles.stream()
          .filter(cycle -> nests(job, cycle.getFirst()))
          .findFirst()
          .ifPresentOrElse(
              cycle -> cycle.add(job), () -> cycles.add(new ArrayList<>(List.of(job))));
    }
    boolean inStep =
        cycles.stream()
            .allMatch(cycle ->
                cycle.stream()
                    .allMatch(job ->
                        sorted.stream()
                            .allMatch(other ->
                                !includes(job, other)
                                    || cycle.contains(other) && multiple(job, other) > 0)));
    return inStep ? cycles : sorted.stream().map(List::of).toList();
  }

  private boolean nests(Job job, Job host) {
    int multiple = multiple(job, host);
    return job.left().isEmpty()
        && host.left().isEmpty()
        && (multiple == 1
            || multiple > 1
                && (job.check().isEmpty() || host.check().isEmpty() || includes(job, host)));
  }

  private int multiple(Job larger, Job smaller) {
    return nesting.multiple(larger.span().interval(), smaller.span().interval());
  }

  private boolean includes(Job larger, Job smaller) {
    return larger
        .check()
        .flatMap(check -> smaller.check().filter(other -> nesting.includes(check, other)))
        .isPresent();
  }

  /** The engine's form of one of the cycles. */
  VisitCycle build(List<List<Job>> cycles, int index) {
    List<Job> jobs = cycles.get(index);
    Job first = jobs.getFirst();
    Span span = first.span();
    VisitCycle.Start start =
        first
            .left()
            .map(left -> new VisitCycle.Start(0, left.hours(), left.days()))
            .or(() -> listed.map(one -> one.atMultiples(span)))
            .orElse(new VisitCycle.Start(0, span.hours(), span.days()));
    List<VisitCycle.Check> checks = new ArrayList<>();
    for (Job job : jobs) {
      int every = Math.max(1, multiple(job, first));
      Set<Integer> included =
          IntStream.range(0, cycles.size())
              .filter(other -> other != index && includes(job, cycles.get(other).getFirst()))
              .boxed()
              .collect(Collectors.toSet());
      List<MaintenanceTask> own = job.check().isEmpty() ? job.tasks() : List.of();
      checks.add(
          new VisitCycle.Check(
              every,
              0,
              included,
              job.workingDays(),
              job.cost(),
              job.condemns(),
              items(own, TaskAction.RESTORE),
              items(own, TaskAction.DISCARD)));
      if (job.check().isPresent()) {
        job.tasks().forEach(task -> checks.add(atCheck(task, job, every, span, start)));
      }
    }
    return new VisitCycle(span.hours(), span.days(), checks, start);
  }

  /** A task is done at the last of its checks before it is due. */
  private VisitCycle.Check atCheck(
      MaintenanceTask task, Job job, int every, Span visit, VisitCycle.Start start) {
    double checks =
        Span.of(Limits.repeat(task).limits(), pace).inHours(pace) / job.span().inHours(pace);
    long first = 0;
    Optional<Span> left = listed.flatMap(one -> one.left(task));
    if (left.isPresent()) {
      double after = left.get().inHours(pace) - new Span(start.hours(), start.days()).inHours(pace);
      long last =
          start.visits()
              + 1
              + (long)
                  Math.clamp(
                      after / visit.inHours(pace) / CheckCycle.JUST_BEFORE, 0, Integer.MAX_VALUE);
      first = Math.max(last / every, start.visits() / every + 1) * every;
    }
    return new VisitCycle.Check(
        (int) (every * Math.max(1, Math.floor(checks / CheckCycle.JUST_BEFORE))),
        first,
        Set.of(),
        0,
        0,
        Map.of(),
        items(List.of(task), TaskAction.RESTORE),
        items(List.of(task), TaskAction.DISCARD));
  }

  private Set<Integer> items(List<MaintenanceTask> tasks, TaskAction action) {
    return tasks.stream()
        .filter(task -> task.getAction() == action)
        .flatMap(task -> catalogue.fitted(task.getPart()).stream())
        .collect(Collectors.toSet());
  }
}

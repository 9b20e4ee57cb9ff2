package org.sparehawk.analysis.simulation.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.MaintenanceTask;

/**
 * What is done at one interval: a check with its tasks, or tasks of no check.
 *
 * @param left until it is first due, if records tell
 * @param condemns for each item that it inspects, the chance that a unit is scrapped
 * @param tasks those that take units off
 */
record Job(
    Optional<CheckPackage> check,
    Span span,
    Optional<Span> left,
    double workingDays,
    double cost,
    Map<Integer, Double> condemns,
    List<MaintenanceTask> tasks) {
  /** At another interval in flight hours, since the same last time. */
  Job every(double hours) {
    return new Job(
        check,
        new Span(hours, span.days()),
        left.map(own -> new Span(own.hours() + hours - span.hours(), own.days())),
        workingDays,
        cost,
        condemns,
        tasks);
  }

  Job lasting(double days) {
    return new Job(check, span, left, days, cost, condemns, tasks);
  }
}

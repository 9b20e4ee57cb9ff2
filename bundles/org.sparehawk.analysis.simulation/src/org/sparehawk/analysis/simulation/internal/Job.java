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
    List<MaintenanceTask> tasks) {}

package org.sparehawk.planning.internal.programme;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Interval;
import org.sparehawk.reliability.internal.schedule.Pace;
import org.sparehawk.reliability.internal.schedule.Remaining;

/** Which check stands for which checks and tasks, at one aircraft's flying. */
public final class CheckCycle {
  /** A limit that ends with an interval is the same event, not a second one. */
  public static final double JUST_BEFORE = 1 - 1e-9;

  private static final double WHOLE = 1e-6;

  private final List<CheckPackage> checks;
  private final Pace pace;
  private final Map<CheckPackage, Set<CheckPackage>> stated = new HashMap<>();
  private final Map<CheckPackage, Set<CheckPackage>> included = new HashMap<>();

  public CheckCycle(AircraftType type, Pace pace) {
    checks = List.copyOf(type.getChecks());
    this.pace = pace;
    for (CheckPackage check : checks) {
      stated.put(check, reach(check, CheckPackage::getIncludes));
    }
    for (CheckPackage check : checks) {
      included.put(check, reach(check, this::directlyIncluded));
    }
  }

  private static Set<CheckPackage> reach(
      CheckPackage check, Function<CheckPackage, List<CheckPackage>> next) {
    Set<CheckPackage> found = new LinkedHashSet<>();
    for (Deque<CheckPackage> open = new ArrayDeque<>(List.of(check)); !open.isEmpty(); ) {
      next.apply(open.pop()).stream()
          .filter(one -> one != check && found.add(one))
          .forEach(open::push);
    }
    return found;
  }

  private List<CheckPackage> directlyIncluded(CheckPackage check) {
    return !check.getIncludes().isEmpty()
        ? check.getIncludes()
        : checks.stream()
            .filter(other ->
                multiple(Limits.repeat(check), Limits.repeat(other)) > 1
                    && !stated.get(other).contains(check))
            .toList();
  }

  /**
   * How many of one interval make another, both taken at the limit that binds; empty if the flying
   * does not tell which that is.
   */
  public Optional<Double> ratio(Interval larger, Interval smaller) {
    for (Clock clock : Clock.values()) {
      if (larger.convertsTo(clock, pace) && smaller.convertsTo(clock, pace)) {
        return larger
            .on(clock, pace)
            .flatMap(length -> smaller.on(clock, pace).map(each -> length / each));
      }
    }
    return Optional.empty();
  }

  /** That ratio if it is whole, and otherwise 0. */
  public int multiple(Interval larger, Interval smaller) {
    double ratio = ratio(larger, smaller).orElse(0.0);
    return ratio <= 1e6 && Math.abs(ratio - Math.rint(ratio)) < WHOLE * ratio
        ? (int) Math.rint(ratio)
        : 0;
  }

  /** Whether one check is done with another: as stated, or else since their intervals nest. */
  public boolean includes(CheckPackage larger, CheckPackage smaller) {
    return included.get(larger).contains(smaller);
  }

  public boolean isStatedToInclude(CheckPackage larger, CheckPackage smaller) {
    return stated.get(larger).contains(smaller);
  }

  /** The checks, each before those that it includes. */
  public List<CheckPackage> largestFirst() {
    return checks.stream()
        .sorted(Comparator.comparingInt(check -> -included.get(check).size()))
        .toList();
  }

  /**
   * Whether a task could not have waited for the next of its checks: it has no interval of its own,
   * or falls due in under two of the check's. Without the flying that must hold for every limit.
   */
  public boolean isInEveryCheck(MaintenanceTask task) {
    if (task.getCheck() == null || Limits.isOnce(task)) {
      return false;
    }
    Interval own = Limits.ownRepeat(task);
    Interval check = Limits.repeat(task.getCheck());
    return own.isEmpty()
        || !check.isEmpty()
            && ratio(own, check)
                .map(ratio -> ratio < 2 * JUST_BEFORE)
                .orElseGet(() ->
                    check.limits().entrySet().stream()
                        .allMatch(limit ->
                            own.limits().getOrDefault(limit.getKey(), Double.POSITIVE_INFINITY)
                                < 2 * limit.getValue()));
  }

  /** Whether what is left at a check runs out before the next. */
  boolean comesBeforeNext(Remaining left, CheckPackage check) {
    return Stream.of(Clock.values())
        .filter(clock -> Limits.repeat(check).convertsTo(clock, pace))
        .flatMap(clock ->
            Limits.repeat(check)
                .on(clock, pace)
                .flatMap(next -> left.first(clock, pace).map(first -> first < next * JUST_BEFORE))
                .stream())
        .anyMatch(sooner -> sooner);
  }

  /** The flying between two times of a task: a whole number of its checks, if it has one. */
  public static double repeatHours(MaintenanceTask task, Pace pace) {
    double own = hours(Limits.repeat(task), pace);
    double check = task.getCheck() == null ? own : hours(Limits.repeat(task.getCheck()), pace);
    return check < own ? Math.floor(own / check / JUST_BEFORE) * check : own;
  }

  /** The first of some limits, in flight hours; infinite if there is none that can be put so. */
  public static double hours(Interval interval, Pace pace) {
    return interval.isEmpty()
        ? Double.POSITIVE_INFINITY
        : interval.on(Clock.HOURS, pace).orElse(Double.POSITIVE_INFINITY);
  }
}

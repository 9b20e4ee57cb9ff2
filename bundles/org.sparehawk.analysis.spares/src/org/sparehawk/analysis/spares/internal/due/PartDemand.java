package org.sparehawk.analysis.spares.internal.due;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.TaskAction;
import org.sparehawk.model.fleet.TaskMaterial;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Interval;
import org.sparehawk.reliability.internal.schedule.Pace;
import org.sparehawk.reliability.internal.schedule.Replacements;

/**
 * The demand for parts on one aircraft type under its maintenance programme, with each removal
 * counted once.
 *
 * <p>A life limit or a replacement age follows the unit, so a failure starts it again. A task is
 * recorded per aircraft, so one that discards or restores a part changes all its units at the
 * task's interval, whatever their ages.
 */
public final class PartDemand {
  /**
   * Units of a part taken per flight hour of one aircraft, in the long run.
   *
   * @param failures unscheduled removals; 0 for a part that has no life or MTBUR
   * @param restored planned removals that go the way of a failed unit: to the shop, if it has one
   * @param discarded planned removals and task materials that must be bought new
   */
  public record Rates(double failures, double restored, double discarded) {
    public double scheduled() {
      return restored + discarded;
    }

    public double total() {
      return failures + scheduled();
    }

    public Rates times(double factor) {
      return new Rates(failures * factor, restored * factor, discarded * factor);
    }

    /**
     * These rates beside a stated demand in the same unit. That counts every removal, so the
     * scheduled ones are a part of it, and raise it only if they alone are more.
     */
    public Rates within(double stated) {
      return new Rates(Math.max(0, stated - scheduled()), restored, discarded);
    }
  }

  /** A limit that ends with a task's interval is the same removal, not a second one. */
  static final double JUST_BEFORE = 1 - 1e-9;

  final Pace pace;
  private final Map<Part, List<MaintenanceTask>> replacing = new LinkedHashMap<>();
  private final Map<Part, List<TaskMaterial>> consuming = new LinkedHashMap<>();

  /** The yearly flying of an aircraft is given where it differs from the type's. */
  public PartDemand(AircraftType type, Optional<Double> hoursPerYear) {
    pace = pace(type).withHours(hoursPerYear);
    for (MaintenanceTask task : type.getTasks()) {
      if (Limits.replaces(task)) {
        replacing.computeIfAbsent(task.getPart(), part -> new ArrayList<>()).add(task);
      }
      for (TaskMaterial material : materials(task)) {
        consuming.computeIfAbsent(material.getPart(), part -> new ArrayList<>()).add(material);
      }
    }
  }

  public static Pace pace(AircraftType type) {
    return new Pace(
        Optional.ofNullable(type.getFlightHoursPerYear()),
        Optional.ofNullable(type.getCyclesPerYear()));
  }

  /** A task's materials, but for the part that it replaces: those are the same units. */
  static List<TaskMaterial> materials(MaintenanceTask task) {
    return task.getMaterials().stream()
        .filter(used ->
            used.getPart() != null && !(Limits.replaces(task) && used.getPart() == task.getPart()))
        .toList();
  }

  /** Whether a task or a limit bears on the demand for a part. */
  public boolean affects(Part part) {
    return replacing.containsKey(part) || consuming.containsKey(part) || Limits.hasAgeLimit(part);
  }

  /** The parts that tasks replace or consume. They need not be in the structure. */
  public Set<Part> taskParts() {
    Set<Part> parts = new LinkedHashSet<>(replacing.keySet());
    parts.addAll(consuming.keySet());
    return parts;
  }

  /**
   * The long-run rates of a part.
   *
   * @param fitted its units in one aircraft; 0 if it is not in the structure
   * @throws NoAnswerException if a task's interval holds too many lives to count
   */
  public Rates perFlightHour(Part part, long fitted) {
    Rates units = perUnit(part).times(units(part, fitted));
    double materials = 0;
    for (TaskMaterial material : consuming(part)) {
      materials += material.getQuantity() / repeatHours((MaintenanceTask) material.eContainer());
    }
    return new Rates(units.failures(), units.restored(), units.discarded() + materials);
  }

  /** A part that a task replaces is fitted, even if the structure does not say so. */
  long units(Part part, long fitted) {
    if (fitted > 0 || !replacing.containsKey(part)) {
      return fitted;
    }
    return replacing(part).stream()
        .flatMap(task -> task.getMaterials().stream())
        .filter(material -> material.getPart() == part)
        .mapToLong(material -> (long) Math.ceil(material.getQuantity()))
        .reduce(1, Math::max);
  }

  private Rates perUnit(Part part) {
    Optional<Life> life = Lives.life(part);
    double limit = limitHours(part);
    double block = governingTask(part).map(this::repeatHours).orElse(Double.POSITIVE_INFINITY);
    double surviving = limit < block ? life.map(one -> one.survival(limit)).orElse(1.0) : 0;
    double all;
    double atLimit;
    if (Double.isInfinite(block)) {
      all =
          1
              / life.map(one -> Double.isFinite(limit) ? one.survivalIntegral(limit) : one.mean())
                  .orElse(limit);
      atLimit = surviving * all;
    } else {
      Replacements counts = new Replacements(life, limit);
      double end = block * JUST_BEFORE;
      all = counts.ofNew(end).mean() / block;
      // Each unit fitted early enough reaches the limit with the same chance.
      atLimit = limit < end ? surviving * (1 + counts.ofNew(end - limit).mean()) / block : 0;
    }
    double planned = atLimit + 1 / block;
    // A discard takes the place of one of the restorations that come more often.
    double discarded = planned == 0 ? 0 : planned * Math.min(limit, block) / discardHours(part);
    return new Rates(Math.max(0, all - atLimit), planned - discarded, discarded);
  }

  private double discardHours(Part part) {
    return replacing(part).stream()
        .filter(task -> task.getAction() == TaskAction.DISCARD)
        .mapToDouble(this::repeatHours)
        .reduce(hours(Limits.life(part)), Math::min);
  }

  /** The first of a part's life limits and its replacement age; infinite without any. */
  double limitHours(Part part) {
    return hours(Limits.age(part));
  }

  /** Of the tasks that replace a part again and again, the most frequent; it covers the others. */
  private Optional<MaintenanceTask> governingTask(Part part) {
    return replacing(part).stream()
        .filter(task -> Double.isFinite(repeatHours(task)))
        .min(Comparator.comparingDouble(this::repeatHours));
  }

  /**
   * Whether a task that replaces a part adds a removal, and does not ride on a more frequent one.
   */
  boolean causesRemoval(MaintenanceTask task) {
    return Double.isInfinite(repeatHours(task))
        || governingTask(task.getPart()).equals(Optional.of(task));
  }

  /** The flying between two times of a task: a whole number of its checks, if it has one. */
  double repeatHours(MaintenanceTask task) {
    double own = hours(Limits.repeat(task));
    double check = task.getCheck() == null ? own : hours(Limits.repeat(task.getCheck()));
    return check < own ? Math.floor(own / check / JUST_BEFORE) * check : own;
  }

  double hours(Interval interval) {
    return interval.on(Clock.HOURS, pace).orElse(Double.POSITIVE_INFINITY);
  }

  List<MaintenanceTask> replacing(Part part) {
    return replacing.getOrDefault(part, List.of());
  }

  List<TaskMaterial> consuming(Part part) {
    return consuming.getOrDefault(part, List.of());
  }

  /** States how the programme enters the demand of these parts, if it does. */
  public void explain(Result.Builder result, Collection<Part> parts) {
    List<Part> affected = parts.stream().filter(this::affects).toList();
    if (!affected.isEmpty()) {
      result.assumption(
          "Demand includes the maintenance programme. A unit with a life limit or a replacement age"
              + " is removed at that age or at failure, whichever is first, and its successor starts"
              + " new. A task that discards or restores a part changes all its units on the"
              + " aircraft, and so renews their lives. The other materials of tasks are added. Each"
              + " removal is counted once.");
    }
    Words.warn(
        result,
        "A limit or task interval of %s is in cycles or calendar time, and is left out of the demand"
            + " for want of the type's flight hours and cycles a year.",
        affected.stream()
            .filter(part -> !intervals(part).allMatch(one -> one.convertsTo(Clock.HOURS, pace)))
            .toList());
  }

  private Stream<Interval> intervals(Part part) {
    return Stream.concat(Stream.of(Limits.life(part)), tasks(part).map(Limits::repeat));
  }

  /** The tasks that replace or consume a part. */
  Stream<MaintenanceTask> tasks(Part part) {
    return Stream.concat(
        replacing(part).stream(),
        consuming(part).stream().map(used -> (MaintenanceTask) used.eContainer()));
  }
}

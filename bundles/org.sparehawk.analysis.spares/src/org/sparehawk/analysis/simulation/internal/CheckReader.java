package org.sparehawk.analysis.simulation.internal;

import static org.sparehawk.analysis.simulation.internal.SimulateSettings.CONDEMN;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.INSPECTION_DAYS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.INTERVAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.spares.internal.due.Limits;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.TaskAction;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Interval;
import org.sparehawk.simulation.internal.plan.CheckCycle;
import org.sparehawk.simulation.internal.plan.Flying;

/**
 * Turns the maintenance programme into cycles of hangar visits. A check whose intervals are a whole
 * multiple of a shorter one's is done at every so many of that one's visits.
 */
final class CheckReader {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final double TOLERANCE = 1e-6;

  private final AircraftType type;
  private final Catalogue catalogue;
  private final FlyingPlan plan;
  private final Options options;
  private final List<Cycle> cycles = new ArrayList<>();
  private final Set<String> unplaced = new LinkedHashSet<>();

  /** Flight hours and calendar days, either of which may be infinite. */
  private record Span(double hours, double days) {
    /** How many times the other goes into this; 0 unless that is whole and the same for both. */
    int times(Span other) {
      double ratio = Double.isFinite(other.hours) ? hours / other.hours : days / other.days;
      double whole = Math.rint(ratio);
      return whole <= 1e6 && same(hours, whole * other.hours) && same(days, whole * other.days)
          ? (int) whole
          : 0;
    }

    private static boolean same(double one, double other) {
      return one == other || Math.abs(one / other - 1) < TOLERANCE;
    }
  }

  /** What is done at one interval. */
  private record Entry(
      Span span,
      double days,
      double cost,
      Map<Integer, Double> condemns,
      List<MaintenanceTask> tasks) {}

  /** Entries, each with the number of visits between its turns; the first sets the intervals. */
  private record Cycle(List<Entry> entries, List<Integer> every) {
    Span span() {
      return entries.get(0).span;
    }
  }

  CheckReader(AircraftType type, Catalogue catalogue, FlyingPlan plan, Options options) {
    this.type = type;
    this.catalogue = catalogue;
    this.plan = plan;
    this.options = options;
  }

  List<CheckCycle> read() throws InputException {
    List<Entry> checks = new ArrayList<>();
    for (CheckPackage check : type.getChecks()) {
      span(Limits.repeat(check), check.getName())
          .ifPresent(span -> checks.addAll(entries(check, span)));
    }
    if (checks.stream().noneMatch(entry -> Double.isFinite(entry.span.hours))
        && options.has(INTERVAL)) {
      double days =
          options
              .find(INSPECTION_DAYS)
              .orElseThrow(() ->
                  Scope.refusal(
                      "the model has no check by flight hours, so --inspection-interval needs --inspection-days"));
      Map<Integer, Double> condemns = condemns(options.find(CONDEMN).orElse(0.0), List.of());
      checks.add(new Entry(new Span(options.use(INTERVAL), NEVER), days, 0, condemns, List.of()));
    }
    nest(checks);
    Optional<Cycle> shortest =
        cycles.stream().min(Comparator.comparingDouble(cycle -> cycle.span().hours));
    List<CheckCycle> programme = new ArrayList<>();
    cycles.forEach(cycle -> programme.add(build(cycle, cycle == shortest.get())));
    cycles.clear();
    nest(looseTasks());
    cycles.forEach(cycle -> programme.add(build(cycle, false)));
    warn();
    return programme;
  }

  private Optional<Span> span(Interval interval, @Nullable String name) {
    Map<Clock, Double> limits = interval.limits();
    Optional<Double> byCycles =
        interval.cycles().flatMap(n -> plan.pace().convert(n, Clock.CYCLES, Clock.HOURS));
    if (interval.cycles().isPresent() && byCycles.isEmpty()) {
      unplaced.add(String.valueOf(name));
    }
    double hours = Math.min(limits.getOrDefault(Clock.HOURS, NEVER), byCycles.orElse(NEVER));
    Span span = new Span(hours, limits.getOrDefault(Clock.CALENDAR, NEVER));
    return Optional.of(span).filter(any -> Double.isFinite(Math.min(span.hours, span.days)));
  }

  private double inHours(Span span) {
    return Math.min(
        span.hours, plan.pace().convert(span.days, Clock.CALENDAR, Clock.HOURS).orElseThrow());
  }

  /** The check, and each of its tasks that changes a part at the last check before it is due. */
  private List<Entry> entries(CheckPackage check, Span span) {
    List<MaintenanceTask> tasks =
        type.getTasks().stream().filter(task -> task.getCheck() == check).toList();
    double share =
        options.find(CONDEMN).or(() -> Optional.ofNullable(check.getCondemnShare())).orElse(0.0);
    double days = Objects.requireNonNullElse(check.getDurationDays(), 0.0);
    double cost = check.getCost() == null ? 0 : check.getCost().doubleValue();
    List<Entry> entries = new ArrayList<>();
    entries.add(new Entry(span, days, cost, condemns(share, tasks), List.of()));
    for (MaintenanceTask task : tasks.stream().filter(this::replaces).toList()) {
      span(Limits.repeat(task), task.getCode())
          .ifPresent(own -> {
            double every = Math.max(1, Math.floor(inHours(own) / inHours(span) + TOLERANCE));
            entries.add(
                new Entry(
                    new Span(every * span.hours, every * span.days),
                    0,
                    0,
                    Map.of(),
                    List.of(task)));
          });
    }
    return entries;
  }

  private boolean replaces(MaintenanceTask task) {
    return Limits.replaces(task) && catalogue.index.containsKey(task.getPart());
  }

  /** A check inspects what its inspection tasks name, and everything if they name nothing. */
  private Map<Integer, Double> condemns(double share, List<MaintenanceTask> tasks) {
    List<Part> named =
        tasks.stream()
            .filter(task -> task.getAction() == TaskAction.INSPECT && task.getPart() != null)
            .map(MaintenanceTask::getPart)
            .toList();
    List<? extends Assembly> inspected =
        named.isEmpty() ? catalogue.parts : Structure.below(named).outline();
    return inspected.stream()
        .filter(part -> share > 0 && catalogue.index.containsKey(part))
        .map(catalogue.index::get)
        .filter(item -> catalogue.perAircraft(item) > 0)
        .collect(Collectors.toMap(item -> item, item -> share));
  }

  /** Tasks of no check: one crew works through those that share an interval. */
  private List<Entry> looseTasks() {
    Map<Span, List<MaintenanceTask>> bySpan = new LinkedHashMap<>();
    for (MaintenanceTask task : type.getTasks()) {
      if (task.getCheck() == null && (replaces(task) || task.getLabourHours() != null)) {
        span(Limits.repeat(task), task.getCode())
            .ifPresent(span -> bySpan.computeIfAbsent(span, any -> new ArrayList<>()).add(task));
      }
    }
    List<Entry> entries = new ArrayList<>();
    bySpan.forEach((span, tasks) -> {
      double labour =
          tasks.stream()
              .mapToDouble(task -> Objects.requireNonNullElse(task.getLabourHours(), 0.0))
              .sum();
      double days =
          plan.flying() instanceof Flying.Waves waves
              ? Math.rint(labour / waves.shiftHours())
              : labour / 24;
      if (labour > 0 && days == 0) {
        options.result.warning(
            "Under sortie waves, tasks of no check that take half a shift or less cost no flying.");
      }
      entries.add(
          new Entry(span, days, 0, Map.of(), tasks.stream().filter(this::replaces).toList()));
    });
    return entries;
  }

  private void nest(List<Entry> entries) {
    for (Entry entry :
        entries.stream().sorted(Comparator.comparingDouble(e -> inHours(e.span))).toList()) {
      Optional<Cycle> host =
          cycles.stream().filter(cycle -> entry.span.times(cycle.span()) > 0).findFirst();
      Cycle cycle = host.orElseGet(() -> new Cycle(new ArrayList<>(), new ArrayList<>()));
      cycle.entries.add(entry);
      cycle.every.add(entry.span.times(cycle.span()));
      if (host.isEmpty()) {
        cycles.add(cycle);
      }
    }
  }

  private CheckCycle build(Cycle cycle, boolean adjustable) {
    Optional<Double> interval = adjustable ? options.find(INTERVAL) : Optional.empty();
    Optional<Double> length = adjustable ? options.find(INSPECTION_DAYS) : Optional.empty();
    double usual = cycle.entries.get(0).days;
    List<CheckCycle.Check> checks = new ArrayList<>();
    for (Entry entry : cycle.entries) {
      double days = entry.days;
      if (length.isPresent()) {
        days = usual > 0 ? length.get() * days / usual : checks.isEmpty() ? length.get() : days;
      }
      checks.add(
          new CheckCycle.Check(
              cycle.every.get(checks.size()),
              days,
              entry.cost,
              entry.condemns,
              items(entry, TaskAction.RESTORE),
              items(entry, TaskAction.DISCARD)));
    }
    return new CheckCycle(interval.orElse(cycle.span().hours), cycle.span().days, checks);
  }

  private Set<Integer> items(Entry entry, TaskAction action) {
    return entry.tasks.stream()
        .filter(task -> task.getAction() == action)
        .map(task -> catalogue.index.get(task.getPart()))
        .collect(Collectors.toSet());
  }

  private void warn() {
    if (!unplaced.isEmpty()) {
      options.result.warning(
          "The interval in cycles of "
              + Words.list(List.copyOf(unplaced))
              + " is left out; give --sortie-hours.");
    }
    List<String> instant =
        type.getChecks().stream()
            .filter(check -> check.getDurationDays() == null)
            .map(check -> String.valueOf(check.getName()))
            .toList();
    if (!instant.isEmpty() && !options.has(INSPECTION_DAYS)) {
      options.result.warning(
          "No duration_days is given for the check "
              + Words.list(instant)
              + ", so it takes no time, which overstates availability.");
    }
    Words.warn(
        options.result,
        "The tasks that change %s are left out, as it is not a unit that is changed on the aircraft.",
        type.getTasks().stream()
            .filter(task ->
                Limits.replaces(task)
                    && (!replaces(task)
                        || catalogue.perAircraft(catalogue.index.get(task.getPart())) == 0))
            .map(MaintenanceTask::getPart)
            .distinct()
            .toList());
  }
}

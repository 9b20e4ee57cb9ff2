package org.sparehawk.analysis.simulation.internal;

import static org.sparehawk.analysis.simulation.internal.SimulateSettings.CONDEMN;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.INSPECTION_DAYS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.INTERVAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.TaskAction;
import org.sparehawk.planning.internal.programme.CheckCycle;
import org.sparehawk.planning.internal.programme.Limits;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Interval;
import org.sparehawk.reliability.internal.schedule.Pace;
import org.sparehawk.simulation.internal.plan.Flying;
import org.sparehawk.simulation.internal.plan.VisitCycle;

/** Turns the maintenance programme of each aircraft in a scenario into cycles of hangar visits. */
final class CheckReader {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final AircraftType type;
  private final Catalogue catalogue;
  private final Flying flying;
  private final Options options;
  private final Map<List<Object>, Map<Integer, Double>> condemned = new HashMap<>();
  private final Map<List<Object>, List<VisitCycle>> alike = new HashMap<>();
  private final Set<String> unplaced = new LinkedHashSet<>();

  private final Set<Part> changedTwice = new LinkedHashSet<>();

  CheckReader(Catalogue catalogue, Flying flying, Options options) {
    type = catalogue.type;
    this.catalogue = catalogue;
    this.flying = flying;
    this.options = options;
  }

  List<VisitCycle> read(FlyingPlan.Berth berth, Optional<ListedStart> listed)
      throws InputException {
    List<MaintenanceTask> tasks =
        type.getTasks().stream()
            .filter(task -> catalogue.programme.force(task, berth.listed()).isPlanned())
            .toList();
    List<Object> key = List.of(berth.pace(), tasks, listed);
    if (!alike.containsKey(key)) {
      alike.put(key, read(tasks, berth.pace(), listed));
    }
    return alike.get(key);
  }

  private List<VisitCycle> read(
      List<MaintenanceTask> tasks, Pace pace, Optional<ListedStart> listed) throws InputException {
    Visits visits = new Visits(catalogue, pace, listed);
    List<List<Job>> cycles =
        new ArrayList<>(visits.cycles(varied(checks(tasks, pace, listed), pace)));
    cycles.addAll(visits.cycles(looseTasks(tasks, pace, listed)));
    tasks.stream()
        .filter(task -> replaces(task) && !Limits.repeat(task).isEmpty())
        .collect(
            Collectors.groupingBy(
                task -> catalogue.state.families().lead(task.getPart()),
                LinkedHashMap::new,
                Collectors.counting()))
        .forEach((part, count) -> {
          if (count > 1) {
            changedTwice.add(part);
          }
        });
    return List.copyOf(
        IntStream.range(0, cycles.size()).mapToObj(i -> visits.build(cycles, i)).toList());
  }

  /**
   * A scenario sets the interval and length of the shortest check; those at multiples of it follow.
   */
  private List<Job> varied(List<Job> checks, Pace pace) {
    Optional<Job> shortest =
        checks.stream()
            .min(
                Comparator.comparingDouble((Job job) -> job.span().hours())
                    .thenComparingDouble(job -> job.span().days()));
    if (shortest.isEmpty()) {
      return checks;
    }
    Job base = shortest.get();
    CheckCycle nesting = new CheckCycle(type, pace);
    Optional<Double> interval = options.find(INTERVAL);
    Optional<Double> length = options.find(INSPECTION_DAYS);
    List<Job> varied = new ArrayList<>();
    for (Job job : checks) {
      Job changed = job;
      int times =
          nesting.multiple(job.span().onlyHours().interval(), base.span().onlyHours().interval());
      if (interval.isPresent() && times > 0) {
        changed = changed.every(times * interval.get());
      }
      if (length.isPresent() && job == base) {
        changed = changed.lasting(length.get());
      } else if (length.isPresent()
          && base.workingDays() > 0
          && (times > 0 || nesting.multiple(job.span().interval(), base.span().interval()) > 0)) {
        changed = changed.lasting(length.get() * job.workingDays() / base.workingDays());
      }
      varied.add(changed);
    }
    return varied;
  }

  private List<Job> checks(List<MaintenanceTask> tasks, Pace pace, Optional<ListedStart> listed)
      throws InputException {
    List<Job> checks = new ArrayList<>();
    for (CheckPackage check : type.getChecks()) {
      List<MaintenanceTask> own = tasks.stream().filter(task -> task.getCheck() == check).toList();
      span(Limits.repeat(check), check.getName(), pace)
          .ifPresent(span ->
              checks.add(
                  new Job(
                      Optional.of(check),
                      span,
                      listed.flatMap(one -> one.left(check)),
                      Objects.requireNonNullElse(check.getDurationDays(), 0.0),
                      check.getCost() == null ? 0 : check.getCost().doubleValue(),
                      condemned.computeIfAbsent(
                          List.of(check, own),
                          any ->
                              condemns(
                                  options
                                      .find(CONDEMN)
                                      .or(() -> Optional.ofNullable(check.getCondemnShare()))
                                      .orElse(0.0),
                                  own)),
                      own.stream()
                          .filter(task ->
                              replaces(task)
                                  && span(Limits.repeat(task), task.getCode(), pace).isPresent())
                          .toList())));
    }
    if (checks.stream().noneMatch(job -> Double.isFinite(job.span().hours()))
        && options.has(INTERVAL)) {
      double days =
          options
              .find(INSPECTION_DAYS)
              .orElseThrow(() ->
                  Scope.refusal(
                      "the model has no check by flight hours, so --inspection-interval needs --inspection-days"));
      checks.add(
          new Job(
              Optional.empty(),
              new Span(options.use(INTERVAL), NEVER),
              Optional.empty(),
              days,
              0,
              condemns(options.find(CONDEMN).orElse(0.0), List.of()),
              List.of()));
    }
    return checks;
  }

  private Optional<Span> span(Interval interval, @Nullable String name, Pace pace) {
    if (!interval.convertsTo(Clock.HOURS, pace)) {
      unplaced.add(String.valueOf(name));
    }
    return Optional.of(Span.of(interval.limits(), pace)).filter(Span::isFinite);
  }

  private boolean replaces(MaintenanceTask task) {
    return Limits.replaces(task) && catalogue.fitted(task.getPart()).isPresent();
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
        .filter(part -> share > 0 && !catalogue.isHousing(part))
        .flatMap(part -> catalogue.fitted(part).stream())
        .distinct()
        .collect(Collectors.toUnmodifiableMap(item -> item, item -> share));
  }

  /** Tasks of no check that repeats: one crew works through those that fall due together. */
  private List<Job> looseTasks(List<MaintenanceTask> all, Pace pace, Optional<ListedStart> listed) {
    Map<Map.Entry<Span, Optional<Span>>, List<MaintenanceTask>> together = new LinkedHashMap<>();
    for (MaintenanceTask task : all) {
      if (isLoose(task) && (replaces(task) || task.getLabourHours() != null)) {
        span(Limits.repeat(task), task.getCode(), pace)
            .ifPresent(span ->
                together
                    .computeIfAbsent(
                        Map.entry(span, listed.flatMap(one -> one.left(task))),
                        any -> new ArrayList<>())
                    .add(task));
      }
    }
    List<Job> jobs = new ArrayList<>();
    together.forEach((when, tasks) -> {
      double labour =
          tasks.stream()
              .mapToDouble(task -> Objects.requireNonNullElse(task.getLabourHours(), 0.0))
              .sum();
      double days =
          flying instanceof Flying.Waves waves
              ? Math.rint(labour / waves.shiftHours())
              : labour / 24;
      if (labour > 0 && days == 0) {
        options.result.warning(
            "Under sortie waves, tasks of no check that take half a shift or less cost no flying.");
      }
      jobs.add(
          new Job(
              Optional.empty(),
              when.getKey(),
              when.getValue(),
              days,
              0,
              Map.of(),
              tasks.stream().filter(this::replaces).toList()));
    });
    return jobs;
  }

  /** A check without an interval is only a name for its tasks. */
  static boolean isLoose(MaintenanceTask task) {
    return task.getCheck() == null || Limits.repeat(task.getCheck()).isEmpty();
  }

  /** To be called when every aircraft has been read. */
  void warn() {
    Words.warn(
        options.result,
        "Several tasks change %s. Each takes the units off when it falls due, while provisioning counts only the most frequent.",
        changedTwice);
    if (!unplaced.isEmpty()) {
      options.result.warning(
          "The interval in cycles of "
              + Words.list(List.copyOf(unplaced))
              + " is left out; give --sortie-hours.");
    }
    List<String> instant =
        type.getChecks().stream()
            .filter(check -> check.getDurationDays() == null && !Limits.repeat(check).isEmpty())
            .map(check -> String.valueOf(check.getName()))
            .toList();
    if (!instant.isEmpty() && !options.has(INSPECTION_DAYS)) {
      options.result.warning(
          "No duration is given for the check "
              + Words.list(instant)
              + ", so it takes no time, which overstates availability.");
    }
    Words.warn(
        options.result,
        "The tasks that change %s are left out, as it is not a unit that is changed on the aircraft.",
        catalogue.tasksInForce().stream()
            .filter(task -> Limits.replaces(task) && !replaces(task))
            .map(MaintenanceTask::getPart)
            .distinct()
            .toList());
  }
}

package org.sparehawk.analysis.simulation.internal;

import static org.sparehawk.analysis.simulation.internal.SimulateSettings.COST_STEP;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.DELIVERY_QUANTITY;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.INSTANT_RENEWAL;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.REPAIR_CREWS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.REPAIR_LIMIT;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.TaskMaterial;
import org.sparehawk.planning.internal.fleet.FleetInService;
import org.sparehawk.planning.internal.programme.Limits;
import org.sparehawk.simulation.internal.plan.Item;
import org.sparehawk.simulation.internal.plan.Upkeep;

/** Warns of what the model or the settings give, and the simulation does not use. */
final class LeftOut {
  private final ScenarioReader reader;
  private final FleetModel model;
  private final AircraftType type;
  private final List<MaintenanceTask> tasks;
  private final List<Case> cases;
  private final Settings settings;
  private final Result.Builder result;

  LeftOut(ScenarioReader reader, List<Case> cases, Settings settings, Result.Builder result) {
    this.reader = reader;
    this.cases = cases;
    this.settings = settings;
    this.result = result;
    model = reader.catalogue.state.model();
    type = reader.catalogue.type;
    tasks = reader.catalogue.tasksInForce();
  }

  void warn() {
    records();
    work();
    subItems();
    standstill();
    idleSettings();
  }

  private void records() {
    List<String> kinds = new ArrayList<>();
    boolean fromRecords = reader.ages.equals("listed");
    if (!fromRecords
        && anyTask(task -> !Limits.threshold(task).isEmpty() && !Limits.repeat(task).isEmpty())) {
      kinds.add("task thresholds");
    }
    if (anyTask(task -> !Limits.tolerance(task).isEmpty())) {
      kinds.add("task tolerances");
    }
    if (!fromRecords
        && reader.catalogue.state.fleet().listed(type).stream()
            .anyMatch(aircraft -> !aircraft.getLastDone().isEmpty())) {
      kinds.add("last-done records");
    }
    if (anyTask(
        task ->
            isAhead(task.getTerminated())
                || task.getTerminatedBy() != null
                || task.getSupersededBy() != null
                    && isAhead(task.getSupersededBy().getEffective()))) {
      kinds.add("ends of tasks that come after the start");
    }
    if (reader.catalogue.state.fleet().listed(type).stream()
        .anyMatch(one -> !FleetInService.isInService(one, LocalDate.MAX))) {
      kinds.add("withdrawals of aircraft after the start");
    }
    if (!model.getShop().isEmpty()) {
      kinds.add("the present state of the shops");
    }
    if (reader.catalogue.parts.stream().anyMatch(part -> part.getShortageCost() != null)) {
      kinds.add("shortage costs");
    }
    if (!kinds.isEmpty()) {
      result.warning(
          "The model gives " + Words.list(kinds) + ", which the simulation does not use.");
    }
    Words.warn(
        result,
        "The use of %s as task materials is not simulated: no task waits for them or pays for them.",
        tasks.stream()
            .flatMap(task -> reader.catalogue.programme.materials(task).stream())
            .map(TaskMaterial::getPart)
            .distinct()
            .toList());
  }

  private boolean anyTask(Predicate<MaintenanceTask> test) {
    return tasks.stream().anyMatch(test);
  }

  private boolean isAhead(@Nullable LocalDate day) {
    return day != null && day.isAfter(reader.catalogue.state.day());
  }

  private void work() {
    List<String> once =
        Stream.concat(
                type.getChecks().stream()
                    .filter(check -> Limits.repeat(check).isEmpty())
                    .map(check -> String.valueOf(check.getName())),
                tasks.stream()
                    .filter(task -> Limits.repeat(task).isEmpty())
                    .map(task -> String.valueOf(task.getCode())))
            .toList();
    if (!once.isEmpty()) {
      result.warning(
          "Checks and tasks that do not repeat at an interval are left out: "
              + Words.list(once)
              + ".");
    }
    List<String> instant =
        tasks.stream()
            .filter(task ->
                CheckReader.isLoose(task)
                    && task.getLabourHours() == null
                    && !Limits.repeat(task).isEmpty())
            .map(task -> String.valueOf(task.getCode()))
            .toList();
    if (!instant.isEmpty()) {
      result.warning(
          "Tasks with no check and no labour hours take no time, which overstates availability: "
              + Words.list(instant)
              + ".");
    }
  }

  private void subItems() {
    Catalogue catalogue = reader.catalogue;
    // A setting for all parts is not meant for these, so only the model's own values count.
    Words.warn(
        result,
        "Age limits and imperfect repair are not simulated for %s, as it is changed only in the shop.",
        IntStream.range(0, catalogue.parts.size())
            .filter(item -> catalogue.perAircraft(item) == 0)
            .mapToObj(catalogue.parts::get)
            .filter(part ->
                Limits.hasAgeLimit(part)
                    || part.getLifeFactor() != null && part.getLifeFactor() < 1)
            .toList());
  }

  /** Units age by flight hours, so nothing happens to one that does not run. */
  private void standstill() {
    Catalogue catalogue = reader.catalogue;
    boolean parked =
        cases.stream()
            .flatMap(one -> one.scenario().fleet().stream())
            .anyMatch(tail -> tail.hoursPerDay() == 0);
    List<Part> fitted =
        catalogue.parts.stream().filter(part -> catalogue.fitted(part).isPresent()).toList();
    Predicate<Part> waits =
        part ->
            catalogue.programme.positions(part).running()
                < catalogue.programme.positions(part).fitted();
    Words.warn(
        result,
        "The calendar life limit of %s does not run for cold spares or on aircraft that do not fly, so too few are removed.",
        fitted.stream()
            .filter(part ->
                catalogue.lifeLimit(part).months().isPresent() && (parked || waits.test(part)))
            .toList());
    if (cases.stream().anyMatch(one -> one.scenario().rules().demandGoesOn())) {
      Words.warn(
          result,
          "The demand for %s stops while its group in cold standby has no unit left to run.",
          fitted.stream().filter(waits).toList());
    }
  }

  /** Those that every scenario reads, whether or not it has anything for them to act on. */
  private void idleSettings() {
    List<Item> items = cases.stream().flatMap(one -> one.scenario().items().stream()).toList();
    List<Upkeep> upkeep = items.stream().map(Item::upkeep).toList();
    idle(
        REPAIR_CREWS,
        upkeep.stream().noneMatch(one -> one.restoreTime().isPresent()),
        "no part has a restore time; give --restore-hours");
    idle(
        REPAIR_LIMIT,
        upkeep.stream().noneMatch(Upkeep::imperfect),
        "every repair is perfect; give --life-factor");
    idle(
        COST_STEP,
        upkeep.stream().noneMatch(Upkeep::imperfect),
        "every repair is perfect; give --life-factor");
    idle(
        INSTANT_RENEWAL,
        upkeep.stream().noneMatch(one -> one.inPlace() && one.hasRepairLimit()),
        "no part that is repaired in place has a repair limit");
    idle(
        DELIVERY_QUANTITY,
        items.stream()
            .flatMap(item -> item.points().stream())
            .allMatch(point -> point.delivery().isEmpty()),
        "no part has scheduled deliveries; give --delivery-days");
  }

  private void idle(Setting<?> setting, boolean hasNothingToDo, String cause) {
    if (hasNothingToDo
        && (settings.has(setting)
            || cases.stream()
                .anyMatch(one -> one.variation().changes().containsKey(setting.name())))) {
      result.warning("--" + setting.name() + " has no effect, as " + cause + ".");
    }
  }
}

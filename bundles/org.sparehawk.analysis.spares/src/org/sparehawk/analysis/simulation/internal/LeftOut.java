package org.sparehawk.analysis.simulation.internal;

import static org.sparehawk.analysis.simulation.internal.SimulateSettings.COST_STEP;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.DELIVERY_QUANTITY;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.INSTANT_RENEWAL;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.REPAIR_CREWS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.REPAIR_LIMIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.spares.internal.due.Limits;
import org.sparehawk.analysis.spares.internal.network.SupplyRules;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.StockHolding;
import org.sparehawk.model.fleet.TaskMaterial;
import org.sparehawk.simulation.internal.plan.Item;
import org.sparehawk.simulation.internal.plan.Tail;
import org.sparehawk.simulation.internal.plan.Upkeep;

/** Warns of what the model or the settings give, and the simulation does not use. */
final class LeftOut {
  private final ScenarioReader reader;
  private final FleetModel model;
  private final AircraftType type;
  private final List<Case> cases;
  private final Settings settings;
  private final Result.Builder result;

  LeftOut(ScenarioReader reader, List<Case> cases, Settings settings, Result.Builder result) {
    this.reader = reader;
    this.cases = cases;
    this.settings = settings;
    this.result = result;
    model = reader.bases.model;
    type = reader.bases.type;
  }

  void warn() {
    records();
    work();
    subItems();
    sites(cases.get(0));
    idleSettings();
  }

  private void records() {
    List<String> kinds = new ArrayList<>();
    if (anyTask(
        task ->
            task.getThresholdHours() != null
                || task.getThresholdCycles() != null
                || task.getThresholdMonths() != null
                || task.getThresholdDays() != null)) {
      kinds.add("task thresholds");
    }
    if (anyTask(
        task ->
            task.getToleranceHours() != null
                || task.getToleranceCycles() != null
                || task.getToleranceDays() != null)) {
      kinds.add("task tolerances");
    }
    if (reader.bases.listed.stream().anyMatch(aircraft -> !aircraft.getLastDone().isEmpty())) {
      kinds.add("last-done records");
    }
    if (reader.ages.equals("listed")
        && units().anyMatch(unit -> unit.getAgeCycles() != null || unit.getMade() != null)) {
      kinds.add("the cycles and dates of fitted units");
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
        type.getTasks().stream()
            .flatMap(task ->
                task.getMaterials().stream()
                    .map(TaskMaterial::getPart)
                    .filter(
                        part -> part != null && !(Limits.replaces(task) && part == task.getPart())))
            .distinct()
            .toList());
  }

  private boolean anyTask(Predicate<MaintenanceTask> test) {
    return type.getTasks().stream().anyMatch(test);
  }

  private Stream<InstalledUnit> units() {
    return reader.bases.listed.stream().flatMap(aircraft -> aircraft.getUnits().stream());
  }

  private void work() {
    List<String> once =
        Stream.concat(
                type.getChecks().stream()
                    .filter(check -> Limits.repeat(check).isEmpty())
                    .map(check -> String.valueOf(check.getName())),
                type.getTasks().stream()
                    .filter(task ->
                        Limits.repeat(task).isEmpty()
                            || task.getCheck() != null && Limits.repeat(task.getCheck()).isEmpty())
                    .map(task -> String.valueOf(task.getCode())))
            .toList();
    if (!once.isEmpty()) {
      result.warning(
          "Checks and tasks that do not repeat at an interval are left out: "
              + Words.list(once)
              + ".");
    }
    List<String> instant =
        type.getTasks().stream()
            .filter(task ->
                task.getCheck() == null
                    && task.getLabourHours() == null
                    && !Limits.repeat(task).isEmpty())
            .map(task -> String.valueOf(task.getCode()))
            .toList();
    if (!instant.isEmpty()) {
      result.warning(
          "Tasks with no check and no labour_hours take no time, which overstates availability: "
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

  private void sites(Case first) {
    SupplyRules rules = reader.bases.rules;
    if (rules.size() == 1) {
      return;
    }
    Words.warn(
        result,
        "The stock of %s names no site, and is counted at " + rules.name(0) + ".",
        model.getStock().stream()
            .filter(held -> held.getSite() == null && held.getQuantity() > 0)
            .map(StockHolding::getPart)
            .distinct()
            .toList());
    int fleet = first.aircraft().size();
    if (rules.fleet().orElse(0) != fleet) {
      Map<Integer, Long> based =
          first.scenario().fleet().stream()
              .collect(Collectors.groupingBy(Tail::station, TreeMap::new, Collectors.counting()));
      List<String> shares =
          based.entrySet().stream()
              .map(at -> at.getValue() + " at " + rules.name(at.getKey()))
              .toList();
      result.warning(
          "The sites do not list the fleet of %d, so it is shared out as %s."
              .formatted(fleet, Words.list(shares)));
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

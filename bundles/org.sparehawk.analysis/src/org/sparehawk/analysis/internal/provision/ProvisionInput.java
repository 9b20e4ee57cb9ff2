package org.sparehawk.analysis.internal.provision;

import static org.sparehawk.analysis.internal.provision.ProvisionAnalysis.BUDGET;
import static org.sparehawk.analysis.internal.provision.ProvisionAnalysis.CANNIBALISE;
import static org.sparehawk.analysis.internal.provision.ProvisionAnalysis.CONSTANT_CONFIDENCE;
import static org.sparehawk.analysis.internal.provision.ProvisionAnalysis.FLEET;
import static org.sparehawk.analysis.internal.provision.ProvisionAnalysis.HFI;
import static org.sparehawk.analysis.internal.provision.ProvisionAnalysis.STRATEGY;
import static org.sparehawk.analysis.internal.provision.ProvisionAnalysis.TARGET;
import static org.sparehawk.analysis.internal.provision.ProvisionAnalysis.TOP_UP;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.CurvePoint;
import org.sparehawk.inventory.Goal;
import org.sparehawk.inventory.Measure;
import org.sparehawk.inventory.SpareItem;
import org.sparehawk.inventory.StockRating;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Problem;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;

/**
 * The model and settings as the provisioning engine takes them. The items are the highest parts of
 * the structure that have a demand, an MTBUR or a life.
 */
final class ProvisionInput {
  private static final double LARGEST_PIPELINE = 1e6;

  final FleetModel model;
  final Settings settings;
  final Result.Builder result;
  final List<Part> parts = new ArrayList<>();
  final List<SpareItem> items = new ArrayList<>();
  final List<Integer> current = new ArrayList<>();

  /** Empty only for constant confidence, which can do without; there is no availability then. */
  final Optional<Integer> fleet;

  final Optional<Goal> goal;
  final String strategy;
  final Measure measure;
  final boolean topUp;

  private final Scope scope;
  private final List<Problem> problems = new ArrayList<>();
  private final List<Part> bought = new ArrayList<>();
  private final List<Part> byLife = new ArrayList<>();

  ProvisionInput(FleetModel model, Settings settings) throws InputException {
    this.model = model;
    this.settings = settings;
    result = Result.builder(settings);
    scope = new Scope(model, result);
    AircraftType type = scope.singleType("provisioning");
    strategy = result.use(STRATEGY);
    fleet = result.find(FLEET, scope.fleetSize(type));
    goal = strategy.equals(CONSTANT_CONFIDENCE) ? Optional.empty() : goal();
    topUp = isOn(TOP_UP);
    boolean cannibalise = result.use(CANNIBALISE);
    measure =
        isOn(HFI)
            ? Measure.HIGHEST_FAILURE_ITEM
            : cannibalise ? Measure.CANNIBALISATION : Measure.NO_CANNIBALISATION;
    if (topUp && goal.isEmpty() && !strategy.equals(CONSTANT_CONFIDENCE)) {
      throw Scope.refusal("--top-up needs --target or --budget");
    }
    readItems(type);
    if (fleet.isEmpty() && !strategy.equals(CONSTANT_CONFIDENCE)) {
      throw Scope.refusal("the fleet size is not known; give --fleet");
    }
    if (goal.isPresent() && items.stream().allMatch(item -> item.price().isEmpty())) {
      throw scope.lacking(Literals.PART__UNIT_COST, "a unit_cost, so nothing can be bought");
    }
    if (!fleet.equals(scope.fleetSize(type))
        && scope.fleetSize(type).isPresent()
        && parts.stream().anyMatch(part -> part.getDemandPerYear() != null)) {
      result.warning(
          "Yearly demands are for the model's whole fleet of %s, and are not scaled to %s aircraft."
              .formatted(scope.fleetSize(type).get(), fleet.orElseThrow()));
    }
    if (model.getAircraftTypes().size() > 1) {
      result.warning(
          "The whole stock is counted for "
              + type.getName()
              + ", though other types may share it.");
    }
    if (model.getSites().size() > 1) {
      result.warning("The stock of all sites is treated as one store.");
    }
  }

  /** A flag is listed among the settings used only if it was given. */
  boolean isOn(Setting<Boolean> flag) {
    return settings.has(flag) && result.use(flag);
  }

  private Optional<Goal> goal() throws InputException {
    Optional<Goal> target = result.find(TARGET).map(Goal.Target::new);
    Optional<Goal> budget = result.find(BUDGET).map(Goal.Budget::new);
    if (target.isPresent() && budget.isPresent()) {
      throw Scope.refusal("give --target or --budget, not both");
    }
    return target.or(() -> budget);
  }

  private static boolean hasDemand(Assembly assembly) {
    return assembly instanceof Part part
        && (part.getDemandPerYear() != null || PartData.hasLife(part));
  }

  private void readItems(AircraftType type) throws InputException {
    Map<Part, Integer> owned = PartData.stock(model);
    // An assembly chosen as the item stands for the aircraft, and its parts are provisioned.
    Predicate<Assembly> opens =
        a -> !hasDemand(a) || scope.item().equals(Optional.of(a)) && !a.getLines().isEmpty();
    List<Assembly> withoutDemand = new ArrayList<>();
    List<Assembly> withInnerDemand = new ArrayList<>();
    for (Map.Entry<Assembly, Long> fitted : scope.perAircraft(type, opens).entrySet()) {
      if (fitted.getKey() instanceof Part part && !opens.test(part)) {
        add(part, fitted.getValue().intValue(), owned.getOrDefault(part, 0));
        if (!part.getLines().isEmpty()
            && Structure.below(List.of(part)).outline().stream()
                .skip(1)
                .anyMatch(ProvisionInput::hasDemand)) {
          withInnerDemand.add(part);
        }
      } else if (fitted.getKey() instanceof Part part && part.getLines().isEmpty()) {
        withoutDemand.add(part);
      }
    }
    InputException.throwErrors(problems);
    if (parts.isEmpty()) {
      throw scope.lacking(
          Literals.PART__DEMAND_PER_YEAR, "a demand; give demand_per_year or mtbur");
    }
    Words.warn(
        result,
        "No demand is given for %s; they are left out, as if they never failed.",
        withoutDemand);
    Words.warn(
        result,
        "The parts within %s are left out: one level is provisioned at a time. Choose the assembly"
            + " as the item to provision them.",
        withInnerDemand);
    Words.warn(
        result,
        "No repair time is given for %s; each removal is bought new, in the lead time.",
        bought);
    Words.warn(
        result,
        "The demand of %s is taken from the mean life, at the steady rate that a fleet of mixed"
            + " ages has.",
        byLife);
  }

  private void add(Part part, int perAircraft, int owned) throws InputException {
    double demand = demand(part, perAircraft);
    OptionalDouble days = resupplyDays(part, demand);
    if (days.isEmpty()) {
      return;
    }
    SpareItem item =
        new SpareItem(perAircraft, demand, days.getAsDouble() / 365, PartData.price(part));
    if (item.pipelineMean() > LARGEST_PIPELINE) {
      String cause = " would have over a million units in resupply; check its demand and times";
      problems.add(
          Problem.error(part, Literals.PART__DEMAND_PER_YEAR, part.getPartNumber() + cause));
    }
    parts.add(part);
    items.add(item);
    current.add(owned);
  }

  private double demand(Part part, int perAircraft) throws InputException {
    if (part.getDemandPerYear() != null) {
      return part.getDemandPerYear();
    }
    Optional<Double> hours = result.find(Scope.HOURS_PER_YEAR, scope.hoursPerYear());
    if (hours.isEmpty() || fleet.isEmpty()) {
      String cause =
          "%s has no demand_per_year, and working it out needs %s"
              .formatted(
                  part.getPartNumber(),
                  hours.isEmpty()
                      ? "the yearly flying; give --hours-per-year"
                      : "the fleet size; give --fleet");
      throw new InputException(List.of(Problem.error(part, Literals.PART__DEMAND_PER_YEAR, cause)));
    }
    if (part.getMtburHours() == null) {
      byLife.add(part);
    }
    double between =
        Optional.ofNullable(part.getMtburHours()).or(() -> PartData.meanLife(part)).orElseThrow();
    return hours.get() * fleet.get() * perAircraft / between;
  }

  /** (1 - scrap) repair time + scrap lead time; empty after an error. */
  private OptionalDouble resupplyDays(Part part, double demand) {
    Optional<Double> repair = Optional.ofNullable(part.getRepairDays());
    Optional<Double> lead = Optional.ofNullable(part.getLeadTimeDays());
    boolean boughtNew = repair.isEmpty() && lead.isPresent();
    double scrap = Optional.ofNullable(part.getScrapShare()).orElse(boughtNew ? 1.0 : 0.0);
    if (boughtNew && part.getScrapShare() == null) {
      bought.add(part);
    }
    if (demand > 0 && scrap < 1 && repair.isEmpty()) {
      String cause =
          " has a demand but no repair time; give repair_days, or lead_time_days if it is not repaired";
      problems.add(Problem.error(part, Literals.PART__REPAIR_DAYS, part.getPartNumber() + cause));
      return OptionalDouble.empty();
    }
    if (demand > 0 && scrap > 0 && lead.isEmpty()) {
      String cause = " has a scrap share but no lead time; give lead_time_days";
      problems.add(
          Problem.error(part, Literals.PART__LEAD_TIME_DAYS, part.getPartNumber() + cause));
      return OptionalDouble.empty();
    }
    return OptionalDouble.of((1 - scrap) * repair.orElse(0.0) + scrap * lead.orElse(0.0));
  }

  /** The stock that buying starts from. */
  List<Integer> start() {
    return topUp ? current : Collections.nCopies(current.size(), 0);
  }

  boolean ownsStock() {
    return current.stream().anyMatch(units -> units > 0);
  }

  /** An availability, if the fleet size is known. */
  Optional<Double> availability(StockRating rating, Measure by) {
    return fleet.map(size -> rating.availability(by));
  }

  /** The value of a stock, if any item has a price. */
  Optional<BigDecimal> cost(BigDecimal amount) {
    return Optional.of(amount)
        .filter(any -> items.stream().anyMatch(item -> item.price().isPresent()));
  }

  /** A stock as 7-4-4-3, for a few items. */
  static Optional<String> text(List<Integer> stock) {
    return Optional.of(stock)
        .filter(units -> !units.isEmpty() && units.size() <= CurvePoint.MOST_LISTED_ITEMS)
        .map(units -> units.stream().map(String::valueOf).collect(Collectors.joining("-")));
  }
}

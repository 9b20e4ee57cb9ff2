package org.sparehawk.analysis.spares.internal.stock;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.spares.internal.network.SparesScope;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.demand.HorizonDemand;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.planning.internal.demand.RemovalRates;
import org.sparehawk.planning.internal.demand.YearlyDemand;
import org.sparehawk.planning.internal.fleet.Fleet;
import org.sparehawk.planning.internal.programme.Limits;
import org.sparehawk.planning.internal.programme.Programme;
import org.sparehawk.planning.internal.structure.Fitment;
import org.sparehawk.planning.internal.supply.ItemTree;
import org.sparehawk.planning.internal.supply.SparesNetwork;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.schedule.Clock;

/** The aircraft in scope, and each of their parts that fails, has a limit or is taken by a task. */
final class StockedFleet {
  final FleetState state;
  final Scope scope;

  /** The flight hours a year of an average aircraft, over all types. */
  final Optional<Double> hoursPerYear;

  final int aircraft;
  final List<StockedPart> parts = new ArrayList<>();

  private final Result.Builder result;

  private final boolean asEntered;
  private final boolean isAssumed;
  private final List<AircraftType> types = new ArrayList<>();
  private final Map<Part, List<StockedPart.OnType>> places = new LinkedHashMap<>();
  private final Map<Part, Life> lives = new HashMap<>();
  private final Set<Part> scheduled = new LinkedHashSet<>();
  private final Set<Part> withoutLife = new LinkedHashSet<>();
  private final Set<Part> withoutFlying = new LinkedHashSet<>();

  /** With {@code asEntered}, lives are not scaled to a rate, and tasks and limits are left out. */
  StockedFleet(FleetModel model, Settings settings, Result.Builder result, boolean asEntered)
      throws InputException {
    this.result = result;

    this.asEntered = asEntered;
    FleetState given = Planning.state(model, settings, result, StockAnalysis.AIRCRAFT);
    List<AircraftType> equipped =
        given.types().stream()
            .filter(
                type -> !type.getLines().isEmpty() || !given.programme(type).taskParts().isEmpty())
            .toList();
    isAssumed = equipped.stream().allMatch(type -> given.fleet().of(type).size().isEmpty());
    state =
        isAssumed ? FleetState.of(model, given.overrides().withFleetSize(Optional.of(1))) : given;
    scope = new Scope(state, result);
    for (AircraftType type : equipped) {
      if (isAssumed) {
        result.warning(
            "No fleet size is given for " + type.getName() + ", so 1 aircraft is assumed.");
      }
      if (state.fleet().of(type).size().isPresent()) {
        types.add(type);
      } else {
        state.note(Note.of(Note.Kind.NO_FLEET_SIZE, type));
      }
    }
    aircraft = types.stream().mapToInt(this::size).sum();
    result.find(StockAnalysis.AIRCRAFT, Optional.of(aircraft).filter(all -> !isAssumed || all > 1));
    hoursPerYear = meanHours();
    double mostLost = settings.find(Planning.PULL_FORWARD).orElseThrow() / 100;
    for (AircraftType type : types) {
      add(type, new HorizonDemand(state, type, mostLost));
    }
    places.forEach((part, on) ->
        parts.add(
            new StockedPart(
                part,
                Optional.ofNullable(lives.get(part)),
                on,
                on.stream()
                    .flatMap(one -> one.demand().aged(part, one.positions()).stream())
                    .toList(),
                !asEntered && scheduled.contains(part),
                asEntered)));
    if (parts.isEmpty()) {
      throw scope.lacking(
          Literals.PART__LIFE,
          "a life; give a mean life, a life or an MTBUR"
              + (withoutFlying.isEmpty() ? "" : ", or --hours-per-year for a yearly demand"));
    }
    warnOfParts();
    warnOfAges();
    explainProgramme();
  }

  private int size(AircraftType type) {
    return state.fleet().of(type).count().orElseThrow();
  }

  private Optional<Double> meanHours() {
    if (types.size() == 1) {
      return state.fleet().pace(types.getFirst()).hoursPerYear();
    }
    double sum =
        types.stream().mapToDouble(type -> state.fleet().of(type).hours().orElse(Double.NaN)).sum();
    return sum > 0 ? Optional.of(sum / aircraft) : Optional.empty();
  }

  private void add(AircraftType type, HorizonDemand demand) throws InputException {
    Programme programme = state.programme(type);
    Fleet fleet = state.fleet().of(type);
    double flown =
        types.size() == 1
            ? 1
            : hoursPerYear.map(mean -> fleet.hours().orElseThrow() / size(type) / mean).orElse(1.0);
    Optional<Assembly> item = scope.item().filter(one -> one != type);
    Map<Part, Double> byRepairs = byRepairs(type, item);
    BiConsumer<Assembly, Fitment.Positions> take =
        (assembly, positions) -> {
          if (assembly instanceof Part part
              && (byRepairs.containsKey(part) || isStocked(part, type))) {
            boolean inShops = byRepairs.containsKey(part);
            double perYear = inShops ? byRepairs.get(part) : offAircraft(part, type);
            places
                .computeIfAbsent(part, any -> new ArrayList<>(1))
                .add(
                    new StockedPart.OnType(
                        demand,
                        size(type),
                        flown,
                        inShops ? new Fitment.Positions(positions.fitted(), 0) : positions,
                        perYear == 0 ? 0 : perYear / hoursPerYear.orElseThrow()));
          }
        };
    state.fitment(type).byFamily(item).forEach(take);
    for (Part part : programme.taskParts()) {
      if (state.fitment(type).of(part).fitted() == 0
          && item.map(state.families().members(part)::contains).orElse(true)) {
        take.accept(part, programme.positions(part));
      }
    }
  }

  private boolean isStocked(Part part, AircraftType type) {
    RemovalRates rates = state.rates();
    boolean hasHours = state.fleet().of(type).hasHours();
    boolean affected = state.programme(type).affects(part);
    if (affected) {
      scheduled.add(part);
    }
    Optional<Life> life =
        asEntered
            ? state.families().members(part).stream()
                .flatMap(one -> Lives.life(one).stream())
                .findFirst()
            : rates.life(part, type);
    life.ifPresent(one -> lives.putIfAbsent(part, one));
    boolean stocked =
        life.isPresent() || !asEntered && (affected || hasHours && rates.hasRate(part));
    if (!asEntered && !hasHours && isYearly(part)) {
      withoutFlying.add(part);
    } else if (!stocked && part.getLines().isEmpty()) {
      withoutLife.add(part);
    }
    return stocked;
  }

  /** Whether its rate is one a year for the whole fleet, as stated or as forecast. */
  boolean isYearly(Part part) {
    RemovalRates rates = state.rates();
    return state.families().members(part).stream().noneMatch(Lives::hasAdoptedLife)
        && (rates.hasYearlyDemand(part)
            || state.supply().statedDemand(part).isPresent()
            || !rates.hasFigure(part) && rates.hasRate(part));
  }

  /** The yearly demand of the sub-items that have a stated share of their assemblies' repairs. */
  private Map<Part, Double> byRepairs(AircraftType type, Optional<Assembly> item)
      throws InputException {
    Map<Part, Double> found = new HashMap<>();
    if (asEntered
        || hoursPerYear.isEmpty()
        || state.fitment(type).all().keySet().stream()
            .flatMap(one -> one.getLines().stream())
            .allMatch(line -> line.getReplacementShare() == null)) {
      return found;
    }
    ItemTree tree = new ItemTree(state, type, item);
    Map<Part, Optional<YearlyDemand>> yearly = new SparesNetwork(state, tree).yearlyDemands();
    tree.topDown().stream()
        .flatMap(part -> tree.links(part).stream())
        .filter(link -> link.share().isPresent() && !state.programme(type).affects(link.part()))
        .forEach(link ->
            yearly
                .get(link.part())
                .ifPresent(known -> found.put(link.part(), known.perYear().value())));
    if (!found.isEmpty()) {
      result.assumption(
          "A sub-item with a replacement share is used at random, by that share of the repairs of its assembly.");
    }
    return found;
  }

  /** The unscheduled demand a year of a part that is not fitted, or of sites without aircraft. */
  private double offAircraft(Part part, AircraftType type) {
    if (hoursPerYear.isEmpty() || !isYearly(part)) {
      return 0;
    }
    if (state.programme(type).positions(part).running() == 0) {
      return state
          .rates()
          .find(part, type, 1)
          .map(all -> Math.max(0, all.perYear() - all.scheduled()))
          .orElse(0.0);
    }
    return IntStream.range(0, state.sites().size())
        .filter(site ->
            state.fleet().asModelled(type).aircraftAt(site) == 0
                && state.rates().statedAt(part, site).orElse(0.0) > 0)
        .mapToDouble(site ->
            state.rates().find(part, type, 1).map(all -> all.atSites().get(site)).orElse(0.0))
        .sum();
  }

  private List<Part> those(Predicate<StockedPart> test) {
    return parts.stream().filter(test).map(StockedPart::part).toList();
  }

  private void warnOfParts() {
    Words.warn(result, "No life is given for %s, so no stock is computed for them.", withoutLife);
    Words.warn(
        result,
        "The yearly demand of %s is not used, as it cannot be put per flight hour without the yearly flying. Only a life, an MTBUR, limits and tasks are counted.",
        withoutFlying);
    Words.warn(
        result,
        "The yearly demand of %s is that of the whole fleet, and is taken as that of the aircraft assumed. Give the fleet size.",
        those(one ->
            isAssumed
                && !asEntered
                && !withoutFlying.contains(one.part())
                && isYearly(one.part())));
    Words.warn(
        result,
        "No life is given for %s, so only their scheduled demand is counted.",
        those(one ->
            one.life().isEmpty()
                && one.isScheduled()
                && one.fitted() > 0
                && !state.rates().hasRate(one.part())));
    Words.warn(
        result,
        "%s and parts within it both have a life and a stock. Changing the assembly renews those parts too, which is not counted.",
        those(one ->
            one.life().isPresent()
                && one.part().getLines().stream()
                    .anyMatch(line -> lives.containsKey(state.families().lead(line.getPart())))));
  }

  private void warnOfAges() {
    if (state.model().getAircraft().isEmpty()) {
      return;
    }
    for (AircraftType type : types) {
      if (state.fleet().of(type).groups().stream()
              .filter(group -> group.aircraft().isPresent())
              .count()
          < state.fleet().listed(type).size()) {
        result.warning(
            "Fewer aircraft are planned for than are listed, so part ages are not used where they are too many.");
      }
    }
    List<StockedPart> ageing = parts.stream().filter(this::ages).toList();
    Words.warn(
        result,
        "Ages are known for %s of %s where age matters. The other units of %%s are taken as new, which may understate demand."
            .formatted(
                Figures.decimals(ageing.stream().mapToLong(StockedPart::known).sum(), 0),
                Words.count(ageing.stream().mapToLong(StockedPart::running).sum(), "position")),
        ageing.stream().filter(one -> one.known() < one.running()).map(StockedPart::part).toList());
  }

  private boolean ages(StockedPart one) {
    return one.life()
            .filter(life -> !(life instanceof Weibull weibull && weibull.shape() == 1))
            .isPresent()
        || one.isScheduled()
            && state.families().members(one.part()).stream().anyMatch(Limits::hasAgeLimit);
  }

  private void explainProgramme() {
    SparesScope.noteDay(state, result);
    if (hasAges()) {
      Planning.day(state, result);
    }
    if (asEntered) {
      Words.warn(result, "This method leaves out the tasks and limits of %s.", scheduled);
      return;
    }
    for (AircraftType type : scheduled.isEmpty() ? List.<AircraftType>of() : types) {
      Planning.explainProgramme(state, type, scheduled, result);
      if (!state.programme(type).taskParts().isEmpty()) {
        result.assumption(
            "Tasks are done as the due list plans them. An aircraft that has no hours and no last-done records starts new.");
      }
      if (!state.fleet().listed(type).isEmpty()) {
        Planning.day(state, result);
        result.use(Planning.PULL_FORWARD);
      }
    }
  }

  /** The fitted parts for which nothing tells a demand. */
  int leftOut() {
    return withoutLife.size();
  }

  boolean hasAges() {
    return parts.stream().anyMatch(part -> !part.aged().isEmpty());
  }

  /** Whether some aircraft fly more than others. */
  boolean fliesUnevenly() {
    return !asEntered
        && hoursPerYear.isPresent()
        && types.stream()
                .flatMap(type -> state.fleet().of(type).groups().stream())
                .map(group -> group.flying().perYear(Clock.HOURS))
                .distinct()
                .count()
            > 1;
  }
}

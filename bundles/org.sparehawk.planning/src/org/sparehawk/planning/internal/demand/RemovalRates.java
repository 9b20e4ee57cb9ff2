package org.sparehawk.planning.internal.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.Figure;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.Source;
import org.sparehawk.planning.internal.fleet.Fleet;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Pace;

/**
 * The life behind each part's demand, and its removals a year. Any member of a family may be asked
 * for, and the answer is that of the whole family.
 */
public final class RemovalRates {
  /** Stands for no flying, so that calendar limits can still be put in hours. */
  private static final double PARKED = 1e-6;

  private static final int HALVINGS = 30;

  private final FleetState state;
  private final RateNotes notes;
  private final Map<Part, RateFigures> figures = new HashMap<>();
  private final Map<List<Object>, Double> unscheduledShares = new HashMap<>();

  public RemovalRates(FleetState state) {
    this.state = state;
    notes = new RateNotes(state);
  }

  private RateFigures figures(Part part) {
    Part lead = state.families().lead(part);
    // Plain figures are read again sooner than they are looked up in a large catalogue.
    return lead.getLife() == null
            && state.model().getSupply().isEmpty()
            && state.families().members(lead).size() == 1
        ? new RateFigures(state, lead)
        : figures.computeIfAbsent(lead, any -> new RateFigures(state, lead));
  }

  /** Whether the part has a life, an MTBUR or a stated demand. */
  public boolean hasFigure(Part part) {
    return !figures(part).isEmpty();
  }

  /** Whether anything gives the part unscheduled removals. */
  public boolean hasRate(Part part) {
    return hasFigure(part) || state.histories().forecast(part).isPresent();
  }

  /** The demand that supply rows state for a site, or that a part without figures has had there. */
  public Optional<Double> statedAt(Part part, int site) {
    return statedAt(figures(part), site);
  }

  Optional<Double> statedAt(RateFigures given, int site) {
    return given.isEmpty()
        ? state.histories().forecast(given.lead, site).map(DemandHistories.Rate::perYear)
        : given.ofRows.isEmpty() ? Optional.empty() : state.supply().statedDemand(given.lead, site);
  }

  /** Whether a yearly demand is stated for the part in the whole fleet. */
  public boolean hasYearlyDemand(Part part) {
    return figures(part).yearly.isPresent();
  }

  /** As stated for the part, or else as forecast. */
  public Optional<Double> varianceToMean(Part part) {
    Optional<Double> stated = state.families().first(part, Part::getVarianceToMean);
    return stated.isPresent() || hasFigure(part)
        ? stated
        : state.histories().forecast(part).map(DemandHistories.Rate::varianceToMean);
  }

  /**
   * The life of one running unit on an average aircraft of a type: the part's own shape, or else
   * the exponential, scaled to its rate of unscheduled removals. Empty if it never fails, or if a
   * yearly demand cannot be put per flight hour.
   */
  public Optional<Life> life(Part part, AircraftType type) {
    return life(part, type, site -> true);
  }

  /** The same for the aircraft at one site, which may state a demand of its own. */
  public Optional<Life> life(Part part, AircraftType type, int site) {
    return state.fleet().asModelled(type).aircraftAt(site) == 0
        ? life(part, type)
        : life(part, type, at -> at == site);
  }

  private Optional<Life> life(Part part, AircraftType type, Predicate<Integer> sites) {
    RateFigures given = figures(part);
    Fleet fleet = state.fleet().asModelled(type);
    long running = state.programme(type).positions(part).running();
    boolean perUnit =
        given.adopted.isPresent()
            || given.between.isPresent() && given.yearly.isEmpty() && given.ofRows.isEmpty();
    Optional<Unscheduled> base =
        perUnit || running == 0 || !fleet.hasHours()
            ? Optional.empty()
            : Unscheduled.of(state, given, type, fleet, 1);
    if (base.isPresent()) {
      notes.noteSource(given, base.get().source());
      return scaled(
          given,
          fleet,
          running,
          base.get(),
          sites,
          unscheduledShare(given, type, fleet, base.get()));
    }
    if (given.adopted.isPresent()) {
      notes.noteSource(given, Source.ADOPTED_LIFE);
      return given.adopted.flatMap(Lives::life);
    }
    given.between.ifPresent(figure -> notes.noteSource(given, figure.source()));
    double perHour =
        state.families().members(part).size() > 1 && perUnit ? given.perFlightHour(type) : 0;
    return given.between.map(
        figure -> withMean(given, perHour > 0 ? running / perHour : figure.value()));
  }

  private static Optional<Life> scaled(
      RateFigures given,
      Fleet fleet,
      long running,
      Unscheduled base,
      Predicate<Integer> sites,
      double share) {
    double hours = 0;
    double removals = 0;
    for (int site = 0; site < base.atSites().length; site++) {
      if (sites.test(site) && fleet.hoursAt(site) > 0) {
        hours += fleet.hoursAt(site) * running;
        removals += base.atSites()[site] * share;
      }
    }
    return removals > 0 && hours > 0
        ? Optional.of(withMean(given, hours / removals))
        : Optional.empty();
  }

  private static Life withMean(RateFigures given, double mean) {
    return given
        .shape()
        .map(life -> Lives.distribution(life, mean / Lives.mean(life)))
        .orElseGet(() -> Weibull.exponential(mean));
  }

  /**
   * A history holds the scheduled removals already. The share of it that is unscheduled is that
   * which gives the history again, once limits and tasks have added theirs.
   */
  private double unscheduledShare(
      RateFigures given, AircraftType type, Fleet fleet, Unscheduled base) {
    if (base.source() != Source.HISTORY || !state.programme(type).affects(given.lead)) {
      return 1;
    }
    return unscheduledShares.computeIfAbsent(
        List.of(given.lead, type),
        any ->
            shareGiving(
                Arrays.stream(base.atSites()).sum(),
                share -> total(given, type, fleet, base, share)));
  }

  /** The same for a history of so many removals a year in the whole fleet. */
  public double unscheduledShare(Part part, double perYear) {
    List<AircraftType> types = state.model().getAircraftTypes();
    if (types.stream()
        .noneMatch(type ->
            state.programme(type).affects(part) && state.fleet().asModelled(type).hasHours())) {
      return 1;
    }
    RateFigures given = figures(part);
    List<DoubleUnaryOperator> totals = new ArrayList<>();
    for (AircraftType type : types) {
      Fleet fleet = state.fleet().asModelled(type);
      TypeShares shares = new TypeShares(state, given.lead, type, fleet);
      double[] at = new double[state.sites().size()];
      Arrays.setAll(at, site -> perYear * shares.ofType(site));
      Unscheduled base = new Unscheduled(Source.HISTORY, at, perYear * shares.whole());
      totals.add(
          state.programme(type).affects(part) && fleet.hasHours()
              ? share -> total(given, type, fleet, base, share)
              : share -> share * base.inFleet());
    }
    return shareGiving(
        perYear, share -> totals.stream().mapToDouble(total -> total.applyAsDouble(share)).sum());
  }

  /** All removals a year, if a share of these is unscheduled. */
  private double total(
      RateFigures given, AircraftType type, Fleet fleet, Unscheduled base, double share) {
    long running = state.programme(type).positions(given.lead).running();
    Optional<Life> life = scaled(given, fleet, running, base, site -> true, share);
    return withProgramme(given, type, fleet, base, site -> life, share, 1).perYear();
  }

  private static double shareGiving(double wanted, DoubleUnaryOperator total) {
    double low = 0;
    double high = 1;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (total.applyAsDouble(middle) > wanted) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low;
  }

  /**
   * The demand of a part that has one.
   *
   * @param share the part of its positions on the type that is meant
   * @throws InputException if that needs a fleet size or flying which is not known
   */
  public PartDemand of(Part part, AircraftType type, double share) throws InputException {
    Optional<PartDemand> demand = find(part, type, share);
    if (demand.isEmpty()) {
      String cause =
          "%s has no demand per year, and working it out needs %s"
              .formatted(
                  part.getPartNumber(),
                  state.fleet().pace(type).hoursPerYear().isEmpty()
                      ? "the yearly flying; give --hours-per-year"
                      : "the fleet size; give --fleet");
      throw new InputException(List.of(Problem.error(part, Literals.PART__DEMAND_PER_YEAR, cause)));
    }
    return demand.get();
  }

  /** The same; empty if it needs a fleet size or flying which is not known. */
  public Optional<PartDemand> find(Part part, AircraftType type, double share) {
    RateFigures given = figures(part);
    Fleet fleet = state.fleet().of(type);
    Optional<Unscheduled> found = Unscheduled.of(state, given, type, fleet, share);
    if (found.isEmpty() || found.get().source() == Source.PROGRAMME && !fleet.hasHours()) {
      return Optional.empty();
    }
    Unscheduled base = found.get();
    notes.noteSource(given, base.source());
    notes.noteYearly(given, type, base.source());
    notes.noteSites(given, type, fleet, base);
    boolean affected = state.programme(type).affects(part);
    if (affected && fleet.hasHours()) {
      double unscheduled =
          base.source() == Source.HISTORY
              ? unscheduledShare(
                  given,
                  type,
                  state.fleet().asModelled(type),
                  Unscheduled.of(state, given, type, state.fleet().asModelled(type), 1)
                      .orElseThrow())
              : 1;
      PartDemand demand =
          withProgramme(
              given, type, fleet, base, site -> life(part, type, site), unscheduled, share);
      notes.noteRetirements(given.lead, type, fleet, demand, share);
      return Optional.of(demand);
    }
    if (affected) {
      state.note(Note.of(Note.Kind.PROGRAMME_LEFT_OUT, given.lead));
    }
    return Optional.of(new PartDemand(base.source(), boxed(base.atSites()), base.inFleet(), 0, 0));
  }

  private static List<Double> boxed(double[] values) {
    return values.length == 1 ? List.of(values[0]) : Arrays.stream(values).boxed().toList();
  }

  /** Limits and tasks add their removals, and forestall some failures of a part that wears out. */
  private PartDemand withProgramme(
      RateFigures given,
      AircraftType type,
      Fleet fleet,
      Unscheduled base,
      Function<Integer, Optional<Life>> lives,
      double unscheduled,
      double share) {
    ScheduledRemovals programme = new ScheduledRemovals(state, type, given.lead);
    double[] at = base.atSites().clone();
    double restored = 0;
    double discarded = 0;
    Map<Integer, List<Fleet.Group>> bySite =
        fleet.groups().stream()
            .collect(Collectors.groupingBy(Fleet.Group::site, TreeMap::new, Collectors.toList()));
    for (Map.Entry<Integer, List<Fleet.Group>> here : bySite.entrySet()) {
      int site = here.getKey();
      Optional<Life> life = lives.apply(site);
      double hours = 0;
      double failures = 0;
      double planned = 0;
      for (Fleet.Group group : here.getValue()) {
        double each = Math.max(PARKED, group.flying().perYear(Clock.HOURS).orElseThrow());
        Pace pace =
            new Pace(
                Optional.of(each),
                group.flying().perYear(Clock.CYCLES).map(cycles -> Math.max(PARKED, cycles)));
        ScheduledRemovals.Rates rates = programme.perFlightHour(life, group.aircraft(), pace);
        double flown = each * group.count();
        hours += flown;
        failures += flown * rates.failures();
        planned += share * flown * (rates.restored() + rates.discarded());
        restored += share * flown * rates.restored();
        discarded += share * flown * rates.discarded();
      }
      double kept = life.isPresent() ? failures / hours * life.get().mean() : 1;
      at[site] = Math.max(at[site] * unscheduled, at[site] * unscheduled * kept + planned);
    }
    double added = Arrays.stream(at).sum() - Arrays.stream(base.atSites()).sum();
    return new PartDemand(base.source(), boxed(at), base.inFleet() + added, restored, discarded);
  }

  /**
   * Notes that a study uses a part's past demand in the place of the yearly one worked out here.
   */
  public void noteHistoryInstead(Part part, double past, double setAside) {
    state.note(
        RateFigures.compare(
            part,
            new Figure(past, Source.HISTORY),
            new Figure(setAside, Source.STATED_DEMAND),
            Optional.empty()));
  }

  /** What a part that no aircraft type uses has all the same: a stated demand, or a forecast. */
  Optional<Figure> ofLoose(Part part) {
    RateFigures given = figures(part);
    return given
        .yearly
        .map(sum -> new Figure(sum, Source.STATED_DEMAND))
        .or(() -> given.ofRows.map(sum -> new Figure(sum, Source.SUPPLY_ROWS)))
        .or(() ->
            state
                .histories()
                .forecast(part)
                .map(rate -> new Figure(rate.perYear(), Source.HISTORY)));
  }
}

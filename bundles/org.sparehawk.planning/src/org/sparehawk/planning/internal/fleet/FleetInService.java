package org.sparehawk.planning.internal.fleet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.planning.internal.Figure;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.Overrides;
import org.sparehawk.planning.internal.Source;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Pace;

/** The aircraft that are in service on the day, their bases, and their planned flying. */
public final class FleetInService {
  private final FleetState state;
  private final Sites sites;
  private final Bases bases;
  private final Map<AircraftType, Fleet> fleets = new HashMap<>();
  private final Map<AircraftType, Fleet> modelled = new HashMap<>();

  public FleetInService(FleetState state) {
    this.state = state;
    sites = state.sites();
    bases = new Bases(state);
  }

  /** An aircraft counts from the day it enters service until the day it is withdrawn. */
  public static boolean isInService(Aircraft aircraft, LocalDate day) {
    return (aircraft.getInService() == null || !aircraft.getInService().isAfter(day))
        && (aircraft.getWithdrawn() == null || aircraft.getWithdrawn().isAfter(day));
  }

  /** Whole shares of a total, by largest remainders. */
  public static int[] apportion(int total, double[] weights) {
    double sum = Arrays.stream(weights).sum();
    int[] shares =
        Arrays.stream(weights).mapToInt(weight -> (int) (total * weight / sum)).toArray();
    IntStream.range(0, weights.length)
        .boxed()
        .sorted(Comparator.comparingDouble(site -> shares[site] - total * weights[site] / sum))
        .limit(total - Arrays.stream(shares).sum())
        .toList()
        .forEach(site -> shares[site]++);
    return shares;
  }

  /** The listed aircraft of a type that are in service, whatever the size of its fleet. */
  public List<Aircraft> listed(AircraftType type) {
    for (Aircraft aircraft : state.model().getAircraft()) {
      if (aircraft.getType() == type
          && aircraft.getInService() != null
          && aircraft.getInService().isAfter(state.day())) {
        state.note(Note.of(Note.Kind.NOT_YET_IN_SERVICE, aircraft.getRegistration()));
      } else if (aircraft.getType() == type && isFlownAfterWithdrawal(aircraft)) {
        state.note(Note.of(Note.Kind.FLOWN_AFTER_WITHDRAWAL, aircraft.getRegistration()));
      }
    }
    return bases.listed(type);
  }

  private boolean isFlownAfterWithdrawal(Aircraft aircraft) {
    return aircraft.getWithdrawn() instanceof LocalDate last
        && last.isBefore(state.day())
        && state
            .log()
            .recorded(Keys.of(aircraft.getRegistration()))
            .tailMap(YearMonth.from(last), false)
            .values()
            .stream()
            .anyMatch(month -> month.flown(Clock.HOURS).orElse(0.0) > 0);
  }

  /** The sizes that the model gives a type's fleet, the one that takes precedence first. */
  public List<Figure> sizes(AircraftType type) {
    return bases.sizes(type);
  }

  /** The fleet that is planned for. */
  public Fleet of(AircraftType type) {
    if (!fleets.containsKey(type)) {
      Optional<Figure> size = givenSize(type).or(() -> sizes(type).stream().findFirst());
      fleets.put(type, place(type, size, true));
      if (state.types().contains(type)) {
        noteConflicts(type, fleets.get(type));
      }
    }
    return fleets.get(type);
  }

  /**
   * The fleet that the model's yearly demands are for. The overrides only fill in what the model
   * does not say.
   */
  public Fleet asModelled(AircraftType type) {
    if (!modelled.containsKey(type)) {
      modelled.put(
          type, place(type, sizes(type).stream().findFirst().or(() -> givenSize(type)), false));
    }
    return modelled.get(type);
  }

  private Optional<Figure> givenSize(AircraftType type) {
    return state
        .overrides()
        .fleetSize()
        .filter(any -> state.types().contains(type))
        .map(size -> new Figure(size, Source.OPTION));
  }

  /** Listed aircraft stand at their own bases, and those that name none fill the places left. */
  private Fleet place(AircraftType type, Optional<Figure> size, boolean overridden) {
    double[] weights = bases.weights(type);
    int[] counts = apportion(size.map(Figure::value).orElse(0.0).intValue(), weights);
    Map<Integer, List<Aircraft>> bySite =
        listed(type).stream()
            .collect(
                Collectors.groupingBy(
                    one -> one.getBase() == null ? -1 : sites.number(one.getBase())));
    Deque<Aircraft> loose = new ArrayDeque<>(bySite.getOrDefault(-1, List.of()));
    int lastBase =
        IntStream.range(0, counts.length).filter(site -> counts[site] > 0).max().orElse(-1);
    List<Fleet.Group> groups = new ArrayList<>();
    for (int site = 0; site < counts.length; site++) {
      int at = site;
      List<Aircraft> here = new ArrayList<>(bySite.getOrDefault(site, List.of()));
      while (!loose.isEmpty() && (here.size() < counts[site] || site == lastBase)) {
        here.add(loose.pop());
      }
      List<Fleet.Group> own =
          here.stream()
              .map(one ->
                  new Fleet.Group(
                      at,
                      1,
                      Optional.of(one),
                      flying(type, sites.site(at), Optional.of(one), overridden)))
              .toList();
      if (here.size() <= counts[site]) {
        groups.addAll(own);
      } else if (counts[site] > 0) {
        // Nothing says which of the listed aircraft are meant, so they stand as their mean.
        groups.add(new Fleet.Group(site, counts[site], Optional.empty(), mean(own, weights)));
      }
      if (here.size() < counts[site]) {
        groups.add(
            new Fleet.Group(
                site,
                counts[site] - here.size(),
                Optional.empty(),
                flying(type, sites.site(site), Optional.empty(), overridden)));
      }
    }
    return new Fleet(size, groups, weights);
  }

  private static PlannedFlying mean(List<Fleet.Group> each, double[] weights) {
    Fleet all = new Fleet(Figure.of(each.size(), Source.LISTED_AIRCRAFT), each, weights);
    Source source = each.getFirst().flying().hours().map(Figure::source).orElse(Source.AIRCRAFT);
    return new PlannedFlying(
        all.mean(Clock.HOURS).map(hours -> new Figure(hours, source)),
        all.mean(Clock.CYCLES).map(cycles -> new Figure(cycles, source)));
  }

  private void noteConflicts(AircraftType type, Fleet fleet) {
    if (fleet.size().isEmpty()) {
      return;
    }
    Figure size = fleet.size().get();
    for (Figure other : sizes(type)) {
      // The listed aircraft may be only some of the fleet.
      boolean conflicts =
          other.source() == Source.LISTED_AIRCRAFT
              ? other.value() > size.value()
              : other.value() != size.value();
      if (conflicts && size.source() != Source.OPTION) {
        state.note(Note.of(Note.Kind.FLEET_SIZE_SET_ASIDE, type, size, other));
      }
    }
    if (sites.size() > 1 && Arrays.stream(bases.placed(type)).sum() != size.value()) {
      IntStream.range(0, sites.size())
          .filter(site -> fleet.aircraftAt(site) > 0)
          .forEach(site ->
              state.note(
                  Note.of(
                      Note.Kind.FLEET_SHARED_AMONG_SITES,
                      sites.name(site),
                      new Figure(fleet.aircraftAt(site), size.source()))));
    }
    Optional<Figure> ofType = Figure.of(type.getFlightHoursPerYear(), Source.TYPE);
    Optional<Source> source =
        fleet.groups().stream()
            .flatMap(group -> group.flying().hours().stream())
            .map(Figure::source)
            .min(Comparator.naturalOrder());
    Optional<Figure> used =
        fleet.mean(Clock.HOURS).flatMap(mean -> source.map(from -> new Figure(mean, from)));
    if (ofType.isPresent()
        && used.isPresent()
        && used.get().source() != Source.OPTION
        // Aircraft that fly more or less than the rest are no conflict.
        && fleet.groups().stream().noneMatch(group -> group.flying().hours().equals(ofType))
        && Math.abs(used.get().value() - ofType.get().value()) > 1e-9 * ofType.get().value()) {
      state.note(Note.of(Note.Kind.FLYING_SET_ASIDE, type, used.get(), ofType.get()));
    }
  }

  /** That of an average aircraft of the type, even if the size of the fleet is not known. */
  public Pace pace(AircraftType type) {
    Fleet fleet = of(type);
    return fleet.groups().isEmpty()
        ? flying(type).pace()
        : new Pace(fleet.mean(Clock.HOURS), fleet.mean(Clock.CYCLES));
  }

  /** An aircraft that names no base flies as its type's only base does, if there is just one. */
  public PlannedFlying flying(Aircraft aircraft) {
    Optional<Site> base =
        Optional.ofNullable(aircraft.getBase()).or(() -> onlyBase(aircraft.getType()));
    return flying(aircraft.getType(), base, Optional.of(aircraft), true);
  }

  /** That of an aircraft which is not listed. */
  public PlannedFlying flying(AircraftType type) {
    return flying(type, onlyBase(type), Optional.empty(), true);
  }

  private Optional<Site> onlyBase(AircraftType type) {
    int[] placed = bases.placed(type);
    int[] used =
        IntStream.range(0, placed.length)
            .filter(site -> placed[site] > 0 || placed.length == 1)
            .toArray();
    return used.length == 1 ? sites.site(used[0]) : Optional.empty();
  }

  private PlannedFlying flying(
      AircraftType type, Optional<Site> site, Optional<Aircraft> aircraft, boolean overridden) {
    Overrides given = state.overrides();
    PlannedFlying option =
        state.types().contains(type)
            ? new PlannedFlying(
                given.hoursPerYear().map(hours -> new Figure(hours, Source.OPTION)),
                given.cyclesPerYear().map(cycles -> new Figure(cycles, Source.OPTION)))
            : PlannedFlying.UNKNOWN;
    PlannedFlying own =
        aircraft
            .map(one ->
                PlannedFlying.of(
                    one.getFlightHoursPerYear(), one.getCyclesPerYear(), Source.AIRCRAFT))
            .orElse(PlannedFlying.UNKNOWN);
    PlannedFlying ofSite =
        site.map(at -> PlannedFlying.of(at.getFlightHoursPerYear(), null, Source.SITE))
            .orElse(PlannedFlying.UNKNOWN);
    PlannedFlying ofType =
        PlannedFlying.of(type.getFlightHoursPerYear(), type.getCyclesPerYear(), Source.TYPE);
    PlannedFlying ownYear =
        aircraft.map(one -> state.log().of(one).lastYear()).orElse(PlannedFlying.UNKNOWN);
    PlannedFlying typeYear = state.log().lastYear(type);
    PlannedFlying sinceNew =
        aircraft.map(one -> state.log().of(one).lastTotals()).orElse(PlannedFlying.UNKNOWN);
    List<PlannedFlying> levels = new ArrayList<>(List.of(own, ofSite, ofType, ownYear, typeYear));
    levels.add(overridden ? 0 : levels.size(), option);
    if (aircraft.isEmpty()) {
      levels.add(overridden ? levels.size() : levels.size() - 1, ofListed(type));
    }
    return PlannedFlying.first(levels, List.of(own, ownYear, sinceNew, ofType, typeYear));
  }

  /**
   * Where nothing else tells, the rest of a fleet flies as its listed aircraft say that they do.
   */
  private PlannedFlying ofListed(AircraftType type) {
    Function<Function<Aircraft, @Nullable Double>, Optional<Figure>> mean =
        stated ->
            bases.listed(type).stream()
                .map(stated)
                .filter(Objects::nonNull)
                .mapToDouble(value -> Objects.requireNonNull(value))
                .average()
                .stream()
                .mapToObj(value -> new Figure(value, Source.LISTED_AIRCRAFT))
                .findFirst();
    return new PlannedFlying(
        mean.apply(Aircraft::getFlightHoursPerYear), mean.apply(Aircraft::getCyclesPerYear));
  }
}

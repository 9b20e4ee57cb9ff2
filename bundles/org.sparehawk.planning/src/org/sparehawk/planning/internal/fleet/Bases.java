package org.sparehawk.planning.internal.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.planning.internal.Figure;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.Source;
import org.sparehawk.planning.internal.demand.RemovalRates;
import org.sparehawk.planning.internal.structure.Fitment;

/** How many aircraft of each type the model has on the day, and at which sites. */
final class Bases {
  private final FleetState state;
  private final Sites sites;
  private final Map<AircraftType, List<Aircraft>> listed = new HashMap<>();

  /** Each type's part of the aircraft that the sites state. */
  private final Map<AircraftType, int[]> stated = new HashMap<>();

  Bases(FleetState state) {
    this.state = state;
    sites = state.sites();
    for (Aircraft aircraft : state.model().getAircraft()) {
      if (FleetInService.isInService(aircraft, state.day())) {
        listed.computeIfAbsent(aircraft.getType(), any -> new ArrayList<>()).add(aircraft);
      }
    }
    shareStated(state.model().getAircraftTypes());
  }

  /**
   * A site does not say of which type its aircraft are. They go to the types that are based there,
   * or else to those that have aircraft left to place.
   */
  private void shareStated(List<AircraftType> types) {
    types.forEach(type -> stated.put(type, new int[sites.size()]));
    List<int[]> based = types.stream().map(this::based).toList();
    double[] sizes =
        types.stream().mapToDouble(type -> ofType(type).map(Figure::value).orElse(0.0)).toArray();
    double[] unplaced = new double[types.size()];
    Arrays.setAll(
        unplaced, type -> Math.max(0, sizes[type] - Arrays.stream(based.get(type)).sum()));
    double[] equal =
        types.stream()
            .mapToDouble(type -> types.size() == 1 || !type.getLines().isEmpty() ? 1 : 0)
            .toArray();
    for (int site = 0; site < sites.size(); site++) {
      int at = site;
      int count = statedAt(site).orElse(0);
      double[] here = based.stream().mapToDouble(own -> own[at]).toArray();
      Optional<double[]> weights =
          Stream.of(here, unplaced, sizes, equal)
              .filter(some -> Arrays.stream(some).sum() > 0)
              .findFirst();
      if (count == 0 || weights.isEmpty()) {
        continue;
      }
      if (Arrays.stream(weights.get()).filter(weight -> weight > 0).count() > 1
          && Arrays.stream(here).sum() != count) {
        state.note(Note.of(Note.Kind.SITE_SHARED_AMONG_TYPES, sites.name(site)));
      }
      int[] shares = FleetInService.apportion(count, weights.get());
      for (int type = 0; type < shares.length; type++) {
        stated.get(types.get(type))[site] = shares[type];
        unplaced[type] = Math.max(0, unplaced[type] - Math.max(0, shares[type] - here[type]));
      }
    }
  }

  private Optional<Integer> statedAt(int site) {
    return sites.site(site).map(Site::getFleetSize);
  }

  List<Aircraft> listed(AircraftType type) {
    return listed.getOrDefault(type, List.of());
  }

  private int[] based(AircraftType type) {
    int[] based = new int[sites.size()];
    listed(type).stream()
        .filter(aircraft -> aircraft.getBase() != null)
        .forEach(aircraft -> based[sites.number(aircraft.getBase())]++);
    return based;
  }

  /** At each site: its stated aircraft, or else those that are based there. */
  int[] placed(AircraftType type) {
    int[] placed = based(type);
    if (isStatedBySites(type)) {
      Arrays.setAll(
          placed, site -> statedAt(site).isPresent() ? stated.get(type)[site] : placed[site]);
    }
    return placed;
  }

  private boolean isStatedBySites(AircraftType type) {
    return Arrays.stream(stated.get(type)).sum() > 0;
  }

  /** The sites' stated aircraft, the type's fleet size and the aircraft listed, where known. */
  List<Figure> sizes(AircraftType type) {
    return Stream.of(
            Figure.of(
                isStatedBySites(type) ? Arrays.stream(placed(type)).asDoubleStream().sum() : 0,
                Source.SITE),
            Figure.of(type.getFleetSize(), Source.TYPE),
            Figure.of(listed(type).size(), Source.LISTED_AIRCRAFT))
        .flatMap(Optional::stream)
        .filter(size -> size.value() > 0)
        .toList();
  }

  private Optional<Figure> ofType(AircraftType type) {
    return Figure.of(type.getFleetSize(), Source.TYPE)
        .or(() -> Figure.of(listed(type).size(), Source.LISTED_AIRCRAFT));
  }

  /**
   * How to share out a fleet: as the sites have aircraft, or else as they have demand, or else
   * equally among those that supply no other.
   */
  double[] weights(AircraftType type) {
    double[] weights = Arrays.stream(placed(type)).asDoubleStream().toArray();
    if (Arrays.stream(weights).sum() == 0 && weights.length > 1) {
      Fitment fitment = state.fitment(type);
      RemovalRates rates = state.rates();
      for (Assembly assembly : fitment.all().keySet()) {
        // The demand for a sub-item arises in a shop, which need have no aircraft.
        if (assembly instanceof Part part
            && fitment.enclosing(part).stream().noneMatch(rates::hasRate)) {
          Arrays.setAll(weights, site -> weights[site] + rates.statedAt(part, site).orElse(0.0));
        }
      }
    }
    if (Arrays.stream(weights).sum() == 0) {
      Arrays.setAll(weights, site -> sites.suppliesOthers(site) ? 0 : 1);
    }
    return weights;
  }
}

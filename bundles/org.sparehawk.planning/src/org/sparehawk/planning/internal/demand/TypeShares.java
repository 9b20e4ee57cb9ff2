package org.sparehawk.planning.internal.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.fleet.Fleet;

/**
 * How a demand that is stated for the whole fleet is shared among types: by flying and quantity.
 */
final class TypeShares {
  private final List<Fleet> fleets = new ArrayList<>();
  private final double[] shares;
  private final int own;

  /** The fleet is that of the type. It decides the sites, and the model's own the type's share. */
  TypeShares(FleetState state, Part part, AircraftType type, Fleet fleet) {
    List<AircraftType> types = state.model().getAircraftTypes();
    own = types.indexOf(type);
    types.forEach(one -> fleets.add(one == type ? fleet : state.fleet().asModelled(one)));
    shares = types.size() == 1 ? new double[] {1} : shares(state, part, types);
  }

  private static double[] shares(FleetState state, Part part, List<AircraftType> types) {
    double[] units =
        types.stream()
            .mapToDouble(type -> state.programme(type).positions(part).running())
            .toArray();
    if (Arrays.stream(units).sum() == 0) {
      Arrays.setAll(
          units,
          i ->
              state.programme(types.get(i)).taskParts().contains(part)
                  ? 1
                  : state.fitment(types.get(i)).of(part).fitted());
    }
    if (Arrays.stream(units).sum() == 0) {
      Arrays.fill(units, 1);
    }
    List<Fleet> modelled = types.stream().map(state.fleet()::asModelled).toList();
    List<Integer> counted =
        IntStream.range(0, units.length)
            .filter(i -> units[i] > 0 && modelled.get(i).size().isPresent())
            .boxed()
            .toList();
    boolean byHours =
        counted.stream().allMatch(i -> modelled.get(i).hours().orElse(0.0) > 0)
            || counted.stream().allMatch(i -> modelled.get(i).hasHours())
                && counted.stream().anyMatch(i -> modelled.get(i).hours().orElse(0.0) > 0);
    double[] weights = new double[units.length];
    for (int i = 0; i < units.length; i++) {
      Fleet fleet = modelled.get(i);
      weights[i] =
          units[i]
              * (counted.isEmpty()
                  ? 1
                  : byHours ? fleet.hours().orElse(0.0) : fleet.count().orElse(0));
      if (units[i] > 0 && !counted.isEmpty() && fleet.size().isEmpty()) {
        state.note(Note.of(Note.Kind.NO_FLEET_SIZE, types.get(i)));
      }
    }
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  /** The type's share in the whole fleet. */
  double whole() {
    return shares[own];
  }

  /** The share of the whole fleet's use that the type has at a site. */
  double ofType(int site) {
    return shares[own] * fleets.get(own).share(site);
  }

  double ofAllTypes(int site) {
    double sum = 0;
    for (int i = 0; i < shares.length; i++) {
      sum += shares[i] * fleets.get(i).share(site);
    }
    return sum;
  }

  /** The type's share of a site's own demand. */
  double withinSite(int site) {
    return ofAllTypes(site) > 0 ? ofType(site) / ofAllTypes(site) : whole();
  }
}

package org.sparehawk.planning.internal.fleet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.planning.internal.Figure;
import org.sparehawk.reliability.internal.schedule.Clock;

/** The aircraft of one type that are in service, at their bases. */
public final class Fleet {
  /** So many aircraft at a site that fly alike; one, if it is listed. */
  public record Group(int site, int count, Optional<Aircraft> aircraft, PlannedFlying flying) {}

  private final Optional<Figure> size;
  private final List<Group> groups;
  private final int[] aircraft;
  private final double[] shares;
  private final double[] hours;
  private final boolean hoursKnown;

  /** Without a size there are no groups, and the weights say how the sites share the flying. */
  Fleet(Optional<Figure> size, List<Group> groups, double[] weights) {
    this.size = size;
    this.groups = List.copyOf(groups);
    aircraft = new int[weights.length];
    hours = new double[weights.length];
    hoursKnown =
        !groups.isEmpty() && groups.stream().allMatch(group -> group.flying.hours().isPresent());
    for (Group group : groups) {
      aircraft[group.site] += group.count;
      hours[group.site] += group.count * group.flying.perYear(Clock.HOURS).orElse(0.0);
    }
    double[] flown =
        groups.isEmpty()
            ? weights
            : hoursKnown && Arrays.stream(hours).sum() > 0
                ? hours
                : Arrays.stream(aircraft).asDoubleStream().toArray();
    double sum = Math.max(Arrays.stream(flown).sum(), Double.MIN_NORMAL);
    shares = Arrays.stream(flown).map(own -> own / sum).toArray();
  }

  /** Empty if nothing tells, or if no listed aircraft is in service. */
  public Optional<Figure> size() {
    return size;
  }

  public Optional<Integer> count() {
    return size.map(figure -> (int) figure.value());
  }

  /** In the order of the sites. */
  public List<Group> groups() {
    return groups;
  }

  public int aircraftAt(int site) {
    return aircraft[site];
  }

  /** A site's share of the flying; of the aircraft, if the flying is not known. */
  public double share(int site) {
    return shares[site];
  }

  /** Whether the number of aircraft and the hours of each are known. */
  public boolean hasHours() {
    return hoursKnown;
  }

  /** The flight hours a year of all aircraft at a site; 0 for those whose flying is not known. */
  public double hoursAt(int site) {
    return hours[site];
  }

  /** The flight hours a year of all the aircraft together. */
  public Optional<Double> hours() {
    return hoursKnown ? Optional.of(Arrays.stream(hours).sum()) : Optional.empty();
  }

  /** The mean over the aircraft, if it is known for each. */
  Optional<Double> mean(Clock clock) {
    List<Optional<Double>> distinct =
        groups.stream().map(group -> group.flying.perYear(clock)).distinct().toList();
    if (distinct.size() == 1) {
      return distinct.getFirst();
    }
    return distinct.isEmpty() || distinct.contains(Optional.empty())
        ? Optional.empty()
        : Optional.of(
            groups.stream()
                    .mapToDouble(group -> group.count * group.flying.perYear(clock).orElseThrow())
                    .sum()
                / size.orElseThrow().value());
  }
}

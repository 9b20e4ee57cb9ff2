package org.sparehawk.analysis.spares.internal.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.internal.network.SupplyNetwork.Location;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Site;

/** Where the aircraft are, and each site's share of the flying. */
public record Basing(List<Location> sites, List<Double> flying) {
  private static final int MOST_AIRCRAFT = 1_000_000;

  /**
   * A fleet size that the sites do not add up to is shared among them: by their aircraft, or else
   * by their demand, or else equally among those that supply no other. Without any fleet size no
   * site has aircraft, and only the flying is shared in that way.
   */
  public static Basing of(SparesData data, Settings settings) throws InputException {
    SupplyRules rules = data.rules;
    int fleet = data.fleet.orElse(0);
    if (fleet > MOST_AIRCRAFT) {
      throw Scope.refusal("the sites have more than the limit of 1,000,000 aircraft");
    }
    double[] stated = new double[rules.size()];
    for (Part part : data.tree.onAircraft().keySet()) {
      Arrays.setAll(stated, site -> stated[site] + data.demand.at(part, site).orElse(0.0));
    }
    double[] weights = new double[rules.size()];
    boolean byDemand = Arrays.stream(stated).sum() > 0;
    Arrays.setAll(
        weights,
        site ->
            rules.fleet().isPresent()
                ? rules.aircraft(site)
                : byDemand ? stated[site] : rules.suppliesOthers(site) ? 0 : 1);
    int[] aircraft = apportion(fleet, weights);
    List<Location> sites =
        IntStream.range(0, rules.size())
            .mapToObj(site -> new Location(rules.name(site), rules.parent(site), aircraft[site]))
            .toList();
    if (fleet == 0) {
      warnOfSharing(data, byDemand);
      return new Basing(sites, shares(weights));
    }
    if (rules.size() > 1 && !rules.fleet().equals(data.fleet)) {
      List<String> shares =
          sites.stream()
              .filter(site -> site.aircraft() > 0)
              .map(site -> site.aircraft() + " at " + site.name())
              .toList();
      data.result.warning(
          (rules.fleet().isEmpty()
                  ? "No site states its aircraft, so the fleet of %d is shared out as %s."
                  : "The sites' aircraft do not add up to the fleet of %d, which is shared out as %s.")
              .formatted(fleet, Words.list(shares)));
    }
    Optional<Integer> ofType = data.scope.fleetSize(data.type).filter(size -> size != fleet);
    if (ofType.isPresent() && !settings.has(ProvisionSettings.FLEET)) {
      data.result.warning(
          "The sites have %d aircraft and the type has %d; those of the sites are used."
              .formatted(fleet, ofType.get()));
    }
    for (int site = 0; site < stated.length; site++) {
      if (stated[site] > 0 && aircraft[site] == 0) {
        demandWithoutAircraft(data, site);
      }
    }
    return new Basing(sites, flying(data, aircraft));
  }

  private static void warnOfSharing(SparesData data, boolean byDemand) {
    Words.warn(
        data.result,
        "No site has a demand for %s, so the fleet's is shared "
            + (byDemand ? "as that of the other parts is." : "equally among the bases."),
        data.tree.onAircraft().keySet().stream()
            .filter(part ->
                data.rules.size() > 1
                    && IntStream.range(0, data.rules.size())
                        .allMatch(site -> data.demand.at(part, site).isEmpty()))
            .toList());
  }

  private static void demandWithoutAircraft(SparesData data, int site) throws InputException {
    String name = data.rules.name(site);
    if (!data.rules.suppliesOthers(site)) {
      throw new InputException(
          List.of(
              Problem.error(
                  data.rules.site(site).orElseThrow(),
                  Literals.SITE__FLEET_SIZE,
                  name + " has a demand but no aircraft; give its aircraft")));
    }
    data.result.warning(
        name
            + " has a demand of its own but no aircraft. That demand is added to what its bases send, and grounds nothing itself.");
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

  private static List<Double> flying(SparesData data, int[] aircraft) {
    List<Optional<Double>> hours =
        IntStream.range(0, aircraft.length)
            .mapToObj(site ->
                data.rules
                    .site(site)
                    .map(Site::getFlightHoursPerYear)
                    .or(() -> Optional.ofNullable(data.type.getFlightHoursPerYear())))
            .toList();
    boolean known =
        IntStream.range(0, aircraft.length)
            .allMatch(site -> aircraft[site] == 0 || hours.get(site).isPresent());
    double[] flown = new double[aircraft.length];
    Arrays.setAll(flown, site -> aircraft[site] * (known ? hours.get(site).orElse(0.0) : 1));
    return shares(flown);
  }

  private static List<Double> shares(double[] weights) {
    double sum = Math.max(Arrays.stream(weights).sum(), Double.MIN_NORMAL);
    return Arrays.stream(weights).mapToObj(own -> own / sum).toList();
  }
}

package org.sparehawk.analysis.spares.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.internal.network.SupplyNetwork;
import org.sparehawk.inventory.internal.network.SupplyNetwork.Flow;
import org.sparehawk.inventory.internal.network.SupplyNetwork.Item;
import org.sparehawk.inventory.internal.network.SupplyNetwork.SubItem;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.StockHolding;

/**
 * Turns a model into a network. It goes down the bill of materials, because a sub-item's share of
 * its parents' repairs may have to be worked out from its demand.
 */
public final class NetworkReader {
  private static final long MOST_PLACES = 2_000_000;

  /** The network, and for each of its items the part and how much of its demand is scheduled. */
  public record Read(SupplyNetwork network, List<Part> parts, List<Double> scheduledShares) {}

  private record Use(Part parent, ItemTree.Link link, long unitsPerAircraft) {}

  private final SparesData data;
  private final Basing basing;
  private final FlowReader reader;
  private final int sites;
  private final Map<Part, List<Use>> uses = new HashMap<>();
  private final Map<Part, double[]> repairs = new HashMap<>();
  private final Map<Part, List<SubItem>> subItems = new HashMap<>();
  private final Set<Part> atOdds = new LinkedHashSet<>();
  private final Set<Part> unexplained = new LinkedHashSet<>();

  public NetworkReader(SparesData data, Basing basing) {
    this.data = data;
    this.basing = basing;
    reader = new FlowReader(data);
    sites = data.rules.size();
  }

  Read read() throws InputException {
    Read read = resolve();
    reader.finish();
    explain();
    return read;
  }

  /** The network without any check or warning: a time that is missing is 0. */
  public Read resolve() throws InputException {
    List<Part> parts = data.tree.topDown();
    if ((long) parts.size() * sites > MOST_PLACES) {
      throw Scope.refusal("items times sites are above the limit of 2,000,000");
    }
    List<List<Flow>> flows = new ArrayList<>();
    List<Double> scheduled = new ArrayList<>();
    for (Part part : parts) {
      long direct = data.tree.onAircraft().getOrDefault(part, 0);
      List<Use> within = uses.getOrDefault(part, List.of());
      long units = direct + within.stream().mapToLong(Use::unitsPerAircraft).sum();
      boolean needed = direct > 0 || within.stream().anyMatch(use -> use.link().share().isEmpty());
      YearlyDemand.Figure figure =
          needed ? data.demand.of(part, units) : new YearlyDemand.Figure(0, 0, 0, false);
      double[] own =
          direct > 0 ? onAircraft(part, figure, (double) direct / units) : new double[sites];
      double[] all = own.clone();
      for (Use use : within) {
        List<Double> shares =
            shares(use, figure, (double) use.unitsPerAircraft() / units, direct == 0);
        subItems
            .computeIfAbsent(use.parent(), parent -> new ArrayList<>())
            .add(new SubItem(flows.size(), shares));
        Arrays.setAll(all, site -> all[site] + repairs.get(use.parent())[site] * shares.get(site));
      }
      flows.add(flows(part, own, all, reader.discardedShare(part, figure)));
      scheduled.add(figure.scheduledShare());
      for (ItemTree.Link link : data.tree.links(part)) {
        uses.computeIfAbsent(link.part(), sub -> new ArrayList<>())
            .add(new Use(part, link, units * link.quantity()));
      }
    }

    List<Item> items = new ArrayList<>();
    for (Part part : parts) {
      items.add(
          new Item(
              part.getPartNumber(),
              data.tree.onAircraft().getOrDefault(part, 0),
              Optional.ofNullable(part.getUnitCost()),
              subItems.getOrDefault(part, List.of()),
              flows.get(items.size())));
    }
    return new Read(new SupplyNetwork(basing.sites(), items), parts, scheduled);
  }

  /** A site without a figure of its own has its share, by flying, of what the others leave. */
  private double[] onAircraft(Part part, YearlyDemand.Figure figure, double portion) {
    List<Optional<Double>> stated = stated(part);
    double rest = figure.perYear() * portion;
    double restFlying = 0;
    for (int site = 0; site < sites; site++) {
      rest -= stated.get(site).orElse(0.0);
      restFlying += stated.get(site).isEmpty() ? basing.flying().get(site) : 0;
    }
    double margin = 0.01 * figure.perYear();
    if (part.getDemandPerYear() != null
        && !figure.byFlying()
        && (rest < -margin || rest > margin && restFlying == 0)) {
      atOdds.add(part);
    }
    double rate =
        figure.byFlying()
            ? figure.perYear() * portion
            : rest > 1e-9 * figure.perYear() && restFlying > 0 ? rest / restFlying : 0;
    return IntStream.range(0, sites)
        .mapToDouble(site -> stated.get(site).orElse(rate * basing.flying().get(site)))
        .toArray();
  }

  private List<Optional<Double>> stated(Part part) {
    return IntStream.range(0, sites).mapToObj(site -> data.demand.at(part, site)).toList();
  }

  /**
   * The units that one repair of the parent takes at each site: as stated, or else so many that the
   * sub-item gets its demand.
   *
   * @param portion this use's part of all the sub-item's units
   * @param onlyInShops whether a site's stated demand is that of its shop
   */
  private List<Double> shares(
      Use use, YearlyDemand.Figure figure, double portion, boolean onlyInShops) {
    Part part = use.link().part();
    if (use.link().share().isPresent()) {
      return Collections.nCopies(sites, use.link().share().get());
    }
    double[] done = repairs.get(use.parent());
    List<Optional<Double>> stated =
        onlyInShops ? stated(part) : Collections.nCopies(sites, Optional.empty());
    double statedDemand = 0;
    double statedRepairs = 0;
    double otherRepairs = 0;
    for (int site = 0; site < sites; site++) {
      if (done[site] > 0 && stated.get(site).isPresent()) {
        statedDemand += portion * stated.get(site).get();
        statedRepairs += done[site];
      } else {
        otherRepairs += done[site];
      }
    }
    double rest = portion * figure.perYear() - statedDemand;
    boolean isLeft = rest > 1e-9 * figure.perYear();
    double usual =
        isLeft && otherRepairs > 0
            ? rest / otherRepairs
            : statedRepairs > 0 && part.getDemandPerYear() == null
                ? statedDemand / statedRepairs
                : 0;
    List<Double> shares =
        IntStream.range(0, sites)
            .mapToObj(site ->
                stated
                    .get(site)
                    .filter(any -> done[site] > 0)
                    .map(demand -> portion * demand / done[site])
                    .orElse(usual))
            .toList();
    if (isLeft && otherRepairs == 0 || Collections.max(shares) > use.link().quantity() * 1.01) {
      unexplained.add(part);
    }
    return shares;
  }

  /** From the bases up, since a site also gets what those below it do not repair. */
  private List<Flow> flows(Part part, double[] own, double[] all, double discardedShare) {
    double[] discarded = Arrays.stream(all).map(demand -> demand * discardedShare).toArray();
    double[] done = new double[sites];
    List<Flow> flows = new ArrayList<>();
    for (int site = sites - 1; site >= 0; site--) {
      Flow flow =
          reader.read(
              part,
              site,
              own[site],
              all[site],
              all[site] > 0 ? Math.min(1, discarded[site] / all[site]) : 0);
      flows.add(flow);
      done[site] = all[site] * flow.repairShare();
      if (!data.rules.isTop(site)) {
        all[data.rules.parent(site)] += all[site] - done[site];
        discarded[data.rules.parent(site)] += discarded[site];
      }
    }
    repairs.put(part, done);
    return flows.reversed();
  }

  private void explain() {
    Words.warn(
        data.result,
        "The demands of %s at the sites do not add up to the part's demand_per_year; those of the sites are used.",
        atOdds);
    Words.warn(
        data.result,
        "The demand of %s is more than the repairs of the assembly above can explain; check both.",
        unexplained);
    Words.warn(
        data.result,
        "A repair of %s takes more than one sub-item on average. The waits for them are added up, so its backorders are overstated.",
        data.tree.topDown().stream()
            .filter(part ->
                IntStream.range(0, sites)
                    .anyMatch(site ->
                        repairs.get(part)[site] > 0
                            && subItems.getOrDefault(part, List.of()).stream()
                                    .mapToDouble(sub -> sub.shares().get(site))
                                    .sum()
                                > 1.01))
            .toList());
    if (sites > 1) {
      Words.warn(
          data.result,
          "The stock of %s names no site, and is counted at " + data.rules.name(0) + ".",
          data.model.getStock().stream()
              .filter(held -> held.getSite() == null && held.getQuantity() > 0)
              .map(StockHolding::getPart)
              .distinct()
              .toList());
    }
  }
}

package org.sparehawk.planning.internal.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sparehawk.inventory.internal.network.SupplyNetwork;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.planning.internal.Figure;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.Source;
import org.sparehawk.planning.internal.demand.PartDemand;
import org.sparehawk.planning.internal.demand.YearlyDemand;
import org.sparehawk.planning.internal.fleet.Fleet;
import org.sparehawk.planning.internal.fleet.Sites;
import org.sparehawk.planning.internal.structure.Fitment;

/**
 * The sites and items of one type as the stock engines take them. It goes down the bill of
 * materials, because a sub-item's share of its parents' repairs may follow from its demand.
 */
public final class SparesNetwork {
  private static final long MOST_PLACES = 2_000_000;
  private static final int MOST_AIRCRAFT = 1_000_000;

  private record Use(Part parent, ItemTree.Link link, Fitment.Positions perAircraft) {}

  private final FleetState state;
  private final ItemTree tree;
  private final Fleet fleet;
  private final Flows reader;
  private final int sites;
  private final Map<Part, List<Use>> uses = new HashMap<>();
  private final Map<Part, double[]> repairs = new HashMap<>();
  private final Map<Part, List<SupplyNetwork.SubItem>> subItems = new HashMap<>();
  private final List<List<SupplyNetwork.Flow>> flows = new ArrayList<>();
  private final Map<Part, Optional<YearlyDemand>> yearly = new LinkedHashMap<>();
  private final List<Double> scheduledShares = new ArrayList<>();
  private final Set<Part> unexplained = new LinkedHashSet<>();

  /** A time that is missing is 0 here, and a demand that cannot be worked out too. */
  public SparesNetwork(FleetState state, ItemTree tree) throws InputException {
    this.state = state;
    this.tree = tree;
    fleet = state.fleet().of(tree.type());
    reader = new Flows(state);
    sites = state.sites().size();
    if (fleet.size().filter(size -> size.value() > MOST_AIRCRAFT).isPresent()) {
      throw new InputException(
          Place.NOWHERE, "the sites have more than the limit of 1,000,000 aircraft");
    }
    if ((long) tree.topDown().size() * sites > MOST_PLACES) {
      throw new InputException(Place.NOWHERE, "items times sites are above the limit of 2,000,000");
    }
    tree.topDown().forEach(this::add);
  }

  private void add(Part part) {
    Fitment.Positions direct = tree.onAircraft().getOrDefault(part, Fitment.Positions.NONE);
    List<Use> within = uses.getOrDefault(part, List.of());
    Fitment.Positions units =
        within.stream().map(Use::perAircraft).reduce(direct, Fitment.Positions::plus);
    boolean needed =
        direct.fitted() > 0 || within.stream().anyMatch(use -> use.link.share().isEmpty());
    PartDemand none = new PartDemand(Source.REPAIRS, Collections.nCopies(sites, 0.0), 0, 0, 0);
    Optional<PartDemand> found =
        needed ? state.rates().find(part, tree.type(), tree.share(part, units)) : Optional.of(none);
    PartDemand demand = found.orElse(none);
    double[] own = new double[sites];
    for (int site = 0; site < sites && direct.fitted() > 0; site++) {
      own[site] =
          demand.atSites().get(site)
              * (stated(part, demand, site).isPresent() ? 1 : portion(direct, units));
    }
    double[] all = own.clone();
    for (Use use : within) {
      List<Double> shares =
          shares(use, demand, portion(use.perAircraft, units), direct.fitted() == 0);
      subItems
          .computeIfAbsent(use.parent, parent -> new ArrayList<>())
          .add(new SupplyNetwork.SubItem(flows.size(), shares));
      Arrays.setAll(all, site -> all[site] + repairs.get(use.parent)[site] * shares.get(site));
    }
    double total = Arrays.stream(all).sum();
    boolean known =
        found.isPresent() && within.stream().allMatch(use -> yearly.get(use.parent).isPresent());
    yearly.put(
        part,
        Optional.of(
                new YearlyDemand(
                    new Figure(total, demand.source()), total * demand.scheduledShare()))
            .filter(any -> known));
    flows.add(flows(part, own, all, reader.discardedShare(part, demand)));
    scheduledShares.add(demand.scheduledShare());
    for (ItemTree.Link link : tree.links(part)) {
      uses.computeIfAbsent(link.part(), sub -> new ArrayList<>())
          .add(new Use(part, link, units.times(link.positions())));
    }
  }

  private static double portion(Fitment.Positions some, Fitment.Positions all) {
    return all.running() > 0
        ? (double) some.running() / all.running()
        : (double) some.fitted() / all.fitted();
  }

  /** The part's demand at a site, if the site has a figure of its own for it. */
  private Optional<Double> stated(Part part, PartDemand demand, int site) {
    return demand.source() == Source.ADOPTED_LIFE
        ? Optional.empty()
        : state.rates().statedAt(part, site).map(any -> demand.atSites().get(site));
  }

  /**
   * The units that one repair of the parent takes at each site: as stated, or else so many that the
   * sub-item gets its demand.
   *
   * @param portion this use's part of all the sub-item's units
   * @param onlyInShops whether a site's stated demand is that of its shop
   */
  private List<Double> shares(Use use, PartDemand demand, double portion, boolean onlyInShops) {
    Part part = use.link.part();
    if (use.link.share().isPresent()) {
      return Collections.nCopies(sites, use.link.share().get());
    }
    double[] done = repairs.get(use.parent);
    List<Optional<Double>> stated =
        IntStream.range(0, sites)
            .mapToObj(
                site -> stated(part, demand, site).filter(any -> onlyInShops && done[site] > 0))
            .toList();
    double statedDemand = 0;
    double statedRepairs = 0;
    double otherRepairs = 0;
    for (int site = 0; site < sites; site++) {
      statedDemand += portion * stated.get(site).orElse(0.0);
      statedRepairs += stated.get(site).isPresent() ? done[site] : 0;
      otherRepairs += stated.get(site).isPresent() ? 0 : done[site];
    }
    double rest = portion * demand.inFleet() - statedDemand;
    boolean isLeft = rest > 1e-9 * demand.inFleet();
    double usual =
        isLeft && otherRepairs > 0
            ? rest / otherRepairs
            : statedRepairs > 0 && !state.rates().hasYearlyDemand(part)
                ? statedDemand / statedRepairs
                : 0;
    List<Double> shares =
        IntStream.range(0, sites)
            .mapToObj(site -> stated.get(site).map(own -> portion * own / done[site]).orElse(usual))
            .toList();
    if (isLeft && otherRepairs == 0
        || Collections.max(shares) > use.link.positions().fitted() * 1.01) {
      unexplained.add(part);
    }
    return shares;
  }

  /** From the bases up, since a site also gets what those below it do not repair. */
  private List<SupplyNetwork.Flow> flows(
      Part part, double[] own, double[] all, double discardedShare) {
    double[] discarded = Arrays.stream(all).map(demand -> demand * discardedShare).toArray();
    double[] done = new double[sites];
    List<SupplyNetwork.Flow> upwards = new ArrayList<>();
    for (int site = sites - 1; site >= 0; site--) {
      SupplyNetwork.Flow flow =
          reader.read(
              part,
              site,
              own[site],
              all[site],
              all[site] > 0 ? Math.min(1, discarded[site] / all[site]) : 0);
      upwards.add(flow);
      done[site] = all[site] * flow.repairShare();
      if (!state.sites().isTop(site)) {
        all[state.sites().parent(site)] += all[site] - done[site];
        discarded[state.sites().parent(site)] += discarded[site];
      }
    }
    repairs.put(part, done);
    return upwards.reversed();
  }

  /** The part behind each item of the network. */
  public List<Part> parts() {
    return tree.topDown();
  }

  /** For each item, how much of its demand limits and tasks cause. */
  public List<Double> scheduledShares() {
    return scheduledShares;
  }

  /** Of each item, on the aircraft and in the shops; empty where that is not known. */
  public Map<Part, Optional<YearlyDemand>> yearlyDemands() {
    return yearly;
  }

  public SupplyNetwork network() {
    List<SupplyNetwork.Item> items = new ArrayList<>();
    for (Part part : parts()) {
      items.add(
          new SupplyNetwork.Item(
              part.getPartNumber(),
              (int) tree.onAircraft().getOrDefault(part, Fitment.Positions.NONE).fitted(),
              state.supply().statedPrice(part),
              subItems.getOrDefault(part, List.of()),
              flows.get(items.size())));
    }
    Sites all = state.sites();
    return new SupplyNetwork(
        IntStream.range(0, sites)
            .mapToObj(site ->
                new SupplyNetwork.Location(
                    all.name(site), all.parent(site), fleet.aircraftAt(site)))
            .toList(),
        items);
  }

  /** Throws if a demand cannot be worked out, or if a base has a demand but no aircraft. */
  public void checkDemands() throws InputException {
    for (Part part : parts()) {
      if (yearly.get(part).isEmpty()) {
        state.rates().of(part, tree.type(), 1);
      }
    }
    for (int site = 0; site < sites && fleet.size().isPresent(); site++) {
      int at = site;
      if (fleet.aircraftAt(site) == 0
          && flows.stream().anyMatch(item -> item.get(at).demandPerYear() > 0)) {
        String name = state.sites().name(site);
        if (!state.sites().suppliesOthers(site)) {
          Site base = state.sites().site(site).orElseThrow();
          throw new InputException(
              List.of(
                  Problem.error(
                      base,
                      Literals.SITE__FLEET_SIZE,
                      name + " has a demand but no aircraft; give its aircraft")));
        }
        state.note(Note.of(Note.Kind.DEMAND_WITHOUT_AIRCRAFT, name));
      }
    }
  }

  /** Throws whatever is missing, or else notes what was assumed. */
  public void check() throws InputException {
    checkDemands();
    reader.check();
    tree.check();
    unexplained.forEach(part -> state.note(Note.of(Note.Kind.UNEXPLAINED_BY_REPAIRS, part)));
    for (Part part : parts()) {
      List<SupplyNetwork.SubItem> needs = subItems.getOrDefault(part, List.of());
      if (!needs.isEmpty()
          && IntStream.range(0, sites)
              .anyMatch(site ->
                  repairs.get(part)[site] > 0
                      && needs.stream().mapToDouble(sub -> sub.shares().get(site)).sum() > 1.01)) {
        state.note(Note.of(Note.Kind.MANY_SUB_ITEMS, part));
      }
      if (fleet.size().isEmpty()
          && sites > 1
          && tree.onAircraft().containsKey(part)
          && IntStream.range(0, sites)
              .allMatch(site -> state.rates().statedAt(part, site).isEmpty())) {
        state.note(Note.of(Note.Kind.DEMAND_SHARED_AMONG_SITES, part));
      }
    }
    state.supply().noteStockWithoutSite();
  }
}

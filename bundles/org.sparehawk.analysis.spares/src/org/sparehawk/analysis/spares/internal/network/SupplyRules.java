package org.sparehawk.analysis.spares.internal.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.inventory.internal.network.SupplyNetwork;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.model.fleet.StockHolding;
import org.sparehawk.model.fleet.Supply;

/**
 * How each part is repaired, resupplied and held at each site. What a supply row does not say comes
 * from the site or the part. Sites are numbered so that each follows its parent; a model without
 * any has one store, number 0.
 */
public final class SupplyRules {
  private final List<Site> sites = new ArrayList<>();
  private final Map<Site, Integer> numbers = new HashMap<>();
  private final Map<Part, @Nullable Supply[]> rows = new HashMap<>();
  private final Map<Part, int[]> stock = new HashMap<>();
  private final Map<Site, Integer> based = new HashMap<>();

  /** The mean shipping time of each site's rows, for the parts that have none. */
  private final Map<Integer, Double> usualShipDays;

  /** Takes a valid model, whose sites have no loop. */
  public SupplyRules(FleetModel model) {
    for (Site site : model.getSites()) {
      Deque<Site> path = new ArrayDeque<>();
      for (Site at = site; at != null && !numbers.containsKey(at); at = at.getParent()) {
        path.addFirst(at);
      }
      for (Site next : path) {
        numbers.put(next, sites.size());
        sites.add(next);
      }
    }
    for (Supply row : model.getSupply()) {
      rows.computeIfAbsent(row.getPart(), part -> new Supply[size()])[number(row.getSite())] = row;
    }
    for (StockHolding held : model.getStock()) {
      stock.computeIfAbsent(held.getPart(), part -> new int[size()])[number(held.getSite())] +=
          held.getQuantity();
    }
    model.getAircraft().stream()
        .filter(aircraft -> aircraft.getBase() != null && aircraft.getWithdrawn() == null)
        .forEach(aircraft -> based.merge(aircraft.getBase(), 1, Integer::sum));
    usualShipDays =
        model.getSupply().stream()
            .filter(row -> row.getShipDays() != null)
            .collect(
                Collectors.groupingBy(
                    row -> number(row.getSite()), Collectors.averagingDouble(Supply::getShipDays)));
  }

  public int size() {
    return Math.max(1, sites.size());
  }

  /** What names no site belongs to the first top site. */
  public int number(@Nullable Site site) {
    return site == null ? 0 : numbers.getOrDefault(site, 0);
  }

  /** Empty for the one store of a model without sites. */
  public Optional<Site> site(int site) {
    return sites.isEmpty() ? Optional.empty() : Optional.of(sites.get(site));
  }

  public String name(int site) {
    return site(site).map(Site::getName).orElse("the store");
  }

  /** The number of the site that supplies this one, or -1 at the top. */
  public int parent(int site) {
    return site(site).map(Site::getParent).map(this::number).orElse(SupplyNetwork.NO_PARENT);
  }

  public boolean isTop(int site) {
    return parent(site) == SupplyNetwork.NO_PARENT;
  }

  public boolean suppliesOthers(int site) {
    return IntStream.range(site, size()).anyMatch(other -> parent(other) == site);
  }

  /** The site's stated number, or else the aircraft in service that are based there. */
  public int aircraft(int site) {
    return site(site)
        .map(at -> Objects.requireNonNullElse(at.getFleetSize(), based.getOrDefault(at, 0)))
        .orElse(0);
  }

  /** The aircraft of all sites, if any has some. */
  public Optional<Integer> fleet() {
    return Optional.of(IntStream.range(0, size()).map(this::aircraft).sum()).filter(sum -> sum > 0);
  }

  public Optional<Supply> row(Part part, int site) {
    @Nullable Supply[] ofPart = rows.get(part);
    Supply row = ofPart == null ? null : ofPart[site];
    return row == null ? Optional.empty() : Optional.of(row);
  }

  public int stock(Part part, int site) {
    int[] units = stock.get(part);
    return units == null ? 0 : units[site];
  }

  /** The removals a year that the part's row for the site states. */
  public Optional<Double> demand(Part part, int site) {
    return row(part, site).map(Supply::getDemandPerYear);
  }

  /** Whether anything says how long the part takes to come back. */
  public boolean hasTimes(Part part) {
    return part.getLeadTimeDays() != null
        || IntStream.range(0, size())
            .anyMatch(site ->
                repairDays(part, site).isPresent()
                    || isTop(site) && row(part, site).map(Supply::getShipDays).isPresent());
  }

  public Optional<Double> repairDays(Part part, int site) {
    return row(part, site)
        .map(Supply::getRepairDays)
        .or(() -> Optional.ofNullable(part.getRepairDays()));
  }

  /**
   * The share of the failed units at a site that is repaired there. Below the top it is 0 unless it
   * is given. At the top it is all that is not scrapped, and 0 for a part that can only be bought.
   */
  public double repairShare(Part part, int site) {
    Optional<Double> own = row(part, site).map(Supply::getLocalRepairShare);
    Optional<Double> scrap = Optional.ofNullable(part.getScrapShare());
    Optional<Double> ofSite = site(site).map(Site::getLocalRepairShare);
    boolean repairable = repairDays(part, site).isPresent();
    if (!isTop(site)) {
      return own.or(() -> ofSite.filter(any -> repairable && scrap.orElse(0.0) < 1)).orElse(0.0);
    }
    if (own.isEmpty() && scrap.isEmpty() && !repairable) {
      return resupplyDays(part, site).isPresent() ? 0 : 1;
    }
    return Math.min(
        own.or(() -> ofSite.filter(any -> scrap.isEmpty())).orElse(1.0), 1 - scrap.orElse(0.0));
  }

  /**
   * The order-and-ship time from the parent, or the purchase lead time at a top site. There a
   * shipping time of 0 gives way to the part's lead time, since tables fill unused cells with 0.
   */
  public Optional<Double> resupplyDays(Part part, int site) {
    Optional<Double> given = row(part, site).map(Supply::getShipDays);
    Optional<Double> ofSite = site(site).map(Site::getShipDays);
    if (isTop(site)) {
      return given
          .filter(days -> days > 0)
          .or(() -> Optional.ofNullable(part.getLeadTimeDays()))
          .or(() -> given)
          .or(() -> ofSite.filter(days -> days > 0));
    }
    return given.or(() -> ofSite).or(() -> Optional.ofNullable(usualShipDays.get(site)));
  }
}

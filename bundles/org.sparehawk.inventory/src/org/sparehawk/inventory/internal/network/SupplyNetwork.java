package org.sparehawk.inventory.internal.network;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Sites and items with every rate, time and share filled in. Sites and items refer to each other by
 * index. Each site comes after its parent, and each item before its sub-items, so neither can loop.
 */
public record SupplyNetwork(List<Location> sites, List<Item> items) {
  /** The parent of a top site, which buys what it does not repair. */
  public static final int NO_PARENT = -1;

  /** A base or depot, and the aircraft that fly from it. */
  public record Location(String name, int parent, int aircraft) {}

  /**
   * A part number.
   *
   * @param perAircraft units that are changed on one aircraft; 0 for an item only changed in shops
   * @param price empty if unknown; such an item is never bought
   * @param flows one for each site
   */
  public record Item(
      String name,
      int perAircraft,
      Optional<BigDecimal> price,
      List<SubItem> subItems,
      List<Flow> flows) {
    public Item {
      subItems = List.copyOf(subItems);
      flows = List.copyOf(flows);
    }

    public Item withFlows(List<Flow> others) {
      return new Item(name, perAircraft, price, subItems, others);
    }
  }

  /**
   * What the repair of an item needs.
   *
   * @param shares for each site, the mean number of units that one repair there takes
   */
  public record SubItem(int item, List<Double> shares) {
    public SubItem {
      shares = List.copyOf(shares);
    }
  }

  /**
   * One item at one site.
   *
   * @param demandPerYear removals from this site's aircraft; not what other sites and shops ask for
   * @param repairShare the share of the failed units here that is repaired here
   * @param resupplyYears order-and-ship time from the parent; at a top site, the purchase lead time
   * @param varianceToMean empty for that of the demand passed up from below, and otherwise 1
   */
  public record Flow(
      double demandPerYear,
      double repairShare,
      double repairYears,
      double resupplyYears,
      OptionalDouble varianceToMean,
      int minimumStock,
      int maximumStock) {
    public Flow {
      if (!(demandPerYear >= 0 && repairYears >= 0 && resupplyYears >= 0)
          || !(repairShare >= 0 && repairShare <= 1)
          || !(varianceToMean.orElse(1) >= 1)
          || minimumStock < 0
          || maximumStock < minimumStock) {
        throw new IllegalArgumentException("a rate, time, share or stock limit is out of range");
      }
    }

    /** Poisson demand, and any stock. */
    public Flow(
        double demandPerYear, double repairShare, double repairYears, double resupplyYears) {
      this(
          demandPerYear,
          repairShare,
          repairYears,
          resupplyYears,
          OptionalDouble.empty(),
          0,
          Integer.MAX_VALUE);
    }

    /** With the demand and the two times multiplied. */
    public Flow scaled(double demand, double repair, double resupply) {
      return new Flow(
          demandPerYear * demand,
          repairShare,
          repairYears * repair,
          resupplyYears * resupply,
          varianceToMean,
          minimumStock,
          maximumStock);
    }

    /** The mean time until a demand is made good if nothing has to wait: r T + (1 - r) O. */
    public double ownYears() {
      return repairShare * repairYears + (1 - repairShare) * resupplyYears;
    }
  }

  public SupplyNetwork {
    sites = List.copyOf(sites);
    items = List.copyOf(items);
    for (int site = 0; site < sites.size(); site++) {
      if (sites.get(site).parent() >= site || sites.get(site).parent() < NO_PARENT) {
        throw new IllegalArgumentException(sites.get(site).name() + " must follow its parent");
      }
    }
    for (int item = 0; item < items.size(); item++) {
      if (items.get(item).flows().size() != sites.size()) {
        throw new IllegalArgumentException(items.get(item).name() + " needs a flow for each site");
      }
      for (SubItem sub : items.get(item).subItems()) {
        if (sub.item() <= item) {
          throw new IllegalArgumentException(items.get(item).name() + " must precede its parts");
        }
      }
    }
  }

  public Flow flow(int item, int site) {
    return items.get(item).flows().get(site);
  }

  /**
   * 0 if the fleet is not known. Every site's own demand then counts as that of aircraft, and the
   * searches rank stocks by their backorders B, with 1 / (1 + B) in the place of availability.
   */
  public int aircraft() {
    return sites.stream().mapToInt(Location::aircraft).sum();
  }
}

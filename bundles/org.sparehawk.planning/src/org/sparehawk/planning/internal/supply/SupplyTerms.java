package org.sparehawk.planning.internal.supply;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.Essentiality;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.model.fleet.StockHolding;
import org.sparehawk.model.fleet.Supply;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.fleet.Sites;
import org.sparehawk.planning.internal.structure.PartFamilies;

/**
 * How each part is priced, held, repaired and resupplied at each site. What a supply row does not
 * say comes from the site or the part. A family shares its stock, and has the terms of its lead as
 * far as that gives them.
 */
public final class SupplyTerms {
  private final FleetState state;
  private final Sites sites;
  private final PartFamilies families;
  private final Map<Part, @Nullable Supply[]> rows = new HashMap<>();
  private final Map<Part, int[]> stock = new HashMap<>();

  /** The mean shipping time of each site's rows, for the parts that have none. */
  private final Map<Integer, Double> usualShipDays;

  public SupplyTerms(FleetState state) {
    this.state = state;
    sites = state.sites();
    families = state.families();
    FleetModel model = state.model();
    for (Supply row : model.getSupply()) {
      rows.computeIfAbsent(row.getPart(), part -> new Supply[sites.size()])[
              sites.number(row.getSite())] =
          row;
    }
    for (StockHolding held : model.getStock()) {
      stock
              .computeIfAbsent(families.lead(held.getPart()), part -> new int[sites.size()])[
              sites.number(held.getSite())] +=
          held.getQuantity();
    }
    usualShipDays =
        model.getSupply().stream()
            .filter(row -> row.getShipDays() != null)
            .collect(
                Collectors.groupingBy(
                    row -> sites.number(row.getSite()),
                    Collectors.averagingDouble(Supply::getShipDays)));
  }

  /** A figure of the supply row for a site: the lead's, or else the first member's that has one. */
  public <T> Optional<T> ofRow(Part part, int site, Function<Supply, @Nullable T> figure) {
    return rows.isEmpty()
        ? Optional.empty()
        : families.first(
            part, member -> row(member, site) instanceof Supply row ? figure.apply(row) : null);
  }

  private @Nullable Supply row(Part part, int site) {
    @Nullable Supply[] ofPart = rows.get(part);
    return ofPart == null ? null : ofPart[site];
  }

  /** The removals a year that the family's rows state for a site. */
  public Optional<Double> statedDemand(Part part, int site) {
    return families.members(part).stream()
        .flatMap(member ->
            row(member, site) instanceof Supply row
                ? Stream.ofNullable(row.getDemandPerYear())
                : Stream.<Double>empty())
        .reduce(Double::sum);
  }

  /** Those of all sites. */
  public Optional<Double> statedDemand(Part part) {
    return rows.isEmpty()
        ? Optional.empty()
        : IntStream.range(0, sites.size())
            .boxed()
            .flatMap(site -> statedDemand(part, site).stream())
            .reduce(Double::sum);
  }

  /** Whether the model says what is owned at all. */
  public boolean hasStock() {
    return !stock.isEmpty();
  }

  /** Stock that names no site is at the first top site. */
  public int stock(Part part, int site) {
    int[] units = stock.get(families.lead(part));
    return units == null ? 0 : units[site];
  }

  /** Spares owned, summed over the sites. */
  public int stock(Part part) {
    int[] units = stock.get(families.lead(part));
    return units == null ? 0 : units.length == 1 ? units[0] : Arrays.stream(units).sum();
  }

  /** Notes the stock that is counted at the first top site for want of another. */
  public void noteStockWithoutSite() {
    for (StockHolding held :
        sites.size() > 1 ? state.model().getStock() : List.<StockHolding>of()) {
      if (held.getSite() == null && held.getQuantity() > 0) {
        state.note(Note.of(Note.Kind.STOCK_WITHOUT_SITE, held.getPart()));
      }
    }
  }

  /** As stated, which may be 0. */
  public Optional<BigDecimal> statedPrice(Part part) {
    return price(part).or(() -> families.first(part, Part::getUnitCost));
  }

  /** A price of 0 is how lists say that it is not known. */
  public Optional<BigDecimal> price(Part part) {
    return families.first(
        part,
        member ->
            member.getUnitCost() instanceof BigDecimal price && price.signum() > 0 ? price : null);
  }

  /** Whether a price is stated, and is 0. */
  public boolean hasZeroPrice(Part part) {
    return price(part).isEmpty() && statedPrice(part).isPresent();
  }

  /** The lead's, or else that of the first member that has one. */
  public Essentiality essentiality(Part part) {
    return families
        .first(
            part,
            member ->
                member.getEssentiality() == Essentiality.UNKNOWN ? null : member.getEssentiality())
        .orElse(Essentiality.UNKNOWN);
  }

  public Optional<Double> leadTimeDays(Part part) {
    return families.first(part, Part::getLeadTimeDays);
  }

  public Optional<Double> scrapShare(Part part) {
    return families.first(part, Part::getScrapShare);
  }

  /** Whether anything says how long the part takes to come back. */
  public boolean hasTimes(Part part) {
    return leadTimeDays(part).isPresent()
        || IntStream.range(0, sites.size())
            .anyMatch(site ->
                repairDays(part, site).isPresent()
                    || sites.isTop(site) && ofRow(part, site, Supply::getShipDays).isPresent());
  }

  /** Whether some site repairs removed units, which then come back without being bought. */
  public boolean isRepaired(Part part) {
    return IntStream.range(0, sites.size())
        .anyMatch(site -> repairDays(part, site).isPresent() && repairShare(part, site) > 0);
  }

  public Optional<Double> repairDays(Part part, int site) {
    Optional<Double> own = ofRow(part, site, Supply::getRepairDays);
    return own.isPresent() ? own : families.first(part, Part::getRepairDays);
  }

  /**
   * The share of the failed units at a site that is repaired there. Below the top it is 0 unless it
   * is given. At the top it is all that is not scrapped, and 0 for a part that can only be bought.
   */
  public double repairShare(Part part, int site) {
    Optional<Double> own = ofRow(part, site, Supply::getLocalRepairShare);
    Optional<Double> scrap = scrapShare(part);
    Optional<Double> ofSite = sites.site(site).map(Site::getLocalRepairShare);
    boolean repairable = repairDays(part, site).isPresent();
    if (!sites.isTop(site)) {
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
    Optional<Double> given = ofRow(part, site, Supply::getShipDays);
    Optional<Double> ofSite = sites.site(site).map(Site::getShipDays);
    if (sites.isTop(site)) {
      return given
          .filter(days -> days > 0)
          .or(() -> leadTimeDays(part))
          .or(() -> given)
          .or(() -> ofSite.filter(days -> days > 0));
    }
    return given.or(() -> ofSite).or(() -> Optional.ofNullable(usualShipDays.get(site)));
  }
}

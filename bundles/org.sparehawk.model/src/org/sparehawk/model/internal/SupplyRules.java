package org.sparehawk.model.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.model.fleet.StockHolding;
import org.sparehawk.model.fleet.Supply;

/** The rules for sites, stock, supply data and the state of the shop. */
final class SupplyRules {
  private final Findings findings;

  private SupplyRules(Findings findings) {
    this.findings = findings;
  }

  static void check(FleetModel model, Findings findings) {
    SupplyRules rules = new SupplyRules(findings);
    rules.sites(model.getSites());
    rules.oncePerPlace(
        model.getStock(), Literals.STOCK_HOLDING__PART, StockHolding::getSite, "the stock");
    rules.oncePerPlace(model.getSupply(), Literals.SUPPLY__PART, Supply::getSite, "the supply");
    rules.oncePerPlace(model.getShop(), Literals.SHOP_STATE__PART, any -> null, "the shop state");
    model.getSupply().forEach(rules::limits);
  }

  private void sites(List<Site> sites) {
    Set<Site> visited = new HashSet<>();
    for (Site site : sites) {
      findings.ranges(site, "site " + site.getName());
      List<Site> path = new ArrayList<>();
      Site at = site;
      for (; at != null && visited.add(at); at = at.getParent()) {
        path.add(at);
      }
      if (at != null && path.contains(at)) {
        path.add(at);
        String loop =
            path.subList(path.indexOf(at), path.size()).stream()
                .map(Site::getName)
                .collect(Collectors.joining(" is supplied by "));
        findings.error(at, Literals.SITE__PARENT, "the sites form a loop: " + loop);
      }
    }
  }

  private <T extends EObject> void oncePerPlace(
      List<T> records, EReference toPart, Function<T, @Nullable Site> siteOf, String what) {
    Set<List<EObject>> seen = HashSet.newHashSet(records.size());
    for (T record : records) {
      if (!(record.eGet(toPart) instanceof Part part)) {
        findings.error(record, toPart, what + " of a part is given, but not the part");
        continue;
      }
      Site site = siteOf.apply(record);
      findings.ranges(record, () -> name(part, site));
      if (!seen.add(site == null ? List.of(part) : List.of(part, site))) {
        findings.error(record, toPart, what + " of " + name(part, site) + " is given twice");
      }
    }
  }

  private static String name(Part part, @Nullable Site site) {
    return Structure.label(part) + (site == null ? "" : " at " + site.getName());
  }

  private void limits(Supply supply) {
    Integer least = supply.getMinimumStock();
    Integer most = supply.getMaximumStock();
    if (supply.getPart() != null && least != null && most != null && least > most) {
      String cause =
          "%s: the minimum stock, %s, is above the maximum, %s"
              .formatted(name(supply.getPart(), supply.getSite()), least, most);
      findings.error(supply, Literals.SUPPLY__MINIMUM_STOCK, cause);
    }
  }
}

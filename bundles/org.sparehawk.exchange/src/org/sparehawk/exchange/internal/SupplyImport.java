package org.sparehawk.exchange.internal;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.model.Origins;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.ShopState;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.model.fleet.StockHolding;
import org.sparehawk.model.fleet.Supply;

/** The tables of sites, of supply at the sites, and of the repair shop. */
final class SupplyImport {
  private static final String IMPLIED_DEPOT = "Depot";

  private final Importer importer;
  private final FleetModel model;
  private final Map<String, Site> sites = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private boolean isListed;

  SupplyImport(Importer importer) {
    this.importer = importer;
    model = importer.model;
    model
        .getSites()
        .forEach(site -> sites.put(Objects.requireNonNullElse(site.getName(), ""), site));
    isListed = !sites.isEmpty();
  }

  /** Parents are linked last, so a site may stand above or below its parent. */
  void sites(List<InputTable> tables) {
    Map<RowReader, Site> read = new LinkedHashMap<>();
    Set<String> named = new HashSet<>();
    for (InputTable table : tables) {
      isListed = true;
      Origins.Source source =
          table.source(
              Binding.SITE,
              Binding.of(Literals.SITE__NAME, Field.SITE),
              Binding.of(Literals.SITE__PARENT, Field.PARENT_SITE));
      table.forEachRow(
          importer,
          row -> {
            String name = row.required(Field.SITE);
            Map<EStructuralFeature, Object> values = row.values(Binding.SITE);
            named.add(name);
            if (importer.isFirst(
                row,
                Field.SITE,
                "site " + (sites.containsKey(name) ? sites.get(name).getName() : name))) {
              read.put(row, siteOrNew(name));
              importer.fill(siteOrNew(name), values, source, row);
            }
          });
    }
    read.forEach((row, site) ->
        row.text(Field.PARENT_SITE)
            .ifPresent(parent -> {
              if (sites.containsKey(parent)) {
                site.setParent(sites.get(parent));
              } else if (!named.contains(parent)) {
                row.error(Field.PARENT_SITE, unknown(parent));
              }
            }));
  }

  private static String unknown(String name) {
    return "unknown site " + name + ": it has no row in the sites table";
  }

  private Site siteOrNew(String name) {
    return sites.computeIfAbsent(
        name,
        key -> {
          Site site = FleetFactory.eINSTANCE.createSite();
          site.setName(name);
          model.getSites().add(site);
          return site;
        });
  }

  /** The row's site as the model spells it. One that the list of sites lacks fails the row. */
  Optional<String> siteName(RowReader row) {
    Optional<String> name = row.text(Field.SITE);
    name.filter(given -> isListed && !sites.containsKey(given))
        .ifPresent(given -> row.error(Field.SITE, unknown(given)));
    return name.map(given -> sites.containsKey(given) ? sites.get(given).getName() : given);
  }

  /** The site that a sound row names. Without a list of sites it is added. */
  Optional<Site> site(RowReader row) {
    return siteName(row).filter(name -> !row.failed()).map(this::siteOrNew);
  }

  void supply(InputTable table) {
    Origins.Source source =
        table.source(
            Binding.SUPPLY,
            Binding.SITE_STOCK.get(0),
            Binding.of(Literals.SUPPLY__PART, Field.PART_NUMBER),
            Binding.of(Literals.SUPPLY__SITE, Field.SITE));
    Map<List<Object>, EObject> known = new HashMap<>();
    model
        .getSupply()
        .forEach(s -> known.put(Arrays.asList(s.eClass(), s.getPart(), s.getSite()), s));
    model
        .getStock()
        .forEach(h -> known.put(Arrays.asList(h.eClass(), h.getPart(), h.getSite()), h));
    boolean impliesDepot =
        !isListed
            && table.header().columns().keySet().stream()
                .anyMatch(
                    EnumSet.range(Field.DEPOT_REPAIR_DAYS, Field.DEPOT_REPAIR_YEARS)::contains);
    table.forEachRow(
        importer,
        row -> {
          row.require(Field.PART_NUMBER);
          row.require(Field.SITE);
          Map<EStructuralFeature, Object> values = row.values(Binding.SUPPLY);
          Map<EStructuralFeature, Object> stock = row.values(Binding.SITE_STOCK);
          Optional<String> name = siteName(row);
          Optional<Part> part = importer.part(row);
          if (part.isEmpty()
              || name.isEmpty()
              || !importer.isFirst(
                  row, Field.PART_NUMBER, part.get().getPartNumber() + " at " + name.get())) {
            return;
          }
          if (impliesDepot && !name.get().equalsIgnoreCase(IMPLIED_DEPOT)) {
            Site depot = siteOrNew(IMPLIED_DEPOT);
            siteOrNew(name.get()).setParent(depot);
          }
          Site site = siteOrNew(name.get());
          if (!values.isEmpty() || stock.isEmpty()) {
            importer.fill(
                known.computeIfAbsent(
                    List.of(Literals.SUPPLY, part.get(), site), key -> newSupply(part.get(), site)),
                values,
                source,
                row);
          }
          if (!stock.isEmpty()) {
            importer.fill(
                known.computeIfAbsent(
                    List.of(Literals.STOCK_HOLDING, part.get(), site),
                    key -> newHolding(part.get(), site)),
                stock,
                source,
                row);
          }
        });
    if (impliesDepot) {
      importer.problems.add(
          Problem.warning(
              table.grid().place(),
              "there is no sites table, so one site named "
                  + IMPLIED_DEPOT
                  + " is taken to supply all others"));
    }
  }

  private Supply newSupply(Part part, Site site) {
    Supply supply = FleetFactory.eINSTANCE.createSupply();
    supply.setPart(part);
    supply.setSite(site);
    Contents.append(model.getSupply(), supply);
    return supply;
  }

  private StockHolding newHolding(Part part, Site site) {
    StockHolding holding = importer.newHolding(part);
    holding.setSite(site);
    return holding;
  }

  /** A part that is common to several assemblies may have its state on each of its rows. */
  void shop(InputTable table) {
    Origins.Source source =
        table.source(Binding.SHOP, Binding.of(Literals.SHOP_STATE__PART, Field.PART_NUMBER));
    Map<Part, ShopState> states = new HashMap<>();
    model.getShop().forEach(state -> states.put(state.getPart(), state));
    Map<Part, Map<EStructuralFeature, Object>> read = new HashMap<>();
    table.forEachRow(
        importer,
        row -> {
          row.require(Field.PART_NUMBER);
          Map<EStructuralFeature, Object> values = new HashMap<>(row.values(Binding.SHOP));
          importer
              .part(row)
              .filter(part -> !values.isEmpty() && !values.equals(read.put(part, values)))
              .filter(part ->
                  importer.isFirst(row, Field.PART_NUMBER, "the state of " + part.getPartNumber()))
              .ifPresent(part -> {
                ShopState state =
                    states.computeIfAbsent(part, key -> FleetFactory.eINSTANCE.createShopState());
                state.setPart(part);
                model.getShop().add(state);
                importer.fill(state, values, source, row);
              });
        });
  }
}

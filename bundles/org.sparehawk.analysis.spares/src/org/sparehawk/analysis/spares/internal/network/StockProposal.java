package org.sparehawk.analysis.spares.internal.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.analysis.Proposal;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.model.fleet.StockHolding;

/** Offers to make a recommended stock the stock that is owned. */
public final class StockProposal {
  private StockProposal() {}

  /** The stock of one store. There is no telling where it would lie in a model with several. */
  public static void offer(
      Result.Builder result, SupplyRules rules, List<Part> parts, List<Integer> stock) {
    if (rules.size() == 1) {
      offer(result, rules, parts, (item, site) -> stock.get(item));
    }
  }

  /** The stock as a function of the index among the parts and the number of the site. */
  static void offer(
      Result.Builder result, SupplyRules rules, List<Part> parts, IntBinaryOperator stock) {
    List<Optional<String>> sites =
        IntStream.range(0, rules.size())
            .mapToObj(site -> rules.site(site).map(Site::getName))
            .toList();
    Map<String, int[]> units = new HashMap<>();
    for (Part part : parts) {
      int item = units.size();
      units.put(
          part.getPartNumber(),
          IntStream.range(0, sites.size()).map(site -> stock.applyAsInt(item, site)).toArray());
    }
    String effect =
        "The stock owned of %s%s is replaced by this one."
            .formatted(
                Words.count(parts.size(), "part"),
                sites.size() > 1 ? " at " + Words.count(sites.size(), "site") : "");
    result.proposal(new Proposal("Adopt as stock", effect, model -> adopt(model, sites, units)));
  }

  /** Holdings are changed in place and new ones appended, which keeps the undo record small. */
  private static void adopt(
      FleetModel model, List<Optional<String>> siteNames, Map<String, int[]> units) {
    Map<String, Site> byName = new HashMap<>();
    model.getSites().forEach(site -> byName.put(site.getName(), site));
    requireAll("site", siteNames.stream().flatMap(Optional::stream), byName.keySet());
    requireAll(
        "part",
        units.keySet().stream(),
        model.getParts().stream().map(Part::getPartNumber).collect(Collectors.toSet()));
    Map<Part, List<StockHolding>> owned =
        model.getStock().stream().collect(Collectors.groupingBy(StockHolding::getPart));
    List<StockHolding> added = new ArrayList<>();
    for (Part part : model.getParts()) {
      int[] wanted = units.getOrDefault(part.getPartNumber(), new int[0]).clone();
      for (StockHolding held :
          wanted.length == 0 ? List.<StockHolding>of() : owned.getOrDefault(part, List.of())) {
        int site =
            held.getSite() == null && siteNames.size() == 1
                ? 0
                : siteNames.indexOf(Optional.ofNullable(held.getSite()).map(Site::getName));
        held.setQuantity(site < 0 ? 0 : wanted[site]);
        if (site >= 0) {
          wanted[site] = 0;
        }
      }
      for (int site = 0; site < wanted.length; site++) {
        if (wanted[site] > 0) {
          StockHolding held = FleetFactory.eINSTANCE.createStockHolding();
          held.setPart(part);
          siteNames.get(site).map(byName::get).ifPresent(held::setSite);
          held.setQuantity(wanted[site]);
          added.add(held);
        }
      }
    }
    model.getStock().addAll(added);
  }

  private static void requireAll(String noun, Stream<String> names, Set<String> present) {
    List<String> gone = names.filter(name -> !present.contains(name)).sorted().toList();
    if (!gone.isEmpty()) {
      throw new IllegalArgumentException(
          "The model no longer has the %s %s; run the study again."
              .formatted(noun, Words.list(gone)));
    }
  }
}

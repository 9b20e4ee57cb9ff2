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
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.structure.PartFamilies;

/** Offers to make a recommended stock the stock that is owned. */
public final class StockProposal {
  private StockProposal() {}

  /** The stock of one store. There is no telling where it would lie in a model with several. */
  public static void offer(
      Result.Builder result, FleetState state, List<Part> parts, List<Integer> stock) {
    if (state.sites().size() == 1) {
      offer(result, state, parts, (item, site) -> stock.get(item));
    }
  }

  /** The stock as a function of the index among the parts and the number of the site. */
  static void offer(
      Result.Builder result, FleetState state, List<Part> parts, IntBinaryOperator stock) {
    List<Optional<String>> sites =
        IntStream.range(0, state.sites().size())
            .mapToObj(site -> state.sites().site(site).map(Site::getName))
            .toList();
    List<String> numbers = parts.stream().map(Part::getPartNumber).toList();
    String effect =
        "The stock owned of %s%s is replaced by this one.%s"
            .formatted(
                Words.count(parts.size(), "part"),
                sites.size() > 1 ? " at " + Words.count(sites.size(), "site") : "",
                state.families().members(parts).size() > parts.size()
                    ? " The units of interchangeable and superseded numbers are kept, and count towards it."
                    : "");
    result.proposal(
        new Proposal(
            "Adopt as stock",
            effect,
            model -> adopt(model, sites, byNumber(numbers, sites.size(), stock))));
  }

  private static Map<String, int[]> byNumber(
      List<String> numbers, int sites, IntBinaryOperator stock) {
    Map<String, int[]> units = new HashMap<>();
    for (String number : numbers) {
      int item = units.size();
      units.put(
          number, IntStream.range(0, sites).map(site -> stock.applyAsInt(item, site)).toArray());
    }
    return units;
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
    PartFamilies families = new PartFamilies(model);
    Holdings holdings =
        new Holdings(siteNames.stream().map(name -> name.map(byName::get)).toList(), added);
    for (Part part : model.getParts()) {
      if (units.containsKey(part.getPartNumber())) {
        int[] wanted = units.get(part.getPartNumber());
        holdings.keep(
            families.members(part).stream()
                .filter(member -> member != part)
                .flatMap(member -> owned.getOrDefault(member, List.of()).stream())
                .toList(),
            wanted);
        holdings.replace(part, owned.getOrDefault(part, List.of()), wanted);
      }
    }
    model.getStock().addAll(added);
  }

  /** Each method takes what it has placed off the units that are wanted at each site. */
  private record Holdings(List<Optional<Site>> sites, List<StockHolding> added) {

    int site(StockHolding held) {
      return held.getSite() == null ? 0 : sites.indexOf(Optional.of(held.getSite()));
    }

    /** None of these units is lost: what a site has over goes to one that lacks it, or stays. */
    void keep(List<StockHolding> others, int[] wanted) {
      int[] over = new int[others.size()];
      for (int i = 0; i < over.length; i++) {
        int site = site(others.get(i));
        int used = site < 0 ? 0 : Math.min(others.get(i).getQuantity(), wanted[site]);
        over[i] = others.get(i).getQuantity() - used;
        wanted[Math.max(0, site)] -= used;
      }
      for (int i = 0; i < over.length; i++) {
        for (int site = 0; site < wanted.length; site++) {
          int moved = Math.min(over[i], wanted[site]);
          if (moved > 0) {
            StockHolding from = others.get(i);
            int to = site;
            from.setQuantity(from.getQuantity() - moved);
            Stream.concat(others.stream(), added.stream())
                .filter(held -> held.getPart() == from.getPart() && site(held) == to)
                .findFirst()
                .ifPresentOrElse(
                    held -> held.setQuantity(held.getQuantity() + moved),
                    () -> add(from.getPart(), to, moved));
            over[i] -= moved;
            wanted[site] -= moved;
          }
        }
      }
    }

    void replace(Part part, List<StockHolding> own, int[] wanted) {
      for (StockHolding held : own) {
        int site = held.getSite() == null && sites.size() > 1 ? -1 : site(held);
        held.setQuantity(site < 0 ? 0 : wanted[site]);
        if (site >= 0) {
          wanted[site] = 0;
        }
      }
      for (int site = 0; site < wanted.length; site++) {
        if (wanted[site] > 0) {
          add(part, site, wanted[site]);
        }
      }
    }

    void add(Part part, int site, int quantity) {
      StockHolding held = FleetFactory.eINSTANCE.createStockHolding();
      held.setPart(part);
      sites.get(site).ifPresent(held::setSite);
      held.setQuantity(quantity);
      added.add(held);
    }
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

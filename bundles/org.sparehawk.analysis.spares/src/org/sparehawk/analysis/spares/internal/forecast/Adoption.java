package org.sparehawk.analysis.spares.internal.forecast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sparehawk.analysis.Proposal;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.spares.internal.forecast.DemandRates.Rate;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.model.fleet.Supply;

/** Writes forecast rates into the model, where {@code provision} reads them. */
final class Adoption {
  /** The largest variance-to-mean ratio that a model may hold. */
  private static final double WIDEST_RATIO = 1e6;

  private record Change(String partNumber, Optional<String> site, Rate rate) {}

  private Adoption() {}

  /**
   * A history at a site of the model goes to the part's supply row there. Histories at other sites
   * go to the part as their sum, if the study has them all.
   */
  static Optional<Proposal> of(FleetModel model, List<ItemPlan> plans) {
    Sources sources = new Sources(model);
    Map<String, Long> histories =
        model.getHistory().getDemand().stream()
            .collect(
                Collectors.groupingBy(series -> series.getPartNumber(), Collectors.counting()));
    Map<String, List<ItemPlan>> byPart = new LinkedHashMap<>();
    plans.stream()
        .filter(plan -> plan.item().part().isPresent() && plan.forecast().isPresent())
        .forEach(plan ->
            byPart.computeIfAbsent(plan.item().partNumber(), any -> new ArrayList<>()).add(plan));
    List<Change> changes = new ArrayList<>();
    byPart.forEach((number, own) -> {
      List<ItemPlan> placed =
          own.stream()
              .filter(plan -> plan.item().site().map(s -> sources.site(s).isPresent()).orElse(true))
              .toList();
      placed.forEach(plan -> changes.add(new Change(number, plan.item().site(), rate(plan))));
      if (placed.isEmpty() && own.size() == histories.getOrDefault(number, 0L)) {
        Rate sum = own.stream().map(Adoption::rate).reduce(Rate::plus).orElseThrow();
        changes.add(new Change(number, Optional.empty(), sum));
      }
    });
    long atSites = changes.stream().filter(change -> change.site().isPresent()).count();
    List<String> what = new ArrayList<>();
    if (atSites < changes.size()) {
      what.add(Words.count(changes.size() - atSites, "part"));
    }
    if (atSites > 0) {
      what.add(Words.count(atSites, "supply row"));
    }
    String effect =
        "Sets the yearly demand and the variance-to-mean ratio of %s to the forecast."
            .formatted(Words.list(what));
    return Optional.of(new Proposal("Adopt as demand", effect, target -> apply(changes, target)))
        .filter(any -> !changes.isEmpty());
  }

  private static Rate rate(ItemPlan plan) {
    return Rate.of(plan.forecast().orElseThrow());
  }

  private static void apply(List<Change> changes, FleetModel model) {
    Sources sources = new Sources(model);
    Map<String, Part> parts = new HashMap<>();
    model.getParts().forEach(part -> parts.put(part.getPartNumber(), part));
    List<Supply> added = new ArrayList<>();
    for (Change change : changes) {
      Part part = parts.get(change.partNumber());
      Optional<Site> site = change.site().flatMap(sources::site);
      double ratio = Math.min(WIDEST_RATIO, change.rate().varianceToMean());
      if (part != null && change.site().isEmpty()) {
        part.setDemandPerYear(change.rate().perYear());
        part.setVarianceToMean(ratio);
      } else if (part != null && site.isPresent()) {
        Supply row =
            sources
                .supply(change.partNumber(), change.site().get())
                .orElseGet(FleetFactory.eINSTANCE::createSupply);
        if (row.eContainer() == null) {
          row.setPart(part);
          row.setSite(site.get());
          added.add(row);
        }
        row.setDemandPerYear(change.rate().perYear());
        row.setVarianceToMean(ratio);
      }
    }
    model.getSupply().addAll(added);
  }
}

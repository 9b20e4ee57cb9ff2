package org.sparehawk.analysis.spares.internal.forecast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.analysis.Proposal;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.internal.forecast.Forecast;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.model.fleet.Supply;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.demand.DemandHistories.Rate;
import org.sparehawk.planning.internal.fleet.Sites;
import org.sparehawk.planning.internal.structure.PartFamilies;

/** Writes forecast rates into the model, as the unscheduled removals of each family. */
final class Adoption {
  /** The largest variance-to-mean ratio that a model may hold. */
  private static final double WIDEST_RATIO = 1e6;

  private record Change(String partNumber, Optional<String> site, double perYear, double ratio) {}

  private Adoption() {}

  static Optional<Proposal> of(FleetState state, List<ItemPlan> plans) {
    Map<Part, List<ItemPlan>> byPart = new LinkedHashMap<>();
    plans.stream()
        .filter(plan -> plan.item().part().isPresent() && plan.forecast().isPresent())
        .forEach(plan ->
            byPart
                .computeIfAbsent(plan.item().part().orElseThrow(), any -> new ArrayList<>())
                .add(plan));
    List<Change> changes = new ArrayList<>();
    byPart.forEach((part, own) -> changes.addAll(changes(state, part, own)));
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
    if (byPart.keySet().stream()
        .anyMatch(
            part -> state.types().stream().anyMatch(type -> state.programme(type).affects(part)))) {
      effect +=
          " What limits and tasks add by themselves is taken off, where the fleet and its flying are known.";
    }
    if (byPart.keySet().stream().anyMatch(part -> state.families().members(part).size() > 1)) {
      effect += " The number that is bought gets its family's demand, and the others 0.";
    }
    return Optional.of(new Proposal("Adopt as demand", effect, target -> apply(changes, target)))
        .filter(any -> !changes.isEmpty());
  }

  /**
   * A history at a site of the model goes to the part's supply row there. If the study has all the
   * part's histories, the others are shared among those rows by their demand, or else go to the
   * part.
   */
  private static List<Change> changes(FleetState state, Part part, List<ItemPlan> own) {
    boolean complete =
        own.size()
            == state.histories().of(part).stream()
                .filter(one -> one.demand().records() > 0)
                .count();
    Rate sum = own.stream().map(Adoption::rate).reduce(Rate::plus).orElseThrow();
    double unscheduled =
        state
            .rates()
            .unscheduledShare(
                part,
                complete ? sum.perYear() : state.histories().forecast(part).orElse(sum).perYear());
    List<ItemPlan> placed =
        own.stream()
            .filter(plan -> plan.item().site().flatMap(state.sites()::named).isPresent())
            .toList();
    if (placed.isEmpty()) {
      return complete
          ? List.of(
              new Change(
                  part.getPartNumber(),
                  Optional.empty(),
                  unscheduled * sum.perYear(),
                  sum.varianceToMean()))
          : List.of();
    }
    double atSites = placed.stream().mapToDouble(plan -> rate(plan).perYear()).sum();
    double rest = complete && placed.size() < own.size() ? Math.max(0, sum.perYear() - atSites) : 0;
    return placed.stream()
        .map(plan -> {
          Rate rate = rate(plan);
          double share = atSites > 0 ? rate.perYear() / atSites : 1.0 / placed.size();
          return new Change(
              part.getPartNumber(),
              plan.item().site(),
              unscheduled * (rate.perYear() + share * rest),
              rate.varianceToMean());
        })
        .toList();
  }

  private static Rate rate(ItemPlan plan) {
    Forecast forecast = plan.forecast().orElseThrow();
    return new Rate(forecast.perYear(), forecast.varianceToMean());
  }

  private static void apply(List<Change> changes, FleetModel model) {
    PartFamilies families = new PartFamilies(model);
    Sites sites = new Sites(model.getSites());
    Map<List<Object>, Supply> rows = new HashMap<>();
    model.getSupply().forEach(row -> rows.put(List.of(row.getPart(), row.getSite()), row));
    List<Supply> added = new ArrayList<>();
    for (Change change : changes) {
      Optional<Part> found = families.named(change.partNumber());
      Optional<Site> site = change.site().flatMap(sites::named);
      if (found.isEmpty() || site.isPresent() != change.site().isPresent()) {
        continue;
      }
      Part part = found.get();
      double ratio = Math.min(WIDEST_RATIO, change.ratio());
      // The demands of a family add up, and a member without one would add that of its MTBUR.
      if (site.isEmpty()) {
        families
            .members(part)
            .forEach(member -> member.setDemandPerYear(member == part ? change.perYear() : 0));
        part.setVarianceToMean(ratio);
        continue;
      }
      families.members(part).stream()
          .flatMap(member -> Stream.ofNullable(rows.get(List.of(member, site.get()))))
          .forEach(row -> row.setDemandPerYear(0.0));
      Supply row =
          rows.computeIfAbsent(
              List.of(part, site.get()), any -> FleetFactory.eINSTANCE.createSupply());
      if (row.eContainer() == null) {
        row.setPart(part);
        row.setSite(site.get());
        added.add(row);
      }
      row.setDemandPerYear(change.perYear());
      row.setVarianceToMean(ratio);
    }
    model.getSupply().addAll(added);
  }
}

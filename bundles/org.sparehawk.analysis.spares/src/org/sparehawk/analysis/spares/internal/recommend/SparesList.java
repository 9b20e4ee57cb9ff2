package org.sparehawk.analysis.spares.internal.recommend;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.spares.internal.network.SingleStore;
import org.sparehawk.analysis.spares.internal.network.SparesScope;
import org.sparehawk.inventory.SpareItem;
import org.sparehawk.inventory.internal.network.Cover;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.Essentiality;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.supply.SupplyTerms;
import org.sparehawk.reliability.CountDistribution;

/**
 * Each part that is changed on the aircraft or consumed by a task, with the stock that its class's
 * level asks for.
 */
final class SparesList {
  /** One part of the list; the index is its place in the store. */
  record Line(
      int index, Part part, SpareItem item, Essentiality essentiality, double level, Cover cover) {
    Optional<BigDecimal> valueOf(int units) {
      return item.price().map(BigDecimal.valueOf(units)::multiply);
    }
  }

  final SparesScope data;
  final SingleStore store;
  final boolean byFillRate;

  /** The most essential class first. */
  final List<Line> lines;

  SparesList(SparesScope data, Settings settings) throws InputException {
    this.data = data;
    store = SingleStore.withMaterials(data);
    SingleStore.warn(data);
    SupplyTerms terms = data.state.supply();
    byFillRate = data.result.use(RecommendAnalysis.MEASURE).equals(RecommendAnalysis.FILL_RATE);
    List<Line> all = new ArrayList<>();
    for (Part part : store.parts()) {
      int index = all.size();
      Essentiality essentiality =
          terms.essentiality(part) == Essentiality.UNKNOWN
              ? Essentiality.NO_GO
              : terms.essentiality(part);
      double level = level(essentiality, settings);
      SpareItem item = store.items().get(index);
      CountDistribution inResupply =
          CountDistribution.negativeBinomial(
              item.pipelineMean(), item.pipelineMean() * varianceToMean(index));
      Cover cover =
          byFillRate && item.demandPerYear() > 0
              ? Cover.filling(inResupply, level)
              : Cover.protecting(inResupply, level);
      all.add(new Line(index, part, item, essentiality, level, cover));
    }
    lines = all.stream().sorted(Comparator.comparing(Line::essentiality)).toList();
    Words.warn(
        data.result,
        "No essentiality is given for %s; they are taken as no-go.",
        store.parts().stream()
            .filter(part -> terms.essentiality(part) == Essentiality.UNKNOWN)
            .toList());
  }

  private double level(Essentiality essentiality, Settings settings) {
    Setting<Double> own =
        switch (essentiality) {
          case GO -> RecommendAnalysis.GO;
          case GO_IF -> RecommendAnalysis.GO_IF;
          case NO_GO, UNKNOWN -> RecommendAnalysis.NO_GO;
        };
    return data.result.use(
        settings.has(RecommendAnalysis.LEVEL) && !settings.has(own)
            ? RecommendAnalysis.LEVEL
            : own);
  }

  /** A material of tasks is not, and has no bearing on availability. */
  boolean isFitted(Line line) {
    return line.index < store.fitted();
  }

  double varianceToMean(int index) {
    return store.flows().get(index).varianceToMean().orElse(1);
  }

  String measure() {
    return byFillRate ? "fill rate" : "protection level";
  }

  /** Empty if none of the lines has a price. */
  static Optional<BigDecimal> value(List<Line> some) {
    return some.stream()
        .flatMap(line -> line.valueOf(line.cover().stock()).stream())
        .reduce(BigDecimal::add);
  }
}

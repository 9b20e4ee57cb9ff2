package org.sparehawk.analysis.simulation.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.simulation.internal.experiment.Estimate;
import org.sparehawk.simulation.internal.experiment.Summary;
import org.sparehawk.simulation.internal.plan.Horizon;
import org.sparehawk.simulation.internal.run.Measure;
import org.sparehawk.simulation.internal.run.PartMeasure;

/**
 * The scenarios of a study and what their replications gave.
 *
 * @param firstReplication the number of the first one that was run
 */
record Findings(
    Catalogue catalogue,
    List<Case> cases,
    List<Summary> summaries,
    Horizon horizon,
    int firstReplication) {
  /** The causes of downtime, as people read them. */
  static final Map<Measure, String> CAUSES =
      Collections.unmodifiableMap(
          new EnumMap<>(
              Map.of(
                  Measure.DOWN_REPAIR, "repair",
                  Measure.DOWN_REPAIR_CREW, "waiting for a repair crew",
                  Measure.DOWN_INSPECTION, "inspection",
                  Measure.DOWN_INSPECTION_CREW, "waiting for an inspection crew",
                  Measure.DOWN_PARTS, "waiting for parts",
                  Measure.DOWN_DELAY, "logistic delay")));

  int size() {
    return cases.size();
  }

  String name(int scenario) {
    return cases.get(scenario).name();
  }

  /** Its name for sentences and charts. */
  String words(int scenario) {
    return Variation.inWords(name(scenario));
  }

  Summary summary(int scenario) {
    return summaries.get(scenario);
  }

  Estimate of(int scenario, Measure measure) {
    return summary(scenario).of(measure);
  }

  int aircraft(int scenario) {
    return cases.get(scenario).aircraft().size();
  }

  int replications() {
    return summary(0).replications();
  }

  boolean hasCosts() {
    return summaries.stream().anyMatch(one -> one.of(Measure.COST).mean() > 0);
  }

  List<Integer> highestFirst() {
    return IntStream.range(0, size())
        .boxed()
        .sorted(Comparator.comparingDouble(scenario -> -of(scenario, Measure.AVAILABILITY).mean()))
        .toList();
  }

  /**
   * The scenarios from which one does not differ beyond noise. The highest of many is partly luck,
   * so the risk is shared among all pairs.
   */
  List<Integer> rivalsOf(int scenario) {
    int pairs = size() * (size() - 1) / 2;
    return IntStream.range(0, size())
        .filter(other ->
            other != scenario
                && !summary(scenario)
                    .less(summary(other), Measure.AVAILABILITY)
                    .differsFromZero(pairs))
        .boxed()
        .toList();
  }

  /** That of the first scenario's downtime. */
  Optional<Measure> largestCause() {
    return causes().stream().max(Comparator.comparingDouble(cause -> of(0, cause).mean()));
  }

  /** The causes that some scenario met. */
  List<Measure> causes() {
    return CAUSES.keySet().stream()
        .filter(cause -> summaries.stream().anyMatch(one -> one.of(cause).mean() > 0))
        .toList();
  }

  /** The items of a scenario, those that ground the most first, and then those that fail most. */
  List<Integer> worstItems(int scenario) {
    Function<PartMeasure, Comparator<Integer>> by =
        measure -> Comparator.comparingDouble(item -> -summary(scenario).of(measure, item).mean());
    return IntStream.range(0, catalogue.parts.size())
        .boxed()
        .sorted(by.apply(PartMeasure.DOWN).thenComparing(by.apply(PartMeasure.FAILURES)))
        .toList();
  }

  /** Two decimals of a percentage, or four where the interval is narrower than that. */
  static int decimals(Estimate share) {
    double halfWidth = share.halfWidth().orElse(1);
    return halfWidth > 0 && halfWidth < 1e-4 ? 4 : 2;
  }

  /** "27.89% ± 0.81". */
  static String percent(Estimate share) {
    return Figures.percent(share.mean(), decimals(share)) + plusMinus(share);
  }

  /** The size of a difference of shares: "1.20 ± 0.31 points". */
  static String points(Estimate difference) {
    return Figures.decimals(100 * Math.abs(difference.mean()), decimals(difference))
        + plusMinus(difference)
        + " points";
  }

  static String plusMinus(Estimate share) {
    return share.halfWidth().isEmpty()
        ? ""
        : " ± " + Figures.decimals(100 * share.halfWidth().getAsDouble(), decimals(share));
  }

  /** A column for the half-width of another, under the given name. */
  static Column halfWidth(String name, Column of) {
    return new Column(name, "± (95%)", of.kind(), "");
  }

  /** A column and that of its half-width. */
  static Stream<Column> withHalfWidth(Column column) {
    return Stream.of(column, halfWidth(column.name() + "_half_width", column));
  }
}

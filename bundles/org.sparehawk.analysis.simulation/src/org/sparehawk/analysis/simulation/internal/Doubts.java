package org.sparehawk.analysis.simulation.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.simulation.internal.experiment.Estimate;
import org.sparehawk.simulation.internal.experiment.Summary;
import org.sparehawk.simulation.internal.run.Measure;
import org.sparehawk.simulation.internal.run.PartMeasure;

/** The warnings that a simulation's figures are less sure than they look. */
final class Doubts {
  /** With fewer replications that show any downtime, Student's interval is too narrow too often. */
  private static final int FEW = 10;

  /**
   * Cochran's rule: the interval holds with more replications than this times the squared skewness.
   */
  private static final int PER_SKEWNESS = 25;

  private final Findings found;
  private final Result.Builder result;

  Doubts(Findings found, Result.Builder result) {
    this.found = found;
    this.result = result;
  }

  void warn() {
    if (found.replications() > 1) {
      narrowIntervals();
    }
    drift();
    deliveries();
    if (found.hasCosts()) {
      lackOfCost(
          "The repairs of %s have no repair cost or failure cost, so the cost is too low.",
          this::lacksRepairCost);
      lackOfCost(
          "New units of %s have no unit cost or failure cost, so the cost is too low.",
          this::lacksPrice);
    }
  }

  private void narrowIntervals() {
    int count = found.replications();
    List<double[]> runs =
        found.summaries().stream().map(one -> one.values(Measure.AVAILABILITY)).toList();
    String where = found.size() == 1 ? "" : " in some scenarios";
    if (runs.stream()
        .anyMatch(
            one -> Arrays.stream(one).filter(a -> a < 1 - 1e-12).count() < Math.min(FEW, count))) {
      result.warning(
          "Downtime is so rare%s that few replications or none show any, and the interval is too narrow; run more days."
              .formatted(where));
    } else if (count < FEW) {
      result.warning(
          "An interval from only %s replications is rough, and may miss more often than once in 20; run %s or more."
              .formatted(count, 3 * FEW));
    } else if (found.summaries().stream().anyMatch(this::isLopsided)) {
      result.warning(
          "A few replications lie far from the others%s, so the interval may be too narrow; run more days or replications."
              .formatted(where));
    }
  }

  /**
   * A sample's skewness has a standard error of sqrt(6 / n), and is not trusted within two of them.
   */
  private boolean isLopsided(Summary summary) {
    double skewness = summary.skewness(Measure.AVAILABILITY);
    double count = summary.replications();
    // The largest of k chance values adds about 2 ln k to the square.
    double chance = (4 + 2 * Math.log(found.size())) * 6 / count;
    return skewness * skewness > Math.max(count / PER_SKEWNESS, chance);
  }

  private void drift() {
    // Five tests' worth of risk for each, so that a settled study is warned of once in a hundred.
    List<Integer> drifting =
        IntStream.range(0, found.size())
            .filter(i -> {
              Estimate drift = found.summary(i).drift();
              return Math.abs(drift.mean()) > 1e-3 && drift.differsFromZero(5 * found.size());
            })
            .boxed()
            .toList();
    if (drifting.isEmpty()) {
      return;
    }
    Estimate drift = found.summary(drifting.get(0)).drift();
    List<String> names = drifting.stream().map(i -> '"' + found.words(i) + '"').toList();
    String sentence =
        "Availability%s has not settled: %sit is %s %s in the last third of the horizon than in the first. The figures hold for this horizon, not for the long run."
            .formatted(
                found.size() == 1 ? "" : " in " + Words.list(names),
                names.size() == 1 ? "" : "in " + names.get(0) + " ",
                Findings.points(drift),
                drift.mean() > 0 ? "higher" : "lower");
    // Without a warm-up, the way from the start is what was asked for.
    if (found.horizon().warmUpDays() > 0) {
      result.warning(sentence);
    } else if (found.size() == 1) {
      result.finding(sentence);
    }
  }

  /**
   * Every replication meets the same part of their round, so the interval says nothing of the rest.
   */
  private void deliveries() {
    double longest =
        found.cases().stream()
            .map(Case::scenario)
            .flatMap(one ->
                Stream.concat(
                    one.rules().assorted().stream(),
                    one.items().stream()
                        .flatMap(item -> item.points().stream())
                        .flatMap(point -> point.delivery().stream())))
            .mapToDouble(delivery -> delivery.everyHours() / 24)
            .max()
            .orElse(0);
    if (longest > found.horizon().days()) {
      result.warning(
          "The horizon is shorter than the %s days between deliveries, so the figures hold only for this part of their round."
              .formatted(Figures.number(longest)));
    }
  }

  private void lackOfCost(String sentence, IntPredicate test) {
    List<Part> parts = found.catalogue().parts;
    Words.warn(
        result,
        sentence,
        IntStream.range(0, parts.size())
            .filter(item -> lacks(item, Part::getFailureCost))
            .filter(test)
            .mapToObj(parts::get)
            .toList());
  }

  private boolean lacks(int item, Function<Part, @Nullable BigDecimal> cost) {
    return found
        .catalogue()
        .state
        .families()
        .first(found.catalogue().parts.get(item), cost)
        .isEmpty();
  }

  private boolean lacksPrice(int item) {
    return found.catalogue().state.supply().statedPrice(found.catalogue().parts.get(item)).isEmpty()
        && found.summary(0).of(PartMeasure.DELIVERED, item).mean() > 0;
  }

  private boolean lacksRepairCost(int item) {
    Part part = found.catalogue().parts.get(item);
    boolean repaired =
        part.isRepairedInPlace()
            || found.cases().get(0).scenario().items().get(item).points().stream()
                .anyMatch(point -> point.repairShare() > 0);
    return repaired
        && lacks(item, Part::getRepairCost)
        && found.summary(0).of(PartMeasure.FAILURES, item).mean() > 0;
  }
}

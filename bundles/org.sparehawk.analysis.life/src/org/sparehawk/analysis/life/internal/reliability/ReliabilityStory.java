package org.sparehawk.analysis.life.internal.reliability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.reliability.Life;

/** The findings and charts of a reliability study. */
final class ReliabilityStory {
  private static final int MOST_CURVES = 6;
  private static final int MOST_BARS = 10;
  private static final int NAMED_DRIVERS = 3;

  private final Result.Builder result;
  private final Map<Assembly, ItemLife> lives;
  private final double level;
  private final boolean aged;

  ReliabilityStory(
      Result.Builder result, Map<Assembly, ItemLife> lives, double level, boolean aged) {
    this.result = result;
    this.lives = lives;
    this.level = level;
    this.aged = aged;
  }

  void tell(List<Assembly> roots, Diagrams diagrams, FailureDrivers drivers) {
    List<ItemLife> byLife =
        lives.values().stream()
            .filter(ItemLife::isKnown)
            .sorted(Comparator.comparingDouble(ItemLife::meanLife))
            .toList();
    List<ItemLife> groups = byLife.stream().filter(ItemLife::isGroup).toList();
    List<ItemLife> parts = byLife.stream().filter(life -> !life.isGroup()).toList();
    if (!groups.isEmpty()) {
      curves("Reliability", "assemblies", groups, true, Life::survival);
    }
    for (Assembly root : roots) {
      if (lives.containsKey(root) && lives.get(root).isKnown()) {
        headline(lives.get(root), diagrams.isIncomplete(root), diagrams.isRedundant(root));
        drivers(root, drivers.of(root));
      } else {
        result.finding(
            "There is no answer for " + Words.named(root) + " as a whole; see the warnings.");
      }
    }
    List<ItemLife> inner = groups.stream().filter(g -> !roots.contains(g.assembly())).toList();
    if (inner.size() > 1) {
      result.finding(
          "Of the %s assemblies, %s has the shortest mean life: %s."
              .formatted(
                  Figures.decimals(inner.size(), 0),
                  Words.named(inner.get(0).assembly()),
                  Words.hours(inner.get(0).meanLife())));
    }
    if (parts.size() > 1) {
      result.finding(
          "The mean lives of the %s range from %s for %s to %s for %s."
              .formatted(
                  Words.count(parts.size(), "part"),
                  Words.hours(parts.get(0).meanLife()),
                  Words.named(parts.get(0).assembly()),
                  Figures.number(parts.getLast().meanLife()),
                  Words.named(parts.getLast().assembly())));
    }
    if (!parts.isEmpty()) {
      curves("Reliability", "parts", parts, true, Life::survival);
      curves("Hazard", "parts", parts, false, (life, time) -> 1000 * life.hazard(time));
    }
  }

  private void headline(ItemLife root, boolean incomplete, boolean redundant) {
    boolean series = root.isGroup() && !redundant;
    result.finding(
        "%s, %s flies %s%s on average before %s. Its chance of no failure falls to %s after %s."
            .formatted(
                aged ? "From the given ages" : "From new",
                Words.named(root.assembly()),
                incomplete ? "at most " : "",
                Words.hours(root.meanLife()),
                series ? "its first failure" : "it fails",
                Figures.level(level),
                Words.hours(root.hoursAtLevel())));
  }

  private void drivers(Assembly root, List<FailureDrivers.Driver> drivers) {
    if (drivers.size() < 2) {
      return;
    }
    List<String> named =
        drivers.stream()
            .limit(NAMED_DRIVERS)
            .map(d -> Words.named(d.part()) + " with " + Figures.percent(d.share(), 1))
            .toList();
    result.finding("The largest shares of those failures belong to " + Words.list(named) + ".");
    Map<String, Double> bars = new LinkedHashMap<>();
    drivers.stream().limit(MOST_BARS).forEach(d -> bars.put(Structure.label(d.part()), d.share()));
    result.chart(
        Chart.bars(
            "Parts that drive the failures of " + Structure.label(root),
            Chart.Axis.of("Part number"),
            Chart.Axis.percent("Share of failures"),
            bars));
  }

  private void curves(
      String measure,
      String kind,
      List<ItemLife> byLife,
      boolean percent,
      ToDoubleBiFunction<Life, Double> value) {
    List<ItemLife> shown = byLife.subList(0, Math.min(MOST_CURVES, byLife.size()));
    double end =
        Columns.axisEnd(shown.get(shown.size() / 2).block().life().timeAtReliability(0.002));
    List<Chart.Series> series = new ArrayList<>();
    for (ItemLife item : shown) {
      Life life = item.block().life();
      series.add(
          Chart.Series.of(item.block().name(), end, time -> value.applyAsDouble(life, time)));
    }
    String subject =
        byLife.size() == 1
            ? shown.get(0).block().name()
            : shown.size() < byLife.size()
                ? "the " + shown.size() + " shortest-lived " + kind
                : "the " + kind;
    Chart.Axis y =
        percent ? Chart.Axis.percent(measure) : Chart.Axis.of("Failures per 1,000 flight hours");
    result.chart(Chart.of(measure + " of " + subject, Columns.HOURS_AXIS, y, series));
  }
}

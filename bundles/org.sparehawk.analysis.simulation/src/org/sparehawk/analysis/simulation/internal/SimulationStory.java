package org.sparehawk.analysis.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.simulation.internal.experiment.Estimate;
import org.sparehawk.simulation.internal.run.Measure;
import org.sparehawk.simulation.internal.run.PartMeasure;

/** The findings of a simulation in words. */
final class SimulationStory {
  private static final int MOST_TOLD = 6;

  private final Findings found;
  private final Result.Builder result;

  SimulationStory(Findings found, Result.Builder result) {
    this.found = found;
    this.result = result;
  }

  void tell() {
    Estimate availability = found.of(0, Measure.AVAILABILITY);
    String runs =
        found.replications() == 1
            ? "replication "
                + found.firstReplication()
                + " alone, so there is no confidence interval"
            : "95% confidence, " + Words.count(found.replications(), "replication");
    result.finding(
        "%s is %s over %s (%s). On average %s of %s aircraft are up."
            .formatted(
                found.size() == 1 ? "Availability" : "In \"" + found.words(0) + "\", availability",
                Findings.percent(availability),
                Words.count(found.horizon().days(), "day"),
                runs,
                Figures.number(availability.mean() * found.aircraft(0)),
                Figures.decimals(found.aircraft(0), 0)));
    if (found.size() == 1) {
      downtime();
      flying();
    } else if (found.replications() > 1) {
      differences();
      best();
    }
  }

  private void downtime() {
    found
        .largestCause()
        .ifPresent(cause ->
            result.finding(
                "The largest cause of downtime is %s: %s of the fleet's time."
                    .formatted(Findings.CAUSES.get(cause), Findings.percent(found.of(0, cause)))));
    int item = found.worstItems(0).get(0);
    Estimate waiting = found.summary(0).of(PartMeasure.DOWN, item);
    if (waiting.mean() > 0 && found.catalogue().parts.size() > 1) {
      Estimate next = found.summary(0).of(PartMeasure.DOWN, found.worstItems(0).get(1));
      double noise = Math.hypot(waiting.halfWidth().orElse(0), next.halfWidth().orElse(0));
      result.finding(
          "Aircraft wait longest for %s: %s of the fleet's time.%s"
              .formatted(
                  Words.named(found.catalogue().parts.get(item)),
                  Findings.percent(waiting),
                  waiting.mean() - next.mean() < noise
                      ? " Its lead over the next part is within noise."
                      : ""));
    }
  }

  private void flying() {
    double planned = found.of(0, Measure.SORTIES_PLANNED).mean();
    if (planned > 0) {
      result.finding(
          "The fleet flies %s of %s planned sorties."
              .formatted(
                  Figures.decimals(found.of(0, Measure.SORTIES_FLOWN).mean(), 0),
                  Figures.decimals(planned, 0)));
    }
  }

  private void differences() {
    List<String> noise = new ArrayList<>();
    for (int scenario = 1; scenario < found.size(); scenario++) {
      Estimate change = found.summary(scenario).less(found.summary(0), Measure.AVAILABILITY);
      if (!change.differsFromZero(1)) {
        noise.add('"' + found.words(scenario) + '"');
      } else if (found.size() <= MOST_TOLD + 1) {
        result.finding(
            "\"%s\" %s it by %s, to %s."
                .formatted(
                    found.words(scenario),
                    change.mean() > 0 ? "raises" : "lowers",
                    Findings.points(change),
                    Figures.percent(
                        found.of(scenario, Measure.AVAILABILITY).mean(),
                        Findings.decimals(change))));
      }
    }
    if (!noise.isEmpty()) {
      result.finding(
          "The difference from \"%s\" is within noise for %s."
              .formatted(found.words(0), Words.list(noise)));
    }
  }

  private void best() {
    if (found.size() == 2) {
      return;
    }
    int best = found.highestFirst().get(0);
    List<String> rivals =
        found.rivalsOf(best).stream().map(other -> '"' + found.words(other) + '"').toList();
    result.finding(
        "The highest availability is that of \"%s\", %s. %s"
            .formatted(
                found.words(best),
                Findings.percent(found.of(best, Measure.AVAILABILITY)),
                rivals.isEmpty()
                    ? "Its lead over every other scenario is beyond noise."
                    : "Its lead over "
                        + Words.list(rivals)
                        + " is within noise, so the runs do not show that it is the best."));
  }
}

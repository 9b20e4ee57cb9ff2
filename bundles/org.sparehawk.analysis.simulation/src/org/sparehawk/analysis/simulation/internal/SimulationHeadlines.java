package org.sparehawk.analysis.simulation.internal;

import java.util.Optional;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Headlines;
import org.sparehawk.simulation.internal.experiment.Estimate;
import org.sparehawk.simulation.internal.run.Measure;

/** The headline figures of a simulation: those of its first scenario, and the best of several. */
final class SimulationHeadlines {
  private final Findings found;
  private final String bound;

  SimulationHeadlines(Findings found) {
    this.found = found;
    bound = Headlines.atMost(Headlines.have(found.catalogue().neverFailing(), "part", "no life"));
  }

  void addTo(Result.Builder result) {
    Estimate up = found.of(0, Measure.AVAILABILITY);

    result.headline(
        Headline.of(Columns.share("availability", "Availability"), up.mean())
            .withNote(
                Headlines.note(found.size() == 1 ? "" : found.words(0), interval(up), bound)));
    if (found.size() > 1) {
      best(result);
    }
    result.headline(
        Headline.of(Columns.number("aircraft_up", "Aircraft up"), up.mean() * found.aircraft(0))
            .withNote(
                Headlines.note(
                    found.size() == 1 ? "" : found.words(0),
                    "on average, of " + Figures.decimals(found.aircraft(0), 0),
                    bound)));
    if (found.size() == 1) {
      Estimate done = found.of(0, Measure.COMPLETION);
      result
          .headline(downtime())
          .headline(
              Headline.of(Columns.share("completion", "Planned flying done"), done.mean())
                  .withNote(Headlines.note(interval(done), bound)));
    }
  }

  private static String interval(Estimate share) {
    return share.halfWidth().isEmpty()
        ? "one run, so no interval"
        : share.halfWidth().getAsDouble() == 0
            ? "the same in every run"
            : Findings.plusMinus(share).strip() + " points (95%)";
  }

  private Headline downtime() {
    Optional<Measure> cause = found.largestCause();
    return Headline.text(
            "largest_cause",
            "Most downtime",
            cause.map(Findings.CAUSES::get).map(DetailTables::capitalised).orElse("None seen"))
        .withNote(
            cause
                .map(one -> Findings.percent(found.of(0, one)) + " of the time")
                .orElse("it may be too rare for these runs"));
  }

  private void best(Result.Builder result) {
    int best = found.highestFirst().getFirst();
    boolean isShown = found.replications() > 1 && found.rivalsOf(best).isEmpty();
    Estimate up = found.of(best, Measure.AVAILABILITY);
    result
        .headline(
            Headline.text(
                    "best_scenario", "Best scenario", isShown ? found.words(best) : "Not clear")
                .withNote(
                    isShown
                        ? "its lead is beyond noise"
                        : found.replications() > 1
                            ? "the highest leads within noise"
                            : "one run cannot tell"))
        .headline(
            Headline.of(Columns.share("highest_availability", "Highest availability"), up.mean())
                .withNote(Headlines.note(found.words(best), interval(up), bound)));
  }
}

package org.sparehawk.analysis.programme.internal.alerts;

import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.BASELINE;
import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.BASELINE_END;
import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.CHARTS;
import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.DIVISOR;
import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.FACTOR;
import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.K;
import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.LEAST_BASELINE;
import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.METHOD;
import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.MONTH;
import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.PER;
import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.POISSON_LEVEL;
import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.REMOVAL_MONTHS;

import java.time.YearMonth;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Dates;
import org.sparehawk.analysis.internal.FleetGuidance;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.ScopeGuidance;
import org.sparehawk.analysis.programme.internal.due.IntervalReview;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.History;
import org.sparehawk.planning.internal.FleetState;

/** Which settings of the reliability programme matter, and the months to pick from. */
final class AlertsGuidance {
  private AlertsGuidance() {}

  static Guidance of(FleetModel model, Settings given) {
    Guidance.Builder guidance =
        Guidance.builder().main(MONTH, Scope.AIRCRAFT_TYPE, METHOD, K, FACTOR, BASELINE, PER);
    ScopeGuidance.addTo(guidance, model);
    IntervalReview.guide(guidance, model);
    String method = given.find(METHOD).orElseThrow();
    if (!method.equals("mean-sd")) {
      guidance.idle("It applies to the method of the mean plus standard deviations.", K, DIVISOR);
    }
    if (!method.equals("factor")) {
      guidance.idle("It applies to the method of a multiple of the mean.", FACTOR);
    }
    History history = model.getHistory();
    if (method.equals("poisson")) {
      guidance.main(POISSON_LEVEL);
    } else if (history == null || history.getRemovals().isEmpty()) {
      guidance.idle("It applies to the Poisson method, and to removals.", POISSON_LEVEL);
    }
    if (FleetGuidance.ask(model, state -> state.log().months().isEmpty(), false)) {
      guidance
          .main(AlertsAnalysis.WATCH, AlertsAnalysis.ATA_DIGITS)
          .idle(
              "Without utilisation there are no rates or alert levels.",
              METHOD,
              K,
              DIVISOR,
              FACTOR,
              POISSON_LEVEL,
              BASELINE,
              BASELINE_END,
              LEAST_BASELINE,
              PER,
              REMOVAL_MONTHS,
              CHARTS);
    }
    List<YearMonth> months = FleetGuidance.ask(model, AlertsGuidance::months, List.of());
    Optional<YearMonth> reported = given.find(MONTH).or(() -> months.stream().findFirst());
    return guidance
        .offer(MONTH, offers(months.stream()))
        .offer(
            BASELINE_END,
            offers(months.stream().filter(month -> month.isBefore(reported.orElseThrow()))))
        .build();
  }

  /** The latest first. */
  private static List<YearMonth> months(FleetState state) {
    NavigableSet<YearMonth> flown = new TreeSet<>(state.log().months());
    return List.copyOf(
        (flown.isEmpty() ? MonthlyStudy.recordedMonths(state.history()) : flown).reversed());
  }

  private static List<Guidance.Offer> offers(Stream<YearMonth> months) {
    return months.map(month -> new Guidance.Offer(month.toString(), Dates.words(month))).toList();
  }
}

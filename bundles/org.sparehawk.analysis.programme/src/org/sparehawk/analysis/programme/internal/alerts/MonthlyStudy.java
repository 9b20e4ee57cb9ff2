package org.sparehawk.analysis.programme.internal.alerts;

import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.BASELINE;
import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.BASELINE_END;
import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.DIVISOR;
import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.FACTOR;
import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.K;
import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.LEAST_BASELINE;
import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.METHOD;
import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.MONTH;
import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.PER;
import static org.sparehawk.analysis.programme.internal.alerts.AlertsAnalysis.POISSON_LEVEL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Dates;
import org.sparehawk.analysis.internal.MonthAxis;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.Event;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.History;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Overrides;
import org.sparehawk.reliability.internal.programme.AlertMethod;
import org.sparehawk.reliability.internal.programme.AlertRule;

/** The month, the fleet and the rules that all sections of a report share. It checks the input. */
final class MonthlyStudy {
  private static final int SHOWN_MONTHS = 13;

  final FleetModel model;
  final FleetState state;
  final History history;
  final Result.Builder result;
  final Doubts doubts;
  final Flying flying;
  final YearMonth month;

  /** The months of tables and charts, oldest first. */
  final List<YearMonth> shown;

  /**
   * Where the period of the lists starts: the month, or all records if they can only be counted.
   */
  final YearMonth from;

  /** The first month whose records enter a rate or level that is shown. */
  final YearMonth earliest;

  /** The months that are tallied: an alert may have been raised in any of them. */
  final List<YearMonth> tallied;

  /** Empty without utilisation, when there are counts but no rates. */
  final Optional<AlertRule> rule;

  private final boolean perCycles;

  MonthlyStudy(FleetModel model, Settings settings) throws InputException {
    this.model = model;
    result = Result.builder(settings);
    Optional<YearMonth> given = result.find(MONTH);
    state =
        FleetState.of(
            model,
            new Overrides(
                given.map(YearMonth::atEndOfMonth),
                Scope.chosenType(model, result),
                Optional.empty(),
                Optional.empty(),
                Optional.empty()));
    history = state.history();
    doubts = new Doubts(history);
    flying = new Flying(state);
    if (flying.months().isEmpty()) {
      NavigableSet<YearMonth> recorded = recordedMonths(history);
      if (recorded.isEmpty()) {
        throw Scope.refusal(
            "the input has no utilisation (month, aircraft, flight hours, cycles) and no events (date, aircraft, ATA, type)");
      }
      month = given.orElse(recorded.last());
      from = given.orElse(recorded.first());
      result.method("COUNTS");
      perCycles = false;
      rule = Optional.empty();
    } else {
      month = given.orElse(flying.months().last());
      from = month;
      perCycles = result.use(PER).equals("cycles");
      rule = Optional.of(rule());
      checkMonth();
      result.note(
          MONTH, month.toString(), given.isPresent() ? Result.Source.GIVEN : Result.Source.MODEL);
    }
    shown = Dates.months(month.minusMonths(SHOWN_MONTHS - 1), month);
    YearMonth first = shown.getFirst();
    earliest =
        Collections.min(
            rule.map(by -> List.of(by.baselineStart(first), first.minusMonths(11)))
                .orElse(List.of(from, first)));
    tallied =
        hasRates()
            ? List.copyOf(flying.months().headSet(month, true))
            : Dates.months(earliest, month);
  }

  /** The months that have an event or a removal. */
  static NavigableSet<YearMonth> recordedMonths(History history) {
    NavigableSet<YearMonth> months = new TreeSet<>();
    LocalDate last = LocalDate.MIN;
    // Most of a million events share their day with the one before.
    for (Event event : history.getEvents()) {
      if (event.getDate() instanceof LocalDate day && !day.equals(last)) {
        months.add(YearMonth.from(day));
        last = day;
      }
    }
    history.getRemovals().stream()
        .map(Removal::getDate)
        .filter(Objects::nonNull)
        .map(YearMonth::from)
        .forEach(months::add);

    return months;
  }

  private AlertRule rule() throws InputException {
    String name = result.use(METHOD);
    result.method(Words.constant(name));
    AlertMethod method =
        switch (name) {
          case "factor" -> new AlertMethod.Factor(result.use(FACTOR));
          case "poisson" -> new AlertMethod.Poisson(result.use(POISSON_LEVEL));
          default -> new AlertMethod.MeanSd(result.use(K), result.use(DIVISOR).equals("n-1"));
        };
    int months = result.use(BASELINE);
    Optional<Integer> given = result.find(LEAST_BASELINE);
    int least = given.orElse(Math.ceilDiv(3 * months, 4));
    if (given.isEmpty()) {
      result.note(LEAST_BASELINE, Integer.toString(least), Result.Source.DEFAULT);
    }
    if (least > months) {
      throw Scope.refusal(
          "--least-baseline cannot be more than the baseline of " + months + " months");
    }
    Optional<YearMonth> end = result.find(BASELINE_END);
    if (end.isPresent() && !end.get().isBefore(month)) {
      throw Scope.refusal("the baseline must end before the report month, " + month);
    }
    return new AlertRule(method, method, months, least, end);
  }

  private void checkMonth() throws InputException {
    YearMonth first = flying.months().first();
    YearMonth last = flying.months().last();
    if (month.isBefore(first) || month.isAfter(last.plusMonths(AlertMethod.RUNNING - 1))) {
      throw Scope.refusal(
          "there is no utilisation for %s; it runs from %s to %s".formatted(month, first, last));
    }
    if (perCycles && flying.months().stream().allMatch(one -> flying.cycles(one).isEmpty())) {
      throw Scope.refusal("rates per cycles need the cycles of each utilisation row");
    }
  }

  boolean hasRates() {
    return rule.isPresent();
  }

  /** A month's flying in the unit of the rates, if it is known. */
  Optional<Double> exposure(YearMonth of) {
    return perCycles
        ? flying.cycles(of).map(cycles -> cycles / 100)
        : flying.hours(of).map(hours -> hours / 1000);
  }

  /** A month's flight hours or cycles, whichever the rates are based on. */
  Optional<Double> flown(YearMonth of) {
    return perCycles ? flying.cycles(of) : flying.hours(of);
  }

  Column flownColumn() {
    return Columns.count("exposure", perCycles ? "Cycles" : "Flight hours");
  }

  String per() {
    return perCycles ? "per 100 cycles" : "per 1,000 flight hours";
  }

  String period() {
    return Dates.words(from, month);
  }

  boolean inPeriod(LocalDate day) {
    return within(day, from);
  }

  /** Whether a day lies from the start of a month to the end of the report month. */
  boolean within(LocalDate day, YearMonth first) {
    return !day.isBefore(first.atDay(1)) && !day.isAfter(month.atEndOfMonth());
  }

  /** A chart over the months shown. */
  Chart chart(String title, Chart.Axis y, List<Chart.Series> series) {
    return Chart.of(title, MonthAxis.of(shown.getFirst(), shown.size()), y, series);
  }

  Chart.Series series(String name, Chart.Style style, Function<YearMonth, Optional<Double>> value) {
    return new Chart.Series(
        name,
        style,
        shown.stream()
            .flatMap(
                one -> value.apply(one).map(y -> new Chart.Point(shown.indexOf(one), y)).stream())
            .toList());
  }
}

package org.sparehawk.analysis.programme.internal.alerts;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.analysis.internal.ImportDoubts.Data;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.life.internal.fit.FittedLives;
import org.sparehawk.analysis.programme.internal.due.IntervalReview;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.History;
import org.sparehawk.reliability.Progress;

/**
 * A month of the reliability programme: rates, alerts, removals, defects and corrective actions.
 */
public final class AlertsAnalysis implements Analysis {
  static final Setting<YearMonth> MONTH =
      Setting.month("month", "Report month")
          .withHelp("By default the last month with utilisation.");
  static final Setting<String> METHOD =
      Setting.choice("method", "Alert method", List.of("mean-sd", "factor", "poisson"))
          .withWords("Mean plus standard deviations", "Multiple of the mean", "Poisson")
          .withDefault("mean-sd")
          .withHelp(
              "How the alert level follows from the baseline. Poisson suits rare events and small fleets.");
  static final Setting<Double> K =
      Setting.number("k", "Standard deviations above the mean", 0, 10)
          .withDefault("2")
          .withHelp("Of the baseline's monthly rates. More give fewer alerts.");
  static final Setting<String> DIVISOR =
      Setting.choice("divisor", "Divisor of the standard deviation", List.of("n-1", "n"))
          .withWords("n − 1 (sample)", "n (population)")
          .withDefault("n-1")
          .withHelp("n is the number of months in the baseline.");
  static final Setting<Double> FACTOR =
      Setting.number("factor", "Multiple of the mean running rate", 1, 10)
          .withDefault("1.3")
          .withHelp("The level is this many times the baseline's mean 3-month rate.");
  static final Setting<Double> POISSON_LEVEL =
      Setting.probability("poisson-level", "Chance of staying within the level")
          .withDefault("95%")
          .withHelp("For the Poisson method, and for components with few removals.");
  static final Setting<Integer> BASELINE =
      Setting.count("baseline", "Baseline", 3, 120)
          .withUnit("months")
          .withDefault("12")
          .withHelp("The months from which alert levels are computed.");
  static final Setting<YearMonth> BASELINE_END =
      Setting.month("baseline-end", "Last month of a fixed baseline")
          .withHelp("Holds the levels still. By default the baseline ends with the month before.");
  static final Setting<Integer> LEAST_BASELINE =
      Setting.count("least-baseline", "Least flying in the baseline", 2, 120)
          .withUnit("months")
          .withHelp(
              "With fewer months of flying no level is set. By default three quarters of the baseline.");
  static final Setting<String> PER =
      Setting.choice("per", "Basis of the rates", List.of("hours", "cycles"))
          .withWords("Flight hours", "Cycles")
          .withDefault("hours")
          .withHelp("Per 1,000 flight hours, or per 100 cycles.");
  static final Setting<String> WATCH =
      Setting.choice("watch", "Events with alert levels", List.of("reports", "all"))
          .withWords("Reports of defects", "All events")
          .withDefault("reports")
          .withHelp(
              "Taking all adds technical delays, cancellations, diversions and shutdowns by chapter.");
  static final Setting<Integer> ATA_DIGITS =
      Setting.count("ata-digits", "ATA digits of a chapter", 2, 6)
          .withDefault("2")
          .withHelp("4 gives rates and levels for each section.");
  static final Setting<Double> DELAY_THRESHOLD =
      Setting.number("delay-threshold", "Delay threshold", 0, 1440)
          .withUnit("minutes")
          .withDefault("15")
          .withHelp("Only longer delays count against dispatch reliability.");
  static final Setting<Integer> REMOVAL_MONTHS =
      Setting.count("removal-months", "Period of MTBUR and MTBF", 1, 240)
          .withUnit("months")
          .withDefault("12")
          .withHelp("It ends with the report month.");
  static final Setting<Double> CONFIDENCE =
      Setting.probability("confidence", "Confidence of bounds")
          .withDefault("90%")
          .withHelp("For an MTBUR or MTBF without events.");
  static final Setting<Integer> REPEAT_COUNT =
      Setting.count("repeat-count", "Reports that make a repeat defect", 2, 100)
          .withDefault("3")
          .withHelp("On one aircraft, with one ATA code.");
  static final Setting<Integer> REPEAT_DAYS =
      Setting.count("repeat-days", "Period of a repeat defect", 0, 366)
          .withUnit("days")
          .withDefault("15")
          .withHelp("The most days from the first of those reports to the last.");
  static final Setting<Integer> REPEAT_DIGITS =
      Setting.count("repeat-digits", "ATA digits of a repeat defect", 2, 6)
          .withDefault("4")
          .withHelp("2 takes every report in a chapter as the same defect.");
  static final Setting<LocalDate> ACTIONS_AS_OF =
      Setting.date("actions-as-of", "Corrective actions as of")
          .withHelp(
              "By default the model's issue date if it is in the next month, or else the month's end.");
  static final Setting<Integer> CHARTS =
      Setting.count("charts", "Most chapters with a chart", 0, 200)
          .withDefault("24")
          .withHelp("Those in alert or continuing come first, then those with most events.");

  @Override
  public String id() {
    return "alerts";
  }

  @Override
  public String title() {
    return "Reliability programme";
  }

  @Override
  public String description() {
    return "A month's report rates and alerts, dispatch reliability, MTBUR and corrective actions.";
  }

  @Override
  public List<Setting<?>> settings() {
    List<Setting<?>> own =
        List.of(
            MONTH,
            METHOD,
            K,
            DIVISOR,
            FACTOR,
            POISSON_LEVEL,
            BASELINE,
            BASELINE_END,
            LEAST_BASELINE,
            PER,
            WATCH,
            ATA_DIGITS,
            DELAY_THRESHOLD,
            REMOVAL_MONTHS,
            CONFIDENCE,
            REPEAT_COUNT,
            REPEAT_DAYS,
            REPEAT_DIGITS,
            ACTIONS_AS_OF,
            CHARTS,
            Scope.AIRCRAFT_TYPE);
    return Stream.concat(own.stream(), IntervalReview.SETTINGS.stream()).toList();
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    return AlertsGuidance.of(model, given);
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    MonthlyStudy study = new MonthlyStudy(model, settings);
    Records records = new Records(study, progress.stretch(0, 0.4));
    Chapters chapters = new Chapters(study, records);
    Components components = new Components(study, records);
    Actions actions = new Actions(study, chapters, components);
    progress.report(0.5);
    // The summary opens with the alerts and the actions, though their sections come later.
    ImportDoubts doubts =
        ImportDoubts.of(
            model, Data.EVENTS, Data.FLEET, Data.UNITS, Data.PARTS, Data.PROGRAMME, Data.LIFE_DATA);
    new MonthVerdict(study, chapters, components).tell(doubts);
    chapters.tell();
    actions.tell();
    new FleetSection(study, records).add();
    new ChapterSection(study, records, chapters).add();
    progress.report(0.6);
    RemovalSection removals = new RemovalSection(study, records, components);
    IntervalReview review = new IntervalReview(study.state, study.result);
    FittedLives lives = review.fit(study.state.upTo(study.month.atEndOfMonth()), removals.worst());
    progress.report(0.7);
    removals.add(lives);
    new DefectSection(study, records).add();
    actions.add();
    study.result.headline(actions.headline(doubts));
    review.add(lives, progress.stretch(0.7, 0.9));

    new DataSection(study, records).add();
    Planning.warn(study.state, study.result);
    return doubts.list(study.result).build();
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    new MonthlyStudy(model, settings);
  }

  @Override
  public String report() {
    return "programme";
  }

  @Override
  public int order() {
    return 60;
  }

  @Override
  public Optional<Settings> defaultStudy(FleetModel model, Settings given) {
    History history = model.getHistory();
    boolean hasData =
        history != null
            && (!history.getEvents().isEmpty()
                || !history.getUtilisation().isEmpty() && !history.getRemovals().isEmpty());
    return Optional.of(given).filter(any -> hasData);
  }
}

package org.sparehawk.analysis.life.internal.renewal;

import static org.sparehawk.analysis.life.internal.renewal.RenewalAnalysis.AGE;
import static org.sparehawk.analysis.life.internal.renewal.RenewalAnalysis.AT;
import static org.sparehawk.analysis.life.internal.renewal.RenewalAnalysis.FIRST_LIFE;
import static org.sparehawk.analysis.life.internal.renewal.RenewalAnalysis.NTH;
import static org.sparehawk.analysis.life.internal.renewal.RenewalAnalysis.PROCESS;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.life.internal.replacement.PartPolicies;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Numbers;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.CountDistribution;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.renewal.RenewalProcess;

/** One run of the renewal analysis. The constructor checks the input. */
final class RenewalStudy {
  private static final int MOST_ROWS = 1_000_000;
  private static final int MOST_ARRIVALS = 100;
  private static final int MOST_TOLD = 6;

  private final Result.Builder result;
  private final ImportDoubts doubts;
  private final List<Subject> subjects;
  private final List<Subject> limited;
  private final Optional<Life> firstLife;
  private final Optional<Double> age;
  private final String process;
  private final List<Double> times;
  private final List<Double> numbers;

  RenewalStudy(FleetModel model, Settings settings) throws InputException {
    result = Result.builder(settings);
    doubts = Subject.doubts(model, settings);
    subjects = Subject.givenOrParts(model, result);
    limited = PartPolicies.warnOfIgnored(model, settings, subjects, result);
    firstLife = result.find(FIRST_LIFE);
    age = result.find(AGE);
    boolean delayed = firstLife.isPresent() || age.isPresent();
    process = result.find(PROCESS).orElse(delayed ? RenewalAnalysis.DELAYED : "ordinary");
    if (delayed != process.equals(RenewalAnalysis.DELAYED)) {
      throw Scope.refusal(
          delayed
              ? "--age and --first-life belong to a delayed process"
              : "a delayed process needs --age or --first-life");
    }
    times = result.find(AT).orElseGet(this::usualTimes);
    numbers = result.use(NTH);
    if (numbers.size() > MOST_ARRIVALS || numbers.stream().anyMatch(number -> number % 1 != 0)) {
      throw Scope.refusal("--nth takes at most 100 whole numbers");
    }
    if ((long) times.size() * subjects.size() > MOST_ROWS) {
      throw Scope.refusal("so many parts and times would give over 1,000,000 rows; ask for fewer");
    }
  }

  private List<Double> usualTimes() {
    double[] means = subjects.stream().mapToDouble(one -> one.life().mean()).sorted().toArray();
    BigDecimal step =
        new BigDecimal(Columns.roundBelow(Math.clamp(means[means.length / 2], 1e-12, 1e17)))
            .round(new MathContext(1));
    List<Double> usual =
        IntStream.rangeClosed(1, 5)
            .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue())
            .toList();
    result.note(
        AT,
        usual.stream().map(Numbers::plain).collect(Collectors.joining(",")),
        Result.Source.DEFAULT);
    return usual;
  }

  private RenewalProcess process(Life life, Progress progress) {
    return switch (process) {
      case RenewalAnalysis.DELAYED ->
          RenewalProcess.delayed(firstLife.orElse(life).fromAge(age.orElse(0.0)), life, progress);
      case "stationary" -> RenewalProcess.stationary(life, progress);
      case "poisson" -> RenewalProcess.ordinary(Weibull.exponential(life.mean()), progress);
      default -> RenewalProcess.ordinary(life, progress);
    };
  }

  Result run(Progress progress) {
    result.method(Words.constant(process));
    RenewalTables tables = new RenewalTables(result, times);
    List<Chart.Series> curves = new ArrayList<>();
    Optional<RenewalOutcome> most = Optional.empty();
    for (int i = 0; i < subjects.size(); i++) {
      double done = (double) i / subjects.size();
      Progress here = progress.stretch(done, done);
      Subject subject = subjects.get(i);
      RenewalProcess renewals = process(subject.life(), here);
      RenewalOutcome outcome = tables.addTimes(subject, renewals, here);
      most = most.map(outcome::orIfMore).or(() -> Optional.of(outcome));
      Optional<CountDistribution> count = outcome.count();
      tables.addArrivals(subject, renewals, numbers, here);
      if (i < MOST_TOLD) {
        tables.attempt(subject, () -> tell(subject, renewals, count)).ifPresent(curves::add);
      }
      if (renewals.error() > 1e-7) {
        result.warning(
            "The expected replacements of %s are right only to about %s."
                .formatted(subject.words(), Figures.of(Column.Kind.RATE, renewals.error())));
      }
    }
    if (subjects.size() > 1) {
      String which = subjects.size() > MOST_TOLD ? " for the first " + MOST_TOLD + " parts" : "";
      result.chart(functionChart("Expected replacements" + which, curves));
    }
    tables.addTo();
    RenewalOutcome lead = most.orElseThrow();
    lead.headlines(subjects.size(), limited.contains(lead.subject())).forEach(result::headline);
    explain();
    return doubts.addTo(result).build();
  }

  /** States the outcome at the last time, and gives the curve of the renewal function. */
  private Chart.Series tell(
      Subject subject, RenewalProcess renewals, Optional<CountDistribution> count) {
    double last = Collections.max(times);
    result.finding(
        "In %s, one position of %s needs %s replacements on average%s."
            .formatted(
                subject.span(last),
                subject.words(),
                Figures.number(renewals.expected(last)),
                count
                    .map(n ->
                        ", and with 95% certainty no more than " + Figures.number(n.quantile(0.95)))
                    .orElse("")));
    double mean = subject.life().mean();
    double end = last > 0 ? last : mean;
    Chart.Series function =
        Chart.Series.of(subject.name().orElse("Renewal function"), end, renewals::expected);
    if (subjects.size() == 1) {
      result.finding("In the long run it needs one every " + subject.span(mean) + ".");
      Chart.Series longRun = dashed("Time / mean life", end, 0, end / mean);
      result.chart(
          functionChart(subject.titled("Expected replacements"), List.of(function, longRun)));
      result.chart(
          Chart.of(
              subject.titled("Rate of replacements"),
              Columns.HOURS_AXIS,
              Chart.Axis.of("Replacements per 1,000 flight hours"),
              List.of(
                  Chart.Series.of("Renewal density", end, time -> 1000 * renewals.density(time)),
                  dashed("Long run", end, 1000 / mean, 1000 / mean))));
      count.ifPresent(known -> result.chart(countChart(subject, last, known)));
    }
    return function;
  }

  private static Chart functionChart(String title, List<Chart.Series> series) {
    return Chart.of(title, Columns.HOURS_AXIS, Chart.Axis.of("Replacements"), series);
  }

  private static Chart.Series dashed(String name, double end, double from, double to) {
    return new Chart.Series(
        name, Chart.Style.DASHED, List.of(new Chart.Point(0, from), new Chart.Point(end, to)));
  }

  private static Chart countChart(Subject subject, double time, CountDistribution count) {
    List<Chart.Point> points = new ArrayList<>();
    Map<String, Double> bars = new LinkedHashMap<>();
    int from = count.quantile(1e-4);
    int to = count.quantile(1 - 1e-4);
    for (int n = from; n <= to; n += 1 + (to - from) / 200) {
      points.add(new Chart.Point(n, count.probability(n)));
      bars.put(Integer.toString(n), count.probability(n));
    }
    String title = subject.titled("Number of replacements in " + subject.span(time));
    Chart.Axis x = Chart.Axis.of("Replacements");
    Chart.Axis y = Chart.Axis.percent("Chance");
    return bars.size() <= 20
        ? Chart.bars(title, x, y, bars)
        : Chart.of(title, x, y, List.of(new Chart.Series("Chance", Chart.Style.DOTS, points)));
  }

  private void explain() {
    result.assumption(
        "The figures are for one position. A failed unit is replaced at once by a new one, and lives"
            + " are independent. The density is the rate of replacements at that moment.");
    result.assumption(
        switch (process) {
          case RenewalAnalysis.DELAYED ->
              "The unit now fitted has the given age or life, and works; its replacements are new.";
          case "stationary" ->
              "The position has been in service so long that the age of its unit is unknown, so"
                  + " replacements come at the constant mean rate of 1 / mean life.";
          case "poisson" -> "Failures come at a constant rate, whatever the unit's age.";
          default -> "The unit is new at time 0.";
        });
    if (process.equals("poisson")
        && subjects.stream()
            .anyMatch(one -> !(one.life() instanceof Weibull w && w.shape() == 1))) {
      result.warning(
          "The Poisson process keeps only the mean of a life, so it ignores wear-out and early failures.");
    }
  }
}

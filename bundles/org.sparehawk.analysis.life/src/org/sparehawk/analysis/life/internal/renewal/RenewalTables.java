package org.sparehawk.analysis.life.internal.renewal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.reliability.CountDistribution;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.renewal.RenewalProcess;

/** The tables of a renewal study, filled life by life. */
final class RenewalTables {
  /** A count's distribution is dear, so a longer list of times gets it only at its last. */
  private static final int MOST_COUNTED_TIMES = 200;

  private static final int MOST_COUNT_ROWS = 200_000;
  private static final int MOST_PRINTED = 30;
  private static final double LEAST_LISTED = 1e-9;
  private static final Column TIME = Columns.hours("time", "Time");

  private record Count(Subject subject, double time, int count, double chance, double atLeast) {}

  private final Result.Builder result;
  private final List<Double> times;
  private final List<Count> counts = new ArrayList<>();
  private final Table.Builder renewal =
      Table.builder(
          "renewal",
          "Replacements at one position",
          Table.Layout.ROWS,
          Subject.ITEM,
          TIME,
          Columns.number("expected_renewals", "Expected"),
          Columns.number("since_previous", "Since the row before"),
          new Column("density", "Density", Column.Kind.RATE, "per FH"),
          Columns.number("standard_deviation", "Standard deviation"),
          Columns.share("none", "Chance of none"),
          Columns.count("at_most_95", "At most (95%)"));
  private final Table.Builder arrivals =
      Table.builder(
          "arrivals",
          "Time to each replacement",
          Table.Layout.ROWS,
          Subject.ITEM,
          Columns.count("number", "Replacement"),
          Columns.hours("mean", "Mean"),
          Columns.hours("standard_deviation", "Standard deviation"),
          Columns.hours("time_5", "5% by"),
          Columns.hours("median", "Half by"),
          Columns.hours("time_95", "95% by"));

  RenewalTables(Result.Builder result, List<Double> times) {
    this.result = result;
    this.times = times;
  }

  /** A figure, or a warning of why there is none. */
  <T> Optional<T> attempt(Subject subject, Supplier<T> figure) {
    try {
      return Optional.of(figure.get());
    } catch (NoAnswerException e) {
      result.warning(
          "Some figures for " + subject.words() + " are left out: " + e.getMessage() + ".");
      return Optional.empty();
    }
  }

  /** Adds a row for each time, and gives the outcome at the latest. */
  RenewalOutcome addTimes(Subject subject, RenewalProcess process, Progress progress) {
    double last = Collections.max(times);
    Optional<CountDistribution> atLast = attempt(subject, () -> process.count(last));
    double previous = Double.NaN;
    double byLast = Double.NaN;
    for (double time : times) {
      progress.report(0);
      double expected = attempt(subject, () -> process.expected(time)).orElse(Double.NaN);
      Optional<CountDistribution> count =
          time == last
              ? atLast
              : times.size() <= MOST_COUNTED_TIMES
                  ? attempt(subject, () -> process.count(time))
                  : Optional.empty();
      renewal.row(
          subject.name(),
          time,
          expected,
          expected - previous,
          Double.isNaN(expected) ? expected : process.density(time),
          count.map(RenewalTables::standardDeviation),
          count.map(n -> n.probability(0)),
          count.map(n -> n.quantile(0.95)));
      count.ifPresent(known -> list(subject, time, known));
      previous = expected;
      byLast = time == last ? expected : byLast;
    }
    return new RenewalOutcome(subject, last, byLast, atLast);
  }

  private static double standardDeviation(CountDistribution count) {
    double mean = count.mean();
    return Math.sqrt(
        IntStream.rangeClosed(count.smallest(), count.largest())
            .mapToDouble(n -> count.probability(n) * (n - mean) * (n - mean))
            .sum());
  }

  private void list(Subject subject, double time, CountDistribution count) {
    if (counts.size() > MOST_COUNT_ROWS) {
      result.warning("The table of counts stops after about 200,000 rows.");
      return;
    }
    List<Count> falling = new ArrayList<>();
    double atLeast = 0;
    for (int n = count.largest(); n >= count.smallest(); n--) {
      atLeast += count.probability(n);
      if (count.probability(n) >= LEAST_LISTED) {
        falling.add(
            new Count(subject, time, n, count.probability(n), n == 0 ? 1 : Math.min(1, atLeast)));
      }
    }
    counts.addAll(falling.reversed());
  }

  void addArrivals(
      Subject subject, RenewalProcess process, List<Double> numbers, Progress progress) {
    for (double number : numbers) {
      progress.report(0);
      RenewalProcess.Arrival arrival = process.arrival((int) number);
      arrivals.row(
          subject.name(),
          (int) number,
          attempt(subject, arrival::mean),
          attempt(subject, arrival::standardDeviation),
          attempt(subject, () -> arrival.quantile(0.05)),
          attempt(subject, () -> arrival.quantile(0.5)),
          attempt(subject, () -> arrival.quantile(0.95)));
    }
  }

  void addTo() {
    Table.Builder table =
        Table.builder(
            "counts",
            "Chance of each number of replacements",
            counts.size() > MOST_PRINTED ? Table.Layout.DATA : Table.Layout.ROWS,
            Subject.ITEM,
            TIME,
            Columns.count("count", "Replacements"),
            Columns.share("probability", "Chance"),
            Columns.share("at_least", "Chance of at least so many"));
    counts.forEach(one ->
        table.row(one.subject().name(), one.time(), one.count(), one.chance(), one.atLeast()));
    result.mainTable(renewal.build()).table(arrivals.build()).table(table.build());
  }
}

package org.sparehawk.analysis.programme.internal.alerts;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.analysis.internal.Dates;
import org.sparehawk.analysis.internal.Words;

/** A missing export looks like a month without events, so months that are too quiet are named. */
final class NilReturns {
  private static final int USUAL_COUNT = 10;
  private static final double UNLIKELY = 0.001;

  private NilReturns() {}

  /**
   * Looks at the months with flying from the first to the report month.
   *
   * @param records the month of each record
   */
  static void warn(MonthlyStudy study, String plural, YearMonth first, Stream<YearMonth> records) {
    Map<YearMonth, Long> counts =
        records.collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    List<YearMonth> flown =
        Dates.months(first, study.month).stream()
            .filter(month -> study.flying.hours(month).orElse(0.0) > 0)
            .toList();
    List<YearMonth> silent = flown.stream().filter(month -> !counts.containsKey(month)).toList();
    long all = flown.stream().mapToLong(month -> counts.getOrDefault(month, 0L)).sum();
    if (all == 0 || silent.isEmpty()) {
      return;
    }
    if (all < USUAL_COUNT * (flown.size() - silent.size())) {
      // Rare events leave empty months, but seldom all come after a long run of them.
      silent = flown.stream().takeWhile(month -> !counts.containsKey(month)).toList();
      boolean beganEarlier = counts.keySet().stream().anyMatch(first::isAfter);
      if (beganEarlier || Math.pow(1 - (double) silent.size() / flown.size(), all) > UNLIKELY) {
        return;
      }
    }
    study.result.warning(
        "There is flying but none of the usual %s in %s. That counts as a nil return; check that no export is missing."
            .formatted(plural, Words.list(silent.stream().map(YearMonth::toString).toList())));
  }
}

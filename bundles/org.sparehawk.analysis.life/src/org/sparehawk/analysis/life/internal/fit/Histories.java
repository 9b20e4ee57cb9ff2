package org.sparehawk.analysis.life.internal.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Numbers;
import org.sparehawk.model.fleet.LifeRecord;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.internal.repairable.SystemHistory;

/** Reads a group's rows as the successive failures of repairable systems. */
final class Histories {
  /** So many times that only rise are in that order by chance once in 720. */
  private static final int RISES_THAT_TELL = 5;

  private static final int MOST_FAILURES = 5_000_000;

  private final LifeGroup group;
  private final List<List<LifeRecord>> systems = new ArrayList<>();
  private final boolean ages;

  Histories(LifeGroup group, boolean fromRemovals, Result.Builder result) throws InputException {
    this.group = group;
    Optional<String> column =
        result
            .find(FitSettings.SYSTEM)
            .or(() ->
                Stream.of("system", RemovalLives.SERIAL_NUMBER, "unit", "engine", "aircraft")
                    .filter(name -> LifeGroups.indexOf(group.table(), name) >= 0)
                    .findFirst());
    result.assumption(
        column
                .map(name ->
                    "The column \"" + name.replace('_', ' ') + "\" tells the systems apart.")
                .orElse("All rows of a group are one system.")
            + " Each is watched from new up to its last row, and repairs take no time.");
    LifeGroups.split(group.table(), group.records(), column.stream().toList())
        .forEach((cells, records) -> {
          if (fromRemovals && cells.contains("")) {
            result.assumption(
                "A unit whose "
                    + column.orElseThrow().replace('_', ' ')
                    + " is not known is a system of its own, not yet repaired.");
            records.forEach(record -> systems.add(List.of(record)));
          } else {
            systems.add(inSequence(records));
          }
        });
    Optional<String> times = result.find(FitSettings.TIMES);
    boolean endsEarly =
        group.table().isCumulative() && systems.stream().anyMatch(Histories::endsBeforeAFailure);
    ages =
        times
            .map(FitSettings.AGES::equals)
            .orElseGet(() -> group.table().isCumulative() || !fromRemovals && onlyRise());
    if (times.isEmpty() && endsEarly) {
      result.warning(
          "A system's record ends at a lower age than one of its failures. The times are read as ages, which is wrong if they are times between failures.");
    }
    if (times.isEmpty() && ages && !group.table().isCumulative()) {
      result.warning(
          "The times only rise, so they are read as ages at failures. If they are times between failures, say so with --times.");
    }
    if (!ages) {
      result.assumption(
          "Each time is that since the system's row before, in the order of the rows or of a sequence column.");
    }
    if (group.table().isCumulative() && systems.stream().anyMatch(Histories::hasSeveralEnds)) {
      result.warning(
          "One system's record ends more than once, so it may hold several, and then the failure rate is too high. Name the column that tells them apart with --system.");
    }
    if (group.records().stream().anyMatch(record -> record.getEntry() > 0)) {
      result.warning(
          "Some systems had run before they were watched, which the repair models do not allow for.");
    }
  }

  private static boolean hasSeveralEnds(List<LifeRecord> rows) {
    return rows.stream()
            .filter(row -> !LifeGroup.isFailure(row))
            .mapToLong(LifeRecord::getCount)
            .sum()
        > 1;
  }

  private static boolean endsBeforeAFailure(List<LifeRecord> rows) {
    double last = rows.stream().mapToDouble(LifeRecord::getTime).max().orElse(0);
    return rows.stream()
            .filter(row -> !LifeGroup.isFailure(row))
            .mapToDouble(LifeRecord::getTime)
            .max()
            .orElse(last)
        < last;
  }

  private List<LifeRecord> inSequence(List<LifeRecord> records) {
    int index = LifeGroups.indexOf(group.table(), "sequence");
    if (index < 0
        || !records.stream()
            .allMatch(record -> LifeGroups.isNumber(LifeGroups.cell(record, index)))) {
      return records;
    }
    return records.stream()
        .sorted(Comparator.comparing(record -> Numbers.parse(LifeGroups.cell(record, index))))
        .toList();
  }

  private boolean onlyRise() {
    DoubleSummaryStatistics changes =
        systems.stream()
            .flatMapToDouble(rows ->
                IntStream.range(1, rows.size())
                    .mapToDouble(
                        i -> Math.signum(rows.get(i).getTime() - rows.get(i - 1).getTime())))
            .summaryStatistics();
    return changes.getMin() >= 0 && changes.getSum() >= RISES_THAT_TELL;
  }

  /**
   * @throws NoAnswerException if the rows cannot be successive failures
   */
  List<SystemHistory> read() {
    if (group.records().stream()
        .anyMatch(
            record -> record.getUpper() instanceof Double upper && upper > record.getTime())) {
      throw new NoAnswerException("successive failures need known times, not intervals");
    }
    if (!ages && group.records().stream().anyMatch(record -> record.getCount() != 1)) {
      throw new NoAnswerException(
          "times between successive failures need one row each, not counts");
    }
    if (group.records().stream()
            .mapToLong(record -> group.fails(record) ? record.getCount() : 0)
            .sum()
        > MOST_FAILURES) {
      throw new NoAnswerException("at most 5 million successive failures can be fitted");
    }
    List<SystemHistory> histories = new ArrayList<>();
    for (List<LifeRecord> rows : systems) {
      List<Double> failures = new ArrayList<>();
      double end = 0;
      for (LifeRecord row : rows) {
        end = ages ? Math.max(end, row.getTime()) : end + row.getTime();
        failures.addAll(
            Collections.nCopies(group.fails(row) ? row.getCount() : 0, ages ? row.getTime() : end));
      }
      failures.sort(null);
      histories.add(new SystemHistory(failures, end));
    }
    return histories;
  }
}

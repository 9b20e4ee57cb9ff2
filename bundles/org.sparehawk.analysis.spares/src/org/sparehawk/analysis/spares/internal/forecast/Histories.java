package org.sparehawk.analysis.spares.internal.forecast;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.demand.DemandHistory;

/** Reads a model's demand histories for a study, and says what is doubtful about them. */
public final class Histories {
  public static final Setting<String> MISSING =
      Setting.choice("missing", "A month with no record is", List.of("unknown", "zero"))
          .withWords("Not known", "Zero")
          .withDefault("unknown")
          .withHelp("Choose zero if the table lists only the months that had demand.");

  private Histories() {}

  public static List<DemandHistory> read(FleetState state, Result.Builder result) {
    List<DemandHistory> all = state.histories().all();
    Optional<YearMonth> last = DemandHistory.lastMonth(all);
    if (last.isEmpty() || !result.use(MISSING).equals("zero")) {
      return all;
    }
    YearMonth first = DemandHistory.firstMonth(all);
    return all.stream().map(item -> item.withZeros(first, last.get())).toList();
  }

  /** Warns with a sentence whose %s stands for the items that pass a test, if any do. */
  static void warn(
      Result.Builder result,
      List<DemandHistory> items,
      String sentence,
      Predicate<DemandHistory> test) {
    List<String> labels = items.stream().filter(test).map(DemandHistory::label).toList();
    if (!labels.isEmpty()) {
      result.warning(sentence.replace("%s", Listing.parts(labels)));
    }
  }

  /** The last month is the latest that any history of the model has a record of. */
  public static void warnOfGaps(Result.Builder result, List<DemandHistory> items, YearMonth last) {
    warn(
        result,
        items,
        "The history of %s has gaps and never a zero. If it lists only the months with demand, the"
            + " rates shown are far too high: choose zero for --missing.",
        item -> item.mayOmitZeros(last));
    warn(
        result,
        items,
        "The records of %s end before "
            + last
            + ", so the figures are as of the last month recorded.",
        item -> item.demand().records() > 0 && item.last().isBefore(last));
  }
}

package org.sparehawk.analysis.spares.internal.forecast;

import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.ITEM;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.SITE;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.InputException;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.demand.DemandHistory;

/**
 * The histories that a study is about.
 *
 * @param catalogue all those of the chosen site, which share a service level
 * @param chosen those that are shown
 * @param last the latest month with a record in the catalogue
 */
record Selection(
    List<DemandHistory> catalogue, List<DemandHistory> chosen, YearMonth last, boolean inDetail) {
  static Selection of(FleetState state, Result.Builder result) throws InputException {
    List<DemandHistory> all = Histories.read(state, result);
    YearMonth last =
        DemandHistory.lastMonth(all)
            .orElseThrow(() ->
                Scope.refusal(
                    "the input has no demand history; give a table of part number, month and"
                        + " quantity, or one with a column for each month"));
    Optional<String> site = result.find(SITE);
    List<DemandHistory> catalogue = matching(state, all, Optional.empty(), site);
    if (catalogue.isEmpty()) {
      throw Scope.refusal("no demand history is of the site \"" + site.orElseThrow() + "\"");
    }
    Optional<String> part = result.find(ITEM);
    List<DemandHistory> chosen = matching(state, catalogue, part, Optional.empty());
    List<String> numbers = chosen.stream().map(DemandHistory::partNumber).distinct().toList();
    if (part.isPresent() && numbers.size() != 1) {
      throw Scope.refusal(
          numbers.isEmpty()
              ? "no part with a demand history has the number or name \"" + part.get() + "\""
              : "\"%s\" could be %s; give the part number"
                  .formatted(part.get(), Words.list(numbers)));
    }
    return new Selection(catalogue, chosen, last, part.isPresent());
  }

  /** An exact part number comes before a name. Any member of a family finds its lead. */
  static List<DemandHistory> matching(
      FleetState state, List<DemandHistory> all, Optional<String> part, Optional<String> site) {
    List<DemandHistory> there =
        all.stream()
            .filter(item -> site.isEmpty() || site.get().equalsIgnoreCase(item.site().orElse("")))
            .toList();
    if (part.isEmpty()) {
      return there;
    }
    String text = state.families().leadNumber(part.get());
    List<DemandHistory> exact =
        there.stream().filter(item -> item.partNumber().equals(text)).toList();
    return exact.isEmpty()
        ? there.stream()
            .filter(item ->
                text.equalsIgnoreCase(item.partNumber())
                    || item.part().stream()
                        .flatMap(lead -> state.families().members(lead).stream())
                        .anyMatch(member -> text.equalsIgnoreCase(member.getName())))
            .toList()
        : exact;
  }
}

package org.sparehawk.analysis.spares.internal.classify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.NoteWording;
import org.sparehawk.analysis.spares.internal.forecast.Histories;
import org.sparehawk.inventory.internal.forecast.Demand;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.Source;
import org.sparehawk.planning.internal.demand.DemandHistory;
import org.sparehawk.planning.internal.demand.YearlyDemand;
import org.sparehawk.reliability.Progress;

/**
 * How much of a part and its family the fleet uses.
 *
 * @param part empty if only a history names the number
 * @param perYear empty if nothing tells
 * @param idle whether it is known to have had no demand for the whole period
 */
record Usage(
    String partNumber,
    Optional<Part> part,
    Optional<BigDecimal> price,
    Optional<Double> perYear,
    boolean idle) {

  /** What is said of a planned demand, and so not of a part whose history is used instead. */
  private static final Set<Note.Kind> OF_PLANNED =
      EnumSet.of(
          Note.Kind.RATE_SET_ASIDE,
          Note.Kind.DEMAND_FROM_LIFE,
          Note.Kind.DEMAND_FROM_HISTORY,
          Note.Kind.HISTORY_OMITS_ZEROS,
          Note.Kind.SITES_DO_NOT_ADD_UP,
          Note.Kind.PROGRAMME_LEFT_OUT,
          Note.Kind.LIMIT_NOT_IN_HOURS);

  /** From the history, or else as provisioning has it. */
  static List<Usage> of(FleetState state, Result.Builder result, Progress progress)
      throws InputException {
    List<DemandHistory> all = Histories.read(state, result);
    DemandHistory.lastMonth(all).ifPresent(last -> Histories.warnOfGaps(result, all, last));
    int period = all.isEmpty() ? 0 : result.use(ClassifyAnalysis.PERIOD);
    Map<String, Usage> recorded = new LinkedHashMap<>();
    all.stream()
        .filter(item -> item.demand().records() > 0)
        .forEach(
            item -> recorded.merge(item.partNumber(), recorded(state, item, period), Usage::plus));
    List<Part> leads =
        state.model().getParts().stream()
            .filter(part -> state.families().lead(part) == part && isInScope(state, part))
            .toList();
    // Planned demands take a back-test of every history, which a plain stores list can do without.
    boolean planned =
        leads.stream()
            .anyMatch(part ->
                state.rates().hasFigure(part)
                    || !part.getLines().isEmpty()
                    || state.types().stream()
                        .anyMatch(type -> state.programme(type).affects(part)));
    Map<Part, YearlyDemand> demands = planned ? YearlyDemand.of(state, progress) : Map.of();
    List<Usage> usages = new ArrayList<>();
    for (Part part : leads) {
      Optional<Double> perYear =
          Optional.ofNullable(demands.get(part)).map(one -> one.perYear().value());
      Optional<BigDecimal> price = state.supply().price(part);
      Usage past = recorded.get(part.getPartNumber());
      if (past != null) {
        usages.add(past);
        if (perYear.isPresent() && state.rates().hasFigure(part) && !isOneOfSeveralTypes(state)) {
          state.rates().noteHistoryInstead(part, past.perYear.orElseThrow(), perYear.get());
        }
      } else if (part.getLines().isEmpty() || perYear.isPresent() || price.isPresent()) {
        // An assembly with neither demand nor price only groups other parts.
        usages.add(
            new Usage(
                part.getPartNumber(), Optional.of(part), price, perYear, perYear.orElse(1.0) == 0));
      }
    }
    recorded.values().stream().filter(usage -> usage.part.isEmpty()).forEach(usages::add);
    warn(state, result, recorded.keySet());
    return usages;
  }

  private static boolean isOneOfSeveralTypes(FleetState state) {
    return state.types().size() < state.model().getAircraftTypes().size();
  }

  private static boolean isInScope(FleetState state, Part part) {
    return !isOneOfSeveralTypes(state)
        || state.types().stream()
            .anyMatch(type ->
                state.fitment(type).of(part).fitted() > 0 || state.programme(type).affects(part));
  }

  private static void warn(FleetState state, Result.Builder result, Set<String> recorded) {
    if (isOneOfSeveralTypes(state) && !recorded.isEmpty()) {
      result.warning("A demand history is that of the whole fleet, not of the chosen type alone.");
    }
    NoteWording.warnings(
            state.notes().stream()
                .filter(note ->
                    !OF_PLANNED.contains(note.kind())
                        || !recorded.contains(note.subject())
                        || note.figures().stream()
                            .limit(1)
                            .anyMatch(figure -> figure.source() == Source.HISTORY))
                .toList())
        .forEach(result::warning);
  }

  private static Usage recorded(FleetState state, DemandHistory item, int period) {
    Demand latest = item.demand().latest(period);
    return new Usage(
        item.partNumber(),
        item.part(),
        item.part().flatMap(state.supply()::price),
        Optional.of(12 * latest.total() / latest.records()),
        latest.records() == period && latest.total() == 0);
  }

  private Usage plus(Usage other) {
    return new Usage(
        partNumber,
        part,
        price,
        Optional.of(perYear.orElseThrow() + other.perYear.orElseThrow()),
        idle && other.idle);
  }

  Optional<Double> valuePerYear() {
    return perYear.flatMap(units -> price.map(each -> units * each.doubleValue()));
  }
}

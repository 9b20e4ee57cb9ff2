package org.sparehawk.planning.internal.demand;

import java.time.YearMonth;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sparehawk.inventory.internal.forecast.BackTest;
import org.sparehawk.inventory.internal.forecast.Demand;
import org.sparehawk.inventory.internal.forecast.Forecast;
import org.sparehawk.inventory.internal.forecast.Smoothing;
import org.sparehawk.model.MonthlyQuantities;
import org.sparehawk.model.fleet.DemandSeries;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Note;

/**
 * The demand histories, pooled by family. All those of a part add up to its demand in the fleet.
 */
public final class DemandHistories {
  /** The demand of the next twelve months, and the variance of a month's demand over its mean. */
  public record Rate(double perYear, double varianceToMean) {
    /** The sum of independent demands. */
    public Rate plus(Rate other) {
      double sum = perYear + other.perYear;
      double variance = perYear * varianceToMean + other.perYear * other.varianceToMean;
      return new Rate(sum, sum > 0 ? Math.max(1, variance / sum) : 1);
    }
  }

  private final FleetState state;
  private final List<DemandHistory> all;
  private final Map<String, List<DemandHistory>> byNumber;
  private final Map<DemandHistory, Optional<Rate>> rates = new IdentityHashMap<>();
  private final Optional<YearMonth> lastMonth;

  public DemandHistories(FleetState state) {
    this.state = state;
    Map<List<Object>, DemandHistory> pooled = new LinkedHashMap<>();
    for (DemandSeries series : state.history().getDemand()) {
      Optional<Part> lead =
          state.families().named(series.getPartNumber()).map(state.families()::lead);
      String number = lead.map(Part::getPartNumber).orElse(series.getPartNumber());
      if (state
          .families()
          .named(series.getPartNumber())
          .filter(part -> part != lead.get())
          .isPresent()) {
        state.note(Note.of(Note.Kind.POOLED, series.getPartNumber() + " as " + number));
      }
      Optional<String> site = Optional.ofNullable(series.getSite()).filter(name -> !name.isBlank());
      Demand demand = Demand.of(MonthlyQuantities.split(series.getQuantities()));
      pooled.merge(
          List.of(number, site),
          new DemandHistory(number, lead, site, series.getFirstMonth(), demand),
          DemandHistory::plus);
    }
    Map<String, List<DemandHistory>> raw =
        pooled.values().stream().collect(Collectors.groupingBy(DemandHistory::partNumber));
    all = pooled.values().stream().map(one -> beside(one, raw.get(one.partNumber()))).toList();
    byNumber = all.stream().collect(Collectors.groupingBy(DemandHistory::partNumber));
    lastMonth = DemandHistory.lastMonth(all);
  }

  /**
   * Rows without a site add to those of the sites, so in the sites' other months they add nothing.
   */
  private DemandHistory beside(DemandHistory history, List<DemandHistory> ofPart) {
    Optional<YearMonth> last = DemandHistory.lastMonth(ofPart);
    if (history.site().isPresent()
        || ofPart.size() == 1
        || last.isEmpty()
        || history.demand().records() == 0) {
      return history;
    }
    state.note(Note.of(Note.Kind.HISTORY_WITHOUT_SITE, history.partNumber()));
    return history.withZeros(DemandHistory.firstMonth(ofPart), last.get());
  }

  /** In the order of the model. */
  public List<DemandHistory> all() {
    return all;
  }

  public List<DemandHistory> of(Part part) {
    return all.isEmpty()
        ? all
        : byNumber.getOrDefault(state.families().lead(part).getPartNumber(), List.of());
  }

  /** For the whole fleet, by the method that does best in a back-test. */
  public Optional<Rate> forecast(Part part) {
    return of(part).stream().flatMap(history -> rate(history).stream()).reduce(Rate::plus);
  }

  Optional<Rate> forecast(Part part, int site) {
    Optional<String> name = state.sites().site(site).map(Site::getName);
    return of(part).stream()
        .filter(history -> name.isPresent() && history.site().equals(name))
        .findFirst()
        .flatMap(this::rate);
  }

  boolean mayOmitZeros(Part part) {
    return of(part).stream()
        .anyMatch(history -> lastMonth.filter(history::mayOmitZeros).isPresent());
  }

  private Optional<Rate> rate(DemandHistory history) {
    return rates.computeIfAbsent(
        history,
        any -> {
          BackTest test = BackTest.of(history.demand(), Smoothing.USUAL, BackTest.USUAL_HORIZON);
          return Forecast.of(history.demand(), test.choice(), Smoothing.USUAL)
              .map(forecast -> new Rate(forecast.perYear(), forecast.varianceToMean()));
        });
  }
}

package org.sparehawk.analysis.spares.internal.stock;

import static org.sparehawk.analysis.spares.internal.stock.StockAnalysis.HORIZON;
import static org.sparehawk.analysis.spares.internal.stock.StockAnalysis.METHOD;
import static org.sparehawk.analysis.spares.internal.stock.StockAnalysis.SERVICE;
import static org.sparehawk.analysis.spares.internal.stock.StockAnalysis.SHORTAGE_COST;
import static org.sparehawk.analysis.spares.internal.stock.StockAnalysis.SHORTAGE_FACTOR;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.spares.internal.network.StockProposal;
import org.sparehawk.inventory.Newsvendor;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.supply.SupplyTerms;
import org.sparehawk.reliability.CountDistribution;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;

/** One run of the stock analysis. The constructor checks the input. */
final class StockStudy {
  /** The renewal probabilities are not accurate enough to tell higher levels apart. */
  private static final double HIGHEST_SERVICE = 0.999999;

  private static final int MOST_CURVES = 5;
  private static final int MOST_DRAWN_LIVES = 200;
  private static final int CURVE_STEPS = 20;

  private final FleetModel model;
  private final Result.Builder result;
  private final Scope scope;
  private final StockedFleet fleet;
  private final SupplyTerms terms;
  private final String method;
  private final double horizon;
  private final double service;
  private final Map<Part, Newsvendor> costs = new HashMap<>();

  StockStudy(FleetModel model, Settings settings) throws InputException {
    this.model = model;
    result = Result.builder(settings);

    method = result.use(METHOD);
    fleet = new StockedFleet(model, settings, result, isPublished());
    scope = fleet.scope;
    terms = fleet.state.supply();
    Optional<Double> year = fleet.hoursPerYear;
    horizon = result.find(HORIZON, year).orElseThrow();
    if (year.isEmpty() && !settings.has(HORIZON)) {
      result.warning(
          "No horizon or yearly flying is given, so " + Words.hours(horizon) + " is assumed.");
    }
    service = isNewsvendor() ? Double.NaN : result.use(SERVICE);
    if (service > HIGHEST_SERVICE) {
      throw Scope.refusal("the service level can be at most " + Figures.level(HIGHEST_SERVICE));
    }
    if (!isPublished()) {
      readCosts();
    }
  }

  private boolean isNewsvendor() {
    return method.equals(StockAnalysis.NEWSVENDOR);
  }

  private boolean isPublished() {
    return StockAnalysis.isPublished(method);
  }

  private void readCosts() throws InputException {
    Optional<Double> amount = result.find(SHORTAGE_COST).map(BigDecimal::doubleValue);
    Optional<Double> factor = result.find(SHORTAGE_FACTOR);
    if (amount.isPresent() && factor.isPresent()) {
      throw Scope.refusal("give --shortage-cost or --shortage-factor, not both");
    }
    for (StockedPart stocked : fleet.parts) {
      Part part = stocked.part();
      terms
          .price(part)
          .map(BigDecimal::doubleValue)
          .ifPresent(price ->
              fleet
                  .state
                  .families()
                  .first(part, Part::getShortageCost)
                  .map(BigDecimal::doubleValue)
                  .or(() -> amount)
                  .or(() -> factor.map(times -> times * price))
                  .ifPresent(shortage -> costs.put(part, new Newsvendor(price, shortage))));
    }
    if (isNewsvendor() && costs.isEmpty()) {
      throw scope.lacking(
          Literals.PART__UNIT_COST,
          "both a unit cost and a shortage cost; give --shortage-cost or --shortage-factor");
    }
  }

  Result run(Progress progress) {
    result.method(Words.constant(method));
    explain(fleet.parts);

    List<StockedPart> all = fleet.parts;
    List<PartStock> stocks = new ArrayList<>();
    for (StockedPart stocked : all) {
      double done = 0.9 * stocks.size() / all.size();
      Optional<CountDistribution> demand =
          demand(stocked, progress.stretch(done, done + 0.9 / all.size()));
      Part part = stocked.part();
      stocks.add(
          new PartStock(
              stocked,
              demand,
              demand.flatMap(count -> stock(part, count)),
              terms.hasStock() ? Optional.of(terms.stock(part)) : Optional.empty(),
              terms.price(part),
              Optional.ofNullable(costs.get(part))));
    }
    if (isPublished()) {
      new PublishedIndex(model, result, method, horizon).addTo(stocks);
    } else {
      StockTables tables = new StockTables(model, stocks);
      result.mainTable(tables.stock());
      result.table(tables.summary(fleet.aircraft, horizon));
      tables.scheduled(horizon).ifPresent(result::table);
      tables.shortageCosts().ifPresent(result::table);
      tables.tell(result, fleet, horizon, service);
      tables.headlines(result, fleet, horizon, service);
      chart(stocks, progress.stretch(0.9, 1));
      offer(stocks);
    }
    new OrderTimes(result, scope, fleet, isPublished()).addTo(all, horizon);
    Planning.warn(fleet.state, result);
    return ImportDoubts.of(model, ImportDoubts.PLANNING).addTo(result).build();
  }

  private void offer(List<PartStock> stocks) {
    List<PartStock> sized = stocks.stream().filter(part -> part.stock().isPresent()).toList();
    if (!sized.isEmpty()) {
      StockProposal.offer(
          result,
          fleet.state,
          sized.stream().map(PartStock::part).toList(),
          sized.stream().map(part -> part.stock().orElseThrow()).toList());
    }
  }

  private Optional<CountDistribution> demand(StockedPart stocked, Progress progress) {
    try {
      return Optional.of(stocked.demand(horizon, progress));
    } catch (NoAnswerException e) {
      result.warning(
          "No stock is given for %s: %s."
              .formatted(stocked.part().getPartNumber(), e.getMessage()));
      return Optional.empty();
    }
  }

  private Optional<Integer> stock(Part part, CountDistribution demand) {
    return isNewsvendor()
        ? Optional.ofNullable(costs.get(part)).map(newsvendor -> newsvendor.stock(demand))
        : Optional.of(demand.quantile(service));
  }

  private void chart(List<PartStock> stocks, Progress progress) {
    List<PartStock> shown =
        stocks.stream()
            .filter(part -> part.stock().isPresent() && horizon > 0)
            // A curve repeats the computation at each point, which is slow over very many lives.
            .filter(part ->
                part.stocked().life().stream()
                    .allMatch(life -> horizon <= MOST_DRAWN_LIVES * life.timeAtReliability(0.5)))
            .sorted(Comparator.comparingInt(part -> -part.stock().orElseThrow()))
            .limit(MOST_CURVES)
            .toList();
    List<Chart.Series> series = new ArrayList<>();
    for (PartStock part : shown) {
      List<Chart.Point> points = new ArrayList<>();
      // Each age is a computation of its own, so a large aged fleet gets fewer points.
      boolean costly =
          part.stocked().aged().stream().distinct().count() > 20 || part.stocked().isScheduled();
      int steps = costly ? CURVE_STEPS / 4 : CURVE_STEPS;
      for (int i = 0; i <= steps; i++) {
        progress.report((series.size() + i / (steps + 1.0)) / shown.size());
        double hours = horizon * i / steps;
        try {
          CountDistribution demand = part.stocked().demand(hours, Progress.NONE);
          points.add(new Chart.Point(hours, stock(part.part(), demand).orElseThrow()));
        } catch (NoAnswerException e) {
          break;
        }
      }
      series.add(new Chart.Series(part.part().getPartNumber(), Chart.Style.LINE, points));
    }
    result.chart(
        Chart.of(
            "Stock needed against the horizon"
                + (shown.size() < stocks.size()
                    ? ", for " + shown.size() + " much used parts"
                    : ""),
            Chart.Axis.of("Horizon (flight hours per aircraft)"),
            Chart.Axis.of("Stock needed (units)"),
            series));
  }

  private void explain(List<StockedPart> all) {
    result.assumption(
        "Demand is the number of replacements at all of a part's positions within the horizon, in"
            + " flight hours (FH) per aircraft. A failed unit is discarded and replaced at once by"
            + " a new one, positions fail independently, and nothing is resupplied within the"
            + " horizon (a renewal process, computed numerically).");
    result.assumption(
        fleet.hasAges()
            ? "Fitted units start at the ages listed for the fleet."
            : "Every fitted unit starts new. If the parts wear out and have already flown, demand"
                + " will be higher than shown.");
    List<Part> parts = all.stream().map(StockedPart::part).toList();
    PartData.noteLives(result, fleet.state.families().members(parts));
    if (!isPublished() && parts.stream().anyMatch(fleet::isYearly)) {
      result.assumption(
          "A yearly demand is spread over the flight hours of the part's units. A life beside it gives only the shape; without one, failures are random.");
    }
    if (fleet.fliesUnevenly()) {
      result.assumption(
          "The horizon is that of an average aircraft. Each flies more or less, in proportion to its own yearly hours.");
    }
    result.assumption(
        isNewsvendor()
            ? "The stock is the one with the least expected cost, when a unit left over costs its"
                + " price and a missing unit costs the shortage cost (the newsvendor model)."
            : "The service level holds for each part by itself: it is the chance that the part's"
                + " demand does not exceed its stock.");
    if (isNewsvendor()) {
      Words.warn(
          result,
          "A price or a shortage cost is missing for %s, so no stock is given for them.",
          parts.stream().filter(part -> !costs.containsKey(part)).toList());
    }
    Words.warn(
        result,
        "A repair time is given for %s, but repaired units are not counted here; provisioning sizes the stock of repairable parts.",
        parts.stream().filter(terms::isRepaired).toList());
  }
}

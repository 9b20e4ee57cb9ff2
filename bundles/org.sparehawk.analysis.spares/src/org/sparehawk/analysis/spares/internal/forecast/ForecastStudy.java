package org.sparehawk.analysis.spares.internal.forecast;

import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.ALPHA;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.AUTO;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.BETA;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.GAMMA;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.HOLDING;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.HOLD_OUT;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.INSTALLED;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.LEAD_TIME;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.LEAST_SERVICE;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.MEASURE;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.METHOD;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.MOST_COVER;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.ORDER_COST;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.SERVICE;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.TEST_HORIZON;
import static org.sparehawk.analysis.spares.internal.forecast.ForecastAnalysis.WINDOW;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.analysis.internal.ImportDoubts.Data;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.internal.forecast.BackTest;
import org.sparehawk.inventory.internal.forecast.Forecast;
import org.sparehawk.inventory.internal.forecast.LeadTimeDemand;
import org.sparehawk.inventory.internal.forecast.Method;
import org.sparehawk.inventory.internal.forecast.OrderCosts;
import org.sparehawk.inventory.internal.forecast.Planner;
import org.sparehawk.inventory.internal.forecast.ServiceMeasure;
import org.sparehawk.inventory.internal.forecast.ServiceTargets;
import org.sparehawk.inventory.internal.forecast.Smoothing;
import org.sparehawk.inventory.internal.forecast.Terms;
import org.sparehawk.inventory.internal.forecast.Trial;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Overrides;
import org.sparehawk.planning.internal.demand.DemandHistory;
import org.sparehawk.planning.internal.fleet.Fleet;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;

/** One run of the forecast analysis. The constructor checks the input. */
final class ForecastStudy {
  private static final double HIGHEST_SERVICE = 0.999999;

  private final FleetModel model;
  private final Result.Builder result;
  private final FleetState state;
  private final Selection selection;
  private final Sources sources;
  private final Planner planner;
  private final int holdOut;
  private final double usualLeadDays;
  private final Optional<Integer> installed;

  ForecastStudy(FleetModel model, Settings settings) throws InputException {
    this.model = model;
    result = Result.builder(settings);
    state = FleetState.of(model, Overrides.NONE);
    selection = Selection.of(state, result);
    sources = new Sources(state);
    planner = planner();
    holdOut = result.use(HOLD_OUT);
    int longest =
        selection.chosen().stream().mapToInt(i -> i.monthsTo(selection.last())).max().orElse(0);
    if (holdOut > 0 && longest - holdOut < Trial.FEWEST_RECORDS) {
      throw Scope.refusal(
          "the history has %s, and a trial needs %s before the %s held out"
              .formatted(Words.count(longest, "month"), Trial.FEWEST_RECORDS, holdOut));
    }
    boolean lacking = selection.catalogue().stream().anyMatch(this::lacksLeadTime);
    usualLeadDays = lacking ? result.use(LEAD_TIME) : 0;
    if (!settings.has(LEAD_TIME)) {
      Histories.warn(
          result,
          selection.chosen(),
          "No lead time is given for %s, so the lead time is taken as "
              + Figures.number(usualLeadDays)
              + " days; give their lead times, or --lead-time.",
          this::lacksLeadTime);
    }
    boolean binomial = planner.method().equals(Optional.of(Method.BINOMIAL));
    installed = binomial ? result.find(INSTALLED) : Optional.empty();

    if (binomial && selection.chosen().stream().allMatch(item -> installed(item) == 0)) {
      throw Scope.refusal("the binomial method needs the units installed; give --installed");
    }
  }

  private boolean lacksLeadTime(DemandHistory item) {
    return !sources.isRepaired(item) && sources.leadDays(item).isEmpty();
  }

  private Planner planner() throws InputException {
    double service = result.use(SERVICE);
    if (service > HIGHEST_SERVICE) {
      throw Scope.refusal("the service level can be at most " + Figures.level(HIGHEST_SERVICE));
    }
    Optional<Double> least = result.find(LEAST_SERVICE);
    if (least.isPresent() && least.get() > service) {
      throw Scope.refusal("--least-service cannot be above --service, " + Figures.level(service));
    }
    String method = result.use(METHOD);
    result.method(Words.constant(method));
    return new Planner(
        Optional.of(method)
            .filter(m -> !m.equals(AUTO))
            .map(m -> Method.valueOf(Words.constant(m))),
        new Smoothing(result.use(WINDOW), result.use(ALPHA), result.use(BETA), result.use(GAMMA)),
        result.use(TEST_HORIZON),
        new OrderCosts(
            result.use(ORDER_COST).doubleValue(), result.use(HOLDING), result.use(MOST_COVER)),
        service,
        least,
        ServiceMeasure.valueOf(Words.constant(result.use(MEASURE))));
  }

  private long installed(DemandHistory item) {
    return installed
        .map(Integer::longValue)
        .or(() ->
            item.part()
                .filter(any -> planner.method().equals(Optional.of(Method.BINOMIAL)))
                .map(part -> running(part, item.site())))
        .orElse(0L);
  }

  /** The units of a part that run on the aircraft of a site, or of the whole fleet. */
  private long running(Part part, Optional<String> site) {
    Optional<Integer> at = site.flatMap(state.sites()::named).map(state.sites()::number);
    long units = 0;
    for (AircraftType type : state.types()) {
      Fleet fleet = state.fleet().of(type);
      units +=
          state.fitment(type).of(part).running()
              * (site.isEmpty() ? fleet.count() : at.map(fleet::aircraftAt)).orElse(0);
    }
    return units;
  }

  private Terms terms(DemandHistory item) {
    return sources.terms(item, usualLeadDays, installed(item));
  }

  Result run(Progress progress) {
    double planned = holdOut > 0 ? 0.5 : 1;
    List<ItemPlan> plans = plan(progress.stretch(0, planned));
    PlanTables tables = new PlanTables(model, planner, plans);
    result.mainTable(tables.all());
    if (selection.inDetail()) {
      ItemView.addTo(result, model, planner, plans);
    } else {
      new CatalogueView(result, model, planner, plans).add(tables, selection.last());
    }
    Optional<Headline> trial =
        holdOut > 0 ? Optional.of(trial(progress.stretch(planned, 1))) : Optional.empty();
    new ForecastHeadlines(model, plans).addTo(result, selection.inDetail(), trial);
    warn(plans);
    Explanation.addTo(result, planner);
    Planning.warn(state, result);
    Adoption.of(state, plans).ifPresent(result::proposal);
    return ImportDoubts.of(model, Data.SPARES, Data.PARTS).addTo(result).build();
  }

  /** The items whose forecasts decide the service levels of the chosen ones. */
  private List<DemandHistory> sharingService() {
    return planner.leastService().isPresent() ? selection.catalogue() : selection.chosen();
  }

  private List<ItemPlan> plan(Progress progress) {
    List<DemandHistory> items = sharingService();
    List<ItemPlan> forecasts = new ArrayList<>();
    for (DemandHistory item : items) {
      progress.report(0.6 * forecasts.size() / items.size());
      BackTest test = planner.test(item.demand());
      Optional<Forecast> forecast = planner.forecast(item.demand(), test);
      forecasts.add(
          new ItemPlan(
              item,
              terms(item),
              sources.price(item),
              test,
              forecast,
              Optional.empty(),
              sources.stock(item),
              Optional.empty()));
    }
    List<ServiceTargets.Use> uses =
        forecasts.stream()
            .filter(plan -> !sources.isRepaired(plan.item()))
            .map(plan -> new ServiceTargets.Use(plan.perYear().orElse(0.0), plan.terms()))
            .toList();
    ServiceTargets targets = ServiceTargets.of(planner.service(), planner.leastService(), uses);
    List<ItemPlan> plans = new ArrayList<>();
    for (ItemPlan plan : forecasts) {
      progress.report(0.6 + 0.4 * plans.size() / items.size());
      if (!selection.inDetail() || selection.chosen().contains(plan.item())) {
        plans.add(withPolicy(plan, targets));
      }
    }
    return plans;
  }

  private ItemPlan withPolicy(ItemPlan plan, ServiceTargets targets) {
    if (plan.forecast().isEmpty()) {
      return plan.without(
          plan.item().demand().records() == 0
              ? "no month is recorded"
              : Explanation.whyNoEstimate(planner.method().orElseThrow()));
    }
    if (sources.isRepaired(plan.item())) {
      return plan.without("repaired units come back, so provisioning sizes the stock");
    }
    Forecast forecast = plan.forecast().get();
    long quantity = planner.costs().quantity(forecast.perYear(), plan.terms().price());
    try {
      return plan.with(
          LeadTimeDemand.of(forecast, plan.terms())
              .reaching(targets.of(plan.terms()), planner.measure(), quantity));
    } catch (NoAnswerException e) {
      return plan.without(String.valueOf(e.getMessage()));
    }
  }

  /** Adds its section, and gives its headline. */
  private Headline trial(Progress progress) {
    YearMonth known = selection.last().minusMonths(holdOut);
    List<DemandHistory> items = sharingService();
    List<Trial.Entry> entries =
        items.stream()
            .filter(item -> !sources.isRepaired(item))
            .map(item -> new Trial.Entry(item.demand(), item.monthsTo(known), terms(item)))
            .toList();
    Trial trial = new Trial(entries, planner, progress.stretch(0, 0.7));
    TrialView view = new TrialView(result, model, planner, trial);
    view.add(items.size(), known, selection.last(), progress.stretch(0.7, 1));
    return view.headline();
  }

  private void warn(List<ItemPlan> plans) {
    Histories.warnOfGaps(result, selection.chosen(), selection.last());
    Histories.warn(
        result,
        selection.chosen(),
        "Fewer than 12 months are recorded for %s, which is too few to trust a forecast.",
        item -> item.demand().records() < 12);
    plans.stream()
        .filter(plan -> plan.note().isPresent())
        .collect(
            Collectors.groupingBy(
                plan -> plan.note().orElseThrow(),
                TreeMap::new,
                Collectors.mapping(plan -> plan.item().label(), Collectors.toList())))
        .forEach((note, labels) ->
            result.warning(
                "No reorder point is given for " + Listing.parts(labels) + ": " + note + "."));
    Histories.warn(
        result,
        selection.chosen(),
        "No price above 0 is given for %s, so there is no stock value, and an order replaces just what"
            + " is used.",
        item -> sources.price(item).isEmpty() && !sources.isRepaired(item));
    sources.warn(result, selection.chosen());
    List<String> changing =
        plans.stream()
            .filter(plan ->
                plan.promise().isPresent() && plan.forecast().orElseThrow().method().hasTrend())
            .map(plan -> plan.item().label())
            .toList();
    if (!changing.isEmpty()) {
      result.warning(
          "The forecast of "
              + Listing.parts(changing)
              + " follows a trend or a season, so the reorder point holds for the coming review only. Forecast again each month.");
    }
    if (holdOut == 0 && plans.stream().anyMatch(plan -> plan.promise().isPresent())) {
      result.assumption(
          "The service shown holds if the forecasts do. On sparse demand, less is usually achieved;"
              + " a hold-out trial (--hold-out) measures how much less on these records.");
    }
  }
}

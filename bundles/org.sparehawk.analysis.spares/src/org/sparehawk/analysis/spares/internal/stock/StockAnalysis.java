package org.sparehawk.analysis.spares.internal.stock;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Overrides;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.reliability.Progress;

/** The spares that a fleet uses up within a horizon. */
public final class StockAnalysis implements Analysis {
  static final String NEWSVENDOR = "newsvendor";

  static final Setting<Double> HORIZON =
      Setting.number("horizon", "Horizon per aircraft", 0, 1e12)
          .withUnit(Columns.FLIGHT_HOURS)
          .withDefault("1000")
          .withHelp("The flying that the stock must last. A year of it, if the model tells.");
  static final Setting<Integer> AIRCRAFT =
      Setting.count("aircraft", "Aircraft", 1, 1_000_000)
          .withDefault("1")
          .withHelp("The model's fleet with its part ages, if it has one.");
  static final Setting<Double> SERVICE =
      Setting.probability("service", "Service level")
          .withDefault("95%")
          .withHelp("The chance that a part's stock lasts the horizon.");
  static final Setting<BigDecimal> SHORTAGE_COST =
      Setting.money("shortage-cost", "Cost of a missing unit", 0.01)
          .withHelp("For parts that have no shortage cost of their own.");
  static final Setting<Double> SHORTAGE_FACTOR =
      Setting.number("shortage-factor", "Cost of a missing unit, in prices", 1e-6, 1e6)
          .insteadOf(SHORTAGE_COST)
          .withHelp("Instead of one amount: a missing unit costs this many times its price.");
  static final Setting<Double> LEVEL =
      Setting.probability("reliability", "Reliability at which a part is due")
          .withDefault("90%")
          .withHelp("A spare should be there when a fitted unit's survival falls to this.");
  static final Setting<Double> CHECK_INTERVAL =
      Setting.number("check-interval", "Check interval", 0.001, 1e9)
          .withUnit(Columns.FLIGHT_HOURS)
          .withHelp("Orders are pulled forward to a check. By default the model's shortest.");
  static final Setting<String> METHOD =
      Setting.choice(
              "method",
              "Method",
              List.of(
                  "renewal", NEWSVENDOR, "kontrec-index", "cu-eq420", "cu-software", "cu-appendix"))
          .withWords(
              "To a service level (renewal)",
              "To the least cost (newsvendor)",
              "Published index",
              "Published cost, by its equation",
              "Published cost, by its software",
              "Published cost, by its appendix")
          .withDefault("renewal")
          .withHelp(
              "Stock to the service level, or to the least expected cost. The other methods reproduce the index and shortage costs of Kontrec (2015).");

  static boolean isPublished(String method) {
    return !method.equals(NEWSVENDOR) && !method.equals("renewal");
  }

  @Override
  public String id() {
    return "stock";
  }

  @Override
  public String title() {
    return "Stock of consumable parts";
  }

  @Override
  public String description() {
    return "Spares that the fleet uses up within a horizon, and when to order.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        HORIZON,
        AIRCRAFT,
        SERVICE,
        METHOD,
        SHORTAGE_COST,
        SHORTAGE_FACTOR,
        LEVEL,
        CHECK_INTERVAL,
        Planning.AS_OF,
        Planning.PULL_FORWARD,
        Scope.HOURS_PER_YEAR,
        Scope.ITEM,
        Scope.AIRCRAFT_TYPE);
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    return StockGuidance.of(model, given);
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    return new StockStudy(model, settings).run(progress);
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    new StockStudy(model, settings);
  }

  @Override
  public String report() {
    return "stock";
  }

  @Override
  public int order() {
    return 20;
  }

  @Override
  public Optional<Settings> defaultStudy(FleetModel model, Settings given) {
    // Repaired parts come back, so provisioning sizes their stock, once the fleet is known.
    FleetState state = FleetState.of(model, Overrides.NONE);
    boolean fleetKnown =
        given.has(Scope.HOURS_PER_YEAR)
            || model.getAircraftTypes().stream()
                .anyMatch(type -> state.fleet().pace(type).hoursPerYear().isPresent());
    Predicate<Part> usedUp =
        part ->
            Lives.hasLife(part)
                && (!state.supply().isRepaired(part)
                    || !fleetKnown && !state.rates().hasYearlyDemand(part));
    boolean byTasks =
        model.getAircraftTypes().stream()
            .flatMap(type -> state.programme(type).taskParts().stream())
            .anyMatch(part -> !state.supply().isRepaired(part));
    return Optional.of(given).filter(s -> byTasks || model.getParts().stream().anyMatch(usedUp));
  }
}

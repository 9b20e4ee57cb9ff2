package org.sparehawk.analysis.spares.internal.forecast;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.inventory.internal.forecast.BackTest;
import org.sparehawk.inventory.internal.forecast.Method;
import org.sparehawk.inventory.internal.forecast.Smoothing;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Overrides;
import org.sparehawk.planning.internal.demand.DemandHistory;
import org.sparehawk.reliability.Progress;

/** Demand forecasts from monthly history, and the reorder points and quantities that follow. */
public final class ForecastAnalysis implements Analysis {
  static final String AUTO = "auto";
  static final Setting<String> METHOD =
      Setting.choice(
              "method",
              "Method",
              Stream.concat(Stream.of(AUTO), Arrays.stream(Method.values()).map(Method::key))
                  .toList())
          .withWords(
              "Automatic",
              "Mean",
              "Moving average",
              "Weighted average",
              "Exponential smoothing",
              "Croston",
              "Syntetos-Boylan",
              "TSB",
              "Holt",
              "Winters, additive",
              "Winters, multiplicative",
              "Grey model",
              "Bootstrap",
              "Poisson",
              "Binomial")
          .withDefault(AUTO)
          .withHelp(
              "The automatic choice is the mean of a part's history, unless a back-test finds better.");
  static final Setting<Double> SERVICE =
      Setting.probability("service", "Service level")
          .withDefault("95%")
          .withHelp("What each part's reorder point must reach.");
  static final Setting<String> MEASURE =
      Setting.choice("service-measure", "Service counted as", List.of("fill-rate", "protection"))
          .withWords("Fill rate", "Protection level")
          .withDefault("fill-rate")
          .withHelp(
              "The fill rate is the share of units that come straight from the shelf; the protection level is"
                  + " the chance that the reorder point lasts until the next order can arrive.");
  static final Setting<Double> LEAST_SERVICE =
      Setting.probability("least-service", "Least service level of a dear part")
          .withHelp(
              "Makes the service level one for the whole catalogue: cheap parts get more, and dear"
                  + " ones less, down to this. No-go parts never get less.");
  static final Setting<Double> LEAD_TIME =
      Setting.number("lead-time", "Lead time of parts that have none", 0, 3650)
          .withUnit("days")
          .withDefault("30")
          .withHelp("A part's own lead time comes first, even if it is 0.");
  static final Setting<BigDecimal> ORDER_COST =
      Setting.money("order-cost", "Cost of an order", 0)
          .withDefault("50")
          .withHelp("Of placing and receiving one, for the economic order quantity.");
  static final Setting<Double> HOLDING =
      Setting.probability("holding-cost", "Yearly holding cost")
          .withDefault("25%")
          .withHelp("As a share of the price: capital, storage and obsolescence.");
  static final Setting<Integer> MOST_COVER =
      Setting.count("most-cover", "Largest order", 1, 1200)
          .withUnit("months of demand")
          .withDefault("24")
          .withHelp("Keeps the orders of very cheap parts within reason.");
  static final Setting<Integer> HOLD_OUT =
      Setting.count("hold-out", "Months held out for a trial", 0, 1200)
          .withDefault("0")
          .withHelp(
              "Also sets levels without these last months and replays them, to show the service"
                  + " really achieved, beside plain Croston with a normal safety stock.");
  static final Setting<String> ITEM =
      Setting.text("item", "Part").withHelp("One part in detail, by part number or name.");
  static final Setting<String> SITE =
      Setting.text("site", "Site").withHelp("Only the histories of this site.");
  static final Setting<Double> ALPHA =
      weight("alpha", Smoothing.USUAL.alpha(), "a level, a size or an interval");
  static final Setting<Double> BETA =
      weight("beta", Smoothing.USUAL.beta(), "a trend, and in TSB's chance of a demand");
  static final Setting<Double> GAMMA = weight("gamma", Smoothing.USUAL.gamma(), "a seasonal index");
  static final Setting<Integer> WINDOW =
      Setting.count("window", "Window", 1, 240)
          .withUnit("months")
          .withDefault(Integer.toString(Smoothing.USUAL.window()))
          .withHelp("How far the moving averages and the grey model look back.");
  static final Setting<Integer> TEST_HORIZON =
      Setting.count("test-horizon", "Horizon of the back-test", 1, 60)
          .withUnit("months")
          .withDefault(Integer.toString(BackTest.USUAL_HORIZON))
          .withHelp("At each origin, the methods forecast the total of this many months.");
  static final Setting<Integer> INSTALLED =
      Setting.count("installed", "Units installed", 1, 1_000_000)
          .withHelp("For the binomial method. By default those of the model's fleet.");

  /** The months that must be left before a report holds a year, or two, out by itself. */
  private static final int MONTHS_TO_LEARN = 36;

  private static Setting<Double> weight(String name, double usual, String where) {
    return Setting.number(name, "Smoothing constant " + name, 0.001, 1)
        .withDefault(Double.toString(usual))
        .withHelp("The weight of the newest value in " + where + ".");
  }

  @Override
  public String id() {
    return "forecast";
  }

  @Override
  public String title() {
    return "Demand forecast and reorder points";
  }

  @Override
  public String description() {
    return "Demand from each part's monthly history, and when and how much to order.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        METHOD,
        SERVICE,
        MEASURE,
        LEAST_SERVICE,
        LEAD_TIME,
        ORDER_COST,
        HOLDING,
        MOST_COVER,
        HOLD_OUT,
        Histories.MISSING,
        ITEM,
        SITE,
        Listing.TOP,
        ALPHA,
        BETA,
        GAMMA,
        WINDOW,
        TEST_HORIZON,
        INSTALLED);
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    return ForecastGuidance.of(model, given);
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    return new ForecastStudy(model, settings).run(progress);
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    new ForecastStudy(model, settings);
  }

  @Override
  public String report() {
    return "stock";
  }

  @Override
  public int order() {
    return 60;
  }

  @Override
  public Optional<Settings> defaultStudy(FleetModel model, Settings given) {
    FleetState state = FleetState.of(model, Overrides.NONE);
    List<DemandHistory> items =
        Selection.matching(state, state.histories().all(), given.find(ITEM), given.find(SITE));
    int longest = items.stream().mapToInt(item -> item.demand().records()).max().orElse(0);
    int years = Math.clamp((longest - MONTHS_TO_LEARN) / 12, 0, 2);
    return Optional.of(given.assuming(HOLD_OUT, Integer.toString(12 * years)))
        .filter(settings -> longest > 0);
  }
}

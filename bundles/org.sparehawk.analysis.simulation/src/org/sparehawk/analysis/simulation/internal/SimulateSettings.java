package org.sparehawk.analysis.simulation.internal;

import java.util.List;
import java.util.stream.Stream;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;

/** The settings of simulate. */
final class SimulateSettings {
  static final int MOST_RUNS = 200_000;
  static final int MOST_DAYS = 10_000_000;

  private static final String KEYED = " One value, or PART:VALUE for single parts, or both.";

  static final Setting<Double> HOURS_PER_DAY =
      Setting.number("flight-hours-per-day", "Steady flying per aircraft", 0, 24)
          .withUnit("FH a day")
          .insteadOf(Scope.HOURS_PER_YEAR)
          .withHelp("Flown on every day by each aircraft that is up. By default the model's.");
  static final Setting<List<Double>> WAVES =
      Setting.numbers("waves", "Sortie waves", 0, 24)
          .withUnit("h into the shift")
          .insteadOf(HOURS_PER_DAY)
          .withHelp(
              "Instead of steady flying: each serviceable aircraft is planned for each wave.");
  static final Setting<List<Double>> CATCH_UPS =
      Setting.numbers("catch-up-waves", "Catch-up waves", 0, 24)
          .withUnit("h into the shift")
          .withHelp("Later waves, in which any aircraft flies the sorties that were missed.");
  static final Setting<Double> SORTIE =
      Setting.number("sortie-hours", "Sortie length", 0.01, 24)
          .withUnit(Columns.FLIGHT_HOURS)
          .withHelp("By default the type's flight hours over its cycles.");
  static final Setting<Double> LINE_CHECK =
      Setting.number("line-check-hours", "Line check before a sortie", 0, 24)
          .withUnit("h")
          .withDefault("0")
          .withHelp("With sortie waves.");
  static final Setting<Integer> DAILY_CAP =
      Setting.count("daily-sorties", "Most sorties of an aircraft in a day", 1, 1000)
          .withHelp("With sortie waves; by default no limit.");
  static final Setting<Double> SHIFT =
      Setting.number("shift-hours", "Working day", 0.1, 24)
          .withUnit("h")
          .withDefault("8")
          .withHelp("With sortie waves. The workshop hands out work and parts at its close.");
  static final Setting<Integer> WORKING_DAYS =
      Setting.count("working-days", "Working days a week", 1, 7)
          .withDefault("5")
          .withHelp("With sortie waves.");

  static final Setting<Double> INTERVAL =
      Setting.number("inspection-interval", "Inspection interval", 0.01, 1e9)
          .withUnit(Columns.FLIGHT_HOURS)
          .withHelp("Of the shortest check; checks at multiples of it move with it.");
  static final Setting<Double> INSPECTION_DAYS =
      Setting.number("inspection-days", "Inspection length", 0, 3650)
          .withUnit("working days")
          .withHelp("Of the shortest check; checks at multiples of it change in proportion.");
  static final Setting<Double> CONDEMN =
      Setting.share("condemn-share", "Share of units that a check condemns")
          .withHelp("For every check. By default each check's own.");
  static final Setting<Integer> CREWS =
      Setting.count("crews", "Inspection crews at each base", 0, 1_000_000)
          .withHelp("By default each site's, or else as many as are needed.");
  static final Setting<Integer> REPAIR_CREWS =
      Setting.count("repair-crews", "Repair crews at each base", 0, 1_000_000)
          .withHelp("For work on the aircraft after a failure; by default as many as are needed.");
  static final Setting<PerPart> RESTORE_HOURS =
      PerPart.setting("restore-hours", "Mean hours on the aircraft after a failure", 0, 1e6)
          .withHelp("Exponential, in place of the part's restore time." + KEYED);
  static final Setting<PerPart> LIFE_FACTOR =
      PerPart.setting("life-factor", "Life after an imperfect repair (alpha)", 1e-6, 1)
          .withHelp("Each repair multiplies the next life by this." + KEYED);
  static final Setting<PerPart> TIME_FACTOR =
      PerPart.setting("repair-time-factor", "Repair time after an imperfect repair (beta)", 1, 100)
          .withHelp("Each repair multiplies the next repair time by this." + KEYED);
  static final Setting<PerPart> REPAIR_LIMIT =
      PerPart.counts("repair-limit", "Imperfect repairs before a perfect one", 0, 10_000)
          .withHelp("0 for no limit." + KEYED);
  static final Setting<Boolean> INSTANT_RENEWAL =
      Setting.flag("instant-renewal", "The perfect repair takes no time")
          .withHelp("At the repair limit, as the quasi-renewal cost rate assumes.");
  static final Setting<PerPart> COST_STEP =
      PerPart.setting("repair-cost-step", "Added cost of each further imperfect repair", 0, 1e12)
          .withHelp("By default none." + KEYED);
  static final Setting<PerPart> REPLACEMENT_AGE =
      PerPart.setting("replacement-age", "Replacement age in flight hours", 0, 1e15)
          .withHelp("0 to run to failure." + KEYED);

  static final Setting<PerPart> SPARES =
      PerPart.counts("spares", "Spares at each site", -100_000_000, 100_000_000)
          .withHelp(
              "In place of the model's stock; +1 and -1 change it. PART@SITE:4 names a site."
                  + KEYED);
  static final Setting<PerPart> REPAIR_DAYS =
      PerPart.setting("repair-days", "Mean days in the shop", 0, 36_500)
          .withHelp("In place of the model's." + KEYED);
  static final Setting<String> REPAIR_TIMES =
      Setting.choice("repair-times", "Shop times", List.of("exponential", "fixed"))
          .withWords("Exponential", "Fixed")
          .withDefault("exponential")
          .withHelp("How they vary about their mean, for parts that have no shop time.");
  static final Setting<Integer> CAPACITY =
      Setting.count("repair-capacity", "Units in repair at once at each site", 0, 1_000_000)
          .withHelp("By default each site's, or else any number.");
  static final Setting<PerPart> DELIVERY_DAYS =
      PerPart.setting("delivery-days", "Days between deliveries of a part", 0.01, 36_500)
          .withHelp("Such a part cannot be ordered. By default as in the supply table." + KEYED);
  static final Setting<PerPart> DELIVERY_QUANTITY =
      PerPart.counts("delivery-quantity", "Units in a delivery", 1, 1_000_000)
          .withHelp("By default as in the supply table, or else 1." + KEYED);
  static final Setting<Double> RANDOM_DELIVERY =
      Setting.number(
              "random-delivery-days", "One unit of a random part arrives every", 0.01, 36_500)
          .withUnit("days")
          .withHelp("For a supply that takes no notice of demand.");
  static final Setting<Double> FITTING_DELAY =
      Setting.number("fitting-delay", "Logistic delay when parts are fitted", 0, 1e6)
          .withUnit("h")
          .withDefault("0")
          .withHelp("Lost once each time an aircraft has got the parts that it lacked.");
  static final Setting<Boolean> CANNIBALISE =
      Setting.flag("cannibalise", "Cannibalise")
          .withHelp("Good units are moved from grounded aircraft to others.");
  static final Setting<Boolean> YOUNGER_DONORS =
      Setting.flag("younger-donors", "Cannibalise only younger units")
          .withHelp("A moved unit must have fewer flight hours than the one that it replaces.");
  static final Setting<Boolean> DEMAND_GOES_ON =
      Setting.flag("demand-while-grounded", "Demand goes on while aircraft are grounded")
          .withHelp("As stock formulas assume. Otherwise grounded aircraft do not fail.");

  static final Setting<Double> DAYS =
      Setting.number("days", "Horizon", 1, MOST_DAYS)
          .withUnit("days")
          .withDefault("1825")
          .withHelp("The time that is measured, after the warm-up.");
  static final Setting<Double> WARM_UP =
      Setting.number("warm-up", "Warm-up", 0, MOST_DAYS)
          .withUnit("days")
          .withHelp(
              "Run first and left out. By default long enough to fill the pipelines; none for new or listed ages.");
  static final Setting<String> AGES =
      Setting.choice("ages", "Ages at the start", List.of("mixed", "new", "listed"))
          .withWords("Mixed", "All new", "As listed")
          .withHelp(
              "Mixed ages are those of a fleet long in service. By default as listed, if the model lists units, and otherwise mixed.");
  static final Setting<Boolean> IGNORE_MISSING =
      Setting.flag("ignore-missing-lives", "Parts without a life never fail")
          .withHelp("Otherwise such a model is refused.");

  static final Setting<Integer> REPLICATIONS =
      Setting.count("replications", "Replications", 1, MOST_RUNS)
          .withDefault("100")
          .withHelp("Of each scenario. With a half-width, the least number.");
  static final Setting<Double> HALF_WIDTH =
      Setting.probability("half-width", "Run until the half-width is")
          .withHelp("Of each scenario's 95% interval for availability: 0.5% is half a point.");
  static final Setting<Integer> SEED =
      Setting.count("seed", "Seed", 0, Integer.MAX_VALUE)
          .withDefault("1")
          .withHelp("The same seed gives the same result.");
  static final Setting<Integer> REPLICATION =
      Setting.count("rerun", "Rerun one replication", 1, MOST_RUNS)
          .insteadOf(REPLICATIONS)
          .withHelp("Runs only the replication with this number, and gives its event log.");
  static final Setting<Double> LOG_FROM =
      Setting.number("log-from", "Start the event log after", 0, 2.0 * MOST_DAYS)
          .withUnit("days")
          .withHelp("For a rerun that has more events than the log holds.");
  static final Setting<Integer> STEP =
      Setting.count("step", "Days in a point of the series", 1, MOST_DAYS)
          .withHelp("1 gives daily figures. By default about 60 points.");
  static final Setting<Integer> THREADS =
      Setting.count("threads", "Threads", 1, 256)
          .withHelp("By default one for each processor. It does not change the result.");
  static final Setting<Double> EVENT_LIMIT =
      Setting.number("event-limit", "Most events in a replication", 1, 1e12)
          .withDefault("50000000")
          .withHelp("A run that needs more is stopped.");

  /** What a scenario or a grid can vary. */
  static final List<Setting<?>> PLAN =
      List.of(
          Planning.FLEET,
          HOURS_PER_DAY,
          Scope.HOURS_PER_YEAR,
          WAVES,
          CATCH_UPS,
          SORTIE,
          LINE_CHECK,
          DAILY_CAP,
          SHIFT,
          WORKING_DAYS,
          INTERVAL,
          INSPECTION_DAYS,
          CONDEMN,
          CREWS,
          REPAIR_CREWS,
          RESTORE_HOURS,
          LIFE_FACTOR,
          TIME_FACTOR,
          REPAIR_LIMIT,
          INSTANT_RENEWAL,
          COST_STEP,
          REPLACEMENT_AGE,
          SPARES,
          REPAIR_DAYS,
          REPAIR_TIMES,
          CAPACITY,
          DELIVERY_DAYS,
          DELIVERY_QUANTITY,
          RANDOM_DELIVERY,
          FITTING_DELAY,
          CANNIBALISE,
          YOUNGER_DONORS,
          DEMAND_GOES_ON);

  /** What all scenarios share, and a run can take over from a saved study with the plan. */
  static final List<Setting<?>> FRAME =
      List.of(DAYS, WARM_UP, AGES, Planning.AS_OF, IGNORE_MISSING, Scope.AIRCRAFT_TYPE);

  static final Setting<List<Variation>> SCENARIOS =
      Setting.parsed(
              "scenarios", "Scenarios", "NAME: setting=value, ...; NAME: ...", Variation::named)
          .withHelp(
              "Changes to compare with the baseline, such as \"More crews: crews=6; Robbing: cannibalise=yes\".");
  static final Setting<List<Variation>> GRID =
      Setting.parsed("grid", "Grid", "setting=value,value,...; setting=1..5", Variation::grid)
          .withHelp("Runs every combination, such as \"spares=0..4; crews=2,3\".");

  static final List<Setting<?>> ALL =
      Stream.<List<Setting<?>>>of(
              List.of(REPLICATIONS, SEED, HALF_WIDTH, SCENARIOS, GRID),
              FRAME,
              PLAN,
              List.of(REPLICATION, LOG_FROM, STEP, THREADS, EVENT_LIMIT))
          .<Setting<?>>flatMap(List::stream)
          .toList();

  private SimulateSettings() {}
}

package org.sparehawk.analysis.life.internal.reliability;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.analysis.internal.ImportDoubts.Data;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.life.internal.Phrases;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.planning.internal.structure.Fitment;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.RepairRate;

/** How fast a repairable item must be repaired to reach an availability. */
public final class RepairRateAnalysis implements Analysis {
  static final Setting<Double> TARGET =
      Setting.probability("target", "Target availability")
          .withDefault("95%")
          .withHelp("The share of the time that the item is to be serviceable.");
  static final Setting<Double> MTBF =
      Setting.number("mtbf", "MTBF", 1e-9, 1e15)
          .withUnit(Columns.FLIGHT_HOURS)
          .withHelp("Answer for one item with this MTBF, instead of the parts of the input.");
  private static final Setting<String> METHOD =
      Setting.choice("method", "Method", List.of("steady-state", "mixed-mean", "table-5-1"))
          .withWords("Steady state", "Random rate", "Random rate, as in Table 5.1")
          .withDefault("steady-state")
          .withHelp(
              "Besides the steady state, there is the random-rate model of Kontrec (2015): its mean, or the figures of its Table 5.1.");
  private static final Column RATE = Columns.number("repairs_per_year", "Repairs a year needed");
  private static final Column FAILURES = Columns.number("failures_per_year", "Failures a year");
  private static final Column DAYS =
      new Column("repair_days", "Longest mean repair", Column.Kind.NUMBER, "days");
  private static final Column REACHED = Columns.share("availability", "Availability at that rate");
  private static final int MOST_CURVES = 6;

  private record Item(String number, Optional<String> name, double mtbf, double failuresPerYear) {}

  @Override
  public String id() {
    return "repair-rate";
  }

  @Override
  public String title() {
    return "Repair rate for a target availability";
  }

  @Override
  public String description() {
    return "The repair rate that each item needs for a target availability.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(TARGET, Scope.HOURS_PER_YEAR, Scope.ITEM, MTBF, METHOD, Scope.AIRCRAFT_TYPE);
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    return RepairRateGuidance.of(model, given);
  }

  @Override
  public String report() {
    return "stock";
  }

  @Override
  public int order() {
    return 40;
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    items(model, settings, Result.builder(settings));
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    Result.Builder result = Result.builder(settings);
    List<Item> items = items(model, settings, result);
    double target = result.use(TARGET);
    RepairRate method = RepairRate.valueOf(Words.constant(result.use(METHOD)));
    result.method(method.name()).table(rates(items, method, target));
    List<Item> worst =
        items.stream()
            .sorted(Comparator.comparingDouble(Item::failuresPerYear).reversed())
            .limit(MOST_CURVES)
            .toList();
    double rate = method.required(worst.get(0).failuresPerYear(), target);
    result.finding(
        ("For %s availability, %s needs %s repair rate: %s a year, which allows %s days for each"
                + " repair.")
            .formatted(
                Figures.level(target),
                worst.get(0).number(),
                items.size() > 1 ? "the highest" : "this",
                Figures.number(rate),
                Figures.number(365 / rate)));
    headlines(result, worst.get(0), items.size(), rate, target);
    byAvailability(result, items, worst, method);
    result.assumption(
        "One unit alternates between service and repair, so its availability is A = μ / (λ + μ),"
            + " with λ its failures and μ its repair rate, both per calendar year. The rate is the"
            + " speed of one repair (1 / mean repair time), not a number of repairs to expect."
            + " Fleet size and spares do not enter. The MTBF is the mean time between the unscheduled"
            + " removals of one running unit, as in the spares studies. A part of several aircraft types is rated on the one where it fails most often a year.");
    if (method != RepairRate.STEADY_STATE) {
      mixed(result, worst.get(0), method, target);
    }
    Set<Data> data =
        !settings.has(MTBF)
            ? Set.of(Data.PARTS, Data.FLEET, Data.SPARES)
            : settings.has(Scope.HOURS_PER_YEAR) ? Set.of() : Set.of(Data.FLEET);
    return ImportDoubts.of(model, data).addTo(result).build();
  }

  private static void headlines(
      Result.Builder result, Item item, int items, double rate, double target) {
    String whose = Phrases.when(items > 1, item.number());
    String aim = "for " + Figures.level(target) + " availability";
    double reached = rate / (item.failuresPerYear() + rate);
    result
        .headline(
            Headline.of(
                    new Column(RATE.name(), "Repair rate needed", PartData.kindOf(rate), "a year"),
                    rate)
                .withNote(
                    Phrases.note(
                        Phrases.when(
                            items > 1, whose + ", the highest of " + Words.count(items, "part")),
                        aim)))
        .headline(Headline.of(DAYS, 365 / rate).withNote(Phrases.note(whose, aim)))
        .headline(
            Headline.of(FAILURES, item.failuresPerYear())
                .withNote(
                    Phrases.note(
                        whose, "one unit with an MTBF of " + PartData.figure(item.mtbf()) + " FH")))
        .headline(
            Headline.of(REACHED, reached).withNote(Phrases.note(whose, "in the steady state")));
  }

  private static List<Item> items(FleetModel model, Settings settings, Result.Builder result)
      throws InputException {
    Scope scope = new Scope(model, result);
    FleetState state = Planning.state(model, settings, result);
    Optional<Double> single = result.find(MTBF);
    if (single.isPresent()) {
      List<Optional<Double>> each =
          scope.types().stream()
              .map(type -> state.fleet().pace(type).hoursPerYear())
              .distinct()
              .toList();
      double hours =
          result
              .find(Scope.HOURS_PER_YEAR, each.size() == 1 ? each.getFirst() : Optional.empty())
              .orElseThrow(RepairRateAnalysis::noFlying);
      return List.of(new Item("the item", Optional.empty(), single.get(), hours / single.get()));
    }
    Map<Part, Item> items = new LinkedHashMap<>();
    Collection<Assembly> inScope = new HashSet<>(Structure.below(scope.roots()).outline());
    // An item that no type carries is rated at the flying of each.
    boolean isLoose =
        scope.item().isPresent()
            && scope.types().stream()
                .allMatch(type -> state.fitment(type).own(scope.item().get()).fitted() == 0);
    for (AircraftType type : scope.types()) {
      Fitment fitment =
          isLoose ? new Fitment(scope.item().orElseThrow(), state.families()) : state.fitment(type);
      Optional<Double> hours =
          scope.types().size() == 1 || settings.has(Scope.HOURS_PER_YEAR)
              ? Planning.hoursPerYear(state, type, result)
              : state.fleet().pace(type).hoursPerYear();
      for (Assembly assembly : fitment.all().keySet()) {
        if (assembly instanceof Part part
            && inScope.contains(part)
            && state.rates().hasFigure(part)) {
          double flown = hours.orElseThrow(RepairRateAnalysis::noFlying);
          state
              .rates()
              .life(part, type)
              .map(Life::mean)
              .or(() -> Lives.meanLife(part))
              .map(mtbf -> new Item(part.getPartNumber(), Words.name(part), mtbf, flown / mtbf))
              .ifPresent(item ->
                  items.merge(
                      part,
                      item,
                      BinaryOperator.maxBy(Comparator.comparingDouble(Item::failuresPerYear))));
        }
      }
    }
    if (items.isEmpty()) {
      throw scope.lacking(Literals.PART__MTBUR_HOURS, "an MTBUR or a life; give one, or --mtbf");
    }
    Planning.warn(state, result);
    return List.copyOf(items.values());
  }

  private static InputException noFlying() {
    return Scope.refusal("the yearly flying is not known; give --hours-per-year");
  }

  private static Table rates(List<Item> items, RepairRate method, double target) {
    Table.Builder table =
        Table.builder(
            "repair_rates",
            "Repair rate needed",
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            Columns.NAME,
            Columns.hours("mtbf", "MTBF"),
            FAILURES,
            RATE,
            DAYS,
            REACHED);
    for (Item item : items) {
      double failures = item.failuresPerYear();
      double rate = method.required(failures, target);
      table.row(
          item.number(),
          item.name(),
          item.mtbf(),
          failures,
          rate,
          365 / rate,
          rate / (failures + rate));
    }
    return table.build();
  }

  private static void byAvailability(
      Result.Builder result, List<Item> items, List<Item> drawn, RepairRate method) {
    Table.Builder table =
        Table.builder(
            "curve",
            "Repair rate against availability",
            Table.Layout.DATA,
            Columns.PART_NUMBER,
            Columns.share("availability", "Availability"),
            RATE);
    List<Chart.Series> series = new ArrayList<>();
    for (Item item : items) {
      List<Chart.Point> points = new ArrayList<>();
      for (int percent = 40; percent <= 95; percent += 5) {
        double availability = percent / 100.0;
        points.add(
            new Chart.Point(availability, method.required(item.failuresPerYear(), availability)));
        table.row(item.number(), availability, points.getLast().y());
      }
      if (drawn.contains(item)) {
        series.add(new Chart.Series(item.number(), Chart.Style.LINE, points));
      }
    }
    result
        .table(table.build())
        .chart(
            Chart.of(
                "Repair rate against availability",
                Chart.Axis.percent("Availability"),
                Chart.Axis.of("Repairs a year"),
                series));
  }

  private static void mixed(Result.Builder result, Item item, RepairRate method, double target) {
    List<Chart.Series> series = new ArrayList<>();
    double end = Columns.axisEnd(1.5 * method.required(item.failuresPerYear(), 0.95));
    for (double availability : List.of(0.85, 0.90, 0.95)) {
      double mean = method.required(item.failuresPerYear(), availability);
      series.add(
          Chart.Series.of(
              "Availability " + Figures.level(availability),
              end,
              rate -> RepairRate.mixedDensity(mean, rate)));
    }
    double mean = method.required(item.failuresPerYear(), target);
    result
        .chart(
            Chart.of(
                "Distribution of the rate that " + item.number() + " needs",
                Chart.Axis.of("Repairs a year"),
                Chart.Axis.of("Probability density"),
                series))
        .finding(
            "In the random-rate model that is the mean; %s a year suffices with 90%% probability."
                .formatted(Figures.number(RepairRate.mixedQuantile(mean, 0.9))))
        .assumption(
            "In the random-rate model the life is Rayleigh and its mean square is exponentially"
                + " distributed, so the rate needed is random; its mean is shown.")
        .warning(
            method == RepairRate.TABLE_5_1
                ? "Table 5.1 keeps an inverted constant of its source, and asks for 2.26 times the"
                    + " rate that the target needs."
                : "The random-rate model asks for 1.77 times the steady-state rate, because it treats the"
                    + " MTBF as uncertain.");
  }
}

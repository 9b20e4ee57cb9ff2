package org.sparehawk.analysis.simulation.internal;

import static org.sparehawk.analysis.simulation.internal.SimulateSettings.COST_STEP;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.DELIVERY_DAYS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.DELIVERY_QUANTITY;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.LIFE_FACTOR;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.REPAIR_DAYS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.REPAIR_LIMIT;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.REPAIR_TIMES;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.REPLACEMENT_AGE;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.RESTORE_HOURS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.SPARES;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.TIME_FACTOR;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.spares.internal.due.Limits;
import org.sparehawk.analysis.spares.internal.network.SupplyRules;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Supply;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Pace;
import org.sparehawk.simulation.internal.plan.Delivery;
import org.sparehawk.simulation.internal.plan.Item;
import org.sparehawk.simulation.internal.plan.StockPoint;
import org.sparehawk.simulation.internal.plan.Upkeep;

/** The upkeep, supply and costs of each part in one scenario. */
final class ItemReader {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Catalogue catalogue;
  private final SupplyRules rules;
  private final Options options;
  private final Pace pace;
  private final Map<Setting<PerPart>, PerPart> given = new HashMap<>();

  ItemReader(Bases bases, Catalogue catalogue, Pace pace, Options options) throws InputException {
    this.catalogue = catalogue;
    this.options = options;
    this.pace = pace;
    rules = bases.rules;
    for (Setting<PerPart> setting :
        List.of(
            RESTORE_HOURS,
            LIFE_FACTOR,
            TIME_FACTOR,
            REPAIR_LIMIT,
            COST_STEP,
            REPLACEMENT_AGE,
            SPARES,
            REPAIR_DAYS,
            DELIVERY_DAYS,
            DELIVERY_QUANTITY)) {
      given.put(setting, catalogue.values(options, setting));
    }
  }

  List<Item> read() {
    List<Part> parts = catalogue.parts;
    Words.warn(
        options.result,
        "The life limit in cycles of %s is left out; give --sortie-hours.",
        parts.stream().filter(part -> !Limits.life(part).convertsTo(Clock.HOURS, pace)).toList());
    Words.warn(
        options.result,
        "The shop time of %s has another mean than its repair_days; it is stretched to that mean.",
        parts.stream()
            .filter(part ->
                part.getRepairDays() != null
                    && shopTime(part)
                        .filter(time ->
                            Math.abs(time.mean() - part.getRepairDays()) > 0.01 * time.mean())
                        .isPresent())
            .toList());
    return IntStream.range(0, parts.size()).mapToObj(this::item).toList();
  }

  private Optional<Double> value(Setting<PerPart> setting, Part part, @Nullable Number inModel) {
    return given
        .get(setting)
        .of(part)
        .or(() -> inModel == null ? Optional.empty() : Optional.of(inModel.doubleValue()));
  }

  private Item item(int item) {
    Part part = catalogue.parts.get(item);
    boolean delivered =
        IntStream.range(0, rules.size()).anyMatch(site -> delivery(part, site).isPresent());
    List<StockPoint> points =
        IntStream.range(0, rules.size()).mapToObj(site -> point(item, site, delivered)).toList();
    Optional<Life> turnaround = shopTime(part);
    if (turnaround.isEmpty()
        && points.stream().anyMatch(point -> point.repairShare() > 0 && point.repairHours() > 0)
        && options.use(REPAIR_TIMES).equals("exponential")) {
      turnaround = Optional.of(Weibull.exponential(1));
    }
    return new Item(catalogue.life(item), upkeep(part), turnaround, costs(part), points);
  }

  private static Optional<Life> shopTime(Part part) {
    return Optional.ofNullable(part.getShopTime()).map(Lives::distribution);
  }

  private Upkeep upkeep(Part part) {
    Optional<Double> mean = value(RESTORE_HOURS, part, null);
    return new Upkeep(
        part.isRepairedInPlace(),
        mean.isPresent()
            ? mean.filter(hours -> hours > 0).<Life>map(Weibull::exponential)
            : Optional.ofNullable(part.getRestoreTime()).map(Lives::distribution),
        value(LIFE_FACTOR, part, part.getLifeFactor()).orElse(1.0),
        value(TIME_FACTOR, part, part.getRepairTimeFactor()).orElse(1.0),
        value(REPAIR_LIMIT, part, part.getRepairLimit()).orElse(0.0).intValue(),
        value(REPLACEMENT_AGE, part, part.getReplacementAgeHours())
            .filter(age -> age > 0)
            .orElse(NEVER),
        Limits.life(part).on(Clock.HOURS, pace).orElse(NEVER));
  }

  /** A failure cost is the whole cost, so the repair or purchase behind it is not added. */
  private Item.Costs costs(Part part) {
    Optional<Double> whole = amount(part.getFailureCost());
    Optional<Double> repair = amount(part.getRepairCost());
    boolean inPlace = part.isRepairedInPlace();
    double failure = whole.or(() -> repair.filter(any -> inPlace)).orElse(0.0);
    return new Item.Costs(
        failure,
        amount(part.getPlannedCost()).orElse(failure),
        inPlace ? repair.orElse(failure) : repair.filter(any -> whole.isEmpty()).orElse(0.0),
        value(COST_STEP, part, null).orElse(0.0),
        amount(part.getUnitCost()).filter(any -> whole.isEmpty()).orElse(0.0));
  }

  private static Optional<Double> amount(@Nullable BigDecimal money) {
    return money == null ? Optional.empty() : Optional.of(money.doubleValue());
  }

  /** A repair time that is not known is NaN, for {@link SupplyAudit} to judge. */
  private StockPoint point(int item, int site, boolean delivered) {
    Part part = catalogue.parts.get(item);
    Optional<Double> repairDays =
        value(REPAIR_DAYS, part, null)
            .or(() -> rules.repairDays(part, site))
            .or(() -> shopTime(part).map(Life::mean));

    double share = rules.repairShare(part, site);
    Optional<Double> resupply = rules.resupplyDays(part, site);
    if (rules.isTop(site)) {
      boolean shareStated =
          part.getScrapShare() != null
              || rules.row(part, site).map(Supply::getLocalRepairShare).isPresent();
      if (!shareStated && rules.repairDays(part, site).isEmpty()) {
        share = repairDays.isPresent() ? 1 : 0;
      }
      resupply = resupply.filter(any -> !delivered);
    }
    int held = rules.stock(part, site);
    int stock =
        given
            .get(SPARES)
            .at(part, rules.name(site))
            .map(value -> (int) Math.max(0, value.number() + (value.signed() ? held : 0)))
            .orElse(held);
    return new StockPoint(
        stock,
        catalogue.wear(item, site),
        catalogue.varianceToMean(item, site),
        share,
        24 * repairDays.orElse(Double.NaN),
        24 * resupply.orElse(rules.isTop(site) ? NEVER : 0),
        delivery(part, site),
        catalogue.needs(item, site));
  }

  /** Deliveries that only a setting asks for come to the first top site. */
  private Optional<Delivery> delivery(Part part, int site) {
    IntPredicate inModel = at -> rules.row(part, at).map(Supply::getDeliveryDays).isPresent();
    if (!inModel.test(site) && (site > 0 || IntStream.range(0, rules.size()).anyMatch(inModel))) {
      return Optional.empty();
    }
    Optional<Supply> row = rules.row(part, site);
    int quantity =
        value(DELIVERY_QUANTITY, part, null)
            .map(Double::intValue)
            .or(() -> row.map(Supply::getDeliveryQuantity))
            .orElse(1);
    return value(DELIVERY_DAYS, part, null)
        .or(() -> row.map(Supply::getDeliveryDays))
        .map(days -> new Delivery(24 * days, quantity));
  }
}

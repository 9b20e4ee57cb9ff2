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
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Supply;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.planning.internal.fleet.Sites;
import org.sparehawk.planning.internal.programme.Limits;
import org.sparehawk.planning.internal.supply.SupplyTerms;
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
  private final Sites sites;
  private final SupplyTerms terms;
  private final Options options;
  private final Pace pace;
  private final Map<Setting<PerPart>, PerPart> given = new HashMap<>();

  ItemReader(Catalogue catalogue, Pace pace, Options options) throws InputException {
    this.catalogue = catalogue;
    this.options = options;
    this.pace = pace;
    sites = catalogue.sites;
    terms = catalogue.state.supply();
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
        parts.stream()
            .filter(part -> !catalogue.lifeLimit(part).convertsTo(Clock.HOURS, pace))
            .toList());
    Words.warn(
        options.result,
        "The shop time of %s has another mean than its repair days; it is stretched to that mean.",
        parts.stream()
            .filter(part ->
                shopTime(part)
                    .flatMap(time ->
                        stated(part, Part::getRepairDays)
                            .filter(days -> Math.abs(time.mean() - days) > 0.01 * time.mean()))
                    .isPresent())
            .toList());
    return IntStream.range(0, parts.size()).mapToObj(this::item).toList();
  }

  /** A figure of the part, or else of another number of its family. */
  private <T> Optional<T> stated(Part part, Function<Part, @Nullable T> figure) {
    return catalogue.state.families().first(part, figure);
  }

  private Optional<Double> value(Setting<PerPart> setting, Part part) {
    return given.get(setting).of(part);
  }

  private Item item(int item) {
    Part part = catalogue.parts.get(item);
    boolean delivered =
        IntStream.range(0, sites.size()).anyMatch(site -> delivery(part, site).isPresent());
    List<StockPoint> points =
        IntStream.range(0, sites.size()).mapToObj(site -> point(item, site, delivered)).toList();
    Optional<Life> turnaround = shopTime(part);
    if (turnaround.isEmpty()
        && points.stream().anyMatch(point -> point.repairShare() > 0 && point.repairHours() > 0)
        && options.use(REPAIR_TIMES).equals("exponential")) {
      turnaround = Optional.of(Weibull.exponential(1));
    }
    return new Item(catalogue.life(item), upkeep(part), turnaround, costs(part), points);
  }

  private Optional<Life> shopTime(Part part) {
    return stated(part, Part::getShopTime).map(Lives::distribution);
  }

  private Upkeep upkeep(Part part) {
    Optional<Double> mean = value(RESTORE_HOURS, part);
    return new Upkeep(
        part.isRepairedInPlace(),
        mean.isPresent()
            ? mean.filter(hours -> hours > 0).<Life>map(Weibull::exponential)
            : stated(part, Part::getRestoreTime).map(Lives::distribution),
        value(LIFE_FACTOR, part).or(() -> stated(part, Part::getLifeFactor)).orElse(1.0),
        value(TIME_FACTOR, part).or(() -> stated(part, Part::getRepairTimeFactor)).orElse(1.0),
        value(REPAIR_LIMIT, part)
            .map(Double::intValue)
            .or(() -> stated(part, Part::getRepairLimit))
            .orElse(0),
        value(REPLACEMENT_AGE, part)
            .or(() -> catalogue.programme.strictest(part, Limits::replacementAge).hours())
            .filter(age -> age > 0)
            .orElse(NEVER),
        catalogue.lifeLimit(part).on(Clock.HOURS, pace).orElse(NEVER));
  }

  /** A failure cost is the whole cost, so the repair or purchase behind it is not added. */
  private Item.Costs costs(Part part) {
    Optional<Double> whole = amount(stated(part, Part::getFailureCost));
    Optional<Double> repair = amount(stated(part, Part::getRepairCost));
    boolean inPlace = part.isRepairedInPlace();
    double failure = whole.or(() -> repair.filter(any -> inPlace)).orElse(0.0);
    return new Item.Costs(
        failure,
        amount(stated(part, Part::getPlannedCost)).orElse(failure),
        inPlace ? repair.orElse(failure) : repair.filter(any -> whole.isEmpty()).orElse(0.0),
        value(COST_STEP, part).orElse(0.0),
        amount(terms.statedPrice(part)).filter(any -> whole.isEmpty()).orElse(0.0));
  }

  private static Optional<Double> amount(Optional<BigDecimal> money) {
    return money.map(BigDecimal::doubleValue);
  }

  /** A repair time that is not known is NaN, for {@link SupplyAudit} to judge. */
  private StockPoint point(int item, int site, boolean delivered) {
    Part part = catalogue.parts.get(item);
    Optional<Double> repairDays =
        value(REPAIR_DAYS, part)
            .or(() -> terms.repairDays(part, site))
            .or(() -> shopTime(part).map(Life::mean));

    double share = terms.repairShare(part, site);
    Optional<Double> resupply = terms.resupplyDays(part, site);
    if (sites.isTop(site)) {
      boolean shareStated =
          terms.scrapShare(part).isPresent()
              || terms.ofRow(part, site, Supply::getLocalRepairShare).isPresent();
      if (!shareStated && terms.repairDays(part, site).isEmpty()) {
        share = repairDays.isPresent() ? 1 : 0;
      }
      resupply = resupply.filter(any -> !delivered);
    }
    int held = terms.stock(part, site);
    int stock =
        given
            .get(SPARES)
            .at(part, sites.name(site))
            .map(value -> (int) Math.max(0, value.number() + (value.signed() ? held : 0)))
            .orElse(held);
    return new StockPoint(
        stock,
        catalogue.wearRate(item, site),
        catalogue.varianceToMean(item, site),
        share,
        24 * repairDays.orElse(Double.NaN),
        24 * resupply.orElse(sites.isTop(site) ? NEVER : 0),
        delivery(part, site),
        catalogue.needs(item, site));
  }

  /** Deliveries that only a setting asks for come to the first top site. */
  private Optional<Delivery> delivery(Part part, int site) {
    IntPredicate inModel = at -> terms.ofRow(part, at, Supply::getDeliveryDays).isPresent();
    if (!inModel.test(site) && (site > 0 || IntStream.range(0, sites.size()).anyMatch(inModel))) {
      return Optional.empty();
    }

    int quantity =
        value(DELIVERY_QUANTITY, part)
            .map(Double::intValue)
            .or(() -> terms.ofRow(part, site, Supply::getDeliveryQuantity))
            .orElse(1);
    return value(DELIVERY_DAYS, part)
        .or(() -> terms.ofRow(part, site, Supply::getDeliveryDays))
        .map(days -> new Delivery(24 * days, quantity));
  }
}

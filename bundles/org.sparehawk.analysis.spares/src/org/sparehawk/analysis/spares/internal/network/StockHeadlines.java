package org.sparehawk.analysis.spares.internal.network;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Headlines;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.Goal;

/** The headline figures of a stock of repairable spares, the same for any point of its curve. */
public final class StockHeadlines {
  /**
   * What a stock is and does.
   *
   * @param cost empty if no part has a price
   * @param availability empty if the fleet size is not known
   * @param unpriced the parts of which it holds units that have no price
   */
  public record Held(
      long units,
      Optional<BigDecimal> cost,
      long unpriced,
      Optional<Double> availability,
      double backorders) {}

  /** The way to it from the current stock; the unpriced parts are among those to buy. */
  public record Purchase(long units, Optional<BigDecimal> cost, long unpriced, long moved) {}

  private static final Column AVAILABILITY = Columns.availability("availability", "Availability");

  private final SparesScope data;
  private final Optional<Goal> goal;
  private final String measure;
  private final boolean buys;
  private final String leftOut;

  /**
   * Make it once the items have been read, when it is known which parts are left out.
   *
   * @param measure how availability is counted, if not in the plain way
   * @param buys whether the stock is set beside the current one
   */
  public StockHeadlines(SparesScope data, Optional<Goal> goal, String measure, boolean buys) {
    this.data = data;
    this.goal = goal;
    this.measure = measure;
    this.buys = buys;
    leftOut = data.leftOut();
  }

  /** A target asks what it costs; a budget or a rating asks what is achieved. */
  public void addTo(Result.Builder result, Held stock, Supplier<Purchase> purchase) {
    Headline value =
        Headlines.money(
            Columns.money(data.model, "cost", "Value of the stock"),
            stock.cost(),
            stock.unpriced(),
            Headlines.note(
                shortOfTarget(stock.unpriced()), buys ? Words.count(stock.units(), "spare") : ""));
    Headline units =
        buys ? toBuy(purchase.get()) : Headlines.count("units", "Spares", stock.units());
    Headline availability = availability(AVAILABILITY, stock);
    List<Headline> figures =
        target().isPresent()
            ? List.of(value, availability, units, waiting(stock))
            : data.fleet.isPresent()
                ? List.of(availability, value, units, waiting(stock))
                : List.of(waiting(stock), value, units, availability);
    figures.forEach(result::headline);
  }

  /** What can still be said is how the fleet stands with the stock that it owns. */
  public void addNoAnswer(Result.Builder result, Held current) {
    result
        .headline(
            Headlines.noAnswer(
                target()
                    .map(level -> "no stock found meets " + Figures.level(level))
                    .orElse("no stock found fits the goal")))
        .headline(
            availability(Columns.availability("current_availability", "Availability now"), current))
        .headline(
            Headlines.money(
                Columns.money(data.model, "current_cost", "Value of the stock now"),
                current.cost(),
                current.unpriced(),
                Words.count(current.units(), "spare")));
  }

  /** A target would ask for spares of the parts that are left out too. */
  private String shortOfTarget(long unpriced) {
    return target().isEmpty() ? "" : unpriced > 0 ? leftOut : Headlines.atLeast(leftOut);
  }

  private Optional<Double> target() {
    return goal.flatMap(
        one -> one instanceof Goal.Target to ? Optional.of(to.availability()) : Optional.empty());
  }

  private Headline availability(Column column, Held stock) {
    if (stock.availability().isEmpty()) {
      return Headlines.unknown(column, "no fleet size is given");
    }
    double share = stock.availability().get();
    boolean missed = target().filter(level -> share < level - 1e-9).isPresent();
    String aim =
        target()
            .map(level -> (missed ? "below the target of " : "target ") + Figures.level(level))
            .orElse("");
    return Headline.of(column, share)
        .withNote(Headlines.note(Headlines.atMost(leftOut), aim, measure))
        .inAlert(missed);
  }

  private Headline toBuy(Purchase purchase) {
    return Headlines.money(
        Columns.money(data.model, "added_cost", "To buy"),
        purchase.units() == 0 ? Optional.of(BigDecimal.ZERO) : purchase.cost(),
        purchase.unpriced(),
        Headlines.note(
            shortOfTarget(purchase.unpriced()),
            Words.count(purchase.units(), "unit"),
            purchase.moved() == 0 ? "" : Figures.decimals(purchase.moved(), 0) + " to move"));
  }

  private Headline waiting(Held stock) {
    return stock.availability().isEmpty()
        ? Headline.of(Columns.number("backorders", "Backorders"), stock.backorders())
            .withNote(Headlines.note(Headlines.atLeast(leftOut), "units awaited, on average"))
        : Headline.of(
                Columns.number("aircraft_waiting", "Aircraft waiting for parts"),
                data.fleet.orElseThrow() * (1 - stock.availability().get()))
            .withNote(
                Headlines.note(
                    Headlines.atLeast(leftOut),
                    "on average, of " + Figures.decimals(data.fleet.orElseThrow(), 0)));
  }
}

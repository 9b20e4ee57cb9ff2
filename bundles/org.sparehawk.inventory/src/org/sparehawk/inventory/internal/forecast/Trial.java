package org.sparehawk.inventory.internal.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.sparehawk.inventory.internal.forecast.LeadTimeDemand.Promise;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;

/**
 * A hold-out trial. Policies are set from the earlier months alone, and replayed unchanged on the
 * later ones. Beside them stands plain Croston with a normal safety stock, whose reorder point is f
 * (L + 1) + z s sqrt(L + 1) for a forecast f with the root mean squared error s. Both order the
 * same quantities, so only the reorder points differ.
 */
public final class Trial {
  /** The records that an item needs before the months held out. */
  public static final int FEWEST_RECORDS = 12;

  private static final double WIDEST_FACTOR = 64;
  private static final int HALVINGS = 18;
  private static final double[] OTHER_LEVELS = {0.8, 0.9, 0.95, 0.98, 0.99};

  /** An item with all its history, of which the first months are known. */
  public record Entry(Demand demand, int knownMonths, Terms terms) {}

  /**
   * What all items' policies achieved together. A fill rate is NaN if nothing was demanded.
   *
   * @param fillRate of all units
   * @param partFillRate the mean of the items' own fill rates
   * @param valueFillRate of the money's worth of the units
   * @param protection the share of the items' months that ended with nothing owed
   * @param stockValue the mean value on the shelf
   */
  public record Outcome(
      double fillRate,
      double partFillRate,
      double valueFillRate,
      double protection,
      double stockValue) {}

  /** The planner's policies for one service level; the promise is weighted by forecast demand. */
  public record Level(double service, double promisedFillRate, Outcome outcome) {}

  /** Croston's policies for one safety factor z. */
  public record Baseline(double factor, Outcome outcome) {}

  /** An item as it stood when the policies were set. */
  private record Known(Entry entry, Forecast forecast) {}

  /** An item with a promise for each level, and Croston's forecast and error. */
  private record Planned(
      Entry entry, int known, double rate, List<Promise> promises, double croston, double error) {}

  private final double service;
  private final List<Double> services;
  private final List<Planned> items = new ArrayList<>();

  /** Items with too short a history, no month held out or no estimate take no part. */
  public Trial(List<Entry> entries, Planner planner, Progress progress) {
    service = planner.service();
    services =
        DoubleStream.concat(DoubleStream.of(OTHER_LEVELS), DoubleStream.of(service))
            .distinct()
            .sorted()
            .boxed()
            .toList();
    List<Known> known = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      progress.report(0.5 * i / entries.size());
      Entry entry = entries.get(i);
      Demand before = entry.demand().first(entry.knownMonths());
      if (before.records() >= Math.max(FEWEST_RECORDS, entry.terms().leadMonths() - 1e-9)
          && before.records() < entry.demand().records()) {
        planner
            .forecast(before, planner.test(before))
            .ifPresent(forecast -> known.add(new Known(entry, forecast)));
      }
    }
    List<ServiceTargets.Use> uses =
        known.stream()
            .map(k -> new ServiceTargets.Use(k.forecast().perYear(), k.entry().terms()))
            .toList();
    List<ServiceTargets> targets =
        services.stream()
            .map(level -> ServiceTargets.of(level, planner.leastService(), uses))
            .toList();
    for (int i = 0; i < known.size(); i++) {
      progress.report(0.5 + 0.5 * i / known.size());
      plan(known.get(i), planner, targets).ifPresent(items::add);
    }
  }

  private static Optional<Planned> plan(Known item, Planner planner, List<ServiceTargets> targets) {
    Forecast forecast = item.forecast();
    Terms terms = item.entry().terms();
    LeadTimeDemand demand;
    try {
      demand = LeadTimeDemand.of(forecast, terms);
    } catch (NoAnswerException e) {
      return Optional.empty();
    }
    long quantity = planner.costs().quantity(forecast.perYear(), terms.price());
    Forecast croston =
        Forecast.of(forecast.demand(), Method.CROSTON, Smoothing.USUAL).orElseThrow();
    return Optional.of(
        new Planned(
            item.entry(),
            forecast.demand().records(),
            forecast.perYear(),
            targets.stream()
                .map(target -> demand.reaching(target.of(terms), planner.measure(), quantity))
                .toList(),
            croston.ahead(1),
            Math.sqrt(croston.variance())));
  }

  /** The number of items that take part. */
  public int size() {
    return items.size();
  }

  /** The planner's own service level, among some usual ones, rising. */
  public List<Level> levels() {
    return IntStream.range(0, services.size()).mapToObj(this::level).toList();
  }

  /** The planner's own service level. */
  public Level level() {
    return level(services.indexOf(service));
  }

  private Level level(int index) {
    double promised = sum(item -> item.rate() * item.promises().get(index).fillRate());
    return new Level(
        services.get(index),
        promised / sum(Planned::rate),
        replay(item -> item.promises().get(index).policy()));
  }

  private double sum(ToDoubleFunction<Planned> term) {
    return items.stream().mapToDouble(term).sum();
  }

  /** Croston with the safety factor that the normal table gives for the service level. */
  public Baseline baseline() {
    return baseline(new NormalDistribution(null, 0, 1).inverseCumulativeProbability(service));
  }

  public Baseline baseline(double factor) {
    return new Baseline(
        factor,
        replay(item -> {
          double cover = item.entry().terms().leadMonths() + 1;
          double point = item.croston() * cover + factor * item.error() * Math.sqrt(cover);
          long quantity = item.promises().getFirst().policy().quantity();
          return new Policy((long) Math.ceil(Math.max(0, point - 1e-9)), quantity);
        }));
  }

  /**
   * Croston with the least safety factor that, in hindsight, achieves a service; empty if none
   * does.
   */
  public Optional<Baseline> matching(ToDoubleFunction<Outcome> measure, double achieved) {
    Baseline enough = baseline(WIDEST_FACTOR);
    if (!(measure.applyAsDouble(enough.outcome()) >= achieved - 1e-12)) {
      return Optional.empty();
    }
    double tooLow = -WIDEST_FACTOR;
    for (int i = 0; i < HALVINGS; i++) {
      Baseline middle = baseline((tooLow + enough.factor()) / 2);
      if (measure.applyAsDouble(middle.outcome()) >= achieved - 1e-12) {
        enough = middle;
      } else {
        tooLow = middle.factor();
      }
    }
    // If every factor will do, the edge of the search is no answer.
    return tooLow == -WIDEST_FACTOR ? Optional.empty() : Optional.of(enough);
  }

  private Outcome replay(Function<Planned, Policy> policies) {
    Share units = new Share();
    Share parts = new Share();
    Share value = new Share();
    double protection = 0;
    double stock = 0;
    for (Planned item : items) {
      Terms terms = item.entry().terms();
      Replay replay =
          Replay.of(item.entry().demand(), item.known(), terms.leadMonths(), policies.apply(item));
      if (replay.demanded() > 0) {
        units.add(replay.filled(), replay.demanded());
        parts.add(replay.filled() / replay.demanded(), 1);
        value.add(terms.price() * replay.filled(), terms.price() * replay.demanded());
      }
      protection += replay.protection();
      stock += terms.price() * replay.meanStock();
    }
    return new Outcome(units.get(), parts.get(), value.get(), protection / items.size(), stock);
  }

  private static final class Share {
    private double part;
    private double whole;

    void add(double morePart, double moreWhole) {
      part += morePart;
      whole += moreWhole;
    }

    double get() {
      return Math.min(1, part / whole);
    }
  }
}

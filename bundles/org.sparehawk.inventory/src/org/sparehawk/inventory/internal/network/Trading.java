package org.sparehawk.inventory.internal.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.sparehawk.reliability.Progress;

/**
 * Fits a stock from the hull to the goal, unit by unit and by the fleet's availability itself: it
 * makes the stock meet the goal, uses up what is left over, and then trades units against others.
 */
final class Trading {
  private static final int MOST_WORK = 1_500_000;

  /** With more, one unit is too small a part of the whole for a trade to be worth its search. */
  private static final int MOST_PLACES_TO_TRADE = 5000;

  private static final int NONE = -1;

  private record Place(FamilyStock stock, int node) {
    Node data() {
      return stock.family.nodes[node];
    }
  }

  private record Offer(int place, double gainPerMoney) {}

  private record Shift(int place, int by) {}

  private final Limit limit;
  private final Progress progress;
  private final List<FamilyStock> stocks;
  private final List<Place> places = new ArrayList<>();
  private final Totals totals;
  private final List<Shift> made = new ArrayList<>();
  private long trials;
  private long work;

  Trading(
      SupplyNetwork network,
      List<Family> families,
      List<FamilyPoint> start,
      Limit limit,
      Progress progress) {
    this.limit = limit;
    this.progress = progress;
    stocks =
        IntStream.range(0, start.size())
            .mapToObj(f -> new FamilyStock(families.get(f), start.get(f).stock()))
            .toList();
    totals = new Totals(network, start);
    for (FamilyStock stock : stocks) {
      for (int node = 0; node < stock.family.size(); node++) {
        if (!stock.family.nodes[node].isFixed()) {
          places.add(new Place(stock, node));
        }
      }
    }
  }

  /** The best stock found; it may fail to meet the goal. */
  List<FamilyPoint> run() {
    boolean again = fit(NONE) && places.size() <= MOST_PLACES_TO_TRADE;
    while (again) {
      again = false;
      for (int place = 0; place < places.size() && work < MOST_WORK; place++) {
        for (int by : new int[] {-1, 1, -2, 2}) {
          again |= work < MOST_WORK && trade(place, by);
        }
      }
    }
    return stocks.stream().map(FamilyStock::point).toList();
  }

  private boolean trade(int place, int by) {
    if (!allows(place, by)) {
      return false;
    }
    Score before = totals.score();
    made.clear();
    make(place, by);
    if (fit(place) && limit.prefers(totals.score(), before)) {
      fit(NONE);
      return true;
    }
    made.reversed().forEach(shift -> shift(shift.place(), -shift.by()));
    return false;
  }

  /** True if the stock then meets the goal. */
  private boolean fit(int held) {
    int towardsGoal = limit.isTarget() ? 1 : -1;
    if (!limit.allows(totals.score())) {
      takeOffers(towardsGoal, held, false);
    }
    if (!limit.allows(totals.score())) {
      return false;
    }
    takeOffers(-towardsGoal, held, true);
    return true;
  }

  /**
   * Adds or removes units, the best for its price first: for as long as the goal stays met, or
   * until it is met. An offer is checked again when its turn comes.
   */
  private void takeOffers(int by, int held, boolean isMet) {
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingDouble((Offer offer) -> -offer.gainPerMoney())
                .thenComparingInt(Offer::place));
    Score now = totals.score();
    for (int place = 0; place < places.size(); place++) {
      if (place != held) {
        offer(place, by, now, isMet).ifPresent(offers::add);
      }
    }
    while (!offers.isEmpty() && (isMet || !limit.allows(now))) {
      Offer stale = offers.remove();
      Optional<Offer> fresh = offer(stale.place(), by, now, isMet);
      if (fresh.isPresent() && fresh.get().gainPerMoney() >= stale.gainPerMoney()) {
        make(stale.place(), by);
        now = totals.score();
      }
      fresh.ifPresent(offers::add);
    }
  }

  private Optional<Offer> offer(int place, int by, Score now, boolean isMet) {
    double price = places.get(place).data().price();
    boolean tooDear = isMet && by > 0 && !Limit.affords(limit.amount(), now.cost() + price);
    if (tooDear || !allows(place, by)) {
      return Optional.empty();
    }
    if (++trials % 1024 == 0) {
      progress.report(Math.min(1, (double) work / MOST_WORK));
    }
    shift(place, by);
    Score then = totals.score();
    shift(place, -by);
    boolean useless = by > 0 && !then.isAbove(now);
    return useless || isMet && !limit.allows(then)
        ? Optional.empty()
        : Optional.of(new Offer(place, then.gainOver(now) / price));
  }

  private boolean allows(int place, int by) {
    Place at = places.get(place);
    return at.data().allows((long) at.stock().stock(at.node()) + by);
  }

  private void make(int place, int by) {
    shift(place, by);
    made.add(new Shift(place, by));
  }

  private void shift(int place, int by) {
    Place at = places.get(place);
    count(at, -1);
    long before = at.stock().work();
    at.stock().move(at.node(), at.stock().stock(at.node()) + by);
    work += 1 + at.stock().work() - before;
    at.stock().keep();
    count(at, 1);
    totals.spend(by * at.data().price());
  }

  private void count(Place at, int sign) {
    count(at.stock(), at.node(), sign);
    for (int later : at.stock().family.cone(at.node())) {
      count(at.stock(), later, sign);
    }
  }

  private void count(FamilyStock stock, int node, int sign) {
    Node data = stock.family.nodes[node];
    if (data.grounding() > 0) {
      double backorders = stock.backorders(node);
      totals.count(
          data.site(), data.grounding() * backorders, stock.family.loss(node, backorders), sign);
    }
  }
}

package org.sparehawk.inventory.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.sparehawk.inventory.SpareItem;

/**
 * A provisioning problem laid out for searching. Prices are counted in their smallest decimal
 * place, so sums of them are exact in a double up to 9e15.
 */
public final class Items {
  private static final int MOST_DECIMALS = 6;

  private final List<SpareItem> items;
  private final int fleetSize;
  private final Pipelines pipelines;
  private final int[] fitted;
  private final double[] prices;
  private final int decimals;
  private final boolean wholePrices;

  public Items(List<SpareItem> items, int fleetSize) {
    this.items = List.copyOf(items);
    this.fleetSize = fleetSize;
    pipelines = new Pipelines(items.stream().mapToDouble(SpareItem::pipelineMean).toArray());
    fitted = items.stream().mapToInt(SpareItem::perAircraft).toArray();
    int needed = 0;
    for (int item = 0; item < size(); item++) {
      needed = Math.max(needed, decimalPrice(item).stripTrailingZeros().scale());
    }
    wholePrices = needed <= MOST_DECIMALS;
    decimals = Math.min(needed, MOST_DECIMALS);
    prices = new double[size()];
    Arrays.setAll(prices, item -> decimalPrice(item).movePointRight(decimals).doubleValue());
  }

  public SpareItem get(int item) {
    return items.get(item);
  }

  public Pipelines pipelines() {
    return pipelines;
  }

  public boolean canBuy(int item) {
    return prices[item] > 0 && pipelines.mean(item) > 0;
  }

  public int[] vector(List<Integer> stock) {
    if (stock.size() != size() || stock.stream().anyMatch(units -> units < 0)) {
      throw new IllegalArgumentException("a stock needs 0 or more units for each of the items");
    }
    return stock.stream().mapToInt(Integer::intValue).toArray();
  }

  public static List<Integer> list(int[] stock) {
    return Arrays.stream(stock).boxed().toList();
  }

  int size() {
    return items.size();
  }

  int fleetSize() {
    return fleetSize;
  }

  int fitted(int item) {
    return fitted[item];
  }

  /** In smallest places; 0 if unknown. */
  double price(int item) {
    return prices[item];
  }

  private BigDecimal decimalPrice(int item) {
    return items.get(item).price().orElse(BigDecimal.ZERO);
  }

  /** The most that can be spent of an amount, in smallest places. */
  double spendable(BigDecimal amount) {
    BigDecimal places = amount.movePointRight(decimals);
    return (wholePrices ? places.setScale(0, RoundingMode.FLOOR) : places).doubleValue();
  }

  /** The exact value of a stock, given its cost in smallest places. */
  BigDecimal value(int[] stock, double places) {
    if (wholePrices && places < 1e15) {
      return BigDecimal.valueOf(Math.round(places), decimals);
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (int item = 0; item < size(); item++) {
      sum = sum.add(decimalPrice(item).multiply(BigDecimal.valueOf(stock[item])));
    }
    return sum;
  }

  double money(double places) {
    return places / Math.pow(10, decimals);
  }

  /** The least by which the costs of two stocks can differ: the prices' common divisor. */
  double costStep() {
    long divisor = 0;
    for (int item = 0; item < size() && wholePrices; item++) {
      for (long other = canBuy(item) ? (long) prices[item] : 0; other != 0; ) {
        long rest = divisor % other;
        divisor = other;
        other = rest;
      }
    }
    return Math.max(1, divisor);
  }

  /** The item's part of -ln A without cannibalisation; infinite when it grounds the fleet. */
  double unavailability(int item, int stock) {
    double holeShare = pipelines.backorders(item, stock) / ((double) fleetSize * fitted[item]);
    return holeShare >= 1
        ? Double.POSITIVE_INFINITY
        : -fitted[item] * Pipelines.logOfRest(holeShare);
  }

  /** ln of the chance that the item grounds at most that many aircraft, with cannibalisation. */
  double logAtMostGrounded(int item, int stock, int aircraft) {
    return pipelines.logCovered(item, stock + (long) aircraft * fitted[item]);
  }

  /** The most aircraft that the item can ground at this stock, to any chance that counts. */
  int mostGrounded(int item, int stock) {
    int uncovered = Math.max(0, pipelines.ample(item) - stock);
    return Math.min(fleetSize, Math.ceilDiv(uncovered, fitted[item]));
  }
}

package org.sparehawk.inventory.internal.network;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.eclipse.jdt.annotation.Nullable;

/** The spares of each item that each site owns. Instances are immutable. */
public final class Allocation {
  private final int[][] units;
  private final long total;

  /** Takes over the array, by item and then site. */
  Allocation(int[][] units) {
    this.units = units;
    total = Arrays.stream(units).flatMapToInt(Arrays::stream).asLongStream().sum();
  }

  /** From a function of item and site. */
  public static Allocation of(SupplyNetwork network, IntBinaryOperator stock) {
    int[][] units = new int[network.items().size()][network.sites().size()];
    for (int item = 0; item < units.length; item++) {
      for (int site = 0; site < units[item].length; site++) {
        units[item][site] = stock.applyAsInt(item, site);
      }
    }
    return new Allocation(units);
  }

  public static Allocation none(SupplyNetwork network) {
    return of(network, (item, site) -> 0);
  }

  public int at(int item, int site) {
    return units[item][site];
  }

  /** The units of an item at all sites. */
  public long total(int item) {
    return Arrays.stream(units[item]).asLongStream().sum();
  }

  public long total() {
    return total;
  }

  /** The value of the units that have a price. */
  public BigDecimal value(SupplyNetwork network) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int item = 0; item < units.length; item++) {
      BigDecimal price = network.items().get(item).price().orElse(BigDecimal.ZERO);
      sum = sum.add(price.multiply(BigDecimal.valueOf(total(item))));
    }
    return sum;
  }

  /** This stock with that of each family replaced. */
  Allocation with(List<Family> families, List<FamilyPoint> points) {
    int[][] changed = copy();
    for (int f = 0; f < families.size(); f++) {
      Node[] nodes = families.get(f).nodes;
      for (int n = 0; n < nodes.length; n++) {
        changed[nodes[n].item()][nodes[n].site()] = points.get(f).stock()[n];
      }
    }
    return new Allocation(changed);
  }

  int[][] copy() {
    return Arrays.stream(units).map(int[]::clone).toArray(int[][]::new);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Allocation that && Arrays.deepEquals(units, that.units);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(units);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(units);
  }
}

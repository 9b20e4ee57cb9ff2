package org.sparehawk.inventory.internal.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.sparehawk.inventory.internal.RunningSum;
import org.sparehawk.reliability.CountDistribution;
import org.sparehawk.reliability.Progress;

/**
 * Which failed units to send for repair first (Stragkas 2003, appendix D, after RAND's DRIVE).
 *
 * <p>With cannibalisation, an item keeps at most D assemblies down at the horizon if its failures
 * until then are at most D Z + serviceable - holes. An assembly meets its goal if all its items do.
 * An item of several assemblies has one shelf, and may draw on the allowance of each.
 */
public final class RepairPriorities {
  /**
   * An item in the shop.
   *
   * @param failures how many more fail within the horizon
   * @param returning the chance that a unit sent now, or its replacement, is back within the
   *     horizon
   * @param repairCost empty if unknown; such an item is not sent where there is a budget
   */
  public record ShopItem(
      CountDistribution failures,
      int serviceable,
      int unserviceable,
      int holes,
      double returning,
      Optional<BigDecimal> repairCost) {

    public boolean inTime() {
      return returning > 0;
    }
  }

  /** The units of an item in one assembly. */
  public record Fitted(int item, long units) {}

  /** A type of assembly, and how many of them may be down at the horizon. */
  public record Parent(long allowedDown, List<Fitted> items) {}

  /** The classes of risk, the most urgent first. */
  public enum Urgency {
    RED,
    HIGH,
    MEDIUM,
    LOW
  }

  /** The least risk of each class above the lowest. */
  public record Thresholds(double red, double high, double medium) {
    public Urgency of(double risk) {
      return risk >= red
          ? Urgency.RED
          : risk >= high ? Urgency.HIGH : risk >= medium ? Urgency.MEDIUM : Urgency.LOW;
    }
  }

  /** One unit sent for repair, and its item's risk just before. */
  public record Release(int item, double risk) {}

  private final List<ShopItem> items;
  private final List<Parent> parents;
  private final List<List<Integer>> parentsOf = new ArrayList<>();

  /** The failures that each item can take with nothing repaired. */
  private final long[] absorbed;

  public RepairPriorities(List<ShopItem> items, List<Parent> parents) {
    this.items = List.copyOf(items);
    this.parents = List.copyOf(parents);
    absorbed = items.stream().mapToLong(item -> (long) item.serviceable() - item.holes()).toArray();
    items.forEach(item -> parentsOf.add(new ArrayList<>()));
    for (int parent = 0; parent < parents.size(); parent++) {
      for (Fitted fitted : parents.get(parent).items()) {
        absorbed[fitted.item()] += parents.get(parent).allowedDown() * fitted.units();
        parentsOf.get(fitted.item()).add(parent);
      }
    }
  }

  /** The chance that the item alone breaks a goal, with so many more units on its shelf. */
  public double risk(int item, long more) {
    long limit = absorbed[item] + more;
    return limit < 0
        ? 1
        : items.get(item).failures().above((int) Math.min(limit, Integer.MAX_VALUE));
  }

  /** The same once so many of its failed units are sent, of which a binomial number is back. */
  public double riskAfter(int item, int sent) {
    return risk(item, 0, sent, items.get(item).returning());
  }

  private double risk(int item, long more, int sent, double returning) {
    if (returning == 0 || returning == 1 || sent == 0) {
      return risk(item, more + (long) (sent * returning));
    }
    // Outwards from the likeliest number, for as long as the terms matter.
    int mode = (int) Math.min(sent, (sent + 1) * returning);
    double odds = returning / (1 - returning);
    double weights = 1;
    double sum = risk(item, more + mode);
    for (int step : new int[] {-1, 1}) {
      double weight = 1;
      for (int back = mode + step; back >= 0 && back <= sent && weight > 1e-17; back += step) {
        weight *= step > 0 ? odds * (sent - back + 1) / back : (back + 1) / (odds * (sent - back));
        weights += weight;
        sum += weight * risk(item, more + back);
      }
    }
    return Math.min(1, sum / weights);
  }

  /**
   * The chance that at most so many of an assembly are down at the horizon.
   *
   * @param sent the units of each item that go for repair now
   */
  public double chanceOfAtMost(int parent, long down, List<Integer> sent) {
    double chance = 1;
    for (Fitted fitted : parents.get(parent).items()) {
      long more = (down - parents.get(parent).allowedDown()) * fitted.units();
      chance *=
          1
              - risk(
                  fitted.item(),
                  more,
                  sent.get(fitted.item()),
                  items.get(fitted.item()).returning());
    }
    return chance;
  }

  /**
   * Sends one unit at a time: by class, then for the assembly least likely to meet its goal, then
   * the item with the highest risk. A unit that the money left does not cover is passed over. Units
   * that come back too late cannot help, so they share only what all others leave.
   */
  public List<Release> releases(
      Thresholds thresholds, Optional<BigDecimal> budget, Progress progress) {
    Releasing releasing = new Releasing(thresholds, budget);
    releasing.send(true, progress);
    releasing.send(false, progress);
    return List.copyOf(releasing.made);
  }

  private final class Releasing {
    private final Thresholds thresholds;
    private final List<Release> made = new ArrayList<>();
    private final int[] sent = new int[items.size()];
    private final double[] risks =
        IntStream.range(0, items.size()).mapToDouble(item -> risk(item, 0)).toArray();
    private final List<RunningSum> logChances = new ArrayList<>();
    private final List<TreeSet<Integer>> queues = new ArrayList<>();
    private final double units = items.stream().mapToDouble(ShopItem::unserviceable).sum();
    private Optional<BigDecimal> money;

    Releasing(Thresholds thresholds, Optional<BigDecimal> budget) {
      this.thresholds = thresholds;
      money = budget;
      for (Parent parent : parents) {
        logChances.add(new RunningSum());
        parent
            .items()
            .forEach(fitted -> logChances.getLast().add(Math.log1p(-risks[fitted.item()])));
        queues.add(
            new TreeSet<>(
                Comparator.comparingDouble((Integer item) -> -risks[item])
                    .thenComparingInt(item -> item)));
      }
    }

    void send(boolean inTime, Progress progress) {
      IntStream.range(0, items.size())
          .filter(item -> items.get(item).inTime() == inTime)
          .forEach(this::enqueue);
      for (int item = next(); item >= 0; item = next()) {
        progress.report(made.size() / units);
        for (int parent : parentsOf.get(item)) {
          queues.get(parent).remove(item);
        }
        Optional<BigDecimal> cost = items.get(item).repairCost();
        if (money.isEmpty() || cost.isPresent() && cost.get().compareTo(money.get()) <= 0) {
          money = money.flatMap(left -> cost.map(left::subtract));
          release(item);
        }
      }
    }

    private void release(int item) {
      made.add(new Release(item, risks[item]));
      double before = risks[item];
      ShopItem shop = items.get(item);
      // Units that are all late are ranked among themselves as if they were not.
      risks[item] = risk(item, 0, ++sent[item], shop.inTime() ? shop.returning() : 1);
      for (int parent : parentsOf.get(item)) {
        logChances.get(parent).remove(Math.log1p(-before));
        logChances.get(parent).add(Math.log1p(-risks[item]));
      }
      enqueue(item);
    }

    /** A unit that is never asked for, and fills no hole, is not worth repairing. */
    private void enqueue(int item) {
      ShopItem shop = items.get(item);
      boolean wanted =
          shop.failures().largest() > 0 || (long) shop.serviceable() + sent[item] < shop.holes();
      if (wanted && sent[item] < shop.unserviceable()) {
        parentsOf.get(item).forEach(parent -> queues.get(parent).add(item));
      }
    }

    private int next() {
      return IntStream.range(0, parents.size())
          .filter(parent -> !queues.get(parent).isEmpty())
          .boxed()
          .min(
              Comparator.comparing(
                      (Integer parent) -> thresholds.of(risks[queues.get(parent).first()]))
                  .thenComparingDouble(parent -> logChances.get(parent).value())
                  .thenComparingDouble(parent -> -risks[queues.get(parent).first()]))
          .map(parent -> queues.get(parent).first())
          .orElse(-1);
    }
  }
}

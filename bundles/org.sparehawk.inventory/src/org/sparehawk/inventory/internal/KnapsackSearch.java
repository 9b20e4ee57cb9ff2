package org.sparehawk.inventory.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.reliability.Progress;

/**
 * The exact optimum without cannibalisation, as a multiple-choice knapsack in cost and loss, where
 * loss is -ln A, a sum of convex item terms.
 *
 * <p>It starts from the marginal-analysis stock next to the goal, whose last slope lambda (loss
 * saved per money) is above that of every unit not bought and below that of every unit bought. Any
 * change therefore adds to loss + lambda cost, which rules most items out and gives a bound. The
 * rest are merged one at a time, keeping the undominated changes that can still beat the best.
 */
final class KnapsackSearch {
  private static final int SMALL_PROBLEM = 200;
  private static final long SMALL_PROBLEM_WORK = 400_000_000;
  private static final long WORK = 8_000_000;
  private static final int MOST_STATES = 2_000_000;

  /** Changes to the base stock, newest first, and their total effect. */
  private record State(double cost, double loss, int item, int units, @Nullable State earlier) {}

  /** An item that may change: the slopes of its next unit and of its last one. */
  private record Open(int item, double up, double down) {}

  private static final State BASE = new State(0, 0, -1, 0, null);

  private final Items items;
  private final Aim aim;
  private final int[] start;
  private final int[] base;
  private final double lambda;
  private final Progress progress;
  private final double baseCost;
  private final double baseLoss;
  private final double costStep;

  /** A state within both of these meets the aim and beats the best so far. */
  private double mostCost;

  private double mostLoss;
  private State best = BASE;
  private long work;

  KnapsackSearch(Items items, Aim aim, int[] start, int[] base, double lambda, Progress progress) {
    this.items = items;
    this.aim = aim;
    this.start = start;
    this.base = base;
    this.lambda = lambda;
    this.progress = progress;
    Shelf shelf = new Shelf(items, base);
    baseCost = shelf.cost();
    baseLoss = shelf.unavailability();
    costStep = items.costStep();
    mostCost = aim.limit() - baseCost;
    mostLoss = aim.isTarget() ? -Math.log(aim.limit()) - baseLoss : 0;
    accept(BASE);
  }

  Outcome run() {
    double bound =
        aim.isTarget() ? baseCost - mostLoss / lambda : Math.exp(lambda * mostCost - baseLoss);
    List<Open> open = openItems();
    finishGreedily(open);
    open.removeIf(candidate -> choices(candidate.item()).isEmpty());
    open.sort(Comparator.comparingDouble(o -> Math.min(o.down() / lambda, lambda / o.up())));
    boolean proved = merge(open);
    int[] stock = base.clone();
    for (State state = best; state != null && state != BASE; state = state.earlier()) {
      stock[state.item()] = state.units();
    }
    return new Outcome(stock, proved, aim.isTarget() ? bound : Math.min(1, bound));
  }

  private List<Open> openItems() {
    List<Open> open = new ArrayList<>();
    for (int item = 0; item < base.length; item++) {
      if (items.canBuy(item)) {
        int units = base[item];
        double up = allowed(item, units + 1) ? -change(item, units + 1).loss() : 0;
        double down =
            allowed(item, units - 1) ? change(item, units - 1).loss() : Double.POSITIVE_INFINITY;
        open.add(new Open(item, Math.max(0, up) / items.price(item), down / items.price(item)));
      }
    }
    return open;
  }

  private boolean allowed(int item, int units) {
    return units < base[item] ? units >= start[item] : units <= items.pipeline(item).ample();
  }

  private State change(int item, int units) {
    double loss = items.unavailability(item, units) - items.unavailability(item, base[item]);
    return new State((units - base[item]) * items.price(item), loss, item, units, BASE);
  }

  private static State both(State state, State change) {
    return new State(
        state.cost() + change.cost(),
        state.loss() + change.loss(),
        change.item(),
        change.units(),
        state);
  }

  private void accept(State state) {
    best = state;
    if (aim.isTarget()) {
      mostCost = state.cost() - costStep;
    } else {
      mostLoss = state.loss() - 1e-13 * (baseLoss + 1e-3);
    }
  }

  private void offer(State state) {
    if (state.cost() <= mostCost && state.loss() <= mostLoss) {
      accept(state);
    }
  }

  /** Uses up the slack with single units, so that the search starts with a narrow gap. */
  private void finishGreedily(List<Open> open) {
    open.sort(Comparator.comparingDouble(o -> aim.isTarget() ? o.down() : -o.up()));
    for (Open candidate : open) {
      int units = base[candidate.item()] + (aim.isTarget() ? -1 : 1);
      if (allowed(candidate.item(), units)) {
        offer(both(best, change(candidate.item(), units)));
      }
    }
  }

  /** The other stocks of an item that use up no more than the gap that is left. */
  private List<State> choices(int item) {
    List<State> choices = new ArrayList<>();
    for (int direction = -1; direction <= 1; direction += 2) {
      for (int units = base[item] + direction; allowed(item, units); units += direction) {
        State choice = change(item, units);
        if (choice.loss() + lambda * choice.cost() > mostLoss + lambda * mostCost) {
          break;
        }
        choices.add(choice);
      }
    }
    return choices;
  }

  /** Returns whether the search ran to its end. */
  private boolean merge(List<Open> open) {
    double[] bestUp = new double[open.size() + 1];
    double[] leastDown = new double[open.size() + 1];
    leastDown[open.size()] = Double.POSITIVE_INFINITY;
    for (int i = open.size() - 1; i >= 0; i--) {
      bestUp[i] = Math.max(bestUp[i + 1], open.get(i).up());
      leastDown[i] = Math.min(leastDown[i + 1], open.get(i).down());
    }
    long mostWork = base.length <= SMALL_PROBLEM ? SMALL_PROBLEM_WORK : WORK;
    List<State> states = List.of(BASE);
    for (int i = 0; i < open.size() && !states.isEmpty(); i++) {
      List<State> merged = states;
      for (State choice : choices(open.get(i).item())) {
        if (work > mostWork || merged.size() > MOST_STATES) {
          return false;
        }
        progress.report((double) work / mostWork);
        merged = undominated(merged, states, choice, bestUp[i + 1], leastDown[i + 1]);
      }
      states = merged;
    }
    return true;
  }

  /** Merges two lists that rise in cost and fall in loss, the second shifted by a choice. */
  private List<State> undominated(
      List<State> kept, List<State> shifted, State choice, double up, double down) {
    work += kept.size() + shifted.size();
    List<State> merged = new ArrayList<>();
    double leastLoss = Double.POSITIVE_INFINITY;
    for (int k = 0, s = 0; k < kept.size() || s < shifted.size(); ) {
      boolean fromKept =
          s == shifted.size() || k < kept.size() && before(kept.get(k), shifted.get(s), choice);
      State state = fromKept ? kept.get(k++) : both(shifted.get(s++), choice);
      if (state.loss() < leastLoss) {
        leastLoss = state.loss();
        offer(state);
        // The items still to come trade money for loss at no better than these slopes.
        double money = mostCost - state.cost();
        if (state.loss() - mostLoss <= money * (money >= 0 ? up : down)) {
          merged.add(state);
        }
      }
    }
    return merged;
  }

  private static boolean before(State one, State other, State shift) {
    double cost = other.cost() + shift.cost();
    return one.cost() < cost || one.cost() == cost && one.loss() <= other.loss() + shift.loss();
  }
}

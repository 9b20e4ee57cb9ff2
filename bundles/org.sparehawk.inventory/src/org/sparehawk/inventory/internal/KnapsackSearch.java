package org.sparehawk.inventory.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.inventory.internal.Margin.Step;
import org.sparehawk.reliability.Progress;

/**
 * The exact optimum without cannibalisation, as a multiple-choice knapsack in cost and loss, where
 * loss is -ln A, a sum of convex item terms.
 *
 * <p>It starts from the marginal-analysis stock next to the goal, whose last slope lambda (loss
 * saved per money) is above that of every unit not bought and below that of every unit bought. Any
 * change therefore adds to loss + lambda cost, which rules most changes out and gives a bound. The
 * items left are merged one at a time, dearest first, keeping the undominated changes that could
 * beat the best if the cheaper items came in fractions.
 */
final class KnapsackSearch {
  private static final int SMALL_PROBLEM = 200;
  private static final long SMALL_PROBLEM_WORK = 200_000_000;
  private static final long WORK = 4_000_000;
  private static final int MOST_STATES = 2_000_000;

  /** Changes to the base stock, newest first, and their total effect. */
  private record State(double cost, double loss, int item, int units, @Nullable State earlier) {}

  /** A whole stock: some items as in the state, and the others at a position of their margin. */
  private record Solution(State state, Margin margin, int position) {}

  private static final State BASE = new State(0, 0, -1, 0, null);
  private static final Margin NO_MARGIN = new Margin(List.of());

  private final Items items;
  private final Aim aim;
  private final int[] start;
  private final int[] base;
  private final double lambda;
  private final Progress progress;
  private final double baseCost;
  private final double baseLoss;
  private final double costStep;

  /** A change within both of these meets the aim and beats the best so far. */
  private double mostCost;

  private double mostLoss;
  private Solution best = new Solution(BASE, NO_MARGIN, 0);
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
    accept(best);
  }

  Outcome run() {
    double bound =
        aim.isTarget()
            ? baseCost - mostLoss / lambda
            : Math.min(1, Math.exp(lambda * mostCost - baseLoss));
    int[] buyable = IntStream.range(0, base.length).filter(items::canBuy).toArray();
    finishGreedily(buyable);
    boolean proved = merge(buyable);
    int[] stock = base.clone();
    for (State state = best.state(); state != null && state != BASE; state = state.earlier()) {
      stock[state.item()] = state.units();
    }
    best.margin().apply(best.position(), stock);
    return new Outcome(stock, proved, bound);
  }

  private boolean allowed(int item, int units) {
    return units < base[item] ? units >= start[item] : units <= items.pipelines().ample(item);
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

  private void accept(Solution solution) {
    best = solution;
    if (aim.isTarget()) {
      mostCost = solution.state().cost() + solution.margin().cost(solution.position()) - costStep;
    } else {
      double loss = solution.state().loss() + solution.margin().loss(solution.position());
      mostLoss = loss - 1e-13 * (baseLoss + 1e-3);
    }
  }

  /** Takes the state's best completion if that beats the best; says if any completion still may. */
  private boolean tryOut(State state, Margin margin) {
    double money = mostCost - state.cost();
    double room = mostLoss - state.loss();
    int position = margin.within(money);
    if (position < 0 || margin.leastLoss(money, position) > room) {
      return false;
    }
    if (margin.loss(position) <= room) {
      accept(
          new Solution(
              state, margin, aim.isTarget() ? margin.firstAtMost(room, position) : position));
    }
    return true;
  }

  /** Uses up the slack with single units, so that the search starts with a narrow gap. */
  private void finishGreedily(int[] buyable) {
    List<State> singles = new ArrayList<>();
    for (int item : buyable) {
      int units = base[item] + (aim.isTarget() ? -1 : 1);
      State single = allowed(item, units) ? change(item, units) : BASE;
      if (single != BASE && single.cost() <= mostCost && single.loss() <= mostLoss) {
        singles.add(single);
      }
    }
    singles.sort(Comparator.comparingDouble(single -> single.loss() / Math.abs(single.cost())));
    singles.forEach(single -> tryOut(both(best.state(), single), NO_MARGIN));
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
  private boolean merge(int[] buyable) {
    List<Integer> open = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    for (int item : buyable) {
      List<State> choices = choices(item);
      if (!choices.isEmpty()) {
        open.add(item);
      }
      for (State choice : choices) {
        boolean above = choice.units() > base[item];
        int lower = choice.units() - (above ? 1 : 0);
        double saving = items.unavailability(item, lower) - items.unavailability(item, lower + 1);
        steps.add(new Step(item, above, items.price(item), saving));
      }
    }
    open.sort(Comparator.comparingDouble(item -> -items.price(item)));
    steps.sort(Comparator.comparing(Step::aboveBase).thenComparingDouble(step -> -step.slope()));
    long mostWork = base.length <= SMALL_PROBLEM ? SMALL_PROBLEM_WORK : WORK;
    Margin margin = new Margin(steps);
    BitSet done = new BitSet();
    List<State> states = List.of(BASE);
    for (int item : open) {
      done.set(item);
      List<State> choices = choices(item);
      if (!choices.isEmpty() && !states.isEmpty()) {
        margin =
            new Margin(margin.steps().stream().filter(step -> !done.get(step.item())).toList());
        work += margin.steps().size();
        List<State> merged = states;
        for (State choice : choices) {
          if (work > mostWork || merged.size() > MOST_STATES) {
            return false;
          }
          progress.report((double) work / mostWork);
          merged = undominated(merged, states, choice, margin);
        }
        states = merged;
      }
    }
    return true;
  }

  /** Merges two lists that rise in cost and fall in loss, the second shifted by a choice. */
  private List<State> undominated(
      List<State> kept, List<State> shifted, State choice, Margin margin) {
    work += kept.size() + shifted.size();
    List<State> merged = new ArrayList<>();
    double leastLoss = Double.POSITIVE_INFINITY;
    for (int k = 0, s = 0; k < kept.size() || s < shifted.size(); ) {
      boolean fromKept =
          s == shifted.size() || k < kept.size() && before(kept.get(k), shifted.get(s), choice);
      State state = fromKept ? kept.get(k++) : both(shifted.get(s++), choice);
      if (state.loss() < leastLoss) {
        leastLoss = state.loss();
        if (tryOut(state, margin)) {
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

package org.sparehawk.simulation.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.simulation.internal.plan.Flying;
import org.sparehawk.simulation.internal.plan.Horizon;
import org.sparehawk.simulation.internal.plan.Tail;

/** The running sums behind the outputs of a replication. */
final class Tally {
  private final Replication run;
  private final Layout layout;
  private final double[] fleet = new double[Measure.values().length];
  private final double[] parts;

  /** By item. */
  private final int[] backorders;

  private final int[] setAside;

  /** By aircraft: the score, and the closes of day, for which it was up. */
  private final double[] scoreUp;

  private final double[] closesUp;

  private final double[] availability;
  private final double[] serviceability;

  private Mark start = new Mark(0, 0, 0, 0, 0);
  private Mark lastStep = start;
  private double startTime;
  private double startMeters;

  /** The sums at the edge of a stretch of time. */
  private record Mark(double score, double upScore, long closes, double upAtCloses, int steps) {}

  Tally(Replication run, Horizon horizon) {
    this.run = run;
    layout = run.layout;
    parts = new double[layout.items.length * PartMeasure.COUNT];
    scoreUp = new double[layout.aircraft];
    backorders = new int[layout.items.length];
    setAside = new int[layout.items.length];
    closesUp = new double[layout.aircraft];
    availability = new double[horizon.steps()];
    serviceability = new double[horizon.steps()];
  }

  void count(PartMeasure measure, int item) {
    parts[measure.of(item)]++;
  }

  void spend(Measure measure, double amount) {
    fleet[measure.ordinal()] += amount;
  }

  /** Each backorder adds its end to the sum and takes away its start. */
  void backorders(int item, int change) {
    backorders[item] += change;
    parts[PartMeasure.BACKORDERS.of(item)] -= change * (run.now - startTime);
  }

  void setAside(int item, int change) {
    setAside[item] += change;
  }

  void up(int aircraft, double score, int closes) {
    scoreUp[aircraft] += score;
    closesUp[aircraft] += closes;
  }

  void down(int measure, int item, double score) {
    fleet[measure] += score;
    if (measure == Measure.DOWN_PARTS.ordinal()) {
      parts[PartMeasure.DOWN.of(item)] += score;
    }
  }

  private Mark mark(int steps) {
    double score = 0;
    double closes = 0;
    for (int aircraft = 0; aircraft < layout.aircraft; aircraft++) {
      run.readiness.book(aircraft);
      score += scoreUp[aircraft];
      closes += closesUp[aircraft];
    }
    return new Mark(run.tempo.score(), score, run.tempo.closes(), closes, steps);
  }

  /** Forgets the warm-up. */
  void reset() {
    mark(0);
    for (double[] sums : List.of(fleet, parts, scoreUp, closesUp)) {
      Arrays.fill(sums, 0);
    }
    start = mark(0);
    lastStep = start;
    startTime = run.now;
    startMeters = meters();
  }

  /** Ends a point of the series. One without a working day holds the value before it. */
  void endStep() {
    int step = lastStep.steps;
    Mark now = mark(step + 1);
    if (now.closes > lastStep.closes) {
      availability[step] = availability(lastStep, now);
      serviceability[step] = serviceability(lastStep, now);
    } else {
      availability[step] = step > 0 ? availability[step - 1] : Double.NaN;
      serviceability[step] = step > 0 ? serviceability[step - 1] : Double.NaN;
    }
    lastStep = now;
  }

  private double availability(Mark from, Mark to) {
    return Math.min(1, (to.upScore - from.upScore) / ((to.score - from.score) * layout.aircraft));
  }

  private double serviceability(Mark from, Mark to) {
    return (to.upAtCloses - from.upAtCloses) / ((to.closes - from.closes) * layout.aircraft);
  }

  private double meters() {
    return IntStream.range(0, layout.aircraft).mapToDouble(run.wear::meter).sum();
  }

  /** To be called once, after the last step has ended. */
  Outcome outcome(long events) {
    double score = lastStep.score - start.score;
    long closed = lastStep.closes - start.closes;
    for (int i = Measure.DOWN_REPAIR.ordinal(); i <= Measure.DOWN_DELAY.ordinal(); i++) {
      fleet[i] /= score * layout.aircraft;
    }
    set(Measure.AVAILABILITY, availability(start, lastStep));
    set(Measure.SERVICEABILITY, serviceability(start, lastStep));
    set(Measure.EVENTS, events);
    set(
        Measure.COST,
        get(Measure.REPAIR_COST) + get(Measure.PURCHASE_COST) + get(Measure.CHECK_COST));
    sumFlying();
    sumParts(score);
    double[] sites =
        Stream.of(layout.based)
            .mapToDouble(based ->
                IntStream.of(based).mapToDouble(a -> Math.min(1, scoreUp[a] / score)).sum()
                    / based.length)
            .toArray();
    Arrays.setAll(closesUp, aircraft -> closesUp[aircraft] / closed);
    return new Outcome(
        Map.of(
            Block.FLEET, fleet,
            Block.PARTS, parts,
            Block.SITES, sites,
            Block.AIRCRAFT, closesUp,
            Block.AVAILABILITY_SERIES, availability,
            Block.SERVICEABILITY_SERIES, serviceability));
  }

  private void sumFlying() {
    double hours = meters() - startMeters;
    set(Measure.FLIGHT_HOURS, hours);
    if (layout.scenario.flying() instanceof Flying.Steady steady) {
      double daily = layout.scenario.fleet().stream().mapToDouble(Tail::hoursPerDay).sum();
      double planned = Math.max(hours, daily * (run.now - startTime) / 24);
      set(Measure.SORTIES_PLANNED, planned / steady.sortieHours().orElse(Double.NaN));
      set(Measure.SORTIES_FLOWN, hours / steady.sortieHours().orElse(Double.NaN));
      set(Measure.COMPLETION, hours / planned);
    } else {
      set(Measure.COMPLETION, get(Measure.SORTIES_FLOWN) / get(Measure.SORTIES_PLANNED));
    }
  }

  private void sumParts(double score) {
    for (int item = 0; item < backorders.length; item++) {
      int waits = PartMeasure.BACKORDERS.of(item);
      parts[waits] = Math.max(0, parts[waits] / (run.now - startTime) + backorders[item]);
      parts[PartMeasure.DOWN.of(item)] /= score * layout.aircraft;
      parts[PartMeasure.IN_STORE.of(item)] = run.stores.onShelves(item) + setAside[item];
      spend(Measure.BACKORDERS, parts[waits]);
      spend(Measure.PARTS_USED, parts[PartMeasure.USED.of(item)]);
      spend(Measure.PARTS_DELIVERED, parts[PartMeasure.DELIVERED.of(item)]);
      spend(Measure.CANNIBALISATIONS, parts[PartMeasure.CANNIBALISED.of(item)]);
    }
  }

  private double get(Measure measure) {
    return fleet[measure.ordinal()];
  }

  private void set(Measure measure, double value) {
    fleet[measure.ordinal()] = value;
  }
}

package org.sparehawk.simulation.internal.run;

import java.util.Arrays;
import java.util.Map;
import org.sparehawk.simulation.internal.plan.Flying;
import org.sparehawk.simulation.internal.plan.Horizon;
import org.sparehawk.simulation.internal.plan.Scenario;
import org.sparehawk.simulation.internal.plan.Tail;

/** The running sums behind the outputs of a replication. */
final class Tally {
  private final Replication run;
  private final double[] fleet = new double[Measure.values().length];
  private final OfPart[] parts;
  private final double[] availability;
  private final double[] serviceability;
  private Mark start = new Mark(0, 0, 0, 0, 0, 0);
  private Mark last = start;
  private int steps;

  /** The sums of one part. */
  static final class OfPart {
    double repairCost;

    /** Units that have come for an aircraft, and wait for the workshop. */
    int setAside;

    private final double[] sums = new double[PartMeasure.COUNT];
    private int backorders;
    private double backordersSince;

    void count(PartMeasure measure) {
      sums[measure.ordinal()]++;
    }

    void backorders(int change, double now) {
      sums[PartMeasure.BACKORDERS.ordinal()] += backorders * (now - backordersSince);
      backorders += change;
      backordersSince = now;
    }
  }

  /** The clocks, and the fleet's sums against them, at the edge of a stretch of time. */
  private record Mark(
      double time, double score, double scoreUp, int closes, double closesUp, double flown) {}

  Tally(Replication run, Horizon horizon) {
    this.run = run;
    parts = new OfPart[run.layout.items.length];
    Arrays.setAll(parts, item -> new OfPart());
    availability = new double[horizon.steps()];
    serviceability = new double[horizon.steps()];
  }

  OfPart of(int item) {
    return parts[item];
  }

  void add(Measure measure, double amount) {
    fleet[measure.ordinal()] += amount;
  }

  /** Books an aircraft's time up to now to the state that it is in. */
  void book(Airframe aircraft) {
    double score = run.tempo.score();
    int closes = run.tempo.closes();
    double spent = score - aircraft.since;
    if (aircraft.isUp()) {
      aircraft.scoreUp += spent;
      aircraft.closesUp += closes - aircraft.closesSince;
    } else {
      add(aircraft.state, spent);
      for (int i = 0; aircraft.state == Measure.DOWN_PARTS && i < aircraft.blamedCount; i++) {
        parts[aircraft.blamed[i]].sums[PartMeasure.DOWN.ordinal()] += spent / aircraft.blamedCount;
      }
    }
    aircraft.since = score;
    aircraft.closesSince = closes;
  }

  private Mark mark() {
    double scoreUp = 0;
    double closesUp = 0;
    double flown = 0;
    for (Airframe aircraft : run.fleet) {
      book(aircraft);
      scoreUp += aircraft.scoreUp;
      closesUp += aircraft.closesUp;
      flown += aircraft.meter(run.now);
    }
    return new Mark(run.now, run.tempo.score(), scoreUp, run.tempo.closes(), closesUp, flown);
  }

  /** Forgets the warm-up. */
  void reset() {
    for (Airframe aircraft : run.fleet) {
      book(aircraft);
      aircraft.scoreUp = 0;
      aircraft.closesUp = 0;
    }
    for (OfPart part : parts) {
      part.backorders(0, run.now);
      part.repairCost = 0;
      Arrays.fill(part.sums, 0);
    }
    Arrays.fill(fleet, 0);
    start = mark();
    last = start;
  }

  /** Ends a point of the series. One without a working day holds the value before it. */
  void endStep() {
    Mark now = mark();
    boolean idle = now.closes == last.closes && steps > 0;
    availability[steps] = idle ? availability[steps - 1] : availability(last, now);
    serviceability[steps] = idle ? serviceability[steps - 1] : serviceability(last, now);
    last = now;
    steps++;
  }

  private double availability(Mark from, Mark to) {
    return Math.min(1, (to.scoreUp - from.scoreUp) / (to.score - from.score) / run.fleet.length);
  }

  private double serviceability(Mark from, Mark to) {
    return (to.closesUp - from.closesUp) / (to.closes - from.closes) / run.fleet.length;
  }

  /** To be called once, after the last step has ended. */
  Outcome outcome(long events) {
    double score = last.score - start.score;
    for (int i = Measure.DOWN_REPAIR.ordinal(); i <= Measure.DOWN_DELAY.ordinal(); i++) {
      fleet[i] /= score * run.fleet.length;
    }
    add(Measure.AVAILABILITY, availability(start, last));
    add(Measure.SERVICEABILITY, serviceability(start, last));
    add(Measure.EVENTS, events);
    sumFlying();
    double[] ofParts = sumParts(score);
    add(
        Measure.COST,
        get(Measure.REPAIR_COST) + get(Measure.PURCHASE_COST) + get(Measure.CHECK_COST));
    double[] sites = new double[run.layout.stations];
    double[] ofAircraft = new double[run.fleet.length];
    for (Airframe aircraft : run.fleet) {
      sites[aircraft.station] += Math.min(1, aircraft.scoreUp / score);
      ofAircraft[aircraft.index] = aircraft.closesUp / (last.closes - start.closes);
    }
    Arrays.setAll(sites, site -> sites[site] / run.layout.based[site].length);
    return new Outcome(
        Map.of(
            Block.FLEET,
            fleet,
            Block.PARTS,
            ofParts,
            Block.SITES,
            sites,
            Block.AIRCRAFT,
            ofAircraft,
            Block.AVAILABILITY_SERIES,
            availability,
            Block.SERVICEABILITY_SERIES,
            serviceability));
  }

  private void sumFlying() {
    double hours = last.flown - start.flown;
    add(Measure.FLIGHT_HOURS, hours);
    Scenario scenario = run.layout.scenario;
    if (scenario.flying() instanceof Flying.Steady steady) {
      double daily = scenario.fleet().stream().mapToDouble(Tail::hoursPerDay).sum();
      double planned = Math.max(hours, daily * (last.time - start.time) / 24);
      add(Measure.SORTIES_PLANNED, planned / steady.sortieHours().orElse(Double.NaN));
      add(Measure.SORTIES_FLOWN, hours / steady.sortieHours().orElse(Double.NaN));
      add(Measure.COMPLETION, hours / planned);
    } else {
      add(Measure.COMPLETION, get(Measure.SORTIES_FLOWN) / get(Measure.SORTIES_PLANNED));
    }
  }

  private double[] sumParts(double score) {
    double[] all = new double[parts.length * PartMeasure.COUNT];
    for (int item = 0; item < parts.length; item++) {
      parts[item].backorders(0, run.now);
      System.arraycopy(parts[item].sums, 0, all, item * PartMeasure.COUNT, PartMeasure.COUNT);
      all[PartMeasure.BACKORDERS.of(item)] /= last.time - start.time;
      all[PartMeasure.DOWN.of(item)] /= score * run.fleet.length;
      all[PartMeasure.IN_STORE.of(item)] = parts[item].setAside;
      add(Measure.REPAIR_COST, parts[item].repairCost);
      add(Measure.BACKORDERS, all[PartMeasure.BACKORDERS.of(item)]);
      add(Measure.PARTS_USED, all[PartMeasure.USED.of(item)]);
      add(Measure.PARTS_DELIVERED, all[PartMeasure.DELIVERED.of(item)]);
      add(Measure.CANNIBALISATIONS, all[PartMeasure.CANNIBALISED.of(item)]);
    }
    for (Shelf shelf : run.shelves) {
      all[PartMeasure.IN_STORE.of(shelf.item)] += shelf.unused + shelf.repaired.size();
    }
    return all;
  }

  private double get(Measure measure) {
    return fleet[measure.ordinal()];
  }
}

package org.sparehawk.simulation.internal.run;

import java.util.Arrays;
import org.sparehawk.simulation.internal.plan.CheckCycle;
import org.sparehawk.simulation.internal.plan.Station;
import org.sparehawk.simulation.internal.plan.Tail;

/** The scheduled checks: when they fall due, the queue for crews, and what they find. */
final class Hangar {
  private final Replication run;
  private final Layout layout;
  private final CheckCycle[] cycles;

  /** By cycle, check and item: the chance that a unit is condemned. */
  private final double[][][] condemns;

  private final Crews crews;

  /** By aircraft and cycle. */
  private final double[] dueMeter;

  private final double[] dueTime;
  private final long[] visits;
  private final boolean[] inVisit;

  /** By aircraft. */
  private final double[] nextDue;

  private final boolean[] held;
  private final boolean[] queued;

  Hangar(Replication run) {
    this.run = run;
    layout = run.layout;
    cycles = layout.scenario.programme().toArray(CheckCycle[]::new);
    condemns = new double[cycles.length][][];
    Arrays.setAll(
        condemns, c -> cycles[c].checks().stream().map(this::shares).toArray(double[][]::new));
    crews = new Crews(layout.scenario.stations(), Station::crews);
    dueMeter = new double[layout.aircraft * cycles.length];
    dueTime = new double[dueMeter.length];
    visits = new long[dueMeter.length];
    inVisit = new boolean[dueMeter.length];
    nextDue = new double[layout.aircraft];
    held = new boolean[layout.aircraft];
    queued = new boolean[layout.aircraft];
  }

  private double[] shares(CheckCycle.Check check) {
    double[] shares = new double[layout.items.length];
    check.inspected().forEach(item -> shares[item] = check.condemnShare());
    return shares;
  }

  void begin(int aircraft) {
    Tail tail = layout.scenario.fleet().get(aircraft);
    for (int c = 0; c < cycles.length; c++) {
      CheckCycle cycle = cycles[c];
      visits[aircraft * cycles.length + c] =
          (long) Math.max(tail.hoursFlown() / cycle.hours(), tail.daysInService() / cycle.days());
      restart(aircraft, c, tail.hoursFlown() % cycle.hours(), tail.daysInService() % cycle.days());
    }
    findNextDue(aircraft);
  }

  private void restart(int aircraft, int cycle, double hoursUsed, double daysUsed) {
    int at = aircraft * cycles.length + cycle;
    dueMeter[at] = run.wear.meter(aircraft) + cycles[cycle].hours() - hoursUsed;
    dueTime[at] = run.now + 24 * (cycles[cycle].days() - daysUsed);
    if (Double.isFinite(dueTime[at])) {
      run.agenda.add(dueTime[at], Agenda.Kind.CHECK_DUE, aircraft);
    }
  }

  private void findNextDue(int aircraft) {
    nextDue[aircraft] = Double.POSITIVE_INFINITY;
    for (int at = aircraft * cycles.length; at < (aircraft + 1) * cycles.length; at++) {
      nextDue[aircraft] = Math.min(nextDue[aircraft], dueMeter[at]);
    }
  }

  /** The meter reading at which the next check is due; infinite during a visit. */
  double nextDue(int aircraft) {
    return nextDue[aircraft];
  }

  /** Whether an aircraft is in a check or in the queue for one. */
  boolean holds(int aircraft) {
    return held[aircraft];
  }

  boolean isQueued(int aircraft) {
    return queued[aircraft];
  }

  /** Calls an aircraft in, if any of its checks is due. */
  void callIn(int aircraft) {
    if (held[aircraft] || !gatherDue(aircraft)) {
      return;
    }
    held[aircraft] = true;
    nextDue[aircraft] = Double.POSITIVE_INFINITY;
    run.log(EventLog.Kind.CHECK_DUE, aircraft);
    queued[aircraft] = !crews.seize(layout.stationOf[aircraft], aircraft);
    if (!queued[aircraft]) {
      start(aircraft);
    }
  }

  private boolean gatherDue(int aircraft) {
    boolean any = false;
    for (int at = aircraft * cycles.length; at < (aircraft + 1) * cycles.length; at++) {
      if (!inVisit[at]
          && (dueMeter[at] <= run.wear.meter(aircraft) + Wear.SLACK || dueTime[at] <= run.now)) {
        inVisit[at] = true;
        visits[at]++;
        any = true;
      }
    }
    return any;
  }

  private boolean isDone(int aircraft, int cycle, int check) {
    int at = aircraft * cycles.length + cycle;
    return inVisit[at] && visits[at] % cycles[cycle].checks().get(check).every() == 0;
  }

  private void start(int aircraft) {
    queued[aircraft] = false;
    gatherDue(aircraft);
    double days = 0;
    for (int cycle = 0; cycle < cycles.length; cycle++) {
      for (int check = 0; check < condemns[cycle].length; check++) {
        if (isDone(aircraft, cycle, check)) {
          days = Math.max(days, cycles[cycle].checks().get(check).workingDays());
          run.tally.spend(Measure.CHECK_COST, cycles[cycle].checks().get(check).cost());
        }
      }
    }
    run.tally.spend(Measure.CHECKS, 1);
    run.log(EventLog.Kind.CHECK_STARTED, aircraft);
    run.agenda.add(run.tempo.afterWorkingDays(days), Agenda.Kind.CHECK_DONE, aircraft);
  }

  void finish(int aircraft) {
    run.log(EventLog.Kind.CHECK_DONE, aircraft);
    for (int slot = 0; slot < layout.slots; slot++) {
      int item = layout.itemOf[slot];
      // Every slot takes a number, so that scenarios stay in step.
      if (run.draws.findings.nextDouble() < condemnShare(aircraft, item)
          && run.line.holdsUnit(aircraft, slot)) {
        int unit = run.wear.unitAt[aircraft * layout.slots + slot];
        run.tally.count(PartMeasure.CONDEMNED, item);
        run.tally.spend(Measure.REPAIR_COST, layout.items[item].costs().planned());
        run.log(EventLog.Kind.CONDEMNED, aircraft, item, unit);
        run.line.change(aircraft, slot, false, true);
      }
    }
    for (int cycle = 0; cycle < cycles.length; cycle++) {
      if (inVisit[aircraft * cycles.length + cycle]) {
        inVisit[aircraft * cycles.length + cycle] = false;
        restart(aircraft, cycle, 0, 0);
      }
    }
    findNextDue(aircraft);
    held[aircraft] = false;
    int next = crews.release(layout.stationOf[aircraft]);
    if (next != Crews.NOBODY) {
      start(next);
      run.readiness.refresh(next);
    }
    callIn(aircraft);
    run.holes.markChanged(aircraft);
    run.readiness.refresh(aircraft);
  }

  private double condemnShare(int aircraft, int item) {
    double share = 0;
    for (int cycle = 0; cycle < cycles.length; cycle++) {
      for (int check = 0; check < condemns[cycle].length; check++) {
        if (condemns[cycle][check][item] > share && isDone(aircraft, cycle, check)) {
          share = condemns[cycle][check][item];
        }
      }
    }
    return share;
  }
}

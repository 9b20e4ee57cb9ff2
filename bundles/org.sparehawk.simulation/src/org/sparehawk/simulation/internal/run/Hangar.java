package org.sparehawk.simulation.internal.run;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.sparehawk.simulation.internal.plan.CheckCycle;
import org.sparehawk.simulation.internal.plan.Station;
import org.sparehawk.simulation.internal.plan.Tail;

/** The scheduled checks: when they fall due, the queue for crews, and what they find. */
final class Hangar {
  private final Replication run;
  private final Layout layout;
  private final CheckCycle[] cycles;
  private final Work[][] work;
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

  /** By item, while a visit ends: the chance that a unit is condemned. */
  private final double[] risk;

  /** A check with its items in arrays, in order. */
  private record Work(
      CheckCycle.Check check, int[] inspected, double[] risks, int[] restored, int[] discarded) {
    static Work of(CheckCycle.Check check) {
      int[] inspected = sorted(check.condemns().keySet());
      double[] risks = IntStream.of(inspected).mapToDouble(check.condemns()::get).toArray();
      return new Work(check, inspected, risks, sorted(check.restores()), sorted(check.discards()));
    }

    private static int[] sorted(Set<Integer> items) {
      return items.stream().mapToInt(item -> item).sorted().toArray();
    }
  }

  /** By item, while a visit ends: what its tasks do to the units. */
  private final boolean[] restores;

  private final boolean[] discards;

  Hangar(Replication run) {
    this.run = run;
    layout = run.layout;
    cycles = layout.scenario.programme().toArray(CheckCycle[]::new);
    work = new Work[cycles.length][];
    Arrays.setAll(work, c -> cycles[c].checks().stream().map(Work::of).toArray(Work[]::new));
    crews = new Crews(layout.scenario.stations(), Station::crews);
    dueMeter = new double[layout.aircraft * cycles.length];
    dueTime = new double[dueMeter.length];
    visits = new long[dueMeter.length];
    inVisit = new boolean[dueMeter.length];
    nextDue = new double[layout.aircraft];
    held = new boolean[layout.aircraft];
    queued = new boolean[layout.aircraft];
    risk = new double[layout.items.length];
    restores = new boolean[risk.length];
    discards = new boolean[risk.length];
  }

  void begin(int aircraft) {
    Tail tail = layout.scenario.fleet().get(aircraft);
    for (int c = 0; c < cycles.length; c++) {
      CheckCycle cycle = cycles[c];
      double byHours = tail.hoursFlown() / cycle.hours();
      double byDays = tail.daysInService() / cycle.days();
      if (layout.scenario.rules().mixedAges()) {
        int round = cycle.checks().stream().mapToInt(CheckCycle.Check::every).max().orElse(1);
        byHours = round * run.draws.findings.nextDouble();
        byDays = byHours;
      }
      visits[aircraft * cycles.length + c] = (long) Math.max(byHours, byDays);
      restart(aircraft, c, 1 - byHours % 1, 1 - byDays % 1);
    }
    findNextDue(aircraft);
  }

  /** With the shares of the two intervals that are left. */
  private void restart(int aircraft, int cycle, double ofHours, double ofDays) {
    int at = aircraft * cycles.length + cycle;
    inVisit[at] = false;
    dueMeter[at] = run.wear.meter(aircraft) + ofHours * cycles[cycle].hours();
    dueTime[at] = run.now + 24 * ofDays * cycles[cycle].days();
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
    run.log(EventLog.Kind.CHECK_DUE, aircraft);
    if (workingDays(aircraft) == 0) {
      conclude(aircraft);
      return;
    }
    held[aircraft] = true;
    nextDue[aircraft] = Double.POSITIVE_INFINITY;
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

  private boolean isDone(int aircraft, int cycle, Work one) {
    int at = aircraft * cycles.length + cycle;
    return inVisit[at] && visits[at] % one.check.every() == 0;
  }

  private double workingDays(int aircraft) {
    double days = 0;
    for (int cycle = 0; cycle < cycles.length; cycle++) {
      for (Work one : work[cycle]) {
        days = isDone(aircraft, cycle, one) ? Math.max(days, one.check.workingDays()) : days;
      }
    }
    return days;
  }

  private void start(int aircraft) {
    queued[aircraft] = false;
    gatherDue(aircraft);
    run.log(EventLog.Kind.CHECK_STARTED, aircraft);
    double end = run.tempo.afterWorkingDays(workingDays(aircraft));
    run.agenda.add(end, Agenda.Kind.CHECK_DONE, aircraft);
  }

  void finish(int aircraft) {
    conclude(aircraft);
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

  private void conclude(int aircraft) {
    run.tally.spend(Measure.CHECKS, 1);
    run.log(EventLog.Kind.CHECK_DONE, aircraft);
    boolean touchesUnits = false;
    for (int cycle = 0; cycle < cycles.length; cycle++) {
      for (Work one : work[cycle]) {
        touchesUnits |= isDone(aircraft, cycle, one) && note(one);
      }
      if (inVisit[aircraft * cycles.length + cycle]) {
        restart(aircraft, cycle, 1, 1);
      }
    }
    findNextDue(aircraft);
    if (touchesUnits) {
      takeUnits(aircraft);
    }
  }

  /** Pays for a check and notes its items; gives whether it has any. */
  private boolean note(Work one) {
    run.tally.spend(Measure.CHECK_COST, one.check.cost());
    for (int i = 0; i < one.inspected.length; i++) {
      risk[one.inspected[i]] = Math.max(risk[one.inspected[i]], one.risks[i]);
    }
    for (int item : one.restored) {
      restores[item] = true;
    }
    for (int item : one.discarded) {
      discards[item] = true;
    }
    return one.inspected.length + one.restored.length + one.discarded.length > 0;
  }

  private void takeUnits(int aircraft) {
    for (int slot = 0; slot < layout.slots; slot++) {
      int item = layout.itemOf[slot];
      // Every slot takes a number, so that scenarios stay in step.
      boolean condemned = run.draws.findings.nextDouble() < risk[item];
      if (condemned && run.line.holdsUnit(aircraft, slot)) {
        run.line.condemn(aircraft, slot);
      } else if ((restores[item] || discards[item]) && run.line.holdsUnit(aircraft, slot)) {
        run.line.changeOnSchedule(aircraft, slot, discards[item]);
      }
    }
    Arrays.fill(risk, 0);
    Arrays.fill(restores, false);
    Arrays.fill(discards, false);
  }
}

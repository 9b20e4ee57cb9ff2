package org.sparehawk.simulation.internal.run;

import java.util.Arrays;
import java.util.List;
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
  private final List<Crews<Airframe>> crews;

  /** By aircraft and cycle. */
  private final double[] dueMeter;

  private final double[] dueTime;
  private final long[] visits;
  private final boolean[] inVisit;

  /** By item, while a visit ends: the chance that a unit is condemned. */
  private final double[] risk;

  /** Likewise: what its tasks do to the units. */
  private final boolean[] restores;

  private final boolean[] discards;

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

  Hangar(Replication run) {
    this.run = run;
    layout = run.layout;
    cycles = layout.scenario.programme().toArray(CheckCycle[]::new);
    work = new Work[cycles.length][];
    Arrays.setAll(work, c -> cycles[c].checks().stream().map(Work::of).toArray(Work[]::new));
    crews = Crews.atEach(layout, Station::crews);
    dueMeter = new double[layout.aircraft * cycles.length];
    dueTime = new double[dueMeter.length];
    visits = new long[dueMeter.length];
    inVisit = new boolean[dueMeter.length];

    risk = new double[layout.items.length];
    restores = new boolean[risk.length];
    discards = new boolean[risk.length];
  }

  /** Gives, for each cycle, the visits that lie behind the aircraft, with the interval begun. */
  double[] begin(Airframe aircraft) {
    Tail tail = layout.scenario.fleet().get(aircraft.index);
    double[] behind = new double[cycles.length];
    for (int c = 0; c < cycles.length; c++) {
      double byHours = tail.hoursFlown() / cycles[c].hours();
      double byDays = tail.daysInService() / cycles[c].days();
      if (layout.scenario.rules().mixedAges()) {
        behind[c] = beginAtRandom(aircraft, c, cycles[c].daysApart(tail.hoursPerDay()));
      } else {
        behind[c] = Math.max(byHours, byDays);
        visits[aircraft.index * cycles.length + c] = (long) behind[c];
        restart(aircraft, c, 1 - byHours % 1, 1 - byDays % 1);
      }
    }
    findNextDue(aircraft);
    return behind;
  }

  /**
   * Any moment of a visit and the interval after it is as likely as another. An aircraft that would
   * be in the hangar flies for the rest of that visit instead, so that none comes back early.
   * Otherwise the fleet would come to its checks in a wave that nothing evens out.
   */
  private double beginAtRandom(Airframe aircraft, int cycle, double daysApart) {
    double scale = layout.scenario.flying().daysPerWorkingDay() / daysApart;
    double longest = 1 + scale * workingDays(cycle, 0);
    int visit;
    double left;
    do {
      visit = run.draws.findings.nextInt(Integer.MAX_VALUE);
      left = longest * (1 - run.draws.findings.nextDouble());
    } while (left > 1 + scale * workingDays(cycle, visit));
    visits[aircraft.index * cycles.length + cycle] = visit;
    restart(aircraft, cycle, left, left);
    return visit + Math.max(0, 1 - left);
  }

  /** With the shares of the two intervals that are left. */
  private void restart(Airframe aircraft, int cycle, double ofHours, double ofDays) {
    int at = aircraft.index * cycles.length + cycle;
    inVisit[at] = false;
    dueMeter[at] = aircraft.meter(run.now) + ofHours * cycles[cycle].hours();
    dueTime[at] = run.now + 24 * ofDays * cycles[cycle].days();
    if (Double.isFinite(dueTime[at])) {
      run.agenda.add(dueTime[at], Agenda.Kind.CHECK_DUE, aircraft.index);
    }
  }

  private void findNextDue(Airframe aircraft) {
    aircraft.nextCheck = Double.POSITIVE_INFINITY;
    for (int at = aircraft.index * cycles.length; at < (aircraft.index + 1) * cycles.length; at++) {
      aircraft.nextCheck = Math.min(aircraft.nextCheck, dueMeter[at]);
    }
  }

  /** Calls an aircraft in, if any of its checks is due. */
  void callIn(Airframe aircraft) {
    if (aircraft.held || !gatherDue(aircraft)) {
      return;
    }
    run.log(EventLog.Kind.CHECK_DUE, aircraft);
    if (workingDays(aircraft) == 0) {
      conclude(aircraft);
      return;
    }
    aircraft.held = true;
    aircraft.nextCheck = Double.POSITIVE_INFINITY;
    aircraft.queued = !crews.get(aircraft.station).seize(aircraft);
    if (!aircraft.queued) {
      start(aircraft);
    }
  }

  private boolean gatherDue(Airframe aircraft) {
    boolean any = false;
    for (int at = aircraft.index * cycles.length; at < (aircraft.index + 1) * cycles.length; at++) {
      if (!inVisit[at]
          && (dueMeter[at] <= aircraft.meter(run.now) + Position.SLACK || dueTime[at] <= run.now)) {
        inVisit[at] = true;
        visits[at]++;
        any = true;
      }
    }
    return any;
  }

  private boolean isDone(Airframe aircraft, int cycle, Work one) {
    int at = aircraft.index * cycles.length + cycle;
    return inVisit[at] && visits[at] % one.check.every() == 0;
  }

  private double workingDays(Airframe aircraft) {
    double days = 0;
    for (int cycle = 0; cycle < cycles.length; cycle++) {
      int at = aircraft.index * cycles.length + cycle;
      days = inVisit[at] ? Math.max(days, workingDays(cycle, visits[at])) : days;
    }
    return days;
  }

  /** The length of the visit with this number; number 0 has every check. */
  private double workingDays(int cycle, long visit) {
    double days = 0;
    for (Work one : work[cycle]) {
      days = visit % one.check.every() == 0 ? Math.max(days, one.check.workingDays()) : days;
    }
    return days;
  }

  private void start(Airframe aircraft) {
    aircraft.queued = false;
    gatherDue(aircraft);
    run.log(EventLog.Kind.CHECK_STARTED, aircraft);
    double end = run.tempo.afterWorkingDays(workingDays(aircraft));
    run.agenda.add(end, Agenda.Kind.CHECK_DONE, aircraft.index);
  }

  void finish(Airframe aircraft) {
    conclude(aircraft);
    aircraft.held = false;
    Airframe next = crews.get(aircraft.station).release();
    if (next != null) {
      start(next);
      run.readiness.refresh(next);
    }
    callIn(aircraft);
    run.cannibal.reconsider(aircraft);
    run.readiness.refresh(aircraft);
  }

  private void conclude(Airframe aircraft) {
    run.tally.add(Measure.CHECKS, 1);
    run.log(EventLog.Kind.CHECK_DONE, aircraft);
    boolean touchesUnits = false;
    for (int cycle = 0; cycle < cycles.length; cycle++) {
      for (Work one : work[cycle]) {
        touchesUnits |= isDone(aircraft, cycle, one) && note(one);
      }
      if (inVisit[aircraft.index * cycles.length + cycle]) {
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
    run.tally.add(Measure.CHECK_COST, one.check.cost());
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

  private void takeUnits(Airframe aircraft) {
    for (Position position : aircraft.positions) {
      int item = position.shelf.item;
      // Every slot takes a number, so that scenarios stay in step.
      boolean condemned = run.draws.findings.nextDouble() < risk[item];
      if (condemned && position.holdsUnit()) {
        run.line.condemn(position);
      } else if ((restores[item] || discards[item]) && position.holdsUnit()) {
        run.line.changeOnSchedule(position, discards[item]);
      }
    }
    Arrays.fill(risk, 0);
    Arrays.fill(restores, false);
    Arrays.fill(discards, false);
  }
}

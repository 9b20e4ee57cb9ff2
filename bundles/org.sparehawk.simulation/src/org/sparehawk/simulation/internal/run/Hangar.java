package org.sparehawk.simulation.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sparehawk.simulation.internal.plan.Station;
import org.sparehawk.simulation.internal.plan.VisitCycle;

/** The scheduled checks: when they fall due, the queue for crews, and what they find. */
final class Hangar {
  private final Replication run;
  private final Layout layout;
  private final List<Crews<Airframe>> crews;

  /** Aircraft gather hours in the hangar too, so intervals count from when a visit fell due. */
  private final boolean keepsTime;

  /** The most cycles of any aircraft. */
  private final int width;

  /** By aircraft and cycle. */
  private final double[] dueMeter;

  private final double[] dueTime;
  private final double[] fellDue;
  private final long[] visits;
  private final boolean[] inVisit;

  /** By item, while a visit ends: the chance that a unit is condemned. */
  private final double[] risk;

  /** Likewise: what its tasks do to the units. */
  private final boolean[] restores;

  private final boolean[] discards;

  Hangar(Replication run) {
    this.run = run;
    layout = run.layout;
    keepsTime = layout.scenario.rules().demandGoesOn();
    width = Stream.of(layout.programmes).mapToInt(one -> one.cycles.length).max().orElse(0);
    crews = Crews.atEach(layout, Station::crews);
    dueMeter = new double[layout.aircraft * width];
    fellDue = new double[dueMeter.length];
    dueTime = new double[dueMeter.length];
    visits = new long[dueMeter.length];
    inVisit = new boolean[dueMeter.length];

    risk = new double[layout.items.length];
    restores = new boolean[risk.length];
    discards = new boolean[risk.length];
  }

  /** Gives, for each cycle, the visits that lie behind the aircraft, with the interval begun. */
  double[] begin(Airframe aircraft) {
    VisitCycle[] cycles = programme(aircraft).cycles;
    double[] behind = new double[cycles.length];
    for (int c = 0; c < cycles.length; c++) {
      if (layout.scenario.rules().mixedAges()) {
        behind[c] = beginAtRandom(aircraft, c, cycles[c].daysApart(hoursPerDay(aircraft)));
      } else {
        VisitCycle.Start start = cycles[c].start();
        visits[aircraft.index * width + c] = start.visits();
        restart(aircraft, c, start.hours(), start.days());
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
    Programme programme = programme(aircraft);
    double scale = keepsTime ? 0 : layout.scenario.flying().daysPerWorkingDay() / daysApart;
    double longest = 1 + scale * programme.workingDays(cycle, 0);
    int visit;
    double left;
    do {
      visit = run.draws.findings.nextInt(Integer.MAX_VALUE);
      left = longest * (1 - run.draws.findings.nextDouble());
    } while (left > 1 + scale * programme.workingDays(cycle, visit));
    visits[aircraft.index * width + cycle] = visit;
    restart(
        aircraft,
        cycle,
        left * programme.cycles[cycle].hours(),
        left * programme.cycles[cycle].days());
    return visit + Math.max(0, 1 - left);
  }

  private Programme programme(Airframe aircraft) {
    return layout.programmes[aircraft.index];
  }

  private double hoursPerDay(Airframe aircraft) {
    return layout.scenario.fleet().get(aircraft.index).hoursPerDay();
  }

  /** With the flight hours and days that are left. */
  private void restart(Airframe aircraft, int cycle, double hours, double days) {
    int at = aircraft.index * width + cycle;
    inVisit[at] = false;
    dueMeter[at] = aircraft.meter(run.now) + Math.max(0, hours);
    dueTime[at] = run.now + 24 * Math.max(0, days);
    if (Double.isFinite(dueTime[at])) {
      run.agenda.add(dueTime[at], Agenda.Kind.CHECK_DUE, aircraft.index);
    }
  }

  private void findNextDue(Airframe aircraft) {
    aircraft.nextCheck = Double.POSITIVE_INFINITY;
    for (int cycle = 0; cycle < programme(aircraft).cycles.length; cycle++) {
      aircraft.nextCheck = Math.min(aircraft.nextCheck, dueMeter[aircraft.index * width + cycle]);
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
    for (int cycle = 0; cycle < programme(aircraft).cycles.length; cycle++) {
      int at = aircraft.index * width + cycle;
      if (!inVisit[at]
          && (dueMeter[at] <= aircraft.meter(run.now) + Position.SLACK || dueTime[at] <= run.now)) {
        double overrun = aircraft.meter(run.now) - dueMeter[at];
        double late = keepsTime && overrun > 0 ? 24 * overrun / hoursPerDay(aircraft) : 0;
        join(aircraft, cycle, Math.min(dueTime[at], run.now - late));
        any = true;
      }
    }
    return any;
  }

  /** Adds a cycle's next visit to this one, and those of the cycles that its checks include. */
  private void join(Airframe aircraft, int cycle, double since) {
    int at = aircraft.index * width + cycle;
    inVisit[at] = true;
    fellDue[at] = since;
    visits[at]++;
    for (Programme.Work one : programme(aircraft).work[cycle]) {
      for (int included : one.included()) {
        if (!inVisit[aircraft.index * width + included] && one.check().isDoneAt(visits[at])) {
          join(aircraft, included, since);
        }
      }
    }
  }

  private double workingDays(Airframe aircraft) {
    Programme programme = programme(aircraft);
    double days = 0;
    for (int cycle = 0; cycle < programme.cycles.length; cycle++) {
      int at = aircraft.index * width + cycle;
      days = inVisit[at] ? Math.max(days, programme.workingDays(cycle, visits[at])) : days;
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
    Programme programme = programme(aircraft);
    for (int cycle = 0; cycle < programme.cycles.length; cycle++) {
      int at = aircraft.index * width + cycle;
      if (inVisit[at]) {
        for (Programme.Work one : programme.work[cycle]) {
          touchesUnits |= one.check().isDoneAt(visits[at]) && note(one);
        }
        double gone = keepsTime ? (run.now - fellDue[at]) / 24 : 0;
        restart(
            aircraft,
            cycle,
            programme.cycles[cycle].hours() - gone * hoursPerDay(aircraft),
            programme.cycles[cycle].days() - gone);
      }
    }
    findNextDue(aircraft);
    if (touchesUnits) {
      takeUnits(aircraft);
    }
  }

  /** Pays for a check and notes its items; gives whether it has any. */
  private boolean note(Programme.Work one) {
    run.tally.add(Measure.CHECK_COST, one.check().cost());
    for (int i = 0; i < one.inspected().length; i++) {
      risk[one.inspected()[i]] = Math.max(risk[one.inspected()[i]], one.risks()[i]);
    }
    for (int item : one.restored()) {
      restores[item] = true;
    }
    for (int item : one.discarded()) {
      discards[item] = true;
    }
    return one.inspected().length + one.restored().length + one.discarded().length > 0;
  }

  private void takeUnits(Airframe aircraft) {
    for (Position position : aircraft.positions) {
      int item = position.shelf.item;
      // Every slot takes a number, so that scenarios stay in step.
      boolean condemned = run.draws.findings.nextDouble() < risk[item];
      if (condemned && position.holdsUnit()) {
        run.line.condemn(position);
      } else if ((restores[item] || discards[item])
          && (position.holdsUnit() || position.relentless)) {
        run.line.changeOnSchedule(position, discards[item]);
      }
    }
    Arrays.fill(risk, 0);
    Arrays.fill(restores, false);
    Arrays.fill(discards, false);
  }
}

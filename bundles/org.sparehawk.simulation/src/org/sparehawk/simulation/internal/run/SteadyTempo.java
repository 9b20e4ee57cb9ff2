package org.sparehawk.simulation.internal.run;

import java.util.Arrays;
import org.sparehawk.simulation.internal.plan.Scenario;

/** Flying spread evenly over all hours. The workshop never closes. */
final class SteadyTempo implements Tempo {
  /** Rounded up, so that each midnight counts as a whole number of days. */
  private static final double DAYS_PER_HOUR = Math.nextUp(1.0 / 24);

  private final Replication run;
  private final boolean fliesWhileDown;
  private final boolean cannibalises;

  /** By aircraft: flight hours per clock hour while it flies, and the inverse. */
  private final double[] paces;

  private final double[] slowness;

  /** By aircraft: the time of its next failure, limit or check. */
  private final Earliest next;

  SteadyTempo(Replication run) {
    this.run = run;
    Scenario scenario = run.layout.scenario;
    fliesWhileDown = scenario.rules().demandGoesOn();
    cannibalises = run.layout.cannibalises();
    paces = scenario.fleet().stream().mapToDouble(tail -> tail.hoursPerDay() / 24).toArray();
    slowness = Arrays.stream(paces).map(pace -> 1 / pace).toArray();
    next = new Earliest(paces.length);
  }

  @Override
  public void runDays(int from, int end) {
    double time = 24.0 * end;
    Agenda agenda = run.agenda;
    while (next.least() < time || agenda.time() < time) {
      if (agenda.time() <= next.least()) {
        run.nextOnAgenda();
      } else {
        run.now = next.least() > run.now ? next.least() : run.now;
        fallDue(run.fleet[next.first()]);
      }
      if (cannibalises) {
        run.cannibal.consolidate();
      }
    }
    run.now = time;
  }

  private void fallDue(Airframe aircraft) {
    run.countEvent();
    double due = aircraft.nextDue();
    aircraft.setMeter(run.now, due);
    if (due == aircraft.nextCheck) {
      run.hangar.callIn(aircraft);
    } else {
      run.line.wearOut(aircraft);
    }
    run.readiness.refresh(aircraft);
  }

  @Override
  public void update(Airframe aircraft) {
    double now = run.now;
    double pace = aircraft.isUp() || fliesWhileDown ? paces[aircraft.index] : 0;
    if (pace != aircraft.pace()) {
      aircraft.setPace(now, pace);
    }
    double time = Double.POSITIVE_INFINITY;
    if (pace > 0) {
      double ahead = aircraft.nextDue() - aircraft.meter(now);
      time = ahead > 0 ? now + ahead * slowness[aircraft.index] : now;
    }
    next.set(aircraft.index, time);
  }

  @Override
  public double score() {
    return run.now;
  }

  @Override
  public int closes() {
    return (int) (run.now * DAYS_PER_HOUR);
  }

  @Override
  public double workshopOpens() {
    return run.now;
  }

  @Override
  public double afterWorkingDays(double days) {
    return run.now + 24 * days;
  }
}

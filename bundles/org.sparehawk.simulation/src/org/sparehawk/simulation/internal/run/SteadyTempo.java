package org.sparehawk.simulation.internal.run;

import java.util.Arrays;
import org.sparehawk.simulation.internal.plan.Rules;
import org.sparehawk.simulation.internal.plan.Scenario;

/** Flying spread evenly over all hours. The workshop never closes. */
final class SteadyTempo implements Tempo {
  /** Rounded up, so that each midnight counts as a whole number of days. */
  private static final double DAYS_PER_HOUR = Math.nextUp(1.0 / 24);

  private final Replication run;
  private final Wear wear;
  private final boolean fliesWhileDown;
  private final boolean cannibalises;
  private final double[] pace;
  private final double[] clockHoursPerHour;
  private final boolean[] flies;

  /** By aircraft: the time of its next failure, limit or check. */
  private final Earliest next;

  SteadyTempo(Replication run) {
    this.run = run;
    wear = run.wear;
    Scenario scenario = run.layout.scenario;
    fliesWhileDown = scenario.rules().demandGoesOn();
    cannibalises = scenario.rules().cannibalisation() != Rules.Cannibalisation.NONE;
    pace = scenario.fleet().stream().mapToDouble(tail -> tail.hoursPerDay() / 24).toArray();
    clockHoursPerHour = Arrays.stream(pace).map(hours -> 1 / hours).toArray();
    flies = new boolean[pace.length];
    next = new Earliest(1, pace.length);
  }

  @Override
  public int closes() {
    return (int) (run.now * DAYS_PER_HOUR);
  }

  @Override
  public void update(int aircraft, boolean up) {
    boolean moving = (up || fliesWhileDown) && pace[aircraft] > 0;
    if (moving != flies[aircraft]) {
      flies[aircraft] = moving;
      wear.setPace(aircraft, moving ? pace[aircraft] : 0);
    }
    double time = Double.POSITIVE_INFINITY;
    if (moving) {
      double ahead = due(aircraft) - wear.meter(aircraft);
      time = ahead > 0 ? run.now + ahead * clockHoursPerHour[aircraft] : run.now;
    }
    next.set(0, aircraft, time);
  }

  private double due(int aircraft) {
    double unit = wear.nextDue(aircraft);
    double check = run.hangar.nextDue(aircraft);
    return unit < check ? unit : check;
  }

  @Override
  public void runDays(int from, int end) {
    double time = 24.0 * end;
    while (true) {
      int aircraft = next.first(0);
      double worn = next.time(0, aircraft);
      double fixed = run.agenda.time();
      if (worn >= time && fixed >= time) {
        break;
      }
      if (fixed <= worn) {
        run.nextOnAgenda();
      } else {
        run.now = worn > run.now ? worn : run.now;
        fallDue(aircraft);
      }
      if (cannibalises) {
        run.cannibal.consolidate();
      }
    }
    run.now = time;
  }

  private void fallDue(int aircraft) {
    run.countEvent();
    double due = due(aircraft);
    wear.setMeter(aircraft, due);
    if (due == run.hangar.nextDue(aircraft)) {
      run.hangar.callIn(aircraft);
    } else {
      run.line.wearOut(aircraft);
    }
    run.readiness.refresh(aircraft);
  }

  @Override
  public double score() {
    return run.now;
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

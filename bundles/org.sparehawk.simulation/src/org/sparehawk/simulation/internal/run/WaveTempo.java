package org.sparehawk.simulation.internal.run;

import java.util.Arrays;
import java.util.stream.Stream;
import org.sparehawk.simulation.internal.plan.Flying;

/**
 * Sortie waves on a working calendar. A sortie always completes, and failures are found on landing.
 * The workshop hands out work and parts at the close of each working day.
 */
final class WaveTempo implements Tempo {
  private final Replication run;
  private final Flying.Waves plan;
  private final Airframe[] fleet;
  private final double[] starts;
  private final double[] landings;
  private final int plannedWaves;
  private final int dailyCap;
  private final boolean[] planned;
  private final int[] flownToday;
  private final Airframe[] airborne;

  /** By station: the planned sorties that have not been flown today. */
  private final int[] open;

  private int unflown;
  private long scored;
  private int closes;

  WaveTempo(Replication run, Flying.Waves plan) {
    this.run = run;
    this.plan = plan;
    fleet = run.fleet;
    starts =
        Stream.concat(plan.waves().stream(), plan.catchUps().stream())
            .mapToDouble(t -> t)
            .toArray();
    landings = new double[starts.length];
    Arrays.setAll(
        landings,
        wave ->
            Math.min(
                starts[wave] + plan.lineCheckHours() + plan.sortieHours(),
                wave + 1 < starts.length ? starts[wave + 1] : plan.shiftHours()));
    plannedWaves = plan.waves().size();
    dailyCap = plan.dailyCap();
    planned = new boolean[fleet.length];
    Arrays.fill(planned, true);
    flownToday = new int[planned.length];
    airborne = new Airframe[planned.length];
    open = new int[run.layout.stations];
  }

  @Override
  public void runDays(int from, int end) {
    for (int day = from; day < end; day++) {
      if (day % 7 < plan.workingDays()) {
        runDay(day);
      }
    }
    if (end > from) {
      runUntil(Math.nextDown(24.0 * end));
    }
    run.now = 24.0 * end;
  }

  private void runDay(int day) {
    Arrays.fill(open, 0);
    unflown = 0;
    for (int aircraft = 0; aircraft < planned.length; aircraft++) {
      flownToday[aircraft] = 0;
      if (planned[aircraft]) {
        open[fleet[aircraft].station] += plannedWaves;
        unflown += plannedWaves;
      }
    }
    int sorties = unflown;
    for (int wave = 0; wave < plannedWaves || wave < starts.length && unflown > 0; wave++) {
      runUntil(24.0 * day + starts[wave]);
      scored += wave < plannedWaves ? 1 : 0;
      if (unflown > 0) {
        fly(wave < plannedWaves, 24.0 * day + landings[wave]);
      }
    }
    run.tally.add(Measure.SORTIES_PLANNED, sorties);
    run.tally.add(Measure.SORTIES_FLOWN, sorties - unflown);
    run.countEvent();
    runUntil(close(day));
    run.cannibal.consolidate();
    closes++;
    for (int aircraft = 0; aircraft < planned.length; aircraft++) {
      planned[aircraft] = fleet[aircraft].isUp();
    }
  }

  private void fly(boolean isPlanned, double landing) {
    int count = 0;
    for (int i = 0; i < fleet.length; i++) {
      Airframe aircraft = fleet[i];
      if ((planned[i] || !isPlanned)
          && flownToday[i] < dailyCap
          && aircraft.isUp()
          && open[aircraft.station] > 0) {
        open[aircraft.station]--;
        flownToday[i]++;
        airborne[count++] = aircraft;
        run.log(EventLog.Kind.SORTIE, aircraft);
      }
    }
    unflown -= count;
    runUntil(landing);
    for (int i = 0; i < count; i++) {
      land(airborne[i]);
    }
  }

  private void land(Airframe aircraft) {
    run.countEvent();
    double meter = aircraft.meter(run.now) + plan.sortieHours();
    aircraft.setMeter(run.now, meter);
    if (aircraft.nextDue() > meter + Position.SLACK) {
      return;
    }
    run.hangar.callIn(aircraft);
    while (aircraft.due.least() <= meter + Position.SLACK) {
      run.countEvent();
      run.line.wearOut(aircraft);
    }
    run.readiness.refresh(aircraft);
  }

  @Override
  public void update(Airframe aircraft) {
    // Each wave looks for itself.
  }

  @Override
  public int closes() {
    return closes;
  }

  private void runUntil(double time) {
    while (run.agenda.time() <= time) {
      run.nextOnAgenda();
    }
    run.now = time;
  }

  @Override
  public double score() {
    return scored;
  }

  private double close(long day) {
    return 24.0 * day + plan.shiftHours();
  }

  /** The working day whose close is the next. */
  private long closingDay() {
    long day = (long) (run.now / 24) - 1;
    while (day < 0 || close(day) < run.now || day % 7 >= plan.workingDays()) {
      day++;
    }
    return day;
  }

  @Override
  public double workshopOpens() {
    return close(closingDay());
  }

  @Override
  public double afterWorkingDays(double days) {
    long day = closingDay();
    long inWeek = day % 7 + (long) Math.ceil(days - Position.SLACK);
    return close(day - day % 7 + 7 * (inWeek / plan.workingDays()) + inWeek % plan.workingDays());
  }
}

package org.sparehawk.simulation.internal.run;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.simulation.internal.plan.Flying;
import org.sparehawk.simulation.internal.plan.Horizon;

/** One run: it holds the clock, and the pieces of the fleet find each other through it. */
final class Replication {
  private static final int EVENTS_BETWEEN_REPORTS = 1 << 16;

  final Layout layout;
  final Draws draws;
  final Agenda agenda = new Agenda();
  final Units units = new Units();
  final Tally tally;
  final Shelf[] shelves;
  final Airframe[] fleet;
  final FlightLine line;
  final Holes holes;
  final Cannibal cannibal;
  final Stores stores;
  final Hangar hangar;
  final Readiness readiness;
  final Tempo tempo;

  /** Clock hours since the start of the warm-up. */
  double now;

  private final Horizon horizon;
  private final Progress progress;
  private final @Nullable EventLog log;
  private long events;
  private long nextReport;

  Replication(
      Layout layout, Horizon horizon, Draws draws, @Nullable EventLog log, Progress progress) {
    this.layout = layout;
    this.horizon = horizon;
    this.draws = draws;
    this.log = log;
    this.progress = progress;
    tally = new Tally(this, horizon);
    shelves = new Shelf[layout.items.length * layout.stations];
    Arrays.setAll(
        shelves, point -> new Shelf(this, point / layout.stations, point % layout.stations));
    fleet = new Airframe[layout.aircraft];
    Arrays.setAll(fleet, index -> new Airframe(this, index));
    line = new FlightLine(this);
    holes = new Holes(this);
    cannibal = new Cannibal(this);
    stores = new Stores(this);
    hangar = new Hangar(this);
    readiness = new Readiness(this);
    tempo =
        layout.scenario.flying() instanceof Flying.Waves waves
            ? new WaveTempo(this, waves)
            : new SteadyTempo(this);
  }

  Shelf shelf(int item, int station) {
    return shelves[layout.point(item, station)];
  }

  Outcome run(FirstUnits first) {
    for (Airframe aircraft : fleet) {
      first.fit(aircraft, units, hangar.begin(aircraft));
      line.begin(aircraft);
      readiness.refresh(aircraft);
    }
    stores.begin();
    int day = horizon.warmUpDays();
    tempo.runDays(0, day);
    tally.reset();
    for (int end = day + horizon.days(); day < end; day += horizon.stepDays()) {
      tempo.runDays(day, Math.min(end, day + horizon.stepDays()));
      tally.endStep();
    }
    return tally.outcome(events);
  }

  void nextOnAgenda() {
    countEvent();
    now = agenda.time();
    Agenda.Kind kind = agenda.kind();
    int subject = agenda.take();
    switch (kind) {
      case ARRIVAL -> stores.arrive(units.get(subject));
      case PURCHASE -> stores.receive(shelves[subject]);
      case SHOP_DONE -> stores.shopDone(units.get(subject));
      case FITTING -> stores.fitting(units.get(subject));
      case DELIVERY -> stores.deliver(shelves[subject]);
      case ASSORTED_DELIVERY -> stores.deliverAssorted(subject);
      case RESTORED -> line.restored(subject);
      case CHECK_DUE -> {
        hangar.callIn(fleet[subject]);
        readiness.refresh(fleet[subject]);
      }
      case CHECK_DONE -> hangar.finish(fleet[subject]);
      case DELAY_OVER -> readiness.refresh(fleet[subject]);
    }
  }

  void countEvent() {
    if (++events > nextReport) {
      report();
    }
  }

  private void report() {
    int days = horizon.warmUpDays() + horizon.days();
    if (events > horizon.eventLimit()) {
      throw new NoAnswerException(
          String.format(
              Locale.ROOT,
              "the run was stopped at its limit of %,d events, on day %,d of %,d",
              horizon.eventLimit(),
              (long) (now / 24) + 1,
              days));
    }
    nextReport = Math.min(horizon.eventLimit(), events + EVENTS_BETWEEN_REPORTS);
    progress.report(now / 24 / days);
  }

  void log(EventLog.Kind kind, Airframe aircraft) {
    if (log != null) {
      write(kind, aircraft.station, aircraft.index, EventLog.NONE, null);
    }
  }

  void log(EventLog.Kind kind, Position position) {
    if (log != null) {
      write(
          kind,
          position.shelf.station,
          position.aircraft.index,
          position.shelf.item,
          position.unit);
    }
  }

  void log(EventLog.Kind kind, Shelf shelf, @Nullable Unit unit) {
    if (log != null) {
      write(kind, shelf.station, EventLog.NONE, shelf.item, unit);
    }
  }

  private void write(EventLog.Kind kind, int station, int aircraft, int item, @Nullable Unit unit) {
    long serial = unit == null ? EventLog.NONE : unit.serial;
    Objects.requireNonNull(log).add(new EventLog.Entry(now, kind, station, aircraft, item, serial));
  }
}

package org.sparehawk.benchmarks;

import java.util.ArrayDeque;
import java.util.Deque;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Accumulate;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.DoublyLinked;
import umontreal.ssj.simevents.eventlist.EventList;
import umontreal.ssj.simevents.eventlist.SplayTree;

/**
 * The 24-aircraft case written for SSJ and for nothing else: one kind of unit, exponential times,
 * and event objects that are used again.
 */
final class SimulationPeer {
  private final Simulator simulator;
  private final RandomVariateGen life = new ExponentialGen(new MRG32k3a(), 1 / 500.0);
  private final RandomVariateGen repair = new ExponentialGen(new MRG32k3a(), 1 / 100.0);
  private final Deque<Event> grounded = new ArrayDeque<>();
  private final Deque<Event> idleRepairs = new ArrayDeque<>();
  private final Accumulate down;
  private int spares = 4;

  private SimulationPeer(EventList events) {
    simulator = new Simulator(events);
    simulator.init();
    down = new Accumulate(simulator);
  }

  /** With SSJ's default event list, or with the one that suits few events. */
  static double availability(double hours, boolean linkedList) {
    return new SimulationPeer(linkedList ? new DoublyLinked() : new SplayTree()).run(hours);
  }

  private double run(double hours) {
    down.init(0);
    for (int aircraft = 0; aircraft < 24; aircraft++) {
      new Failure().schedule(life.nextDouble());
    }
    new Event(simulator) {
      @Override
      public void actions() {
        simulator().stop();
      }
    }.schedule(hours);
    simulator.start();
    return 1 - down.average() / 24;
  }

  private final class Failure extends Event {
    Failure() {
      super(simulator);
    }

    @Override
    public void actions() {
      (idleRepairs.isEmpty() ? new Repair() : idleRepairs.pop()).schedule(repair.nextDouble());
      if (spares > 0) {
        spares--;
        schedule(life.nextDouble());
      } else {
        grounded.add(this);
        down.update(grounded.size());
      }
    }
  }

  private final class Repair extends Event {
    Repair() {
      super(simulator);
    }

    @Override
    public void actions() {
      idleRepairs.push(this);
      if (grounded.isEmpty()) {
        spares++;
      } else {
        grounded.remove().schedule(life.nextDouble());
        down.update(grounded.size());
      }
    }
  }
}

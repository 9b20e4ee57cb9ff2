package org.sparehawk.simulation.internal.run;

/** Hears what happens in a replication, in order. */
@FunctionalInterface
public interface EventLog {
  /** Marks an aircraft, item or unit that an event does not have. */
  int NONE = -1;

  /** What can happen. */
  enum Kind {
    SORTIE,
    FAILURE,
    PLANNED_CHANGE,
    CONDEMNED,
    REMOVED,
    BACKORDER,
    FITTED,
    CANNIBALISED,
    CHANGEOVER_FAILED,
    RESTORED,
    CHECK_DUE,
    CHECK_STARTED,
    CHECK_DONE,
    SHOP_STARTED,
    SHIPPED,
    ARRIVED,
    DELIVERY,
    DOWN,
    UP
  }

  /**
   * An event.
   *
   * @param hours clock hours since the start, warm-up included
   * @param unit a serial number that no other unit of the replication has
   */
  record Entry(double hours, Kind kind, int station, int aircraft, int item, long unit) {}

  void add(Entry entry);
}

package org.sparehawk.simulation.internal.run;

/** How a flying programme drives a replication. */
interface Tempo {
  /** Runs up to the midnight that starts the end day; what happens then belongs to that day. */
  void runDays(int from, int end);

  /** Hears that an aircraft's state, or what is next due on it, may have changed. */
  void update(Airframe aircraft);

  /** The number of working days that have closed. */
  int closes();

  /** The clock against which availability is measured: hours, or planned waves. */
  double score();

  /** The first moment from now at which the workshop takes on work. */
  double workshopOpens();

  /** When work of this length ends, if a crew is free for it now. */
  double afterWorkingDays(double days);
}

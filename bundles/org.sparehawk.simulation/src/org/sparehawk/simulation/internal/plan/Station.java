package org.sparehawk.simulation.internal.plan;

/**
 * A base or depot.
 *
 * @param parent the index of the station that resupplies it; -1 at the top
 * @param crews for scheduled checks
 * @param repairCrews for work on the aircraft after a failure
 * @param repairCapacity the units that its shop can have in repair at once
 */
public record Station(int parent, int crews, int repairCrews, int repairCapacity) {
  public static final int UNLIMITED = Integer.MAX_VALUE;

  public static Station unlimited(int parent) {
    return new Station(parent, UNLIMITED, UNLIMITED, UNLIMITED);
  }
}

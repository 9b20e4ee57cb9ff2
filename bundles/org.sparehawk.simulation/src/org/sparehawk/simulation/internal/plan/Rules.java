package org.sparehawk.simulation.internal.plan;

import java.util.Optional;

/**
 * The practices of the operator, and how a run starts.
 *
 * @param fittingDelay clock hours lost once each time an aircraft has got the parts that it lacked
 * @param assorted deliveries to each top site in which every unit is of a random part
 * @param demandGoesOn removals keep their full rate whatever is grounded, as stock formulas assume
 * @param instantRenewal the perfect repair at the repair limit takes no time
 * @param mixedAges units and checks start at the random ages of a fleet long in service
 */
public record Rules(
    Cannibalisation cannibalisation,
    double fittingDelay,
    Optional<Delivery> assorted,
    boolean demandGoesOn,
    boolean instantRenewal,
    boolean mixedAges) {
  /** Which units may be taken from one grounded aircraft to free another. */
  public enum Cannibalisation {
    NONE,
    ANY_UNIT,
    /** Only a unit with fewer flight hours than the one that it replaces. */
    YOUNGER_UNIT
  }
}

package org.sparehawk.inventory;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A stock chosen for a goal.
 *
 * @param provedOptimal whether it is proved that no stock meets the goal better
 * @param bound for a target, a cost that no stock can beat; for a budget, such an availability.
 *     Empty for strategies that prove nothing.
 */
public record Plan(
    List<Integer> stock, StockRating rating, boolean provedOptimal, OptionalDouble bound) {}

package org.sparehawk.analysis.spares.internal.network;

import java.util.List;
import java.util.Optional;
import org.sparehawk.inventory.internal.network.Allocation;
import org.sparehawk.inventory.internal.network.NetworkRating;

/**
 * A stock and its rating, with the availabilities by the chosen measure.
 *
 * @param availability empty if the fleet size is not known
 */
record Rated(
    Allocation stock,
    NetworkRating rating,
    Optional<Double> availability,
    List<Double> siteAvailability) {}

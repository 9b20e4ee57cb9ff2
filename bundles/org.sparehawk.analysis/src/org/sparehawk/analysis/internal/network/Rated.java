package org.sparehawk.analysis.internal.network;

import java.util.List;
import org.sparehawk.inventory.internal.network.Allocation;
import org.sparehawk.inventory.internal.network.NetworkRating;

/** A stock and its rating, with the availabilities by the chosen measure. */
record Rated(
    Allocation stock, NetworkRating rating, double availability, List<Double> siteAvailability) {}

package org.sparehawk.analysis.simulation.internal;

import java.util.List;
import org.sparehawk.inventory.internal.network.Allocation;
import org.sparehawk.inventory.internal.network.SupplyNetwork;
import org.sparehawk.model.fleet.Part;

/**
 * What a provision study rated, and what it promises. A single store is a network of one site.
 *
 * @param parts the part behind each item of the network
 * @param siteAvailability for each site; 1 where no aircraft fly
 * @param backorders the mean number of holes in aircraft
 */
public record ProvisionedStock(
    SupplyNetwork network,
    List<Part> parts,
    Allocation stock,
    boolean cannibalised,
    double availability,
    List<Double> siteAvailability,
    double backorders) {}

package org.sparehawk.inventory.internal.network;

/**
 * All that each site is asked for: by its aircraft, by its shop and by the sites that it supplies.
 */
public final class Demands {
  private final SupplyNetwork network;
  private final double[][] perYear;
  private final double[][] ratios;

  public Demands(SupplyNetwork network) {
    this.network = network;
    int sites = network.sites().size();
    perYear = new double[network.items().size()][sites];
    ratios = new double[perYear.length][sites];
    for (int item = 0; item < perYear.length; item++) {
      double[] excessVariance = new double[sites];
      for (int site = sites - 1; site >= 0; site--) {
        SupplyNetwork.Flow flow = network.flow(item, site);
        perYear[item][site] += flow.demandPerYear();
        double demand = perYear[item][site];
        ratios[item][site] =
            flow.varianceToMean().orElse(demand > 0 ? 1 + excessVariance[site] / demand : 1);
        int parent = network.sites().get(site).parent();
        if (parent != SupplyNetwork.NO_PARENT) {
          perYear[item][parent] += passedOn(item, site);
          excessVariance[parent] += passedOn(item, site) * (ratios[item][site] - 1);
        }
        for (SupplyNetwork.SubItem sub : network.items().get(item).subItems()) {
          perYear[sub.item()][site] += repairs(item, site) * sub.shares().get(site);
        }
      }
    }
  }

  public double perYear(int item, int site) {
    return perYear[item][site];
  }

  public double repairs(int item, int site) {
    return perYear[item][site] * network.flow(item, site).repairShare();
  }

  /** The units a year that go to the parent site, or are bought new at a top site. */
  public double passedOn(int item, int site) {
    return perYear[item][site] * (1 - network.flow(item, site).repairShare());
  }

  double varianceToMean(int item, int site) {
    return ratios[item][site];
  }
}

package org.sparehawk.analysis.spares.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.SpareItem;
import org.sparehawk.inventory.internal.network.SupplyNetwork;
import org.sparehawk.inventory.internal.network.SupplyNetwork.Flow;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.Part;

/** The parts that are changed on the aircraft, with all sites taken as one store. */
public record SingleStore(
    List<Part> parts, List<SpareItem> items, List<Flow> flows, List<Integer> owned) {
  /** The times are those of the top site. */
  public static SingleStore of(SparesData data) throws InputException {
    FlowReader reader = new FlowReader(data);
    Map<Part, Integer> stock = PartData.stock(data.model);
    List<Part> parts = List.copyOf(data.tree.onAircraft().keySet());
    List<SpareItem> items = new ArrayList<>();
    List<Flow> flows = new ArrayList<>();
    for (Part part : parts) {
      int fitted = data.tree.onAircraft().get(part);
      YearlyDemand.Figure figure = data.demand.of(part, fitted);
      double demand = figure.perYear();
      Flow flow = reader.read(part, 0, demand, demand, reader.discardedShare(part, figure));
      flows.add(
          new Flow(
              demand,
              flow.repairShare(),
              flow.repairYears(),
              flow.resupplyYears(),
              flow.varianceToMean(),
              0,
              Integer.MAX_VALUE));
      items.add(
          new SpareItem(
              fitted,
              demand,
              resupplyDays(data.rules, part, flow.repairShare()) / 365,
              PartData.price(part)));
    }
    reader.finish();
    Words.warn(
        data.result,
        "The parts within %s are left out: one level is provisioned at a time. Choose the assembly as the item to provision them.",
        data.tree.withSubItems());
    if (data.rules.size() > 1) {
      data.result.warning(
          "The stock of all sites is treated as one store, with no time for shipping.");
    }
    return new SingleStore(
        parts, items, flows, parts.stream().map(part -> stock.getOrDefault(part, 0)).toList());
  }

  /** In days and from the stated scrap share, so that whole days in give whole days out. */
  private static double resupplyDays(SupplyRules rules, Part part, double repaired) {
    double bought =
        part.getScrapShare() instanceof Double scrap && 1 - scrap == repaired
            ? scrap
            : 1 - repaired;
    return repaired * rules.repairDays(part, 0).orElse(0.0)
        + bought * rules.resupplyDays(part, 0).orElse(0.0);
  }

  /** The same as a network of one site. */
  public SupplyNetwork network(int fleet) {
    return new SupplyNetwork(
        List.of(new SupplyNetwork.Location("the store", SupplyNetwork.NO_PARENT, fleet)),
        IntStream.range(0, parts.size())
            .mapToObj(i ->
                new SupplyNetwork.Item(
                    parts.get(i).getPartNumber(),
                    items.get(i).perAircraft(),
                    items.get(i).price(),
                    List.of(),
                    List.of(flows.get(i))))
            .toList());
  }
}

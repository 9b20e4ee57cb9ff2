package org.sparehawk.analysis.spares.internal.network;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.SpareItem;
import org.sparehawk.inventory.internal.network.SupplyNetwork;
import org.sparehawk.inventory.internal.network.SupplyNetwork.Flow;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.demand.PartDemand;
import org.sparehawk.planning.internal.demand.YearlyDemand;
import org.sparehawk.planning.internal.structure.Fitment;
import org.sparehawk.planning.internal.supply.Flows;
import org.sparehawk.planning.internal.supply.ItemTree;
import org.sparehawk.planning.internal.supply.SparesNetwork;
import org.sparehawk.planning.internal.supply.SupplyTerms;

/**
 * The parts that are changed on the aircraft, with all sites taken as one store and the times of
 * the top site.
 *
 * @param fitted how many of the parts are fitted; the materials of tasks follow them
 */
public record SingleStore(
    List<Part> parts, int fitted, List<SpareItem> items, List<Flow> flows, List<Integer> owned) {

  public static SingleStore of(SparesScope data) throws InputException {
    return of(data, List.of());
  }

  /** With the materials of tasks, as far as they have a demand and a time to come in. */
  public static SingleStore withMaterials(SparesScope data) throws InputException {
    List<Part> materials = new ArrayList<>();
    for (Part part : data.tree.materials()) {
      if (!data.state.supply().hasTimes(part)) {
        data.state.note(Note.of(Note.Kind.SCHEDULED_WITHOUT_TIMES, part));
      } else if (data.state.rates().find(part, data.type, 1).isEmpty()) {
        data.state.note(Note.of(Note.Kind.PROGRAMME_LEFT_OUT, part));
      } else {
        materials.add(part);
      }
    }
    return of(data, materials);
  }

  private static SingleStore of(SparesScope data, List<Part> materials) throws InputException {
    Map<Part, Fitment.Positions> onAircraft = data.tree.onAircraft();
    List<Part> parts = new ArrayList<>(onAircraft.keySet());
    parts.addAll(materials);
    if (parts.isEmpty()) {
      throw data.noDemand();
    }
    Flows reader = new Flows(data.state);
    SupplyTerms terms = data.state.supply();
    Map<Part, Optional<YearlyDemand>> withShops = withShops(data);
    SingleStore store =
        new SingleStore(
            parts, onAircraft.size(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Iterator<Fitment.Positions> places = onAircraft.values().iterator();
    for (Part part : parts) {
      Fitment.Positions positions = places.hasNext() ? places.next() : Fitment.Positions.ONE;
      PartDemand own = data.state.rates().of(part, data.type, data.tree.share(part, positions));
      double demand =
          withShops
              .getOrDefault(part, Optional.empty())
              .map(all -> all.perYear().value())
              .orElse(own.perYear());
      Flow flow = reader.read(part, 0, demand, demand, reader.discardedShare(part, own));
      store.flows.add(
          new Flow(
              demand,
              flow.repairShare(),
              flow.repairYears(),
              flow.resupplyYears(),
              flow.varianceToMean(),
              0,
              Integer.MAX_VALUE));
      store.items.add(
          new SpareItem(
              (int) positions.fitted(),
              demand,
              resupplyDays(terms, part, flow.repairShare()) / 365,
              terms.price(part)));
      store.owned.add(terms.stock(part));
    }
    reader.check();
    data.tree.check();
    return store;
  }

  /** A part that is also a sub-item has one shelf for the aircraft and the shops. */
  private static Map<Part, Optional<YearlyDemand>> withShops(SparesScope data)
      throws InputException {
    ItemTree tree = data.tree;
    return !tree.withSubItems().isEmpty()
            && tree.topDown().stream()
                .flatMap(part -> tree.links(part).stream())
                .anyMatch(link -> tree.onAircraft().containsKey(link.part()))
        ? new SparesNetwork(data.state, tree).yearlyDemands()
        : Map.of();
  }

  /** Warns of what one store leaves out. */
  public static void warn(SparesScope data) {
    Words.warn(
        data.result,
        "The parts within %s are left out: one level is provisioned at a time. Choose the assembly as the item to provision them.",
        data.tree.withSubItems());
    if (data.state.sites().size() > 1) {
      data.result.warning(
          "The stock of all sites is treated as one store, with no time for shipping.");
    }
  }

  /** In days and from the stated scrap share, so that whole days in give whole days out. */
  private static double resupplyDays(SupplyTerms terms, Part part, double repaired) {
    double scrap = terms.scrapShare(part).orElse(Double.NaN);
    double bought = 1 - scrap == repaired ? scrap : 1 - repaired;
    return repaired * terms.repairDays(part, 0).orElse(0.0)
        + bought * terms.resupplyDays(part, 0).orElse(0.0);
  }

  /** The fitted parts as a network of one site. */
  public SupplyNetwork network(int fleet) {
    return new SupplyNetwork(
        List.of(new SupplyNetwork.Location("the store", SupplyNetwork.NO_PARENT, fleet)),
        IntStream.range(0, fitted)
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

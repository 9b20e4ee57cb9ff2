package org.sparehawk.analysis.spares.internal.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.inventory.internal.network.SupplyNetwork;
import org.sparehawk.reliability.Progress;

/** What the same stock achieves if the demand, the times or the flying are not as planned. */
final class Sensitivity {
  private enum Factor {
    DEMAND("demand"),
    /** Follows demand, whose figures it shares where nothing is scheduled. */
    FLYING("flying hours"),
    REPAIR("repair time"),
    RESUPPLY("shipping and lead time");

    private final String words;

    Factor(String words) {
      this.words = words;
    }
  }

  private Sensitivity() {}

  static void addTo(NetworkInput input, Rated planned, Progress progress) {
    double step = input.result.use(ProvisionSettings.SENSITIVITY);
    Table.Builder table =
        Table.builder(
            "sensitivity",
            "The same stock if things turn out otherwise",
            Table.Layout.ROWS,
            Column.text("factor", "What changes"),
            Columns.share("change", "By"),
            Columns.availability("availability", "Availability"),
            Columns.number("backorders", "Backorders"),
            Columns.number("aircraft_waiting", "Aircraft waiting"));
    Map<Factor, Rated> rises = new EnumMap<>(Factor.class);
    List<Rated> rated = List.of();
    for (Factor factor : Factor.values()) {
      progress.report((double) factor.ordinal() / Factor.values().length);
      List<Double> changes = List.of(-step, step);
      if (factor != Factor.FLYING || input.scheduledShares.stream().anyMatch(share -> share > 0)) {
        rated =
            changes.stream()
                .map(change -> input.totals(changed(input, factor, change), planned.stock()))
                .toList();
      }
      for (int k = 0; k < changes.size(); k++) {
        Optional<Double> availability = rated.get(k).availability();
        table.row(
            factor.words,
            changes.get(k),
            availability,
            rated.get(k).rating().backorders(),
            availability.map(up -> input.network.aircraft() * (1 - up)));
      }
      rises.put(factor, rated.getLast());
    }
    Factor time =
        Collections.max(
            List.of(Factor.REPAIR, Factor.RESUPPLY),
            Comparator.comparingDouble(factor -> rises.get(factor).rating().backorders()));
    input
        .result
        .table(table.build())
        .finding(
            "With %1$s more flying this stock gives %2$s, and with %1$s more %4$s %3$s."
                .formatted(
                    Figures.level(step),
                    outcome(rises.get(Factor.FLYING)),
                    outcome(rises.get(time)),
                    time.words))
        .assumption(
            "In the sensitivity table a change of demand is one of unscheduled removals. A change of"
                + " flying hours moves all removals in proportion, scheduled ones too; where none is"
                + " scheduled the two are the same.");
  }

  private static String outcome(Rated rated) {
    return rated
        .availability()
        .map(up -> Figures.percent(up, 2))
        .orElseGet(() -> Figures.number(rated.rating().backorders()) + " backorders");
  }

  private static SupplyNetwork changed(NetworkInput input, Factor factor, double change) {
    List<SupplyNetwork.Item> items = new ArrayList<>();
    for (SupplyNetwork.Item item : input.network.items()) {
      double moved =
          factor == Factor.FLYING
              ? 1
              : factor == Factor.DEMAND ? 1 - input.scheduledShares.get(items.size()) : 0;
      items.add(
          item.withFlows(
              item.flows().stream()
                  .map(flow ->
                      flow.scaled(
                          1 + change * moved,
                          factor == Factor.REPAIR ? 1 + change : 1,
                          factor == Factor.RESUPPLY ? 1 + change : 1))
                  .toList()));
    }
    return new SupplyNetwork(input.network.sites(), items);
  }
}

package org.sparehawk.analysis.life.internal.reliability;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.inventory.KontrecIndex;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.planning.internal.supply.SupplyTerms;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Weibull;

/** The tables of the program in Kontrec (2015), with its rounding at every step. */
final class LegacyGrid {
  private LegacyGrid() {}

  static void addTo(
      Result.Builder result, SupplyTerms supply, Structure structure, List<Double> times) {
    Table.Builder table =
        Table.builder(
            "reliability",
            "Reliability as the published program rounds it",
            Table.Layout.ROWS,
            ReliabilityStudy.ITEM,
            ReliabilityStudy.HOURS,
            ReliabilityStudy.RELIABILITY,
            ReliabilityStudy.FAILED,
            ReliabilityStudy.HAZARD,
            ReliabilityStudy.MEAN_LIFE,
            Columns.number("index_n", "Index n"),
            Columns.number("index_q", "Index q"),
            Column.of("cu_software", "Shortage cost", Column.Kind.MONEY));
    Map<Assembly, double[]> failed = new HashMap<>();
    for (Assembly item : structure.bottomUp()) {
      failed.put(item, times.stream().mapToDouble(time -> failed(item, time)).toArray());
      if (!Lives.hasLife(item) && !item.getLines().isEmpty()) {
        double[] all = failed.get(item);
        Arrays.fill(all, 1);
        for (BomLine line : item.getLines()) {
          Arrays.setAll(
              all, i -> all[i] * Math.pow(failed.get(line.getPart())[i], line.getQuantity()));
        }
      }
    }
    for (Assembly item : structure.outline()) {
      for (int i = 0; i < times.size(); i++) {
        row(table, supply, item, times.get(i), failed.get(item)[i]);
      }
    }
    Table built = table.build();
    headlines(result, built, Structure.label(structure.outline().getFirst()), times);
    result
        .table(built)
        .assumption(
            "The grid starts at 1 flight hour. F and n are rounded to 6 decimals, R and the hazard"
                + " to 8, and q is the quotient of the rounded values. Only Rayleigh lives have"
                + " values.")
        .warning(
            "The legacy grid only reproduces published tables: it treats every assembly as parallel,"
                + " and its n, q and shortage cost are not counts or costs.");
  }

  /** Of the first item at the latest time. */
  private static void headlines(
      Result.Builder result, Table table, String item, List<Double> times) {
    if (times.isEmpty()) {
      result.headline(
          Headline.of(ReliabilityStudy.RELIABILITY, Double.NaN)
              .withNote("the grid starts at 1 FH"));
      return;
    }
    double last = Collections.max(times);
    List<@Nullable Object> row = table.rows().get(times.indexOf(last));
    for (Column column : List.of(ReliabilityStudy.RELIABILITY, ReliabilityStudy.FAILED)) {
      result.headline(
          row.get(table.indexOf(column.name())) instanceof Double value
              ? Headline.of(column, value)
                  .withNote(
                      item
                          + " at "
                          + PartData.figure(last)
                          + " FH; only to reproduce the publication")
              : Headline.of(column, Double.NaN)
                  .withNote(item + " needs a Rayleigh life for every part"));
    }
  }

  private static double failed(Assembly item, double time) {
    return Lives.rayleighMean(item)
        .map(mean -> round(Weibull.rayleigh(mean).failureProbability(time), 6))
        .orElse(Double.NaN);
  }

  private static void row(
      Table.Builder table, SupplyTerms supply, Assembly item, double time, double failed) {
    String label = Structure.label(item);
    Optional<Double> mean = Lives.rayleighMean(item);
    if (mean.isEmpty()) {
      table.row(label, time, round(1 - failed, 15), failed, null, null, null, null, null);
      return;
    }
    Life life = Weibull.rayleigh(mean.get());
    double n = round(new KontrecIndex(mean.get()).failureIndex(time), 6);
    double q = round(failed / n, 6);
    table.row(
        label,
        time,
        round(life.survival(time), 8),
        failed,
        round(life.hazard(time), 8),
        mean,
        n,
        q,
        supply
            .price((Part) item)
            .filter(price -> Double.isFinite(q))
            .map(price -> KontrecIndex.ShortageCost.CU_SOFTWARE.of(q, price.doubleValue())));
  }

  private static double round(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue()
        : value;
  }
}

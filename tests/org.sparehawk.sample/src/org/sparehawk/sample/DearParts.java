package org.sparehawk.sample;

import java.math.BigDecimal;
import java.util.List;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.Table;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.reliability.Progress;

/** An analysis from another plug-in: the parts at or above a price. */
public final class DearParts implements Analysis {
  private static final Setting<BigDecimal> FROM =
      Setting.money("from", "Lowest price", 0)
          .withDefault("5000")
          .withHelp("Cheaper parts are left out.");

  @Override
  public String id() {
    return "dear-parts";
  }

  @Override
  public String title() {
    return "Dear parts";
  }

  @Override
  public String description() {
    return "The parts at or above a price.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(FROM);
  }

  @Override
  public String report() {
    return "stock";
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) {
    Result.Builder result = Result.builder(settings);
    BigDecimal from = result.use(FROM);
    Table.Builder rows =
        Table.builder(
            "parts",
            "Parts by price",
            Table.Layout.ROWS,
            Column.text("part_number", "Part number"),
            Column.of("unit_cost", "Price", Column.Kind.MONEY));
    for (Part part : model.getParts()) {
      if (part.getUnitCost() != null && part.getUnitCost().compareTo(from) >= 0) {
        rows.row(part.getPartNumber(), part.getUnitCost());
      }
    }
    Table table = rows.build();
    return result
        .method("FILTER")
        .finding("Dear parts found: " + table.rows().size() + ".")
        .table(table)
        .build();
  }
}

package org.sparehawk.analysis.life.internal.reliability;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.reliability.Progress;

/** For each assembly, its parts ranked by their share of its failures. */
final class FailureDrivers {
  /** A part and its share. */
  record Driver(Assembly part, double share) {}

  private final Map<Assembly, List<Driver>> ranking = new LinkedHashMap<>();
  private final int listed;

  /** The roots keep their whole ranking; other assemblies only as much as is listed. */
  FailureDrivers(
      Map<Assembly, ItemLife> lives, int listed, List<Assembly> roots, Progress progress) {
    this.listed = listed;
    Map<String, Assembly> parts = new HashMap<>();
    lives.values().stream()
        .filter(life -> !life.isGroup())
        .forEach(life -> parts.put(life.block().name(), life.assembly()));
    List<ItemLife> groups =
        lives.values().stream()
            .filter(life -> listed > 0 && life.isGroup() && life.isKnown())
            .toList();
    for (ItemLife group : groups) {
      progress.report((double) ranking.size() / groups.size());
      ranking.put(
          group.assembly(),
          group.block().failureShares().entrySet().stream()
              .map(share -> new Driver(parts.get(share.getKey()), share.getValue()))
              .sorted(Comparator.comparingDouble(driver -> -driver.share()))
              .limit(roots.contains(group.assembly()) ? Long.MAX_VALUE : listed)
              .toList());
    }
  }

  List<Driver> of(Assembly assembly) {
    return ranking.getOrDefault(assembly, List.of());
  }

  Optional<Table> table() {
    Table.Builder table =
        Table.builder(
            "drivers",
            "Parts that drive each assembly's failures",
            Table.Layout.ROWS,
            Column.text("assembly", "Assembly"),
            Columns.count("rank", "Rank"),
            Columns.PART_NUMBER,
            Columns.NAME,
            Columns.share("share", "Share of failures"));
    ranking.forEach((assembly, drivers) -> {
      for (int i = 0; i < Math.min(listed, drivers.size()); i++) {
        Assembly part = drivers.get(i).part();
        table.row(
            Structure.label(assembly),
            i + 1,
            Structure.label(part),
            Words.name(part),
            Math.min(1, drivers.get(i).share()));
      }
    });
    return ranking.isEmpty() ? Optional.empty() : Optional.of(table.build());
  }
}

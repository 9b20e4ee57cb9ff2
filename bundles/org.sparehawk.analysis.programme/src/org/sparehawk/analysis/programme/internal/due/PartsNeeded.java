package org.sparehawk.analysis.programme.internal.due;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Drill;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;

/** The parts that the planned work takes. */
final class PartsNeeded {
  private record Need(LocalDate date, double quantity) {}

  private final FleetModel model;
  private final Result.Builder result;
  private final LocalDate end;
  private final Map<Part, List<Need>> needs =
      new TreeMap<>(Comparator.comparing(Part::getPartNumber));

  PartsNeeded(
      FleetModel model,
      Result.Builder result,
      Map<AircraftPlan, List<AircraftPlan.Work>> plans,
      LocalDate end) {
    this.model = model;
    this.result = result;
    this.end = end;
    Map<AircraftType, Map<Assembly, Long>> fitted = new HashMap<>();
    Map<AircraftType, PartDemand> demands = new HashMap<>();
    plans.forEach((plan, work) -> {
      AircraftType type = plan.log.aircraft.getType();
      Map<Assembly, Long> positions =
          fitted.computeIfAbsent(type, one -> Structure.below(List.of(one)).quantities());
      PartDemand demand =
          demands.computeIfAbsent(type, one -> new PartDemand(one, Optional.empty()));
      Set<List<Object>> replaced = new HashSet<>();
      for (AircraftPlan.Work job : work) {
        LocalDate date = plan.date(job.time()).orElseThrow();
        if (job.item().subject() instanceof Part part) {
          need(part, date, job.item().times());
        } else if (job.item().subject() instanceof MaintenanceTask task) {
          PartDemand.materials(task)
              .forEach(used -> need(used.getPart(), date, used.getQuantity()));
          if (Limits.replaces(task)
              && demand.causesRemoval(task)
              && replaced.add(List.of(task.getPart(), job.time()))) {
            need(
                task.getPart(),
                date,
                demand.units(task.getPart(), positions.getOrDefault(task.getPart(), 0L)));
          }
        }
      }
    });
  }

  private void need(Part part, LocalDate date, double quantity) {
    needs.computeIfAbsent(part, key -> new ArrayList<>()).add(new Need(date, quantity));
  }

  void add() {
    result.heading("Parts for the planned work");
    Column quantity = Columns.number("quantity", "Quantity");
    Table.Builder table =
        Table.builder(
            "parts",
            "Scheduled demand up to " + end,
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            Columns.NAME,
            quantity,
            Column.text("first_needed", "First needed"),
            Columns.count("lead_time_days", "Lead time (days)"),
            Columns.count("current_stock", "Owned"));
    Table.Builder monthly =
        Table.builder(
            "parts_by_month",
            "Scheduled demand by month",
            Table.Layout.DATA,
            Columns.PART_NUMBER,
            Column.text("month", "Month"),
            quantity);
    Map<Part, Integer> owned = PartData.stock(model);
    needs.forEach((part, own) -> {
      table.row(
          part.getPartNumber(),
          Words.name(part),
          own.stream().mapToDouble(Need::quantity).sum(),
          own.stream().map(Need::date).min(Comparator.naturalOrder()).map(LocalDate::toString),
          part.getLeadTimeDays(),
          owned.isEmpty() ? null : owned.getOrDefault(part, 0));
      own.stream()
          .collect(
              Collectors.groupingBy(
                  need -> YearMonth.from(need.date()),
                  TreeMap::new,
                  Collectors.summingDouble(Need::quantity)))
          .forEach((month, sum) -> monthly.row(part.getPartNumber(), month.toString(), sum));
    });
    Listing.add(result, table.build(), "Nil: the planned work takes no parts.", 4 * Listing.PAGE);
    result
        .table(monthly.build())
        .drill(new Drill("parts", "parts_by_month", List.of("part_number")));
    if (!needs.isEmpty()) {
      result.paragraph(
          "These are the materials of the tasks, the units that they discard or restore, and the units"
              + " that reach a limit if none fails first. What is overdue or not known is needed at once. The stock and provision analyses count"
              + " them together with the failures.");
    }
  }
}

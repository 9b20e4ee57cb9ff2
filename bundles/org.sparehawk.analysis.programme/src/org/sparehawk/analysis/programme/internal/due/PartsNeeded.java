package org.sparehawk.analysis.programme.internal.due;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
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
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.programme.AircraftPlan;
import org.sparehawk.planning.internal.programme.Limits;
import org.sparehawk.planning.internal.programme.Programme;
import org.sparehawk.planning.internal.supply.SupplyTerms;

/** The parts that the planned work takes. */
final class PartsNeeded {
  private record Need(LocalDate date, double quantity) {}

  private final FleetState state;
  private final Result.Builder result;
  private final LocalDate end;
  private final Map<Part, List<Need>> needs =
      new TreeMap<>(Comparator.comparing(Part::getPartNumber));

  PartsNeeded(
      FleetState state,
      Result.Builder result,
      Map<AircraftPlan, List<AircraftPlan.Work>> plans,
      LocalDate end) {
    this.state = state;
    this.result = result;
    this.end = end;
    plans.forEach(this::collect);
  }

  private void collect(AircraftPlan plan, List<AircraftPlan.Work> work) {
    Programme programme = state.programme(plan.aircraft().getType());
    Set<List<Object>> replaced = new HashSet<>();
    for (AircraftPlan.Work job : work) {
      LocalDate date = plan.date(job.time()).orElseThrow();
      if (job.item().subject() instanceof Part part) {
        need(part, date, job.item().times());
      } else if (job.item().subject() instanceof MaintenanceTask task) {
        programme.materials(task).forEach(used -> need(used.getPart(), date, used.getQuantity()));
        if (Limits.replaces(task)
            && programme
                .removing(task.getPart(), Optional.of(plan.aircraft()), plan.pace())
                .contains(task)
            && replaced.add(List.of(state.families().lead(task.getPart()), job.time()))) {
          need(task.getPart(), date, programme.positions(task.getPart()).fitted());
        }
      }
    }
  }

  /** Under the number that is bought. */
  private void need(Part part, LocalDate date, double quantity) {
    needs
        .computeIfAbsent(state.families().lead(part), key -> new ArrayList<>())
        .add(new Need(date, quantity));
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
    SupplyTerms supply = state.supply();
    needs.forEach((part, own) -> {
      table.row(
          part.getPartNumber(),
          Words.name(part),
          own.stream().mapToDouble(Need::quantity).sum(),
          own.stream().map(Need::date).min(Comparator.naturalOrder()).map(LocalDate::toString),
          supply.leadTimeDays(part),
          Optional.of(supply.stock(part)).filter(any -> supply.hasStock()));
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
              + " that reach a limit if none fails first. What is overdue or not known is needed at once. The studies of stock and provisioning count"
              + " them together with the failures.");
    }
  }
}

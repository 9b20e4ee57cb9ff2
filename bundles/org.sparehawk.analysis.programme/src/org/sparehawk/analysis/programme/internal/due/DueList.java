package org.sparehawk.analysis.programme.internal.due;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Drill;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.LastDone;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.programme.AircraftPlan;
import org.sparehawk.planning.internal.programme.DueItem;
import org.sparehawk.planning.internal.units.UnitState;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Planner;

/** Where every item stands: what needs attention, each aircraft, and the due list. */
final class DueList {
  static final Column AIRCRAFT = Column.text("aircraft", "Aircraft");
  static final Column TASK = Column.text("task", "Item");
  static final Column DESCRIPTION = Column.text("description", "Description");

  private static final Column STATUS = Column.text("status", "Status");
  private static final Column DUE_DATE = Column.text("due_date", "Due date");

  private static final int MOST_PRINTED = 400;

  private final Result.Builder result;
  private final Map<AircraftPlan, List<DueLine>> lines;
  private final LocalDate day;
  private final LocalDate end;

  DueList(
      Result.Builder result, Map<AircraftPlan, List<DueLine>> lines, LocalDate day, LocalDate end) {
    this.result = result;
    this.day = day;
    this.end = end;
    this.lines = lines;
  }

  private Stream<DueLine> all() {
    return lines.values().stream().flatMap(List::stream);
  }

  void add() {
    result.mainTable(everything());
    if (lines.isEmpty()) {
      return;
    }
    result.heading("Fleet status on " + day);
    aircraft();
    attention();
    result.heading("Due list");
    list();
    result.paragraph(
        "* Mandatory. The XLSX workbook has every item, with its last-done record and each of its limits.");
    result.drill(new Drill("aircraft", "due", List.of("aircraft")));
  }

  private void aircraft() {
    Table.Builder table =
        Table.builder(
            "aircraft",
            "Aircraft and their planned flying",
            Table.Layout.ROWS,
            AIRCRAFT,
            Columns.count("flight_hours", "Flight hours"),
            Columns.count("cycles", "Cycles"),
            Columns.count("hours_per_year", "Hours a year"),
            Columns.count("cycles_per_year", "Cycles a year"),
            Columns.count("overdue", "Overdue"),
            Columns.count("unknown", "Not known"),
            Column.text("next_due", "Next due"));
    lines.forEach((plan, own) ->
        table.row(
            plan.aircraft().getRegistration(),
            plan.total(Clock.HOURS).known(),
            plan.total(Clock.CYCLES).known(),
            plan.pace().hoursPerYear(),
            plan.pace().cyclesPerYear(),
            own.stream().filter(line -> line.status() == DueItem.Status.OVERDUE).count(),
            own.stream().filter(line -> line.status() == DueItem.Status.UNKNOWN).count(),
            own.stream()
                .filter(line -> !line.status().needsAttention())
                .findFirst()
                .flatMap(line ->
                    line.dueDate().map(date -> date + " " + ItemWording.name(line.item())))));
    Listing.add(result, table.build(), "", MOST_PRINTED);
  }

  private void attention() {
    Table.Builder table =
        Table.builder(
            "attention",
            "Items that need attention now (* mandatory)",
            Table.Layout.ROWS,
            AIRCRAFT,
            TASK,
            DESCRIPTION,
            STATUS,
            Column.text("left", "Left"),
            Columns.NOTE);
    all()
        .filter(line -> line.status().needsAttention())
        .sorted(
            Comparator.comparing(DueLine::status).thenComparing(line -> !line.item().isMandatory()))
        .forEach(line -> {
          Optional<String> tolerance =
              ItemWording.text(line.item().tolerance()).map(text -> "Tolerance " + text);
          String note =
              Stream.of(line.note(), tolerance)
                  .flatMap(Optional::stream)
                  .collect(Collectors.joining(". "));
          table.row(
              line.registration(),
              line.marked(),
              ItemWording.description(line.item()),
              ItemWording.of(line.status()),
              ItemWording.text(line.item().remaining()),
              note.isEmpty() ? null : note);
        });
    Listing.add(
        result,
        table.build(),
        "Nil: no item is overdue, in tolerance or without the records that it needs.",
        MOST_PRINTED);
  }

  private void list() {
    Table.Builder table =
        Table.builder(
            "due_list",
            "Items that are next due by " + end,
            Table.Layout.ROWS,
            AIRCRAFT,
            TASK,
            DESCRIPTION,
            Column.text("last_done", "Last done"),
            Column.text("limits", "Limits"),
            DUE_DATE,
            STATUS,
            Column.text("planned", "Planned"));
    all()
        .filter(line -> line.status().compareTo(DueItem.Status.LATER) < 0)
        .forEach(line ->
            table.row(
                line.registration(),
                line.marked(),
                ItemWording.description(line.item()),
                lastDone(line.item()),
                line.limits(),
                line.dueDate(),
                ItemWording.of(line.status()),
                line.planned()
                    .map(work ->
                        line.plan().date(work.time()).orElseThrow()
                            + work.check()
                                .filter(check -> check != line.item().subject())
                                .map(check -> " " + check.getName().replace(' ', '\u00a0'))
                                .orElse(""))));
    Listing.add(result, table.build(), "Nil: nothing falls due by " + end + ".", MOST_PRINTED);
  }

  private static String lastDone(DueItem item) {
    return item.lastDone()
        .map(ItemWording::text)
        .orElse(item.subject() instanceof Part ? "" : "no record");
  }

  private Table everything() {
    Table.Builder table =
        Table.builder(
            "due",
            "Every item on every aircraft",
            Table.Layout.DATA,
            AIRCRAFT,
            TASK,
            Column.text("kind", "Kind"),
            DESCRIPTION,
            Columns.PART_NUMBER,
            Column.of("mandatory", "Mandatory", Column.Kind.FLAG),
            STATUS,
            DUE_DATE,
            Column.text("due_by", "First limit"),
            Columns.hours("due_hours", "Due at"),
            Columns.number("due_cycles", "Due at (FC)"),
            Column.text("due_calendar", "Calendar limit"),
            Columns.hours("remaining_hours", "Left"),
            Columns.number("remaining_cycles", "Left (FC)"),
            Columns.count("remaining_days", "Days to the due date"),
            Column.text("latest_date", "Last day of the tolerance"),
            Column.text("planned_date", "Planned"),
            Column.text("check", "In check"),
            Column.text("last_done_date", "Last done"),
            Columns.hours("last_done_hours", "Last done at"),
            Columns.number("last_done_cycles", "Last done at (FC)"),
            Columns.NOTE,
            Column.text("serial_number", "Serial"),
            Column.text("position", "Position"));
    all()
        .forEach(line -> {
          DueItem item = line.item();
          AircraftPlan plan = line.plan();
          table.row(
              plan.aircraft().getRegistration(),
              ItemWording.name(item),
              ItemWording.kind(item),
              ItemWording.description(item),
              item.part().map(Part::getPartNumber),
              item.isMandatory(),
              ItemWording.of(line.status()),
              line.dueDate(),
              item.remaining()
                  .governing(plan.pace())
                  .map(clock -> clock.name().toLowerCase(Locale.ROOT)),
              line.dueAt(Clock.HOURS),
              line.dueAt(Clock.CYCLES),
              line.calendarLimit(),
              item.remaining().on(Clock.HOURS),
              item.remaining().on(Clock.CYCLES),
              line.days().map(Planner::day),
              item.remaining()
                  .plus(item.tolerance())
                  .days(plan.pace())
                  .flatMap(plan::date)
                  .map(LocalDate::toString),
              line.planned().flatMap(work -> plan.date(work.time())).map(LocalDate::toString),
              line.planned().flatMap(AircraftPlan.Work::check).map(CheckPackage::getName),
              item.lastDone().map(LastDone::getDate).map(LocalDate::toString),
              item.lastDone().map(LastDone::getFlightHours),
              item.lastDone().map(LastDone::getCycles),
              line.note(),
              item.unit().map(UnitState::serial).filter(text -> !text.isEmpty()),
              item.unit().map(UnitState::position).filter(text -> !text.isEmpty()));
        });
    return table.build();
  }
}

package org.sparehawk.analysis.programme.internal.due;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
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
import org.sparehawk.analysis.internal.Dates;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.LastDone;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Interval;
import org.sparehawk.reliability.internal.schedule.Planner;

/** Where every item stands: what needs attention, each aircraft, and the due list. */
final class DueList {
  private record Line(
      AircraftPlan plan, Item item, Item.Status status, Optional<AircraftPlan.Work> planned) {
    Optional<Double> days() {
      return item.remaining().days(plan.log.pace);
    }

    Optional<String> dueDate() {
      return days().flatMap(plan::date).map(LocalDate::toString);
    }

    /** The aircraft's reading at which a limit is reached. */
    Optional<Double> dueAt(Clock clock) {
      return item.remaining()
          .on(clock)
          .flatMap(left -> plan.log.total(clock).map(now -> Math.rint((now + left) * 1e4) / 1e4));
    }

    Optional<String> calendarLimit() {
      return item.remaining().on(Clock.CALENDAR).flatMap(plan::date).map(LocalDate::toString);
    }

    /** "12,600 FH / 2027-01-05". */
    String limits() {
      Interval readings =
          new Interval(
              dueAt(Clock.HOURS).map(Math::floor),
              dueAt(Clock.CYCLES).map(Math::floor),
              Optional.empty(),
              Optional.empty());
      return Stream.of(Limits.text(readings), calendarLimit())
          .flatMap(Optional::stream)
          .collect(Collectors.joining(" / "));
    }

    String label() {
      return item.name()
          + " on "
          + plan.registration()
          + (status == Item.Status.OVERDUE && isFromNew() ? " (no last-done record)" : "");
    }

    boolean isFromNew() {
      return item.lastDone().isEmpty() && !(item.subject() instanceof Part);
    }

    String name() {
      return item.name() + (item.isMandatory() ? " *" : "");
    }
  }

  static final Column AIRCRAFT = Column.text("aircraft", "Aircraft");
  static final Column TASK = Column.text("task", "Item");
  static final Column DESCRIPTION = Column.text("description", "Description");

  private static final Column STATUS = Column.text("status", "Status");
  private static final Column DUE_DATE = Column.text("due_date", "Due date");

  private static final int MOST_PRINTED = 400;

  private final Result.Builder result;
  private final Map<AircraftPlan, List<Line>> lines = new LinkedHashMap<>();
  private final LocalDate day;
  private final LocalDate end;

  DueList(
      Result.Builder result,
      Map<AircraftPlan, List<AircraftPlan.Work>> plans,
      LocalDate day,
      LocalDate end) {
    this.result = result;
    this.day = day;
    this.end = end;
    plans.forEach((plan, work) -> {
      Map<Item, AircraftPlan.Work> first = new IdentityHashMap<>();
      work.forEach(one -> first.putIfAbsent(one.item(), one));
      lines.put(
          plan,
          plan.items.stream()
              .map(item ->
                  new Line(
                      plan,
                      item,
                      item.status(plan.log.pace, end.toEpochDay() - day.toEpochDay()),
                      Optional.ofNullable(first.get(item))))
              .sorted(
                  Comparator.comparing(Line::status).thenComparing(line -> line.days().orElse(0.0)))
              .toList());
    });
  }

  private Stream<Line> all() {
    return lines.values().stream().flatMap(List::stream);
  }

  void add() {
    result.mainTable(everything());
    if (lines.isEmpty()) {
      result.finding(
          "No aircraft is listed, so nothing can fall due. Give aircraft with their last-done records.");
      return;
    }
    tell();
    result.heading("Fleet status on " + day);
    aircraft();
    attention();
    result.heading("Due list");
    list();
    result.paragraph(
        "* Mandatory. The table due of the XLSX workbook has every item, with its last-done record and each of its limits.");
    result.drill(new Drill("aircraft", "due", List.of("aircraft")));
  }

  private void tell() {
    List<Line> overdue = with(Item.Status.OVERDUE);
    List<Line> unknown = with(Item.Status.UNKNOWN);
    if (overdue.isEmpty()) {
      result.finding(
          "Nothing is %soverdue on %s.".formatted(unknown.isEmpty() ? "" : "known to be ", day));
    }
    tell(
        overdue.stream().filter(line -> line.item().isMandatory()).toList(),
        "Mandatory and overdue on " + day + ": %s.");
    tell(
        overdue.stream().filter(line -> !line.item().isMandatory()).toList(),
        "Overdue on " + day + ": %s.");
    tell(unknown, "Not known, and possibly overdue, for want of a record: %s.");
    tell(with(Item.Status.IN_TOLERANCE), "Past a limit but within tolerance: %s.");
    tell(
        with(Item.Status.UNDATED),
        "Not dated or planned, as the planned flying is not known (give --hours-per-year and --cycles-per-year): %s.");
    List<Line> due = with(Item.Status.DUE);
    due.stream()
        .min(Comparator.comparing(line -> line.days().orElseThrow()))
        .ifPresent(first ->
            result.finding(
                "By %s, %s will fall due. The first is %s, on %s."
                    .formatted(
                        end,
                        Words.count(due.size(), "item"),
                        first.label(),
                        first.dueDate().orElseThrow())));
    long unrecorded =
        all().filter(line -> !line.status().needsAttention() && line.isFromNew()).count();
    if (unrecorded > 0) {
      result.finding(
          "Counted from new, as they have no last-done record and have not reached their first limit: %s."
              .formatted(Words.count(unrecorded, "item")));
    }
  }

  private List<Line> with(Item.Status status) {
    return all().filter(line -> line.status() == status).toList();
  }

  private void tell(List<Line> some, String sentence) {
    if (!some.isEmpty()) {
      result.finding(sentence.formatted(Words.list(some.stream().map(Line::label).toList())));
    }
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
            plan.registration(),
            plan.log.total(Clock.HOURS),
            plan.log.total(Clock.CYCLES),
            plan.log.pace.hoursPerYear(),
            plan.log.pace.cyclesPerYear(),
            own.stream().filter(line -> line.status() == Item.Status.OVERDUE).count(),
            own.stream().filter(line -> line.status() == Item.Status.UNKNOWN).count(),
            own.stream()
                .filter(line -> !line.status().needsAttention())
                .findFirst()
                .flatMap(line -> line.dueDate().map(date -> date + " " + line.item().name()))));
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
            Comparator.comparing(Line::status).thenComparing(line -> !line.item().isMandatory()))
        .forEach(line -> {
          Optional<String> tolerance =
              Limits.text(line.item().tolerance()).map(text -> "Tolerance " + text);
          String note =
              Stream.of(line.item().note(), tolerance)
                  .flatMap(Optional::stream)
                  .collect(Collectors.joining(". "));
          table.row(
              line.plan().registration(),
              line.name(),
              line.item().description(),
              line.status().words,
              Limits.text(line.item().remaining()),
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
        .filter(line -> line.status().compareTo(Item.Status.LATER) < 0)
        .forEach(line ->
            table.row(
                line.plan().registration(),
                line.name(),
                line.item().description(),
                lastDone(line.item()),
                line.limits(),
                line.dueDate(),
                line.status().words,
                line.planned()
                    .map(work ->
                        line.plan().date(work.time()).orElseThrow()
                            + work.check()
                                .filter(check -> check != line.item().subject())
                                .map(check -> " " + check.getName().replace(' ', '\u00a0'))
                                .orElse(""))));
    Listing.add(result, table.build(), "Nil: nothing falls due by " + end + ".", MOST_PRINTED);
  }

  private static String lastDone(Item item) {
    return item.lastDone()
        .map(done ->
            Dates.text(done.getDate())
                .or(() ->
                    Limits.text(Interval.of(done.getFlightHours(), done.getCycles(), null, null)))
                .orElse("no date"))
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
            Columns.NOTE);
    all()
        .forEach(line -> {
          Item item = line.item();
          AircraftPlan plan = line.plan();
          table.row(
              plan.registration(),
              item.name(),
              item.kind(),
              item.description(),
              item.part().map(Part::getPartNumber),
              item.isMandatory(),
              line.status().words,
              line.dueDate(),
              item.remaining()
                  .governing(plan.log.pace)
                  .map(clock -> clock.name().toLowerCase(Locale.ROOT)),
              line.dueAt(Clock.HOURS),
              line.dueAt(Clock.CYCLES),
              line.calendarLimit(),
              item.remaining().on(Clock.HOURS),
              item.remaining().on(Clock.CYCLES),
              line.days().map(Planner::day),
              item.remaining()
                  .plus(item.tolerance())
                  .days(plan.log.pace)
                  .flatMap(plan::date)
                  .map(LocalDate::toString),
              line.planned().flatMap(work -> plan.date(work.time())).map(LocalDate::toString),
              line.planned().flatMap(AircraftPlan.Work::check).map(CheckPackage::getName),
              item.lastDone().map(LastDone::getDate).map(LocalDate::toString),
              item.lastDone().map(LastDone::getFlightHours),
              item.lastDone().map(LastDone::getCycles),
              item.note());
        });
    return table.build();
  }
}

package org.sparehawk.analysis.programme.internal.due;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Drill;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Dates;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.planning.internal.programme.AircraftPlan;
import org.sparehawk.planning.internal.programme.DueItem;
import org.sparehawk.reliability.internal.schedule.Planner;

/** The planned work as visits: a timeline, a table, and the jobs of each. */
final class Visits {
  /** The work on one aircraft and day, at a check or outside one. */
  private record Visit(AircraftPlan plan, long day, Optional<CheckPackage> check) {
    String name() {
      return check.map(CheckPackage::getName).orElse("Outside a check");
    }

    String date() {
      return plan.date(day).orElseThrow().toString();
    }
  }

  private static final int MOST_DRAWN = 24;
  private static final int MOST_PRINTED = 120;
  private static final Column DATE = Column.text("date", "Date");
  private static final Column CHECK = Column.text("check", "Check");

  private final Result.Builder result;
  private final List<AircraftPlan> plans;
  private final Map<Visit, List<DueItem>> visits = new LinkedHashMap<>();
  private final LocalDate day;
  private final LocalDate end;

  Visits(
      Result.Builder result,
      Map<AircraftPlan, List<AircraftPlan.Work>> work,
      LocalDate day,
      LocalDate end) {
    this.result = result;
    this.day = day;
    this.end = end;
    plans = List.copyOf(work.keySet());
    work.forEach((plan, jobs) ->
        jobs.forEach(job -> {
          List<DueItem> items =
              visits.computeIfAbsent(
                  new Visit(plan, Planner.day(job.time()), job.check()),
                  visit -> new ArrayList<>());
          if (!(job.item().subject() instanceof CheckPackage)) {
            items.add(job.item());
          }
        }));
  }

  void add() {
    result.heading("Checks and timeline");
    timeline();
    Table.Builder table =
        Table.builder(
            "visits",
            "Planned visits up to " + end,
            Table.Layout.ROWS,
            DATE,
            DueList.AIRCRAFT,
            CHECK,
            Columns.count("jobs", "Jobs"),
            Columns.number("labour_hours", "Labour hours"),
            Columns.number("duration_days", "Days"),
            Column.text("tasks", "Items"));
    Table.Builder jobs =
        Table.builder(
            "work",
            "Every planned job",
            Table.Layout.DATA,
            DATE,
            DueList.AIRCRAFT,
            CHECK,
            DueList.TASK,
            DueList.DESCRIPTION);
    for (Visit visit :
        visits.keySet().stream().sorted(Comparator.comparingLong(Visit::day)).toList()) {
      List<DueItem> items = visits.get(visit);
      String aircraft = visit.plan().aircraft().getRegistration();
      table.row(
          visit.date(),
          aircraft,
          visit.name(),
          items.size(),
          items.stream()
              .flatMap(item -> item.task().map(MaintenanceTask::getLabourHours).stream())
              .reduce(Double::sum),
          visit.check().map(CheckPackage::getDurationDays),
          Words.list(items.stream().map(ItemWording::name).toList()));
      items.forEach(item ->
          jobs.row(
              visit.date(),
              aircraft,
              visit.name(),
              ItemWording.name(item),
              ItemWording.description(item)));
    }
    Listing.add(result, table.build(), "Nil: no visit is planned up to " + end + ".", MOST_PRINTED);
    result
        .table(jobs.build())
        .drill(new Drill("visits", "work", List.of("date", "aircraft", "check")));
    long checks = visits.keySet().stream().filter(visit -> visit.check().isPresent()).count();
    if (!visits.isEmpty()) {
      result.finding(
          "The plan has %s and %s outside a check."
              .formatted(
                  Words.count(checks, "check"), Words.count(visits.size() - checks, "visit")));
    }
  }

  private void timeline() {
    List<AircraftPlan> drawn = plans.subList(0, Math.min(MOST_DRAWN, plans.size())).reversed();
    List<Chart.Tick> rows = new ArrayList<>(List.of(new Chart.Tick(0, "")));
    drawn.forEach(plan -> rows.add(new Chart.Tick(rows.size(), plan.aircraft().getRegistration())));
    rows.add(new Chart.Tick(rows.size(), ""));
    Map<String, List<Chart.Point>> checks = new TreeMap<>();
    Map<String, List<Chart.Point>> others = new TreeMap<>();
    visits.keySet().stream()
        .filter(visit -> drawn.contains(visit.plan()))
        .forEach(visit ->
            (visit.check().isPresent() ? checks : others)
                .computeIfAbsent(visit.name(), name -> new ArrayList<>())
                .add(new Chart.Point(visit.day(), drawn.indexOf(visit.plan()) + 1)));
    List<Chart.Series> series = new ArrayList<>();
    checks.forEach((name, points) -> series.add(new Chart.Series(name, Chart.Style.MARKS, points)));
    others.forEach((name, points) -> series.add(new Chart.Series(name, Chart.Style.DOTS, points)));
    String title =
        "Planned visits"
            + (drawn.size() < plans.size() ? " of the first " + MOST_DRAWN + " aircraft" : "");
    result.chart(
        Chart.of(
            title,
            Chart.Axis.marked("Start of the month", monthTicks(), new Chart.Days(day)),
            Chart.Axis.marked("Aircraft", rows),
            series));
  }

  /** From the month of the first day to past the last, at no more than 13 month starts. */
  private List<Chart.Tick> monthTicks() {
    YearMonth first = YearMonth.from(day.plusDays(1));
    int months = Dates.months(first, YearMonth.from(end)).size();
    int step = Math.ceilDiv(months, 12);
    List<Chart.Tick> ticks = new ArrayList<>();
    if (first.atDay(1).isAfter(day)) {
      // What is overdue is planned for the first day, which must be on the axis too.
      ticks.add(new Chart.Tick(0, ""));
    }
    for (int i = 0; i <= Math.ceilDiv(months, step); i++) {
      YearMonth month = first.plusMonths((long) i * step);
      ticks.add(new Chart.Tick(month.atDay(1).toEpochDay() - day.toEpochDay(), Dates.brief(month)));
    }
    return ticks;
  }
}

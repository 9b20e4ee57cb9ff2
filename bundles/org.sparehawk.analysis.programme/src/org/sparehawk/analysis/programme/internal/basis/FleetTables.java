package org.sparehawk.analysis.programme.internal.basis;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Headlines;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.analysis.internal.RecordWording;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.planning.internal.Amount;
import org.sparehawk.planning.internal.Figure;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.fleet.AircraftLog;
import org.sparehawk.planning.internal.fleet.Fleet;
import org.sparehawk.planning.internal.fleet.PlannedFlying;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Pace;

/** The aircraft in service at each site, and each listed aircraft's totals and planned flying. */
final class FleetTables {
  static final Column SOURCE = Column.text("source", "Source");

  private static final Column HOURS_A_YEAR =
      Columns.number("flight_hours_per_year", "Hours a year");
  private static final Column CYCLES_A_YEAR = Columns.number("cycles_per_year", "Cycles a year");

  private final FleetState state;
  private final Result.Builder result;

  FleetTables(FleetState state, Result.Builder result) {
    this.state = state;
    this.result = result;
  }

  void fleet() {
    Table.Builder table =
        Table.builder(
            "fleet",
            "Aircraft in service, and the planned flying of each",
            Table.Layout.ROWS,
            Column.text("aircraft_type", "Type"),
            Column.text("site", "Site"),
            Columns.count("aircraft", "Aircraft"),
            HOURS_A_YEAR,
            CYCLES_A_YEAR,
            SOURCE);
    state.types().forEach(type -> rows(type, table));
    result.mainTable(table.build());
    if (state.types().isEmpty()) {
      result.finding("The input has no aircraft type, so its fleet is not known.");
    }
  }

  void headlines() {
    List<Fleet> fleets = state.types().stream().map(state.fleet()::of).toList();
    result
        .headline(total(Columns.count("aircraft", "Aircraft in service"), fleets, Fleet::count))
        .headline(
            total(
                Columns.hours("flight_hours_per_year", "Fleet's flying a year"),
                fleets,
                Fleet::hours));
  }

  private static Headline total(
      Column column, List<Fleet> fleets, Function<Fleet, Optional<? extends Number>> figure) {
    List<Double> known =
        fleets.stream()
            .flatMap(fleet -> figure.apply(fleet).stream())
            .map(Number::doubleValue)
            .toList();
    return known.isEmpty()
        ? Headlines.unknown(column, "the model does not give it")
        : Headline.of(column, known.stream().mapToDouble(Double::doubleValue).sum())
            .withNote(
                Headlines.atLeast(
                    Headlines.have(fleets.size() - known.size(), "type", "no figure")));
  }

  private void rows(AircraftType type, Table.Builder table) {
    Fleet fleet = state.fleet().of(type);
    Pace pace = state.fleet().pace(type);
    if (fleet.size().isEmpty()) {

      table.row(
          type.getName(),
          null,
          null,
          pace.hoursPerYear(),
          pace.cyclesPerYear(),
          "Number: not known. Flying: "
              + state
                  .fleet()
                  .flying(type)
                  .hours()
                  .map(hours -> RecordWording.of(hours.source()))
                  .orElse("not known"));
    }
    fleet.groups().stream()
        .collect(Collectors.groupingBy(Fleet.Group::site, TreeMap::new, Collectors.toList()))
        .forEach((site, groups) ->
            table.row(
                type.getName(),
                state.sites().site(site).map(Site::getName),
                fleet.aircraftAt(site),
                mean(groups, Clock.HOURS),
                mean(groups, Clock.CYCLES),
                "Number: %s. Flying: %s"
                    .formatted(
                        RecordWording.of(fleet.size().orElseThrow().source()),
                        Words.list(
                            groups.stream()
                                .map(group -> source(group.flying().hours()))
                                .distinct()
                                .toList()))));
    result.finding(
        "The type %s has %s, %s."
            .formatted(
                type.getName(),
                fleet
                    .count()
                    .map(count -> Figures.decimals(count, 0) + " aircraft in service")
                    .orElse("no known number of aircraft in service"),
                pace.hoursPerYear()
                    .map(hours -> "at " + Words.hours(hours) + " a year on average")
                    .orElse("and its planned flying is not known")));
  }

  private static Optional<Double> mean(List<Fleet.Group> groups, Clock clock) {
    double sum =
        groups.stream()
            .mapToDouble(group -> group.count() * group.flying().perYear(clock).orElse(Double.NaN))
            .sum();
    return Optional.of(sum / groups.stream().mapToInt(Fleet.Group::count).sum())
        .filter(Double::isFinite);
  }

  private static String source(Optional<Figure> figure) {
    return figure.map(known -> RecordWording.of(known.source())).orElse("not known");
  }

  void aircraft(int mostPrinted) {
    Table.Builder table =
        Table.builder(
            "aircraft",
            "Totals of the listed aircraft on " + state.day(),
            Table.Layout.ROWS,
            Column.text("aircraft", "Aircraft"),
            Columns.count("flight_hours", "Flight hours"),
            Columns.count("cycles", "Cycles"),
            Column.text("source", "Totals from"),
            HOURS_A_YEAR,
            CYCLES_A_YEAR,
            Column.text("flying_source", "Flying from"));
    for (AircraftType type : state.types()) {
      for (Aircraft aircraft : state.fleet().listed(type)) {
        AircraftLog log = state.log().of(aircraft);
        Amount hours = log.total(state.day(), Clock.HOURS);
        Amount cycles = log.total(state.day(), Clock.CYCLES);
        PlannedFlying flying = state.fleet().flying(aircraft);
        table.row(
            aircraft.getRegistration(),
            hours.known(),
            cycles.known(),
            RecordWording.of(hours, cycles),
            flying.perYear(Clock.HOURS),
            flying.perYear(Clock.CYCLES),
            Stream.concat(
                    Stream.of(source(flying.hours())),
                    flying.cycles().stream().map(own -> RecordWording.of(own.source())))
                .distinct()
                .collect(Collectors.joining("; ")));
        log.noteEstimates(state.day());
      }
    }
    Listing.add(
        result,
        table.build(),
        "No aircraft in service is listed by its registration.",
        mostPrinted);
  }
}

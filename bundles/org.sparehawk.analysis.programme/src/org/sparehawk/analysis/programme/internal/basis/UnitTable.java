package org.sparehawk.analysis.programme.internal.basis;

import java.util.Optional;
import java.util.function.Function;
import org.sparehawk.analysis.Column;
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
import org.sparehawk.model.fleet.Installation;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.Amount;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.units.UnitState;

/** The units on the aircraft in service, with their ages and what those rest on. */
final class UnitTable {
  private final FleetState state;
  private final Result.Builder result;
  private final Table.Builder table;
  private long known;
  private long open;

  UnitTable(FleetState state, Result.Builder result) {
    this.state = state;
    this.result = result;
    table =
        Table.builder(
            "units",
            "Fitted units and their ages since new on " + state.day(),
            Table.Layout.ROWS,
            Column.text("aircraft", "Aircraft"),
            Columns.PART_NUMBER,
            Column.text("serial_number", "Serial"),
            Column.text("position", "Position"),
            Columns.hours("age_hours", "Age"),
            Columns.number("age_cycles", "Age (FC)"),
            Columns.hours("tso", "Since overhaul"),
            FleetTables.SOURCE);
  }

  void add(int mostPrinted) {
    for (AircraftType type : state.types()) {
      for (Aircraft aircraft : state.fleet().listed(type)) {
        state.ledger().on(aircraft).forEach(this::row);
        state
            .programme(type)
            .limitedParts()
            .forEach((part, positions) -> vacant(aircraft, part, positions));
      }
    }
    Listing.add(result, table.build(), "No unit is on record on any aircraft.", mostPrinted);
    if (known + open > 0) {
      result.finding(
          "The age of "
              + Words.count(known, "fitted unit")
              + " is known"
              + (open == 0 ? "." : ", and that at " + Words.count(open, "position") + " is not."));
    }
  }

  /** To be called after the table has been added. */
  Headline headline() {
    return Headlines.count("units_with_age", "Units with a known age", known)
        .withNote(open == 0 ? "" : "not known at " + Words.count(open, "position"))
        .inAlert(open > 0);
  }

  private void row(UnitState unit) {
    Function<Amount, Optional<Double>> age =
        amount -> amount.known().filter(any -> unit.doubt().isEmpty());
    Amount hours = unit.hours().sinceNew();
    Amount cycles = unit.cycles().sinceNew();
    boolean isKnown = age.apply(hours).or(() -> age.apply(cycles)).isPresent();
    known += isKnown ? 1 : 0;
    open += isKnown ? 0 : 1;
    table.row(
        unit.aircraft(),
        unit.partNumber(),
        text(unit.serial()),
        text(unit.position()),
        age.apply(hours),
        age.apply(cycles),
        age.apply(unit.hours().sinceOverhaul()),
        unit.doubt()
            .map(doubt -> "not known, after " + RecordWording.of(doubt.record()))
            .orElseGet(() ->
                (isKnown
                        ? unit.record() instanceof Installation ? "installation; " : "listed age; "
                        : "")
                    + RecordWording.of(hours, cycles)));
  }

  private void vacant(Aircraft aircraft, Part part, long positions) {
    long missing = positions - state.ledger().on(aircraft, part).size();
    if (missing > 0) {
      open += missing;
      table.row(
          aircraft.getRegistration(),
          part.getPartNumber(),
          null,
          null,
          null,
          null,
          null,
          "not known: no unit on record at " + Words.count(missing, "position"));
    }
  }

  static Optional<String> text(String given) {
    return Optional.of(given).filter(text -> !text.isEmpty());
  }
}

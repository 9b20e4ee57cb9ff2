package org.sparehawk.analysis.programme.internal.basis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Headlines;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.analysis.internal.NoteWording;
import org.sparehawk.analysis.internal.RecordWording;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.programme.internal.due.ItemWording;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.planning.internal.Amount;
import org.sparehawk.planning.internal.Evidence;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.programme.DueItem;
import org.sparehawk.planning.internal.programme.Limits;
import org.sparehawk.planning.internal.units.Ages;
import org.sparehawk.planning.internal.units.Movement;
import org.sparehawk.planning.internal.units.UnitState;
import org.sparehawk.reliability.internal.schedule.Interval;
import org.sparehawk.reliability.internal.schedule.Remaining;

/** The page of one unit: where it is, what is left of its limits, and how it came there. */
final class UnitHistory {
  private static final int MOST_PRINTED = 500;
  private static final Column PLACE = Column.text("place", "Where it is");
  private static final Column LIFE_LEFT = Column.text("life_left", "Life left");

  private final FleetState state;
  private final Result.Builder result;
  private final UnitState unit;

  UnitHistory(FleetState state, Result.Builder result, UnitState unit) {
    this.state = state;
    this.result = result;
    this.unit = unit;
  }

  void add(List<Movement> movements) {
    tell();
    headlines();
    ages();
    Table.Builder table =
        Table.builder(
            "history",
            "Its records, with its ages on each day",
            Table.Layout.ROWS,
            Column.text("date", "Date"),
            Column.text("event", "Event"),
            Column.text("aircraft", "Aircraft"),
            Column.text("position", "Position"),
            Column.text("parent_serial", "Within"),
            Columns.number("tsn", "TSN"),
            Columns.number("csn", "CSN"),
            Columns.number("tso", "TSO"),
            Columns.number("cso", "CSO"),
            Columns.NOTE);
    for (Movement movement : movements) {
      UnitState then = movement.unit();
      table.row(
          movement.day().toString(),
          event(movement),
          UnitTable.text(then.aircraft()),
          UnitTable.text(then.position()),
          UnitTable.text(then.within()),
          then.hours().sinceNew().known(),
          then.cycles().sinceNew().known(),
          then.hours().sinceOverhaul().known(),
          then.cycles().sinceOverhaul().known(),
          note(movement));
    }
    Table history = table.build();
    if (movements.size() <= MOST_PRINTED) {
      result.mainTable(history);
    } else {
      result.mainTable(
          Listing.copy(
              history, history.name(), history.title(), Table.Layout.DATA, movements.size()));
      Listing.excerpt(result, history, MOST_PRINTED);
    }
    Set<EObject> records = movements.stream().map(Movement::record).collect(Collectors.toSet());
    unit.doubt().ifPresent(doubt -> records.add(doubt.record()));
    Set<String> carriers =
        movements.stream().map(one -> one.unit().aircraft()).collect(Collectors.toSet());
    NoteWording.warnings(
            state.notes().stream()
                .filter(note ->
                    carriers.contains(note.subject())
                        || note.records().stream().anyMatch(records::contains))
                .toList())
        .forEach(result::warning);
    result.assumption(
        "TSN and CSN are the time and cycles since new, and TSO and CSO those since overhaul; without an overhaul on"
            + " record they are the same. A unit ages with the aircraft that it is on, goes where the unit that holds it"
            + " goes, and does not age on the shelf. An age that the records do not give is left blank.");
  }

  private void tell() {
    String name = (unit.partNumber() + " " + unit.serial()).strip();
    String within = unit.within().isEmpty() ? "" : ", within " + unit.within();
    String place =
        unit.aircraft().isEmpty()
            ? "on no aircraft" + within
            : "on "
                + unit.aircraft()
                + (unit.position().isEmpty() ? "" : " at position " + unit.position())
                + within;
    result.finding(
        unit.doubt()
            .map(doubt ->
                "It is not known where %s is on %s. It was last put %s, which %s casts in doubt."
                    .formatted(name, state.day(), place, RecordWording.of(doubt.record())))
            .orElse("On %s, %s is %s.".formatted(state.day(), name, place)));
    Interval limits = limits();
    if (limits.isEmpty() || unit.doubt().isPresent()) {
      return;
    }
    Remaining left = left();
    result.finding(
        "Its life limit of %s %s."
            .formatted(
                ItemWording.text(limits).orElseThrow(),
                left.isPassed()
                    ? "is passed by " + ItemWording.overrun(left)
                    : left.unknown().isEmpty()
                        ? "has " + ItemWording.text(left).orElseThrow() + " left"
                        : "may be passed, as its age since new is not known"));
  }

  private Interval limits() {
    return unit.part().map(Limits::life).orElse(Interval.NONE);
  }

  private Remaining left() {
    return DueItem.ofLife(unit, limits(), state.day(), new ArrayList<>());
  }

  /** An age is no better known than the unit's place. */
  private Amount trusted(Amount age) {
    return age.atBest(
        unit.doubt()
            .map(doubt -> doubt.isDisputed() ? Evidence.DISPUTED : Evidence.INCOMPLETE)
            .orElse(Evidence.READING));
  }

  private void headlines() {
    String place = unit.aircraft().isEmpty() ? "On no aircraft" : "On " + unit.aircraft();
    result
        .headline(
            unit.doubt().isPresent()
                ? Headlines.unknown(PLACE, "the records cast doubt on it").inAlert(true)
                : Headline.text(PLACE.name(), PLACE.label(), place)
                    .withNote(
                        Headlines.note(
                            unit.position().isEmpty() ? "" : "position " + unit.position(),
                            unit.within().isEmpty() ? "" : "within " + unit.within(),
                            "on " + state.day())))
        .headline(age(Columns.hours("tsn", "Time since new"), unit.hours()))
        .headline(
            age(new Column("csn", "Cycles since new", Column.Kind.NUMBER, "FC"), unit.cycles()));
    if (!limits().isEmpty()) {
      result.headline(lifeLeft());
    }
  }

  private Headline age(Column column, Ages ages) {
    Amount age = trusted(ages.sinceNew());
    return age.known()
        .map(value ->
            Headline.of(column, value).withNote("from " + RecordWording.of(age.evidence())))
        .orElse(Headlines.unknown(column, "the records do not settle it"));
  }

  private Headline lifeLeft() {
    Remaining left = left();
    String limit = "limit " + ItemWording.text(limits()).orElseThrow();
    if (unit.doubt().isPresent() || !left.isPassed() && !left.unknown().isEmpty()) {
      return Headlines.unknown(LIFE_LEFT, limit + "; it may be passed").inAlert(true);
    }
    return Headline.text(
            LIFE_LEFT.name(),
            LIFE_LEFT.label(),
            left.isPassed() ? "Passed" : ItemWording.text(left).orElseThrow())
        .withNote(Headlines.note(left.isPassed() ? "by " + ItemWording.overrun(left) : "", limit))
        .inAlert(left.isPassed());
  }

  private void ages() {
    Table.Builder table =
        Table.builder(
            "ages",
            "Its ages on " + state.day(),
            Table.Layout.ROWS,
            Column.text("age", "Age"),
            Columns.number("hours", "Flight hours"),
            Columns.number("cycles", "Cycles"),
            FleetTables.SOURCE);
    BiConsumer<String, Function<Ages, Amount>> row =
        (label, age) -> {
          Amount hours = trusted(age.apply(unit.hours()));
          Amount cycles = trusted(age.apply(unit.cycles()));
          table.row(label, hours.known(), cycles.known(), RecordWording.of(hours, cycles));
        };
    row.accept("since new", Ages::sinceNew);
    row.accept("since overhaul", Ages::sinceOverhaul);
    if (!unit.aircraft().isEmpty() || !unit.within().isEmpty()) {
      row.accept("since installation", Ages::sinceInstallation);
    }
    result.table(table.build());
  }

  private static String event(Movement movement) {
    return switch (movement.kind()) {
      case INSTALLED -> "installed";
      case READ -> "age listed";
      case REMOVED -> "removed";
      case REPLACED -> "replaced";
      case CARRIED_ON -> "installed with its assembly";
      case CARRIED_OFF -> "removed with its assembly";
    };
  }

  private Optional<String> note(Movement movement) {
    List<String> pieces = new ArrayList<>();
    if (!movement.unit().partNumber().equals(unit.partNumber())) {
      pieces.add("as " + movement.unit().partNumber());
    }
    if (movement.kind() == Movement.Kind.REMOVED && movement.record() instanceof Removal row) {
      pieces.add(
          (row.isScheduled() ? "scheduled" : "unscheduled")
              + (row.getHours() == null ? "" : ", at " + Words.hours(row.getHours())));
      Stream.of(row.getReason(), row.getFinding()).filter(Objects::nonNull).forEach(pieces::add);
    } else if (movement.kind() == Movement.Kind.REPLACED) {
      pieces.add("no removal is recorded");
    }
    Evidence evidence = movement.unit().hours().sinceNew().evidence();
    if (evidence == Evidence.SPREAD
        || evidence == Evidence.PLANNED
        || evidence == Evidence.DISPUTED) {
      pieces.add(
          (evidence == Evidence.DISPUTED ? "ages " : "ages by ") + RecordWording.of(evidence));
    }
    return UnitTable.text(String.join("; ", pieces));
  }
}

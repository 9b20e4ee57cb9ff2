package org.sparehawk.exchange.internal;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.sparehawk.model.Numbers;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.Event;
import org.sparehawk.model.fleet.Utilisation;

/** Holds the rows of one history table against the fleet and its utilisation. */
final class FlyingChecks {
  /** Stands for the aircraft in utilisation that is given for the whole fleet. */
  static final String WHOLE_FLEET = "fleet";

  private static final int HOURS_A_DAY = 24;

  private final Importer importer;
  private final InputTable table;
  private final Set<String> registrations = new HashSet<>();
  private final Map<String, String> byKey = new HashMap<>();
  private final Map<String, NavigableMap<YearMonth, Utilisation>> flown = new HashMap<>();
  private final Set<Object> warned = new HashSet<>();

  FlyingChecks(Importer importer, InputTable table) {
    this.importer = importer;
    this.table = table;
    indexUtilisation();
    importer
        .model
        .getAircraft()
        .forEach(aircraft ->
            registrations.add(Objects.requireNonNullElse(aircraft.getRegistration(), "")));
    registrations.addAll(flown.keySet());
    registrations.remove(WHOLE_FLEET);
    registrations.stream()
        .sorted()
        .forEach(registration -> byKey.putIfAbsent(Texts.key(registration), registration));
  }

  private void indexUtilisation() {
    for (Utilisation month : importer.history().getUtilisation()) {
      if (month.getAircraft() != null && month.getMonth() != null) {
        flown
            .computeIfAbsent(month.getAircraft(), aircraft -> new TreeMap<>())
            .put(month.getMonth(), month);
      }
    }
  }

  private boolean hasFlown(String aircraft, YearMonth month) {
    return flown.containsKey(aircraft) && flown.get(aircraft).containsKey(month);
  }

  /** A registration as the fleet spells it, so that yu abc is YU-ABC. */
  private String spelling(String given) {
    return registrations.contains(given) ? given : byKey.getOrDefault(Texts.key(given), given);
  }

  /** Checks a month's flying, and says why it must be left out, if it must. */
  Optional<String> utilisation(Utilisation month, RowReader row) {
    row.require(Field.MONTH);
    String aircraft =
        table.has(Field.AIRCRAFT) ? spelling(row.required(Field.AIRCRAFT)) : WHOLE_FLEET;
    month.setAircraft(aircraft);
    boolean single = !aircraft.equals(WHOLE_FLEET);
    if (!row.failed()
        && (single
            ? hasFlown(WHOLE_FLEET, month.getMonth())
            : flown.keySet().stream()
                .anyMatch(
                    other -> !other.equals(WHOLE_FLEET) && hasFlown(other, month.getMonth())))) {
      row.error(
          Field.MONTH,
          month.getMonth() + " would count twice: for the whole fleet, and by aircraft");
    }
    if (row.failed() || !importer.isFirst(row, Field.MONTH, month.getMonth() + " of " + aircraft)) {
      return Optional.empty();
    }
    if (row.isBlank(Field.HOURS_FLOWN)) {
      return Optional.of(
          aircraft
              + " has no flight hours for "
              + month.getMonth()
              + ", which is not the same as 0");
    }
    int most = HOURS_A_DAY * month.getMonth().lengthOfMonth();
    if (single && month.getFlightHours() > most && warned.add(List.of(aircraft))) {
      row.warn(
          Field.HOURS_FLOWN,
          "this is more than the "
              + most
              + " hours that the month has; if it is the airframe's total, call the column total_hours");
    }
    if (single
        && !importer.model.getAircraft().isEmpty()
        && !registrations.contains(aircraft)
        && warned.add(aircraft)) {
      row.warn(Field.AIRCRAFT, aircraft + " is not in the aircraft table; its hours are counted");
    }
    return Optional.empty();
  }

  /** Checks the aircraft of an event or a removal, and says why it must be left out, if it must. */
  Optional<String> onAircraft(EObject record, EAttribute attribute, RowReader row) {
    if (!(record.eGet(attribute) instanceof String given)
        || registrations.isEmpty()
        || row.failed()) {
      return Optional.empty();
    }
    String aircraft = spelling(given);
    if (!registrations.contains(aircraft)) {
      return Optional.of(
          "unknown aircraft "
              + given
              + ": it is neither in the aircraft table nor in the utilisation");
    }
    record.eSet(attribute, aircraft);
    if (record instanceof Event event && !flown.isEmpty() && !flown.containsKey(WHOLE_FLEET)) {
      YearMonth month = YearMonth.from(event.getDate());
      if (!hasFlown(aircraft, month) && warned.add(List.of(aircraft, month))) {
        row.warn(
            Field.DATE,
            aircraft
                + " has no utilisation for "
                + month
                + ", so this and its other events of that month have no hours to go with them");
      }
    }
    return Optional.empty();
  }

  /** Holds each month that the table gave against the aircraft's month before it. */
  void finish(RowOrigins fresh) {
    if (table.kind() != TableKind.UTILISATION) {
      return;
    }
    indexUtilisation();
    for (int i = 0; i < fresh.elements().size(); i++) {
      Utilisation month = (Utilisation) fresh.elements().get(i);
      Place place = table.grid().place().atRow(fresh.row(i));
      Optional.ofNullable(flown.get(month.getAircraft()).lowerEntry(month.getMonth()))
          .ifPresent(before -> compare(before.getValue(), month, place));
    }
  }

  private void compare(Utilisation before, Utilisation month, Place place) {
    YearMonth from = before.getMonth().plusMonths(1);
    YearMonth to = month.getMonth().minusMonths(1);
    if (!from.isAfter(to)) {
      String cause =
          "%s has no utilisation for %s, which is not taken as 0; if it did not fly, add a row with 0 hours";
      importer.problems.add(
          Problem.warning(
              place,
              cause.formatted(month.getAircraft(), from.equals(to) ? from : from + " to " + to)));
    }
    for (Binding total : table.present(Binding.UTILISATION)) {
      if ((total.field() == Field.TOTAL_HOURS || total.field() == Field.TOTAL_CYCLES)
          && before.eGet(total.feature()) instanceof Double was
          && month.eGet(total.feature()) instanceof Double is
          && is < was) {
        String cause =
            "the %s of %s run backwards, from %s in %s to %s in %s"
                .formatted(
                    total.field().column().replace('_', ' '),
                    month.getAircraft(),
                    Numbers.plain(was),
                    before.getMonth(),
                    Numbers.plain(is),
                    month.getMonth());
        importer.problems.add(
            Problem.warning(place.atColumn(table.header().text(total.field())), cause));
      }
    }
  }
}

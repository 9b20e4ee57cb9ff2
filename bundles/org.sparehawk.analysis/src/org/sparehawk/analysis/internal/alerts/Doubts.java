package org.sparehawk.analysis.internal.alerts;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Figures;
import org.sparehawk.model.Origins;
import org.sparehawk.model.Place;
import org.sparehawk.model.fleet.Event;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.model.fleet.Utilisation;

/** The records that cannot be used as they stand, and the months that have none. */
final class Doubts {
  /**
   * One record or gap.
   *
   * @param isUsed whether it enters the figures all the same
   * @param source its file and row; empty for a gap
   */
  record Doubt(
      Optional<YearMonth> month,
      String table,
      Optional<String> source,
      String record,
      String cause,
      boolean isUsed) {}

  private final List<Doubt> all = new ArrayList<>();

  /** The file and row that a record was read from, without the folder, which differs by machine. */
  static Optional<String> source(EObject record) {
    Place place = Origins.placeOf(record, Literals.EVENT__DATE);
    String name =
        place
            .file()
            .substring(Math.max(place.file().lastIndexOf('/'), place.file().lastIndexOf('\\')) + 1);
    return Optional.of(new Place(name, place.sheet(), place.row(), "").toString())
        .filter(text -> !text.isEmpty());
  }

  static String join(@Nullable Object... cells) {
    return Arrays.stream(cells)
        .filter(Objects::nonNull)
        .map(String::valueOf)
        .collect(Collectors.joining(", "));
  }

  void add(Doubt doubt) {
    all.add(doubt);
  }

  void add(Utilisation row, String cause, boolean isUsed) {
    String text =
        join(row.getMonth(), row.getAircraft(), Figures.exact(row.getFlightHours()) + " FH");
    add(
        new Doubt(
            Optional.ofNullable(row.getMonth()), "utilisation", source(row), text, cause, isUsed));
  }

  void leaveOut(Event event, String cause) {
    String text =
        join(
            event.getDate(),
            event.getAircraft(),
            event.getType(),
            event.getAta(),
            event.getDescription());
    add(
        new Doubt(
            Optional.ofNullable(event.getDate()).map(YearMonth::from),
            "events",
            source(event),
            text,
            cause,
            false));
  }

  void leaveOut(Removal removal, String cause) {
    String text =
        join(
            removal.getDate(),
            removal.getAircraft(),
            removal.getPartNumber(),
            removal.getSerialNumber());
    add(
        new Doubt(
            Optional.ofNullable(removal.getDate()).map(YearMonth::from),
            "removals",
            source(removal),
            text,
            cause,
            false));
  }

  List<Doubt> all() {
    return all;
  }
}

package org.sparehawk.analysis.programme.internal.alerts;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Figures;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Origins;
import org.sparehawk.model.Place;
import org.sparehawk.model.fleet.Event;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.History;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.model.fleet.Utilisation;

/** The records that cannot be used as they stand, and the months that have none. */
final class Doubts {
  /** What becomes of a record. */
  enum Effect {
    LEFT_OUT,
    USED,
    /** It is used, and the state of the fleet warns of it. */
    CONFLICT
  }

  /**
   * One record or gap.
   *
   * @param source its file and row; empty for a gap
   */
  record Doubt(
      Optional<YearMonth> month,
      String table,
      Optional<String> source,
      String record,
      String cause,
      Effect effect) {}

  private static final int LONGEST_TEXT = 160;

  private final List<Doubt> all = new ArrayList<>();

  /** Events are too many for this, and carry their own index. */
  private final Map<EObject, Integer> indexes = new IdentityHashMap<>();

  Doubts(History history) {
    history.getUtilisation().forEach(row -> indexes.put(row, indexes.size()));
    int before = indexes.size();
    history.getRemovals().forEach(removal -> indexes.put(removal, indexes.size() - before));
  }

  /**
   * The file and row that a record was read from, without the folder, which differs by machine. A
   * model keeps no rows, so its records go by their number in its list.
   */
  static String source(EObject record, int index) {
    Place place = Origins.placeOf(record, Literals.EVENT__DATE);
    if (place.row() == 0 || ModelFile.hasExtension(place.file())) {
      return "model, " + record.eContainingFeature().getName() + " no. " + (index + 1);
    }
    String name =
        place
            .file()
            .substring(Math.max(place.file().lastIndexOf('/'), place.file().lastIndexOf('\\')) + 1);
    return new Place(name, place.sheet(), place.row(), "").toString();
  }

  String source(Utilisation row) {
    return source(row, indexes.get(row));
  }

  String source(Removal removal) {
    return source(removal, indexes.get(removal));
  }

  /** A text that is short enough for a printed cell. */
  static Optional<String> shortened(@Nullable String text) {
    return text == null
        ? Optional.empty()
        : Optional.of(text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text);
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

  void add(Utilisation row, String cause, Effect effect) {
    String text =
        join(
            row.getDay() == null ? row.getMonth() : row.getDay(),
            row.getAircraft(),
            Figures.exact(row.getFlightHours()) + " FH");
    add(
        new Doubt(
            Optional.ofNullable(row.getMonth()),
            "utilisation",
            Optional.of(source(row)),
            text,
            cause,
            effect));
  }

  void leaveOut(Event event, int index, String cause) {
    String text =
        join(
            event.getReference(),
            event.getDate(),
            event.getAircraft(),
            event.getType(),
            event.getAta(),
            event.getDescription());
    add(
        new Doubt(
            Optional.ofNullable(event.getDate()).map(YearMonth::from),
            "events",
            Optional.of(source(event, index)),
            text,
            cause,
            Effect.LEFT_OUT));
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
            Optional.of(source(removal)),
            text,
            cause,
            Effect.LEFT_OUT));
  }

  List<Doubt> all() {
    return all;
  }
}

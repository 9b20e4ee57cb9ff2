package org.sparehawk.planning.internal;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.DocumentControl;
import org.sparehawk.model.fleet.Installation;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.LastDone;
import org.sparehawk.model.fleet.Reading;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.planning.internal.fleet.UtilisationLog;

/** The day up to which a model's records reach. */
public final class LatestDay {
  private LatestDay() {}

  /** Work is recorded before its month's utilisation is. Work in the future is a slip. */
  static Optional<LocalDate> of(FleetState state) {
    LocalDate today = LocalDate.now();
    Optional<LocalDate> issued =
        Optional.ofNullable(state.model().getDocumentControl()).map(DocumentControl::getIssueDate);
    return latest(readings(state))
        .flatMap(read ->
            latest(Stream.concat(Stream.of(read), work(state).filter(day -> !day.isAfter(today)))))
        .or(() -> issued);
  }

  /**
   * The same without other work than that on units. Where nothing was read, that work alone tells.
   */
  public static Optional<LocalDate> ofUnitRecords(FleetState state) {
    LocalDate today = LocalDate.now();
    Optional<LocalDate> read = latest(readings(state));
    return latest(
        Stream.concat(
            read.stream(), onUnits(state).filter(day -> read.isEmpty() || !day.isAfter(today))));
  }

  /** Whether any reading, utilisation, installation or removal is later than a day. */
  static boolean hasRecordsAfter(FleetState state, LocalDate day) {
    return readings(state).anyMatch(day::isBefore) || onUnits(state).anyMatch(day::isBefore);
  }

  private static Optional<LocalDate> latest(Stream<LocalDate> days) {
    return days.max(Comparator.naturalOrder());
  }

  private static Stream<LocalDate> readings(FleetState state) {
    List<Aircraft> aircraft = state.model().getAircraft();
    return Stream.of(
            aircraft.stream().map(Aircraft::getAsOf),
            aircraft.stream().flatMap(one -> one.getReadings().stream()).map(Reading::getDate),
            aircraft.stream().flatMap(one -> one.getUnits().stream()).map(InstalledUnit::getAsOf),
            state.history().getUtilisation().stream()
                .filter(row -> row.getMonth() != null)
                .map(UtilisationLog::lastDay))
        .flatMap(days -> days)
        .filter(Objects::nonNull);
  }

  private static Stream<LocalDate> work(FleetState state) {
    return Stream.concat(
        state.model().getAircraft().stream()
            .flatMap(one -> one.getLastDone().stream())
            .map(LastDone::getDate)
            .filter(Objects::nonNull),
        onUnits(state));
  }

  private static Stream<LocalDate> onUnits(FleetState state) {
    return Stream.concat(
            state.history().getInstallations().stream().map(Installation::getDate),
            state.history().getRemovals().stream().map(Removal::getDate))
        .filter(Objects::nonNull);
  }
}

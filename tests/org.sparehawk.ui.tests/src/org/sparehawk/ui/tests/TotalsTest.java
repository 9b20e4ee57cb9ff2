package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.edit.internal.Deletion;
import org.sparehawk.model.edit.internal.Editing;
import org.sparehawk.model.edit.internal.ModelProperties;
import org.sparehawk.model.edit.internal.RecordEdits;
import org.sparehawk.model.edit.internal.Register;
import org.sparehawk.model.edit.internal.Totals;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.Reading;

/** Needs no window. A made-up aircraft had 1,000 FH on 31 January, and its disk 400 FH. */
class TotalsTest {
  private static final LocalDate JANUARY = LocalDate.of(2026, 1, 31);

  private final Editing editing = new Editing(ModelFile.create());
  private Aircraft aircraft;
  private InstalledUnit disk;

  @BeforeEach
  void listTheDisk() {
    add(Register.TYPES);
    aircraft = (Aircraft) add(Register.AIRCRAFT);
    set(aircraft, "As of", "2026-01-31");
    set(aircraft, "Flight hours", "1000");
    disk = (InstalledUnit) add(Register.UNITS);
    set(disk, "Hours since new", "400");
  }

  private EObject add(Register register) {
    return RecordEdits.add(editing, register, Optional.empty(), record -> {});
  }

  private void set(EObject element, String label, String text) {
    editing.execute(
        new ModelProperties(editing).find(element, label).orElseThrow().change(editing, text));
  }

  private void newTotals(String day, double hours) {
    Reading reading = FleetFactory.eINSTANCE.createReading();
    reading.setDate(LocalDate.parse(day));
    reading.setFlightHours(hours);
    editing.execute(Totals.add(editing, aircraft, reading));
  }

  private List<String> earlier() {
    return aircraft.getReadings().stream()
        .map(one -> one.getDate() + " " + one.getFlightHours())
        .toList();
  }

  /** By the format's own rule: its age when read, and what the aircraft has flown since. */
  private double age() {
    LocalDate day = Objects.requireNonNullElse(disk.getAsOf(), aircraft.getAsOf());
    double read =
        Optional.ofNullable(disk.getAircraftHours())
            .orElseGet(() ->
                Stream.concat(Stream.of(Totals.latest(aircraft)), aircraft.getReadings().stream())
                    .filter(reading -> day.equals(reading.getDate()))
                    .findFirst()
                    .orElseThrow()
                    .getFlightHours());
    return disk.getAgeHours() + aircraft.getFlightHours() - read;
  }

  @Test
  void aNewUnitTakesTheDayOfItsAircraft() {
    assertEquals(JANUARY, disk.getAsOf());
    set(add(Register.AIRCRAFT), "As of", "2026-05-01");
    set(disk, "Aircraft", "NEW-2");
    assertEquals(LocalDate.of(2026, 5, 1), disk.getAsOf());
  }

  @Test
  void newTotalsAgeTheUnitsAndNeverRunBackwards() {
    newTotals("2026-03-31", 1250);
    newTotals("2026-02-28", 1100);
    assertEquals(650, age());
    assertEquals(List.of("2026-01-31 1000.0", "2026-02-28 1100.0"), earlier());
    assertThrows(IllegalArgumentException.class, () -> newTotals("2026-04-30", 1200));
    assertThrows(IllegalArgumentException.class, () -> newTotals("2026-02-01", 1101));
  }

  @Test
  void typedTotalsAgeTheUnitsInEitherOrderAndAreUndone() throws IOException {
    disk.setAsOf(null);
    String before = WorkbenchCase.saved(editing.model());
    List<Runnable> steps =
        List.of(
            () -> set(aircraft, "As of", "2026-03-31"),
            () -> set(aircraft, "Flight hours", "1250"));
    for (List<Runnable> order : List.of(steps, steps.reversed())) {
      order.forEach(Runnable::run);
      assertEquals(650, age());
      assertEquals(List.of("2026-01-31 1000.0"), earlier());
      String after = WorkbenchCase.saved(editing.model());
      order.forEach(step -> editing.undo());
      assertEquals(before, WorkbenchCase.saved(editing.model()));
      order.forEach(step -> editing.redo());
      assertEquals(after, WorkbenchCase.saved(editing.model()));
      order.forEach(step -> editing.undo());
    }
  }

  @Test
  void fieldsThatAreClearedAndFilledAgainLoseNoAge() {
    set(aircraft, "Flight hours", "");
    set(aircraft, "As of", "");
    set(aircraft, "Flight hours", "1250");
    set(aircraft, "As of", "2026-03-31");
    assertEquals(650, age());
    assertEquals(List.of("2026-01-31 1000.0"), earlier());
  }

  @Test
  void aCorrectionNeverMakesAUnitYounger() {
    set(aircraft, "Flight hours", "10000");
    set(aircraft, "Flight hours", "900");
    set(aircraft, "As of", "2026-01-30");
    assertEquals(400, age());
    set(aircraft, "As of", "2062-02-01");
    assertThrows(IllegalArgumentException.class, () -> set(aircraft, "As of", "2026-01-29"));
    set(aircraft, "As of", "2026-01-30");
    assertEquals(List.of(), earlier());
    assertEquals(400, age());
  }

  @Test
  void aUnitOutlivesTheReadingOfItsDay() {
    newTotals("2026-03-31", 1250);
    set(aircraft.getReadings().get(0), "Date", "2026-01-15");
    assertEquals(650, age());
    editing.undo();
    editing.execute(
        new Deletion(editing.model(), List.copyOf(aircraft.getReadings()), false).edit(editing));
    assertEquals(650, age());
  }
}

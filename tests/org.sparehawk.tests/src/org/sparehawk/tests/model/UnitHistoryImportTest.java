package org.sparehawk.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.model.Imports.add;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Origins;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.History;
import org.sparehawk.model.fleet.Installation;
import org.sparehawk.model.fleet.Utilisation;
import org.sparehawk.tests.Fixtures;

/** Installations, dated totals and ages, and flying by day. All data are made up. */
class UnitHistoryImportTest {
  private static final String PARTS = "part_number,quantity|DISK,2";
  private static final String TOTALS = "aircraft,as_of,flight_hours,cycles|";
  private static final String JUNE = TOTALS + "A1,2025-06-30,20000,10000";
  private static final String DECEMBER = TOTALS + "A1,2025-12-31,21500,10750";
  private static final String AGES =
      "aircraft,part_number,age_hours,age_cycles|A1,DISK,29000,14500";
  private static final String FITTED = "date,aircraft,part_number,serial_number,parent_serial,tsn|";

  @TempDir Path folder;
  private final FleetModel model = ModelFile.create();

  /** Imports files together, given as name and text by turns. */
  private String together(String... files) throws IOException, InputException {
    List<Path> paths = new ArrayList<>();
    for (int i = 0; i < files.length; i += 2) {
      Files.createDirectories(folder.resolve(files[i]).getParent());
      paths.add(Files.writeString(folder.resolve(files[i]), files[i + 1].replace('|', '\n')));
    }
    List<Problem> problems = TableImport.read(paths, ImportOptions.NONE).addTo(model);
    InputException.throwErrors(problems);
    return problems.toString();
  }

  private List<String> units() {
    return model.getAircraft().getFirst().getUnits().stream()
        .map(unit -> (int) unit.getAgeHours() + " on " + unit.getAsOf())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "t; date,aircraft,part_number,serial_number,position,parent_serial,tsn,csn,tso,cso; installations",
        "t; date,aircraft,part_number,serial_number,tsn,csn,tso,cso; installations",
        "t; date,part_number,serial_number,parent_serial; installations",
        "t; Install date,A/C,P/N,S/N,Pos; installations",
        "t; Date,Reg,P/N on,S/N on; installations",
        "t; Date fitted,Reg,P/N,S/N,TSN,CSN; installations",
        "installations; date,aircraft,part_number,serial_number,position; installations",
        "2025_installs; date,aircraft,part_number,serial_number,tsn; installations",
        "Fitted; date,aircraft,part_number; installations",
        "t; date,aircraft,part_number,serial_number,position; removals",
        "t; date,aircraft,part_number,serial_number,tsn,csn; removals",
        "t; date,aircraft,part_number,serial_number,tso; removals",
        "t; date,aircraft,part_number,tsn,csn,tso,cso,reason; removals",
        "t; date,aircraft,part_number,tsn,csn,tso,cso,tsi; removals",
        "t; Date,Date installed,A/C,P/N,S/N; removals",
        "t; Date,A/C,P/N off,S/N off,P/N on,S/N on; removals",
        "removals; date,aircraft,part_number,serial_number,parent_serial,tsn,csn,tso,cso; removals",
        "removals_installs; date,aircraft,part_number,serial_number; removals",
        "t; aircraft,part_number,serial_number,tsn,csn,tso,cso,parent_serial; ages",
        "t; aircraft,part_number,age_hours,Install date; ages",
        "t; aircraft,part_number,tsn,as_of,Install date; ages",
        "ages; aircraft,part_number,tsn,Install date; ages",
        "installed_units; aircraft,part_number,age_hours,date; ages",
        "t; date,aircraft,part_number,type,description,aircraft_hours,aircraft_cycles; events"
      })
  void aTableIsKnownByItsColumnsAndName(String name, String header, String kind) throws Exception {
    assertEquals(
        kind,
        TableImport.readText(header, name + ".csv", ImportOptions.NONE)
            .previews()
            .getFirst()
            .kind());
  }

  @Test
  void installationsAppendOnceAndAreCorrected() throws Exception {
    String rows = FITTED + "2025-01-10,A1,ENG,E1,,500|2025-01-05,,DISK,D1,E1,100";
    assertEquals("installations: 2 added", add(model, rows));
    assertEquals("installations: 0 added, 2 unchanged", add(model, rows));
    assertContains(
        add(model, FITTED + "2025-01-05,,DISK,D1,E1,150"), "tsn 100 is now tsn 150", "1 corrected");
    Installation disk = model.getHistory().getInstallations().get(1);
    assertEquals(
        "t.csv, row 2, column \"tsn\"",
        Origins.placeOf(disk, Literals.INSTALLATION__HOURS_SINCE_NEW).toString());
    assertContains(
        add(model, FITTED + "2025-01-05,,DISK,D2,,1"), "error", "the aircraft is missing");
  }

  @Test
  void historyInAModelFileKnowsItsLines() throws Exception {
    Path file = Fixtures.DATA.resolve("formats/version-3.fleet");
    List<String> lines = Files.readAllLines(file);
    History history = ModelFile.load(file).getHistory();
    Map.of(
            "day=\"2026-02-03\"",
            history.getUtilisation().getLast(),
            "finding=\"NFF\"",
            history.getRemovals().getLast(),
            "parentSerial=\"G8\"",
            history.getInstallations().getLast())
        .forEach((text, record) ->
            assertContains(
                lines.get(Origins.placeOf(record, record.eContainingFeature()).row() - 1), text));
  }

  @Test
  void recordsThatComeBeforeTheirAircraftAreKept() throws Exception {
    add(model, JUNE);
    String removal = "date,aircraft,part_number,scheduled|2025-02-01,yu abc,DISK,no";
    assertContains(add(model, removal), "unknown aircraft yu abc", "removals: 1 added");
    assertContains(add(model, FITTED + "2025-02-01,YU-ABC,DISK,D1,,0"), "installations: 1 added");
    add(model, TOTALS + "YU-ABC,2025-06-30,1,1");
    assertEquals("YU-ABC", model.getHistory().getRemovals().getFirst().getAircraft());
    assertEquals("removals: 0 added, 1 unchanged", add(model, removal));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void newTotalsMoveNeitherOldOnesNorAges(int order) throws Exception {
    add(model, PARTS);
    switch (order) {
      case 0 -> together("j/aircraft.csv", JUNE, "j/ages.csv", AGES, "d.csv", DECEMBER);
      case 1 -> together("d.csv", DECEMBER, "j/aircraft.csv", JUNE, "j/ages.csv", AGES);
      case 2 -> together("a.csv", DECEMBER + "|A1,2025-06-30,20000,10000", "ages.csv", AGES);
      default -> {
        add(model, order == 3 ? DECEMBER : JUNE);
        together("aircraft.csv", JUNE, "ages.csv", AGES);
        add(model, DECEMBER);
      }
    }
    Aircraft aircraft = model.getAircraft().getFirst();
    assertEquals(List.of("29000 on 2025-06-30"), units());
    assertEquals(10750, aircraft.getCycles());
    assertEquals(
        List.of("2025-06-30 10000.0"),
        aircraft.getReadings().stream().map(one -> one.getDate() + " " + one.getCycles()).toList());
    assertEquals(
        order == 2 ? 3 : 2,
        Origins.placeOf(aircraft.getReadings().getFirst(), Literals.READING__CYCLES).row());
  }

  @Test
  void eachFoldersAgesGoWithItsOwnTotals() throws Exception {
    add(model, PARTS);
    assertContains(
        together(
            "d/aircraft.csv",
            DECEMBER,
            "d/ages.csv",
            AGES.replace("29000", "30500"),
            "j/aircraft.csv",
            JUNE,
            "j/ages.csv",
            AGES),
        "read again later");
    assertEquals(List.of("30500 on 2025-12-31"), units());
  }

  @Test
  void agesThatComeAloneTakeTheLatestDayAndSaySo() throws Exception {
    together("p.csv", PARTS, "j.csv", JUNE);
    assertEquals("part ages: 1 added", add(model, AGES));
    add(model, DECEMBER);
    assertContains(add(model, AGES), "taken as read on 2025-12-31");
    assertEquals(List.of("29000 on 2025-12-31"), units());
  }

  @Test
  void ofTwoReadingsOfAPositionTheLaterStands() throws Exception {
    add(model, PARTS);
    add(
        model,
        "aircraft,part_number,position,tsn,as_of|A1,DISK,1,9,2025-03-01|A1,DISK,1,5,2025-01-01|A1,DISK,2,7,2025-02-01");
    assertEquals(List.of("9 on 2025-03-01", "7 on 2025-02-01"), units());
    assertContains(add(model, "aircraft,part_number,csn|A1,DISK,5"), "error", "as an installation");
  }

  @Test
  void tablesForDifferentPositionsAddUp() throws Exception {
    String header = "aircraft,part_number,position,tsn,as_of|";
    together(
        "p.csv",
        PARTS,
        "left.csv",
        header + "A1,DISK,1,9,2025-03-01",
        "right.csv",
        header + "A1,DISK,2,7,2025-02-01");
    assertEquals(List.of("9 on 2025-03-01", "7 on 2025-02-01"), units());
  }

  @Test
  void aDayWithoutHoursStaysListedUntilThatDayIsMended() throws Exception {
    add(model, "day,aircraft,flight_hours|2025-08-02,A1,");
    add(model, "day,aircraft,flight_hours|2025-08-03,A1,2");
    assertEquals(1, model.getHistory().getLeftOut().size());
    add(model, "day,aircraft,flight_hours|2025-08-02,A1,2");
    assertEquals(List.of(), model.getHistory().getLeftOut());
  }

  @Test
  void subtotalsAndACodeFenceAreNoInstallations() throws Exception {
    assertContains(
        add(model, FITTED + "2025-01-10,A1,ENG,E1,,500|2025-01-10,A1,ENG Total,,,500|```"),
        "row of totals",
        "taken as a note",
        "installations: 1 added");
  }

  @Test
  void totalsThatRunBackwardsNameBothRows() throws Exception {
    assertContains(
        add(model, JUNE + "|A1,2025-07-31,19000,10100"),
        "warning: t.csv, row 3",
        "flight hours of A1 run backwards",
        "is at t.csv, row 2");
    assertContains(
        add(
            model,
            "date,aircraft,flight_hours,total_hours|2025-08-02,A1,1,50|2025-08-03,A1,1,|2025-08-04,A1,1,40"),
        "warning: t.csv, row 4",
        "from 50 on 2025-08-02 to 40 on 2025-08-04",
        "is at t.csv, row 2");
    assertContains(add(model, JUNE + "|A1,2025-06-30,1,1"), "error", "given twice");
  }

  @Test
  void flightsOfOneDayAddUp() throws Exception {
    String rows =
        "date,aircraft,flight_hours,cycles|2025-08-02,A1,1.1,1|2025-08-02,A1,2.2,2|2025-08-31,A1,4,1";
    assertEquals("utilisation: 2 added", add(model, rows));
    assertEquals("utilisation: 0 added, 2 unchanged", add(model, rows));
    Utilisation first = model.getHistory().getUtilisation().getFirst();
    assertEquals(
        List.of(YearMonth.of(2025, 8), LocalDate.of(2025, 8, 2), 3.3, 3.0),
        List.of(first.getMonth(), first.getDay(), first.getFlightHours(), first.getCycles()));
    // A daily feed goes on by day, on the first of a month too.
    assertEquals("utilisation: 1 added", add(model, "date,aircraft,flight_hours|2025-09-01,A1,5"));
    assertEquals(LocalDate.of(2025, 9, 1), model.getHistory().getUtilisation().getLast().getDay());
    assertContains(
        add(model, "month,aircraft,flight_hours|2025-08,A1,7.3"), "error", "would count twice");
    assertFalse(add(model, "month,aircraft,flight_hours|2025-07,A1,7.3").contains("error"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2025-01-01,A1,5|2025-02-01,A1,9",
        "2025-01-31,A1,5|2025-02-28,A1,9",
        "2025-01-15,A1,5|2025-02-15,A1,9",
        "2025-01-17,A1,250",
        "2025-01,A1,5",
        "2025-01-30,A1,5|2025-02-27,A1,9|2025-03-28,A1,2"
      })
  void datesThatStandForMonthsStayMonths(String rows) throws Exception {
    assertFalse(add(model, "date,aircraft,flight_hours|" + rows).contains("error"));
    assertNull(model.getHistory().getUtilisation().getFirst().getDay());
    assertEquals(YearMonth.of(2025, 1), model.getHistory().getUtilisation().getFirst().getMonth());
  }
}

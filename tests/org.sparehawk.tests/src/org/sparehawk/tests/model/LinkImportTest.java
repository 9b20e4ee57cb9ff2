package org.sparehawk.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.model.Imports.add;

import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Validation;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.TaskKind;

/** Part families, directives and nested checks, and what validation says of them. */
class LinkImportTest {
  private final FleetModel model = ModelFile.create();

  private String faults(String tables) throws InputException {
    StringBuilder faults = new StringBuilder();
    for (String table : tables.split(" \\+ ")) {
      add(model, table).lines().filter(line -> line.startsWith("error")).forEach(faults::append);
    }
    Validation.check(model).forEach(faults::append);
    return faults.toString();
  }

  @Test
  void partsNameRowsFurtherDownAndNumbersWithoutOne() throws Exception {
    assertContains(
        add(
            model,
            "part_number,interchangeable_with,superseded_by,fitted|A,\"A; B, X\",C,|B,,,no|C,,,no"),
        "row 2",
        "X has no row");
    Part first = model.getParts().getFirst();
    assertEquals(
        List.of("B", "X"),
        first.getInterchangeableWith().stream().map(Part::getPartNumber).toList());
    assertEquals("C", first.getSupersededBy().getPartNumber());
    assertEquals(1, model.getAircraftTypes().getFirst().getLines().size());
  }

  @Test
  void twoNumbersForOnePositionAreDoubted() throws Exception {
    assertContains(
        add(model, "part_number,quantity,superseded_by|A,2,B|B,,"),
        "row 3",
        "both are fitted",
        "\"fitted\"");
    assertEquals(
        "aircraft types: 1 added\nparts: 2 added\nstructure lines: 2 added",
        add(ModelFile.create(), "part_number,quantity,superseded_by|A,2,B|B,1,"));
  }

  @Test
  void directivesAreReadInTheUsualWords() throws Exception {
    assertEquals(
        "aircraft types: 1 added\ntasks: 2 added",
        add(
            model,
            "Task,Kind,Effectivity,Comply by,Superseded by|D1,A.D.,All,2026-01-31,D2|D2,Service Bulletin,\"A1, 10-19\",,"));
    List<MaintenanceTask> tasks = model.getAircraftTypes().getFirst().getTasks();
    assertEquals(
        List.of(TaskKind.DIRECTIVE, TaskKind.BULLETIN),
        tasks.stream().map(MaintenanceTask::getKind).toList());
    assertNull(tasks.getFirst().getAppliesTo());
    assertEquals("A1; 10-19", tasks.getLast().getAppliesTo());
    assertEquals(tasks.getLast(), tasks.getFirst().getSupersededBy());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "check,includes|C,B|B,A|A,C ~ row 4, column \"includes\": there is a loop: check A includes check C, which includes check B, which includes check A",
        "check,includes|C,C ~ check C includes itself",
        "check,includes|C,Z ~ unknown check Z",
        "task,superseded_by|T,U|U,T ~ there is a loop: task U is superseded by task T",
        "task,terminated_by|T,T ~ task T is terminated by itself",
        "task,aircraft_type,terminated_by|T,J,U|U,K, ~ unknown task U",
        "part_number,superseded_by|A,B|B,A ~ there is a loop",
        "part_number,superseded_by|A,B;C ~ superseded by one number",
        "part_number,parent,interchangeable_with|A,,|B,A,|C,B,A ~ C is within A",
        "part_number,quantity,arrangement|A,1,2 out of 3 ~ A needs 2 working units but has only 1",
        "part_number,parent,quantity,arrangement|G,,1,3 out of 3|A,G,2, ~ G needs 3 working units but has only 2",
        "aircraft_type,fleet_size|J,1 + aircraft,as_of|A,2025-01-01|B, ~ but 2 aircraft are listed"
      })
  void aFaultIsNamed(String tables, String cause) throws Exception {
    assertContains(faults(tables), cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check,includes|C,A;B|B,A|A,",
        "part_number,quantity,arrangement|A,3,2 out of 3|B,2,parallel|C,2,cold-standby",
        "part_number,parent,superseded_by,fitted|A,,B,|B,,,no|D,B,, + aircraft,part_number,tsn|A1,B,5|A1,D,5",
        "aircraft_type,fleet_size|J,1 + aircraft,as_of,in_service,withdrawn|A,2025-01-01,,|B,,,2024-01-01|C,,2025-06-01,"
      })
  void aSoundModelPasses(String tables) throws Exception {
    assertEquals("", faults(tables));
  }

  @Test
  void whatOnlyAnEditCanBringAboutIsNamedToo() throws Exception {
    add(model, "task,aircraft_type|T,J|U,K");
    add(model, "day,aircraft,flight_hours|2025-01-05,A1,2");
    model
        .getAircraftTypes()
        .getFirst()
        .getTasks()
        .getFirst()
        .setSupersededBy(model.getAircraftTypes().getLast().getTasks().getFirst());
    model.getHistory().getUtilisation().getFirst().setMonth(YearMonth.of(2025, 2));
    model.getHistory().getInstallations().add(FleetFactory.eINSTANCE.createInstallation());
    assertContains(
        Validation.check(model).toString(),
        "belongs to another aircraft type",
        "stands under the month 2025-02",
        "an installation has no date",
        "no part number",
        "names no aircraft");
  }
}

package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.sparehawk.model.edit.internal.UnitName;
import org.sparehawk.probe.Ui;
import org.sparehawk.ui.internal.Session;

/** What the workbench shows of the state of the fleet. All models are made up. */
class FleetStateTest extends WorkbenchCase {
  private Session open(String content) throws IOException {
    return Ui.open(
        Files.writeString(
            folder.resolve("m.fleet"),
            "<fleet:FleetModel xmlns:fleet=\"urn:sparehawk:fleet\" formatVersion=\"3\">"
                + content
                + "</fleet:FleetModel>"));
  }

  @Test
  void aDiskAgesWithItsEngineFromAircraftToAircraft() throws IOException {
    Session session =
        open(
            """
            <aircraftTypes id="t" name="T" flightHoursPerYear="1200"><lines part="e"/></aircraftTypes>
            <parts id="e" partNumber="ENGINE"><lines part="d"/></parts>
            <parts id="d" partNumber="DISK" lifeLimitCycles="5000"/>
            <aircraft id="a" registration="X-AAA" type="t" asOf="2026-03-31" flightHours="1300" cycles="650">
              <readings date="2025-12-31" flightHours="1000" cycles="500"/>
              <units part="e" serialNumber="E1" asOf="2025-12-31" ageHours="3000" ageCycles="2000"/>
              <units part="d" serialNumber="D1" parentSerial="E1" asOf="2025-12-31" ageHours="6000" ageCycles="4500"/>
            </aircraft>
            <aircraft id="b" registration="X-BBB" type="t" asOf="2026-04-30" flightHours="5200" cycles="2600"/>
            <history>
              <removals date="2026-03-31" aircraft="X-AAA" partNumber="ENGINE" serialNumber="E1"/>
              <installations date="2026-04-30" aircraft="X-BBB" partNumber="ENGINE" serialNumber="E1"/>
            </history>
            """);
    session.reveal(session.model().getAircraft().get(0).getUnits().get(1));
    Ui.follow(shell, "History of this unit");
    waitForText("is on X-BBB");
    // 150 cycles on the first aircraft, and none on the shelf.
    assertEquals(List.of("4,500", "4,650", "4,650"), Ui.cells(Ui.table(shell, "Date"), "CSN"));
    assertFalse(session.editing().isDirty());

    session.reveal(session.model().getAircraft().get(1));
    type("As of", "2026-06-30");
    type("Flight hours", "5400");
    type("Cycles", "2700");
    session.showPage("Unit");
    waitForText("Its ages on 2026-06-30");
    assertEquals("4,750", Ui.cells(Ui.table(shell, "Age"), "Cycles").get(0));

    type("Serial number", "none");
    Ui.click(shell, "Show");
    waitForText("has the serial number none");
  }

  @Test
  void typedTotalsAgeAListedUnitThoughTheDayIsMovedLast() throws IOException {
    Session session =
        open(
            """
            <aircraftTypes id="t" name="T" flightHoursPerYear="1200"><lines part="p"/></aircraftTypes>
            <parts id="p" partNumber="P"/>
            <aircraft id="a" registration="X-AAA" type="t" asOf="2026-03-31" flightHours="1000">
              <units part="p" serialNumber="S1" ageHours="400"/>
            </aircraft>
            """);
    session.reveal(session.model().getAircraft().get(0));
    type("Flight hours", "1250");
    type("As of", "2026-05-31");
    session.showUnit(new UnitName("S1", ""));
    waitForText("Its ages on 2026-05-31");
    assertEquals("650", Ui.cells(Ui.table(shell, "Age"), "Flight hours").get(0));
  }

  @Test
  void theOverviewLeadsToTheBasis() throws IOException {
    Session session = example("network.fleet");
    session.showPage("Overview");
    Ui.follow(shell, "Basis");
    waitForText("Turboprop has 24 aircraft");
    assertFalse(session.editing().isDirty());
  }

  @Test
  void theSparesCurveHasThePlannedFleetAndDemand() throws IOException {
    open(
        """
        <aircraftTypes id="t" name="T" fleetSize="2" flightHoursPerYear="1000"><lines part="p"/></aircraftTypes>
        <parts id="p" partNumber="P" mtburHours="1000" demandPerYear="20"/>
        <sites id="s" name="Base" fleetSize="10"/>
        """);
    Ui.search(shell, "P");
    Ui.settle();
    Ui.tab(shell, "Values");
    Table values = Ui.table(shell, "Item");
    int year = Ui.cells(values, "FH").indexOf("1,000");
    // The life stays as entered: exp(-1).
    assertEquals("36.79%", Ui.cells(values, "Reliability").get(year));
    // For a Poisson mean of 20, P(X <= 27) = 0.9475 and P(X <= 28) = 0.9657.
    assertEquals("28", Ui.cells(values, "Spares").get(year));
  }
}

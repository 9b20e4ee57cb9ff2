package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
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
  void theSparesCurveHasThePlannedFleetAndDemand() throws IOException {
    open(
        """
        <aircraftTypes id="t" name="T" fleetSize="2" flightHoursPerYear="1000"><lines part="p"/></aircraftTypes>
        <parts id="p" partNumber="P" mtburHours="1000" demandPerYear="20"/>
        <sites id="s" name="Base" fleetSize="10"/>
        """);
    Ui.search(shell, "P");
    Ui.settle();
    Table values = Ui.table(shell, "Item");
    int year = Ui.cells(values, "FH").indexOf("1,000");
    // The life stays as entered: exp(-1).
    assertEquals("36.79%", Ui.cells(values, "Reliability").get(year));
    // For a Poisson mean of 20, P(X <= 27) = 0.9475 and P(X <= 28) = 0.9657.
    assertEquals("28", Ui.cells(values, "Spares").get(year));
  }
}

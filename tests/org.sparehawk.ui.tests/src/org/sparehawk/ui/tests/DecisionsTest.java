package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sparehawk.model.fleet.CorrectiveAction;
import org.sparehawk.model.fleet.EventType;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.probe.Ui;
import org.sparehawk.ui.internal.Session;

/** From data to a decision, as a user goes. */
class DecisionsTest extends WorkbenchCase {
  /**
   * The shape and scale are Abernethy's. The interval is the minimum of the cost rate as found by
   * R's optimize, for those parameters and these costs.
   */
  @Tag("public-data")
  @Test
  void bearingCagesGoFromCsvToAReplacementAgeAndAReport() throws IOException {
    String data = System.getProperty("sparehawk.publicData", "");
    // Tycho hands an empty Maven property on as the text "null".
    assumeFalse(data.isBlank() || data.equals("null"), "sparehawk.publicData is not set");
    Path table = Files.copy(Path.of(data, "bearing_cage.csv"), folder.resolve("cages.csv"));
    Ui.click(preview(table, "ready to import"), "Finish");
    Session session = Ui.open(folder.resolve("cages.fleet"));

    addStudy(session, "fit");
    type("Part number", "CAGE");
    run("probability plot");
    Ui.click(shell, "Adopt as life");
    assertEquals(2.035319, part(session, "CAGE").getLife().getShape(), 1e-6);
    assertEquals(11_792.18, part(session, "CAGE").getLife().getScale(), 0.01);

    addStudy(session, "replace");
    type("Cost of a replacement after a failure", "10000");
    type("Cost of a planned replacement", "1000");
    run("3,973");
    report("Life analysis");
    assertTrue(Files.size(folder.resolve("reports/cages-life.pdf")) > 10_000);
  }

  @Test
  void anAdoptedLifeShowsItsSourceUntilAnotherIsTyped() throws IOException {
    Session session = example("removals.fleet");
    String before = saved(session.model());
    session.showPage("Studies");
    run("FP-200");
    Ui.click(shell, "Adopt as li");
    Part pump = part(session, "FP-200");
    String source = pump.getLife().getSource();
    session.reveal(pump);
    assertContains(Ui.texts(shell), source);
    type("Life", "1500");
    assertFalse(Ui.texts(shell).contains(source));
    session.editing().undo();
    session.editing().undo();
    assertEquals(before, saved(session.model()));
  }

  @Test
  void aNetworksStockIsCheckedBySimulationInOneClick() throws IOException {
    Session session = example("network.fleet");
    session.showPage("Studies");
    run("Island");
    Ui.click(shell, "Check by simulation");
    Ui.waitFor("the check", () -> !Ui.texts(shell).contains("Running ..."));
    assertEquals("yes", Ui.cells(Ui.table(shell, "Site"), "Agree").get(0));
    assertContains(saved(session.model()).split("<studies")[1], "check-by-simulation");
  }

  @Test
  void theDashboardLeadsFromAnAlertToItsEventsAndAnAction() throws IOException {
    Session session = example("airline.fleet");
    session.showPage("Dashboard");
    waitForText("In alert in December 2025");
    Table chapters = Ui.table(shell, "Status");
    int row = Ui.cells(chapters, "ATA").indexOf("36");
    assertEquals("alert", Ui.cells(chapters, "Status").get(row));
    Ui.select(chapters, row);
    Ui.settle();
    assertContains(Ui.texts(shell), "ATA 36 Pneumatic, pilot report: in alert");
    long reports =
        session.model().getHistory().getEvents().stream()
            .filter(event ->
                event.getType() == EventType.PIREP
                    && event.getAta().startsWith("36")
                    && event.getDate().toString().startsWith("2025-12"))
            .count();
    assertEquals(
        reports, Collections.frequency(Ui.cells(Ui.table(shell, "Month"), "Month"), "2025-12"));

    Ui.tab(shell, "Corrective actions");
    Ui.tool(shell, "Add");
    type("Owner", "Systems engineering");
    CorrectiveAction action = session.model().getHistory().getActions().getLast();
    assertEquals(List.of("36", "Systems engineering"), List.of(action.getAta(), action.getOwner()));
    assertContains(Ui.texts(shell), "Choose Refresh");

    type("Month", "2025-13");
    Ui.click(shell, "Refresh");
    waitForText("Write the month as YYYY-MM");
    assertFalse(chapters.isVisible());
  }
}

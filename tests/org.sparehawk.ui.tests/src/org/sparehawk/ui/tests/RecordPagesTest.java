package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.sparehawk.model.edit.internal.Names;
import org.sparehawk.model.edit.internal.Register;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.History;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Supply;
import org.sparehawk.probe.Ui;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.wizard.TotalsWizard;

class RecordPagesTest extends WorkbenchCase {

  @Test
  void aNetworkIsTypedInAndASiteIsDeletedWithItsData() throws IOException {
    Session session = example("mfd.fleet");
    session.showPage("Supply");
    Ui.tab(shell, "Sites");
    Ui.tool(shell, "Add");
    type("Name", "Base");
    Ui.tool(shell, "Add");
    type("Name", "Depot");
    session.reveal(session.model().getSites().get(0));
    Ui.choose(Ui.field(shell, Combo.class, "Resupplied by"), "Depot");
    assertEquals(List.of("Depot", " └ Base"), Ui.cells(Ui.table(shell, "Name"), "Name"));

    Ui.follow(shell, "Supply data");
    Ui.tool(shell, "Add");
    type("Part number", "MFD-9");
    assertContains(Ui.texts(shell), "the catalogue has no such part");
    type("Part number", "MFD-1");
    Supply supply = session.model().getSupply().get(0);
    assertEquals("MFD-1 · Base", Names.of(supply));

    session.reveal(supply.getSite());
    assertContains(
        answering("Delete", () -> Ui.tool(shell, "Delete")), "from Supply data: MFD-1 · Base");
    assertEquals(List.of(), session.model().getSupply());
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(List.of(supply), session.model().getSupply());
  }

  @Test
  void aTaskGetsItsMaterials() throws IOException {
    Session session = example("mfd.fleet");
    session.showPage("Maintenance");
    Ui.tool(shell, "Add");
    Ui.tool(shell, "Add");
    type("Task", "31-100");
    type("Interval hours", "-5");
    assertContains(Ui.texts(shell), "must be above 0");
    type("Interval hours", "600");
    Ui.choose(Ui.field(shell, Combo.class, "Mandatory"), "yes");
    Ui.follow(shell, "Task materials");
    Ui.tool(shell, "Add");
    type("Part number", "MFD-2");

    MaintenanceTask task = session.model().getAircraftTypes().get(0).getTasks().get(1);
    assertEquals(600, task.getIntervalHours());
    assertTrue(task.isMandatory());
    assertSame(part(session, "MFD-2"), task.getMaterials().get(0).getPart());
  }

  @Test
  void newTotalsKeepTheOldOnes() throws IOException {
    Session session = example("mfd.fleet");
    session.showRecords(Register.AIRCRAFT, Optional.empty());
    Ui.tool(shell, "Add");
    type("As of", "2026-01-31");
    type("Flight hours", "1000");
    Shell wizard = wizard(new TotalsWizard(session, Optional.empty()));
    assertContains(Ui.texts(wizard), "2026-01-31 · 1000 FH");
    Ui.field(wizard, Text.class, "Date").setText("2026-02-28");
    Ui.field(wizard, Text.class, "Flight hours").setText("900");
    assertContains(Ui.texts(wizard), "would run backwards");
    Ui.field(wizard, Text.class, "Flight hours").setText("1100");
    Ui.click(wizard, "Finish");
    assertEquals("1100", Ui.field(shell, Text.class, "Flight hours").getText());
    Ui.follow(shell, Register.READINGS.title());
    assertEquals(List.of("1000"), Ui.cells(Ui.table(shell, "Aircraft"), "Flight hours"));
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(List.of(), Ui.cells(Ui.table(shell, "Aircraft"), "Flight hours"));
  }

  @Test
  void anImportCountsInstallationsAndTotals() throws IOException {
    Session session = example("mfd.fleet");
    Path totals = folder.resolve("aircraft.csv");
    Files.writeString(totals, "registration,as_of,flight_hours\nX-AAA,2026-01-31,1000\n");
    Ui.click(preview(totals, "aircraft: 1 added"), "Finish");
    Files.writeString(totals, "registration,as_of,flight_hours\nX-AAA,2026-02-28,1100\n");
    Ui.click(preview(totals, "earlier totals: 1 added"), "Finish");
    Path fitted =
        Files.writeString(
            folder.resolve("installations.csv"),
            "date,aircraft,part_number,serial_number,tsn\n2026-01-31,X-AAA,MFD-1,S1,50\n");
    Ui.click(preview(fitted, "installations: 1 added"), "Finish");
    assertEquals(List.of("50"), Ui.cells(Ui.table(shell, "Date"), "Hours since new"));
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(0, Register.INSTALLATIONS.size(session.model()));
  }

  @Test
  void aLongHistoryIsPagedAndFiltered() throws IOException {
    Session session = example("mfd.fleet");
    History history = FleetFactory.eINSTANCE.createHistory();
    for (int i = 0; i < 50_000; i++) {
      var event = FleetFactory.eINSTANCE.createEvent();
      event.setDate(LocalDate.of(2026, 1, 1).plusDays(i % 300));
      event.setAircraft("A" + i % 7);
      event.setDescription("report " + i + ".");
      history.getEvents().add(event);
    }
    session
        .editing()
        .execute(
            session
                .editing()
                .edit("Import")
                .set(session.model(), Literals.FLEET_MODEL__HISTORY, history));
    session.showPage("History");
    waitForText("Rows 1 to 500 of 50,000");
    Ui.find(shell, Text.class, text -> text.getMessage().startsWith("Filter"))
        .setText("a6 REPORT 49999.");
    Table table = Ui.table(shell, "Date");
    Ui.waitFor("no match", () -> Ui.cells(table, "Date").isEmpty());
    Ui.find(shell, Text.class, text -> text.getMessage().startsWith("Filter"))
        .setText("a5 REPORT 49999.");
    Ui.waitFor("the match", () -> Ui.cells(table, "Date").size() == 1);
    assertEquals(List.of("2026-07-19"), Ui.cells(table, "Date"));
  }

  @Test
  void anImportAsksForTheOrderOfDatesAndShowsWhatItCorrects() throws IOException {
    Session session = example("mfd.fleet");
    String rows =
        "date,aircraft,ata,type,reference\n01/02/2026,A1,32,pirep,R1\n03/04/2026,A1,21,pirep,R2\n";
    Path table = Files.writeString(folder.resolve("events.csv"), rows);
    Shell wizard = preview(table, "could be 1 February or 2 January.");
    assertFalse(Ui.button(wizard, "Finish").isEnabled());
    Ui.choose(Ui.field(wizard, Combo.class, "Answer 1"), "the day comes first");
    Ui.click(wizard, "Finish");
    assertContains(Ui.texts(shell), "events: 2 added");
    assertEquals(List.of("2026-02-01", "2026-04-03"), Ui.cells(Ui.table(shell, "Date"), "Date"));

    Files.writeString(table, rows.replace(",21,", ",22,") + "25/04/2026,A1,21,pirep,R3\n");
    Ui.click(preview(table, "1 added, 1 unchanged, 1 corrected"), "Finish");
    assertContains(Ui.cells(Ui.table(shell, "Table"), "After").get(0), "22");
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(2, session.model().getHistory().getEvents().size());
  }
}

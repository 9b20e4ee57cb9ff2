package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sparehawk.exchange.Answer;
import org.sparehawk.exchange.ImportProfiles;
import org.sparehawk.exchange.TableTemplate;
import org.sparehawk.model.edit.internal.Register;
import org.sparehawk.model.fleet.EventType;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.model.fleet.ShopOutcome;
import org.sparehawk.probe.Ui;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.TextClipboard;
import org.sparehawk.ui.internal.wizard.ImportWizard;
import org.sparehawk.ui.internal.wizard.QuestionDialog;
import org.sparehawk.ui.internal.wizard.TemplateWizard;

/** Questions, doubts and profiles. All tables are made up. */
class ImportWizardTest extends WorkbenchCase {
  private static final String PROFILES = "sparehawk.profiles";
  private static final String EVENTS =
      """
      date,aircraft,ata,Type,reference
      2026-01-05,XX-AAA,32,QX,R1
      2026-01-09,XX-AAA,21,QY,R2
      2026-01-15,XX-AAA,34,QX,R3
      """;
  private static final String PARTS = "Part No,Description,Lead time,Bin\nX-1,Pump,6,14\n";

  private Session session;

  @BeforeEach
  void openAModel() throws IOException {
    System.setProperty(PROFILES, folder.resolve("profiles").toString());
    session = example("mfd.fleet");
  }

  @AfterEach
  void forgetTheProfiles() {
    System.clearProperty(PROFILES);
  }

  private Path table(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static void choose(Shell dialog, String label, String item) {
    Combo list = Ui.field(dialog, Combo.class, label);
    assertTrue(list.indexOf(item) >= 0, () -> item + " is not among " + List.of(list.getItems()));
    Ui.choose(list, item);
    Ui.settle();
  }

  private static void select(Shell wizard, String title, String text) {
    Table table = Ui.table(wizard, title);
    Ui.select(table, Ui.cells(table, title).indexOf(text));
    Ui.settle();
  }

  private static boolean canFinish(Shell wizard) {
    return Ui.button(wizard, "Finish").isEnabled();
  }

  private List<EventType> types() {
    return session.model().getHistory().getEvents().stream().map(one -> one.getType()).toList();
  }

  @Test
  void openQuestionsStopTheImportAndTheirAnswersCanBeChanged() throws IOException {
    Shell wizard = preview(table("events.csv", EVENTS), "2 questions are open");
    assertFalse(Ui.texts(wizard).contains("--"));
    choose(wizard, "Answer 1", "it means delay");
    assertFalse(canFinish(wizard));
    choose(wizard, "Answer 2", "it means marep");
    assertTrue(canFinish(wizard));
    assertContains(Ui.texts(wizard), "Answered: events.csv, row 2, column \"Type\"");

    choose(wizard, "Answer 1", "(no answer)");
    assertFalse(canFinish(wizard));
    choose(wizard, "Answer 1", "it means pirep");
    Ui.click(wizard, "Finish");
    assertEquals(List.of(EventType.PIREP, EventType.MAREP, EventType.PIREP), types());
  }

  @Test
  void savedAnswersServeTheNextExport() throws Exception {
    Shell first = preview(table("january.csv", EVENTS), "2 questions are open");
    choose(first, "Answer 1", "it means pirep");
    choose(first, "Answer 2", "it means marep");
    within(
        InputDialog.class,
        () -> Ui.click(first, "Save as a profile"),
        dialog -> {
          Ui.find(dialog, Text.class, Text::getEditable).setText("line station");
          Ui.click(dialog, "OK");
        });
    Ui.click(first, "Cancel");
    assertEquals(
        List.of(new Answer("word", "Type:QX=pirep"), new Answer("word", "Type:QY=marep")),
        ImportProfiles.load("line station").answers());

    Shell offer = wizard(new ImportWizard());
    assertEquals(1, Ui.field(offer, Combo.class, "Profile").indexOf("line station"));
    Ui.click(offer, "Cancel");
    Path next = table("february.csv", EVENTS.replace("-01-", "-02-"));
    Ui.click(preview(next.toString(), "line station", "3 rows are ready"), "Finish");
    assertEquals(List.of(EventType.PIREP, EventType.MAREP, EventType.PIREP), types());
  }

  @Test
  void aProfileFileIsShownInWordsAndItsAnswersCanBeTakenBack() throws IOException {
    Path profile =
        table("site.profile", "word type:qx=pirep\nword type:qy=skip\nignore-column Absent\n");
    Shell wizard =
        preview(table("events.csv", EVENTS).toString(), profile.toString(), "2 rows are ready");
    Ui.tab(wizard, "Answers");
    assertEquals(
        List.of(
            "In “type”, “qx” means pirep",
            "In “type”, “qy” leaves its row out",
            "“Absent” is ignored"),
        Ui.cells(Ui.table(wizard, "Answer"), "Answer"));
    Ui.select(Ui.table(wizard, "Answer"), 1);
    Ui.click(wizard, "Take back");
    assertContains(Ui.texts(wizard), "A question is open");
    assertFalse(canFinish(wizard));
  }

  @Test
  void aProfileThatCannotBeReadStopsTheImport() throws IOException {
    Shell wizard =
        preview(table("parts.csv", PARTS).toString(), "lost", "there is no profile lost");
    assertFalse(canFinish(wizard));
  }

  @Test
  void aDoubtArrivesWithTheImportAndIsUndoneOrDeleted() throws IOException {
    Shell wizard = preview(table("parts.csv", PARTS), "Assumed: parts.csv");
    assertContains(Ui.texts(wizard), "read as days");
    Ui.click(wizard, "Finish");
    assertContains(Ui.texts(shell), "listed under Assumptions");
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(List.of(), session.model().getDoubts());
    command(IWorkbenchCommandConstants.EDIT_REDO);

    session.showRecords(Register.DOUBTS, Optional.empty());
    assertContains(Ui.cells(Ui.table(shell, "Table"), "Assumed").get(0), "read as days");
    Ui.tool(shell, "Delete");
    assertEquals(List.of(), session.model().getDoubts());
    assertEquals(6, part(session, "X-1").getLeadTimeDays());
  }

  @Test
  void columnsAreMappedIgnoredAndGivenUnits() throws IOException {
    Shell wizard = preview(table("parts.csv", PARTS), "ready to import");
    assertContains(Ui.texts(wizard), "Some columns are not read.");
    Ui.tab(wizard, "Problems");
    String note = Ui.cells(Ui.table(wizard, "Outcome"), "Cause").get(0);
    assertContains(note, "\"Bin\"");
    assertFalse(note.contains("--"), note);

    Ui.tab(wizard, "Columns");
    select(wizard, "Your column", "Lead time");
    choose(wizard, "Unit", "weeks");
    select(wizard, "Your column", "Description");
    choose(wizard, "Read it as", "unit cost");
    assertFalse(canFinish(wizard));
    select(wizard, "Your column", "Bin");
    choose(wizard, "Read it as", "unit cost");
    select(wizard, "Your column", "Description");
    assertEquals("automatic", Ui.field(wizard, Combo.class, "Read it as").getText());
    choose(wizard, "Read it as", "(ignore it)");
    assertEquals(
        List.of("part number", "(ignored)", "lead time days", "unit cost"),
        Ui.cells(Ui.table(wizard, "Your column"), "Read as"));
    Ui.click(wizard, "Finish");
    assertEquals(6 * 7, part(session, "X-1").getLeadTimeDays());
    assertEquals(14, part(session, "X-1").getUnitCost().intValue());
    assertEquals(List.of(), session.model().getDoubts());
  }

  @Test
  void aFindingGetsAMeaningAndAMissingColumnAValue() throws IOException {
    String removals =
        """
        date,part_number,scheduled,Finding
        2026-01-05,MFD-1,no,K3
        2026-01-06,MFD-1,no,cracked
        """;
    Shell wizard = preview(table("removals.csv", removals), "ready to import");
    Ui.tab(wizard, "Columns");
    select(wizard, "Your column", "Finding");
    select(wizard, "Its words", "K3");
    choose(wizard, "It means", ShopOutcome.NO_FAULT_FOUND.getLiteral());
    Ui.tab(wizard, "Answers");
    choose(wizard, "If a table has no", "aircraft");
    Ui.field(wizard, Text.class, "give every row").setText("XX-AAA");
    Ui.click(wizard, "Apply");
    Ui.click(wizard, "Finish");
    Removal first = session.model().getHistory().getRemovals().get(0);
    assertEquals(ShopOutcome.NO_FAULT_FOUND, first.getOutcome());
    assertEquals("K3", first.getFinding());
    assertEquals("XX-AAA", first.getAircraft());
  }

  @Test
  void aTableIsSkippedOrTakenForAnother() throws IOException {
    String both =
        table("events.csv", EVENTS)
            + File.pathSeparator
            + table("list.csv", "part_number,site,stock\nX-1,Main,2\n");
    Shell wizard = preview(both, "", "2 questions are open");
    Ui.tab(wizard, "Columns");
    choose(wizard, "Read it as", "date");
    choose(wizard, "It holds", "(skip it)");
    choose(wizard, "Table", "list.csv – read as supply");
    choose(wizard, "It holds", "parts");
    assertEquals(
        List.of("events.csv – skipped", "list.csv – read as parts"),
        List.of(Ui.field(wizard, Combo.class, "Table").getItems()));
    Ui.click(wizard, "Finish");
    assertEquals(8, session.model().getParts().size());
    assertEquals(0, Register.SITES.size(session.model()) + Register.EVENTS.size(session.model()));
  }

  @Test
  void aTableThatNothingKnowsIsReadOnceAColumnIsNamed() throws IOException {
    Shell wizard = preview(table("odd.csv", "Foo,Bar\nleft,up\nright,down\n"), "Check the import");
    Ui.settle();
    Ui.waitFor("the reading", () -> Ui.field(wizard, Combo.class, "Table").getItemCount() == 1);
    assertEquals("odd.csv – not recognised", Ui.field(wizard, Combo.class, "Table").getText());
    assertFalse(canFinish(wizard));
    Ui.tab(wizard, "Columns");
    select(wizard, "Your column", "Bar");
    choose(wizard, "Read it as", "part number");
    Ui.click(wizard, "Finish");
    assertEquals("down", session.model().getParts().getLast().getPartNumber());
  }

  @Test
  void theEmptyWorkbookIsWritten() throws Exception {
    Path file = folder.resolve("new/tables.xlsx");
    Shell wizard = wizard(new TemplateWizard());
    Ui.field(wizard, Text.class, "File").setText(folder.resolve("mfd.fleet").toString());
    assertFalse(canFinish(wizard));
    Ui.field(wizard, Text.class, "File").setText(file.toString());
    Ui.click(wizard, "Open when done");
    Ui.click(wizard, "Finish");
    assertTrue(wizard.isDisposed());
    TableTemplate.write(folder.resolve("direct.xlsx"));
    assertEquals(sheets(folder.resolve("direct.xlsx")), sheets(file));
  }

  private static List<String> sheets(Path workbook) throws IOException {
    try (ZipFile zip = new ZipFile(workbook.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private void paste(String rows, Consumer<Shell> work) {
    session.showPage("Structure");
    TextClipboard.put(rows);
    within(QuestionDialog.class, () -> Ui.menu(Ui.structure(shell), "Paste"), work);
  }

  @Test
  void pastedRowsWaitForTheirAnswer() {
    String rows = "part_number\tessentiality\nX-1\tQX\n";
    paste(rows, dialog -> Ui.click(dialog, "Cancel"));
    assertFalse(session.editing().isDirty());
    paste(
        rows,
        dialog -> {
          assertContains(Ui.texts(dialog), "Open: Clipboard, row 2, column \"essentiality\"");
          assertFalse(Ui.button(dialog, "OK").isEnabled());
          choose(dialog, "Answer 1", "it means go-if");
          Ui.click(dialog, "OK");
        });
    assertEquals("go-if", part(session, "X-1").getEssentiality().getLiteral());
  }

  @Test
  void whatAPasteAssumesStaysWithIt() {
    paste(PARTS.replace(',', '\t'), dialog -> Ui.click(dialog, "OK"));
    assertFalse(Ui.texts(shell).contains("--"));
    assertContains(session.model().getDoubts().get(0).getText(), "read as days");
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(List.of(), session.model().getDoubts());
  }
}

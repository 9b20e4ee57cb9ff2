package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.views.properties.PropertySheet;
import org.junit.jupiter.api.Test;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.edit.internal.StructureEdits;
import org.sparehawk.model.edit.internal.Uses;
import org.sparehawk.probe.Ui;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.wizard.ExportWizard;
import org.sparehawk.ui.internal.wizard.ReportWizard;

/** Text that is still in a cell or a field is a change like any other. */
class OpenEditsTest extends WorkbenchCase {
  private static final String PART = "MFD-1";

  private static IEditorPart editor() {
    return Models.page().getActiveEditor();
  }

  /** Opens the selected row's first cell, and goes on to a later one. */
  private static Text openCell(Composite rows, int tabs) {
    Event f2 = new Event();
    f2.keyCode = SWT.F2;
    rows.notifyListeners(SWT.KeyDown, f2);
    for (int i = 0; i < tabs; i++) {
      Event tab = new Event();
      tab.detail = SWT.TRAVERSE_TAB_NEXT;
      tab.doit = true;
      Ui.all(rows, Text.class).get(0).notifyListeners(SWT.Traverse, tab);
    }
    return Ui.all(rows, Text.class).get(0);
  }

  private Text priceCell() {
    Ui.search(shell, PART);
    Ui.settle();
    return openCell(Ui.structure(shell), 5);
  }

  private static BigDecimal savedPrice(Session session) throws InputException {
    return Uses.part(ModelFile.load(session.file()), PART).orElseThrow().getUnitCost();
  }

  @Test
  void anOpenCellOfTheStructureIsSaved() throws Exception {
    Session session = example("mfd.fleet");
    Text cell = priceCell();
    assertFalse(editor().isDirty());
    cell.setText("123");
    assertTrue(editor().isDirty());
    command(IWorkbenchCommandConstants.FILE_SAVE);
    assertFalse(editor().isDirty());
    assertEquals(new BigDecimal("123"), savedPrice(session));
  }

  @Test
  void anOpenCellOfATableIsSavedWithAllEditors() throws Exception {
    Session session = example("mfd.fleet");
    session.reveal(part(session, PART));
    openCell(Ui.table(shell, "Part number"), 3).setText("124");
    assertTrue(Models.page().saveAllEditors(false));
    assertEquals(new BigDecimal("124"), savedPrice(session));
  }

  @Test
  void anOpenCellOfThePropertiesViewIsSaved() throws Exception {
    Session session = example("mfd.fleet");
    IEditorPart editor = editor();
    PropertySheet view = (PropertySheet) Models.page().showView(IPageLayout.ID_PROP_SHEET);
    try {
      Models.page().activate(editor);
      Ui.search(shell, PART);
      Ui.settle();
      view.selectionChanged(editor, editor.getSite().getSelectionProvider().getSelection());
      Tree rows = (Tree) view.getCurrentPage().getControl();
      Event click = new Event();
      click.item =
          Arrays.stream(rows.getItems())
              .filter(row -> row.getText().startsWith("Price"))
              .findFirst()
              .orElseThrow();
      rows.setSelection((TreeItem) click.item);
      rows.notifyListeners(SWT.DefaultSelection, click);
      Ui.all(rows, Text.class).get(0).setText("125");
      assertTrue(editor.isDirty());
      assertTrue(Models.page().saveEditor(editor, false));
      assertEquals(new BigDecimal("125"), savedPrice(session));
    } finally {
      Models.page().hideView(view);
    }
  }

  @Test
  void closingAsksAboutAnOpenCell() throws Exception {
    Session session = example("mfd.fleet");
    priceCell().setText("126");
    answering("Save", () -> Models.page().closeEditor(editor(), true));
    assertEquals(Optional.empty(), Models.active());
    assertEquals(new BigDecimal("126"), savedPrice(session));
  }

  @Test
  void anOpenCellOutlivesOtherChangesAndPagesButNotUndo() throws IOException {
    Session session = example("mfd.fleet");
    priceCell().setText("127");
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertFalse(editor().isDirty());
    Ui.all(Ui.structure(shell), Text.class).get(0).setText("128");
    new StructureEdits(session.editing()).addPart();
    assertEquals(128, part(session, PART).getUnitCost().intValue());
    priceCell().setText("129");
    session.showPage("Fleet");
    assertEquals(129, part(session, PART).getUnitCost().intValue());
  }

  @Test
  void anOpenCellIsExported() throws IOException {
    example("mfd.fleet");
    priceCell().setText("98765");
    Shell wizard = wizard(new ExportWizard());
    Ui.field(wizard, Text.class, "To").setText(folder.resolve("parts.csv").toString());
    Ui.click(wizard, "Finish");
    assertContains(Files.readString(folder.resolve("parts.csv")), "98765");
  }

  @Test
  void aChangedFileIsNotLoadedOverAnOpenCell() throws IOException {
    Session session = example("mfd.fleet");
    priceCell().setText("130");
    Files.writeString(session.file(), Files.readString(session.file()) + "\n");
    waitForText("you have unsaved changes");
    assertSame(session, Models.active().orElseThrow());
  }

  @Test
  void aRefusedCellStopsSavingUntilItIsCorrected() throws Exception {
    Session session = example("mfd.fleet");
    priceCell().setText("a lot");
    assertContains(
        answering("Go back", () -> command(IWorkbenchCommandConstants.FILE_SAVE)),
        "Price was not changed to “a lot”");
    assertTrue(editor().isDirty());
    assertEquals(-1, Files.mismatch(EXAMPLES.resolve("mfd.fleet"), session.file()));
    type("Price", "131");
    assertFalse(Ui.texts(shell).contains("a lot"));
    command(IWorkbenchCommandConstants.FILE_SAVE);
    assertEquals(new BigDecimal("131"), savedPrice(session));
  }

  @Test
  void aRefusedFieldIsNotForgottenOnAnotherRowOrPage() throws IOException {
    Session session = example("mfd.fleet");
    Ui.search(shell, PART);
    type("Price", "a lot");
    assertTrue(editor().isDirty());
    Ui.search(shell, "MFD-2");
    type("Quantity", "few");
    session.showPage("Overview");
    assertContains(Ui.texts(shell), "Price was not changed to “a lot”");
    assertContains(Ui.texts(shell), "Quantity was not changed to “few”");
    Ui.click(shell, "Discard");
    assertFalse(editor().isDirty());
  }

  @Test
  void aRefusedSettingStopsClosingAndReporting() throws IOException {
    Session session = example("mfd.fleet");
    addStudy(session, "provision");
    command(IWorkbenchCommandConstants.FILE_SAVE);
    type("Name", "");
    assertContains(answering("Go back", ReportWizard::open), "Name was not changed");
    answering(List.of("Save", "Go back"), () -> Models.page().closeEditor(editor(), true));
    assertSame(session, Models.active().orElseThrow());
    answering(List.of("Save", "Discard"), () -> Models.page().closeEditor(editor(), true));
    assertEquals(Optional.empty(), Models.active());
  }
}

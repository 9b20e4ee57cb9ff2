package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.sparehawk.model.edit.internal.Register;
import org.sparehawk.model.edit.internal.Uses;
import org.sparehawk.probe.Ui;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.TextClipboard;

class StructureEditingTest extends WorkbenchCase {
  @Test
  void deletingSaysWhatElseGoes() throws IOException {
    Session session = example("citation.fleet");
    String before = saved(session.model());
    Ui.search(shell, "COMP-4");
    assertContains(answering("Delete", () -> Ui.menu(Ui.structure(shell), "Delete")), "304634-2");
    assertEquals(16, session.model().getParts().size());
    assertEquals(4, Ui.structure(shell).getItem(0).getItemCount());
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(before, saved(session.model()));
  }

  @Test
  void pastedRowsAreRolledUp() throws IOException {
    Session session = example("citation.fleet");
    Ui.search(shell, "COMP-1");
    TextClipboard.put("X-1\tPump\t2\t29\t1500\t100\n");
    Ui.menu(Ui.structure(shell), "Paste");
    assertEquals(1500, part(session, "X-1").getLife().getMean());
    Ui.waitFor(
        "941.30 + 200",
        () -> Ui.structure(shell).getItem(0).getItem(0).getText(6).equals("1,141.30"));
    TextClipboard.put("X-2\tValve\t1\t29\t1500\tdear\n");
    Ui.menu(Ui.structure(shell), "Paste");
    assertContains(Ui.texts(shell), "Clipboard, row 1, column \"unit_cost\"");
  }

  @Test
  void anAssemblyCountsByItsOwnPrice() throws IOException {
    // 2 × 18,500 + 2 × 46,000 + 4 × 27,000 + 38,000 + 4 × 12,400 + 2 × 9,600 + 3,100
    example("network.fleet");
    Ui.waitFor("346,900", () -> Ui.structure(shell).getItem(0).getText(6).equals("346,900.00"));
    // Without its price, a starter-generator counts as 4,200 + 380.
    Ui.search(shell, "SG-100");
    type("Price", "");
    Ui.waitFor("319,060", () -> Ui.structure(shell).getItem(0).getText(6).equals("319,060.00"));
  }

  @Test
  void anAssemblyCannotBePastedIntoItself() throws IOException {
    Session session = example("citation.fleet");
    Ui.search(shell, "COMP-3");
    Ui.menu(Ui.structure(shell), "Copy");
    Ui.menu(Ui.structure(shell), "Paste");
    assertContains(Ui.texts(shell), "COMP-3 would contain itself");
    Ui.search(shell, "COMP-5");
    Ui.menu(Ui.structure(shell), "Paste");
    assertEquals(2, Uses.of(session.model(), part(session, "COMP-3")::equals).size());
    assertEquals(19, session.model().getParts().size());
  }

  @Test
  void typingIsOneStepAndABadValueIsNeverKept() throws IOException {
    Session session = example("citation.fleet");
    Ui.search(shell, "356");
    Text life = Ui.field(shell, Text.class, "Life");
    List.of("1", "1,", "1,5", "1,50").forEach(life::setText);
    assertEquals(10_761, part(session, "356").getLife().getMean());
    assertFalse(session.editing().isDirty());
    List.of("1", "15", "150").forEach(life::setText);
    assertEquals(150, part(session, "356").getLife().getMean());
    session.editing().undo();
    assertFalse(session.editing().isDirty());
  }

  @Test
  void aProblemLeadsToItsElement() throws Exception {
    Session session = example("citation.fleet");
    Ui.search(shell, "COMP-3");
    Ui.choose(Ui.field(shell, Combo.class, "Arrangement"), "k out of n");
    Ui.waitFor("a marker", () -> markers().length == 1);
    session.showPage("Overview");
    IEditorPart editor = Models.page().getActiveEditor();
    assertSame(editor, IDE.openEditor(Models.page(), markers()[0]));
    assertEquals("COMP-3", Ui.field(shell, Text.class, "Part number").getText());
    Ui.field(shell, Text.class, "Units required").setText("2");
    Ui.waitFor("no marker", () -> markers().length == 0);
    assertTrue(Files.exists(session.file()));
  }

  private static IMarker[] markers() {
    try {
      return ResourcesPlugin.getWorkspace()
          .getRoot()
          .findMarkers("org.sparehawk.ui.problem", false, IResource.DEPTH_INFINITE);
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void everyPageOpensOnTheFullestModel() throws IOException {
    Path sample = EXAMPLES.resolveSibling("tests/org.sparehawk.tests/data/formats/version-1.fleet");
    Session session = Ui.open(Files.copy(sample, folder.resolve("v.fleet")));
    for (Register register : Register.values()) {
      session.showRecords(register, Optional.empty());
      assertContains(Ui.texts(shell), register.about());
    }
    for (String page :
        List.of("Overview", "Catalogue", "Stock", "Dashboard", "Studies", "Reports")) {
      session.showPage(page);
      Ui.settle();
    }
    waitForText("Sections: Spares.");
    assertContains(Ui.texts(shell), "Sections: Reliability of parts and assemblies.");
    assertFalse(session.editing().isDirty());
  }
}

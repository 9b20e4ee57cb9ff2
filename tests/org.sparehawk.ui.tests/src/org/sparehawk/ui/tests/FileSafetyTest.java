package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.probe.Ui;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Session;

class FileSafetyTest extends WorkbenchCase {
  private static void rewrite(Path file, String from, String to) throws IOException {
    Files.writeString(file, Files.readString(file).replaceFirst(from, to));
  }

  private void save() {
    Models.page().getActiveEditor().doSave(new NullProgressMonitor());
  }

  @Test
  void aNewerOrDamagedFileShowsItsCauseAndIsNeverWritten() throws IOException {
    Path file = Files.copy(EXAMPLES.resolve("mfd.fleet"), folder.resolve("m.fleet"));
    rewrite(file, "formatVersion=\"\\d\"", "formatVersion=\"9\"");
    String content = Files.readString(file);
    Models.open(file);
    waitForText("line 2: the file has format version 9");
    assertFalse(Models.page().getActiveEditor().isSaveAsAllowed());
    save();
    assertEquals(content, Files.readString(file));
    rewrite(file, "formatVersion=\"9\"", "formatVersion=\"1\" x");
    waitForText("line 2: the file is damaged");
  }

  @Test
  void aChangeOnTheDiskIsLoaded() throws IOException {
    rewrite(example("mfd.fleet").file(), "fleetSize=\"76\"", "fleetSize=\"100\"");
    Ui.waitFor(
        "the reload",
        () ->
            Models.active()
                .filter(s -> s.model().getAircraftTypes().get(0).getFleetSize() == 100)
                .isPresent());
    assertContains(Ui.texts(shell), "has been reloaded");
  }

  @Test
  void anOpenModelOutlivesDamageToItsFile() throws IOException {
    Session session = example("mfd.fleet");
    String before = saved(session.model());
    Files.writeString(session.file(), "<fleet");
    waitForText("cannot be read");
    assertEquals(before, saved(Models.active().orElseThrow().model()));
  }

  @Test
  void neitherSidesChangesAreLostInSilence() throws IOException {
    Session session = example("mfd.fleet");
    Ui.field(shell, Text.class, "Fleet size").setText("5");
    rewrite(session.file(), "fleetSize=\"76\"", "fleetSize=\"100\"");
    waitForText("you have unsaved changes");
    assertContains(answering("No", this::save), "Write over");
    assertContains(Files.readString(session.file()), "fleetSize=\"100\"");
    rewrite(session.file(), "formatVersion=\"\\d\"", "formatVersion=\"9\"");
    assertContains(answering("OK", this::save), "is not written over");
    assertContains(Files.readString(session.file()), "formatVersion=\"9\"");
    assertTrue(session.editing().isDirty());
  }

  @Test
  void aFailedSaveLeavesTheFileWholeAndTheEditorDirty() throws IOException {
    Session session = example("mfd.fleet");
    session
        .editing()
        .execute(
            session
                .editing()
                .edit("Spoil")
                .set(session.model(), Literals.FLEET_MODEL__NAME, "\u0001"));
    assertContains(answering("OK", this::save), "as it was");
    assertEquals(-1, Files.mismatch(EXAMPLES.resolve("mfd.fleet"), session.file()));
    assertTrue(session.editing().isDirty());
  }
}

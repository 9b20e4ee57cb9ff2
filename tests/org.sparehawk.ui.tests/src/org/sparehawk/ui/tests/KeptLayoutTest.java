package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sparehawk.ui.internal.product.SettingsFolder;

/** Which saved layout Eclipse finds at the start. */
class KeptLayoutTest extends WorkbenchCase {
  private SettingsFolder settings;
  private Path layout;

  @BeforeEach
  void endInGoodOrder() throws IOException {
    settings = new SettingsFolder(folder);
    layout =
        Files.createDirectories(folder.resolve(".metadata/.plugins/org.eclipse.e4.workbench"))
            .resolve("workbench.xmi");
    Files.writeString(layout, "<whole/>");
    settings.keepLayout();
  }

  @Test
  void theLastWholeLayoutReplacesWhatACrashLeft() throws IOException {
    Files.writeString(layout, "<who");
    settings.prepare();
    assertEquals("<whole/>", Files.readString(layout));
  }

  @Test
  void aDamagedLayoutIsDropped() throws IOException {
    Files.writeString(folder.resolve("layout.xmi"), "<whale/>");
    settings.prepare();
    assertFalse(Files.exists(layout));
  }

  @Test
  void aLayoutOfAnotherVersionIsDropped() throws IOException {
    Path seal = folder.resolve("layout.seal");
    Files.writeString(seal, Files.readString(seal).replaceFirst("\\S+", "0.0.1"));
    settings.prepare();
    assertFalse(Files.exists(layout));
  }

  @Test
  void aLayoutThatStoppedAStartIsNotTriedAgain() throws IOException {
    settings.prepare();
    settings.prepare();
    assertFalse(Files.exists(layout));
  }
}

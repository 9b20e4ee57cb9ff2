package org.sparehawk.cli.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;
import org.sparehawk.model.InputException;

/**
 * A temporary Equinox data folder. Commands start without one, so that several can run at once, but
 * BIRT's chart bundles fail to start without it.
 */
final class InstanceArea {
  private InstanceArea() {}

  /** The folder goes at exit, because bundles write to it until the framework stops. */
  static void provide() throws InputException {
    Location location = Platform.getInstanceLocation();
    if (location == null || location.isSet()) {
      return;
    }
    try {
      Path folder = Files.createTempDirectory("sparehawk");
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(() -> {
                Application.awaitEnd();
                delete(folder.toFile());
              }));
      location.set(folder.toUri().toURL(), false);
    } catch (IOException e) {
      throw InputException.unwritable(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  private static void delete(File file) {
    File[] entries = file.listFiles();
    for (File entry : entries == null ? new File[0] : entries) {
      delete(entry);
    }
    file.delete();
  }
}

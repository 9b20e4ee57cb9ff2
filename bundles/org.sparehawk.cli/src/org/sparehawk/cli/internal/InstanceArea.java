package org.sparehawk.cli.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;
import org.sparehawk.model.InputException;

/**
 * A temporary Equinox data folder. Commands start without one, so that several can run at once, but
 * BIRT's chart bundles fail to start without it.
 */
record InstanceArea(Optional<Path> folder) {
  static InstanceArea open() throws InputException {
    Location location = Platform.getInstanceLocation();
    if (location == null || location.isSet()) {
      return new InstanceArea(Optional.empty());
    }
    try {
      Path folder = Files.createTempDirectory("sparehawk");
      location.set(folder.toUri().toURL(), false);
      return new InstanceArea(Optional.of(folder));
    } catch (IOException e) {
      throw InputException.unwritable(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  /** At exit, because bundles write to it until the framework stops. */
  void remove() {
    folder.ifPresent(
        path -> Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(path.toFile()))));
  }

  private static void delete(File file) {
    File[] entries = file.listFiles();
    for (File entry : entries == null ? new File[0] : entries) {
      delete(entry);
    }
    file.delete();
  }
}

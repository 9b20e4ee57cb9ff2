package org.sparehawk.report.internal;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.URIUtil;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** What this bundle knows of itself. */
public final class Bundles {
  private Bundles() {}

  private static Bundle self() {
    return FrameworkUtil.getBundle(Bundles.class);
  }

  public static String version() {
    Version version = self().getVersion();
    return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
  }

  /** One of the bundle's folders on the disk. */
  static Path folder(String name) throws IOException {
    try {
      return URIUtil.toFile(URIUtil.toURI(FileLocator.toFileURL(self().getEntry(name + "/"))))
          .toPath();
    } catch (URISyntaxException e) {
      throw new IOException("the folder " + name + " of the installation cannot be found", e);
    }
  }
}

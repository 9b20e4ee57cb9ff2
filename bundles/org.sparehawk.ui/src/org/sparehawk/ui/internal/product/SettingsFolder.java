package org.sparehawk.ui.internal.product;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.sparehawk.ui.internal.editor.ProblemMarkers;

/**
 * The workspace of the standalone workbench. Eclipse trusts what it finds there, so it is given
 * only a layout that this version saved whole.
 */
public record SettingsFolder(Path folder) {
  private static final String PLUGINS = ".metadata/.plugins";

  private Path eclipseLayout() {
    return folder.resolve(PLUGINS).resolve("org.eclipse.e4.workbench/workbench.xmi");
  }

  private Path keptLayout() {
    return folder.resolve("layout.xmi");
  }

  private Path seal() {
    return folder.resolve("layout.seal");
  }

  private static String sealOf(Path layout) throws IOException {
    CRC32 sum = new CRC32();
    sum.update(Files.readAllBytes(layout));
    return FrameworkUtil.getBundle(SettingsFolder.class).getVersion()
        + " "
        + FrameworkUtil.getBundle(PlatformUI.class).getVersion()
        + " "
        + sum.getValue();
  }

  /** To be called before the workbench starts. */
  public void prepare() throws IOException {
    // These hold only the markers of open models, and a damaged tree would stop the start.
    delete(folder.resolve(PLUGINS).resolve("org.eclipse.core.resources"));
    delete(folder.resolve(ProblemMarkers.PROJECT));
    delete(eclipseLayout());
    if (Files.isRegularFile(keptLayout())
        && Files.isRegularFile(seal())
        && Files.readString(seal(), StandardCharsets.ISO_8859_1).equals(sealOf(keptLayout()))) {
      Files.createDirectories(eclipseLayout().getParent());
      Files.copy(keptLayout(), eclipseLayout());
    }
    // Until the start has succeeded, so that a layout that stops it is not tried again.
    delete(seal());
  }

  /** To be called once the workbench has started, and when it has ended in good order. */
  public void keepLayout() throws IOException {
    if (Files.isRegularFile(eclipseLayout())) {
      Files.copy(eclipseLayout(), keptLayout(), StandardCopyOption.REPLACE_EXISTING);
      Files.writeString(seal(), sealOf(keptLayout()));
    }
  }

  /** Takes over another workbench's preferences, keys and recent models. */
  public void copyPreferences(SettingsFolder first) throws IOException {
    String settings = PLUGINS + "/org.eclipse.core.runtime/.settings";
    if (Files.isDirectory(first.folder.resolve(settings))) {
      Path copies = Files.createDirectories(folder.resolve(settings));
      try (Stream<Path> files = Files.list(first.folder.resolve(settings))) {
        for (Path file : files.filter(one -> one.toString().endsWith(".prefs")).toList()) {
          Files.copy(file, copies.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
  }

  private static void delete(Path path) throws IOException {
    if (Files.exists(path)) {
      try (Stream<Path> files = Files.walk(path)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    }
  }
}

package org.sparehawk.ui.internal.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.sparehawk.model.ModelFile;

/** Starts the standalone workbench, with the models named on the command line. */
@NonNullByDefault({})
public final class WorkbenchApplication implements IApplication {
  /** The menus in plugin.xml test this too. */
  private static final String STANDALONE = "sparehawk.standalone";

  private Optional<SettingsFolder> settings = Optional.empty();
  private boolean alone = true;

  private interface Chore {
    void on(SettingsFolder folder) throws IOException;
  }

  static boolean isStandalone() {
    return Boolean.getBoolean(STANDALONE);
  }

  @Override
  public Object start(IApplicationContext context) throws IOException {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    System.setProperty(STANDALONE, "true");
    chooseWorkspace(Platform.getInstanceLocation());
    attempt(SettingsFolder::prepare);
    Display.setAppName("Sparehawk");
    Display display = PlatformUI.createDisplay();
    try {
      Theme.restore();
      List<Path> named =
          Arrays.stream(arguments).filter(ModelFile::hasExtension).map(Path::of).toList();
      List<Path> models = named.isEmpty() && alone ? LastModels.toReopen() : named;
      int outcome =
          PlatformUI.createAndRunWorkbench(
              display, new Advisor(models, () -> attempt(SettingsFolder::keepLayout)));
      if (outcome == PlatformUI.RETURN_OK || outcome == PlatformUI.RETURN_RESTART) {
        attempt(SettingsFolder::keepLayout);
      }
      return outcome == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  /**
   * It holds only settings, so users are not asked. Each running workbench needs one of its own.
   */
  private void chooseWorkspace(Location location) throws IOException {
    try {
      chooseWorkspace(location, Path.of(System.getProperty("user.home"), ".sparehawk"));
    } catch (IOException homeIsNotWritable) {
      chooseWorkspace(location, Files.createTempDirectory("sparehawk"));
    }
  }

  private void chooseWorkspace(Location location, Path home) throws IOException {
    for (int number = 1; !location.isSet(); number++) {
      Path folder = Files.createDirectories(home.resolve("workbench-" + number));
      if (location.set(URIUtil.toURL(folder.toUri()), true)) {
        settings = Optional.of(new SettingsFolder(folder));
        alone = number == 1;
      }
    }
    if (!alone) {
      attempt(own -> own.copyPreferences(new SettingsFolder(home.resolve("workbench-1"))));
    }
  }

  /** Settings are a comfort, and no reason not to start. */
  private void attempt(Chore chore) {
    try {
      if (settings.isPresent()) {
        chore.on(settings.get());
      }
    } catch (IOException e) {
      ILog.of(WorkbenchApplication.class).warn("The workbench's settings could not be kept", e);
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }
}

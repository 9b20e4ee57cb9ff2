package org.sparehawk.ui.internal.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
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
  @Override
  public Object start(IApplicationContext context) throws IOException {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    chooseWorkspace(Platform.getInstanceLocation());
    Display.setAppName("Sparehawk");
    Display display = PlatformUI.createDisplay();
    try {
      List<Path> models =
          Arrays.stream(arguments).filter(ModelFile::hasExtension).map(Path::of).toList();
      int outcome = PlatformUI.createAndRunWorkbench(display, new Advisor(models));
      return outcome == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  /**
   * It holds only settings, so users are not asked. Each running workbench needs one of its own.
   */
  private static void chooseWorkspace(Location location) throws IOException {
    for (int number = 1; !location.isSet(); number++) {
      Path folder = Path.of(System.getProperty("user.home"), ".sparehawk", "workbench-" + number);

      location.set(URIUtil.toURL(Files.createDirectories(folder).toUri()), true);
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }
}

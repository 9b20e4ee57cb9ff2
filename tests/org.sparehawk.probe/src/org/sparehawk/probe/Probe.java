package org.sparehawk.probe;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.model.InputException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.report.InputDigest;
import org.sparehawk.report.ReportFormat;
import org.sparehawk.report.Reports;
import org.sparehawk.ui.internal.Models;

/**
 * Drives an installed workbench from within, and then exits. It is added to a copy of a product by
 * the tests and the benchmarks, and told its task and model by system properties.
 */
public final class Probe implements IStartup {
  @Override
  public void earlyStartup() {
    String task = System.getProperty("sparehawk.probe");
    if (task != null) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(() -> run(task, Path.of(System.getProperty("sparehawk.probe.model"))));
    }
  }

  private static void run(String task, Path model) {
    int exit = 1;
    try {
      if (task.equals("benchmark")) {
        new Responsiveness().measure(model);
      } else {
        openAndReport(model);
      }
      exit = 0;
    } catch (InputException | IOException | CoreException | RuntimeException | LinkageError e) {
      e.printStackTrace();
    } finally {
      System.out.flush();
      Runtime.getRuntime().halt(exit);
    }
  }

  /** As in an IDE: from a project, in whichever editor is the default for the file. */
  private static void openAndReport(Path model) throws InputException, IOException, CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Fleet");
    project.create(null);
    project.open(null);
    IFile file = project.getFile(model.getFileName().toString());
    file.create(new ByteArrayInputStream(Files.readAllBytes(model)), true, null);
    IDE.openEditor(Models.page(), file);
    Ui.waitFor("the editor", () -> Models.active().isPresent());
    System.out.println("Opened " + Ui.structure(Models.shell()).getItem(0).getText());
    Ui.settle();
    System.out.println(
        "Menus "
            + Arrays.stream(Models.shell().getMenuBar().getItems())
                .map(menu -> menu.getText().replace("&", ""))
                .toList());
    new Reports(
            Models.active().orElseThrow().model(),
            Analyses.installed(),
            List.of(InputDigest.of(model)))
        .formats(List.of(ReportFormat.values()))
        .write(model.getParent(), "probe", Progress.NONE);
  }
}

package org.sparehawk.ui.internal.product;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.Models;

/** The standalone workbench's window, and what it shows at the start. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {
  private static final Map<String, String> PROBLEM_ICONS =
      Map.of(
          "IMG_ETOOL_PROBLEM_CATEGORY",
          "etool16/problem_category",
          "IMG_ETOOL_PROBLEMS_VIEW",
          "eview16/problems_view",
          "IMG_ETOOL_PROBLEMS_VIEW_ERROR",
          "eview16/problems_view_error",
          "IMG_ETOOL_PROBLEMS_VIEW_WARNING",
          "eview16/problems_view_warning",
          "IMG_OBJS_ERROR_PATH",
          "obj16/error_tsk",
          "IMG_OBJS_WARNING_PATH",
          "obj16/warn_tsk");

  private final List<Path> models;

  Advisor(List<Path> models) {
    this.models = models;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(false);
    IDE.registerAdapters();
    // The IDE application would declare the Problems view's icons; this one has to itself.
    Bundle ide = FrameworkUtil.getBundle(IDE.class);
    PROBLEM_ICONS.forEach((name, file) ->
        configurer.declareImage(
            name,
            ImageDescriptor.createFromURL(ide.getEntry("icons/full/" + file + ".svg")),
            true));
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
            new Point(Math.min(1560, screen.width), Math.min(1000, screen.height)));
        window.setTitle("Sparehawk");
        window.setShowCoolBar(true);
        window.setShowProgressIndicator(true);
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }

      @Override
      public void postWindowOpen() {
        window.getWindow().getShell().setImage(Icons.SPAREHAWK.image());
        Menus.hideIdeItems(window.getWindow());
      }
    };
  }

  @Override
  public void postStartup() {
    if (models.isEmpty()) {
      WelcomeEditor.open();
    }
    models.forEach(Models::open);
  }

  @Override
  public void postShutdown() {
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.of(Advisor.class).log(e.getStatus());
    }
  }
}

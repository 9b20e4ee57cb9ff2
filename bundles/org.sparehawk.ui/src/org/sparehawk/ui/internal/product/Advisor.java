package org.sparehawk.ui.internal.product;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.IPreferenceNode;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.sparehawk.ui.internal.Models;

/** What the standalone workbench does at its start and its end. */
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

  private static final String GENERAL_PAGE = "org.eclipse.ui.preferencePages.Workbench";
  private static final String KEYS_PAGE = "org.eclipse.ui.preferencePages.Keys";

  private final List<Path> models;
  private final Runnable started;
  private LastModels last;

  Advisor(List<Path> models, Runnable started) {
    this.models = models;
    this.started = started;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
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
    return new WindowAdvisor(window);
  }

  @Override
  public void postStartup() {
    keepOwnPreferencePages();
    last = new LastModels(Models.page());
    Models.page().addPartListener(last);
    if (models.isEmpty()) {
      WelcomeEditor.open();
    }
    models.forEach(Models::open);
    started.run();
  }

  /** The IDE bundle brings pages for projects and builds, of which only that for keys applies. */
  private static void keepOwnPreferencePages() {
    PreferenceManager pages = PlatformUI.getWorkbench().getPreferenceManager();
    IPreferenceNode general = pages.remove(GENERAL_PAGE);
    pages.addTo(PreferencesPage.ID, general.findSubNode(KEYS_PAGE));
  }

  @Override
  public boolean preShutdown() {
    return last == null || last.closeEditors();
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

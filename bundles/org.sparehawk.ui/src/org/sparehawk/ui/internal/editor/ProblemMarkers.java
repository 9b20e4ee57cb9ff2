package org.sparehawk.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.ui.ide.IDE;
import org.sparehawk.model.Problem;
import org.sparehawk.model.edit.internal.Register;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Preference;
import org.sparehawk.ui.internal.settings.Wording;

/**
 * A model's problems in the Problems view. Markers need a workspace file, so a file from elsewhere
 * is linked into a hidden project while it is open.
 */
public final class ProblemMarkers {
  private static final String TYPE = "org.sparehawk.ui.problem";
  public static final String PROJECT = "Sparehawk files";

  private final Path path;
  private final Map<Long, EObject> elements = new ConcurrentHashMap<>();
  private volatile List<Problem> wanted = List.of();
  private final Job writer =
      Job.createSystem(
          "Listing problems", (ICoreRunnable) monitor -> workspace().run(this::write, monitor));
  private final IPropertyChangeListener relist =
      change -> {
        if (change.getProperty().equals(Preference.LISTED_PROBLEMS.key())) {
          writer.schedule();
        }
      };

  ProblemMarkers(Path path) {
    this.path = path;
    writer.setRule(workspace().getRoot());
  }

  private static IWorkspace workspace() {
    return ResourcesPlugin.getWorkspace();
  }

  /** Tells the workspace of a file that was written past it. */
  static void refreshWorkspace(Path file) {
    ICoreRunnable refresh =
        monitor -> {
          for (IFile known : workspace().getRoot().findFilesForLocationURI(file.toUri())) {
            known.refreshLocal(IResource.DEPTH_ZERO, monitor);
          }
        };
    Job.createSystem("Refreshing", refresh).schedule();
  }

  void show(List<Problem> problems) {
    if (!problems.isEmpty() || !wanted.isEmpty()) {
      wanted = problems;
      writer.schedule();
    }
    Preference.store().removePropertyChangeListener(relist);
    if (!problems.isEmpty()) {
      Preference.store().addPropertyChangeListener(relist);
    }
  }

  void clear() {
    show(List.of());
  }

  Optional<EObject> element(IMarker marker) {
    return Optional.ofNullable(elements.get(marker.getId()));
  }

  private void write(IProgressMonitor monitor) throws CoreException {
    List<Problem> problems =
        wanted.stream().limit(Math.max(1, Preference.LISTED_PROBLEMS.count())).toList();
    IFile file = file();
    elements.clear();
    file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
    for (Problem problem : problems) {
      IMarker marker =
          file.createMarker(
              TYPE,
              Map.<String, Object>of(
                  IMarker.MESSAGE,
                  Wording.forForm(problem.cause(), Optional.empty()),
                  IMarker.SEVERITY,
                  problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                  IMarker.LOCATION,
                  problem
                      .element()
                      .map(element ->
                          Register.of(element.eClass())
                              .map(Register::title)
                              .orElse(element.eClass().getName().replace("BomLine", "Structure")))
                      .orElse(""),
                  IDE.EDITOR_ID_ATTR,
                  Models.EDITOR));
      problem.element().ifPresent(element -> elements.put(marker.getId(), element));
    }
    if (problems.isEmpty() && file.isLinked() && file.getProject().getName().equals(PROJECT)) {
      // Deleting a link, or the folder of one, leaves the real file alone.
      file.getParent().delete(true, monitor);
    }
  }

  private IFile file() throws CoreException {
    for (IFile known :
        workspace().getRoot().findFilesForLocationURI(path.toUri(), IContainer.INCLUDE_HIDDEN)) {
      if (known.exists()) {
        return known;
      }
    }
    IProject project = workspace().getRoot().getProject(PROJECT);
    if (!project.exists()) {
      project.create(workspace().newProjectDescription(PROJECT), IResource.HIDDEN, null);
    }
    project.open(null);
    IFolder folder = project.getFolder(Integer.toHexString(path.hashCode()));
    if (!folder.exists()) {
      folder.create(IResource.VIRTUAL, true, null);
    }
    IFile link = folder.getFile(path.getFileName().toString());
    link.createLink(path.toUri(), IResource.ALLOW_MISSING_LOCAL | IResource.REPLACE, null);
    return link;
  }
}

package org.sparehawk.ui.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.osgi.framework.FrameworkUtil;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;

/** Opening model files in the workbench. */
public final class Models {
  public static final String EDITOR = "org.sparehawk.ui.editor";

  private static final String RECENT = "recent";
  private static final int MOST_RECENT = 20;

  private Models() {}

  public static IWorkbenchPage page() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    return Objects.requireNonNullElse(
            workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0])
        .getActivePage();
  }

  public static Shell shell() {
    return page().getWorkbenchWindow().getShell();
  }

  public static void open(Path file) {
    try {
      page().openEditor(input(file), EDITOR);
    } catch (PartInitException e) {
      MessageDialog.openError(shell(), "Open", Work.describe(Work.unexpected(e)));
    }
  }

  public static IEditorInput input(Path file) {
    return new FileStoreEditorInput(
        EFS.getLocalFileSystem().getStore(file.toAbsolutePath().normalize().toUri()));
  }

  /** The local file behind an editor's input. */
  public static Optional<Path> fileOf(@Nullable IEditorInput input) {
    return Optional.ofNullable(input instanceof IURIEditorInput located ? located.getURI() : null)
        .filter(uri -> "file".equals(uri.getScheme()))
        .map(Path::of);
  }

  /** The model in the active editor. */
  public static Optional<Session> active() {
    // Eclipse asks handlers while a window is still being made, and while it closes.
    return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .or(() -> Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows()).findFirst())
        .map(IWorkbenchWindow::getActivePage)
        .map(IWorkbenchPage::getActiveEditor)
        .map(editor -> editor.getAdapter(Session.class));
  }

  public static void browseAndOpen() {
    FileDialog dialog = new FileDialog(shell(), SWT.OPEN);
    dialog.setText("Open model");
    dialog.setFilterExtensions(new String[] {"*" + ModelFile.EXTENSION});
    dialog.setFilterPath(folder().toString());
    Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(Models::open);
  }

  public static List<Path> recent() {
    return remembered().limit(Preference.RECENT_MODELS.count()).toList();
  }

  /** Earlier releases kept their list among the dialog settings. */
  private static Stream<Path> remembered() {
    String[] earlier =
        PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Models.class))
            .getDialogSettings()
            .getArray(RECENT);
    return Preference.store().contains(RECENT) || earlier == null
        ? Preference.files(RECENT).stream()
        : Arrays.stream(earlier).map(Path::of).filter(Files::isRegularFile);
  }

  public static void remember(Path file) {
    Preference.keepFiles(
        RECENT,
        Stream.concat(Stream.of(file), remembered()).distinct().limit(MOST_RECENT).toList());
  }

  /** Where new files are suggested: beside the last model, or else in the user's home. */
  public static Path folder() {
    return remembered()
        .findFirst()
        .map(Path::getParent)
        .orElse(Path.of(System.getProperty("user.home"), "Sparehawk"));
  }

  /** A name in a folder that no file has yet. */
  public static Path freeFile(Path folder, String stem, String extension) {
    Path file = folder.resolve(stem + extension);
    for (int number = 2; Files.exists(file); number++) {
      file = folder.resolve(stem + "-" + number + extension);
    }
    return file;
  }

  public static String stem(Path file) {
    return file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** Hands a file or folder to the system's program for it. */
  public static void launch(Session session, Path file) {
    if (!Program.launch(file.toString())) {
      session.tell("No program is set up to open " + file + ".");
    }
  }

  /** The stems of the files that the build has copied into a folder of this bundle. */
  public static List<String> resources(String folder, String extension) {
    return Collections.list(
            Objects.requireNonNullElse(
                FrameworkUtil.getBundle(Models.class).getEntryPaths(folder),
                Collections.<String>emptyEnumeration()))
        .stream()
        .filter(path -> path.endsWith(extension))
        .map(path -> stem(Path.of(path)))
        .sorted()
        .toList();
  }

  /** A file that the build has copied into this bundle. */
  public static byte[] resource(String path) throws InputException {
    try (InputStream in = Models.class.getResourceAsStream("/" + path)) {
      if (in == null) {
        throw new NoSuchFileException(path);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw InputException.unreadable(Path.of(path), e);
    }
  }
}

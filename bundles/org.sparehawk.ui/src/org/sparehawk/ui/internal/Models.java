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
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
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
  private static final int MOST_RECENT = 6;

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
    return Optional.ofNullable(page().getActiveEditor())
        .map(editor -> editor.getAdapter(Session.class));
  }

  public static void browseAndOpen() {
    FileDialog dialog = new FileDialog(shell(), SWT.OPEN);
    dialog.setText("Open model");
    dialog.setFilterExtensions(new String[] {"*" + ModelFile.EXTENSION});
    dialog.setFilterPath(folder().toString());
    Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(Models::open);
  }

  private static IDialogSettings settings() {
    return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Models.class))
        .getDialogSettings();
  }

  public static List<Path> recent() {
    return Arrays.stream(Objects.requireNonNullElse(settings().getArray(RECENT), new String[0]))
        .map(Path::of)
        .filter(Files::isRegularFile)
        .toList();
  }

  public static void remember(Path file) {
    settings()
        .put(
            RECENT,
            Stream.concat(Stream.of(file), recent().stream())
                .distinct()
                .limit(MOST_RECENT)
                .map(Path::toString)
                .toArray(String[]::new));
  }

  /** Where new files are suggested: beside the last model, or else in the user's home. */
  public static Path folder() {
    return recent().stream()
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

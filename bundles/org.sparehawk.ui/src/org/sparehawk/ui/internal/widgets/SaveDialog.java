package org.sparehawk.ui.internal.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.sparehawk.ui.internal.Models;

/** Asks where to write a file. */
public final class SaveDialog {
  private SaveDialog() {}

  /** A name with none of the extensions gets the first. Replacing a file needs a yes. */
  public static Optional<Path> ask(Shell shell, String stem, List<String> extensions) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Save as");
    dialog.setFilterExtensions(
        extensions.stream().map(extension -> "*" + extension).toArray(String[]::new));
    dialog.setFilterPath(Models.folder().toString());
    dialog.setFileName(stem + extensions.get(0));
    return Optional.ofNullable(dialog.open())
        .map(name ->
            Path.of(extensions.stream().anyMatch(name::endsWith) ? name : name + extensions.get(0)))
        .filter(file -> mayWrite(shell, List.of(file)));
  }

  /** Whether none of the files exists, or the user agrees to replace those that do. */
  public static boolean mayWrite(Shell shell, List<Path> files) {
    String existing =
        files.stream().filter(Files::exists).map(Path::toString).collect(Collectors.joining("\n"));
    return existing.isEmpty()
        || MessageDialog.openQuestion(
            shell, "Replace", Controls.literal("Replace what is there?\n\n" + existing));
  }
}

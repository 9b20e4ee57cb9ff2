package org.sparehawk.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Place;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.ui.internal.Work;

/** The editor's file, and whether someone else has written it. */
final class DiskFile {
  private Path path;

  /** As it was when last loaded or saved, and when the user was last told. */
  private List<Object> own = List.of();

  private List<Object> told = List.of();

  DiskFile(Path path) {
    this.path = path;
  }

  Path path() {
    return path;
  }

  /** Empty if there is no file. An atomic save by another program changes the file's key. */
  private List<Object> state() {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      return List.of(file.lastModifiedTime(), file.size(), String.valueOf(file.fileKey()));
    } catch (IOException gone) {
      return List.of();
    }
  }

  void noteState() {
    own = state();
    told = own;
  }

  /** Whether saving would write over something that this editor has not seen. */
  boolean isChanged() {
    return !state().isEmpty() && !state().equals(own);
  }

  /** True once for each change on the disk. */
  boolean hasNews() {
    List<Object> before = told;
    told = state();
    return !told.equals(before);
  }

  /**
   * Saves, and follows the model to that file.
   *
   * @param mayOverwrite asked before someone else's changes to this editor's file are lost
   * @return false if the user refused or cancelled
   * @throws InputException also if the file there is one that could not be opened
   */
  boolean write(FleetModel model, Path file, BooleanSupplier mayOverwrite) throws InputException {
    boolean changed = file.equals(path) && isChanged();
    if (Files.isRegularFile(file) && (changed || !file.equals(path))) {
      boolean cancelled =
          Work.await(
                  Work.busy(), "Reading " + file.getFileName(), progress -> requireReadable(file))
              .isEmpty();
      if (cancelled || changed && !mayOverwrite.getAsBoolean()) {
        return false;
      }
    }
    Work<Path> save =
        progress -> {
          ModelFile.save(model, file);
          return file;
        };
    if (Work.await(Work.busy(), "Saving " + file.getFileName(), save).isEmpty()) {
      return false;
    }
    path = file;
    noteState();
    ProblemMarkers.refreshWorkspace(file);
    return true;
  }

  private static FleetModel requireReadable(Path file) throws InputException {
    try {
      return ModelFile.load(file);
    } catch (InputException e) {
      throw new InputException(
          Place.inFile(file.toString()),
          "it is damaged or from a newer Sparehawk, and is not written over; save under another name");
    }
  }
}

package org.sparehawk.ui.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.sparehawk.model.FileState;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Place;
import org.sparehawk.model.StagedFiles;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.ui.internal.Work;

/** The editor's file, and whether someone else has written it. */
final class DiskFile {
  private Path path;

  /** As it was when last loaded or saved, and when the user was last told. */
  private FileState own;

  private FileState told;

  DiskFile(Path path) {
    this.path = path;
    own = FileState.of(path);
    told = own;
  }

  Path path() {
    return path;
  }

  void noteState() {
    own = FileState.of(path);
    told = own;
  }

  /** True once for each change on the disk. */
  boolean hasNews() {
    FileState before = told;
    told = FileState.of(path);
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
    FileState seen = FileState.of(file);
    boolean changed = file.equals(path) && own.isOutdated();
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
          try (StagedFiles files = new StagedFiles()) {
            files.add(file, out -> ModelFile.write(model, out));
            files.unlessChanged(seen);
            files.commit();
          }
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

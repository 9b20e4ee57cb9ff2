package org.sparehawk.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** A file as it was at one moment, to tell later whether someone else has written it. */
public final class FileState {
  private final Path file;

  /** Empty if there was no file. An atomic save by another program changes the file's key. */
  private final List<Object> marks;

  private FileState(Path file, List<Object> marks) {
    this.file = file;
    this.marks = marks;
  }

  /** Take it before reading the file, so that a write during the reading counts as a change. */
  public static FileState of(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return new FileState(
          file, List.of(now.lastModifiedTime(), now.size(), String.valueOf(now.fileKey())));
    } catch (IOException gone) {
      return new FileState(file, List.of());
    }
  }

  public Path file() {
    return file;
  }

  /** Whether writing the file now would lose something that was not there at this moment. */
  public boolean isOutdated() {
    FileState now = of(file);
    return !now.marks.isEmpty() && !now.equals(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FileState state && marks.equals(state.marks);
  }

  @Override
  public int hashCode() {
    return marks.hashCode();
  }
}

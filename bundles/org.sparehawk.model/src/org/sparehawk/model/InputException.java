package org.sparehawk.model;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** Input that cannot be used, or output that cannot be written, with every problem found. */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  public InputException(List<Problem> problems) {
    super(problems.get(0).toString());
    this.problems = List.copyOf(problems);
  }

  public InputException(Place place, String cause) {
    this(List.of(Problem.error(place, cause)));
  }

  /** Throws the errors among the problems, if there are any. */
  public static void throwErrors(List<Problem> problems) throws InputException {
    List<Problem> errors = problems.stream().filter(Problem::isError).toList();
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
  }

  public static InputException unreadable(Path file, IOException cause) {
    return of(file, "cannot be read: ", cause);
  }

  public static InputException unwritable(Path file, IOException cause) {
    return of(file, "cannot be written: ", cause);
  }

  private static InputException of(Path file, String what, IOException cause) {
    String reason =
        switch (cause) {
          case NoSuchFileException missing -> "no such file or folder";
          case AccessDeniedException denied -> "permission denied";
          case FileAlreadyExistsException taken -> taken.getFile() + " is a file, not a folder";
          case FileSystemException other when other.getReason() != null -> other.getReason();
          default -> String.valueOf(cause.getMessage());
        };
    InputException exception = new InputException(Place.inFile(file.toString()), what + reason);
    exception.initCause(cause);
    return exception;
  }

  public List<Problem> problems() {
    return problems;
  }
}

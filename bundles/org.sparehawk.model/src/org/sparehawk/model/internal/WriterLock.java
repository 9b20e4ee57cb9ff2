package org.sparehawk.model.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.sparehawk.model.FileState;
import org.sparehawk.model.InputException;

/**
 * Keeps two writers from both finding a file unchanged and both replacing it. It is a file beside
 * the target, because that works across machines on a shared drive, and is held only for a rename.
 */
public final class WriterLock {
  /** A lock that stays the same for this long belongs to a writer that was killed. */
  private static final Duration ABANDONED = Duration.ofSeconds(5);

  private static final Duration PAUSE = Duration.ofMillis(5);

  private final Path lock;

  private WriterLock(Path lock) {
    this.lock = lock;
  }

  public static WriterLock take(Path file) throws InputException {
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path lock = target.resolveSibling("." + target.getFileName() + ".lock");
      FileState holder = FileState.of(lock);
      long since = System.nanoTime();
      while (!lock.toFile().createNewFile()) {
        if (holder.isOutdated()) {
          holder = FileState.of(lock);
          since = System.nanoTime();
        } else if (System.nanoTime() - since > ABANDONED.toNanos()) {
          Files.deleteIfExists(lock);
        }
        LockSupport.parkNanos(PAUSE.toNanos());
      }
      return new WriterLock(lock);
    } catch (IOException e) {
      throw InputException.unwritable(file, e);
    }
  }

  /** A lock that cannot be removed is taken over by the next writer. */
  public void release() {
    lock.toFile().delete();
  }
}

package org.sparehawk.report.internal;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Exceptions that BIRT only logs. Its emitters go on after a chart that cannot be drawn or a file
 * that cannot be finished, and would hand over a broken report as a good one.
 */
@NonNullByDefault({})
final class SwallowedFaults extends Handler {
  private static final AtomicReference<Throwable> FIRST = new AtomicReference<>();

  private SwallowedFaults() {}

  static Logger logger() {
    Logger logger = Logger.getAnonymousLogger();
    logger.setUseParentHandlers(false);
    logger.setLevel(Level.WARNING);
    logger.addHandler(new SwallowedFaults());
    return logger;
  }

  /** The first since the last call. */
  static Optional<Throwable> take() {
    return Optional.ofNullable(FIRST.getAndSet(null));
  }

  @Override
  public void publish(LogRecord entry) {
    FIRST.compareAndSet(null, entry.getThrown());
  }

  @Override
  public void flush() {
    // Nothing is buffered.
  }

  @Override
  public void close() {
    // Nothing is held.
  }
}

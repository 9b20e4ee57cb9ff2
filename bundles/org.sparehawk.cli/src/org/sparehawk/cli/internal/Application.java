package org.sparehawk.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.sparehawk.analysis.Analyses;

/** Runs one command in Equinox. */
@NonNullByDefault({})
public final class Application implements IApplication {
  private static final CountDownLatch FINISHED = new CountDownLatch(1);

  @Override
  public Object start(IApplicationContext context) {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    // Otherwise the launcher adds a message of its own to a non-zero exit.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    Console console =
        new Console(
            new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));

    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(() -> {
              console.cancel();
              awaitEnd();
            }));
    try {
      return new Dispatcher(Analyses.installed(), console).run(List.of(arguments));
    } finally {
      FINISHED.countDown();
    }
  }

  /** On Ctrl-C, gives the command time to remove its unfinished files. */
  static void awaitEnd() {
    try {
      FINISHED.await(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void stop() {
    // A command ends by itself, or through the shutdown hook.
  }
}

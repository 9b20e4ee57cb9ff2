package org.sparehawk.ui.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.ui.PlatformUI;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.reliability.Progress;

/** Work that runs off the UI thread. */
@FunctionalInterface
public interface Work<T> {
  T run(Progress progress) throws InputException;

  /** An Eclipse monitor as the engines' callback. */
  static Progress progress(IProgressMonitor monitor, String task) {
    monitor.beginTask(task, 1000);
    int[] done = {0};
    return fraction -> {
      if (monitor.isCanceled()) {
        throw new CancellationException();
      }
      int now = (int) (1000 * fraction);
      if (now > done[0]) {
        monitor.worked(now - done[0]);
        done[0] = now;
      }
    };
  }

  /**
   * Runs work while the user waits, with the window kept alive and closed to input.
   *
   * @return empty if the user cancelled
   */
  static <T> Optional<@NonNull T> await(
      IRunnableContext context, String task, Work<@NonNull T> work) throws InputException {
    List<@NonNull T> result = new ArrayList<>();
    try {
      context.run(
          true,
          true,
          monitor -> {
            try {
              result.add(work.run(progress(monitor, task)));
            } catch (InputException e) {
              throw new InvocationTargetException(e);
            } catch (CancellationException e) {
              throw new InterruptedException();
            }
          });
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof InputException input ? input : unexpected(e.getCause());
    } catch (InterruptedException e) {
      return Optional.empty();
    }
    return Optional.of(result.get(0));
  }

  /** Shows a busy cursor, and a progress dialog only if the work takes a while. */
  static IRunnableContext busy() {
    return (fork, cancelable, runnable) ->
        PlatformUI.getWorkbench().getProgressService().busyCursorWhile(runnable);
  }

  /** Logs a fault of the program, and words it for the user. */
  static InputException unexpected(Throwable fault) {
    ILog.of(Work.class).error("Unexpected fault", fault);
    String cause =
        fault instanceof OutOfMemoryError ? "out of memory" : "a fault in Sparehawk: " + fault;
    return new InputException(Place.NOWHERE, cause);
  }

  /** The first problems of a refusal, one to a line. */
  static String describe(InputException refusal) {
    int more = refusal.problems().size() - 12;
    return refusal.problems().stream()
            .limit(12)
            .map(Problem::toString)
            .collect(Collectors.joining("\n"))
        + (more > 0 ? "\n... and " + more + " more" : "");
  }
}

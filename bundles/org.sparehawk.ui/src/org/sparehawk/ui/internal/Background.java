package org.sparehawk.ui.internal;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.sparehawk.model.InputException;

/** A job of which only the latest request counts. Its outcome arrives on the UI thread. */
public final class Background {
  /** The family of all these jobs. */
  public static final Object FAMILY = new Object();

  private static final int SOON_MILLIS = 15;

  private final Control owner;
  private final Display display;
  private final String name;
  private final boolean visible;
  private Optional<Job> latest = Optional.empty();

  /** A visible job is listed in the Progress view, where it can be cancelled too. */
  public Background(Control owner, String name, boolean visible) {
    this.owner = owner;
    this.name = name;
    this.visible = visible;
    display = owner.getDisplay();
    owner.addListener(SWT.Dispose, event -> cancel());
  }

  /** For work that cannot be refused. */
  public <T> void start(long delayMillis, Work<T> work, Consumer<T> done) {
    start(delayMillis, work, done, refusal -> {}, () -> {});
  }

  public <T> void start(
      long delayMillis,
      Work<T> work,
      Consumer<T> done,
      Consumer<InputException> refused,
      Runnable cancelled) {
    cancel();
    Job job =
        new Job(name) {
          @Override
          @NonNullByDefault({})
          protected IStatus run(IProgressMonitor monitor) {
            try {
              T result = work.run(Work.progress(monitor, name));
              deliver(this, () -> done.accept(result));
            } catch (CancellationException e) {
              deliver(this, cancelled);
            } catch (InputException e) {
              deliver(this, () -> refused.accept(e));
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
              // Work that is out of date may trip over the change that outdated it.
              deliver(this, () -> refused.accept(Work.unexpected(e)));
            }
            return Status.OK_STATUS;
          }

          @Override
          @NonNullByDefault({})
          public boolean belongsTo(Object family) {
            return family == FAMILY;
          }
        };
    job.setSystem(!visible);
    latest = Optional.of(job);
    job.schedule(delayMillis);
  }

  /** Does some work of the UI thread in a turn of its own, so that keys are heard before it. */
  public void soon(Runnable step) {
    start(SOON_MILLIS, progress -> step, Runnable::run);
  }

  private void deliver(Job job, Runnable outcome) {
    if (!display.isDisposed()) {
      display.asyncExec(() -> {
        if (!owner.isDisposed() && latest.equals(Optional.of(job))) {
          latest = Optional.empty();
          outcome.run();
        }
      });
    }
  }

  /** Stops the work; no outcome arrives. */
  public void cancel() {
    latest.ifPresent(Job::cancel);
    latest = Optional.empty();
  }

  public boolean isBusy() {
    return latest.isPresent();
  }
}

package org.sparehawk.ui.internal.study;

import java.lang.ref.SoftReference;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Progress;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.widgets.Controls;

/** A button that runs an analysis on a copy of the model, or cancels it, and its progress. */
public final class Runner {
  /** What is run, given a valid copy of the model. */
  @FunctionalInterface
  public interface Run {
    Result on(FleetModel copy, Progress progress) throws InputException;
  }

  /**
   * A result, and the revision of the model that it is for.
   *
   * @param copy the model as it was, for as long as there is memory to spare
   */
  public record Outcome(Result result, long revision, SoftReference<FleetModel> copy) {
    Optional<FleetModel> model() {
      return Optional.ofNullable(copy.get());
    }
  }

  private final Session session;
  private final String title;
  private final Button button;
  private final ProgressBar bar;
  private final Background job;
  private final Consumer<String> say;
  private volatile double fraction;

  /**
   * @param start what the button does while nothing runs
   * @param say shows why there is no result
   */
  public Runner(
      Composite parent, Session session, String title, Runnable start, Consumer<String> say) {
    this.session = session;
    this.title = title;
    this.say = say;
    Composite row = Controls.row(parent, 2);
    job = new Background(row, "Running a study", true);
    button =
        Controls.button(
            row, title, Icons.RUN, () -> (job.isBusy() ? (Runnable) this::cancelled : start).run());
    bar = Controls.wide(new ProgressBar(row, SWT.SMOOTH));
    bar.setVisible(false);
  }

  public void start(Run run, Consumer<Outcome> done) {
    session.openEdits().apply();
    long revision = session.editing().revision();
    say.accept("Running ...");
    fraction = 0;
    job.start(
        0,
        progress -> {
          FleetModel copy = session.validCopy(progress);
          Result result =
              run.on(
                  copy,
                  share -> {
                    fraction = share;
                    progress.report(share);
                  });
          return new Outcome(result, revision, new SoftReference<>(copy));
        },
        outcome -> {
          stop();
          done.accept(outcome);
        },
        refusal -> {
          stop();
          say.accept("The study cannot run:\n\n" + Work.describe(refusal));
        },
        this::cancelled);
    button.setText("Ca&ncel");
    button.requestLayout();
    showProgress();
  }

  private void showProgress() {
    if (!bar.isDisposed()) {
      bar.setVisible(job.isBusy());
      bar.setSelection((int) (100 * fraction));
      if (job.isBusy()) {
        bar.getDisplay().timerExec(150, this::showProgress);
      }
    }
  }

  private void cancelled() {
    stop();
    say.accept("The run was cancelled.");
  }

  /** Ends the run, if there is one, and says so. */
  void cancel() {
    if (job.isBusy()) {
      cancelled();
    }
  }

  /** Ends the run, if there is one, without a word. */
  void stop() {
    job.cancel();
    button.setText(title);
    button.requestLayout();
    showProgress();
  }

  void enable(boolean enabled) {
    button.setEnabled(enabled);
  }
}

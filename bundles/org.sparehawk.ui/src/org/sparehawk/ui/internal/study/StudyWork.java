package org.sparehawk.ui.internal.study;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.compare.ComparedRun;
import org.sparehawk.analysis.internal.compare.Comparison;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.reliability.Progress;
import org.sparehawk.ui.internal.Session;

/** The work behind a study's Run and Compare. It is set up on the UI thread, and done in a job. */
final class StudyWork {
  private StudyWork() {}

  /** One side of a comparison, given a copy of the model as it is now. */
  @FunctionalInterface
  interface Side {
    ComparedRun on(FleetModel copy, Progress progress) throws InputException;
  }

  static Runner.Run run(Session session, Study study) {
    int index = session.model().getStudies().indexOf(study);
    String name = StudiesPage.nameOf(study);
    return (copy, progress) -> {
      // The list of studies may have changed before the model was copied.
      if (index >= copy.getStudies().size()
          || !name.equals(StudiesPage.nameOf(copy.getStudies().get(index)))) {
        throw new CancellationException();
      }
      Study saved = copy.getStudies().get(index);
      Analyses analyses = Analyses.installed();
      return analyses.of(saved).run(copy, analyses.settingsOf(saved), progress);
    };
  }

  static Side kept(String name, ListedResult kept) {
    return (copy, progress) ->
        new ComparedRun(
            name,
            kept.result(),
            kept.model()
                .orElseThrow(() ->
                    new InputException(
                        Place.NOWHERE,
                        "memory ran short, and the model of that run was let go; pin a result to keep it")));
  }

  /** A study for the model as it is; it is run unless its latest result is for that model. */
  static Side current(Session session, String name, Study study, Optional<ListedResult> latest) {
    Optional<Result> fresh =
        latest
            .filter(one -> one.outcome().revision() == session.editing().revision())
            .map(ListedResult::result);
    Runner.Run run = run(session, study);
    return (copy, progress) ->
        new ComparedRun(name, fresh.isPresent() ? fresh.get() : run.on(copy, progress), copy);
  }

  static Runner.Run compare(Side before, Side after) {
    return (copy, progress) ->
        Comparison.of(
            before.on(copy, progress.stretch(0, 0.4)),
            after.on(copy, progress.stretch(0.4, 0.8)),
            progress.stretch(0.8, 1));
  }
}

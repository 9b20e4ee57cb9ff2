package org.sparehawk.ui.internal.study;

import java.util.concurrent.CancellationException;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.ui.internal.Session;

/** The work behind a study's Run and Compare. It is set up on the UI thread, and done in a job. */
final class StudyWork {
  private StudyWork() {}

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
}

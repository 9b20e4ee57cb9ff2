package org.sparehawk.ui.internal.study;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.model.fleet.StudySetting;
import org.sparehawk.ui.internal.Session;

/** Changes to the list of studies, each one step to undo. */
final class StudyEdits {
  private StudyEdits() {}

  static Study add(Session session, Analysis analysis, Map<String, String> settings) {
    Study added = FleetFactory.eINSTANCE.createStudy();
    added.setAnalysis(analysis.id());
    settings.forEach((name, text) -> {
      StudySetting saved = FleetFactory.eINSTANCE.createStudySetting();
      saved.setName(name);
      saved.setValue(text);
      added.getSettings().add(saved);
    });
    return insert(session, "Add study", added, analysis.title(), -1);
  }

  static Study duplicate(Session session, Study study) {
    return insert(
        session,
        "Duplicate study",
        EcoreUtil.copy(study),
        StudiesPage.nameOf(study),
        session.model().getStudies().indexOf(study) + 1);
  }

  private static Study insert(Session session, String action, Study study, String name, int index) {
    List<String> taken = session.model().getStudies().stream().map(StudiesPage::nameOf).toList();
    String free = name;
    for (int number = 2; taken.contains(free); number++) {
      free = name + " " + number;
    }
    study.setName(free);
    session
        .editing()
        .execute(
            session
                .editing()
                .edit(action)
                .insert(session.model(), Literals.FLEET_MODEL__STUDIES, index, List.of(study)));
    return study;
  }
}

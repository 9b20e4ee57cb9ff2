package org.sparehawk.ui.internal.settings;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Setting;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.PropertyForm;

/** A study's name and settings. */
public final class StudyForm {
  private static final int MOST_UNFILTERED = 12;

  private final Session session;
  private final Label description;
  private final Text filter;
  private final PropertyForm form;
  private Optional<Study> study = Optional.empty();
  private Optional<Analysis> analysis = Optional.empty();

  public StudyForm(Composite parent, Session session) {
    this.session = session;
    description = Controls.paragraph(parent, "");
    filter = Controls.search(parent, "Find a setting");
    filter.addListener(SWT.Modify, event -> show(study, analysis));
    form = new PropertyForm(parent, session);
  }

  /** To be called after each change of the model too. The analysis is empty if not installed. */
  public void show(Optional<Study> shown, Optional<Analysis> its) {
    boolean other = !shown.equals(study);
    study = shown;
    analysis = its;
    if (other) {
      filter.setText("");
    }
    Controls.say(
        description,
        analysis
            .map(Analysis::description)
            .or(() -> study.map(one -> "The analysis " + one.getAnalysis() + " is not installed."))
            .orElse(""));
    Controls.show(
        filter, analysis.filter(one -> one.settings().size() > MOST_UNFILTERED).isPresent());
    form.show(
        study,
        study
            .map(one -> StudyProperties.of(session, one, analysis, filter.getText()))
            .orElse(List.of()));
  }

  /** Saves a value in the study that is shown. */
  public void set(Setting<?> setting, String text) {
    session
        .editing()
        .execute(StudyProperties.of(study.orElseThrow(), setting).change(session.editing(), text));
  }

  /** Whether some field holds text that was not applied. */
  public boolean hasFault() {
    return form.hasFault();
  }

  public void focus() {
    form.focus();
  }
}

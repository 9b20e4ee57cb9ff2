package org.sparehawk.ui.internal.study;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Settings;
import org.sparehawk.ui.internal.EditorPage;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.settings.Wording;
import org.sparehawk.ui.internal.widgets.Controls;

/**
 * A page that runs one analysis without a saved study, whenever it is shown for a changed model.
 */
abstract class AnswerPage implements EditorPage {
  final Session session;
  final Composite bar;
  final ResultPane pane;
  private final String analysis;
  private long askedRevision = -1;

  AnswerPage(Composite parent, Session session, String analysis, int barColumns) {
    this.session = session;
    this.analysis = analysis;
    bar = Controls.row(parent, barColumns);
    pane =
        new ResultPane(
            parent, session, text -> Wording.forForm(text, Analyses.installed().find(analysis)));
  }

  /** Starts the analysis, or says what is missing. */
  abstract void ask();

  /** The settings go by name; those that are blank are not given. */
  final void start(Runner runner, Map<String, String> given, Consumer<Runner.Outcome> done) {
    runner.start(
        (copy, progress) -> {
          Analysis found = Analyses.installed().find(analysis).orElseThrow();
          Settings settings = Settings.defaults(found);
          for (Map.Entry<String, String> one : given.entrySet()) {
            settings =
                one.getValue().isBlank() ? settings : settings.with(one.getKey(), one.getValue());
          }
          return found.run(copy, settings, progress);
        },
        done);
    askedRevision = session.editing().revision();
  }

  @Override
  public final void activated() {
    if (askedRevision != session.editing().revision()) {
      ask();
    }
  }

  @Override
  public final void refresh() {
    pane.refresh();
    session.select(List.of());
  }

  @Override
  public final void focus() {
    bar.setFocus();
  }
}

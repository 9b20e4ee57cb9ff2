package org.sparehawk.ui.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.ui.internal.CommandIds;
import org.sparehawk.ui.internal.EditorPage;
import org.sparehawk.ui.internal.Icons;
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
  private final Action run = Controls.action("&Run", Icons.RUN, this::ask);
  private final Action export = Controls.action("&Export...", Icons.EXPORT, this::export);
  private Optional<Result> answer = Optional.empty();
  private long askedRevision = -1;

  AnswerPage(Composite parent, Session session, String analysis, int barColumns) {
    this.session = session;
    this.analysis = analysis;
    Composite top = Controls.row(parent, 2);
    bar = Controls.row(top, barColumns);
    Controls.toolbar(top, 1, List.of(export));
    export.setEnabled(false);
    pane =
        new ResultPane(
            parent, session, text -> Wording.forForm(text, Analyses.installed().find(analysis)));
  }

  /** Starts the analysis, or says what is missing. */
  abstract void ask();

  /** The settings go by name; those that are blank are not given. */
  final void start(Runner runner, Map<String, String> given, Consumer<Runner.Outcome> done) {
    export.setEnabled(false);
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
        outcome -> {
          answer = Optional.of(outcome.result());
          export.setEnabled(true);
          done.accept(outcome);
        });
    askedRevision = session.editing().revision();
  }

  private void export() {
    answer.ifPresent(result -> ResultTables.export(session, result));
  }

  @Override
  public final Map<String, IAction> actions() {
    return Map.of(CommandIds.RUN_STUDY, run, CommandIds.EXPORT_RESULT, export);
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

package org.sparehawk.ui.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.ui.internal.EditorPage;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Controls;

/** Each planning figure with its source, worked out whenever the page is shown. */
public final class BasisPage implements EditorPage {
  public static final String TITLE = "Basis";

  private final Session session;
  private final Composite bar;
  private final Runner runner;
  private final ResultPane pane;
  private long shownRevision = -1;

  public BasisPage(Composite parent, Session session) {
    this.session = session;
    bar = Controls.row(parent, 2);
    pane = new ResultPane(parent, session, text -> text);
    runner = new Runner(bar, session, "&Refresh", this::run, pane::say);
    Controls.link(bar, "For another day or fleet, add it under <a>Studies</a>.", session::showPage);
  }

  private void run() {
    shownRevision = -1;
    runner.start(
        Runner.Run.of("basis", Map.of()),
        outcome -> {
          shownRevision = outcome.revision();
          pane.show(outcome, Optional.empty(), "");
        });
  }

  @Override
  public void activated() {
    if (shownRevision != session.editing().revision()) {
      run();
    }
  }

  @Override
  public void refresh() {
    pane.refresh();
    session.select(List.of());
  }

  @Override
  public void focus() {
    bar.setFocus();
  }
}

package org.sparehawk.ui.internal.study;

import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Controls;

/** Each planning figure with its source. */
public final class BasisPage extends AnswerPage {
  public static final String TITLE = "Basis";

  private final Runner runner;

  public BasisPage(Composite parent, Session session) {
    super(parent, session, "basis", 2);
    runner = new Runner(bar, session, "&Refresh", this::ask, pane::say);
    Controls.link(
        bar,
        "For another day or fleet, add a planning basis under <a>Studies</a>.",
        session::showPage);
  }

  @Override
  void ask() {
    start(runner, Map.of(), outcome -> pane.show(outcome, Optional.empty(), ""));
  }
}

package org.sparehawk.ui.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.ui.internal.NavigatorEntry;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Controls;

/** Each planning figure with its source. */
public final class BasisPage extends AnswerPage {
  public static final String TITLE = "Basis";

  private final Runner runner;
  private Optional<ListedResult.Place> place = Optional.empty();

  public BasisPage(Composite parent, Session session) {
    super(parent, session, "basis", 2);
    runner = new Runner(bar, session, "&Refresh", this::ask, this::say);
    Controls.link(
        bar,
        "For another day or fleet, <a>add a study</a>.",
        any ->
            Analyses.installed()
                .find("basis")
                .ifPresent(basis -> session.addStudy(basis, Map.of())));
  }

  @Override
  void ask() {
    start(
        runner,
        Map.of(),
        outcome -> show(new ListedResult(ListedResult.Role.LATEST, TITLE, outcome).place("")));
  }

  private void say(String words) {
    place = Optional.empty();
    pane.say(words);
    session.relist();
  }

  private void show(ListedResult.Place at) {
    place = Optional.of(at);
    pane.show(at, Optional.empty());
    session.relist();
  }

  @Override
  public void showStart() {
    place.filter(at -> at.screen() > 0).ifPresent(at -> show(at.result().place("")));
  }

  @Override
  public List<NavigatorEntry> entriesWithin(Object key) {
    return place
        .map(shown ->
            shown
                .result()
                .entries(at -> {
                  session.showPage(TITLE);
                  // Turning to the page runs it again if the model has changed.
                  if (place.isPresent()) {
                    show(at);
                  }
                }))
        .orElse(List.of());
  }

  @Override
  public Optional<Object> entryInView() {
    return place.filter(at -> at.screen() > 0).map(at -> at);
  }
}

package org.sparehawk.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sparehawk.ui.internal.widgets.Controls;

/** Names what is in view. What it belongs to stands above it, since one line would cut it off. */
final class StudyTitle {
  private final Label above;
  private final Label name;

  StudyTitle(Composite parent) {
    Composite box = Controls.row(parent, 1);
    ((GridLayout) box.getLayout()).verticalSpacing = 0;
    above = Controls.wide(Controls.label(box, ""));
    name = Controls.heading(box, "", 1);
  }

  void show(String study, Optional<ListedResult.Place> place) {
    List<String> path = new ArrayList<>(List.of(study));
    place
        .map(ListedResult.Place::result)
        .filter(result -> result.role() != ListedResult.Role.LATEST)
        .ifPresent(result -> path.add(result.name()));
    place
        .filter(at -> at.screen() > 0)
        .ifPresent(at -> path.add(at.result().screens().get(at.screen()).title()));
    name.setToolTipText(Controls.literal(String.join(" › ", path)));
    name.setText(Controls.literal(path.removeLast()));
    Controls.say(above, String.join(" › ", path));
  }
}

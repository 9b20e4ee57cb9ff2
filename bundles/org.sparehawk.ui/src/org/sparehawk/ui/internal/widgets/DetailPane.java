package org.sparehawk.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.sparehawk.model.Structure;
import org.sparehawk.model.edit.internal.ModelProperties;
import org.sparehawk.model.edit.internal.Uses;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.Session;

/** The form of the selected element, and the places where its part is used. */
public final class DetailPane {
  private static final int MOST_LINKS = 8;

  private final Session session;
  private final Label heading;
  private final Link uses;
  private final PropertyForm form;
  private final Background finder;
  private List<BomLine> lines = List.of();

  public DetailPane(Composite parent, Session session) {
    this.session = session;
    Composite box = Controls.box(parent, 1, 0);
    heading = Controls.heading(box, "", 1);
    uses = Controls.link(box, "", index -> session.reveal(lines.get(Integer.parseInt(index))));
    form = new PropertyForm(box, session);
    finder = new Background(box, "Finding uses", false);
    show(List.of());
  }

  public void show(List<? extends EObject> selection) {
    Optional<Assembly> assembly =
        selection.size() == 1 ? ModelProperties.assemblyOf(selection.get(0)) : Optional.empty();
    heading.setText(
        Controls.literal(
            assembly
                .map(Structure::label)
                .orElse(
                    selection.isEmpty()
                        ? "Nothing selected"
                        : selection.size() + " rows selected")));
    form.show(
        selection,
        selection.size() > SheetActions.MOST_IN_FORM || selection.size() == 1 && assembly.isEmpty()
            ? List.of()
            : session.properties().ofAll(selection));
    if (assembly.isPresent() && assembly.get() instanceof Part part) {
      finder.start(
          0,
          progress -> session.read(() -> Uses.of(session.model(), used -> used == part), progress),
          this::showUses);
    } else {
      finder.cancel();
      setUses(assembly.isPresent() ? "An aircraft type" : "");
    }
  }

  private void showUses(List<BomLine> found) {
    lines = found;
    List<String> links = new ArrayList<>();
    for (BomLine line : found.subList(0, Math.min(MOST_LINKS, found.size()))) {
      String parent =
          line.eContainer() instanceof Assembly assembly ? Structure.label(assembly) : "";
      links.add(
          "<a href=\"%s\">%s</a> (%s)"
              .formatted(links.size(), Controls.markup(parent), line.getQuantity()));
    }
    String more = found.size() > MOST_LINKS ? " and " + (found.size() - MOST_LINKS) + " more" : "";
    setUses(found.isEmpty() ? "Used nowhere" : "Used in " + String.join(", ", links) + more);
  }

  private void setUses(String markup) {
    if (!uses.getText().equals(markup)) {
      uses.setText(markup);
      uses.requestLayout();
    }
  }

  public void focus() {
    form.focus();
  }
}

package org.sparehawk.ui.internal.structure;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.model.Structure;
import org.sparehawk.model.edit.internal.ModelProperties;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.diagram.AssemblyDiagram;
import org.sparehawk.ui.internal.diagram.DiagramPane;

/** The block diagram of the selected assembly, or of the one that holds the selected part. */
final class LiveDiagram {
  private static final int TYPING_MILLIS = 300;

  private final Session session;
  private final DiagramPane pane;
  private final Background worker;
  private Optional<Assembly> drawn = Optional.empty();
  private long revision;
  private String selected = "";

  LiveDiagram(Composite parent, Session session) {
    this.session = session;
    pane = new DiagramPane(parent, session);
    worker = new Background(parent, "Drawing the block diagram", false);
  }

  void show(List<? extends EObject> selection) {
    Optional<Assembly> item = selection.stream().findFirst().flatMap(ModelProperties::assemblyOf);
    if (item.isEmpty()) {
      worker.cancel();
      drawn = Optional.empty();
      pane.say("Select an assembly to see its block diagram.");
      return;
    }
    Assembly whole =
        item.get().getLines().isEmpty()
                && selection.getFirst().eContainer() instanceof Assembly parent
            ? parent
            : item.get();
    selected = Structure.label(item.get());
    boolean same = drawn.equals(Optional.of(whole));
    if (same && revision == session.editing().revision()) {
      pane.select(selected);
      return;
    }
    drawn = Optional.of(whole);
    revision = session.editing().revision();
    worker.start(
        same ? TYPING_MILLIS : 0,
        progress -> AssemblyDiagram.of(session, whole, Optional.empty(), progress),
        diagram -> {
          pane.show(diagram);
          pane.select(selected);
        },
        refusal -> pane.say(Work.describe(refusal)),
        () -> {});
  }
}

package org.sparehawk.ui.internal.structure;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.analysis.internal.diagram.Drawing.Spot;
import org.sparehawk.model.Structure;
import org.sparehawk.model.edit.internal.NumberText;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.diagram.AssemblyDiagram;
import org.sparehawk.ui.internal.diagram.DiagramPane;

/** The block diagram of the selected assembly, or of the one that holds the selected part. */
final class LiveDiagram {
  private static final int TYPING_MILLIS = 300;

  /** For so long the last diagram stays up, so that a quick one follows without a flicker. */
  private static final int GRACE_MILLIS = 150;

  private final Session session;
  private final DiagramPane pane;
  private final Text hours;
  private final Consumer<Node> selector;
  private final Background worker;
  private final Background finder;
  private Optional<Node> drawn = Optional.empty();
  private Optional<Assembly> onScreen = Optional.empty();

  /** The row of the block that the user selected, for which the diagram stays as it is. */
  private Optional<Node> picked = Optional.empty();

  private long revision;
  private String selected = "";
  private boolean filling;

  /** The selector selects the row of a block. */
  LiveDiagram(Composite parent, Session session, Text hours, Consumer<Node> selector) {
    this.session = session;
    this.hours = hours;
    this.selector = selector;
    pane = new DiagramPane(parent, session);
    worker = new Background(parent, "Drawing the block diagram", false);
    finder = new Background(parent, "Finding the block's row", false);
    pane.onSelect(subject -> pane.selected().ifPresent(this::pick));
    hours.addListener(
        SWT.Modify,
        event -> {
          if (!filling) {
            draw(TYPING_MILLIS);
          }
        });
  }

  void show(List<Node> selection) {
    Optional<Node> row =
        selection.stream()
            .findFirst()
            .map(Node::unfolded)
            .filter(one -> one.assembly().isPresent());
    if (row.isEmpty()) {
      worker.cancel();
      drawn = Optional.empty();
      say("Select an assembly to see its block diagram.");
      return;
    }
    Assembly item = row.get().assembly().orElseThrow();
    selected = Structure.label(item);
    Optional<Node> before = drawn;
    if (!row.equals(picked) || drawn.isEmpty()) {
      picked = Optional.empty();
      drawn = item.getLines().isEmpty() ? row.map(Node::owner) : row;
    }
    if (!drawn.equals(before)) {
      draw(0);
    } else if (revision != session.editing().revision()) {
      draw(TYPING_MILLIS);
    } else {
      pane.select(selected);
    }
  }

  void focus() {
    pane.control().setFocus();
  }

  private void say(String text) {
    onScreen = Optional.empty();
    pane.say(text);
  }

  private void draw(int delayMillis) {
    Optional<Assembly> whole = drawn.flatMap(Node::assembly);
    if (whole.isEmpty()) {
      return;
    }
    revision = session.editing().revision();
    Optional<Double> given;
    try {
      given = typedHours();
    } catch (IllegalArgumentException e) {
      worker.cancel();
      say("Give the flight hours as a number above 0, or empty the field for a round figure.");
      return;
    }
    worker.start(
        delayMillis,
        progress -> AssemblyDiagram.of(session, whole.get(), given, progress),
        rated -> {
          onScreen = whole;
          // Once in the field, the hours stay, so that figures can be compared.
          if (given.isEmpty() && !hours.isFocusControl()) {
            filling = true;
            rated.hours().map(NumberText::shown).ifPresent(hours::setText);
            filling = false;
          }
          hours.setMessage(rated.hours().map(NumberText::shown).orElse(""));
          pane.show(rated.diagram());
          pane.select(selected);
        },
        refusal -> say(Work.describe(refusal)),
        () -> {});
    hours.getDisplay().timerExec(GRACE_MILLIS, this::dropOutdated);
  }

  private void dropOutdated() {
    Optional<Assembly> whole = drawn.flatMap(Node::assembly);
    if (!hours.isDisposed() && worker.isBusy() && !whole.equals(onScreen)) {
      whole.ifPresent(one -> say("Drawing " + Structure.label(one) + " ..."));
    }
  }

  private Optional<Double> typedHours() {
    if (hours.getText().isBlank()) {
      return Optional.empty();
    }
    double value = NumberText.read(hours.getText(), "FH").doubleValue();
    if (value <= 0 || value > AssemblyDiagram.MOST_HOURS) {
      throw new IllegalArgumentException("out of range");
    }
    return Optional.of(value);
  }

  private void pick(Spot spot) {
    drawn.ifPresent(root ->
        finder.start(
            0,
            progress -> session.read(() -> rowOf(root, spot), progress),
            row -> {
              if (row.isPresent() && drawn.equals(Optional.of(root))) {
                picked = row;
                selector.accept(row.get());
              }
            }));
  }

  /** The nearest row below the root that has the block's part, in the block's assembly if any. */
  private static Optional<Node> rowOf(Node root, Spot spot) {
    if (spot.parent().isEmpty()) {
      return Optional.of(root);
    }
    Optional<Node> elsewhere = Optional.empty();
    Set<EObject> seen = new HashSet<>();
    Deque<Node> rows = new ArrayDeque<>(List.of(root));
    while (!rows.isEmpty()) {
      Node row = rows.removeFirst();
      if (!row.isRange() && row.label().equals(spot.subject())) {
        if (row.owner().label().equals(spot.owner())) {
          return Optional.of(row);
        }
        elsewhere = elsewhere.or(() -> Optional.of(row));
      }
      if (row.isRange() || row.assembly().filter(seen::add).isPresent()) {
        rows.addAll(row.children());
      }
    }
    return elsewhere;
  }
}

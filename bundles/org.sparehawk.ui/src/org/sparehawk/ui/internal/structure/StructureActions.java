package org.sparehawk.ui.internal.structure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Structure;
import org.sparehawk.model.edit.internal.RedundantGroups;
import org.sparehawk.model.edit.internal.StructureEdits;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.DeleteDialog;
import org.sparehawk.ui.internal.widgets.FocusCommands;
import org.sparehawk.ui.internal.widgets.TextClipboard;
import org.sparehawk.ui.internal.wizard.QuestionDialog;

/** What can be done to the rows of the structure tree. */
final class StructureActions {
  private static final int MOST_SELECTED = 50;

  private final Session session;
  private final StructureTree tree;
  private final ItemTabs tabs;
  private final StructureEdits edits;
  private final Action add = Controls.action("&Add part\tInsert", Icons.ADD, () -> add(false));
  private final Action addWithin =
      Controls.action("Add part &within\tShift+Insert", Icons.ASSEMBLY, () -> add(true));
  private final Action use = Controls.action("Add from catalo&gue...", Icons.LINK, this::use);
  private final Action delete = Controls.action("&Delete\tDelete", Icons.DELETE, this::delete);
  private final Action up = Controls.action("Move &up\tAlt+Up", Icons.UP, () -> shift(-1));
  private final Action down = Controls.action("Move dow&n\tAlt+Down", Icons.DOWN, () -> shift(1));
  private final Action redundant =
      Controls.action("Make &redundant", Icons.REDUNDANT, this::makeRedundant);
  private final Action cut = Controls.action("Cu&t", () -> copy(true));
  private final Action copy = Controls.action("&Copy", () -> copy(false));
  private final Action paste = Controls.action("&Paste", this::paste);

  StructureActions(Session session, StructureTree tree, Composite toolbar, ItemTabs tabs) {
    this.tabs = tabs;
    this.session = session;
    this.tree = tree;
    edits = new StructureEdits(session.editing());
    Controls.toolbar(
            toolbar, 2, List.of(add, redundant, addWithin, use, delete, up, down, tabs.toggle()))
        .moveAbove(null);
    Tree control = tree.viewer().getTree();
    Controls.contextMenu(
        control,
        List.of(
            List.of(add, addWithin, use, redundant),
            List.of(cut, copy, paste, delete),
            List.of(up, down)));
    FocusCommands.bind(
        control,
        session,
        Map.of(
            IWorkbenchCommandConstants.EDIT_CUT, cut,
            IWorkbenchCommandConstants.EDIT_COPY, copy,
            IWorkbenchCommandConstants.EDIT_PASTE, paste,
            IWorkbenchCommandConstants.EDIT_DELETE, delete));
    control.addListener(SWT.KeyDown, this::key);
    tree.viewer().addSelectionChangedListener(event -> enable());
    enable();
  }

  private void enable() {
    boolean lines = !tree.topLines().isEmpty();
    List.of(cut, copy, redundant).forEach(action -> action.setEnabled(lines));
    List.of(up, down).forEach(action -> action.setEnabled(lines && tree.selection().size() == 1));
    delete.setEnabled(!tree.elements().isEmpty());
  }

  private void key(Event event) {
    if (event.keyCode == SWT.INSERT && (event.stateMask & SWT.MOD1) == 0) {
      add(event.stateMask == SWT.SHIFT);
      event.doit = false;
    } else if (event.stateMask == SWT.ALT
        && (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN)) {
      shift(event.keyCode == SWT.ARROW_UP ? -1 : 1);
      event.doit = false;
    }
  }

  /** The selected row, or else the first aircraft type, which is made if there is none. */
  private Node anchor() {
    if (session.model().getAircraftTypes().isEmpty()) {
      edits.addType();
    }
    return tree.selection().stream()
        .findFirst()
        .map(Node::unfolded)
        .orElse(Node.roots(session.model()).get(0));
  }

  /** The selected row if it is an assembly, or else the one that holds it. */
  private Node container() {
    Node anchor = anchor();
    return anchor.assembly().filter(a -> !a.getLines().isEmpty()).isPresent()
        ? anchor
        : anchor.owner();
  }

  private void add(boolean within) {
    tabs.showTree(true);
    Node anchor = anchor();
    Node parent = within && anchor.assembly().isPresent() ? anchor : anchor.owner();
    Assembly assembly = parent.assembly().orElseThrow();
    int index = parent == anchor ? -1 : assembly.getLines().indexOf(anchor.element()) + 1;
    Node added = parent.child(edits.addPart(assembly, index));
    tree.select(List.of(added));
    tree.viewer().editElement(added, 0);
  }

  IAction makeRedundantAction() {
    return redundant;
  }

  private void makeRedundant() {
    // The selected row may still be open for its new part number.
    session.openEdits().apply();
    Node parent =
        tree.selection().stream()
            .filter(node -> node.element() == tree.topLines().getFirst())
            .findFirst()
            .orElseThrow()
            .owner();
    session.attempt(() -> {
      Assembly group = RedundantGroups.make(session.editing(), tree.topLines());
      Node row =
          parent.assembly().orElseThrow().getLines().stream()
              .filter(line -> line.getPart() == group)
              .findFirst()
              .map(parent::child)
              .orElse(parent);
      tree.select(List.of(row));
      tree.viewer().setExpandedState(row, true);
      tabs.showDiagram();
      session.tell(
          "%s needs %s units. “Make redundant” again adds a unit; its Arrangement sets the kind."
              .formatted(Structure.label(group), row.needs().orElse("all")));
    });
  }

  private void use() {
    Node parent = container();
    Assembly assembly = parent.assembly().orElseThrow();
    PartDialog.ask(session, assembly)
        .ifPresent(
            part -> session.attempt(() -> select(parent, List.of(edits.use(part, assembly)))));
  }

  private void delete() {
    Node parent = anchor().owner();
    DeleteDialog.confirm(session, tree.elements());
    if (tree.selection().isEmpty()) {
      tree.select(List.of(parent));
    }
  }

  private void shift(int direction) {
    if (tree.selection().size() == 1 && anchor().element() instanceof BomLine line) {
      Node parent = anchor().owner();
      edits.shift(line, direction);
      select(parent, List.of(line));
    }
  }

  private void copy(boolean andRemove) {
    List<BomLine> lines = tree.topLines();
    try {
      Optional<String> text =
          Work.await(Work.busy(), "Copying", progress -> Rows.text(session.model(), lines));
      text.ifPresent(TextClipboard::put);
      if (text.isPresent() && andRemove) {
        session.editing().execute(session.editing().edit("Cut").remove(lines));
      }
    } catch (InputException e) {
      session.tell(Work.describe(e));
    }
  }

  private void paste() {
    String text = TextClipboard.get();
    String currency = session.properties().currency();
    try {
      Optional<Rows> rows = read(text, currency, ImportOptions.NONE);
      if (rows.isPresent() && rows.get().asks()) {
        Optional<ImportOptions> answers =
            QuestionDialog.ask(
                session.shell(),
                "Paste",
                rows.get().questions(),
                options -> progress -> Rows.read(text, currency, options).questions());
        rows = answers.isPresent() ? read(text, currency, answers.get()) : Optional.empty();
      }
      if (rows.isPresent()) {
        InputException.throwErrors(rows.get().problems());
        graft(rows.get());
      }
    } catch (InputException e) {
      session.tell("Nothing was pasted.\n" + Work.describe(e));
    }
  }

  private static Optional<Rows> read(String text, String currency, ImportOptions options)
      throws InputException {
    return Work.await(
        Work.busy(),
        "Reading the clipboard",
        progress -> Rows.read(text, currency, options.withProgress(progress::report)));
  }

  private void graft(Rows rows) {
    Node parent = container();
    session.attempt(() -> {
      StructureEdits.Graft graft = edits.graft(rows.model(), parent.assembly().orElseThrow());
      select(parent, graft.lines());
      session.tell(rows.remarks(graft));
    });
  }

  void select(Node parent, List<BomLine> lines) {
    tree.select(lines.stream().limit(MOST_SELECTED).map(parent::child).toList());
  }
}

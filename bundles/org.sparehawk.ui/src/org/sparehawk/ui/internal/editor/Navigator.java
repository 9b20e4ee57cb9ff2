package org.sparehawk.ui.internal.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.Problem;
import org.sparehawk.ui.internal.CommandIds;
import org.sparehawk.ui.internal.NavigatorEntry;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.FocusCommands;
import org.sparehawk.ui.internal.widgets.PropertyForm;
import org.sparehawk.ui.internal.widgets.Sashes;

/** The tree of the model's pages, its studies and their results, with the count of problems. */
final class Navigator {
  private final Session session;
  private final Composite box;
  private final Tree tree;
  private final Link problems;

  /** After a click the keys belong to the page, so that a paste can follow at once. */
  Navigator(Composite parent, Session session, Runnable focusPage) {
    this.session = session;
    Composite ruled = Controls.box(parent, 2, 0);
    ((GridLayout) ruled.getLayout()).horizontalSpacing = 0;
    box = Controls.box(ruled, 1, 0);
    new Label(ruled, SWT.SEPARATOR | SWT.VERTICAL)
        .setLayoutData(new GridData(GridData.FILL_VERTICAL));
    ((GridLayout) box.getLayout()).verticalSpacing = 2;
    tree = Controls.fill(new Tree(box, SWT.SINGLE | SWT.V_SCROLL | SWT.NO_SCROLL));
    tree.setData(PropertyForm.LABEL, "Navigator");
    tree.addListener(
        SWT.Selection,
        event -> {
          if (event.item instanceof TreeItem item && !item.isDisposed()) {
            entry(item).open().run();
          }
        });
    tree.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1) {
            focusPage.run();
          }
        });
    // No tool tips: one would cover the next rows, and the page has the whole title.
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(any ->
        Stream.of(
                CommandIds.RUN_STUDY,
                CommandIds.PIN_RESULT,
                CommandIds.DUPLICATE_STUDY,
                CommandIds.EXPORT_RESULT,
                CommandIds.DELETE_STUDY,
                CommandIds.NEW_STUDY)
            .flatMap(id -> session.action(id).stream())
            .forEach(menu::add));
    tree.setMenu(menu.createContextMenu(tree));
    FocusCommands.bind(
        tree,
        session,
        Map.of(
            IWorkbenchCommandConstants.EDIT_DELETE,
            Controls.action(
                "Delete",
                () ->
                    session
                        .action(CommandIds.DELETE_STUDY)
                        .filter(IAction::isEnabled)
                        .ifPresent(IAction::run))));
    problems = Controls.link(box, "", any -> showProblemsView(session));
    ((GridData) problems.getLayoutData()).horizontalIndent = 8;
    Controls.show(problems, false);
  }

  private static NavigatorEntry entry(TreeItem item) {
    return (NavigatorEntry) item.getData();
  }

  void toggle() {
    Sashes.show(box.getParent(), !box.getParent().getVisible());
  }

  boolean hasFocus() {
    return tree.isFocusControl();
  }

  /** Lists the entries, keeping the rows that are there, and selects the one with a key. */
  void show(List<NavigatorEntry> entries, Object selected) {
    List<TreeItem> current = new ArrayList<>();
    fill(tree.getItems(), entries, index -> new TreeItem(tree, SWT.NONE, index), selected, current);
    if (!current.isEmpty() && !List.of(tree.getSelection()).equals(current)) {
      // Selecting a row would also scroll it to the top.
      tree.showItem(current.getFirst());
      tree.select(current.getFirst());
    }
  }

  private void fill(
      TreeItem[] old,
      List<NavigatorEntry> entries,
      IntFunction<TreeItem> maker,
      Object selected,
      List<TreeItem> current) {
    Set<Object> keys = entries.stream().map(NavigatorEntry::key).collect(Collectors.toSet());
    List<TreeItem> items = new ArrayList<>();
    for (TreeItem item : old) {
      if (keys.contains(entry(item).key())) {
        items.add(item);
      } else {
        item.dispose();
      }
    }
    for (int index = 0; index < entries.size(); index++) {
      NavigatorEntry entry = entries.get(index);
      if (index == items.size() || !entry(items.get(index)).key().equals(entry.key())) {
        items.add(index, maker.apply(index));
        items.get(index).setImage(entry.icon().image());
      }
      TreeItem item = items.get(index);
      item.setData(entry);
      if (!item.getText().equals(entry.label())) {
        item.setText(entry.label());
      }
      boolean wasBare = item.getItemCount() == 0;
      fill(
          item.getItems(),
          entry.within(),
          at -> new TreeItem(item, SWT.NONE, at),
          selected,
          current);
      if (entry.key().equals(selected)) {
        current.add(item);
        if (wasBare && item.getItemCount() > 0) {
          unfold(item);
        }
      }
    }
    items.subList(entries.size(), items.size()).forEach(TreeItem::dispose);
  }

  /** Scrolls only if the first rows within would be out of sight. */
  private void unfold(TreeItem item) {
    item.setExpanded(true);
    TreeItem third = item.getItem(Math.min(item.getItemCount(), 3) - 1);
    if (item.getBounds().y + 4 * item.getBounds().height > tree.getSize().y) {
      tree.showItem(third);
    }
  }

  /** Opens the next (1) or the previous (-1) row that is not folded away. */
  void step(int direction) {
    List<TreeItem> rows = Arrays.stream(tree.getItems()).flatMap(Navigator::unfolded).toList();
    int index = tree.getSelectionCount() == 0 ? 0 : rows.indexOf(tree.getSelection()[0]);
    entry(rows.get(Math.floorMod(index + direction, rows.size()))).open().run();
  }

  private static Stream<TreeItem> unfolded(TreeItem item) {
    return Stream.concat(
        Stream.of(item),
        item.getExpanded()
            ? Arrays.stream(item.getItems()).flatMap(Navigator::unfolded)
            : Stream.empty());
  }

  void showProblems(List<Problem> found) {
    long errors = found.stream().filter(Problem::isError).count();
    String words =
        Stream.of(count(errors, "error"), count(found.size() - errors, "warning"))
            .filter(some -> !some.isEmpty())
            .collect(Collectors.joining(", "));
    problems.setText("⚠ <a>" + words + "</a>");
    Controls.show(problems, !found.isEmpty());
  }

  private static String count(long count, String noun) {
    return count == 0 ? "" : Words.count(count, noun);
  }

  static void showProblemsView(Session session) {
    try {
      session.site().getPage().showView(IPageLayout.ID_PROBLEM_VIEW);
    } catch (PartInitException e) {
      session.tell(Work.describe(Work.unexpected(e)));
    }
  }
}

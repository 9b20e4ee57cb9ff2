package org.sparehawk.probe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Grid;
import org.sparehawk.ui.internal.widgets.PropertyForm;

/** Finds and works controls as a user would, on the UI thread. */
public final class Ui {
  private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(2);

  private Ui() {}

  public static Session open(Path file) {
    Models.open(file);
    waitFor(
        "the model to open",
        () -> Models.active().filter(session -> session.file().equals(file)).isPresent());
    return Models.active().orElseThrow();
  }

  /** Runs the event loop until a condition holds. */
  public static void waitFor(String what, BooleanSupplier condition) {
    Display display = Display.getCurrent();
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        throw new IllegalStateException(
            "gave up waiting for " + what + "; the window says: " + texts(Models.shell()));
      }
      pause(display, 20);
    }
  }

  public static void pause(Display display, int millis) {
    boolean[] over = {false};
    display.timerExec(millis, () -> over[0] = true);
    while (!over[0]) {
      if (!display.readAndDispatch()) {
        display.sleep();
      }
    }
  }

  /** Waits until the background jobs are done and their outcomes shown. */
  public static void settle() {
    do {
      waitFor("background work", () -> Job.getJobManager().find(Background.FAMILY).length == 0);
      pause(Display.getCurrent(), 50);
      boolean[] drained = {false};
      Display.getCurrent().asyncExec(() -> drained[0] = true);
      waitFor("the queued outcomes", () -> drained[0]);
    } while (Job.getJobManager().find(Background.FAMILY).length > 0);
  }

  /** The visible controls of a type. */
  public static <T extends Control> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (root.getVisible()) {
      if (type.isInstance(root)) {
        found.add(type.cast(root));
      }
      if (root instanceof Composite parent) {
        Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
      }
    }
    return found;
  }

  public static <T extends Control> T find(Control root, Class<T> type, Predicate<T> test) {
    return all(root, type).stream()
        .filter(test)
        .findFirst()
        .orElseThrow(() ->
            new IllegalStateException(
                "no such " + type.getSimpleName() + " beside: " + texts(root)));
  }

  /** If the field is not in view, it waits for the form and opens its folded groups. */
  public static <T extends Control> T field(Control root, Class<T> type, String label) {
    Predicate<T> labelled = control -> label.equals(control.getData(PropertyForm.LABEL));
    if (all(root, type).stream().noneMatch(labelled)) {
      settle();
    }
    for (Link heading : all(root, Link.class)) {
      if (!heading.isDisposed()
          && Boolean.TRUE.equals(heading.getData(PropertyForm.FOLDED))
          && all(root, type).stream().noneMatch(labelled)) {
        heading.notifyListeners(SWT.Selection, new Event());
      }
      waitFor(
          "the form",
          () ->
              heading.isDisposed()
                  || !Boolean.TRUE.equals(heading.getParent().getData(PropertyForm.FILLING)));
    }
    return find(root, type, labelled);
  }

  public static Tree structure(Control root) {
    return find(
        root,
        Tree.class,
        tree -> tree.getColumnCount() > 0 && title(tree.getColumn(0)).equals("Part number"));
  }

  public static Tree navigator(Control root) {
    return field(root, Tree.class, "Navigator");
  }

  /** Chooses a row of the navigator, by its label and those of the rows above it. */
  public static void navigate(Control root, String... labels) {
    Tree tree = navigator(root);
    Event event = new Event();
    TreeItem[] level = tree.getItems();
    for (String label : labels) {
      List<String> there = Arrays.stream(level).map(TreeItem::getText).toList();
      if (!there.contains(label)) {
        throw new IllegalStateException("no " + label + " among " + there);
      }
      event.item = level[there.indexOf(label)];
      level = level[there.indexOf(label)].getItems();
    }
    tree.setSelection((TreeItem) event.item);
    tree.notifyListeners(SWT.Selection, event);
    settle();
  }

  public static Button button(Control root, String text) {
    return find(
        root, Button.class, button -> button.getText().replace("&", "").strip().startsWith(text));
  }

  public static void click(Control root, String text) {
    Button button = button(root, text);
    if (!button.isEnabled()) {
      throw new IllegalStateException(text + " is disabled beside: " + texts(root));
    }
    if ((button.getStyle() & SWT.CHECK) != 0) {
      button.setSelection(!button.getSelection());
    }
    button.notifyListeners(SWT.Selection, new Event());
  }

  public static void choose(Combo combo, String item) {
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  /** Chooses from a control's context menu. */
  public static void menu(Control control, String text) {
    control.getMenu().notifyListeners(SWT.Show, new Event());
    Arrays.stream(control.getMenu().getItems())
        .filter(item -> item.getText().replace("&", "").split("\t")[0].equals(text))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
  }

  /** Types into the structure's search field, and waits for the match to be selected. */
  public static void search(Control root, String partNumber) {
    find(root, Text.class, text -> text.getMessage().startsWith("Find")).setText(partNumber);
    Tree tree = structure(root);
    waitFor(
        partNumber,
        () -> tree.getSelectionCount() == 1 && tree.getSelection()[0].getText().equals(partNumber));
  }

  /** Everything that the labels and read-only texts say. */
  public static String texts(Control root) {
    return Stream.concat(
            all(root, Label.class).stream().map(Label::getText),
            all(root, Text.class).stream().filter(text -> !text.getEditable()).map(Text::getText))
        .collect(Collectors.joining("\n"));
  }

  /** Follows the link with a text. */
  public static void follow(Control root, String text) {
    Pattern anchor = Pattern.compile("<a(?: href=\"([^\"]*)\")?>" + Pattern.quote(text) + "</a>");
    Link link = find(root, Link.class, one -> anchor.matcher(one.getText()).find());
    Event event = new Event();
    event.text =
        anchor
            .matcher(link.getText())
            .results()
            .map(match -> Objects.requireNonNullElse(match.group(1), text))
            .findFirst()
            .orElseThrow();
    link.notifyListeners(SWT.Selection, event);
  }

  /** Presses the tool bar's button with a text. */
  public static void tool(Control root, String text) {
    all(root, ToolBar.class).stream()
        .flatMap(bar -> Arrays.stream(bar.getItems()))
        .filter(item -> item.getText().replace("&", "").equals(text))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
  }

  /** Turns to the tab whose title starts with a text. */
  public static void tab(Control root, String text) {
    CTabItem tab =
        all(root, CTabFolder.class).stream()
            .flatMap(tabs -> Arrays.stream(tabs.getItems()))
            .filter(item -> item.getText().startsWith(text))
            .findFirst()
            .orElseThrow();
    tab.getParent().setSelection(tab);
    tab.getParent().notifyListeners(SWT.Selection, new Event());
  }

  /** The table whose first column has a title. */
  public static Table table(Control root, String title) {
    return find(
        root,
        Table.class,
        table -> table.getColumnCount() > 0 && title(table.getColumn(0)).equals(title));
  }

  /** A column's title, which may stand in two lines. */
  public static String title(Item column) {
    return column.getText().replace('\n', ' ');
  }

  public static List<String> cells(Table table, String title) {
    int column = Arrays.stream(table.getColumns()).map(Ui::title).toList().indexOf(title);
    // A virtual row has no data until it is read.
    Arrays.stream(table.getItems()).forEach(TableItem::getText);
    return Arrays.stream(table.getItems())
        .filter(item -> item.getData() != Grid.NEW_ROW)
        .map(item -> item.getText(column))
        .toList();
  }

  public static void select(Table table, int row) {
    // A virtual row has no element until it is read.
    table.getItem(row).getText();
    table.setSelection(row);
    table.notifyListeners(SWT.Selection, new Event());
  }
}

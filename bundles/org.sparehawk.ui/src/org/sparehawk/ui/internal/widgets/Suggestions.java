package org.sparehawk.ui.internal.widgets;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.model.edit.internal.Offering;
import org.sparehawk.model.edit.internal.Suggestion;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.Session;

/**
 * A list below a text field, which narrows as one types; a click or the down arrow shows all of it.
 * JFace's content assist would filter on the UI thread, and take the focus from an open cell.
 */
public final class Suggestions {
  private static final int MOST_LISTED = 100;
  private static final int VISIBLE_ROWS = 9;
  private static final int WIDEST = 520;
  private static final int[] WATCHED = {
    SWT.KeyDown, SWT.Traverse, SWT.MouseDown, SWT.MouseWheel, SWT.Move
  };

  private final Text text;
  private final Session session;
  private final Supplier<Optional<Offering>> offering;
  private final Background finder;
  private final Listener watcher = this::watch;
  private Optional<Table> list = Optional.empty();
  private List<Suggestion> listed = List.of();
  private Runnable picked = () -> {};
  private boolean keyIsDown;

  private Suggestions(Text text, Session session, Supplier<Optional<Offering>> offering) {
    this.text = text;
    this.session = session;
    this.offering = offering;
    finder = new Background(text, "Finding values", false);
  }

  /**
   * Gives a field a list.
   *
   * @param offering asked at each use, so that the field can serve one property after another
   */
  public static Suggestions attach(
      Text text, Session session, Supplier<Optional<Offering>> offering) {
    Suggestions suggestions = new Suggestions(text, session, offering);
    text.addListener(SWT.KeyDown, suggestions::keyDown);
    text.addListener(SWT.KeyUp, event -> suggestions.keyIsDown = false);
    text.addListener(SWT.Modify, event -> suggestions.modified());
    text.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && !suggestions.isOpen()) {
            suggestions.showAll();
          }
        });
    for (int type : new int[] {SWT.FocusOut, SWT.Hide, SWT.Dispose}) {
      text.addListener(
          type,
          event -> {
            suggestions.keyIsDown = false;
            if (type != SWT.FocusOut || !suggestions.isUnderPointer()) {
              suggestions.close();
            }
          });
    }
    return suggestions;
  }

  /** The action runs after a value has been picked into the field. */
  public Suggestions whenPicked(Runnable action) {
    picked = action;
    return this;
  }

  /** While it is, the list takes the arrow keys and Escape, and Enter if a row is marked. */
  public boolean isOpen() {
    return list.isPresent();
  }

  /** Where a click on the list takes the focus, a cell is to stay open while this holds. */
  public boolean isUnderPointer() {
    return list.filter(
            table -> table.getShell().getBounds().contains(table.getDisplay().getCursorLocation()))
        .isPresent();
  }

  public void showAll() {
    find(false);
  }

  /** Lists what suits the field's text. */
  public void showMatching() {
    find(true);
  }

  public void close() {
    finder.cancel();
    list.ifPresent(table -> table.getShell().dispose());
  }

  private void keyDown(Event event) {
    keyIsDown = event.character != 0 && (event.stateMask & SWT.MOD1) == 0;
    if (event.keyCode == SWT.ARROW_DOWN && offering.get().isPresent()) {
      event.doit = false;
      showAll();
    }
  }

  private void modified() {
    if (keyIsDown || isOpen()) {
      showMatching();
    }
  }

  private void find(boolean narrowed) {
    Optional<Offering> offered = offering.get();
    if (offered.isEmpty()) {
      close();
      return;
    }
    Offering values = offered.get();
    String typed = narrowed ? text.getText().substring(values.start(text.getText())) : "";
    finder.start(
        0,
        progress -> Suggestion.matching(session.read(values.values(), progress), typed),
        found -> show(found, narrowed));
  }

  private void show(List<Suggestion> found, boolean narrowed) {
    List<String> texts = found.stream().limit(MOST_LISTED).map(Suggestion::text).toList();
    if (found.isEmpty() || !text.isVisible() || narrowed && texts.equals(List.of(text.getText()))) {
      close();
      return;
    }
    listed = found.subList(0, texts.size());
    Table table = list.orElseGet(this::create);
    table.removeAll();
    for (Suggestion one : listed) {
      new TableItem(table, SWT.NONE)
          .setText(new String[] {one.text(), one.description().replace('\n', ' ')});
    }
    if (found.size() > listed.size()) {
      new TableItem(table, SWT.NONE)
          .setText(
              1,
              String.format(Locale.ROOT, "%,d more: type to narrow", found.size() - listed.size()));
    }
    if (!narrowed && texts.contains(text.getText())) {
      table.setSelection(texts.indexOf(text.getText()));
    }
    place(table);
  }

  private Table create() {
    Shell shell = new Shell(text.getShell(), SWT.ON_TOP | SWT.TOOL | SWT.NO_FOCUS);
    FillLayout border = new FillLayout();
    border.marginWidth = 1;
    border.marginHeight = 1;
    shell.setLayout(border);
    shell.addListener(
        SWT.Paint,
        event -> {
          event.gc.setBackground(shell.getDisplay().getSystemColor(SWT.COLOR_DARK_GRAY));
          event.gc.fillRectangle(shell.getClientArea());
        });
    Table table =
        new Table(
            shell, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_FOCUS | SWT.NO_SCROLL | SWT.V_SCROLL);
    new TableColumn(table, SWT.NONE);
    new TableColumn(table, SWT.NONE);
    table.addListener(SWT.DefaultSelection, event -> pick(table.getSelectionIndex()));
    table.addListener(SWT.MouseUp, event -> pick(table.getSelectionIndex()));
    Display display = text.getDisplay();
    for (int type : WATCHED) {
      display.addFilter(type, watcher);
      shell.addListener(SWT.Dispose, event -> display.removeFilter(type, watcher));
    }
    shell.addListener(SWT.Dispose, event -> list = Optional.empty());
    list = Optional.of(table);
    return table;
  }

  /** Below the field, or above it where the screen ends. */
  private void place(Table table) {
    table.getColumn(0).pack();
    table.getColumn(1).pack();
    int first = table.getColumn(0).getWidth() + 8;
    table.getColumn(0).setWidth(first);
    int width =
        Math.max(text.getSize().x, Math.min(WIDEST, first + table.getColumn(1).getWidth() + 20));
    int height = Math.min(VISIBLE_ROWS, table.getItemCount()) * table.getItemHeight() + 6;
    Rectangle screen = text.getMonitor().getClientArea();
    Point at = text.getParent().toDisplay(text.getLocation());
    int below = at.y + text.getSize().y;
    table
        .getShell()
        .setBounds(
            Math.max(screen.x, Math.min(at.x, screen.x + screen.width - width)),
            below + height > screen.y + screen.height ? at.y - height : below,
            width,
            height);
    table.getShell().setVisible(true);
  }

  /** As a filter it comes before a cell editor or a dialog, which would close at these keys. */
  private void watch(Event event) {
    Table table = list.orElseThrow();
    if (event.type == SWT.Move) {
      if (event.widget == text.getShell()) {
        close();
      }
    } else if (event.type == SWT.MouseDown || event.type == SWT.MouseWheel) {
      if (event.widget != text && !isUnderPointer()) {
        close();
      }
    } else if (event.widget == text && takes(event, table)) {
      event.detail = SWT.TRAVERSE_NONE;
      event.doit = false;
      event.type = SWT.None;
    }
  }

  /** A traversal that is taken comes again as a key. */
  private boolean takes(Event event, Table table) {
    int marked = table.getSelectionIndex();
    int step =
        switch (event.keyCode) {
          case SWT.ARROW_DOWN -> 1;
          case SWT.ARROW_UP -> -1;
          case SWT.PAGE_DOWN -> VISIBLE_ROWS;
          case SWT.PAGE_UP -> -VISIBLE_ROWS;
          default -> 0;
        };
    boolean enter = event.character == SWT.CR;
    if (event.character == SWT.TAB || enter && marked < 0) {
      pick(marked);
      close();
      return false;
    }
    if (event.type == SWT.KeyDown) {
      if (step != 0) {
        table.setSelection(Math.clamp(marked + step, 0, listed.size() - 1));
      } else if (enter) {
        pick(marked);
      } else if (event.character == SWT.ESC) {
        close();
      }
    }
    return step != 0 || enter || event.character == SWT.ESC;
  }

  private void pick(int row) {
    if (row < 0 || row >= listed.size()) {
      return;
    }
    String value = listed.get(row).text();
    String now = text.getText();
    close();
    keyIsDown = false;
    text.setText(offering.get().map(values -> values.with(now, listed, value)).orElse(value));
    text.setFocus();
    text.setSelection(text.getCharCount());
    picked.run();
  }
}

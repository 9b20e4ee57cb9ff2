package org.sparehawk.ui.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchPage;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.Session;

/** Small controls, laid out alike on every page. */
public final class Controls {
  static final int GTK_BAR_PIXELS = 14;

  private Controls() {}

  /** A composite with columns that fills its cell. */
  public static Composite box(Composite parent, int columns, int margin) {
    Composite box = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .margins(margin, margin)
        .spacing(8, 6)
        .applyTo(box);
    return fill(box);
  }

  /** A composite that is only as high as its one row. */
  public static Composite row(Composite parent, int columns) {
    return wide(box(parent, columns, 0));
  }

  public static <T extends Control> T fill(T control) {
    control.setLayoutData(GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).create());
    return control;
  }

  public static <T extends Control> T wide(T control) {
    control.setLayoutData(
        GridDataFactory.fillDefaults()
            .align(SWT.FILL, SWT.CENTER)
            .grab(true, false)
            .hint(100, SWT.DEFAULT)
            .create());
    return control;
  }

  public static SashForm split(Composite parent, int direction) {
    SashForm split = fill(new SashForm(parent, direction));
    split.setSashWidth(6);
    return split;
  }

  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    return label;
  }

  /** Text that wraps. */
  public static Label paragraph(Composite parent, String text) {
    Label label = wide(new Label(parent, SWT.WRAP));
    label.setText(literal(text));
    return label;
  }

  /** Keeps an ampersand from becoming a keyboard shortcut. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** Text for a {@link #link} that is not to be taken for markup. */
  public static String markup(String text) {
    return literal(text).replace('<', '‹');
  }

  public static Label heading(Composite parent, String text, int larger) {
    Label label = wide(label(parent, literal(text)));
    FontDescriptor font =
        FontDescriptor.createFrom(parent.getFont()).setStyle(SWT.BOLD).increaseHeight(larger);
    label.setFont(new LocalResourceManager(JFaceResources.getResources(), label).create(font));
    return label;
  }

  public static Button button(Composite parent, String text, Icons icon, Runnable action) {
    Button button = button(parent, text, action);
    button.setImage(icon.image());
    return button;
  }

  public static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  public static Button check(Composite parent, String text, boolean on) {
    Button check = new Button(parent, SWT.CHECK);
    check.setText(text);
    check.setSelection(on);
    return check;
  }

  /** Text with {@code <a>} links; the action gets the link's href, or else its text. */
  public static Link link(Composite parent, String markup, Consumer<String> action) {
    Link link = wide(new Link(parent, SWT.NONE));
    link.setText(markup);
    link.addListener(SWT.Selection, event -> action.accept(event.text));
    return link;
  }

  public static Text search(Composite parent, String hint) {
    Text search = wide(new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL));
    search.setMessage(hint);
    return search;
  }

  public static Action action(String text, Runnable run) {
    return new Action(text) {
      @Override
      public void run() {
        run.run();
      }
    };
  }

  public static Action action(String text, Icons icon, Runnable run) {
    Action action = action(text, run);
    action.setImageDescriptor(icon.descriptor());
    action.setToolTipText(text.replace("&", "").replaceFirst("\t(.*)", " ($1)"));
    return action;
  }

  /** The first {@code named} actions show their text beside their icon. */
  public static ToolBar toolbar(Composite parent, int named, List<Action> actions) {
    ToolBarManager manager = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    for (Action action : actions) {
      ActionContributionItem item = new ActionContributionItem(action);
      item.setMode(actions.indexOf(action) < named ? ActionContributionItem.MODE_FORCE_TEXT : 0);
      manager.add(item);
    }
    ToolBar bar = manager.createControl(parent);
    bar.addListener(SWT.Dispose, event -> manager.removeAll());
    return bar;
  }

  public static void contextMenu(Control control, List<List<Action>> groups) {
    MenuManager menu = new MenuManager();
    for (List<Action> group : groups) {
      menu.add(new Separator());
      group.forEach(menu::add);
    }
    control.setMenu(menu.createContextMenu(control));
  }

  /** Shows a control, or takes it out of the layout. */
  public static void show(Control control, boolean shown) {
    if (control.getLayoutData() == null) {
      control.setLayoutData(new GridData());
    }
    GridData data = (GridData) control.getLayoutData();
    if (data.exclude == shown) {
      data.exclude = !shown;
      control.setVisible(shown);
      control.requestLayout();
    }
  }

  /** Gives a label a text, and hides it if that is empty. */
  public static void say(Label label, String text) {
    if (!label.getText().equals(literal(text))) {
      label.setText(literal(text));
      label.requestLayout();
    }
    show(label, !text.isEmpty());
  }

  public static void empty(Composite parent) {
    Arrays.stream(parent.getChildren()).forEach(Control::dispose);
  }

  /** A box that scrolls when its content is too high, and follows the keyboard focus. */
  public static Composite scrolled(Composite parent, int columns, int margin) {
    ScrolledComposite scroller = fill(new ScrolledComposite(parent, SWT.V_SCROLL));
    Composite content = box(scroller, columns, margin);
    // An overlay bar would hide that there is more below.
    scroller.setScrollbarsMode(SWT.NONE);
    // GTK still leaves the bar in the client area.
    ((GridLayout) content.getLayout()).marginRight =
        Platform.WS_GTK.equals(Platform.getWS()) ? GTK_BAR_PIXELS : 0;
    scroller.setContent(content);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    int[] width = {0};
    scroller.addListener(
        SWT.Resize,
        event -> {
          // GTK takes long to wrap labels, and a new height changes nothing for them.
          if (width[0] != scroller.getClientArea().width) {
            width[0] = scroller.getClientArea().width;
            reflow(content);
          }
        });
    return content;
  }

  /** To be called when the content of a {@link #scrolled} box has changed. */
  public static void reflow(Composite content) {
    ScrolledComposite scroller = (ScrolledComposite) content.getParent();
    int width = scroller.getClientArea().width;
    if (width > 0) {
      Point before = content.getSize();
      scroller.setMinHeight(content.computeSize(width, SWT.DEFAULT).y);
      // A new size has laid it out already.
      if (content.getSize().equals(before)) {
        content.layout(false);
      }
    }
  }

  /** Scrolls a {@link #scrolled} box so that the rows below one of its controls come into view. */
  static void bringUp(Control control, long rows) {
    ScrolledComposite scroller = (ScrolledComposite) control.getParent().getParent();
    int top = control.getLocation().y;
    long end = top + 2 * (rows + 1) * control.getSize().y - scroller.getClientArea().height;
    scroller.setOrigin(0, (int) Math.max(scroller.getOrigin().y, Math.min(top, end)));
  }

  public static boolean isDark(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5;
  }

  public static int characters(Control control, int count) {
    return new PixelConverter(control).convertWidthInCharsToPixels(count);
  }

  /** Tabs at the top, each with an empty box. */
  public static CTabFolder tabs(Composite parent, List<String> titles) {
    CTabFolder tabs = fill(new CTabFolder(parent, SWT.TOP | SWT.FLAT));
    titles.forEach(title -> tab(tabs, title));
    return tabs;
  }

  /** Adds a tab, and returns its box. */
  public static Composite tab(CTabFolder tabs, String title) {
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    Composite box = box(tabs, 1, 4);
    tab.setText(literal(title));
    tab.setControl(box);
    return box;
  }

  /** Lets the editor fill the window, and takes that back. */
  public static Action enlarger(Session session) {
    IWorkbenchPage page = session.site().getPage();
    return action(
        "Fill the window, or go back",
        Icons.ENLARGE,
        () -> page.toggleZoom(page.getReference(session.site().getPart())));
  }
}

package org.sparehawk.ui.internal.product;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.SideValue;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimBar;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimElement;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.contexts.IContextService;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.commands.EditorContributor;

/** The standalone workbench's window. Its menus and tool bar are in plugin.xml. */
@NonNullByDefault({})
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final Point FIRST_SIZE = new Point(1560, 1000);
  private static final String SEEN = "org.sparehawk.ui.seen";
  private static final String PROGRESS = "org.eclipse.ui.ProgressBar";

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(
        new Point(Math.min(FIRST_SIZE.x, screen.width), Math.min(FIRST_SIZE.y, screen.height)));
    window.setTitle("Sparehawk");
    window.setShowCoolBar(true);
    window.setShowStatusLine(false);
    window.setShowProgressIndicator(true);
  }

  @Override
  public void postWindowOpen() {
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    Shell shell = window.getShell();
    shell.setImage(Icons.SPAREHAWK.image());
    // The Problems view needs the IDE bundle, which also brings menu items for projects.
    Stream.of("org.eclipse.ui.actionSet.keyBindings", "org.eclipse.ui.actionSet.openFiles")
        .forEach(window.getActivePage()::hideActionSet);
    Stream.of("org.sparehawk.ui.standalone", EditorContributor.CONTEXT)
        .forEach(window.getWorkbench().getService(IContextService.class)::activateContext);

    MTrimmedWindow model = window.getService(MTrimmedWindow.class);
    moveProgressUp(model);
    Rectangle screen = shell.getMonitor().getClientArea();
    boolean first = model.getPersistedState().put(SEEN, "true") == null;
    Point wanted = first ? FIRST_SIZE : shell.getSize();
    if (wanted.x > screen.width || wanted.y > screen.height) {
      shell.setMaximized(true);
    }
  }

  /** The tool bar's row has room to spare, and without a status bar the pages gain a line. */
  private static void moveProgressUp(MTrimmedWindow window) {
    Map<SideValue, MTrimBar> bars = new HashMap<>();
    window.getTrimBars().forEach(bar -> bars.put(bar.getSide(), bar));
    MTrimBar bottom = bars.get(SideValue.BOTTOM);
    for (MTrimElement element : List.copyOf(bottom.getChildren())) {
      if (PROGRESS.equals(element.getElementId())) {
        element.setToBeRendered(false);
        bars.get(SideValue.TOP).getChildren().add(element);
        element.setToBeRendered(true);
      }
    }
    bottom.setVisible(false);
  }
}

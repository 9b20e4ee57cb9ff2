package org.sparehawk.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.sparehawk.ui.internal.Session;

/** Lets the workbench's Edit commands, and their keys, act on a control while it has the focus. */
public final class FocusCommands {
  private FocusCommands() {}

  /** For an action that has no command in the workbench. */
  public static void withCtrl(Control control, char key, Action action) {
    control.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && event.keyCode == key) {
            action.run();
          }
        });
  }

  /** The actions are given by command id. */
  public static void bind(Control control, Session session, Map<String, Action> actions) {
    IHandlerService service = session.site().getService(IHandlerService.class);
    List<IHandlerActivation> active = new ArrayList<>();
    Listener release =
        event -> {
          service.deactivateHandlers(active);
          active.clear();
        };
    control.addListener(SWT.FocusIn, release);
    control.addListener(
        SWT.FocusIn,
        event ->
            actions.forEach((id, action) ->
                active.add(service.activateHandler(id, new ActionHandler(action)))));
    control.addListener(SWT.FocusOut, release);
    control.addListener(SWT.Dispose, release);
  }
}

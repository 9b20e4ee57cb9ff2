package org.sparehawk.ui.internal.commands;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** Runs an action that is looked up whenever Eclipse asks, so that enablement is never stale. */
@NonNullByDefault({})
abstract class LiveHandler extends AbstractHandler implements IExecutableExtension {
  private String commandId;

  /** Empty where the command does not apply; its key then goes to the control with the focus. */
  abstract Optional<IAction> action(String id);

  @Override
  public final void setInitializationData(IConfigurationElement element, String name, Object data) {
    commandId = element.getAttribute("commandId");
  }

  @Override
  public final boolean isEnabled() {
    return action(commandId).filter(IAction::isEnabled).isPresent();
  }

  /** A key that is pressed in a dialog must not reach the model behind it. */
  @Override
  public final boolean isHandled() {
    Shell active = PlatformUI.getWorkbench().getDisplay().getActiveShell();
    return !(active != null && active.getData() instanceof Dialog) && action(commandId).isPresent();
  }

  @Override
  public Object execute(ExecutionEvent event) {
    action(commandId).filter(IAction::isEnabled).ifPresent(IAction::run);
    return null;
  }
}

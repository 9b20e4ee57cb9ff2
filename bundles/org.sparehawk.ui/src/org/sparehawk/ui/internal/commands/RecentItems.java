package org.sparehawk.ui.internal.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.widgets.Controls;

/** The menu of recent models. */
@NonNullByDefault({})
public final class RecentItems extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    List<Path> files = Models.recent();
    if (files.isEmpty()) {
      IAction none = Controls.action("No recent models", () -> {});
      none.setEnabled(false);
      return new IContributionItem[] {new ActionContributionItem(none)};
    }
    return IntStream.range(0, files.size())
        .mapToObj(index -> item(index + 1, files.get(index)))
        .toArray(IContributionItem[]::new);
  }

  private static IContributionItem item(int number, Path file) {
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(
            Models.page().getWorkbenchWindow(), null, WindowHandler.OPEN, SWT.PUSH);
    item.parameters = Map.of(WindowHandler.FILE, file.toString());
    item.label =
        (number < 10 ? "&" : "")
            + number
            + " "
            + Controls.literal(file.getFileName() + "  (" + file.getParent() + ")");
    return new CommandContributionItem(item);
  }
}

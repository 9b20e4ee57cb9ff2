package org.sparehawk.ui.internal.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.sparehawk.model.InputException;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.guide.Help;
import org.sparehawk.ui.internal.widgets.Controls;

/** A wizard whose work may be refused; it then stays open and shows why. */
@NonNullByDefault({})
abstract class TaskWizard extends Wizard implements INewWizard, IImportWizard, IExportWizard {
  TaskWizard(String title) {
    setWindowTitle(title);
    setNeedsProgressMonitor(true);
  }

  /** Returns false to stay open. */
  abstract boolean finish() throws InputException;

  /** Asked before it opens and, as an IDE opens it directly, again before it finishes. */
  boolean isReady() {
    return true;
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    // These wizards work on the active editor, not on a selection.
  }

  @Override
  public void createPageControls(Composite pages) {
    super.createPageControls(pages);
    Help.offer(pages, helpTopic());
  }

  private String helpTopic() {
    return switch (this) {
      case ImportWizard any -> Help.IMPORTING;
      case ReportWizard any -> Help.REPORTS;
      case TotalsWizard any -> Help.TOTALS;
      case TemplateWizard any -> Help.TABLES;
      case ExportWizard any -> Help.TABLES;
      default -> Help.START;
    };
  }

  @Override
  public final boolean performFinish() {
    try {
      return isReady() && finish();
    } catch (InputException e) {
      MessageDialog.openError(getShell(), getWindowTitle(), Controls.literal(Work.describe(e)));
      return false;
    }
  }

  final void show(int width, int height) {
    if (!isReady()) {
      return;
    }
    WizardDialog dialog = new WizardDialog(Models.shell(), this);
    dialog.setHelpAvailable(false);
    dialog.setPageSize(width, height);
    dialog.create();
    Help.offer(dialog.getShell(), helpTopic());
    dialog.open();
  }
}

package org.sparehawk.ui.internal.commands;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.sparehawk.report.Reports;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.guide.Help;
import org.sparehawk.ui.internal.product.GuideEditor;
import org.sparehawk.ui.internal.product.PreferencesPage;
import org.sparehawk.ui.internal.product.Theme;
import org.sparehawk.ui.internal.product.WelcomeEditor;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.Sashes;
import org.sparehawk.ui.internal.wizard.ExampleWizard;
import org.sparehawk.ui.internal.wizard.ExportWizard;
import org.sparehawk.ui.internal.wizard.ImportWizard;
import org.sparehawk.ui.internal.wizard.NewModelWizard;
import org.sparehawk.ui.internal.wizard.ReportWizard;
import org.sparehawk.ui.internal.wizard.TemplateWizard;

/** The commands that do not depend on the page in view. */
@NonNullByDefault({})
public final class WindowHandler extends LiveHandler {
  private static final String OWN = "org.sparehawk.ui.";
  static final String OPEN = OWN + "openModel";
  static final String FILE = "file";

  @Override
  Optional<IAction> action(String id) {
    String name = id.substring(OWN.length());
    return Optional.of(Controls.action(name, work(name)));
  }

  private static Runnable work(String name) {
    return switch (name) {
      case "newModel" -> NewModelWizard::open;
      case "openModel" -> Models::browseAndOpen;
      case "openExample" -> () -> ExampleWizard.open(ExampleWizard.EXAMPLES.get(0));
      case "newWorkbook" -> TemplateWizard::open;
      case "importTables" -> ImportWizard::open;
      case "exportTables" -> ExportWizard::open;
      case "generateReports" -> ReportWizard::open;
      case "lightTheme" -> Theme.LIGHT::choose;
      case "darkTheme" -> Theme.DARK::choose;
      case "resetLayout" -> WindowHandler::resetLayout;
      case "openPreferences" -> PreferencesPage::open;
      case "openWelcome" -> WelcomeEditor::open;
      case "openGuide" -> GuideEditor::open;
      case "helpInView" -> () -> GuideEditor.open(Help.topicInView());
      case "about" -> WindowHandler::about;
      default -> throw new IllegalArgumentException("no command is called " + name);
    };
  }

  @Override
  public Object execute(ExecutionEvent event) {
    String file = event.getParameter(FILE);
    if (file == null) {
      return super.execute(event);
    }
    Models.open(Path.of(file));
    return null;
  }

  private static void resetLayout() {
    Models.page().resetPerspective();
    Sashes.reset();
  }

  private static void about() {
    MessageDialog.openInformation(
        Models.shell(),
        "About Sparehawk",
        "Sparehawk "
            + Reports.version()
            + "\nAircraft reliability and spares engineering.\n\nThe user guide lists the third-party software within.");
  }
}

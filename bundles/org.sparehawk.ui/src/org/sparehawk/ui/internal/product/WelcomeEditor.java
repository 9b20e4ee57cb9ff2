package org.sparehawk.ui.internal.product;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.wizard.ExampleWizard;
import org.sparehawk.ui.internal.wizard.ImportWizard;
import org.sparehawk.ui.internal.wizard.NewModelWizard;
import org.sparehawk.ui.internal.wizard.TemplateWizard;

/** The first screen: the examples, the ways to start, and the recent models. */
@NonNullByDefault({})
public final class WelcomeEditor extends PageEditor {
  private Composite page;

  public static void open() {
    open("org.sparehawk.ui.welcome", "Welcome");
  }

  @Override
  public void createPartControl(Composite parent) {
    page = Controls.scrolled(parent, 1, 32);
    Controls.heading(page, "Sparehawk", 12);
    Controls.paragraph(
        page, "What will fail, which spares to hold, and how many aircraft will fly.");
    Composite columns = Controls.row(page, 2);
    ((GridLayout) columns.getLayout()).makeColumnsEqualWidth = true;
    Composite left = column(columns);
    Composite examples = section(column(columns), "Try an example");
    for (ExampleWizard.Example example : ExampleWizard.EXAMPLES) {
      choice(
          examples,
          example.title(),
          Icons.AIRCRAFT,
          example.description(),
          () -> ExampleWizard.open(example));
    }
    Composite own = section(left, "Start with your own data");
    choice(
        own,
        "Import a spreadsheet",
        Icons.IMPORT,
        "Parts, removals, demand or events, as CSV or XLSX.",
        ImportWizard::open);
    choice(
        own,
        "Empty workbook",
        Icons.EXPORT,
        "A sheet for each table, to fill and import.",
        TemplateWizard::open);
    choice(own, "New model", Icons.ADD, "Type or paste the parts yourself.", NewModelWizard::open);
    choice(own, "Open a model", Icons.OPEN, "A .fleet file saved earlier.", Models::browseAndOpen);
    choice(
        own,
        "User guide",
        Icons.GUIDE,
        "The steps, the tables and the methods.",
        GuideEditor::open);
    if (!Models.recent().isEmpty()) {
      Composite recent = section(left, "Recent models");
      Models.recent()
          .forEach(file ->
              choice(
                  recent,
                  file.getFileName().toString(),
                  Icons.SPAREHAWK,
                  file.getParent().toString(),
                  () -> Models.open(file)));
    }
  }

  private static Composite column(Composite columns) {
    Composite column = Controls.row(columns, 1);
    ((GridData) column.getLayoutData()).verticalAlignment = SWT.BEGINNING;
    return column;
  }

  private static Composite section(Composite column, String title) {
    ((GridData) Controls.heading(column, title, 2).getLayoutData()).verticalIndent = 16;
    return Controls.row(column, 2);
  }

  private static void choice(
      Composite section, String title, Icons icon, String description, Runnable action) {
    Button button = Controls.button(section, " " + Controls.literal(title), icon, action);
    button.setAlignment(SWT.LEFT);
    GridDataFactory.swtDefaults()
        .hint(Controls.characters(section, 27), SWT.DEFAULT)
        .applyTo(button);
    Controls.paragraph(section, description);
  }

  @Override
  public void setFocus() {
    page.setFocus();
  }
}

package org.sparehawk.ui.internal.editor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.sparehawk.analysis.Figures;
import org.sparehawk.model.edit.internal.Register;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.ui.internal.CommandIds;
import org.sparehawk.ui.internal.EditorPage;
import org.sparehawk.ui.internal.Insights;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.product.GuideEditor;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.PropertyForm;
import org.sparehawk.ui.internal.wizard.ExportWizard;
import org.sparehawk.ui.internal.wizard.ImportWizard;

/** The model's name and document control, its size, and what to do next. */
final class OverviewPage implements EditorPage {
  private final Session session;
  private final PropertyForm form;
  private final Label contents;
  private final Link problems;

  OverviewPage(Composite parent, Session session) {
    this.session = session;
    SashForm split = Controls.split(parent, SWT.HORIZONTAL);
    Composite left = Controls.box(split, 1, 0);
    Controls.heading(left, "Model and document control", 1);
    form = new PropertyForm(left, session);
    Composite right = Controls.scrolled(split, 1, 0);
    ((GridLayout) right.getLayout()).marginLeft = 8;
    Controls.heading(right, "Contents", 1);
    contents = Controls.paragraph(right, "");
    problems = Controls.link(right, "", any -> Navigator.showProblemsView(session));
    Controls.link(
        right,
        "The <a>Basis</a> gives each planning figure with its source, and what was set aside.",
        this::follow);
    Controls.label(right, "");
    Controls.heading(right, "From parts list to report", 1);
    Controls.link(
        right,
        "1. <a>Import</a> a parts spreadsheet, or type and paste parts under <a>Structure</a>.",
        this::follow);
    Controls.link(
        right, "2. Under <a>Fleet</a>, give the fleet size and the yearly flying.", this::follow);
    Controls.link(right, "3. Enter the spares that you own under <a>Stock</a>.", this::follow);
    Controls.link(right, "4. Add a <a>study</a>, and run it.", this::follow);
    Controls.link(right, "5. Generate the <a>Reports</a>.", this::follow);
    Controls.label(right, "");
    Controls.heading(right, "Going further", 1);
    Controls.link(
        right,
        "To fit a life, paste ages into the <a>Life-data sheet</a>, or <a href=\"Import\">import</a> removals and add a <a>study</a>.",
        this::follow);
    Controls.link(right, "Depots, bases and monthly demand go under <a>Supply</a>.", this::follow);
    Controls.link(
        right,
        "Tasks, checks and when they were last done go under <a>Maintenance</a>.",
        this::follow);
    Controls.link(
        right,
        "Each month, <a href=\"Import\">import</a> flying, events and removals into the <a>History</a>, and read the <a>Dashboard</a>.",
        this::follow);
    Controls.link(
        right,
        "Installations and removals give each <a>Unit</a> its history and its ages.",
        this::follow);
    Controls.link(
        right,
        "You can <a>export</a> the tables at any time. The <a>guide</a> explains each step.",
        this::follow);
    split.setWeights(55, 45);
  }

  private void follow(String link) {
    switch (link) {
      case "Import" -> ImportWizard.open();
      case "export" -> ExportWizard.open();
      case "study" -> session.action(CommandIds.NEW_STUDY).ifPresent(IAction::run);
      case "guide" -> GuideEditor.open();
      default -> session.showPage(link);
    }
  }

  @Override
  public void refresh() {
    FleetModel model = session.model();
    form.show(
        model,
        Stream.of(model, model.getDocumentControl())
            .flatMap(element -> session.properties().of(element).stream())
            .toList());
    Stream<String> records =
        Arrays.stream(Register.values())
            .filter(register -> register.size(model) > 0)
            .map(register -> count(register.title(), register.size(model)));
    Controls.say(
        contents,
        Stream.of(
                Stream.of(count("Parts", model.getParts().size())),
                records,
                Stream.of(count("Saved studies", model.getStudies().size())))
            .flatMap(some -> some)
            .collect(Collectors.joining(" · ")));
    refreshInsights();
    session.select(List.of(model));
  }

  private static String count(String what, int count) {
    return (what + ": " + Figures.decimals(count, 0)).replace(' ', '\u00a0');
  }

  @Override
  public void refreshInsights() {
    int count = session.insights().problems().size();
    problems.setText(
        session.insights() == Insights.NONE
            ? "Checking ..."
            : count == 0 ? "Problems: none" : "Problems: <a>" + count + "</a>");
  }

  @Override
  public void focus() {
    // Not the form: it would select the name, and a stray key would write over it.
    problems.getParent().setFocus();
  }
}

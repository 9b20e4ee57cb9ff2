package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.StockHolding;
import org.sparehawk.probe.Ui;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.wizard.ExampleWizard;
import org.sparehawk.ui.internal.wizard.ExportWizard;
import org.sparehawk.ui.internal.wizard.NewModelWizard;
import org.sparehawk.ui.internal.wizard.ReportWizard;

class MainJobTest extends WorkbenchCase {
  @Test
  void fromSpreadsheetToReport() throws Exception {
    String table = Files.readString(EXAMPLES.resolve("mfd-parts.csv")) + "BAD,x,1,dear,1,8,0\n";
    Shell wizard =
        preview(Files.writeString(folder.resolve("mfd.csv"), table), "Rejected rows: 1 of 8");
    assertFalse(Ui.button(wizard, "Finish").isEnabled());
    Ui.click(wizard, "Leave the rejected rows out");
    Ui.click(wizard, "Finish");
    Path file = folder.resolve("mfd.fleet");
    Session session = Ui.open(file);
    assertEquals(7, session.model().getParts().size());

    Ui.field(shell, Text.class, "Fleet size").setText("76");
    Ui.search(shell, "MFD-1");
    Ui.field(shell, Text.class, "Price").setText("1");
    assertEquals(BigDecimal.ONE, part(session, "MFD-1").getUnitCost());
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals("5545", Ui.field(shell, Text.class, "Price").getText());

    addStudy(session, "provision");
    Ui.field(shell, Text.class, "Target availability").setText("100%");
    assertContains(Ui.texts(shell), "below 100%");
    Ui.field(shell, Text.class, "Target availability").setText("99.6709%");
    Ui.click(shell, "Run");
    waitForText("131,884");

    IEditorPart editor = Models.page().getActiveEditor();
    assertTrue(editor.isDirty());
    Models.page().saveEditor(editor, false);
    assertFalse(editor.isDirty());
    assertEquals(76, ModelFile.load(file).getAircraftTypes().get(0).getFleetSize());
    report("Stock");
    assertTrue(Files.size(folder.resolve("reports/mfd-stock.pdf")) > 10_000);
    assertContains(Files.readString(folder.resolve("reports/mfd-stock.html")), "131,884");
  }

  @Test
  void aPickedPointIsAdoptedInOneStep() throws IOException {
    Session session = example("mfd.fleet");
    session.showPage("Studies");
    Ui.click(shell, "Run");
    waitForText("99.6709%");
    Chart chart = Ui.find(shell, Chart.class, any -> any.getSeriesSet().getSeries().length == 3);
    assertEquals(320_827, chart.getSeriesSet().getSeries("2").getXSeries()[0]);
    Event click = new Event();
    click.button = 1;
    click.x = chart.getAxisSet().getXAxis(0).getPixelCoordinate(160_076);
    chart.getPlotArea().getControl().notifyListeners(SWT.MouseDown, click);
    waitForText("worth 160,076");
    Ui.click(shell, "Adopt as stock");
    Supplier<List<Integer>> stock =
        () -> session.model().getStock().stream().map(StockHolding::getQuantity).toList();
    assertEquals(List.of(8, 5, 5, 4, 4, 3, 2), stock.get());
    assertContains(Ui.texts(shell), "Run it again");
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(List.of(6, 20, 7, 9, 2, 5, 9), stock.get());
  }

  @Test
  void curvesFollowTheSelectionAndShareTheirAxesScale() throws IOException {
    example("citation.fleet");
    Ui.search(shell, "304634-2");
    waitForText("304634-2. From new");
    Ui.settle();
    Chart chart = Ui.all(shell, Chart.class).get(0);
    double hours = chart.getSeriesSet().getSeries("0").getXSeries()[20];
    assertEquals(
        100 * Math.exp(-Math.PI * Math.pow(hours / 6453, 2) / 4),
        chart.getSeriesSet().getSeries("0").getYSeries()[20],
        1e-9);
    IAxis y = chart.getAxisSet().getYAxis(0);
    assertEquals(chart.getPlotArea().getSize().y, y.getPixelCoordinate(y.getRange().lower), 2);
  }

  @Test
  void aContributedAnalysisHasAFormAndAReportSection() throws IOException {
    addStudy(example("mfd.fleet"), "dear-parts");
    Ui.field(shell, Text.class, "Lowest price").setText("5500");
    Ui.click(shell, "Run");
    waitForText("Dear parts found: 2.");
    report("Stock");
    assertContains(Files.readString(folder.resolve("reports/mfd-stock.html")), "Parts by price");
    assertContains(Files.readString(folder.resolve("reports/mfd-stock.html")), "DRAFT");
  }

  @Test
  void anExampleIsExportedAndImportedIntoANewModel() throws Exception {
    Shell example = wizard(new ExampleWizard());
    Ui.field(example, Text.class, "Save the copy as").setText(folder.resolve("c.fleet").toString());
    Ui.click(example, "Finish");
    Ui.open(folder.resolve("c.fleet"));
    Ui.click(wizard(new ExportWizard()), "Finish");
    Shell create = wizard(new NewModelWizard());
    Ui.field(create, Text.class, "Aircraft type").setText("Citation 560XL");
    Ui.field(create, Text.class, "File").setText(folder.resolve("n.fleet").toString());
    Ui.click(create, "Finish");
    Session session = Ui.open(folder.resolve("n.fleet"));
    Ui.click(preview(folder.resolve("c.xlsx"), "ready to import"), "Finish");
    assertEquals(19, session.model().getParts().size());
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(Files.readString(folder.resolve("n.fleet")), saved(session.model()));
  }

  @Test
  void everyExampleAndEveryPageOfTheManualIsOffered() throws IOException {
    for (Map.Entry<String, String> kind : Map.of("examples", ".fleet", "docs", ".md").entrySet()) {
      try (Stream<Path> files = Files.list(EXAMPLES.resolveSibling(kind.getKey()))) {
        assertEquals(
            files
                .filter(file -> file.toString().endsWith(kind.getValue()))
                .map(Models::stem)
                .sorted()
                .toList(),
            Models.resources(kind.getKey(), kind.getValue()));
      }
    }
    assertEquals(Models.resources("examples", ".fleet").size(), ExampleWizard.EXAMPLES.size());
  }

  @Test
  void theWizardSetsThePaperAndLeavesTheDraftMarkOff() throws IOException {
    example("mfd.fleet");
    Shell wizard = wizard(new ReportWizard());
    Ui.field(wizard, Text.class, "Logo").setText("missing.png");
    assertFalse(Ui.button(wizard, "Finish").isEnabled());
    Ui.field(wizard, Text.class, "Logo").setText("");
    Ui.choose(Ui.field(wizard, Combo.class, "Paper"), "Letter");
    Stream.of("Stock", "HTML", "This issue is approved", "Open when done", "Finish")
        .forEach(button -> Ui.click(wizard, button));
    assertFalse(Files.readString(folder.resolve("reports/mfd-stock.html")).contains("DRAFT"));
    assertContains(
        Files.readString(folder.resolve("reports/mfd-stock.pdf"), StandardCharsets.ISO_8859_1),
        "612 792]");
  }
}

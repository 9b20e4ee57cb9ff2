package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IBarSeries;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.probe.Ui;
import org.sparehawk.ui.internal.Session;

class ResultsTest extends WorkbenchCase {
  private ServiceRegistration<Analysis> showcase;
  private Session session;

  @BeforeEach
  void addTheStudy() throws IOException {
    showcase =
        FrameworkUtil.getBundle(Analyses.class)
            .getBundleContext()
            .registerService(Analysis.class, new Showcase(), null);
    session = example("mfd.fleet");
    addStudy(session, "showcase");
  }

  @AfterEach
  void removeTheAnalysis() {
    Optional.ofNullable(showcase).ifPresent(ServiceRegistration::unregister);
  }

  @Test
  void aLongResultIsCutIntoScreensThatLeadToTheirRecords() {
    run("It is done.");
    TreeItem study = Ui.navigator(shell).getSelection()[0];
    assertEquals(List.of("Lots", "Shutdowns", "Method and settings"), labels(study));
    assertEquals(List.of("All lots", "Units", "Mixed"), labels(study.getItem(0)));
    Ui.navigate(shell, study.getText(), "Shutdowns");
    assertContains(Ui.texts(shell), "There were none; see “Number 3”, not “n”.");
    Ui.navigate(shell, study.getText(), "Lots", "All lots");
    assertContains(Ui.texts(shell), "Two lots were seen.");
    assertEquals(List.of("1"), Ui.cells(Ui.table(shell, "Serial"), "Serial"));
    Ui.select(Ui.table(shell, "Lot"), 1);
    assertEquals(List.of("2", "3"), Ui.cells(Ui.table(shell, "Serial"), "Serial"));

    Ui.click(shell, "Adopt as name");
    assertEquals("Shown", session.model().getName());
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertContains(session.model().getName(), "F-16");
  }

  @Test
  void aChartMixesStylesOnAMarkedAxis() {
    run("It is done.");
    Ui.settle();
    Chart chart = Ui.find(shell, Chart.class, any -> true);
    List<ISeries<?>> series = List.of(chart.getSeriesSet().getSeries());
    assertInstanceOf(IBarSeries.class, series.get(0));
    List<ILineSeries<?>> lines =
        series.stream().skip(1).<ILineSeries<?>>map(one -> (ILineSeries<?>) one).toList();
    assertEquals(
        List.of(LineStyle.SOLID, LineStyle.DASH, LineStyle.DASH, LineStyle.DOT),
        lines.stream().map(ILineSeries::getLineStyle).toList());
    assertEquals(
        List.of(true, true, false, true),
        lines.stream().map(ILineSeries::isVisibleInLegend).toList());
    assertEquals(lines.get(0).getLineColor(), lines.get(2).getLineColor());

    Event pointer = new Event();
    pointer.x = chart.getAxisSet().getXAxis(0).getPixelCoordinate(2);
    pointer.y = chart.getAxisSet().getYAxis(0).getPixelCoordinate(3);
    chart.getPlotArea().getControl().notifyListeners(SWT.MouseMove, pointer);
    assertContains(Ui.texts(shell), ": 3 at 100");
  }

  @Test
  void aSettingIsFoundAndARunIsCancelled() {
    Ui.find(shell, Text.class, text -> text.getMessage().equals("Find a setting")).setText("endl");
    assertFalse(Ui.texts(shell).contains("Number 7"));
    Button endless = Ui.field(shell, Button.class, "Endless");
    endless.setSelection(true);
    endless.notifyListeners(SWT.Selection, new Event());
    Ui.click(shell, "Run");
    Ui.waitFor(
        "progress", () -> Ui.find(shell, ProgressBar.class, any -> true).getSelection() == 50);
    Ui.click(shell, "Cancel");
    assertContains(Ui.texts(shell), "The run was cancelled.");
  }
}

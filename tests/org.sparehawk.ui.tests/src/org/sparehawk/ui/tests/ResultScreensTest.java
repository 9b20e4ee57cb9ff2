package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IBarSeries;
import org.eclipse.swtchart.ISeries;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.probe.Ui;
import org.sparehawk.reliability.Progress;
import org.sparehawk.ui.internal.CommandIds;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Grid;
import org.sparehawk.ui.internal.widgets.GridColumn;

/** What stays in view, and what is left out, on the screens of a result. */
class ResultScreensTest extends WorkbenchCase {
  private TreeItem selected() {
    return Ui.navigator(shell).getSelection()[0];
  }

  private Canvas diagram() {
    Ui.settle();
    return Ui.find(
        shell,
        Canvas.class,
        one -> one.getClass() == Canvas.class && one.getHorizontalBar() != null);
  }

  @Test
  void aSecondRunComesBackToTheDiagramAsItWasZoomed() throws IOException {
    Session session = example("network.fleet");
    session.addStudy(Analyses.installed().find("provision").orElseThrow(), Map.of("target", "90%"));
    String study = selected().getText();
    run("Stock to hold");
    Table list = Ui.table(shell, "Part number");
    List<String> held = Ui.cells(list, "Stock");
    List<String> owned = Ui.cells(list, "Owned");
    assertTrue(held.size() > 10);
    assertTrue(
        IntStream.range(0, held.size())
            .noneMatch(row -> held.get(row).equals("0") && owned.get(row).equals("0")));
    session.action(CommandIds.PIN_RESULT).orElseThrow().run();
    type("Target availability", "90.5%");

    Ui.navigate(shell, study, "Method and settings");
    assertContains(Ui.texts(shell), "Method: ");
    Ui.navigate(shell, study, "Supply network");
    Event closer = new Event();
    closer.character = '+';
    Canvas first = diagram();
    IntStream.range(0, 4).forEach(step -> first.notifyListeners(SWT.KeyDown, closer));
    ScrollBar across = first.getHorizontalBar();
    int before = across.getSelection();
    assertTrue(before > 0);
    Ui.click(shell, "Run");
    Ui.waitFor(
        "the comparison",
        () ->
            labels(Ui.navigator(shell).getItem(Ui.navigator(shell).getItemCount() - 1))
                .contains("Against Pin 1"));
    assertEquals("Supply network", selected().getText());
    assertEquals(before, diagram().getHorizontalBar().getSelection());

    Ui.navigate(shell, study, "Against Pin 1", "Supply network – Now");
    Ui.click(shell, "Run");
    Ui.settle();
    assertEquals("Supply network – Now", selected().getText());

    Ui.navigate(shell, study, "Against Pin 1", "Aircraft that wait for a part, by site");
    Ui.settle();
    Chart chart = Ui.find(shell, Chart.class, any -> true);
    chart.getPlotArea().getControl().update();
    ISeries<?>[] runs = chart.getSeriesSet().getSeries();
    Ui.waitFor("the bars", () -> ((IBarSeries<?>) runs[1]).getBounds()[0] != null);
    Rectangle left = ((IBarSeries<?>) runs[0]).getBounds()[0];
    assertEquals(
        left.x + left.width,
        ((IBarSeries<?>) runs[1]).getBounds()[0].x,
        3,
        "the bars of a site touch");
  }

  @Test
  void anUnfinishedStudyIsNoErrorOfTheModel() throws IOException {
    Session session = example("mfd.fleet");
    addStudy(session, "effectiveness");
    Ui.waitFor("its problem", () -> !session.insights().problems().isEmpty());
    assertFalse(session.hasErrors(Progress.NONE));
    session.addStudy(
        Analyses.installed().find("provision").orElseThrow(), Map.of("target", "99.6709%"));
    run("131,884");
  }

  @Test
  void aNarrowTableSaysWhichRowsItShows() {
    Shell narrow = new Shell(shell, SWT.NO_TRIM);
    narrow.setLayout(new FillLayout());
    Grid<Integer> grid =
        new Grid<>(
            narrow, List.of(GridColumn.<Integer>text("Row", 8, String::valueOf)), Optional.empty());
    narrow.setSize(330, 300);
    narrow.open();
    grid.setRows(IntStream.range(0, 100_000).boxed().toList());
    Ui.click(narrow, "Last");
    Ui.settle();
    Label position =
        Ui.find(
            narrow,
            Label.class,
            label -> label.getText().equals("Rows 99,501 to 100,000 of 100,000"));
    assertEquals(position.computeSize(SWT.DEFAULT, SWT.DEFAULT), position.getSize());
    assertEquals(
        position.getBounds(),
        position.getBounds().intersection(position.getParent().getClientArea()));
  }
}

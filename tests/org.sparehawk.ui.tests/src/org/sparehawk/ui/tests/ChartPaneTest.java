package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Chart;
import org.sparehawk.probe.Ui;
import org.sparehawk.ui.internal.chart.ChartPane;

/** A chart in a window of 450 by 300 pixels. */
class ChartPaneTest extends WorkbenchCase {
  private Shell window;
  private ChartPane pane;
  private org.eclipse.swtchart.Chart drawn;

  @BeforeEach
  void openAWindow() {
    window = new Shell(shell, SWT.NO_TRIM);
    window.setLayout(new GridLayout());
    pane = new ChartPane(window, "Point at it.");
    window.setSize(450, 300);
    window.open();
    drawn = Ui.find(window, org.eclipse.swtchart.Chart.class, any -> true);
  }

  private void show(Chart.Axis x, Chart.Axis y, List<Chart.Series> series) {
    pane.show(Chart.of("", x, y, series));
    Ui.pause(window.getDisplay(), 50);
  }

  private void send(int type, double x, double y) {
    Event event = new Event();
    event.button = 1;
    event.x = drawn.getAxisSet().getXAxis(0).getPixelCoordinate(x);
    event.y = drawn.getAxisSet().getYAxis(0).getPixelCoordinate(y);
    drawn.getPlotArea().getControl().notifyListeners(type, event);
  }

  @Test
  void longNamesLeaveThePlotItsRoomAndTinyValuesAreReadOut() {
    show(
        Chart.Axis.of("Value of the stock (USD)"),
        Chart.Axis.of("Chance that both channels fail within one flight hour"),
        IntStream.rangeClosed(1, 14)
            .mapToObj(
                i -> Chart.Series.of("Scenario with a long name " + i, 4e7, x -> i * x * 1e-19))
            .toList());
    assertTrue(drawn.getPlotArea().getSize().x >= 300 && drawn.getPlotArea().getSize().y >= 150);
    send(SWT.MouseMove, 4e7, 5.6e-11);
    assertContains(Ui.texts(window), "name 14: 5.6×10⁻¹¹ at 40,000,000");
  }

  @Test
  void aLongSeriesIsThinnedButKeepsItsPeakAndItsDates() {
    List<Chart.Point> points =
        IntStream.range(0, 100_000)
            .mapToObj(i ->
                new Chart.Point(i / 1000.0, i == 59_000 ? 7 : Math.sin(i / 3000.0) + i % 7 / 20.0))
            .toList();
    show(
        Chart.Axis.marked(
            "Day",
            List.of(new Chart.Tick(0, "Jan"), new Chart.Tick(100, "Apr")),
            new Chart.Days(LocalDate.of(2024, 1, 1))),
        Chart.Axis.of("Load"),
        List.of(new Chart.Series("Seen", Chart.Style.LINE, points)));
    double[] heights = drawn.getSeriesSet().getSeries("0").getYSeries();
    assertTrue(heights.length < 3000);
    assertEquals(7, DoubleStream.of(heights).max().orElseThrow());
    send(SWT.MouseMove, 59, 7);
    assertContains(Ui.texts(window), "Seen: 7 at 2024-02-29");
  }

  @Test
  void aClickPicksTheNearestPointAndAMarkTellsNobody() {
    List<Chart.Point> steep =
        List.of(new Chart.Point(0, 0), new Chart.Point(1, 90), new Chart.Point(100, 100));
    show(
        Chart.Axis.of("Cost"),
        Chart.Axis.of("Gain"),
        List.of(
            new Chart.Series("Curve", Chart.Style.LINE, steep),
            new Chart.Series("Stocks", Chart.Style.MARKS, steep)));
    List<Double> told = new ArrayList<>();
    pane.onPick(told::add);

    send(SWT.MouseDown, 0, 85);
    assertEquals(List.of(1.0), told);
  }
}

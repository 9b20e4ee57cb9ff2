package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sparehawk.tests.Fixtures.assertContains;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Chart.Axis;
import org.sparehawk.analysis.Chart.Point;
import org.sparehawk.analysis.Chart.Series;
import org.sparehawk.analysis.Chart.Style;
import org.sparehawk.analysis.Chart.Tick;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.tests.Fixtures;
import org.sparehawk.tests.Studies;

/** Charts of two runs are overlaid only where a place means the same in both. */
class ComparedChartsTest {
  private static final Axis HOURS = Axis.of("Hours");
  private static final Axis COST = Axis.of("Cost");

  private static List<Chart> overlay(Chart before, Chart after) {
    return ComparisonTest.compare(
            ComparisonTest.result(one -> one.chart(before)),
            ComparisonTest.result(one -> one.chart(after)))
        .charts();
  }

  private static Chart dot(String title, Axis x, Axis y, double across, double up) {
    return Chart.of(
        title, x, y, List.of(new Series("Mean", Style.MARKS, List.of(new Point(across, up)))));
  }

  /** The labels stand one apart from the first place on, between blank ends. */
  private static Axis rows(double first, String... labels) {
    List<Tick> ticks = new ArrayList<>(List.of(new Tick(first - 0.5, "")));
    Stream.of(labels).forEach(label -> ticks.add(new Tick(first + ticks.size() - 1, label)));
    ticks.add(new Tick(first + labels.length - 0.5, ""));
    return Axis.marked("Rows", ticks);
  }

  private static Axis months(YearMonth first) {
    return Axis.marked(
        "Month", List.of(new Tick(0, "first"), new Tick(5, "last")), new Chart.Months(first));
  }

  private static Point point(Chart chart, int series) {
    return chart.series().get(series).points().getFirst();
  }

  private static String labelAt(Axis axis, double at) {
    return axis.ticks().stream()
        .filter(tick -> Math.abs(tick.at() - at) < 0.3)
        .findFirst()
        .orElseThrow()
        .label();
  }

  @Test
  void barsAreMatchedByCategory() {
    Chart before = Chart.bars("Causes", HOURS, COST, new TreeMap<>(Map.of("A", 1.0, "B", 2.0)));
    Chart after = Chart.bars("Causes", HOURS, COST, new TreeMap<>(Map.of("B", 3.0, "C", 4.0)));
    Chart both = overlay(before, after).getFirst();
    assertEquals(List.of("B", "C", "A"), both.categories());
    assertEquals(
        List.of(
            new Series("old", Style.BARS, List.of(new Point(0, 2), new Point(2, 1))),
            new Series("new", Style.BARS, List.of(new Point(0, 3), new Point(1, 4)))),
        both.series());
  }

  @Test
  void monthsAreAlignedThoughTheyShareNoLabel() {
    Chart both =
        overlay(
                dot("Rate", rows(0, "2024-10", "2024-11"), COST, 1, 5),
                dot("Rate", rows(0, "2025-01", "2025-02"), COST, 0, 6))
            .getFirst();
    assertEquals(2, point(both, 1).x() - point(both, 0).x());
    assertEquals("2024-11", labelAt(both.x(), point(both, 0).x()));
    assertEquals("2025-01", labelAt(both.x(), point(both, 1).x()));
  }

  @Test
  void daysAreAlignedByTheStartsOfMonths() {
    Axis january = Axis.marked("Day", List.of(new Tick(0, "Jan 26"), new Tick(31, "Feb 26")));
    Axis february = Axis.marked("Day", List.of(new Tick(-9, "Feb 26"), new Tick(19, "Mar 26")));
    Chart both =
        overlay(dot("Visits", january, COST, 40, 1), dot("Visits", february, COST, 0, 2))
            .getFirst();
    assertEquals(point(both, 0).x(), point(both, 1).x());
  }

  @Test
  void rowsAreMatchedByName() {
    Chart both =
        overlay(
                dot("Scenarios", COST, rows(1, "Base", "More"), 5, 2),
                dot("Scenarios", COST, rows(1, "Less", "Base"), 6, 2))
            .getFirst();
    assertEquals("More", labelAt(both.y(), point(both, 0).y()));
    assertEquals("Base", labelAt(both.y(), point(both, 1).y()));
  }

  @Test
  void otherScalesAndOtherUnitsAreDrawnApart() {
    Axis one = Axis.marked("Failed", List.of(new Tick(-2.25, "10"), new Tick(-0.37, "50")));
    Axis other = Axis.marked("Failed", List.of(new Tick(-1.28, "10"), new Tick(0, "50")));
    assertEquals(
        List.of("Plot – new", "Plot – old"),
        overlay(dot("Plot", HOURS, one, 1, -1), dot("Plot", HOURS, other, 1, -1)).stream()
            .map(Chart::title)
            .toList());
    assertEquals(
        2,
        overlay(dot("Plot", HOURS, COST, 1, 1), dot("Plot", Axis.of("Cycles"), COST, 1, 1)).size());
  }

  @Test
  void aScaleThatSaysWhatItMeansIsConvertedToTheLaterOne() {
    Axis plain =
        Axis.marked("Age", List.of(new Tick(10, "10"), new Tick(50, "50")), new Chart.Linear());
    Axis logarithmic =
        Axis.marked(
            "Age",
            List.of(new Tick(Math.log(20), "20"), new Tick(Math.log(200), "200")),
            new Chart.Logarithmic());
    Chart both =
        overlay(dot("Plot", plain, COST, 30, 1), dot("Plot", logarithmic, COST, 4, 2)).getFirst();
    assertEquals(Math.log(30), point(both, 0).x(), 1e-12);
    assertEquals("10", labelAt(both.x(), Math.log(10)));
    assertEquals(logarithmic.mapping(), both.x().mapping());
    Axis fromZero =
        Axis.marked("Age", List.of(new Tick(0, "0"), new Tick(50, "50")), new Chart.Linear());
    assertEquals(
        2,
        overlay(dot("Plot", fromZero, COST, 30, 1), dot("Plot", logarithmic, COST, 4, 2)).size());
  }

  @Test
  void aPointKeepsItsMonth() {
    Chart both =
        overlay(
                dot("Rate", months(YearMonth.of(2024, 3)), COST, 2, 1),
                dot("Rate", months(YearMonth.of(2025, 1)), COST, 2, 2))
            .getFirst();
    Chart.Mapping months = both.x().mapping().orElseThrow();
    assertEquals(YearMonth.of(2024, 5), months.valueAt(point(both, 0).x()));
    assertEquals(YearMonth.of(2025, 3), months.valueAt(point(both, 1).x()));
  }

  @Test
  void theSameFailuresCoincideThoughTheyWereOnOtherPaper() throws Exception {
    FleetModel model = ModelFile.load(Fixtures.ROOT.resolve("examples/removals.fleet"));
    Chart both =
        ComparisonTest.compare(
                Studies.run("fit", model, "part=FP-200", "dist=weibull"),
                Studies.run("fit", model, "part=FP-200", "dist=lognormal"))
            .mainChart()
            .orElseThrow();
    List<Series> marks = both.series().stream().filter(one -> one.style() == Style.MARKS).toList();
    assertEquals(29, marks.getFirst().points().size());
    for (int i = 0; i < 29; i++) {
      assertEquals(marks.getLast().points().get(i).x(), marks.getFirst().points().get(i).x(), 1e-9);
      assertEquals(marks.getLast().points().get(i).y(), marks.getFirst().points().get(i).y(), 1e-9);
    }
    assertContains(both.title(), "Weibull", "Lognormal");
  }

  @Test
  void aTitleShowsTheFiguresOfBothRuns() {
    assertEquals(
        "Plot (shape 2.1 → 2.5, scale 900)",
        overlay(
                dot("Plot (shape 2.1, scale 900)", HOURS, COST, 1, 1),
                dot("Plot (shape 2.5, scale 900)", HOURS, COST, 1, 2))
            .getFirst()
            .title());
  }

  @Test
  void ofManySeriesThoseThatMovedMostAreDrawn() {
    List<Chart> charts = new ArrayList<>();
    for (int run = 0; run < 2; run++) {
      double growth = run;
      charts.add(
          Chart.of(
              "Lives",
              HOURS,
              COST,
              IntStream.range(0, 20)
                  .mapToObj(i -> Series.of("P" + i, 10, x -> x + growth * i))
                  .toList()));
    }
    Chart both = overlay(charts.get(0), charts.get(1)).getFirst();
    assertEquals(
        List.of(
            "P0 (both runs)",
            "P17 (old)",
            "P17 (new)",
            "P18 (old)",
            "P18 (new)",
            "P19 (old)",
            "P19 (new)"),
        both.series().stream().map(Series::name).toList());
    assertContains(both.title(), "4 of 20 series");
  }
}

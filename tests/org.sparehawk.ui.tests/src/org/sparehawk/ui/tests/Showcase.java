package org.sparehawk.ui.tests;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Drill;
import org.sparehawk.analysis.Proposal;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.Table;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Progress;

/** An analysis whose result has one of everything, and that can run until it is cancelled. */
final class Showcase implements Analysis {
  private static final Setting<Boolean> ENDLESS = Setting.flag("endless", "Endless");

  @Override
  public String id() {
    return "showcase";
  }

  @Override
  public String title() {
    return "Showcase";
  }

  @Override
  public String description() {
    return "One of everything.";
  }

  @Override
  public List<Setting<?>> settings() {
    return Stream.<Setting<?>>concat(
            IntStream.range(0, 30).mapToObj(i -> Setting.count("n" + i, "Number " + i, 0, 9)),
            Stream.of(ENDLESS))
        .toList();
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) {
    Result.Builder result = Result.builder(settings);
    while (result.use(ENDLESS)) {
      progress.report(0.5);
      LockSupport.parkNanos(10_000_000);
    }
    Column lot = Column.text("lot", "Lot");
    return result
        .finding("It is done.")
        .heading("Lots")
        .paragraph("Two lots were seen.")
        .mainTable(
            Table.builder("lots", "All lots", Table.Layout.ROWS, lot).row("A").row("B").build())
        .table(
            Table.builder("units", "Units", Table.Layout.DATA, Column.text("serial", "Serial"), lot)
                .row("1", "A")
                .row("2", "B")
                .row("3", "B")
                .build())
        .drill(new Drill("lots", "units", List.of("lot")))
        .chart(chart())
        .heading("Shutdowns")
        .paragraph("There were none; see --n3, not --n.")
        .proposal(
            new Proposal(
                "Adopt as name", "Renames the model.", changed -> changed.setName("Shown")))
        .build();
  }

  private static Chart chart() {
    List<Chart.Point> points = List.of(new Chart.Point(1, 2), new Chart.Point(2, 3));
    return Chart.of(
        "Mixed",
        Chart.Axis.marked(
            "Hours",
            List.of(new Chart.Tick(0, "1"), new Chart.Tick(1, "10"), new Chart.Tick(3, "1,000")),
            position -> Math.pow(10, position)),
        Chart.Axis.of("Units"),
        List.of(
            new Chart.Series("Seen", Chart.Style.BARS, points),
            new Chart.Series("Fit", Chart.Style.LINE, points),
            new Chart.Series("Bounds", Chart.Style.DASHED, points),
            new Chart.Series("Bounds", Chart.Style.DASHED, points),
            new Chart.Series("Other fit", Chart.Style.LINE, points)));
  }
}

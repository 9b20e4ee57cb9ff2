package org.sparehawk.analysis.life.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Chart.Point;
import org.sparehawk.analysis.Chart.Series;
import org.sparehawk.analysis.Chart.Style;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.fit.Range;
import org.sparehawk.reliability.internal.fit.SurvivalCurve;
import org.sparehawk.reliability.internal.fit.SurvivalCurve.Step;

/** The Kaplan-Meier table, and the charts of the groups with the most failures. */
final class LifeCurves {
  static final int MOST_DRAWN = 200;

  private final FitPlan plan;
  private final Result.Builder result;

  LifeCurves(FitPlan plan, Result.Builder result) {
    this.plan = plan;
    this.result = result;
  }

  void add(List<GroupFits> all, Progress progress) {
    List<GroupFits> failing = all.stream().filter(fits -> fits.sample().failures() > 0).toList();
    if (!plan.curves() || failing.isEmpty()) {
      return;
    }
    List<GroupFits> drawn =
        failing.stream()
            .sorted(Comparator.comparingDouble(fits -> -fits.sample().failures()))
            .limit(FitStory.MOST_TOLD)
            .toList();
    result.heading("The data against the fit");
    result.paragraph(
        "On a probability plot a family suits if the failures follow its line. The survival curve assumes no family.");
    if (drawn.size() < failing.size()) {
      result.paragraph(
          "The "
              + drawn.size()
              + " groups with the most failures are drawn; --group or --part draws any other.");
    }
    overlay(drawn, progress.stretch(0, 0));
    Table.Builder table =
        Table.builder(
            "kaplan_meier",
            "Kaplan-Meier survival",
            Table.Layout.DATA,
            FitColumns.GROUP,
            new FitColumns(all.stream().map(GroupFits::group).toList()).time("time", "Age"),
            Columns.number("at_risk", "At risk"),
            Columns.number("failed", "Failed"),
            Columns.share("reliability", "Reliability"),
            FitColumns.STANDARD_ERROR,
            FitColumns.LOWER,
            FitColumns.UPPER);
    List<String> cutShort = new ArrayList<>();
    for (int i = 0; i < failing.size(); i++) {
      GroupFits fits = failing.get(i);
      Progress own = LifeStudy.step(progress, i, failing.size());
      List<Step> steps = SurvivalCurve.of(fits.sample(), own);
      if (fits.sample().isTruncated()
          && steps.stream()
              .anyMatch(step -> step.reliability() == 0 && step.time() < fits.sample().longest())) {
        cutShort.add(fits.name());
      }
      for (Step step : steps) {
        Range bounds = step.bounds(plan.confidence());
        table.row(
            fits.name(),
            step.time(),
            step.atRisk(),
            step.failed(),
            step.reliability(),
            step.standardError(),
            bounds.lower(),
            bounds.upper());
      }
      if (drawn.stream().anyMatch(one -> one == fits)) {
        String prefix = fits.group().prefix(all.size() > 1);
        if (ProbabilityPlot.isDrawable(fits)) {
          result.chart(new ProbabilityPlot(List.of(fits), plan).chart(prefix, own));
        }
        result.chart(survival(fits, steps, prefix));
      }
    }
    result.table(table.build());
    if (!cutShort.isEmpty()) {
      result.warning(
          "The survival curve%s falls to 0 where all the few units then watched failed, and says nothing of the older ones that entered later. The fit uses them all."
              .formatted(all.size() > 1 ? " of " + Words.list(cutShort) : ""));
    }
  }

  /** Groups are drawn together only if they are of one table, and so alike in kind and unit. */
  private void overlay(List<GroupFits> drawn, Progress progress) {
    List<GroupFits> groups =
        drawn.stream()
            .filter(ProbabilityPlot::isDrawable)
            .sorted(Comparator.comparing(GroupFits::name))
            .toList();
    if (groups.size() > 1
        && groups.stream()
            .allMatch(fits -> fits.group().table() == groups.get(0).group().table())) {
      result.chart(new ProbabilityPlot(groups, plan).chart("", progress));
    }
  }

  private Chart survival(GroupFits fits, List<Step> steps, String prefix) {
    double end = fits.sample().longest();
    List<Step> shown = thinned(steps, MOST_DRAWN);
    String bounds = Figures.level(plan.confidence()) + " bounds";
    List<Series> series = new ArrayList<>();
    if (fits.sample().hasIntervals()) {
      series.add(
          new Series(
              "Turnbull's estimate",
              Style.MARKS,
              shown.stream().map(step -> new Point(step.time(), step.reliability())).toList()));
    } else {
      series.add(
          new Series(
              "Kaplan-Meier", Style.LINE, stairs(shown, Step::time, Step::reliability, 1, end)));
      series.add(
          new Series(
              bounds,
              Style.DASHED,
              stairs(
                  shown,
                  Step::time,
                  step -> step.bounds(plan.confidence()).lower().orElse(Double.NaN),
                  Double.NaN,
                  end)));
      series.add(
          new Series(
              bounds,
              Style.DASHED,
              stairs(
                  shown,
                  Step::time,
                  step -> step.bounds(plan.confidence()).upper().orElse(Double.NaN),
                  Double.NaN,
                  end)));
    }
    // Without units watched from new, the curve is of those that reached the first entry age.
    double start = fits.sample().youngest();
    fits.lead()
        .value()
        .ifPresent(fit -> {
          double used = start > 0 ? fit.parameters().cumulativeHazard(start) : 0;
          series.add(
              Series.of(
                  "Fitted " + fit.family().words(),
                  end,
                  time -> Math.min(1, Math.exp(used - fit.parameters().cumulativeHazard(time)))));
        });
    String title =
        prefix
            + "Survival"
            + (start > 0 ? " of units that reached " + fits.group().time(start) : "");
    return Chart.of(
        title, Chart.Axis.of(fits.group().ageLabel()), Chart.Axis.percent("Surviving"), series);
  }

  /** A line that holds each value until the next step, from a first value at 0 up to an end. */
  static <T> List<Point> stairs(
      List<T> steps,
      ToDoubleFunction<T> time,
      ToDoubleFunction<T> value,
      double first,
      double end) {
    List<Point> points = new ArrayList<>(List.of(new Point(0, first)));
    for (T step : steps) {
      points.add(new Point(time.applyAsDouble(step), points.getLast().y()));
      points.add(new Point(time.applyAsDouble(step), value.applyAsDouble(step)));
    }
    points.add(new Point(end, points.getLast().y()));
    return points;
  }

  /** Evenly spaced items, with the first and the last. */
  static <T> List<T> thinned(List<T> items, int most) {
    return items.size() <= most
        ? items
        : IntStream.range(0, most)
            .mapToObj(i -> items.get((int) ((items.size() - 1L) * i / (most - 1))))
            .toList();
  }
}

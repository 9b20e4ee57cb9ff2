package org.sparehawk.analysis.life.internal.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Chart.Point;
import org.sparehawk.analysis.Chart.Series;
import org.sparehawk.analysis.Chart.Style;
import org.sparehawk.analysis.Chart.Tick;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.fit.Family;
import org.sparehawk.reliability.internal.fit.Fit;
import org.sparehawk.reliability.internal.fit.PlotPoints;
import org.sparehawk.reliability.internal.fit.Quantity;
import org.sparehawk.reliability.internal.fit.Range;

/** The failures, the fit and its bounds, on the paper on which the fitted family is straight. */
final class ProbabilityPlot {
  private static final double[] SHARES = {
    1e-12, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 2e-4, 5e-4, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05,
    0.1, 0.2, 0.3, 0.5, 0.7, 0.9, 0.99, 0.999, 0.9999, 0.999999, 1 - 1e-12
  };
  private static final int BAND_POINTS = 21;
  private static final int MOST_TICKS = 10;
  private static final int EARLIEST_KEPT = 30;
  private static final int LATER_KEPT = 70;

  private final GroupFits fits;
  private final Fit fit;
  private final Family family;
  private final FitPlan plan;

  ProbabilityPlot(GroupFits fits, Fit fit, FitPlan plan) {
    this.fits = fits;
    this.fit = fit;
    this.plan = plan;
    family = fit.family();
  }

  /** For a group with points. */
  Chart chart(String prefix, Progress progress) {
    List<PlotPoints.Point> all = fits.points(fit);
    // The scale stretches the earliest failures apart, so thinning spares them.
    int early = Math.min(EARLIEST_KEPT, all.size());
    List<PlotPoints.Point> shown = new ArrayList<>(all.subList(0, early));
    shown.addAll(LifeCurves.thinned(all.subList(early, all.size()), LATER_KEPT));
    double least =
        DoubleStream.of(SHARES)
            .filter(p -> p < Math.min(0.1, all.getFirst().probability()))
            .max()
            .orElse(SHARES[0]);
    double most =
        DoubleStream.of(SHARES)
            .filter(p -> p > Math.max(0.1, all.getLast().probability()))
            .min()
            .orElse(1 - SHARES[0]);
    List<Point> line = new ArrayList<>();
    List<Point> lower = new ArrayList<>();
    List<Point> upper = new ArrayList<>();
    for (int i = 0; i < BAND_POINTS; i++) {
      progress.report((double) i / BAND_POINTS);
      double logOdds = logOdds(least) + (logOdds(most) - logOdds(least)) * i / (BAND_POINTS - 1);
      double share = i == 0 ? least : i == BAND_POINTS - 1 ? most : 1 / (1 + Math.exp(-logOdds));
      Range bounds = plan.bounds(fit, Quantity.quantile("", family, share));
      line.add(point(fit.parameters().quantile(share), share));
      bounds.lower().ifPresent(time -> lower.add(point(time, share)));
      bounds.upper().ifPresent(time -> upper.add(point(time, share)));
    }
    List<Point> failures = shown.stream().map(p -> point(p.time(), p.probability())).toList();
    // Wide bounds may leave the plot, but never wholly: that would look like certainty.
    Stream<Point> middles =
        Stream.of(lower, upper)
            .filter(side -> !side.isEmpty())
            .map(side -> side.get(side.size() / 2));
    DoubleSummaryStatistics span =
        Stream.of(line.stream(), failures.stream(), middles)
            .flatMap(points -> points)
            .mapToDouble(Point::x)
            .summaryStatistics();
    List<Tick> ages = ages(span.getMin(), span.getMax());
    String bounds = Figures.level(plan.confidence()) + " bounds";
    return Chart.of(
        prefix
            + Character.toUpperCase(family.words().charAt(0))
            + family.words().substring(1)
            + " probability plot ("
            + Evidence.parameters(fit.parameters(), "")
            + ")",
        Chart.Axis.marked(fits.group().ageLabel(), ages),
        Chart.Axis.marked("Failed (%)", shares(least, most)),
        List.of(
            new Series("Fit", Style.LINE, within(line, ages)),
            new Series(bounds, Style.DASHED, within(lower, ages)),
            new Series(bounds, Style.DASHED, within(upper, ages)),
            new Series("Failures", Style.MARKS, failures)));
  }

  private static double logOdds(double share) {
    return Math.log(share / (1 - share));
  }

  private Point point(double time, double share) {
    return new Point(family.toWorking(time), height(share));
  }

  private double height(double share) {
    return family.quantileOffset(family == Family.GAMMA ? fit.parameters().spread() : 1, share);
  }

  /** The ends, and between them the shares that leave room for their labels. */
  private List<Tick> shares(double least, double most) {
    double room = (height(most) - height(least)) / 16;
    List<Tick> ticks = new ArrayList<>();
    for (double share : DoubleStream.of(SHARES).filter(p -> p >= least && p <= most).toArray()) {
      double at = height(share);
      if (ticks.isEmpty()
          || share == most
          || at - ticks.getLast().at() >= room && height(most) - at >= room) {
        ticks.add(new Tick(at, Figures.level(share).replace("%", "")));
      }
    }
    return ticks;
  }

  /** Round ages that enclose a stretch of the working scale, with a margin for the bounds. */
  private List<Tick> ages(double first, double last) {
    double margin = (last - first) / 10;
    double from = Math.max(family == Family.NORMAL ? 0 : 1e-300, family.toTime(first - margin));
    double to = Math.min(1e300, family.toTime(last + margin));
    List<BigDecimal> ages = new ArrayList<>();
    if (family == Family.NORMAL || to < 4 * from) {
      BigDecimal step = new BigDecimal(Columns.roundBelow((to - from) / 4), new MathContext(1));
      for (long i = (long) (from / step.doubleValue());
          ages.isEmpty() || ages.getLast().doubleValue() < to;
          i++) {
        ages.add(step.multiply(BigDecimal.valueOf(i)));
      }
    } else {
      double decades = Math.log10(to) - Math.log10(from);
      int[] digits = decades < 2.4 ? new int[] {1, 2, 5} : new int[] {1};
      int stride = (int) Math.ceil(decades / (MOST_TICKS - 2));
      for (int i = 0; ages.isEmpty() || ages.getLast().doubleValue() < to; i++) {
        BigDecimal age =
            BigDecimal.valueOf(digits[i % digits.length])
                .scaleByPowerOfTen((int) Math.floor(Math.log10(from)) + i / digits.length * stride);
        if (age.doubleValue() <= from) {
          ages.clear();
        }
        ages.add(age);
      }
    }
    return ages.stream()
        .map(BigDecimal::doubleValue)
        .filter(age -> age > 0 || family == Family.NORMAL)
        .map(age ->
            new Tick(
                family.toWorking(age),
                age == 0 || age >= 1e-4 && age < 1e9
                    ? Figures.exact(age)
                    : Figures.of(Column.Kind.RATE, age)))
        .toList();
  }

  /** A curve cut off where it leaves the axis. */
  private static List<Point> within(List<Point> curve, List<Tick> axis) {
    List<Point> kept = new ArrayList<>();
    for (int i = 0; i < curve.size(); i++) {
      Point here = curve.get(i);
      Point before = curve.get(Math.max(0, i - 1));
      for (double edge : new double[] {axis.getFirst().at(), axis.getLast().at()}) {
        if ((before.x() - edge) * (here.x() - edge) < 0) {
          kept.add(
              new Point(
                  edge,
                  before.y()
                      + (here.y() - before.y()) * (edge - before.x()) / (here.x() - before.x())));
        }
      }
      if (here.x() >= axis.getFirst().at() && here.x() <= axis.getLast().at()) {
        kept.add(here);
      }
    }
    return kept;
  }
}

package org.sparehawk.analysis.life.internal.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
import org.sparehawk.reliability.internal.fit.Parameters;
import org.sparehawk.reliability.internal.fit.PlotPoints;
import org.sparehawk.reliability.internal.fit.Quantity;
import org.sparehawk.reliability.internal.fit.Range;
import org.sparehawk.reliability.internal.fit.Sample;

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
  private static final int MOST_BOUNDED = 3;

  /** The height at which a share of the units has failed, and the percentage at a height. */
  private record Paper(Family family, double spread) implements Chart.Mapping {
    double height(double share) {
      return family.quantileOffset(spread, share);
    }

    @Override
    public Object valueAt(double height) {
      Parameters standard = new Parameters(family, 0, Math.log(spread), 0);
      return -100 * Math.expm1(-standard.cumulativeHazard(family.toTime(height)));
    }
  }

  private final List<GroupFits> groups;
  private final FitPlan plan;
  private final Family family;
  private final Paper paper;

  /** For groups that can be {@linkplain #isDrawable drawn}, in one unit. */
  ProbabilityPlot(List<GroupFits> groups, FitPlan plan) {
    this.groups = groups;
    this.plan = plan;
    Parameters first = fit(groups.get(0)).parameters();
    family = first.family();
    // Each gamma shape has its own paper, so the lines of further groups bend.
    paper =
        family == Family.GAMMA
            ? new Paper(family, first.spread())
            : new Paper(family.hasSigma() ? family : Family.WEIBULL, 1);
  }

  static boolean isDrawable(GroupFits fits) {
    return fits.lead().value().filter(fit -> !fits.points(fit).isEmpty()).isPresent();
  }

  private static Fit fit(GroupFits fits) {
    return fits.lead().value().orElseThrow();
  }

  /** What is drawn of one group, before it is cut to the axis. */
  private record Drawing(
      GroupFits fits,
      List<Point> line,
      List<Point> lower,
      List<Point> upper,
      List<Point> failures,
      List<Double> suspensions) {
    /** Wide bounds may leave the plot, but never wholly: that would look like certainty. */
    DoubleStream kept() {
      Stream<Point> middles =
          Stream.of(lower, upper)
              .filter(side -> !side.isEmpty())
              .map(side -> side.get(side.size() / 2));
      return Stream.of(line.stream(), failures.stream(), middles)
          .flatMap(points -> points)
          .mapToDouble(Point::x);
    }
  }

  Chart chart(String prefix, Progress progress) {
    DoubleSummaryStatistics failed =
        groups.stream()
            .flatMap(fits -> fits.points(fit(fits)).stream())
            .mapToDouble(PlotPoints.Point::probability)
            .summaryStatistics();
    failed.accept(0.1);
    double least = DoubleStream.of(SHARES).filter(p -> p < failed.getMin()).max().orElse(SHARES[0]);
    double most =
        DoubleStream.of(SHARES).filter(p -> p > failed.getMax()).min().orElse(1 - SHARES[0]);
    List<Drawing> drawings =
        groups.stream().map(fits -> drawing(fits, least, most, progress)).toList();
    DoubleSummaryStatistics span =
        drawings.stream().flatMapToDouble(Drawing::kept).map(reach(drawings)).summaryStatistics();
    // Very young survivors say next to nothing, and would squeeze the failures into a corner.
    double youngest = span.getMin() - (span.getMax() - span.getMin()) / 4;
    drawings.stream()
        .flatMap(drawing -> drawing.suspensions().stream())
        .filter(at -> at >= youngest)
        .forEach(span::accept);
    List<Tick> ages = ages(span.getMin(), span.getMax());
    return Chart.of(
        prefix
            + Character.toUpperCase(family.words().charAt(0))
            + family.words().substring(1)
            + " probability plot "
            + (groups.size() > 1
                ? "of " + groups.size() + " groups"
                : "(" + Evidence.parameters(fit(groups.get(0)).parameters(), "") + ")"),
        Chart.Axis.marked(
            groups.get(0).group().ageLabel(),
            ages,
            family == Family.NORMAL ? new Chart.Linear() : new Chart.Logarithmic()),
        Chart.Axis.marked("Failed (%)", shares(least, most), paper),
        drawings.stream().flatMap(drawing -> series(drawing, ages, paper.height(least))).toList());
  }

  /** Among overlaid groups, one with few failures must not squeeze the data of all into a strip. */
  private DoubleUnaryOperator reach(List<Drawing> drawings) {
    if (groups.size() == 1) {
      return at -> at;
    }
    DoubleSummaryStatistics data =
        drawings.stream()
            .flatMap(one ->
                Stream.concat(
                    one.failures().stream().map(Point::x),
                    one.suspensions().reversed().stream().limit(1)))
            .mapToDouble(at -> at)
            .summaryStatistics();
    double room =
        Math.max(
            (data.getMax() - data.getMin()) / 4,
            family == Family.NORMAL ? data.getMax() / 2 : Math.log(3));
    return at -> Math.clamp(at, data.getMin() - room, data.getMax() + room);
  }

  private Drawing drawing(GroupFits fits, double least, double most, Progress progress) {
    Fit fit = fit(fits);
    List<PlotPoints.Point> all = fits.points(fit);
    // The scale stretches the earliest failures apart, so thinning spares them.
    int early = Math.min(EARLIEST_KEPT, all.size());
    List<PlotPoints.Point> shown = new ArrayList<>(all.subList(0, early));
    shown.addAll(LifeCurves.thinned(all.subList(early, all.size()), LATER_KEPT));
    List<Point> line = new ArrayList<>();
    List<Point> lower = new ArrayList<>();
    List<Point> upper = new ArrayList<>();
    for (int i = 0; i < BAND_POINTS; i++) {
      progress.report((double) i / BAND_POINTS);
      double logOdds = logOdds(least) + (logOdds(most) - logOdds(least)) * i / (BAND_POINTS - 1);
      double share = i == 0 ? least : i == BAND_POINTS - 1 ? most : 1 / (1 + Math.exp(-logOdds));
      Range bounds =
          groups.size() > MOST_BOUNDED
              ? Range.NONE
              : plan.bounds(fit, Quantity.quantile("", family, share));
      line.add(point(fit.parameters().quantile(share), share));
      bounds.lower().ifPresent(time -> lower.add(point(time, share)));
      bounds.upper().ifPresent(time -> upper.add(point(time, share)));
    }
    Sample sample = fits.sample();
    List<Double> suspensions =
        IntStream.range(0, sample.rows())
            .filter(sample::isRunning)
            .mapToDouble(row -> family.toWorking(sample.lower(row)))
            .sorted()
            .distinct()
            .boxed()
            .toList();
    return new Drawing(
        fits,
        line,
        lower,
        upper,
        shown.stream().map(p -> point(p.time(), p.probability())).toList(),
        LifeCurves.thinned(suspensions, EARLIEST_KEPT + LATER_KEPT));
  }

  /** The line and the failures of an overlaid group share its name, and so its colour. */
  private Stream<Series> series(Drawing drawing, List<Tick> ages, double foot) {
    boolean overlaid = groups.size() > 1;
    String group = drawing.fits().name();
    String bounds = Figures.level(plan.confidence()) + " bounds";
    List<Point> suspensions =
        drawing.suspensions().stream()
            .filter(at -> at >= ages.getFirst().at())
            .map(at -> new Point(at, foot))
            .toList();
    boolean cut = suspensions.size() < drawing.suspensions().size();
    return Stream.of(
        new Series(overlaid ? group : "Fit", Style.LINE, within(drawing.line(), ages)),
        new Series(bounds, Style.DASHED, within(drawing.lower(), ages)),
        new Series(bounds, Style.DASHED, within(drawing.upper(), ages)),
        new Series(overlaid ? group : "Failures", Style.MARKS, drawing.failures()),
        new Series(
            cut ? "Suspensions, but for the youngest" : "Suspensions", Style.RUG, suspensions));
  }

  private static double logOdds(double share) {
    return Math.log(share / (1 - share));
  }

  private Point point(double time, double share) {
    return new Point(family.toWorking(time), paper.height(share));
  }

  /** The ends, and between them the shares that leave room for their labels. */
  private List<Tick> shares(double least, double most) {
    double room = (paper.height(most) - paper.height(least)) / 16;
    List<Tick> ticks = new ArrayList<>();
    for (double share : DoubleStream.of(SHARES).filter(p -> p >= least && p <= most).toArray()) {
      double at = paper.height(share);
      if (ticks.isEmpty()
          || share == most
          || at - ticks.getLast().at() >= room && paper.height(most) - at >= room) {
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

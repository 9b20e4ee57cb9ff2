package org.sparehawk.analysis.life.internal.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.fit.Bounds;
import org.sparehawk.reliability.internal.fit.Fit;
import org.sparehawk.reliability.internal.fit.Mission;
import org.sparehawk.reliability.internal.fit.Quantity;
import org.sparehawk.reliability.internal.fit.Range;

/** The reliabilities and B-lives that the settings ask of the first family, with their bounds. */
final class FitCalculator {
  static final Setting<List<Double>> RELIABILITY_AT =
      Setting.numbers("reliability-at", "Reliability over", 0, 1e15)
          .withHelp("Times in the unit of the data. Gives the chance to survive each.");
  static final Setting<Double> PRESENT_AGE =
      Setting.number("present-age", "Present age", 0, 1e15)
          .withHelp("The times of the reliability count from this age. By default from new.");
  static final Setting<List<Double>> B_LIFE =
      Setting.numbers("b-life", "B-lives (% failed)", 1e-6, 99.9999)
          .withHelp("Percentages, such as 1 and 10. Gives the age by which so many have failed.");

  private final FitPlan plan;
  private final List<GroupFits> all;
  private final Result.Builder result;
  private final FitColumns columns;

  FitCalculator(FitPlan plan, List<GroupFits> all, Result.Builder result) {
    this.plan = plan;
    this.all = all;
    this.result = result;
    columns = new FitColumns(all.stream().map(GroupFits::group).toList());
  }

  void add(Progress progress) {
    result.find(RELIABILITY_AT).ifPresent(times -> addReliabilities(times, progress));
    result.find(B_LIFE).ifPresent(percents -> addLives(percents, progress));
  }

  private void addReliabilities(List<Double> times, Progress progress) {
    double age = result.find(PRESENT_AGE).orElse(0.0);
    Table.Builder table =
        Table.builder(
            "reliabilities",
            title("Reliability"),
            Table.Layout.ROWS,
            FitColumns.GROUP,
            columns.time("age", "From age"),
            columns.time("time", "Over"),
            Columns.share("reliability", "Reliability"),
            Columns.share("lower", "Lower bound"),
            Columns.share("upper", "Upper bound"));
    for (GroupFits fits : all) {
      Optional<Fit> fit = fits.lead().value();
      for (double time : times) {
        progress.report(0);
        Mission mission = new Mission(age, time);
        Range range = fit.map(one -> bounds(one, mission)).orElse(Range.NONE);
        table.row(
            fits.name(),
            age,
            time,
            fit.map(one -> mission.reliability(one.parameters())).orElse(OptionalDouble.empty()),
            range.lower(),
            range.upper());
      }
    }
    FitColumns.addIfAny(result, table);
  }

  private Range bounds(Fit fit, Mission mission) {
    Bounds bounds = new Bounds(fit, plan.confidence());
    return plan.likelihoodRatio() && bounds.hasLikelihoodRatio()
        ? bounds.likelihoodRatio(mission)
        : bounds.fisher(mission);
  }

  private void addLives(List<Double> percents, Progress progress) {
    Table.Builder table =
        Table.builder(
            "b_lives",
            title("B-lives"),
            Table.Layout.ROWS,
            FitColumns.GROUP,
            Columns.share("failed", "Failed"),
            columns.time("life", "By age"),
            columns.time("lower", "Lower bound"),
            columns.time("upper", "Upper bound"));
    for (GroupFits fits : all) {
      for (double percent : percents) {
        progress.report(0);
        double share = percent / 100;
        // A normal fit can put the age below 0, which is no life.
        Optional<Fit> fit = fits.lead().value().filter(one -> one.parameters().quantile(share) > 0);
        Range range =
            fit.map(one -> plan.bounds(one, Quantity.quantile("", one.family(), share)))
                .orElse(Range.NONE);
        table.row(
            fits.name(),
            share,
            fit.map(one -> one.parameters().quantile(share)),
            range.isAbove(0) ? range.lower() : OptionalDouble.empty(),
            range.upper());
      }
    }
    FitColumns.addIfAny(result, table);
  }

  private String title(String subject) {
    return subject
        + " by the "
        + plan.families().get(0).words()
        + " fit"
        + (plan.byRanks() ? "" : ", with " + Figures.level(plan.confidence()) + " bounds");
  }
}

package org.sparehawk.analysis.life.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Chart.Series;
import org.sparehawk.analysis.Chart.Style;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.Table.Layout;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.InputException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.fit.Range;
import org.sparehawk.reliability.internal.repairable.MeanCumulativeFunction;
import org.sparehawk.reliability.internal.repairable.MeanCumulativeFunction.Step;
import org.sparehawk.reliability.internal.repairable.RepairFit;
import org.sparehawk.reliability.internal.repairable.RepairModel;
import org.sparehawk.reliability.internal.repairable.SystemHistory;
import org.sparehawk.reliability.internal.repairable.Trend;

/** The trend, the mean cumulative function and the repair models of repairable systems. */
final class RepairStudy {
  private final FitInput input;
  private final List<LifeGroup> groups;
  private final Result.Builder result;
  private final double confidence;
  private final FitColumns columns;
  private final Table.Builder trends;
  private final Table.Builder models;
  private final Table.Builder ranking;
  private final Table.Builder mcf;
  private final List<Chart> charts = new ArrayList<>();
  private Optional<Chart> leading = Optional.empty();
  private final List<RepairHeadlines> studied = new ArrayList<>();
  private final Map<String, Integer> trending = new TreeMap<>();

  RepairStudy(FitInput input, Result.Builder result) {
    this.input = input;
    this.result = result;
    groups = input.systems();
    confidence = result.use(FitSettings.CONFIDENCE);
    columns = new FitColumns(groups);
    Column model = Column.text("model", "Model");
    Column scale = columns.time("scale", "Scale");
    trends =
        Table.builder(
            "trend",
            "Laplace test of a trend",
            Layout.ROWS,
            FitColumns.GROUP,
            Columns.count("systems", "Systems"),
            FitColumns.FAILURES,
            Columns.number("laplace", "Laplace U"),
            FitColumns.P_VALUE,
            Column.text("trend", "Trend"));
    models =
        Table.builder(
                "repair_models",
                "Repair models",
                Layout.DATA,
                FitColumns.GROUP,
                model,
                FitColumns.SHAPE,
                scale,
                Column.of("lambda", "Lambda", Column.Kind.RATE),
                Columns.number("q", "q"),
                Columns.number("alpha", "Alpha"),
                FitColumns.LOWER,
                FitColumns.UPPER,
                FitColumns.LOG_LIKELIHOOD,
                FitColumns.AICC,
                FitColumns.RANK,
                Columns.NOTE)
            .words(model.name(), key -> RepairModel.valueOf(Words.constant(key)).words());
    ranking =
        Table.builder(
            "repair_ranking",
            "Repair models compared",
            Layout.ROWS,
            FitColumns.GROUP,
            model,
            FitColumns.SHAPE,
            scale,
            Columns.number("factor", "q or alpha"),
            Column.text("bounds", "Likelihood-ratio bounds"),
            Columns.number("aicc_excess", "AICc above best"),
            FitColumns.RANK);
    mcf =
        Table.builder(
            "mcf",
            "Mean cumulative function",
            Layout.DATA,
            FitColumns.GROUP,
            columns.time("time", "Age"),
            Columns.count("systems", "Systems watched"),
            Columns.number("mean_failures", "Mean failures"),
            FitColumns.STANDARD_ERROR,
            FitColumns.LOWER,
            FitColumns.UPPER);
  }

  /** Gives the headlines. */
  List<Headline> run(Progress progress) throws InputException {
    for (int i = 0; i < groups.size(); i++) {
      LifeGroup group = groups.get(i);
      Progress own = LifeStudy.step(progress, i, groups.size());
      Attempt<List<SystemHistory>> systems =
          Attempt.of(new Histories(group, input.isFromRemovals(group), result)::read);
      systems.note().ifPresent(note -> result.warning(group.prefix(groups.size() > 1) + note));
      systems.value().ifPresent(found -> study(group, found, own));
    }
    if (groups.size() > FitStory.MOST_TOLD) {
      trending.forEach((verdict, count) ->
          result.finding(
              "The trend test finds "
                  + Words.count(count, "group")
                  + " with the result: "
                  + verdict
                  + "."));
    }
    result.heading("Repairable systems");
    FitColumns.addIfAny(result, trends);
    if (input.lives().isEmpty()) {
      result.mainTable(models.build());
    } else {
      result.table(models.build());
    }
    FitColumns.addIfAny(result, ranking);
    charts.forEach(result::chart);
    leading.filter(any -> input.lives().isEmpty()).ifPresent(result::leadWith);
    result.table(mcf.build());
    result.assumption(
        "The systems of a group are alike, with a Weibull time to first failure. Under the power law (Crow-AMSAA) a repair leaves a system as old as it was, and under renewal as good as new. Kijima's q lies between, from 0 for as good as new to 1 for as old: in model I a repair acts on the age gained since the last one, in model II on all of it. Under quasi-renewal each life is alpha times the one before.");
    return RepairHeadlines.of(studied, groups.size() + input.lives().size() > 1, confidence);
  }

  private void study(LifeGroup group, List<SystemHistory> systems, Progress progress) {
    int failures = systems.stream().mapToInt(system -> system.failures().size()).sum();
    Optional<Trend> trend = Trend.laplace(systems);
    String verdict =
        trend
            .map(test ->
                test.p() >= 1 - confidence
                    ? "no clear trend"
                    : test.u() > 0 ? "failures come ever faster" : "failures come ever slower")
            .orElse("too little data");
    trending.merge(verdict, 1, Integer::sum);
    trends.row(
        group.name(), systems.size(), failures, trend.map(Trend::u), trend.map(Trend::p), verdict);
    Map<RepairModel, Attempt<RepairFit>> fits = new EnumMap<>(RepairModel.class);
    for (RepairModel model : RepairModel.values()) {
      Progress own = LifeStudy.step(progress, model.ordinal(), RepairModel.values().length);
      fits.put(model, Attempt.of(() -> RepairFit.of(systems, model, confidence, own)));
    }
    List<RepairFit> ranked =
        fits.values().stream()
            .flatMap(fit -> fit.value().stream())
            .filter(fit -> fit.aicc().isPresent())
            .sorted(Comparator.comparingDouble(fit -> fit.aicc().orElseThrow()))
            .toList();
    fits.forEach((model, attempt) -> addRows(group, model, attempt, ranked));
    studied.add(new RepairHeadlines(group, systems.size(), failures, verdict, ranked));
    List<Step> steps = MeanCumulativeFunction.of(systems);
    for (Step step : steps) {
      Range bounds = step.bounds(confidence);
      mcf.row(
          group.name(),
          step.age(),
          step.systems(),
          step.failures(),
          step.standardError(),
          bounds.lower(),
          bounds.upper());
    }
    String prefix = group.prefix(groups.size() > 1);
    if (groups.size() <= FitStory.MOST_TOLD) {
      result.finding(
          "%sThe trend test on %s of %s finds: %s.%s"
              .formatted(
                  prefix,
                  Words.count(failures, "failure"),
                  Words.count(systems.size(), "system"),
                  verdict,
                  ranked.isEmpty() ? "" : best(group, ranked)));
      Map<String, List<String>> byReason = new LinkedHashMap<>();
      fits.forEach((model, attempt) ->
          attempt
              .note()
              .ifPresent(any ->
                  byReason
                      .computeIfAbsent(attempt.reason(), reason -> new ArrayList<>())
                      .add(model.words())));
      byReason.forEach((reason, names) ->
          result.warning(
              prefix + "No estimate exists for " + Words.list(names) + ": " + reason + "."));
    }
    if (charts.size() < FitStory.MOST_TOLD && !steps.isEmpty()) {
      double end = systems.stream().mapToDouble(SystemHistory::end).max().orElseThrow();
      charts.add(chart(group, steps, end, fits.get(RepairModel.POWER_LAW).value()));
      if (studied.stream()
          .allMatch(other -> other.group() == group || other.failures() < failures)) {
        leading = Optional.of(charts.getLast());
      }
    }
  }

  private String best(LifeGroup group, List<RepairFit> ranked) {
    RepairFit best = ranked.get(0);
    String bounds = " (" + Evidence.bounds(best.bounds(), confidence) + ")";
    boolean clear = RepairHeadlines.isClear(ranked);
    String factor =
        best.factor().isPresent()
            ? ", " + bounded(best) + " " + Figures.number(best.factor().orElseThrow()) + bounds
            : "";
    return " The %s model fits best%s: shape %s%s, scale %s%s."
        .formatted(
            best.model().words(),
            clear ? "" : ", though not clearly",
            Figures.number(best.shape()),
            factor.isEmpty() ? bounds : "",
            group.time(best.scale()),
            factor);
  }

  private static String bounded(RepairFit fit) {
    return fit.factor().isEmpty()
        ? "shape"
        : fit.model() == RepairModel.QUASI_RENEWAL ? "alpha" : "q";
  }

  private void addRows(
      LifeGroup group, RepairModel model, Attempt<RepairFit> attempt, List<RepairFit> ranked) {
    Optional<RepairFit> fit = attempt.value();
    Optional<Double> factor = fit.map(one -> one.factor().orElse(Double.NaN));
    Optional<Double> q = factor.filter(any -> model != RepairModel.QUASI_RENEWAL);
    Optional<Double> aicc = fit.map(one -> one.aicc().orElse(Double.NaN));
    Optional<Integer> rank = fit.map(one -> ranked.indexOf(one) + 1).filter(place -> place > 0);
    Range bounds = fit.map(RepairFit::bounds).orElse(Range.NONE);
    Optional<String> limit =
        q.filter(value -> value == 0 || value == 1)
            .map(value ->
                "q is at the model's limit: repairs leave a system "
                    + (value == 0 ? "as good as new, or better." : "as old as it was, or older."));
    models.row(
        group.name(),
        model.key(),
        fit.map(RepairFit::shape),
        fit.map(RepairFit::scale),
        fit.map(RepairFit::lambda).filter(lambda -> lambda > 0),
        q,
        factor.filter(any -> q.isEmpty()),
        bounds.lower(),
        bounds.upper(),
        fit.map(RepairFit::logLikelihood),
        aicc,
        rank,
        attempt.note().or(() -> limit));
    double least = ranked.isEmpty() ? Double.NaN : ranked.get(0).aicc().orElseThrow();
    ranking.row(
        columns.name(group),
        model.words(),
        fit.map(RepairFit::shape),
        fit.map(RepairFit::scale),
        factor,
        fit.map(one -> bounded(one) + ": " + Evidence.bounds(bounds, confidence))
            .orElse("no estimate"),
        aicc.map(value -> value - least),
        rank);
  }

  private Chart chart(LifeGroup group, List<Step> steps, double end, Optional<RepairFit> powerLaw) {
    List<Step> shown = LifeCurves.thinned(steps, LifeCurves.MOST_DRAWN);
    String bounds = Figures.level(confidence) + " bounds";
    List<Series> series = new ArrayList<>();
    series.add(
        new Series(
            "Observed", Style.LINE, LifeCurves.stairs(shown, Step::age, Step::failures, 0, end)));
    series.add(
        new Series(
            bounds,
            Style.DASHED,
            LifeCurves.stairs(
                shown,
                Step::age,
                step -> step.bounds(confidence).lower().orElse(Double.NaN),
                Double.NaN,
                end)));
    series.add(
        new Series(
            bounds,
            Style.DASHED,
            LifeCurves.stairs(
                shown,
                Step::age,
                step -> step.bounds(confidence).upper().orElse(Double.NaN),
                Double.NaN,
                end)));
    powerLaw.ifPresent(fit ->
        series.add(Series.of("Power law", end, age -> Math.pow(age / fit.scale(), fit.shape()))));
    return Chart.of(
        group.prefix(groups.size() > 1) + "Mean cumulative failures",
        Chart.Axis.of(group.ageLabel()),
        Chart.Axis.of("Failures of a system"),
        series);
  }
}

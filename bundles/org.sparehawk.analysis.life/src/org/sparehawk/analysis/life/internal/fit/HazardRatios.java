package org.sparehawk.analysis.life.internal.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.life.internal.Phrases;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Numbers;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.fit.ProportionalHazards;
import org.sparehawk.reliability.internal.fit.Range;
import org.sparehawk.reliability.internal.fit.Sample;

/** Proportional hazards with a Weibull baseline, on the grouping columns that the user names. */
final class HazardRatios {
  private static final Column RATIO = Columns.number("hazard_ratio", "Hazard ratio");
  private static final int MOST_TERMS = 200;
  private static final String AS_CATEGORY = "(?i):\\s*category$";

  /** A number, or one category against the commonest. */
  private record Term(String column, String comparison, ToDoubleFunction<List<String>> value) {}

  private final Result.Builder result;
  private final double confidence;
  private final boolean several;
  private final Table.Builder ratios;
  private final Table.Builder baselines;
  private Headline clearest = Headline.of(RATIO, Double.NaN).withNote("no finite estimate");
  private double leastP = Double.POSITIVE_INFINITY;

  private HazardRatios(List<GroupFits> all, double confidence, Result.Builder result) {
    this.result = result;
    this.confidence = confidence;
    several = all.size() > 1;
    ratios =
        Table.builder(
            "hazard_ratios",
            "Hazard ratios, with " + Figures.level(confidence) + " Fisher bounds",
            Table.Layout.ROWS,
            FitColumns.GROUP,
            Column.text("covariate", "Covariate"),
            Column.text("comparison", "Comparison"),
            RATIO,
            FitColumns.LOWER,
            FitColumns.UPPER,
            FitColumns.P_VALUE);
    baselines =
        Table.builder(
            "baseline",
            "Weibull baseline: the commonest categories, and numbers at 0",
            Table.Layout.ROWS,
            FitColumns.GROUP,
            FitColumns.SHAPE,
            new FitColumns(all.stream().map(GroupFits::group).toList()).time("scale", "Scale"),
            FitColumns.LOG_LIKELIHOOD,
            Columns.number("p_value", "p of no effect at all"));
  }

  /** With covariates, gives the ratio that is least likely to be chance as a headline. */
  static Optional<Headline> add(
      List<GroupFits> all, double confidence, Result.Builder result, Progress progress)
      throws InputException {
    Optional<List<String>> columns = result.find(FitSettings.COVARIATES);
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    HazardRatios study = new HazardRatios(all, confidence, result);
    for (int i = 0; i < all.size(); i++) {
      try {
        study.fit(
            all.get(i),
            columns.get(),
            all.size() <= FitStory.MOST_TOLD,
            LifeStudy.step(progress, i, all.size()));
      } catch (NoAnswerException none) {
        result.warning(
            all.get(i).group().prefix(study.several)
                + "Proportional hazards have no finite estimate: "
                + none.getMessage()
                + ".");
      }
    }
    if (!study.ratios.build().rows().isEmpty()) {
      result.heading("Proportional hazards");
      FitColumns.addIfAny(result, study.ratios);
      FitColumns.addIfAny(result, study.baselines);
      result.assumption(
          "Under proportional hazards a covariate multiplies the hazard by the same factor at every age, so all units share one Weibull shape. Compare the shapes with --by.");
    }
    return Optional.of(study.clearest);
  }

  private void fit(GroupFits fits, List<String> columns, boolean told, Progress progress)
      throws InputException {
    LifeGroup group = fits.group();
    List<String> names =
        columns.stream().map(column -> column.replaceFirst(AS_CATEGORY, "")).toList();
    Map<List<String>, Sample> samples = new LinkedHashMap<>();
    LifeGroups.split(group.table(), group.records(), names)
        .forEach((cells, records) -> samples.put(cells, group.sample(records)));
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      terms.addAll(terms(samples, i, names.get(i), !names.get(i).equals(columns.get(i))));
    }
    if (terms.size() > MOST_TERMS) {
      throw Scope.refusal(
          "--covariates: at most "
              + MOST_TERMS
              + " numbers and categories in all, not "
              + terms.size());
    }
    List<ProportionalHazards.Stratum> strata = new ArrayList<>();
    samples.forEach((cells, sample) ->
        strata.add(
            new ProportionalHazards.Stratum(
                terms.stream().map(term -> term.value().applyAsDouble(cells)).toList(), sample)));
    ProportionalHazards model = ProportionalHazards.fit(fits.sample(), strata, progress);
    baselines.row(
        group.name(), model.shape(), Math.exp(model.logScale()), model.logLikelihood(), model.p());
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      ProportionalHazards.Effect effect = model.effects().get(i);
      Range bounds = effect.bounds(confidence);
      ratios.row(
          group.name(),
          term.column(),
          term.comparison(),
          effect.hazardRatio(),
          bounds.lower(),
          bounds.upper(),
          effect.p());
      if (effect.p() < leastP) {
        leastP = effect.p();
        clearest =
            Headline.of(RATIO, effect.hazardRatio())
                .withNote(
                    Phrases.note(
                        group.prefix(several)
                            + term.column().replace('_', ' ')
                            + ", "
                            + term.comparison(),
                        Evidence.bounds(bounds, confidence),
                        Phrases.when(several || terms.size() > 1, "the clearest effect")));
      }
      if (told && terms.size() <= FitStory.MOST_TOLD) {
        result.finding(
            "%sThe hazard ratio of %s, %s, is %s (%s)%s."
                .formatted(
                    group.prefix(several),
                    term.column(),
                    term.comparison(),
                    Figures.number(effect.hazardRatio()),
                    Evidence.bounds(bounds, confidence),
                    bounds.contains(1) ? ", which may be chance" : ""));
      }
    }
  }

  private static List<Term> terms(
      Map<List<String>, Sample> samples, int index, String column, boolean category)
      throws InputException {
    Map<String, Double> units = new TreeMap<>();
    Map<String, Double> failures = new TreeMap<>();
    samples.forEach((cells, sample) -> {
      units.merge(cells.get(index), sample.units(), Double::sum);
      failures.merge(cells.get(index), sample.failures(), Double::sum);
    });
    if (units.size() < 2) {
      throw new NoAnswerException(column + " is the same for every unit");
    }
    if (!category
        && units.keySet().stream().allMatch(cell -> cell.isEmpty() || LifeGroups.isNumber(cell))) {
      if (units.containsKey("")) {
        throw Scope.refusal(
            "the covariate " + column + " holds numbers, but some rows leave it blank");
      }
      return List.of(
          new Term(
              column, "for each 1 more", cells -> Numbers.parse(cells.get(index)).doubleValue()));
    }
    List<String> unfailed =
        failures.keySet().stream()
            .filter(level -> failures.get(level) == 0)
            .map(LifeGroups::shown)
            .toList();
    if (!unfailed.isEmpty()) {
      throw new NoAnswerException(
          "no unit has failed where " + column + " is " + Words.list(unfailed));
    }
    String commonest = Collections.max(units.entrySet(), Map.Entry.comparingByValue()).getKey();
    return units.keySet().stream()
        .filter(level -> !level.equals(commonest))
        .map(level ->
            new Term(
                column,
                LifeGroups.shown(level) + " against " + LifeGroups.shown(commonest),
                cells -> cells.get(index).equals(level) ? 1 : 0))
        .toList();
  }
}

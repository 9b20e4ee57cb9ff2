package org.sparehawk.analysis.life.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.InputException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.fit.Fit;
import org.sparehawk.reliability.internal.fit.GoodnessOfFit;

/** The tests of goodness of fit, for the groups in which every unit ran from new to failure. */
final class Goodness {
  private static final double SIGNIFICANT = 0.05;
  private static final int MOST_ROWS_UNASKED = 100_000;
  private static final double MOST_UNITS_RESAMPLED = 2e6;
  private static final double MOST_DRAWS = 1e9;

  private Goodness() {}

  static void add(List<GroupFits> all, Result.Builder result, Progress progress)
      throws InputException {
    List<GroupFits> complete =
        all.stream()
            .filter(fits ->
                fits.sample().isComplete() && fits.found().anyMatch(Fit::isMaximumLikelihood))
            .toList();
    if (complete.isEmpty()) {
      return;
    }
    double units = complete.stream().mapToDouble(fits -> fits.sample().units()).sum();
    Optional<Integer> asked = result.find(FitSettings.RESAMPLES);
    if (asked.isEmpty()
        && complete.stream().mapToLong(fits -> fits.sample().rows()).sum() > MOST_ROWS_UNASKED) {
      return;
    }
    int resamples = asked.orElse(units <= 300 ? 999 : units <= 3_000 ? 199 : 0);
    if (resamples > 0 && (units > MOST_UNITS_RESAMPLED || units * resamples > MOST_DRAWS)) {
      throw Scope.refusal(
          "--resamples: at most 2 million units, and a billion draws in all, can be resampled");
    }
    Table.Builder table =
        Table.builder(
            "goodness",
            "Goodness of fit: a small p speaks against the family",
            Table.Layout.ROWS,
            FitColumns.GROUP,
            FitColumns.DISTRIBUTION,
            Columns.number("ks", "Kolmogorov-Smirnov"),
            Columns.number("ks_p", "p"),
            Columns.number("anderson_darling", "Anderson-Darling"),
            Columns.number("anderson_darling_p", "p"),
            Columns.number("chi_square", "Chi-square"),
            Columns.number("chi_square_p", "p"));
    List<String> rejected = new ArrayList<>();
    for (int i = 0; i < complete.size(); i++) {
      GroupFits fits = complete.get(i);
      List<Fit> found = fits.found().toList();
      for (Fit fit : found) {
        Progress own =
            LifeStudy.step(
                LifeStudy.step(progress, i, complete.size()), found.indexOf(fit), found.size());
        GoodnessOfFit tests = GoodnessOfFit.of(fit, resamples, result.use(FitSettings.SEED), own);
        table.row(
            fits.name(),
            fit.family().key(),
            tests.kolmogorovSmirnov().statistic(),
            tests.kolmogorovSmirnov().p(),
            tests.andersonDarling().statistic(),
            tests.andersonDarling().p(),
            tests.chiSquare().statistic(),
            tests.chiSquare().p());
        if (fits.lead().value().equals(Optional.of(fit))
            && tests.andersonDarling().p().orElse(1) < SIGNIFICANT) {
          rejected.add(fits.group().prefix(all.size() > 1) + fit.family().words());
        }
      }
    }
    FitColumns.addIfAny(result, FitColumns.withFamilies(table));
    if (!rejected.isEmpty()) {
      result.warning(
          "The Anderson-Darling test rejects this fit at the 5% level: "
              + Words.list(rejected)
              + ".");
    }
    result.assumption(
        resamples == 0
            ? "Goodness of fit has no p-values without --resamples, as tabled ones are too kind to fitted parameters."
            : "Each p-value of goodness of fit comes from "
                + Words.count(resamples, "sample")
                + " drawn from the fit and fitted again. Times that are coarsely rounded make it too small.");
  }
}

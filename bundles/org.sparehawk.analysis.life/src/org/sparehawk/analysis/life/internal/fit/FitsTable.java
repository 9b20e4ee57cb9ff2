package org.sparehawk.analysis.life.internal.fit;

import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.Table.Layout;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.reliability.internal.fit.Bounds;
import org.sparehawk.reliability.internal.fit.Family;
import org.sparehawk.reliability.internal.fit.Fit;
import org.sparehawk.reliability.internal.fit.Parameters;
import org.sparehawk.reliability.internal.fit.PlotPoints;
import org.sparehawk.reliability.internal.fit.Quantity;

/** The main table, with a row for each group and family, and its short form for print. */
final class FitsTable {
  private static final int MOST_CORRELATED = 20_000;

  private final FitPlan plan;
  private final List<GroupFits> all;
  private final FitColumns columns;
  private final Table.Builder table;
  private final Table.Builder shown;

  FitsTable(FitPlan plan, List<GroupFits> all) {
    this.plan = plan;
    this.all = all;
    columns = new FitColumns(all.stream().map(GroupFits::group).toList());
    Column b10 = columns.time("b10", "B10 life");
    Column mean = columns.time("mean_life", "Mean life");
    Column r = Columns.number("pearson_r", "Pearson's r");
    table =
        Table.builder(
            "fits",
            "Fits",
            Layout.DATA,
            FitColumns.GROUP,
            FitColumns.DISTRIBUTION,
            FitColumns.SHAPE,
            columns.time("scale", "Scale"),
            Columns.number("mu", "Mu"),
            Columns.number("sigma", "Sigma"),
            FitColumns.LOG_LIKELIHOOD,
            b10,
            columns.time("threshold", "Threshold"),
            mean,
            FitColumns.AICC,
            FitColumns.RANK,
            r,
            Columns.number("se_shape", "Standard error of shape"),
            columns.time("se_scale", "Standard error of scale"),
            Columns.number("se_mu", "Standard error of mu"),
            Columns.number("se_sigma", "Standard error of sigma"),
            FitColumns.FAILURES,
            FitColumns.SURVIVORS,
            Column.text("unit", "Unit"),
            Column.text("life", "Life"),
            Columns.NOTE,
            Column.text("clearly_better", "Clearly better family"));
    shown =
        Table.builder(
            "ranking",
            plan.families().size() > 1 ? "Families compared" : "Fits",
            Layout.ROWS,
            FitColumns.GROUP,
            FitColumns.DISTRIBUTION,
            Column.text("parameters", "Parameters"),
            b10,
            mean,
            r,
            Columns.number("aicc_excess", "AICc above best"),
            FitColumns.RANK);
    FitColumns.withFamilies(table)
        .words("life", PartData::livesInWords)
        .words("clearly_better", FitColumns::family);
    FitColumns.withFamilies(shown);
  }

  void addTo(Result.Builder result) {
    all.forEach(fits -> fits.fits().forEach((family, attempt) -> addRow(fits, family, attempt)));
    result.mainTable(table.build());
    Listing.add(result, shown.build(), "");
    if (all.size() == 1) {
      all.get(0)
          .fits()
          .forEach((family, attempt) -> {
            if (attempt.value().isEmpty() && !attempt.reason().equals(all.get(0).lead().reason())) {
              result.paragraph(
                  "There is no " + family.words() + " estimate: " + attempt.reason() + ".");
            }
          });
    }
  }

  private void addRow(GroupFits fits, Family family, Attempt<Fit> attempt) {
    Optional<Fit> fit = attempt.value();
    Optional<Parameters> any = fit.map(Fit::parameters);
    Optional<Parameters> shaped = any.filter(p -> !family.hasSigma());
    Optional<Parameters> normal = any.filter(p -> family.hasSigma());
    Optional<Double> tenth = any.map(p -> p.quantile(0.1)).filter(time -> time > 0);
    Optional<Double> mean = any.map(Parameters::mean).filter(time -> time > 0);
    Optional<Double> correlation =
        fit.map(one ->
            PlotPoints.correlation(
                    LifeCurves.thinned(fits.points(one), MOST_CORRELATED), one.parameters())
                .orElse(Double.NaN));
    Optional<Double> aicc = fit.map(one -> one.aicc().orElse(Double.NaN));
    table.row(
        fits.name(),
        family.key(),
        shaped.map(Parameters::shape),
        shaped.map(Parameters::scale),
        normal.map(Parameters::location),
        normal.map(Parameters::spread),
        fit.map(Fit::logLikelihood),
        tenth,
        any.filter(p -> family == Family.WEIBULL3).map(Parameters::threshold),
        mean,
        aicc,
        fit.flatMap(fits::rank),
        correlation,
        error(fit, Quantity.SHAPE),
        error(fit, Quantity.SCALE),
        error(fit, Quantity.MU),
        error(fit, Quantity.SIGMA),
        (long) fits.sample().failures(),
        (long) fits.sample().survivors(),
        fits.group().unit(),
        any.flatMap(Adoption::text),
        attempt.note(),
        fit.flatMap(fits::clearlyBetter).map(better -> better.family().key()));
    double best = fits.found().flatMapToDouble(one -> one.aicc().stream()).min().orElse(Double.NaN);
    boolean rivals = plan.families().size() > 1;
    shown.row(
        columns.name(fits.group()),
        family.key(),
        any.map(p -> Evidence.parameters(p, columns.unitInCell(fits.group())))
            .orElse("no estimate"),
        tenth,
        mean,
        correlation,
        aicc.filter(value -> rivals).map(value -> value - best),
        fit.filter(one -> rivals).flatMap(fits::rank));
  }

  private Optional<Double> error(Optional<Fit> fit, Quantity quantity) {
    return fit.filter(one -> Quantity.of(one).contains(quantity))
        .map(one -> new Bounds(one, plan.confidence()).standardError(quantity).orElse(Double.NaN));
  }
}

package org.sparehawk.analysis.life.internal.fit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Drill;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.Table.Layout;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.planning.internal.lives.UnitLife;
import org.sparehawk.planning.internal.lives.UnitLife.Kind;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.fit.Bounds;
import org.sparehawk.reliability.internal.fit.Fit;
import org.sparehawk.reliability.internal.fit.MaximumLikelihood;
import org.sparehawk.reliability.internal.fit.Quantity;
import org.sparehawk.reliability.internal.fit.Range;
import org.sparehawk.reliability.internal.fit.ShapeEvidence;

/** The tables that go with the fits: shapes, bounds, and the units behind them. */
final class FitTables {

  private final FitPlan plan;
  private final List<GroupFits> all;
  private final Result.Builder result;
  private final FitColumns columns;

  FitTables(FitPlan plan, List<GroupFits> all, Result.Builder result) {
    this.plan = plan;
    this.all = all;
    this.result = result;
    columns = new FitColumns(all.stream().map(GroupFits::group).toList());
  }

  void addShapes() {
    Table.Builder table =
        Table.builder(
            "shapes",
            "What the Weibull shape supports, at "
                + Figures.level(plan.confidence())
                + " confidence",
            Layout.ROWS,
            FitColumns.GROUP,
            FitColumns.FAILURES,
            FitColumns.SURVIVORS,
            FitColumns.SHAPE,
            FitColumns.LOWER,
            FitColumns.UPPER,
            Column.text("pattern", "Pattern"),
            Columns.number("rayleigh_p", "p of shape 2"));
    for (GroupFits fits : all) {
      Optional<ShapeEvidence> shape = fits.shape();
      Range bounds = shape.map(ShapeEvidence::bounds).orElse(Range.NONE);
      table.row(
          fits.name(),
          (long) fits.sample().failures(),
          (long) fits.sample().survivors(),
          shape.map(ShapeEvidence::shape),
          bounds.lower(),
          bounds.upper(),
          shape.map(ShapeEvidence::pattern).orElse(ShapeEvidence.Pattern.UNKNOWN).words(),
          shape.map(ShapeEvidence::rayleighP).orElse(OptionalDouble.empty()));
    }
    Listing.add(result, table.build(), "");
  }

  /** Those of every family go into the data, and those of the first are printed. */
  void addBounds(Progress progress) {
    if (plan.byRanks() || all.stream().allMatch(fits -> fits.found().findAny().isEmpty())) {
      return;
    }
    Column[] header = {
      FitColumns.GROUP,
      FitColumns.DISTRIBUTION,
      Column.text("quantity", "Quantity"),
      Columns.number("estimate", "Estimate"),
      FitColumns.STANDARD_ERROR,
      Columns.number("fisher_lower", "Fisher lower"),
      Columns.number("fisher_upper", "Fisher upper"),
      Columns.number("lr_lower", "Likelihood-ratio lower"),
      Columns.number("lr_upper", "Likelihood-ratio upper")
    };
    String title = Figures.level(plan.confidence()) + " confidence bounds";
    Table.Builder table =
        FitColumns.withFamilies(Table.builder("bounds", title, Layout.DATA, header))
            .words("quantity", FitTables::quantityWords);
    Table.Builder shown =
        Table.builder(
            "estimates",
            title + " of the " + plan.families().get(0).words() + " life",
            Layout.ROWS,
            header);
    for (int i = 0; i < all.size(); i++) {
      GroupFits fits = all.get(i);
      for (Fit fit : fits.found().toList()) {
        Bounds bounds = new Bounds(fit, plan.confidence());
        for (Quantity quantity : Quantity.of(fit)) {
          progress.report((double) i / all.size());
          Range fisher = bounds.fisher(quantity);
          Range ratio = plan.likelihoodRatio() ? bounds.likelihoodRatio(quantity) : Range.NONE;
          double estimate = quantity.value(fit.parameters());
          OptionalDouble error = bounds.standardError(quantity);
          table.row(
              fits.name(),
              fit.family().key(),
              quantity.name(),
              estimate,
              error,
              fisher.lower(),
              fisher.upper(),
              ratio.lower(),
              ratio.upper());
          if (fit.family() == plan.families().get(0)) {
            shown.row(
                columns.name(fits.group()),
                null,
                quantityWords(quantity.name()),
                estimate,
                error,
                fisher.lower(),
                fisher.upper(),
                ratio.lower(),
                ratio.upper());
          }
        }
      }
    }
    result.table(table.build());
    FitColumns.addIfAny(result, shown);
  }

  private static String quantityWords(String name) {
    return name.replace("b10", "B10 life").replace('_', ' ');
  }

  void addLeastLives() {
    double shape = plan.shape().orElse(1.0);
    Table.Builder table =
        Table.builder(
            "least_lives",
            "Without failures: lower bounds at " + Figures.level(plan.confidence()) + " confidence",
            Layout.ROWS,
            FitColumns.GROUP,
            FitColumns.SURVIVORS,
            Columns.number("shape", "Assumed shape"),
            columns.time("scale", "Scale exceeds"),
            columns.time("b10", "B10 life exceeds"),
            columns.time("mean_life", "Mean life exceeds"));
    for (GroupFits fits : all) {
      if (fits.sample().failures() == 0 && fits.sample().rows() > 0) {
        Weibull least = MaximumLikelihood.leastLife(fits.sample(), shape, plan.confidence());
        table.row(
            fits.name(),
            (long) fits.sample().survivors(),
            shape,
            least.scale(),
            least.quantile(0.1),
            least.mean());
      }
    }
    FitColumns.addIfAny(result, table);
  }

  /** Shows how removals became lives, so that the count of survivors can be checked. */
  void addUnits(RemovalLives removals) {
    Table.Builder counts =
        Table.builder(
            "units",
            "Units behind the fits",
            Layout.ROWS,
            Columns.PART_NUMBER,
            FitColumns.FAILURES,
            Columns.count("removed_working", "Removed, not failed"),
            Columns.count("flying_listed", "Flying, age listed"),
            Columns.count("flying_worked_out", "Flying, age worked out"),
            Columns.hours("unit_hours", "Hours watched"),
            Columns.hours("hours_left_out", "Hours left out"),
            Columns.hours("position_hours", "Hours that the positions flew"),
            Columns.share("balance", "Accounted for"));
    Table.Builder lives =
        Table.builder(
            "lives",
            "Lives from the removals",
            Layout.DATA,
            Columns.PART_NUMBER,
            Column.text("aircraft", "Aircraft"),
            Column.text("serial_number", "Serial number"),
            Columns.hours("hours", "Hours"),
            Column.of("failed", "Failed", Column.Kind.FLAG),
            Columns.hours("entry", "Entry age"),
            Column.text("basis", "Basis"));
    removals
        .parts()
        .forEach((number, part) -> {
          long[] each = new long[Kind.values().length];
          for (UnitLife unit : part.lives()) {
            each[unit.kind().ordinal()]++;

            lives.row(
                number,
                unit.aircraft(),
                unit.serial(),
                unit.hours(),
                unit.kind() == Kind.FAILED,
                unit.entry(),
                unit.kind().name().toLowerCase(Locale.ROOT).replace('_', ' '));
          }
          counts.row(
              number,
              each[Kind.FAILED.ordinal()],
              each[Kind.SUSPENDED.ordinal()] + each[Kind.LEFT_WITHOUT_A_REMOVAL.ordinal()],
              each[Kind.LISTED.ordinal()],
              each[Kind.FITTED_AT_A_REMOVAL.ordinal()] + each[Kind.NEVER_REMOVED.ordinal()],
              part.watched(),
              part.balance().leftOut(),
              part.balance().flown(),
              RemovalWording.share(part));
        });
    Listing.add(result, counts.build(), "");
    result
        .table(lives.build())
        .drill(new Drill("units", "lives", List.of(Columns.PART_NUMBER.name())));
  }
}

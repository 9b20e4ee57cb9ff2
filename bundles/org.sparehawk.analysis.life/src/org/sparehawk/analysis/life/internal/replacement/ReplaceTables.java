package org.sparehawk.analysis.life.internal.replacement;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.life.internal.renewal.Subject;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.internal.replacement.Policy;
import org.sparehawk.reliability.internal.replacement.Replacement;
import org.sparehawk.reliability.internal.replacement.Replacement.Outcome;

/** The tables of a replacement study. */
final class ReplaceTables {
  private static final int MOST_PRINTED = 4;

  private ReplaceTables() {}

  static void addTo(Result.Builder result, FleetModel model, List<ReplaceAdvice> advice) {
    List<String> units = advice.stream().map(one -> one.subject().unit()).distinct().toList();
    String unit = units.size() == 1 ? units.getFirst() : "own unit";
    double shortest =
        advice.stream().flatMapToDouble(one -> one.best().interval().stream()).min().orElse(1);
    double cheapest = advice.stream().mapToDouble(one -> one.best().costRate()).min().orElse(1);
    Column interval = new Column("interval", "Interval", Subject.kindFor(shortest), unit);
    Column cost =
        new Column(
            "cost_rate",
            "Cost",
            Subject.kindFor(cheapest),
            (Columns.currency(model) + " per " + Subject.singular(unit)).strip());
    if (!advice.isEmpty()) {
      result.table(recommendations(model, advice, interval, cost));
    }
    Table.Builder table =
        Table.builder(
            "policies",
            "Each policy at its best, cheapest first",
            advice.isEmpty() || advice.size() > MOST_PRINTED
                ? Table.Layout.DATA
                : Table.Layout.ROWS,
            Subject.ITEM,
            Column.text("policy", "Policy"),
            interval,
            cost,
            Columns.share("saving", "Saving against running to failure"),
            Columns.NOTE);
    for (ReplaceAdvice one : advice) {
      for (Outcome outcome : one.ranked()) {
        table.row(
            one.subject().name(),
            ReplaceAdvice.key(outcome.policy()),
            outcome.interval(),
            outcome.costRate(),
            outcome.saving(),
            note(outcome, one.inForce().limit()));
      }
    }
    result.mainTable(ReplaceAdvice.withPolicies(table).build());
  }

  private static @Nullable String note(Outcome outcome, double limit) {
    if (outcome.interval().orElse(Double.POSITIVE_INFINITY) >= limit && Double.isFinite(limit)) {
      return outcome.interval().isEmpty() ? "Not allowed: a limit comes first" : "At the limit";
    }
    if (outcome.interval().isEmpty()) {
      return outcome.policy() == Policy.RUN_TO_FAILURE ? null : "No interval pays: run to failure";
    }
    return outcome.saving() < 0 ? "Dearer than running to failure" : null;
  }

  private static Table recommendations(
      FleetModel model, List<ReplaceAdvice> advice, Column interval, Column cost) {
    Table.Builder table =
        Table.builder(
            "recommendations",
            "The cheapest policy",
            advice.size() == 1 ? Table.Layout.RECORD : Table.Layout.ROWS,
            Subject.ITEM,
            Column.text("policy", "Policy"),
            interval,
            new Column("shortest", "Within 1% from", interval.kind(), interval.unit()),
            new Column("longest", "Within 1% up to", interval.kind(), interval.unit()),
            cost,
            Columns.share("saving", "Saving"),
            Columns.money(model, "saving_per_year", "Fleet's saving a year"),
            new Column("limit", "Limit", interval.kind(), interval.unit()),
            new Column("cost_rate_in_force", "Cost today", cost.kind(), cost.unit()));
    for (ReplaceAdvice one : advice) {
      table.row(
          one.subject().name(),
          ReplaceAdvice.key(one.best().policy()),
          one.best().interval(),
          one.near().map(Replacement.Range::shortest),
          one.near().map(Replacement.Range::longest),
          one.best().costRate(),
          one.saving(),
          one.yearlySaving(),
          Optional.of(one.inForce().limit()).filter(Double::isFinite),
          one.costInForce());
    }
    return ReplaceAdvice.withPolicies(table).build();
  }
}

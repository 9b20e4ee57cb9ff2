package org.sparehawk.analysis.life.internal.replacement;

import static org.sparehawk.analysis.life.internal.Phrases.note;
import static org.sparehawk.analysis.life.internal.Phrases.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.life.internal.renewal.Subject;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.internal.replacement.Policy;

/** The headlines of a replacement study. Of several items, they tell of the largest saving. */
record ReplaceHeadlines(FleetModel model, Optional<FittedSubjects> fitted) {
  /**
   * @param asked the number of items studied, with those that got no advice
   */
  List<Headline> of(List<ReplaceAdvice> advice, int asked) {
    if (advice.isEmpty()) {
      return List.of(
          Headline.text("policy", "Advice", "No answer")
              .withNote(
                  fitted.filter(fits -> fits.subjects().isEmpty()).isPresent()
                      ? "no life could be fitted"
                      : "see the warnings"));
    }
    List<ReplaceAdvice> paying =
        ReplaceAdvice.bySaving(advice).stream().filter(ReplaceAdvice::pays).toList();
    ReplaceAdvice lead = paying.isEmpty() ? advice.getFirst() : paying.getFirst();
    String whose = when(asked > 1, lead.subject().label());
    List<Headline> figures = new ArrayList<>();
    if (asked > 1) {
      figures.add(count(advice, paying.size(), asked));
    }
    figures.add(
        lead.best().interval().isPresent() ? interval(lead, whose) : runToFailure(lead, whose));
    figures.add(
        Headline.of(Columns.share("saving", "Saving"), lead.saving())
            .withNote(note(whose, "against " + lead.baseline())));
    Optional<Headline> yearly = yearly(advice, asked);
    if (asked == 1 || yearly.isEmpty()) {
      figures.add(cost(lead, whose));
    }
    yearly.ifPresent(figures::add);
    return figures;
  }

  private Headline count(List<ReplaceAdvice> advice, int paying, int asked) {
    long unsure = advice.stream().filter(this::isUnsure).count();
    return Headline.of(Columns.count("items_paying", "Items to change early"), paying)
        .withNote(
            note(
                "of " + Figures.number(advice.size()),
                when(unsure > 0, Figures.number(unsure) + " far from sure"),
                when(
                    asked > advice.size(),
                    "no advice for " + Figures.number(asked - advice.size()) + " more")));
  }

  private boolean isUnsure(ReplaceAdvice one) {
    return fitted
        .filter(fits -> one.pays() ? fits.isDoubtful(one.subject()) : fits.isOpen(one.subject()))
        .isPresent();
  }

  private Headline interval(ReplaceAdvice one, String whose) {
    double interval = one.best().interval().orElseThrow();
    Policy policy = one.best().policy();
    Column column =
        new Column(
            "interval",
            policy == Policy.AGE ? "Replace at an age of" : "Replace every",
            Subject.kindFor(interval),
            one.subject().unit());
    String remark;
    if (one.isBound()) {
      remark = "its limit: no earlier change pays";
    } else if (isUnsure(one)) {
      remark = "far from sure on these data";
    } else if (one.saving() < ReplaceAdvice.WORTHWHILE) {
      remark = one.inForce().age().isPresent() ? "the present age is as good" : "hardly worth it";
    } else {
      remark =
          one.near()
              .filter(near -> policy == Policy.AGE && Double.isFinite(near.longest()))
              .map(near ->
                  "within 1% of the least cost from "
                      + PartData.figure(near.shortest())
                      + " to "
                      + PartData.figure(near.longest()))
              .orElse(when(policy == Policy.AGE, "or on failure"));
    }
    return Headline.of(column, interval)
        .withNote(
            note(
                whose,
                when(
                    policy != Policy.AGE,
                    ReplaceAdvice.label(policy).toLowerCase(Locale.ROOT) + " policy"),
                remark,
                when(!one.inForce().isComplete(), "a limit may come first")));
  }

  private Headline runToFailure(ReplaceAdvice one, String whose) {
    return Headline.text("policy", "Advice", ReplaceAdvice.label(Policy.RUN_TO_FAILURE))
        .withNote(
            note(
                whose,
                isUnsure(one) ? "too few data to rule out wear" : one.whyNone(),
                when(!one.inForce().isComplete(), "its limit still applies")));
  }

  private Headline cost(ReplaceAdvice one, String whose) {
    double rate = one.best().costRate();
    String per = "per " + Subject.singular(one.subject().unit());
    return Headline.of(
            new Column("cost_rate", "Cost " + per, Subject.kindFor(rate), Columns.currency(model)),
            rate)
        .withNote(note(whose, "one position, in the long run"));
  }

  /** Empty if it is known for no item. */
  private Optional<Headline> yearly(List<ReplaceAdvice> advice, int asked) {
    List<ReplaceAdvice> known =
        advice.stream().filter(one -> one.yearlySaving().isPresent()).toList();
    if (known.isEmpty()) {
      return Optional.empty();
    }
    double sum = known.stream().mapToDouble(one -> one.yearlySaving().orElseThrow()).sum();
    return Optional.of(
        Headline.of(
                Columns.money(model, "saving_per_year", "Fleet's saving a year"), Math.rint(sum))
            .withNote(
                note(
                    when(
                        asked > 1,
                        known.size() == asked
                            ? "the " + Words.count(asked, "item") + " with a life together"
                            : "for "
                                + Figures.number(known.size())
                                + " of "
                                + Words.count(asked, "item")),
                    when(
                        known.stream().anyMatch(one -> one.pays() && isUnsure(one)),
                        "on the best estimate"))));
  }
}

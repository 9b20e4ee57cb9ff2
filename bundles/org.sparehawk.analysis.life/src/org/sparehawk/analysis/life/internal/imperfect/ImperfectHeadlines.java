package org.sparehawk.analysis.life.internal.imperfect;

import static org.sparehawk.analysis.life.internal.Phrases.note;
import static org.sparehawk.analysis.life.internal.Phrases.when;

import java.util.ArrayList;
import java.util.List;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.life.internal.renewal.Subject;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.internal.imperfect.RepairPolicy.Rating;

/** The headlines of a (k, T) study: the policy that is advised for the dearest part. */
final class ImperfectHeadlines {
  private ImperfectHeadlines() {}

  static List<Headline> of(
      FleetModel model, List<RepairAdvice> dearestFirst, List<Subject> limited) {
    Column repairs = Columns.count("repairs", "Repairs to allow");
    if (dearestFirst.isEmpty()) {
      return List.of(Headline.of(repairs, Double.NaN).withNote("no answer; see the warnings"));
    }
    RepairAdvice one = dearestFirst.getFirst();
    Rating rating = one.usable();
    boolean endless = rating.lives() == one.mostLives();
    String whose = when(dearestFirst.size() > 1, one.subject().label());
    Headline answer =
        endless
            ? Headline.text("policy", "Advice", "Keep repairing")
            : Headline.of(repairs, rating.lives() - 1);
    String rule =
        endless
            ? "up to " + Words.count(one.mostLives() - 1, "repair") + ", no limit pays"
            : "then replace at the next failure";
    List<Headline> figures = new ArrayList<>();
    figures.add(
        answer.withNote(
            note(
                when(
                    !whose.isEmpty(),
                    whose + ", the dearest of " + Words.count(dearestFirst.size(), "part")),
                rule,
                when(limited.contains(one.subject()), "its limit still applies"))));
    if (!endless) {
      figures.add(planned(rating, whose));
    }
    double cost = rating.costRate();
    figures.add(
        Headline.of(
                new Column(
                    "cost_rate", "Cost per hour", Subject.kindFor(cost), Columns.currency(model)),
                cost)
            .withNote(note(whose, endless ? "at the end of the search" : "of running and repair")));
    figures.add(
        Headline.of(
                Columns.availability("availability", "Availability"),
                one.availability(rating).orElse(Double.NaN))
            .withNote(
                note(
                    whose, one.timed() ? "only active repair counts" : "no repair time is given")));
    return figures;
  }

  private static Headline planned(Rating rating, String whose) {
    return Double.isFinite(rating.interval())
        ? Headline.of(
                new Column(
                    "interval",
                    "Planned replacement",
                    Subject.kindFor(rating.interval()),
                    Columns.FLIGHT_HOURS),
                rating.interval())
            .withNote(note(whose, rating.lives() > 1 ? "after the last repair" : "at this age"))
        : Headline.text("no_interval", "Planned replacement", "None").withNote(whose);
  }
}

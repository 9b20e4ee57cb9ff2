package org.sparehawk.analysis.life.internal.fit;

import static org.sparehawk.analysis.life.internal.Phrases.note;
import static org.sparehawk.analysis.life.internal.Phrases.when;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.life.internal.Phrases;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.fit.Family;
import org.sparehawk.reliability.internal.fit.Fit;
import org.sparehawk.reliability.internal.fit.MaximumLikelihood;
import org.sparehawk.reliability.internal.fit.Quantity;
import org.sparehawk.reliability.internal.fit.ShapeEvidence;
import org.sparehawk.reliability.internal.fit.ShapeEvidence.Pattern;

/** The headlines of fitted lives. Of several groups, they tell of the one with most failures. */
final class FitHeadlines {
  private final FitPlan plan;
  private final List<GroupFits> all;
  private final GroupFits lead;
  private final String whose;

  FitHeadlines(FitPlan plan, List<GroupFits> all) {
    this.plan = plan;
    this.all = all;
    lead = leading(all);
    whose = when(all.size() > 1, lead.name());
  }

  static GroupFits leading(List<GroupFits> all) {
    return Collections.max(all, Comparator.comparingDouble(fits -> fits.sample().failures()));
  }

  List<Headline> list() {
    List<Headline> figures = new ArrayList<>(List.of(all.size() > 1 ? wearing() : pattern()));
    if (lead.sample().failures() == 0 && lead.sample().rows() > 0) {
      figures.addAll(leastLives());
    } else {
      figures.addAll(List.of(shape(), b10(), meanLife()));
    }
    return figures;
  }

  private static Pattern patternOf(GroupFits fits) {
    return fits.shape().map(ShapeEvidence::pattern).orElse(Pattern.UNKNOWN);
  }

  private Headline pattern() {
    return Headline.text("pattern", "Failure pattern", Phrases.capital(patternOf(lead).words()))
        .withNote(Evidence.data(lead.sample()));
  }

  private Headline wearing() {
    long worn = all.stream().filter(fits -> patternOf(fits) == Pattern.WEAR_OUT).count();
    long open = all.stream().filter(fits -> patternOf(fits) == Pattern.UNKNOWN).count();
    return Headline.of(
            Columns.count("groups_wearing_out", "Groups that wear out"),
            open == all.size() ? Double.NaN : worn)
        .withNote(
            note(
                when(open < all.size(), "of " + Figures.number(all.size())),
                when(open > 0, "too little data for " + Figures.number(open))));
  }

  private Headline shape() {
    Column column = Columns.number("shape", "Weibull shape");
    String which = when(all.size() > 1, lead.name() + ", with most failures");
    Optional<Fit> weibull = lead.lead().value().filter(fit -> fit.family() == Family.WEIBULL);
    if (weibull.isPresent() && (plan.byRanks() || plan.shape().isPresent())) {
      return Headline.of(column, plan.shape().orElse(weibull.get().parameters().shape()))
          .withNote(note(which, plan.byRanks() ? "by rank regression" : "given, not fitted"));
    }
    Optional<ShapeEvidence> shape = lead.shape();
    return Headline.of(column, shape.map(ShapeEvidence::shape).orElse(Double.NaN))
        .withNote(
            note(
                which,
                when(plan.families().getFirst() == Family.WEIBULL3, "without a threshold"),
                shape
                    .map(found -> Evidence.bounds(found.bounds(), plan.confidence()))
                    .orElse("no finite estimate")));
  }

  private Headline b10() {
    Optional<Fit> found = lead.lead().value();
    double value = found.map(fit -> fit.parameters().quantile(0.1)).orElse(Double.NaN);
    String remark =
        found
            .filter(any -> value > 0)
            .map(fit ->
                note(
                    bounds(fit, Quantity.quantile("b10", fit.family(), 0.1)),
                    when(lead.sample().youngest() > value, "younger than any unit watched")))
            .orElse("");
    return fitted("b10", "B10 life", value, remark);
  }

  private Headline meanLife() {
    Optional<Fit> found = lead.lead().value();
    double value = found.map(fit -> fit.parameters().mean()).orElse(Double.NaN);
    String remark =
        found
            .filter(any -> value > 0 && Double.isFinite(value))
            .map(fit ->
                note(
                    fit.parameters().quantile(0.5) > lead.sample().longest()
                        ? "beyond the oldest unit seen"
                        : bounds(fit, Quantity.of(fit).getLast()),
                    lead.clearlyBetter(fit)
                        .map(other -> other.family().words() + " fits better")
                        .orElse("")))
            .orElse("");
    return fitted("mean_life", "Mean life", value, remark);
  }

  private String bounds(Fit fit, Quantity quantity) {
    return plan.byRanks()
        ? "no bounds"
        : Evidence.bounds(plan.bounds(fit, quantity), plan.confidence());
  }

  private Headline fitted(String key, String label, double value, String remark) {
    Family family = plan.families().getFirst();
    boolean known = value > 0 && Double.isFinite(value);
    return time(key, label, known ? value : Double.NaN)
        .withNote(
            note(
                whose,
                when(family != Family.WEIBULL, family.words()),
                when(known && lead.group().lacksSurvivors(), "too short: survivors are missing"),
                known ? remark : value <= 0 ? "the fit puts it below 0" : "no finite estimate"));
  }

  private List<Headline> leastLives() {
    double shape = plan.shape().orElse(1.0);
    Weibull least = MaximumLikelihood.leastLife(lead.sample(), shape, plan.confidence());
    String remark =
        note(
            whose,
            Figures.level(plan.confidence())
                + " confidence, if the shape is "
                + Figures.exact(shape));
    return List.of(
        time("least_mean_life", "Mean life exceeds", least.mean()).withNote(remark),
        time("least_b10", "B10 life exceeds", least.quantile(0.1)).withNote(remark));
  }

  private Headline time(String key, String label, double value) {
    return Headline.of(new Column(key, label, PartData.kindOf(value), lead.group().unit()), value);
  }
}

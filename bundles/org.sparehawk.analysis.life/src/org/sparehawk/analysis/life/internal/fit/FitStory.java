package org.sparehawk.analysis.life.internal.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.fit.Family;
import org.sparehawk.reliability.internal.fit.Fit;
import org.sparehawk.reliability.internal.fit.MaximumLikelihood;
import org.sparehawk.reliability.internal.fit.Quantity;
import org.sparehawk.reliability.internal.fit.ShapeEvidence;

/** The findings, warnings and assumptions of the fits. */
final class FitStory {
  /** More groups than this are summed up, and not told one by one. */
  static final int MOST_TOLD = 6;

  static final int FEW_FAILURES = 5;

  /** A family whose AICc is lower by this is about seven times as likely. */
  static final double CLEARLY_BETTER = 4;

  private final FitPlan plan;
  private final Result.Builder result;

  FitStory(FitPlan plan, Result.Builder result) {
    this.plan = plan;
    this.result = result;
  }

  void tell(List<GroupFits> all) {
    if (all.size() > MOST_TOLD) {
      sumUp(all);
    } else {
      all.forEach(fits -> tell(fits, all.size() > 1));
    }
    warn(all);
    result.assumption(
        "Lives are fitted by "
            + plan.methodWords()
            + ". The units of a group are taken to be alike and independent, and to leave observation for reasons that say nothing of their state.");
    result.assumption(
        plan.byRanks()
            ? "Time is regressed on Benard's median ranks, with Johnson's adjustment for survivors. The line has no standard errors or AICc; what is said of the shape comes from maximum likelihood."
            : "Bounds are two-sided. Fisher bounds come from the standard errors; likelihood-ratio bounds are the better with few failures. A lower AICc is a better fit, but differences below 4 mean little.");
    if (!plan.curves()) {
      result.assumption(
          "Data of this size get no plots or Kaplan-Meier curve unless --curves is given.");
    }
  }

  private void tell(GroupFits fits, boolean several) {
    String prefix = fits.group().prefix(several);
    Optional<Fit> lead = fits.lead().value();
    if (lead.isEmpty()) {
      result.finding(prefix + noEstimate(fits));
      return;
    }
    Fit fit = lead.get();
    Quantity b10 = Quantity.quantile("b10", fit.family(), 0.1);
    String tenth =
        b10.value(fit.parameters()) <= 0
            ? ""
            : " One unit in ten fails by "
                + fits.group().time(b10.value(fit.parameters()))
                + (plan.byRanks()
                    ? ""
                    : " (" + Evidence.bounds(plan.bounds(fit, b10), plan.confidence()) + ")")
                + ".";
    result.finding(
        "%s%s give this %s life: %s.%s"
            .formatted(
                prefix,
                Evidence.data(fits.sample()),
                fit.family().words(),
                Evidence.parameters(fit.parameters(), " " + fits.group().unit()),
                tenth + fits.group().caveat()));
    fits.shape().ifPresent(shape -> result.finding(prefix + shapeSentence(shape)));
    rival(fits, fit).ifPresent(sentence -> result.finding(prefix + sentence));
  }

  private String shapeSentence(ShapeEvidence shape) {
    boolean told =
        plan.families().get(0) == Family.WEIBULL && !plan.byRanks() && plan.shape().isEmpty();
    return "%s %s is %s (%s)%s."
        .formatted(
            Evidence.meaning(shape.pattern()),
            told ? "The shape" : "The most likely shape of a two-parameter Weibull life",
            Figures.number(shape.shape()),
            Evidence.bounds(shape.bounds(), plan.confidence()),
            shape.rayleighP().isEmpty()
                ? ""
                : ", which %s the Rayleigh assumption of shape 2 at that confidence"
                    .formatted(shape.bounds().contains(2) ? "does not rule out" : "rules out"));
  }

  private static Optional<String> rival(GroupFits fits, Fit lead) {
    double own = lead.aicc().orElse(Double.NaN);
    return fits.clearlyBetter(lead)
        .map(best ->
            "The %s family fits clearly better: its AICc is lower by %s."
                .formatted(
                    best.family().words(), Figures.decimals(own - best.aicc().orElseThrow(), 1)));
  }

  private String noEstimate(GroupFits fits) {
    if (fits.sample().rows() == 0) {
      return "No unit has run for any time, so nothing can be estimated.";
    }
    if (fits.sample().failures() == 0) {
      Weibull least =
          MaximumLikelihood.leastLife(fits.sample(), plan.shape().orElse(1.0), plan.confidence());
      return "No unit has failed, so no life can be fitted. With %s confidence the mean life exceeds %s, if %s."
          .formatted(
              Figures.level(plan.confidence()),
              fits.group().time(least.mean()),
              plan.shape()
                  .map(shape -> "the shape is " + Figures.exact(shape))
                  .orElse(
                      "the life is exponential; --shape gives the Weibayes bound for another shape"));
    }
    return "%s give no finite estimate of the %s life: %s.%s"
        .formatted(
            Evidence.data(fits.sample()),
            plan.families().get(0).words(),
            fits.lead().reason(),
            offerOfWeibayes(fits));
  }

  private String offerOfWeibayes(GroupFits fits) {
    boolean helps =
        fits.shape().isEmpty()
            && plan.shape().isEmpty()
            && Attempt.of(() -> MaximumLikelihood.fit(fits.sample(), Family.EXPONENTIAL))
                .value()
                .isPresent();
    return helps ? " If the shape is known from like parts, give it with --shape (Weibayes)." : "";
  }

  private void sumUp(List<GroupFits> all) {
    long fitted = all.stream().filter(fits -> fits.lead().value().isPresent()).count();
    result.finding(
        "The %s life could be fitted to %s of %s."
            .formatted(
                plan.families().get(0).words(),
                Figures.decimals(fitted, 0),
                Words.count(all.size(), "group")));
    for (ShapeEvidence.Pattern pattern : ShapeEvidence.Pattern.values()) {
      List<String> names =
          names(all, fits -> fits.shape().filter(shape -> shape.pattern() == pattern).isPresent());
      if (!names.isEmpty()) {
        result.finding(Words.list(names) + ": " + Evidence.meaning(pattern));
      }
    }
  }

  private void warn(List<GroupFits> all) {
    Map<String, List<String>> byReason =
        all.stream()
            .filter(fits -> fits.lead().value().isEmpty())
            .collect(
                Collectors.groupingBy(
                    fits -> fits.lead().reason() + "." + offerOfWeibayes(fits),
                    TreeMap::new,
                    Collectors.mapping(GroupFits::name, Collectors.toList())));
    byReason.forEach((reason, names) ->
        result.warning(
            "No finite "
                + plan.families().get(0).words()
                + " estimate exists"
                + whose(all, names)
                + ": "
                + reason));
    warnOf(
        all,
        fit -> fit.estimated() > 1 && fit.sample().failures() < FEW_FAILURES,
        "There are fewer than "
            + FEW_FAILURES
            + " failures%s, so the shape tends to come out too high and the bounds too narrow. If like parts tell the shape, give it with --shape.");
    warnOf(
        all,
        fit -> fit.parameters().quantile(0.5) > fit.sample().longest(),
        "By the fit%s, most units outlive the oldest one seen, so the mean life depends on the family more than on the data.");
    warnOf(
        all,
        fit -> fit.sample().youngest() > Math.max(0, fit.parameters().quantile(0.1)),
        "By the fit%s, over one unit in ten fails younger than any was watched, so the B10 life depends on the family more than on the data.");
    warnOf(
        all,
        fit -> Adoption.isMuchBelowZero(fit.parameters()),
        "The normal fit%s puts more than 1%% of lives below 0, so another family suits better.");
    warnOf(
        all,
        fit -> fit.family() == Family.WEIBULL3 && fit.parameters().shape() <= 2 && !plan.byRanks(),
        "With a threshold and a shape of 2 or less, the standard errors and bounds%s are only a rough guide.");
    boolean blankSurvives =
        all.stream()
            .anyMatch(
                fits -> fits.name().endsWith(LifeGroups.BLANK) && fits.sample().failures() == 0);
    if (blankSurvives && all.stream().anyMatch(fits -> fits.sample().failures() > 0)) {
      result.warning(
          "A blank group holds only survivors. If they belong to the other groups, those lives are too short. If the column names failure modes, use --mode instead of --by.");
    }
  }

  private void warnOf(List<GroupFits> all, Predicate<Fit> test, String sentence) {
    List<String> names = names(all, fits -> fits.lead().value().filter(test).isPresent());
    if (!names.isEmpty()) {
      result.warning(sentence.formatted(whose(all, names)));
    }
  }

  private static String whose(List<GroupFits> all, List<String> names) {
    return all.get(0).group().prefix(all.size() > 1).isEmpty() ? "" : " for " + Words.list(names);
  }

  private static List<String> names(List<GroupFits> all, Predicate<GroupFits> test) {
    return all.stream().filter(test).map(GroupFits::name).toList();
  }
}

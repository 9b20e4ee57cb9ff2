package org.sparehawk.analysis.life.internal.fit;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.internal.fit.Family;

/** The settings of the life-data analysis. */
public final class FitSettings {
  public static final Setting<List<String>> BY =
      columns("by", "Group by")
          .withHelp("Fits each group of this column, or of several parted by commas, on its own.");
  public static final Setting<Double> CONFIDENCE =
      Setting.probability("confidence", "Confidence")
          .withDefault("90%")
          .withHelp("Of the two-sided bounds, and of the one bound on a life without failures.");

  static final String MLE = "mle";
  static final String LIKELIHOOD_RATIO = "likelihood-ratio";
  static final String FISHER = "fisher";
  static final String AGES = "ages";
  private static final String FAMILIES =
      "all, or any of weibull, exponential, rayleigh, lognormal, normal, gamma and weibull3";

  static final Setting<List<Family>> DIST =
      Setting.parsed("dist", "Distribution", FAMILIES, FitSettings::families)
          .withHelp(
              "The first is plotted and can be adopted. By default all, with Weibull first; for over 10,000 rows, Weibull alone.");
  static final Setting<String> METHOD =
      Setting.choice("method", "Method", List.of(MLE, "rank-regression"))
          .withWords("Maximum likelihood", "Rank regression")
          .withDefault(MLE)
          .withHelp(
              "Maximum likelihood, or the line through the median ranks, which has no bounds.");
  static final Setting<Double> SHAPE =
      Setting.number("shape", "Known Weibull shape", 0.1, 10_000)
          .withHelp(
              "Weibayes: fits only the scale, which needs few failures. With none it gives a least life.");
  static final Setting<String> BOUNDS =
      Setting.choice("bounds", "Bounds", List.of(LIKELIHOOD_RATIO, FISHER))
          .withWords("Likelihood ratio", "Fisher")
          .withHelp(
              "Likelihood ratio gives both kinds and plots its own. It is the default for up to 2,000 rows in 30 groups.");
  static final Setting<String> PART =
      Setting.text("part", "Part number")
          .withHelp(
              "Only this part's records. For a table that names no parts: the part that is to adopt the fit as its life.");
  public static final Setting<String> DATA =
      Setting.text("data", "Table")
          .withHelp("Only the table of lives with this name, or only the removals.");
  public static final Setting<String> GROUP =
      Setting.text("group", "Group").withHelp("Only the group with this name.");
  static final Setting<String> MODE =
      Setting.text("mode", "Column of failure modes")
          .withHelp("Fits each mode on its own; units that failed otherwise count as survivors.");
  public static final Setting<YearMonth> SINCE =
      Setting.month("since", "Removals are complete since")
          .withHelp("By default the first month of the utilisation or the removals.");
  static final Setting<List<String>> COVARIATES =
      columns("covariates", "Covariates")
          .withHelp(
              "Columns for proportional hazards, such as base. Add :category to a column whose numbers are only names.");
  static final Setting<Life> STRESS =
      PartData.lifeSetting("stress", "Stress")
          .withHelp("Gives the chance that the fitted distribution, as a strength, exceeds it.");
  static final Setting<Life> STRENGTH =
      PartData.lifeSetting("strength", "Strength")
          .withHelp("With a stress: takes the place of a fit, so no data are needed.");
  static final Setting<Boolean> REPAIRABLE =
      Setting.flag("repairable", "Repairable systems")
          .withHelp(
              "The rows are successive failures: tests for a trend and fits the power law, Kijima I and II and the quasi-renewal factor.");
  static final Setting<String> SYSTEM =
      Setting.text("system", "Column of systems")
          .withHelp(
              "It tells repairable systems apart. By default system, serial number, unit, engine or aircraft, if there is one.");
  static final Setting<String> TIMES =
      Setting.choice("times", "Times of a system", List.of("gaps", AGES))
          .withWords("Times between failures", "Ages at failures")
          .withHelp(
              "Times between failures, or ages at failures. By default ages if they only rise.");
  static final Setting<Integer> RESAMPLES =
      Setting.count("resamples", "Resamples", 0, 100_000)
          .withHelp(
              "For the p-values of goodness of fit. By default 999 for up to 300 complete lives, 199 for up to 3,000, and else none.");
  static final Setting<Integer> SEED =
      Setting.count("seed", "Seed", 0, Integer.MAX_VALUE)
          .withDefault("1")
          .withHelp("Of the resamples.");
  static final Setting<Boolean> CURVES =
      Setting.flag("curves", "Curves of large data")
          .withHelp("Plots and Kaplan-Meier even for over 100,000 rows.");

  static final List<Setting<?>> ALL =
      List.of(
          DIST,
          BY,
          PART,
          METHOD,
          SHAPE,
          CONFIDENCE,
          BOUNDS,
          FitCalculator.RELIABILITY_AT,
          FitCalculator.PRESENT_AGE,
          FitCalculator.B_LIFE,
          MODE,
          DATA,
          GROUP,
          SINCE,
          Planning.AS_OF,
          Scope.HOURS_PER_YEAR,
          COVARIATES,
          REPAIRABLE,
          SYSTEM,
          TIMES,
          STRESS,
          STRENGTH,
          RESAMPLES,
          SEED,
          CURVES);

  private FitSettings() {}

  private static Setting<List<String>> columns(String name, String label) {
    return Setting.parsed(
        name,
        label,
        "",
        text -> Arrays.stream(text.split(",", -1)).map(String::strip).distinct().toList());
  }

  private static List<Family> families(String text) {
    if (text.equalsIgnoreCase("all")) {
      return List.of(Family.values());
    }
    return Arrays.stream(text.split(",", -1)).map(FitSettings::family).distinct().toList();
  }

  private static Family family(String text) {
    String key = text.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]|2p?$|(?<=3)p$", "");
    return Arrays.stream(Family.values())
        .filter(family -> family.key().equals(key))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("must be " + FAMILIES + ", not " + text));
  }
}

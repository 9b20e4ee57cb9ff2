package org.sparehawk.ui.internal.lifedata;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Validation;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.History;
import org.sparehawk.model.fleet.LifeData;
import org.sparehawk.model.fleet.LifeRecord;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.fit.Family;
import org.sparehawk.ui.internal.settings.Wording;

/**
 * What the life-data analysis makes of one data set.
 *
 * @param settings as a study would have them, with the best distribution named
 * @param notes the warnings, a family that fits better, and the doubts of import
 */
record SheetFit(Map<String, String> settings, Result result, List<String> notes) {
  static final String ANALYSIS = "fit";
  static final String DATA = "data";
  static final String DISTRIBUTION = "dist";
  static final String TIME = "reliability-at";

  /** In the place of a distribution: the one with the least AICc, over all groups. */
  static final String BEST = "best";

  private static final String RESAMPLES = "resamples";

  static Analysis analysis() {
    return Analyses.installed().find(ANALYSIS).orElseThrow();
  }

  /**
   * A model of the data set alone. The other tables keep their names, by which the doubts of import
   * are told apart.
   */
  static FleetModel smallModel(DataSet set) {
    FleetModel small = ModelFile.create();
    History history = FleetFactory.eINSTANCE.createHistory();
    small.setHistory(history);
    history.getLifeData().add(EcoreUtil.copy(set.data()));
    for (LifeData other : DataSet.tablesOf(set.editing().model())) {
      if (other != set.data()) {
        LifeData named = FleetFactory.eINSTANCE.createLifeData();
        named.setName(other.getName());
        history.getLifeData().add(named);
      }
    }
    small.getDoubts().addAll(EcoreUtil.copyAll(set.editing().model().getDoubts()));
    return small;
  }

  /** Without the tests of the fit, which are slow. */
  static SheetFit quick(FleetModel small, Map<String, String> chosen, Progress progress)
      throws InputException {
    InputException.throwErrors(Validation.check(small));
    Map<String, String> settings = new LinkedHashMap<>(chosen);
    if (BEST.equals(settings.get(DISTRIBUTION))) {
      settings.put(DISTRIBUTION, best(compared(small, settings, Family.WEIBULL.key(), progress)));
    }
    settings.computeIfAbsent(TIME, any -> roundAge(small.getHistory().getLifeData().get(0)));
    Result result = run(small, settings, Map.of(RESAMPLES, "0"), progress);
    return new SheetFit(settings, result, notes(result, result));
  }

  /** With the warnings of the tests, and of a comparison with the other distributions. */
  SheetFit tested(FleetModel small, Progress progress) throws InputException {
    Result rivals = compared(small, settings, family().key(), progress);
    return new SheetFit(settings, result, notes(run(small, settings, Map.of(), progress), rivals));
  }

  static Result run(
      FleetModel model, Map<String, String> given, Map<String, String> more, Progress progress)
      throws InputException {
    Settings settings = Settings.defaults(analysis());
    Map<String, String> all = new LinkedHashMap<>(given);
    all.putAll(more);
    for (Map.Entry<String, String> one : all.entrySet()) {
      settings = settings.with(one.getKey(), one.getValue());
    }
    return analysis().run(model, settings, progress);
  }

  private static Result compared(
      FleetModel small, Map<String, String> settings, String first, Progress progress)
      throws InputException {
    String all =
        Stream.concat(Stream.of(first), Stream.of(Family.values()).map(Family::key))
            .collect(Collectors.joining(","));
    return run(
        small, settings, Map.of(DISTRIBUTION, all, RESAMPLES, "0", "bounds", "fisher"), progress);
  }

  /** Of those that can be fitted to the most groups; Weibull if none has an AICc. */
  private static String best(Result compared) {
    Table fits = compared.table("fits").orElseThrow();
    Map<String, DoubleSummaryStatistics> scores = new LinkedHashMap<>();
    for (List<@Nullable Object> row : fits.rows()) {
      if (row.get(fits.indexOf("aicc")) instanceof Double aicc) {
        scores
            .computeIfAbsent(
                String.valueOf(row.get(fits.indexOf("distribution"))),
                any -> new DoubleSummaryStatistics())
            .accept(aicc);
      }
    }
    return scores.keySet().stream()
        .min(
            Comparator.<String>comparingLong(key -> -scores.get(key).getCount())
                .thenComparingDouble(key -> scores.get(key).getSum()))
        .orElse(Family.WEIBULL.key());
  }

  /** The time of the reliability until the user gives one: a round figure among the ages. */
  private static String roundAge(LifeData data) {
    double mean = data.getRecords().stream().mapToDouble(LifeRecord::getTime).average().orElse(0);
    return mean > 0
        ? new BigDecimal(mean / 2).round(new MathContext(1)).stripTrailingZeros().toPlainString()
        : "1";
  }

  private static List<String> notes(Result warned, Result compared) {
    return Stream.of(warned.warnings(), ofGroups(compared), ImportDoubts.in(warned))
        .flatMap(List::stream)
        .map(SheetFit::worded)
        .toList();
  }

  /** For each group, the family that beats the first; without failures, what can still be said. */
  private static List<String> ofGroups(Result compared) {
    Table fits = compared.table("fits").orElseThrow();
    Map<String, List<@Nullable Object>> leads = new LinkedHashMap<>();
    fits.rows().forEach(row -> leads.putIfAbsent(String.valueOf(row.get(0)), row));
    int rival = fits.indexOf("clearly_better");
    List<String> notes = new ArrayList<>();
    leads.forEach((group, row) -> {
      String prefix = leads.size() > 1 ? group + ": " : "";
      if (row.get(rival) instanceof String family) {
        notes.add(
            prefix + "The " + fits.format(rival).apply(family) + " family fits clearly better.");
      } else if (row.get(fits.indexOf("failures")) instanceof Long count && count == 0) {
        ImportDoubts.otherFindings(compared).stream()
            .filter(finding -> finding.startsWith(prefix))
            .findFirst()
            .ifPresent(notes::add);
      }
    });
    return notes;
  }

  static String worded(String sentence) {
    return Wording.forForm(sentence, Optional.of(analysis()));
  }

  Family family() {
    return Family.valueOf(settings.get(DISTRIBUTION).toUpperCase(Locale.ROOT));
  }

  List<String> groups() {
    Table fits = result.table("fits").orElseThrow();
    return fits.rows().stream().map(row -> String.valueOf(row.get(0))).toList();
  }

  /** With one distribution, each of the tables has one row for each group. */
  Optional<Object> cell(String table, int group, String column) {
    return result
        .table(table)
        .filter(found -> group < found.rows().size())
        .flatMap(found -> Optional.ofNullable(found.rows().get(group).get(found.indexOf(column))));
  }

  String text(String table, int group, String column) {
    return cell(table, group, column)
        .map(value -> {
          Table found = result.table(table).orElseThrow();
          return found.format(found.indexOf(column)).apply(value);
        })
        .orElse("");
  }

  /** "224 (45.5–471)". */
  String bounded(String table, int group, String column) {
    String lower = text(table, group, "lower");
    String upper = text(table, group, "upper");
    String bounds =
        lower.isEmpty()
            ? upper.isEmpty() ? "" : " (up to " + upper + ")"
            : upper.isEmpty()
                ? " (from " + lower + ")"
                : " (" + (lower + "–" + upper).replace("%", "") + ")";
    return text(table, group, column) + bounds;
  }
}

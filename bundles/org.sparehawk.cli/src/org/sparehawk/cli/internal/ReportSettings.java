package org.sparehawk.cli.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Setting;
import org.sparehawk.report.Reports;

/** The options of {@code report} that set something in its studies. */
final class ReportSettings {
  private static final Switch SET =
      new Switch(
          "set", "ANALYSIS.NAME=X", "Any setting of one analysis, as in stock.method=newsvendor.");

  /**
   * The settings of each analysis that are options of {@code report} too. The list is fixed, so
   * that a later analysis cannot change what an option means.
   */
  private static final List<String> SHORTCUTS =
      List.of(
          "reliability: at age tail mission reliability item aircraft-type",
          "stock: horizon aircraft service shortage-cost check-interval as-of hours-per-year reliability item aircraft-type",
          "provision: fleet target budget top-up reallocate cannibalise strategy compare sensitivity check-by-simulation seed hours-per-year item aircraft-type",
          "repair-rate: hours-per-year item aircraft-type",
          "recommend: fleet hours-per-year item aircraft-type",
          "repair-priority: fleet hours-per-year item aircraft-type",
          "forecast: service lead-time order-cost holding-cost hold-out least-service missing item",
          "classify: fleet hours-per-year missing",
          "fit: dist by part shape repairable hours-per-year",
          "replace: failure-cost planned-cost by item aircraft-type",
          "imperfect: failure-cost planned-cost item aircraft-type",
          "alerts: month aircraft-type",
          "due: as-of months hours-per-year aircraft-type",
          "interval-review: aircraft-type",
          "simulate: replications seed days flight-hours-per-day fleet hours-per-year aircraft-type");

  /** The two names for the fleet size; a report has one fleet. */
  private static final List<String> FLEET = List.of("fleet", "aircraft");

  private final Analyses analyses;
  private final Map<String, Switch> shortcuts = new LinkedHashMap<>();
  private final Map<String, List<Analysis>> takers = new HashMap<>();

  /** For each option that was given, the analyses that it went to. */
  private final Map<String, Set<String>> reached = new LinkedHashMap<>();

  ReportSettings(Analyses analyses) {
    this.analyses = analyses;
    for (String line : SHORTCUTS) {
      List<String> words = List.of(line.split(":? "));
      analyses
          .find(words.get(0))
          .ifPresent(analysis -> add(analysis, words.subList(1, words.size())));
    }
  }

  private void add(Analysis analysis, List<String> names) {
    for (Setting<?> setting : analysis.settings()) {
      if (names.contains(setting.name())) {
        shortcuts.putIfAbsent(setting.name(), Switch.of(setting));
        takers.computeIfAbsent(setting.name(), any -> new ArrayList<>()).add(analysis);
      }
    }
  }

  List<Switch> switches() {
    return Stream.concat(Stream.of(SET), shortcuts.values().stream()).toList();
  }

  /**
   * Passes the given options on.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  void apply(Arguments arguments, Reports reports) throws UsageException {
    for (Switch option : shortcuts.values()) {
      Optional<String> text = arguments.value(option);
      if (text.isEmpty()) {
        continue;
      }
      for (String name : FLEET.contains(option.name()) ? FLEET : List.of(option.name())) {
        if (name.equals(option.name()) || !arguments.has(shortcuts.get(name))) {
          takers
              .get(name)
              .forEach(analysis -> set(reports, "--" + option.name(), analysis, name, text.get()));
        }
      }
    }
    for (String assignment : arguments.values(SET)) {
      Matcher parts = Pattern.compile("([^.=]+)\\.([^=]+)=(.*)").matcher(assignment);
      Optional<Analysis> analysis =
          parts.matches() ? analyses.find(parts.group(1)) : Optional.empty();
      if (analysis.isEmpty()) {
        throw new UsageException("--set takes ANALYSIS.SETTING=VALUE, not " + assignment);
      }
      set(reports, "--set " + assignment, analysis.get(), parts.group(2), parts.group(3));
    }
  }

  private void set(Reports reports, String option, Analysis analysis, String name, String text) {
    reports.setting(analysis, name, text);
    reached.computeIfAbsent(option, any -> new HashSet<>()).add(analysis.id());
  }

  /** The given options that went to none of the analyses that ran. */
  List<String> unused(Set<String> ran) {
    return reached.keySet().stream()
        .filter(option -> Collections.disjoint(reached.get(option), ran))
        .toList();
  }
}

package org.sparehawk.analysis.life.internal.imperfect;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.life.internal.Phrases;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Progress;

/** The seven steps by which Knežević (2018) chooses a model of imperfect maintenance. */
public final class GuideAnalysis implements Analysis {
  private static final List<String> DEGREES =
      List.of("perfect", "imperfect", "minimal", "worse", "worst");

  static final Setting<Integer> LEVEL =
      Setting.count("level", "1. Maintenance level", 1, 3)
          .withDefault("2")
          .withHelp("1 is the flight line, 2 the base workshop and 3 the depot.");
  static final Setting<String> ACTIONS =
      Setting.choice("actions", "2. Actions performed", List.of("both", "preventive", "corrective"))
          .withWords("Preventive and corrective", "Preventive only", "Corrective only")
          .withDefault("both")
          .withHelp("Whether the organisation does preventive or corrective maintenance, or both.");
  static final Setting<Set<String>> POLICIES =
      several("policies", "3. Policies in use", List.copyOf(Glossary.POLICIES.keySet()))
          .withHelp("By default all.");
  static final Setting<Set<String>> SIGNS =
      several("signs", "4. Signs of imperfect work", List.copyOf(Glossary.SIGNS.keySet()))
          .withHelp(
              "Used parts (overhauled, cannibalised or time-expired ones are fitted) mark both kinds of maintenance as imperfect, recurring repairs the corrective, and the other two the preventive.");
  static final Setting<String> PREVENTIVE =
      Setting.choice("preventive", "4. Degree of preventive work", DEGREES)
          .withWords(DEGREES.stream().map(Phrases::capital).toArray(String[]::new))
          .withHelp("By default imperfect if there is a sign of it, and otherwise perfect.");
  static final Setting<String> CORRECTIVE =
      Setting.choice("corrective", "4. Degree of corrective work", DEGREES)
          .withWords(DEGREES.stream().map(Phrases::capital).toArray(String[]::new))
          .withHelp("By default imperfect if there is a sign of it, and otherwise perfect.");
  static final Setting<Set<String>> RECORDS =
      several("records", "6. Data recorded", Glossary.RECORDS)
          .withHelp("A model that needs other data is dropped. By default all are recorded.");
  static final Setting<Set<String>> CRITERIA =
      several("criteria", "7. Criteria wanted", Glossary.CRITERIA)
          .withHelp("A model must offer every one of them.");
  static final Setting<Boolean> CATALOGUE =
      Setting.flag("catalogue", "Show the whole catalogue")
          .withHelp("Lists all 56 studies and the terms used, instead of choosing.");

  private static Setting<Set<String>> several(String name, String label, List<String> choices) {
    Setting<String> one = Setting.choice(name, label, choices);
    return Setting.parsed(
        name,
        label,
        "any of " + String.join(", ", choices) + ", parted by commas",
        text ->
            Arrays.stream(text.split(",", -1))
                .map(one::parse)
                .collect(Collectors.toCollection(LinkedHashSet::new)));
  }

  @Override
  public String id() {
    return "imperfect-guide";
  }

  @Override
  public String title() {
    return "Choosing a model of imperfect maintenance";
  }

  @Override
  public String description() {
    return "Seven questions about the organisation, and the published models that fit the answers.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        LEVEL, ACTIONS, POLICIES, SIGNS, PREVENTIVE, CORRECTIVE, RECORDS, CRITERIA, CATALOGUE);
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) {
    return new GuideStudy(Result.builder(settings)).run();
  }

  @Override
  public void check(FleetModel model, Settings settings) {
    // It needs no data, and each setting has a default.
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    return GuideGuidance.of(given);
  }

  @Override
  public String report() {
    return "life";
  }

  @Override
  public int order() {
    return 45;
  }
}

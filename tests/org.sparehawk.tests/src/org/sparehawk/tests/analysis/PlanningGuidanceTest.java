package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Guidance.Need;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.Table;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.reliability.Progress;
import org.sparehawk.tests.Fixtures;
import org.sparehawk.tests.Studies;

/** The guidance and the words of the analyses of spares, the programme and simulation. */
class PlanningGuidanceTest {
  private static final int TRIALS = 2;

  /** A refusal that asks for a setting. */
  private static final Pattern ASKS = Pattern.compile("(give|needs?|with|or) --[a-z]");

  private static final Pattern CODE =
      Pattern.compile(
          "(?<![\\w-])([a-z]+(_[a-z]+)+(?![\\w.]\\w)|[A-Z]+_[A-Z_]+|\\d\\.\\d{10}|\\d\\.\\dE-\\d|[a-z]+=\\w|mtbur|pirep\\b(?! is)"
              + "|mean-sd|vari-metric|moving-average|syntetos|same-of-each|no-fault-found$)");

  /** Values that differ from the defaults, for the settings whose type does not tell one. */
  private static final Map<String, String> VALUES =
      Map.ofEntries(
          Map.entry("as-of", "2025-11-30"),
          Map.entry("actions-as-of", "2026-01-15"),
          Map.entry("budget", "400000"),
          Map.entry("hours-per-year", "900"),
          Map.entry("horizon", "700"),
          Map.entry("alpha", "0.3"),
          Map.entry("beta", "0.3"),
          Map.entry("gamma", "0.3"),
          Map.entry("horizon-days", "60"),
          Map.entry("max-stock", "1"),
          Map.entry("waves", "0,4"),
          Map.entry("catch-up-waves", "6"),
          Map.entry("sortie-hours", "1"),
          Map.entry("line-check-hours", "0.5"),
          Map.entry("shift-hours", "9"),
          Map.entry("inspection-interval", "100"),
          Map.entry("life-factor", "0.9"),
          Map.entry("replacement-age", "500"),
          Map.entry("event-limit", "9000000"),
          Map.entry("half-width", "40%"),
          Map.entry("days", "21"),
          Map.entry("warm-up", "7"),
          Map.entry("scenarios", "More: spares=+1; Robbing: cannibalise=yes"),
          Map.entry("grid", "flight-hours-per-day=1,2"));

  static Stream<String> analyses() {
    return Stream.of(
        "provision",
        "stock",
        "recommend",
        "repair-priority",
        "classify",
        "forecast",
        "alerts",
        "due",
        "interval-review",
        "basis",
        "unit",
        "simulate");
  }

  private static Map<String, FleetModel> models() throws InputException {
    Map<String, FleetModel> models = new LinkedHashMap<>();
    for (String name :
        List.of("airline", "citation", "g4", "mfd", "network", "removals", "stores")) {
      models.put(name, ModelFile.load(Fixtures.ROOT.resolve("examples/" + name + ".fleet")));
    }
    String shop = "part_number,serviceable,unserviceable,holes\nA,1,3,0\nB,0,2,1";
    models.put(
        "lives without a fleet",
        Studies.model(
            "part_number,quantity,mtbur,repair_days,unit_cost\nA,1,900,30,50\nB,2,2000,20,70",
            shop));
    models.put(
        "demands without a fleet",
        Studies.model(
            "part_number,quantity,demand_per_year,repair_days\nA,1,9,30\nB,2,4,20", shop));
    models.put(
        "two types",
        Studies.model(
            "aircraft_type,fleet_size,flight_hours_per_year\nJet,4,900\nProp,3,500",
            "aircraft_type,part_number,quantity,mtbur,repair_days,unit_cost\nJet,A,1,900,30,50\nProp,B,2,2000,20,70",
            shop));
    models.put(
        "reports without flying",
        Studies.model("date,aircraft,ata,type\n2025-03-02,A1,32,pirep\n2025-04-02,A1,21,marep"));
    return models;
  }

  private static Analysis analysis(String id) {
    return Analyses.installed().find(id).orElseThrow();
  }

  private static String value(Setting<?> setting, Guidance guidance, Random random) {
    List<String> listed =
        guidance.editor(setting) == Guidance.Editor.PLAIN
            ? Stream.concat(
                    setting.choices().stream(),
                    guidance.offers(setting).stream().map(Guidance.Offer::text))
                .toList()
            : List.of();
    if (!listed.isEmpty()) {
      return listed.get(random.nextInt(listed.size()));
    }
    return VALUES.getOrDefault(
        setting.name(),
        switch (setting.type()) {
          case FLAG -> "yes";
          case PROBABILITY -> "60%";
          default -> setting.range().contains("month") ? "2025-06" : "4";
        });
  }

  /** Fills in a form as a user would: a few of its open fields, and then what it requires. */
  private static Settings filled(Analysis analysis, FleetModel model, Random random, int fields) {
    Settings settings = Settings.defaults(analysis);
    if (analysis.id().equals("simulate")) {
      settings =
          settings
              .with("days", "14")
              .with("replications", "2")
              .with("warm-up", "0")
              .with("ignore-missing-lives", "yes");
    }
    for (int i = 0; i < fields; i++) {
      Guidance guidance = analysis.guidance(model, settings);
      List<Setting<?>> from =
          random.nextBoolean() ? guidance.leading(analysis.settings()) : analysis.settings();
      Setting<?> setting = from.get(random.nextInt(from.size()));
      if (guidance.need(setting) != Need.IDLE
          && !setting.name().matches("check-by-simulation|standard-study")) {
        settings = settings.with(setting.name(), value(setting, guidance, random));
      }
    }
    for (int round = 0; round < 3; round++) {
      Guidance guidance = analysis.guidance(model, settings);
      for (Setting<?> setting : analysis.settings()) {
        if (guidance.need(setting) == Need.REQUIRED && !settings.has(setting)) {
          settings = settings.with(setting.name(), value(setting, guidance, random));
        }
      }
    }
    return settings;
  }

  private static List<?> cells(Result result) {
    return result.tables().stream().map(table -> List.of(table.name(), table.rows())).toList();
  }

  @ParameterizedTest
  @MethodSource("analyses")
  void aFormThatFollowsTheGuidanceRunsAndItsIdleSettingsDoNothing(String id) throws InputException {
    Analysis analysis = analysis(id);
    Random random = new Random(id.hashCode());
    Set<String> faults = new TreeSet<>();
    int answered = 0;
    for (Map.Entry<String, FleetModel> entry : models().entrySet()) {
      FleetModel model = entry.getValue();
      for (int trial = 0; trial < TRIALS; trial++) {
        Settings settings = filled(analysis, model, random, trial == 0 ? 0 : 1 + random.nextInt(4));
        String where = entry.getKey() + " " + settings.given() + ": ";
        Result result;
        try {
          result = analysis.run(model, settings, Progress.NONE);
        } catch (InputException e) {
          String cause = e.problems().getFirst().cause();
          if (asksForSetting(cause) || CODE.matcher(cause).find()) {
            faults.add(where + cause);
          }
          continue;
        }
        answered++;
        shown(result)
            .map(text -> withoutPartNumbers(text, model))
            .filter(CODE.asPredicate())
            .forEach(text -> faults.add("shows " + text));
        List<String> keys =
            result.headlines().stream().map(one -> one.column().name()).distinct().toList();
        if (keys.size() < 3 || result.headlines().size() > 4) {
          faults.add(where + "headlines " + keys);
        }
        Settings more = withIdle(analysis, model, settings, random);
        if (!more.given().equals(settings.given())
            && outcome(analysis, model, more)
                .filter(other -> !cells(other).equals(cells(result)))
                .isPresent()) {
          faults.add(where + "changed by " + more.given());
        }
      }
    }
    assertEquals("", String.join("\n", faults));
    assertTrue(answered > 0);
  }

  /** A user's own names may look like codes. */
  private static String withoutPartNumbers(String text, FleetModel model) {
    return text.contains("_")
        ? model.getParts().stream()
            .map(Part::getPartNumber)
            .filter(number -> number.contains("_"))
            .reduce(text, (rest, number) -> rest.replace(number, "it"))
        : text;
  }

  /** Rivals that are both given, and data that a setting could stand in for, are other faults. */
  private static boolean asksForSetting(String cause) {
    return ASKS.matcher(cause).find()
        && !cause.matches(
            ".*(not both|only one of|cannot be used with|give a (mean )?life|give a repair time|give a lead time).*");
  }

  /** With all the idle settings, but for those that are refused when given by themselves. */
  private static Settings withIdle(
      Analysis analysis, FleetModel model, Settings settings, Random random) {
    Guidance guidance = analysis.guidance(model, settings);
    Settings more = settings;
    for (Setting<?> setting : analysis.settings()) {
      if (guidance.need(setting) == Need.IDLE && !settings.has(setting)) {
        assertFalse(guidance.reason(setting).isEmpty());
        String value = value(setting, guidance, random);
        try {
          analysis.check(model, settings.with(setting.name(), value));
          more = more.with(setting.name(), value);
        } catch (InputException refused) {
          continue;
        }
      }
    }
    return more;
  }

  private static Optional<Result> outcome(Analysis analysis, FleetModel model, Settings settings) {
    try {
      return Optional.of(analysis.run(model, settings, Progress.NONE));
    } catch (InputException refused) {
      return Optional.empty();
    }
  }

  private static Stream<String> shown(Result result) {
    List<String> texts = new ArrayList<>(List.of(result.methodInWords()));
    Stream.of(result.findings(), result.warnings(), result.assumptions()).forEach(texts::addAll);
    for (Headline figure : result.headlines()) {
      texts.addAll(List.of(figure.column().label(), figure.display(), figure.note()));
    }
    result
        .charts()
        .forEach(chart -> {
          texts.add(chart.title());
          chart.series().forEach(series -> texts.add(series.name()));
        });
    for (Table table : result.tables()) {
      texts.add(table.title());
      for (int column : table.filledColumns()) {
        texts.add(table.columns().get(column).label());
        if (!table.columns().get(column).isNumeric()) {
          table.rows().stream()
              .map(row -> row.get(column))
              .distinct()
              .map(table.format(column))
              .forEach(texts::add);
        }
      }
    }
    return texts.stream();
  }

  @ParameterizedTest
  @MethodSource("analyses")
  void helpAndChoicesAreInWords(String id) {
    for (Setting<?> setting : analysis(id).settings()) {
      // These two show how their own text is written.
      String help = setting.name().matches("scenarios|grid") ? "" : setting.help();
      assertFalse(CODE.matcher(setting.label() + " " + help).find(), help);
      setting
          .choices()
          .forEach(choice ->
              assertFalse(setting.words(choice).equals(choice.replace('-', ' ')), choice));
    }
  }

  @Test
  void guidanceCopesWithModelsThatHaveLostValues() throws InputException {
    Random random = new Random(14);
    for (FleetModel model : models().values()) {
      List<EObject> all = new ArrayList<>();
      EcoreUtil.<EObject>getAllContents(model, false).forEachRemaining(all::add);
      for (EObject element : all) {
        element.eClass().getEAllStructuralFeatures().stream()
            .filter(
                feature -> !feature.isMany() && feature.isChangeable() && random.nextInt(4) == 0)
            .forEach(element::eUnset);
      }
      analyses()
          .map(PlanningGuidanceTest::analysis)
          .forEach(analysis -> {
            Guidance guidance = analysis.guidance(model, filled(analysis, model, random, 3));
            assertFalse(guidance.leading(analysis.settings()).isEmpty(), analysis.id());
          });
    }
  }

  @Test
  void aModelWithoutAFleetRequiresOneAndOffersWhatItHas() throws InputException {
    Map<String, FleetModel> models = models();
    Analysis provision = analysis("provision");
    Settings toTarget = Settings.defaults(provision).with("target", "95%");
    assertEquals(
        List.of("fleet", "hours-per-year"),
        required(provision, models.get("lives without a fleet"), toTarget));
    assertEquals(List.of("aircraft-type"), required(provision, models.get("two types"), toTarget));
    assertEquals(List.of(), required(provision, models.get("network"), toTarget));

    Analysis alerts = analysis("alerts");
    assertEquals(
        List.of(
            new Guidance.Offer("2025-04", "April 2025"),
            new Guidance.Offer("2025-03", "March 2025")),
        alerts
            .guidance(models.get("reports without flying"), Settings.defaults(alerts))
            .offers(alerts.settings().getFirst()));
  }

  private static List<String> required(Analysis analysis, FleetModel model, Settings settings) {
    Guidance guidance = analysis.guidance(model, settings);
    return analysis.settings().stream()
        .filter(one -> guidance.need(one) == Need.REQUIRED)
        .map(Setting::name)
        .toList();
  }
}

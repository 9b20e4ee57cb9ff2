package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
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
import org.sparehawk.reliability.Progress;
import org.sparehawk.tests.Fixtures;

/** What the life analyses tell a form, held against what they then do. */
class LifeGuidanceTest {
  private static final int FORMS_PER_MODEL = 3;
  private static final Pattern ASKS_FOR_A_SETTING =
      Pattern.compile("(give|needs|with) (either )?--|--\\S+ is needed|, or --");
  private static final Pattern CODE =
      Pattern.compile("\\w+_\\w+|\\d\\.\\d{9,}|=\\d|\\b(mle|weibull3?|pq|POISSON|PARALLEL)\\b");

  static List<String> ids() {
    return LifeForms.IDS;
  }

  /** Fills a form at random as a user could: nothing that is idle, and all that is required. */
  private static Settings filled(Analysis analysis, FleetModel model, Random random) {
    Settings given = Settings.defaults(analysis);
    List<Setting<?>> shuffled = new ArrayList<>(analysis.settings());
    Collections.shuffle(shuffled, random);
    for (Setting<?> setting : shuffled.subList(0, random.nextInt(6))) {
      Guidance guidance = analysis.guidance(model, given);
      if (guidance.need(setting) != Need.IDLE) {
        given = given.with(setting.name(), LifeForms.value(setting, guidance, random));
      }
    }
    for (int round = 0; round < 3; round++) {
      for (Setting<?> setting : analysis.settings()) {
        Guidance guidance = analysis.guidance(model, given);
        // Resamples and a long search only cost time here.
        boolean slow = Set.of("resamples", "max-k").contains(setting.name());
        if (!given.has(setting)
            && (guidance.need(setting) == Need.REQUIRED
                || slow && guidance.need(setting) != Need.IDLE)) {
          given = given.with(setting.name(), LifeForms.value(setting, guidance, random));
        }
      }
    }
    return given;
  }

  private static Optional<Result> attempt(Analysis analysis, FleetModel model, Settings given) {
    try {
      return Optional.of(analysis.run(model, given, Progress.NONE));
    } catch (InputException refused) {
      return Optional.empty();
    }
  }

  private static List<?> tables(Result result) {
    return result.tables().stream().map(table -> List.of(table.name(), table.rows())).toList();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void guidanceAndRunAgree(String id) throws Exception {
    Analysis analysis = LifeForms.analysis(id);
    Random random = new Random(id.hashCode());
    int ran = 0;

    for (Map.Entry<String, FleetModel> named : LifeForms.models().entrySet()) {
      FleetModel model = named.getValue();
      for (int i = 0; i < FORMS_PER_MODEL; i++) {
        Settings given = filled(analysis, model, random);
        String what = id + " on " + named.getKey() + " with " + given.given();
        Optional<Result> result = Optional.empty();
        try {
          result = Optional.of(analysis.run(model, given, Progress.NONE));
          readsWell(result.get(), model, what);
          ran++;
        } catch (InputException refused) {
          String cause = refused.problems().getFirst().cause();
          assertFalse(
              ASKS_FOR_A_SETTING.matcher(cause).find() && !hasIdle(analysis, model, given),
              what + ": " + cause);
        }
        idleChangesNothing(analysis, model, given, result, random, what);
      }
    }
    assertTrue(ran >= FORMS_PER_MODEL, id + " ran " + ran + " times");
  }

  /** A later value can make an earlier one idle, and the form then asks for it to be cleared. */
  private static boolean hasIdle(Analysis analysis, FleetModel model, Settings given) {
    Guidance guidance = analysis.guidance(model, given);
    return analysis.settings().stream()
        .anyMatch(one -> given.has(one) && guidance.need(one) == Need.IDLE);
  }

  private static void idleChangesNothing(
      Analysis analysis,
      FleetModel model,
      Settings given,
      Optional<Result> before,
      Random random,
      String what) {
    Guidance guidance = analysis.guidance(model, given);
    List<Setting<?>> idle =
        new ArrayList<>(
            analysis.settings().stream().filter(one -> guidance.need(one) == Need.IDLE).toList());
    idle.forEach(one -> assertFalse(guidance.reason(one).isEmpty(), what + ": " + one.name()));
    Collections.shuffle(idle, random);
    for (Setting<?> setting : idle.subList(0, Math.min(3, idle.size()))) {
      String value = LifeForms.value(setting, guidance, random);
      Optional<Result> after = attempt(analysis, model, given.with(setting.name(), value));
      if (after.isPresent() && (before.isPresent() || !given.has(setting))) {
        assertTrue(
            before.map(LifeGuidanceTest::tables).equals(after.map(LifeGuidanceTest::tables)),
            what + " changes by " + setting.name() + "=" + value);
      }
    }
  }

  private static void readsWell(Result result, FleetModel model, String what) {
    List<Headline> headlines = result.headlines();
    Set<String> keys =
        headlines.stream().map(one -> one.column().name()).collect(Collectors.toSet());
    assertTrue(!keys.isEmpty() && keys.size() <= 4 && keys.size() == headlines.size(), what);
    Set<String> texts = new HashSet<>(result.findings());
    texts.addAll(result.warnings());
    texts.addAll(result.assumptions());
    result.proposal().ifPresent(proposal -> texts.add(proposal.effect()));
    for (Headline one : headlines) {
      assertTrue(one.column().name().matches("[a-z0-9_]+"), what);
      assertTrue(one.column().label().length() <= 26, what + ": " + one);
      assertTrue(one.value().isPresent() || !one.note().isEmpty(), what + ": " + one);
      texts.addAll(List.of(one.display(), one.note()));
    }
    for (Table table : result.tables()) {
      for (int i = 0; i < table.columns().size(); i++) {
        int at = i;
        table.rows().stream()
            .map(row -> row.get(at))
            .filter(String.class::isInstance)
            .map(table.format(i))
            .forEach(texts::add);
      }
    }
    Set<String> codes = new TreeSet<>();
    texts.stream()
        .map(CODE::matcher)
        .flatMap(Matcher::results)
        .forEach(found -> codes.add(found.group()));
    model.getParts().forEach(part -> codes.remove(part.getPartNumber()));
    assertEquals(Set.of(), codes, what);
  }

  @ParameterizedTest
  @MethodSource("ids")
  void settingsAreWorded(String id) {
    for (Setting<?> setting : LifeForms.analysis(id).settings()) {
      String text = setting.label() + " " + setting.help();
      assertFalse(text.contains("--") || CODE.matcher(text).find(), text);
      for (String choice : setting.choices()) {
        assertTrue(Character.isUpperCase(setting.words(choice).charAt(0)), choice);
      }
    }
  }

  @Test
  void aModelWithErrorsIsGuidedToo() throws Exception {
    Random random = new Random(7);
    for (FleetModel model : LifeForms.models().values()) {
      List<EObject> all = new ArrayList<>();
      model.eAllContents().forEachRemaining(all::add);
      for (int round = 0; round < 4; round++) {
        for (EObject object : all) {
          List<EStructuralFeature> features = object.eClass().getEAllStructuralFeatures();
          EStructuralFeature feature = features.get(random.nextInt(features.size()));
          if (feature.isChangeable() && !feature.isMany()) {
            object.eUnset(feature);
          }
        }
        for (String id : LifeForms.IDS) {
          Analysis analysis = LifeForms.analysis(id);
          Guidance guidance = analysis.guidance(model, filled(analysis, model, random));
          assertFalse(guidance.leading(analysis.settings()).isEmpty(), id);
        }
      }
    }
  }

  private static Guidance guidance(String id, FleetModel model, String... pairs) {
    Analysis analysis = LifeForms.analysis(id);
    Settings given = Settings.defaults(analysis);
    for (String pair : pairs) {
      given = given.with(pair.split("=")[0], pair.split("=", 2)[1]);
    }
    return analysis.guidance(model, given);
  }

  private static List<String> required(String id, FleetModel model, String... pairs) {
    Guidance guidance = guidance(id, model, pairs);
    return LifeForms.analysis(id).settings().stream()
        .filter(setting -> guidance.need(setting) == Need.REQUIRED)
        .map(Setting::name)
        .toList();
  }

  @Test
  void onlyWhatTheModelLacksIsRequired() throws Exception {
    FleetModel two = LifeForms.models().get("two types");
    assertEquals(List.of(), required("replace", two));
    assertEquals(List.of("planned-cost"), required("replace", two, "item=VALVE"));
    assertEquals(List.of("life", "failure-cost", "planned-cost"), required("replace", model()));
    assertEquals(List.of("repair-cost"), required("imperfect", two));
    assertEquals(List.of(), required("repair-rate", two, "aircraft-type=T"));
    assertEquals(List.of("hours-per-year"), required("repair-rate", two, "aircraft-type=U"));
    assertEquals(List.of("stress"), required("fit", two, "strength=normal:mu=9,sigma=1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dist=weibull", "by=aircraft", "by=base", "by=position", "mode=aircraft"})
  void theGroupsOfferedAreThoseWithRemovals(String setting) throws Exception {
    FleetModel model = ModelFile.load(Fixtures.ROOT.resolve("examples/removals.fleet"));
    Setting<?> group =
        LifeForms.analysis("fit").settings().stream()
            .filter(one -> one.name().equals("group"))
            .findAny()
            .orElseThrow();
    List<String> offered =
        guidance("fit", model, setting).offers(group).stream().map(Guidance.Offer::text).toList();
    Result result = run("fit", model, setting, "dist=exponential", "bounds=fisher");
    List<Object> fitted = column(result, "shapes", "group");
    List<Object> failures = column(result, "shapes", "failures");
    for (int i = 0; i < fitted.size(); i++) {
      assertTrue(
          offered.contains(fitted.get(i)) || failures.get(i).equals(0L),
          fitted.get(i) + " in " + offered);
    }
    assertFalse(offered.isEmpty());
  }
}

package org.sparehawk.analysis.spares.internal.recommend;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.spares.internal.network.SingleStore;
import org.sparehawk.analysis.spares.internal.network.SparesScope;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.Essentiality;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Overrides;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;

/** The airline's recommended spares list: each part is stocked to the level of its essentiality. */
public final class RecommendAnalysis implements Analysis {
  static final String FILL_RATE = "fill-rate";

  static final Setting<Double> NO_GO =
      Setting.probability("no-go", "Level for no-go parts")
          .withDefault("98%")
          .withHelp("Also for parts whose essentiality is not known.");
  static final Setting<Double> GO_IF =
      Setting.probability("go-if", "Level for go-if parts")
          .withDefault("95%")
          .withHelp("The aircraft may fly without them for a time.");
  static final Setting<Double> GO =
      Setting.probability("go", "Level for go parts")
          .withDefault("90%")
          .withHelp("The aircraft may fly without them.");
  static final Setting<Double> LEVEL =
      Setting.probability("level", "One level for all parts")
          .withHelp("Takes the place of the levels of the classes that are not given.");
  static final Setting<String> MEASURE =
      Setting.choice("measure", "The levels are", List.of("protection-level", FILL_RATE))
          .withWords("Protection levels", "Fill rates")
          .withDefault("protection-level")
          .withHelp("The chance that no demand waits, or the share of demands met at once.");

  @Override
  public String id() {
    return "recommend";
  }

  @Override
  public String title() {
    return "Recommended spares list";
  }

  @Override
  public String description() {
    return "Stock each part to the level of its essentiality, and compare with the optimised list.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        Planning.FLEET,
        NO_GO,
        GO_IF,
        GO,
        LEVEL,
        MEASURE,
        Planning.AS_OF,
        Scope.HOURS_PER_YEAR,
        Scope.ITEM,
        Scope.AIRCRAFT_TYPE);
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    return RecommendGuidance.of(model, given);
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    try {
      SparesScope data = new SparesScope(model, settings);
      SparesList list = new SparesList(data, settings);
      new RecommendStudy(list).run(progress);
      return data.finish(list.store.parts());
    } catch (NoAnswerException e) {
      throw Scope.refusal(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    try {
      SingleStore.withMaterials(new SparesScope(model, settings));
    } catch (NoAnswerException e) {
      throw Scope.refusal(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public String report() {
    return "stock";
  }

  @Override
  public int order() {
    return 32;
  }

  /** Joins a report where a part has an essentiality, a removal rate and a time to come back in. */
  @Override
  public Optional<Settings> defaultStudy(FleetModel model, Settings given) throws InputException {
    FleetState state = FleetState.of(model, Overrides.NONE);
    Predicate<Part> listed =
        part ->
            part.getEssentiality() != Essentiality.UNKNOWN
                && (state.rates().hasYearlyDemand(part) || part.eIsSet(Literals.PART__MTBUR_HOURS))
                && state.supply().hasTimes(part);
    if (model.getParts().stream().noneMatch(listed)) {
      return Optional.empty();
    }
    check(model, given);
    return Optional.of(given);
  }
}

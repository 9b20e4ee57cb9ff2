package org.sparehawk.analysis.spares.internal.classify;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.spares.internal.forecast.Histories;
import org.sparehawk.analysis.spares.internal.forecast.Listing;
import org.sparehawk.analysis.spares.internal.network.SparesScope;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.reliability.Progress;

/** The usual inventory classes of every part. */
public final class ClassifyAnalysis implements Analysis {
  private static final String SCHEMES = "ABC, FSN, SDE, VED, HML";

  static final Setting<String> ABC_BY =
      Setting.choice("abc-by", "ABC ranks parts by", List.of("value", "units"))
          .withWords("Yearly value", "Yearly units")
          .withDefault("value")
          .withHelp("Yearly demand times price, or yearly demand. Units, if no part has a price.");
  static final Setting<Double> A_SHARE =
      Setting.probability("a-share", "Share of class A")
          .withDefault("70%")
          .withHelp("The largest parts are A until they make this share of the total.");
  static final Setting<Double> B_SHARE =
      Setting.probability("b-share", "Share of class B")
          .withDefault("20%")
          .withHelp("The next ones are B until they add this share. The rest are C.");
  static final Setting<Double> FAST =
      Setting.number("fast", "Fast above", 0, 1e9)
          .withUnit("units a year")
          .withDefault("12")
          .withHelp("A part that is used more than this is fast, and otherwise slow.");
  static final Setting<Integer> PERIOD =
      Setting.count("period", "Period", 1, 1200)
          .withUnit("months")
          .withDefault("24")
          .withHelp("The latest records that count. A part with no demand in them is non-moving.");
  static final Setting<Double> SCARCE =
      Setting.number("scarce-days", "Scarce above a lead time of", 0, 36_500)
          .withUnit("days")
          .withDefault("182.5")
          .withHelp("Six months.");
  static final Setting<Double> EASY =
      Setting.number("easy-days", "Easy below a lead time of", 0, 36_500)
          .withUnit("days")
          .withDefault("14")
          .withHelp("Parts between this and the scarce ones are difficult.");
  static final Setting<BigDecimal> HIGH_PRICE =
      Setting.money("high-price", "High from a price of", 0)
          .withHelp("By default the dearest tenth of the parts are high.");
  static final Setting<BigDecimal> MEDIUM_PRICE =
      Setting.money("medium-price", "Medium from a price of", 0)
          .withHelp("By default the next three tenths are medium.");
  static final Setting<Integer> FLEET =
      Setting.count("fleet", "Fleet size", 1, 1_000_000)
          .withHelp("For parts without a history. By default the model's.");

  @Override
  public String id() {
    return "classify";
  }

  @Override
  public String title() {
    return "Classes of parts";
  }

  @Override
  public String description() {
    return "Parts by yearly value (ABC), movement (FSN), lead time (SDE), essentiality (VED) and price (HML).";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        ABC_BY,
        A_SHARE,
        B_SHARE,
        FAST,
        PERIOD,
        SCARCE,
        EASY,
        HIGH_PRICE,
        MEDIUM_PRICE,
        FLEET,
        Planning.AS_OF,
        Scope.HOURS_PER_YEAR,
        Scope.AIRCRAFT_TYPE,
        Histories.MISSING,
        Listing.TOP);
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    return ClassifyGuidance.of(model, given);
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    Result.Builder result = Result.builder(settings).method(SCHEMES, SCHEMES);
    FleetState state = Planning.state(model, settings, result, FLEET);
    result.find(Scope.HOURS_PER_YEAR);
    SparesScope.noteDay(state, result);
    List<Usage> usages = Usage.of(state, result, progress.stretch(0, 0.5));
    progress.report(0.5);
    new ClassTables(state, result, new Classifier(usages, state.supply(), settings, result)).add();
    return ImportDoubts.of(model, ImportDoubts.PLANNING).addTo(result).build();
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    Result.Builder result = Result.builder(settings);
    FleetState state = Planning.state(model, settings, result, FLEET);
    new Classifier(Usage.of(state, result, Progress.NONE), state.supply(), settings, result);
  }

  @Override
  public String report() {
    return "stock";
  }

  @Override
  public int order() {
    return 70;
  }

  @Override
  public Optional<Settings> defaultStudy(FleetModel model, Settings given) {
    return Optional.of(given)
        .filter(any -> model.getHistory() != null && !model.getHistory().getDemand().isEmpty());
  }
}

package org.sparehawk.analysis.life.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Progress;

/** Life distributions and repair models from failures and survivors. */
public final class FitAnalysis implements Analysis {
  private static final int MOST_HEADLINES = 4;

  @Override
  public String id() {
    return "fit";
  }

  @Override
  public String title() {
    return "Life-data analysis";
  }

  @Override
  public String description() {
    return "Fits lives to removals or life data, and tells whether a part wears out.";
  }

  @Override
  public List<Setting<?>> settings() {
    return FitSettings.ALL;
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    Result.Builder result = Result.builder(settings);
    if (isInterferenceOnly(settings)) {
      Interference.ofGiven(result);
      return result.method("stress-strength").build();
    }
    FitInput input = new FitInput(model, settings, result, progress.stretch(0, 0));
    double split = input.systems().isEmpty() ? 1 : input.lives().isEmpty() ? 0 : 0.5;
    result.method(FitSettings.MLE);
    List<Headline> headlines = new ArrayList<>();
    if (!input.lives().isEmpty()) {
      new LifeStudy(input, settings, result)
          .run(model, progress.stretch(0, split)).stream()
              .limit(input.systems().isEmpty() ? MOST_HEADLINES : MOST_HEADLINES - 1)
              .forEach(headlines::add);
    }
    if (!input.systems().isEmpty()) {
      headlines.addAll(new RepairStudy(input, result).run(progress.stretch(split, 1)));
    }
    headlines.stream().limit(MOST_HEADLINES).forEach(result::headline);
    return input.doubts(model).addTo(result).build();
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    if (!isInterferenceOnly(settings)) {
      new FitInput(model, settings, Result.builder(settings), Progress.NONE);
    }
  }

  private static boolean isInterferenceOnly(Settings settings) throws InputException {
    if (settings.has(FitSettings.STRENGTH) && !settings.has(FitSettings.STRESS)) {
      throw Scope.refusal("a strength needs a stress to be compared with; give --stress");
    }
    return settings.has(FitSettings.STRENGTH);
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    return FitGuidance.of(model, given);
  }

  @Override
  public String report() {
    return "life";
  }

  @Override
  public int order() {
    return 10;
  }

  @Override
  public Optional<Settings> defaultStudy(FleetModel model, Settings given) throws InputException {
    return FitInput.hasTables(model) || RemovalLives.existIn(model)
        ? Optional.of(given)
        : Optional.empty();
  }
}

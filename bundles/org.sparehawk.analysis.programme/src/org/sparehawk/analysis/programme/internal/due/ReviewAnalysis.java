package org.sparehawk.analysis.programme.internal.due;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.analysis.internal.ImportDoubts.Data;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.reliability.Progress;

/** Each task's interval beside what the lives in service support. */
public final class ReviewAnalysis implements Analysis {
  @Override
  public String id() {
    return "interval-review";
  }

  @Override
  public String title() {
    return "Interval review";
  }

  @Override
  public String description() {
    return "Task intervals beside the fitted lives and the cheapest replacement intervals.";
  }

  @Override
  public List<Setting<?>> settings() {
    return Stream.concat(
            IntervalReview.SETTINGS.stream(), Stream.<Setting<?>>of(Scope.AIRCRAFT_TYPE))
        .toList();
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    return IntervalReview.guidance(model);
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    Result.Builder result = Result.builder(settings).method("LEAST_COST_RATE");
    FleetState state = Planning.state(model, settings, result);
    IntervalReview review = review(state, result);
    review.add(review.fit(state, List.of()), progress).ifPresent(result::proposal);
    review.headlines();
    Planning.warn(state, result);
    return ImportDoubts.of(
            model, Data.PROGRAMME, Data.PARTS, Data.FLEET, Data.UNITS, Data.LIFE_DATA)
        .addTo(result)
        .build();
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    Result.Builder result = Result.builder(settings);
    review(Planning.state(model, settings, result), result);
  }

  private static IntervalReview review(FleetState state, Result.Builder result)
      throws InputException {
    IntervalReview review = new IntervalReview(state, result);
    if (review.isEmpty()) {
      throw Scope.refusal(
          "no task names a part, and no part has a life limit, so there is no interval to review");
    }
    return review;
  }

  @Override
  public String report() {
    return "maintenance";
  }

  @Override
  public int order() {
    return 64;
  }

  @Override
  public Optional<Settings> defaultStudy(FleetModel model, Settings given) {
    return Optional.of(given).filter(any -> IntervalReview.hasTasksOnParts(model));
  }
}

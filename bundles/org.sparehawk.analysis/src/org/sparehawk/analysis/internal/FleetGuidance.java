package org.sparehawk.analysis.internal;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Overrides;
import org.sparehawk.planning.internal.demand.Lives;

/** Guidance that depends on the state of the fleet. None of it walks the structure. */
public final class FleetGuidance {
  private FleetGuidance() {}

  /** A fact about a model that may have errors. The run reports those; a form just does without. */
  public static <T> T ask(FleetModel model, Function<FleetState, T> question, T otherwise) {
    try {
      return question.apply(FleetState.of(model, Overrides.NONE));
    } catch (RuntimeException invalid) {
      return otherwise;
    }
  }

  /** Whether the type of a study is settled, and the model has no fleet size for it. */
  public static boolean lacksFleetSize(FleetModel model, Settings given) {
    return lacks(model, given, (state, type) -> state.fleet().of(type).count());
  }

  /** Likewise for its flight hours a year. */
  public static boolean lacksFlying(FleetModel model, Settings given) {
    return lacks(model, given, (state, type) -> state.fleet().pace(type).hoursPerYear());
  }

  /** Likewise for any figure of the type. */
  public static boolean lacks(
      FleetModel model, Settings given, BiFunction<FleetState, AircraftType, Optional<?>> figure) {
    return ScopeGuidance.onlyType(model, given)
        .filter(type -> ask(model, state -> figure.apply(state, type).isEmpty(), false))
        .isPresent();
  }

  public static void requireFleetSize(Guidance.Builder guidance) {
    guidance.required(Planning.FLEET, "The model does not give the size of the fleet.");
  }

  /** Requires the fleet and its flying, where a yearly demand has to be made from lives. */
  public static void requireForDemand(Guidance.Builder guidance, FleetModel model, Settings given) {
    boolean size = lacksFleetSize(model, given);
    boolean flying = lacksFlying(model, given);
    if ((size || flying) && ask(model, FleetGuidance::hasDemandFromLife, false)) {
      if (size) {
        requireFleetSize(guidance);
      }
      if (flying) {
        guidance.required(
            Scope.HOURS_PER_YEAR, "It turns lives into demands, and the model does not give it.");
      }
    }
  }

  private static boolean hasDemandFromLife(FleetState state) {
    return state.model().getParts().stream()
        .anyMatch(part ->
            Lives.hasLife(part)
                && !state.rates().hasYearlyDemand(part)
                && state.supply().statedDemand(part).isEmpty());
  }

  public static boolean hasPrices(FleetModel model) {
    return ask(
        model,
        state -> model.getParts().stream().anyMatch(part -> state.supply().price(part).isPresent()),
        true);
  }

  /** Work can only be pulled forward to a check. */
  public static void idleWithoutChecks(Guidance.Builder guidance, FleetModel model) {
    if (model.getAircraftTypes().stream().allMatch(type -> type.getChecks().isEmpty())) {
      guidance.idle("It applies to a model with checks.", Planning.PULL_FORWARD);
    }
  }

  /** For a study of all types: a fleet size that is given is that of one of them. */
  public static void requireTypeFor(
      Setting<Integer> fleet, Guidance.Builder guidance, FleetModel model, Settings given) {
    if (given.has(fleet)) {
      ScopeGuidance.requireOneType(guidance, model, given);
    }
  }
}

package org.sparehawk.analysis.internal;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Optional;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Overrides;

/** The way from a study's settings to the state of the fleet, and from that state to its result. */
public final class Planning {
  public static final Setting<LocalDate> AS_OF =
      Setting.date("as-of", "As of")
          .withHelp("By default the last day for which the model has an aircraft's hours or work.");
  public static final Setting<Integer> FLEET =
      Setting.count("fleet", "Aircraft in service", 1, 1_000_000)
          .withHelp("By default the model's fleet size.");
  public static final Setting<Double> CYCLES_PER_YEAR =
      Setting.number("cycles-per-year", "Cycles per aircraft", 0.001, 100_000)
          .withUnit("FC a year")
          .withHelp(
              "By default as stated with the hours, or else at the aircraft's own hours a cycle.");
  public static final Setting<Double> PULL_FORWARD =
      Setting.number("pull-forward", "Most of an interval lost to a check", 0, 50)
          .withUnit("%")
          .withDefault("15")
          .withHelp(
              "A task that has no check of its own joins an earlier one if it loses no more.");

  private Planning() {}

  /** With the day, type, fleet size and flying that are given, of those that the study declares. */
  public static FleetState state(FleetModel model, Settings settings, Result.Builder result)
      throws InputException {
    return state(model, settings, result, FLEET);
  }

  /** For a study that has another name for the size of the fleet. */
  public static FleetState state(
      FleetModel model, Settings settings, Result.Builder result, Setting<Integer> fleet)
      throws InputException {
    Optional<AircraftType> type =
        Scope.chosenType(model, result)
            .or(() -> settings.find(Scope.ITEM).flatMap(name -> Scope.typeNamed(model, name)));
    Optional<Integer> size = settings.has(fleet) ? result.find(fleet) : Optional.empty();
    if (size.isPresent() && type.isEmpty() && model.getAircraftTypes().size() > 1) {
      throw Scope.refusal(
          "--" + fleet.name() + " needs one aircraft type; choose it with --aircraft-type");
    }
    return FleetState.of(
        model,
        new Overrides(
            result.find(AS_OF),
            type,
            size,
            settings.find(Scope.HOURS_PER_YEAR),
            result.find(CYCLES_PER_YEAR)));
  }

  /** The day, which is then listed among the settings used. */
  public static LocalDate day(FleetState state, Result.Builder result) {
    if (state.overrides().day().isEmpty()) {
      result.note(
          AS_OF,
          state.day().toString(),
          state.modelDay().isPresent() ? Result.Source.MODEL : Result.Source.DEFAULT);
    }
    return state.day();
  }

  /** A type's fleet size, which is then listed among the settings used. */
  public static Optional<Integer> fleetSize(
      FleetState state, AircraftType type, Result.Builder result) {
    return result.find(FLEET, state.fleet().of(type).count());
  }

  /** The yearly hours of an average aircraft of a type, which are then listed likewise. */
  public static Optional<Double> hoursPerYear(
      FleetState state, AircraftType type, Result.Builder result) {
    return result.find(
        Scope.HOURS_PER_YEAR,
        state.fleet().pace(type).hoursPerYear().map(hours -> Math.clamp(hours, 0.001, 8784)));
  }

  /** Warns of each conflict that the state has met. Call it last, when all has been asked for. */
  public static void warn(FleetState state, Result.Builder result) {
    NoteWording.warnings(state.notes()).forEach(result::warning);
  }

  /** States how the maintenance programme enters the demand of these parts, if it does. */
  public static void explainProgramme(
      FleetState state, AircraftType type, Collection<Part> parts, Result.Builder result) {
    if (parts.stream().anyMatch(state.programme(type)::affects)) {
      result.assumption(
          "Demand includes the maintenance programme. A unit with a life limit or a replacement age"
              + " is removed at that age or at failure, whichever is first, and its successor starts"
              + " new. A task that discards or restores a part changes all its units on the"
              + " aircraft, and so renews their lives. The other materials of tasks are added. Each"
              + " removal is counted once.");
    }
  }
}

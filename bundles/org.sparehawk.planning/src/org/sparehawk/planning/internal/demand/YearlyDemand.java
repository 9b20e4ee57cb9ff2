package org.sparehawk.planning.internal.demand;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.Figure;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.Source;
import org.sparehawk.planning.internal.programme.Programme;
import org.sparehawk.planning.internal.supply.ItemTree;
import org.sparehawk.planning.internal.supply.SparesNetwork;
import org.sparehawk.reliability.Progress;

/**
 * Each part's demand a year in the chosen types together, as provisioning has it: on the aircraft,
 * and in the shops that repair its assemblies.
 *
 * @param scheduled the part of it that limits and tasks cause
 */
public record YearlyDemand(Figure perYear, double scheduled) {
  /**
   * By the leads of the families, in the order of the catalogue. A part is left out if nothing
   * gives it a demand, or if that needs a fleet size or flying which is not known.
   */
  public static Map<Part, YearlyDemand> of(FleetState state, Progress progress)
      throws InputException {
    Map<Part, YearlyDemand> sums = new HashMap<>();
    Set<Part> unknown = new HashSet<>();
    List<AircraftType> types = state.types();
    boolean anySized = types.stream().anyMatch(type -> state.fleet().of(type).size().isPresent());
    for (AircraftType type : types) {
      progress.report((double) types.indexOf(type) / types.size());
      if (anySized && state.fleet().of(type).size().isEmpty()) {
        if (!type.getLines().isEmpty()) {
          state.note(Note.of(Note.Kind.NO_FLEET_SIZE, type));
        }
        continue;
      }
      ofType(state, type)
          .forEach((part, demand) ->
              demand.ifPresentOrElse(
                  known -> sums.merge(part, known, YearlyDemand::plus), () -> unknown.add(part)));
    }
    Map<Part, YearlyDemand> demands = new LinkedHashMap<>();
    for (Part part : state.model().getParts()) {
      if (sums.containsKey(part) && !unknown.contains(part)) {
        demands.put(part, sums.get(part));
      } else if (state.families().lead(part) == part && isLoose(state, part)) {
        state
            .rates()
            .ofLoose(part)
            .ifPresent(figure -> demands.put(part, new YearlyDemand(figure, 0)));
      }
    }
    return demands;
  }

  private static boolean isLoose(FleetState state, Part part) {
    return state.model().getAircraftTypes().stream()
        .noneMatch(type ->
            state.fitment(type).of(part).fitted() > 0
                || state.programme(type).taskParts().contains(part));
  }

  private static Map<Part, Optional<YearlyDemand>> ofType(FleetState state, AircraftType type)
      throws InputException {
    Map<Part, Optional<YearlyDemand>> demands =
        new HashMap<>(
            new SparesNetwork(state, new ItemTree(state, type, Optional.empty())).yearlyDemands());
    Programme programme = state.programme(type);
    Stream.concat(state.fitment(type).all().keySet().stream(), programme.taskParts().stream())
        .filter(Part.class::isInstance)
        .map(part -> state.families().lead((Part) part))
        .filter(part ->
            !demands.containsKey(part) && (state.rates().hasRate(part) || programme.affects(part)))
        .forEach(part ->
            demands.put(
                part,
                state
                    .rates()
                    .find(part, type, 1)
                    .map(own ->
                        new YearlyDemand(
                            new Figure(own.perYear(), own.source()), own.scheduled()))));
    return demands;
  }

  private YearlyDemand plus(YearlyDemand more) {
    Source source = (perYear.value() >= more.perYear.value() ? perYear : more.perYear).source();
    return new YearlyDemand(
        new Figure(perYear.value() + more.perYear.value(), source), scheduled + more.scheduled);
  }
}

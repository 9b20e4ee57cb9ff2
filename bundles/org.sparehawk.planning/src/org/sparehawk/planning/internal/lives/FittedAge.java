package org.sparehawk.planning.internal.lives;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.structure.Fitment;
import org.sparehawk.planning.internal.units.Movement;
import org.sparehawk.planning.internal.units.UnitState;
import org.sparehawk.reliability.Progress;

/**
 * The hours since it was last restored of a unit that is on an aircraft.
 *
 * @param running its age on the day, if it has run all the time
 * @param waiting its age if it is a cold spare: that of its last record
 * @param isKnown if not, the ages are the least that they can be
 */
public record FittedAge(double running, double waiting, boolean isKnown) {
  /** Those of an aircraft's units, by the lead of their part, in the order of their positions. */
  public static Map<Part, List<FittedAge>> on(
      FleetState state, Aircraft aircraft, Progress progress) {
    Fitment fitment = state.fitment(aircraft.getType());
    Predicate<Part> hasSpares = part -> fitment.of(part).running() < fitment.of(part).fitted();
    Map<EObject, Double> recorded = new HashMap<>();
    if (fitment.all().values().stream().anyMatch(each -> each.running() < each.fitted())) {
      for (Movement movement : state.ledger().history(hasSpares, progress)) {
        if (movement.record() == movement.unit().record()) {
          recorded.put(movement.record(), least(movement.unit()));
        }
      }
    }
    Map<Part, List<FittedAge>> ages = new HashMap<>();
    for (UnitState unit : state.ledger().read(progress).on(aircraft)) {
      double age = least(unit);
      double waiting = Math.min(age, recorded.getOrDefault(unit.record(), age));
      unit.part()
          .map(state.families()::lead)
          .ifPresent(lead ->
              ages.computeIfAbsent(lead, any -> new ArrayList<>())
                  .add(new FittedAge(age, waiting, unit.hoursInUse().isPresent())));
    }
    return ages;
  }

  private static double least(UnitState unit) {
    return unit.hoursInUse()
        .or(() -> unit.hours().sinceInstallation().known().filter(any -> unit.doubt().isEmpty()))
        .orElse(0.0);
  }
}

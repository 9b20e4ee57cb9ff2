package org.sparehawk.analysis.life.internal.replacement;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.life.internal.renewal.Subject;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.lives.PolicyInForce;
import org.sparehawk.reliability.Life;

/**
 * The policies in force for one part, which differ where aircraft fly differently.
 *
 * @param hours a year that the units under each policy run together; NaN if not known
 */
public record PartPolicies(Map<PolicyInForce, Double> hours) {
  static PartPolicies of(
      FleetState state,
      Subject subject,
      List<AircraftType> types,
      ToLongFunction<AircraftType> running) {
    return new PartPolicies(
        subject
            .part()
            .map(part -> PolicyInForce.of(state, part, types, running))
            .orElse(Map.of(PolicyInForce.NONE, Double.NaN)));
  }

  /** For a study whose model of a part has no place for a limit. Gives those that have one. */
  public static List<Subject> warnOfIgnored(
      FleetModel model, Settings settings, List<Subject> subjects, Result.Builder result)
      throws InputException {
    FleetState state = Planning.state(model, settings, result);
    List<Subject> limited =
        subjects.stream()
            .filter(subject -> of(state, subject, state.types(), any -> 0).isLimited())
            .toList();
    Words.warn(
        result,
        "A life limit or a task takes %s off the aircraft. That still applies, whatever is advised here, and the figures ignore it.",
        limited.stream().flatMap(subject -> subject.part().stream()).toList());
    return limited;
  }

  private boolean isLimited() {
    return Double.isFinite(limit()) || !isComplete();
  }

  PartPolicies withoutHours() {
    Map<PolicyInForce, Double> unknown = new LinkedHashMap<>(hours);
    unknown.replaceAll((policy, own) -> Double.NaN);
    return new PartPolicies(unknown);
  }

  PartPolicies withReplacementAge(double age) {
    Map<PolicyInForce, Double> changed = new LinkedHashMap<>();
    hours.forEach((policy, own) -> changed.merge(policy.withReplacementAge(age), own, Double::sum));
    return new PartPolicies(changed);
  }

  /** The first on any aircraft; infinite if there is none. */
  double limit() {
    return least(PolicyInForce::limit);
  }

  /** The replacement age, unless a limit comes first on every aircraft. */
  Optional<Double> age() {
    return hours.keySet().stream()
        .filter(policy -> policy.replacementAge() < policy.limit())
        .map(PolicyInForce::replacementAge)
        .min(Comparator.naturalOrder());
  }

  /** Whether the first limit is the interval of a task. */
  boolean isByTask() {
    return least(PolicyInForce::taskInterval) < least(PolicyInForce::lifeLimit);
  }

  private double least(ToDoubleFunction<PolicyInForce> figure) {
    return hours.keySet().stream().mapToDouble(figure).min().orElseThrow();
  }

  boolean isComplete() {
    return hours.keySet().stream().allMatch(PolicyInForce::isComplete);
  }

  Optional<Double> hoursPerYear() {
    return Optional.of(hours.values().stream().mapToDouble(Double::doubleValue).sum())
        .filter(Double::isFinite);
  }

  /** The mean over the units' hours; over the policies, if those are not known. */
  double costRate(Life life, double failureCost, double plannedCost) {
    double all = hoursPerYear().orElse(0.0);
    double cost = 0;
    for (Map.Entry<PolicyInForce, Double> policy : hours.entrySet()) {
      PolicyInForce.Changes changes = policy.getKey().changes(life);
      cost +=
          (all > 0 ? policy.getValue() / all : 1.0 / hours.size())
              * (failureCost * changes.failures() + plannedCost * changes.planned());
    }
    return cost;
  }
}

package org.sparehawk.model.edit.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.model.fleet.FleetPackage.Literals;

/** The headings under which long forms fold what few users fill in. */
final class FieldGroups {
  static final String WITHIN = "Parts within";

  private static final Map<EClass, Map<EStructuralFeature, String>> GROUPS = new LinkedHashMap<>();

  static {
    EClass part = Literals.PART;
    group(part, WITHIN, "arrangement unitsRequired switchReliability");
    group(part, "Planning", "essentiality ata scrapShare varianceToMean shortageCost");
    group(
        part,
        "Replacement",
        "failureCost plannedCost replacementAgeHours lifeLimitHours lifeLimitCycles lifeLimitMonths");
    group(part, "Other part numbers", "interchangeableWith supersededBy");
    group(
        part,
        "Repair",
        "repairCost restoreTime shopTime repairedInPlace lifeFactor repairTimeFactor repairLimit");

    EClass task = Literals.MAINTENANCE_TASK;
    group(task, "First due", "thresholdHours thresholdCycles thresholdMonths thresholdDays");
    group(
        task,
        "Tolerances and other limits",
        "toleranceHours toleranceCycles toleranceDays toMonthEnd otherLimit");
    group(task, "Work and source", "action ata labourHours source revision");
    group(
        task,
        "Directive or bulletin",
        "kind appliesTo effective complyBy supersededBy terminatedBy terminated");

    group(
        Literals.AIRCRAFT,
        "Service and planned flying",
        "inService withdrawn flightHoursPerYear cyclesPerYear");
    for (EClass unit : List.of(Literals.INSTALLED_UNIT, Literals.INSTALLATION)) {
      group(
          unit,
          "Overhaul and fitting",
          "hoursSinceOverhaul cyclesSinceOverhaul made parentSerial aircraftHours aircraftCycles");
    }
    group(Literals.REMOVAL, "Shop and references", "outcome finding reference ata");
    group(Literals.REMOVAL, "Aircraft totals", "aircraftHours aircraftCycles");
    group(Literals.EVENT, "Follow-up", "action deferred closed nonTechnical");
    group(
        Literals.SUPPLY,
        "Stock limits and deliveries",
        "minimumStock maximumStock deliveryDays deliveryQuantity");
  }

  private FieldGroups() {}

  private static void group(EClass type, String heading, String names) {
    Map<EStructuralFeature, String> headings =
        GROUPS.computeIfAbsent(type, any -> new LinkedHashMap<>());
    Arrays.stream(names.split(" "))
        .forEach(name -> headings.put(type.getEStructuralFeature(name), heading));
  }

  /** Empty for a feature that is always shown. */
  static String heading(EClass type, EStructuralFeature feature) {
    return GROUPS.getOrDefault(type, Map.of()).getOrDefault(feature, "");
  }

  /** Those without a heading as they come, and then the others by heading. */
  static List<EStructuralFeature> inOrder(EClass type, List<EStructuralFeature> features) {
    List<EStructuralFeature> grouped = List.copyOf(GROUPS.getOrDefault(type, Map.of()).keySet());
    return features.stream().sorted(Comparator.comparingInt(grouped::indexOf)).toList();
  }
}

package org.sparehawk.analysis.life.internal.imperfect;

import static org.sparehawk.analysis.life.internal.imperfect.ImperfectAnalysis.FLOOR;
import static org.sparehawk.analysis.life.internal.imperfect.ImperfectAnalysis.INTERVAL;
import static org.sparehawk.analysis.life.internal.imperfect.ImperfectAnalysis.LIVES;
import static org.sparehawk.analysis.life.internal.imperfect.ImperfectAnalysis.REPAIR_COST;
import static org.sparehawk.analysis.life.internal.imperfect.RepairData.LIFE_FACTOR;
import static org.sparehawk.analysis.life.internal.imperfect.RepairData.REPAIR_HOURS;
import static org.sparehawk.analysis.life.internal.imperfect.RepairData.REPAIR_TIME_FACTOR;
import static org.sparehawk.analysis.life.internal.imperfect.SeriesAnalysis.REPAIR_LIMIT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.life.internal.PartGuidance;
import org.sparehawk.analysis.life.internal.PartGuidance.Needed;
import org.sparehawk.analysis.life.internal.renewal.Subject;
import org.sparehawk.analysis.life.internal.replacement.ReplaceAnalysis;
import org.sparehawk.analysis.life.internal.replacement.ReplaceGuidance;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.demand.Lives;

/** Guides the forms of the two studies of imperfect repair. */
final class ImperfectGuidance {
  private static final Needed HOURS =
      new Needed(REPAIR_HOURS, part -> part.getRestoreTime() != null);

  private ImperfectGuidance() {}

  static Guidance ofPolicy(FleetModel model, Settings given) {
    Guidance.Builder guidance =
        PartGuidance.items(model)
            .main(
                Scope.ITEM,
                Subject.LIFE,
                LIFE_FACTOR,
                REPAIR_COST,
                ReplaceAnalysis.PLANNED_COST,
                ReplaceAnalysis.FAILURE_COST);
    List<Part> parts = PartGuidance.withLives(model, given);
    PartGuidance.lifeOrParts(guidance, given, !parts.isEmpty());
    List<Needed> needs = new ArrayList<>(ReplaceGuidance.COSTS);
    needs.add(new Needed(LIFE_FACTOR, part -> part.getLifeFactor() != null));
    needs.add(new Needed(REPAIR_COST, part -> part.getRepairCost() != null));
    if (given.has(FLOOR)) {
      needs.add(HOURS);
    }
    PartGuidance.require(guidance, given, parts, needs);
    if (!given.has(REPAIR_HOURS) && parts.stream().noneMatch(HOURS.has())) {
      guidance.idle("It applies once the time of a repair is known.", REPAIR_TIME_FACTOR);
    }
    if (!given.has(LIVES)) {
      guidance.idle(
          "It applies to a policy of your own, which needs its number of lives.", INTERVAL);
    }
    return guidance.build();
  }

  static Guidance ofSeries(FleetModel model, Settings given) {
    Guidance.Builder guidance =
        PartGuidance.items(model)
            .main(Scope.ITEM, REPAIR_HOURS, LIFE_FACTOR, REPAIR_TIME_FACTOR, REPAIR_LIMIT);
    if (model.getAircraftTypes().size() > 1 && !given.has(Scope.ITEM)) {
      guidance.required(Scope.AIRCRAFT_TYPE, "The system is one aircraft type, or one item.");
    }
    List<Part> parts =
        PartGuidance.withLives(
            Structure.below(PartGuidance.roots(model, given), one -> !Lives.hasLife(one)));
    if (parts.isEmpty()) {
      return guidance.build();
    }
    Predicate<Part> perfect =
        part ->
            isOne(given, LIFE_FACTOR, part.getLifeFactor())
                && isOne(given, REPAIR_TIME_FACTOR, part.getRepairTimeFactor());
    Needed limit =
        new Needed(
            REPAIR_LIMIT,
            perfect.or(part -> part.getRepairLimit() instanceof Integer most && most > 0));
    PartGuidance.require(guidance, given, parts, List.of(HOURS, limit));
    if (parts.stream().allMatch(perfect)) {
      guidance.idle(
          "It applies once a life factor or a repair time factor differs from 1.", REPAIR_LIMIT);
    }
    return guidance.build();
  }

  private static boolean isOne(Settings given, Setting<Double> factor, @Nullable Double ofPart) {
    return given.find(factor).orElse(ofPart == null ? 1 : ofPart) == 1;
  }
}

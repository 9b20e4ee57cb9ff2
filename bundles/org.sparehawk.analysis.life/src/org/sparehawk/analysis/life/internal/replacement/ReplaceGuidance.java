package org.sparehawk.analysis.life.internal.replacement;

import static org.sparehawk.analysis.life.internal.fit.FitSettings.BY;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.CONFIDENCE;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.DATA;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.GROUP;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.SINCE;
import static org.sparehawk.analysis.life.internal.replacement.ReplaceAnalysis.FAILURE_COST;
import static org.sparehawk.analysis.life.internal.replacement.ReplaceAnalysis.FROM;
import static org.sparehawk.analysis.life.internal.replacement.ReplaceAnalysis.INTERVAL;
import static org.sparehawk.analysis.life.internal.replacement.ReplaceAnalysis.PLANNED_COST;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.life.internal.PartGuidance;
import org.sparehawk.analysis.life.internal.PartGuidance.Needed;
import org.sparehawk.analysis.life.internal.fit.LifeSources;
import org.sparehawk.analysis.life.internal.renewal.Subject;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.structure.PartFamilies;

/** Guides the form of the replacement analysis. */
public final class ReplaceGuidance {
  /** Both costs of a replacement. As with prices, one of 0 is not known. */
  public static final List<Needed> COSTS =
      List.of(
          new Needed(FAILURE_COST, part -> isKnown(part.getFailureCost())),
          new Needed(PLANNED_COST, part -> isKnown(part.getPlannedCost())));

  private ReplaceGuidance() {}

  private static boolean isKnown(@Nullable BigDecimal cost) {
    return cost != null && cost.signum() > 0;
  }

  static Guidance of(FleetModel model, Settings given) {
    Guidance.Builder guidance = PartGuidance.items(model);
    guidance.main(FROM, Scope.ITEM, Subject.LIFE, FAILURE_COST, PLANNED_COST, INTERVAL);
    LifeSources sources = LifeSources.ofSeparateLives(model, given.find(DATA));
    guidance.offer(DATA, LifeSources.ofSeparateLives(model, Optional.empty()).names());
    guidance.offer(BY, sources.columns());
    guidance.offer(GROUP, sources.groupNames(given.find(BY).orElse(List.of())));
    if (given.has(DATA)) {
      guidance.main(DATA);
    }
    if (given.has(BY)) {
      guidance.main(BY, GROUP);
    }
    List<Part> parts = PartGuidance.withLives(model, given);
    boolean fitted = !given.has(Subject.LIFE) && ReplaceStudy.fitsLives(model, given);
    PartGuidance.lifeOrParts(guidance, given, fitted ? !sources.isEmpty() : !parts.isEmpty());
    if (given.has(Subject.LIFE)) {
      guidance.idle(
          PartGuidance.LIFE_GIVEN,
          FROM,
          DATA,
          BY,
          GROUP,
          CONFIDENCE,
          SINCE,
          Scope.HOURS_PER_YEAR,
          Planning.CYCLES_PER_YEAR,
          Planning.AS_OF);
    } else if (fitted) {
      parts = fitted(guidance, given, sources, new PartFamilies(model));
    } else {
      guidance.idle("It applies to lives that are fitted to data.", CONFIDENCE, SINCE);
      // Without a choice of where lives come from, a table, column or group chooses the data.
      if (given.has(FROM)) {
        guidance.idle("It applies to lives that are fitted to data.", DATA, BY, GROUP);
      } else if (sources.isEmpty()) {
        guidance.idle("The model has no life data or removals to fit.", FROM, DATA, BY, GROUP);
      }
    }
    PartGuidance.require(guidance, given, parts, COSTS);
    return guidance.build();
  }

  /** Gives the parts whose own costs would count. */
  private static List<Part> fitted(
      Guidance.Builder guidance, Settings given, LifeSources sources, PartFamilies families) {
    guidance.offer(Scope.ITEM, sources.parts());
    if (sources.columns().isEmpty()) {
      guidance.idle("The data have no column to group by.", BY);
    }
    if (!sources.hasRemovals()) {
      guidance.idle("It applies to lives from the removal history.", SINCE);
    }
    Optional<String> item = given.find(Scope.ITEM).map(families::leadNumber).map(Keys::of);
    return sources.partsInHours().stream()
        .filter(part -> item.isEmpty() || item.get().equals(Keys.of(part.getPartNumber())))
        .toList();
  }
}

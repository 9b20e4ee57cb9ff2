package org.sparehawk.analysis.life.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Offers;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.ScopeGuidance;
import org.sparehawk.analysis.life.internal.renewal.Subject;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.demand.Lives;

/** Guidance that studies of the parts' lives share. The model may have errors. */
public final class PartGuidance {
  /** A figure that a setting gives for all parts, or else each part for itself. */
  public record Needed(Setting<?> setting, Predicate<Part> has) {}

  /** Why settings about the model's parts are idle beside a life that is given. */
  public static final String LIFE_GIVEN =
      "It applies to the model's parts, while no life is given.";

  private PartGuidance() {}

  /** Offers the types, and as items those with the assemblies and the parts that have a life. */
  public static Guidance.Builder items(FleetModel model) {
    return items(model, Lives::hasLife);
  }

  public static Guidance.Builder items(FleetModel model, Predicate<Part> suits) {
    List<Guidance.Offer> items = new ArrayList<>(Offers.aircraftTypes(model));
    items.addAll(Offers.parts(model, part -> suits.test(part) || !part.getLines().isEmpty()));
    return ScopeGuidance.addTo(Guidance.builder(), model).offer(Scope.ITEM, items);
  }

  /** The item or the types that the settings choose; none for a name that the model lacks. */
  public static List<Assembly> roots(FleetModel model, Settings given) {
    Result.Builder unused = Result.builder(given);
    try {
      // Without an item, a scope would walk the whole structure for its warnings.
      return given.has(Scope.ITEM)
          ? new Scope(model, unused).roots()
          : List.copyOf(Scope.chosenTypes(model, unused));
    } catch (InputException unknownName) {
      return List.of();
    }
  }

  /** The parts in scope that have a life; none if a life is given in their place. */
  public static List<Part> withLives(FleetModel model, Settings given) {
    return given.has(Subject.LIFE) ? List.of() : withLives(Structure.below(roots(model, given)));
  }

  public static List<Part> withLives(Structure structure) {
    return structure.outline().stream().filter(Lives::hasLife).map(Part.class::cast).toList();
  }

  /** For a study of the parts in scope or of one given life. */
  public static void lifeOrParts(Guidance.Builder guidance, Settings given, boolean hasOthers) {
    guidance.editor(Subject.LIFE, Guidance.Editor.LIFE);
    if (given.has(Subject.LIFE)) {
      guidance.idle(LIFE_GIVEN, Scope.ITEM, Scope.AIRCRAFT_TYPE);
    } else if (!hasOthers) {
      guidance.required(Subject.LIFE, "No part that is studied has a life of its own.");
    }
  }

  /** Requires what is lacking in the part that is nearest to complete; without parts, all. */
  public static void require(
      Guidance.Builder guidance, Settings given, List<Part> parts, List<Needed> needs) {
    Optional<Part> nearest =
        parts.stream()
            .min(
                Comparator.<Part>comparingLong(part ->
                        lacking(part, needs).filter(one -> !given.has(one.setting())).count())
                    .thenComparingLong(part -> lacking(part, needs).count()));
    nearest
        .map(part -> lacking(part, needs))
        .orElseGet(needs::stream)
        .forEach(one ->
            guidance.required(
                one.setting(), parts.isEmpty() ? "" : "Give it here, or for each part."));
  }

  private static Stream<Needed> lacking(Part part, List<Needed> needs) {
    return needs.stream().filter(one -> !one.has().test(part));
  }
}

package org.sparehawk.analysis.programme.internal.alerts;

import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.programme.internal.alerts.EngineNames.Sign;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.structure.Fitment;
import org.sparehawk.planning.internal.structure.PartFamilies;
import org.sparehawk.reliability.internal.programme.AtaCode;

/** How many engines an aircraft of one type has, and which parts they are. */
final class Engines {
  private static final int MOST_LIKELY = 8;

  private final AircraftType type;
  private final Fitment fitment;
  private final PartFamilies families;
  private final Optional<Long> stated;

  /** The leads of the fitted parts that could be an engine. */
  private final Map<Sign, Set<Part>> signs = new EnumMap<>(Sign.class);

  /** Those of them that are counted. */
  private final List<Part> parts;

  private final boolean isClear;
  private boolean hasChapter;

  Engines(FleetState state, AircraftType type) {
    this.type = type;
    fitment = state.fitment(type);
    families = state.families();
    stated = Optional.ofNullable(type.getEngines()).map(Integer::longValue);
    for (Assembly assembly : fitment.all().keySet()) {
      if (assembly instanceof Part part) {
        signs.computeIfAbsent(sign(part), any -> new LinkedHashSet<>()).add(families.lead(part));
        hasChapter |= AtaCode.cut(part.getAta(), 2).equals("72");
      }
    }
    signs.remove(Sign.NONE);
    Optional<Sign> surest = signs.keySet().stream().findFirst();
    List<Part> found = surest.map(this::unnested).orElse(List.of());
    List<Part> asStated =
        found.stream().filter(part -> stated.equals(Optional.of(units(List.of(part))))).toList();
    parts = asStated.size() == 1 ? asStated : found;
    isClear =
        !parts.isEmpty()
            && (stated.equals(Optional.of(units(parts)))
                || surest.orElseThrow() != Sign.UNCLEAR
                    && units(parts) <= MOST_LIKELY
                    && (parts.size() == 1
                        || parts.stream()
                            .allMatch(part -> standsBeside(part, surest.orElseThrow()))));
  }

  private static Sign sign(Part part) {
    return EngineNames.sign(
        name(part), part.getAta(), Words.name(part).isEmpty() || !part.getLines().isEmpty());
  }

  private static String name(Part part) {
    return Words.name(part).orElse(part.getPartNumber());
  }

  /**
   * The parts of an engine often share its code, so of those the outermost counts. A heading often
   * shares its name, so of those the innermost does.
   */
  private List<Part> unnested(Sign sign) {
    Set<Part> all = signs.getOrDefault(sign, Set.of());
    if (sign == Sign.CODED) {
      return all.stream()
          .filter(part -> fitment.enclosing(part).stream().noneMatch(all::contains))
          .toList();
    }
    Set<Part> headings =
        all.stream().flatMap(part -> fitment.enclosing(part).stream()).collect(Collectors.toSet());
    return all.stream().filter(part -> !headings.contains(part)).toList();
  }

  /** Several parts add up only if each is the engine of a place of its own. */
  private boolean standsBeside(Part part, Sign sign) {
    return sign == Sign.CODED
        ? units(List.of(part)) == 1 && Words.name(part).filter(EngineNames::namesPlace).isPresent()
        : units(List.of(part)) == 1 || EngineNames.namesPlace(name(part));
  }

  private long units(Collection<Part> some) {
    return some.stream().mapToLong(part -> fitment.of(part).fitted()).sum();
  }

  /** As stated, or else as the structure tells beyond doubt. */
  Optional<Long> count() {
    return stated.or(() -> Optional.of(units(parts)).filter(any -> isClear));
  }

  /** Whether the structure has something of an engine, but gives no number to rely on. */
  boolean isInDoubt() {
    return count().isEmpty() && (hasChapter || !parts.isEmpty());
  }

  String source() {
    return stated.isPresent()
        ? "stated"
        : isClear ? "structure" : isInDoubt() ? "in doubt" : "not known";
  }

  Optional<String> partNumbers() {
    return Optional.of(Words.list(parts.stream().map(Part::getPartNumber).toList()))
        .filter(any -> isClear);
  }

  /** Whether a fitted part is a whole engine; empty if that is not clear. */
  Optional<Boolean> includes(Part part) {
    Part lead = families.lead(part);
    if (!isClear) {
      return parts.contains(lead) ? Optional.empty() : Optional.of(false);
    }
    // The engine leaves the aircraft with its power plant, too.
    return Optional.of(
        parts.contains(lead)
            || Stream.of(Sign.NAMED, Sign.POWER_PLANT)
                .anyMatch(sign -> signs.getOrDefault(sign, Set.of()).contains(lead)));
  }

  Optional<String> warning() {
    String found = Words.list(parts.stream().map(Words::named).toList());
    if (isInDoubt()) {
      return Optional.of(
          "The number of engines of %s is in doubt, so no shutdown rate is given: %s. State it in the aircraft type's column engines."
              .formatted(
                  type.getName(),
                  parts.isEmpty()
                      ? "none of its parts of chapter 72 is a whole engine"
                      : "%s would give %s".formatted(found, Figures.decimals(units(parts), 0))));
    }
    return stated
        .filter(number -> isClear && number != units(parts))
        .map(number ->
            "For %s, the stated number of engines, %s, is used, and %s by the structure is set aside: %s."
                .formatted(type.getName(), number, units(parts), found));
  }
}

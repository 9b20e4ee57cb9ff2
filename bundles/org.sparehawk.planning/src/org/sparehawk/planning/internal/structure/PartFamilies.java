package org.sparehawk.planning.internal.structure;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.internal.LinkedParts;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.Lazy;

/**
 * The part numbers that are interchangeable or supersede each other. Such a family counts as one
 * part, under the number of its lead: the one that is bought.
 */
public final class PartFamilies {
  /** Only for parts that have others in their family. */
  private final Map<Part, List<Part>> families = new HashMap<>();

  private final Lazy<Map<String, Part>> byNumber;

  public PartFamilies(FleetModel model) {
    byNumber = new Lazy<>(() -> index(model));
    Map<Part, Part> heads = LinkedParts.heads(model.getParts());
    if (!heads.isEmpty()) {
      gather(model, heads);
    }
  }

  /** The lead is not superseded; of several, one that is fitted, and then the first listed. */
  private void gather(FleetModel model, Map<Part, Part> heads) {
    Set<Part> fitted =
        Stream.concat(model.getAircraftTypes().stream(), model.getParts().stream())
            .flatMap(assembly -> assembly.getLines().stream())
            .map(BomLine::getPart)
            .collect(Collectors.toSet());
    model.getParts().stream()
        .filter(heads::containsKey)
        .sorted(
            Comparator.<Part, Boolean>comparing(part -> part.getSupersededBy() != null)
                .thenComparing(part -> !fitted.contains(part)))
        .collect(Collectors.groupingBy(heads::get))
        .values()
        .forEach(members -> members.forEach(member -> families.put(member, members)));
  }

  private static Map<String, Part> index(FleetModel model) {
    Map<String, Part> parts = HashMap.newHashMap(model.getParts().size());
    model.getParts().forEach(part -> parts.putIfAbsent(Keys.of(part.getPartNumber()), part));
    // Numbers that differ only in case are different parts, when written exactly.
    model.getParts().forEach(part -> parts.put(part.getPartNumber(), part));
    return parts;
  }

  /** The part that a history row names. */
  public Optional<Part> named(@Nullable String number) {
    Part exact = number == null ? null : byNumber.get().get(number);
    return exact != null
        ? Optional.of(exact)
        : Optional.ofNullable(byNumber.get().get(Keys.of(number)));
  }

  /** The number under which history rows of a number are counted: its lead's, or its own. */
  public String leadNumber(String number) {
    return named(number).map(part -> lead(part).getPartNumber()).orElse(number);
  }

  public Part lead(Part part) {
    return families.containsKey(part) ? families.get(part).getFirst() : part;
  }

  /** The part's family, the lead first; the part alone if it has no other. */
  public List<Part> members(Part part) {
    return families.containsKey(part) ? families.get(part) : List.of(part);
  }

  /** A figure of the lead, or else of the first member that has one. */
  public <T> Optional<T> first(Part part, Function<Part, @Nullable T> figure) {
    for (Part member : members(part)) {
      @Nullable T value = figure.apply(member);
      if (value != null) {
        return Optional.of(value);
      }
    }
    return Optional.empty();
  }

  /** Whether no part has another in its family. */
  public boolean isEmpty() {
    return families.isEmpty();
  }

  /** All members of these parts' families. */
  public List<Part> members(List<Part> parts) {
    return isEmpty() ? parts : parts.stream().flatMap(part -> members(part).stream()).toList();
  }

  /** A part's family; an aircraft type alone. */
  public List<? extends Assembly> standingFor(Assembly assembly) {
    return assembly instanceof Part part ? members(part) : List.of(assembly);
  }
}

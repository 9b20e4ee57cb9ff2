package org.sparehawk.planning.internal.structure;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.Lazy;

/** What one aircraft of a type, or one assembly, holds at all levels. */
public final class Fitment {
  /**
   * The places of a part.
   *
   * @param running those that are not cold spares
   */
  public record Positions(long fitted, long running) {
    public static final Positions NONE = new Positions(0, 0);
    public static final Positions ONE = new Positions(1, 1);

    public Positions plus(Positions more) {
      return new Positions(fitted + more.fitted, running + more.running);
    }

    public Positions times(Positions each) {
      return new Positions(fitted * each.fitted, running * each.running);
    }
  }

  private final PartFamilies families;
  private final Structure structure;
  private final Map<Assembly, Positions> positions;
  private final Lazy<Map<Part, Set<Part>>> parents = new Lazy<>(this::findParents);
  private final Map<Part, Set<Part>> enclosing = new HashMap<>();

  public Fitment(Assembly root, PartFamilies families) {
    this(root, families, any -> true);
  }

  /** Does not look inside the assemblies that fail the test. */
  public Fitment(Assembly root, PartFamilies families, Predicate<Assembly> opens) {
    this.families = families;
    structure = Structure.below(List.of(root), opens);
    List<Assembly> outline = structure.outline();
    positions = LinkedHashMap.newLinkedHashMap(outline.size());
    outline.forEach(assembly -> positions.put(assembly, Positions.NONE));
    positions.put(root, Positions.ONE);
    for (Assembly assembly : structure.bottomUp().reversed()) {
      if (assembly.getLines().isEmpty() || !opens.test(assembly)) {
        continue;
      }
      Positions above = positions.get(assembly);
      int[] running = Redundancy.running(assembly);
      for (int i = 0; i < running.length; i++) {
        BomLine line = assembly.getLines().get(i);
        positions.merge(
            line.getPart(),
            above.times(new Positions(line.getQuantity(), running[i])),
            Positions::plus);
      }
    }
  }

  public Structure structure() {
    return structure;
  }

  /** The root and everything in it, each under its own number, in outline order. */
  public Map<Assembly, Positions> all() {
    return Collections.unmodifiableMap(positions);
  }

  /** Those of this very number. */
  public Positions own(Assembly assembly) {
    return positions.getOrDefault(assembly, Positions.NONE);
  }

  /** Those of the part's whole family. */
  public Positions of(Part part) {
    Positions sum = Positions.NONE;
    for (Part member : families.members(part)) {
      sum = sum.plus(own(member));
    }
    return sum;
  }

  /** The leads of the assemblies that hold some unit of a part's family, at any level. */
  public Set<Part> enclosing(Part part) {
    return enclosing.computeIfAbsent(
        families.lead(part),
        lead -> {
          Set<Part> found = new HashSet<>();
          for (Deque<Part> open = new ArrayDeque<>(List.of(lead)); !open.isEmpty(); ) {
            parents.get().getOrDefault(open.pop(), Set.of()).stream()
                .filter(found::add)
                .forEach(open::push);
          }
          return found;
        });
  }

  private Map<Part, Set<Part>> findParents() {
    Map<Part, Set<Part>> found = new HashMap<>();
    for (Assembly assembly : positions.keySet()) {
      if (assembly instanceof Part parent) {
        for (BomLine line : parent.getLines()) {
          found
              .computeIfAbsent(families.lead(line.getPart()), any -> new HashSet<>())
              .add(families.lead(parent));
        }
      }
    }
    return found;
  }

  /**
   * Each family under its lead, in outline order: all of them, or only an item and what it holds.
   */
  public Map<Assembly, Positions> byFamily(Optional<Assembly> item) {
    if (item.isEmpty() && families.isEmpty()) {
      return all();
    }
    Map<Assembly, Positions> found = new LinkedHashMap<>();
    if (item.isEmpty()) {
      addTo(found, Positions.ONE);
    }
    for (Assembly root : item.isEmpty() ? List.<Assembly>of() : families.standingFor(item.get())) {
      if (own(root).fitted() > 0) {
        new Fitment(root, families).addTo(found, own(root));
      }
    }
    return found;
  }

  private void addTo(Map<Assembly, Positions> sums, Positions roots) {
    positions.forEach((assembly, each) ->
        sums.merge(
            assembly instanceof Part part ? families.lead(part) : assembly,
            each.times(roots),
            Positions::plus));
  }
}

package org.sparehawk.analysis.spares.internal.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;

/**
 * The parts that are provisioned. Those changed on the aircraft are the highest of the structure
 * that have a demand. A part within one is a sub-item if its line has a replacement share, or if it
 * has a demand and a time to come back in. Any other assembly only groups its parts.
 */
public final class ItemTree {
  /** A sub-item's units in one parent, and the share of the parent's repairs that is stated. */
  public record Link(Part part, long quantity, Optional<Double> share) {}

  /** The search over a family takes ever longer with each level; real ones have two or three. */
  private static final int MOST_LEVELS = 20;

  private final Map<Part, Integer> onAircraft = new LinkedHashMap<>();
  private final Map<Part, List<Link>> links = new HashMap<>();
  private final List<Part> topDown;
  private final List<Part> listed;
  private final List<Part> withoutDemand = new ArrayList<>();
  private final Set<Part> leftInside = new LinkedHashSet<>();

  public ItemTree(Scope scope, AircraftType type, SupplyRules rules, YearlyDemand demand) {
    // An assembly chosen as the item stands for the aircraft, and its parts are provisioned.
    Predicate<Assembly> opens =
        a -> !demand.has(a) || scope.item().equals(Optional.of(a)) && !a.getLines().isEmpty();
    scope
        .perAircraft(type, opens)
        .forEach((assembly, units) -> {
          if (assembly instanceof Part part && !opens.test(part)) {
            onAircraft.put(part, units.intValue());
          } else if (assembly instanceof Part part && part.getLines().isEmpty()) {
            withoutDemand.add(part);
          }
        });
    Structure all = Structure.below(onAircraft.keySet());
    Set<Assembly> shared =
        all.outline().stream()
            .flatMap(a -> a.getLines().stream())
            .filter(line -> line.getReplacementShare() != null)
            .map(BomLine::getPart)
            .collect(Collectors.toSet());
    Predicate<Assembly> isItem =
        a -> shared.contains(a) || demand.has(a) && rules.hasTimes((Part) a);
    Set<Part> items = new HashSet<>(onAircraft.keySet());
    List<Part> order = new ArrayList<>();
    // Walked from the last, so that the reversed order keeps that of the parts list.
    for (Assembly assembly :
        Structure.below(List.copyOf(onAircraft.keySet()).reversed()).bottomUp().reversed()) {
      if (assembly instanceof Part part && items.contains(part)) {
        order.add(part);
        links.put(part, part.getLines().isEmpty() ? List.of() : links(part, isItem, demand, rules));
        links(part).forEach(link -> items.add(link.part()));
      }
    }
    topDown = List.copyOf(order);
    listed = all.outline().stream().filter(items::contains).map(Part.class::cast).toList();
  }

  private List<Link> links(
      Part parent, Predicate<Assembly> isItem, YearlyDemand demand, SupplyRules rules) {
    Predicate<Assembly> opens = a -> a == parent || !isItem.test(a);
    Structure inside = Structure.below(List.of(parent), opens);
    Map<Part, Double> shares = new HashMap<>();
    inside.outline().stream()
        .filter(opens)
        .flatMap(a -> a.getLines().stream())
        .filter(line -> line.getReplacementShare() != null)
        .forEach(line -> shares.merge(line.getPart(), line.getReplacementShare(), Double::sum));
    List<Link> found = new ArrayList<>();
    inside
        .quantities()
        .forEach((assembly, units) -> {
          if (assembly != parent && assembly instanceof Part part) {
            if (isItem.test(part) && (shares.containsKey(part) || demand.has(part))) {
              found.add(new Link(part, units, Optional.ofNullable(shares.get(part))));
            } else if (isItem.test(part) || demand.has(part) || rules.hasTimes(part)) {
              leftInside.add(part);
            }
          }
        });
    return found;
  }

  /** The units in one aircraft of each part that is changed on it. */
  public Map<Part, Integer> onAircraft() {
    return onAircraft;
  }

  public List<Link> links(Part part) {
    return links.getOrDefault(part, List.of());
  }

  /** Every item, each before its sub-items. */
  public List<Part> topDown() {
    return topDown;
  }

  /** Every item, in the order of an indented parts list. */
  public List<Part> listed() {
    return listed;
  }

  public List<Part> withSubItems() {
    return onAircraft.keySet().stream().filter(part -> !links(part).isEmpty()).toList();
  }

  /**
   * Names the parts that are not provisioned.
   *
   * @throws InputException if that is all of them, or if sub-items are nested beyond the limit
   */
  public void explain(Scope scope, Result.Builder result) throws InputException {
    Map<Part, Integer> levels = new HashMap<>();
    for (Part part : topDown) {
      int level = levels.getOrDefault(part, 1);
      if (level > MOST_LEVELS) {
        throw Scope.refusal(
            Structure.label(part)
                + " lies below the limit of "
                + MOST_LEVELS
                + " levels of sub-items");
      }
      links(part).forEach(link -> levels.merge(link.part(), level + 1, Math::max));
    }
    if (onAircraft.isEmpty()) {
      throw scope.lacking(
          Literals.PART__DEMAND_PER_YEAR, "a demand; give demand_per_year or mtbur");
    }
    Words.warn(
        result,
        "No demand is given for %s; they are left out, as if they never failed.",
        withoutDemand);
    Words.warn(
        result,
        "Repairs are taken never to wait for %s. To be provisioned as a sub-item, a part needs a"
            + " replacement_share or a demand, and a repair or lead time.",
        leftInside);
  }
}

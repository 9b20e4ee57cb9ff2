package org.sparehawk.planning.internal.supply;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.programme.Programme;
import org.sparehawk.planning.internal.structure.Fitment;

/**
 * The parts that are provisioned for one type, each family under its lead. Those changed on the
 * aircraft are the highest of the structure that have a demand. A part within one is a sub-item if
 * its line has a replacement share, or if it has a demand and a time to come back in. An assembly
 * that never fails as a whole only groups its parts, even if limits or tasks take it off too.
 */
public final class ItemTree {
  /** A sub-item's units in one parent, and the share of the parent's repairs that is stated. */
  public record Link(Part part, Fitment.Positions positions, Optional<Double> share) {}

  /** The search over a family takes ever longer with each level; real ones have two or three. */
  private static final int MOST_LEVELS = 20;

  private final FleetState state;
  private final AircraftType type;
  private final Programme programme;
  private final Optional<Assembly> item;
  private final Map<Part, Fitment.Positions> onAircraft = new LinkedHashMap<>();
  private final Map<Part, List<Link>> links = new HashMap<>();
  private final List<Part> materials = new ArrayList<>();
  private final List<Note> leftOut = new ArrayList<>();
  private final List<Part> topDown;
  private final List<Part> listed;

  /** An assembly that is chosen as the item stands for the aircraft. */
  public ItemTree(FleetState state, AircraftType type, Optional<Assembly> item) {
    this.state = state;
    this.type = type;
    this.item = item.filter(one -> one != type);
    programme = state.programme(type);
    Fitment whole = state.fitment(type);
    List<Part> assemblies = new ArrayList<>();
    for (Assembly root : state.families().standingFor(this.item.orElse(type))) {
      if (whole.own(root).fitted() > 0) {
        takeWithin(root, whole, assemblies);
      }
    }
    for (Part part : programme.taskParts()) {
      if (whole.of(part).fitted() == 0 && (this.item.isEmpty() || isChosen(part))) {
        if (programme.isReplacedByATask(part)) {
          take(part, programme.positions(part), assemblies);
        } else {
          materials.add(part);
        }
      }
    }
    link(assemblies);
    topDown = links.isEmpty() ? List.copyOf(onAircraft.keySet()) : order();
    listed = links.isEmpty() ? topDown : outline();
  }

  private void takeWithin(Assembly root, Fitment whole, List<Part> assemblies) {
    Fitment.Positions roots = whole.own(root);
    // Where no assembly is closed, as in a flat list, the type's own walk serves.
    boolean open =
        root == type
            && whole.all().keySet().stream()
                .allMatch(one -> one.getLines().isEmpty() || opens(one));
    Fitment reached = open ? whole : new Fitment(root, state.families(), this::opens);
    reached
        .all()
        .forEach((assembly, positions) -> {
          if (assembly instanceof Part part && (part != root || part.getLines().isEmpty())) {
            take(part, positions.times(roots), assemblies);
          }
        });
  }

  /** Any number of its family chooses a part. */
  private boolean isChosen(Part part) {
    return item.isPresent() && item.get() instanceof Part chosen && lead(chosen) == lead(part);
  }

  private Part lead(Part part) {
    return state.families().lead(part);
  }

  /**
   * A history shows a demand, but only a time to come back in that the part is to be provisioned.
   */
  private boolean fails(Part part) {
    return state.rates().hasFigure(part)
        || state.supply().hasTimes(part) && state.rates().hasRate(part);
  }

  private boolean hasDemand(Part part) {
    return fails(part) || programme.affects(part) && state.supply().hasTimes(part);
  }

  /** Whether the parts within an assembly are changed on the aircraft. */
  public boolean opens(Assembly assembly) {
    return !(assembly instanceof Part part)
        || !fails(part)
        || isChosen(part) && !assembly.getLines().isEmpty();
  }

  private void take(Part part, Fitment.Positions positions, List<Part> assemblies) {
    if (hasDemand(part)) {
      onAircraft.merge(lead(part), positions, Fitment.Positions::plus);
      if (!part.getLines().isEmpty() && fails(part)) {
        assemblies.add(part);
      }
    } else if (programme.affects(part)) {
      leftOut.add(Note.of(Note.Kind.SCHEDULED_WITHOUT_TIMES, part));
    } else if (part.getLines().isEmpty()) {
      leftOut.add(
          Note.of(
              state.rates().hasRate(part) ? Note.Kind.HISTORY_WITHOUT_TIMES : Note.Kind.NO_DEMAND,
              part));
    }
  }

  private void link(List<Part> assemblies) {
    Set<Part> shared =
        Structure.below(assemblies).outline().stream()
            .flatMap(one -> one.getLines().stream())
            .filter(line -> line.getReplacementShare() != null)
            .map(BomLine::getPart)
            .collect(Collectors.toSet());
    Predicate<Part> isItem =
        part -> shared.contains(part) || hasDemand(part) && state.supply().hasTimes(part);
    for (Deque<Part> open = new ArrayDeque<>(assemblies); !open.isEmpty(); ) {
      Part parent = open.pop();
      if (!links.containsKey(lead(parent))) {
        links.put(lead(parent), links(parent, isItem, open));
      }
    }
  }

  private List<Link> links(Part parent, Predicate<Part> isItem, Deque<Part> open) {
    Predicate<Assembly> opens = one -> one == parent || !isItem.test((Part) one);
    Fitment inside = new Fitment(parent, state.families(), opens);
    Map<Part, Double> shares = new HashMap<>();
    inside.all().keySet().stream()
        .filter(opens)
        .flatMap(one -> one.getLines().stream())
        .filter(line -> line.getReplacementShare() != null)
        .forEach(
            line -> shares.merge(lead(line.getPart()), line.getReplacementShare(), Double::sum));
    Map<Part, Link> found = new LinkedHashMap<>();
    for (Assembly assembly : inside.all().keySet()) {
      Part part = (Part) assembly;
      if (part == parent) {
        continue;
      }
      if (isItem.test(part) && (shares.containsKey(lead(part)) || hasDemand(part))) {
        found.put(
            lead(part),
            new Link(lead(part), inside.of(part), Optional.ofNullable(shares.get(lead(part)))));
        if (!part.getLines().isEmpty()) {
          open.add(part);
        }
      } else if (isItem.test(part) || hasDemand(part) || state.supply().hasTimes(part)) {
        leftOut.add(Note.of(Note.Kind.LEFT_INSIDE, part));
      }
    }
    return List.copyOf(found.values());
  }

  /** Walked from the last, so that the reversed order keeps that of the parts list. */
  private List<Part> order() {
    List<Part> finished = new ArrayList<>();
    walk(List.copyOf(onAircraft.keySet()).reversed(), any -> {}, finished::add);
    return List.copyOf(finished.reversed());
  }

  private List<Part> outline() {
    List<Part> entered = new ArrayList<>();
    walk(onAircraft.keySet(), entered::add, any -> {});
    return List.copyOf(entered);
  }

  private void walk(Collection<Part> roots, Consumer<Part> enter, Consumer<Part> finish) {
    Set<Part> seen = new HashSet<>();
    Deque<Part> path = new ArrayDeque<>();
    Deque<Iterator<Part>> open = new ArrayDeque<>(List.of(roots.iterator()));
    while (!open.isEmpty()) {
      if (open.peek().hasNext()) {
        Part part = open.peek().next();
        if (seen.add(part)) {
          enter.accept(part);
          path.push(part);
          open.push(links(part).stream().map(Link::part).iterator());
        }
      } else {
        open.pop();
        Optional.ofNullable(path.poll()).ifPresent(finish);
      }
    }
  }

  public AircraftType type() {
    return type;
  }

  /** The positions in one aircraft of each part that is changed on it. */
  public Map<Part, Fitment.Positions> onAircraft() {
    return onAircraft;
  }

  /** The parts that tasks consume and that are fitted nowhere, so that none grounds an aircraft. */
  public List<Part> materials() {
    return materials;
  }

  /** The share of all a part's positions on the type that these are. */
  public double share(Part part, Fitment.Positions positions) {
    Fitment.Positions all = programme.positions(part);
    return positions.equals(all) || all.fitted() == 0
        ? 1
        : all.running() > 0
            ? (double) positions.running() / all.running()
            : (double) positions.fitted() / all.fitted();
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
    return links.isEmpty()
        ? List.of()
        : onAircraft.keySet().stream().filter(part -> !links(part).isEmpty()).toList();
  }

  /**
   * Notes the parts that are not provisioned.
   *
   * @throws InputException if sub-items are nested beyond the limit
   */
  public void check() throws InputException {
    Map<Part, Integer> levels = new HashMap<>();
    for (Part part : links.isEmpty() ? List.<Part>of() : topDown) {
      int level = levels.getOrDefault(part, 1);
      if (level > MOST_LEVELS) {
        throw new InputException(
            Place.NOWHERE,
            Structure.label(part)
                + " lies below the limit of "
                + MOST_LEVELS
                + " levels of sub-items");
      }
      links(part).forEach(link -> levels.merge(link.part(), level + 1, Math::max));
    }
    leftOut.forEach(state::note);
  }
}

package org.sparehawk.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.Part;

/**
 * The assemblies and parts below some roots, each once however often it is used. The walk keeps its
 * own stack, so any depth works, and it passes over lines that would close a cycle.
 */
public final class Structure {
  /** A line that closes a cycle, and the assemblies round that cycle. */
  public record Cycle(BomLine line, List<Assembly> path) {}

  private record Visit(Assembly assembly, Iterator<BomLine> lines) {}

  private static final int MOST_CYCLES = 100;

  private final List<Assembly> roots;
  private final Predicate<Assembly> opens;
  private final List<Assembly> outline = new ArrayList<>();
  private final List<Assembly> bottomUp = new ArrayList<>();
  private final List<Cycle> cycles = new ArrayList<>();

  private Structure(Collection<? extends Assembly> roots, Predicate<Assembly> opens) {
    this.roots = List.copyOf(roots);
    this.opens = opens;
    Map<Assembly, Boolean> finished = new IdentityHashMap<>();
    Deque<Visit> path = new ArrayDeque<>();
    for (Assembly root : this.roots) {
      if (!finished.containsKey(root)) {
        enter(root, finished, path);
      }
      while (!path.isEmpty()) {
        Visit visit = path.getLast();
        if (!visit.lines().hasNext()) {
          finished.put(path.removeLast().assembly(), true);
          bottomUp.add(visit.assembly());
          continue;
        }
        BomLine line = visit.lines().next();
        Part part = line.getPart();
        if (part != null && !finished.containsKey(part)) {
          enter(part, finished, path);
        } else if (part != null && !finished.get(part) && cycles.size() < MOST_CYCLES) {
          cycles.add(
              new Cycle(
                  line, path.stream().map(Visit::assembly).dropWhile(a -> a != part).toList()));
        }
      }
    }
  }

  public static Structure below(Collection<? extends Assembly> roots) {
    return new Structure(roots, assembly -> true);
  }

  /** A structure that does not look inside the assemblies that fail the test. */
  public static Structure below(Collection<? extends Assembly> roots, Predicate<Assembly> opens) {
    return new Structure(roots, opens);
  }

  /** A part's number, or an aircraft type's name. */
  public static String label(Assembly assembly) {
    String label = assembly instanceof Part part ? part.getPartNumber() : assembly.getName();
    return Objects.requireNonNullElse(label, "");
  }

  private void enter(Assembly assembly, Map<Assembly, Boolean> finished, Deque<Visit> path) {
    finished.put(assembly, false);
    outline.add(assembly);
    path.addLast(new Visit(assembly, lines(assembly).iterator()));
  }

  private List<BomLine> lines(Assembly assembly) {
    return opens.test(assembly) ? assembly.getLines() : List.of();
  }

  /** In the order of an indented parts list: each at its first use. */
  public List<Assembly> outline() {
    return List.copyOf(outline);
  }

  /** Each after everything that it contains. */
  public List<Assembly> bottomUp() {
    return List.copyOf(bottomUp);
  }

  public List<Cycle> cycles() {
    return List.copyOf(cycles);
  }

  /**
   * Units of each in one of every root, with quantities multiplied down the tree, in outline order.
   * Counts beyond the range of a long stay at its end.
   */
  public Map<Assembly, Long> quantities() {
    Map<Assembly, Long> units = LinkedHashMap.newLinkedHashMap(outline.size());
    outline.forEach(assembly -> units.put(assembly, 0L));
    roots.forEach(root -> units.put(root, 1L));
    for (Assembly assembly : bottomUp.reversed()) {
      double above = units.get(assembly);
      for (BomLine line : lines(assembly)) {
        if (line.getPart() != null) {
          units.put(
              line.getPart(), (long) (units.get(line.getPart()) + above * line.getQuantity()));
        }
      }
    }
    return units;
  }
}

package org.sparehawk.analysis.internal.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sparehawk.analysis.Diagram;
import org.sparehawk.analysis.Diagram.Logic;
import org.sparehawk.analysis.Diagram.Mark;
import org.sparehawk.analysis.Diagram.Node;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Arrangement;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.planning.internal.structure.Redundancy;

/** Makes the nodes of a reliability block diagram from a structure, each assembly once. */
public final class StructureNodes {
  private static final int LONG_SERIES = 30;
  private static final int WEAK_IN_LONG_SERIES = 5;

  /**
   * What is said of one unit.
   *
   * @param reliability NaN if it is not known
   */
  public record Rating(String words, double reliability) {}

  private final Optional<Arrangement> forced;
  private final Function<Assembly, Rating> ofUnit;
  private final Function<BomLine, Rating> ofGroup;
  private final Map<Assembly, Node> nodes = new HashMap<>();
  private final Map<Assembly, Rating> ratings = new HashMap<>();

  /**
   * Prepares one diagram.
   *
   * @param forced an arrangement that overrides each assembly's own
   * @param ofGroup rates the redundant group that a line's own units form
   */
  public StructureNodes(
      Optional<Arrangement> forced,
      Function<Assembly, Rating> ofUnit,
      Function<BomLine, Rating> ofGroup) {
    this.forced = forced;
    this.ofUnit = ofUnit;
    this.ofGroup = ofGroup;
  }

  public Diagram diagram(Assembly item, String note) {
    String title = "Reliability block diagram of " + Structure.label(item);
    return new Diagram(title, Diagram.Kind.RELIABILITY, note, () -> root(item));
  }

  private Node root(Assembly item) {
    for (Assembly assembly : Structure.below(List.of(item), StructureNodes::opens).bottomUp()) {
      Rating rating = ofUnit.apply(assembly);
      Node node = node(assembly, rating);
      if (opens(assembly)) {
        node = arranged(node, assembly).holding(members(assembly));
      }
      nodes.put(assembly, node);
      ratings.put(assembly, rating);
    }
    return nodes.get(item);
  }

  /** An assembly's own life stands for the whole of it. */
  private static boolean opens(Assembly assembly) {
    return !assembly.getLines().isEmpty() && !Lives.hasLife(assembly);
  }

  private static Node node(Assembly assembly, Rating rating) {
    List<String> lines = new ArrayList<>(Words.name(assembly).stream().toList());
    if (!assembly.getLines().isEmpty() && !opens(assembly)) {
      lines.add("by its own life");
    }
    lines.add(rating.words());
    lines.removeIf(String::isBlank);
    String label = Structure.label(assembly);
    boolean unknown = Double.isNaN(rating.reliability()) && !rating.words().isEmpty();
    return new Node(label, label, lines).withMark(unknown ? Mark.NOT_KNOWN : Mark.NONE);
  }

  private Node arranged(Node node, Assembly assembly) {
    Logic logic =
        switch (forced.orElse(assembly.getArrangement())) {
          case SERIES -> Logic.SERIES;
          case PARALLEL -> Logic.PARALLEL;
          case KOUT_OF_N -> Logic.K_OUT_OF_N;
          case COLD_STANDBY -> Logic.COLD_STANDBY;
        };
    return node.withLogic(logic, Math.max(1, Redundancy.required(assembly)));
  }

  /** Lines that are in error, which only a model being edited has, are passed over. */
  private List<Node> members(Assembly assembly) {
    List<Node> members = new ArrayList<>();
    List<Double> chances = new ArrayList<>();
    boolean inSeries = forced.orElse(assembly.getArrangement()) == Arrangement.SERIES;
    for (BomLine line : assembly.getLines()) {
      if (nodes.containsKey(line.getPart()) && line.getQuantity() > 0) {
        Node units = nodes.get(line.getPart()).withCount(line.getQuantity());
        if (forced.isEmpty() && Redundancy.isOwnGroup(line)) {
          Rating rating = ofGroup.apply(line);
          members.add(
              arranged(node(line.getPart(), rating), line.getPart()).holding(List.of(units)));
          chances.add(rating.reliability());
        } else {
          Rating rating = ratings.get(line.getPart());
          boolean several =
              inSeries && line.getQuantity() > 1 && !Double.isNaN(rating.reliability());
          members.add(several ? each(line, rating) : units);
          chances.add(Math.pow(rating.reliability(), line.getQuantity()));
        }
      }
    }
    if (inSeries) {
      markWeak(members, chances);
    }
    return members;
  }

  /** One block stands for the line's units, so its figure must not be taken for theirs together. */
  private Node each(BomLine line, Rating rating) {
    Node node = node(line.getPart(), new Rating(rating.words() + " each", rating.reliability()));
    return arranged(node, line.getPart())
        .holding(nodes.get(line.getPart()).within())
        .withCount(line.getQuantity());
  }

  /** Members that are equally reliable are all marked, or none of them. */
  private static void markWeak(List<Node> members, List<Double> chances) {
    List<Integer> ranked =
        IntStream.range(0, members.size())
            .boxed()
            .filter(i -> !chances.get(i).isNaN())
            .sorted(Comparator.comparing(chances::get))
            .toList();
    int most = members.size() > LONG_SERIES ? WEAK_IN_LONG_SERIES : 1;
    if (ranked.size() > most) {
      double sound = chances.get(ranked.get(most));
      ranked.stream()
          .takeWhile(i -> chances.get(i) < sound)
          .forEach(i -> members.set(i, members.get(i).withMark(Mark.WEAK)));
    }
  }
}

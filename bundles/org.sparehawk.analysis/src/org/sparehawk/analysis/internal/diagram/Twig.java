package org.sparehawk.analysis.internal.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparehawk.analysis.Diagram.Kind;
import org.sparehawk.analysis.Diagram.Logic;
import org.sparehawk.analysis.Diagram.Mark;
import org.sparehawk.analysis.Diagram.Node;
import org.sparehawk.analysis.Figures;

/**
 * One use of a node, or a range of neighbours. Shared nodes make the tree of uses far larger than
 * the diagram, so it grows only where it is looked at.
 */
final class Twig {
  private static final int DEEPEST = 60;
  private static final int MOST_UNITS_APART = 6;
  private static final int MOST_WEAK_APART = 5;

  /** Some of a node's units; the occurrence tells apart those with one label. */
  private record Units(Node node, int count, boolean waits, int occurrence) {}

  private final Kind kind;
  private final Optional<Twig> parent;
  private final String key;
  private final Units units;

  /** For a range, the members of the node above that it stands for; else empty. */
  private final List<Units> range;

  private final int first;
  private final int depth;
  private Optional<List<Twig>> twigs = Optional.empty();

  Twig(Kind kind, Node root) {
    this(kind, Optional.empty(), "\n", new Units(root, root.count(), false, 0), List.of(), 0);
  }

  private Twig(
      Kind kind, Optional<Twig> parent, String key, Units units, List<Units> range, int first) {
    this.kind = kind;
    this.parent = parent;
    this.key = key;
    this.units = units;
    this.range = range;
    this.first = first;
    depth = parent.map(above -> above.depth + 1).orElse(0);
  }

  String key() {
    return key;
  }

  Optional<Twig> parent() {
    return parent;
  }

  Node node() {
    return units.node();
  }

  int count() {
    return units.count();
  }

  /** Whether it is a cold spare. */
  boolean waits() {
    return units.waits();
  }

  boolean isRange() {
    return !range.isEmpty();
  }

  boolean canOpen() {
    return depth < DEEPEST && (isRange() || !node().within().isEmpty());
  }

  /** The node whose members the twigs within this one are. */
  private Twig holder() {
    return isRange() ? parent.orElseThrow().holder() : this;
  }

  /** Whether the twigs within it are branches side by side. */
  boolean isRedundant() {
    return holder().node().logic() != Logic.SERIES;
  }

  String owner() {
    Optional<Twig> above = parent.map(Twig::holder);
    return above
        .map(one ->
            one.node().subject().equals(node().subject()) ? one.owner() : one.node().subject())
        .orElse("");
  }

  long unitsWithin() {
    return node().within().stream().mapToLong(Node::count).sum();
  }

  List<Twig> twigs() {
    if (twigs.isEmpty()) {
      twigs = Optional.of(gathered(isRange() ? range : members()));
    }
    return twigs.get();
  }

  /** In a small redundant group each unit is a branch; cold spares are apart from running units. */
  private List<Units> members() {
    boolean apart = isRedundant() && unitsWithin() <= MOST_UNITS_APART;
    long running = node().logic() == Logic.COLD_STANDBY ? node().required() : Long.MAX_VALUE;
    Map<String, Integer> seen = new HashMap<>();
    List<Units> members = new ArrayList<>();
    for (Node member : node().within()) {
      for (int left = member.count(); left > 0; ) {
        int count = apart ? 1 : running > 0 ? (int) Math.min(left, running) : left;
        members.add(
            new Units(member, count, running <= 0, seen.merge(member.label(), 1, Integer::sum)));
        left -= count;
        running -= count;
      }
    }
    return members;
  }

  /** A long list becomes ranges, which leave its few weak members in sight. */
  private List<Twig> gathered(List<Units> members) {
    int most = kind == Kind.SUPPLY ? 24 : isRedundant() ? 10 : 36;
    int size = members.size() <= most ? 1 : 10;
    // 10, 20, 100, 200, 1,000 and so on.
    for (int step = 2;
        size > 1 && members.size() > size * Math.max(10L, most - 10);
        step = 7 - step) {
      size *= step;
    }
    boolean weakApart =
        members.stream().filter(one -> one.node().mark() == Mark.WEAK).count() <= MOST_WEAK_APART;
    List<Twig> found = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= members.size(); end++) {
      if (end % size == 0
          || end == members.size()
          || members.get(end).waits() != members.get(start).waits()
          || weakApart
              && (members.get(end).node().mark() == Mark.WEAK
                  || members.get(start).node().mark() == Mark.WEAK)) {
        found.add(twig(members.subList(start, end), first + start));
        start = end;
      }
    }
    return found;
  }

  private Twig twig(List<Units> some, int from) {
    Units one = some.getFirst();
    if (some.size() == 1) {
      String name = holder().key + one.node().label() + "\t" + one.occurrence() + "\n";
      return new Twig(kind, Optional.of(this), name, one, List.of(), 0);
    }
    String noun = kind == Kind.SUPPLY ? "site" : isRedundant() ? "branch" : "block";
    long all = isRedundant() ? some.stream().mapToLong(Units::count).sum() : some.size();
    long unknown = some.stream().filter(any -> any.node().mark() == Mark.NOT_KNOWN).count();
    List<String> lines = new ArrayList<>();
    lines.add(one.node().label());
    lines.add("to " + some.getLast().node().label());
    if (unknown > 0) {
      lines.add(Figures.decimals(unknown, 0) + " not known");
    }
    Node summary =
        new Node(Figures.decimals(all, 0) + " " + noun + (isRedundant() ? "es" : "s"), "", lines);
    String name = holder().key + "\t" + from + "-" + some.size() + "\n";
    return new Twig(
        kind, Optional.of(this), name, new Units(summary, 1, one.waits(), 0), some, from);
  }
}

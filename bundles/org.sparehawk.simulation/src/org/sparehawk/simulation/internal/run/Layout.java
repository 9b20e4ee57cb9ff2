package org.sparehawk.simulation.internal.run;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.reliability.Life;
import org.sparehawk.simulation.internal.plan.Item;
import org.sparehawk.simulation.internal.plan.Node;
import org.sparehawk.simulation.internal.plan.Rules;
import org.sparehawk.simulation.internal.plan.Scenario;
import org.sparehawk.simulation.internal.plan.StockPoint;
import org.sparehawk.simulation.internal.plan.Tail;
import org.sparehawk.simulation.internal.plan.VisitCycle;

/**
 * A scenario laid out in arrays, shared by its replications. The nodes of an aircraft are its slots
 * (0 to slots - 1, in outline order) and then its groups, the first of which is the aircraft. A
 * point is an item at one station.
 */
final class Layout {
  final Scenario scenario;
  final Item[] items;

  /** By point: the items that a repair there needs, and how many on average. */
  final int[][] subItems;

  final double[][] subShares;

  final double[] meanTurnaround;
  final int aircraft;
  final int stations;
  final int[] stationOf;

  /** By aircraft. */
  final Programme[] programmes;

  /** The aircraft of each station. */
  final int[][] based;

  final int slots;
  final int nodes;
  final int[] itemOf;

  /** The slots of each item. */
  final int[][] slotsOf;

  /** By node; -1 for the aircraft. */
  final int[] parent;

  /** By node: its slots run from the first up to the end. */
  final int[] firstSlot;

  final int[] endSlot;

  /** By node: the members of a group, how many it needs, and NaN unless it is in cold standby. */
  final int[][] members;

  final int[] required;
  final double[] changeover;

  /** By slot: it keeps up its rate of removals even while it is empty. */
  final boolean[] relentless;

  private int nextSlot;
  private int nextGroup;

  Layout(Scenario scenario) {
    this.scenario = scenario;
    items = scenario.items().toArray(Item[]::new);
    StockPoint[] points =
        Stream.of(items).flatMap(item -> item.points().stream()).toArray(StockPoint[]::new);
    meanTurnaround =
        Stream.of(items).mapToDouble(i -> i.turnaround().map(Life::mean).orElse(1.0)).toArray();
    aircraft = scenario.fleet().size();
    stations = scenario.stations().size();
    stationOf = scenario.fleet().stream().mapToInt(Tail::station).toArray();
    based = indexesBy(stationOf, stations);
    Map<List<VisitCycle>, Programme> laidOut = new IdentityHashMap<>();
    programmes =
        scenario.fleet().stream()
            .map(tail -> laidOut.computeIfAbsent(tail.programme(), Programme::new))
            .toArray(Programme[]::new);
    subItems =
        Stream.of(points)
            .map(point -> point.needs().keySet().stream().mapToInt(item -> item).toArray())
            .toArray(int[][]::new);
    subShares =
        Stream.of(points)
            .map(point -> point.needs().values().stream().mapToDouble(share -> share).toArray())
            .toArray(double[][]::new);

    Node.Group root =
        merged(new Node.Group(List.of(scenario.structure()), 1, OptionalDouble.empty()));
    slots = count(root, Node.Position.class);
    nodes = slots + count(root, Node.Group.class);
    itemOf = new int[slots];
    relentless = new boolean[slots];
    parent = new int[nodes];
    firstSlot = new int[nodes];
    endSlot = new int[nodes];
    members = new int[nodes][0];
    required = new int[nodes];
    changeover = new double[nodes];
    nextGroup = slots;
    place(root, -1, scenario.rules().demandGoesOn());
    slotsOf = indexesBy(itemOf, items.length);
  }

  private static int[][] indexesBy(int[] keys, int count) {
    Map<Integer, List<Integer>> found =
        IntStream.range(0, keys.length).boxed().collect(Collectors.groupingBy(i -> keys[i]));
    return IntStream.range(0, count)
        .mapToObj(key -> found.getOrDefault(key, List.of()).stream().mapToInt(i -> i).toArray())
        .toArray(int[][]::new);
  }

  private static boolean isSeries(Node.Group group) {
    return group.required() == group.members().size();
  }

  /** A series within a series adds nothing but depth. */
  private static Node.Group merged(Node.Group group) {
    List<Node> all = new ArrayList<>();
    for (Node member : group.members()) {
      Node simple = member instanceof Node.Group inner ? merged(inner) : member;
      if (isSeries(group) && simple instanceof Node.Group inner && isSeries(inner)) {
        all.addAll(inner.members());
      } else {
        all.add(simple);
      }
    }
    return isSeries(group)
        ? new Node.Group(all, all.size(), OptionalDouble.empty())
        : new Node.Group(all, group.required(), group.changeover());
  }

  private static int count(Node node, Class<? extends Node> kind) {
    int within =
        node instanceof Node.Group group
            ? group.members().stream().mapToInt(member -> count(member, kind)).sum()
            : 0;
    return within + (kind.isInstance(node) ? 1 : 0);
  }

  private int place(Node node, int within, boolean demandGoesOn) {
    int index = node instanceof Node.Position ? nextSlot : nextGroup++;
    parent[index] = within;
    firstSlot[index] = nextSlot;
    switch (node) {
      case Node.Position position -> {
        itemOf[index] = position.item();
        relentless[nextSlot++] = demandGoesOn && !items[position.item()].upkeep().inPlace();
      }
      case Node.Group group -> {
        required[index] = group.required();
        changeover[index] = group.changeover().orElse(Double.NaN);
        members[index] = new int[group.members().size()];
        for (int i = 0; i < members[index].length; i++) {
          members[index][i] =
              place(group.members().get(i), index, demandGoesOn && group.changeover().isEmpty());
        }
      }
    }
    endSlot[index] = nextSlot;
    return index;
  }

  /** The node that stands for the whole aircraft. */
  int root() {
    return slots;
  }

  boolean hasRedundancy() {
    return nodes > slots + 1;
  }

  boolean cannibalises() {
    return scenario.rules().cannibalisation() != Rules.Cannibalisation.NONE;
  }

  boolean isStandby(int group) {
    return !Double.isNaN(changeover[group]);
  }

  int point(int item, int station) {
    return item * stations + station;
  }
}

package org.sparehawk.simulation.internal.plan;

import java.util.List;
import java.util.OptionalDouble;

/** A piece of an aircraft's structure. One instance may stand in many places. */
public sealed interface Node {
  /** A position for one unit of the item with this index. */
  record Position(int item) implements Node {}

  /**
   * Works while the required number of its members do.
   *
   * @param changeover in cold standby, the chance that a waiting member takes over; otherwise empty
   */
  record Group(List<Node> members, int required, OptionalDouble changeover) implements Node {
    public Group {
      members = List.copyOf(members);
      if (required < 0 || required > members.size()) {
        throw new IllegalArgumentException(required + " of " + members.size() + " cannot work");
      }
    }
  }

  static Node series(List<Node> members) {
    return outOf(members.size(), members);
  }

  static Node outOf(int required, List<Node> members) {
    return new Group(members, required, OptionalDouble.empty());
  }
}

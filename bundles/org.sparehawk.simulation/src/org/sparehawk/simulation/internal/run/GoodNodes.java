package org.sparehawk.simulation.internal.run;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** Which nodes of each aircraft are good, given which of its slots are. */
final class GoodNodes {
  /** The cold standby of a diagram in which it matters which members are switched on. */
  interface Switchgear {
    /** Whether a waiting member of the group takes over. */
    boolean changesOver(int aircraft, int group);

    void switched(int aircraft, int node, boolean on);
  }

  private final Layout layout;
  private final @Nullable Switchgear gear;
  private final int nodes;

  private final int root;
  private final boolean[] bad;
  private final boolean[] waiting;

  /** By group: the members that count, less the number required. */
  private final int[] margin;

  /** Without switchgear, a member in standby counts like any other. */
  GoodNodes(Layout layout, @Nullable Switchgear gear) {
    this.layout = layout;
    this.gear = gear;
    nodes = layout.nodes;

    root = layout.root();
    bad = new boolean[layout.aircraft * nodes];
    waiting = new boolean[bad.length];
    margin = new int[bad.length];
    for (int aircraft = 0; aircraft < layout.aircraft; aircraft++) {
      for (int group = layout.root(); group < nodes; group++) {
        margin[aircraft * nodes + group] = layout.members[group].length - layout.required[group];
      }
    }
  }

  /** Switches off the members that are not needed at the start. */
  void park(int aircraft) {
    Switchgear switches = Objects.requireNonNull(gear);
    for (int group = layout.root(); group < nodes; group++) {
      int[] members = layout.members[group];
      for (int i = layout.required[group]; layout.isStandby(group) && i < members.length; i++) {
        margin[aircraft * nodes + group]--;
        turn(switches, aircraft, members[i], false);
      }
    }
  }

  boolean isGood(int aircraft) {
    return margin[aircraft * nodes + root] >= 0;
  }

  /** Whether every group from a slot up to the aircraft is bad, so that the slot is to blame. */
  boolean grounds(int aircraft, int slot) {
    for (int node = layout.parent[slot]; node >= 0; node = layout.parent[node]) {
      if (margin[aircraft * nodes + node] >= 0) {
        return false;
      }
    }
    return true;
  }

  void set(int aircraft, int slot, boolean good) {
    int base = aircraft * nodes;
    int node = slot;
    boolean isGood = good;
    while (bad[base + node] == isGood) {
      bad[base + node] = !isGood;
      int group = layout.parent[node];
      if (group < 0) {
        return;
      }
      Switchgear switches = gear;
      if (switches != null && layout.isStandby(group)) {
        standBy(switches, aircraft, group, node);
      } else {
        margin[base + group] += isGood ? 1 : -1;
      }
      isGood = margin[base + group] >= 0;
      node = group;
    }
  }

  /** After a failed changeover, the group stays short until one of its members is restored. */
  private void standBy(Switchgear switches, int aircraft, int group, int changed) {
    int base = aircraft * nodes;
    if (!bad[base + changed]) {
      if (margin[base + group] < 0) {
        margin[base + group]++;
        turn(switches, aircraft, changed, true);
      }
    } else if (!waiting[base + changed]) {
      margin[base + group]--;
      turn(switches, aircraft, changed, false);
      for (int member : layout.members[group]) {
        if (waiting[base + member] && !bad[base + member]) {
          if (switches.changesOver(aircraft, group)) {
            margin[base + group]++;
            turn(switches, aircraft, member, true);
          }
          return;
        }
      }
    }
  }

  private void turn(Switchgear switches, int aircraft, int node, boolean on) {
    waiting[aircraft * nodes + node] = !on;
    switches.switched(aircraft, node, on);
  }
}

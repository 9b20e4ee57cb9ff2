package org.sparehawk.planning.internal.structure;

import java.util.List;
import java.util.Objects;
import org.sparehawk.model.fleet.Arrangement;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.Part;

/** How many units of a redundant group must work, and how many of them run. */
public final class Redundancy {
  private Redundancy() {}

  /** A part with nothing in it gives its arrangement to its own units on each line. */
  public static boolean isOwnGroup(BomLine line) {
    Part part = line.getPart();
    return part != null
        && part.getArrangement() != Arrangement.SERIES
        && part.getLines().isEmpty()
        && line.getQuantity() > 1;
  }

  /** The units among which an assembly's arrangement holds. */
  public static long units(Assembly assembly) {
    return assembly.getLines().stream()
        .mapToLong(line -> isOwnGroup(line) ? 1 : line.getQuantity())
        .sum();
  }

  /** The units that must work, in an arrangement other than a series. */
  public static int required(Assembly assembly) {
    return assembly.getArrangement() == Arrangement.PARALLEL
        ? 1
        : Objects.requireNonNullElse(assembly.getUnitsRequired(), 1);
  }

  /**
   * The units that run on each of an assembly's lines. In cold standby those are the first on the
   * lines; the others wait without ageing or failing.
   */
  public static int[] running(Assembly assembly) {
    List<BomLine> lines = assembly.getLines();
    int[] running = new int[lines.size()];
    long open =
        assembly.getArrangement() == Arrangement.COLD_STANDBY ? required(assembly) : Long.MAX_VALUE;
    for (int i = 0; i < running.length; i++) {
      BomLine line = lines.get(i);
      boolean waits =
          line.getPart().getArrangement() == Arrangement.COLD_STANDBY && isOwnGroup(line);
      running[i] =
          (int)
              Math.min(
                  open,
                  Math.min(
                      line.getQuantity(), waits ? required(line.getPart()) : Integer.MAX_VALUE));
      open -= running[i];
    }
    return running;
  }
}

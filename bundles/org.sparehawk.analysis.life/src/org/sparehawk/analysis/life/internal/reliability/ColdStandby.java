package org.sparehawk.analysis.life.internal.reliability;

import java.util.List;
import java.util.Objects;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Arrangement;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.planning.internal.structure.Redundancy;
import org.sparehawk.reliability.Block;

/** What studies must say about assemblies in cold standby. */
final class ColdStandby {
  private ColdStandby() {}

  static boolean hasSpares(Assembly assembly) {
    return assembly.getArrangement() == Arrangement.COLD_STANDBY
            && assembly.getLines().stream().mapToLong(BomLine::getQuantity).sum()
                > Redundancy.required(assembly)
        || assembly.getLines().stream()
            .anyMatch(line ->
                Redundancy.isOwnGroup(line)
                    && line.getPart().getArrangement() == Arrangement.COLD_STANDBY);
  }

  static Block block(Assembly assembly, List<Block.Member> members) {
    return Block.coldStandby(
        Structure.label(assembly),
        Redundancy.required(assembly),
        Objects.requireNonNullElse(assembly.getSwitchReliability(), 1.0),
        members);
  }

  static void explain(Result.Builder result) {
    result.assumption(
        "In cold standby the first units on the lines run. The others wait at the age they have,"
            + " without ageing or failing, and take over in the order of the lines. A changeover that"
            + " fails stops the assembly, and counts as a failure of the unit that needed it. A"
            + " member's share of the failures is split among its parts as its own failures are.");
  }
}

package org.sparehawk.analysis.life.internal.reliability;

import java.util.Optional;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.reliability.Block;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;

/** A part or assembly with the figures that sum up its life; NaN where there is no answer. */
record ItemLife(Assembly assembly, Block block, double meanLife, double hoursAtLevel) {
  static ItemLife of(Assembly assembly, Block block, double level, Result.Builder result) {
    Life life = block.life();
    try {
      boolean asEntered =
          assembly instanceof Part && Lives.life(assembly).equals(Optional.of(life));
      double mean = asEntered ? Lives.meanLife((Part) assembly).orElseThrow() : life.mean();
      return new ItemLife(assembly, block, mean, life.timeAtReliability(level));
    } catch (NoAnswerException e) {
      result.warning("No mean life is given for " + block.name() + ": " + e.getMessage() + ".");
      return new ItemLife(assembly, block, Double.NaN, Double.NaN);
    }
  }

  boolean isGroup() {
    return !block.members().isEmpty();
  }

  boolean isKnown() {
    return Double.isFinite(meanLife);
  }
}

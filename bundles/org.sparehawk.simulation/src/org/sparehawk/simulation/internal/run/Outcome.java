package org.sparehawk.simulation.internal.run;

import java.util.Map;

/** The outputs of one replication. NaN marks one that is undefined, such as a share of nothing. */
public final class Outcome {
  private final Map<Block, double[]> blocks;

  Outcome(Map<Block, double[]> blocks) {
    this.blocks = blocks;
  }

  public double[] values(Block block) {
    return blocks.get(block).clone();
  }

  public double value(Measure measure) {
    return blocks.get(Block.FLEET)[measure.ordinal()];
  }

  public double value(PartMeasure measure, int item) {
    return blocks.get(Block.PARTS)[measure.of(item)];
  }
}

package org.sparehawk.analysis;

import java.util.List;

/** Blocks within blocks, as data; the workbench and the reports draw the same layout of it. */
public record Diagram(String title, Kind kind, Block root) {
  /** What it means that one block lies within another. */
  public enum Kind {
    /** A reliability block diagram: a block works if enough of those within it do. */
    RELIABILITY,
    /** A supply network: a site resupplies those within it. */
    SUPPLY
  }

  /**
   * A part, an assembly or a site.
   *
   * @param subject the part number or name by which the model knows it; empty if it does not
   * @param figures short lines below the label
   */
  public record Block(String label, String subject, List<String> figures, List<Block> within) {
    public Block {
      figures = List.copyOf(figures);
      within = List.copyOf(within);
    }
  }
}

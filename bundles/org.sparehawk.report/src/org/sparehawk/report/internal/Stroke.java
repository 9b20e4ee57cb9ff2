package org.sparehawk.report.internal;

import java.awt.BasicStroke;
import org.eclipse.birt.chart.model.attribute.LineStyle;

/** How a line is broken, so that lines differ in a copy without colour too. */
enum Stroke {
  SOLID(LineStyle.SOLID_LITERAL),
  DASHED(LineStyle.DASHED_LITERAL, 5, 3),
  DOTTED(LineStyle.DOTTED_LITERAL, 1, 2),
  DASH_DOTTED(LineStyle.DASH_DOTTED_LITERAL, 7, 2, 1, 2);

  final LineStyle inLegend;

  /** Lengths in points, drawn and skipped in turn. */
  private final double[] pattern;

  Stroke(LineStyle inLegend, double... pattern) {
    this.inLegend = inLegend;
    this.pattern = pattern;
  }

  /** A pen one point wide. */
  BasicStroke pen(int pixels) {
    if (pattern.length == 0) {
      return new BasicStroke(pixels, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
    }
    float[] dashes = new float[pattern.length];
    for (int i = 0; i < dashes.length; i++) {
      dashes[i] = (float) (pixels * pattern[i]);
    }
    return new BasicStroke(pixels, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }
}

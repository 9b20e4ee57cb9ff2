package org.sparehawk.report.internal;

import org.sparehawk.analysis.Diagram;
import org.sparehawk.analysis.internal.diagram.DiagramLayout;
import org.sparehawk.analysis.internal.diagram.Drawing;
import org.sparehawk.analysis.internal.diagram.PngPicture;
import org.sparehawk.analysis.internal.diagram.SvgPicture;

/** A diagram folded so that it can be read on one page. Its sizes are in points. */
record PrintedDiagram(Drawing drawing, String note) {
  /** Gives letters of 7.7 points. */
  private static final double POINTS_PER_PIXEL = 0.7;

  /** Leaves room for the study's heading and settings on the same page. */
  private static final int USUAL_HEIGHT = 430;

  private static final int MOST_HEIGHT = 580;

  static PrintedDiagram of(Diagram diagram) {
    int width = (int) (ChartFrame.WIDTH / POINTS_PER_PIXEL);
    DiagramLayout layout = new DiagramLayout(diagram);
    Drawing drawing =
        layout.draw(layout.openWithin(width, (int) (USUAL_HEIGHT / POINTS_PER_PIXEL)), width);
    boolean folded = drawing.spots().stream().anyMatch(spot -> spot.fold() == Drawing.Fold.FOLDED);
    return new PrintedDiagram(
        drawing,
        diagram.note() + (folded ? " A box with + is folded; the tables list what is in it." : ""));
  }

  byte[] picture(boolean vector) {
    return vector ? SvgPicture.of(drawing) : PngPicture.of(drawing);
  }

  double width() {
    return drawing.width() * scale();
  }

  double height() {
    return drawing.height() * scale();
  }

  private double scale() {
    return Math.min(
        POINTS_PER_PIXEL,
        Math.min(
            (double) ChartFrame.WIDTH / drawing.width(), (double) MOST_HEIGHT / drawing.height()));
  }
}

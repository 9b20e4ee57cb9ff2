package org.sparehawk.ui.internal.chart;

import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;

/** Text that has to fit the room that a chart has for it. */
final class Lettering {
  private Lettering() {}

  /** Without its middle, if it is wider than some pixels: like names differ at their ends. */
  static String shortened(GC canvas, String text, int pixels) {
    String shown = text;
    int kept = text.length();
    for (int width = canvas.stringExtent(text).x;
        width > pixels && kept > 1;
        width = canvas.stringExtent(shown).x) {
      kept = Math.clamp((long) kept * pixels / width, 1, kept - 1);
      int tail = kept * 2 / 5;
      shown = text.substring(0, kept - tail).strip() + "…" + text.substring(text.length() - tail);
    }
    return shown;
  }

  /** One line if it fits; otherwise two, parted at the space nearest to the middle. */
  static List<String> inTwoLines(GC canvas, String text, int pixels) {
    if (text.isEmpty()) {
      return List.of();
    }
    int middle = text.length() / 2;
    int before = text.lastIndexOf(' ', middle);
    int after = text.indexOf(' ', middle);
    int space = after < 0 || before > 0 && middle - before <= after - middle ? before : after;
    return space <= 0 || canvas.stringExtent(text).x <= pixels
        ? List.of(shortened(canvas, text, pixels))
        : List.of(
            shortened(canvas, text.substring(0, space), pixels),
            shortened(canvas, text.substring(space + 1), pixels));
  }

  /** Draws a text that rises by some degrees, and whose top ends at a place. */
  static void drawTurned(GC canvas, String text, int x, int y, int degrees) {
    int width = canvas.stringExtent(text).x;
    Transform before = new Transform(canvas.getDevice());
    Transform turn = new Transform(canvas.getDevice());
    canvas.getTransform(before);
    canvas.getTransform(turn);
    try {
      turn.translate(x, y);
      turn.rotate(-degrees);
      canvas.setTransform(turn);
      canvas.drawString(text, -width, 0, true);
    } finally {
      canvas.setTransform(before);
      turn.dispose();
      before.dispose();
    }
  }
}

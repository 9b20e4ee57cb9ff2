package org.sparehawk.analysis.internal.diagram;

import java.util.ArrayList;
import java.util.List;

/**
 * Measures text without a toolkit. The widths are those of DejaVu Sans by class of letter, rounded
 * up; it is the reports' font, and wider than the usual screen fonts.
 */
final class TextWidths {
  static final int LINE = 14;

  private TextWidths() {}

  static int width(String text, boolean bold) {
    double ems = text.codePoints().mapToDouble(TextWidths::ems).sum();
    return (int) Math.ceil(ems * Drawing.Inscription.SIZE * (bold ? 1.13 : 1));
  }

  private static double ems(int letter) {
    if (" iljI.,:;'|/".indexOf(letter) >= 0) {
      return 0.32;
    }
    if ("ftr-()[]!".indexOf(letter) >= 0) {
      return 0.41;
    }
    if ("mwMW%@…".indexOf(letter) >= 0 || letter >= 0x2e80) {
      return 1;
    }
    if ("×<>+=#&".indexOf(letter) >= 0 || letter >= 0x2000) {
      return 0.84;
    }
    return Character.isUpperCase(letter) ? 0.75 : letter >= 0x400 ? 0.7 : 0.64;
  }

  /** On one line, without what XML cannot hold, and with an ellipsis if it is too long. */
  static String cut(String text, boolean bold, int room) {
    int[] letters = text.codePoints().limit(room).map(c -> isPrintable(c) ? c : ' ').toArray();
    String whole = new String(letters, 0, letters.length);
    int kept = letters.length;
    String shown = whole;
    while (kept > 0 && width(shown, bold) > room) {
      shown = new String(letters, 0, --kept).stripTrailing() + "…";
    }
    return shown;
  }

  private static boolean isPrintable(int letter) {
    return !Character.isISOControl(letter)
        && Character.getType(letter) != Character.SURROGATE
        && letter != 0xfffe
        && letter != 0xffff;
  }

  /** A text that is too long for one row, parted at the last space that leaves the first whole. */
  static List<String> inTwo(String text, int room) {
    int space =
        width(text, false) <= room
            ? -1
            : text.lastIndexOf(' ', cut(text, false, room).length() - 1);
    return space <= 0
        ? List.of(text)
        : List.of(text.substring(0, space), text.substring(space + 1));
  }

  static List<String> wrap(String text, boolean bold, int room) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split(" ")) {
      if (!lines.isEmpty() && width(lines.getLast() + " " + word, bold) <= room) {
        lines.add(lines.removeLast() + " " + word);
      } else if (!word.isEmpty()) {
        lines.add(word);
      }
    }
    return lines.stream().map(line -> cut(line, bold, room)).toList();
  }
}

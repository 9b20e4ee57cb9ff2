package org.sparehawk.model;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** The cells of a life record's grouping columns as one text, which many records can share. */
public final class Labels {
  private Labels() {}

  /** Each cell is followed by a bar; a bar or backslash within it gets a backslash. */
  public static String join(List<String> cells) {
    StringBuilder text = new StringBuilder();
    for (String cell : cells) {
      text.append(cell.replace("\\", "\\\\").replace("|", "\\|")).append('|');
    }
    return text.toString();
  }

  public static List<String> split(@Nullable String text) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    for (int i = 0; text != null && i < text.length(); i++) {
      char next = text.charAt(i);
      if (next == '|') {
        cells.add(cell.toString());
        cell.setLength(0);
      } else {
        cell.append(next == '\\' && i + 1 < text.length() ? text.charAt(++i) : next);
      }
    }
    if (!cell.isEmpty()) {
      cells.add(cell.toString());
    }
    return cells;
  }
}

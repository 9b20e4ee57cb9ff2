package org.sparehawk.exchange.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cells as spreadsheets put them on the clipboard. */
final class PastedText {
  private PastedText() {}

  /**
   * Blank rows stay, since the rows after them must not move up. A CSV parser will not do, because
   * spreadsheets leave a cell such as {@code "A" check} unquoted.
   */
  static List<List<String>> rows(String text, char delimiter) {
    Matcher cell =
        Pattern.compile(
                "\\G(?:\"((?:[^\"]++|\"\")*+)\"(?=[%1$s\\n]|\\z)|([^%1$s\\n]*+))([%1$s\\n]|\\z)"
                    .formatted(delimiter))
            .matcher(text.replaceAll("\r\n?", "\n").replaceFirst("\n\\z", ""));
    List<List<String>> rows = new ArrayList<>();
    List<String> row = new ArrayList<>();
    boolean more = true;
    while (more && cell.find()) {
      String raw = cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\"");
      row.add(Texts.unguard(Texts.clean(raw)));
      more = !cell.group(3).isEmpty();
      if (!more || cell.group(3).equals("\n")) {
        rows.add(row);
        row = new ArrayList<>();
      }
    }
    return rows;
  }
}

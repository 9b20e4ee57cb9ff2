package org.sparehawk.ui.internal.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Setting;

/**
 * The text of a setting that varies others, as a table with a column for each scenario. A grid has
 * one column, whose cells hold each setting's values parted by semicolons.
 */
record Scenarios(boolean isGrid, List<Column> columns) {
  private static final int MOST_SUMMED_UP = 4;
  private static final String YES = "yes";
  private static final String NO = "no";

  /** The cells are as the screen shows them; one that is missing leaves its setting as it is. */
  record Column(String name, Map<Setting<?>, String> cells) {}

  /** Named scenarios are written "NAME: setting=value", and a grid has no names. */
  private static boolean isGrid(Setting<?> setting) {
    return !setting.range().contains(":");
  }

  static String about(Setting<?> setting) {
    return isGrid(setting)
        ? "Runs every combination of the values. Part them by semicolons; 0..4 stands for 0 to 4."
        : "Each scenario is compared with the baseline. An empty cell leaves a setting as it is there.";
  }

  /** What names no setting of the analysis is left out. */
  static Scenarios read(Analysis analysis, Setting<?> setting, String text) {
    boolean grid = isGrid(setting);
    List<Column> columns = new ArrayList<>();
    Map<Setting<?>, String> factors = new LinkedHashMap<>();
    for (String piece : text.split("[;\n]")) {
      int colon = piece.indexOf(':');
      boolean named = !grid && colon > 0 && colon < piece.indexOf('=');
      Map<Setting<?>, String> cells = grid ? factors : new LinkedHashMap<>();
      for (String change : piece.substring(named ? colon + 1 : 0).split(",(?=\\s*[-\\w]+\\s*=)")) {
        String[] sides = change.split("=", 2);
        find(analysis, sides[0])
            .filter(any -> sides.length == 2)
            .ifPresent(varied ->
                cells.put(varied, grid ? levels(varied, sides[1]) : shown(varied, sides[1])));
      }
      if (!grid && !cells.isEmpty()) {
        columns.add(new Column(named ? piece.substring(0, colon).strip() : "", cells));
      }
    }
    return new Scenarios(grid, grid ? List.of(new Column("", factors)) : columns);
  }

  private static Optional<Setting<?>> find(Analysis analysis, String name) {
    String key = name.strip().toLowerCase(Locale.ROOT).replace('_', '-').replaceFirst("^--", "");
    return analysis.settings().stream().filter(one -> one.name().equals(key)).findFirst();
  }

  private static String levels(Setting<?> varied, String text) {
    boolean bars = text.contains("|") || varied.type() == Setting.Type.NUMBERS;
    return Arrays.stream(text.split(bars ? "\\|" : ","))
        .map(level -> shown(varied, level))
        .collect(Collectors.joining("; "));
  }

  static String shown(Setting<?> varied, String saved) {
    String text = SettingText.shown(varied, saved.strip());
    return switch (varied.type()) {
      case FLAG -> text.equals("true") ? YES : text.equals("false") ? NO : text;
      case NUMBERS -> text.replace(";", ",");
      default -> text;
    };
  }

  /** Empty for a setting that is typed. */
  static List<String> choices(Setting<?> varied) {
    return varied.type() == Setting.Type.FLAG ? List.of(NO, YES) : SettingText.choices(varied);
  }

  List<Setting<?>> varied() {
    return columns.stream().flatMap(column -> column.cells.keySet().stream()).distinct().toList();
  }

  /** A line for each scenario, or for each setting of a grid. */
  String summary() {
    List<String> lines = new ArrayList<>();
    for (Column column : columns) {
      List<String> changes = new ArrayList<>();
      column.cells.forEach((varied, text) -> changes.add(varied.label() + ": " + text));
      if (isGrid) {
        lines.addAll(changes);
      } else {
        lines.add(column.name.isEmpty() ? String.join(", ", changes) : column.name);
      }
    }
    int more = lines.size() - MOST_SUMMED_UP;
    return lines.stream().limit(MOST_SUMMED_UP).collect(Collectors.joining("\n"))
        + (more > 0 ? "\nand " + more + " more" : "");
  }

  /**
   * As a study saves it.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  String text() {
    List<String> pieces = new ArrayList<>();
    for (Column column : columns) {
      List<String> changes = new ArrayList<>();
      column.cells.forEach(
          (varied, text) -> changes.add(varied.name() + "=" + saved(varied, text)));
      if (isGrid) {
        pieces.addAll(changes);
      } else if (!changes.isEmpty()) {
        if (column.name.isEmpty() || column.name.matches(".*[:;=].*")) {
          throw new IllegalArgumentException(
              "each scenario needs a name, without a colon, semicolon or equals sign");
        }
        pieces.add(column.name + ": " + String.join(", ", changes));
      }
    }
    return String.join("; ", pieces);
  }

  private String saved(Setting<?> varied, String text) {
    try {
      if (!isGrid) {
        return one(varied, text);
      }
      boolean lists = varied.type() == Setting.Type.NUMBERS;
      List<String> levels =
          Arrays.stream(text.split(lists ? ";" : ";|,\\s"))
              .map(String::strip)
              .filter(level -> !level.isEmpty())
              .map(level -> level.matches("\\d+\\s*\\.\\.\\s*\\d+") ? level : one(varied, level))
              .toList();
      return String.join(
          lists || levels.stream().anyMatch(l -> l.contains(",")) ? "|" : ",", levels);
    } catch (IllegalArgumentException e) {
      String cause = String.valueOf(e.getMessage());
      throw new IllegalArgumentException(
          "“" + varied.label() + "”" + (cause.startsWith("must ") ? " " : ": ") + cause, e);
    }
  }

  private static String one(Setting<?> varied, String text) {
    String saved = SettingText.saved(varied, text);
    if (saved.matches(".*[;=].*")) {
      throw new IllegalArgumentException("give one value");
    }
    return saved;
  }
}

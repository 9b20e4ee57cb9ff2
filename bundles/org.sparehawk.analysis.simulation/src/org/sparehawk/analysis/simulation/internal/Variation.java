package org.sparehawk.analysis.simulation.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Table;

/** A named set of changes to the settings of a study. */
record Variation(String name, Map<String, String> changes) {
  static final int MOST = 2000;
  static final Variation BASELINE = new Variation("baseline", Map.of());

  private static final Pattern CHANGE = Pattern.compile("([a-z][a-z-]*)\\s*=\\s*");
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})\\s*\\.\\.\\s*(\\d{1,9})");

  /**
   * Reads {@code More crews: crews=6, spares=+1; ...}. Without a name, the changes are the name.
   */
  static List<Variation> named(String text) {
    List<Variation> all = new ArrayList<>();
    Set<String> names = new HashSet<>(Set.of(BASELINE.name));
    for (String piece : pieces(text)) {
      int colon = piece.indexOf(':');
      boolean hasName = colon > 0 && colon < piece.indexOf('=');
      Map<String, String> changes = new LinkedHashMap<>();
      for (String change :
          piece.substring(hasName ? colon + 1 : 0).split(",(?=\\s*[-\\w]+\\s*=)")) {
        Setting<?> setting = setting(change);
        put(changes, setting, change.split("=", 2)[1]);
      }
      String name = hasName ? piece.substring(0, colon).strip() : piece;
      require(names.add(name.toLowerCase(Locale.ROOT)), "two scenarios are named " + name);
      all.add(new Variation(name, changes));
    }
    return all;
  }

  /** Reads {@code crews=2,3; spares=0..4}. Values that hold commas are parted by bars. */
  static List<Variation> grid(String text) {
    List<Variation> cells = List.of(BASELINE);
    for (String piece : pieces(text)) {
      Setting<?> setting = setting(piece);
      require(
          !cells.get(0).changes.containsKey(setting.name()), setting.name() + " is given twice");
      String levels = piece.split("=", 2)[1];
      boolean bars = levels.contains("|") || setting.type() == Setting.Type.NUMBERS;
      Set<Variation> factor = new LinkedHashSet<>();
      for (String level : levels.split(bars ? "\\|" : ",", -1)) {
        for (String value : expand(level.strip())) {
          Map<String, String> change = new LinkedHashMap<>();
          put(change, setting, value);
          factor.add(new Variation(cellName(setting.name(), value), change));
        }
      }
      cells = crossed(cells, List.copyOf(factor));
    }
    return cells;
  }

  /** Each of the first with each of the second; the second's changes win. */
  static List<Variation> crossed(List<Variation> first, List<Variation> second) {
    requireFew((long) first.size() * second.size());
    List<Variation> all = new ArrayList<>();
    for (Variation one : first) {
      for (Variation other : second) {
        Map<String, String> changes = new LinkedHashMap<>(one.changes);
        changes.putAll(other.changes);
        String name =
            other == BASELINE
                ? one.name
                : one == BASELINE ? other.name : one.name + ", " + other.name;
        all.add(new Variation(name, changes));
      }
    }
    return all;
  }

  /** Whether a value is the 0 that turns a limit off, which a reader would take for the least. */
  static boolean meansNone(String name, String value) {
    return value.equals("0")
        && Stream.of(SimulateSettings.REPAIR_LIMIT, SimulateSettings.REPLACEMENT_AGE)
            .anyMatch(setting -> setting.name().equals(name));
  }

  /** A name or a list of changes, with each setting under its label. */
  static String inWords(String name) {
    return CHANGE
        .matcher(name)
        .replaceAll(change ->
            Matcher.quoteReplacement(
                varied(change.group(1))
                    .map(setting -> setting.label() + " = ")
                    .orElse(change.group())));
  }

  /** Builds a table, whose scenarios and changes are then shown in words. */
  static Table worded(Table.Builder table) {
    Table plain = table.build();
    Stream.of("scenario", "changes")
        .filter(column -> plain.indexOf(column) >= 0)
        .forEach(column -> table.words(column, Variation::inWords));
    return table.build();
  }

  static Optional<Setting<?>> varied(String name) {
    return SimulateSettings.PLAN.stream()
        .filter(setting -> setting.name().equals(name))
        .findFirst();
  }

  private static String cellName(String name, String value) {
    return meansNone(name, value) ? "no " + name.replace('-', ' ') : name + "=" + value;
  }

  private static List<String> pieces(String text) {
    List<String> pieces =
        Stream.of(text.split("[;\n]")).map(String::strip).filter(p -> !p.isEmpty()).toList();
    require(!pieces.isEmpty(), "names no setting");
    requireFew(pieces.size());
    return pieces;
  }

  private static List<String> expand(String level) {
    Matcher range = RANGE.matcher(level);
    if (!range.matches()) {
      return List.of(level);
    }
    int from = Integer.parseInt(range.group(1));
    int to = Integer.parseInt(range.group(2));
    require(from <= to, "the range " + level + " must rise");
    requireFew(to - from + 1);
    return IntStream.rangeClosed(from, to).mapToObj(Integer::toString).toList();
  }

  private static Setting<?> setting(String change) {
    require(change.contains("="), "\"" + change.strip() + "\" should read setting=value");
    String name =
        change
            .split("=", 2)[0]
            .strip()
            .toLowerCase(Locale.ROOT)
            .replace('_', '-')
            .replaceFirst("^--", "");
    return varied(name)
        .orElseThrow(() ->
            new IllegalArgumentException(
                "\""
                    + name
                    + "\" cannot be varied; these can: "
                    + SimulateSettings.PLAN.stream()
                        .map(Setting::name)
                        .collect(Collectors.joining(", "))));
  }

  private static void put(Map<String, String> changes, Setting<?> setting, String value) {
    try {
      setting.parse(value);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(setting.name() + " " + e.getMessage(), e);
    }
    require(!changes.containsKey(setting.name()), setting.name() + " is given twice");
    changes.put(setting.name(), value.strip());
  }

  private static void requireFew(long count) {
    require(count <= MOST, "there can be at most " + MOST + " scenarios");
  }

  private static void require(boolean valid, String cause) {
    if (!valid) {
      throw new IllegalArgumentException(cause);
    }
  }

  /** The changes as they are written. */
  String text() {
    return changes.entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
  }
}

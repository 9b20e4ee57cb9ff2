package org.sparehawk.analysis.simulation.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sparehawk.analysis.Setting;
import org.sparehawk.model.fleet.Part;

/**
 * A value for all parts, for some, or both: {@code 0.95 AIRFRAME:1 CONTROLS:1}.
 *
 * @param values by part number in lower case, or that and {@code @site}; the empty key is for all
 */
record PerPart(Map<String, Value> values) {
  static final PerPart NONE = new PerPart(Map.of());

  private static final Pattern FOR_ALL = Pattern.compile("([^\\s:]+)(\\s+|$)");
  private static final Pattern FOR_ONE = Pattern.compile("(\\S.*?):\\s*([^\\s:]+)(\\s+|$)");

  /** A number; one that was written with a sign is a change. */
  record Value(double number, boolean signed) {}

  static Setting<PerPart> setting(String name, String label, double least, double most) {
    return of(Setting.number(name, label, least, most));
  }

  static Setting<PerPart> counts(String name, String label, int least, int most) {
    return of(Setting.count(name, label, least, most));
  }

  private static Setting<PerPart> of(Setting<? extends Number> each) {
    return Setting.parsed(each.name(), each.label(), each.range(), text -> parse(text, each));
  }

  private static PerPart parse(String text, Setting<? extends Number> each) {
    Map<String, Value> values = new LinkedHashMap<>();
    Matcher all = FOR_ALL.matcher(text);
    int at = 0;
    if (all.lookingAt() && all.group(1).matches("[-+.\\d][-+.\\deE]*")) {
      values.put("", value(all.group(1), each));
      at = all.end();
    }
    Matcher one = FOR_ONE.matcher(text);
    while (at < text.length() || values.isEmpty()) {
      if (!one.region(at, text.length()).lookingAt()) {
        throw new IllegalArgumentException(
            "must be a number, or PART:NUMBER parted by spaces, not \"" + text + "\"");
      }
      values.put(one.group(1).toLowerCase(Locale.ROOT), value(one.group(2), each));
      at = one.end();
    }
    return new PerPart(Collections.unmodifiableMap(values));
  }

  private static Value value(String text, Setting<? extends Number> each) {
    return new Value(each.parse(text).doubleValue(), text.startsWith("+") || text.startsWith("-"));
  }

  Optional<Double> of(Part part) {
    return find(part.getPartNumber()).or(() -> find("")).map(Value::number);
  }

  /** The most particular value for a part at a site. */
  Optional<Value> at(Part part, String site) {
    if (values.isEmpty()) {
      return Optional.empty();
    }
    return find(part.getPartNumber() + "@" + site)
        .or(() -> find(part.getPartNumber()))
        .or(() -> find("@" + site))
        .or(() -> find(""));
  }

  private Optional<Value> find(String key) {
    return Optional.ofNullable(values.get(key.toLowerCase(Locale.ROOT)));
  }

  /** The first key that names something other than these parts and sites, given in lower case. */
  Optional<String> stranger(Set<String> parts, Set<String> sites) {
    return values.keySet().stream()
        .filter(key -> !key.isEmpty() && !parts.contains(key))
        .filter(key -> {
          int at = key.lastIndexOf('@');
          return at < 0
              || !sites.contains(key.substring(at + 1))
              || at > 0 && !parts.contains(key.substring(0, at));
        })
        .findFirst();
  }
}

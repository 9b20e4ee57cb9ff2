package org.sparehawk.analysis;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The values given for an analysis's settings, each already checked. Instances are immutable. */
public final class Settings {
  /** For a result that has no settings. */
  public static final Settings NONE = new Settings(List.of(), Map.of(), Set.of(), false);

  private final List<Setting<?>> declared;
  private final Map<String, String> given;
  private final Set<String> assumed;
  private final boolean mainTableOnly;

  private Settings(
      List<Setting<?>> declared,
      Map<String, String> given,
      Set<String> assumed,
      boolean mainTableOnly) {
    this.mainTableOnly = mainTableOnly;
    this.declared = declared;
    this.given = given;
    this.assumed = assumed;
  }

  /** Nothing given. */
  public static Settings defaults(Analysis analysis) {
    return new Settings(List.copyOf(analysis.settings()), Map.of(), Set.of(), false);
  }

  /**
   * These settings with one given or replaced.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public Settings with(String name, String text) {
    Setting<?> setting =
        declared.stream()
            .filter(candidate -> candidate.name().equals(name))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("there is no setting " + name));
    try {
      setting.parse(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("--" + name + ": " + e.getMessage(), e);
    }
    Map<String, String> more = new LinkedHashMap<>(given);
    more.put(name, text.strip());
    return new Settings(declared, Collections.unmodifiableMap(more), assumed, mainTableOnly);
  }

  /** These settings with a value that the user did not choose; a result calls it a default. */
  public Settings assuming(Setting<?> setting, String text) {
    if (has(setting)) {
      return this;
    }
    Set<String> more = new HashSet<>(assumed);
    more.add(setting.name());
    return new Settings(declared, with(setting.name(), text).given, more, mainTableOnly);
  }

  /** These settings, with those given in others of the same analysis taking their place. */
  public Settings overriddenBy(Settings others) {
    Map<String, String> merged = new LinkedHashMap<>(given);
    declared.stream()
        .filter(
            own -> declared.stream().anyMatch(other -> others.has(other) && other.isRivalOf(own)))
        .forEach(own -> merged.remove(own.name()));
    merged.putAll(others.given);
    return new Settings(declared, Collections.unmodifiableMap(merged), assumed, mainTableOnly);
  }

  /** These settings for a caller that reads only the main table, the warnings and the proposal. */
  public Settings forMainTable() {
    return new Settings(declared, given, assumed, true);
  }

  /** Whether an analysis may leave out other tables and charts that take long. */
  public boolean isForMainTable() {
    return mainTableOnly;
  }

  public boolean has(Setting<?> setting) {
    return given.containsKey(setting.name());
  }

  /** The given value, or else the setting's default. */
  public <T> Optional<T> find(Setting<T> setting) {
    return text(setting).map(setting::parse);
  }

  /** The given texts by name, as a study saves them. */
  public Map<String, String> given() {
    return given;
  }

  Optional<String> text(Setting<?> setting) {
    return Optional.ofNullable(given.get(setting.name())).or(setting::defaultText);
  }

  boolean isChosen(Setting<?> setting) {
    return has(setting) && !assumed.contains(setting.name());
  }

  List<Setting<?>> declared() {
    return declared;
  }
}

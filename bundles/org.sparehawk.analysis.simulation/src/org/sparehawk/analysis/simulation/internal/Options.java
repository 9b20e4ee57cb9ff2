package org.sparehawk.analysis.simulation.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;

/**
 * The settings of one scenario. Reading one that the scenario leaves alone notes it in the result.
 */
final class Options {
  final Result.Builder result;

  private final Variation variation;
  private final Settings settings;
  private final Set<String> read = new HashSet<>();

  Options(Analysis analysis, Settings study, Variation variation, Result.Builder result) {
    this.variation = variation;
    this.result = result;
    Settings changes = Settings.defaults(analysis);
    for (Map.Entry<String, String> change : variation.changes().entrySet()) {
      changes = changes.with(change.getKey(), change.getValue());
    }
    settings = study.overriddenBy(changes);
  }

  boolean has(Setting<?> setting) {
    return settings.has(setting);
  }

  <T> Optional<T> find(Setting<T> setting) {
    read.add(setting.name());
    Optional<T> value = settings.find(setting);
    if (value.isPresent() && !variation.changes().containsKey(setting.name())) {
      result.find(setting);
    }
    return value;
  }

  <T> T use(Setting<T> setting) {
    return find(setting).orElseThrow();
  }

  /** A flag is listed among the settings used only if it was given. */
  boolean isOn(Setting<Boolean> flag) {
    return has(flag) && use(flag);
  }

  /** The scenario's changes that nothing has asked for. */
  List<String> unread() {
    return variation.changes().keySet().stream().filter(name -> !read.contains(name)).toList();
  }
}

package org.sparehawk.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a form needs to know of an analysis's settings, for one model and the values given so far:
 * which matter, which cannot apply, and what there is to pick from.
 */
public final class Guidance {
  /** How much a setting matters. */
  public enum Need {
    /** The study cannot run without it, or without the alternative that its reason names. */
    REQUIRED,
    /** One of the few that most users set. */
    MAIN,
    FURTHER,
    /** It would have no effect. */
    IDLE
  }

  /** The editor that suits a setting's text, where its type does not say. */
  public enum Editor {
    PLAIN,
    /** A life distribution. */
    LIFE,
    /** Named variants, each of which changes some of the other settings. */
    SCENARIOS
  }

  /**
   * A value to pick.
   *
   * @param text what the setting is given
   * @param description what helps to recognise it, such as a part's name; empty for nothing
   */
  public record Offer(String text, String description) {}

  /** Collects guidance. Of two needs given for a setting, the later holds. */
  public static final class Builder {
    private final Map<String, Need> needs = new LinkedHashMap<>();
    private final Map<String, String> reasons = new HashMap<>();
    private final Map<String, Editor> editors = new HashMap<>();
    private final Map<String, List<Offer>> offers = new HashMap<>();

    private Builder() {}

    /** The few settings that matter, in the order in which a form shows them. */
    public Builder main(Setting<?>... settings) {
      Arrays.stream(settings).forEach(setting -> need(setting, Need.MAIN, ""));
      return this;
    }

    /** The reason is a sentence, or empty if the label says all. */
    public Builder required(Setting<?> setting, String reason) {
      return need(setting, Need.REQUIRED, reason);
    }

    /** The reason is a sentence that says when the settings would apply. */
    public Builder idle(String reason, Setting<?>... settings) {
      Arrays.stream(settings).forEach(setting -> need(setting, Need.IDLE, reason));
      return this;
    }

    private Builder need(Setting<?> setting, Need need, String reason) {
      needs.put(setting.name(), need);
      reasons.put(setting.name(), reason);
      return this;
    }

    public Builder editor(Setting<?> setting, Editor editor) {
      editors.put(setting.name(), editor);
      return this;
    }

    public Builder offer(Setting<?> setting, List<Offer> values) {
      offers.put(setting.name(), List.copyOf(values));
      return this;
    }

    public Guidance build() {
      return new Guidance(this);
    }
  }

  private final List<String> order;
  private final Map<String, Need> needs;
  private final Map<String, String> reasons;
  private final Map<String, Editor> editors;
  private final Map<String, List<Offer>> offers;

  private Guidance(Builder from) {
    order = List.copyOf(from.needs.keySet());
    needs = Map.copyOf(from.needs);
    reasons = Map.copyOf(from.reasons);
    editors = Map.copyOf(from.editors);
    offers = Map.copyOf(from.offers);
  }

  public static Builder builder() {
    return new Builder();
  }

  public Need need(Setting<?> setting) {
    return needs.getOrDefault(setting.name(), Need.FURTHER);
  }

  /** Why a setting is required or idle; it may be empty. */
  public String reason(Setting<?> setting) {
    return reasons.getOrDefault(setting.name(), "");
  }

  public Editor editor(Setting<?> setting) {
    return editors.getOrDefault(setting.name(), Editor.PLAIN);
  }

  /** Empty for a setting that is typed. */
  public List<Offer> offers(Setting<?> setting) {
    return offers.getOrDefault(setting.name(), List.of());
  }

  /** Of some settings, those that are required or main, in the order in which they were named. */
  public List<Setting<?>> leading(List<Setting<?>> settings) {
    return settings.stream()
        .filter(setting -> need(setting) == Need.REQUIRED || need(setting) == Need.MAIN)
        .sorted(Comparator.comparingInt(setting -> order.indexOf(setting.name())))
        .toList();
  }
}

package org.sparehawk.ui.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Setting;
import org.sparehawk.model.edit.internal.Edit;
import org.sparehawk.model.edit.internal.Property;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.model.fleet.StudySetting;
import org.sparehawk.ui.internal.Session;

/** A study's name and its analysis's declared settings, as the properties of a form. */
final class StudyProperties {
  private static final int LONGEST_LINE = 50;

  private StudyProperties() {}

  /** Only the settings whose words hold the filter's text. */
  static List<Property> of(
      Session session, Study study, Optional<Analysis> analysis, String filter) {
    List<Property> properties =
        new ArrayList<>(List.of(session.properties().of(study, Literals.STUDY__NAME)));
    String wanted = filter.strip().toLowerCase(Locale.ROOT);
    analysis.stream()
        .flatMap(known -> known.settings().stream())
        .filter(setting ->
            String.join(" ", setting.name(), setting.label(), setting.help())
                .toLowerCase(Locale.ROOT)
                .contains(wanted))
        .forEach(setting -> {
          Property property = of(study, setting);
          // Scenarios and commands go by a setting's name.
          properties.add(
              property.withHelp(
                  (Wording.forForm(property.help(), analysis)
                          + " Its name is "
                          + setting.name()
                          + ".")
                      .strip()));
        });
    return properties;
  }

  private static Optional<StudySetting> saved(Study study, Setting<?> setting) {
    return study.getSettings().stream()
        .filter(saved -> setting.name().equals(saved.getName()))
        .findFirst();
  }

  static Property of(Study study, Setting<?> setting) {
    boolean typed = setting.choices().isEmpty() && setting.type() != Setting.Type.FLAG;
    String unset = typed ? "" : setting.defaultText().orElse("");
    Property property =
        Property.of(
                setting.label(),
                setting.unit(),
                () ->
                    saved(study, setting)
                        .map(StudySetting::getValue)
                        .map(text -> typed ? text : canonical(setting, text))
                        .orElse(unset),
                (text, edit) -> write(study, setting, text.equals(unset) ? "" : text, edit))
            .withHelp(
                (setting.help()
                        + (typed && !setting.range().isEmpty()
                            ? "\nAllowed: " + setting.range() + "."
                            : ""))
                    .strip())
            .withHint(
                setting
                    .defaultText()
                    .map(text -> "model's, or " + text)
                    .filter(any -> setting.help().contains("model"))
                    .or(setting::defaultText)
                    .orElse(setting.type() == Setting.Type.TEXT ? setting.range() : ""))
            .withChoices(choices(setting));
    if (setting.type() == Setting.Type.FLAG) {
      return property.withStyle(Property.Style.FLAG);
    }
    return typed && property.text().length() > LONGEST_LINE
        ? property.withStyle(Property.Style.PARAGRAPHS)
        : property;
  }

  /** A choice without a default can be left open. */
  private static List<String> choices(Setting<?> setting) {
    return setting.choices().isEmpty() || setting.defaultText().isPresent()
        ? setting.choices()
        : Stream.concat(Stream.of(""), setting.choices().stream()).toList();
  }

  private static String canonical(Setting<?> setting, String text) {
    try {
      return String.valueOf(setting.parse(text));
    } catch (IllegalArgumentException invalid) {
      return text;
    }
  }

  private static void write(Study study, Setting<?> setting, String text, Edit edit) {
    Optional<StudySetting> saved = saved(study, setting);
    if (text.isEmpty()) {
      edit.remove(saved.stream().toList());
      return;
    }
    setting.parse(text);
    if (saved.isPresent()) {
      edit.set(saved.get(), Literals.STUDY_SETTING__VALUE, text);
    } else {
      StudySetting added = FleetFactory.eINSTANCE.createStudySetting();
      added.setName(setting.name());
      added.setValue(text);
      edit.add(study, Literals.STUDY__SETTINGS, List.of(added));
    }
  }
}

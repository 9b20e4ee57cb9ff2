package org.sparehawk.ui.internal.settings;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Setting;
import org.sparehawk.model.edit.internal.Edit;
import org.sparehawk.model.edit.internal.LifeWords;
import org.sparehawk.model.edit.internal.Names;
import org.sparehawk.model.edit.internal.Offering;
import org.sparehawk.model.edit.internal.Property;
import org.sparehawk.model.edit.internal.Suggestion;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.model.fleet.StudySetting;

/** The settings that a study's analysis declares, as the properties of a form. */
record StudyProperties(FleetModel model, Study study, Analysis analysis, Guidance guidance) {
  private static final int LONGEST_HINT = 26;
  private static final List<String> NAMING_PARTS = List.of("part", "item");

  Property of(Setting<?> declared) {
    Setting<?> setting =
        declared.type() == Setting.Type.MONEY
                && declared.unit().isEmpty()
                && model.getCurrency() != null
            ? declared.withUnit(model.getCurrency())
            : declared;
    Guidance.Need need = guidance.need(setting);
    String reason = worded(guidance.reason(setting));
    Property property =
        (switch (guidance.editor(setting)) {
              case LIFE -> life(setting);
              case SCENARIOS -> scenarios(setting);
              case PLAIN ->
                  setting.type() == Setting.Type.FLAG || !setting.choices().isEmpty()
                      ? chosen(setting)
                      : typed(setting);
            })
            .required(need == Guidance.Need.REQUIRED);
    if (!text(setting).isEmpty() && !SettingText.takes(setting, text(setting))) {
      // Only an edited file can hold such a value.
      return property.withRemark(() ->
          text(setting).isEmpty() || SettingText.takes(setting, text(setting))
              ? ""
              : "⚠ The saved value “" + text(setting) + "” cannot be used.");
    }
    if (need == Guidance.Need.IDLE) {
      return property.idleWhen(() -> reason.isEmpty() ? "It does not apply here." : reason);
    }
    return need == Guidance.Need.REQUIRED
        ? property.withRemark(
            () -> text(setting).isEmpty() ? reason : property.aids().remark().get())
        : property;
  }

  private String worded(String text) {
    return Wording.forForm(text, Optional.of(analysis));
  }

  private Optional<StudySetting> saved(Setting<?> setting) {
    return study.getSettings().stream()
        .filter(saved -> setting.name().equals(saved.getName()))
        .findFirst();
  }

  /** As it is saved; empty if it is not. */
  String text(Setting<?> setting) {
    return saved(setting).map(StudySetting::getValue).orElse("");
  }

  /** The two functions lead from the saved text to the screen's, and back. */
  private Property property(
      Setting<?> setting, UnaryOperator<String> shown, UnaryOperator<String> toSave) {
    return Property.of(
            setting.label(),
            setting.unit(),
            () -> shown.apply(text(setting)),
            (text, edit) -> {
              try {
                write(setting, text.isEmpty() ? "" : toSave.apply(text), edit);
              } catch (IllegalArgumentException e) {
                String cause =
                    SettingText.codes(setting).isEmpty() && !SettingText.takesFamilies(setting)
                        ? worded(String.valueOf(e.getMessage()))
                        : "must be from its list, parted by commas";
                throw new IllegalArgumentException(
                    cause.startsWith("must ") ? "“" + setting.label() + "” " + cause : cause, e);
              }
            })
        .withHelp(worded(Wording.withChoices(setting.help(), setting)));
  }

  /** A choice without a default can be left open. The default itself is not saved. */
  private Property chosen(Setting<?> setting) {
    String unset = setting.defaultText().map(text -> SettingText.shown(setting, text)).orElse("");
    Property property =
        property(
                setting,
                saved -> saved.isEmpty() ? unset : SettingText.shown(setting, saved),
                text -> text.equals(unset) ? "" : SettingText.saved(setting, text))
            .withHint(unset);
    return setting.type() == Setting.Type.FLAG
        ? property.withStyle(Property.Style.FLAG)
        : property.withChoices(
            Stream.concat(
                    unset.isEmpty() ? Stream.of("") : Stream.empty(),
                    SettingText.choices(setting).stream())
                .toList());
  }

  private Property typed(Setting<?> setting) {
    String range = worded(SettingText.range(setting));
    Optional<String> unset = setting.defaultText().map(text -> SettingText.shown(setting, text));
    List<Guidance.Offer> offers = offers(setting);
    Property property =
        property(
            setting,
            saved -> SettingText.shown(setting, saved),
            text -> SettingText.saved(setting, known(setting, text)));
    String hint =
        unset
            .map(text -> setting.help().contains("model") ? "model's, or " + text : text)
            .orElse(
                !offers.isEmpty()
                    ? "pick or type"
                    : setting.type() == Setting.Type.TEXT && range.length() <= LONGEST_HINT
                        ? range.replaceFirst("a \\w+ written ", "")
                        : "");
    property =
        property
            .withHint(hint)
            .withHelp(
                (property.help()
                        + (range.isEmpty() || !offers.isEmpty() ? "" : " Allowed: " + range + "."))
                    .strip());
    if (offers.isEmpty()) {
      return property;
    }
    String first = offers.getFirst().text();
    boolean several =
        !SettingText.codes(setting).isEmpty()
            || SettingText.takes(setting, first) && setting.parse(first) instanceof Collection;
    property =
        property.withOffering(new Offering(() -> offered(setting).toList(), several ? "," : ""));
    return several || setting.type() != Setting.Type.TEXT
        ? property
        : property.withRemark(() -> unlisted(setting));
  }

  private List<Guidance.Offer> offers(Setting<?> setting) {
    if (SettingText.takesFamilies(setting)) {
      return guidance.offers(setting).stream()
          .map(offer -> new Guidance.Offer(SettingText.shown(setting, offer.text()), ""))
          .toList();
    }
    List<String> codes = SettingText.codes(setting);
    return codes.isEmpty()
        ? guidance.offers(setting)
        : codes.stream().map(code -> new Guidance.Offer(code.replace('-', ' '), "")).toList();
  }

  private Stream<Suggestion> offered(Setting<?> setting) {
    return offers(setting).stream().map(offer -> new Suggestion(offer.text(), offer.description()));
  }

  private static boolean isNamed(Suggestion one, String text) {
    return one.text().equalsIgnoreCase(text) || one.description().equalsIgnoreCase(text);
  }

  private String unlisted(Setting<?> setting) {
    String text = text(setting);
    return text.isEmpty() || offered(setting).anyMatch(one -> isNamed(one, text))
        ? ""
        : "This is not in the list" + Suggestion.nearestClause(offered(setting), text) + ".";
  }

  /** A fit can add its part to the model, so a number that looks like a slip is refused. */
  private String known(Setting<?> setting, String text) {
    if (!NAMING_PARTS.contains(setting.name()) || setting.type() != Setting.Type.TEXT) {
      return text;
    }
    List<Suggestion> parts =
        Stream.concat(offered(setting), model.getParts().stream().map(Names::suggestion)).toList();
    if (parts.stream().noneMatch(part -> isNamed(part, text))) {
      String nearest = Suggestion.nearestClause(parts.stream(), text);
      if (!nearest.isEmpty()) {
        throw new IllegalArgumentException("the catalogue has no such part" + nearest);
      }
    }
    return text;
  }

  private Property life(Setting<?> setting) {
    UnaryOperator<String> shown =
        saved -> SettingText.life(saved).map(LifeWords::text).orElse(saved);
    return property(setting, shown, text -> SettingText.savedLife(setting, text, text(setting)))
        .withContent(Property.Content.LIFE)
        .withHint(setting.defaultText().map(shown).orElse("a mean, or use the button"))
        .withRemark(() ->
            SettingText.life(text(setting))
                .map(life -> LifeWords.remark(life, setting.unit()))
                .orElse(""));
  }

  private Property scenarios(Setting<?> setting) {
    return property(setting, saved -> saved, text -> SettingText.saved(setting, text))
        .withContent(Property.Content.TABLE)
        .withHelp(Scenarios.about(setting))
        .withRemark(() -> Scenarios.read(analysis, setting, text(setting)).summary());
  }

  /** An empty text takes the setting out of the study. */
  void write(Setting<?> setting, String text, Edit edit) {
    Optional<StudySetting> saved = saved(setting);
    if (text.isEmpty()) {
      edit.remove(saved.stream().toList());
    } else if (saved.isPresent()) {
      edit.set(saved.get(), Literals.STUDY_SETTING__VALUE, text);
    } else {
      StudySetting added = FleetFactory.eINSTANCE.createStudySetting();
      added.setName(setting.name());
      added.setValue(text);
      edit.add(study, Literals.STUDY__SETTINGS, List.of(added));
    }
  }
}

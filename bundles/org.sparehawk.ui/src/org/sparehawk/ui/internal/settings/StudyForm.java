package org.sparehawk.ui.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.model.edit.internal.Edit;
import org.sparehawk.model.edit.internal.Property;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.model.fleet.StudySetting;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.PropertyForm;

/** A study's name and settings: those that matter first, and the rest folded. */
public final class StudyForm {
  private static final int MOST_UNFILTERED = 12;
  private static final int TYPING_MILLIS = 120;
  private static final String FURTHER = "More settings";

  private final Session session;
  private final Label description;
  private final Text filter;
  private final PropertyForm form;
  private final Background guide;

  /** The last for each study, so that turning back to one shows its form at once. */
  private final Map<Study, Guidance> guidance = new WeakHashMap<>();

  /** A setting that has come to the front stays there for as long as its study is shown. */
  private final List<Setting<?>> leading = new ArrayList<>();

  private Optional<Study> study = Optional.empty();
  private Optional<Analysis> analysis = Optional.empty();
  private long askedAt = -1;

  public StudyForm(Composite parent, Session session) {
    this.session = session;
    description = Controls.paragraph(parent, "");
    filter = Controls.search(parent, "Find a setting");
    form = new PropertyForm(parent, session);
    guide = new Background(description, "Choosing the settings that matter", false);
    filter.addListener(SWT.Modify, event -> fill());
    form.editTablesWith(this::editScenarios);
  }

  /** To be called after each change of the model too. The analysis is empty if not installed. */
  public void show(Optional<Study> shown, Optional<Analysis> its) {
    boolean other = !shown.equals(study) || !its.equals(analysis);
    study = shown;
    analysis = its;
    Controls.say(
        description,
        analysis
            .map(one -> Wording.forForm(one.description(), analysis))
            .or(() -> study.map(one -> "The analysis " + one.getAnalysis() + " is not installed."))
            .orElse(""));
    Controls.show(
        filter, analysis.filter(one -> one.settings().size() > MOST_UNFILTERED).isPresent());
    if (other) {
      leading.clear();
      guide.cancel();
      if (!filter.getText().isEmpty()) {
        filter.setText("");
      }
    }
    fill();
    if (study.isPresent()
        && analysis.isPresent()
        && (other || askedAt != session.editing().revision())) {
      ask(study.get(), analysis.get(), other ? 0 : TYPING_MILLIS);
    }
  }

  private void ask(Study asked, Analysis its, int delayMillis) {
    askedAt = session.editing().revision();
    guide.start(
        delayMillis,
        progress -> session.read(() -> its.guidance(session.model(), given(asked, its)), progress),
        found -> take(asked, found),
        failure -> {
          // The settings must stay within reach.
          Guidance.Builder all = Guidance.builder();
          its.settings().forEach(all::main);
          take(asked, all.build());
          session.tell(Work.describe(failure));
        },
        () -> {});
  }

  private void take(Study asked, Guidance found) {
    guidance.put(asked, found);
    fill();
  }

  /** Without the values that are not valid, which the form is there to correct. */
  private static Settings given(Study study, Analysis analysis) {
    Settings given = Settings.defaults(analysis);
    for (StudySetting saved : study.getSettings()) {
      for (Setting<?> setting : analysis.settings()) {
        if (setting.name().equals(saved.getName())
            && saved.getValue() != null
            && SettingText.takes(setting, saved.getValue())) {
          given = given.with(setting.name(), saved.getValue());
        }
      }
    }
    return given;
  }

  private StudyProperties settings() {
    Study shown = study.orElseThrow();
    return new StudyProperties(
        session.model(),
        shown,
        analysis.orElseThrow(),
        guidance.getOrDefault(shown, Guidance.builder().build()));
  }

  private void fill() {
    List<Property> properties = new ArrayList<>();
    study.ifPresent(one -> properties.add(session.properties().of(one, Literals.STUDY__NAME)));
    if (analysis.isPresent() && study.filter(guidance::containsKey).isPresent()) {
      StudyProperties settings = settings();
      List<Setting<?>> all = analysis.get().settings();
      String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
      lead(settings, all);
      if (wanted.isEmpty()) {
        leading.forEach(setting -> properties.add(settings.of(setting)));
        List<Setting<?>> rest = all.stream().filter(setting -> !leading.contains(setting)).toList();
        rest.forEach(setting ->
            properties.add(settings.of(setting).inGroup(rest.size() > 1 ? FURTHER : "")));
      } else {
        all.stream()
            .filter(setting -> words(setting).contains(wanted))
            .forEach(setting -> properties.add(settings.of(setting)));
        if (properties.size() == 1) {
          properties.add(Property.note("No setting has these words", () -> filter.getText()));
        }
      }
    }
    form.show(study, properties);
  }

  /** Brings to the front what matters, and what is set in vain or wrongly. */
  private void lead(StudyProperties settings, List<Setting<?>> all) {
    int next = 0;
    for (Setting<?> setting : settings.guidance().leading(all)) {
      if (!leading.contains(setting)) {
        leading.add(next, setting);
      }
      next = Math.max(next, leading.indexOf(setting) + 1);
    }
    for (Setting<?> setting : all) {
      String text = settings.text(setting);
      if (!text.isEmpty()
          && !leading.contains(setting)
          && (settings.guidance().need(setting) == Guidance.Need.IDLE
              || !SettingText.takes(setting, text))) {
        leading.add(setting);
      }
    }
  }

  private static String words(Setting<?> setting) {
    return String.join(
            " ",
            setting.name(),
            setting.label(),
            setting.help(),
            String.join(" ", SettingText.choices(setting)))
        .toLowerCase(Locale.ROOT);
  }

  private void editScenarios(Property property) {
    StudyProperties settings = settings();
    Setting<?> setting =
        settings.analysis().settings().stream()
            .filter(one -> one.label().equals(property.label()))
            .findFirst()
            .orElseThrow();
    ScenarioDialog.ask(session.shell(), settings, setting).ifPresent(text -> set(setting, text));
  }

  /**
   * Saves a value in the study that is shown; an empty text takes it out.
   *
   * @param text as the command line takes it
   */
  public void set(Setting<?> setting, String text) {
    if (!text.isEmpty()) {
      setting.parse(text);
    }
    Edit edit = session.editing().edit("Change " + setting.label().toLowerCase(Locale.ROOT));
    settings().write(setting, text, edit);
    session.editing().execute(edit);
  }

  /** Whether some field holds text that was not applied. */
  public boolean hasFault() {
    return form.hasFault();
  }

  public void focus() {
    form.focus();
  }
}

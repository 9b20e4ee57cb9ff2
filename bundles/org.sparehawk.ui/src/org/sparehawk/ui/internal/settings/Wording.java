package org.sparehawk.ui.internal.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Setting;
import org.sparehawk.model.edit.internal.LifeWords;
import org.sparehawk.model.edit.internal.NumberText;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.internal.Caption;

/**
 * Sentences that were written for the command line, in the words of the workbench. A word is only
 * replaced where it cannot be ordinary language, or one of the user's own names.
 */
public final class Wording {
  private static final String NAME = "([a-z][a-z0-9]*(?:-[a-z0-9]+)*)";
  private static final Pattern OPTION =
      Pattern.compile("(?<![\\w-])--" + NAME + "(?:[ =]" + NAME + ")?");
  private static final Pattern MENTION =
      Pattern.compile("(?<=\\b(?:[Tt]he setting|no setting|Varying) )" + NAME);
  private static final Pattern CHANGE = Pattern.compile("(?<![\\w:,-])" + NAME + "=" + NAME + "?");
  private static final Pattern LIFE =
      Pattern.compile("\\b[a-z]+:(?:[a-z]+=-?\\d+(?:\\.\\d+)?(?:E-?\\d+)?(?:,(?=[a-z]+=))?)+");
  private static final Pattern COLUMN =
      Pattern.compile("(?<![\\w/.-])[a-z]+(?:_[a-z]+)+(?![\\w-]|\\.\\w)");
  private static final Map<String, String> COLUMNS = columns();

  private Wording() {}

  /** A setting that the analysis lacks is looked for in the others. */
  public static String forForm(String text, Optional<Analysis> analysis) {
    List<Setting<?>> own = analysis.map(Analysis::settings).orElse(List.of());
    String words =
        replace(
            text,
            LIFE,
            life -> SettingText.life(life.group()).map(one -> quoted(LifeWords.text(one))));
    words = replace(words, OPTION, option -> Optional.of(option(option, own)));
    words = replace(words, MENTION, name -> find(own.stream(), name.group()).map(Wording::label));
    words =
        replace(
            words,
            CHANGE,
            change ->
                find(own.stream(), change.group(1))
                    .map(setting ->
                        setting.label()
                            + ": "
                            + (change.group(2) == null
                                ? ""
                                : Scenarios.shown(setting, change.group(2)))));
    words = replace(words, COLUMN, column -> Optional.ofNullable(COLUMNS.get(column.group())));
    return NumberText.inSentence(words);
  }

  private static String option(MatchResult option, List<Setting<?>> own) {
    String name = option.group(1);
    Optional<Setting<?>> setting =
        find(own.stream(), name)
            .or(() ->
                find(
                    Analyses.installed().all().stream().flatMap(one -> one.settings().stream()),
                    name));
    String label = setting.map(Wording::label).orElse(quoted(name.replace('-', ' ')));
    String next = option.group(2);
    if (next == null) {
      return label;
    }
    return setting
        .filter(known -> known.choices().contains(next))
        .map(known -> label + " as " + quoted(known.words(next)))
        .orElse(label + " " + next);
  }

  /** A setting's help, with the codes of its choices in words. */
  static String withChoices(String help, Setting<?> setting) {
    return replace(
        help,
        Pattern.compile("(?<![\\w-])" + NAME),
        word ->
            Optional.of(word.group())
                .filter(code ->
                    code.contains("-")
                        && (setting.choices().contains(code)
                            || SettingText.codes(setting).contains(code)))
                .map(code -> quoted(setting.words(code))));
  }

  private static Optional<Setting<?>> find(Stream<Setting<?>> settings, String name) {
    return settings.filter(setting -> setting.name().equals(name)).findFirst();
  }

  private static String label(Setting<?> setting) {
    return quoted(setting.label());
  }

  private static String quoted(String words) {
    return "“" + words + "”";
  }

  private static String replace(
      String text, Pattern pattern, Function<MatchResult, Optional<String>> words) {
    return pattern
        .matcher(text)
        .replaceAll(match -> Matcher.quoteReplacement(words.apply(match).orElse(match.group())));
  }

  /** The labels of the model's fields, by the names of their columns in tables. */
  private static Map<String, String> columns() {
    Map<String, String> labels = new HashMap<>();
    for (EClass type :
        List.of(
            Literals.PART,
            Literals.AIRCRAFT_TYPE,
            Literals.SITE,
            Literals.SUPPLY,
            Literals.CHECK_PACKAGE,
            Literals.AIRCRAFT,
            Literals.BOM_LINE)) {
      for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
        labels.putIfAbsent(
            feature.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT),
            quoted(Caption.of(feature).label()));
      }
    }
    return labels;
  }
}

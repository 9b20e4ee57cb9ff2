package org.sparehawk.ui.internal.settings;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sparehawk.analysis.Analysis;

/** Analyses name their settings as options, such as --use-hours; a form knows them by label. */
public final class Wording {
  private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--([a-z][a-z0-9-]*)");

  private Wording() {}

  public static String forForm(String text, Optional<Analysis> analysis) {
    return OPTION
        .matcher(text)
        .replaceAll(option ->
            Matcher.quoteReplacement(
                analysis.stream()
                    .flatMap(one -> one.settings().stream())
                    .filter(setting -> setting.name().equals(option.group(1)))
                    .map(setting -> "“" + setting.label() + "”")
                    .findFirst()
                    .orElse(option.group())));
  }
}

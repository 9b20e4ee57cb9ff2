package org.sparehawk.ui.internal.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.internal.SettingWords;
import org.sparehawk.model.LifeText;
import org.sparehawk.model.Numbers;
import org.sparehawk.model.edit.internal.LifeWords;
import org.sparehawk.model.edit.internal.NumberText;
import org.sparehawk.model.fleet.LifeFamily;
import org.sparehawk.model.fleet.PartLife;
import org.sparehawk.reliability.internal.fit.Family;

/** Between a setting's text as a study saves it, which is the command line's, and on screen. */
final class SettingText {
  private static final Pattern ANY_OF = Pattern.compile("any of (.+), parted by commas");
  private static final Pattern RANGE = Pattern.compile("from (\\S+) to (\\d[\\d.E]*)");

  private static final Pattern RATIO =
      Pattern.compile("\\b(shape|factor|ratio|alpha|beta|sigma|to-mean|vmr|growth|k)\\b");

  /** Limits beyond these only keep the arithmetic safe, and tell a user nothing. */
  private static final double HUGE = 1e6;

  private static final double TINY = 1e-5;

  private SettingText() {}

  /** A text that the setting does not take is shown as it is, to be corrected. */
  static String shown(Setting<?> setting, String saved) {
    try {
      Object value = setting.parse(saved);
      return switch (setting.type()) {
        case CHOICE -> setting.words(String.valueOf(value));
        case FLAG -> String.valueOf(value);
        case NUMBER, COUNT, PROBABILITY -> number(saved);
        case MONEY -> Numbers.parse(saved).toPlainString();
        case NUMBERS ->
            Arrays.stream(saved.split(","))
                .map(SettingText::number)
                .collect(Collectors.joining("; "));
        case TEXT -> SettingWords.names(setting, saved);
      };
    } catch (IllegalArgumentException invalid) {
      return saved;
    }
  }

  private static String number(String text) {
    String bare = text.strip();
    return bare.endsWith("%")
        ? number(bare.replace("%", "")) + "%"
        : NumberText.shown(Numbers.parse(bare));
  }

  /**
   * What to save for a text on screen.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  static String saved(Setting<?> setting, String typed) {
    String text =
        switch (setting.type()) {
          case CHOICE ->
              setting.choices().stream()
                  .filter(choice -> setting.words(choice).equals(typed))
                  .findFirst()
                  .orElse(typed);
          case NUMBER ->
              NumberText.plain(
                  RATIO.matcher(setting.name()).find() ? NumberText.withoutComma(typed) : typed,
                  setting.unit());
          case COUNT, PROBABILITY, MONEY -> NumberText.plain(typed, setting.unit());
          case NUMBERS -> NumberText.plainList(typed, setting.unit());
          case FLAG -> typed;
          // Some texts can be a number alone.
          case TEXT ->
              !codes(setting).isEmpty()
                  ? codesOf(typed)
                  : takesFamilies(setting)
                      ? familyKeys(typed)
                      : typed.matches("[-+]?\\d[\\d,.]*") && !takes(setting, typed)
                          ? NumberText.plain(typed, setting.unit())
                          : typed;
        };
    setting.parse(text);
    return text;
  }

  /** The names of which a setting takes any number; empty for other settings. */
  static List<String> codes(Setting<?> setting) {
    Matcher any = ANY_OF.matcher(setting.range());
    return any.matches() ? List.of(any.group(1).split(", ")) : List.of();
  }

  private static String codesOf(String list) {
    return items(list).map(item -> item.replace(' ', '-')).collect(Collectors.joining(","));
  }

  static boolean takesFamilies(Setting<?> setting) {
    String key = Family.WEIBULL.key();
    return takes(setting, key) && setting.parse(key).equals(List.of(Family.WEIBULL));
  }

  private static String familyKeys(String list) {
    return items(list)
        .map(item ->
            Stream.of(Family.values())
                .filter(family -> family.words().equalsIgnoreCase(item))
                .findFirst()
                .map(Family::key)
                .orElse(item))
        .collect(Collectors.joining(","));
  }

  private static Stream<String> items(String list) {
    return Arrays.stream(list.split(",")).filter(item -> !item.isBlank()).map(String::strip);
  }

  static boolean takes(Setting<?> setting, String text) {
    try {
      setting.parse(text);
      return true;
    } catch (IllegalArgumentException refused) {
      return false;
    }
  }

  static Optional<PartLife> life(String saved) {
    try {
      return Optional.of(LifeText.parse(saved));
    } catch (IllegalArgumentException none) {
      return Optional.empty();
    }
  }

  static String savedLife(Setting<?> setting, String typed, String before) {
    String text =
        LifeText.format(LifeWords.read(typed, LifeFamily.RAYLEIGH, setting.unit(), life(before)));
    setting.parse(text);
    return text;
  }

  static List<String> choices(Setting<?> setting) {
    return setting.choices().stream().map(setting::words).toList();
  }

  /** What a setting takes, in words; empty if there is nothing to say. */
  static String range(Setting<?> setting) {
    if (setting.range().matches("\\d\\.\\d+E-\\d+ or more")) {
      return "above 0";
    }
    Matcher range = RANGE.matcher(setting.range());
    if (!range.matches() || !range.group(1).matches("[-\\d.E]+")) {
      return setting.range();
    }
    double least = Double.parseDouble(range.group(1));
    double most = Double.parseDouble(range.group(2));
    boolean aboveZero = least > 0 && least <= TINY;
    if (most >= HUGE) {
      return least <= -HUGE ? "" : aboveZero ? "above 0" : NumberText.shown(least) + " or more";
    }
    return (aboveZero ? "above 0, up" : "from " + NumberText.shown(least))
        + " to "
        + NumberText.shown(most);
  }
}

package org.sparehawk.analysis.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.Collectors;
import org.sparehawk.analysis.Result.UsedSetting;
import org.sparehawk.analysis.Setting;
import org.sparehawk.reliability.internal.fit.Family;

/** The values of settings as forms and reports show them, without the command line's codes. */
public final class SettingWords {
  private SettingWords() {}

  /** With its unit. */
  public static String of(UsedSetting used) {
    Setting<?> setting = used.setting();
    return switch (setting.type()) {
      case CHOICE -> setting.words(String.valueOf(setting.parse(used.text())));
      case TEXT ->
          PartData.livesInWords((names(setting, used.text()) + " " + setting.unit()).strip());
      default -> used.display();
    };
  }

  /** "Weibull, lognormal" or "used parts"; a text that is no list of names stays as it is. */
  public static String names(Setting<?> setting, String text) {
    if (!(setting.parse(text) instanceof Collection<?> values)
        || text.strip().equalsIgnoreCase("all")) {
      return text;
    }
    if (values.stream().allMatch(Family.class::isInstance)) {
      return values.stream().map(one -> ((Family) one).words()).collect(Collectors.joining(", "));
    }
    // Without a range the names are the user's own, such as those of columns.
    boolean codes = !setting.range().isEmpty();
    return values.stream().allMatch(String.class::isInstance)
        ? Arrays.stream(text.split(","))
            .map(name -> codes ? name.strip().replace('-', ' ') : name.strip())
            .collect(Collectors.joining(", "))
        : text;
  }
}

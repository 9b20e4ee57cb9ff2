package org.sparehawk.analysis.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.sparehawk.analysis.Column.Kind;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Result.UsedSetting;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.SettingWords;
import org.sparehawk.model.LifeText;
import org.sparehawk.model.fleet.PartLife;

/** The settings that two runs used with different values. */
final class SettingChanges {
  static final String RECORD = "setting";

  private SettingChanges() {}

  /**
   * @param chosen whether to give those that someone chose in either run, or those that follow from
   *     the model or from other settings
   */
  static List<InputChange> of(ComparedRun before, ComparedRun after, boolean chosen) {
    List<InputChange> changes = new ArrayList<>();
    for (Pair<UsedSetting> pair :
        Pair.byKey(
            before.result().settings(), after.result().settings(), used -> used.setting().name())) {
      boolean given = pair.both().anyMatch(used -> used.source() == Result.Source.GIVEN);
      if (given == chosen && differs(pair)) {
        String label = pair.latest().setting().label();
        Setting<?> setting = pair.latest().setting();
        String unset = setting.type() == Setting.Type.FLAG ? "no" : "not set";
        String was = pair.before().map(used -> text(used, unit(setting, before))).orElse(unset);
        String is = pair.after().map(used -> text(used, unit(setting, after))).orElse(unset);
        String change =
            unit(setting, before).equals(unit(setting, after))
                ? change(pair, unit(setting, after))
                : "";
        changes.add(
            new InputChange(RECORD, label, was, is, change, label + ": " + was + " → " + is));
      }
    }
    return changes;
  }

  private static boolean differs(Pair<UsedSetting> pair) {
    if (!pair.isMatched()) {
      // A switch that is off says the same as one that was never looked at.
      return !Boolean.FALSE.equals(value(pair.latest()));
    }
    UsedSetting was = pair.before().orElseThrow();
    UsedSetting is = pair.latest();
    return !was.text().equals(is.text()) && !Shift.isSame(Kind.RATE, value(was), value(is));
  }

  private static String unit(Setting<?> setting, ComparedRun run) {
    return setting.type() == Setting.Type.MONEY
        ? (Columns.currency(run.model()) + " " + setting.unit()).strip()
        : setting.unit();
  }

  /** What an analysis parses a text into need not have an equals of its own. */
  private static Object value(UsedSetting used) {
    return used.setting().type() == Setting.Type.TEXT
        ? life(used).map(LifeText::format).orElse(used.text())
        : Objects.requireNonNull(used.setting().parse(used.text()));
  }

  private static Optional<PartLife> life(UsedSetting used) {
    try {
      return Optional.of(LifeText.parse(used.text()));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static String text(UsedSetting used, String unit) {
    Setting<?> setting = used.setting();
    int digits =
        used.source() == Result.Source.GIVEN ? FieldWording.ALL_DIGITS : FieldWording.DIGITS;
    return switch (setting.type()) {
      case CHOICE -> setting.words(value(used).toString());
      case TEXT ->
          life(used)
              .map(life -> FieldWording.life(life, digits))
              .orElseGet(() -> SettingWords.of(used));
      case NUMBER, MONEY ->
          (FieldWording.number(((Number) value(used)).doubleValue(), digits) + " " + unit).strip();
      default -> used.display();
    };
  }

  private static String change(Pair<UsedSetting> pair, String unit) {
    boolean share = pair.latest().setting().type() == Setting.Type.PROBABILITY;
    return pair.isMatched()
            && value(pair.earliest()) instanceof Number was
            && value(pair.latest()) instanceof Number is
        ? FieldWording.change(was, is, share, unit)
        : "";
  }
}

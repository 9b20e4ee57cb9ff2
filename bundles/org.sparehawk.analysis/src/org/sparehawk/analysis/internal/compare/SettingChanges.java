package org.sparehawk.analysis.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sparehawk.analysis.Column.Kind;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Result.UsedSetting;
import org.sparehawk.analysis.Setting;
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
  static List<InputChange> of(Result before, Result after, boolean chosen) {
    List<InputChange> changes = new ArrayList<>();
    for (Pair<UsedSetting> pair :
        Pair.byKey(before.settings(), after.settings(), used -> used.setting().name())) {
      boolean given = pair.both().anyMatch(used -> used.source() == Result.Source.GIVEN);
      if (given == chosen && differs(pair)) {
        String label = pair.latest().setting().label();
        String was = pair.before().map(SettingChanges::text).orElse("not set");
        String is = pair.after().map(SettingChanges::text).orElse("not set");
        changes.add(
            new InputChange(RECORD, label, was, is, change(pair), label + ": " + was + " → " + is));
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

  private static Object value(UsedSetting used) {
    Object value = Objects.requireNonNull(used.setting().parse(used.text()));
    return value instanceof PartLife life ? LifeText.format(life) : value;
  }

  private static String text(UsedSetting used) {
    Setting<?> setting = used.setting();
    Object value = Objects.requireNonNull(setting.parse(used.text()));
    if (setting.type() == Setting.Type.CHOICE) {
      return setting.words(value.toString());
    }
    if (value instanceof PartLife life) {
      return FieldWording.life(life, FieldWording.DIGITS);
    }
    return used.source() != Result.Source.GIVEN
            && setting.type() == Setting.Type.NUMBER
            && value instanceof Double number
        ? (FieldWording.number(number, FieldWording.DIGITS) + " " + setting.unit()).strip()
        : used.display();
  }

  private static String change(Pair<UsedSetting> pair) {
    Setting<?> setting = pair.latest().setting();
    return pair.isMatched()
            && value(pair.before().orElseThrow()) instanceof Number was
            && value(pair.latest()) instanceof Number is
        ? FieldWording.change(was, is, setting.type() == Setting.Type.PROBABILITY, setting.unit())
        : "";
  }
}

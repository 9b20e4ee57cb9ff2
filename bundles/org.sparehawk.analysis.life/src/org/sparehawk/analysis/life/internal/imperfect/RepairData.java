package org.sparehawk.analysis.life.internal.imperfect;

import java.util.Optional;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.life.internal.renewal.Subject;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.PartLife;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.reliability.internal.imperfect.RepairEffect;

/** What a part's repairs do: from the options, or else from the part. */
final class RepairData {
  static final Setting<Double> LIFE_FACTOR =
      Setting.number("life-factor", "Life factor (alpha)", 0.001, 1)
          .withHelp("Each repair multiplies the next life by this. By default the part's.");
  static final Setting<Double> REPAIR_TIME_FACTOR =
      Setting.number("repair-time-factor", "Repair time factor (beta)", 1, 1000)
          .withHelp(
              "Each repair multiplies the next repair time by this. By default the part's, or 1.");
  static final Setting<Double> REPAIR_HOURS =
      Setting.number("repair-hours", "Time of the first repair (delta)", 0, 1e18)
          .withUnit("hours")
          .withHelp("Its mean. By default the mean of the part's restore time.");

  private RepairData() {}

  static Optional<Double> lifeFactor(Subject subject, Result.Builder result) {
    return subject.value(result, LIFE_FACTOR, Part::getLifeFactor);
  }

  /** A factor that is not given is 1: that side of a repair is perfect. */
  static RepairEffect effect(Subject subject, Result.Builder result) {
    return new RepairEffect(
        lifeFactor(subject, result).orElse(1.0),
        subject.value(result, REPAIR_TIME_FACTOR, Part::getRepairTimeFactor).orElse(1.0));
  }

  static Optional<Double> repairHours(Subject subject, Result.Builder result) {
    return subject.value(
        result,
        REPAIR_HOURS,
        part ->
            part.getRestoreTime() instanceof PartLife time
                ? Lives.distribution(time).mean()
                : null);
  }
}

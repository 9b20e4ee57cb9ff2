package org.sparehawk.model.internal;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.MonthlyQuantities;
import org.sparehawk.model.fleet.DemandSeries;
import org.sparehawk.model.fleet.Event;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.History;
import org.sparehawk.model.fleet.Installation;
import org.sparehawk.model.fleet.LifeData;
import org.sparehawk.model.fleet.LifeRecord;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.model.fleet.Utilisation;

/**
 * What every history record needs before it can be counted. Whether records agree with each other
 * and with the fleet is for import and the analyses to say, which list such rows and go on.
 */
final class HistoryRules {
  private final Findings findings;

  private HistoryRules(Findings findings) {
    this.findings = findings;
  }

  static void check(FleetModel model, Findings findings) {
    History history = model.getHistory();
    if (history == null) {
      return;
    }
    for (Utilisation month : history.getUtilisation()) {
      findings.ranges(month, () -> month.getAircraft() + " in " + month.getMonth());
      findings.linked(month, Literals.UTILISATION__MONTH, "a utilisation record has no month");
      if (month.getDay() != null
          && month.getMonth() != null
          && !month.getMonth().equals(YearMonth.from(month.getDay()))) {
        String cause =
            "the utilisation of %s on %s stands under the month %s"
                .formatted(month.getAircraft(), month.getDay(), month.getMonth());
        findings.error(month, Literals.UTILISATION__DAY, cause);
      }
    }
    for (Event event : history.getEvents()) {
      findings.ranges(
          event, () -> "the event of " + event.getDate() + " on " + event.getAircraft());
      findings.linked(event, Literals.EVENT__DATE, "an event has no date");
    }
    for (Removal removal : history.getRemovals()) {
      findings.ranges(removal, () -> "a removal of " + removal.getPartNumber());
    }
    HistoryRules rules = new HistoryRules(findings);
    history.getInstallations().forEach(rules::installation);
    history.getLifeData().forEach(rules::lives);
    history.getDemand().forEach(rules::demand);
  }

  private void installation(Installation fitted) {
    findings.ranges(fitted, () -> "an installation of " + fitted.getPartNumber());
    findings.linked(fitted, Literals.INSTALLATION__DATE, "an installation has no date");
    findings.linked(
        fitted, Literals.INSTALLATION__PART_NUMBER, "an installation has no part number");
    if (fitted.getParentSerial() == null) {
      findings.linked(
          fitted,
          Literals.INSTALLATION__AIRCRAFT,
          "an installation names no aircraft, and no unit that it goes into");
    }
  }

  private void lives(LifeData data) {
    int number = 0;
    for (LifeRecord record : data.getRecords()) {
      number++;
      double time = record.getTime();
      Double upper = record.getUpper();
      // A million records: the general check is kept for the few that could fail it.
      if (time > 0
          && time < 1e15
          && upper == null
          && record.getCount() == 1
          && record.getEntry() == 0) {
        continue;
      }
      int shown = number;
      Supplier<String> name = () -> "record " + shown + " of the life data " + data.getName();
      findings.ranges(record, name);
      if (upper != null && upper < time) {
        findings.error(record, Literals.LIFE_RECORD__UPPER, name.get() + " ends before it begins");
      } else if (record.getEntry() > time && time >= 0) {
        findings.error(record, Literals.LIFE_RECORD__ENTRY, name.get() + " enters after its time");
      } else if (time == 0 && upper == null && record.isFailed()) {
        findings.error(record, Literals.LIFE_RECORD__TIME, name.get() + " is a failure at time 0");
      }
    }
  }

  private void demand(DemandSeries series) {
    String name = "the demand history of " + series.getPartNumber();
    findings.linked(
        series, Literals.DEMAND_SERIES__PART_NUMBER, "a demand history has no part number");
    findings.linked(series, Literals.DEMAND_SERIES__FIRST_MONTH, name + " has no first month");
    if (!areQuantities(series.getQuantities())) {
      String cause = name + " holds something other than quantities from 0 to a billion";
      findings.error(series, Literals.DEMAND_SERIES__QUANTITIES, cause);
    }
  }

  private static boolean areQuantities(@Nullable String text) {
    try {
      return Arrays.stream(MonthlyQuantities.split(text)).noneMatch(one -> one < 0 || one > 1e9);
    } catch (NumberFormatException damaged) {
      return false;
    }
  }
}

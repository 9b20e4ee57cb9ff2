package org.sparehawk.analysis.internal;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparehawk.analysis.Chart;

/** An axis of months, on which the first month is at 0 and each has a width of 1. */
public final class MonthAxis {
  private static final int MOST_LABELS = 7;
  private static final int[] STEPS = {1, 2, 3, 6, 12, 24, 60, 120, 600};

  private MonthAxis() {}

  /** The last month is always named. */
  public static Chart.Axis of(YearMonth first, int months) {
    int step =
        Arrays.stream(STEPS).filter(one -> months <= one * MOST_LABELS).findFirst().orElse(months);
    List<Chart.Tick> ticks = new ArrayList<>(List.of(new Chart.Tick(-0.5, "")));
    for (int month = (months - 1) % step; month < months; month += step) {
      ticks.add(new Chart.Tick(month, first.plusMonths(month).toString()));
    }
    ticks.add(new Chart.Tick(months - 0.5, ""));
    return Chart.Axis.marked("Month", ticks, new Chart.Months(first));
  }
}

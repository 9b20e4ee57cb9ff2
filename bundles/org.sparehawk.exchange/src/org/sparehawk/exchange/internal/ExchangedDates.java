package org.sparehawk.exchange.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * The evidence that a spreadsheet has exchanged day and month. One that expects the other order
 * turns 02/06/2025 into a date, the wrong one, and leaves 02/16/2025 as text. Then all true dates
 * have days up to 12, and all others above 12. As sound dates can do that too, such as the firsts
 * and the ends of months, the dates must also fall into the months of the others when exchanged.
 */
final class ExchangedDates {
  enum Verdict {
    SOUND,
    DOUBTFUL,
    PROVEN
  }

  /** The share of a year's days that are the 12th of their month or earlier. */
  private static final double EARLY_DAYS = 144 / 365.25;

  private static final double BEYOND_CHANCE = 1e-6;
  private static final int MANY_DATES = 30;
  private static final int MANY_DAYS = 10;

  private final List<DateText> early = new ArrayList<>();
  private final Set<List<Integer>> monthsOfLate = new HashSet<>();
  private int late;
  private boolean isRefuted;

  /** Takes note of a day, once, and says whether it could have been exchanged. */
  boolean see(DateText date) {
    if (date.order().isPresent()) {
      late++;
      monthsOfLate.add(List.of(date.year(), Math.min(date.first(), date.second())));
    } else if (!date.open() && date.second() <= 12) {
      return early.add(date);
    } else {
      isRefuted = true;
    }
    return false;
  }

  Verdict verdict() {
    long exchanged = fitting(DateText::second);
    if (isRefuted || late < 2 || exchanged < 0.75 * early.size()) {
      return Verdict.SOUND;
    }
    boolean fitsBetter = exchanged - fitting(DateText::first) >= 2;
    // Over whole years both readings fit; then the days must vary as those of real events do.
    boolean varies =
        early.size() >= MANY_DATES
            && early.stream().map(DateText::second).distinct().count() >= MANY_DAYS;
    if (!fitsBetter && !varies) {
      return Verdict.SOUND;
    }
    double chance = Math.pow(EARLY_DAYS, early.size()) * Math.pow(1 - EARLY_DAYS, late);
    return chance < BEYOND_CHANCE ? Verdict.PROVEN : Verdict.DOUBTFUL;
  }

  private long fitting(Function<DateText, Integer> month) {
    return early.stream()
        .filter(date -> monthsOfLate.contains(List.of(date.year(), month.apply(date))))
        .count();
  }
}

package org.sparehawk.analysis.internal;

import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Days and months as results write them, the same in every locale. */
public final class Dates {
  private static final DateTimeFormatter LONG =
      DateTimeFormatter.ofPattern("MMMM uuuu", Locale.ENGLISH);
  private static final DateTimeFormatter SHORT =
      DateTimeFormatter.ofPattern("MMM uu", Locale.ENGLISH);

  private Dates() {}

  /** "March 2024". */
  public static String words(YearMonth month) {
    return LONG.format(month);
  }

  /** "March 2024", or "March 2024 to May 2024". */
  public static String words(YearMonth first, YearMonth last) {
    return words(first) + (first.equals(last) ? "" : " to " + words(last));
  }

  /** "Mar 24". */
  public static String brief(YearMonth month) {
    return SHORT.format(month);
  }

  /** A day or a month in the ISO form, if there is one. */
  public static Optional<String> text(@Nullable Object dayOrMonth) {
    return dayOrMonth == null ? Optional.empty() : Optional.of(dayOrMonth.toString());
  }

  /** The months from one to another, both included. */
  public static List<YearMonth> months(YearMonth first, YearMonth last) {
    return Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
        .toList();
  }
}

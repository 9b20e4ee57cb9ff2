package org.sparehawk.exchange.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sparehawk.exchange.ImportOptions;

/**
 * A date or a month as it is written, before it is known whether 01/02/2024 starts with the day.
 *
 * @param first the month, or in an open order the number that stands first
 * @param second the day, or in an open order the number that stands second; 0 for a month alone
 * @param open whether the text leaves the order of day and month open
 */
record DateText(int year, int first, int second, boolean open) {
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  /** Two-digit years from here on are of the twentieth century. */
  private static final int PIVOT = 70;

  private static final int LONGEST = 50;
  private static final Pattern TIME_OF_DAY =
      Pattern.compile(
          "(?:(?<=\\d)t|,? +(?:at )?)\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)? ?(?:[ap]\\.?m\\.?)? ?(?:z|utc|gmt)?(?:[+-]\\d\\d(?::?\\d\\d)?)?$");
  private static final Pattern WEEKDAY =
      Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? +");
  private static final Pattern SERIAL = Pattern.compile("([1-7]\\d{4})(?:[.,]\\d+)?");
  private static final Pattern PACKED =
      Pattern.compile("((?:19|20|21)\\d\\d)(?: ?-?m)?(\\d\\d)(\\d\\d)?");
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G[-/.,_' ]*(?:(\\d{1,4})(?!\\d)(?:st|nd|rd|th)?(?: of\\b)?|([a-z]{3,9}))\\.?");
  private static final List<String> MONTHS =
      List.of(
          "january",
          "february",
          "march",
          "april",
          "may",
          "june",
          "july",
          "august",
          "september",
          "october",
          "november",
          "december");

  static boolean isDate(String text) {
    return of(text)
        .filter(date -> date.first >= 1 && date.first <= (date.open ? 31 : 12))
        .isPresent();
  }

  static Optional<DateText> of(String written) {
    if (written.length() > LONGEST) {
      return Optional.empty();
    }
    String text = WEEKDAY.matcher(written.toLowerCase(Locale.ROOT)).replaceFirst("");
    text = TIME_OF_DAY.matcher(text).replaceFirst("");
    Matcher serial = SERIAL.matcher(text);
    if (serial.matches()) {
      LocalDate date = SERIAL_ZERO.plusDays(Integer.parseInt(serial.group(1)));
      return fixed(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    }
    Matcher packed = PACKED.matcher(text);
    if (packed.matches()) {
      int day = packed.group(3) == null ? 0 : day(packed.group(3));
      return fixed(year(packed.group(1)), Integer.parseInt(packed.group(2)), day);
    }
    List<String> numbers = new ArrayList<>();
    int month = 0;
    int end = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); end = token.end()) {
      if (token.group(1) != null) {
        numbers.add(token.group(1));
      } else {
        month = month == 0 ? month(token.group(2)) : -1;
      }
    }
    if (end < text.length() || month < 0 || numbers.stream().anyMatch(n -> n.length() == 3)) {
      return Optional.empty();
    }
    return month > 0 ? named(month, numbers) : numeric(numbers);
  }

  private static Optional<DateText> named(int month, List<String> numbers) {
    if (numbers.size() == 1 && numbers.get(0).length() > 1) {
      return fixed(year(numbers.get(0)), month, 0);
    }
    if (numbers.size() != 2) {
      return Optional.empty();
    }
    int yearAt = numbers.get(0).length() == 4 ? 0 : 1;
    return fixed(year(numbers.get(yearAt)), month, day(numbers.get(1 - yearAt)));
  }

  private static Optional<DateText> numeric(List<String> numbers) {
    if (numbers.size() < 2 || numbers.size() > 3) {
      return Optional.empty();
    }
    String head = numbers.get(0);
    int middle = Integer.parseInt(numbers.get(1));
    if (head.length() == 4) {
      return fixed(year(head), middle, numbers.size() == 3 ? day(numbers.get(2)) : 0);
    }
    if (numbers.size() == 2) {
      return numbers.get(1).length() == 4
          ? fixed(middle, Integer.parseInt(head), 0)
          : Optional.empty();
    }
    return numbers.get(2).length() == 1
        ? Optional.empty()
        : Optional.of(new DateText(year(numbers.get(2)), Integer.parseInt(head), middle, true));
  }

  private static Optional<DateText> fixed(int year, int month, int day) {
    return Optional.of(new DateText(year, month, day, false));
  }

  private static int month(String word) {
    for (int i = 0; i < MONTHS.size(); i++) {
      if (MONTHS.get(i).startsWith(word)) {
        return i + 1;
      }
    }
    return -1;
  }

  /** A day written as 0 is an impossible day, not a month alone. */
  private static int day(String digits) {
    int day = Integer.parseInt(digits);
    return day == 0 ? -1 : day;
  }

  private static int year(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() != 2 ? year : year + (year < PIVOT ? 2000 : 1900);
  }

  /** The only order in which an open date can be read, if there is just one. */
  Optional<ImportOptions.DateOrder> order() {
    if (!open || first > 12 == second > 12 || first > 31 || second > 31) {
      return Optional.empty();
    }
    return Optional.of(
        first > 12 ? ImportOptions.DateOrder.DAY_FIRST : ImportOptions.DateOrder.MONTH_FIRST);
  }

  boolean isAmbiguous() {
    return open && first != second && Math.min(first, second) >= 1 && Math.max(first, second) <= 12;
  }
}

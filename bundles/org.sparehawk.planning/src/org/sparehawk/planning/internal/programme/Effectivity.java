package org.sparehawk.planning.internal.programme;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.planning.internal.Keys;

/** The aircraft to which a task applies: registrations, serial numbers, and ranges of those. */
final class Effectivity {
  /** Serial numbers from one to another, or without an end. */
  private record Range(String first, Optional<String> last) {
    /** Empty if the serial number is not of the range's form. */
    Optional<Boolean> holds(String serial) {
      return compare(first, serial)
          .map(order -> order <= 0)
          .flatMap(above ->
              last.isEmpty()
                  ? Optional.of(above)
                  : compare(serial, last.get()).map(order -> above && order <= 0));
    }
  }

  private static final Pattern LABEL =
      Pattern.compile("\\b(?:MSNS?|S/NS?|SNS?|SERIALS?(?: NUMBERS?)?)(?:[ .:#]+|(?=\\d))");
  private static final Pattern WORDED =
      Pattern.compile("(\\S+?)(?: ?\\.\\. ?| (?:TO|THROUGH|THRU|-) | ?[–—] ?)(\\S+)");
  private static final Pattern OPEN =
      Pattern.compile(
          "(\\S*\\d)(?: ?\\+|-| ?\\.\\.| AND (?:UP|ON|LATER|ABOVE|SUBSEQUENT)| ONWARDS?)");
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private final Set<String> names = new LinkedHashSet<>();
  private final List<Range> ranges = new ArrayList<>();
  private final Set<String> known;
  private final boolean isAll;
  private boolean hasUnreadText;

  /** The known names are the keys of the fleet's registrations and serial numbers. */
  Effectivity(@Nullable String text, Set<String> known) {
    this.known = known;
    String key = Keys.of(text).replaceAll("[\\h]+", " ");
    isAll = key.isEmpty() || key.matches("ALL(?: AIRCRAFT)?|\\*");
    for (String piece : isAll ? new String[0] : key.split("[;,|\\n]")) {
      String token = piece.strip();
      if (!token.isEmpty()) {
        read(known.contains(token) ? token : LABEL.matcher(token).replaceAll("").strip());
      }
    }
  }

  private void read(String token) {
    Matcher worded = WORDED.matcher(token);
    Matcher open = OPEN.matcher(token);
    List<String> alike = known.stream().filter(name -> isSpeltAs(token, name)).toList();
    if (known.contains(token)) {
      names.add(token);
    } else if (!alike.isEmpty()) {
      names.addAll(alike);
    } else if (worded.matches()) {
      hasUnreadText |= !addRange(worded.group(1), worded.group(2));
    } else if (open.matches()) {
      ranges.add(new Range(open.group(1), Optional.empty()));
    } else if (token.contains(" ")) {
      List<String> words = Stream.of(token.split(" ")).filter(word -> !word.equals("AND")).toList();
      if (words.stream().allMatch(word -> known.contains(word) || word.matches("[\\d-]+"))) {
        words.forEach(word -> read(word));
      } else {
        hasUnreadText = true;
      }
    } else if (IntStream.range(1, token.length() - 1)
        .noneMatch(at ->
            token.charAt(at) == '-' && addRange(token.substring(0, at), token.substring(at + 1)))) {
      names.add(token);
    }
  }

  /** Registrations are written with and without their hyphen. Between digits it means a range. */
  private static boolean isSpeltAs(String token, String name) {
    return token.chars().anyMatch(Character::isLetter)
        && token.replace("-", "").replace(" ", "").equals(name.replace("-", "").replace(" ", ""));
  }

  private boolean addRange(String first, String last) {
    return compare(first, last).filter(order -> order <= 0).isPresent()
        && ranges.add(new Range(first, Optional.of(last)));
  }

  /** By the numbers in them; empty unless they have numbers, and are otherwise the same. */
  private static Optional<Integer> compare(String one, String other) {
    if (!DIGITS.matcher(one).find()
        || !DIGITS.matcher(one).replaceAll("0").equals(DIGITS.matcher(other).replaceAll("0"))) {
      return Optional.empty();
    }
    Matcher first = DIGITS.matcher(one);
    Matcher second = DIGITS.matcher(other);
    int order = 0;
    while (order == 0 && first.find() && second.find()) {
      order = new BigInteger(first.group()).compareTo(new BigInteger(second.group()));
    }
    return Optional.of(order);
  }

  /** Empty if that cannot be told. An aircraft that is not listed has neither name. */
  Optional<Boolean> covers(String registration, String serial) {
    if (isAll
        || names.contains(registration)
        || names.stream().anyMatch(name -> isSerial(name, serial))) {
      return Optional.of(true);
    }
    boolean open =
        hasUnreadText || serial.isEmpty() && names.stream().anyMatch(name -> name.matches("\\d+"));
    open |= names.stream().anyMatch(name -> !known.contains(name) && endsAlike(name, serial));
    for (Range range : ranges) {
      Optional<Boolean> holds = range.holds(serial).or(() -> range.holds(registration));
      if (holds.orElse(false)) {
        return holds;
      }
      open |= holds.isEmpty();
    }
    return open ? Optional.empty() : Optional.of(false);
  }

  /** "560-0150" and "150" may be one serial number, with and without its model. */
  private static boolean endsAlike(String name, String serial) {
    return isSerial(name.substring(name.lastIndexOf('-') + 1), serial)
        || isSerial(name, serial.substring(serial.lastIndexOf('-') + 1));
  }

  private static boolean isSerial(String name, String serial) {
    return name.equals(serial) || compare(name, serial).equals(Optional.of(0));
  }

  /** Those that no aircraft of the fleet has. */
  List<String> strangers() {
    return names.stream()
        .filter(
            name -> !known.contains(name) && known.stream().noneMatch(one -> isSerial(name, one)))
        .toList();
  }
}

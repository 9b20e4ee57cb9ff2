package org.sparehawk.planning.internal.lives;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lives so far, and among them those of units that left unrestored and may fly on. */
final class Shelf {
  private final List<UnitLife> lives = new ArrayList<>();
  private final Set<Integer> continued = new HashSet<>();
  private final Map<String, Integer> bySerial = new HashMap<>();

  /** The ages of those without a serial number. */
  private final NavigableSet<Double> nameless = new TreeSet<>();

  /** The life so far of a unit that left unrestored. */
  Optional<UnitLife> of(String serial) {
    return Optional.ofNullable(bySerial.get(serial)).map(lives::get);
  }

  /** The age of an unrestored unit without a serial number that is nearest to one; else NaN. */
  double nearest(double age) {
    return nameless.isEmpty()
        ? Double.NaN
        : Stream.of(nameless.floor(age), nameless.ceiling(age))
            .filter(Objects::nonNull)
            .min(Comparator.comparingDouble(one -> Math.abs(one - age)))
            .orElse(Double.NaN);
  }

  void take(double namelessAge) {
    nameless.remove(namelessAge);
  }

  /** Nothing more is known of the life that a unit had begun. */
  void forget(String serial) {
    bySerial.remove(serial);
  }

  /**
   * @param continues whether the life takes in that which the unit had when it last left
   */
  void add(UnitLife life, boolean continues, boolean isUnrestored) {
    if (bySerial.remove(life.serial()) instanceof Integer earlier && continues) {
      continued.add(earlier);
    }
    if (isUnrestored && life.serial().isEmpty()) {
      nameless.add(life.hours());
    } else if (isUnrestored) {
      bySerial.put(life.serial(), lives.size());
    }
    lives.add(life);
  }

  List<UnitLife> lives() {
    return IntStream.range(0, lives.size())
        .filter(i -> !continued.contains(i))
        .mapToObj(lives::get)
        .filter(life -> life.hours() > 0)
        .toList();
  }

  /** The unit's hours as its removal or the ledger gives them; NaN if neither does. */
  double age(Stay stay) {
    if (!Double.isNaN(stay.stated())) {
      return stay.stated() + omitted(stay);
    }
    return !Double.isNaN(stay.booked())
        ? stay.booked()
        : this.of(stay.serial())
            .map(life -> life.hours() + stay.aboard())
            .filter(Double::isFinite)
            .orElse(stay.installed());
  }

  /** What a unit that went on unrestored had flown before, if its removal counts only this stay. */
  private double omitted(Stay stay) {
    double before = stay.booked() - stay.installed();
    boolean wentOn =
        of(stay.serial()).filter(life -> Math.abs(life.hours() - before) < before / 2).isPresent();
    return wentOn && Math.abs(stay.stated() - stay.installed()) < before / 2 ? before : 0;
  }

  /** The hours of a unit that left unrestored before, if it can have gone on from them. */
  double carried(Stay stay, double age) {
    return of(stay.serial()).map(UnitLife::hours).filter(hours -> !(hours > age)).orElse(0.0);
  }

  /** The hours of the stay itself. */
  double length(Stay stay) {
    double age = age(stay);
    return Double.isNaN(stay.aboard()) ? age - carried(stay, age) : stay.aboard();
  }
}

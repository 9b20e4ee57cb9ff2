package org.sparehawk.analysis.internal;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Headline;

/** Headline figures that several analyses have, worded alike. */
public final class Headlines {
  private Headlines() {}

  /** The pieces of a note that are not empty, as one. */
  public static String note(String... pieces) {
    return Stream.of(pieces).filter(piece -> !piece.isEmpty()).collect(Collectors.joining("; "));
  }

  /** "1 part has", "2 parts have", and then the rest; empty for none. */
  public static String have(long count, String noun, String rest) {
    return count == 0 ? "" : Words.count(count, noun) + (count == 1 ? " has " : " have ") + rest;
  }

  /** "at least: " and the reason; empty without a reason. */
  public static String atLeast(String reason) {
    return reason.isEmpty() ? "" : "at least: " + reason;
  }

  public static String atMost(String reason) {
    return reason.isEmpty() ? "" : "at most: " + reason;
  }

  public static Headline count(String name, String label, long count) {
    return Headline.of(Columns.count(name, label), count);
  }

  public static Headline unknown(Column column, String why) {
    return Headline.of(column, Double.NaN).withNote(why);
  }

  public static Headline noAnswer(String why) {
    return Headline.text("answer", "Answer", "No answer").withNote(why).inAlert(true);
  }

  /**
   * An amount that leaves out the parts without a price.
   *
   * @param amount empty if no part has a price
   */
  public static Headline money(
      Column column, Optional<? extends Number> amount, long unpriced, String note) {
    return amount.isEmpty() || unpriced > 0 && amount.get().doubleValue() == 0
        ? unknown(
            column,
            note(
                amount.isEmpty() ? "no part has a price" : have(unpriced, "part", "no price"),
                note))
        : Headline.of(column, amount.get().doubleValue())
            .withNote(note(atLeast(have(unpriced, "part", "no price")), note));
  }

  /**
   * A count of things that ask for action. With a gap in the data it is only a lower bound, and a
   * count of 0 is not known.
   *
   * @param gap what is missing; empty if nothing is
   */
  public static Headline found(String name, String label, long count, String gap, String note) {
    return count == 0 && !gap.isEmpty()
        ? unknown(Columns.count(name, label), "none shows, but " + gap)
        : count(name, label, count).withNote(note(atLeast(gap), note)).inAlert(count > 0);
  }

  /** The first of some reasons that is not empty, since a note has room for one. */
  public static String first(String... reasons) {
    return Stream.of(reasons).filter(reason -> !reason.isEmpty()).findFirst().orElse("");
  }
}

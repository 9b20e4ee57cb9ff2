package org.sparehawk.analysis;

import java.util.Optional;

/**
 * One of the three or four figures that answer a study's question.
 *
 * @param column its key, label, kind and unit. The key is the same in every run of an analysis, so
 *     that two runs can be compared.
 * @param value a finite number, or a text for a column of text; empty if it is not known
 * @param note a few words that the figure must not be read without, such as its bounds, its target
 *     or why it is not known; empty for none
 * @param alert whether the figure asks for a decision
 */
public record Headline(Column column, Optional<Object> value, String note, boolean alert) {
  /** NaN and the infinities stand for a figure that is not known. */
  public static Headline of(Column column, double value) {
    return new Headline(
        column, Double.isFinite(value) ? Optional.<Object>of(value) : Optional.empty(), "", false);
  }

  /** An answer in words, such as a date or the name of a distribution. */
  public static Headline text(String name, String label, String text) {
    return new Headline(Column.text(name, label), Optional.<Object>of(text), "", false);
  }

  public Headline withNote(String words) {
    return new Headline(column, value, words, alert);
  }

  public Headline inAlert(boolean inAlert) {
    return new Headline(column, value, note, inAlert);
  }

  /** The value as people read it, with its unit. */
  public String display() {
    if (value.isEmpty()) {
      return "not known";
    }
    // Four decimals of a percentage tell rows of a table apart, but claim too much for a headline.
    Column.Kind kind =
        column.kind() == Column.Kind.AVAILABILITY ? Column.Kind.SHARE : column.kind();
    String text =
        value.get() instanceof Number number
            ? Figures.of(kind, number.doubleValue())
            : value.get().toString();
    return (text + " " + column.unit()).strip();
  }
}

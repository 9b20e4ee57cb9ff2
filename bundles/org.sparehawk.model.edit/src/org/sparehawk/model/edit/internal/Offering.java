package org.sparehawk.model.edit.internal;

import java.util.List;
import java.util.function.Supplier;

/**
 * The values that a typed field offers. Whether it takes others is up to its property.
 *
 * @param values reads the model and may take long, so it is called from a job
 * @param separator what parts the values of a field that takes several; empty if it takes one
 */
public record Offering(Supplier<List<Suggestion>> values, String separator) {
  public static Offering of(Supplier<List<Suggestion>> values) {
    return new Offering(values, "");
  }

  /** Where the value that is being typed starts in a field's text. */
  public int start(String text) {
    return separator.isEmpty() ? 0 : text.lastIndexOf(separator) + 1;
  }

  /**
   * A field's text once a value is picked: it replaces what was typed, or follows a whole value.
   */
  public String with(String text, List<Suggestion> listed, String picked) {
    if (separator.isEmpty()) {
      return picked;
    }
    String last = text.substring(start(text)).strip();
    boolean whole =
        !last.equals(picked) && listed.stream().anyMatch(one -> one.text().equals(last));
    String before = whole ? text + separator : text.substring(0, start(text));
    return before.isEmpty() ? picked : before + " " + picked;
  }
}

package org.sparehawk.model.edit.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * One editable value of an element, as text. Table cells, forms and the Properties view all edit
 * through it, so they accept the same input and give the same errors.
 *
 * @param hint what an empty field stands for
 * @param choices the only texts allowed, if there are any
 * @param group the heading under which a long form has it; empty for none
 */
public record Property(
    String label,
    String unit,
    String help,
    String hint,
    Style style,
    List<String> choices,
    String group,
    Supplier<String> reader,
    BiConsumer<String, Edit> writer) {

  /** The control that suits a property. */
  public enum Style {
    LINE,
    PARAGRAPHS,
    /** Its text is "true" or "false". */
    FLAG,
    /** It cannot be edited. */
    NOTE
  }

  public static Property of(
      String label, String unit, Supplier<String> reader, BiConsumer<String, Edit> writer) {
    return new Property(label, unit, "", "", Style.LINE, List.of(), "", reader, writer);
  }

  public static Property note(String label, Supplier<String> reader) {
    return of(label, "", reader, (text, edit) -> {}).withStyle(Style.NOTE);
  }

  public Property inGroup(String heading) {
    return new Property(label, unit, help, hint, style, choices, heading, reader, writer);
  }

  public Property withHelp(String text) {
    return new Property(label, unit, text, hint, style, choices, group, reader, writer);
  }

  public Property withHint(String text) {
    return new Property(label, unit, help, text, style, choices, group, reader, writer);
  }

  public Property withStyle(Style other) {
    return new Property(label, unit, help, hint, other, choices, group, reader, writer);
  }

  public Property withChoices(List<String> allowed) {
    return new Property(label, unit, help, hint, style, allowed, group, reader, writer);
  }

  public String text() {
    return reader.get();
  }

  /**
   * The edit that gives the property a text; empty if it has that text already.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public Edit change(Editing editing, String text) {
    Edit edit =
        editing.edit(
            "Change "
                + label.toLowerCase(Locale.ROOT).replace("ata ", "ATA ").replace("mtbur", "MTBUR"));
    String clean =
        text.replace("\r\n", "\n").replaceAll("[\\p{Cc}\\ufffe\\uffff&&[^\\n]]", " ").strip();
    if (!clean.equals(text())) {
      writer.accept(clean, edit);
    }
    return edit;
  }

  /** Why a text cannot be taken, if it cannot. */
  public Optional<String> fault(Editing editing, String text) {
    try {
      change(editing, text);
      return Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}

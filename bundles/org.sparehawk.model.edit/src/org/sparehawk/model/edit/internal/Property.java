package org.sparehawk.model.edit.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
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
    Aids aids,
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

  /** What a small editor beside the field can work on. */
  public enum Content {
    PLAIN,
    /** A life, of which a number alone is the mean of a Rayleigh one. */
    LIFE,
    /** The distribution of a duration, of which a number alone is an exponential one's mean. */
    DURATION,
    /** Numbers in their order, typed or pasted as cells; it has no editor. */
    SERIES,
    /** A text that is not shown or typed, but edited as a table; its remark sums it up. */
    TABLE
  }

  /**
   * What helps to fill a field in.
   *
   * @param idle why the value cannot apply as things stand; empty if it can
   * @param remark what the present value means, where that is not plain; empty for nothing
   */
  public record Aids(
      Optional<Offering> offering,
      Content content,
      boolean required,
      Supplier<String> idle,
      Supplier<String> remark) {
    static final Aids NONE = new Aids(Optional.empty(), Content.PLAIN, false, () -> "", () -> "");
  }

  /** The hint of a property that stands for some whose values differ. */
  public static final String SEVERAL = "several";

  /** More elements than this count as differing, as reading them all would hold the form up. */
  private static final int MOST_COMPARED = 500;

  /**
   * One property for the same one of several elements. Its text is what they have in common, or
   * else empty; a text that it is given goes to all, in one edit, or to none if one refuses it.
   * {@link ModelProperties#ofAll} leaves out those that elements cannot share, such as names.
   */
  public static Property ofAll(List<Property> each) {
    Property first = each.getFirst();
    if (each.size() == 1) {
      return first;
    }
    boolean few = each.size() <= MOST_COMPARED;
    BooleanSupplier alike =
        () -> {
          String text = first.text();
          return few && each.stream().allMatch(one -> one.text().equals(text));
        };
    Supplier<String> idle =
        () ->
            !few || each.stream().anyMatch(one -> one.aids.idle.get().isEmpty())
                ? ""
                : first.aids.idle.get();
    return new Property(
        first.label,
        first.unit,
        first.help,
        alike.getAsBoolean() ? first.hint : SEVERAL,
        first.style,
        first.choices,
        first.group,
        new Aids(first.aids.offering, first.aids.content, false, idle, () -> ""),
        () -> alike.getAsBoolean() ? first.text() : "",
        (text, edit) ->
            each.stream()
                .filter(one -> !one.text().equals(text))
                .forEach(one -> one.writer.accept(text, edit)));
  }

  public static Property of(
      String label, String unit, Supplier<String> reader, BiConsumer<String, Edit> writer) {
    return new Property(label, unit, "", "", Style.LINE, List.of(), "", Aids.NONE, reader, writer);
  }

  public static Property note(String label, Supplier<String> reader) {
    return of(label, "", reader, (text, edit) -> {}).withStyle(Style.NOTE);
  }

  public Property inGroup(String heading) {
    return new Property(label, unit, help, hint, style, choices, heading, aids, reader, writer);
  }

  public Property withHelp(String text) {
    return new Property(label, unit, text, hint, style, choices, group, aids, reader, writer);
  }

  public Property withHint(String text) {
    return new Property(label, unit, help, text, style, choices, group, aids, reader, writer);
  }

  public Property withStyle(Style other) {
    return new Property(label, unit, help, hint, other, choices, group, aids, reader, writer);
  }

  public Property withChoices(List<String> allowed) {
    return new Property(label, unit, help, hint, style, allowed, group, aids, reader, writer);
  }

  public Property withOffering(Offering values) {
    return with(new Aids(Optional.of(values), aids.content, aids.required, aids.idle, aids.remark));
  }

  public Property withContent(Content content) {
    return with(new Aids(aids.offering, content, aids.required, aids.idle, aids.remark));
  }

  public Property required(boolean required) {
    return with(new Aids(aids.offering, aids.content, required, aids.idle, aids.remark));
  }

  public Property idleWhen(Supplier<String> reason) {
    return with(new Aids(aids.offering, aids.content, aids.required, reason, aids.remark));
  }

  public Property withRemark(Supplier<String> remark) {
    return with(new Aids(aids.offering, aids.content, aids.required, aids.idle, remark));
  }

  private Property with(Aids other) {
    return new Property(label, unit, help, hint, style, choices, group, other, reader, writer);
  }

  public Optional<Offering> offering() {
    return aids.offering;
  }

  /** Whether it has a value other than its default, which for a choice is its hint. */
  public boolean isSet() {
    String text = text();
    return text.isEmpty()
        ? hint.equals(SEVERAL)
        : style != Style.NOTE
            && !(text.equals(hint) && (style == Style.FLAG || !choices.isEmpty()));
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
    String cells = text.replace("\r\n", "\n").replaceAll("[\\p{Cc}\\ufffe\\uffff&&[^\\n\\t]]", " ");
    String clean =
        aids.content() == Content.SERIES ? cells.stripTrailing() : cells.replace('\t', ' ').strip();
    if (!clean.equals(text())) {
      try {
        writer.accept(clean, edit);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            NumberText.inSentence(String.valueOf(e.getMessage())), e);
      }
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

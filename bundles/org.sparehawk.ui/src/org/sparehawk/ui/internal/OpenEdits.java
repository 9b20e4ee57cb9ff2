package org.sparehawk.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.sparehawk.model.edit.internal.Edit;
import org.sparehawk.model.edit.internal.Editing;
import org.sparehawk.model.edit.internal.Property;

/**
 * What has been typed and is not in the model: the text of an open cell, and values that were
 * refused. It counts as an unsaved change until it is applied, corrected or discarded.
 */
public final class OpenEdits {
  private static final int LONGEST_QUOTE = 40;

  /** A text that is meant for a property. */
  public record Typed(Property property, String text) {}

  /** A control in which text can wait. */
  public interface Source {
    Optional<Typed> waiting();

    /** Hands what is waiting to {@link OpenEdits#enter}, unless it has been refused already. */
    void apply();

    /** Shows the model's value again. */
    void discard();
  }

  /** It lapses when the property no longer has the value that the text was to replace. */
  private record Refusal(
      Property property, String replaced, String sentence, String text, Object cell) {}

  private final Editing editing;
  private final Runnable listener;
  private final List<Source> sources = new ArrayList<>();
  private final List<Refusal> refusals = new ArrayList<>();
  private boolean entering;

  /** The listener hears whenever something may have begun or ceased to wait. */
  public OpenEdits(Editing editing, Runnable listener) {
    this.editing = editing;
    this.listener = listener;
  }

  /** Watches a source for as long as its control lives. */
  public void watch(Control control, Source source) {
    sources.add(source);
    control.addListener(SWT.Dispose, event -> sources.remove(source));
  }

  public void changed() {
    listener.run();
  }

  public boolean isEmpty() {
    return waiting().isEmpty() && refused().isEmpty();
  }

  public List<Typed> waiting() {
    return sources.stream().flatMap(source -> source.waiting().stream()).toList();
  }

  /** A sentence for each refused value that no control shows any more. */
  public List<String> refused() {
    refusals.removeIf(refusal -> !refusal.property().text().equals(refusal.replaced()));
    return refusals.stream().map(Refusal::sentence).toList();
  }

  /** Puts a text into the model, or keeps it as refused. */
  public void enter(Typed typed) {
    enter(typed, typed);
  }

  /** Likewise; a refused text is there again when an equal cell is opened. */
  public void enter(Typed typed, Object cell) {
    // A viewer that is refreshed by the change may offer its open cell once more.
    if (entering) {
      return;
    }
    Edit edit;
    try {
      edit = typed.property().change(editing, typed.text());
    } catch (IllegalArgumentException e) {
      keep(typed, cell);
      return;
    }
    entering = true;
    try {
      editing.execute(edit);
    } finally {
      entering = false;
    }
    changed();
  }

  /** Takes over a refused text that is about to leave its control. */
  public void keep(Typed typed) {
    keep(typed, typed);
  }

  /** Hands back the text that was refused in a cell. */
  public Optional<String> resume(Object cell) {
    refused();
    Optional<Refusal> kept = refusals.stream().filter(one -> one.cell().equals(cell)).findFirst();
    kept.ifPresent(refusals::remove);
    return kept.map(Refusal::text);
  }

  private void keep(Typed typed, Object cell) {
    Property property = typed.property();
    String sentence = sentence(typed);
    refusals.removeIf(refusal -> refusal.sentence().equals(sentence));
    refusals.add(new Refusal(property, property.text(), sentence, typed.text(), cell));
    changed();
  }

  private String sentence(Typed typed) {
    String text = typed.text().strip().replaceAll("\\s+", " ");
    return "%s was not changed to “%s”%s."
        .formatted(
            typed.property().label(),
            text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text,
            typed.property().fault(editing, typed.text()).map(why -> ": " + why).orElse(""));
  }

  /** Closes any open cell. */
  public void apply() {
    if (!entering) {
      List.copyOf(sources).forEach(Source::apply);
    }
  }

  /** To be called when the controls go out of sight. */
  public void leave() {
    apply();
    waiting().forEach(this::keep);
    discardWaiting();
  }

  /** Takes back what waits in controls; false if nothing did. */
  public boolean discardWaiting() {
    boolean any = !waiting().isEmpty();
    List.copyOf(sources).forEach(Source::discard);
    changed();
    return any;
  }

  public void discardRefused() {
    refusals.clear();
    changed();
  }

  public void discard() {
    discardWaiting();
    discardRefused();
  }

  /**
   * To be called before the model is saved or used. Applies what can be, and asks about the rest.
   *
   * @return false if the user wants to correct a value first
   */
  public boolean settle(Shell shell) {
    apply();
    if (isEmpty()) {
      return true;
    }
    String sentences =
        Stream.concat(waiting().stream().map(this::sentence), refused().stream())
            .collect(Collectors.joining("\n"));
    int answer =
        MessageDialog.open(
            MessageDialog.WARNING,
            shell,
            "A value was refused",
            sentences.replace("&", "&&") + "\n\nThe model still has the earlier value.",
            SWT.NONE,
            "Go &back",
            "&Discard and go on");
    if (answer == 1) {
      discard();
    }
    return answer == 1;
  }
}

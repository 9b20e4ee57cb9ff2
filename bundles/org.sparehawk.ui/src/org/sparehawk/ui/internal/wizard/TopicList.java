package org.sparehawk.ui.internal.wizard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.exchange.Question.Choice;
import org.sparehawk.exchange.internal.Topic;
import org.sparehawk.ui.internal.widgets.Controls;

/** A drop-down list of a topic's choices, which shows the one in force. */
final class TopicList {
  private static final Pattern ACRONYM = Pattern.compile("\\b(ata|mtbur|mtbf|[tc]s[no])\\b");

  static final String AUTOMATIC = "automatic";

  private final Interview interview;
  private final String none;
  private final Combo combo;
  private Optional<Topic> topic = Optional.empty();
  private List<Choice> choices = List.of();
  private int shown;

  /** A list with a label before it, whose first entry leaves the matter to import. */
  TopicList(Composite parent, String label, Interview interview) {
    this(parent, label, AUTOMATIC, interview);
  }

  TopicList(Composite parent, String label, String none, Interview interview) {
    this.interview = interview;
    this.none = none;
    combo = Controls.wide(FormPage.combo(parent, label, List.of(none), () -> {}));
    combo.addListener(SWT.Selection, event -> picked());
  }

  /** The name of one of import's columns or tables in words; other texts stay as they are. */
  static String words(String label) {
    return label.matches("[a-z]+(_[a-z]+)*")
        ? ACRONYM
            .matcher(label.replace('_', ' '))
            .replaceAll(found -> found.group().toUpperCase(Locale.ROOT))
        : label;
  }

  Combo control() {
    return combo;
  }

  private void picked() {
    int index = combo.getSelectionIndex();
    if (index >= 0 && index != shown) {
      Optional<Choice> choice = index == 0 ? Optional.empty() : Optional.of(choices.get(index - 1));
      topic.ifPresent(one -> interview.change(one.choose(interview.options(), choice)));
    }
  }

  /** Without a topic the list is disabled. */
  void show(Optional<Topic> next) {
    topic = next;
    Optional<Choice> chosen = next.flatMap(one -> one.chosen(interview.options()));
    List<Choice> all = new ArrayList<>(next.map(Topic::choices).orElse(List.of()));
    chosen
        .filter(one -> all.stream().noneMatch(other -> other.label().equals(one.label())))
        .ifPresent(all::add);
    choices = all;
    String[] items =
        Stream.concat(Stream.of(none), all.stream().map(one -> words(one.label())))
            .toArray(String[]::new);
    if (!Arrays.equals(items, combo.getItems())) {
      combo.setItems(items);
    }
    shown =
        chosen
            .map(
                one -> all.contains(one) ? 1 + all.indexOf(one) : combo.indexOf(words(one.label())))
            .orElse(0);
    combo.select(shown);
    combo.setToolTipText(chosen.map(one -> Controls.literal(words(one.label()))).orElse(""));
    combo.setEnabled(next.isPresent());
  }
}

package org.sparehawk.ui.internal.wizard;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sparehawk.exchange.Question.Choice;
import org.sparehawk.exchange.TableImport.Preview;
import org.sparehawk.exchange.internal.Answers;
import org.sparehawk.exchange.internal.Topic;
import org.sparehawk.exchange.internal.Topics;
import org.sparehawk.reliability.Progress;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.Grid;
import org.sparehawk.ui.internal.widgets.GridColumn;

/** What each column of a table is read as, its unit, and the meanings of its words. */
final class ColumnsPane {
  private static final int MOST_WORDS = 5_000;

  private final Interview interview;
  private final Grid<Integer> columns;
  private final Grid<String> words;
  private final TopicList role;
  private final TopicList unit;
  private final TopicList meaning;
  private final Button other;
  private final Label cut;
  private final Background finder;
  private Optional<Preview> table = Optional.empty();
  private Collection<List<String>> rows = List.of();
  private Map<String, String> meanings = Map.of();
  private int column;
  private String word = "";

  /**
   * One list of each kind serves all columns: a native list for each would take seconds to make.
   */
  ColumnsPane(Composite parent, Interview interview) {
    this.interview = interview;
    SashForm split = Controls.split(parent, SWT.HORIZONTAL);
    Composite left = Controls.box(split, 1, 0);
    columns =
        new Grid<>(
            left,
            List.of(
                GridColumn.text("Your column", 24, this::name),
                GridColumn.text("Read as", 30, this::readAs),
                GridColumn.text("Unit given", 8, i -> said(Topics.unit(name(i))).orElse(""))),
            Optional.empty());
    Composite below = Controls.row(left, 4);
    role = new TopicList(below, "&Read it as", interview);
    unit = new TopicList(below, "&Unit", interview);
    Composite right = Controls.box(split, 1, 0);
    words =
        new Grid<>(
            right,
            List.of(
                GridColumn.text("Its words", 26, text -> text.isEmpty() ? "(empty)" : text),
                GridColumn.text("Meaning", 14, text -> meanings.getOrDefault(text, ""))),
            Optional.empty());
    cut = Controls.paragraph(right, "");
    Controls.show(cut, false);
    Composite beside = Controls.row(right, 3);
    meaning = new TopicList(beside, "It &means", "what it says", interview);
    other = Controls.button(beside, "&Other...", this::askMeaning);
    split.setWeights(58, 42);
    finder = new Background(split, "Finding a column's words", false);
    columns.onSelection(() ->
        columns.selection().stream()
            .findFirst()
            .ifPresent(index -> {
              column = index;
              showColumn();
            }));
    words.onSelection(this::showWord);
  }

  private String name(int index) {
    return table
        .filter(one -> index < one.headers().size())
        .map(one -> Topics.columnName(one, index))
        .orElse("");
  }

  private Optional<String> said(Topic topic) {
    return topic.chosen(interview.options()).map(Choice::label);
  }

  private String readAs(int index) {
    return table
        .filter(one -> index < one.columns().size())
        .map(one -> TopicList.words(one.columns().get(index)))
        .filter(text -> !text.isEmpty())
        .orElse(
            interview.options().answers().contains(Answers.ignore(name(index)))
                ? "(ignored)"
                : "(not read)");
  }

  /** Lets go of the rows, which is why they are kept apart from the table. */
  void release() {
    finder.cancel();
    rows = List.of();
  }

  void show(Optional<Preview> next) {
    if (next.isPresent() && table.isPresent() && !next.get().place().equals(table.get().place())) {
      column = 0;
    }
    rows = next.map(one -> one.rows().values()).orElse(List.of());
    table =
        next.map(one ->
            new Preview(one.place(), one.kind(), one.headers(), one.columns(), new TreeMap<>()));
    int width = next.map(one -> one.headers().size()).orElse(0);
    int wanted = column < width ? column : 0;
    columns.setRows(IntStream.range(0, width).boxed().toList());
    if (width > 0) {
      columns.select(wanted);
    } else {
      showColumn();
    }
  }

  private void showColumn() {
    Optional<Preview> shown = table.filter(one -> column < one.headers().size());
    int index = column;
    role.show(shown.map(one -> Topics.role(one, index, interview.options())));
    unit.show(shown.map(one -> Topics.unit(name(index))));
    Map<String, String> given =
        shown.map(one -> Topics.meanings(one, index, interview.options())).orElse(Map.of());
    meanings = given;
    finder.cancel();
    showWords(List.of());
    Collection<List<String>> all = rows;
    if (shown.isPresent()) {
      finder.start(50, progress -> wordsOf(all, index, given, progress), this::showWords);
    }
  }

  /** The rows hold the meaning in the place of a word that has one, so that is turned back. */
  private static List<String> wordsOf(
      Collection<List<String>> rows, int index, Map<String, String> given, Progress progress) {
    SortedSet<String> found = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (List<String> row : rows) {
      progress.report(0);
      found.add(index < row.size() ? row.get(index) : "");
      if (found.size() > MOST_WORDS) {
        break;
      }
    }
    given.values().forEach(found::remove);
    found.addAll(given.keySet());
    return List.copyOf(found);
  }

  private void showWords(List<String> found) {
    String wanted = word;
    words.setRows(found);
    Controls.say(
        cut, found.size() > MOST_WORDS ? "Only the words of the first rows are listed." : "");
    if (!found.isEmpty()) {
      words.select(
          found.stream().filter(wanted::equalsIgnoreCase).findFirst().orElse(found.getFirst()));
    }
    showWord();
  }

  private void showWord() {
    Optional<String> selected = words.selection().stream().findFirst();
    selected.ifPresent(text -> word = text);
    meaning.show(selected.flatMap(text -> table.map(one -> Topics.meaning(one, column, text))));
    other.setEnabled(selected.isPresent());
  }

  private void askMeaning() {
    InputDialog dialog =
        new InputDialog(
            other.getShell(),
            "Meaning of a word",
            Controls.literal("In “" + name(column) + "”, read “" + word + "” as:"),
            meanings.getOrDefault(word, ""),
            text -> text.isBlank() || text.contains("=") ? "Give a text without “=”." : null);
    if (dialog.open() == Window.OK) {
      Choice choice = new Choice("", Answers.word(name(column), word, dialog.getValue().strip()));
      interview.change(
          Topics.meaning(table.orElseThrow(), column, word)
              .choose(interview.options(), Optional.of(choice)));
    }
  }
}

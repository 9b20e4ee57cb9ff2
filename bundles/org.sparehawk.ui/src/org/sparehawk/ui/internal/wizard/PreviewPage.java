package org.sparehawk.ui.internal.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.ImportProfiles;
import org.sparehawk.exchange.Question;
import org.sparehawk.exchange.TableImport.Preview;
import org.sparehawk.exchange.internal.Topics;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.Grid;
import org.sparehawk.ui.internal.widgets.GridColumn;

/** How the tables were understood, what they leave open, and what was rejected. */
@NonNullByDefault({})
final class PreviewPage extends FormPage {
  /** What the page before has chosen. */
  interface Source {
    List<Path> paths();

    /** Empty for none. */
    String profile();

    void profileSaved(String name);

    Work<ImportTrial> trial(ImportOptions options);
  }

  private enum Tab {
    QUESTIONS,
    COLUMNS,
    PROBLEMS,
    ANSWERS
  }

  private final Source source;
  private final Interview interview = new Interview(this::read);
  private List<Path> files = List.of();
  private Optional<ImportTrial> trial = Optional.empty();
  private String refusal = "Reading ...";

  private Label changes;
  private Combo tables;
  private TopicList kind;
  private Button save;
  private CTabFolder tabs;
  private QuestionList questions;
  private ColumnsPane columns;
  private Grid<Problem> problems;
  private AnswersPane answers;
  private RowsPane rows;
  private Button skip;

  PreviewPage(Source source) {
    super("Check the import", "");
    this.source = source;
  }

  @Override
  void fill(Composite box) {
    changes = span(Controls.paragraph(box, ""), 3);
    Composite top = span(Controls.row(box, 5), 3);
    tables = Controls.wide(combo(top, "&Table", List.of(), this::showTable));
    kind = new TopicList(top, "It &holds", interview);
    GridDataFactory.swtDefaults()
        .hint(Controls.characters(top, 28), SWT.DEFAULT)
        .applyTo(kind.control());
    save = Controls.button(top, "&Save as a profile...", this::saveProfile);
    SashForm split = span(Controls.split(box, SWT.VERTICAL), 3);
    tabs = Controls.tabs(split, List.of());
    questions = new QuestionList(Controls.tab(tabs, "Questions"), interview, this::turnTo);
    columns = new ColumnsPane(Controls.tab(tabs, "Columns and words"), interview);
    problems =
        new Grid<>(
            Controls.tab(tabs, "Problems"),
            List.of(
                GridColumn.text("Outcome", 8, this::outcome),
                GridColumn.text("Table", 18, problem -> name(problem.place())),
                GridColumn.<Problem>text(
                        "Row",
                        4,
                        problem -> problem.place().row() == 0 ? "" : "" + problem.place().row())
                    .numeric(""),
                GridColumn.text("Column", 12, problem -> problem.place().column()),
                GridColumn.text("Cause", 90, Causes::inWizard)),
            Optional.empty());
    problems.onSelection(() ->
        problems.selection().stream().findFirst().map(Problem::place).ifPresent(this::turnTo));
    answers = new AnswersPane(Controls.tab(tabs, "Answers"), interview);
    tabs.setSelection(Tab.COLUMNS.ordinal());
    rows = new RowsPane(split);
    split.setWeights(62, 38);
    skip = option(box, SWT.CHECK, "&Leave the rejected rows out, and import the rest", false);
    Controls.show(skip, false);
  }

  private String outcome(Problem problem) {
    return !problem.isError()
        ? "Note"
        : trial.filter(t -> t.rejected().contains(problem)).isPresent() ? "Rejected" : "Error";
  }

  private static String name(Place place) {
    return ImportTrial.fileName(place) + (place.sheet().isEmpty() ? "" : ": " + place.sheet());
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      // What was read before must not be finished with, if other files have been chosen since.
      trial = Optional.empty();
      setPageComplete(false);
      getControl().getDisplay().asyncExec(this::begin);
    }
  }

  private void begin() {
    if (getControl().isDisposed()) {
      return;
    }
    if (!files.equals(source.paths())) {
      files = source.paths();
      interview.forget();
      tables.deselectAll();
    }
    read();
    if (getControl().isDisposed()) {
      return;
    }
    boolean isFaulty =
        trial.map(t -> t.isAnyRead() && t.blocking().size() + t.rejected().size() > 0).orElse(true);
    Tab first =
        !interview.open().isEmpty()
            ? Tab.QUESTIONS
            : isFaulty
                ? Tab.PROBLEMS
                : interview.questions().isEmpty() ? Tab.COLUMNS : Tab.QUESTIONS;
    tabs.setSelection(first.ordinal());
    interview.open().stream()
        .findFirst()
        .map(Question::place)
        .or(() -> trial.filter(any -> first == Tab.COLUMNS).flatMap(ImportTrial::withUnreadColumns))
        .ifPresent(this::turnTo);
  }

  private void read() {
    trial = Optional.empty();
    rows.clear();
    columns.release();
    refusal = "Reading was cancelled. Go back and on to read again.";
    List<Problem> listed = List.of();
    try {
      if (loadProfile()) {
        trial = Work.await(getContainer(), "Reading", source.trial(interview.options()));
      }
    } catch (InputException e) {
      listed = e.problems();
      refusal = name(listed.get(0).place()) + ": " + Causes.inWizard(listed.get(0));
    }
    if (!getControl().isDisposed()) {
      interview.hear(trial.map(ImportTrial::questions).orElse(List.of()));
      show(trial.map(ImportTrial::problems).orElse(listed));
    }
  }

  /** False if the user cancels. */
  private boolean loadProfile() throws InputException {
    String name = source.profile();
    if (!name.equals(interview.profile())) {
      Work.await(
              getContainer(),
              "Reading the profile",
              progress -> name.isEmpty() ? ImportOptions.NONE : ImportProfiles.load(name))
          .ifPresent(kept -> interview.startFrom(name, kept));
    }
    return name.equals(interview.profile());
  }

  private void show(List<Problem> listed) {
    int chosen = Math.max(0, tables.getSelectionIndex());
    tables.setItems(
        trial.stream()
            .flatMap(t ->
                IntStream.range(0, t.previews().size())
                    .mapToObj(i ->
                        name(t.previews().get(i).place())
                            + " – "
                            + t.takenFor(i, interview.options())))
            .toArray(String[]::new));
    tables.select(Math.min(chosen, tables.getItemCount() - 1));
    questions.refresh();
    problems.setRows(listed);
    count(Tab.QUESTIONS, "Questions", interview.questions().size());
    count(Tab.PROBLEMS, "Problems", listed.size());
    count(Tab.ANSWERS, "Answers", interview.options().answers().size());
    save.setEnabled(!interview.options().answers().isEmpty());
    skip.setSelection(false);
    Controls.show(skip, trial.filter(t -> !t.rejected().isEmpty()).isPresent());
    setMessage(trial.map(ImportTrial::outlook).orElse(""));
    Controls.say(
        changes,
        trial
            .filter(t -> t.isAnyRead() && interview.open().isEmpty())
            .map(t -> "In the model: " + t.changes() + ".")
            .orElse(""));
    showTable();
    check();
  }

  private void count(Tab tab, String title, int count) {
    tabs.getItem(tab.ordinal()).setText(title + (count == 0 ? "" : " (" + count + ")"));
  }

  private void showTable() {
    int index = tables.getSelectionIndex();
    Optional<Preview> table = trial.filter(t -> index >= 0).map(t -> t.previews().get(index));
    kind.show(table.map(Topics::kind));
    columns.show(table);
    answers.show(table);
    table.ifPresent(any -> rows.show(trial(), index));
  }

  /** Shows the table and the row that a question or a problem speaks of. */
  private void turnTo(Place place) {
    List<Preview> previews = trial.map(ImportTrial::previews).orElse(List.of());
    for (int i = 0; i < previews.size(); i++) {
      if (ImportTrial.isIn(place, previews.get(i))) {
        if (i != tables.getSelectionIndex()) {
          tables.select(i);
          showTable();
        }
        rows.reveal(place.row());
        return;
      }
    }
  }

  private void saveProfile() {
    ProfileFile.save(getShell(), interview.profile(), interview.options())
        .ifPresent(name -> {
          interview.savedAs(name);
          source.profileSaved(name);
          showTable();
          setMessage(
              "The answers are saved as the profile “"
                  + name
                  + "”.\n"
                  + trial.map(ImportTrial::outlook).orElse(""));
        });
  }

  @Override
  Optional<String> fault() {
    if (trial.isEmpty()) {
      return Optional.of(refusal);
    }
    List<Question> open = interview.open();
    if (!open.isEmpty()) {
      return Optional.of(
          open.stream().allMatch(question -> question.choices().isEmpty())
              ? "The file needs a correction; see Questions."
              : (open.size() == 1 ? "A question is" : open.size() + " questions are")
                  + " open. Answer under Questions, or skip the table.");
    }
    if (!trial.get().isAnyRead()) {
      return Optional.of(
          trial.get().previews().stream()
                  .allMatch(one -> Topics.isSkipped(one, interview.options()))
              ? "Every table is skipped."
              : "No table was recognised. Say what it holds, and what its columns are read as.");
    }
    if (!trial.get().blocking().isEmpty()) {
      return Optional.of(
          "The errors under Problems stop the import. Say how the table is read, skip it, or correct the file.");
    }
    long count = trial.get().rejectedRows();
    return count == 0 || skip.getSelection()
        ? Optional.empty()
        : Optional.of(
            "Rejected rows: "
                + count
                + " of "
                + trial.get().rows()
                + "; see Problems. Correct the file, or choose to leave them out.");
  }

  ImportTrial trial() {
    return trial.orElseThrow();
  }
}

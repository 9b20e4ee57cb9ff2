package org.sparehawk.analysis.internal.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Column.Kind;
import org.sparehawk.analysis.Diagram;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.reliability.Progress;

/** Sets two results of one analysis side by side. It knows nothing of any one analysis. */
public final class Comparison {
  private static final String CHANGES = "what_changed";
  private static final String HEADLINES = "headlines";
  private static final String FINDINGS = "findings";
  static final String DIFFERENCES = "differences";

  /** Findings name this many changes, and count the rest. */
  private static final int MOST_TOLD = 3;

  private static final int LONGEST_TAG = 12;

  private final ComparedRun before;
  private final ComparedRun after;
  private final Result.Builder result = Result.builder(Settings.NONE).method("comparison");
  private final TableChanges tables =
      new TableChanges(result, Set.of(CHANGES, HEADLINES, FINDINGS, DIFFERENCES));

  private Comparison(ComparedRun before, ComparedRun after) {
    boolean unnamed =
        before.name().isBlank() || after.name().isBlank() || before.name().equals(after.name());
    this.before = unnamed ? new ComparedRun("before", before.result(), before.model()) : before;
    this.after = unnamed ? new ComparedRun("after", after.result(), after.model()) : after;
  }

  /** Neither model may be changed meanwhile. */
  public static Result of(ComparedRun before, ComparedRun after, Progress progress) {
    return new Comparison(before, after).build(progress);
  }

  /**
   * For a table of the runs that their comparison left out, the same without rows; so that whoever
   * asks for its differences gets none rather than an error.
   */
  public static Optional<Table> unchanged(
      ComparedRun before, ComparedRun after, Result comparison, String name) {
    Pair<Table> pair = new Pair<>(before.result().table(name), after.result().table(name));
    return comparison.table(name).isPresent() || pair.both().findAny().isEmpty()
        ? Optional.empty()
        : Optional.of(ChangedRows.empty(new MatchedTable(pair)));
  }

  private Result build(Progress progress) {
    List<InputChange> changes = new ArrayList<>(SettingChanges.of(before, after, true));
    changes.addAll(ModelChanges.of(before.model(), after.model(), progress.stretch(0, 0.4)));
    List<InputChange> derived = SettingChanges.of(before, after, false);
    List<InputChange> causes = changes.isEmpty() ? derived : List.copyOf(changes);
    changes.addAll(derived);
    addChanges(changes);
    List<Shift> figures = headlines();
    boolean chartsDiffer = charts();
    diagrams();
    tables.add(before.result(), after.result(), progress.stretch(0.4, 1));
    boolean wordsDiffer = sentences();
    result.table(tables.everyValue());

    boolean differs =
        figures.stream().anyMatch(Shift::differs)
            || tables.changedTables() > 0
            || chartsDiffer
            || wordsDiffer
            || !Set.copyOf(before.result().warnings())
                .equals(Set.copyOf(after.result().warnings()));
    result.finding(cause(causes, differs));
    if (differs || !causes.isEmpty()) {
      result.finding(differs ? effect(figures) : "The results are the same.");
    }
    warn(differs);
    result.assumption(
        "A change is the value after less the value before. Rows are matched by the first columns that tell them apart. Numbers that agree to nine digits count as equal.");
    after.result().assumptions().stream()
        .filter(before.result().assumptions()::contains)
        .forEach(result::assumption);
    progress.report(1);
    return result.build();
  }

  private void addChanges(List<InputChange> changes) {
    Table table = InputChange.table(changes, CHANGES, "What changed");
    boolean printed = !changes.isEmpty() && changes.size() <= Listing.PAGE;
    result.mainTable(
        printed
            ? table
            : Listing.copy(table, CHANGES, table.title(), Table.Layout.DATA, changes.size()));
    if (changes.size() > Listing.PAGE) {
      Listing.excerpt(result, table, Listing.PAGE);
    }
  }

  private String cause(List<InputChange> causes, boolean resultsDiffer) {
    String runs =
        before.name().equals("before") && after.name().equals("after")
            ? "the two runs"
            : "\"%s\" (before) and \"%s\" (after)".formatted(before.name(), after.name());
    if (causes.isEmpty()) {
      return resultsDiffer
          ? "The settings and the model are the same in " + runs + ", yet the results differ."
          : "Nothing differs between " + runs + ": settings, model and results are the same.";
    }
    return "%s between %s. %s%s"
        .formatted(
            causes.size() == 1
                ? "One input differs"
                : Words.count(causes.size(), "input") + " differ",
            runs,
            causes.stream()
                .limit(MOST_TOLD)
                .map(one -> one.words() + ".")
                .collect(Collectors.joining(" ")),
            causes.size() > MOST_TOLD ? " The table \"What changed\" has the rest." : "");
  }

  private String effect(List<Shift> figures) {
    List<String> moved =
        figures.stream()
            .filter(Shift::differs)
            .map(one ->
                one.label()
                    + " "
                    + one.arrow()
                    + (one.changeText().isEmpty() ? "" : " (" + one.changeText() + ")"))
            .toList();
    if (!moved.isEmpty()) {
      return "What moved: " + String.join("; ", moved) + ".";
    }
    String where =
        tables.changedTables() > 0
            ? "results differ in " + Words.count(tables.changedTables(), "table") + "."
            : "results differ only in their charts, findings or warnings.";
    return (figures.isEmpty() ? "The " : "The headline figures are the same; the ") + where;
  }

  private List<Shift> headlines() {
    List<Shift> figures = new ArrayList<>();
    Table.Builder table =
        Table.builder(
            HEADLINES,
            "Headline figures",
            Table.Layout.ROWS,
            Column.text("figure", "Figure"),
            Column.text("before", "Before"),
            Column.text("after", "After"),
            Column.text("change", "Change"),
            Columns.NOTE);
    for (Pair<Headline> pair :
        Pair.byKey(
            before.result().headlines(), after.result().headlines(), one -> one.column().name())) {
      Shift shift =
          new Shift(
              shown(pair.earliest()),
              value(pair.before()),
              shown(pair.latest()),
              value(pair.after()));
      figures.add(shift);
      // A note may say what its figure is of, or that it is only a bound.
      String was = pair.earliest().note();
      String is = pair.latest().note();
      table.row(
          shift.label(),
          shift.beforeText(),
          shift.afterText(),
          shift.changeText(),
          was.equals(is)
              ? Optional.of(is).filter(note -> !note.isEmpty())
              : TextChange.merged(was.isEmpty() ? "–" : was, is.isEmpty() ? "–" : is));
      tables.noteUnits(shift);
      if (shift.differs()) {
        tables.record(HEADLINES, "", pair.status(), shift);
      }
      pair.after()
          .ifPresent(figure ->
              result.headline(
                  figure.withNote(
                      note(pair, shift) + (figure.note().isEmpty() ? "" : "; " + figure.note()))));
    }
    result.table(
        figures.isEmpty()
            ? Listing.copy(table.build(), HEADLINES, "Headline figures", Table.Layout.DATA, 0)
            : table.build());
    return figures;
  }

  private static @Nullable Object value(Optional<Headline> figure) {
    Optional<Object> value = figure.flatMap(Headline::value);
    return value.isPresent() ? value.get() : null;
  }

  /** Rounded as a headline is. */
  private static Column shown(Headline figure) {
    Column column = figure.column();
    return column.kind() == Kind.AVAILABILITY
        ? new Column(column.name(), column.label(), Kind.SHARE, column.unit())
        : column;
  }

  private static String note(Pair<Headline> pair, Shift shift) {
    if (pair.before().isEmpty()) {
      return "not in the earlier run";
    }
    Headline was = pair.earliest();
    // A label may hold a setting, as in "Reliability at 100 FH".
    String label =
        was.column().label().equals(shift.column().label())
            ? ""
            : " as \"" + was.column().label() + "\"";
    if (!shift.differs() && shift.inOneUnit()) {
      return label.isEmpty() && was.note().equals(pair.latest().note())
          ? "no change"
          : "the same figure" + label;
    }
    String change = shift.changeText().isEmpty() ? "" : " (" + shift.changeText() + ")";
    return "was " + (was.value().isEmpty() ? was.display() : shift.beforeText()) + label + change;
  }

  private boolean charts() {
    ChartOverlay overlay = new ChartOverlay(tag(before), tag(after));
    List<Pair<Chart>> pairs =
        new ArrayList<>(ChartOverlay.match(before.result().charts(), after.result().charts()));
    pairs.sort(Comparator.comparing(pair -> !pair.after().equals(after.result().mainChart())));
    List<Chart> charts = new ArrayList<>();
    boolean differ = false;
    for (Pair<Chart> pair : pairs) {
      differ |= !pair.isMatched() || !ChartOverlay.isSame(pair.earliest(), pair.latest());
      if (pair.isMatched()) {
        Optional<Chart> both = overlay.of(pair.earliest(), pair.latest());
        if (both.isEmpty()) {
          result.assumption(
              "Charts whose scales or units differ between the runs are drawn apart, each with the name of its run.");
        }
        charts.addAll(
            both.map(List::of)
                .orElseGet(
                    () -> List.of(apart(pair.latest(), after), apart(pair.earliest(), before))));
      }
    }
    charts.forEach(result::chart);
    charts.stream().findFirst().ifPresent(result::leadWith);
    return differ;
  }

  /** Diagrams cannot be overlaid, so those of both runs are kept. */
  private void diagrams() {
    for (ComparedRun run : List.of(before, after)) {
      for (Diagram one : run.result().diagrams()) {
        result.diagram(
            new Diagram(one.title() + " – " + tag(run), one.kind(), one.note(), one::root));
      }
    }
  }

  /** A legend would cut long names down to what they have in common. */
  private String tag(ComparedRun run) {
    boolean brief = Math.max(before.name().length(), after.name().length()) <= LONGEST_TAG;
    return brief ? run.name() : run == before ? "before" : "after";
  }

  private Chart apart(Chart chart, ComparedRun run) {
    return new Chart(
        chart.title() + " – " + tag(run), chart.x(), chart.y(), chart.categories(), chart.series());
  }

  /** Keeps the findings that only one run has: some answers are given in words alone. */
  private boolean sentences() {
    Table.Builder builder =
        Table.builder(
            FINDINGS,
            "Findings of one run only",
            Table.Layout.DATA,
            Column.text("run", "Run"),
            Column.text("finding", "Finding"));
    for (ComparedRun run : List.of(before, after)) {
      Set<String> others = Set.copyOf((run == before ? after : before).result().findings());
      run.result().findings().stream()
          .filter(text -> !others.contains(text))
          .forEach(text -> builder.row(run.name(), text));
    }
    Table table = builder.build();
    result.table(table);
    return !table.rows().isEmpty();
  }

  private void warn(boolean differs) {
    Set<String> units = new LinkedHashSet<>(tables.mixedUnits());
    Column was = Columns.money(before.model(), "", "");
    Column is = Columns.money(after.model(), "", "");
    if (!was.equals(is) && !was.unit().isEmpty() && !is.unit().isEmpty()) {
      units.add(was.unit() + " before and " + is.unit() + " after");
    }
    if (!units.isEmpty()) {
      result.warning(
          "Units differ between the runs: "
              + String.join("; ", units)
              + ". Nothing is converted, and no change is worked out for those figures.");
    }
    if (differs && (isSampled(before.result()) || isSampled(after.result()))) {
      result.warning(
          "Simulated figures vary from run to run, so a difference between them may be chance. Hold it against their confidence intervals, or use more replications.");
    }
    for (Pair<String> warning : Pair.byKey(caveats(before), caveats(after), text -> text)) {
      String run = (warning.after().isPresent() ? after : before).name();
      result.warning((warning.isMatched() ? "" : "Only in \"" + run + "\": ") + warning.latest());
    }
  }

  /** A run states the doubts about its tables among its findings, which are not repeated here. */
  private static List<String> caveats(ComparedRun run) {
    return Stream.concat(run.result().warnings().stream(), ImportDoubts.in(run.result()).stream())
        .distinct()
        .toList();
  }

  private static boolean isSampled(Result run) {
    return run.settings().stream()
            .anyMatch(used -> used.setting().name().matches("seed|replications"))
        || run.tables().stream()
            .flatMap(table -> table.columns().stream())
            .anyMatch(column -> column.name().endsWith("half_width"));
  }
}

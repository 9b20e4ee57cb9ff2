package org.sparehawk.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.exchange.Question;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.model.Place;

/** What each table was taken for, what each column was read as, and what import asked. */
final class TablesRead {
  /** So many neighbours that are read alike, such as months, are given as one. */
  private static final int SHORTEST_RUN = 4;

  private static final int MOST_NAMED = 40;
  private static final int WIDEST_HEADER = 40;
  private static final Column FILE = Column.text("file", "File");
  private static final Column SHEET = Column.text("sheet", "Sheet");

  /** One column, or a run of them. What it is read as is empty if it is not read. */
  private record Run(String headers, int count, String readAs) {}

  private record Entry(
      Place place, String kind, String shape, int rows, boolean isAsked, List<Run> runs) {
    String takenFor() {
      String words = kind.replace('_', ' ') + (shape.isEmpty() ? "" : " (" + shape + ")");
      if (kind.isEmpty()) {
        return "not read";
      }
      return isAsked ? "seems to hold " + words + ", but a question is open" : "read as " + words;
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final List<Question> questions = new ArrayList<>();

  /** Keeps none of the cells, which may fill the memory. */
  void add(TableImport tables) {
    questions.addAll(tables.questions());
    List<TableImport.Preview> previews = tables.previews();
    List<String> shapes = tables.shapes();
    for (int i = 0; i < previews.size(); i++) {
      TableImport.Preview table = previews.get(i);
      boolean isAsked =
          questions.stream()
              .anyMatch(
                  one -> one.isOpen() && one.place().atRow(0).atColumn("").equals(table.place()));
      entries.add(
          new Entry(
              table.place(),
              table.kind(),
              shapes.get(i),
              table.rows().size(),
              isAsked,
              runs(table)));
    }
  }

  private static List<Run> runs(TableImport.Preview table) {
    List<String> roles = table.columns();
    List<Run> runs = new ArrayList<>();
    int from = 0;
    while (from < roles.size()) {
      String role = roles.get(from);
      int to = from + 1;
      while (!role.isEmpty() && to < roles.size() && roles.get(to).equals(role)) {
        to++;
      }
      int count = to - from < SHORTEST_RUN ? 1 : to - from;
      if (!role.isEmpty() || !isVoid(table, from)) {
        runs.add(
            new Run(
                header(table, from) + (count == 1 ? "" : " to " + header(table, to - 1)),
                count,
                role));
      }
      from += count;
    }
    return runs;
  }

  /** Whether a column has no header and starts blank, as a sheet's margin does. */
  private static boolean isVoid(TableImport.Preview table, int column) {
    return table.headers().get(column).isEmpty()
        && table.rows().values().stream()
            .limit(MOST_NAMED)
            .allMatch(row -> column >= row.size() || row.get(column).isEmpty());
  }

  private static String header(TableImport.Preview table, int column) {
    String text = table.headers().get(column).replaceAll("\\s+", " ");
    return text.isEmpty() ? "column " + (column + 1) : text;
  }

  /** For a person at a terminal. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (Entry entry : entries) {
      lines.add("");
      lines.add(entry.place() + ": " + entry.takenFor() + "; " + Words.count(entry.rows(), "row"));
      List<Run> others =
          entry.runs().stream()
              .filter(run -> !run.readAs().isEmpty() && !run.readAs().equals(run.headers()))
              .toList();
      int width =
          Math.min(
              WIDEST_HEADER, others.stream().mapToInt(run -> label(run).length()).max().orElse(0));
      for (Run run : others) {
        lines.add(
            "  "
                + label(run)
                + " ".repeat(Math.max(0, width - label(run).length()))
                + "  -> "
                + run.readAs());
      }
      list(lines, "Read under their own names: ", entry, run -> run.readAs().equals(run.headers()));
      list(lines, "Not read: ", entry, run -> run.readAs().isEmpty());
    }
    return lines;
  }

  private static String label(Run run) {
    return run.headers()
        + (run.count() == 1 ? "" : " (" + Words.count(run.count(), "column") + ")");
  }

  private static void list(List<String> lines, String opening, Entry entry, Predicate<Run> chosen) {
    List<String> names = entry.runs().stream().filter(chosen).map(Run::headers).toList();
    if (!names.isEmpty()) {
      String text =
          opening
              + String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
              + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
      lines.add("  " + HelpText.wrap(text, HelpText.WIDTH - 4).replace("\n", "\n    "));
    }
  }

  void addTo(Result.Builder result) {
    Table.Builder tables =
        Table.builder(
            "tables",
            "Tables",
            Table.Layout.ROWS,
            FILE,
            SHEET,
            Column.text("table", "Taken for"),
            Column.text("shape", "Shape"),
            Column.of("rows", "Rows", Column.Kind.COUNT),
            Column.of("open_question", "Open question", Column.Kind.FLAG));
    Table.Builder columns =
        Table.builder(
            "columns",
            "Columns",
            Table.Layout.ROWS,
            FILE,
            SHEET,
            Column.text("header", "Header"),
            Column.of("columns", "Columns", Column.Kind.COUNT),
            Column.text("read_as", "Read as"));
    for (Entry entry : entries) {
      Place place = entry.place();
      tables.row(
          place.file(),
          known(place.sheet()),
          known(entry.kind()),
          known(entry.shape()),
          entry.rows(),
          entry.isAsked());
      entry
          .runs()
          .forEach(run ->
              columns.row(
                  place.file(),
                  known(place.sheet()),
                  run.headers(),
                  run.count(),
                  known(run.readAs())));
    }
    result.table(tables.build()).table(columns.build()).table(choices());
  }

  private Table choices() {
    Table.Builder table =
        Table.builder(
            "choices",
            "Questions and their choices",
            Table.Layout.ROWS,
            FILE,
            SHEET,
            Column.text("column", "Column"),
            Column.text("question", "Question"),
            Column.of("open", "Open", Column.Kind.FLAG),
            Column.text("choice", "If"),
            Column.text("options", "Give"));
    for (Question question : questions) {
      Place place = question.place();
      for (Question.Choice choice : question.choices()) {
        table.row(
            place.file(),
            known(place.sheet()),
            known(place.column()),
            question.text(),
            question.isOpen(),
            choice.label(),
            choice.commandLine());
      }
    }
    return table.build();
  }

  static Optional<String> known(String text) {
    return Optional.of(text).filter(some -> !some.isEmpty());
  }
}

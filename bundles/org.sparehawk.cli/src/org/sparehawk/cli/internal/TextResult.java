package org.sparehawk.cli.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Piece;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;

/** A result for a person at a terminal. */
final class TextResult {
  private static final int HEADING_WIDTH = 10;

  private TextResult() {}

  static void write(Result result, Optional<Table> only, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    if (only.isPresent()) {
      table(only.get(), text);
    } else {
      for (String finding : result.findings()) {
        text.write(HelpText.wrap(finding, HelpText.WIDTH) + "\n");
      }
      List<String> hidden = new ArrayList<>();
      for (Piece piece : result.outline()) {
        switch (piece) {
          case Piece.Heading(String title) ->
              text.write("\n" + title + "\n" + "=".repeat(title.length()) + "\n");
          case Piece.Paragraph(String words) ->
              text.write("\n" + HelpText.wrap(words, HelpText.WIDTH) + "\n");
          case Table data when data.layout() == Table.Layout.DATA ->
              hidden.add("--table " + data.name());
          case Table table -> {
            text.write("\n");
            table(table, text);
          }
          case Chart chart -> {}
        }
      }
      String settings =
          result.settings().stream()
              .filter(used -> !used.setting().name().equals("method"))
              .map(used -> used.setting().name() + " " + used.display())
              .collect(Collectors.joining("; "));
      String method =
          "Method " + result.method() + (result.settings().isEmpty() ? "" : "; " + settings);
      text.write("\n" + HelpText.wrap(method, HelpText.WIDTH) + "\n");
      text.write(
          hidden.isEmpty()
              ? ""
              : HelpText.wrap("Not shown: " + String.join(", ", hidden), HelpText.WIDTH) + "\n");
    }
    text.flush();
  }

  private static void table(Table table, Writer text) throws IOException {
    text.write(table.title() + "\n");
    List<List<String>> columns = new ArrayList<>();
    List<Column> shown = table.filledColumns().stream().map(table.columns()::get).toList();
    for (int index : table.filledColumns()) {
      Function<@Nullable Object, String> format = table.format(index);
      columns.add(
          table.rows().stream()
              .map(row -> format.apply(row.get(index)).replace('\n', ' '))
              .toList());
    }
    if (table.layout() == Table.Layout.RECORD && table.rows().size() == 1) {
      int width = width(shown.stream().map(Column::heading).toList());
      for (int i = 0; i < shown.size(); i++) {
        text.write(
            "  " + pad(shown.get(i).heading(), width, false) + "  " + columns.get(i).get(0) + "\n");
      }
      return;
    }
    List<List<String>> headings = new ArrayList<>();
    int[] widths = new int[shown.size()];
    for (int i = 0; i < shown.size(); i++) {
      int cells = width(columns.get(i));
      headings.add(
          HelpText.wrap(shown.get(i).heading(), Math.max(cells, HEADING_WIDTH)).lines().toList());
      widths[i] = Math.max(cells, width(headings.get(i)));
    }
    for (int above = headings.stream().mapToInt(List::size).max().orElse(0); above > 0; above--) {
      int up = above;
      line(
          text,
          shown,
          widths,
          i -> up > headings.get(i).size() ? "" : headings.get(i).reversed().get(up - 1));
    }
    line(text, shown, widths, i -> "-".repeat(widths[i]));
    for (int row = 0; row < table.rows().size(); row++) {
      int at = row;
      line(text, shown, widths, i -> columns.get(i).get(at));
    }
  }

  private static void line(
      Writer text, List<Column> columns, int[] widths, IntFunction<String> cells)
      throws IOException {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      line.append("  ").append(pad(cells.apply(i), widths[i], columns.get(i).isNumeric()));
    }
    text.write(line.toString().stripTrailing() + "\n");
  }

  private static int width(List<String> texts) {
    return texts.stream().mapToInt(String::length).max().orElse(0);
  }

  private static String pad(String text, int width, boolean right) {
    String space = " ".repeat(width - text.length());
    return right ? space + text : text + space;
  }
}

package org.sparehawk.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Diagram;
import org.sparehawk.analysis.Piece;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.ui.internal.Icons;

/**
 * One of the screens into which a result is cut.
 *
 * @param section the heading that it stands under; empty for none
 * @param paragraphs the text that leads up to its table or chart
 */
record ResultScreen(String section, String title, List<String> paragraphs, Content content) {
  /** What fills a screen. */
  sealed interface Content {}

  /** The screens that are no one piece of the result. */
  enum Whole implements Content {
    SUMMARY,
    TEXT,
    METHOD
  }

  record OfTable(Table table) implements Content {}

  record OfChart(Chart chart) implements Content {}

  record OfDiagram(Diagram diagram) implements Content {}

  /** The summary comes first. */
  static List<ResultScreen> of(Result result) {
    List<ResultScreen> screens = new ArrayList<>();
    screens.add(new ResultScreen("", "Summary", List.of(), Whole.SUMMARY));
    result
        .diagrams()
        .forEach(diagram ->
            screens.add(new ResultScreen("", diagram.title(), List.of(), new OfDiagram(diagram))));
    List<String> text = new ArrayList<>();
    String section = "";
    int sectionStart = screens.size();
    for (Piece piece :
        Stream.concat(result.outline().stream(), Stream.of(new Piece.Heading(""))).toList()) {
      switch (piece) {
        case Piece.Paragraph paragraph -> text.add(paragraph.text());
        case Table table -> {
          if (!isExcerpt(result, table)) {
            screens.add(new ResultScreen(section, table.title(), take(text), new OfTable(table)));
          }
        }
        case Chart chart ->
            screens.add(new ResultScreen(section, chart.title(), take(text), new OfChart(chart)));
        case Piece.Heading heading -> {
          if (screens.size() > sectionStart) {
            screens.getLast().paragraphs().addAll(take(text));
          } else if (!text.isEmpty()) {
            screens.add(
                new ResultScreen(
                    "", section.isEmpty() ? "Notes" : section, take(text), Whole.TEXT));
          }
          section = heading.title();
          sectionStart = screens.size();
        }
      }
    }
    screens.add(new ResultScreen("", "Method and settings", List.of(), Whole.METHOD));
    return screens;
  }

  /** A long table comes with an excerpt for print, which a screen does not need. */
  static boolean isExcerpt(Result result, Table table) {
    String name = table.name();
    return name.endsWith(Listing.EXCERPT)
        && result.table(name.substring(0, name.length() - Listing.EXCERPT.length())).isPresent();
  }

  private static List<String> take(List<String> text) {
    List<String> taken = new ArrayList<>(text);
    text.clear();
    return taken;
  }

  Icons icon() {
    return switch (content) {
      case OfTable table -> Icons.TABLE;
      case OfChart chart -> Icons.CHART;
      case OfDiagram diagram -> Icons.SUPPLY;
      case Whole whole -> Icons.NOTES;
    };
  }
}

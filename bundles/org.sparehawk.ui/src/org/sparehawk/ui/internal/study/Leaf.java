package org.sparehawk.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Piece;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;

/**
 * One of the screens into which a result's outline is cut: a table or a chart with the text that
 * leads up to it, or a section that has only text.
 */
record Leaf(String title, List<String> paragraphs, Optional<Piece> piece) {
  static List<Leaf> of(Result result) {
    List<Leaf> leaves = new ArrayList<>();
    List<String> text = new ArrayList<>();
    String section = "";
    int sectionStart = 0;
    for (Piece piece :
        Stream.concat(result.outline().stream(), Stream.of(new Piece.Heading(""))).toList()) {
      String lead = section.isEmpty() ? "" : section + " › ";
      switch (piece) {
        case Piece.Paragraph paragraph -> text.add(paragraph.text());
        case Table table ->
            leaves.add(new Leaf(lead + "Table: " + table.title(), take(text), Optional.of(piece)));
        case Chart chart ->
            leaves.add(new Leaf(lead + "Chart: " + chart.title(), take(text), Optional.of(piece)));
        case Piece.Heading heading -> {
          if (leaves.size() > sectionStart) {
            leaves.getLast().paragraphs().addAll(take(text));
          } else if (!text.isEmpty()) {
            leaves.add(
                new Leaf(section.isEmpty() ? "Notes" : section, take(text), Optional.empty()));
          }
          section = heading.title();
          sectionStart = leaves.size();
        }
      }
    }
    return leaves;
  }

  private static List<String> take(List<String> text) {
    List<String> taken = new ArrayList<>(text);
    text.clear();
    return taken;
  }
}

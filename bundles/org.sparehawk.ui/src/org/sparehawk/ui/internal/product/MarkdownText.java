package org.sparehawk.ui.internal.product;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;

/** Markdown as styled text. A table's rows become a list, because styled text has no columns. */
final class MarkdownText {
  private final StyledText widget;
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private final List<String> columnNames = new ArrayList<>();

  MarkdownText(StyledText widget) {
    this.widget = widget;
  }

  void show(String markdown) {
    children(
        Parser.builder().extensions(List.of(TablesExtension.create())).build().parse(markdown),
        new StyleRange());
    widget.setText(text.toString());
    widget.setStyleRanges(styles.toArray(StyleRange[]::new));
  }

  private void children(Node parent, StyleRange style) {
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      add(child, (StyleRange) style.clone());
    }
  }

  private void add(Node node, StyleRange style) {
    switch (node) {
      case Text words -> append(words.getLiteral(), style);
      case SoftLineBreak space -> append(" ", style);
      case Image picture -> {}
      case Code code -> append(code.getLiteral(), fixedWidth(style));
      case FencedCodeBlock code -> append(code.getLiteral() + "\n", fixedWidth(style));
      case TableRow row -> row(row, style);
      case ListItem item -> {
        int number = 1;
        for (Node before = item.getPrevious(); before != null; before = before.getPrevious()) {
          number++;
        }
        append(item.getParent() instanceof OrderedList ? number + ". " : "• ", style);
        children(item, style);
      }
      default -> {
        if (node instanceof Heading) {
          style.font = JFaceResources.getHeaderFont();
          append(text.isEmpty() ? "" : "\n", new StyleRange());
        } else if (node instanceof StrongEmphasis) {
          style.fontStyle = SWT.BOLD;
        } else if (node instanceof Link link) {
          style.underline = true;
          style.data = link.getDestination();
        }
        children(node, style);
        append(
            node instanceof Heading || node instanceof Paragraph ? "\n\n" : "", new StyleRange());
      }
    }
  }

  /** The first cell leads; the others follow, named by their headers where there are several. */
  private void row(TableRow row, StyleRange style) {
    List<TableCell> cells = new ArrayList<>();
    for (Node cell = row.getFirstChild(); cell != null; cell = cell.getNext()) {
      cells.add((TableCell) cell);
    }
    if (cells.get(0).isHeader()) {
      columnNames.clear();
      cells.forEach(cell ->
          columnNames.add(
              cell.getFirstChild() instanceof Text name ? name.getLiteral() + ": " : ""));
      return;
    }
    StyleRange lead = (StyleRange) style.clone();
    lead.fontStyle = SWT.BOLD;
    children(cells.get(0), lead);
    for (int i = 1; i < cells.size(); i++) {
      if (cells.get(i).getFirstChild() != null) {
        append("\n      " + (i > 1 ? columnNames.get(i) : ""), style);
        children(cells.get(i), style);
      }
    }
    append(row.getNext() == null ? "\n\n" : "\n", style);
  }

  private static StyleRange fixedWidth(StyleRange style) {
    style.font =
        style.fontStyle == SWT.BOLD
            ? JFaceResources.getFontRegistry().getBold(JFaceResources.TEXT_FONT)
            : JFaceResources.getTextFont();
    return style;
  }

  private void append(String piece, StyleRange style) {
    if (!piece.isEmpty()) {
      StyleRange range = (StyleRange) style.clone();
      range.start = text.length();
      range.length = piece.length();
      styles.add(range);
      text.append(piece);
    }
  }
}

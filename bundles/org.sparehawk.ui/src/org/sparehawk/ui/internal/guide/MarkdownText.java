package org.sparehawk.ui.internal.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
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
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** Markdown as styled text. A table's rows become a list, because styled text has no columns. */
final class MarkdownText {
  private static final int MARGIN = 24;

  private final StyledText widget;
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private final List<String> columnNames = new ArrayList<>();
  private final List<Integer> headings = new ArrayList<>();
  private final GuidePictures pictures;
  private String page = "";

  MarkdownText(Composite parent, Consumer<String> follow) {
    widget = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    widget.setMargins(MARGIN, 16, MARGIN, 16);
    widget.setLineSpacing(3);
    pictures = new GuidePictures(widget);
    widget.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && widget.getSelectionCount() == 0) {
            linkUnder(event).ifPresent(follow);
          }
        });
    widget.addListener(
        SWT.MouseMove,
        event ->
            widget.setCursor(
                linkUnder(event).isPresent()
                    ? event.display.getSystemCursor(SWT.CURSOR_HAND)
                    : null));
    widget.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR) {
            linkAt(widget.getCaretOffset()).ifPresent(follow);
          }
        });
  }

  StyledText widget() {
    return widget;
  }

  private Optional<String> linkUnder(Event mouse) {
    return linkAt(widget.getOffsetAtPoint(new Point(mouse.x, mouse.y)));
  }

  private Optional<String> linkAt(int offset) {
    StyleRange style =
        offset >= 0 && offset < widget.getCharCount() ? widget.getStyleRangeAtOffset(offset) : null;
    return style != null && style.data instanceof String link
        ? Optional.of(link)
        : Optional.empty();
  }

  void show(String name) {
    page = name;
    text.setLength(0);
    styles.clear();
    headings.clear();
    children(Manual.parse(name), new StyleRange());
    widget.setText(text.toString());
    widget.setStyleRanges(styles.toArray(StyleRange[]::new));
  }

  /** Counted from 0; any other number gives the top. */
  void scrollToHeading(int number) {
    int offset = number > 0 && number < headings.size() ? headings.get(number) : 0;
    widget.setCaretOffset(offset);
    int line = widget.getLineAtOffset(offset);
    widget.setTopIndex(line);
    // That went by estimates for the heights of wrapped lines.
    widget.setTopPixel(widget.getTopPixel() + widget.getLinePixel(line) - widget.getTopMargin());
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
      case Image picture ->
          append(
              pictures.place(picture.getDestination(), style) ? "\uFFFC" : Manual.words(picture),
              style);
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
        if (node instanceof Heading heading) {
          style.font =
              heading.getLevel() > 2
                  ? JFaceResources.getBannerFont()
                  : JFaceResources.getHeaderFont();
          append(text.isEmpty() ? "" : "\n", new StyleRange());
          headings.add(text.length());
        } else if (node instanceof StrongEmphasis) {
          style.fontStyle = SWT.BOLD;
        } else if (node instanceof Link link && leadsSomewhere(link.getDestination())) {
          style.underline = true;
          style.underlineStyle = SWT.UNDERLINE_LINK;
          style.data = link.getDestination();
        }
        children(node, style);
        append(
            node instanceof Heading || node instanceof Paragraph ? "\n\n" : "", new StyleRange());
      }
    }
  }

  private boolean leadsSomewhere(String link) {
    return link.startsWith("https://") || Manual.target(page, link).isPresent();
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

package org.sparehawk.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.birt.core.exception.BirtException;
import org.eclipse.birt.report.model.api.ActionHandle;
import org.eclipse.birt.report.model.api.DesignElementHandle;
import org.eclipse.birt.report.model.api.Expression;
import org.eclipse.birt.report.model.api.ExpressionType;
import org.eclipse.birt.report.model.api.GridHandle;
import org.eclipse.birt.report.model.api.LabelHandle;
import org.eclipse.birt.report.model.api.ReportDesignHandle;
import org.eclipse.birt.report.model.api.SlotHandle;
import org.eclipse.birt.report.model.api.StructureFactory;
import org.eclipse.birt.report.model.api.elements.DesignChoiceConstants;
import org.eclipse.birt.report.model.api.elements.structures.Action;
import org.eclipse.birt.report.model.api.elements.structures.TOC;

/** Numbers a design's headings in their order, and gives them bookmarks and a contents list. */
final class Headings {
  /** With its number, the name of a heading's bookmark. */
  static final String BOOKMARK = "section-";

  private static final String STYLE = "heading-";

  private record Entry(String number, String title, int level) {}

  private final ReportDesignHandle design;
  private final Map<DesignElementHandle, Entry> entries = new LinkedHashMap<>();
  private final int[] counts = new int[3];

  Headings(ReportDesignHandle design) throws BirtException {
    this.design = design;
    number(design.getBody());
  }

  static String style(int level) {
    return STYLE + level;
  }

  /** From 1 to 3, or 0 for an element that is no heading. */
  static int level(DesignElementHandle element) {
    String style = String.valueOf(element.getStringProperty("style"));
    return style.matches(STYLE + "[123]") ? Integer.parseInt(style.substring(STYLE.length())) : 0;
  }

  private void number(SlotHandle slot) throws BirtException {
    for (int i = 0; i < slot.getCount(); i++) {
      DesignElementHandle element = slot.get(i);
      if (element instanceof GridHandle grid && grid.getCell(1, 1) != null) {
        number(grid.getCell(1, 1).getContent());
      } else if (element instanceof LabelHandle label && level(label) > 0) {
        number(label, level(label));
      }
    }
  }

  private void number(LabelHandle label, int level) throws BirtException {
    counts[level - 1]++;
    Arrays.fill(counts, level, counts.length, 0);
    String number =
        Arrays.stream(counts, 0, level)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining("."));
    Entry entry = new Entry(number, label.getText(), level);
    entries.put(label, entry);
    label.setText(number + "  " + entry.title());
    // As constants, so that a user's title is never run as a script.
    label.setExpressionProperty("bookmark", constant(BOOKMARK + number));
    label
        .addTOC(StructureFactory.createTOC())
        .setExpressionProperty(TOC.TOC_EXPRESSION, constant(label.getText()));
  }

  private static Expression constant(String text) {
    return new Expression(text, ExpressionType.CONSTANT);
  }

  /** Empty if the element is not a heading of the design. */
  Optional<String> numberOf(DesignElementHandle heading) {
    return Optional.ofNullable(entries.get(heading)).map(Entry::number);
  }

  /** A line for each heading, linked to it. {@link PageNumbers} completes them in a PDF. */
  List<DesignElementHandle> contents() throws BirtException {
    List<DesignElementHandle> lines = new ArrayList<>();
    for (Entry entry : entries.values()) {
      LabelHandle line = design.getElementFactory().newLabel(null);
      line.setText(entry.number() + "  " + entry.title());
      ResultLayout.style(line, "contents-" + entry.level(), design);
      ActionHandle link = line.setAction(StructureFactory.createAction());
      link.setLinkType(DesignChoiceConstants.ACTION_LINK_TYPE_BOOKMARK_LINK);
      link.setExpressionProperty(
          Action.TARGET_BOOKMARK_MEMBER, constant(BOOKMARK + entry.number()));
      lines.add(line);
    }
    return lines;
  }
}

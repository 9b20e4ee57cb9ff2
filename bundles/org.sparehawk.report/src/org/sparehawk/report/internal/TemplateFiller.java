package org.sparehawk.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.birt.core.exception.BirtException;
import org.eclipse.birt.report.model.api.DesignElementHandle;
import org.eclipse.birt.report.model.api.ReportDesignHandle;
import org.eclipse.birt.report.model.api.SlotHandle;
import org.sparehawk.report.ReportFormat;

/** Replaces the named placeholders of a template with what is known only at run time. */
final class TemplateFiller {
  private final ReportDesignHandle design;
  private final ReportFormat format;

  TemplateFiller(ReportDesignHandle design, ReportFormat format) {
    this.design = design;
    this.format = format;
  }

  /** Gives the number under which each section of the content is printed; empty if it is not. */
  List<String> fill(ReportContent content, DataSets sets) throws BirtException {
    content.stationery().setPaper(design);
    ResultLayout layout = new ResultLayout(design, sets, format);
    Optional<Logo> logo = content.stationery().logo();
    replace("logo", logo.isPresent() ? List.of(layout.logo(logo.get())) : List.of());
    List<ResultLayout.Placed> placed = new ArrayList<>();
    DesignElementHandle results = design.findElement("results");
    if (results != null) {
      boolean settingsApart = design.findElement("settings") != null && format != ReportFormat.XLSX;
      for (ReportContent.Section section : content.sections()) {
        placed.add(layout.section(section, Headings.level(results) == 1 ? 1 : 2, !settingsApart));
      }
      replace("results", placed.stream().flatMap(one -> one.elements().stream()).toList());
      replace("settings", settingsApart ? layout.settings(content.sections()) : List.of());
    }
    if (design.findElement("basis") != null) {
      replace(
          "basis",
          content.basis().isPresent()
              ? layout.section(content.basis().get(), 1, false).elements()
              : List.of());
    }
    Headings headings = new Headings(design);
    if (format == ReportFormat.XLSX) {
      // A workbook's tabs are its contents list.
      replace("contents-title", List.of());
      replace("contents", List.of());
    } else {
      replace("contents", headings.contents());
    }
    List<String> numbers = new ArrayList<>();
    for (int i = 0; i < content.sections().size(); i++) {
      List<String> own =
          i < placed.size()
              ? placed.get(i).headings().stream()
                  .flatMap(h -> headings.numberOf(h).stream())
                  .toList()
              : List.of();
      numbers.add(
          own.isEmpty()
              ? ""
              : own.size() == 1
                  ? "section " + own.get(0)
                  : "sections " + own.get(0) + " to " + own.getLast());
    }
    return numbers;
  }

  private void replace(String name, List<? extends DesignElementHandle> elements)
      throws BirtException {
    DesignElementHandle placeholder = design.findElement(name);
    if (placeholder == null) {
      return;
    }
    SlotHandle slot = placeholder.getContainerSlotHandle();
    int position = slot.findPosn(placeholder);
    placeholder.drop();
    for (DesignElementHandle element : elements) {
      slot.add(element, position++);
    }
  }
}

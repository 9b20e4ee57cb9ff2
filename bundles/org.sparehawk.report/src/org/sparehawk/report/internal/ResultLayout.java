package org.sparehawk.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.birt.core.exception.BirtException;
import org.eclipse.birt.report.model.api.CellHandle;
import org.eclipse.birt.report.model.api.DesignElementHandle;
import org.eclipse.birt.report.model.api.ElementFactory;
import org.eclipse.birt.report.model.api.GridHandle;
import org.eclipse.birt.report.model.api.ImageHandle;
import org.eclipse.birt.report.model.api.LabelHandle;
import org.eclipse.birt.report.model.api.ReportDesignHandle;
import org.eclipse.birt.report.model.api.SlotHandle;
import org.eclipse.birt.report.model.api.StructureFactory;
import org.eclipse.birt.report.model.api.elements.DesignChoiceConstants;
import org.eclipse.birt.report.model.api.elements.structures.EmbeddedImage;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.report.ReportFormat;

/**
 * Puts the studies' headings, settings, tables and charts where the template has an element named
 * {@code results}. Their columns are known only at run time, so the template cannot hold them; it
 * supplies their styles.
 */
final class ResultLayout {
  private final ReportDesignHandle design;
  private final ElementFactory factory;
  private final ReportFormat format;
  private final TableLayout tables;
  private final List<DesignElementHandle> elements = new ArrayList<>();
  private int tableNumber;
  private int figureNumber;

  ResultLayout(ReportDesignHandle design, ReportData data, ReportFormat format)
      throws BirtException {
    this.design = design;
    this.format = format;
    factory = design.getElementFactory();
    tables = new TableLayout(design, data, format == ReportFormat.XLSX);
  }

  /** Applies a style if the template has it; a user's own template need not. */
  static void style(DesignElementHandle element, String name, ReportDesignHandle design)
      throws BirtException {
    if (design.findStyle(name) != null) {
      element.setStyleName(name);
    }
  }

  void add(List<ReportContent.Section> sections) throws BirtException {
    DesignElementHandle placeholder = design.findElement("results");
    if (placeholder == null) {
      return;
    }
    for (int i = 0; i < sections.size(); i++) {
      section(sections.get(i), i + 1);
    }
    SlotHandle slot = placeholder.getContainerSlotHandle();
    int position = slot.findPosn(placeholder);
    placeholder.drop();
    for (DesignElementHandle element : elements) {
      slot.add(element, position++);
    }
  }

  private void section(ReportContent.Section section, int number) throws BirtException {
    Result result = section.result();
    LabelHandle heading =
        label(ReportData.RESULTS + "." + number + "  " + section.title(), "heading-2");
    List<DesignElementHandle> opening = new ArrayList<>(List.of(heading));
    if (!result.settings().isEmpty()) {
      opening.add(tables.of(settings(result), ++tableNumber));
    }
    if (format == ReportFormat.PDF) {
      elements.add(keptTogether(opening));
    } else {
      elements.addAll(opening);
    }
    if (format == ReportFormat.XLSX && number > 1) {
      heading.setProperty("pageBreakBefore", DesignChoiceConstants.PAGE_BREAK_BEFORE_ALWAYS);
    }
    List<Table> shown =
        result.tables().stream()
            .filter(table -> table.layout() != Table.Layout.DATA || format == ReportFormat.XLSX)
            .toList();
    // A workbook has a sheet for each table, and its charts beside the settings.
    int before = format == ReportFormat.XLSX ? 0 : Math.min(2, shown.size());
    for (Table table : shown.subList(0, before)) {
      table(table);
    }
    for (Chart chart : result.charts()) {
      figure(chart);
    }
    for (Table table : shown.subList(before, shown.size())) {
      table(table);
    }
  }

  /** BIRT ignores "keep with next" between a label and a table. */
  private GridHandle keptTogether(List<DesignElementHandle> parts) throws BirtException {
    GridHandle grid = factory.newGridItem(null, 1, 1);
    grid.setWidth("100%");
    grid.setProperty("pageBreakInside", DesignChoiceConstants.PAGE_BREAK_INSIDE_AVOID);
    CellHandle cell = grid.getCell(1, 1);
    cell.setProperty("paddingLeft", "0pt");
    cell.setProperty("paddingRight", "0pt");
    for (DesignElementHandle part : parts) {
      cell.getContent().add(part);
    }
    return grid;
  }

  private static Table settings(Result result) {
    Table.Builder table =
        Table.builder(
            "settings",
            "Settings of the study",
            Table.Layout.ROWS,
            Column.text("setting", "Setting"),
            Column.text("value", "Value"),
            Column.text("source", "Source"));
    for (Result.UsedSetting used : result.settings()) {
      table.row(used.setting().label(), used.display(), used.source().words());
    }
    return table.build();
  }

  private void table(Table table) throws BirtException {
    elements.add(tables.of(table, ++tableNumber));
  }

  private void figure(Chart chart) throws BirtException {
    boolean vector = format == ReportFormat.PDF || format == ReportFormat.HTML;
    EmbeddedImage picture = StructureFactory.createEmbeddedImage();
    picture.setName("figure-" + ++figureNumber + (vector ? ".svg" : ".png"));
    picture.setType(
        vector
            ? DesignChoiceConstants.IMAGE_TYPE_IMAGE_SVG
            : DesignChoiceConstants.IMAGE_TYPE_IMAGE_PNG);
    picture.setData(ChartPicture.draw(chart, vector));
    design.addImage(picture);
    ImageHandle image = factory.newImage(null);
    image.setImageName(picture.getName());
    image.setWidth(ChartPicture.WIDTH + "pt");
    image.setHeight(ChartPicture.HEIGHT + "pt");
    GridHandle figure = factory.newGridItem(null, 1, 2);
    figure.setWidth("100%");
    style(figure, "figure", design);
    CellHandle caption = figure.getCell(1, 1);
    style(caption, "caption", design);
    caption.getContent().add(label("Figure " + figureNumber + ". " + chart.title(), ""));
    figure.getCell(2, 1).getContent().add(image);
    elements.add(figure);
  }

  private LabelHandle label(String text, String style) throws BirtException {
    LabelHandle label = factory.newLabel(null);
    label.setText(text);
    style(label, style, design);
    return label;
  }
}

package org.sparehawk.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.birt.core.exception.BirtException;
import org.eclipse.birt.report.model.api.CellHandle;
import org.eclipse.birt.report.model.api.DesignElementHandle;
import org.eclipse.birt.report.model.api.ElementFactory;
import org.eclipse.birt.report.model.api.GridHandle;
import org.eclipse.birt.report.model.api.ImageHandle;
import org.eclipse.birt.report.model.api.LabelHandle;
import org.eclipse.birt.report.model.api.ReportDesignHandle;
import org.eclipse.birt.report.model.api.StructureFactory;
import org.eclipse.birt.report.model.api.elements.DesignChoiceConstants;
import org.eclipse.birt.report.model.api.elements.structures.EmbeddedImage;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Diagram;
import org.sparehawk.analysis.Piece;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.SettingWords;
import org.sparehawk.report.ReportFormat;

/**
 * Makes the elements that show the studies' headings, settings, tables and charts. Their columns
 * are known only at run time, so the template cannot hold them; it supplies their styles.
 */
final class ResultLayout {
  /** The elements of one study, and those among them that are its highest headings. */
  record Placed(List<DesignElementHandle> elements, List<LabelHandle> headings) {}

  private static final int TABLES_BEFORE_CHARTS = 2;
  private static final int LONGEST_KEPT_WITH_HEADING = 24;

  private final ReportDesignHandle design;
  private final ElementFactory factory;
  private final ReportFormat format;
  private final TableLayout tables;
  private int sectionNumber;
  private int tableNumber;
  private int figureNumber;

  ResultLayout(ReportDesignHandle design, DataSets sets, ReportFormat format) throws BirtException {
    this.design = design;
    this.format = format;
    factory = design.getElementFactory();
    tables = new TableLayout(design, sets, format == ReportFormat.XLSX);
  }

  /** Applies a style if the template has it; a user's own template need not. */
  static void style(DesignElementHandle element, String name, ReportDesignHandle design)
      throws BirtException {
    if (design.findStyle(name) != null) {
      element.setStyleName(name);
    }
  }

  /** At level 1, a result's own headings stand for its title and become sections of the report. */
  Placed section(ReportContent.Section section, int level, boolean withSettings)
      throws BirtException {
    Result result = section.result();
    List<Piece> pieces = inPrintedOrder(result);
    boolean titled = level > 1 || pieces.isEmpty() || !(pieces.get(0) instanceof Piece.Heading);
    if (withSettings && !result.settings().isEmpty()) {
      pieces.add(titled ? 0 : 1, settings(result, "Settings of the study"));
    }
    if (titled) {
      pieces.add(0, new Piece.Heading(section.title()));
    }
    Placed placed = new Placed(new ArrayList<>(), new ArrayList<>());
    List<DesignElementHandle> opening = new ArrayList<>();
    // Diagrams give the overview, so they follow the first heading and the settings.
    int leading = withSettings && !result.settings().isEmpty() ? 2 : 1;
    List<Object> parts = new ArrayList<>(pieces);
    parts.addAll(leading, diagrams(result));
    for (Object piece : parts) {
      if (piece instanceof Piece.Heading(String title)) {
        boolean highest = !titled || placed.headings().isEmpty();
        LabelHandle heading = label(title, Headings.style(highest ? level : level + 1));
        opening.add(heading);
        if (highest) {
          placed.headings().add(heading);
        }
      } else {
        opening.add(piece instanceof Diagram diagram ? figure(diagram) : element((Piece) piece));
        boolean isLong =
            piece instanceof Table table && table.rows().size() > LONGEST_KEPT_WITH_HEADING;
        boolean keep = format == ReportFormat.PDF && opening.size() > 1 && !isLong;
        placed.elements().addAll(keep ? List.of(keptTogether(opening)) : opening);
        opening.clear();
      }
    }
    placed.elements().addAll(opening);
    if (format == ReportFormat.XLSX && ++sectionNumber > 1) {
      placed
          .headings()
          .get(0)
          .setProperty("pageBreakBefore", DesignChoiceConstants.PAGE_BREAK_BEFORE_ALWAYS);
    }
    return placed;
  }

  /** A workbook has none, and a lone block says nothing that the tables do not. */
  private List<Diagram> diagrams(Result result) {
    return result.diagrams().stream()
        .filter(diagram -> format != ReportFormat.XLSX && !diagram.root().within().isEmpty())
        .toList();
  }

  /** A result without headings has its charts after its first tables, or first in a workbook. */
  private List<Piece> inPrintedOrder(Result result) {
    List<Piece> pieces = new ArrayList<>(result.outline());
    pieces.removeIf(piece -> piece instanceof Table table && table.layout() == Table.Layout.DATA);
    if (pieces.stream().noneMatch(Piece.Heading.class::isInstance)) {
      pieces.removeIf(Chart.class::isInstance);
      int before = format == ReportFormat.XLSX ? 0 : Math.min(TABLES_BEFORE_CHARTS, pieces.size());
      pieces.addAll(before, result.charts());
    }
    return pieces;
  }

  private DesignElementHandle element(Piece piece) throws BirtException {
    return switch (piece) {
      case Table table -> tables.of(table, ++tableNumber);
      case Chart chart -> figure(chart);
      case Piece.Paragraph(String text) -> label(text, "paragraph");
      case Piece.Heading(String title) -> label(title, "lead-in");
    };
  }

  /** Each study's settings, for a template that prints them apart from the results. */
  List<DesignElementHandle> settings(List<ReportContent.Section> sections) throws BirtException {
    List<DesignElementHandle> elements = new ArrayList<>();
    for (ReportContent.Section section : sections) {
      if (!section.result().settings().isEmpty()) {
        elements.add(element(settings(section.result(), "Settings: " + section.title())));
      }
    }
    return elements;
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

  private static Table settings(Result result, String title) {
    Table.Builder table =
        Table.builder(
            "settings",
            title,
            Table.Layout.ROWS,
            Column.text("setting", "Setting"),
            Column.text("value", "Value"),
            Column.text("source", "Source"));
    for (Result.UsedSetting used : result.settings()) {
      table.row(used.setting().label(), SettingWords.of(used), used.source().words());
    }
    return table.build();
  }

  ImageHandle logo(Logo logo) throws BirtException {
    String type =
        logo.isPng()
            ? DesignChoiceConstants.IMAGE_TYPE_IMAGE_PNG
            : DesignChoiceConstants.IMAGE_TYPE_IMAGE_JPEG;
    return image(
        logo.isPng() ? "logo.png" : "logo.jpg", type, logo.image(), logo.width(), logo.height());
  }

  private ImageHandle image(String name, String type, byte[] data, double width, double height)
      throws BirtException {
    EmbeddedImage picture = StructureFactory.createEmbeddedImage();
    picture.setName(name);
    picture.setType(type);
    picture.setData(data);
    design.addImage(picture);
    ImageHandle image = factory.newImage(null);
    image.setImageName(name);
    image.setWidth(String.format(Locale.ROOT, "%.1fpt", width));
    image.setHeight(String.format(Locale.ROOT, "%.1fpt", height));
    return image;
  }

  private boolean isVector() {
    return format == ReportFormat.PDF || format == ReportFormat.HTML;
  }

  private GridHandle figure(Chart chart) throws BirtException {
    ChartFrame frame = ChartFrame.of(chart);
    return figure(
        chart.title(), ChartPicture.draw(frame, isVector()), ChartFrame.WIDTH, frame.height());
  }

  private GridHandle figure(Diagram diagram) throws BirtException {
    PrintedDiagram printed = PrintedDiagram.of(diagram);
    GridHandle figure =
        figure(diagram.title(), printed.picture(isVector()), printed.width(), printed.height());
    figure.getCell(2, 1).getContent().add(label(printed.note(), "paragraph"));
    return figure;
  }

  private GridHandle figure(String title, byte[] picture, double width, double height)
      throws BirtException {
    boolean vector = isVector();
    ImageHandle image =
        image(
            "figure-" + ++figureNumber + (vector ? ".svg" : ".png"),
            vector
                ? DesignChoiceConstants.IMAGE_TYPE_IMAGE_SVG
                : DesignChoiceConstants.IMAGE_TYPE_IMAGE_PNG,
            picture,
            width,
            height);
    GridHandle figure = factory.newGridItem(null, 1, 2);
    figure.setWidth("100%");
    style(figure, "figure", design);
    CellHandle caption = figure.getCell(1, 1);
    style(caption, "caption", design);
    caption.getContent().add(label("Figure " + figureNumber + ". " + title, ""));
    figure.getCell(2, 1).getContent().add(image);
    return figure;
  }

  private LabelHandle label(String text, String style) throws BirtException {
    LabelHandle label = factory.newLabel(null);
    label.setText(text);
    style(label, style, design);
    return label;
  }
}

package org.sparehawk.exchange.internal;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.sparehawk.exchange.internal.Grid.Cell;
import org.sparehawk.exchange.internal.Grid.Form;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.xml.sax.SAXException;

/**
 * Streams a workbook's sheets. Formulas give their stored values and are never run. POI's own sheet
 * handler hands over only rounded display text, so the cells are read here.
 */
final class XlsxGrids {
  private static final int MOST_COLUMNS = 16_384;

  private final ReadOnlySharedStringsTable strings;
  private final Optional<StylesTable> styles;
  private final DataFormatter formatter = new DataFormatter(Locale.ROOT);
  private final Map<String, String> formats = new HashMap<>();

  private XlsxGrids(ReadOnlySharedStringsTable strings, Optional<StylesTable> styles) {
    this.strings = strings;
    this.styles = styles;
  }

  static List<Grid> read(Path file) throws InputException {
    Place place = Place.inFile(file.toString());
    try (OPCPackage workbook = OPCPackage.open(file.toFile(), PackageAccess.READ)) {
      XSSFReader reader = new XSSFReader(workbook);
      XlsxGrids cells =
          new XlsxGrids(
              new ReadOnlySharedStringsTable(workbook, false),
              Optional.ofNullable(reader.getStylesTable()));
      List<Grid> grids = new ArrayList<>();
      for (XSSFReader.SheetIterator sheets = reader.getSheetIterator(); sheets.hasNext(); ) {
        try (InputStream sheet = sheets.next()) {
          List<Grid.Row> rows = cells.rows(sheet);
          if (!rows.isEmpty()) {
            Place named = new Place(place.file(), sheets.getSheetName(), 0, "");
            grids.add(new Grid(named, rows, false, List.of()));
          }
        }
      }
      return grids.isEmpty() ? List.of(new Grid(place, List.of(), false, List.of())) : grids;
    } catch (IOException
        | OpenXML4JException
        | SAXException
        | XMLStreamException
        | RuntimeException e) {
      // POI reports damage through many unchecked exceptions.
      String detail = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new InputException(place, "this is not a readable XLSX workbook: " + detail);
    }
  }

  private List<Grid.Row> rows(InputStream sheet) throws XMLStreamException {
    XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(sheet);
    List<Grid.Row> rows = new ArrayList<>();
    List<Cell> cells = new ArrayList<>();
    int number = 0;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("row")) {
        String given = xml.getAttributeValue(null, "r");
        number = given == null ? number + 1 : Integer.parseInt(given);
        cells = new ArrayList<>();
      } else if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("c")) {
        String reference = xml.getAttributeValue(null, "r");
        int column = reference == null ? cells.size() : new CellReference(reference).getCol();
        Cell cell = cell(xml);
        if (cell != Cell.BLANK || reference == null) {
          while (cells.size() < Math.min(column, MOST_COLUMNS)) {
            cells.add(Cell.BLANK);
          }
          cells.add(cell);
        }
      } else if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals("row")) {
        Grid.Row row = new Grid.Row(number, cells);
        if (row.width() > 0) {
          rows.add(row);
        }
      }
    }
    return rows;
  }

  private Cell cell(XMLStreamReader xml) throws XMLStreamException {
    String type = Objects.requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
    String style = Objects.requireNonNullElse(xml.getAttributeValue(null, "s"), "0");
    StringBuilder content = new StringBuilder();
    boolean formula = false;
    boolean phonetic = false;
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("c")) {
      if (xml.isStartElement()) {
        String name = xml.getLocalName();
        formula |= name.equals("f");
        phonetic |= name.equals("rPh");
        if (name.equals("v") || name.equals("t") && !phonetic) {
          content.append(xml.getElementText());
        }
      }
    }
    String value = content.toString();
    if (value.isEmpty()) {
      boolean neverRun = formula && !type.equals("str");
      return neverRun ? new Cell("a formula with no stored value", Form.NO_VALUE, "") : Cell.BLANK;
    }
    return switch (type) {
      case "s" -> Cell.ofText(strings.getItemAt(Integer.parseInt(value)).getString());
      case "b" -> Cell.ofText(value.equals("0") ? "false" : "true");
      case "e" -> new Cell(value, Form.NO_VALUE, "");
      case "d" -> new Cell(value.split("T")[0], Form.DATE, "");
      case "n" -> number(value, formats.computeIfAbsent(style, this::format));
      default ->
          Cell.ofText(value.contains("_x") ? new XSSFRichTextString(value).getString() : value);
    };
  }

  private String format(String style) {
    Optional<XSSFCellStyle> found = styles.map(table -> table.getStyleAt(Integer.parseInt(style)));
    return found.map(XSSFCellStyle::getDataFormatString).orElse("General");
  }

  private Cell number(String stored, String format) {
    double value = Double.parseDouble(stored);
    // Spreadsheets keep 15 digits; the rest is binary noise, as in 987.2999999999999.
    String digits = new BigDecimal(value, new MathContext(15)).stripTrailingZeros().toPlainString();
    String exact = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    if (format.equals("General") || format.equals("@")) {
      return new Cell(digits, Form.NUMBER, exact);
    }
    String bare = format.replaceAll("\"[^\"]*\"|\\\\.", "").toLowerCase(Locale.ROOT);
    if (bare.contains("[h") || bare.matches("h+:mm(:ss)?(;@)?")) {
      return new Cell(formatter.formatRawCellContents(value, -1, format), Form.ELAPSED_TIME, exact);
    }
    if (DateUtil.isADateFormat(-1, format) && DateUtil.isValidExcelDate(value)) {
      return new Cell(DateUtil.getLocalDateTime(value).toLocalDate().toString(), Form.DATE, exact);
    }
    // A mask such as 0000 or 00-00 is how a workbook keeps the zeros of a part number.
    boolean mask = bare.matches("[0 -]+") && value == Math.rint(value);
    String text = mask ? formatter.formatRawCellContents(value, -1, format) : digits;
    return new Cell(text, bare.contains("%") ? Form.PERCENT : Form.NUMBER, exact);
  }
}

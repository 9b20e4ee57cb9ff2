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
import java.util.concurrent.CancellationException;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.internal.Grid.Cell;
import org.sparehawk.exchange.internal.Grid.Form;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.internal.XmlParsers;
import org.xml.sax.SAXException;

/**
 * Streams a workbook's sheets. Formulas give their stored values and are never run. POI's own sheet
 * handler hands over only rounded display text, so the cells are read here.
 */
final class XlsxGrids {
  private static final int REPORT_EVERY = 1 << 12;

  /** A step of a cell format's indent counts as this many spaces. */
  private static final int INDENT_STEP = 2;

  /** A cell format; bare is the number format without its literal text. */
  private record Style(String format, String bare, int indent) {}

  private final ReadOnlySharedStringsTable strings;
  private final Optional<StylesTable> styles;
  private final DataFormatter formatter = new DataFormatter(Locale.ROOT);
  private final Map<String, Style> formats = new HashMap<>();
  private final boolean from1904;

  private XlsxGrids(
      ReadOnlySharedStringsTable strings, Optional<StylesTable> styles, boolean from1904) {
    this.from1904 = from1904;
    this.strings = strings;
    this.styles = styles;
  }

  static List<Grid> read(Path file, ImportOptions options) throws InputException {
    Place place = Place.inFile(file.toString());
    try (OPCPackage workbook = open(file, place)) {
      XSSFReader reader = new XSSFReader(workbook);
      XlsxGrids cells =
          new XlsxGrids(
              new SharedTexts(workbook),
              Optional.ofNullable(reader.getStylesTable()),
              countsFrom1904(reader));
      List<Grid> grids = new ArrayList<>();
      for (XSSFReader.SheetIterator sheets = reader.getSheetIterator(); sheets.hasNext(); ) {
        try (InputStream sheet = sheets.next()) {
          Place named = new Place(place.file(), sheets.getSheetName(), 0, "");
          List<Grid.Row> rows = cells.rows(sheet, named, options);
          if (!rows.isEmpty()) {
            grids.add(new Grid(named, rows, false, List.of()));
          }
        }
      }
      return grids.isEmpty() ? List.of(new Grid(place, List.of(), false, List.of())) : grids;
    } catch (Limits.Exceeded | CancellationException e) {
      throw e;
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

  private static OPCPackage open(Path file, Place place) throws IOException, OpenXML4JException {
    WorkbookSize.check(file, place);
    return OPCPackage.open(file.toFile(), PackageAccess.READ);
  }

  /** Workbooks from old Macs count their days from 1904. */
  private static boolean countsFrom1904(XSSFReader reader)
      throws IOException, OpenXML4JException, XMLStreamException {
    try (InputStream data = reader.getWorkbookData()) {
      XMLStreamReader xml = XmlParsers.stream(data);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT
            && xml.getLocalName().equals("workbookPr")) {
          return List.of("1", "true")
              .contains(String.valueOf(xml.getAttributeValue(null, "date1904")));
        }
      }
      return false;
    }
  }

  private List<Grid.Row> rows(InputStream sheet, Place place, ImportOptions options)
      throws XMLStreamException {
    XMLStreamReader xml = XmlParsers.stream(sheet);
    CellStore store = new CellStore(place);
    MergedCells merged = new MergedCells();
    int number = 0;
    int column = 0;
    while (xml.hasNext()) {
      int event = xml.next();
      String element = xml.isStartElement() ? xml.getLocalName() : "";
      if (element.equals("row")) {
        String given = xml.getAttributeValue(null, "r");
        number = given == null ? number + 1 : Integer.parseInt(given);
        column = 0;
      } else if (element.equals("c")) {
        String reference = xml.getAttributeValue(null, "r");
        column = reference == null ? column : column(reference);
        addCell(xml, store, column++);
      } else if (element.equals("mergeCell")) {
        merged.add(xml.getAttributeValue(null, "ref"));
      } else if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals("row")) {
        store.endRow(number);
        if (number % REPORT_EVERY == 0) {
          options.progress().accept(0);
        }
      }
    }
    return merged.filledDown(store.rows(), place);
  }

  /** The index of the column of a reference such as AB12. */
  private static int column(String reference) {
    int column = 0;
    for (int i = 0;
        i < reference.length() && reference.charAt(i) >= 'A' && column <= Limits.COLUMNS;
        i++) {
      column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    return column - 1;
  }

  private void addCell(XMLStreamReader xml, CellStore store, int column) throws XMLStreamException {
    String type = Objects.requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
    Style style =
        formats.computeIfAbsent(
            Objects.requireNonNullElse(xml.getAttributeValue(null, "s"), "0"), this::style);
    StringBuilder content = new StringBuilder();
    boolean formula = false;
    boolean phonetic = false;
    boolean inText = false;
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("c")) {
      if (xml.isStartElement()) {
        String name = xml.getLocalName();
        formula |= name.equals("f");
        phonetic |= name.equals("rPh");
        inText = name.equals("v") || name.equals("t") && !phonetic;
      } else if (xml.isEndElement()) {
        inText = false;
      } else if (inText && (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA)) {
        content.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        store.checkLength(content.length());
      }
    }
    String value = content.toString();
    if (value.isEmpty() && (!formula || type.equals("str"))) {
      return;
    }
    while (store.rowSize() < column) {
      store.add(Cell.BLANK, 0);
    }
    switch (value.isEmpty() ? "" : type) {
      case "" -> store.add(new Cell("a formula with no stored value", Form.NO_VALUE, 0), 0);
      case "s" -> store.add(strings.getItemAt(Integer.parseInt(value)).getString(), style.indent());
      case "b" -> store.add(value.equals("0") ? "false" : "true", 0);
      case "e" -> store.add(new Cell(value, Form.NO_VALUE, 0), 0);
      case "d" -> store.add(new Cell(value.split("T")[0], Form.DATE, 0), 0);
      case "n" -> store.add(number(value, style), style.indent());
      default ->
          store.add(
              value.contains("_x") ? new XSSFRichTextString(value).getString() : value,
              style.indent());
    }
  }

  private Style style(String index) {
    Optional<XSSFCellStyle> found = styles.map(table -> table.getStyleAt(Integer.parseInt(index)));
    String format = found.map(XSSFCellStyle::getDataFormatString).orElse("General");
    return new Style(
        format,
        format.replaceAll("\"[^\"]*\"|\\\\.", "").toLowerCase(Locale.ROOT),
        INDENT_STEP * found.map(XSSFCellStyle::getIndention).orElse((short) 0));
  }

  private Cell number(String stored, Style style) {
    String format = style.format();
    double value = Double.parseDouble(stored);
    // Spreadsheets keep 15 digits; the rest is binary noise, as in 987.2999999999999.
    String digits =
        value == (int) value
            ? Integer.toString((int) value)
            : new BigDecimal(value, new MathContext(15)).stripTrailingZeros().toPlainString();

    if (format.equals("General") || format.equals("@")) {
      return new Cell(digits, Form.NUMBER, value);
    }
    String bare = style.bare();
    if (bare.contains("[h") || bare.matches("h+:mm(:ss)?(;@)?")) {
      return new Cell(formatter.formatRawCellContents(value, -1, format), Form.ELAPSED_TIME, value);
    }
    if (DateUtil.isADateFormat(-1, format) && DateUtil.isValidExcelDate(value)) {
      return new Cell(
          DateUtil.getLocalDateTime(value, from1904).toLocalDate().toString(), Form.DATE, value);
    }
    // A mask such as 0000 or 00-00 is how a workbook keeps the zeros of a part number.
    boolean mask = bare.matches("[0 -]+") && value == Math.rint(value);
    String text = mask ? formatter.formatRawCellContents(value, -1, format) : digits;
    Form form = bare.contains("e+") ? Form.EXPONENT : Form.NUMBER;
    return new Cell(text, bare.contains("%") ? Form.PERCENT : form, value);
  }
}

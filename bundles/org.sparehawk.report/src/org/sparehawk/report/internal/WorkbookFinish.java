package org.sparehawk.report.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.sparehawk.reliability.Progress;

/** What BIRT's workbooks lack: wrapped paragraphs, rows as high as their text, and a page fit. */
final class WorkbookFinish {
  private static final int WIDTH_UNIT = 256;
  private static final int TITLE_COLUMN = 24;
  private static final int PROSE_COLUMN = 88;
  private static final double POINTS_PER_CHARACTER = 5.2;

  private WorkbookFinish() {}

  static void copy(
      byte[] rendered, List<ReportContent.Section> sections, OutputStream out, Progress progress)
      throws IOException {
    try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(rendered))) {
      for (Sheet sheet : workbook) {
        int columns = 1;
        for (Row row : sheet) {
          columns = Math.max(columns, row.getLastCellNum());
        }
        if (columns == 1 || workbook.getSheetIndex(sheet) == 0) {
          sheet.setColumnWidth(0, WIDTH_UNIT * (columns == 1 ? PROSE_COLUMN : TITLE_COLUMN));
          for (Row row : sheet) {
            wrap(row, columns);
          }
        }
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitWidth((short) 1);
        sheet.getPrintSetup().setFitHeight((short) 0);
      }
      try (Workbook streamed = new SXSSFWorkbook(workbook)) {
        new DataSheets(streamed, progress).add(sections);
        streamed.write(out);
      }
    }
  }

  /** Spreads a row's only text over all columns. */
  private static void wrap(Row row, int columns) {
    Cell cell = row.getCell(0);
    if (cell == null || cell.getCellType() != CellType.STRING || row.getLastCellNum() > 1) {
      return;
    }
    Sheet sheet = row.getSheet();
    if (columns > 1 && sheet.getMergedRegions().stream().noneMatch(r -> r.isInRange(cell))) {
      sheet.addMergedRegion(new CellRangeAddress(row.getRowNum(), row.getRowNum(), 0, columns - 1));
    }
    cell.getCellStyle().setWrapText(true);
    cell.getCellStyle().setVerticalAlignment(VerticalAlignment.CENTER);
    int font =
        sheet.getWorkbook().getFontAt(cell.getCellStyle().getFontIndex()).getFontHeightInPoints();
    double room =
        IntStream.range(0, columns).map(sheet::getColumnWidth).sum()
            * POINTS_PER_CHARACTER
            / WIDTH_UNIT;
    double lines = Math.ceil(cell.getStringCellValue().length() * 0.6 * font / room);
    row.setHeightInPoints((float) (1.3 * font * Math.max(1, lines) + 6));
  }
}

package org.sparehawk.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sparehawk.tests.Fixtures.assertContains;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Problem;
import org.sparehawk.model.StagedFiles;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;

class WorkbookImportTest {
  @TempDir Path folder;
  private final Workbook workbook = new XSSFWorkbook();
  private final FleetModel model = ModelFile.create();

  private Row table(String... headers) {
    workbook.createSheet("Read me").createRow(0).createCell(0).setCellValue("Made-up data");
    Row header = workbook.createSheet("BOM").createRow(2);
    for (int i = 0; i < headers.length; i++) {
      header.createCell(i + 1).setCellValue(headers[i]);
    }
    return header.getSheet().createRow(3);
  }

  private Cell put(Row row, int column, double value, String format) {
    CellStyle style = workbook.createCellStyle();
    style.setDataFormat(workbook.createDataFormat().getFormat(format));
    Cell cell = row.createCell(column);
    cell.setCellStyle(style);
    cell.setCellValue(value);
    return cell;
  }

  private List<Problem> errors() throws Exception {
    Path file = folder.resolve("p.xlsx");
    StagedFiles.write(file, workbook::write);
    return TableImport.read(List.of(file), ImportOptions.NONE).addTo(model).stream()
        .filter(Problem::isError)
        .toList();
  }

  @Test
  void cellsAreReadByValueNotByDisplay() throws Exception {
    Row row = table("P/N", "Price", "Scrap %", "Mean life", "demand_per_year");
    put(row, 1, 356, "0000");
    put(row, 2, 987.3, "#,##0");
    put(row, 3, 0.125, "0%");
    put(row, 4, 1260.5 / 24, "[h]:mm");
    Cell formula = put(row, 5, 0, "0.0");
    formula.setCellFormula("15*12/32");
    formula.setCellValue(5.625);
    assertEquals(List.of(), errors());
    Part part = model.getParts().get(0);
    assertEquals("0356", part.getPartNumber());
    assertEquals(new BigDecimal("987.3"), part.getUnitCost());
    assertEquals(0.125, part.getScrapShare());
    assertEquals(1260.5, part.getLife().getMean());
    assertEquals(5.625, part.getDemandPerYear());
  }

  @Test
  void cellsWithoutATrueValueAreErrors() throws Exception {
    Row row = table("P/N", "Price", "stock");
    put(row, 1, 46085, "d-mmm");
    row.createCell(2).setCellFormula("1+1");
    row.createCell(3).setCellErrorValue((byte) 42);
    assertContains(
        errors().toString(),
        "sheet \"BOM\", row 4, column \"P/N\"",
        "into the date",
        "no stored value",
        "#N/A");
  }

  @Test
  void aDamagedWorkbookIsRefused() throws Exception {
    Path file = Files.write(folder.resolve("p.xlsx"), new byte[] {'P', 'K', 3, 4, 5, 6});
    assertContains(
        assertThrows(
                InputException.class, () -> TableImport.read(List.of(file), ImportOptions.NONE))
            .getMessage(),
        "not a readable XLSX");
  }
}

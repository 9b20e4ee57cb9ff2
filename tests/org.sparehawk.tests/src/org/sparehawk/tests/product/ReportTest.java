package org.sparehawk.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertContains;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openpdf.text.pdf.PdfReader;
import org.openpdf.text.pdf.parser.PdfTextExtractor;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Progress;
import org.sparehawk.report.InputDigest;
import org.sparehawk.report.ReportFormat;
import org.sparehawk.report.Reports;
import org.sparehawk.tests.Fixtures;
import org.sparehawk.tests.Studies;

class ReportTest {
  private static final String[] NAMES = {
    "Пумпа ђћџ", "Αντλία λ", "Ležaj čćđšž", "=1+1", "\"); x(\""
  };

  @TempDir Path folder;

  static List<String> pages(Path pdf) throws IOException {
    try (PdfReader reader = new PdfReader(Files.readAllBytes(pdf))) {
      List<String> pages = new ArrayList<>();
      for (int page = 1; page <= reader.getNumberOfPages(); page++) {
        pages.add(
            new PdfTextExtractor(reader).getTextFromPage(page).replaceAll("[\\s\\u00a0]+", " "));
      }
      return pages;
    }
  }

  private static Reports reports(FleetModel model) {
    return new Reports(model, Analyses.installed(), List.of(new InputDigest("in.csv", "ab12")));
  }

  @Test
  void theStockReportHasWhatASignerNeeds() throws Exception {
    Reports reports =
        new Reports(
            ModelFile.load(Fixtures.MFD),
            Analyses.installed(),
            List.of(InputDigest.of(Fixtures.MFD)));
    List<Path> files =
        reports.issueDate(LocalDate.of(2026, 1, 31)).write(folder, "m", Progress.NONE).files();
    assertEquals(List.of(folder.resolve("m-stock.pdf")), files);
    List<String> pages = pages(files.get(0));
    String sha =
        HexFormat.of()
            .formatHex(
                MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(Fixtures.MFD)));
    assertContains(
        pages.get(0),
        "Stock report",
        "EX-MFD",
        "2026-01-31",
        sha,
        "Approved by",
        "Sparehawk " + Reports.version());
    assertContains(pages.get(2), "Summary of findings", "131,884 USD", "99.6709%");
    assertContains(
        String.join(" ", pages), "136,856", "Figure 1.", "Method and assumptions", "Stragkas");
    String bytes = Files.readString(files.get(0), StandardCharsets.ISO_8859_1);
    assertFalse(bytes.contains("/Subtype/Image"), "charts are vectors");
    assertTrue(
        Pattern.compile("/Subtype/Form").matcher(bytes).results().count() > 3, "charts are there");
  }

  @Test
  void theMaintenanceReportHasTheStatusListsAndItsBasis() throws Exception {
    Launch launch =
        Launch.inProcess(
            List.of(
                "report",
                "examples/records",
                "--type",
                "maintenance",
                "--hours-per-year",
                "900",
                "--out",
                folder.toString()));
    assertEquals(0, launch.exit(), launch.err());
    assertContains(
        String.join(" ", pages(Path.of(launch.out().strip()))),
        "Status of directives and bulletins",
        "superseded by AD-X4",
        "Status of life-limited parts",
        "330 FC",
        "Appendix: planning basis",
        "at 900 flight hours a year");
  }

  @Test
  void usersTextSurvivesAsTextInEveryFormat() throws Exception {
    FleetModel model =
        Studies.model(
            "pn,mean_life,price\nA,100,5\nB,200,5\nC,300,5\nD,400,5\nE,500,5\n<b>x</b>,50,5");
    for (int i = 0; i < NAMES.length; i++) {
      model.getParts().get(i).setName(NAMES[i]);
    }
    model.setName("<b>x</b>");
    reports(model)
        .types(List.of("stock"))
        .formats(List.of(ReportFormat.values()))
        .write(folder, "m", Progress.NONE);
    assertContains(String.join(" ", pages(folder.resolve("m-stock.pdf"))), NAMES);
    String html = Files.readString(folder.resolve("m-stock.html"));
    assertContains(html, "Пумпа ђћџ", "Αντλία λ", "&lt;b", "data:image/svg+xml;base64,");
    assertFalse(html.contains("<b>x"));
    try (ZipFile docx = new ZipFile(folder.resolve("m-stock.docx").toFile())) {
      String body =
          new String(
              docx.getInputStream(docx.getEntry("word/document.xml")).readAllBytes(),
              StandardCharsets.UTF_8);
      assertContains(body, "Пумпа ђћџ", "=1+1", "&lt;b");
      assertTrue(docx.stream().anyMatch(entry -> entry.getName().contains("media/")));
    }
    try (Workbook workbook =
        new XSSFWorkbook(Files.newInputStream(folder.resolve("m-stock.xlsx")))) {
      List<Cell> cells = new ArrayList<>();
      workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cells::add)));
      assertTrue(cells.stream().noneMatch(cell -> cell.getCellType() == CellType.FORMULA));
      assertTrue(cells.stream().map(Cell::toString).toList().containsAll(List.of(NAMES)));
      // A Rayleigh position needs H / T - 0.36338 replacements in the long run.
      assertTrue(
          cells.stream()
              .anyMatch(c ->
                  c.getCellType() == CellType.NUMERIC
                      && Math.abs(c.getNumericCellValue() - 9.63662) < 1e-5));
      assertFalse(workbook.getAllPictures().isEmpty());
    }
  }

  @Test
  void aBlockDiagramLeadsItsSection() throws Exception {
    reports(Studies.model("pn,quantity,mtbur,arrangement\nA&B,2,1000,parallel"))
        .types(List.of("reliability"))
        .formats(List.of(ReportFormat.PDF, ReportFormat.HTML))
        .write(folder, "m", Progress.NONE);
    assertContains(
        pages(folder.resolve("m-reliability.pdf")).get(3),
        "Figure 1. Reliability block diagram",
        "no failure in 100 flight hours");
    Matcher picture =
        Pattern.compile("svg\\+xml;base64,([^\"]+)")
            .matcher(Files.readString(folder.resolve("m-reliability.html")));
    assertTrue(picture.find());
    // 1 - (1 - exp(-0.1))^2
    assertContains(
        new String(Base64.getMimeDecoder().decode(picture.group(1)), StandardCharsets.UTF_8),
        ">A&amp;B<",
        "R = 99.09%");
  }

  @Test
  void anAxisOfMillionsHasRoomForItsLabels() throws Exception {
    FleetModel model = ModelFile.load(Fixtures.MFD);
    model.getParts().stream()
        .filter(part -> part.getUnitCost() != null)
        .forEach(part -> part.setUnitCost(part.getUnitCost().scaleByPowerOfTen(3)));
    reports(model).formats(List.of(ReportFormat.HTML)).write(folder, "m", Progress.NONE);
    Matcher picture =
        Pattern.compile("svg\\+xml;base64,([^\"]+)")
            .matcher(Files.readString(folder.resolve("m-stock.html")));
    assertTrue(picture.find());
    String svg =
        new String(Base64.getMimeDecoder().decode(picture.group(1)), StandardCharsets.UTF_8);
    // A label such as 100,000,000 is 52 points wide, and the plot under 300.
    long labels = Pattern.compile("0,000,000\\s*<").matcher(svg).results().count();
    assertTrue(labels >= 2 && labels <= 5, labels + " labels");
  }

  @Test
  void aLongTableRepeatsItsHeaderAndLosesNoRow() throws Exception {
    String rows =
        IntStream.range(0, 150)
            .mapToObj(i -> "PN" + i + "X,2,30,10")
            .collect(Collectors.joining("\n"));
    Reports.Output output =
        reports(Studies.model("pn,demand_per_year,repair_days,price\n" + rows))
            .write(folder, "m", Progress.NONE);
    List<String> pages = pages(output.files().get(0));
    assertTrue(
        pages.stream()
                .filter(page -> page.contains("Stock to hold") && page.contains("Price"))
                .count()
            >= 3);
    assertContains(
        String.join(" ", pages),
        IntStream.range(0, 150).mapToObj(i -> "PN" + i + "X").toArray(String[]::new));
    assertContains(pages.get(2), "95% confidence per item", "No fleet size is given");
  }

  @Test
  void aBrokenTemplateOrACancelLeavesNothing() throws Exception {
    Path out = folder.resolve("out");
    Path template = Files.writeString(folder.resolve("t.rptdesign"), "<report");
    FleetModel model = ModelFile.load(Fixtures.CITATION);
    assertThrows(
        InputException.class,
        () -> reports(model).template(template).write(out, "m", Progress.NONE));
    Progress late =
        fraction -> {
          if (fraction > 0.85) {
            throw new CancellationException();
          }
        };
    assertThrows(CancellationException.class, () -> reports(model).write(out, "m", late));
    assertFalse(Files.exists(out));
  }

  @Test
  void aCopiedTemplateCanBeChanged() throws Exception {
    Path original =
        Fixtures.ROOT.resolve("bundles/org.sparehawk.report/templates/reliability.rptdesign");
    Path copy =
        Files.writeString(
            folder.resolve("own.rptdesign"),
            Files.readString(original).replace("Reliability report", "Our own title"));
    Reports reports =
        reports(Studies.model("pn,mean_life\nA,100")).types(List.of("reliability")).template(copy);
    assertContains(
        pages(reports.write(folder, "m", Progress.NONE).files().get(0)).get(0),
        "Our own title",
        "ab12");
  }
}

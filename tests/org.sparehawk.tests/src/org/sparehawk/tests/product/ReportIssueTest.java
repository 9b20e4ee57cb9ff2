package org.sparehawk.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sparehawk.tests.Fixtures.assertContains;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openpdf.text.pdf.PdfReader;
import org.openpdf.text.pdf.SimpleBookmark;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Paper;
import org.sparehawk.reliability.Progress;
import org.sparehawk.report.InputDigest;
import org.sparehawk.report.Reports;
import org.sparehawk.tests.Fixtures;
import org.sparehawk.tests.Studies;

/** What makes a report a controlled document: contents, paper, logo, draft mark, repeatability. */
class ReportIssueTest {
  @TempDir Path folder;

  private static FleetModel oneStudy() throws InputException {
    return Studies.model("pn,mean_life\nA,100", "study,analysis\n\"Lives \"\"); x(\",reliability");
  }

  private static Reports reports(FleetModel model) {
    return new Reports(model, Analyses.installed(), List.of(new InputDigest("in.csv", "ab12")))
        .types(List.of("reliability"))
        .issueDate(LocalDate.of(2026, 1, 31));
  }

  private Path pdf(Reports reports, String stem) throws InputException {
    return reports.write(folder, stem, Progress.NONE).files().get(0);
  }

  @Test
  void theContentsGiveEachSectionsPageAndADraftIsMarkedOnEveryPage() throws Exception {
    Path file = pdf(reports(oneStudy()), "a");
    List<String> pages = ReportTest.pages(file);
    List<String> titles =
        List.of(
            "1 Summary of findings",
            "2 Warnings",
            "3 Results",
            "3.1 Lives \"); x(",
            "4 Method and assumptions",
            "5 Sources of the data");
    assertContains(pages.get(1), titles.toArray(String[]::new));
    String numbers =
        titles.stream()
            .map(title ->
                IntStream.range(2, pages.size())
                        .filter(i -> pages.get(i).contains(title))
                        .findFirst()
                        .orElseThrow()
                    + 1)
            .map(String::valueOf)
            .collect(Collectors.joining());
    assertContains(pages.get(1).replace(" ", ""), numbers);
    pages.forEach(page -> assertContains(page, "DRAFT"));
    try (PdfReader reader = new PdfReader(Files.readAllBytes(file))) {
      assertContains(
          SimpleBookmark.getBookmarkList(reader).toString(),
          "Summary of findings",
          "Lives \"); x(");
      assertEquals(595, reader.getPageSize(1).getWidth(), 1);
    }
    assertEquals(pages, ReportTest.pages(pdf(reports(oneStudy()), "again")));
  }

  @Test
  void anApprovedReportOnLetterPaperCarriesTheModelsLogo() throws Exception {
    ImageIO.write(
        new BufferedImage(90, 30, BufferedImage.TYPE_INT_RGB),
        "png",
        folder.resolve("logo.png").toFile());
    FleetModel model = oneStudy();
    model.getDocumentControl().setLogo("logo.png");
    model.getDocumentControl().setPaper(Paper.LETTER);
    Path file = pdf(reports(model).modelFolder(folder).approved(true), "a");
    assertFalse(String.join("", ReportTest.pages(file)).contains("DRAFT"));
    assertContains(Files.readString(file, StandardCharsets.ISO_8859_1), "/Subtype/Image");
    try (PdfReader reader = new PdfReader(Files.readAllBytes(file))) {
      assertEquals(612, reader.getPageSize(1).getWidth(), 1);
    }
    model.getDocumentControl().setLogo("../logo.png");
    Reports elsewhere = reports(model).modelFolder(Files.createDirectory(folder.resolve("sub")));
    assertContains(
        elsewhere.write(folder, "b", Progress.NONE).warnings().toString(),
        "logo ../logo.png is left out");
    Reports notAPicture = reports(model).logo(Files.writeString(folder.resolve("x.png"), "text"));
    assertContains(
        assertThrows(InputException.class, () -> pdf(notAPicture, "c")).getMessage(),
        "PNG or JPEG");
  }

  @Test
  void aTemplateCanReadAResultsTable() throws Exception {
    String own =
        """
        <text><property name="contentType">html</property><text-property name="content"><![CDATA[
        Mean life <VALUE-OF>reportContext.getAppContext().get("data").open("reliability.lives").next().get("mean_life")</VALUE-OF> hours
        ]]></text-property></text>
        """;
    String original =
        Files.readString(
            Fixtures.ROOT.resolve("bundles/org.sparehawk.report/templates/reliability.rptdesign"));
    Path template =
        Files.writeString(
            folder.resolve("own.rptdesign"), original.replace("</body>", own + "</body>"));
    assertContains(
        ReportTest.pages(pdf(reports(oneStudy()).template(template), "a")).getLast(),
        "Mean life 100");
  }
}

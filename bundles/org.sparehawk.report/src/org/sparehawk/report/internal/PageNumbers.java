package org.sparehawk.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.openpdf.text.pdf.BaseFont;
import org.openpdf.text.pdf.PdfArray;
import org.openpdf.text.pdf.PdfContentByte;
import org.openpdf.text.pdf.PdfDictionary;
import org.openpdf.text.pdf.PdfName;
import org.openpdf.text.pdf.PdfReader;
import org.openpdf.text.pdf.PdfStamper;
import org.openpdf.text.pdf.SimpleNamedDestination;

/**
 * Writes the page numbers into a finished PDF's contents list. BIRT lays out in one pass, so it
 * cannot know them; each line's link tells where the line is and where its section begins.
 */
final class PageNumbers {
  private static final float FONT_POINTS = 9;
  private static final float BASELINE_POINTS = 3;

  private PageNumbers() {}

  /** The numbers end {@code margin} points from the page's right edge. */
  static void copy(byte[] rendered, double margin, OutputStream out) throws IOException {
    try (PdfReader reader = new PdfReader(rendered)) {
      Map<String, String> destinations =
          SimpleNamedDestination.getNamedDestination(reader, false).entrySet().stream()
              .filter(entry -> entry.getKey().toString().startsWith(Headings.BOOKMARK))
              .collect(
                  Collectors.toMap(
                      entry -> entry.getKey().toString(),
                      entry -> entry.getValue().toString().split(" ")[0]));
      BaseFont font =
          BaseFont.createFont(
              Bundles.folder("fonts").resolve("DejaVuSans.ttf").toString(),
              BaseFont.IDENTITY_H,
              BaseFont.EMBEDDED);
      try (PdfStamper stamper = new PdfStamper(reader, out)) {
        for (int page = 1; page <= reader.getNumberOfPages(); page++) {
          float right = reader.getPageSize(page).getRight() - (float) margin;
          for (Map.Entry<String, Float> line : lastLines(reader.getPageN(page)).entrySet()) {
            if (destinations.containsKey(line.getKey())) {
              PdfContentByte canvas = stamper.getOverContent(page);
              canvas.beginText();
              canvas.setFontAndSize(font, FONT_POINTS);
              canvas.showTextAligned(
                  PdfContentByte.ALIGN_RIGHT,
                  destinations.get(line.getKey()),
                  right,
                  line.getValue() + BASELINE_POINTS,
                  0);
              canvas.endText();
            }
          }
        }
      }
    }
  }

  /** For each bookmark that a page links to, the lower edge of the lowest such link. */
  private static Map<String, Float> lastLines(PdfDictionary page) {
    Map<String, Float> lines = new LinkedHashMap<>();
    PdfArray links = page.getAsArray(PdfName.ANNOTS);
    for (int i = 0; links != null && i < links.size(); i++) {
      PdfDictionary action = links.getAsDict(i).getAsDict(PdfName.A);
      if (action != null && action.getAsString(PdfName.D) != null) {
        float lower =
            PdfReader.getNormalizedRectangle(links.getAsDict(i).getAsArray(PdfName.RECT))
                .getBottom();
        lines.merge(action.getAsString(PdfName.D).toUnicodeString(), lower, Math::min);
      }
    }
    return lines;
  }
}

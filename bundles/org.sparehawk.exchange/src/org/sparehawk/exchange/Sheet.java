package org.sparehawk.exchange;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.exchange.internal.CsvSheets;
import org.sparehawk.exchange.internal.XlsxSheets;

/**
 * A table to write. A cell is a string, a number, a boolean or null. Text is always written as
 * text, never as a formula.
 */
public record Sheet(String name, List<String> header, List<List<@Nullable Object>> rows) {
  /** Writes UTF-8 with commas and decimal points. Text that looks like a formula gets a '. */
  public void writeCsv(OutputStream out) throws IOException {
    CsvSheets.write(this, out);
  }

  /** With tabs between the cells, as spreadsheets put rows on the clipboard. */
  public String tabbed() {
    return CsvSheets.tabbed(this);
  }

  public static void writeWorkbook(List<Sheet> sheets, OutputStream out) throws IOException {
    XlsxSheets.write(sheets, out);
  }
}

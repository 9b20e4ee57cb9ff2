package org.sparehawk.exchange.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.exchange.Sheet;
import org.sparehawk.model.Numbers;

/** Writes a sheet as CSV. */
public final class CsvSheets {
  private CsvSheets() {}

  public static void write(Sheet sheet, OutputStream out) throws IOException {
    write(sheet, new OutputStreamWriter(out, StandardCharsets.UTF_8), ',');
  }

  public static String tabbed(Sheet sheet) {
    StringWriter text = new StringWriter();
    try {
      write(sheet, text, '\t');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(Sheet sheet, Writer text, char delimiter) throws IOException {
    try {
      CsvWriter csv =
          CsvWriter.builder().fieldSeparator(delimiter).lineDelimiter(LineDelimiter.LF).build(text);
      csv.writeRecord(sheet.header().stream().map(Texts::guard).toList());
      for (List<@Nullable Object> row : sheet.rows()) {
        csv.writeRecord(row.stream().map(CsvSheets::text).toList());
      }
      csv.flush();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static String text(@Nullable Object cell) {
    return switch (cell) {
      case null -> "";
      case Double number -> Numbers.plain(number);
      case BigDecimal number -> number.toPlainString();
      case Number number -> number.toString();
      default -> Texts.guard(cell.toString());
    };
  }
}

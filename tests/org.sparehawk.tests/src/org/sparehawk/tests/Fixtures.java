package org.sparehawk.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Where the tests' files are. */
public final class Fixtures {
  public static final Path ROOT = Path.of(System.getProperty("sparehawk.root"));
  public static final Path DATA = ROOT.resolve("tests/org.sparehawk.tests/data");
  public static final Path CITATION = ROOT.resolve("examples/citation.fleet");
  public static final Path MFD = ROOT.resolve("examples/mfd.fleet");
  public static final Path VERSION_1 = DATA.resolve("formats/version-1.fleet");

  private Fixtures() {}

  /** A row of a plain CSV file, by header. */
  public record Row(Map<String, String> cells) {
    public String text(String column) {
      return Objects.requireNonNull(cells.get(column), column);
    }

    public double number(String column) {
      return Double.parseDouble(text(column));
    }
  }

  public static List<Row> reference(String name) {
    return rows(DATA.resolve("reference/" + name + ".csv"));
  }

  /** A third-party file, for a test tagged "public-data". It is skipped without their folder. */
  public static Path publicData(String name) {
    String folder = System.getProperty("sparehawk.publicData", "");
    // Tycho hands an empty Maven property on as the text "null".
    assumeFalse(folder.isBlank() || folder.equals("null"), "sparehawk.publicData is not set");
    return Path.of(folder, name);
  }

  public static List<Row> rows(Path file) {
    List<String> lines;
    try {
      lines = Files.readAllLines(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String[] header = lines.get(0).split(",");
    List<Row> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      Map<String, String> row = new HashMap<>();
      for (int i = 0; i < header.length; i++) {
        row.put(header[i], cells[i]);
      }
      rows.add(new Row(row));
    }
    assertFalse(rows.isEmpty(), file + " has rows");
    return rows;
  }

  public static void assertClose(double expected, double actual, double relative) {
    assertEquals(expected, actual, Math.abs(expected) * relative);
  }

  public static void assertContains(String text, String... pieces) {
    for (String piece : pieces) {
      assertTrue(text.contains(piece), () -> "\"" + piece + "\" is missing from: " + text);
    }
  }
}

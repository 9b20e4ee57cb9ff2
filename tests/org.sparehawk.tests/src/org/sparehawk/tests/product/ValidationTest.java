package org.sparehawk.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sparehawk.tests.Fixtures;

/** Runs the cases in releng/validation through the commands, and keeps docs/validation.md true. */
class ValidationTest {
  private static final Path CASES = Fixtures.ROOT.resolve("releng/validation");
  private static final Path PAGE = Fixtures.ROOT.resolve("docs/validation.md");
  private static final String INTRODUCTION =
      """
      # Validation

      Published and exact values, beside what the commands compute. `releng/validation/update` writes
      this page from the cases in its folder, and the build fails if a value leaves its tolerance or the
      page is out of date. The tests hold many more values, among them those of third-party data sets
      that cannot be distributed with Sparehawk.
      """;

  private final Map<String, JsonObject> results = new HashMap<>();
  private final List<String> misses = new ArrayList<>();

  @Test
  void everyCaseIsWithinItsToleranceAndOnThePage() throws IOException {
    StringBuilder page = new StringBuilder(INTRODUCTION);
    try (Stream<Path> files = Files.list(CASES)) {
      for (Path file : files.filter(one -> one.toString().endsWith(".csv")).sorted().toList()) {
        topic(file, page);
      }
    }
    assertEquals(List.of(), misses);
    if (Boolean.getBoolean("sparehawk.update")) {
      Files.writeString(PAGE, page);
    }
    assertEquals(page.toString(), Files.readString(PAGE), "run releng/validation/update");
  }

  private void topic(Path file, StringBuilder page) throws IOException {
    String name = file.getFileName().toString().replace(".csv", "").replace('-', ' ');
    page.append("\n## ")
        .append(name.substring(0, 1).toUpperCase(Locale.ROOT))
        .append(name.substring(1));
    page.append(
        "\n\n| What | Source | Expected | Computed | Tolerance | Command |\n|---|---|---|---|---|---|\n");
    List<String> commands = new ArrayList<>();
    try (CsvReader<NamedCsvRecord> cases = CsvReader.builder().ofNamedCsvRecord(file)) {
      for (NamedCsvRecord one : cases) {
        if (!commands.contains(one.getField("command"))) {
          commands.add(one.getField("command"));
        }
        BigDecimal expected = new BigDecimal(one.getField("expected"));
        BigDecimal tolerance = new BigDecimal(one.getField("tolerance"));
        BigDecimal computed = computed(one);
        if (computed.subtract(expected).abs().compareTo(tolerance) > 0) {
          misses.add(one.getField("what") + ": " + computed + ", not " + expected);
        }
        page.append(
            "| %s | %s | %s | %s | %s | %s |\n"
                .formatted(
                    one.getField("what"),
                    one.getField("source"),
                    expected.toPlainString(),
                    computed
                        .setScale(Math.max(0, expected.scale()), RoundingMode.HALF_UP)
                        .toPlainString(),
                    one.getField("tolerance"),
                    commands.indexOf(one.getField("command")) + 1));
      }
    }
    page.append('\n');
    for (int i = 0; i < commands.size(); i++) {
      page.append(i + 1).append(". `./sparehawk ").append(commands.get(i)).append("`\n");
    }
  }

  private BigDecimal computed(NamedCsvRecord one) {
    JsonObject tables = results.computeIfAbsent(one.getField("command"), ValidationTest::tables);
    JsonArray rows = tables.getAsJsonArray(one.getField("table"));
    String key = one.getField("row");
    JsonElement row =
        key.matches("\\d+")
            ? rows.get(Integer.parseInt(key) - 1)
            : rows.asList().stream()
                .filter(some -> Arrays.stream(key.split("&")).allMatch(pair -> holds(some, pair)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(one.getField("what") + ": no row " + key));
    return row.getAsJsonObject().get(one.getField("column")).getAsBigDecimal();
  }

  private static boolean holds(JsonElement row, String pair) {
    String[] sides = pair.split("=", 2);
    JsonElement cell = row.getAsJsonObject().get(sides[0]);
    return cell.isJsonPrimitive()
        && (cell.getAsJsonPrimitive().isNumber()
            ? cell.getAsDouble() == Double.parseDouble(sides[1])
            : cell.getAsString().equals(sides[1]));
  }

  private static JsonObject tables(String command) {
    Launch launch = Launch.inProcess(Launch.words(command + " --format json"));
    assertEquals(0, launch.exit(), command + ": " + launch.err());
    return JsonParser.parseString(launch.out()).getAsJsonObject().getAsJsonObject("tables");
  }
}

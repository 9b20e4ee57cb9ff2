package org.sparehawk.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.model.Imports.add;

import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.TableExport;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Validation;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.tests.Fixtures;
import org.sparehawk.tests.Studies;

/** Seeded nonsense must end in problems that name a place, never in a crash or a hang. */
class FuzzImportTest {
  private static final List<String> NOISE =
      List.of(
          ",",
          ";",
          "\"",
          "\n",
          "\r",
          "\t",
          "-",
          ".",
          "/",
          "e",
          "9",
          "0",
          "%",
          ":",
          "$",
          " ",
          "  ",
          "\u0001",
          "é",
          "=",
          "'",
          "Total",
          "1e999",
          "1e-400",
          "99999999999",
          "NaN",
          "2025-01",
          "31",
          "Jan",
          "\ud83d",
          "(");

  private static final int TRIALS = 24;

  @TempDir Path folder;
  private final Random random = new Random(4);

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String mangled(String source) {
    StringBuilder text = new StringBuilder(source);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(3), pick(NOISE));
    }
    return text.toString();
  }

  @Test
  void mangledTablesAreRefusedOrGiveAModelThatCanBeSavedAndExported() throws Exception {
    FleetModel whole = Imports.read(ImportOptions.NONE, Imports.EVERY_TABLE);
    int refused = 0;
    int trials = 0;
    for (Path file : Imports.files(Imports.EVERY_TABLE)) {
      String source = Files.readString(file);
      for (int trial = 0; trial < TRIALS; trial++, trials++) {
        FleetModel model = trial % 2 == 0 ? EcoreUtil.copy(whole) : ModelFile.create();
        String text = mangled(source);
        try {
          InputException.throwErrors(
              TableImport.readText(text, "t.csv", ImportOptions.NONE).addTo(model));
          Validation.check(model);
          assertFalse(TableExport.sheets(model).isEmpty());
          assertContains(Imports.saved(model), "formatVersion");
        } catch (InputException e) {
          assertContains(e.getMessage(), "t.csv");
          refused++;
        } catch (RuntimeException e) {
          throw new AssertionError(text, e);
        }
      }
    }
    assertTrue(refused > trials / 10 && refused < trials, refused + " of " + trials + " refused");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "part_number;price | 1.234,50 €",
        "part_number;mean_life | 1234:30",
        "part_number;scrap_share | 12.5%",
        "part_number;stock | 1 200",
        "part_number;life | weibull:shape=2.5,scale=1000,threshold=3",
        "part_number;restore_time | 2.5",
        "part_number;level | 1.2",
        "type;date | 29-Feb-2024 10:15",
        "type;date | 13/02/24",
        "type;date | 45351",
        "aircraft;flight_hours;month | Jan 2025",
        "failed;hours | 1e3"
      })
  void aMangledCellIsReadOrNamed(String header, String sample) throws Exception {
    String before = Map.of('p', "A;", 't', "pirep;", 'a', "X1;5;", 'f', "1;").get(header.charAt(0));
    int refused = 0;
    for (int trial = 0; trial < 4 * TRIALS; trial++) {
      String outcome =
          add(
              ModelFile.create(),
              header + "|" + before + '"' + mangled(sample).replace("\"", "\"\"") + '"');
      if (outcome.contains("error: ")) {
        assertContains(outcome, "row 2, column");
        assertFalse(outcome.matches("(?s).*(Exception|For input string|\\bnull\\b).*"), outcome);
        refused++;
      }
    }
    assertTrue(refused > 0);
  }

  @Test
  void mangledWorkbooksAreRefusedOrRead() throws Exception {
    Path file = folder.resolve("t.xlsx");
    TableExport.write(Studies.model("part_number,price\nA,1"), file);
    byte[] whole = Files.readAllBytes(file);
    for (int trial = 0; trial < 15; trial++) {
      byte[] bytes = whole.clone();
      bytes[4 + random.nextInt(bytes.length - 4)] ^= (byte) (1 + random.nextInt(255));
      Files.write(file, bytes);
      try {
        assertEquals(1, Imports.read(ImportOptions.NONE, file).getParts().size());
      } catch (InputException e) {
        assertContains(e.getMessage(), "t.xlsx");
      }
    }
  }

  @Test
  void aModelFileBeyondTheLimitsIsRefused() throws Exception {
    Path file = folder.resolve("m.fleet");
    String model = Files.readString(Fixtures.VERSION_1);
    Files.writeString(file, model.replace("</history>", "<a>".repeat(1000)));
    assertContains(
        assertThrows(InputException.class, () -> ModelFile.load(file)).getMessage(),
        "nested deeper");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(1L << 31);
    }
    assertContains(
        assertThrows(InputException.class, () -> ModelFile.load(file)).getMessage(), "2 GiB");
  }

  @ParameterizedTest
  @CsvSource({"part_number, 10000", "site, 100"})
  void aChainOfParentsBeyondTheLimitIsRefused(String column, int limit) throws Exception {
    FleetModel model = ModelFile.create();
    add(
        model,
        column
            + ",parent|X1,"
            + IntStream.range(1, limit)
                .mapToObj(i -> "|X" + (i + 1) + ",X" + i)
                .collect(Collectors.joining()));
    assertEquals(List.of(), Validation.check(model));
    add(model, column + ",parent|LAST,X" + limit);
    assertContains(
        Validation.check(model).toString(), "row 2", "LAST is deeper than the limit of " + limit);
  }

  @Test
  void sizesBeyondTheLimitsAreRefused() throws Exception {
    assertContains(
        assertThrows(
                InputException.class,
                () -> add(ModelFile.create(), "part_number" + ",".repeat(20_000)))
            .getMessage(),
        "16,384 columns");
    assertContains(
        assertThrows(
                InputException.class,
                () -> add(ModelFile.create(), "part_number|" + "x".repeat(1_000_001)))
            .getMessage(),
        "1,000,000 characters");
    String deep =
        IntStream.range(0, 200)
            .mapToObj(level -> "|P" + level + "," + level)
            .collect(Collectors.joining());
    assertContains(add(ModelFile.create(), "part_number,level" + deep), "row 102", "100 levels");
    assertContains(
        add(ModelFile.create(), "hours,failed" + "|-1,1".repeat(10_005)), "and 5 more errors");
    Path file = folder.resolve("large.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((1L << 30) + 1);
    }
    assertContains(
        assertThrows(InputException.class, () -> Imports.read(ImportOptions.NONE, file))
            .getMessage(),
        "1 GiB");
  }
}

package org.sparehawk.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.model;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.TableExport;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Validation;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.tests.Fixtures;

class ImportTest {
  private static final String CLEAN =
      "part_number,name,quantity,unit_cost,mean_life\n0356,Ležaj,2,1234.5,1260.5\n1E5,Αντλία,1,7,300\n";

  @TempDir Path folder;

  private static String saved(FleetModel model) throws IOException {
    model.setCurrency(null);
    model.getParts().stream()
        .filter(p -> p.getUnitCost() != null)
        .forEach(p -> p.setUnitCost(p.getUnitCost().stripTrailingZeros()));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ModelFile.write(model, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private static FleetModel read(ImportOptions options, Path... files) throws InputException {
    FleetModel model = ModelFile.create();
    InputException.throwErrors(TableImport.read(List.of(files), options).addTo(model));
    InputException.throwErrors(Validation.check(model));
    return model;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "P/N;Description;QPA;Price (EUR);Mean life [FH]\r\n0356;Ležaj;2;1.234,50;1260,5\r\n1E5;Αντλία;1;7;300\r\n",
        "Parts list\n\nPart No.\tName\tQty\tUnit Price\tMEAN LIFE\tBin\n 0356 \tLežaj\t2.0\t$1,234.50\t1260:30\tx\n\t\t\n1E5\tΑντλία\t\t$7\t3e2\t\nTotal\t\t3\t1241.5\n",
        "sep=;\nPart #;name;quantity;unit cost;mean_life\n\"0356\";Ležaj;2;1 234,5 €;1 260,5\n1E5;Αντλία;1;7,00 €;300"
      })
  void untidyTablesGiveTheSameModel(String table) throws Exception {
    assertEquals(saved(model(CLEAN)), saved(model(table)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void unicodeIsReadWithOrWithoutItsMark(String charset) throws Exception {
    for (String mark : List.of("", "\ufeff")) {
      Path file =
          Files.writeString(folder.resolve("p.csv"), mark + CLEAN, Charset.forName(charset));
      assertEquals(saved(model(CLEAN)), saved(read(ImportOptions.NONE, file)));
    }
  }

  @Test
  void aGuessedCodePageIsSaid() throws Exception {
    Charset cyrillic = Charset.forName("windows-1251");
    Path file = Files.writeString(folder.resolve("p.csv"), "part_number,name\nA,Пумпа", cyrillic);
    assertContains(
        TableImport.read(List.of(file), ImportOptions.NONE).addTo(ModelFile.create()).toString(),
        "--encoding");
    assertEquals(
        "Пумпа", read(ImportOptions.NONE.withEncoding(cyrillic), file).getParts().get(0).getName());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "part_number,mean_life/A,-5 | row 2, column \"mean_life\" | above 0",
        "part_number,Price/A,1/B,call us | row 3, column \"Price\" | not a number",
        "part_number,unit_cost/A,NaN | row 2 | not a number",
        "part_number,unit_cost/A,\"1,234\" | row 2 | --decimal",
        "part_number;mean_life/A;1.260 | row 2 | --decimal",
        "part_number,unit_cost/A,$5/B,€5 | row 3 | EUR",
        "part_number,quantity/A,1.5 | row 2 | whole number",
        "part_number,quantity/A,0 | row 2 | above 0",
        "part_number,name/A,x/A,x | row 3 | duplicate part number A (first in row 2)",
        "part_number,parent,unit_cost/A,X,1/A,Y,2 | row 3, column \"unit_cost\" | another value",
        "part_number,parent/A,B/B,A | column \"parent\" | cycle",
        "part_number,parent/A,A | row 2 | A contains A",
        "part_number,name/,Pump | row 2 | part number is missing",
        "part_number,name,unit_cost/A,Pump, fuel,5 | row 2 | 4 cells",
        "part_number,name/A,x/B,\"Pump/C,y | row 3 | quotation mark",
        "part_number,life/A,\"weibull:2,1000\" | row 2 | shape=NUMBER,scale=NUMBER",
        "part_number,life,mean_life/A,exponential:mean=5,7 | row 2 | only one",
        "part_number,level/A,1/B,3 | row 3 | follows level 1",
        "part_number,stock,stock/A,1,2 | row 1 | two columns",
        "thing,price/A,1 | row 1 | --map part_number="
      })
  void aFaultIsNamedWithItsPlace(String table, String place, String cause) {
    InputException e = assertThrows(InputException.class, () -> model(table.replace('/', '\n')));
    assertContains(e.getMessage(), "parts.csv, ", place, cause);
  }

  @Test
  void allErrorsAreListedAtOnce() {
    InputException e =
        assertThrows(
            InputException.class,
            () -> model("part_number,unit_cost,stock\nA,x,-1\nB,1,1\nC,-2,1"));
    assertEquals(List.of(2, 2, 4), e.problems().stream().map(p -> p.place().row()).toList());
  }

  @Test
  void durationsCarryTheirUnit() throws Exception {
    assertEquals(365, model("pn,TAT (months)\nA,12").getParts().get(0).getRepairDays(), 1e-9);
    assertEquals(14, model("pn,Lead time weeks\nA,2").getParts().get(0).getLeadTimeDays());
    assertEquals(30, model("pn,TAT\nA,30").getParts().get(0).getRepairDays());
    assertNull(model("pn,Mean life (days)\nA,30").getParts().get(0).getLife());
    Path file = Files.writeString(folder.resolve("p.csv"), "Ref,TAT\nA,2");
    ImportOptions mapped =
        ImportOptions.NONE.mapping("part_number", "ref").mapping("repair_years", "TAT");
    assertEquals(730, read(mapped, file).getParts().get(0).getRepairDays());
  }

  @Test
  void levelsGiveTheSameStructureAsParents() throws Exception {
    assertEquals(
        saved(model("pn,parent,qty\nA,,1\nS,A,2\nP,S,3\nB,,1\nS,B,1")),
        saved(model("pn,level,qty\nA,1,1\nS,2,2\nP,3,3\nB,1,1\nS,2,1\nP,3,3")));
  }

  @Test
  void aPriceListUpdatesPartsWhereTheyStand() throws Exception {
    assertEquals(
        saved(model("pn,parent,qty,price\nA,,1,\nB,A,2,9")),
        saved(model("pn,parent,qty,price\nA,,1,\nB,A,2,5", "pn,price\nB,9")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tables", "tables.xlsx"})
  void exportThenImportGivesTheSameModel(String name) throws Exception {
    FleetModel full = ModelFile.load(Fixtures.VERSION_1);
    // Import meets the stock that names no site first.
    full.getStock().move(0, 1);
    for (FleetModel model :
        List.of(full, ModelFile.load(Fixtures.CITATION), ModelFile.load(Fixtures.MFD))) {
      Path out = Files.createTempDirectory(folder, "").resolve(name);
      assertEquals(List.of(), TableExport.write(model, out));
      FleetModel back;
      try (Stream<Path> files = Files.walk(out)) {
        back = read(ImportOptions.NONE, files.filter(Files::isRegularFile).toArray(Path[]::new));
      }
      assertEquals(model.getCurrency(), back.getCurrency());
      assertEquals(saved(model), saved(back));
    }
  }

  @Test
  void formulaTextIsGuardedInCsv() throws Exception {
    TableExport.write(ModelFile.load(Fixtures.VERSION_1), folder.resolve("p.csv"));
    assertContains(Files.readString(folder.resolve("p.csv")), ",'=1+1,");
  }

  @Test
  void mangledTablesGiveProblemsButNeverACrash() throws Exception {
    String source = Files.readString(Fixtures.ROOT.resolve("examples/citation-parts.csv"));
    String noise = ",;\"\n\t-.e9%:$ \u0001é=";
    Random random = new Random(4);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      char[] text = source.toCharArray();
      for (int i = 0; i < 4; i++) {
        text[random.nextInt(text.length)] = noise.charAt(random.nextInt(noise.length()));
      }
      try {
        assertContains(saved(model(new String(text))), "formatVersion");
      } catch (InputException e) {
        assertContains(e.getMessage(), "parts.csv");
        refused++;
      }
    }
    assertTrue(refused > 100 && refused < 400, refused + " refused");
  }
}

package org.sparehawk.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertContains;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparehawk.tests.Fixtures;

/** The built product, run as a user would from another folder. */
class CommandLineTest {
  @TempDir Path folder;

  private Launch sparehawk(Map<String, String> environment, String line) throws Exception {
    List<String> command = new ArrayList<>(List.of(Launch.product()));
    for (String word : line.split(" ")) {
      command.add(
          word.replace("MFD", Fixtures.MFD.toString())
              .replace("CITATION", Fixtures.CITATION.toString()));
    }
    return Launch.of(folder, environment, command);
  }

  private String succeed(String line) throws Exception {
    Launch launch = sparehawk(Map.of(), line);
    assertEquals(0, launch.exit(), launch.err());
    return launch.out();
  }

  private static JsonObject firstRow(String json, String table) {
    return JsonParser.parseString(json)
        .getAsJsonObject()
        .getAsJsonObject("tables")
        .getAsJsonArray(table)
        .get(0)
        .getAsJsonObject();
  }

  @Test
  void jsonGivesASettingWithAFormOfItsOwnAsItWasTyped() throws Exception {
    String json =
        succeed(
            "simulate MFD --fleet 2 --hours-per-year 100 --days 5 --replications 2 --spares 2 --grid crews=1..2 --format json");
    JsonObject settings =
        JsonParser.parseString(json).getAsJsonObject().getAsJsonObject("settings");
    assertEquals("2", settings.get("spares").getAsString());
    assertEquals("crews=1..2", settings.get("grid").getAsString());
  }

  @Test
  void theReadmeCommandMakesBothReports() throws Exception {
    succeed("report CITATION --out out");
    List<String> reliability = ReportTest.pages(folder.resolve("out/citation-reliability.pdf"));
    assertContains(reliability.get(2), "104 flight hours");
    assertContains(
        String.join(" ", ReportTest.pages(folder.resolve("out/citation-stock.pdf"))), "304634-2");
  }

  @Test
  void aServerWithoutFontsMakesAWholeReport() throws Exception {
    Path none = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    Launch launch =
        sparehawk(
            Map.of("FONTCONFIG_FILE", none.toString(), "SPAREHAWK_OPTS", "-Duser.home=."),
            "report MFD --out .");
    assertEquals(0, launch.exit(), launch.err());
    assertContains(ReportTest.pages(folder.resolve("mfd-stock.pdf")).getLast(), "End of report.");
  }

  @Test
  void aSpreadsheetGoesThroughAModelToJson() throws Exception {
    succeed("export MFD --out tables.xlsx");
    succeed("import tables.xlsx --out m.fleet");
    succeed("import m.fleet --out m.fleet");
    assertTrue(Files.exists(folder.resolve("m.fleet.bak")));
    String json = succeed("provision m.fleet --target 99.6709% --format json");
    assertEquals(131_884, firstRow(json, "summary").get("cost").getAsInt());
    assertTrue(
        firstRow(json, "stock").keySet().containsAll(List.of("part_number", "site", "stock")));
    assertTrue(firstRow(json, "curve").keySet().containsAll(List.of("cost", "availability")));
    assertContains(json, "\"method\":\"OPTIMAL\"", "\"target\":0.996709", "\"warnings\":[]");
  }

  @Test
  void aSmallCommandLoadsNeitherBirtNorSwt() throws Exception {
    Launch launch =
        sparehawk(
            Map.of("SPAREHAWK_OPTS", "-Xlog:class+load:file=classes.txt"),
            "stock CITATION --item 304634-2 --horizon 8400 --aircraft 1 --format csv");
    assertContains(
        launch.out(),
        "part_number,name,positions,mean_demand,stock,",
        "304634-2,Igniter,1,0.93119");
    assertEquals(2, launch.out().lines().count());
    String classes = Files.readString(folder.resolve("classes.txt"));
    assertContains(classes, "StockAnalysis");
    assertFalse(
        classes.contains(" org.eclipse.birt.")
            || classes.contains(" org.eclipse.swt.widgets")
            || classes.contains(" org.apache.poi."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "import bad.csv --out out/m.fleet | 1 | bad.csv, row 3, column \"Price\": \"n.a.\" is not a number",
        "report missing.csv --out out | 1 | missing.csv: cannot be read: no such file",
        "report MFD --out bad.csv/out | 1 | bad.csv is a file, not a folder",
        "check bad.csv --format json | 1 | row 2, column \"mean_life\"",
        "check . --out bad.csv | 1 | this is an input",
        "provision MFD --target 100% --out out/r.csv | 2 | --target: must be above 0 and below 100%",
        "provision MFD --targ 0.9 | 2 | no option --targ",
        "fly MFD | 2 | no command"
      })
  void badInputNamesThePlaceAndLeavesNothing(String line, int exit, String message)
      throws Exception {
    Path bad =
        Files.writeString(folder.resolve("bad.csv"), "P/N,mean_life,Price\nA,-1,5\nB,5,n.a.\n");
    Launch launch = sparehawk(Map.of(), line);
    assertEquals(exit, launch.exit(), launch.err());
    assertContains(launch.err(), message);
    assertFalse(launch.err().contains("\tat "));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(bad), files.toList());
    }
  }

  @Test
  void theScriptsFindANewerJavaOrSayThatThereIsNone() throws Exception {
    for (String release : List.of("1.8.0_402", "17.0.15")) {
      java("installed/" + release, release);
    }
    String old = folder.resolve("installed/17.0.15").toString();
    Map<String, String> environment =
        Map.of(
            "JAVA_HOME",
            old,
            "PATH",
            old + "/bin:" + System.getenv("PATH"),
            "SPAREHAWK_JAVA_FOLDERS",
            folder + "/installed");
    Launch none = sparehawk(environment, "--version");
    assertEquals(1, none.exit());
    assertContains(none.err(), "release 21 or later, and found none");
    java("installed/jdk 21", "21");
    assertEquals("21\n", sparehawk(environment, "--version").out());
  }

  /** A stand-in for an installed Java, which prints its release. */
  private void java(String name, String release) throws IOException {
    Path bin = Files.createDirectories(folder.resolve(name).resolve("bin"));
    Files.writeString(
        bin.resolveSibling("release"), "IMPLEMENTOR=\"x\"\nJAVA_VERSION=\"" + release + "\"\n");
    assertTrue(
        Files.writeString(bin.resolve("java"), "#!/bin/sh\necho " + release + "\n")
            .toFile()
            .setExecutable(true));
  }
}

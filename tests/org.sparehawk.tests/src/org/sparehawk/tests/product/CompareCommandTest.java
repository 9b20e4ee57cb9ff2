package org.sparehawk.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.column;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparehawk.tests.Fixtures;

/** The three ways to name two runs, and what is refused. */
class CompareCommandTest {
  private static final String STUDY = " --study 'Spares for one year' ";

  @TempDir Path folder;

  private static Launch run(String line) {
    return Launch.inProcess(Launch.words(line));
  }

  private static JsonObject json(String line) {
    Launch launch = run(line + " --format json");
    assertEquals(0, launch.exit(), launch.err());
    return JsonParser.parseString(launch.out()).getAsJsonObject();
  }

  private static Map<String, Double> numbers(JsonObject result, String table, String column) {
    return result.getAsJsonObject("tables").getAsJsonArray(table).asList().stream()
        .map(row -> row.getAsJsonObject())
        .collect(
            Collectors.toMap(
                row -> row.get("part_number").getAsString(), row -> row.get(column).getAsDouble()));
  }

  @Test
  void aChangedSettingGivesTheDifferenceOfTheTwoCommands() {
    Map<String, Double> before =
        numbers(json("stock examples/citation.fleet" + STUDY), "stock", "stock");
    Map<String, Double> change =
        numbers(json("stock examples/citation.fleet --service 99%" + STUDY), "stock", "stock");
    change.replaceAll((part, stock) -> stock - before.get(part));
    change.values().removeIf(units -> units == 0);
    assertFalse(change.isEmpty());
    assertEquals(
        change,
        numbers(
            json("compare examples/citation.fleet --change service=99%" + STUDY),
            "stock",
            "change"));
  }

  @Test
  void twoModelsAreNamedByTheirFiles() throws Exception {
    Path slow = folder.resolve("slow.fleet");
    Files.writeString(
        slow,
        Files.readString(Fixtures.ROOT.resolve("examples/network.fleet"))
            .replace("fleetSize=\"12\" shipDays=\"3.0\"", "fleetSize=\"12\" shipDays=\"10\""));
    String line = "compare examples/network.fleet '" + slow + "' --analysis provision";
    assertContains(
        json(line).get("findings").toString(),
        "network.fleet",
        "slow.fleet",
        "Shipping time of site North: 3 → 10 days");
    assertContains(run(line + " --format csv").out(), "Site North,Shipping time,3 days,10 days");
  }

  @Test
  void twoStudiesAreNamedByTheirNames() {
    assertContains(
        json("compare examples/mfd.fleet --study 'current stock' --against-study 'Least cost for the same availability'")
            .get("findings")
            .toString(),
        "Current stock",
        "99.6709%");
  }

  @Test
  void aTableWithoutDifferencesIsEmptyAndNoError() {
    Launch launch =
        run(
            "compare examples/citation.fleet --change service=0.95 --table stock --format csv"
                + STUDY);
    assertEquals(0, launch.exit(), launch.err());
    assertEquals(
        "part_number,before,after,change,note", launch.out().replace("\ufeff", "").strip());
  }

  @Test
  void neitherInputIsWrittenOver() throws Exception {
    Path parts =
        Files.copy(
            Fixtures.ROOT.resolve("examples/citation-parts.csv"), folder.resolve("parts.csv"));
    Launch launch =
        run(
            "compare examples/citation.fleet --against '"
                + parts
                + "' --out '"
                + parts
                + "'"
                + STUDY);
    assertEquals(1, launch.exit());
    assertContains(launch.err(), "this is an input");
  }

  @Test
  void jsonHasTheHeadlines() {
    JsonObject first =
        json("reliability examples/citation.fleet")
            .getAsJsonArray("headlines")
            .get(0)
            .getAsJsonObject();
    assertEquals(Set.of("name", "label", "value", "unit", "text", "note", "alert"), first.keySet());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --change service=99% | 2 | either --study NAME or --analysis NAME
          --analysis stock | 2 | say how the second run differs
          --analysis stok --change a=1 | 2 | there are alerts,
          --analysis stock --change servise=99% | 2 | has no setting "servise"; it has
          --analysis stock --change service | 2 | write service=VALUE
          --analysis stock --change service=120% | 2 | --change service=120%: must be
          --study Nope --change a=1 | 1 | there are "Reliability from new" (reliability), "Spares
          --study 'Reliability from new' --against-study 'Spares for one year' | 1 | only runs of one analysis
          --study 'Reliability from new' --change item=NONE | 1 | in the run "after"
          """)
  void saysWhatIsWrong(String options, int exit, String words) {
    Launch launch = run("compare examples/citation.fleet " + options);
    assertEquals(exit, launch.exit(), launch.err());
    assertContains(launch.err(), words);
  }
}

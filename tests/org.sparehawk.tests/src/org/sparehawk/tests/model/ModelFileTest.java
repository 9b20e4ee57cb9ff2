package org.sparehawk.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.StagedFiles;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.tests.Fixtures;
import org.sparehawk.tests.Studies;

class ModelFileTest {
  @TempDir Path folder;

  private InputException refusal(String from, String to) throws IOException {
    String text = Files.readString(Fixtures.VERSION_1);
    assertTrue(text.contains(from));
    Path file = Files.writeString(folder.resolve("bad.fleet"), text.replace(from, to));
    return assertThrows(
        InputException.class,
        () -> InputException.throwErrors(Analyses.installed().check(ModelFile.load(file))));
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theSampleOfEachFormatOpensWhole(int version) throws Exception {
    Path sample = Fixtures.DATA.resolve("formats/version-" + version + ".fleet");
    FleetModel model = ModelFile.load(sample);
    assertEquals(List.of(), Analyses.installed().check(model));
    ModelFile.save(model, folder.resolve("copy.fleet"));
    String current = "formatVersion=\"" + ModelFile.FORMAT_VERSION;
    String expected = Files.readString(sample).replace("formatVersion=\"" + version, current);
    if (version == 2) {
      // The one change: ages take the day of their aircraft's totals. Sample 1 has no such day.
      expected = expected.replaceAll("(<units .*)/>", "$1 asOf=\"2026-01-31\"/>");
    }
    assertEquals(expected, Files.readString(folder.resolve("copy.fleet")));
  }

  @Test
  void idsSurviveRenamingAndStayUnique() throws Exception {
    FleetModel model = Studies.model("part_number\nA B\nA/B");
    Path file = folder.resolve("m.fleet");
    ModelFile.save(model, file);
    model.getParts().get(0).setPartNumber("C");
    ModelFile.save(model, file);
    assertEquals(
        List.of("part.A_B", "part.A_B.2"),
        ModelFile.load(file).getParts().stream().map(Part::getId).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "formatVersion=\"1\" | formatVersion=\"99\" | line 2 | newer Sparehawk",
        "unitCost=\"400\" | unitCost=\"cheap\" | line 21, unitCost | not a valid value",
        "unitCost=\"400\" | colour=\"red\" | line 21, colour | no such element",
        "part=\"part.G2\" | part=\"part.G9\" | line 29 | part.G9",
        "part=\"part.G2\" | part=\"site.Base\" | line 29 | wrong kind",
        "part=\"part.G2\" | part=\"other.fleet#x\" | line 29 | another file",
        "id=\"part.TOOL\" | id=\"part.G1\" | line 37 | used twice",
        "</history> | </histor> | line 53 | damaged",
        "<documentControl | <x:y xmlns:x=\"urn:other\"/><documentControl | line 3 | ''",
        "2026-02-28 | 2026-02-30 | line 3, issueDate | not a valid value",
        "mean=\"500.0\" | mean=\"-5\" | line 34, life | must be above 0",
        "mean=\"500.0\" | mean=\"NaN\" | line 34, life | NaN",
        "partNumber=\"G2\" | partNumber=\"G1\" | line 34, partNumber | duplicate part number G1",
        "<lines part=\"part.1E5\"/> | <lines part=\"part.HYD\"/> | line 16 | HYD contains PUMP contains HYD",
        "unitsRequired=\"2\" | unitsRequired=\"4\" | line 11 | has only 3",
        "scrapShare=\"0.1\" | scrapShare=\"10\" | line 31, scrapShare | at most 1",
        "value=\"600\" | value=\"-1\" | line 47 | horizon",
        "analysis=\"stock\" | analysis=\"magic\" | line 46 | magic",
        "name=\"horizon\" value=\"600\" | name=\"item\" value=\"TOOL\" | line 46 | no fitted part in TOOL has a life"
      })
  void aFaultIsNamedWithItsLine(String from, String to, String place, String cause)
      throws IOException {
    assertContains(refusal(from, to).getMessage(), "bad.fleet, " + place, cause);
  }

  @Test
  void entitiesAreNeverResolved() throws IOException {
    Path secret = Files.writeString(folder.resolve("other.txt"), "hidden");
    String doctype = "?>\n<!DOCTYPE m [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>";
    assertContains(refusal("?>", doctype).getMessage(), "DOCTYPE");
  }

  @Test
  void aFailedSaveLeavesTheOldFileWhole() throws Exception {
    Path file = Files.copy(Fixtures.MFD, folder.resolve("m.fleet"));
    FleetModel model = ModelFile.load(file);
    model.getParts().getLast().setName("XML cannot hold \u0001");
    assertThrows(InputException.class, () -> ModelFile.save(model, file));
    assertEquals(-1, Files.mismatch(Fixtures.MFD, file));
    assertEquals(List.of(file), files());
  }

  @Test
  void stagedFilesAppearAllOrNone() throws Exception {
    try (StagedFiles staged = new StagedFiles()) {
      staged.add(folder.resolve("new/deep/a.txt"), out -> out.write(1));
      StagedFiles.Content full =
          out -> {
            throw new IOException("No space left on device");
          };
      assertContains(
          assertThrows(InputException.class, () -> staged.add(folder.resolve("b.txt"), full))
              .getMessage(),
          "b.txt",
          "No space");
    }
    assertEquals(List.of(), files());
  }
}

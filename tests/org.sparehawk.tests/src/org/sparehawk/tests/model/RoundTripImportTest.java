package org.sparehawk.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.model.Imports.read;
import static org.sparehawk.tests.model.Imports.saved;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.TableExport;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage;
import org.sparehawk.tests.Fixtures;
import org.sparehawk.tests.Studies;

class RoundTripImportTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"tables", "tables.xlsx"})
  void exportThenImportGivesTheSameModel(String name) throws Exception {
    FleetModel first = ModelFile.load(Fixtures.VERSION_1);
    // Import meets the stock that names no site first.
    first.getStock().move(0, 1);
    FleetModel wide =
        Studies.model("part_number,2025-01,2025-02\nA,1,\nB,0,2.5", "hours,failed\n0.1,1\n1e-7,0");
    for (FleetModel model :
        List.of(
            first,
            wide,
            read(ImportOptions.NONE, Imports.EVERY_TABLE),
            ModelFile.load(Fixtures.CITATION),
            ModelFile.load(Fixtures.CITATION.resolveSibling("network.fleet")),
            ModelFile.load(Fixtures.MFD))) {
      Path out = Files.createTempDirectory(folder, "").resolve(name);
      assertEquals(List.of(), TableExport.write(model, out));
      FleetModel back = read(ImportOptions.NONE, out);
      assertEquals(model.getCurrency(), back.getCurrency());
      assertEquals(saved(model), saved(back));
    }
  }

  /** An attribute added to the model fails here until a table can carry it. */
  @Test
  void theRoundTripCoversEveryFeatureOfTheModel() throws Exception {
    Set<String> open = new TreeSet<>();
    FleetPackage.eINSTANCE
        .eAllContents()
        .forEachRemaining(element -> {
          if (element instanceof EStructuralFeature feature) {
            open.add(name(feature));
          }
        });
    for (FleetModel model :
        List.of(
            ModelFile.load(Fixtures.VERSION_1), read(ImportOptions.NONE, Imports.EVERY_TABLE))) {
      model
          .eResource()
          .getAllContents()
          .forEachRemaining(element ->
              element.eClass().getEAllStructuralFeatures().stream()
                  .filter(element::eIsSet)
                  .forEach(feature -> open.remove(name(feature))));
    }
    assertEquals(Set.of(), open);
  }

  private static String name(EStructuralFeature feature) {
    return feature.getEContainingClass().getName() + "." + feature.getName();
  }

  @Test
  void importingItsOwnExportChangesNothing() throws Exception {
    FleetModel model = read(ImportOptions.NONE, Imports.EVERY_TABLE);
    String before = saved(model);
    TableExport.write(model, folder);
    InputException.throwErrors(
        TableImport.read(Imports.files(folder), ImportOptions.NONE).addTo(model));
    assertEquals(before, saved(model));
  }

  @Test
  void aFormulaStaysText() throws Exception {
    FleetModel model = read(ImportOptions.NONE, Imports.EVERY_TABLE);
    assertEquals("=1+1", model.getParts().get(1).getName());
    TableExport.write(model, folder.resolve("p.csv"));
    assertContains(Files.readString(folder.resolve("p.csv")), ",'=1+1,");
    TableExport.write(model, folder.resolve("p.xlsx"));
    try (Workbook workbook = new XSSFWorkbook(Files.newInputStream(folder.resolve("p.xlsx")))) {
      // A formula's cell would give the text of its result.
      assertEquals("=1+1", workbook.getSheet("parts").getRow(2).getCell(1).getStringCellValue());
    }
  }
}

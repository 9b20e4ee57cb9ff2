package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Structure;
import org.sparehawk.model.edit.internal.Deletion;
import org.sparehawk.model.edit.internal.Editing;
import org.sparehawk.model.edit.internal.ModelProperties;
import org.sparehawk.model.edit.internal.StructureEdits;
import org.sparehawk.model.edit.internal.Uses;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;

/** Needs no window: random changes of every kind, then all undone and all redone. */
class UndoTest {
  @Test
  void anyChangesCanBeUndoneAndRedone() throws Exception {
    Random random = new Random(6);
    for (int trial = 0; trial < 30; trial++) {
      FleetModel model =
          ModelFile.load(
              WorkbenchCase.EXAMPLES.resolveSibling(
                  "tests/org.sparehawk.tests/data/formats/version-1.fleet"));
      Editing editing = new Editing(model);
      String before = WorkbenchCase.saved(model);
      for (int step = 0; step < 12 && !Uses.of(model, part -> true).isEmpty(); step++) {
        change(editing, random);
        assertEquals(List.of(), Structure.below(model.getParts()).cycles());
        // A link to something deleted would not be read back.
        ModelFile.read(
            new ByteArrayInputStream(WorkbenchCase.saved(model).getBytes(StandardCharsets.UTF_8)),
            "m.fleet");
      }
      String after = WorkbenchCase.saved(model);
      int steps = 0;
      for (; editing.undoLabel().isPresent(); steps++) {
        editing.undo();
      }
      assertEquals(before, WorkbenchCase.saved(model), "trial " + trial);
      IntStream.range(0, steps).forEach(step -> editing.redo());
      assertEquals(after, WorkbenchCase.saved(model), "trial " + trial);
    }
  }

  private static void change(Editing editing, Random random) throws InputException {
    FleetModel model = editing.model();
    StructureEdits edits = new StructureEdits(editing);
    List<BomLine> lines = Uses.of(model, part -> true);
    BomLine line = lines.get(random.nextInt(lines.size()));
    Part part = model.getParts().get(random.nextInt(model.getParts().size()));
    switch (random.nextInt(7)) {
      case 0 -> edits.addPart(part, -1);
      case 1 -> edits.shift(line, random.nextBoolean() ? 1 : -1);
      case 2 ->
          editing.execute(
              new Deletion(model, List.of(random.nextBoolean() ? line : part), random.nextBoolean())
                  .edit(editing));
      case 3 ->
          editing.execute(
              new ModelProperties(editing)
                  .find(part, "Stock")
                  .orElseThrow()
                  .change(editing, "" + (2 + random.nextInt(9))));
      case 4 -> {
        FleetModel scratch = ModelFile.create();
        String rows =
            IntStream.range(0, 60)
                .mapToObj(i -> "N" + random.nextLong() + ",1")
                .collect(Collectors.joining("\n"));
        TableImport.readText("pn,stock\n" + rows, "rows", ImportOptions.NONE).addTo(scratch);
        edits.graft(scratch, part);
      }
      case 5 -> editing.execute(editing.edit("Import").takeOver(model, EcoreUtil.copy(model)));
      default -> {
        if (!StructureEdits.wouldCycle(List.of(line), part)) {
          edits.place(
              List.of(line),
              part,
              random.nextInt(part.getLines().size() + 1),
              random.nextBoolean());
        }
      }
    }
  }
}

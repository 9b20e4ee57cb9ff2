package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.ui.tests.WorkbenchCase.saved;

import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.sparehawk.model.Labels;
import org.sparehawk.model.LifeText;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.edit.internal.Deletion;
import org.sparehawk.model.edit.internal.Editing;
import org.sparehawk.model.edit.internal.Excerpt;
import org.sparehawk.model.edit.internal.Fields;
import org.sparehawk.model.edit.internal.ModelProperties;
import org.sparehawk.model.edit.internal.Names;
import org.sparehawk.model.edit.internal.Property;
import org.sparehawk.model.edit.internal.RecordEdits;
import org.sparehawk.model.edit.internal.Register;
import org.sparehawk.model.edit.internal.StockEdits;
import org.sparehawk.model.edit.internal.StructureEdits;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.Correction;
import org.sparehawk.model.fleet.DemandSeries;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Installation;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.LifeData;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.model.fleet.Utilisation;
import org.sparehawk.model.internal.Caption;

/** Needs no window: the changes behind the record tables and behind adoption. */
class RecordEditsTest {
  private final Editing editing = new Editing(ModelFile.create());
  private final FleetModel model = editing.model();
  private final ModelProperties properties = new ModelProperties(editing);

  private EObject add(Register register) {
    return RecordEdits.add(editing, register, Optional.empty(), record -> {});
  }

  private void set(EObject element, String label, String text) {
    editing.execute(properties.find(element, label).orElseThrow().change(editing, text));
  }

  /** Two records in each register, with every link set. */
  private void fill() {
    Part part = new StructureEdits(editing).addPart();
    for (String link : List.of("Interchangeable with", "Superseded by")) {
      set(new StructureEdits(editing).addPart(), link, part.getPartNumber());
    }
    for (Register register : Register.values()) {
      for (EObject record : List.of(add(register), add(register))) {
        for (EStructuralFeature feature : register.features()) {
          if (feature instanceof EReference link && !link.isMany()) {
            Property property = properties.of(record, link);
            editing.execute(
                property.change(
                    editing,
                    link.getEType() == Literals.PART
                        ? part.getPartNumber()
                        : property.choices().getLast()));
          }
        }
      }
    }
    set(Register.CHECKS.records(model).get(1), "Includes", "Check 1");
  }

  private List<EObject> everything() {
    List<EObject> all = new ArrayList<>();
    model.eAllContents().forEachRemaining(all::add);
    return all;
  }

  @Test
  void everyFeatureOfTheFormatHasAFieldWithALabelOfItsOwn() {
    fill();
    new StructureEdits(editing).use(model.getParts().get(0), model.getAircraftTypes().get(0));
    Set<EClass> unseen =
        FleetPackage.eINSTANCE.getEClassifiers().stream()
            .filter(type -> type instanceof EClass one && !one.isAbstract())
            .map(EClass.class::cast)
            .collect(Collectors.toSet());
    for (EObject element : everything()) {
      unseen.remove(element.eClass());
      List<String> labels = properties.of(element).stream().map(Property::label).toList();
      assertEquals(labels.size(), Set.copyOf(labels).size(), labels::toString);
      for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
        assertTrue(
            feature instanceof EReference list && list.isMany() && list.isContainment()
                || feature == Literals.IDENTIFIED__ID
                || labels.contains(Caption.of(feature).label()),
            feature::toString);
      }
    }
    assertEquals(
        Set.of(Literals.FLEET_MODEL, Literals.PART_LIFE, Literals.STUDY, Literals.STUDY_SETTING),
        unseen);
    assertEquals(
        "Working days in the hangar.", Caption.of(Literals.CHECK_PACKAGE__DURATION_DAYS).help());
  }

  @Test
  void deletingAnythingLeavesNoDanglingLinkAndIsUndone() throws IOException {
    fill();
    String before = saved(model);
    for (EObject element : everything()) {
      if (element.eContainmentFeature().isMany()) {
        editing.execute(new Deletion(model, List.of(element), true).edit(editing));
        assertFalse(EcoreUtil.isAncestor(model, element));
        for (EObject kept : everything()) {
          kept.eCrossReferences()
              .forEach(target ->
                  assertTrue(
                      EcoreUtil.isAncestor(model, target), () -> kept + " after " + element));
        }
        editing.undo();
        assertEquals(before, saved(model));
      }
    }
  }

  @Test
  void sitesStayATree() {
    List<EObject> sites = List.of(add(Register.SITES), add(Register.SITES), add(Register.SITES));
    set(sites.get(0), "Resupplied by", "Site 2");
    set(sites.get(1), "Resupplied by", "Site 3");
    assertEquals(sites.reversed(), Register.SITES.records(model));
    assertThrows(
        IllegalArgumentException.class, () -> set(sites.get(2), "Resupplied by", "Site 1"));
    editing.execute(new Deletion(model, List.of(sites.get(1)), true).edit(editing));
    assertSame(sites.get(2), ((Site) sites.get(0)).getParent());
  }

  @Test
  void interchangeablePartsNameEachOther() {
    StructureEdits edits = new StructureEdits(editing);
    List<Part> parts = List.of(edits.addPart(), edits.addPart(), edits.addPart());
    set(parts.get(0), "Interchangeable with", "NEW-2 ;NEW-3;");
    assertEquals(parts.subList(1, 3), parts.get(0).getInterchangeableWith());
    assertEquals("NEW-1", Fields.text(parts.get(1), Literals.PART__INTERCHANGEABLE_WITH));
    set(parts.get(1), "Interchangeable with", "");
    assertEquals(List.of(parts.get(2)), parts.get(0).getInterchangeableWith());
    editing.undo();
    assertEquals(parts.subList(1, 3), parts.get(0).getInterchangeableWith());
    assertEquals(
        List.of("the mention under “Interchangeable with” of: NEW-1"),
        new Deletion(model, List.of(parts.get(2)), false).consequences());
    assertThrows(
        IllegalArgumentException.class,
        () -> set(parts.get(0), "Interchangeable with", "NEW-2; X"));
  }

  @Test
  void nothingIncludesOrSupersedesItself() {
    fill();
    assertThrows(
        IllegalArgumentException.class,
        () -> set(Register.CHECKS.records(model).get(0), "Includes", "Check 2"));
    assertThrows(
        IllegalArgumentException.class,
        () -> set(model.getParts().get(0), "Superseded by", "NEW-3"));
    assertThrows(
        IllegalArgumentException.class,
        () -> set(Register.TASKS.records(model).get(1), "Superseded by", "NEW-1"));
  }

  @Test
  void aTaskOutlivesTheOneThatSupersedesIt() {
    fill();
    MaintenanceTask old = (MaintenanceTask) Register.TASKS.records(model).get(0);
    editing.execute(new Deletion(model, List.of(old.getSupersededBy()), true).edit(editing));
    assertEquals(List.of(old), Register.TASKS.records(model));
    assertNull(old.getSupersededBy());
    assertNull(old.getTerminatedBy());
  }

  @Test
  void aNewRegistrationReachesTasksButNotHistory() {
    add(Register.TYPES);
    EObject aircraft = add(Register.AIRCRAFT);
    MaintenanceTask task = (MaintenanceTask) add(Register.TASKS);
    Installation installation = (Installation) add(Register.INSTALLATIONS);
    set(task, "Applies to", "NEW-1; NEW-10; 100-199");
    set(installation, "Aircraft", "NEW-1");
    set(aircraft, "Registration", "X-AAA");
    assertEquals("X-AAA; NEW-10; 100-199", task.getAppliesTo());
    assertEquals("NEW-1", installation.getAircraft());
  }

  @Test
  void aDayOfFlyingLiesInItsMonth() {
    Utilisation row = (Utilisation) add(Register.UTILISATION);
    set(row, "Day", "2026-03-04");
    assertEquals(YearMonth.of(2026, 3), row.getMonth());
    assertThrows(IllegalArgumentException.class, () -> set(row, "Month", "2026-04"));
  }

  @Test
  void aPastedPartLinksOnlyToPartsOfItsNewModel() throws IOException {
    StructureEdits edits = new StructureEdits(editing);
    BomLine line = edits.addPart(edits.addType(), -1);
    set(line.getPart(), "Superseded by", edits.addPart().getPartNumber());
    assertNull(Excerpt.of(model, List.of(line)).getParts().get(0).getSupersededBy());

    Editing other = new Editing(ModelFile.create());
    StructureEdits pasting = new StructureEdits(other);
    Part pasted = pasting.graft(EcoreUtil.copy(model), pasting.addType()).lines().get(0).getPart();
    assertEquals("NEW-1", pasted.getPartNumber());
    assertNull(pasted.getSupersededBy());
  }

  @Test
  void aRecordMovesToAnotherOwner() {
    fill();
    InstalledUnit unit = model.getAircraft().get(0).getUnits().get(0);
    set(unit, "Aircraft", "NEW-2");
    assertEquals(List.of(unit), model.getAircraft().get(1).getUnits());
    editing.undo();
    assertSame(unit, model.getAircraft().get(0).getUnits().get(0));
  }

  @Test
  void stockFollowsAHoldingToAnotherPart() {
    fill();
    Part other = new StructureEdits(editing).addPart();
    set(model.getStock().get(0), "Quantity", "4");
    assertEquals(0, StockEdits.owned(editing, other));
    set(model.getStock().get(0), "Part number", other.getPartNumber());
    assertEquals(4, StockEdits.owned(editing, other));
    editing.undo();
    assertEquals(0, StockEdits.owned(editing, other));
  }

  @Test
  void aCorrectionNamesItsColumnsInWords() {
    Correction correction = FleetFactory.eINSTANCE.createCorrection();
    correction.setAfter("delay_minutes 59, part_number AB_12");
    assertEquals(
        "delay minutes 59, part number AB_12", Fields.text(correction, Literals.CORRECTION__AFTER));
  }

  @Test
  void textsAreReadByTheirField() {
    DemandSeries series = (DemandSeries) add(Register.DEMAND);
    set(series, "Quantities", "1\t2\t-");
    assertEquals("1 2 -", series.getQuantities());
    set(series, "Quantities", "1 2 - 4 5 6 7 8 9 10 11 12  13\n0");
    assertEquals("1 2 - 4 5 6 7 8 9 10 11 12 13 0", series.getQuantities());
    assertEquals(
        "1 2 - 4 5 6 7 8 9 10 11 12\n13 0",
        Fields.text(series, Literals.DEMAND_SERIES__QUANTITIES));
    assertThrows(IllegalArgumentException.class, () -> set(series, "Quantities", "1 -2"));
    assertThrows(IllegalArgumentException.class, () -> set(series, "First month", "2026-13"));
    assertThrows(
        IllegalArgumentException.class, () -> set(add(Register.EVENTS), "Date", "2026-02-30"));

    Site site = (Site) add(Register.SITES);
    set(site, "Local repair share", "25%");
    assertEquals(0.25, site.getLocalRepairShare());
    assertThrows(IllegalArgumentException.class, () -> set(site, "Local repair share", "1.5"));

    LifeData data = (LifeData) add(Register.LIFE_DATA);
    set(data, "Grouping columns", "lot|position");
    assertEquals(List.of("lot", "position"), Labels.split(data.getLabelNames()));
  }

  @Test
  void aRecordedChangeIsMadeWholeOrNotAtAll() throws IOException {
    fill();
    String before = saved(model);
    Consumer<FleetModel> change =
        changed -> {
          changed.getParts().get(0).setLife(LifeText.rayleigh(900));
          changed.getStock().remove(0);
          changed.getHistory().getEvents().clear();
        };
    assertThrows(
        IllegalStateException.class,
        () ->
            editing.record(
                "Adopt",
                change.andThen(changed -> {
                  throw new IllegalStateException();
                })));
    assertFalse(editing.record("Adopt", changed -> {}));
    assertEquals(before, saved(model));
    assertNotEquals(Optional.of("Adopt"), editing.undoLabel());

    assertTrue(editing.record("Adopt", change));
    String after = saved(model);
    assertEquals(900, model.getParts().get(0).getLife().getMean());
    editing.undo();
    assertEquals(before, saved(model));
    editing.redo();
    assertEquals(after, saved(model));
  }

  @Test
  void correctiveActionsGoOnWithTheOperatorsNumbers() {
    set(add(Register.ACTIONS), "Reference", "2026/10");
    set(add(Register.ACTIONS), "Reference", "2026/08");
    assertEquals("2026/09", Names.of(add(Register.ACTIONS)));
    assertEquals("2026/11", Names.of(add(Register.ACTIONS)));
  }
}

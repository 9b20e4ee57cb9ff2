package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.ui.tests.WorkbenchCase.assertContains;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.model.LifeText;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.edit.internal.Editing;
import org.sparehawk.model.edit.internal.ModelProperties;
import org.sparehawk.model.edit.internal.NumberText;
import org.sparehawk.model.edit.internal.Offering;
import org.sparehawk.model.edit.internal.Property;
import org.sparehawk.model.edit.internal.StructureEdits;
import org.sparehawk.model.edit.internal.Suggestion;
import org.sparehawk.model.fleet.Arrangement;
import org.sparehawk.model.fleet.DemandSeries;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.ui.internal.settings.Wording;

/** Needs no window: how fields show values, and what they take. */
class FieldTextTest {
  private final Editing editing = new Editing(ModelFile.create());
  private final ModelProperties properties = new ModelProperties(editing);

  private Part part(String number) {
    Part part = new StructureEdits(editing).addPart();
    part.setPartNumber(number);
    return part;
  }

  private Property field(EObject element, String label) {
    return properties.find(element, label).orElseThrow();
  }

  private void enter(EObject element, String label, String text) {
    editing.execute(field(element, label).change(editing, text));
  }

  private String refusal(EObject element, String label, String text) {
    return field(element, label).fault(editing, text).orElseThrow();
  }

  @Test
  void aNumberIsTakenAsItIsShown() {
    editing.model().setCurrency("USD");
    Part part = part("P");
    for (String text : List.of("13,000.00", "13 000", "13,000.00 USD", "$13,000", "1.3e4")) {
      part.setUnitCost(null);
      enter(part, "Price", text);
      assertEquals(13_000, part.getUnitCost().doubleValue(), text);
    }
    enter(part, "MTBUR", "2,400 FH");
    enter(part, "Scrap share", "5 %");
    assertEquals(List.of(2400.0, 0.05), List.of(part.getMtburHours(), part.getScrapShare()));
    assertContains(refusal(part, "Price", "13,000 EUR"), "the unit here is USD");
    assertContains(refusal(part, "Repair time", "3 weeks"), "the unit here is days");
    assertContains(refusal(part, "MTBUR", "1e20"), "at most 10¹⁵, not 10²⁰");
  }

  @Test
  void groupedNumbersReadBackAndDecimalCommasAreRefused() {
    Random random = new Random(14);
    for (int i = 0; i < 500; i++) {
      BigDecimal amount = BigDecimal.valueOf(random.nextLong(1L << random.nextInt(1, 50)), 2);
      String grouped = String.format(Locale.US, "%,.2f", amount);
      assertEquals(amount, NumberText.read(grouped, ""));
      String german = String.format(Locale.GERMANY, "%,.2f", amount);
      assertThrows(IllegalArgumentException.class, () -> NumberText.read(german, ""), german);
    }
    for (String text : List.of("1,5", "0,125", "1234,567", "1,23,456", "13,", ",5", "1 5")) {
      assertThrows(IllegalArgumentException.class, () -> NumberText.read(text, ""), text);
    }
    assertContains(refusal(part("P"), "Scrap share", "0,125"), "For decimals write 0.125");
    assertContains(refusal(part("Q"), "Life factor", "1,000"), "decimal point");
    assertContains(refusal(part("R"), "Variance to mean", "1,250"), "decimal point");
  }

  @Test
  void aListIsNeverMistakenForOneNumberNorOneForAList() {
    Map.of(
            "1,000; 2,500.5",
            "1000,2500.5",
            "100, 200",
            "100,200",
            "0 2 4",
            "0,2,4",
            "100 200 300",
            "100,200,300",
            "1 500; 12 500",
            "1500,12500",
            "1 000 2 000",
            "1000,2000",
            "50\t100",
            "50,100",
            "500,1000,1500",
            "500,1000,1500",
            "13,000",
            "13000")
        .forEach((typed, saved) -> assertEquals(saved, NumberText.plainList(typed, "h")));
    for (String text :
        List.of(
            "1,500",
            "1,5",
            "0,125",
            "1,000,2,000",
            "1,500,2,500",
            "1,250,500",
            "1 500",
            "500 1 500",
            "12\u202f500",
            "250,75",
            "1.500,5")) {
      assertThrows(IllegalArgumentException.class, () -> NumberText.plainList(text, ""), text);
    }
  }

  @Test
  void noMonthOfAHistoryMovesOrMerges() {
    DemandSeries series = FleetFactory.eINSTANCE.createDemandSeries();
    series.setPartNumber("P");
    editing.model().setHistory(FleetFactory.eINSTANCE.createHistory());
    editing.model().getHistory().getDemand().add(series);
    Map.of("3 - 1,200\n7", "3 - 1200 7", "3\t1 200\t0\r\n", "3 1200 0", "5\n-\n7\n", "5 - 7")
        .forEach((typed, saved) -> {
          enter(series, "Quantities", typed);
          assertEquals(saved, series.getQuantities());
        });
    assertContains(refusal(series, "Quantities", "5\t\t7"), "value 2 is empty");
    assertContains(refusal(series, "Quantities", "5\n6\n\n7"), "value 3 is empty");
    assertContains(refusal(series, "Quantities", "\t5\t7"), "value 1 is empty");
    assertContains(refusal(series, "Quantities", "120,130,110"), "by spaces");
    assertContains(refusal(series, "Quantities", "900 1 050"), "by spaces");
  }

  @Test
  void aLifeReadsAsWordsAndKeepsTheDigitsThatItDoesNotShow() {
    Part part = part("P");
    Map.of(
            "3,000", "rayleigh:mean=3000",
            "MTBF 500", "exponential:mean=500",
            "700 (exponential)", "exponential:mean=700",
            "weibull:shape=2.5,scale=1000", "weibull:shape=2.5,scale=1000",
            "Weibull, beta 2, eta 1,200 FH, threshold 50",
                "weibull:shape=2,scale=1200,threshold=50",
            "lognormal mu=-1 sigma=0.5", "lognormal:mu=-1,sigma=0.5")
        .forEach((typed, saved) -> {
          enter(part, "Life", typed);
          assertEquals(saved, LifeText.format(part.getLife()));
          Part other = part("Q");
          enter(other, "Life", field(part, "Life").text());
          assertEquals(saved, LifeText.format(other.getLife()));
        });
    for (String text : List.of("long", "Weibull 3000", "Weibull shape 1,125 scale 9", "1,5", "0")) {
      assertTrue(field(part, "Life").fault(editing, text).isPresent(), text);
    }

    part.setLife(LifeText.parse("weibull:shape=2.0353186101056133,scale=11792.178173444263"));
    assertEquals("Weibull, shape 2.03532, scale 11792.2", field(part, "Life").text());
    enter(part, "Life", "Weibull, shape 3, scale 11792.2");
    assertEquals("weibull:shape=3,scale=11792.178173444263", LifeText.format(part.getLife()));
  }

  @Test
  void aChoiceIsShownInWordsAndTakenAsItsCodeToo() {
    Part part = part("P");
    enter(part, "Arrangement", "Cold-Standby");
    assertEquals(Arrangement.COLD_STANDBY, part.getArrangement());
    assertEquals("cold standby", field(part, "Arrangement").text());
  }

  @Test
  void aMistypedPartNumberIsRefusedWithTheNearest() {
    Part old = part("OLD-1");
    List.of("FP-200", "FP-2100", "HP-600").forEach(this::part);
    assertEquals(
        "the catalogue has no such part; the nearest are FP-200, FP-2100",
        refusal(old, "Superseded by", "fp210").replace("FP-2100, FP-200", "FP-200, FP-2100"));
    assertEquals("the catalogue has no such part", refusal(old, "Superseded by", "WHEEL"));
    assertEquals(4, editing.model().getParts().size());
  }

  @Test
  void aLongListIsNarrowedByNumberOrName() {
    List<Suggestion> all =
        IntStream.range(0, 100_000)
            .mapToObj(i -> new Suggestion("P-" + i, i == 77 ? "Fuel boost pump" : "Bolt"))
            .toList();
    assertEquals(11, Suggestion.matching(all, "p-9999").size());
    assertEquals(List.of(all.get(77)), Suggestion.matching(all, "pump fuel"));
    assertEquals(all.get(12_345), Suggestion.matching(all, "Q12345").getFirst());
    Offering several = new Offering(() -> all, ";");
    assertEquals("P-1; P-22", several.with("P-1; p-2", all.subList(22, 23), "P-22"));
  }

  @Test
  void oneFormChangesSeveralPartsInOneStepButNotTheirNumbers() {
    List<Part> parts = List.of(part("A"), part("B"));
    parts.getFirst().setRepairDays(20.0);
    List<Property> form = properties.ofAll(parts);
    assertFalse(form.stream().anyMatch(one -> one.label().equals("Part number")));
    Property repair =
        form.stream().filter(one -> one.label().equals("Repair time")).findFirst().orElseThrow();
    assertEquals(List.of("", "several"), List.of(repair.text(), repair.hint()));
    editing.execute(repair.change(editing, "30 days"));
    assertEquals(List.of(30.0, 30.0), parts.stream().map(Part::getRepairDays).toList());
    assertEquals("30", repair.text());
    editing.undo();
    assertEquals(20, parts.getFirst().getRepairDays());
    assertNull(parts.getLast().getRepairDays());
  }

  @Test
  void sentencesNameSettingsByTheirLabelsAndLeaveUsersNamesAlone() {
    Map.of(
            "give --sortie-hours.", "give “Sortie length”.",
            "The setting repair-crews has no effect here.",
                "The setting “Repair crews at each base” has no effect here.",
            "give a lead_time_days column", "give a “Lead time” column",
            "--days: must be at least 1.0E-12, not 0", "“Horizon”: must be above 0, not 0",
            "becomes weibull:shape=2.0353186101056133,scale=900.",
                "becomes “Weibull, shape 2.03532, scale 900”.",
            "a rate of 0.30000000000000004.", "a rate of 0.3.",
            "5E10, A-1.5E3 and my_part in unit_cost.csv",
                "5E10, A-1.5E3 and my_part in unit_cost.csv")
        .forEach((written, shown) ->
            assertEquals(shown, Wording.forForm(written, Analyses.installed().find("simulate"))));
    assertEquals("give “Sortie length”", Wording.forForm("give --sortie-hours", Optional.empty()));
  }
}

package org.sparehawk.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.Question;
import org.sparehawk.exchange.Sheet;
import org.sparehawk.exchange.internal.PastedTable;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.edit.internal.Editing;
import org.sparehawk.model.edit.internal.Fields;
import org.sparehawk.model.edit.internal.ModelProperties;
import org.sparehawk.model.edit.internal.Paste;
import org.sparehawk.model.edit.internal.PastePlan;
import org.sparehawk.model.edit.internal.PastePlan.Spot;
import org.sparehawk.model.edit.internal.PasteTarget;
import org.sparehawk.model.edit.internal.Register;
import org.sparehawk.model.edit.internal.StockEdits;
import org.sparehawk.model.fleet.Event;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.model.fleet.ShopOutcome;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.model.fleet.Utilisation;
import org.sparehawk.tests.Fixtures;

/** Rows from a spreadsheet, pasted into the tables of records. All data are made up. */
class PasteTest {
  private static final PasteTarget PARTS =
      PasteTarget.of(
          Literals.PART,
          List.of(
              Literals.PART__PART_NUMBER,
              Literals.ASSEMBLY__NAME,
              Literals.PART__UNIT_COST,
              Literals.PART__MTBUR_HOURS));

  private Editing editing = new Editing(ModelFile.create());
  private ImportOptions options = ImportOptions.NONE;

  private static PasteTarget table(Register register) {
    return PasteTarget.of(register.type(), register.features());
  }

  /** Bars stand for tabs. */
  private PastedTable read(PasteTarget target, int column, String text) {
    return PastePlan.read(editing.model(), target, column, text.replace('|', '\t'), options);
  }

  private PastePlan plan(PasteTarget target, Spot spot, String text) {
    return new PastePlan(editing.model(), target, read(target, spot.column(), text), spot);
  }

  private Paste.Outcome run(PastePlan plan, boolean partly) {
    return new Paste(editing, plan, "Paste").run(partly, Runnable::run, share -> {});
  }

  private Paste.Outcome paste(PasteTarget target, Spot spot, String text) {
    Paste.Outcome outcome = run(plan(target, spot, text), false);
    assertEquals(List.of(), outcome.refusals());
    return outcome;
  }

  private List<EObject> add(PasteTarget target, String text) {
    return paste(target, Spot.end(0), text).added();
  }

  private List<String> refusals(PasteTarget target, Spot spot, String text) throws IOException {
    String before = saved();
    Paste.Outcome outcome = run(plan(target, spot, text), false);
    assertFalse(outcome.done());
    assertEquals(before, saved());
    return outcome.refusals().stream()
        .map(one -> one.row() + " " + one.column() + ": " + one.cause())
        .toList();
  }

  private static Spot at(List<? extends EObject> rows, int column) {
    return new Spot(rows, rows.subList(0, 1), column);
  }

  private List<String> column(EStructuralFeature feature) {
    return editing.model().getParts().stream().map(part -> Fields.text(part, feature)).toList();
  }

  private String saved() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ModelFile.write(editing.model(), out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void aBlockFollowsTheOrderShownAndIsOneStep() throws IOException {
    List<EObject> parts = add(PARTS, "A|Pump|1\r\nB|Valve|2\r\nC|Hose|3\r\n");
    String before = saved();
    Paste.Outcome outcome = paste(PARTS, at(parts.reversed(), 2), "30|300\n|200\n1|");
    assertEquals(List.of("1", "", "30"), column(Literals.PART__UNIT_COST));
    assertEquals(List.of("", "200", "300"), column(Literals.PART__MTBUR_HOURS));
    assertEquals("Paste: 2 rows changed, 1 row unchanged.", outcome.words());
    String after = saved();
    editing.undo();
    assertEquals(before, saved());
    editing.redo();
    assertEquals(after, saved());
  }

  @Test
  void oneValueGoesToAllSelectedRows() {
    List<EObject> parts = add(PARTS, "A\nB\nC");
    paste(PARTS, new Spot(parts, List.of(parts.get(0), parts.get(2)), 2), "13,000.00\n");
    assertEquals(List.of("13000.00", "", "13000.00"), column(Literals.PART__UNIT_COST));
  }

  @Test
  void aBlankRowKeepsItsPlaceAndQuotesAreReadAsSpreadsheetsWriteThem() {
    List<EObject> parts = add(PARTS, "A|a\nB|b\nC|c\nD|d");
    paste(PARTS, at(parts, 1), "\"A\" frame\n\n\"two\nlines, \"\"quoted\"\"\"\n'=5\" hose\n");
    assertEquals(
        List.of("\"A\" frame", "", "two\nlines, \"quoted\"", "=5\" hose"),
        column(Literals.ASSEMBLY__NAME));
  }

  @Test
  void aHeaderLeadsToColumnsUnitsAndRows() {
    List<EObject> parts = add(PARTS, "A|Pump|1\nB|Valve|2");
    String words =
        paste(
                PARTS,
                at(parts, 3),
                "Colour|Lead time (weeks)|P/N|Scrap rate %|Qty|On hand\nred|6|B|5|9|4\nblue|1|C|N/A|9|")
            .words();
    assertEquals(List.of("", "42", "7"), column(Literals.PART__LEAD_TIME_DAYS));
    assertEquals(List.of("", "0.05", ""), column(Literals.PART__SCRAP_SHARE));
    assertEquals(4, StockEdits.owned(editing, (Part) parts.get(1)));
    assertTrue(words.contains("no such column: Colour, Qty."), words);
    paste(PARTS, at(parts, 0), "part_number;unit_cost\nA;7,5\n");
    assertEquals(List.of("7.5", "2", ""), column(Literals.PART__UNIT_COST));
  }

  @Test
  void whatCouldMeanTwoThingsIsAskedAndNeverGuessed() throws IOException {
    List<EObject> parts = add(PARTS, "A\nB");
    for (String open : List.of("1.234", "18,500\n2")) {
      assertEquals(1, read(PARTS, 2, open).questions().size());
      assertTrue(refusals(PARTS, at(parts, 2), open).getFirst().contains("could be"));
    }
    paste(PARTS, at(parts, 2), "1.234\n2,5");
    assertEquals(List.of("1234", "2.5"), column(Literals.PART__UNIT_COST));

    PasteTarget events = table(Register.EVENTS);
    String rows = "01/02/2026|X-A|32|Pilot report\n";
    Question question = read(events, 0, rows).questions().getFirst();
    assertEquals(
        "2026-02-01",
        ((Event) add(events, rows + "25/02/2026|X-A|32|delay").getFirst()).getDate().toString());
    options = options.with(question.choices().get(1));
    assertEquals("2026-01-02", ((Event) add(events, rows).getFirst()).getDate().toString());
  }

  @Test
  void refusedRowsAreNamedAndLeftOutWhole() throws IOException {
    editing.model().setCurrency("USD");
    String rows =
        "Part number|Price|MTBUR\nA|5|100\nB|6|soon\n|7|100\nA|8|100\nC|€9|1\nD|#REF!|1\n";
    assertEquals(
        List.of(
            "3 MTBUR: \"soon\" is not a number",
            "4 Part number: the part number is missing",
            "5 Part number: it is given twice, first in row 2",
            "6 Price: this price is in EUR, but the others are in USD",
            "7 Price: the spreadsheet shows no value here"),
        refusals(PARTS, Spot.end(0), rows));
    assertEquals(Optional.empty(), editing.undoLabel());
    Paste.Outcome outcome = run(plan(PARTS, Spot.end(0), rows), true);
    assertEquals(List.of("A"), column(Literals.PART__PART_NUMBER));
    assertEquals(rows.replace("A|5|100\n", "").replace('|', '\t'), outcome.refusedRows());
    assertEquals(
        List.of("1 : it lies beyond the table's last column"),
        refusals(PARTS, at(outcome.added(), 3), "1|2"));
  }

  @Test
  void aNewRecordGetsNoFigureThatNobodyGave() throws IOException {
    assertEquals(
        List.of("2 Flight hours: a new row needs it"),
        refusals(table(Register.UTILISATION), Spot.end(0), "Month|Aircraft\n2026-01|X-A"));
    assertEquals(
        List.of("1 Type: a new row needs it", "2 Date: an event has no date"),
        refusals(table(Register.EVENTS), Spot.end(0), "2026-01-05|X-A|32\n|X-A|32|pirep"));
    assertNull(editing.model().getHistory());
    Removal removal =
        (Removal)
            add(table(Register.REMOVALS), "Removal date|P/N|Shop finding\n2026-01-05|A|NFF")
                .getFirst();
    assertSame(ShopOutcome.NO_FAULT_FOUND, removal.getOutcome());
  }

  @Test
  void rowsMayNameLaterOnesAndFallWithThem() throws IOException {
    PasteTarget sites = table(Register.SITES);
    assertEquals(2, refusals(sites, Spot.end(0), "Base|Depot\nDepot||many").size());
    List<EObject> added = add(sites, "Base|Depot\nDepot");
    assertSame(added.get(1), ((Site) added.get(0)).getParent());
  }

  @Test
  void daysOfFlyingStayDaysAndAreKnownAgain() {
    PasteTarget flying = table(Register.UTILISATION);
    List<EObject> days = add(flying, "Date|Reg|Hours\n2026-01-05|X-A|1:30\n2026-01-06|X-A|2");
    assertEquals(List.of(), add(flying, "Day|Aircraft|Flight hours\n2026-01-06|X-A|3"));
    assertEquals(
        List.of(1.5, 3.0), days.stream().map(day -> ((Utilisation) day).getFlightHours()).toList());
    assertEquals(YearMonth.of(2026, 1), ((Utilisation) days.getFirst()).getMonth());
  }

  @Test
  void writingOverOtherRecordsIsNoticed() {
    List<EObject> parts = add(PARTS, "A|Pump\nB|Valve");
    assertEquals(2, plan(PARTS, at(parts, 0), "C|Hose\nD|Seal").replaced());
    assertEquals(0, plan(PARTS, at(parts, 0), "A|Hose\nB|Seal").replaced());
    String rows = "Date|Aircraft|Type\n2026-01-05|X-A|pirep";
    List<EObject> events = add(table(Register.EVENTS), rows);
    assertEquals(1, plan(table(Register.EVENTS), at(events, 0), rows).replaced());
  }

  @Test
  void aCancelledPasteLeavesNothing() throws IOException {
    String before = saved();
    String rows =
        IntStream.range(0, 10_000)
            .mapToObj(i -> "P" + i + "|Part|" + i)
            .collect(Collectors.joining("\n"));
    Paste paste = new Paste(editing, plan(PARTS, Spot.end(0), rows), "Paste");
    Executor interrupted =
        work -> {
          boolean first = editing.model().getParts().isEmpty();
          work.run();
          if (first) {
            throw new CancellationException();
          }
        };
    assertThrows(CancellationException.class, () -> paste.run(false, interrupted, share -> {}));
    assertEquals(before, saved());
    assertEquals(10_000, add(PARTS, rows).size());
  }

  /** Each table is pasted over itself, and then into its emptied self. */
  @ParameterizedTest
  @ValueSource(strings = {"airline.fleet", "network.fleet", "stores.fleet", "removals.fleet"})
  void whatIsCopiedPastesBack(String example) throws InputException, IOException {
    editing = new Editing(ModelFile.load(Fixtures.ROOT.resolve("examples").resolve(example)));
    options = options.withDecimalMark('.');
    for (Register register : Register.values()) {
      List<EObject> records = register.records(editing.model());
      if (!records.isEmpty() && !register.isLog()) {
        String text = copied(register);
        String before = saved();
        paste(table(register), at(records, 0), text);
        assertEquals(before, saved(), register.title());
        editing.execute(editing.edit("Empty").remove(records));
        add(table(register), text);
        assertEquals(text, copied(register));
        editing.undo();
        editing.undo();
        assertEquals(before, saved(), register.title());
      }
    }
  }

  @Test
  void livesAndChoicesPasteBackInTheirWords() {
    PasteTarget lives =
        PasteTarget.of(Literals.PART, List.of(Literals.PART__PART_NUMBER, Literals.PART__LIFE));
    List<EObject> parts =
        add(lives, "A|3000\nB|exponential:mean=1234.5\nC|weibull:shape=2.5,scale=3200");
    List<String> shown = column(Literals.PART__LIFE);
    paste(lives, at(parts, 1), String.join("\n", shown.reversed()));
    assertEquals(shown.reversed(), column(Literals.PART__LIFE));
    for (Register register : Register.values()) {
      EObject blank = EcoreUtil.create(register.type());
      for (EStructuralFeature feature : register.features()) {
        for (String choice :
            feature instanceof EAttribute
                ? new ModelProperties(editing).of(blank, feature).choices()
                : List.<String>of()) {
          assertEquals(
              "",
              read(table(register), register.features().indexOf(feature), choice)
                  .rows()
                  .getFirst()
                  .cells()
                  .getFirst()
                  .fault());
        }
      }
    }
  }

  private String copied(Register register) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (EObject record : register.records(editing.model())) {
      rows.add(
          new ArrayList<>(
              register.features().stream().map(one -> Fields.text(record, one)).toList()));
    }
    return new Sheet(
            "", register.features().stream().map(one -> Fields.caption(one).label()).toList(), rows)
        .tabbed();
  }

  @Test
  void numbersOfAnyCountryAreReadRightOrAskedAbout() {
    List<EObject> parts = add(PARTS, "A\nB\nC");
    Random random = new Random(14);
    for (int i = 0; i < 300; i++) {
      Locale country = List.of(Locale.US, Locale.GERMANY, Locale.FRANCE).get(i % 3);
      int decimals = random.nextInt(4);
      List<BigDecimal> prices =
          random
              .ints(3, 1, (int) Math.pow(10, 2 + random.nextInt(7)))
              .mapToObj(n -> BigDecimal.valueOf(n, decimals))
              .toList();
      String text =
          prices.stream()
              .map(price -> String.format(country, "%,." + decimals + "f", price))
              .collect(Collectors.joining("\n"));
      if (read(PARTS, 2, text).questions().isEmpty()) {
        paste(PARTS, at(parts, 2), text);
        assertEquals(
            prices, parts.stream().map(part -> ((Part) part).getUnitCost()).toList(), text);
      } else {
        assertTrue(decimals % 3 == 0, text);
      }
    }
  }
}

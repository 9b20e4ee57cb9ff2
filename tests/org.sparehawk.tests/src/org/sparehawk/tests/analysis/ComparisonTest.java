package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.column;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Chart.Axis;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Column.Kind;
import org.sparehawk.analysis.Diagram;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.compare.ComparedRun;
import org.sparehawk.analysis.internal.compare.Comparison;
import org.sparehawk.model.LifeText;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.reliability.Progress;
import org.sparehawk.tests.Fixtures;
import org.sparehawk.tests.Studies;

/** Tables, headlines, settings and models in a comparison. All data is made up. */
class ComparisonTest {
  private static final FleetModel EMPTY = ModelFile.create();
  private static final Column PART = Column.text("part_number", "Part");
  private static final Column SITE = Column.text("site", "Site");
  private static final Column STOCK = Column.of("stock", "Stock", Kind.COUNT);
  private static final Column DEMAND = Column.of("demand", "Demand", Kind.NUMBER);

  static Result result(Consumer<Result.Builder> content) {
    Result.Builder result = Result.builder(Settings.NONE);
    content.accept(result);
    return result.build();
  }

  static Result compare(Result before, Result after) {
    return Comparison.of(
        new ComparedRun("old", before, EMPTY), new ComparedRun("new", after, EMPTY), Progress.NONE);
  }

  @Test
  void longNamesGiveWayToBeforeAndAfterOnDiagrams() {
    Result run =
        result(one ->
            one.diagram(
                new Diagram(
                    "Network",
                    Diagram.Kind.SUPPLY,
                    "",
                    () -> new Diagram.Node("Depot", "", List.of()))));
    Result named =
        Comparison.of(
            new ComparedRun("Least cost for 95%", run, EMPTY),
            new ComparedRun("Least cost for 98%", run, EMPTY),
            Progress.NONE);
    assertEquals(
        List.of("Network – before", "Network – after"),
        named.diagrams().stream().map(Diagram::title).toList());
    assertEquals(
        List.of("Network – old", "Network – new"),
        compare(run, run).diagrams().stream().map(Diagram::title).toList());
  }

  private static Result compare(FleetModel before, FleetModel after) {
    Result none = result(any -> {});
    return Comparison.of(
        new ComparedRun("old", none, before), new ComparedRun("new", none, after), Progress.NONE);
  }

  private static Result table(List<Column> columns, List<? extends List<?>> rows) {
    Table.Builder table =
        Table.builder("stock", "Stock", Table.Layout.ROWS, columns.toArray(Column[]::new));
    rows.forEach(row -> table.row(row.toArray()));
    return result(result -> result.table(table.build()));
  }

  private static List<String> rows(Result result, String table) {
    return result.table(table).orElseThrow().rows().stream().map(Object::toString).toList();
  }

  private static FleetModel example(String name) throws Exception {
    return ModelFile.load(Fixtures.ROOT.resolve("examples/" + name + ".fleet"));
  }

  @Test
  void twoStocksReadAsPartSiteBeforeAfterAndChange() {
    List<Column> columns = List.of(PART, SITE, DEMAND, STOCK);
    Result compared =
        compare(
            table(
                columns,
                List.of(
                    List.of("A", "North", 1.5, 2),
                    List.of("A", "South", 1.0, 1),
                    List.of("B", "North", 4.0, 5))),
            table(
                columns,
                List.of(
                    List.of("C", "North", 1.0, 1),
                    List.of("A", "South", 1.0, 1),
                    List.of("A", "North", 2.5, 4))));
    assertEquals(
        List.of(
            "[C, North, null, 1, null, added]",
            "[A, North, 2, 4, 2.0, Demand 1.50 → 2.50]",
            "[B, North, 5, null, null, removed]"),
        rows(compared, "stock"));
  }

  @Test
  void aRankIsNoKeyButHoursAre() {
    List<Column> ranked = List.of(Column.of("place", "Place", Kind.COUNT), PART, STOCK);
    assertEquals(
        List.of("[B, 5, 9, 4.0, Place 2 → 1]", "[A, 7, 7, 0.0, Place 1 → 2]"),
        rows(
            compare(
                table(ranked, List.of(List.of(1, "A", 7), List.of(2, "B", 5))),
                table(ranked, List.of(List.of(1, "B", 9), List.of(2, "A", 7)))),
            "stock"));
    List<Column> timed = List.of(PART, Column.of("hours", "Hours", Kind.NUMBER), STOCK);
    assertEquals(
        List.of("[A, 0.3, 2, 3, 1.0, null]"),
        rows(
            compare(
                table(timed, List.of(List.of("A", 0.1 + 0.2, 2), List.of("A", 50, 4))),
                table(timed, List.of(List.of("A", 50.0, 4), List.of("A", 0.3, 3)))),
            "stock"));
  }

  @Test
  void noiseIsNoChangeAndASmallChangeIsNeverShownAsTwoEqualFigures() {
    List<Column> columns = List.of(PART, DEMAND);
    Result before = table(columns, List.of(List.of("A", 0.3), List.of("B", 5.0)));
    assertContains(
        compare(before, table(columns, List.of(List.of("A", 0.1 + 0.2), List.of("B", 5))))
            .findings()
            .getFirst(),
        "Nothing differs");
    Result fine = compare(before, table(columns, List.of(List.of("A", 0.3), List.of("B", 5.0002))));
    assertTrue(fine.table("stock").isEmpty());
    assertEquals(List.of(5.0002), column(fine, "differences", "after"));
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      Kind kind = Kind.values()[2 + random.nextInt(Kind.values().length - 2)];
      Column column = Column.of("figure", "Figure", kind);
      double value = Math.pow(10, random.nextDouble(-3, 6));
      double other = value * (1 + Math.pow(10, random.nextDouble(-8, 0)));
      List<?> row =
          compare(
                  result(one -> one.headline(Headline.of(column, value))),
                  result(one -> one.headline(Headline.of(column, other))))
              .table("headlines")
              .orElseThrow()
              .rows()
              .getFirst();
      assertFalse(row.get(1).equals(row.get(2)), row.toString());
      assertTrue(row.get(3).toString().matches("\\+.*[1-9].*"), row.toString());
    }
  }

  @Test
  void aHeadlineKeepsItsNoteAndGainsTheEarlierValue() {
    Column availability = Column.of("availability", "Availability", Kind.AVAILABILITY);
    Result compared =
        compare(
            result(one ->
                one.headline(Headline.of(availability, 0.95))
                    .headline(Headline.of(STOCK, Double.NaN))
                    .warning("Both.")
                    .warning("Old.")),
            result(one ->
                one.headline(Headline.of(availability, 0.9125).withNote("target 95%").inAlert(true))
                    .headline(Headline.of(STOCK, 4))
                    .warning("Both.")));
    assertEquals(
        List.of("was 95.00% (-3.75 points); target 95%", "was not known"),
        compared.headlines().stream().map(Headline::note).toList());
    assertTrue(compared.headlines().getFirst().alert());
    assertContains(compared.findings().getLast(), "Availability 95.00% → 91.25%");
    assertEquals(List.of("Both.", "Only in \"old\": Old."), compared.warnings());
  }

  @Test
  void noChangeIsWorkedOutBetweenCurrencies() {
    Result compared =
        compare(
            result(one ->
                one.headline(Headline.of(new Column("cost", "Cost", Kind.MONEY, "USD"), 100))),
            result(one ->
                one.headline(Headline.of(new Column("cost", "Cost", Kind.MONEY, "EUR"), 90))));
    assertEquals(List.of("[Cost, 100 USD, 90 EUR, , null]"), rows(compared, "headlines"));
    assertContains(Studies.warnings(compared), "USD before and EUR after");
  }

  @Test
  void theOrderOfRowsDoesNotMatterAndSwappingTheRunsNegatesEachChange() {
    Random random = new Random(2);
    List<Column> columns = List.of(PART, SITE, STOCK, DEMAND);
    for (int round = 0; round < 200; round++) {
      List<List<Object>> before = new ArrayList<>();
      List<List<Object>> after = new ArrayList<>();
      Map<String, Double> expected = new HashMap<>();
      for (int i = 0; i < 3 + round % 30; i++) {
        int stock = random.nextInt(5);
        int change = random.nextInt(3) - 1;
        int fate = random.nextInt(8);
        if (fate != 0) {
          before.add(List.of("P" + i / 3, "S" + i % 3, stock, 0.5 * i));
        }
        if (fate != 1) {
          after.add(List.of("P" + i / 3, "S" + i % 3, stock + change, 0.5 * i));
        }
        if (fate > 1 && change != 0) {
          expected.put("P" + i / 3 + " / S" + i % 3, (double) change);
        }
      }
      Result earlier = table(columns, before);
      Collections.shuffle(before, random);
      Collections.shuffle(after, random);
      assertContains(
          compare(earlier, table(columns, before)).findings().getFirst(), "Nothing differs");
      assertEquals(expected, changes(compare(earlier, table(columns, after))));
      expected.replaceAll((row, change) -> -change);
      assertEquals(expected, changes(compare(table(columns, after), earlier)));
    }
  }

  private static Map<Object, Object> changes(Result compared) {
    return compared.table("differences").orElseThrow().rows().stream()
        .filter(row -> "changed".equals(row.get(2)))
        .collect(Collectors.toMap(row -> row.get(1), row -> row.get(6)));
  }

  @Test
  void rowsThatRepeatAreCounted() {
    List<Column> columns = List.of(PART, STOCK);
    List<Object> row = List.of("A", 1);
    assertEquals(
        List.of("removed"),
        column(
            compare(table(columns, List.of(row, row, row)), table(columns, List.of(row, row))),
            "stock",
            "note"));
  }

  @Test
  void changesOfTheModelAreToldInWords() throws Exception {
    FleetModel before = example("network");
    FleetModel after = EcoreUtil.copy(before);
    Site north =
        after.getSites().stream()
            .filter(site -> site.getName().equals("North"))
            .findFirst()
            .orElseThrow();
    north.setShipDays(10.0);
    assertContains(
        compare(before, after).findings().getFirst(), "Shipping time of site North: 3 → 10 days");
    north.setName("Nord");
    after.getStudies().clear();
    Part added = FleetFactory.eINSTANCE.createPart();
    added.setPartNumber("NEW-1");
    after.getParts().add(0, added);
    after.getParts().move(3, after.getParts().size() - 1);
    assertEquals(
        List.of(
            "[Part NEW-1, , –, present, added]",
            "[Site Nord, Shipping time, 3 days, 10 days, +7 days]",
            "[Site Nord, Name, North, Nord, ]"),
        rows(compare(before, after), "what_changed"));
  }

  @Test
  void historyIsCounted() throws Exception {
    FleetModel before = example("removals");
    FleetModel after = EcoreUtil.copy(before);
    after.getHistory().getRemovals().remove(0);
    after.getHistory().getRemovals().remove(0);
    after.getHistory().getRemovals().get(0).setReason("Another");
    after.getHistory().getUtilisation().move(0, 5);
    assertEquals(
        List.of("2 removed, 1 changed or replaced"),
        column(compare(before, after), "what_changed", "change"));
  }

  @Test
  void aLargeModelIsComparedAndTheWorkCanBeCancelled() {
    FleetModel before = ModelFile.create();
    for (int i = 0; i < 100_000; i++) {
      Part part = FleetFactory.eINSTANCE.createPart();
      part.setPartNumber("P" + i);
      part.setUnitCost(BigDecimal.TEN);
      part.setLife(LifeText.rayleigh(1000 + i));
      ((InternalEList<Part>) before.getParts()).addUnique(part);
    }
    FleetModel after = EcoreUtil.copy(before);
    after.getParts().get(5).setUnitCost(new BigDecimal("10.00"));
    after.getParts().get(7).getLife().setMean(1007.0001);
    assertEquals(
        List.of("[Part P7, Life, Rayleigh (mean 1,007) FH, Rayleigh (mean 1,007.0001) FH, ]"),
        rows(compare(before, after), "what_changed"));
    Result none = result(any -> {});
    assertThrows(
        CancellationException.class,
        () ->
            Comparison.of(
                new ComparedRun("a", none, before),
                new ComparedRun("b", none, after),
                share -> {
                  throw new CancellationException();
                }));
  }

  @Test
  void aSettingWrittenInAnotherWayIsNoChange() throws Exception {
    FleetModel model = example("citation");
    Result before = Studies.run("stock", model, "horizon=1440", "service=95%");
    assertContains(
        compare(before, Studies.run("stock", model, "horizon=1440.0", "service=0.95"))
            .findings()
            .getFirst(),
        "Nothing differs");
    assertEquals(
        List.of("[Setting, Service level, 95%, 99%, +4 points]"),
        rows(
            compare(before, Studies.run("stock", model, "horizon=1440", "service=0.99")),
            "what_changed"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"airline", "citation", "mfd", "removals", "stores"})
  void aRunOfACopyDiffersInNothing(String example) throws Exception {
    FleetModel model = example(example);
    FleetModel copy = EcoreUtil.copy(model);
    Analyses analyses = Analyses.installed();
    for (Study study : model.getStudies()) {
      Result result = analyses.of(study).run(model, analyses.settingsOf(study), Progress.NONE);
      Result compared =
          Comparison.of(
              new ComparedRun("a", result, model),
              new ComparedRun("b", result, copy),
              Progress.NONE);
      assertContains(String.join(" ", compared.findings()), "Nothing differs");
      assertEquals(List.of(), rows(compared, "differences"));
      assertEquals(result.charts().size(), compared.charts().size());
      assertEquals(
          result.mainChart().map(Chart::y).map(Axis::label),
          compared.mainChart().map(Chart::y).map(Axis::label));
      assertTrue(compared.warnings().containsAll(result.warnings()));
    }
  }
}

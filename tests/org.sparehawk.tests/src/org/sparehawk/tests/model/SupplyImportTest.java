package org.sparehawk.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.model.Imports.add;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.DemandSeries;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.tests.Fixtures;

class SupplyImportTest {
  private final FleetModel model = ModelFile.create();

  private List<String> demand() {
    return model.getHistory().getDemand().stream()
        .map(s -> s.getPartNumber() + " " + s.getFirstMonth() + ": " + s.getQuantities())
        .toList();
  }

  @Test
  void unknownNamesAndSharesAboveOneAreListedTogether() throws Exception {
    add(model, "part_number|A");
    assertContains(
        add(model, "site,parent|Depot,|North,depot|South,Hub"), "row 4", "unknown site Hub");
    assertContains(
        add(
            model,
            "part_number,site,local_repair_share,price|Z,North,0,1|A,West,0,1|A,North,1.2,1|A,DEPOT,1,1|A,Depot,1,1"),
        "row 2, column \"part_number\": unknown part Z",
        "row 3, column \"site\": unknown site West",
        "row 4, column \"local_repair_share\"",
        "row 6, column \"part_number\": A at Depot is given twice");
    assertEquals(1, model.getSupply().size());
  }

  @Test
  void aSupplyTableMayDescribeItsParts() throws Exception {
    add(
        model,
        "base,item,demand_per_year,base_repair_weeks,depot_repair_years,unit_cost|B1,A,5,1,0.2,9|B2,A,6,2,0.2,9");
    assertEquals(
        List.of("Depot", "B1", "B2"), model.getSites().stream().map(Site::getName).toList());
    assertEquals("Depot", model.getSites().get(2).getParent().getName());
    assertEquals(14, model.getSupply().get(1).getRepairDays());
    assertEquals(73, model.getParts().get(0).getRepairDays());
    assertNull(model.getParts().get(0).getDemandPerYear());
    assertEquals(1, model.getAircraftTypes().get(0).getLines().size());
    assertContains(add(model, "part_number,site,price|A,B1,9|A,B2,8"), "row 3", "another value");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "part_number,2024-12,2025-01,2025-02|A,3,,0",
        "Item;Feb-25;Jan-25;Dec-24;Total|A;0;NA;3;3",
        "part_number,month,quantity|A,2025-02,0|A,2024-12,3",
        "P/N,Date,Qty issued|A,2024-12-03,1|A,2024-12-20,2|A,2025-01-05,|A,2025-02-01,0"
      })
  void aBlankMonthIsMissingInEveryLayout(String table) throws Exception {
    add(model, table);
    assertEquals(List.of("A 2024-12: 3 - 0"), demand());
  }

  @Test
  void theUserSaysIfAbsentMonthsAreZero() throws Exception {
    String table = "part_number,month,quantity|A,2025-03,1|B,2025-02,|A,2025-01,2";
    assertContains(add(ModelFile.create(), table), "3 months", "--absent-months zero");
    add(model, table, ImportOptions.NONE.withAbsentMonthsAsZero());
    assertEquals(List.of("A 2025-01: 2 0 1", "B 2025-01: 0 - 0"), demand());
  }

  @Test
  void demandIsAppendedAndCorrected() throws Exception {
    add(model, "part_number,2025-01,2025-02,2025-03|A,1,2,3");
    assertContains(
        add(model, "part_number,2025-02,2025-03,2025-05|A,2,4,5"),
        "1 added, 1 unchanged, 1 corrected");
    assertEquals(List.of("A 2025-01: 1 2 4 - 5"), demand());
    assertEquals("quantity 3", model.getHistory().getCorrections().get(0).getBefore());
  }

  @Test
  void theLaterRecordOfWorkDoneStands() throws Exception {
    add(
        model,
        "task,interval_hours,aircraft,last_done_date,last_done_hours|T,100,X1,2025-05-01,900|T,100,X2,2025-01-01,50");
    assertContains(
        add(
            model,
            "aircraft,task,date,hours|X1,T,2025-04-01,800|X2,T,2025-06-01,|X2,U,2025-06-01,"),
        "later record is kept",
        "unknown task U");
    assertEquals(900, model.getAircraft().get(0).getLastDone().get(0).getFlightHours());
    assertNull(model.getAircraft().get(1).getLastDone().get(0).getFlightHours());
  }

  @Tag("public-data")
  @Test
  void publicDemandGoesInAsItIs() throws Exception {
    FleetModel raf =
        Imports.read(ImportOptions.NONE, Fixtures.publicData("raf_monthly_demand.csv"));
    assertEquals(
        List.of(5000, 5000, "GBP"),
        List.of(raf.getParts().size(), raf.getHistory().getDemand().size(), raf.getCurrency()));
    assertEquals(627, raf.getParts().stream().filter(part -> part.getLeadTimeDays() == 0).count());
    List<DemandSeries> cars =
        Imports.read(ImportOptions.NONE, Fixtures.publicData("carparts_monthly.csv"))
            .getHistory()
            .getDemand();
    assertEquals(2674, cars.size());
    assertEquals(
        2509, cars.stream().filter(series -> !series.getQuantities().contains("-")).count());
  }
}

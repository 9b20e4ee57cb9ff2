package org.sparehawk.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.FleetModel;

/** An import counts every kind of record that it adds or changes. All data are made up. */
class ImportSummaryTest {
  private final FleetModel model = ModelFile.create();

  private String summary(String table) throws InputException {
    TableImport tables =
        TableImport.readText(table.replace('|', '\n'), "t.csv", ImportOptions.NONE);
    InputException.throwErrors(tables.addTo(model));
    return String.join("; ", tables.summary());
  }

  @Test
  void partsAreCountedWithWhatTheyBringAlong() throws InputException {
    String parts = "part_number,mean_life,unit_cost,stock|A,500,10,2|B,600,20,";
    assertEquals(
        "aircraft types: 1 added; parts: 2 added; structure lines: 2 added; stock: 1 added",
        summary(parts));
    assertEquals("", summary(parts.replace(",10,", ",10.00,")));
    assertEquals(
        "parts: 1 changed; stock: 1 changed",
        summary(parts.replace("600", "700").replace(",2|", ",3|")));
  }

  @Test
  void aLaterLastDoneRowCountsAlthoughItReplacesAnother() throws InputException {
    summary("registration,as_of,flight_hours|X-A,2026-03-31,1000");
    assertEquals("tasks: 2 added", summary("task,interval_hours|T1,100|T2,200"));
    String header = "aircraft,task,last_done_date,last_done_hours|";
    assertEquals("last done: 1 added", summary(header + "X-A,T1,2026-01-05,800"));
    assertEquals(
        "last done: 1 added, 1 changed",
        summary(header + "X-A,T1,2026-02-05,900|X-A,T2,2026-02-05,900"));
    assertEquals(
        "aircraft: 1 changed; earlier totals: 1 added",
        summary("registration,as_of,flight_hours|X-A,2026-04-30,1100"));
  }
}

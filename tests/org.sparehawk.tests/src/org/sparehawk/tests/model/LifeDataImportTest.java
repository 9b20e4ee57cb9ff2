package org.sparehawk.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.model.Imports.add;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.LifeData;
import org.sparehawk.model.fleet.LifeRecord;
import org.sparehawk.tests.Fixtures;

class LifeDataImportTest {
  private final FleetModel model = ModelFile.create();

  private static String records(LifeData data) {
    return data.getRecords().stream()
        .map(r ->
            r.getCount()
                + "x"
                + r.getTime()
                + (r.getUpper() == null ? "" : ".." + r.getUpper())
                + (r.isFailed() ? "F" : "S"))
        .collect(Collectors.joining(" "));
  }

  @Test
  void aColumnThatMayMarkSurvivorsIsAskedAbout() throws Exception {
    assertContains(add(model, "hours,cens|100,0|200,1"), "error: ", "--map censored=cens");
    assertContains(add(model, "hours,base|100,N|200,E"), "warning: ", "every row is a failure");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '/',
      value = {
        "hours,failed,count|1200.5,1,1|300,0,4|9,1,0 / hours",
        "Time (km);Status;Qty|1.200,5;F;1|300;S;4 / km",
        "age_cycles,censored,n|1200.5,no,1|300,yes,4 / cycles",
        "part_number,name,TSN hrs,Failed,count|A,a,1200:30,TRUE,|A,a,300,FALSE,4|Total,,1500.5,1,5 / hours",
        "lower,upper,count|1200.5,1200.5,1|300,Inf,4 / hours",
        "lower (days),upper (days),count|1200.5,1200.5,1|300,NA,4 / days"
      })
  void theUsualLayoutsGiveTheSameLives(String table, String unit) throws Exception {
    add(model, table);
    LifeData data = model.getHistory().getLifeData().get(0);
    assertEquals("1x1200.5F 4x300.0S", records(data));
    assertEquals(unit, data.getUnit());
    assertEquals(List.of(), model.getParts());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '/',
      value = {
        "hours,failed|0,0|0,1 / row 3, column \"hours\": a failure at time 0",
        "hours,failed|5,1|-2,0 / row 3, column \"hours\": a time must not be negative",
        "hours,failed|5,2 / row 2, column \"failed\"",
        "hours,failed|5, / does not say whether",
        "hours,failed,count|5,1,1.5 / row 2, column \"count\"",
        "hours,failed,entry|5,1,6 / row 2, column \"entry\"",
        "lower,upper|9,5 / row 2, column \"upper\"",
        "lower_km,upper_miles|1,5 / one unit"
      })
  void aBadRowIsNamed(String table, String message) throws Exception {
    assertContains(add(model, table), "error: ", message);
  }

  @Test
  void aTableReplacesTheDataOfItsName() throws Exception {
    add(model, "hours,failed|5,1");
    assertEquals("life data: 0 added, 1 unchanged", add(model, "hours,failed|5,1"));
    assertContains(add(model, "lower,upper|,6"), "replaces");
    assertEquals(
        List.of("1x0.0..6.0F"),
        model.getHistory().getLifeData().stream().map(LifeDataImportTest::records).toList());
  }

  @Test
  void numbersAreReadToTheLastBit() throws Exception {
    List<String> texts =
        new Random(3)
            .doubles(2000)
            .mapToObj(u ->
                new BigDecimal(Math.exp(24 * u - 8), new MathContext(1 + (int) (u * 1e6) % 19))
                    .toPlainString())
            .toList();
    add(model, "hours|" + String.join("|", texts));
    assertEquals(
        texts.stream().map(Double::valueOf).toList(),
        model.getHistory().getLifeData().get(0).getRecords().stream()
            .map(LifeRecord::getTime)
            .toList());
  }

  @Tag("public-data")
  @ParameterizedTest
  @CsvSource({
    "bearing_cage, hours, 1703, 6, '', false",
    "bleed_system, hours, 2256, 19, base|, false",
    "shock_absorbers, km, 38, 11, mode|, false",
    "alloy_fatigue, kilocycles, 72, 67, '', false",
    "boeing720_aircon, hours, 213, 213, aircraft|sequence|, false",
    "amc_ambassador, days, 18, 18, '', false",
    "halfbeak_engine, kilohours, 72, 71, '', true"
  })
  void publicDataGoInAsTheyAre(
      String name, String unit, int units, int failures, String labels, boolean cumulative)
      throws Exception {
    LifeData data =
        Imports.read(ImportOptions.NONE, Fixtures.publicData(name + ".csv"))
            .getHistory()
            .getLifeData()
            .get(0);
    assertEquals(
        List.of(name, unit, labels, cumulative),
        List.of(
            data.getName(),
            data.getUnit(),
            Objects.requireNonNullElse(data.getLabelNames(), ""),
            data.isCumulative()));
    assertEquals(units, data.getRecords().stream().mapToInt(LifeRecord::getCount).sum());
    assertEquals(
        failures,
        data.getRecords().stream()
            .filter(LifeRecord::isFailed)
            .mapToInt(LifeRecord::getCount)
            .sum());
  }
}

package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertClose;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.cell;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;
import static org.sparehawk.tests.Studies.warnings;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.tests.Fixtures;

class ReplacementAnalysesTest {
  private static final String UPKEEP = "upkeep=10000,12000,14000,18000,23000,28000,34000,40000";
  private static final String PARTS =
      """
      part_number,life,quantity,failure_cost,planned_cost,replacement_age_hours,life_limit_hours
      WORN,"weibull:shape=2.5,scale=1000",2,5000,1000,900,
      RANDOM,exponential:mean=500,1,5000,1000,,
      LIMITED,"weibull:shape=2.5,scale=1000",1,5000,1000,,300
      UNPRICED,rayleigh:mean=700,1,,,,
      """;

  private static Result alone(String id, String... settings) throws InputException {
    return run(id, ModelFile.create(), settings);
  }

  private static String refusal(String id, String... settings) {
    return assertThrows(InputException.class, () -> alone(id, settings)).getMessage();
  }

  private static String findings(Result result) {
    return String.join("\n", result.findings());
  }

  @Test
  void renewalOfAnErlangLife() throws InputException {
    Result result = alone("renewal", "life=gamma:shape=2,scale=1", "at=5,7");
    assertEquals(
        2.25 + Math.exp(-10) / 4, number(result, "renewal", "", "expected_renewals"), 1e-7);
    assertEquals(6 * Math.exp(-5), number(result, "renewal", "", "none"), 1e-9);
    assertEquals(0.99998886, (double) column(result, "renewal", "since_previous").get(1), 1e-7);
    assertEquals(0.35093474, (double) column(result, "counts", "probability").get(2), 1e-7);
    assertEquals(List.of(2.0, 4.0, 6.0), column(result, "arrivals", "mean"));
    assertEquals(3, result.charts().size());
  }

  /** At age 3 an Erlang(2) unit is in its second phase with chance 3/4. */
  @ParameterizedTest
  @CsvSource({
    "age=3, 2.62499432",
    "process=stationary, 2.5",
    "process=poisson, 2.5",
    "first-life=exponential:mean=1, 2.74998865"
  })
  void eachKindOfProcess(String setting, double expected) throws InputException {
    Result result = alone("renewal", "life=gamma:shape=2,scale=1", "at=5", "nth=1", setting);
    assertEquals(expected, number(result, "renewal", "", "expected_renewals"), 1e-7);
  }

  @Test
  void aFarTimeKeepsItsMeanAndSaysWhatIsMissing() throws InputException {
    Result result = alone("renewal", "life=rayleigh:mean=1", "at=0,1e7");
    assertEquals(0, number(result, "renewal", "", "expected_renewals"));
    assertEquals(
        1e7 + 2 / Math.PI - 1,
        (double) column(result, "renewal", "expected_renewals").get(1),
        1e-6);
    assertNull(column(result, "renewal", "at_most_95").get(1));
    assertContains(warnings(result), "left out");
  }

  @Test
  void everyPartOfAModelIsAdvisedAndAnAgeCanBeAdopted() throws InputException {
    FleetModel model = model(PARTS);
    model.getAircraftTypes().get(0).setFleetSize(10);
    model.getAircraftTypes().get(0).setFlightHoursPerYear(500.0);
    Result result = run("replace", model);
    assertEquals(493.05, number(result, "policies", "WORN", "interval"), 0.005);
    // The cost at the present age of 900, by numerical integration, less that at the best age.
    assertEquals(
        10_000 * (4.251573 - 3.462043),
        number(result, "recommendations", "WORN", "saving_per_year"),
        0.02);
    assertEquals("run_to_failure", cell(result, "recommendations", "RANDOM", "policy"));
    assertNull(cell(result, "recommendations", "RANDOM", "interval"));
    assertContains(
        findings(result), "Run RANDOM to failure: its hazard does not rise", "present age of 900");
    assertContains(warnings(result), "--failure-cost: UNPRICED", "life limit of LIMITED");
    result.proposal().orElseThrow().change().accept(model);
    assertEquals(
        Arrays.asList(493.0, null, null, null),
        model.getParts().stream().map(Part::getReplacementAgeHours).toList());
  }

  @Test
  void aPolicyThatDoesNotPayHasNoInterval() throws InputException {
    Result result =
        alone("replace", "life=weibull:shape=0.8,scale=100", "failure-cost=9", "planned-cost=1");
    assertEquals(Collections.nCopies(4, null), column(result, "policies", "interval"));
    assertEquals("run_to_failure", cell(result, "policies", "", "policy"));
    assertTrue(result.proposal().isEmpty());
  }

  /** The age is from R's optimize on the published fit, shape 2.035319 and scale 11792.18. */
  @Tag("public-data")
  @Test
  void theBearingCageGoesFromItsTableToGuardedAdvice() throws InputException, IOException {
    FleetModel model = model(Files.readString(Fixtures.publicData("bearing_cage.csv")));
    Result result = run("replace", model, "failure-cost=10", "planned-cost=1");
    assertEquals(3973.17, number(result, "policies", "", "interval"), 0.05);
    assertContains(findings(result), "far from sure", "6 failures", "90% bounds");
    assertContains(
        warnings(result), "beyond the oldest unit", "costs more than running to failure");
  }

  @Test
  void fittedAdviceKeepsItsUnitAndOneGroupWithoutAFitStopsNoOther() throws InputException {
    String lives =
        "km,failed,base\n900,1,A\n1000,1,A\n1050,1,A\n1100,1,A\n1200,1,A\n500,0,B\n700,0,B";
    Result result = run("replace", model(lives), "by=base", "failure-cost=10", "planned-cost=1");
    assertEquals(1, column(result, "recommendations", "policy").size());
    assertContains(findings(result), "Change A at an age of", " per km");
    assertContains(warnings(result), "No advice can be given for B");
  }

  @Test
  void economicLifeByEveryModel() throws InputException {
    Result result =
        alone(
            "economic-life",
            "price=60000",
            UPKEEP,
            "resale=30000,15000,7500,3750,2000",
            "interest=10%",
            "upkeep-scale=20000",
            "upkeep-growth=0.25",
            "value-decay=0.3");
    assertEquals(27400, number(result, "economic_life", "full_write_off", "cost_per_period"));
    assertEquals(58000, number(result, "economic_life", "partial_write_off", "written_off"));
    assertEquals(135000, number(result, "economic_life", "partial_write_off", "total_cost"));
    assertEquals(319379.5306, number(result, "economic_life", "discounted", "present_value"), 1e-4);
    assertEquals(4.033634, number(result, "economic_life", "continuous", "age"), 1e-6);
    Result free = alone("economic-life", "price=60000", UPKEEP, "interest=0");
    assertEquals(27400, number(free, "economic_life", "discounted", "cost_per_period"));
    assertNull(cell(free, "economic_life", "discounted", "present_value"));
    Result early = alone("economic-life", "price=60000", "upkeep=1,2,3");
    assertNull(cell(early, "economic_life", "", "age"));
    assertContains(findings(early), "too early to tell");
  }

  /** With an exponential life the same share fails in every period, so only waiting can pay. */
  @Test
  void aGroupWithoutWearIsNotChangedTogether() throws InputException {
    Result result =
        alone(
            "economic-life",
            "units=100",
            "life=exponential:mean=10",
            "period=1",
            "group-cost=1",
            "single-cost=50",
            "count-last-period=yes");
    assertNull(cell(result, "group", "", "interval"));
    assertClose(-5000 * Math.expm1(-0.1), number(result, "group", "", "cost_per_period"), 1e-7);
  }

  @Test
  void whatIsMissingIsNamed() {
    assertContains(refusal("renewal"), "--life");
    assertContains(refusal("renewal", "life=rayleigh:mean=1", "process=delayed"), "--age");
    assertContains(refusal("renewal", "life=rayleigh:mean=1", "nth=1.5"), "whole numbers");
    assertContains(refusal("replace", "life=rayleigh:mean=1", "failure-cost=2"), "--planned-cost");
    assertContains(refusal("economic-life", UPKEEP), "--price");
    assertContains(
        refusal(
            "economic-life", "units=9", "failure-shares=.5,.4", "group-cost=1", "single-cost=2"),
        "sum to 1, not 0.9");
  }

  @Test
  void aGroupChangeOfPartsThatDoNotAgePaysOnlyByWaiting() throws Exception {
    Result result =
        run(
            "economic-life",
            model(),
            "units=100",
            "life=exponential:mean=100",
            "period=50",
            "group-cost=30",
            "single-cost=125");
    assertContains(warnings(result), "If they cannot wait, no group change pays");
  }
}

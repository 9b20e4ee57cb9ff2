package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.SettingWords;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;

/** Studies of one table or group among several. All data are made up. */
class ChosenLivesTest {
  private static final String HEAD = "hours,failed,base\n";
  private static final String NORTH = "500,1,N\n700,1,N\n800,1,N\n950,1,N\n1100,1,N\n1000,0,N\n";
  private static final String SOUTH = "200,1,S\n310,1,S\n350,1,S\n480,1,S\n";

  private static Result replace(FleetModel model, String... given) throws InputException {
    Stream<String> costs = Stream.of("failure-cost=9000", "planned-cost=1000");
    return run("replace", model, Stream.concat(costs, Stream.of(given)).toArray(String[]::new));
  }

  @Test
  void aTableOrGroupGivesTheAdviceThatItGivesAlone() throws InputException {
    List<Object> alone = column(replace(model(HEAD + NORTH)), "recommendations", "interval");
    FleetModel model = model(HEAD + NORTH + SOUTH);
    model
        .getHistory()
        .getLifeData()
        .addAll(model("hours,failed\n10,1\n25,1\n30,1\n").getHistory().getLifeData());
    model.getHistory().getLifeData().get(0).setName("Pumps");
    model.getHistory().getLifeData().get(1).setName("Lamps");
    Result north = replace(model, "data=pumps", "by=base", "group=N");
    assertEquals(alone, column(north, "recommendations", "interval"));
    assertTrue(number(replace(model, "data=Lamps"), "recommendations", "", "interval") < 30);
    assertContains(
        assertThrows(InputException.class, () -> replace(model, "data=Fans")).getMessage(),
        "Pumps");
    assertContains(
        assertThrows(InputException.class, () -> replace(model, "data=Pumps", "by=base", "group=W"))
            .getMessage(),
        "N and S");
  }

  @Test
  void wideBoundsOfOneGroupLeaveTheOverlayToTheData() throws InputException {
    String vague = "30,1,V\n" + "900,0,V\n".repeat(20);
    Chart overlay =
        run("fit", model(HEAD + NORTH + vague), "by=base", "dist=weibull").charts().stream()
            .filter(chart -> chart.title().contains("2 groups"))
            .findFirst()
            .orElseThrow();
    assertTrue(
        overlay.series().stream()
            .flatMap(series -> series.points().stream())
            .allMatch(point -> Math.exp(point.x()) <= 100_001));
  }

  @Test
  void theHeadlineOfManyPartsIsForATimeThatTheWholeMaySurvive() throws InputException {
    Headline figure =
        run("reliability", model("part_number,quantity,life\nP,1000,exponential:mean=100000\n"))
            .headlines()
            .getLast();
    // The whole has a mean of 100 hours, and nine in ten last 10.5.
    assertContains(figure.note(), "over 10 FH");
    assertEquals(Math.exp(-0.1), (Double) figure.value().orElseThrow(), 1e-9);
  }

  @Test
  void settingsAreListedInWords() throws InputException {
    Result fit = run("fit", model(HEAD + NORTH), "dist=weibull,lognormal", "b-life=1,50");
    List<String> words = fit.settings().stream().map(SettingWords::of).toList();
    assertTrue(words.containsAll(List.of("Weibull, lognormal", "1; 50", "Maximum likelihood")));
  }
}

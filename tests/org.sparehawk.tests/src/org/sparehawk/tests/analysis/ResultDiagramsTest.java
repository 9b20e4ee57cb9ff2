package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Diagram.Logic;
import org.sparehawk.analysis.Diagram.Mark;
import org.sparehawk.analysis.Diagram.Node;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Progress;
import org.sparehawk.tests.Fixtures;

/** The diagrams of reliability and provision, against closed forms. */
class ResultDiagramsTest {
  private static final String HEAD =
      "part_number,parent,quantity,mtbur,arrangement,units_required\n";
  private static final String MIXED =
      HEAD
          + """
          PAIR,,2,1000,parallel,
          VOTE,,1,,k-out-of-n,2
          CH,VOTE,3,500,,
          COLD,,1,,cold-standby,1
          PUMP,COLD,2,250,,
          BOLT,,10,4000,,
          """;

  private static Node root(Result result) {
    return result.diagrams().getFirst().root();
  }

  private static Node member(Node node, String label) {
    return node.within().stream()
        .filter(one -> one.label().equals(label))
        .findFirst()
        .orElseThrow();
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.2f%%", 100 * share);
  }

  private static void assertRated(String sign, double reliability, Node node) {
    assertEquals("R " + sign + " " + percent(reliability), node.lines().getLast());
  }

  @Test
  void eachArrangementHasItsClosedForm() throws InputException {
    Result result = run("reliability", model(MIXED), "at=100,50");
    assertContains(result.diagrams().getFirst().note(), "100 flight hours, from new");
    Node root = root(result);
    double pair = 1 - Math.pow(1 - Math.exp(-0.1), 2);
    double vote = 3 * Math.exp(-0.4) - 2 * Math.exp(-0.6);
    double cold = 1.4 * Math.exp(-0.4);
    assertRated("=", pair * vote * cold * Math.exp(-0.25), root);
    assertRated("=", pair, member(root, "PAIR"));
    assertRated("=", Math.exp(-0.1), member(member(root, "PAIR"), "PAIR"));
    assertRated("=", vote, member(root, "VOTE"));
    assertRated("=", cold, member(root, "COLD"));
    assertEquals(
        List.of(Logic.PARALLEL, Logic.K_OUT_OF_N, Logic.COLD_STANDBY, Logic.SERIES),
        root.within().stream().map(Node::logic).toList());
    assertEquals(List.of(1, 1, 1, 10), root.within().stream().map(Node::count).toList());
    assertEquals(2, member(root, "VOTE").required());
    assertEquals(List.of("R = 97.53% each"), member(root, "BOLT").lines());
    // One bolt is more reliable than either group, but ten are not.
    assertEquals(
        List.of(Mark.NONE, Mark.NONE, Mark.NONE, Mark.WEAK),
        root.within().stream().map(Node::mark).toList());
  }

  @Test
  void theItemTheMissionAndAForcedArrangementAreFollowed() throws InputException {
    assertRated(
        "=",
        1.4 * Math.exp(-0.4),
        root(run("reliability", model(MIXED), "item=COLD", "mission=100")));
    Node root = root(run("reliability", model(MIXED), "method=series", "at=100"));
    assertEquals(2, member(root, "PAIR").count());
    assertEquals(Logic.SERIES, member(root, "VOTE").logic());
    assertRated("=", Math.exp(-0.6), member(root, "VOTE"));
  }

  /** A thousand units of 1,000 hours reach 90% after 0.105 hours. */
  @Test
  void withoutAChosenTimeALargeItemIsDrawnWithinItsLife() throws InputException {
    Result result = run("reliability", model(HEAD + "A,,1000,1000,,"));
    assertRated("=", Math.exp(-0.1), root(result));
  }

  @Test
  void muchRedundancyIsNoCertainty() throws InputException {
    Result result = run("reliability", model(HEAD + "A,,8,1000,parallel,"), "at=1");
    assertEquals(List.of("R > 99.9999%"), member(root(result), "A").lines());
  }

  @Test
  void aMissingLifeMakesBoundsAndAnOwnLifeHidesTheParts() throws InputException {
    FleetModel model =
        model(
            HEAD
                + "S,,1,,,\nA,S,1,1000,,\nB,S,1,,,\nP,,1,,parallel,\nA,P,1,,,\nB,P,1,,,\nBOX,,1,500,,\nA,BOX,1,,,");
    Node root = root(run("reliability", model, "at=100"));
    assertRated("≤", Math.exp(-0.3), root);
    assertRated("≤", Math.exp(-0.1), member(root, "S"));
    assertEquals(List.of("No life given"), member(member(root, "S"), "B").lines());
    assertEquals(List.of("R not known"), member(root, "P").lines());
    assertEquals(Mark.NOT_KNOWN, member(root, "P").mark());
    assertEquals(List.of(), member(root, "BOX").within());
  }

  @Test
  void aPairOnAnAircraftHasTheAgesOfBothUnits() throws InputException {
    FleetModel model =
        model(
            "part_number,quantity,life,arrangement\nGEN,2,\"weibull:shape=2,scale=1000\",parallel",
            "registration,total_hours,as_of\nT-1,2000,2026-01-01",
            "registration,part_number,position,age_hours\nT-1,GEN,L,900\nT-1,GEN,R,100");
    Node pair = member(root(run("reliability", model, "tail=T-1", "at=500")), "GEN");
    double old = Math.exp(0.81 - 1.96);
    assertRated("=", 1 - (1 - old) * (1 - Math.exp(0.01 - 0.36)), pair);
    assertRated("=", old, member(pair, "GEN"));
  }

  /** A base without stock waits for its own pipeline of 10 a year × its shipping time alone. */
  @Test
  void sitesHaveTheirStockAvailabilityAndShippingTime() throws InputException {
    FleetModel model =
        model(
            "part_number,unit_cost\nX,1500",
            "site,parent,aircraft\nDepot,,0\nA,Depot,10\nB,Depot,10\nOther,,0",
            """
            part_number,site,demand_per_year,local_repair_share,repair_days,ship_days,stock
            X,Depot,0,1,1,,30
            X,A,10,0,,36.5,0
            X,B,10,0,,1,0
            """);
    Node root = root(run("provision", model));
    assertEquals("", root.subject());
    Node depot = member(root, "Depot");
    assertEquals(
        List.of("30 spares", "worth 45,000"),
        depot.lines().stream().map(line -> line.replace(" USD", "")).toList());
    Node base = member(depot, "A");
    assertEquals("10 aircraft, 0 spares", base.lines().getFirst());
    assertEquals(0.9, Double.parseDouble(base.lines().getLast().split("%")[0]) / 100, 2e-4);
    assertEquals(List.of(Mark.WEAK, Mark.NONE), depot.within().stream().map(Node::mark).toList());
    assertEquals(List.of("36.5 days", "1 day"), depot.within().stream().map(Node::link).toList());
  }

  /** By METRIC, worked out apart from the product: 0.819578 and 0.717599. */
  @Test
  void aPartWithoutADemandMakesEachSitesAvailabilityABound() throws InputException {
    FleetModel model =
        model(
            "part_number,quantity,demand_per_year,repair_days\nP1,1,40,30\nP2,2,25,45\nP3,1,,20",
            "site,parent,aircraft,ship_days\nDepot,,0,\nNorth,Depot,6,5\nSouth,Depot,4,10",
            "part_number,site,stock\nP1,Depot,2\nP1,North,1\nP2,Depot,3\nP2,South,1");
    Result result = run("provision", model, "method=metric");
    assertEquals(
        List.of("≤ 81.96% available", "≤ 71.76% available"),
        root(result).within().stream().map(site -> site.lines().getLast()).toList());
    assertContains(result.diagrams().getFirst().note(), "1 part left out");
  }

  @Test
  void theRecommendedAndAPickedStockEachHaveTheirOwnDiagram() throws InputException {
    Result result =
        run(
            "provision",
            ModelFile.load(Fixtures.ROOT.resolve("examples/network.fleet")),
            "target=95%");
    assertEquals(
        percent(number(result, "sites", "South", "availability")) + " available",
        member(root(result), "South").lines().getLast());
    Chart curve = result.mainChart().orElseThrow();
    Result picked = result.picker(curve).orElseThrow().at(0, Progress.NONE);
    assertContains(picked.diagrams().getFirst().note(), "picked");
    assertEquals("0 spares", root(picked).lines().getFirst());
  }
}

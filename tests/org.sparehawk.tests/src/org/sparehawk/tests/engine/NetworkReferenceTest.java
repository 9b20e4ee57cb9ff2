package org.sparehawk.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.inventory.internal.network.Approximation.METRIC;
import static org.sparehawk.inventory.internal.network.Approximation.VARI_METRIC;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sparehawk.inventory.Goal;
import org.sparehawk.inventory.Measure;
import org.sparehawk.inventory.Plan;
import org.sparehawk.inventory.Provisioning;
import org.sparehawk.inventory.SpareItem;
import org.sparehawk.inventory.Strategy;
import org.sparehawk.inventory.internal.network.Allocation;
import org.sparehawk.inventory.internal.network.Approximation;
import org.sparehawk.inventory.internal.network.Cannibalisation;
import org.sparehawk.inventory.internal.network.Cover;
import org.sparehawk.inventory.internal.network.NetworkBuying;
import org.sparehawk.inventory.internal.network.NetworkPlan;
import org.sparehawk.inventory.internal.network.NetworkRating;
import org.sparehawk.inventory.internal.network.SupplyNetwork;
import org.sparehawk.inventory.internal.network.SupplyNetwork.Flow;
import org.sparehawk.inventory.internal.network.SupplyNetwork.Item;
import org.sparehawk.inventory.internal.network.SupplyNetwork.Location;
import org.sparehawk.inventory.internal.network.SupplyNetwork.SubItem;
import org.sparehawk.reliability.CountDistribution;
import org.sparehawk.reliability.GammaLife;
import org.sparehawk.reliability.Progress;
import org.sparehawk.tests.Fixtures;

/** The network engine against published values, closed forms and the engine for one store. */
class NetworkReferenceTest {
  private static final List<Location> STORE = List.of(new Location("store", -1, 2000));

  private static Item item(int perAircraft, double price, List<SubItem> subItems, Flow... flows) {
    return new Item(
        "item", perAircraft, Optional.of(BigDecimal.valueOf(price)), subItems, List.of(flows));
  }

  /** Sherbrooke (2004), chapter 3: a depot and five equal bases. Their aircraft are ours. */
  private static SupplyNetwork sherbrooke(int aircraft) {
    List<Fixtures.Row> bases = Fixtures.rows(Fixtures.publicData("metric_sherbrooke_input.csv"));
    Stream<Flow> flows =
        Stream.concat(
            Stream.of(new Flow(0, 1, bases.getFirst().number("depot_repair_years"), 0)),
            bases.stream()
                .map(base ->
                    new Flow(
                        base.number("demand_per_year"),
                        base.number("p_base_repair"),
                        base.number("base_repair_years"),
                        base.number("order_ship_years"))));
    return new SupplyNetwork(
        fiveBases(aircraft), List.of(item(1, 1, List.of(), flows.toArray(Flow[]::new))));
  }

  private static List<Location> fiveBases(int aircraft) {
    List<Location> sites = new ArrayList<>(List.of(new Location("depot", -1, 0)));
    sites.addAll(Collections.nCopies(5, new Location("base", 0, aircraft)));
    return sites;
  }

  private static double backorders(Approximation method, int depot, int atBases) {
    SupplyNetwork network = sherbrooke(24);
    Allocation stock =
        Allocation.of(network, (item, site) -> site == 0 ? depot : (atBases + 5 - site) / 5);
    return NetworkRating.of(network, method, stock).backorders();
  }

  private static NetworkBuying buying(SupplyNetwork network, Approximation method) {
    return new NetworkBuying(network, method, Allocation.none(network), false);
  }

  /** The distribution of the backorders that are owed to one of several, each with a share. */
  private static CountDistribution owed(double pipeline, int stock, double share) {
    CountDistribution count = CountDistribution.poisson(pipeline);
    double[] chances = new double[count.largest() + 1];
    for (int x = 0; x <= count.largest(); x++) {
      BinomialDistribution split = new BinomialDistribution(null, Math.max(0, x - stock), share);
      for (int own = 0; own <= Math.max(0, x - stock); own++) {
        chances[own] +=
            count.probability(x)
                * (share == 1 ? own == Math.max(0, x - stock) ? 1 : 0 : split.probability(own));
      }
    }
    return CountDistribution.of(chances);
  }

  @Tag("public-data")
  @Test
  void everyBudgetFindsSherbrookesOptimumAlsoOffTheHull() {
    assertPublishedOptima(sherbrooke(24));
    assertPublishedOptima(sherbrooke(0));
  }

  private static void assertPublishedOptima(SupplyNetwork network) {
    double[] published = {3.5088, 2.6043, 1.9240, 1.5072, 1.2469, 0.9658, 0.5743, 0.3269, 0.2060};
    NetworkBuying buying = buying(network, METRIC);
    for (int units = 0; units < published.length; units++) {
      NetworkPlan plan =
          buying.plan(new Goal.Budget(BigDecimal.valueOf(units)), Progress.NONE).orElseThrow();
      assertEquals(
          published[units], NetworkRating.of(network, METRIC, plan.stock()).backorders(), 5e-5);
      assertTrue(plan.provedOptimal());
    }
    assertEquals(
        List.of(0, 1, 2, 3, 6, 7, 8),
        buying.curve(500, Progress.NONE).stream()
            .limit(7)
            .map(point -> point.cost().intValue())
            .toList());
  }

  @Tag("public-data")
  @Test
  void variMetricIsNearerToTheExactBackordersOfTwoEchelons() {
    assertEquals(0.5743, backorders(METRIC, 1, 5), 5e-5);
    assertEquals(0.6058, backorders(VARI_METRIC, 1, 5), 5e-5);
    Flow base = sherbrooke(24).flow(0, 1);
    double atDepot =
        5
            * base.demandPerYear()
            * (1 - base.repairShare())
            * sherbrooke(24).flow(0, 0).repairYears();
    CountDistribution own = CountDistribution.poisson(base.demandPerYear() * base.ownYears());
    assertEquals(0.6078, 5 * owed(atDepot, 1, 0.2).plus(own).expectedExcess(1), 5e-5);
  }

  @Tag("public-data")
  @Test
  void reproducesTheTableOfBothMethods() {
    for (Fixtures.Row row : Fixtures.rows(Fixtures.publicData("answers_metric_sherbrooke.csv"))) {
      int depot = (int) row.number("depot_stock");
      int atBases = (int) row.number("base_stock_total");
      assertEquals(row.number("ebo_metric"), backorders(METRIC, depot, atBases), 1e-8);
      assertEquals(row.number("ebo_vari_metric"), backorders(VARI_METRIC, depot, atBases), 1e-8);
    }
  }

  @Test
  void variMetricIsNearerToTheExactBackordersOfTwoLevels() {
    Item sub = item(0, 1, List.of(), new Flow(0, 1, 0.16, 0));
    List<SubItem> halves = List.of(new SubItem(1, List.of(0.5)), new SubItem(2, List.of(0.5)));
    SupplyNetwork network =
        new SupplyNetwork(STORE, List.of(item(1, 1, halves, new Flow(100, 1, 0.01, 0)), sub, sub));
    Allocation stock = Allocation.of(network, (item, site) -> item == 0 ? 4 : 10);
    assertEquals(0.0559, NetworkRating.of(network, METRIC, stock).backorders(), 5e-5);
    assertEquals(0.1936, NetworkRating.of(network, VARI_METRIC, stock).backorders(), 5e-5);
    assertEquals(
        0.2027, owed(8, 10, 1).times(2).plus(CountDistribution.poisson(1)).expectedExcess(4), 5e-5);
  }

  @Test
  void aPipelineOfAThousandLosesNoDigits() {
    SupplyNetwork network =
        new SupplyNetwork(STORE, List.of(item(1, 1, List.of(), new Flow(1000, 1, 1, 0))));
    assertEquals(
        12.614611,
        NetworkRating.of(network, VARI_METRIC, Allocation.of(network, (i, j) -> 1000)).backorders(),
        1e-6);
    assertEquals(
        990,
        NetworkRating.of(network, VARI_METRIC, Allocation.of(network, (i, j) -> 10)).backorders(),
        1e-9);
    assertEquals(
        1000,
        buying(network, VARI_METRIC)
            .plan(new Goal.Target(1 - 12.62 / 2000), Progress.NONE)
            .orElseThrow()
            .stock()
            .total());
    assertEquals(1052, Cover.protecting(CountDistribution.poisson(1000), 0.95).stock());
    // At most 10 demands have come exactly if the eleventh is still to come.
    assertEquals(946.01682, new GammaLife(11, 1).cumulativeHazard(1000), 1e-5);
  }

  @Test
  void overDispersedDemandIsNegativeBinomial() {
    for (int size : new int[] {1, 3, 200}) {
      PascalDistribution exact = new PascalDistribution(null, size, 0.25);
      Flow flow = new Flow(3 * size, 1, 1, 0, OptionalDouble.of(4), 0, Integer.MAX_VALUE);
      SupplyNetwork network = new SupplyNetwork(STORE, List.of(item(1, 1, List.of(), flow)));
      for (int stock : new int[] {0, 3 * size, 4 * size + 100}) {
        double expected =
            IntStream.range(stock, 3000)
                .mapToDouble(x -> (x - stock) * Math.exp(exact.logProbability(x)))
                .sum();
        Fixtures.assertClose(
            expected,
            NetworkRating.of(network, VARI_METRIC, Allocation.of(network, (i, j) -> stock))
                .backorders(),
            1e-7);
        assertEquals(
            exact.cumulativeProbability(stock),
            CountDistribution.negativeBinomial(3 * size, 12 * size).atMost(stock),
            1e-10);
      }
    }
  }

  @Test
  void oneStoreAgreesWithItsOwnEngineAndItsBoundsHold() {
    Random random = new Random(5);
    for (int size : new int[] {6, 60, 200}) {
      List<SpareItem> spares = new ArrayList<>();
      for (int i = 0; i < size; i++) {
        spares.add(
            new SpareItem(
                1 + random.nextInt(2),
                30 * random.nextDouble(),
                0.1,
                Optional.of(BigDecimal.valueOf(50 + random.nextInt(5000)))));
      }
      SupplyNetwork network =
          new SupplyNetwork(
              List.of(new Location("store", -1, 30)),
              spares.stream()
                  .map(s ->
                      new Item(
                          "item",
                          s.perAircraft(),
                          s.price(),
                          List.of(),
                          List.of(new Flow(s.demandPerYear(), 1, 0.1, 0))))
                  .toList());
      Plan exact =
          new Provisioning(spares, 30)
              .buying(Strategy.OPTIMAL, Measure.NO_CANNIBALISATION, Collections.nCopies(size, 0))
              .plan(new Goal.Target(0.9), Progress.NONE);
      double cost = exact.rating().cost().doubleValue();
      NetworkRating same =
          NetworkRating.of(
              network,
              VARI_METRIC,
              Allocation.of(network, (item, site) -> exact.stock().get(item)));
      assertEquals(exact.rating().withoutCannibalisation(), same.availability(), 1e-10);
      assertEquals(
          exact.rating().withCannibalisation(),
          Cannibalisation.of(network, same).availability(),
          1e-10);
      NetworkBuying buying = buying(network, VARI_METRIC);
      NetworkPlan cheapest = buying.plan(new Goal.Target(0.9), Progress.NONE).orElseThrow();
      Fixtures.assertClose(cost, cheapest.stock().value(network).doubleValue(), 1e-3);
      assertTrue(
          cheapest.bound().orElseThrow() <= cost && cheapest.bound().orElseThrow() > 0.99 * cost);
      double most =
          buying
              .plan(new Goal.Budget(exact.rating().cost()), Progress.NONE)
              .orElseThrow()
              .bound()
              .orElseThrow();
      assertTrue(most >= same.availability() - 1e-12 && most < same.availability() + 0.002);
    }
  }

  /** With no stock, a share of Poisson backorders is Poisson too. */
  @Test
  void onlyItsOwnShareOfBackordersGroundsASiteThatSuppliesOthers() {
    SupplyNetwork network =
        new SupplyNetwork(
            List.of(new Location("hub", -1, 3), new Location("base", 0, 9)),
            List.of(item(1, 1, List.of(), new Flow(10, 1, 0.1, 0), new Flow(30, 0, 0, 0))));
    NetworkRating rating = NetworkRating.of(network, VARI_METRIC, Allocation.none(network));
    assertEquals(1 - 1 / 3.0, rating.siteAvailability().getFirst(), 1e-12);
    assertEquals(
        Math.exp(-1) * (1 + 2 + 2.5) / 3,
        Cannibalisation.of(network, rating).siteAvailability().getFirst(),
        1e-12);
  }

  @Test
  void theAnswerIsTheSameOnAnyNumberOfThreadsAndCanBeCancelled() throws Exception {
    Random random = new Random(3);
    List<Item> items = new ArrayList<>();
    for (int i = 0; i < 150; i++) {
      Flow[] flows = new Flow[6];
      boolean top = i % 3 == 0;
      Arrays.setAll(
          flows,
          site ->
              site == 0
                  ? new Flow(0, 1, 0.1, 0)
                  : new Flow(top ? 8 * random.nextDouble() : 0, 0.5, 0.02, 0.01));
      List<Double> shares = Collections.nCopies(6, 0.4);
      items.add(
          item(
              top ? 1 : 0,
              (top ? 1000 : 100) + random.nextInt(top ? 9000 : 900),
              top ? List.of(new SubItem(i + 1, shares), new SubItem(i + 2, shares)) : List.of(),
              flows));
    }
    SupplyNetwork network = new SupplyNetwork(fiveBases(24), items);
    Set<List<Object>> answers = new HashSet<>();
    for (int threads : new int[] {1, 5}) {
      try (ForkJoinPool pool = new ForkJoinPool(threads)) {
        answers.add(
            pool.submit(
                    () -> {
                      NetworkBuying buying = buying(network, VARI_METRIC);
                      return List.<Object>of(
                          buying.plan(new Goal.Target(0.95), Progress.NONE),
                          buying.curve(100, Progress.NONE));
                    })
                .get());
      }
    }
    assertEquals(1, answers.size());
    assertThrows(
        CancellationException.class,
        () ->
            buying(network, VARI_METRIC)
                .curve(
                    100,
                    done -> {
                      throw new CancellationException();
                    }));
  }
}

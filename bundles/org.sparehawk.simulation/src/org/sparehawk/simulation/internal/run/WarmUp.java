package org.sparehawk.simulation.internal.run;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.sparehawk.reliability.Life;
import org.sparehawk.simulation.internal.plan.Item;
import org.sparehawk.simulation.internal.plan.Scenario;
import org.sparehawk.simulation.internal.plan.Station;
import org.sparehawk.simulation.internal.plan.StockPoint;
import org.sparehawk.simulation.internal.plan.Tail;
import org.sparehawk.simulation.internal.plan.VisitCycle;

/** How long a fleet that starts with full shelves and empty queues takes to forget that. */
public final class WarmUp {
  /** What dies away exponentially is within 1% after so many of its time constants. */
  private static final int TIME_CONSTANTS = 5;

  private static final int SHORTEST = 28;
  private static final int LONGEST = 1_000_000;
  private static final int TEN_YEARS = 3650;
  private static final int LONG_ROUND = 50;
  private static final int ROUNDS = 20;

  private final Scenario scenario;
  private final Layout layout;
  private final double queues;
  private final List<Queues> sites;

  private record Queues(Load shop, Load hangar, Load line) {}

  /** The work that comes to some crews or benches while every aircraft flies. */
  private static final class Load {
    private double jobsPerDay;
    private double busy;

    /** The jobs that can wait before an aircraft has to. */
    private double spares;

    void add(double perDay, double days) {
      if (perDay > 0 && days > 0) {
        jobsPerDay += perDay;
        busy += perDay * days;
      }
    }

    /**
     * A rough time constant in days. The queue is a random walk with arrivals a and services s over
     * n states, which relaxes at (sqrt(s) - sqrt(a))^2 + sqrt(a s) (pi / n)^2. An overloaded one
     * must also use up the spares, and then ground aircraft until the rest bring no more work than
     * is done.
     */
    double settling(int servers, int aircraft) {
      if (busy == 0 || servers >= spares + aircraft) {
        return 0;
      }
      double served = servers * jobsPerDay / busy;
      double states = spares + servers + 2 * Math.sqrt(aircraft);
      double walk =
          1
              / (Math.pow(Math.sqrt(served) - Math.sqrt(jobsPerDay), 2)
                  + Math.sqrt(served * jobsPerDay) * Math.pow(Math.PI / states, 2));
      return served >= jobsPerDay
          ? walk
          : walk
              + aircraft / jobsPerDay
              + Math.min(spares / (jobsPerDay - served), spares * spares / jobsPerDay) / 2;
    }
  }

  public WarmUp(Scenario scenario) {
    this.scenario = scenario;
    layout = new Layout(scenario);
    sites =
        scenario.stations().stream()
            .map(any -> new Queues(new Load(), new Load(), new Load()))
            .toList();
    queues = TIME_CONSTANTS * queues();
  }

  public static int wholeWeeks(double days) {
    return 7 * (int) Math.ceil(days / 7);
  }

  /** Whether some queue needs far longer than the ten years that it is given. */
  public boolean isCutShort() {
    return queues > 2 * TEN_YEARS;
  }

  /** Long enough for the pipelines, the hangar and the queues to fill. */
  public int days() {
    double pipelines = pipelines();
    double slow = Math.max(queues, ROUNDS * shortAges(pipelines));
    double days = Math.max(TIME_CONSTANTS * pipelines, Math.min(slow, TEN_YEARS));
    return wholeWeeks(Math.clamp(days, SHORTEST, LONGEST));
  }

  private double pipelines() {
    double hangar =
        scenario.checks().stream().mapToDouble(VisitCycle.Check::workingDays).max().orElse(0);
    double restore = scenario.items().stream().mapToDouble(WarmUp::restoreHours).max().orElse(0);
    return Math.max(
        hangar, (scenario.longestResupply() + restore + scenario.rules().fittingDelay()) / 24);
  }

  /**
   * No unit is away at the start, so changes at a fixed age come in a wave that takes many rounds
   * to even out. It shifts availability by about (pipeline / round)^2, so long rounds do not
   * matter.
   */
  private double shortAges(double pipelines) {
    double daily = scenario.fleet().stream().mapToDouble(Tail::hoursPerDay).average().orElseThrow();
    return scenario.items().stream()
        .map(Item::upkeep)
        .mapToDouble(upkeep -> Math.min(upkeep.replacementAge(), upkeep.lifeLimit()) / daily)
        .filter(round -> round < LONG_ROUND * pipelines)
        .max()
        .orElse(0);
  }

  private static double restoreHours(Item item) {
    return item.upkeep().restoreTime().map(Life::mean).orElse(0.0);
  }

  private double queues() {
    double[] flying = new double[sites.size()];
    int[] aircraft = new int[sites.size()];
    for (Tail tail : scenario.fleet()) {
      flying[tail.station()] += tail.hoursPerDay();
      aircraft[tail.station()]++;
      loadHangar(tail);
    }
    double[][] removals = new double[scenario.items().size()][sites.size()];
    for (int item = 0; item < removals.length; item++) {
      loadRepairs(item, flying, removals);
    }
    double longest = 0;
    for (int site = 0; site < sites.size(); site++) {
      Station station = scenario.stations().get(site);
      Queues at = sites.get(site);
      longest =
          DoubleStream.of(
                  longest,
                  at.shop.settling(station.repairCapacity(), scenario.fleet().size()),
                  at.hangar.settling(station.crews(), aircraft[site]),
                  at.line.settling(station.repairCrews(), aircraft[site]))
              .max()
              .orElseThrow();
    }
    return longest;
  }

  private void loadHangar(Tail tail) {
    for (VisitCycle cycle : tail.programme()) {
      for (VisitCycle.Check check : cycle.checks()) {
        sites
            .get(tail.station())
            .hangar
            .add(
                1 / cycle.daysApart(tail.hoursPerDay()) / check.every(),
                check.workingDays() * scenario.flying().daysPerWorkingDay());
      }
    }
  }

  /** Assemblies come before their sub-items, and sites after those that supply them. */
  private void loadRepairs(int index, double[] flying, double[][] removals) {
    Item item = scenario.items().get(index);
    double spares = item.points().stream().mapToDouble(StockPoint::stock).sum();
    for (int site = sites.size() - 1; site >= 0; site--) {
      StockPoint point = item.points().get(site);
      double unitHours = flying[site] * layout.slotsOf[index].length;
      double failures = unitHours * point.wear() / item.life().mean();
      sites.get(site).line.add(failures, restoreHours(item) / 24);
      double removed =
          removals[index][site]
              + (item.upkeep().inPlace()
                  ? 0
                  : Math.max(failures, unitHours / item.upkeep().replacementAge()));
      double repaired = removed * point.repairShare();
      sites.get(site).shop.add(repaired, point.repairHours() / 24);
      sites.get(site).shop.spares += repaired > 0 ? spares : 0;
      for (Map.Entry<Integer, Double> need : point.needs().entrySet()) {
        removals[need.getKey()][site] += repaired * need.getValue();
      }
      int parent = scenario.stations().get(site).parent();
      if (parent >= 0) {
        removals[index][parent] += removed - repaired;
      }
    }
  }
}

package org.sparehawk.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.simulation.internal.experiment.Experiment;
import org.sparehawk.simulation.internal.plan.Flying;
import org.sparehawk.simulation.internal.plan.Horizon;
import org.sparehawk.simulation.internal.plan.Item;
import org.sparehawk.simulation.internal.plan.Node;
import org.sparehawk.simulation.internal.plan.Rules;
import org.sparehawk.simulation.internal.plan.Scenario;
import org.sparehawk.simulation.internal.plan.Station;
import org.sparehawk.simulation.internal.plan.StockPoint;
import org.sparehawk.simulation.internal.plan.Tail;
import org.sparehawk.simulation.internal.plan.Upkeep;
import org.sparehawk.simulation.internal.run.Measure;
import org.sparehawk.simulation.internal.run.Simulator;

/** The fleet simulator beside a hand-written SSJ model, on two threads, and over long horizons. */
public final class SimulationBenchmark {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final double EXACT = 0.954096;

  /** 5 million hours. */
  private static final int LONG_DAYS = 208_334;

  private SimulationBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    besideSsj();
    threads();
    memory();
    trainers(Path.of(arguments[0]), Path.of(arguments[1]));
  }

  private static Horizon horizon(int days) {
    return new Horizon(0, days, Math.ceilDiv(days, 60), Long.MAX_VALUE);
  }

  private static void besideSsj() throws Exception {
    Simulator simulator = new Simulator(pool(), horizon(LONG_DAYS));
    double[] seconds =
        Timing.medians(
            5,
            15,
            List.of(
                () -> verify(simulator.run(1, 1, null, Progress.NONE).value(Measure.AVAILABILITY)),
                () -> verify(SimulationPeer.availability(24.0 * LONG_DAYS, false)),
                () -> verify(SimulationPeer.availability(24.0 * LONG_DAYS, true))));
    double peer = Math.min(seconds[1], seconds[2]);
    Timing.row(
        "Simulation: 24 aircraft over 5 million hours, one thread",
        "no slower than a hand-written SSJ 3.3.2 model",
        "%.3f s; SSJ %.3f s with the better of two event lists; %.1f times as fast",
        seconds[0],
        peer,
        peer / seconds[0]);
  }

  private static void verify(double availability) {
    if (Math.abs(availability - EXACT) > 0.003) {
      throw new IllegalStateException(availability + " is not " + EXACT);
    }
  }

  private static Timing.Work replications(Scenario scenario, int days, int count, int threads) {
    return () ->
        new Experiment(List.of(scenario), horizon(days), 1, threads).run(count, Progress.NONE);
  }

  private static void threads() throws Exception {
    double[] seconds =
        Timing.medians(
            1,
            3,
            List.of(
                replications(pool(), LONG_DAYS, 20, 1),
                replications(pool(), LONG_DAYS, 20, 2),
                SimulationBenchmark::twoApart));
    Timing.row(
        "Simulation: 20 such replications on two threads",
        "1.7 times as fast as on one",
        "%.2f s against %.2f s; %.2f times as fast; two runs that share nothing, %.2f times",
        seconds[1],
        seconds[0],
        seconds[0] / seconds[1],
        seconds[0] / seconds[2]);
  }

  /** What the machine's second thread is worth for this work. */
  private static void twoApart() throws Exception {
    FutureTask<Boolean> other =
        new FutureTask<>(() -> {
          replications(pool(), LONG_DAYS, 10, 1).run();
          return true;
        });
    new Thread(other).start();
    replications(pool(), LONG_DAYS, 10, 1).run();
    other.get();
  }

  /** All that a replication ever allocates is a bound on what it holds. */
  private static void memory() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    double[] kilobytes = new double[2];
    int[] days = {1825, 10 * LONG_DAYS};
    for (int i = 0; i < days.length; i++) {
      Simulator simulator = new Simulator(pool(), horizon(days[i]));
      long before = threads.getCurrentThreadAllocatedBytes();
      simulator.run(1, 1, null, Progress.NONE);
      kilobytes[i] = (threads.getCurrentThreadAllocatedBytes() - before) / 1e3;
    }
    Timing.row(
        "Simulation: memory allocated by one replication",
        "no growth with the horizon",
        "%.0f kB for 5 years; %.0f kB for 5,700 years",
        kilobytes[0],
        kilobytes[1]);
  }

  private static void trainers(Path product, Path scratch) throws Exception {
    String model = product.resolve("examples/g4.fleet").toAbsolutePath().toString();
    Function<String, Timing.Work> command =
        count ->
            () ->
                Timing.sparehawk(product, scratch, "", "simulate", model, "--replications", count);
    double[] seconds = Timing.medians(1, 3, List.of(command.apply("200"), command.apply("1")));
    Timing.row(
        "Simulation: the G-4's 200 five-year replications",
        "about 1 s",
        "%.2f s for the whole command, which takes %.2f s with one replication",
        seconds[0],
        seconds[1]);
  }

  /** 24 aircraft, MTBF 500 h, exponential repair of mean 100 h, 4 spares. */
  private static Scenario pool() {
    Item unit =
        new Item(
            Weibull.exponential(500),
            Upkeep.SWAP,
            Optional.of(Weibull.exponential(1)),
            Item.Costs.NONE,
            List.of(new StockPoint(4, 1, 1, 1, 100, NEVER, Optional.empty(), Map.of())));
    return new Scenario(
        List.of(unit),
        new Node.Position(0),
        List.of(Station.unlimited(-1)),
        Collections.nCopies(24, Tail.fresh(0, 24)),
        new Flying.Steady(OptionalDouble.empty()),
        new Rules(Rules.Cannibalisation.NONE, 0, Optional.empty(), false, false, false));
  }
}

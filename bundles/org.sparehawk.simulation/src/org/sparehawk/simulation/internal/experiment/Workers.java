package org.sparehawk.simulation.internal.experiment;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.simulation.internal.run.Outcome;
import org.sparehawk.simulation.internal.run.Simulator;

/** Runs replications on several threads. Only the caller's thread reports progress. */
final class Workers implements AutoCloseable {
  private static final long REPORT_MILLIS = 50;
  private static final int QUEUED_PER_THREAD = 16;

  private final Experiment experiment;
  private final ExecutorService pool;
  private volatile boolean stopped;

  /** A replication that has been handed out, and how far it has come. */
  private final class Job implements Progress {
    final int scenario;
    final int replication;
    final Future<Outcome> outcome;
    volatile double done;

    Job(Simulator simulator, int scenario, int replication) {
      this.scenario = scenario;
      this.replication = replication;
      outcome = pool.submit(() -> simulator.run(experiment.seed(), replication, null, this));
    }

    @Override
    public void report(double fraction) {
      if (stopped) {
        throw new CancellationException();
      }
      done = fraction;
    }
  }

  Workers(Experiment experiment) {
    this.experiment = experiment;
    pool =
        Executors.newFixedThreadPool(
            experiment.threads(), Thread.ofPlatform().name("simulation-", 1).daemon().factory());
  }

  /** Adds the replications from the first to the last to each scenario's summary. */
  void run(int first, int last, List<Summary> summaries, Progress progress)
      throws Experiment.RunawayException {
    Deque<Job> jobs = new ArrayDeque<>();
    double total = (last - first + 1.0) * summaries.size();
    int collected = 0;
    for (int scenario = 0; scenario < summaries.size(); scenario++) {
      Simulator simulator =
          new Simulator(experiment.scenarios().get(scenario), experiment.horizon());
      for (int replication = first; replication <= last; replication++) {
        jobs.add(new Job(simulator, scenario, replication));
        boolean lastOfAll = scenario == summaries.size() - 1 && replication == last;
        while (jobs.size() > (lastOfAll ? 0 : QUEUED_PER_THREAD * experiment.threads())) {
          Job job = jobs.remove();
          Progress step = progress.stretch(collected / total, ++collected / total);
          summaries.get(job.scenario).add(await(job, step));
        }
      }
    }
  }

  private static Outcome await(Job job, Progress progress) throws Experiment.RunawayException {
    while (true) {
      progress.report(job.done);
      try {
        return job.outcome.get(REPORT_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        continue;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      } catch (ExecutionException e) {
        switch (e.getCause()) {
          case NoAnswerException runaway ->
              throw new Experiment.RunawayException(job.scenario, job.replication, runaway);
          case Error error -> throw error;
          case null, default -> throw new IllegalStateException(e);
        }
      }
    }
  }

  @Override
  public void close() {
    stopped = true;
    pool.shutdownNow();
  }
}

package org.sparehawk.analysis.simulation.internal;

import static org.sparehawk.analysis.simulation.internal.SimulateSettings.DAYS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.EVENT_LIMIT;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.GRID;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.HALF_WIDTH;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.LOG_FROM;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.MOST_RUNS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.REPLICATION;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.REPLICATIONS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.SCENARIOS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.SEED;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.STEP;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.THREADS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.WARM_UP;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Numbers;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Progress;
import org.sparehawk.simulation.internal.experiment.Experiment;
import org.sparehawk.simulation.internal.experiment.Summary;
import org.sparehawk.simulation.internal.plan.Horizon;
import org.sparehawk.simulation.internal.plan.Item;
import org.sparehawk.simulation.internal.run.Measure;
import org.sparehawk.simulation.internal.run.WarmUp;

/** One run of simulate. Everything that can be refused is refused when it is constructed. */
final class SimulationStudy {
  private static final int USUAL_POINTS = 60;
  private static final int MOST_POINTS = 4000;
  private static final int MOST_ROWS = 1_000_000;

  private final Settings settings;
  private final SavedPlan saved;
  private final Result.Builder result;
  private final ImportDoubts importDoubts;
  private final ScenarioReader reader;
  private final List<Case> cases = new ArrayList<>();
  private final Experiment experiment;
  private final Optional<Integer> rerun;

  SimulationStudy(Analysis analysis, FleetModel model, Settings given) throws InputException {
    saved = SavedPlan.of(analysis, model, given);
    settings = saved.settings();
    result = Result.builder(settings).method("discrete-event");
    importDoubts = ImportDoubts.of(model, ImportDoubts.PLANNING);
    List<Variation> variations = variations();
    reader = new ScenarioReader(model, new Options(analysis, settings, variations.get(0), result));
    long rows =
        (long) variations.size() * reader.catalogue.parts.size() * reader.catalogue.sites.size();
    for (Variation variation : variations) {
      requireFew(rows);
      try {
        cases.add(reader.read(variation, new Options(analysis, settings, variation, result)));
        rows += cases.getLast().aircraft().size();
      } catch (InputException e) {
        throw variations.size() == 1 ? e : inScenario(variation, e);
      }
    }
    new LeftOut(reader, cases, settings, result).warn();
    rerun = result.find(REPLICATION);
    if (rerun.isEmpty() && (long) result.use(REPLICATIONS) * cases.size() > MOST_RUNS) {
      throw Scope.refusal("scenarios times replications are above the limit of 200,000");
    }
    experiment =
        new Experiment(
            cases.stream().map(Case::scenario).toList(),
            horizon(),
            result.use(SEED),
            result.find(THREADS).orElse(Runtime.getRuntime().availableProcessors()));
    requireFew(rows + (long) cases.size() * experiment.horizon().steps());
  }

  private static void requireFew(long rows) throws InputException {
    if (rows > MOST_ROWS) {
      throw Scope.refusal(
          "the scenarios' parts at sites, aircraft and points in time are above the limit of 1,000,000 in all");
    }
  }

  private List<Variation> variations() throws InputException {
    List<Variation> named = new ArrayList<>(List.of(Variation.BASELINE));
    result.find(SCENARIOS).ifPresent(named::addAll);
    try {
      return Variation.crossed(named, result.find(GRID).orElse(List.of(Variation.BASELINE)));
    } catch (IllegalArgumentException e) {
      throw Scope.refusal(String.valueOf(e.getMessage()));
    }
  }

  private static InputException inScenario(Variation variation, InputException fault) {
    return new InputException(
        fault.problems().stream()
            .map(p ->
                new Problem(
                    p.isError(),
                    p.place(),
                    "scenario \"" + Variation.inWords(variation.name()) + "\": " + p.cause(),
                    p.element(),
                    p.feature()))
            .toList());
  }

  private Horizon horizon() throws InputException {
    int days = wholeDays(DAYS).orElseThrow();
    boolean waves = cases.stream().anyMatch(Case::fliesWaves);
    int usual = Math.ceilDiv(days, USUAL_POINTS);
    int step = result.find(STEP).orElse(waves && usual > 1 ? WarmUp.wholeWeeks(usual) : usual);
    int warmUp = wholeDays(WARM_UP).orElseGet(this::usualWarmUp);
    if (!settings.has(WARM_UP)) {
      result.note(WARM_UP, Integer.toString(warmUp), Result.Source.DEFAULT);
    }
    if (waves && days < 7 && (warmUp % 7 != 0)) {
      throw Scope.refusal(
          "a horizon under a week needs a warm-up of whole weeks, so that it has a working day");
    }
    Horizon horizon = new Horizon(warmUp, days, step, result.use(EVENT_LIMIT).longValue());
    if (horizon.steps() > MOST_POINTS) {
      throw Scope.refusal("a series can have at most 4,000 points; give a longer --step");
    }
    return horizon;
  }

  /** A part of a day counts as a whole one, and the result says so. */
  private Optional<Integer> wholeDays(Setting<Double> setting) {
    Optional<Double> given = result.find(setting);
    given
        .filter(days -> days % 1 > 0)
        .ifPresent(
            days -> result.note(setting, Numbers.plain(Math.ceil(days)), Result.Source.GIVEN));
    return given.map(days -> (int) Math.ceil(days));
  }

  private int usualWarmUp() {
    int days = 0;
    for (Case one : reader.ages.equals("mixed") ? cases : List.<Case>of()) {
      WarmUp needed = new WarmUp(one.scenario());
      days = Math.max(days, needed.days());
      if (needed.isCutShort()) {
        result.warning(
            "A queue for a shop or for crews may still be growing after ten years of warm-up, so availability may be lower in the long run; try a longer --warm-up.");
      }
    }
    return days;
  }

  Result run(Progress progress) throws InputException {
    EventTable events =
        new EventTable(cases, reader, rerun.flatMap(any -> result.find(LOG_FROM)).orElse(0.0));
    Findings found;
    try {
      List<Summary> summaries =
          rerun.isPresent()
              ? experiment.rerun(rerun.get(), events::logOf, progress)
              : replicate(progress);
      found =
          new Findings(reader.catalogue, cases, summaries, experiment.horizon(), rerun.orElse(1));
    } catch (Experiment.RunawayException e) {
      throw runaway(e);
    }
    new SimulationHeadlines(found).addTo(result);
    new SimulationStory(found, result).tell();
    new Doubts(found, result).warn();

    reader.warn(result);
    new ScenarioTables(found).addTo(result);
    new DetailTables(found).addTo(result);
    if (rerun.isPresent()) {
      events.addTo(result);
    }
    SimulationAssumptions.state(found, reader.ages, result);
    saved.note(result);
    return importDoubts.addTo(result).build();
  }

  private List<Summary> replicate(Progress progress) throws Experiment.RunawayException {
    int replications = result.use(REPLICATIONS);
    Optional<Double> target = result.find(HALF_WIDTH);
    if (target.isEmpty()) {
      return experiment.run(replications, progress);
    }
    int most = MOST_RUNS / cases.size();
    List<Summary> summaries =
        experiment.runUntil(target.get(), Math.max(10, replications), most, progress);
    long needed =
        summaries.stream()
            .mapToLong(one -> one.of(Measure.AVAILABILITY).replicationsFor(target.get()))
            .max()
            .orElseThrow();
    if (needed > summaries.get(0).replications()) {
      result.warning(
          "A half-width of %s is out of reach: it needs about %s replications, and the limit is %s. A longer horizon needs fewer."
              .formatted(
                  Figures.level(target.get()),
                  Figures.decimals(needed, 0),
                  Figures.decimals(most, 0)));
    }
    return summaries;
  }

  private InputException runaway(Experiment.RunawayException fault) {
    Case stopped = cases.get(fault.scenario());
    boolean shrinks =
        stopped.scenario().items().stream()
            .map(Item::upkeep)
            .anyMatch(upkeep -> upkeep.lifeFactor() < 1 && upkeep.repairLimit() == 0);
    InputException refusal =
        Scope.refusal(
            fault.getMessage()
                + (shrinks
                    ? ". With a life factor below 1 and no repair limit, lives shrink to nothing; give --repair-limit"
                    : ". Check the lives and intervals, shorten --days, or raise --event-limit"));
    return cases.size() == 1 ? refusal : inScenario(stopped.variation(), refusal);
  }
}

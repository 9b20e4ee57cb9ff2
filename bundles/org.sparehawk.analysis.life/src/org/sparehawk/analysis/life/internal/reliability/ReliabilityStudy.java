package org.sparehawk.analysis.life.internal.reliability;

import static org.sparehawk.analysis.life.internal.reliability.ReliabilityAnalysis.AGE;
import static org.sparehawk.analysis.life.internal.reliability.ReliabilityAnalysis.AT;
import static org.sparehawk.analysis.life.internal.reliability.ReliabilityAnalysis.DRIVERS;
import static org.sparehawk.analysis.life.internal.reliability.ReliabilityAnalysis.HORIZON;
import static org.sparehawk.analysis.life.internal.reliability.ReliabilityAnalysis.LEVEL;
import static org.sparehawk.analysis.life.internal.reliability.ReliabilityAnalysis.METHOD;
import static org.sparehawk.analysis.life.internal.reliability.ReliabilityAnalysis.STEP;
import static org.sparehawk.analysis.life.internal.reliability.ReliabilityAnalysis.TAIL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.analysis.internal.ImportDoubts.Data;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.life.internal.Phrases;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Numbers;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.Arrangement;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.planning.internal.lives.FittedAge;
import org.sparehawk.planning.internal.structure.Fitment;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.renewal.EquilibriumLife;

/** One run of the reliability analysis. The constructor checks the input. */
final class ReliabilityStudy {
  static final Column ITEM = Column.text("item", "Item");
  static final Column HOURS = Columns.hours("hours", "Time");
  static final Column RELIABILITY = Columns.share("reliability", "Reliability");
  static final Column FAILED = Columns.share("failure_probability", "Chance of failure");
  static final Column HAZARD = new Column("hazard", "Hazard", Column.Kind.RATE, "per FH");
  static final Column MEAN_LIFE = Columns.hours("mean_life", "Mean life");

  private static final int MOST_ROWS = 2_000_000;

  private final Result.Builder result;
  private final ImportDoubts doubts;
  private final FleetState state;
  private final String method;
  private final Optional<Aircraft> aircraft;
  private final List<Assembly> roots;
  private final Structure structure;
  private final List<Assembly> items;
  private final List<Double> times;
  private final boolean timesAsked;

  ReliabilityStudy(FleetModel model, Settings settings) throws InputException {
    result = Result.builder(settings);
    doubts =
        settings.has(ReliabilityAnalysis.TAIL)
            ? ImportDoubts.of(model, ImportDoubts.PLANNING)
            : ImportDoubts.of(model, Data.PARTS, Data.FLEET, Data.SPARES);
    method = result.use(METHOD);
    Scope scope = new Scope(model, result);
    state = Planning.state(model, settings, result);
    aircraft = isLegacy() ? Optional.empty() : aircraft(model, settings);
    roots =
        aircraft.isPresent() && scope.item().isEmpty()
            ? List.of(aircraft.get().getType())
            : scope.roots();
    structure = Structure.below(roots);
    items = structure.outline();
    if (items.stream().noneMatch(Lives::hasLife)) {
      throw scope.lacking(Literals.PART__LIFE, "a life; give a mean life, a life or an MTBUR");
    }
    if (aircraft.isPresent()
        && !state.fitment(aircraft.get().getType()).all().keySet().containsAll(roots)) {
      throw Scope.refusal("the item is not fitted to " + aircraft.get().getRegistration());
    }
    times = times();
    timesAsked = settings.has(AT) || settings.has(HORIZON);
  }

  private boolean isLegacy() {
    return method.equals(ReliabilityAnalysis.LEGACY_GRID);
  }

  private Optional<Aircraft> aircraft(FleetModel model, Settings settings) throws InputException {
    Optional<String> tail = result.find(TAIL);
    if (tail.isEmpty()) {
      return Optional.empty();
    }
    if (settings.has(AGE)) {
      throw Scope.refusal("give --age or --tail, not both");
    }
    return Optional.of(
        model.getAircraft().stream()
            .filter(one -> tail.get().equalsIgnoreCase(one.getRegistration()))
            .findFirst()
            .orElseThrow(() -> Scope.refusal("the fleet has no aircraft " + tail.get())));
  }

  private List<Double> times() throws InputException {
    Optional<List<Double>> listed = result.find(AT);
    Optional<Double> horizon = listed.isPresent() ? Optional.empty() : result.find(HORIZON);
    List<Double> all = new ArrayList<>(listed.orElse(List.of()));
    if (horizon.isPresent()) {
      double end = horizon.get();
      double step = result.find(STEP).orElse(Math.max(end / 10, 1e-9));
      requireRoom(end / step);
      for (int i = 0; i * step + (isLegacy() ? 1 : 0) <= end * (1 + 1e-12); i++) {
        all.add(isLegacy() ? 1 + i * step : Math.min(end, i * step));
      }
      if (!isLegacy() && all.getLast() < end * (1 - 1e-12)) {
        all.add(end);
      }
    } else if (listed.isEmpty()) {
      double[] lives =
          items.stream()
              .flatMap(item -> Lives.life(item).stream())
              .mapToDouble(life -> life.timeAtReliability(0.9))
              .sorted()
              .toArray();
      all.add(Columns.roundBelow(Math.max(lives[lives.length / 2], 1e-9)));
      result.note(AT, Numbers.plain(all.get(0)), Result.Source.DEFAULT);
    }
    requireRoom(all.size());
    return all;
  }

  private void requireRoom(double timeCount) throws InputException {
    if (timeCount * items.size() > MOST_ROWS) {
      throw Scope.refusal("items times hours would give over 2,000,000 rows; ask for fewer");
    }
  }

  Result run(Progress progress) throws InputException {
    result.method(Words.constant(method));
    if (isLegacy()) {
      LegacyGrid.addTo(result, state.supply(), structure, times);
      return doubts.addTo(result).build();
    }
    double level = result.use(LEVEL);
    double age = aircraft.isPresent() ? 0 : result.use(AGE);
    Structure whole = aircraft.map(a -> state.fitment(a.getType()).structure()).orElse(structure);
    Optional<Arrangement> forced = Optional.ofNullable(Arrangement.get(method));
    Diagrams diagrams = new Diagrams(whole, life -> life.fromAge(age), forced);
    boolean agesKnown = true;
    if (aircraft.isPresent()) {
      Map<Part, List<FittedAge>> ages = FittedAge.on(state, aircraft.get(), progress.stretch(0, 0));
      diagrams.ageAs(aircraft.get().getType(), ages, state.families(), level);
      agesKnown = warnOfUnknown(ages);
    }
    Map<Assembly, ItemLife> lives = new LinkedHashMap<>();
    for (Assembly item : items) {
      progress.report(0.3 * lives.size() / items.size());
      diagrams
          .of(item)
          .ifPresent(block -> lives.put(item, ItemLife.of(item, block, level, result)));
    }
    boolean aged = age > 0 || aircraft.isPresent();
    result.table(livesTable(diagrams, lives, level, aged));
    result.mainTable(reliabilityTable(lives, aged, progress.stretch(0.3, 0.5)));
    ReliabilityStory story = new ReliabilityStory(result, lives, level, aged);
    int ranked = result.use(DRIVERS);
    FailureDrivers drivers = new FailureDrivers(lives, ranked, roots, progress.stretch(0.5, 1));
    drivers.table().ifPresent(result::table);
    story.tell(roots, diagrams, drivers);
    String doubt =
        Phrases.note(
            Phrases.when(!agesKnown, "unknown ages taken as new"),
            Phrases.when(forced.isPresent(), "all taken in " + method));
    new ReliabilityHeadlines(result, diagrams, roots, lives, aged)
        .add(Collections.max(times), timesAsked, drivers, doubt);
    explain(age);
    if (forced.isEmpty() && items.stream().anyMatch(ColdStandby::hasSpares)) {
      ColdStandby.explain(result);
    }
    result
        .find(ReliabilityAnalysis.MISSION)
        .ifPresent(hours ->
            new Missions(
                    result, hours, diagrams, new Diagrams(structure, EquilibriumLife::of, forced))
                .addTo(items, roots, aged, progress.stretch(1, 1)));
    Optional<Double> mission = result.find(ReliabilityAnalysis.MISSION);
    double latest = mission.orElse(Collections.max(times));
    for (Assembly root : roots) {
      Optional<ItemLife> life = Optional.ofNullable(lives.get(root));
      double hours =
          mission.isPresent() || timesAsked ? latest : RatedBlocks.tellingTime(life, latest);
      result.diagram(new RatedBlocks(diagrams, hours).of(root, forced, age, aircraft));
    }
    diagrams.warn(result, new HashSet<>(items));
    Planning.warn(state, result);
    return doubts.addTo(result).build();
  }

  /** Gives whether all ages are known. */
  private boolean warnOfUnknown(Map<Part, List<FittedAge>> ages) {
    Fitment fitment = state.fitment(aircraft.orElseThrow().getType());
    if (ages.isEmpty()) {
      result.warning(
          "No part ages are listed for this aircraft, or its units have left it. Its positions are not known, so every part is taken as new.");
      return false;
    }
    List<Assembly> unknown =
        items.stream()
            .filter(item ->
                item instanceof Part part
                    && Lives.hasLife(part)
                    && ages.getOrDefault(state.families().lead(part), List.of()).stream()
                            .filter(FittedAge::isKnown)
                            .count()
                        < fitment.of(part).fitted())
            .toList();
    Words.warn(
        result,
        "The ages of some units of %s on this aircraft are not known. They are taken as new when last fitted, or else now, so a part that wears out is less reliable than shown.",
        unknown);
    return unknown.isEmpty();
  }

  private Table livesTable(
      Diagrams diagrams, Map<Assembly, ItemLife> lives, double level, boolean aged) {
    Table.Builder table =
        Table.builder(
                "lives",
                "Life of each assembly and part",
                Table.Layout.ROWS,
                ITEM,
                Columns.NAME,
                Column.text("basis", "Basis"),
                meanLife(aged),
                hoursAtLevel(level),
                Columns.NOTE)
            .words("basis", PartData::livesInWords);
    for (Assembly item : items) {
      Optional<ItemLife> life = Optional.ofNullable(lives.get(item));
      table.row(
          Structure.label(item),
          Words.name(item),
          diagrams.basis(item),
          life.map(ItemLife::meanLife),
          life.map(ItemLife::hoursAtLevel),
          diagrams.note(item));
    }
    return table.build();
  }

  static Column hoursAtLevel(double level) {
    return Columns.hours(
        "hours_at_reliability", "Time to " + Figures.level(level) + " reliability");
  }

  static Column meanLife(boolean aged) {
    return aged ? Columns.hours(MEAN_LIFE.name(), "Mean life left") : MEAN_LIFE;
  }

  private Table reliabilityTable(Map<Assembly, ItemLife> lives, boolean aged, Progress progress) {
    Table.Builder table =
        Table.builder(
            "reliability",
            "Reliability at the chosen times",
            Table.Layout.ROWS,
            ITEM,
            HOURS,
            RELIABILITY,
            FAILED,
            new Column("density", "Density", Column.Kind.RATE, "per FH"),
            HAZARD,
            meanLife(aged));
    for (int i = 0; i < items.size(); i++) {
      progress.report((double) i / items.size());
      Optional<ItemLife> item = Optional.ofNullable(lives.get(items.get(i)));
      Optional<Life> life = item.map(known -> known.block().life());
      for (double time : times) {
        table.row(
            Structure.label(items.get(i)),
            time,
            life.map(l -> l.survival(time)),
            life.map(l -> l.failureProbability(time)),
            life.map(l -> l.density(time)),
            life.map(l -> l.hazard(time)),
            item.map(ItemLife::meanLife));
      }
    }
    return table.build();
  }

  private void explain(double age) {
    result.assumption(
        "Reliability is the chance of no failure up to a time, in flight hours (FH). The hazard is"
            + " the failure rate of the units that have lasted that long; it is a rate, not a"
            + " probability.");
    PartData.noteLives(result, items);
    if (items.stream().anyMatch(item -> !item.getLines().isEmpty())) {
      result.assumption(
          "Parts fail independently, and none is replaced. A series assembly fails with its first"
              + " part, a parallel one with its last, and a k-out-of-n one when fewer than k units"
              + " work. An assembly's failure is a call for maintenance: the figures say nothing"
              + " about its effect on safety.");
      result.assumption(
          "A part's share of an assembly's failures is the chance that its failure is the one that"
              + " stops the assembly (Barlow–Proschan importance).");
    }
    if (aircraft.isPresent()) {
      result.assumption(
          ("Units have the hours since they were last restored that the records give for %s on %s, and all work; times count from then."
                  + " In the order of their positions' names they take their part's places in the structure. A cold spare has the age of its last record."
                  + " An item fitted more than once is shown by its least reliable unit.")
              .formatted(aircraft.get().getRegistration(), Planning.day(state, result)));
    } else {
      result.assumption(
          age == 0
              ? "Every part is new at time 0."
              : "Every part has flown %s and still works; times count from then."
                  .formatted(Words.hours(age)));
    }
    if (method.equals("parallel")) {
      result.warning(
          "The parallel method lets an assembly work until all its parts have failed. Kontrec (2015) calls this"
              + " series; it greatly overstates an assembly that any one failure stops.");
    }
  }
}

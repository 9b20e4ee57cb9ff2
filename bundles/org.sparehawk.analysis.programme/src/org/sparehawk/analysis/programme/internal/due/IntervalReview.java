package org.sparehawk.analysis.programme.internal.due;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Drill;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Proposal;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Headlines;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.ScopeGuidance;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.life.internal.fit.FittedLife;
import org.sparehawk.analysis.life.internal.fit.FittedLives;
import org.sparehawk.model.InputException;
import org.sparehawk.model.LifeText;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.planning.internal.programme.Limits;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.fit.ShapeEvidence;
import org.sparehawk.reliability.internal.replacement.Replacement;
import org.sparehawk.reliability.internal.schedule.Pace;

/** Proposed changes to the intervals of the maintenance programme, with their evidence. */
public final class IntervalReview {
  private static final Setting<Double> COST_RATIO =
      Setting.number("cost-ratio", "Cost of a failure, in planned changes", 1, 1e6)
          .withHelp("For parts that have no failure cost and planned cost.");
  private static final Setting<Double> MOST_EXTENSION =
      Setting.number("most-extension", "Largest extension of an interval", 0, 200)
          .withUnit("%")
          .withDefault("25")
          .withHelp("In one review.");
  private static final Setting<Double> LEAST_SAVING =
      Setting.number("least-saving", "Least saving worth a change", 0, 100)
          .withUnit("%")
          .withDefault("2")
          .withHelp("Of the cost of the part's failures and planned changes.");

  public static final List<Setting<?>> SETTINGS = List.of(COST_RATIO, MOST_EXTENSION, LEAST_SAVING);

  private static final int MOST_PRINTED = 100;

  /** The life that an item is judged by, if one can be trusted, and where it comes from. */
  private record Basis(Optional<Life> life, List<Life> atBounds, String evidence) {}

  private final FleetState state;
  private final Result.Builder result;
  private final List<Reviewed> items = new ArrayList<>();
  private final Map<Reviewed, Verdict> changes = new LinkedHashMap<>();
  private long onAircraft;
  private long unjudged;

  public IntervalReview(FleetState state, Result.Builder result) {
    this.state = state;
    this.result = result;
    Set<Part> limited = new HashSet<>();
    for (AircraftType type : state.types()) {
      Pace pace = state.fleet().pace(type);
      for (MaintenanceTask task : type.getTasks()) {
        if (task.getPart() == null) {
          onAircraft++;
        } else if (fleet(type)
            .anyMatch(one -> state.programme(type).force(task, one).isPlanned())) {
          items.add(new Reviewed(type, pace, task.getPart(), Optional.of(task)));
        }
      }
      state.programme(type).limitedParts().keySet().stream()
          .flatMap(lead -> state.families().members(lead).stream())
          .filter(Limits::hasAgeLimit)
          .filter(limited::add)
          .forEach(part -> items.add(new Reviewed(type, pace, part, Optional.empty())));
    }
  }

  static Guidance guidance(FleetModel model) {
    Guidance.Builder guidance =
        Guidance.builder().main(COST_RATIO, MOST_EXTENSION, LEAST_SAVING, Scope.AIRCRAFT_TYPE);
    return ScopeGuidance.addTo(guidance, model).build();
  }

  /** Marks those of its settings that have nothing to act on. */
  public static void guide(Guidance.Builder guidance, FleetModel model) {
    if (!hasTasksOnParts(model) && model.getParts().stream().noneMatch(Limits::hasAgeLimit)) {
      guidance.idle(
          "It applies where a task names a part, or a part has an age limit.",
          COST_RATIO,
          MOST_EXTENSION,
          LEAST_SAVING);
    }
  }

  static boolean hasTasksOnParts(FleetModel model) {
    return model.getAircraftTypes().stream()
        .flatMap(type -> type.getTasks().stream())
        .anyMatch(task -> task.getPart() != null);
  }

  /** The listed aircraft of a type, and one that stands for any other. */
  private Stream<Optional<Aircraft>> fleet(AircraftType type) {
    return Stream.concat(
        Stream.of(Optional.<Aircraft>empty()),
        state.fleet().listed(type).stream().map(Optional::of));
  }

  boolean isEmpty() {
    return items.isEmpty();
  }

  /**
   * Fits the parts under review and some others, and states what the fits take for granted.
   *
   * @param records the review's state, or that state up to an earlier day
   */
  public FittedLives fit(FleetState records, List<String> otherNumbers) throws InputException {
    Set<String> wanted =
        Stream.concat(
                otherNumbers.stream(), items.stream().map(item -> item.part().getPartNumber()))
            .map(Keys::of)
            .collect(Collectors.toSet());
    FittedLives lives = FittedLives.of(records, wanted::contains);
    if (!lives.lives().isEmpty()) {
      lives.noteIn(result);
    }
    return lives;
  }

  /** Adds its section, and gives the change that adopts every proposal, if there is one. */
  public Optional<Proposal> add(FittedLives lives, Progress progress) {
    result.heading("Proposed changes to the maintenance programme");
    if (items.isEmpty()) {
      result.paragraph(
          "Nil: no task of the input names a part, so no interval can be set beside a life.");
      return Optional.empty();
    }
    Table.Builder review =
        Table.builder(
            "review",
            "Intervals beside the lives in service",
            Table.Layout.ROWS,
            DueList.TASK,
            Columns.PART_NUMBER,
            Column.of("mandatory", "Mandatory", Column.Kind.FLAG),
            Columns.hours("interval_hours", "Interval"),
            Columns.share("failing_share", "New units failing within it"),
            Columns.hours("cheapest_hours", "Cheapest"),
            Column.text("proposal", "Proposal"),
            Columns.hours("proposed_hours", "Proposed"));
    Table.Builder evidence =
        Table.builder(
            "evidence",
            "The evidence for each",
            Table.Layout.ROWS,
            DueList.TASK,
            Column.text("life", "Life"),
            Column.text("reason", "Conclusion"));
    for (int i = 0; i < items.size(); i++) {
      Reviewed item = items.get(i);
      Progress step = progress.stretch((double) i / items.size(), (i + 1.0) / items.size());
      step.report(0);
      Basis basis = basis(item.part(), lives);
      Verdict verdict = judge(item, basis, step);
      review.row(
          item.name(),
          item.part().getPartNumber(),
          item.isMandatory(),
          item.hours(),
          basis.life().flatMap(life -> item.hours().map(life::failureProbability)),
          verdict.cheapest(),
          verdict.proposal(item),
          verdict.proposed());
      evidence.row(item.name(), basis.evidence(), verdict.reason());
      verdict.proposed().ifPresent(any -> changes.put(item, verdict));
      unjudged += verdict.lacksData() ? 1 : 0;
    }
    Listing.add(result, review.build(), "", MOST_PRINTED);
    Listing.add(result, evidence.words("life", PartData::livesInWords).build(), "", MOST_PRINTED);
    result.drill(new Drill("review", "evidence", List.of("task")));
    explain();
    return tell();
  }

  /** For a study that is the review alone, once its section has been added. */
  void headlines() {
    long shorter =
        changes.entrySet().stream()
            .filter(change -> change.getValue().proposal(change.getKey()).equals("shorten"))
            .count();
    result
        .headline(
            Headlines.found(
                "changes",
                "Changes proposed",
                changes.size(),
                unjudged == 0 ? "" : Words.count(unjudged, "interval") + " cannot be judged",
                changes.isEmpty()
                    ? "on cost alone"
                    : "%s shorter, %s longer".formatted(shorter, changes.size() - shorter)))
        .headline(
            Headlines.count("reviewed", "Intervals reviewed", items.size())
                .withNote(Headlines.have(onAircraft, "other task", "no part")))
        .headline(
            Headlines.count("not_judged", "Cannot be judged", unjudged)
                .withNote(unjudged == 0 ? "" : "for want of a life, costs or flying"));
  }

  /** The units in service outrank a life that the model states. */
  private Basis basis(Part part, FittedLives lives) {
    Optional<FittedLife> fit = lives.find(part.getPartNumber()).filter(FittedLife::inHours);
    if (fit.filter(one -> one.pattern() != ShapeEvidence.Pattern.UNKNOWN).isPresent()) {
      return new Basis(fit.get().life(), fit.get().atShapeBounds(), fit.get().evidence());
    }
    String data = fit.map(FittedLife::evidence).orElse("No removals with hours are on record.");
    if (part.getLife() == null) {
      return new Basis(Optional.empty(), List.of(), data);
    }
    PartData.noteLives(result, List.of(part));
    return new Basis(
        Lives.life(part),
        List.of(),
        "%s The life stated in the model is used: %s."
            .formatted(data, LifeText.format(part.getLife())));
  }

  private Verdict judge(Reviewed item, Basis basis, Progress progress) {
    if (item.task().filter(task -> !Limits.replaces(task)).isPresent()) {
      return Verdict.keep(
          "The task does not discard or restore the part, so a life alone cannot set its interval.");
    }
    if (item.task()
        .filter(task ->
            fleet(item.type())
                .noneMatch(one ->
                    state
                        .programme(item.type())
                        .removing(item.part(), one, item.pace())
                        .contains(task)))
        .isPresent()) {
      return Verdict.keep("Another task changes the part more often.");
    }
    if (item.hours().isEmpty()) {
      return item.interval().isEmpty()
          ? Verdict.keep("The task does not repeat.")
          : Verdict.unjudged(
              "Its limits cannot be put in hours without the type's hours and cycles a year.");
    }
    if (basis.life().isEmpty()) {
      return Verdict.unjudged("There is too little evidence for a change.");
    }
    Part part = item.part();
    boolean priced =
        Stream.of(part.getFailureCost(), part.getPlannedCost())
            .allMatch(cost -> cost != null && cost.signum() > 0);
    Optional<Double> ratio =
        priced
            ? Optional.of(part.getFailureCost().doubleValue() / part.getPlannedCost().doubleValue())
            : result.find(COST_RATIO);
    if (ratio.isEmpty()) {
      return Verdict.unjudged(
          "Costs are needed to weigh it: give the part's failure cost and planned cost, or --cost-ratio.");
    }
    try {
      Verdict.Rules rules =
          new Verdict.Rules(result.use(MOST_EXTENSION) / 100, result.use(LEAST_SAVING) / 100);
      Function<Life, Replacement> costs = life -> new Replacement(life, ratio.get(), 1, progress);
      Verdict verdict =
          Verdict.of(
              item,
              costs.apply(basis.life().get()),
              basis.atBounds().stream().map(costs).toList(),
              rules);
      return new Verdict(
          verdict.cheapest(),
          verdict.proposed(),
          "A failure costs %s times a planned change. %s"
              .formatted(Figures.number(ratio.get()), verdict.reason()));
    } catch (NoAnswerException e) {
      return Verdict.unjudged("No cost could be computed: " + e.getMessage() + ".");
    }
  }

  private Optional<Proposal> tell() {
    if (changes.isEmpty()) {
      result.finding(
          "The review of %s proposes no change.".formatted(Words.count(items.size(), "interval")));
      return Optional.empty();
    }
    List<String> words = new ArrayList<>();
    List<Consumer<FleetModel>> steps = new ArrayList<>();
    changes.forEach((item, verdict) -> {
      double hours = verdict.proposed().orElseThrow();
      words.add(
          "%s %s (%s) from %s to %s FH"
              .formatted(
                  verdict.proposal(item),
                  item.name(),
                  Words.name(item.part()).orElse(item.part().getPartNumber()),
                  Figures.number(item.hours().orElseThrow()),
                  Figures.number(hours)));
      steps.add(item.change(hours));
    });
    result.finding(
        "The review of %s proposes to %s."
            .formatted(Words.count(items.size(), "interval"), Words.list(words)));
    return Optional.of(
        new Proposal(
            "Adopt these intervals",
            "The programme is changed to " + Words.list(words) + ".",
            copy -> steps.forEach(step -> step.accept(copy))));
  }

  private void explain() {
    result.paragraph(
        "These are proposals on cost alone. Whether a failure can affect safety is not judged, and a change needs the approval that the programme lays down."
            + (onAircraft == 0
                ? ""
                : " Not reviewed, as they name no part: " + Words.count(onAircraft, "task") + "."));
    result.assumption(
        "The cheapest interval is that of block replacement for a task, which changes all units on an"
            + " aircraft at once, and that of age replacement for a unit's own limit. It uses the"
            + " Weibull life fitted to the part's records, unless that cannot tell wear-out"
            + " from chance. A proposal is a whole number of the task's checks, and must not cost"
            + " more at either bound of the fitted shape. A mandatory task or a life limit can only"
            + " be shortened, and no calendar limit is extended.");
  }
}

package org.sparehawk.analysis.life.internal.imperfect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Headline;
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
import org.sparehawk.analysis.life.internal.renewal.Gaps;
import org.sparehawk.analysis.life.internal.renewal.Subject;
import org.sparehawk.analysis.life.internal.replacement.PartPolicies;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Arrangement;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.planning.internal.structure.Fitment;
import org.sparehawk.planning.internal.structure.Redundancy;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.internal.imperfect.RepairEffect;
import org.sparehawk.reliability.internal.imperfect.RepairedSeries;
import org.sparehawk.reliability.internal.imperfect.RepairedSeries.Component;

/** One run of the series analysis. The constructor checks the input. */
final class SeriesStudy {
  private static final int MOST_BARS = 10;
  private static final Column AVAILABILITY = Columns.availability("availability", "Availability");
  private static final Column FAILURE_RATE =
      new Column("failure_rate", "Failures", Column.Kind.RATE, "per hour");

  private final Result.Builder result;
  private final ImportDoubts doubts;
  private final Assembly system;
  private final boolean incomplete;
  private final boolean redundant;
  private final List<Part> parts = new ArrayList<>();
  private final List<Component> components = new ArrayList<>();

  SeriesStudy(FleetModel model, Settings settings) throws InputException {
    result = Result.builder(settings);
    doubts = ImportDoubts.of(model, Data.PARTS);
    Scope scope = new Scope(model, result);
    system = scope.item().isPresent() ? scope.item().get() : scope.singleType("a series system");
    Fitment fitment =
        new Fitment(
            system,
            Planning.state(model, settings, result).families(),
            assembly -> !Lives.hasLife(assembly));
    Structure structure = fitment.structure();
    Gaps gaps = new Gaps();
    List<Assembly> running =
        structure.outline().stream().filter(one -> fitment.own(one).running() > 0).toList();
    if (running.stream().noneMatch(Lives::hasLife)) {
      throw Scope.refusal("no life to study: no part has a life, a mean life or an MTBUR");
    }
    List<Subject> subjects = Subject.parts(running, result);
    PartPolicies.warnOfIgnored(model, settings, subjects, result);
    for (Subject subject : subjects) {
      Optional<Double> hours = RepairData.repairHours(subject, result);
      RepairEffect effect = RepairData.effect(subject, result);
      // With no limit, lives would shrink or repairs grow for ever, and there is no long run.
      Optional<Double> limit =
          effect.equals(new RepairEffect(1, 1))
              ? Optional.of(0.0)
              : subject
                  .value(result, SeriesAnalysis.REPAIR_LIMIT, Part::getRepairLimit)
                  .filter(repairs -> repairs > 0);
      if (gaps.has(subject, RepairData.REPAIR_HOURS, hours)
          & gaps.has(subject, SeriesAnalysis.REPAIR_LIMIT, limit)) {
        Part part = subject.part().orElseThrow();
        parts.add(part);
        components.add(
            new Component(
                fitment.own(part).running(),
                subject.life().mean(),
                hours.get(),
                effect,
                limit.get().intValue() + 1));
      }
    }
    gaps.settle(result, components.isEmpty());
    List<Assembly> lifeless =
        structure.outline().stream().filter(one -> !Lives.hasLife(one)).toList();
    incomplete =
        components.size() < subjects.size()
            || lifeless.stream().anyMatch(one -> one.getLines().isEmpty());
    if (incomplete) {
      result.warning(
          "Parts without a life or repair data are left out, so the availability is at best this.");
    }
    List<Assembly> groups =
        Stream.concat(
                lifeless.stream().filter(one -> one.getArrangement() != Arrangement.SERIES),
                lifeless.stream()
                    .flatMap(one -> one.getLines().stream())
                    .filter(Redundancy::isOwnGroup)
                    .map(BomLine::getPart))
            .distinct()
            .toList();
    redundant = !groups.isEmpty();
    Words.warn(
        result,
        "The redundancy of %s is ignored: every failure is taken to stop the system.",
        groups);
  }

  Result run() {
    result.method("QUASI_RENEWAL_SERIES");
    result.assumption(
        "Any failure stops the system, and no part ages while another is repaired. Each imperfect"
            + " repair multiplies a part's next life by its life factor and its next repair time by"
            + " its repair time factor; its k-th repair, the one after the limit, is perfect. Only"
            + " running and active repair count as time. The figures are long-run means.");
    try {
      RepairedSeries perfect =
          RepairedSeries.of(components.stream().map(Component::perfect).toList());
      RepairedSeries imperfect = RepairedSeries.of(components);
      headlines(perfect, imperfect);
      summarise(perfect, imperfect);
      itemise(perfect, imperfect);
    } catch (NoAnswerException e) {
      result.finding("There is no answer: " + e.getMessage() + ". Lower the limit on repairs.");
      result.headline(
          Headline.of(AVAILABILITY, Double.NaN).withNote("no answer; lower the limit on repairs"));
    }
    return doubts.addTo(result).build();
  }

  private void headlines(RepairedSeries perfect, RepairedSeries imperfect) {
    // Ignored redundancy errs to the other side, so with both the figure is no bound.
    String doubt =
        Phrases.note(
            Phrases.when(
                incomplete, (redundant ? "" : "at most: ") + "parts without data are left out"),
            Phrases.when(redundant, "redundancy is ignored"));
    result
        .headline(
            Headline.of(AVAILABILITY, imperfect.availability())
                .withNote(doubt.isEmpty() ? "only active repair counts" : doubt))
        .headline(
            Headline.of(
                    Columns.availability("availability_perfect", "With perfect repair"),
                    perfect.availability())
                .withNote(doubt))
        .headline(
            Headline.of(
                    new Column("mean_up", "Time between failures", Column.Kind.NUMBER, "hours"),
                    imperfect.meanUpSpell())
                .withNote(
                    Phrases.note(
                        PartData.figure(perfect.meanUpSpell()) + " with perfect repair", doubt)));
  }

  private void summarise(RepairedSeries perfect, RepairedSeries imperfect) {
    result.finding(
        "%s is available %s of the time, against %s if every repair were perfect. It runs %s hours between failures, against %s."
            .formatted(
                Words.named(system),
                Figures.percent(imperfect.availability(), 3),
                Figures.percent(perfect.availability(), 3),
                Figures.number(imperfect.meanUpSpell()),
                Figures.number(perfect.meanUpSpell())));
    Table.Builder table =
        Table.builder(
            "summary",
            "The system",
            Table.Layout.ROWS,
            Column.text("repair", "Repair"),
            AVAILABILITY,
            new Column("mean_up", "Mean up spell", Column.Kind.NUMBER, "hours"),
            new Column("mean_down", "Mean down spell", Column.Kind.NUMBER, "hours"),
            FAILURE_RATE);
    BiConsumer<String, RepairedSeries> row =
        (name, one) ->
            table.row(
                name,
                one.availability(),
                one.meanUpSpell(),
                one.meanDownSpell(),
                one.failureRate());
    row.accept("perfect", perfect);
    row.accept("imperfect", imperfect);
    result.mainTable(table.build());
  }

  private void itemise(RepairedSeries perfect, RepairedSeries imperfect) {
    Table.Builder table =
        Table.builder(
            "components",
            "Each part's share of all time spent down, and its failures",
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            Columns.count("quantity", "Units"),
            Columns.count("k", "k"),
            Columns.availability("down_share", "Down"),
            FAILURE_RATE,
            Columns.availability("down_share_perfect", "Down, if perfect"),
            new Column(
                "failure_rate_perfect", "Failures, if perfect", Column.Kind.RATE, "per hour"));
    for (int i = 0; i < parts.size(); i++) {
      table.row(
          Structure.label(parts.get(i)),
          components.get(i).units(),
          components.get(i).lives(),
          imperfect.shares().get(i).downShare(),
          imperfect.shares().get(i).failureRate(),
          perfect.shares().get(i).downShare(),
          perfect.shares().get(i).failureRate());
    }
    result.table(table.build());
    if (parts.size() > 1 && imperfect.downShare() > 0) {
      Map<String, Double> bars = new LinkedHashMap<>();
      IntStream.range(0, parts.size())
          .boxed()
          .sorted(Comparator.comparingDouble(i -> -imperfect.shares().get(i).downShare()))
          .limit(MOST_BARS)
          .forEach(i ->
              bars.put(
                  Structure.label(parts.get(i)),
                  imperfect.shares().get(i).downShare() / imperfect.downShare()));
      Map.Entry<String, Double> worst = bars.entrySet().iterator().next();
      result.headline(
          Headline.of(Columns.share("largest_share", "Largest share of downtime"), worst.getValue())
              .withNote(
                  Phrases.note(
                      worst.getKey(), Phrases.when(incomplete, "of the parts with data"))));
      result.finding(
          "%s causes the most downtime: %s of it."
              .formatted(worst.getKey(), Figures.percent(worst.getValue(), 1)));
      result.chart(
          Chart.bars(
              "Parts that cause the downtime",
              Chart.Axis.of("Part number"),
              Chart.Axis.percent("Share of downtime"),
              bars));
    }
  }
}

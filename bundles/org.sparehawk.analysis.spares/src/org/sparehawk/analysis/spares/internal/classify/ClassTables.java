package org.sparehawk.analysis.spares.internal.classify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Headlines;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.spares.internal.forecast.Listing;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.supply.SupplyTerms;

/** The tables, chart and findings of a classification. */
final class ClassTables {
  private static final int CLASSES = 3;
  private static final int CURVE_POINTS = 200;

  private final FleetModel model;
  private final SupplyTerms terms;
  private final Result.Builder result;
  private final Classifier classifier;
  private final List<Usage> all;
  private final List<Scheme> known;

  ClassTables(FleetState state, Result.Builder result, Classifier classifier) {
    model = state.model();
    terms = state.supply();
    this.result = result;
    this.classifier = classifier;
    all = classifier.ranked();
    known =
        Arrays.stream(Scheme.values())
            .filter(scheme -> all.stream().anyMatch(u -> classifier.classOf(scheme, u).isPresent()))
            .toList();
  }

  void add() {
    int top = result.use(Listing.TOP);
    result.mainTable(parts("classes", "Classes of every part", Table.Layout.DATA, all));
    result.heading("Classes");
    result.table(summary());
    pareto();
    result.heading("Parts");
    String title = Listing.title("Parts by " + classifier.basis(), all.size(), top);
    result.table(parts("largest", title, Table.Layout.ROWS, Listing.first(all, top)));
    Listing.pointToAll(result, all.size(), top);
    tell();
    headlines();
    if (known.contains(Scheme.FSN)) {
      result.assumption(
          "A part's yearly demand is the mean of the latest records of its history. Without a"
              + " history it is the one that provisioning uses, with what limits and tasks add.");
    }
    known.forEach(scheme -> result.assumption(classifier.rule(scheme)));
    warn(Scheme.ABC, "a yearly demand, and by value a price");
    warn(
        Scheme.FSN,
        "a demand history, a yearly demand, or a life with --fleet and --hours-per-year");
    warn(Scheme.SDE, "a lead time");
    warn(Scheme.VED, "an essentiality");
    warn(Scheme.HML, "a price");
  }

  private Table parts(String name, String title, Table.Layout layout, List<Usage> rows) {
    List<Column> columns = new ArrayList<>(List.of(Columns.PART_NUMBER, Columns.NAME));
    columns.add(Columns.number("demand_per_year", "Demand a year"));
    columns.add(Columns.money(model, "value_per_year", "Value a year"));
    Arrays.stream(Scheme.values()).forEach(s -> columns.add(Column.text(s.column(), s.label())));
    Table.Builder table = Table.builder(name, title, layout, columns.toArray(Column[]::new));
    for (Usage usage : rows) {
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  usage.partNumber(),
                  usage.part().flatMap(Words::name),
                  usage.perYear(),
                  usage.valuePerYear()));
      for (Scheme scheme : Scheme.values()) {
        cells.add(classifier.classOf(scheme, usage).map(scheme::code));
      }
      table.row(cells.toArray());
    }
    return table.build();
  }

  private List<Usage> members(Scheme scheme, int index) {
    return all.stream().filter(usage -> isIn(usage, scheme, index)).toList();
  }

  private boolean isIn(Usage usage, Scheme scheme, int index) {
    return classifier.classOf(scheme, usage).equals(Optional.of(index));
  }

  private static double sum(List<Usage> some, Function<Usage, Optional<Double>> term) {
    return some.stream().mapToDouble(usage -> term.apply(usage).orElse(0.0)).sum();
  }

  /** NaN, which a table shows as no value, if the total is zero. */
  private double share(List<Usage> some, Function<Usage, Optional<Double>> term) {
    return sum(some, term) / sum(all, term);
  }

  private Table summary() {
    Table.Builder table =
        Table.builder(
            "summary",
            "Parts in each class",
            Table.Layout.ROWS,
            Column.text("scheme", "Scheme"),
            Column.text("class", "Class"),
            Column.text("meaning", "Meaning"),
            Columns.count("parts", "Parts"),
            Columns.share("share_of_parts", "Share of parts"),
            Columns.share("share_of_demand", "Share of demand"),
            Columns.share("share_of_value", "Share of yearly value"));
    for (Scheme scheme : known) {
      for (int index = 0; index < CLASSES; index++) {
        List<Usage> members = members(scheme, index);
        table.row(
            scheme.label(),
            scheme.code(index),
            scheme.meaning(index),
            members.size(),
            (double) members.size() / all.size(),
            share(members, Usage::perYear),
            share(members, Usage::valuePerYear));
      }
    }
    return table.build();
  }

  private void pareto() {
    double total = sum(all, classifier::size);
    List<Chart.Series> series = new ArrayList<>();
    Chart.Point reached = new Chart.Point(0, 0);
    int every = Math.ceilDiv(all.size(), CURVE_POINTS);
    for (int index = 0; index < CLASSES && total > 0; index++) {
      List<Usage> members = members(Scheme.ABC, index);
      List<Chart.Point> points = new ArrayList<>(List.of(reached));
      for (int i = 0; i < members.size(); i++) {
        double size = classifier.size(members.get(i)).orElseThrow();
        reached =
            new Chart.Point(
                Math.min(1, reached.x() + 1.0 / all.size()),
                Math.min(1, reached.y() + size / total));
        if (i % every == 0 || i == members.size() - 1) {
          points.add(reached);
        }
      }
      if (!members.isEmpty()) {
        series.add(new Chart.Series("Class " + Scheme.ABC.code(index), Chart.Style.LINE, points));
      }
    }
    result.chart(
        Chart.of(
            "Share of the " + classifier.basis() + ", largest parts first",
            Chart.Axis.percent("Parts"),
            Chart.Axis.percent("Share of the " + classifier.basis()),
            series));
  }

  private void tell() {
    List<Usage> first = members(Scheme.ABC, 0);
    result.finding(
        first.isEmpty()
            ? "No part has a known " + classifier.basis() + " above zero, so none is in class A."
            : "Class A has %s (%s of all) and makes %s of the %s; control it most closely."
                .formatted(
                    Words.count(first.size(), "part"),
                    Figures.percent((double) first.size() / all.size(), 1),
                    Figures.percent(share(first, classifier::size), 1),
                    classifier.basis()));
    List<Usage> idle = members(Scheme.FSN, 2);
    if (!idle.isEmpty()) {

      double held =
          sum(
              idle,
              u ->
                  u.price()
                      .flatMap(
                          price -> u.part().map(terms::stock).map(n -> n * price.doubleValue())));
      result.finding(
          "Non-moving: %s%s. Review the need for them before buying more."
              .formatted(
                  Words.count(idle.size(), "part"),
                  held > 0 ? ", with stock worth " + Words.money(model, held) : ""));
    }
    List<String> risky = vitalAndScarce();
    if (!risky.isEmpty()) {
      result.finding(
          "Both vital and scarce, so that a shortage grounds an aircraft for long: "
              + Listing.parts(risky)
              + ".");
    }
  }

  private List<String> vitalAndScarce() {
    return members(Scheme.VED, 0).stream()
        .filter(u -> isIn(u, Scheme.SDE, 0))
        .map(Usage::partNumber)
        .toList();
  }

  private void headlines() {
    List<Usage> first = members(Scheme.ABC, 0);
    Column classA = Columns.count("class_a", "Parts in class A");
    long valued = count(usage -> usage.valuePerYear().isPresent());
    long unvalued =
        count(usage -> usage.valuePerYear().isEmpty() && usage.perYear().orElse(1.0) > 0);
    // A history that is shorter than the period cannot show that a part does not move.
    long mayBeIdle = count(usage -> !usage.idle() && usage.perYear().orElse(0.0) == 0);
    long mayBeRisky =
        count(usage ->
            Stream.of(Scheme.VED, Scheme.SDE)
                .allMatch(scheme -> classifier.classOf(scheme, usage).orElse(0) == 0));
    int risky = vitalAndScarce().size();
    Column value =
        new Column(
            "value_per_year", "Value used a year", Column.Kind.NUMBER, Columns.currency(model));
    result
        .headline(
            first.isEmpty()
                ? Headlines.unknown(classA, "no part has a known " + classifier.basis())
                : Headline.of(classA, first.size())
                    .withNote(
                        Headlines.note(
                            Figures.percent(share(first, classifier::size), 0)
                                + " of the "
                                + classifier.basis(),
                            Headlines.have(
                                count(usage -> classifier.size(usage).isEmpty()),
                                "part",
                                "no class"))))
        .headline(
            valued == 0
                ? Headlines.unknown(value, "no part has a price and a demand")
                : Headline.of(value, sum(all, Usage::valuePerYear))
                    .withNote(
                        Headlines.atLeast(Headlines.have(unvalued, "part", "no price or demand"))))
        .headline(
            Headlines.found(
                "non_moving",
                "Non-moving parts",
                members(Scheme.FSN, 2).size(),
                Headlines.have(mayBeIdle, "part", "too few records"),
                "of " + Figures.decimals(all.size(), 0)))
        .headline(
            Headlines.found(
                "vital_and_scarce",
                "Vital and scarce parts",
                risky,
                Headlines.have(mayBeRisky - risky, "part", "no essentiality or lead time"),
                ""));
  }

  private long count(Predicate<Usage> test) {
    return all.stream().filter(test).count();
  }

  private void warn(Scheme scheme, String need) {
    List<String> lacking =
        all.stream()
            .filter(u -> classifier.classOf(scheme, u).isEmpty())
            .map(Usage::partNumber)
            .toList();
    if (!known.contains(scheme)) {
      result.assumption(scheme.label() + " is left out, as it needs " + need + ".");
    } else if (!lacking.isEmpty()) {
      result.warning(
          "No %s class is given for %s: it needs %s."
              .formatted(scheme.label(), Listing.parts(lacking), need));
    }
  }
}

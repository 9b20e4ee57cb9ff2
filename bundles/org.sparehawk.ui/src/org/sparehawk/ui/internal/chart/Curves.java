package org.sparehawk.ui.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Structure;
import org.sparehawk.model.Validation;
import org.sparehawk.model.edit.internal.Excerpt;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.reliability.Progress;

/**
 * The curves of some parts and assemblies, from the same analyses as the studies use.
 *
 * @param charts those of the three that have something to show
 * @param values the table: its header, then a row of texts for each point
 */
record Curves(List<Chart> charts, List<List<String>> values, String note) {
  private static final int STEPS = 50;
  private static final int SPARES_EVERY = 5;
  private static final int MOST_SPARES_PARTS = 150;
  private static final Chart.Axis HOURS = Chart.Axis.of("Flight hours");

  /** An item, and a model of its own with the fleet's use of it. */
  record Subject(String label, FleetModel model) {
    static Subject of(FleetModel source, Assembly assembly) {
      if (assembly instanceof AircraftType type) {
        FleetModel model = Excerpt.of(source, type.getLines());
        AircraftType copy = model.getAircraftTypes().get(0);
        copy.setName(type.getName());
        copy.setArrangement(type.getArrangement());
        copy.setUnitsRequired(type.getUnitsRequired());
        copy.setSwitchReliability(type.getSwitchReliability());
        copy.setFleetSize(fleetSize(source, type));
        return new Subject(Structure.label(type), model);
      }
      long fitted = 0;
      for (AircraftType type : source.getAircraftTypes()) {
        fitted +=
            fleetSize(source, type)
                * Structure.below(List.of(type)).quantities().getOrDefault(assembly, 0L);
      }
      BomLine line = FleetFactory.eINSTANCE.createBomLine();
      line.setPart((Part) assembly);
      FleetModel model = Excerpt.of(source, List.of(line));
      model.getAircraftTypes().get(0).setFleetSize(Math.clamp(fitted, 1, Integer.MAX_VALUE));
      return new Subject(Structure.label(assembly), model);
    }

    private static int fleetSize(FleetModel model, AircraftType type) {
      long listed =
          model.getAircraft().stream().filter(aircraft -> aircraft.getType() == type).count();
      return type.getFleetSize() != null ? type.getFleetSize() : Math.max(1, (int) listed);
    }

    /** Empty if the item lacks the data. Settings alternate between name and text. */
    Optional<Result> run(String id, Progress progress, String... given) {
      Analysis analysis = Analyses.installed().find(id).orElseThrow();
      Settings settings = Settings.defaults(analysis);
      for (int i = 0; i < given.length; i += 2) {
        settings = settings.with(given[i], given[i + 1]);
      }
      try {
        return Optional.of(analysis.run(model, settings, progress));
      } catch (InputException lacking) {
        return Optional.empty();
      }
    }

    /** A column's values in the rows that start with this item; NaN where there is none. */
    double[] column(Result result, String table, String column) {
      var found = result.table(table).orElseThrow();
      int index = found.indexOf(column);
      return found.rows().stream()
          .filter(row -> label.equals(row.get(0)))
          .mapToDouble(
              row -> row.get(index) instanceof Number number ? number.doubleValue() : Double.NaN)
          .toArray();
    }
  }

  static Curves of(List<Subject> subjects, Progress progress) throws InputException {
    double end = 0;
    List<Subject> living = new ArrayList<>();
    boolean partial = false;
    for (Subject subject : subjects) {
      InputException.throwErrors(Validation.check(subject.model()));
      Optional<Result> result =
          subject.run("reliability", progress, "at", "0", "drivers", "0", "reliability", "0.01");
      double last =
          result.map(r -> subject.column(r, "lives", "hours_at_reliability")[0]).orElse(Double.NaN);
      if (last > 0) {
        living.add(subject);
        end = Math.max(end, last);
        partial |= !result.orElseThrow().warnings().isEmpty();
      }
    }
    if (living.isEmpty()) {
      return shortages(subjects, progress);
    }
    double power = Math.pow(10, Math.floor(Math.log10(end)));
    String note =
        living.size() < subjects.size()
            ? " Items without a life are left out."
            : partial ? " Some parts within are not counted; a reliability study names them." : "";
    return lives(living, Math.min(1e12, power / 2 * Math.ceil(2 * end / power)), note, progress);
  }

  private static Curves lives(List<Subject> subjects, double end, String note, Progress progress) {
    List<List<Chart.Series>> series =
        List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    List<List<String>> values =
        new ArrayList<>(List.of(List.of("Item", "FH", "Reliability", "Hazard", "Spares")));
    for (Subject subject : subjects) {
      // The analysis gives a row for each part within, so a large assembly gets fewer points.
      int steps = subject.model().getParts().size() > 2000 ? STEPS / SPARES_EVERY : STEPS;
      Optional<Result> result =
          subject.run(
              "reliability",
              progress,
              "horizon",
              "" + end,
              "step",
              "" + end / steps,
              "drivers",
              "0");
      if (result.isEmpty()) {
        continue;
      }
      double[] hours = subject.column(result.get(), "reliability", "hours");
      double[] reliability = subject.column(result.get(), "reliability", "reliability");
      double[] hazard = subject.column(result.get(), "reliability", "hazard");
      List<List<Chart.Point>> points =
          List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
      for (int i = 0; i < hours.length; i++) {
        points.get(0).add(new Chart.Point(hours[i], reliability[i]));
        points.get(1).add(new Chart.Point(hours[i], 1000 * hazard[i]));
        if (i * STEPS / steps % SPARES_EVERY == 0) {
          double spares = spares(subject, hours[i], progress);
          points.get(2).add(new Chart.Point(hours[i], spares));
          values.add(
              List.of(
                  subject.label(),
                  Figures.number(hours[i]),
                  shown(Column.Kind.SHARE, reliability[i]),
                  shown(Column.Kind.NUMBER, 1000 * hazard[i]),
                  shown(Column.Kind.COUNT, spares)));
        }
      }
      for (int i = 0; i < points.size(); i++) {
        series.get(i).add(new Chart.Series(subject.label(), Chart.Style.LINE, points.get(i)));
      }
    }
    Stream<Chart> charts =
        Stream.of(
            Chart.of("", HOURS, Chart.Axis.percent("Reliability"), series.get(0)),
            Chart.of("", HOURS, Chart.Axis.of("Hazard"), series.get(1)),
            Chart.of("", HOURS, Chart.Axis.of("Spares"), series.get(2)));
    return new Curves(
        charts.filter(chart -> !chart.series().isEmpty()).toList(),
        values,
        "From new. The hazard is per 1,000 FH. Spares are for the whole fleet, at 95% service for each part."
            + note);
  }

  private static String shown(Column.Kind kind, double value) {
    return !Double.isFinite(value) ? "–" : Figures.of(kind, value);
  }

  private static double spares(Subject subject, double hours, Progress progress) {
    if (subject.model().getParts().size() > MOST_SPARES_PARTS) {
      return Double.NaN;
    }
    var table =
        subject
            .run("stock", progress, "horizon", "" + hours)
            .flatMap(result -> result.table("stock"));
    return table
        .map(t ->
            t.rows().stream()
                .mapToDouble(row ->
                    row.get(t.indexOf("stock")) instanceof Number n ? n.doubleValue() : Double.NaN)
                .sum())
        .orElse(Double.NaN);
  }

  /** For parts that have a demand but no life. */
  private static Curves shortages(List<Subject> subjects, Progress progress) {
    List<Chart.Series> risks = new ArrayList<>();
    List<Chart.Series> fills = new ArrayList<>();
    List<List<String>> values =
        new ArrayList<>(List.of(List.of("Item", "Stock", "Risk", "Backorders", "Fill rate")));
    for (Subject subject : subjects) {
      Optional<Result> result =
          subject.model().getParts().size() == 1
              ? subject.run("provision", progress, "levels", "true")
              : Optional.empty();
      if (result.isPresent()) {
        double[][] columns =
            Stream.of("stock", "risk_of_shortage", "backorders", "fill_rate")
                .map(name -> subject.column(result.get(), "levels", name))
                .toArray(double[][]::new);
        List<Integer> rows = IntStream.range(0, columns[0].length).boxed().toList();
        risks.add(
            new Chart.Series(
                subject.label(),
                Chart.Style.LINE,
                rows.stream().map(i -> new Chart.Point(columns[0][i], columns[1][i])).toList()));
        fills.add(
            new Chart.Series(
                subject.label(),
                Chart.Style.LINE,
                rows.stream().map(i -> new Chart.Point(columns[0][i], columns[3][i])).toList()));
        rows.forEach(i ->
            values.add(
                List.of(
                    subject.label(),
                    Figures.number(columns[0][i]),
                    shown(Column.Kind.SHARE, columns[1][i]),
                    Figures.number(columns[2][i]),
                    shown(Column.Kind.SHARE, columns[3][i]))));
      }
    }
    if (risks.isEmpty()) {
      return new Curves(
          List.of(),
          List.of(),
          "No curves: select a part with a life, an MTBUR, or a demand and a repair time.");
    }
    Chart.Axis stock = Chart.Axis.of("Stock (units)");
    return new Curves(
        List.of(
            Chart.of("", stock, Chart.Axis.percent("Risk of shortage"), risks),
            Chart.of("", stock, Chart.Axis.percent("Fill rate"), fills)),
        values,
        "Without a life there is no reliability curve; these follow from demand and resupply time.");
  }
}

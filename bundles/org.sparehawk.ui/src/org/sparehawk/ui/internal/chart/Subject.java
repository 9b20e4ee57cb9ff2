package org.sparehawk.ui.internal.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Structure;
import org.sparehawk.model.edit.internal.Excerpt;
import org.sparehawk.model.edit.internal.Uses;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.planning.internal.demand.PartDemand;
import org.sparehawk.planning.internal.structure.Fitment;
import org.sparehawk.reliability.Progress;

/**
 * An item whose curves are wanted, in small models of its own.
 *
 * @param entered with the lives as they are entered
 * @param planned with the fleet, flying and demand that planning gives it; empty if that is not
 *     known, or the item has too many parts
 */
record Subject(String label, FleetModel entered, Optional<FleetModel> planned) {
  private static final int MOST_PLANNED_PARTS = 150;

  /** There is no state while the model has errors. */
  static Subject of(FleetModel source, Optional<FleetState> state, Assembly item) {
    FleetModel entered = Excerpt.of(source, item);
    return new Subject(
        Structure.label(item),
        entered,
        state
            .filter(any -> entered.getParts().size() <= MOST_PLANNED_PARTS)
            .map(known -> planned(known, item)));
  }

  /** Each running unit of the item in the fleet stands as one aircraft. */
  private static FleetModel planned(FleetState state, Assembly item) {
    Map<AircraftType, Long> units = new LinkedHashMap<>();
    for (AircraftType type : state.types()) {
      Fitment fitment = state.fitment(type);
      long running = (item instanceof Part part ? fitment.of(part) : fitment.own(item)).running();
      long inFleet = running * state.fleet().of(type).count().orElse(1);
      if (inFleet > 0) {
        units.put(type, inFleet);
      }
    }
    FleetModel model = Excerpt.of(state.model(), item);
    AircraftType fleet = model.getAircraftTypes().get(0);
    fleet.setFleetSize(
        Math.clamp(units.values().stream().mapToLong(count -> count).sum(), 1, Integer.MAX_VALUE));
    mean(units, type -> state.fleet().pace(type).hoursPerYear())
        .ifPresent(fleet::setFlightHoursPerYear);
    mean(units, type -> state.fleet().pace(type).cyclesPerYear())
        .ifPresent(fleet::setCyclesPerYear);
    for (Assembly within : Structure.below(List.of(item)).outline()) {
      if (within instanceof Part part && state.rates().hasRate(part)) {
        Part copy = Uses.part(model, part.getPartNumber()).orElseThrow();
        if (part == item && part.getLines().isEmpty() && !Lives.hasLife(part)) {
          giveDemand(state, part, copy, units.keySet());
        } else {
          giveRate(state, part, copy, units);
        }
      }
    }
    return model;
  }

  /** The removals that its limits cause are in the demand, and must not be added again. */
  private static void giveDemand(FleetState state, Part part, Part copy, Set<AircraftType> types) {
    List<PartDemand> demands =
        types.stream().flatMap(type -> state.rates().find(part, type, 1).stream()).toList();
    if (!demands.isEmpty() && demands.size() == types.size()) {
      copy.setDemandPerYear(demands.stream().mapToDouble(PartDemand::perYear).sum());
      Stream.of(
              Literals.PART__LIFE_LIMIT_HOURS,
              Literals.PART__LIFE_LIMIT_CYCLES,
              Literals.PART__LIFE_LIMIT_MONTHS,
              Literals.PART__REPLACEMENT_AGE_HOURS)
          .forEach(copy::eUnset);
    }
  }

  /** A yearly demand is for all of a part's places, so only a rate holds for some of them. */
  private static void giveRate(
      FleetState state, Part part, Part copy, Map<AircraftType, Long> units) {
    mean(units, type -> state.rates().life(part, type).map(life -> 1 / life.mean()))
        .ifPresent(rate -> {
          copy.setDemandPerYear(null);
          copy.setMtburHours(1 / rate);
        });
  }

  /** A weighted mean; empty unless each figure is known, and the mean is above 0. */
  private static <T> Optional<Double> mean(
      Map<T, Long> weights, Function<T, Optional<Double>> figure) {
    double sum = 0;
    double count = 0;
    for (Map.Entry<T, Long> one : weights.entrySet()) {
      sum += one.getValue() * figure.apply(one.getKey()).orElse(Double.NaN);
      count += one.getValue();
    }
    return sum > 0 ? Optional.of(sum / count) : Optional.empty();
  }

  /** Empty if the item lacks the data. Settings alternate between name and text. */
  Optional<Result> runAsEntered(String id, Progress progress, String... given) {
    return run(entered, id, progress, given);
  }

  Optional<Result> runAsPlanned(String id, Progress progress, String... given) {
    return planned.flatMap(model -> run(model, id, progress, given));
  }

  private static Optional<Result> run(
      FleetModel model, String id, Progress progress, String... given) {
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

package org.sparehawk.analysis.spares.internal.network;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.planning.internal.supply.ItemTree;

/** The one aircraft type that a spares study is about, with its fleet and its items. */
public final class SparesScope {
  private static final Set<Note.Kind> LEFT_OUT =
      EnumSet.of(
          Note.Kind.NO_DEMAND, Note.Kind.HISTORY_WITHOUT_TIMES, Note.Kind.SCHEDULED_WITHOUT_TIMES);

  public final FleetModel model;
  public final Result.Builder result;
  public final Scope scope;
  public final FleetState state;
  public final AircraftType type;
  public final Optional<Integer> fleet;
  public final ItemTree tree;

  /** The analysis must declare the day, the fleet size and the settings of {@link Scope}. */
  public SparesScope(FleetModel model, Settings settings) throws InputException {
    this.model = model;
    result = Result.builder(settings);
    state = Planning.state(model, settings, result);
    scope = new Scope(state, result);
    type = scope.singleType("provisioning");
    fleet = Planning.fleetSize(state, type, result);
    tree = new ItemTree(state, type, scope.item());
  }

  /** Lists the day among the settings used, if it decides which aircraft are in service. */
  public static void noteDay(FleetState state, Result.Builder result) {
    if (state.model().getAircraft().stream()
        .anyMatch(one ->
            one.eIsSet(Literals.AIRCRAFT__IN_SERVICE)
                || one.eIsSet(Literals.AIRCRAFT__WITHDRAWN))) {
      Planning.day(state, result);
    }
  }

  /** Whether there is more to the model than one store, one level and Poisson demand. */
  public boolean isNetwork() {
    return state.sites().size() > 1
        || !model.getSupply().isEmpty()
        || !tree.withSubItems().isEmpty()
        || tree.topDown().stream()
            .anyMatch(part -> state.rates().varianceToMean(part).orElse(1.0) > 1);
  }

  /**
   * "2 parts left out", for want of a demand or a time; or empty. Known once the items are read.
   */
  public String leftOut() {
    long parts = state.notes().stream().filter(note -> LEFT_OUT.contains(note.kind())).count();
    return parts == 0 ? "" : Words.count(parts, "part") + " left out";
  }

  InputException noDemand() {
    return scope.lacking(
        Literals.PART__DEMAND_PER_YEAR, "a demand; give a demand per year or an MTBUR");
  }

  /** For a study of availability, on which the materials of tasks have no bearing. */
  public void leaveOutMaterials() {
    List<String> named =
        tree.materials().stream()
            .map(part ->
                part.getPartNumber()
                    + state
                        .rates()
                        .find(part, type, 1)
                        .map(demand -> " (" + Figures.number(demand.perYear()) + " a year)")
                        .orElse(""))
            .toList();
    if (!named.isEmpty()) {
      result.warning(
          "Left out, as tasks consume them and they are fitted nowhere: "
              + Words.list(named)
              + ". The recommended spares list stocks them.");
    }
  }

  /** The result, with what the demands of these parts rest on, and every conflict that was met. */
  public Result finish(List<Part> parts) {
    noteDay(state, result);
    List<Part> members = state.families().members(parts);
    if (members.stream()
        .anyMatch(part ->
            Lives.hasAdoptedLife(part)
                || state.programme(type).affects(part)
                || Lives.hasLife(part) && !state.rates().hasYearlyDemand(part))) {
      Planning.hoursPerYear(state, type, result);
    }
    PartData.noteSources(result, members);
    Planning.explainProgramme(state, type, parts, result);
    if (model.getAircraftTypes().size() > 1) {
      result.warning(
          "The whole stock is counted for "
              + type.getName()
              + ", though other types may share it.");
    }
    Planning.warn(state, result);
    return ImportDoubts.of(model, ImportDoubts.PLANNING).addTo(result).build();
  }
}

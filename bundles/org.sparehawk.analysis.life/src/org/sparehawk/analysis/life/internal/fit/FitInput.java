package org.sparehawk.analysis.life.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.analysis.internal.ImportDoubts.Data;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.LifeData;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.Overrides;
import org.sparehawk.planning.internal.structure.PartFamilies;
import org.sparehawk.reliability.Progress;

/** The groups of records that the settings choose from a model's tables of lives and removals. */
final class FitInput {
  private final Result.Builder result;
  private final Optional<String> part;
  private final boolean repairable;
  private Optional<RemovalLives> removals = Optional.empty();
  private List<LifeGroup> groups = new ArrayList<>();

  FitInput(FleetModel model, Settings settings, Result.Builder result, Progress progress)
      throws InputException {
    this.result = result;
    if (!hasTables(model) && !RemovalLives.mayExistIn(model)) {
      throw Scope.refusal(
          "the input has no life data: give a table with the columns hours and failed, or removals with part numbers and hours");
    }
    FleetState state =
        FleetState.of(
            model,
            RemovalLives.mayExistIn(model) && readsRemovals() ? overrides() : Overrides.NONE);
    PartFamilies families = state.families();
    part = result.find(FitSettings.PART).map(families::leadNumber);
    repairable =
        settings.has(FitSettings.REPAIRABLE) && result.use(FitSettings.REPAIRABLE)
            || settings.has(FitSettings.SYSTEM)
            || settings.has(FitSettings.TIMES);
    List<String> by = result.find(FitSettings.BY).orElse(List.of());
    Optional<String> mode = result.find(FitSettings.MODE);
    List<LifeData> tables = withColumns(tables(state, progress), by);
    tables = withColumns(tables, mode.stream().toList());
    for (LifeData table : tables) {
      for (LifeGroup found : LifeGroups.of(table, by, tables.size() > 1, families)) {
        LifeGroup group = isFromRemovals(found) ? removals.orElseThrow().marked(found) : found;
        groups.addAll(mode.isPresent() ? LifeGroups.byMode(group, mode.get()) : List.of(group));
      }
    }
    keepChosen();
    if (groups.stream().anyMatch(this::isFromRemovals)) {
      removals.orElseThrow().wording().assumptions().forEach(result::assumption);
      removals.orElseThrow().wording().warnings().forEach(result::warning);
      removals.orElseThrow().wording().later().ifPresent(result::warning);
      Planning.warn(state, result);
    } else {
      impossible().ifPresent(cause -> result.warning(FittedLives.NOT_FITTED + cause + "."));
    }
  }

  static boolean hasTables(FleetModel model) {
    return model.getHistory() != null
        && model.getHistory().getLifeData().stream()
            .anyMatch(table -> !table.getRecords().isEmpty());
  }

  private Optional<String> impossible() {
    return removals.flatMap(lives -> lives.wording().impossible());
  }

  /** The day and the flying that the settings give, which are then listed as used. */
  private Overrides overrides() {
    return new Overrides(
        result.find(Planning.AS_OF),
        Optional.empty(),
        Optional.empty(),
        result.find(Scope.HOURS_PER_YEAR),
        Optional.empty());
  }

  private boolean readsRemovals() {
    return result
        .find(FitSettings.DATA)
        .orElse(RemovalLives.NAME)
        .equalsIgnoreCase(RemovalLives.NAME);
  }

  private List<LifeData> tables(FleetState state, Progress progress) throws InputException {
    FleetModel model = state.model();
    Optional<String> name = result.find(FitSettings.DATA);
    List<LifeData> tables = new ArrayList<>(model.getHistory().getLifeData());
    if (RemovalLives.mayExistIn(model) && readsRemovals()) {
      removals =
          Optional.of(
              new RemovalLives(
                  state,
                  key -> part.isEmpty() || key.equals(Keys.of(part.get())),
                  result.find(FitSettings.SINCE),
                  progress));
      LifeData fromRemovals = removals.get().table();
      tables.removeIf(table -> LifeGroups.isRepeatedBy(table, fromRemovals, state.families()));
      tables.add(fromRemovals);
    }
    List<LifeData> chosen =
        tables.stream()
            .filter(table ->
                !table.getRecords().isEmpty()
                    && (name.isEmpty() || name.get().equalsIgnoreCase(table.getName())))
            .toList();
    if (chosen.isEmpty() && name.isPresent() && removals.isEmpty()) {
      List<String> names =
          new ArrayList<>(
              model.getHistory().getLifeData().stream()
                  .map(table -> String.valueOf(table.getName()))
                  .toList());
      names.addAll(RemovalLives.mayExistIn(model) ? List.of(RemovalLives.NAME) : List.of());
      throw Scope.refusal(
          "there are no life data in \"" + name.get() + "\"; the input has " + Words.list(names));
    }
    return chosen;
  }

  /** Those that have the columns. If none has, all stay, and the first is refused by name. */
  private List<LifeData> withColumns(List<LifeData> tables, List<String> columns) {
    List<LifeData> having =
        tables.stream()
            .filter(table ->
                columns.stream().allMatch(column -> LifeGroups.indexOf(table, column) >= 0))
            .toList();
    if (having.isEmpty()) {
      return tables;
    }
    tables.stream()
        .filter(table -> !having.contains(table))
        .forEach(table ->
            result.warning(
                "The table "
                    + table.getName()
                    + " is left out, as it lacks "
                    + Words.list(columns)
                    + "."));
    return having;
  }

  private void keepChosen() throws InputException {
    if (part.isPresent()) {
      groups = LifeGroups.ofPart(groups, part.get());
    }
    if (groups.isEmpty()) {
      throw Scope.refusal(
          impossible()
              .orElse(
                  "there are no life data, and no removals with hours above 0"
                      + part.map(" for "::concat).orElse("")
                      + (removals.isEmpty()
                          ? ""
                          : "; without hours, a removal needs its date, the flying, and its position or the unit's installation")));
    }
    groups = LifeGroups.named(groups, result.find(FitSettings.GROUP));
  }

  /** The groups whose rows are separate lives. */
  List<LifeGroup> lives() {
    return groups.stream().filter(group -> !repairable && !group.table().isCumulative()).toList();
  }

  /** The groups whose rows are successive failures. */
  List<LifeGroup> systems() {
    return groups.stream().filter(group -> repairable || group.table().isCumulative()).toList();
  }

  /** What import doubted of the chosen data, and of no others. */
  ImportDoubts doubts(FleetModel model) {
    Set<Data> ofRemovals =
        removals().isEmpty()
            ? Set.of()
            : Set.of(Data.PARTS, Data.FLEET, Data.UNITS, Data.PROGRAMME);
    return ImportDoubts.of(model, ofRemovals, Data.LIFE_DATA)
        .within(model, groups.stream().map(LifeGroup::table).distinct().toList());
  }

  /** The part that the user named. */
  Optional<String> part() {
    return part;
  }

  Optional<RemovalLives> removals() {
    return removals.filter(any -> groups.stream().anyMatch(this::isFromRemovals));
  }

  boolean isFromRemovals(LifeGroup group) {
    return removals.isPresent() && group.table() == removals.get().table();
  }
}

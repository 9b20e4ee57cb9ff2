package org.sparehawk.analysis.life.internal.fit;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Labels;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.LifeData;
import org.sparehawk.model.fleet.LifeRecord;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.Overrides;
import org.sparehawk.planning.internal.fleet.UtilisationLog;
import org.sparehawk.planning.internal.lives.Observation;
import org.sparehawk.planning.internal.lives.PartLives;
import org.sparehawk.planning.internal.lives.PartRecords;
import org.sparehawk.planning.internal.lives.UnitLife;
import org.sparehawk.reliability.Progress;

/** A model's removals and the units that still fly, as a table of lives outside the model. */
final class RemovalLives {
  static final String NAME = "removals";
  static final String PART_NUMBER = "part_number";
  static final String SERIAL_NUMBER = "serial_number";

  static final List<String> COLUMNS =
      List.of(PART_NUMBER, "aircraft", "base", "position", SERIAL_NUMBER);

  private static final double MOST_POSITIONS = 5e6;

  private final LifeData table = emptyTable();
  private final Map<String, PartLives> parts = new LinkedHashMap<>();
  private final Observation observation;
  private final RemovalWording wording;

  /**
   * @param wanted which part numbers to take, by {@link Keys#of}
   */
  RemovalLives(
      FleetState state, Predicate<String> wanted, Optional<YearMonth> since, Progress progress)
      throws InputException {
    observation = new Observation(state, since);
    List<PartRecords> records = PartRecords.of(observation, wanted, progress.stretch(0, 0.5));
    if (records.stream()
            .flatMapToDouble(
                part -> observation.aircraft().values().stream().mapToDouble(part::positions))
            .sum()
        > MOST_POSITIONS) {
      throw Scope.refusal(
          "the parts with removals have over 5 million positions in the fleet; choose one with --part");
    }
    List<PartLives> all = new ArrayList<>();
    for (PartRecords part : records) {
      progress.report(0.5 + 0.5 * all.size() / records.size());
      PartLives lives = new PartLives(observation, part);
      all.add(lives);
      if (lives.hasRemoved() && !lives.balance().isImpossible()) {
        parts.put(part.number(), lives);
        lives.lives().forEach(life -> add(part.number(), life, observation.state().log()));
      }
    }
    wording = new RemovalWording(observation, since.isPresent(), all, List.copyOf(parts.values()));
  }

  static LifeData emptyTable() {
    LifeData empty = FleetFactory.eINSTANCE.createLifeData();
    empty.setName(NAME);
    empty.setUnit(LifeGroup.HOURS);
    empty.setLabelNames(Labels.join(COLUMNS));
    return empty;
  }

  static boolean mayGiveLife(Removal row) {
    return row.getPartNumber() != null && (row.getHours() != null || row.getDate() != null);
  }

  /** Whether any removal has hours, or a date from which they may follow. */
  static boolean mayExistIn(FleetModel model) {
    return anyRemoval(model, RemovalLives::mayGiveLife);
  }

  /** Whether the hours of some removal are given, or do follow. */
  static boolean existIn(FleetModel model) throws InputException {
    return anyRemoval(model, row -> row.getHours() != null)
        || mayExistIn(model)
            && !new RemovalLives(
                    FleetState.of(model, Overrides.NONE),
                    any -> true,
                    Optional.empty(),
                    Progress.NONE)
                .parts.isEmpty();
  }

  private static boolean anyRemoval(FleetModel model, Predicate<Removal> test) {
    return model.getHistory() != null
        && model.getHistory().getRemovals().stream()
            .anyMatch(row -> row.getPartNumber() != null && test.test(row));
  }

  private void add(String partNumber, UnitLife life, UtilisationLog log) {
    LifeRecord record = FleetFactory.eINSTANCE.createLifeRecord();
    record.setTime(life.hours());
    record.setFailed(life.kind() == UnitLife.Kind.FAILED);
    record.setEntry(life.entry());
    String base =
        log.listed(life.aircraft()).map(Aircraft::getBase).map(site -> site.getName()).orElse("");
    record.setLabels(
        Labels.join(List.of(partNumber, life.aircraft(), base, life.position(), life.serial())));
    table.getRecords().add(record);
  }

  LifeData table() {
    return table;
  }

  /** A group of this table, marked if many of its part's units could not be counted. */
  LifeGroup marked(LifeGroup group) {
    return group.partNumber().map(parts::get).filter(PartLives::missesManySurvivors).isPresent()
        ? group.lackingSurvivors()
        : group;
  }

  /** Those that can be fitted, by number. */
  Map<String, PartLives> parts() {
    return parts;
  }

  /** The survivors whose ages the ledger gives. */
  List<FittedLives.Survivor> survivors() {
    FleetState state = observation.state();
    List<FittedLives.Survivor> survivors = new ArrayList<>();
    parts.forEach((number, part) ->
        part.lives().stream()
            .filter(life -> life.kind() == UnitLife.Kind.LISTED)
            .forEach(life ->
                survivors.add(
                    new FittedLives.Survivor(
                        number, state.log().of(life.aircraft()).name(), life, state.day()))));
    return survivors;
  }

  RemovalWording wording() {
    return wording;
  }
}

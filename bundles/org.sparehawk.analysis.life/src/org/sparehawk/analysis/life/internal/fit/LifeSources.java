package org.sparehawk.analysis.life.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.analysis.Guidance.Offer;
import org.sparehawk.analysis.internal.Offers;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Labels;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.LifeData;
import org.sparehawk.model.fleet.LifeRecord;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.structure.PartFamilies;

/**
 * The tables of lives and the removals that a study would read, as far as a form needs to know
 * them. No age is worked out, and the model may have errors.
 */
public final class LifeSources {
  private final FleetModel model;
  private final PartFamilies families;
  private final List<LifeData> tables;
  private final boolean removals;

  private LifeSources(FleetModel model, Predicate<LifeData> wanted, boolean readsRemovals) {
    this.model = model;
    families = new PartFamilies(model);
    tables =
        model.getHistory() == null
            ? List.of()
            : model.getHistory().getLifeData().stream()
                .filter(table -> !table.getRecords().isEmpty() && wanted.test(table))
                .toList();
    removals = readsRemovals && RemovalLives.mayExistIn(model);
  }

  /** Those of a name, or else all. */
  static LifeSources named(FleetModel model, Optional<String> name) {
    return new LifeSources(model, table -> isNamed(table, name), namesRemovals(name));
  }

  /** Those of them that {@link FittedLives} reads. */
  public static LifeSources ofSeparateLives(FleetModel model, Optional<String> name) {
    return new LifeSources(
        model, table -> !table.isCumulative() && isNamed(table, name), namesRemovals(name));
  }

  static boolean isNamed(LifeData table, Optional<String> name) {
    return name.isEmpty() || name.get().equalsIgnoreCase(table.getName());
  }

  private static boolean namesRemovals(Optional<String> name) {
    return name.orElse(RemovalLives.NAME).equalsIgnoreCase(RemovalLives.NAME);
  }

  public boolean isEmpty() {
    return tables.isEmpty() && !removals;
  }

  public boolean hasRemovals() {
    return removals;
  }

  List<LifeData> tables() {
    return tables;
  }

  public List<Offer> names() {
    List<Offer> names =
        new ArrayList<>(
            Offers.of(
                tables.stream(),
                LifeData::getName,
                table -> Words.count(table.getRecords().size(), "row")));
    if (removals && names.stream().noneMatch(one -> one.text().equals(RemovalLives.NAME))) {
      names.add(new Offer(RemovalLives.NAME, "the removal history"));
    }
    return names;
  }

  /** The grouping columns. A space stands for an underscore wherever a column is named. */
  public List<Offer> columns() {
    Stream<String> names =
        Stream.concat(
            tables.stream().flatMap(table -> Labels.split(table.getLabelNames()).stream()),
            removals ? RemovalLives.COLUMNS.stream() : Stream.of());
    return Offers.of(names, name -> name.replace('_', ' '), any -> "");
  }

  /** Whether some table does not say which part it is about. */
  public boolean lacksPartNumbers() {
    return tables.stream().anyMatch(table -> partColumn(table) < 0);
  }

  /** The parts that the data name. */
  public List<Offer> parts() {
    return Offers.of(
        partNumbers(any -> true),
        number -> number,
        number -> families.named(number).flatMap(Words::name).orElse(""));
  }

  /** The model's parts that have data in hours, so that their own figures go with the fits. */
  public List<Part> partsInHours() {
    return partNumbers(LifeGroup::isInHours)
        .flatMap(number -> families.named(number).stream())
        .toList();
  }

  private Stream<String> partNumbers(Predicate<LifeData> wanted) {
    Stream<String> listed = tables.stream().filter(wanted).flatMap(LifeSources::partCells);
    return Stream.concat(listed, removed().map(Removal::getPartNumber))
        .distinct()
        .map(families::leadNumber)
        .distinct();
  }

  private static Stream<String> partCells(LifeData table) {
    int column = partColumn(table);
    Set<String> seen = new HashSet<>();
    return table.getRecords().stream()
        .filter(record -> column >= 0 && seen.add(String.valueOf(record.getLabels())))
        .map(record -> LifeGroups.cell(record, column));
  }

  private static int partColumn(LifeData table) {
    return LifeGroups.indexOf(table, RemovalLives.PART_NUMBER);
  }

  private Stream<Removal> removed() {
    return removals
        ? model.getHistory().getRemovals().stream().filter(RemovalLives::mayGiveLife)
        : Stream.of();
  }

  public List<Offer> groupNames(List<String> by) {
    return Offers.of(groups(by, Optional.empty()).stream(), LifeGroup::name, any -> "");
  }

  /** The groups that have records, named as a fit names them; none if a fit would be refused. */
  List<LifeGroup> groups(List<String> by, Optional<String> mode) {
    List<String> columns = Stream.concat(by.stream(), mode.stream()).toList();
    List<LifeData> all = new ArrayList<>(tables);
    if (removals) {
      LifeData sketch = sketchOfRemovals(columns);
      all.removeIf(table -> LifeGroups.isRepeatedBy(table, sketch, families));
      all.add(sketch);
    }
    all.removeIf(table -> columns.stream().anyMatch(name -> LifeGroups.indexOf(table, name) < 0));
    List<LifeGroup> groups = new ArrayList<>();
    try {
      for (LifeData table : all) {
        for (LifeGroup group : LifeGroups.of(table, by, all.size() > 1, families)) {
          groups.addAll(mode.isPresent() ? LifeGroups.byMode(group, mode.get()) : List.of(group));
        }
      }
    } catch (InputException refused) {
      return List.of();
    }
    return groups;
  }

  /** One failure for each combination of cells that the removals have in some columns. */
  private LifeData sketchOfRemovals(List<String> columns) {
    LifeData sketch = RemovalLives.emptyTable();
    Set<Integer> kept = new HashSet<>(Set.of(partColumn(sketch)));
    columns.forEach(column -> kept.add(LifeGroups.indexOf(sketch, column)));
    Map<String, String> bases = new HashMap<>();
    model.getAircraft().stream()
        .filter(one -> one.getBase() != null)
        .forEach(one -> bases.put(Keys.of(one.getRegistration()), one.getBase().getName()));
    removed()
        .map(row ->
            Arrays.asList(
                row.getPartNumber(),
                row.getAircraft(),
                bases.get(Keys.of(row.getAircraft())),
                row.getPosition(),
                row.getSerialNumber()))
        .map(cells ->
            IntStream.range(0, cells.size())
                .mapToObj(i -> kept.contains(i) ? Objects.toString(cells.get(i), "") : "")
                .toList())
        .distinct()
        .forEach(cells -> {
          LifeRecord record = FleetFactory.eINSTANCE.createLifeRecord();
          record.setTime(1);
          record.setFailed(true);
          record.setLabels(Labels.join(cells));
          sketch.getRecords().add(record);
        });
    return sketch;
  }
}

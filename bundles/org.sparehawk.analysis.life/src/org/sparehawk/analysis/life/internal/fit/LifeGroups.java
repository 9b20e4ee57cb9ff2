package org.sparehawk.analysis.life.internal.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Labels;
import org.sparehawk.model.Numbers;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.LifeData;
import org.sparehawk.model.fleet.LifeRecord;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.structure.PartFamilies;

/** Splits tables of lives by their grouping columns. */
final class LifeGroups {
  static final String WHOLE = "all";
  static final String BLANK = "(blank)";

  private LifeGroups() {}

  /**
   * The groups in order of first appearance. Parts are kept apart, but for those of one family.
   *
   * @param named whether a group's name starts with that of its table
   */
  static List<LifeGroup> of(
      LifeData table, List<String> columns, boolean named, PartFamilies families)
      throws InputException {
    List<String> by = new ArrayList<>(columns);
    int part = indexOf(table, RemovalLives.PART_NUMBER);
    if (part >= 0 && by.stream().noneMatch(column -> indexOf(table, column) == part)) {
      by.addFirst(RemovalLives.PART_NUMBER);
    }
    int partCell = by.stream().map(column -> indexOf(table, column)).toList().indexOf(part);
    requireWatched(table);
    List<LifeGroup> groups = new ArrayList<>();
    split(table, table.getRecords(), by, families::leadNumber)
        .forEach((cells, records) -> {
          List<String> words = new ArrayList<>(cells.stream().map(LifeGroups::shown).toList());
          if (named && (part < 0 || !RemovalLives.NAME.equals(table.getName()))) {
            words.addFirst(Objects.requireNonNullElse(table.getName(), WHOLE));
          }
          Optional<String> number =
              Optional.of(part < 0 ? "" : cells.get(partCell)).filter(text -> !text.isEmpty());
          groups.add(
              new LifeGroup(
                  words.isEmpty() ? WHOLE : String.join(", ", words),
                  table,
                  number,
                  records,
                  any -> true,
                  false));
        });
    return groups;
  }

  /**
   * Dates of installation and removal are imported both as lives in days and as records. Where the
   * flying gives those records hours for every part, the days would only repeat them.
   */
  static boolean isRepeatedBy(LifeData table, LifeData removals, PartFamilies families) {
    int part = indexOf(table, RemovalLives.PART_NUMBER);
    if (!"days".equals(table.getUnit()) || part < 0 || indexOf(table, "aircraft") < 0) {
      return false;
    }
    Function<String, String> key = number -> Keys.of(families.leadNumber(number));
    int own = indexOf(removals, RemovalLives.PART_NUMBER);
    Set<String> inHours =
        removals.getRecords().stream()
            .map(record -> cell(record, own))
            .distinct()
            .map(key)
            .collect(Collectors.toSet());
    return !inHours.isEmpty()
        && table.getRecords().stream()
            .filter(LifeGroup::isFailure)
            .map(record -> cell(record, part))
            .distinct()
            .map(key)
            .allMatch(inHours::contains);
  }

  /** The groups of a part; if it has none, those that name no part. */
  static List<LifeGroup> ofPart(List<LifeGroup> groups, String number) {
    List<LifeGroup> own =
        groups.stream()
            .filter(group -> Keys.of(group.partNumber().orElse("")).equals(Keys.of(number)))
            .toList();
    return own.isEmpty()
        ? groups.stream().filter(group -> group.partNumber().isEmpty()).toList()
        : own;
  }

  /** The group of a name, which must exist; without a name, all. */
  static List<LifeGroup> named(List<LifeGroup> groups, Optional<String> name)
      throws InputException {
    if (name.isEmpty() || groups.isEmpty()) {
      return groups;
    }
    List<LifeGroup> found =
        groups.stream().filter(group -> name.get().equalsIgnoreCase(group.name())).toList();
    if (found.isEmpty()) {
      List<String> names = groups.stream().map(LifeGroup::name).toList();
      throw Scope.refusal(
          "there is no group \"" + name.get() + "\"; there are " + Words.list(names));
    }
    return found;
  }

  /** One group for each cause of failure, in which the other causes leave survivors. */
  static List<LifeGroup> byMode(LifeGroup group, String column) throws InputException {
    int index = require(group.table(), column);
    String prefix = group.name().equals(WHOLE) ? "" : group.name() + ", ";
    List<LifeGroup> modes =
        group.records().stream()
            .filter(LifeGroup::isFailure)
            .map(record -> cell(record, index))
            .distinct()
            .map(mode ->
                new LifeGroup(
                    prefix + shown(mode),
                    group.table(),
                    group.partNumber(),
                    group.records(),
                    record -> cell(record, index).equals(mode),
                    group.lacksSurvivors()))
            .toList();
    return modes.isEmpty() ? List.of(group) : modes;
  }

  /**
   * Records by their cells in some columns, in order of first appearance. A part number is one part
   * in any case of letters.
   */
  static Map<List<String>, List<LifeRecord>> split(
      LifeData table, List<LifeRecord> records, List<String> columns) throws InputException {
    return split(table, records, columns, UnaryOperator.identity());
  }

  private static Map<List<String>, List<LifeRecord>> split(
      LifeData table, List<LifeRecord> records, List<String> columns, UnaryOperator<String> lead)
      throws InputException {
    List<Integer> indexes = new ArrayList<>();
    for (String column : columns) {
      indexes.add(require(table, column));
    }
    Map<List<String>, List<LifeRecord>> split = new LinkedHashMap<>();
    if (indexes.isEmpty() && !records.isEmpty()) {
      split.put(List.of(), records);
      return split;
    }
    int part = indexOf(table, RemovalLives.PART_NUMBER);
    Map<String, String> spellings = new HashMap<>();
    Map<String, List<LifeRecord>> byLabels = new HashMap<>();
    Function<String, List<LifeRecord>> find =
        labels -> {
          List<String> cells = new ArrayList<>(Labels.split(labels));
          if (part >= 0 && part < cells.size()) {
            cells.set(
                part,
                spellings.computeIfAbsent(
                    Keys.of(cells.get(part)), any -> lead.apply(cells.get(part))));
          }
          return split.computeIfAbsent(
              indexes.stream().map(i -> i < cells.size() ? cells.get(i) : "").toList(),
              any -> new ArrayList<>());
        };
    records.forEach(record ->
        byLabels
            .computeIfAbsent(Objects.requireNonNullElse(record.getLabels(), ""), find)
            .add(record));
    return split;
  }

  /** The place of a grouping column, whatever its case and spacing, or -1. */
  static int indexOf(LifeData table, String column) {
    return Labels.split(table.getLabelNames()).stream()
        .map(LifeGroups::plain)
        .toList()
        .indexOf(plain(column));
  }

  private static String plain(String column) {
    return column.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
  }

  private static int require(LifeData table, String column) throws InputException {
    int index = indexOf(table, column);
    if (index < 0) {
      List<String> names = Labels.split(table.getLabelNames());
      throw Scope.refusal(
          "the table "
              + table.getName()
              + " has no grouping column \""
              + column
              + "\""
              + (names.isEmpty() ? "" : "; it has " + Words.list(names).replace('_', ' ')));
    }
    return index;
  }

  static String shown(String cell) {
    return cell.isEmpty() ? BLANK : cell;
  }

  static boolean isNumber(String cell) {
    try {
      return Double.isFinite(Numbers.parse(cell).doubleValue());
    } catch (IllegalArgumentException words) {
      return false;
    }
  }

  static String cell(LifeRecord record, int index) {
    List<String> cells = Labels.split(record.getLabels());
    return index < cells.size() ? cells.get(index) : "";
  }

  /** A failure with no time at risk before it would count for a hazard without any exposure. */
  private static void requireWatched(LifeData table) throws InputException {
    List<Problem> problems = new ArrayList<>();
    for (LifeRecord record : table.getRecords()) {
      double end = record.getUpper() instanceof Double upper ? upper : record.getTime();
      if (end <= record.getEntry() && LifeGroup.isFailure(record)) {
        problems.add(
            Problem.error(
                record,
                Literals.LIFE_RECORD__TIME,
                end == 0
                    ? "a unit cannot fail at time 0"
                    : "a unit cannot fail at the very age at which it enters"));
      }
    }
    InputException.throwErrors(problems);
  }
}

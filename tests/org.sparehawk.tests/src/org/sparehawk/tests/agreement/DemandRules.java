package org.sparehawk.tests.agreement;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;

/** The long-run removals a year of the parts of {@link RandomSpares}, aircraft by aircraft. */
final class DemandRules {
  private record Flier(String name, String type, String site, double hours, double cycles) {}

  private final Tables tables;
  private final List<Flier> fleet = new ArrayList<>();

  DemandRules(Tables tables) {
    this.tables = tables;
    for (FlyingReplay flying : FlyingReplay.of(tables).values()) {
      if (FlyingReplay.inService(flying.aircraft, RandomSpares.DAY)) {
        fleet.add(
            new Flier(
                flying.name(),
                flying.aircraft.text("aircraft_type"),
                flying.aircraft.text("site"),
                flying.hoursPerYear,
                flying.cyclesPerYear));
      }
    }
    for (Row type : tables.rows("aircraft_types")) {
      String name = type.text("aircraft_type");
      for (Row site : tables.rows("sites")) {
        while (count(one -> site.is("site", one.site)) < site.number("aircraft", 0)) {
          add(type, site);
        }
      }
      while (tables.rows("sites").isEmpty()
          && count(one -> one.type.equals(name)) < type.number("fleet_size", 0)) {
        add(type, new Row());
      }
    }
  }

  private long count(Predicate<Flier> test) {
    return fleet.stream().filter(test).count();
  }

  /** An aircraft that is counted but not listed has its type's hours a cycle. */
  private void add(Row type, Row site) {
    double hours = site.number("flight_hours_per_year", type.number("flight_hours_per_year"));
    double cycles = hours * type.number("cycles_per_year") / type.number("flight_hours_per_year");
    fleet.add(new Flier("", type.text("aircraft_type"), site.text("site"), hours, cycles));
  }

  /** The types that have an aircraft in service. */
  List<String> types() {
    return fleet.stream().map(Flier::type).distinct().toList();
  }

  /** One row for each part that has a demand. A second number of the same part ends in B. */
  List<Row> parts() {
    Set<String> seen = new HashSet<>();
    return tables.rows("parts").stream()
        .filter(row ->
            row.has("unit_cost")
                && !row.text("part_number").endsWith("B")
                && seen.add(row.text("part_number")))
        .toList();
  }

  /** The number under which results list it. */
  static String bought(Row part) {
    return part.text(part.has("superseded_by") ? "superseded_by" : "part_number");
  }

  static boolean hasLimit(Row part) {
    return part.columns().stream()
        .anyMatch(column -> column.matches("life_limit.*|replacement_age.*"));
  }

  boolean isScheduled(Row part) {
    return hasLimit(part)
        || Stream.of("tasks", "materials")
            .anyMatch(
                table -> !tables.where(table, "part_number", part.text("part_number")).isEmpty());
  }

  static boolean wearsOut(Row part) {
    return part.text("life").startsWith("weibull");
  }

  /** NaN where the rules give no closed form: a task beside a limit or wear-out. */
  double yearly(Row part, String type) {
    return fleet.stream()
        .filter(one -> one.type.equals(type))
        .mapToDouble(one -> yearly(part, one))
        .sum();
  }

  private double yearly(Row part, Flier one) {
    double used = 0;
    for (Row material : tables.where("materials", "part_number", part.text("part_number"))) {
      used +=
          material.number("quantity")
              * times(tables.first("tasks", "task", material.text("task")), one);
    }
    double running = running(part, one);
    if (running == 0) {
      return used;
    }
    double changes = times(tables.first("tasks", "part_number", part.text("part_number")), one);
    if (changes > 0 && (hasLimit(part) || wearsOut(part))) {
      return Double.NaN;
    }
    double limit =
        DoubleStream.of(
                part.number("life_limit_hours"),
                part.number("replacement_age_hours"),
                part.number("life_limit_cycles") * one.hours / one.cycles,
                part.number("life_limit_months") * one.hours / 12)
            .filter(Double::isFinite)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return running * (changes + one.hours / hoursFitted(part, limit));
  }

  /**
   * The integral of R(t) up to the limit. For shape 2 that is the mean times erf(limit / scale).
   */
  private double hoursFitted(Row part, double limit) {
    double mean = meanLife(part);
    return mean
        * (wearsOut(part)
            ? Erf.erf(limit / mean * Math.sqrt(Math.PI) / 2)
            : -Math.expm1(-limit / mean));
  }

  private double meanLife(Row part) {
    if (part.has("demand_per_year")) {
      return fleet.stream().mapToDouble(one -> running(part, one) * one.hours).sum()
          / part.number("demand_per_year");
    } else if (part.has("mtbur")) {
      return part.number("mtbur");
    }
    double last = Double.parseDouble(part.text("life").replaceAll(".*=", ""));
    return wearsOut(part) ? last * Math.sqrt(Math.PI) / 2 : last;
  }

  /** How often in a year an aircraft has a task. */
  private static double times(Row task, Flier one) {
    boolean applies =
        task.is("aircraft_type", one.type)
            && !task.has("terminated")
            && (!task.has("applies_to") || task.list("applies_to").contains(one.name));
    return applies
        ? Math.max(
            one.hours / task.number("interval_hours"),
            12 / task.number("interval_months", Double.POSITIVE_INFINITY))
        : 0;
  }

  /** The units on an aircraft that are not cold spares. */
  private double running(Row part, Flier one) {
    double units = 0;
    for (Row line : tables.where("parts", "part_number", part.text("part_number"))) {
      double holders =
          line.has("parent")
              ? running(tables.first("parts", "part_number", line.text("parent")), one)
              : line.is("aircraft_type", one.type) ? 1 : 0;
      units += holders * (line.has("arrangement") ? 1 : line.number("quantity", 0));
    }
    return units;
  }
}

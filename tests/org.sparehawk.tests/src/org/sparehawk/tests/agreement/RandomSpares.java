package org.sparehawk.tests.agreement;

import java.time.LocalDate;
import java.util.List;

/** Makes up a fleet whose parts have rates, lives, limits and tasks, but no ages or history. */
final class RandomSpares {
  static final LocalDate DAY = RandomFleet.END;

  private RandomSpares() {}

  static Tables of(Dice dice) {
    Tables tables = RandomFleet.of(dice, RandomFleet.Log.MONTHS);
    // A year's demand is that of today's fleet, so none of it leaves in the years that are studied.
    tables.aircraft().stream()
        .filter(row -> row.has("withdrawn") && !row.by("withdrawn", DAY))
        .forEach(row -> row.set("withdrawn", DAY.plusYears(10)));
    List<Row> types = tables.rows("aircraft_types");
    if (tables.rows("sites").isEmpty()) {
      for (Row type : types) {
        // The aircraft that are not listed have no hours a cycle of their own.
        type.set(
            "fleet_size", type.has("cycles_per_year") ? dice.maybe(0.5, dice.between(4, 7)) : "");
      }
    } else if (types.size() == 1 && types.getFirst().has("cycles_per_year") && dice.chance(0.5)) {
      // The sites' aircraft set the type's fleet size aside.
      types.getFirst().set("fleet_size", dice.maybe(0.5, 20));
      tables
          .where("sites", "parent", "Depot")
          .forEach(site -> site.set("aircraft", dice.between(3, 5)));
    }
    for (int i = dice.between(2, 5); i > 0; i--) {
      part(tables, dice, "P" + i);
    }
    for (Row type : types) {
      String name = type.text("aircraft_type");
      tables
          .add("parts")
          .set("part_number", "RACK-" + name)
          .set("aircraft_type", name)
          .set("quantity", dice.between(1, 2));
      tables
          .rows("parts")
          .add(
              spare(dice, "BOX-" + name)
                  .set("parent", "RACK-" + name)
                  .set("quantity", dice.between(1, 3))
                  .set("mtbur", 2500));
      tasks(tables, dice, name);
    }
    return tables;
  }

  private static Row spare(Dice dice, String number) {
    return new Row()
        .set("part_number", number)
        .set("unit_cost", dice.between(100, 9000))
        .set("repair_days", dice.between(5, 40))
        .set("lead_time_days", dice.between(20, 90));
  }

  private static void part(Tables tables, Dice dice, String number) {
    Row part = spare(dice, number);
    int figures = dice.oneOf(1, 1, 2, 3, 4, 4, 5, 6, 7);
    part.set("mtbur", (figures & 1) == 0 ? "" : dice.between(400, 3000));
    part.set("demand_per_year", (figures & 2) == 0 ? "" : dice.between(3, 40));
    if ((figures & 4) != 0) {
      int scale = dice.between(500, 4000);
      part.set(
          "life",
          dice.chance(0.5) ? "exponential:mean=" + scale : "weibull:shape=2,scale=" + scale);
    }
    boolean standby = dice.chance(0.15);
    if (standby) {
      part.set("arrangement", "cold-standby");
    } else if (dice.chance(0.4)) {
      switch (dice.between(0, 3)) {
        case 0 -> part.set("life_limit_hours", dice.between(500, 4000));
        case 1 -> part.set("life_limit_cycles", dice.between(500, 3000));
        case 2 -> part.set("life_limit_months", dice.between(6, 24));
        default -> part.set("replacement_age_hours", dice.between(500, 4000));
      }
    }
    part.set("scrap_share", dice.maybe(0.5, 1));
    if (dice.chance(0.25)) {
      part.set(dice.oneOf("interchangeable_with", "superseded_by"), number + "B");
      tables
          .rows("parts")
          .add(
              spare(dice, number + "B")
                  .set("fitted", "no")
                  .set("scrap_share", part.text("scrap_share")));
    }
    List<Row> types = tables.rows("aircraft_types");
    for (Row type : dice.chance(0.5) ? types : List.of(dice.among(types))) {
      tables
          .rows("parts")
          .add(
              part.copy()
                  .set("aircraft_type", type.text("aircraft_type"))
                  .set("quantity", dice.between(standby ? 2 : 1, 4)));
    }
  }

  private static void tasks(Tables tables, Dice dice, String type) {
    for (int i = dice.between(0, 2); i > 0; i--) {
      Row task =
          tables
              .add("tasks")
              .set("task", type + "-T" + i)
              .set("aircraft_type", type)
              .set("interval_hours", dice.between(200, 1500))
              .set("interval_months", dice.maybe(0.4, dice.between(2, 9)))
              .set("applies_to", dice.maybe(0.2, "AC1;AC2"))
              .set("terminated", dice.maybe(0.1, RandomFleet.START));
      Row part = dice.among(tables.where("parts", "aircraft_type", type));
      if (dice.chance(0.5)
          && part.has("unit_cost")
          && !part.has("arrangement")
          && tables.where("tasks", "part_number", part.text("part_number")).isEmpty()) {
        task.set("action", dice.oneOf("discard", "restore"))
            .set("part_number", part.text("part_number"));
      } else {
        String material = "KIT-" + type + i;
        tables.rows("parts").add(spare(dice, material).set("fitted", "no"));
        tables
            .add("materials")
            .set("task", task.text("task"))
            .set("aircraft_type", type)
            .set("part_number", material)
            .set("quantity", dice.oneOf(0.5, 1.0, 3.0));
      }
    }
  }
}

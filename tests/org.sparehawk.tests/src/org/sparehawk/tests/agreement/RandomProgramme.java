package org.sparehawk.tests.agreement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Makes up each type's checks and tasks, and when each aircraft last had them. */
final class RandomProgramme {
  private final Dice dice;
  private final Tables tables;

  private RandomProgramme(Dice dice, Tables tables) {
    this.dice = dice;
    this.tables = tables;
  }

  static void addTo(Tables tables, Dice dice) {
    RandomProgramme programme = new RandomProgramme(dice, tables);
    for (Row type : tables.rows("aircraft_types")) {
      programme.tasks(type.text("aircraft_type"), programme.checks(type.text("aircraft_type")));
    }
    for (FlyingReplay flying : FlyingReplay.of(tables).values()) {
      programme.records(flying, "checks", "check");
      programme.records(flying, "tasks", "task");
    }
  }

  private List<String> checks(String type) {
    List<String> names = new ArrayList<>();
    int size = 1;
    for (int i = dice.between(1, 3); i > 0; i--) {
      String name = type + "-" + "ABC".charAt(names.size());
      Row check = tables.add("checks").set("check", name).set("aircraft_type", type);
      limits(check, "interval", size);
      check.set("to_month_end", check.has("interval_months") ? dice.maybe(0.3, "yes") : "");
      if (!names.isEmpty() && dice.chance(0.4)) {
        check.set("includes", dice.chance(0.3) ? String.join(";", names) : dice.among(names));
      }
      names.add(name);
      size = size * dice.between(2, 3) + dice.oneOf(0, 0, 1);
    }
    return names;
  }

  /** One or more limits, of about so many times two months. */
  private void limits(Row row, String kind, int size) {
    int which = dice.oneOf(1, 1, 2, 3, 4, 5, 5, 6, 7, 8, 9);
    row.set(kind + "_hours", (which & 1) == 0 ? "" : size * dice.oneOf(400, 400, 500));
    row.set(kind + "_cycles", (which & 2) == 0 ? "" : size * dice.oneOf(200, 300));
    row.set(kind + "_months", (which & 4) == 0 ? "" : size * dice.oneOf(2, 4));
    row.set(kind + "_days", (which & 8) == 0 ? "" : size * 70);
  }

  private void tasks(String type, List<String> checks) {
    List<String> earlier = new ArrayList<>();
    for (int i = dice.between(2, 8); i > 0; i--) {
      String name = type + "-T" + i;
      Row task =
          tables
              .add("tasks")
              .set("task", name)
              .set("aircraft_type", type)
              .set("action", "inspect")
              .set("check", dice.maybe(0.65, dice.among(checks)))
              .set("mandatory", dice.chance(0.3) ? "yes" : "no");
      if (dice.chance(0.7)) {
        limits(task, "interval", dice.oneOf(1, 1, 2, 3, 6, 12));
      }
      if (dice.chance(0.3)) {
        limits(task, "threshold", dice.between(3, 20));
      }
      if (dice.chance(0.2)) {
        task.set("kind", dice.oneOf("AD", "SB"))
            .set("mandatory", "yes")
            .set("effective", RandomFleet.START.minusDays(dice.between(0, 90)))
            .set(
                "comply_by",
                dice.maybe(0.7, dice.between(RandomFleet.START, RandomFleet.END.plusDays(300))));
      }
      if (dice.chance(0.5)) {
        task.set("tolerance_hours", dice.maybe(0.8, 300))
            .set("tolerance_cycles", dice.maybe(0.8, 200))
            .set("tolerance_days", dice.maybe(0.8, 60));
      }
      if (task.has("interval_months") && !task.has("threshold_days")) {
        task.set("to_month_end", dice.maybe(0.4, "yes"));
      }
      task.set(
          "applies_to",
          dice.maybe(0.25, dice.oneOf("AC1", "AC2;AC3", "99-100", "98;101", "AC1;100-120")));
      task.set("terminated", dice.maybe(0.1, dice.between(RandomFleet.START, RandomFleet.END)));
      if (!earlier.isEmpty() && dice.chance(0.2)) {
        task.set(dice.oneOf("superseded_by", "terminated_by"), dice.among(earlier));
      } else if (!task.has("terminated")) {
        earlier.add(name);
      }
    }
  }

  private void records(FlyingReplay flying, String table, String column) {
    LocalDate first = RandomFleet.firstDay(flying.aircraft).plusDays(1);
    for (Row item : tables.where(table, "aircraft_type", flying.aircraft.text("aircraft_type"))) {
      LocalDate day =
          dice.between(dice.chance(0.5) ? first : RandomFleet.END.minusDays(150), RandomFleet.END);
      if (dice.chance(0.7) && FlyingReplay.inService(flying.aircraft, day)) {
        Row done =
            tables
                .add("last_done")
                .set("aircraft", flying.name())
                .set(column, item.text(column))
                .set("last_done_date", day);
        // Totals that are not whole are estimates, which nobody writes down.
        if (dice.chance(0.6) && flying.cycles(day) % 1 == 0) {
          done.set("last_done_hours", flying.hours(day))
              .set("last_done_cycles", dice.maybe(0.7, flying.cycles(day)));
        }
      }
    }
  }
}

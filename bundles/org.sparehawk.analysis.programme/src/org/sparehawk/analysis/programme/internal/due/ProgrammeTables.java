package org.sparehawk.analysis.programme.internal.due;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;

/** The maintenance programme itself: its checks, tasks and life limits. */
final class ProgrammeTables {
  private static final int MOST_PRINTED = 1000;
  private static final Column REPEAT = Column.text("interval", "Interval");
  private static final Column CHECK = Column.text("check", "Check");
  private static final Column TYPE = Column.text("aircraft_type", "Type");

  private final Result.Builder result;
  private final List<AircraftType> types;
  private final List<MaintenanceTask> tasks;

  ProgrammeTables(Result.Builder result, List<AircraftType> types) {
    this.result = result;
    this.types = types;
    tasks = types.stream().flatMap(type -> type.getTasks().stream()).toList();
  }

  void add() {
    result.heading("The maintenance programme");
    checks();
    tasks();
    sources();
    limits();
    warn(
        task -> Limits.first(task).isEmpty(),
        "No interval or threshold is given for %s, so it never falls due here.");
    warn(
        task -> task.isMandatory() && !Limits.tolerance(task).isEmpty(),
        "The tolerance of %s is not used, as a mandatory task has none.");
  }

  private void warn(Predicate<MaintenanceTask> applies, String sentence) {
    List<String> codes = tasks.stream().filter(applies).map(MaintenanceTask::getCode).toList();
    if (!codes.isEmpty()) {
      result.warning(sentence.formatted(Words.list(codes)));
    }
  }

  /** One type needs no column of its own. */
  private Optional<String> typeOf(EObject item) {
    return Optional.ofNullable(((AircraftType) item.eContainer()).getName())
        .filter(any -> types.size() > 1);
  }

  private void checks() {
    Table.Builder table =
        Table.builder(
            "checks",
            "Checks",
            Table.Layout.ROWS,
            TYPE,
            CHECK,
            REPEAT,
            Columns.number("duration_days", "Days"),
            Columns.count("tasks", "Tasks"));
    types.stream()
        .flatMap(type -> type.getChecks().stream())
        .forEach(check ->
            table.row(
                typeOf(check),
                check.getName(),
                Limits.text(Limits.repeat(check)),
                check.getDurationDays(),
                tasks.stream().filter(task -> task.getCheck() == check).count()));
    Listing.add(result, table.build(), "The programme has no check packages.");
  }

  private void tasks() {
    Table.Builder table =
        Table.builder(
            "programme",
            "Tasks, each due at whichever limit comes first",
            Table.Layout.ROWS,
            TYPE,
            Column.text("task", "Task"),
            DueList.DESCRIPTION,
            Column.text("threshold", "Threshold"),
            REPEAT,
            Column.text("tolerance", "Tolerance"),
            CHECK,
            Column.of("mandatory", "Mandatory", Column.Kind.FLAG));
    for (MaintenanceTask task : tasks) {
      table.row(
          typeOf(task),
          task.getCode(),
          task.getDescription(),
          Limits.text(Limits.threshold(task)),
          Limits.text(Limits.repeat(task)).orElse(Limits.first(task).isEmpty() ? "none" : "once"),
          Limits.text(Limits.tolerance(task)).filter(any -> !task.isMandatory()),
          Optional.ofNullable(task.getCheck()).map(CheckPackage::getName),
          task.isMandatory());
    }
    Listing.add(result, table.build(), "The programme has no tasks.", MOST_PRINTED);
  }

  private void sources() {
    if (tasks.isEmpty()) {
      return;
    }
    Table.Builder table =
        Table.builder(
            "task_details",
            "What each task works on, uses and comes from",
            Table.Layout.ROWS,
            TYPE,
            Column.text("task", "Task"),
            Column.text("ata", "ATA"),
            Column.text("action", "Action"),
            Columns.PART_NUMBER,
            Column.text("materials", "Materials"),
            Column.text("source", "Source"),
            Column.text("revision", "Revision"));
    for (MaintenanceTask task : tasks) {
      String materials =
          task.getMaterials().stream()
              .map(used ->
                  Figures.exact(used.getQuantity()) + " × " + used.getPart().getPartNumber())
              .collect(Collectors.joining(", "));
      table.row(
          typeOf(task),
          task.getCode(),
          task.getAta(),
          task.getAction().getLiteral(),
          Optional.ofNullable(task.getPart()).map(Part::getPartNumber),
          materials.isEmpty() ? null : materials,
          task.getSource(),
          task.getRevision());
    }
    Listing.add(result, table.build(), "", MOST_PRINTED);
  }

  private void limits() {
    Table.Builder table =
        Table.builder(
            "life_limits",
            "Parts with a life limit or a replacement age",
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            Columns.NAME,
            Column.text("life_limit", "Life limit"),
            Columns.hours("replacement_age_hours", "Replacement age"));
    types.stream()
        .flatMap(type -> FleetPlan.limitedParts(type).keySet().stream())
        .distinct()
        .forEach(part ->
            table.row(
                part.getPartNumber(),
                Words.name(part),
                Limits.text(Limits.life(part)),
                part.getReplacementAgeHours()));
    Listing.add(
        result, table.build(), "No part has a life limit or a replacement age.", MOST_PRINTED);
  }
}

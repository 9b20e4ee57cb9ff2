package org.sparehawk.model.edit.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sparehawk.exchange.internal.Choices;
import org.sparehawk.exchange.internal.PastedTable;
import org.sparehawk.model.Problem;
import org.sparehawk.model.Validation;
import org.sparehawk.model.fleet.ActionStatus;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.CorrectiveAction;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Removal;

/** One try at writing the rows of a paste into records, by the rules that hold for typing. */
final class PastedRecords {
  /** Finding the nearest part number reads the whole catalogue. */
  private static final int MOST_WITH_NEAREST = 20;

  /** They decide what the other cells mean: whose task, and the totals of which day. */
  private static final Set<EStructuralFeature> FIRST =
      Set.of(Literals.AIRCRAFT__TYPE, Literals.AIRCRAFT__AS_OF, Literals.UTILISATION__DAY);

  /**
   * A new record needs one of each list, since a zero or the first choice would pass for a fact.
   */
  private static final List<List<EStructuralFeature>> NEEDED =
      List.of(
          List.of(Literals.UTILISATION__FLIGHT_HOURS),
          List.of(Literals.EVENT__TYPE),
          List.of(Literals.CHECK_PACKAGE__NAME),
          List.of(Literals.LIFE_DATA__NAME),
          List.of(Literals.REMOVAL__PART_NUMBER),
          List.of(Literals.LIFE_RECORD__TIME),
          List.of(Literals.LIFE_RECORD__FAILED),
          List.of(Literals.STOCK_HOLDING__QUANTITY),
          List.of(Literals.READING__FLIGHT_HOURS, Literals.READING__CYCLES),
          List.of(Literals.INSTALLED_UNIT__AGE_HOURS, Literals.INSTALLED_UNIT__AGE_CYCLES),
          List.of(Literals.CORRECTIVE_ACTION__REFERENCE, Literals.CORRECTIVE_ACTION__DESCRIPTION));

  private final Editing editing;
  private final ModelProperties properties;
  private final Batch batch;
  private final PastePlan plan;
  private final PasteTarget target;
  private final Map<PastePlan.Line, List<Paste.Refusal>> refused;
  private final Map<String, Part> parts = new HashMap<>();
  private final Map<String, List<EObject>> owners;
  private final Map<PastePlan.Line, EObject> records = new IdentityHashMap<>();
  private final List<EObject> added = new ArrayList<>();
  private final Map<EObject, Set<EStructuralFeature>> changed = new HashMap<>();
  private final Set<String> skipped = new LinkedHashSet<>();
  private final Set<String> assumed = new LinkedHashSet<>();

  PastedRecords(
      Editing editing,
      Batch batch,
      PastePlan plan,
      Map<PastePlan.Line, List<Paste.Refusal>> refused) {
    this.editing = editing;
    this.batch = batch;
    this.plan = plan;
    this.refused = refused;
    target = plan.target();
    properties = new ModelProperties(editing);
    editing.model().getParts().forEach(part -> parts.putIfAbsent(Names.of(part), part));
    owners =
        target.register().flatMap(Register::above).stream()
            .flatMap(above -> above.records(editing.model()).stream())
            .collect(Collectors.groupingBy(Names::of));
  }

  /** Links among the rows come last, so that a row can name one further down. */
  List<Runnable> steps() {
    List<PastePlan.Line> lines =
        plan.lines().stream().filter(line -> !refused.containsKey(line)).toList();
    List<Runnable> steps = new ArrayList<>();
    lines.forEach(line -> steps.add(() -> write(line)));
    lines.forEach(
        line -> steps.add(() -> fill(line, feature -> feature.getEType() == target.type())));
    return steps;
  }

  private void write(PastePlan.Line line) {
    if (!line.fault().isEmpty()) {
      refuse(line, plan.naming(), line.fault());
      return;
    }
    line.record().or(() -> add(line)).ifPresent(record -> records.put(line, record));
    fill(line, PastedRecords::isFirst);
    fill(line, feature -> !isFirst(feature) && feature.getEType() != target.type());
    for (PastedTable.Cell cell : line.row().cells()) {
      if (cell.column().feature().isEmpty() && !cell.fault().isEmpty()) {
        refuse(line, "", cell.written(), cell.fault());
      } else if (cell.column().feature().isEmpty() && !cell.written().isEmpty()) {
        skipped.add(cell.column().names().getFirst());
      }
    }
  }

  private static boolean isFirst(EStructuralFeature feature) {
    return FIRST.contains(feature) || Fields.isOwner(feature);
  }

  private Optional<EObject> add(PastePlan.Line line) {
    EObject record = EcoreUtil.create(target.type());
    target.start().accept(record);
    // Validation finds names that are missing or in use at less cost than a search for each.
    Names.key(target.type())
        .filter(key -> !plan.text(line.row(), key).isEmpty())
        .ifPresent(key -> record.eSet(key, plan.text(line.row(), key).replaceAll("\\p{Cc}", " ")));
    target
        .linkToNear()
        .filter(link -> !link.isMany())
        .ifPresent(link -> record.eSet(link, target.near().orElseThrow()));
    for (List<EStructuralFeature> anyOf : NEEDED) {
      if (anyOf.getFirst().getEContainingClass() == target.type()
          && anyOf.stream().allMatch(feature -> plan.text(line.row(), feature).isEmpty())) {
        refuse(line, Optional.of(anyOf.getFirst()), "a new row needs it");
      }
    }
    complete(record, line.row());
    Edit edit = editing.edit("Add");
    Optional<Register> register = target.register();
    try {
      if (register.isEmpty()) {
        edit.add(editing.model(), Literals.FLEET_MODEL__PARTS, List.of(record));
      } else {
        RecordEdits.place(
            editing.model(), register.get(), owner(line, register.get()), record, edit);
      }
    } catch (IllegalArgumentException e) {
      refuse(line, register.map(Register::list), String.valueOf(e.getMessage()));
      return Optional.empty();
    }
    batch.apply(edit);
    added.add(record);
    return Optional.of(record);
  }

  private Optional<EObject> owner(PastePlan.Line line, Register register) {
    if (owners.isEmpty()) {
      return Optional.empty();
    }
    String name = plan.text(line.row(), register.list());
    if (target
        .near()
        .filter(near ->
            near.eClass() == register.list().getEContainingClass() && Names.of(near).equals(name))
        .isPresent()) {
      return target.near();
    }
    List<EObject> found =
        name.isEmpty() && owners.size() == 1
            ? owners.values().iterator().next()
            : owners.getOrDefault(name, List.of());
    if (found.size() != 1) {
      throw new IllegalArgumentException(
          name.isEmpty()
              ? "a new row needs it"
              : register.above().orElseThrow().title()
                  + " has "
                  + (found.isEmpty() ? "none" : "several")
                  + " of that name");
    }
    return Optional.of(found.getFirst());
  }

  /** What import would conclude from the row. Its own cells come afterwards, and prevail. */
  private void complete(EObject record, PastedTable.Row row) {
    Predicate<EStructuralFeature> lacks = feature -> plan.text(row, feature).isEmpty();
    List<AircraftType> types = editing.model().getAircraftTypes();
    if (record instanceof Aircraft aircraft && aircraft.getType() == null && types.size() == 1) {
      aircraft.setType(types.getFirst());
    } else if (record instanceof CorrectiveAction action
        && !lacks.test(Literals.CORRECTIVE_ACTION__CLOSED)) {
      action.setStatus(ActionStatus.CLOSED);
    } else if (record instanceof InstalledUnit && lacks.test(Literals.INSTALLED_UNIT__AS_OF)) {
      assumed.add("Ages without a day count as read with their aircraft's latest totals.");
    } else if (record instanceof Removal removal) {
      if (lacks.test(Literals.REMOVAL__SCHEDULED)) {
        assumed.add("Removals with nothing under Scheduled count as unscheduled.");
      }
      if (lacks.test(Literals.REMOVAL__OUTCOME) && !lacks.test(Literals.REMOVAL__FINDING)) {
        removal.setOutcome(Choices.outcome(plan.text(row, Literals.REMOVAL__FINDING)));
        assumed.add("Outcomes were taken from the words of the findings; check them.");
      }
    }
  }

  private void fill(PastePlan.Line line, Predicate<EStructuralFeature> due) {
    if (records.containsKey(line)) {
      for (PastedTable.Cell cell : line.row().cells()) {
        cell.column().feature().filter(due).ifPresent(feature -> fill(line, cell, feature));
      }
    }
  }

  private void fill(PastePlan.Line line, PastedTable.Cell cell, EStructuralFeature feature) {
    EObject record = records.get(line);
    boolean fresh = line.record().isEmpty();
    if (cell.text().isEmpty() && (fresh || isSetByDay(line, feature))) {
      return;
    }
    Property property =
        record instanceof Part part && feature == Literals.STOCK_HOLDING__QUANTITY
            ? properties.stock(part)
            : properties.of(record, feature);
    // What was copied is rounded, and must not replace the value that it stands for.
    if (cell.text().equals(property.text())) {
      return;
    }
    try {
      if (!fresh && target.fixed().contains(cell.column())) {
        skipped.add(cell.column().names().getFirst());
      } else if (batch.apply(change(record, feature, property, cell)) && !fresh) {
        changed.computeIfAbsent(record, any -> new HashSet<>()).add(feature);
      }
    } catch (IllegalArgumentException e) {
      String whose = fresh || plan.table().rows().size() > 1 ? "" : Names.of(record) + ": ";
      refuse(line, target.title(feature), cell.written(), whose + e.getMessage());
    }
  }

  private boolean isSetByDay(PastePlan.Line line, EStructuralFeature feature) {
    return feature == Literals.UTILISATION__MONTH
        && !plan.text(line.row(), Literals.UTILISATION__DAY).isEmpty();
  }

  private Edit change(
      EObject record, EStructuralFeature feature, Property property, PastedTable.Cell cell) {
    if (!cell.fault().isEmpty()) {
      throw new IllegalArgumentException(cell.fault());
    }
    if (feature.getEType() == Literals.PART
        && !(record instanceof Part)
        && !cell.text().isEmpty()) {
      if (parts.containsKey(cell.text())) {
        return editing.edit("Change").set(record, feature, parts.get(cell.text()));
      } else if (refused.size() > MOST_WITH_NEAREST) {
        throw new IllegalArgumentException("the catalogue has no such part");
      }
    }
    return property.change(editing, cell.text());
  }

  /** Refuses the rows that would bring an error into the model. It only reads. */
  void validate() {
    Map<EObject, PastePlan.Line> lines = new HashMap<>();
    records.forEach((line, record) -> {
      if (!refused.containsKey(line)) {
        lines.put(record, line);
      }
    });
    for (Problem problem : Validation.check(editing.model())) {
      Optional<PastePlan.Line> line = problem.element().filter(lines::containsKey).map(lines::get);
      if (problem.isError()
          && line.isPresent()
          && (line.get().record().isEmpty()
              || problem
                  .feature()
                  .filter(changed.getOrDefault(line.get().record().get(), Set.of())::contains)
                  .isPresent())) {
        refuse(line.get(), problem.feature(), problem.cause());
      }
    }
  }

  private void refuse(
      PastePlan.Line line, Optional<? extends EStructuralFeature> feature, String cause) {
    refuse(
        line,
        feature.map(target::title).orElse(""),
        feature.map(one -> plan.text(line.row(), one)).orElse(""),
        cause);
  }

  private void refuse(PastePlan.Line line, String column, String text, String cause) {
    refused
        .computeIfAbsent(line, any -> new ArrayList<>())
        .add(new Paste.Refusal(line.row().number(), column, text, cause));
  }

  List<EObject> added() {
    return added;
  }

  int changed() {
    return changed.size();
  }

  List<String> remarks() {
    List<String> remarks = new ArrayList<>(assumed);
    if (!skipped.isEmpty()) {
      remarks.addFirst(
          "Left out, as it cannot be changed here: " + String.join(", ", skipped) + ".");
    }
    return remarks;
  }
}

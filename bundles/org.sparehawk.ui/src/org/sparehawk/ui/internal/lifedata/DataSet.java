package org.sparehawk.ui.internal.lifedata;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.Labels;
import org.sparehawk.model.edit.internal.Edit;
import org.sparehawk.model.edit.internal.Editing;
import org.sparehawk.model.edit.internal.Uses;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.History;
import org.sparehawk.model.fleet.LifeData;
import org.sparehawk.model.fleet.LifeRecord;

/** A table of lives on the sheet. A new one joins the model with its first change. */
record DataSet(Editing editing, LifeData data) {
  static final String HOURS = "hours";

  private static final String FIRST_NAME = "Life data";

  /** The model's tables of separate lives. */
  static List<LifeData> allIn(FleetModel model) {
    return tablesOf(model).stream().filter(data -> !data.isCumulative()).toList();
  }

  static List<LifeData> tablesOf(FleetModel model) {
    return model.getHistory() instanceof History history ? history.getLifeData() : List.of();
  }

  static DataSet fresh(Editing editing) {
    List<String> taken = tablesOf(editing.model()).stream().map(DataSet::nameOf).toList();
    LifeData data = FleetFactory.eINSTANCE.createLifeData();
    data.setName(
        taken.stream().anyMatch(FIRST_NAME::equalsIgnoreCase)
            ? Uses.freeName(FIRST_NAME + " ", taken.stream())
            : FIRST_NAME);
    data.setUnit(HOURS);
    return new DataSet(editing, data);
  }

  static String nameOf(LifeData data) {
    return Objects.requireNonNullElse(data.getName(), "");
  }

  static String unitOf(LifeData data) {
    return data.getUnit() instanceof String unit && !unit.isBlank() ? unit : HOURS;
  }

  String name() {
    return nameOf(data);
  }

  String unit() {
    return unitOf(data);
  }

  List<String> labelNames() {
    return Labels.split(data.getLabelNames());
  }

  boolean isInModel() {
    return EcoreUtil.getRootContainer(data) == editing.model();
  }

  /** Lets an edit put the table into the model, if it is not there. */
  Edit joined(Edit edit) {
    if (isInModel()) {
      return edit;
    }
    History history =
        Objects.requireNonNullElseGet(
            editing.model().getHistory(), FleetFactory.eINSTANCE::createHistory);
    return edit.set(editing.model(), Literals.FLEET_MODEL__HISTORY, history)
        .add(history, Literals.HISTORY__LIFE_DATA, List.of(data));
  }

  /** Gives a record other values. */
  Edit change(Edit edit, LifeRecord record, SheetLine line) {
    line.write((feature, value) -> edit.set(record, feature, value));
    return edit;
  }

  Edit add(Edit edit, List<LifeRecord> records) {
    return joined(edit).add(data, Literals.LIFE_DATA__RECORDS, records);
  }

  /** Lets an edit add the column of groups, if the table has no grouping column. */
  Edit grouped(Edit edit) {
    return labelNames().isEmpty() ? named(edit, List.of(SheetColumn.GROUP)) : edit;
  }

  Edit named(Edit edit, List<String> labelNames) {
    return edit.set(
        data,
        Literals.LIFE_DATA__LABEL_NAMES,
        labelNames.isEmpty() ? null : Labels.join(labelNames));
  }

  static LifeRecord record(SheetLine line) {
    LifeRecord record = FleetFactory.eINSTANCE.createLifeRecord();
    line.write(record::eSet);
    return record;
  }

  /** Why it cannot have a name, or null, as an input dialog wants it. */
  @Nullable
  String fault(String name) {
    if (name.isBlank()) {
      return "Give a name.";
    }
    boolean taken =
        name.strip().equalsIgnoreCase("removals")
            || tablesOf(editing.model()).stream()
                .anyMatch(other -> other != data && nameOf(other).equalsIgnoreCase(name.strip()));
    return taken ? "Other life data have this name." : null;
  }

  /** The studies that name it follow. */
  Edit renamed(String name) {
    Edit edit = editing.edit("Rename life data").set(data, Literals.LIFE_DATA__NAME, name);
    editing.model().getStudies().stream()
        .filter(study ->
            Stream.of(SheetFit.ANALYSIS, FitActions.REPLACE)
                .anyMatch(id -> id.equals(study.getAnalysis())))
        .flatMap(study -> study.getSettings().stream())
        .filter(
            one -> SheetFit.DATA.equals(one.getName()) && name().equalsIgnoreCase(one.getValue()))
        .forEach(one -> edit.set(one, Literals.STUDY_SETTING__VALUE, name));
    return joined(edit);
  }
}

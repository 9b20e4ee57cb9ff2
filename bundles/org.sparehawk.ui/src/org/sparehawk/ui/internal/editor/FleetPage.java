package org.sparehawk.ui.internal.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.sparehawk.model.edit.internal.StructureEdits;
import org.sparehawk.model.edit.internal.Uses;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.ui.internal.EditorPage;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.DeleteDialog;
import org.sparehawk.ui.internal.widgets.FocusCommands;
import org.sparehawk.ui.internal.widgets.Grid;
import org.sparehawk.ui.internal.widgets.GridColumn;

/** Aircraft types with their checks, and aircraft with the ages of their parts. */
final class FleetPage implements EditorPage {
  private final Session session;
  private final Grid<AircraftType> types;
  private final Grid<CheckPackage> checks;
  private final Grid<Aircraft> aircraft;
  private final Grid<InstalledUnit> units;

  FleetPage(Composite parent, Session session) {
    this.session = session;
    Composite box = Controls.box(parent, 2, 0);
    ((GridLayout) box.getLayout()).makeColumnsEqualWidth = true;
    types =
        section(
            box,
            "Aircraft types",
            this::addType,
            List.of(
                GridColumn.of(session, "Name", 22),
                GridColumn.<AircraftType>of(session, "Fleet size", 6).numeric(""),
                GridColumn.<AircraftType>of(session, "Yearly flying", 6).numeric("FH each")));
    checks =
        section(
            box,
            "Check intervals of the selected type",
            this::addCheck,
            List.of(
                GridColumn.of(session, "Name", 16),
                GridColumn.<CheckPackage>of(session, "Hours", 7).numeric(""),
                GridColumn.<CheckPackage>of(session, "Cycles", 7).numeric(""),
                GridColumn.<CheckPackage>of(session, "Months", 7).numeric("")));
    aircraft =
        section(
            box,
            "Aircraft (needed only for part ages)",
            this::addAircraft,
            List.of(
                GridColumn.of(session, "Registration", 10),
                GridColumn.of(session, "Type", 16),
                GridColumn.<Aircraft>of(session, "Flight hours", 7).numeric(""),
                GridColumn.<Aircraft>of(session, "Cycles", 7).numeric("")));
    units =
        section(
            box,
            "Part ages on the selected aircraft",
            this::addUnit,
            List.of(
                GridColumn.of(session, "Part number", 16),
                GridColumn.of(session, "Serial number", 14),
                GridColumn.<InstalledUnit>of(session, "Age", 8).numeric("FH")));
    types.onSelection(() ->
        checks.setRows(type().<List<CheckPackage>>map(AircraftType::getChecks).orElse(List.of())));
    aircraft.onSelection(() ->
        units.setRows(
            chosenAircraft().<List<InstalledUnit>>map(Aircraft::getUnits).orElse(List.of())));
  }

  private <T extends EObject> Grid<T> section(
      Composite parent, String title, Runnable add, List<GridColumn<T>> columns) {
    Composite box = Controls.box(parent, 1, 0);
    Composite bar = Controls.row(box, 2);
    Controls.heading(bar, title, 0);
    Grid<T> grid = new Grid<>(box, columns, Optional.of(session));
    Action delete =
        Controls.action(
            "Delete", Icons.DELETE, () -> DeleteDialog.confirm(session, grid.selection()));
    Controls.toolbar(bar, 1, List.of(Controls.action("Add", Icons.ADD, add), delete));
    FocusCommands.bind(
        grid.control(), session, Map.of(IWorkbenchCommandConstants.EDIT_DELETE, delete));
    grid.control()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.keyCode == SWT.INSERT) {
                add.run();
              }
            });
    grid.control().addListener(SWT.Selection, event -> session.select(grid.selection()));
    return grid;
  }

  private Optional<AircraftType> type() {
    return types.selection().stream().findFirst();
  }

  private Optional<Aircraft> chosenAircraft() {
    return aircraft.selection().stream().findFirst();
  }

  private <T extends EObject> void add(Grid<T> grid, EObject owner, EReference list, T element) {
    session.editing().execute(session.editing().edit("Add").add(owner, list, List.of(element)));
    grid.edit(element);
  }

  private void addType() {
    types.edit(new StructureEdits(session.editing()).addType());
  }

  private void addCheck() {
    type()
        .ifPresentOrElse(
            type -> {
              CheckPackage check = FleetFactory.eINSTANCE.createCheckPackage();
              check.setName(
                  Uses.freeName("Check ", type.getChecks().stream().map(CheckPackage::getName)));
              add(checks, type, Literals.AIRCRAFT_TYPE__CHECKS, check);
            },
            () -> session.tell("Add or select an aircraft type first."));
  }

  private void addAircraft() {
    type()
        .ifPresentOrElse(
            type -> {
              Aircraft added = FleetFactory.eINSTANCE.createAircraft();
              added.setRegistration(
                  Uses.freeName(
                      "NEW-",
                      session.model().getAircraft().stream().map(Aircraft::getRegistration)));
              added.setType(type);
              add(aircraft, session.model(), Literals.FLEET_MODEL__AIRCRAFT, added);
            },
            () -> session.tell("Add or select an aircraft type first."));
  }

  private void addUnit() {
    chosenAircraft()
        .ifPresentOrElse(
            owner ->
                add(
                    units,
                    owner,
                    Literals.AIRCRAFT__UNITS,
                    FleetFactory.eINSTANCE.createInstalledUnit()),
            () -> session.tell("Add or select an aircraft first."));
  }

  @Override
  public void refresh() {
    fill(types, session.model().getAircraftTypes());
    fill(aircraft, session.model().getAircraft());
    checks.setRows(type().<List<CheckPackage>>map(AircraftType::getChecks).orElse(List.of()));
    units.setRows(chosenAircraft().<List<InstalledUnit>>map(Aircraft::getUnits).orElse(List.of()));
  }

  private static <T> void fill(Grid<T> grid, List<T> rows) {
    grid.setRows(rows);
    if (grid.selection().isEmpty() && !rows.isEmpty()) {
      grid.select(rows.get(0));
    }
  }

  @Override
  public void reveal(EObject element) {
    if (element instanceof CheckPackage check) {
      types.select((AircraftType) check.eContainer());
      checks.select(check);
    } else if (element instanceof InstalledUnit unit) {
      aircraft.select((Aircraft) unit.eContainer());
      units.select(unit);
    } else {
      aircraft.select((Aircraft) element);
    }
  }

  @Override
  public void focus() {
    types.control().setFocus();
  }
}

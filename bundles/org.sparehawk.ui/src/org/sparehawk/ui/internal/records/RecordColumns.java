package org.sparehawk.ui.internal.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.model.edit.internal.Names;
import org.sparehawk.model.edit.internal.Register;
import org.sparehawk.model.edit.internal.SiteTree;
import org.sparehawk.model.fleet.DemandSeries;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.GridColumn;

/** The columns of a register's table. */
final class RecordColumns {
  private static final int WIDTH = 12;

  private RecordColumns() {}

  static List<GridColumn<EObject>> of(Session session, Register register) {
    List<GridColumn<EObject>> columns = new ArrayList<>();
    for (EStructuralFeature feature : register.features()) {
      GridColumn<EObject> column = GridColumn.of(session, feature, WIDTH);
      if (feature == Literals.SITE__NAME) {
        column =
            new GridColumn<>(
                column.title(),
                26,
                RecordColumns::branch,
                Optional.empty(),
                column.property(),
                column.feature());
      } else if (feature == Literals.DEMAND_SERIES__QUANTITIES) {
        columns.add(GridColumn.text("Last month", 8, RecordColumns::lastMonth));
      }
      columns.add(
          register.isLog()
              ? GridColumn.text(column.title(), column.width(), column.text())
              : column);
    }
    return columns;
  }

  private static String branch(EObject site) {
    int depth = SiteTree.above((Site) site).size();
    return (depth == 0 ? "" : "      ".repeat(depth - 1) + " └ ") + Names.of(site);
  }

  private static String lastMonth(EObject row) {
    DemandSeries series = (DemandSeries) row;
    String quantities = series.getQuantities();
    return series.getFirstMonth() == null || quantities == null || quantities.isBlank()
        ? ""
        : series.getFirstMonth().plusMonths(quantities.strip().split(" ").length - 1).toString();
  }
}

package org.sparehawk.ui.internal.editor;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sparehawk.analysis.Figures;
import org.sparehawk.model.Structure;
import org.sparehawk.model.edit.internal.StockEdits;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.StockHolding;
import org.sparehawk.ui.internal.EditorPage;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.GridColumn;
import org.sparehawk.ui.internal.wizard.ImportWizard;

/** The spares owned, and their value. */
final class StockPage implements EditorPage {
  private final Session session;
  private final PartList parts;
  private final Label total;

  StockPage(Composite parent, Session session) {
    this.session = session;
    parts =
        new PartList(
            parent,
            session,
            List.of(Controls.action("&Import...", Icons.IMPORT, ImportWizard::open)),
            List.of(
                GridColumn.<Part>text("Part number", 16, Structure::label)
                    .pastedTo(Literals.PART__PART_NUMBER),
                GridColumn.<Part>text(
                        "Name", 36, part -> Objects.requireNonNullElse(part.getName(), ""))
                    .pastedTo(Literals.ASSEMBLY__NAME),
                GridColumn.of("Stock", 8, session.properties()::stock)
                    .numeric("units")
                    .pastedTo(Literals.STOCK_HOLDING__QUANTITY),
                GridColumn.of(session, Literals.PART__UNIT_COST, 10),
                GridColumn.<Part>text("Value", 14, this::value).numeric(""),
                GridColumn.of(session, Literals.PART__LEAD_TIME_DAYS, 8)));
    total = Controls.paragraph(parent, "");
  }

  private String value(Part part) {
    int units = StockEdits.owned(session.editing(), part);
    return units == 0 || part.getUnitCost() == null
        ? ""
        : Figures.decimals(units * part.getUnitCost().doubleValue(), 2);
  }

  @Override
  public void refresh() {
    parts.refresh();
    long units = 0;
    long unpriced = 0;
    double value = 0;
    for (StockHolding holding : session.model().getStock()) {
      BigDecimal price = holding.getPart() == null ? null : holding.getPart().getUnitCost();
      units += holding.getQuantity();
      unpriced += price == null || price.signum() == 0 ? holding.getQuantity() : 0;
      value += price == null ? 0 : holding.getQuantity() * price.doubleValue();
    }
    Controls.say(
        total,
        "%s units worth %s%s. Stock counts spares on the shelf and in repair; %s."
            .formatted(
                Figures.decimals(units, 0),
                (Figures.decimals(value, 2) + " " + session.properties().currency()).strip(),
                unpriced == 0 ? "" : ", not counting " + unpriced + " without a price",
                session.model().getSites().isEmpty()
                    ? "type into a cell to change it, or paste a list"
                    : "the Supply page has it by site"));
  }

  @Override
  public void focus() {
    parts.grid().control().setFocus();
  }
}

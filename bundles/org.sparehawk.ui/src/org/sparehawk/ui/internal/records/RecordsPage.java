package org.sparehawk.ui.internal.records;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.analysis.Figures;
import org.sparehawk.model.edit.internal.Register;
import org.sparehawk.ui.internal.EditorPage;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Controls;

/** Some registers, each on a tab that is made when first shown. */
public final class RecordsPage implements EditorPage {
  private static final Map<String, List<Register>> PAGES =
      Map.of(
          "Fleet", List.of(Register.TYPES, Register.AIRCRAFT, Register.READINGS, Register.UNITS),
          "Supply",
              List.of(
                  Register.SITES, Register.SUPPLY, Register.STOCK, Register.SHOP, Register.DEMAND),
          "Maintenance",
              List.of(Register.TASKS, Register.CHECKS, Register.MATERIALS, Register.LAST_DONE),
          "History",
              List.of(
                  Register.UTILISATION,
                  Register.EVENTS,
                  Register.INSTALLATIONS,
                  Register.REMOVALS,
                  Register.LIFE_DATA,
                  Register.LIVES,
                  Register.ACTIONS,
                  Register.CORRECTIONS,
                  Register.LEFT_OUT,
                  Register.DOUBTS));

  private static final int TAB_MARGINS = 16;

  private final Session session;
  private final List<Register> registers;
  private final CTabFolder tabs;
  private final Map<Register, RecordTable> tables = new EnumMap<>(Register.class);

  public RecordsPage(Composite parent, Session session, String title) {
    this.session = session;
    registers = PAGES.get(title);
    tabs = Controls.tabs(parent, registers.stream().map(Register::title).toList());
    tabs.addListener(
        SWT.Selection,
        event -> {
          session.openEdits().leave();
          refresh();
        });
    tabs.addListener(SWT.Resize, event -> nameTabs());
    tabs.setSelection(
        registers.stream()
            .filter(register -> register.size(session.model()) > 0)
            .findFirst()
            .map(registers::indexOf)
            .orElse(0));
  }

  /** The title of the page that has a register. */
  public static String title(Register register) {
    return PAGES.keySet().stream()
        .filter(page -> PAGES.get(page).contains(register))
        .findFirst()
        .orElseThrow();
  }

  private RecordTable table() {
    Composite box = (Composite) tabs.getSelection().getControl();
    return tables.computeIfAbsent(
        registers.get(tabs.getSelectionIndex()),
        register -> {
          Controls.paragraph(box, register.about());
          RecordTable table = new RecordTable(box, session, register);
          box.layout();
          return table;
        });
  }

  /** Shows a register, or only its records that belong or refer to another. */
  public void show(Register register, Optional<EObject> of) {
    session.openEdits().leave();
    tabs.setSelection(registers.indexOf(register));
    table().narrow(of.map(other -> Subset.linkedTo(register, other)));
    refresh();
  }

  @Override
  public void refresh() {
    nameTabs();
    table().refresh();
  }

  /** Where the tabs do not all fit, only those that wait to be checked keep their counts. */
  private void nameTabs() {
    List<String> counted = registers.stream().map(this::counted).toList();
    GC gc = new GC(tabs);
    int needed = counted.stream().mapToInt(title -> gc.textExtent(title).x + TAB_MARGINS).sum();
    gc.dispose();
    for (int i = 0; i < registers.size(); i++) {
      Register register = registers.get(i);
      boolean fits = needed <= tabs.getSize().x || register.isLog();
      tabs.getItem(i).setText(fits ? counted.get(i) : register.title());
      tabs.getItem(i).setToolTipText(fits ? null : counted.get(i));
    }
  }

  private String counted(Register register) {
    int size = register.size(session.model());
    return register.title() + (size == 0 ? "" : " (" + Figures.decimals(size, 0) + ")");
  }

  @Override
  public void reveal(EObject element) {
    show(Register.of(element.eClass()).orElseThrow(), Optional.empty());
    table().select(element);
  }

  @Override
  public void focus() {
    table().focus();
  }
}

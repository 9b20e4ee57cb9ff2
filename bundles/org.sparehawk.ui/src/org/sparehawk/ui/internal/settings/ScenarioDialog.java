package org.sparehawk.ui.internal.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Setting;
import org.sparehawk.model.edit.internal.Uses;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.PropertyForm;

/** Scenarios as a table: a row for each setting that is varied, and a column for each scenario. */
@NonNullByDefault({})
final class ScenarioDialog extends Dialog {
  private static final int PAUSE_MILLIS = 900;

  private final StudyProperties study;
  private final Setting<?> setting;
  private final boolean isGrid;
  private final List<Scenarios.Column> columns;
  private final List<Setting<?>> rows;
  private final Runnable afterPause = this::complain;
  private List<Setting<?>> addable = List.of();
  private ScrolledComposite scroller;
  private Composite table;
  private Combo adder;
  private Label message;
  private String text = "";
  private String fault = "";

  private ScenarioDialog(Shell parent, StudyProperties study, Setting<?> setting) {
    super(parent);
    this.study = study;
    this.setting = setting;
    Scenarios saved = Scenarios.read(study.analysis(), setting, study.text(setting));
    isGrid = saved.isGrid();
    rows = new ArrayList<>(saved.varied());
    columns = new ArrayList<>();
    saved
        .columns()
        .forEach(one ->
            columns.add(
                one.name().isEmpty() ? new Scenarios.Column(freeName(), one.cells()) : one));
    if (columns.isEmpty()) {
      columns.add(new Scenarios.Column(freeName(), new LinkedHashMap<>()));
    }
  }

  /** The text to save; empty if cancelled. */
  static Optional<String> ask(Shell parent, StudyProperties study, Setting<?> setting) {
    ScenarioDialog dialog = new ScenarioDialog(parent, study, setting);
    return dialog.open() == OK ? Optional.of(dialog.text) : Optional.empty();
  }

  private String freeName() {
    return Uses.freeName("Scenario ", columns.stream().map(Scenarios.Column::name));
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return new Point(convertWidthInCharsToPixels(124), convertHeightInCharsToPixels(27));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(setting.label());
    Composite area = Controls.box(parent, 1, 10);
    Controls.paragraph(area, Scenarios.about(setting));
    Composite top = Controls.row(area, 4);
    Controls.label(top, "&Setting");
    adder = Controls.wide(new Combo(top, SWT.READ_ONLY));
    adder.setData(PropertyForm.LABEL, "Setting");
    Controls.button(top, "&Vary it", Icons.ADD, this::addRow);
    if (!isGrid) {
      Controls.button(top, "&Add a scenario", Icons.ADD, this::addColumn);
    }
    scroller = Controls.fill(new ScrolledComposite(area, SWT.H_SCROLL | SWT.V_SCROLL));
    scroller.setShowFocusedControl(true);
    table = new Composite(scroller, SWT.NONE);
    scroller.setContent(table);
    message = Controls.paragraph(area, "");
    GridDataFactory.fillDefaults().hint(100, convertHeightInCharsToPixels(2)).applyTo(message);
    return area;
  }

  @Override
  protected Control createContents(Composite parent) {
    Control contents = super.createContents(parent);
    build();
    return contents;
  }

  private void addRow() {
    if (adder.getSelectionIndex() >= 0) {
      Setting<?> varied = addable.get(adder.getSelectionIndex());
      rows.add(varied);
      if (isGrid && !Scenarios.choices(varied).isEmpty()) {
        columns.getFirst().cells().put(varied, String.join("; ", Scenarios.choices(varied)));
      }
      build();
      focus(cellLabel(varied, columns.size() - 1));
    }
  }

  private void addColumn() {
    columns.add(new Scenarios.Column(freeName(), new LinkedHashMap<>()));
    build();
    focus("Name " + columns.size());
  }

  private void focus(String label) {
    for (Control cell : table.getChildren()) {
      if (label.equals(cell.getData(PropertyForm.LABEL))
          && cell.setFocus()
          && cell instanceof Text typed) {
        typed.selectAll();
      }
    }
  }

  private static String cellLabel(Setting<?> varied, int column) {
    return varied.label() + " " + (column + 1);
  }

  private void build() {
    Controls.empty(table);
    GridLayoutFactory.fillDefaults().numColumns(columns.size() + 3).spacing(8, 4).applyTo(table);
    title("Setting");
    title("Baseline");
    for (int column = 0; column < columns.size(); column++) {
      if (isGrid) {
        title("Values");
      } else {
        nameCell(column);
      }
    }
    Controls.label(table, "");
    rows.forEach(this::row);
    if (!isGrid) {
      GridDataFactory.swtDefaults().span(2, 1).applyTo(Controls.label(table, ""));
      for (Scenarios.Column column : List.copyOf(columns)) {
        int index = columns.indexOf(column);
        remover("Remove this scenario", () -> columns.remove(index));
      }
    }
    table.pack();
    offerSettings();
    check();
    complain();
  }

  private void title(String words) {
    GridDataFactory.swtDefaults().applyTo(Controls.heading(table, words, 0));
  }

  private void remover(String tip, Runnable removal) {
    Controls.button(
            table,
            "",
            Icons.DELETE,
            () -> {
              removal.run();
              build();
              adder.setFocus();
            })
        .setToolTipText(tip);
  }

  private void nameCell(int column) {
    Text name = cell(new Text(table, SWT.BORDER), "Name " + (column + 1));
    name.setText(columns.get(column).name());
    name.addListener(
        SWT.Modify,
        event -> {
          columns.set(
              column, new Scenarios.Column(name.getText().strip(), columns.get(column).cells()));
          check();
        });
  }

  private <T extends Control> T cell(T control, String label) {
    control.setData(PropertyForm.LABEL, label);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(convertWidthInCharsToPixels(isGrid ? 44 : 18), SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  private void row(Setting<?> varied) {
    String unit = varied.unit().isEmpty() ? "" : " (" + varied.unit() + ")";
    GridDataFactory.swtDefaults()
        .hint(convertWidthInCharsToPixels(32), SWT.DEFAULT)
        .applyTo(Controls.paragraph(table, varied.label() + unit));
    String baseline =
        Optional.of(study.text(varied))
            .filter(saved -> !saved.isEmpty())
            .or(varied::defaultText)
            .map(saved -> Scenarios.shown(varied, saved))
            .orElse("default");
    Controls.label(table, Controls.literal(baseline));
    for (int column = 0; column < columns.size(); column++) {
      valueCell(varied, column);
    }
    remover(
        "Stop varying this setting",
        () -> {
          rows.remove(varied);
          columns.forEach(column -> column.cells().remove(varied));
        });
  }

  private void valueCell(Setting<?> varied, int column) {
    Map<Setting<?>, String> cells = columns.get(column).cells();
    String value = cells.getOrDefault(varied, "");
    List<String> choices = Scenarios.choices(varied);
    Control cell;
    if (isGrid || choices.isEmpty()) {
      Text typed = new Text(table, SWT.BORDER);
      typed.setText(value);
      typed.addListener(SWT.Modify, event -> put(cells, varied, typed.getText()));
      cell = typed;
    } else {
      Combo chosen = new Combo(table, SWT.READ_ONLY);
      chosen.add("");
      choices.forEach(chosen::add);
      chosen.select(choices.indexOf(value) + 1);
      chosen.addListener(SWT.Selection, event -> put(cells, varied, chosen.getText()));
      cell = chosen;
    }
    cell(cell, cellLabel(varied, column))
        .addListener(
            SWT.FocusIn,
            event ->
                message.setText(
                    fault.isEmpty() ? Controls.literal(study.of(varied).help()) : fault));
  }

  private void put(Map<Setting<?>, String> cells, Setting<?> varied, String value) {
    if (value.isBlank()) {
      cells.remove(varied);
    } else {
      cells.put(varied, value.strip());
    }
    check();
  }

  /** Those that the analysis offers for this setting, or else all its others. */
  private void offerSettings() {
    Set<String> offered =
        study.guidance().offers(setting).stream()
            .map(Guidance.Offer::text)
            .collect(Collectors.toSet());
    addable =
        study.analysis().settings().stream()
            .filter(one -> offered.isEmpty() ? one != setting : offered.contains(one.name()))
            .filter(one -> !rows.contains(one))
            .sorted(
                Comparator.<Setting<?>, Boolean>comparing(
                        one -> study.guidance().need(one) != Guidance.Need.MAIN)
                    .thenComparing(Setting::label))
            .toList();
    adder.setItems(addable.stream().map(Setting::label).toArray(String[]::new));
    adder.select(0);
  }

  private void check() {
    boolean wasWrong = !fault.isEmpty();
    try {
      text = new Scenarios(isGrid, columns).text();
      if (!text.isEmpty()) {
        setting.parse(text);
      }
      fault = "";
    } catch (IllegalArgumentException e) {
      String cause = Wording.forForm(String.valueOf(e.getMessage()), Optional.of(study.analysis()));
      fault = Controls.literal("⚠ Not usable: " + cause + ".");
    }
    getButton(IDialogConstants.OK_ID).setEnabled(fault.isEmpty());
    if (wasWrong && fault.isEmpty()) {
      message.setText("");
    }
    table.getDisplay().timerExec(PAUSE_MILLIS, afterPause);
  }

  private void complain() {
    if (!message.isDisposed() && !fault.isEmpty()) {
      message.setText(fault);
    }
  }
}

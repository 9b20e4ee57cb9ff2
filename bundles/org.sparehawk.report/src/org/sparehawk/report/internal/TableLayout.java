package org.sparehawk.report.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.birt.core.exception.BirtException;
import org.eclipse.birt.report.model.api.CellHandle;
import org.eclipse.birt.report.model.api.ColumnHandle;
import org.eclipse.birt.report.model.api.DataItemHandle;
import org.eclipse.birt.report.model.api.DesignElementHandle;
import org.eclipse.birt.report.model.api.ElementFactory;
import org.eclipse.birt.report.model.api.LabelHandle;
import org.eclipse.birt.report.model.api.ReportDesignHandle;
import org.eclipse.birt.report.model.api.RowHandle;
import org.eclipse.birt.report.model.api.ScriptDataSetHandle;
import org.eclipse.birt.report.model.api.SlotHandle;
import org.eclipse.birt.report.model.api.StructureFactory;
import org.eclipse.birt.report.model.api.TableHandle;
import org.eclipse.birt.report.model.api.elements.DesignChoiceConstants;
import org.eclipse.birt.report.model.api.elements.structures.ComputedColumn;
import org.eclipse.birt.report.model.api.elements.structures.ResultSetColumn;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Table;

/** Makes a BIRT table, with its data set, from a table of a result. */
final class TableLayout {
  /** With its number, the name of a table's data set. */
  static final String DATA_SET = "table-";

  private static final String SOURCE = "results-source";
  private static final int KEPT_TOGETHER = 16;
  private static final String FETCH =
      """
      var values = cursor.next();
      if (values == null) return false;
      for (var i = 0; i < %s; i++) row["c" + i] = values.get("c" + i);
      return true;
      """;

  private final ReportDesignHandle design;
  private final ElementFactory factory;
  private final DataSets sets;
  private final boolean workbook;

  /** In a workbook numbers stay numbers, at full precision; on a page they are rounded text. */
  TableLayout(ReportDesignHandle design, DataSets sets, boolean workbook) throws BirtException {
    this.design = design;
    this.sets = sets;
    this.workbook = workbook;
    factory = design.getElementFactory();
    design.getDataSources().add(factory.newScriptDataSource(SOURCE));
  }

  TableHandle of(Table source, int number) throws BirtException {
    PrintedTable printed = PrintedTable.of(source, workbook);
    int width = printed.columns().size();
    String name = number + " " + source.name();
    TableHandle table = factory.newTableItem(name, width, 2, 1, 0);
    table.setDataSet(dataSet(number, printed));
    table.setWidth("100%");
    table.setPageBreakInterval(0);
    ResultLayout.style(table, "result-table", design);
    if (workbook && !source.name().equals("settings")) {
      table.setProperty("pageBreakBefore", DesignChoiceConstants.PAGE_BREAK_BEFORE_ALWAYS);
    } else if (printed.rows().size() <= KEPT_TOGETHER) {
      table.setProperty("pageBreakInside", DesignChoiceConstants.PAGE_BREAK_INSIDE_AVOID);
    }
    caption(table, "Table " + number + ". " + source.title(), width);
    PrintedWidths widths = workbook ? PrintedWidths.unwrapped(printed) : PrintedWidths.of(printed);
    for (int i = 0; i < width; i++) {
      Column column = printed.columns().get(i);
      ((ColumnHandle) table.getColumns().get(i))
          .setProperty("width", String.format(Locale.ROOT, "%.1fpt", widths.points().get(i)));
      ComputedColumn binding = StructureFactory.createComputedColumn();
      binding.setName("c" + i);
      binding.setExpression("dataSetRow[\"c" + i + "\"]");
      binding.setDataType(dataType(column));
      table.addColumnBinding(binding, false);
      LabelHandle heading = factory.newLabel(null);
      heading.setText(column.heading());
      fill(
          cell(table.getHeader(), 1, i),
          heading,
          "heading-cell",
          column,
          widths,
          printed.followsNumber(i));
      DataItemHandle value = factory.newDataItem(null);
      value.setResultSetColumn("c" + i);
      if (workbook && column.isNumeric()) {
        value
            .getPrivateStyle()
            .setNumberFormatCategory(DesignChoiceConstants.NUMBER_FORMAT_TYPE_CUSTOM);
        value.getPrivateStyle().setNumberFormat(numberFormat(column.kind()));
      }
      fill(cell(table.getDetail(), 0, i), value, "cell", column, widths, printed.followsNumber(i));
    }
    table
        .getDetail()
        .get(0)
        .setProperty("pageBreakInside", DesignChoiceConstants.PAGE_BREAK_INSIDE_AVOID);
    return table;
  }

  /** As a header row, the caption stays with its table and repeats on each page. */
  private void caption(TableHandle table, String text, int width) throws BirtException {
    for (int i = width - 1; i > 0; i--) {
      cell(table.getHeader(), 0, i).drop();
    }
    CellHandle cell = cell(table.getHeader(), 0, 0);
    cell.setColumnSpan(width);
    ResultLayout.style(cell, "caption", design);
    LabelHandle label = factory.newLabel(null);
    label.setText(text);
    cell.getContent().add(label);
  }

  private static CellHandle cell(SlotHandle band, int row, int column) {
    return (CellHandle) ((RowHandle) band.get(row)).getCells().get(column);
  }

  private void fill(
      CellHandle cell,
      DesignElementHandle content,
      String style,
      Column column,
      PrintedWidths widths,
      boolean followsNumber)
      throws BirtException {
    ResultLayout.style(cell, style, design);
    cell.setProperty("textAlign", column.isNumeric() ? "right" : "left");
    cell.setProperty("fontSize", widths.fontPoints() + "pt");
    if (!column.isNumeric() && followsNumber) {
      cell.setProperty("paddingLeft", PrintedWidths.GAP_POINTS + "pt");
    }
    cell.getContent().add(content);
  }

  private ScriptDataSetHandle dataSet(int number, PrintedTable printed) throws BirtException {
    String key = DATA_SET + number;
    List<Map<String, @Nullable Object>> rows = sets.rows(key);
    for (List<@Nullable Object> cells : printed.rows()) {
      Map<String, @Nullable Object> row = new HashMap<>();
      for (int i = 0; i < cells.size(); i++) {
        row.put("c" + i, cells.get(i));
      }
      rows.add(row);
    }
    ScriptDataSetHandle set = factory.newScriptDataSet(key);
    set.setDataSource(SOURCE);
    set.setOpen("cursor = reportContext.getAppContext().get('data').open('" + key + "');");
    set.setFetch(FETCH.formatted(printed.columns().size()));
    for (int i = 0; i < printed.columns().size(); i++) {
      ResultSetColumn column = StructureFactory.createResultSetColumn();
      column.setPosition(i + 1);
      column.setColumnName("c" + i);
      column.setDataType(dataType(printed.columns().get(i)));
      set.getPropertyHandle(ScriptDataSetHandle.RESULT_SET_HINTS_PROP).addItem(column);
    }
    design.getDataSets().add(set);
    return set;
  }

  private String dataType(Column column) {
    return workbook && column.isNumeric()
        ? DesignChoiceConstants.COLUMN_DATA_TYPE_FLOAT
        : DesignChoiceConstants.COLUMN_DATA_TYPE_STRING;
  }

  private static String numberFormat(Column.Kind kind) {
    return switch (kind) {
      case COUNT -> "#,##0";
      case MONEY -> "#,##0.00";
      case SHARE -> "0.00%";
      case AVAILABILITY -> "0.0000%";
      case RATE -> "0.00E00";
      case NUMBER, TEXT, FLAG -> "#,##0.0###";
    };
  }
}

package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.sparehawk.model.edit.internal.Register;
import org.sparehawk.model.edit.internal.StockEdits;
import org.sparehawk.probe.Ui;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.ColumnWidths;
import org.sparehawk.ui.internal.widgets.RefusedRows;
import org.sparehawk.ui.internal.widgets.TextClipboard;

/** The tables, worked as one works a spreadsheet. All data are made up. */
class SpreadsheetTest extends WorkbenchCase {
  private static void press(Control control, int mask, int... keys) {
    for (int key : keys) {
      Event event = new Event();
      event.keyCode = key;
      event.character = key < 128 && mask == 0 ? (char) key : 0;
      event.stateMask = mask;
      control.notifyListeners(SWT.KeyDown, event);
    }
  }

  private static Text cell(Composite table) {
    return Ui.all(table, Text.class).getFirst();
  }

  private static void leave(Composite table, int traversal) {
    Event event = new Event();
    event.detail = traversal;
    cell(table).notifyListeners(SWT.Traverse, event);
  }

  private static void paste(Table table, String rows) {
    TextClipboard.put(rows.replace('|', '\t'));
    Ui.menu(table, "Paste");
  }

  private String popups() {
    return Stream.of(shell.getShells()).map(Ui::texts).collect(Collectors.joining());
  }

  @Test
  void cellsAreTypedAndARefusedValueStays() throws IOException {
    Session session = example("mfd.fleet");
    session.showRecords(Register.SITES, Optional.empty());
    Table sites = Ui.table(shell, "Name");
    press(sites, 0, 'X');
    leave(sites, SWT.TRAVERSE_ESCAPE);
    assertEquals(List.of(), session.model().getSites());

    press(sites, 0, 'N');
    leave(sites, SWT.TRAVERSE_TAB_NEXT);
    leave(sites, SWT.TRAVERSE_TAB_NEXT);
    cell(sites).setText("many");
    leave(sites, SWT.TRAVERSE_RETURN);
    assertContains(popups(), "\"many\" is not a number");
    cell(sites).notifyListeners(SWT.FocusOut, new Event());
    press(sites, 0, SWT.F2);
    assertEquals("many", cell(sites).getText());
    cell(sites).setText("12");
    leave(sites, SWT.TRAVERSE_RETURN);
    assertTrue(session.openEdits().isEmpty());

    press(sites, 0, SWT.HOME, 'S');
    leave(sites, SWT.TRAVERSE_RETURN);
    assertEquals(List.of("N", "S"), Ui.cells(sites, "Name"));
    assertEquals(List.of("12", ""), Ui.cells(sites, "Aircraft"));
    Ui.menu(sites, "Select all");
    type("Crews", "3");
    assertEquals(List.of("3", "3"), Ui.cells(sites, "Crews"));
  }

  @Test
  void aTreesCellStaysOpenWithARefusedValue() throws IOException {
    example("mfd.fleet");
    Ui.search(shell, "MFD-1");
    Ui.settle();
    Tree tree = Ui.structure(shell);
    press(tree, 0, SWT.F2);
    cell(tree).setText("MFD-2");
    leave(tree, SWT.TRAVERSE_TAB_NEXT);
    cell(tree).notifyListeners(SWT.DefaultSelection, new Event());
    assertEquals("MFD-2", cell(tree).getText());
    assertContains(popups(), "already in use");
  }

  @Test
  void aPasteAndAFillReachOverPagesInTheOrderShown() throws IOException {
    Session session = example("mfd.fleet");
    session.showPage("Catalogue");
    Table parts = Ui.table(shell, "Part number");
    int before = session.model().getParts().size();
    paste(
        parts,
        IntStream.range(1000, 1600)
            .mapToObj(i -> "Z" + i + "|1")
            .collect(Collectors.joining("\n", "P/N|Price\n", "")));
    assertContains(Ui.texts(shell), "600 rows added");
    Ui.find(shell, Text.class, text -> text.getMessage().startsWith("Filter")).setText("Z1");
    parts.getColumn(0).notifyListeners(SWT.Selection, new Event());
    parts.getColumn(0).notifyListeners(SWT.Selection, new Event());
    Ui.settle();
    Ui.select(parts, 499);
    press(parts, 0, SWT.ARROW_RIGHT, SWT.ARROW_RIGHT, SWT.ARROW_RIGHT);
    paste(parts, "18,500\n1,234,567.25");
    Ui.settle();
    assertEquals(18_500, part(session, "Z1100").getUnitCost().doubleValue());
    assertEquals(1_234_567.25, part(session, "Z1099").getUnitCost().doubleValue());

    Ui.menu(parts, "Select all");
    press(parts, SWT.MOD1, 'd');
    assertContains(Ui.texts(shell), "2 rows changed, 598 rows unchanged");
    IntStream.range(0, 3).forEach(step -> session.editing().undo());
    assertEquals(before, session.model().getParts().size());
  }

  @Test
  void aStockListGoesByPartNumberAndUnknownPartsAreListed() throws IOException {
    Session session = example("mfd.fleet");
    session.showPage("Stock");
    Table stock = Ui.table(shell, "Part number");
    Ui.select(stock, 0);
    within(
        RefusedRows.class,
        () -> paste(stock, "Item|Qty\nMFD-2|7\nMFD-99|1\n"),
        dialog -> {
          assertEquals(List.of("3"), Ui.cells(Ui.table(dialog, "Row"), "Row"));
          Ui.click(dialog, "Take the other row");
        });
    assertEquals(7, StockEdits.owned(session.editing(), part(session, "MFD-2")));

    Ui.menu(stock, "Select all");
    Ui.menu(stock, "Copy");
    session.editing().undo();
    Ui.menu(stock, "Paste");
    assertEquals(7, StockEdits.owned(session.editing(), part(session, "MFD-2")));
  }

  @Test
  void aColumnGrowsWithItsFigures() throws IOException {
    Session session = example("mfd.fleet");
    session.reveal(part(session, "MFD-1"));
    Table parts = Ui.table(shell, "Part number");
    type("Price", "123456789012.25");
    Ui.settle();
    GC gc = new GC(parts);
    int needed = gc.textExtent("123456789012.25").x;
    gc.dispose();
    assertTrue(parts.getColumn(3).getWidth() > needed);
  }

  @Test
  void noFigureIsCutByItsColumnOrByTheEdge() {
    Random random = new Random(14);
    for (int i = 0; i < 2000; i++) {
      List<ColumnWidths.Need> needs =
          random
              .ints(2 + random.nextInt(12), 30, 150)
              .mapToObj(least ->
                  random.nextBoolean()
                      ? new ColumnWidths.Need(least, least, least, true)
                      : new ColumnWidths.Need(least, least + 100, least + 400, false))
              .toList();
      int room = 380 + random.nextInt(800);
      int[] widths = ColumnWidths.share(needs, room);
      int left = 0;
      for (int k = 0; k < widths.length; left += widths[k++]) {
        assertTrue(widths[k] >= needs.get(k).least());
        assertFalse(needs.get(k).figures() && left < room && left + widths[k] > room);
      }
      assertEquals(needs.stream().mapToInt(ColumnWidths.Need::least).sum() <= room, left <= room);
    }
  }

  @Test
  void theDashboardTurnsToTheWorstChapterOfEachMonth() throws IOException {
    example("airline.fleet").showPage("Dashboard");
    waitForText("In alert in December 2025");
    assertContains(Ui.texts(shell), "Chapters in alert\n⚠ 2");
    Table chapters = Ui.table(shell, "Status");
    assertEquals(
        List.of("alert", "alert", "continuing"), Ui.cells(chapters, "Status").subList(0, 3));
    assertEquals(0, chapters.getSelectionIndex());
    Ui.select(chapters, 9);
    type("Month", "2025-09");
    Ui.click(shell, "Refresh");
    waitForText("September 2025");
    assertEquals(0, Ui.table(shell, "Status").getSelectionIndex());
  }
}

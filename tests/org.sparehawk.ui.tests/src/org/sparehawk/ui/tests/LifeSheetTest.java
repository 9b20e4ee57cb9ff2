package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Numbers;
import org.sparehawk.model.fleet.History;
import org.sparehawk.model.fleet.LifeRecord;
import org.sparehawk.probe.Ui;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.lifedata.PartPrompt;
import org.sparehawk.ui.internal.widgets.TextClipboard;

/** The life-data sheet, in a model that begins empty. */
class LifeSheetTest extends WorkbenchCase {
  /** Their Weibull life has the shape 1.475739 and the scale 1,029.818. */
  private static final String AGES = "120\n340\n560\n810\n1,150\n400+\n900+\n1300+\n";

  private Session session;

  @BeforeEach
  void openTheSheet() throws IOException {
    Path file = folder.resolve("empty.fleet");
    Files.writeString(file, saved(ModelFile.create()));
    session = Ui.open(file);
    session.showPage("Life-data sheet");
  }

  private void paste(String text) {
    TextClipboard.put(text);
    Ui.tool(shell, "Paste");
  }

  private List<LifeRecord> records() {
    History history = session.model().getHistory();
    return history == null || history.getLifeData().isEmpty()
        ? List.of()
        : history.getLifeData().getLast().getRecords();
  }

  /** Such as "120 400+ 100-200 3x50 70A|". */
  private String sheet() {
    return records().stream()
        .map(one ->
            (one.getCount() > 1 ? one.getCount() + "x" : "")
                + Numbers.plain(one.getTime())
                + (one.getUpper() == null ? "" : "-" + Numbers.plain(one.getUpper()))
                + (one.isFailed() ? "" : "+")
                + Objects.toString(one.getLabels(), ""))
        .collect(Collectors.joining(" "));
  }

  private void waitForFigure(String text) {
    Ui.waitFor(
        text,
        () ->
            Ui.all(shell, Table.class).stream()
                .flatMap(table ->
                    Stream.of(table.getItems())
                        .flatMap(row ->
                            IntStream.range(0, table.getColumnCount()).mapToObj(row::getText)))
                .anyMatch(cell -> cell.contains(text)));
  }

  private void enter(String text) {
    Table table = Ui.table(shell, "Age (hours)");
    Event key = new Event();
    key.keyCode = SWT.F2;
    table.notifyListeners(SWT.KeyDown, key);
    Text cell = Ui.find(table, Text.class, any -> true);
    cell.setText(text);
    Event enter = new Event();
    enter.detail = SWT.TRAVERSE_RETURN;
    cell.notifyListeners(SWT.Traverse, enter);
  }

  @Test
  void agesArePastedAsPeopleHaveThem() {
    String[][] cases = {
      {"120\r\n\r\n13,000\r\n400+\r\n>500\r\n", "120 13000 400+ 500+"},
      {"120\tF\n400\ts\n", "120 400+"},
      {"S\t400\nFailed\t120\n", "400+ 120"},
      {"120,1\n400,0\n", "120 400+"},
      {"120;yes;A\n400;no;C\n", "120A| 400+C|"},
      {"\"1,200\",F\n400,S\n", "1200 400+"},
      {"1,200 F A\n400 S B\n", "1200A| 400+B|"},
      {"12,5\n1.300,25\n1.400\n", "12.5 1300.25 1400"},
      {"12,5\n1.400 S\n1,250 h\n1.100-1.200\n", "12.5 1400+ 1.25 1100-1200"},
      {"120, 340, 560+", "120 340 560+"},
      {"120 340 560", "120 340 560"},
      {"1,200,000", "1200000"},
      {"100-200\n<50\n300 h\n", "100-200 0-50 300"},
      {"Hours\n120\n400+\n", "120 400+"},
      {"Hours\tCensored\tQty\n120\tno\t2\n400\tyes\t30\n", "2x120 30x400+"},
      {
        "Age (hours)\tState\tCount\tGroup\n1,200.5\tFailed\t1\tA\n400\tSuspended\t3\tB\n",
        "1200.5A| 3x400+B|"
      }
    };
    for (String[] one : cases) {
      paste(one[0]);
      assertEquals(one[1], sheet(), () -> one[0] + Ui.texts(shell));
      session.editing().undo();
      assertFalse(session.editing().isDirty(), one[0]);
    }
  }

  @Test
  void whatCannotBeReadIsNamedAndWhatIsUnclearIsAsked() {
    String[][] cases = {
      {"12O\n340\n", "Row 1: \"12O\" is not a number"},
      {"120\n\n-5\n", "Row 3: an age cannot be negative"},
      {"120\tF\n0\tF\n", "Row 2: a unit cannot fail at age 0"},
      {"120\tF\n200\tS\n300\t\n", "Row 3: the state is missing"},
      {"120+\tF\n200\tS\n", "Row 1: the age and the state “F” disagree"},
      {"hours\tfailed\n120\t1\nsoon\t1\n300\t0\n", "Row 3: "}
    };
    for (String[] one : cases) {
      paste(one[0]);
      assertContains(Ui.texts(shell), one[1]);
      assertFalse(session.editing().isDirty(), one[0]);
    }
    within(Dialog.class, () -> paste("2\tF\t120\n30\tS\t400\n"), dialog -> Ui.click(dialog, "OK"));
    assertEquals("2x120 30x400+", sheet());
    paste("Cycles\tStatus\n120\tF\n400\tS\n");
    assertContains(Ui.texts(shell), "are in cycles, and this data set is in hours");
  }

  @Test
  void typedAgesArePlottedAndCalculatedWith() {
    AGES.lines().limit(2).forEach(this::enter);
    waitForText("fewer than 5 failures");
    assertFalse(Ui.texts(shell).contains("--"));
    AGES.lines().skip(2).forEach(this::enter);
    assertEquals("120 340 560 810 1150 400+ 900+ 1300+", sheet());
    waitForFigure("shape 1.48, scale 1,030");

    Chart chart = Ui.find(shell, Chart.class, any -> true);
    assertEquals(Math.log(1150), chart.getSeriesSet().getSeries("3").getXSeries()[4], 1e-12);

    // From SciPy, as in the tests of the analysis.
    type("Reliability over", "200");
    type("From age", "600");
    waitForFigure("78.80% (61.05–91.23)");
    type("B-life at (%)", "150");
    assertContains(Ui.texts(shell), "B-life at (%): ");
    assertFalse(Ui.button(shell, "Adopt").isEnabled());
    session.editing().undo();
    assertEquals(7, records().size());
  }

  @Test
  void pastedAgesLeadToALifeAndAReplacementInterval() {
    paste(AGES);
    waitForFigure("shape 1.48");
    within(
        PartPrompt.class,
        () -> Ui.click(shell, "Adopt as life"),
        dialog -> {
          Ui.find(dialog, Text.class, any -> true).setText("P-1");
          Ui.waitFor("the new part", () -> Ui.texts(dialog).contains("P-1 is added"));
          Ui.click(dialog, "Adopt");
        });
    assertEquals(1.475739, part(session, "P-1").getLife().getShape(), 1e-6);
    session.editing().undo();
    Ui.click(shell, "Find the replacement interval");
    type("Cost of a replacement after a failure", "10000");
    type("Cost of a planned replacement", "1000");
    // SciPy puts the least of (1,000 R + 10,000 F) / (the integral of R) at this age.
    run("397");
    session.showPage("Life-data sheet");
    within(
        InputDialog.class,
        () -> Ui.tool(shell, "Rename"),
        dialog -> {
          Ui.find(dialog, Text.class, Text::getEditable).setText("Pumps");
          Ui.click(dialog, "OK");
        });
    assertTrue(
        session.model().getStudies().getFirst().getSettings().stream()
            .anyMatch(setting -> "Pumps".equals(setting.getValue())));
  }

  @Test
  void groupsAreOverlaidAndAPoorFitIsTold() {
    paste(
        IntStream.rangeClosed(1, 30)
            .mapToObj(i -> (1000 + i) + "\tF\t" + (i % 2 == 0 ? "A" : "B"))
            .collect(Collectors.joining("\n")));
    Ui.waitFor(
        "the overlay",
        () ->
            Ui.all(shell, Combo.class).stream()
                .anyMatch(list -> list.getText().contains("2 groups")));
    Ui.choose(Ui.field(shell, Combo.class, "Distribution"), "Exponential");
    waitForText("fits clearly better");
    assertContains(Ui.texts(shell), "Anderson-Darling test rejects");
    Ui.choose(Ui.field(shell, Combo.class, "Distribution"), "The best fit");
    Ui.settle();
    assertFalse(Ui.texts(shell).contains("fits clearly better"));
    Ui.click(shell, "Save as a study");
    assertTrue(
        session.model().getStudies().get(0).getSettings().stream()
            .anyMatch(setting ->
                "dist".equals(setting.getName())
                    && List.of("normal", "lognormal", "gamma", "weibull", "weibull3")
                        .contains(setting.getValue())));
  }
}

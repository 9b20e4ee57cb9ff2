package org.sparehawk.exchange.internal;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.Correction;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.LeftOutRow;
import org.sparehawk.model.fleet.Utilisation;

/** Keeps in the model, for its reports, what a table corrected and what of it was left out. */
final class Audit {
  private static final int LONGEST_TEXT = 2000;

  private final Importer importer;
  private final InputTable table;
  private final Set<String> leftOutNow = new HashSet<>();
  private final Set<List<@Nullable String>> listed = new HashSet<>();

  Audit(Importer importer, InputTable table) {
    this.importer = importer;
    this.table = table;
  }

  void corrected(int row, Optional<YearMonth> month, String record, String before, String after) {
    Correction correction = FleetFactory.eINSTANCE.createCorrection();
    correction.setTable(table.kind().table());
    // A change to a record without a month belongs in the report that is due next.
    month.or(this::lastMonthFlown).ifPresent(correction::setMonth);
    correction.setRecord(record);
    correction.setBefore(before);
    correction.setAfter(after);
    correction.setSource(table.source(row));
    Contents.append(importer.history().getCorrections(), correction);
    importer.tally.count(table.kind(), Tally.Fate.CORRECTED, 1);
    importer.problems.add(
        Problem.warning(
            table.grid().place().atRow(row),
            "corrects " + record + ": " + before + " is now " + after));
  }

  private Optional<YearMonth> lastMonthFlown() {
    return importer.history().getUtilisation().stream()
        .map(Utilisation::getMonth)
        .filter(Objects::nonNull)
        .max(YearMonth::compareTo);
  }

  /** Leaves out a row with a warning; the import goes on. */
  void leaveOut(RowReader row, Optional<YearMonth> month, String cause) {
    importer.problems.add(
        Problem.warning(table.grid().place().atRow(row.number()), cause + "; the row is left out"));
    keep(row, month, cause);
  }

  /** Lists a row that was left out, unless an earlier import has listed it. */
  void keep(RowReader row, Optional<YearMonth> month, String cause) {
    List<LeftOutRow> list = importer.history().getLeftOut();
    if (leftOutNow.isEmpty()) {
      list.forEach(old -> listed.add(Arrays.asList(old.getTable(), old.getText())));
    }
    importer.tally.count(table.kind(), Tally.Fate.LEFT_OUT, 1);
    String text = text(row.row());
    leftOutNow.add(text);
    if (!listed.contains(List.of(table.kind().table(), text))) {
      LeftOutRow entry = FleetFactory.eINSTANCE.createLeftOutRow();
      entry.setTable(table.kind().table());
      entry.setSource(table.source(row.number()));
      month.ifPresent(entry::setMonth);
      entry.setCause(cause);
      entry.setText(text);
      Contents.append(list, entry);
    }
  }

  /** Takes off the list the rows that this table has now brought in. */
  void forgetAccepted() {
    List<LeftOutRow> list = importer.history().getLeftOut();
    Set<String> open = new HashSet<>();
    list.stream()
        .filter(old -> table.kind().table().equals(old.getTable()))
        .forEach(old -> open.add(old.getText()));
    open.removeAll(leftOutNow);
    if (!open.isEmpty()) {
      Set<String> accepted =
          table.rows().stream().map(Audit::text).filter(open::contains).collect(Collectors.toSet());
      list.removeIf(
          old -> table.kind().table().equals(old.getTable()) && accepted.contains(old.getText()));
    }
  }

  private static String text(Grid.Row row) {
    String text =
        row.texts().stream().filter(cell -> !cell.isEmpty()).collect(Collectors.joining(", "));
    return Texts.shortened(text, LONGEST_TEXT);
  }
}

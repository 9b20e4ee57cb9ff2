package org.sparehawk.analysis.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.ImportDoubt;
import org.sparehawk.model.fleet.LifeData;

/** What import assumed in reading the tables that a result rests on. */
public final class ImportDoubts {
  /** What a result can rest on, and the tables that give it. */
  public enum Data {
    PARTS("parts", "aircraft_types"),
    FLEET("aircraft_types", "aircraft", "sites", "utilisation"),
    UNITS("ages", "installations", "removals"),
    PROGRAMME("tasks", "checks", "materials", "last_done"),
    SPARES("supply", "shop", "demand", "sites"),
    EVENTS("events", "service_difficulty_reports", "actions", "corrections", "left_out"),
    LIFE_DATA("life_data"),
    /** No figure rests on these. */
    DOCUMENT("document", "studies");

    private final List<String> tables;

    Data(String... tables) {
      this.tables = List.of(tables);
    }
  }

  /** All that the state of the fleet is worked out from. */
  public static final Set<Data> PLANNING =
      Set.of(Data.PARTS, Data.FLEET, Data.UNITS, Data.PROGRAMME, Data.SPARES);

  private static final String TABLE = "import_doubts";
  private static final String OPENING = "Assumption in reading ";
  private static final String REST = "Further assumptions in reading the tables: ";
  private static final int MOST_TOLD = 3;
  private static final Pattern SET_NAME = Pattern.compile("(?s).*?, sheet \"(.*)\"");
  private static final Pattern COPY = Pattern.compile(" \\(\\d+\\)$");

  private final List<ImportDoubt> doubts;

  private ImportDoubts(List<ImportDoubt> doubts) {
    this.doubts = doubts;
  }

  public static ImportDoubts of(FleetModel model, Data... data) {
    return of(model, Set.of(), data);
  }

  /** A doubt about a table of no known kind, such as an unread sheet, may bear on anything. */
  public static ImportDoubts of(FleetModel model, Set<Data> data, Data... more) {
    List<Data> used = Stream.concat(data.stream(), Stream.of(more)).collect(Collectors.toList());
    if (used.contains(Data.PARTS) && !model.getDoubts().isEmpty() && hasFittedLife(model)) {
      used.add(Data.LIFE_DATA);
    }
    return new ImportDoubts(
        model.getDoubts().stream()
            .filter(doubt ->
                isOf(doubt, used) || !used.isEmpty() && !isOf(doubt, List.of(Data.values())))
            .toList());
  }

  private static boolean isOf(ImportDoubt doubt, List<Data> data) {
    return data.stream().anyMatch(one -> one.tables.contains(String.valueOf(doubt.getTable())));
  }

  /** A life that was adopted from a fit carries the doubts of its data along. */
  private static boolean hasFittedLife(FleetModel model) {
    return model.getParts().stream()
        .anyMatch(part ->
            part.getLife() != null
                && String.valueOf(part.getLife().getSource()).contains(" in the table "));
  }

  /**
   * Without the doubts of other life data than these. A data set is named after its sheet or file;
   * the doubts of one that names its own data sets cannot be told apart, and stay.
   */
  public ImportDoubts within(FleetModel model, Collection<LifeData> used) {
    Predicate<ImportDoubt> isOfOther =
        doubt ->
            isOf(doubt, List.of(Data.LIFE_DATA))
                && model.getHistory().getLifeData().stream()
                    .anyMatch(set -> isNamedAfter(set, doubt))
                && used.stream().noneMatch(set -> isNamedAfter(set, doubt));
    return new ImportDoubts(doubts.stream().filter(isOfOther.negate()).toList());
  }

  private static boolean isNamedAfter(LifeData set, ImportDoubt doubt) {
    String source = String.valueOf(doubt.getSource());
    Matcher sheet = SET_NAME.matcher(source);
    String file = sheet.matches() ? source.substring(0, source.indexOf(", sheet \"")) : source;
    String name = String.valueOf(set.getName());
    return Stream.of(name, COPY.matcher(name).replaceFirst(""))
        .anyMatch(own ->
            own.equals(file.replaceFirst("(?<=.)\\.[^.]*$", ""))
                || sheet.matches() && own.equals(sheet.group(1)));
  }

  /** Ends a verdict, which may be shown without the other findings. Empty if nothing is doubted. */
  public String caveat() {
    return doubts.isEmpty()
        ? ""
        : " This rests on tables that were read with "
            + Words.count(doubts.size(), "assumption")
            + ".";
  }

  /** The same for the note of a headline. */
  public String gap() {
    return doubts.isEmpty()
        ? ""
        : "the tables were read with " + Words.count(doubts.size(), "assumption");
  }

  /** Adds the first few as findings, and all as a table. Call it after the main table is added. */
  public Result.Builder addTo(Result.Builder result) {
    tell(result);
    return list(result);
  }

  /** Adds the findings alone, where they are to follow a verdict. */
  public void tell(Result.Builder result) {
    doubts.stream().limit(MOST_TOLD).forEach(doubt -> result.finding(sentence(doubt)));
    if (doubts.size() > MOST_TOLD) {
      result.finding(
          REST + (doubts.size() - MOST_TOLD) + ". The table of assumptions has them all.");
    }
  }

  /** Adds the table alone. */
  public Result.Builder list(Result.Builder result) {
    Table.Builder table =
        Table.builder(
            TABLE,
            "Assumptions in reading the tables",
            Table.Layout.DATA,
            Column.text("table", "Table"),
            Column.text("source", "Source"),
            Column.text("doubt", "Assumption"));
    doubts.forEach(doubt -> table.row(doubt.getTable(), doubt.getSource(), doubt.getText()));
    return doubts.isEmpty() ? result : result.table(table.build());
  }

  public static String sentence(ImportDoubt doubt) {
    return sentence(Arrays.asList(doubt.getTable(), doubt.getSource(), doubt.getText()));
  }

  private static String sentence(List<? extends @Nullable Object> row) {
    String source = row.get(1) instanceof String file ? file : "the table " + row.get(0);
    String text = row.get(2) instanceof String words ? words : "not described";
    return OPENING
        + source
        + (text.startsWith("column \"") ? ", " : ": ")
        + text
        + (text.matches("(?s).*[.?…]") ? "" : ".");
  }

  /** The sentence of each doubt that a result rests on. */
  public static List<String> in(Result result) {
    return result.tables().stream()
        .filter(ImportDoubts::isTable)
        .flatMap(table -> table.rows().stream())
        .map(ImportDoubts::sentence)
        .toList();
  }

  public static boolean isTable(Table table) {
    return table.name().equals(TABLE) && table.columns().size() == 3;
  }

  /** A result's other findings, for a report that lists the doubts of all its studies together. */
  public static List<String> otherFindings(Result result) {
    return result.findings().stream()
        .filter(text -> !text.startsWith(OPENING) && !text.startsWith(REST))
        .toList();
  }
}

package org.sparehawk.tests.agreement;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.tests.Studies;
import org.sparehawk.tests.agreement.RandomFleet.Log;

/** Splitting a part's quantity over two lines, or renaming anything, changes no figure. */
class SameFiguresTest {
  private static final Set<String> NAMES =
      Set.of(
          "aircraft_type",
          "site",
          "parent",
          "aircraft",
          "part_number",
          "interchangeable_with",
          "superseded_by",
          "terminated_by",
          "task",
          "check",
          "includes",
          "applies_to",
          "serial_number",
          "parent_serial",
          "position");

  /** Turns the alphabet and the digits round, so that names sort the other way. Numbers stay. */
  private static String mirrored(String names) {
    return Stream.of(names.split(";"))
        .map(name ->
            name.matches("[\\d-]+")
                ? name
                : name.chars()
                    .map(c ->
                        Character.isDigit(c)
                            ? '0' + '9' - c
                            : Character.isUpperCase(c) ? 'A' + 'Z' - c : c)
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining()))
        .collect(Collectors.joining(";"));
  }

  private static Tables renamed(Tables tables) {
    Tables renamed = tables.copy();
    for (String table : renamed.names()) {
      for (Row row : renamed.rows(table)) {
        NAMES.stream()
            .filter(row::has)
            .forEach(column -> row.set(column, mirrored(row.text(column))));
      }
    }
    return renamed;
  }

  /** Two lines of a redundant part would be two groups, which is another aircraft. */
  private static Tables split(Tables tables, Trials trials) {
    Tables split = tables.copy();
    for (Row line : List.copyOf(split.rows("parts"))) {
      if (line.number("quantity") > 1 && !line.has("arrangement")) {
        split
            .rows("parts")
            .add(
                line.copy()
                    .set("quantity", line.number("quantity") - 1)
                    .set("sequence", 200 + split.rows("parts").size()));
        line.set("quantity", 1).set("sequence", 100 + split.rows("parts").size());
        trials.met("split");
      }
    }
    return split;
  }

  /**
   * The numbers, dates and statuses of each row of some tables, without the names or their order.
   */
  private static List<String> figures(Result result, String... tables) {
    return Stream.of(tables)
        .flatMap(table ->
            Row.of(result, table).stream()
                .map(row ->
                    table
                        + row.columns().stream()
                            .filter(column -> !NAMES.contains(column))
                            .flatMap(column ->
                                figure(column, row.text(column))
                                    .map(text -> column + "=" + text)
                                    .stream())
                            .toList()))
        .sorted()
        .toList();
  }

  private static Optional<String> figure(String column, String text) {
    if (text.matches("-?[\\d.]+")) {
      return Optional.of(String.format(Locale.ROOT, "%.4f", Double.parseDouble(text) + 1.234e-6));
    }
    return Optional.of(text).filter(any -> column.equals("status") || column.endsWith("_date"));
  }

  @Test
  void inTheDueList() {
    Trials.run(
            15,
            (dice, trials) -> {
              Tables tables = RandomFleet.of(dice, Log.MONTHS, Log.TOTALS, Log.GAPS);
              LocalDate day = RandomFleet.END.plusDays(dice.between(-100, 60));
              RandomProgramme.addTo(tables, dice);
              RandomUnits.addTo(tables, dice, trials, dice.oneOf(0.0, 0.2), day);
              List<String> expected = null;
              for (Tables form : List.of(tables, split(tables, trials), renamed(tables))) {
                trials.on(form, day);
                List<String> found =
                    figures(
                        Studies.run("due", form.model(), "as-of=" + day),
                        "due",
                        "aircraft",
                        "parts",
                        "visits");
                expected = expected == null ? found : expected;
                SameRecordsTest.assertSameList(expected, found, "due");
              }
              for (String status : List.of("overdue", "not known")) {
                trials.met(status, expected.toString().contains("status=" + status));
              }
            })
        .assertMet(5, "split", "overdue", "not known", "several changes on a day");
  }

  @Test
  void inTheSpares() {
    Map<String, String[]> shown =
        Map.of(
            "basis", new String[] {"fleet", "demand"},
            "provision", new String[] {"summary", "items", "curve"},
            "recommend", new String[] {"summary", "list"},
            "classify", new String[] {"classes"},
            "stock", new String[] {"summary", "stock"});
    Trials.run(
            5,
            (dice, trials) -> {
              Tables tables = RandomSpares.of(dice);
              trials.on(tables, RandomSpares.DAY);
              String type = dice.among(new DemandRules(tables).types());
              FleetModel model = tables.model();
              FleetModel split = split(tables, trials).model();
              FleetModel renamed = renamed(tables).model();
              for (String command : new TreeSet<>(shown.keySet())) {
                List<String> expected =
                    figures(OneDemandTest.run(command, model, type), shown.get(command));
                trials.met(command, !expected.isEmpty());
                SameRecordsTest.assertSameList(
                    expected,
                    figures(OneDemandTest.run(command, split, type), shown.get(command)),
                    command + ", split");
                SameRecordsTest.assertSameList(
                    expected,
                    figures(
                        OneDemandTest.run(command, renamed, mirrored(type)), shown.get(command)),
                    command + ", renamed");
              }
            })
        .assertMet(5, "split", "basis", "provision", "recommend", "classify", "stock");
  }
}

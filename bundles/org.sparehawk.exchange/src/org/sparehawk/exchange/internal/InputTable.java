package org.sparehawk.exchange.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.model.Origins;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;

/** A grid whose header has been recognised. */
public final class InputTable {
  /** Title rows may stand above the header, up to this many rows in all. */
  static final int HEADER_SEARCH = 30;

  private final Grid grid;
  private final Header header;
  private final ImportOptions options;
  private final List<Grid.Row> rows;
  private final NumberStyle numbers;

  private InputTable(Grid grid, Header header, ImportOptions options) {
    this.grid = grid;
    this.header = header;
    this.options = options;
    rows = grid.rows().subList(grid.rows().indexOf(header.row()) + 1, grid.rows().size());
    List<Integer> numeric =
        header.columns().entrySet().stream()
            .filter(column -> column.getKey().unit != Field.Unit.TEXT)
            .map(Map.Entry::getValue)
            .toList();
    numbers = NumberStyle.of(rows, numeric, options.decimalMark(), grid.pointByDefault());
  }

  public static Optional<InputTable> recognise(Grid grid, ImportOptions options) {
    return header(grid, options).map(header -> new InputTable(grid, header, options));
  }

  /** Of the first rows, the first in which the most columns are known. */
  static Optional<Header> header(Grid grid, ImportOptions options) {
    Optional<Header> best = Optional.empty();
    int most = 0;
    for (Grid.Row row : grid.rows().subList(0, Math.min(HEADER_SEARCH, grid.rows().size()))) {
      Optional<Header> header = Header.of(row, options);
      if (header.isPresent() && header.get().columns().size() > most) {
        best = header;
        most = header.get().columns().size();
      }
      // A data row may well hold two words that are also headers, such as "stock" and "value".
      if (most >= 2) {
        break;
      }
    }
    // One known word in a title, above a wider table, is no header.
    int widest = grid.likelyHeader().map(Grid.Row::width).orElse(0);
    return best.filter(found -> found.columns().size() > 1 || found.row().width() >= widest);
  }

  public static Problem notRecognised(Grid grid) {
    Optional<Grid.Row> header = grid.likelyHeader();
    if (header.isEmpty()) {
      return Problem.error(grid.place(), "it is empty");
    }
    String found = header.get().texts().stream().limit(20).collect(Collectors.joining(", "));
    return Problem.error(
        grid.place().atRow(header.get().number()),
        "no known table has these columns: "
            + found.substring(0, Math.min(found.length(), 300))
            + ". A parts table needs part_number; name its column with --map part_number=Header");
  }

  public Grid grid() {
    return grid;
  }

  public boolean fills(String column) {
    String wanted = Texts.clean(options.headers().getOrDefault(column, ""));
    return header.columns().keySet().stream()
        .anyMatch(f -> f.column().equals(column) && header.text(f).equalsIgnoreCase(wanted));
  }

  public TableImport.Preview preview() {
    String[] columns = new String[header.row().cells().size()];
    Arrays.fill(columns, "");
    header.columns().forEach((field, index) -> columns[index] = field.column());
    return new TableImport.Preview(
        grid.place(),
        header.kind().table(),
        header.row().texts(),
        List.of(columns),
        grid.textBelow(header.row().number()));
  }

  Header header() {
    return header;
  }

  NumberStyle numbers() {
    return numbers;
  }

  boolean has(Field field) {
    return header.columns().containsKey(field);
  }

  /** This table as the origin of model features, each read from the first of its columns here. */
  Origins.Source source(Map<EStructuralFeature, List<Field>> fields) {
    Map<EStructuralFeature, String> headers = new HashMap<>();
    fields.forEach((feature, choices) ->
        headers.put(
            feature,
            header.text(choices.stream().filter(this::has).findFirst().orElse(choices.get(0)))));
    return new Origins.Source(grid.place(), headers);
  }

  /** Hands over each data row. Totals and repeats of the header are passed over. */
  void forEachRow(List<Problem> problems, Consumer<RowReader> action) {
    problems.addAll(header.problems(grid.place(), options));
    if (rows.isEmpty()) {
      problems.add(Problem.warning(grid.place(), "the table has no rows"));
    }
    int keyColumn = header.columns().get(header.kind().required.get(0));
    for (Grid.Row row : rows) {
      String key = row.cell(keyColumn).text();
      Place place = grid.place().atRow(row.number());
      if (isTotal(key) || key.isEmpty() && row.texts().stream().anyMatch(InputTable::isTotal)) {
        problems.add(Problem.warning(place, "taken as a row of totals and left out"));
      } else if (row.width() > header.row().cells().size() && grid.place().sheet().isEmpty()) {
        String cause =
            "the row has %s cells but the header has %s; quote text that holds the delimiter";
        problems.add(
            Problem.error(place, cause.formatted(row.width(), header.row().cells().size())));
      } else if (!key.equals(header.row().cell(keyColumn).text())
          || !row.texts().equals(header.row().texts())) {
        action.accept(new RowReader(this, row, problems));
      }
    }
  }

  private static boolean isTotal(String text) {
    return text.length() < 14
        && switch (text.toLowerCase(Locale.ROOT).replace(":", "")) {
          case "total", "totals", "sum", "subtotal", "grand total" -> true;
          default -> false;
        };
  }
}

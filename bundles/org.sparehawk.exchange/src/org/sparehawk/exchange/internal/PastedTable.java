package org.sparehawk.exchange.internal;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.Question;
import org.sparehawk.model.Place;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.PartLife;

/**
 * Rows from the clipboard, each cell with its column. Headers, numbers, dates and words are read by
 * the rules of import, so that what could mean two things is a question.
 */
public final class PastedTable {
  /**
   * One cell.
   *
   * @param text its value as it would be typed: with a decimal point, an ISO date, our own word
   * @param fault why it has no value; empty if it has
   */
  public record Cell(PastedColumn column, String written, String text, String fault) {}

  /**
   * One row.
   *
   * @param number from 1, counting a header
   * @param written all its cells
   */
  public record Row(int number, List<String> written, List<Cell> cells) {
    public boolean isBlank() {
      return written.stream().allMatch(String::isEmpty);
    }
  }

  private static final Place CLIPBOARD = Place.inFile("Clipboard");
  private static final PastedColumn BEYOND = new PastedColumn(List.of(""), Optional.empty());

  private final List<String> header;
  private final List<PastedHeader.Match> matches;
  private final NumberStyle numbers;
  private final DateStyle dates;
  private final PriceCurrency currency;
  private final Map<List<Question.Choice>, Question> questions = new LinkedHashMap<>();
  private final List<Row> rows = new ArrayList<>();

  /**
   * Reads a text.
   *
   * @param inOrder where the cells go if there is no header
   * @param all the columns that a header can name
   */
  public PastedTable(
      String text,
      List<PastedColumn> inOrder,
      List<PastedColumn> all,
      FleetModel model,
      ImportOptions options) {
    List<List<String>> lines = PastedText.rows(text, delimiter(text, all));
    List<PastedHeader.Match> named = PastedHeader.of(lines, all);
    header = named.isEmpty() ? List.of() : lines.removeFirst();
    matches =
        named.isEmpty()
            ? IntStream.range(0, lines.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(i ->
                    PastedHeader.Match.own(i, "", i < inOrder.size() ? inOrder.get(i) : BEYOND))
                .toList()
            : named;
    currency = new PriceCurrency(model);
    dates = new DateStyle(options.dateOrder());
    int first = header.isEmpty() ? 1 : 2;
    List<String> figures = new ArrayList<>();
    for (PastedHeader.Match match : matches) {
      boolean dated = match.column().holdsDates();
      for (int i = 0; i < lines.size() && (dated || match.column().holdsNumbers()); i++) {
        int number = first + i;
        if (dated) {
          dates.see(cell(lines.get(i), match), () -> place(number, match));
        } else {
          figures.add(cell(lines.get(i), match));
        }
      }
    }
    numbers = NumberStyle.of(figures, options.decimalMark());
    dates.question().filter(Question::isOpen).ifPresent(one -> questions.put(one.choices(), one));
    for (List<String> line : lines) {
      options.progress().accept((double) rows.size() / lines.size());
      int number = first + rows.size();
      rows.add(
          new Row(number, line, matches.stream().map(match -> read(number, line, match)).toList()));
    }
  }

  /** The lines of a CSV file are told from one column of texts only by their header. */
  private static char delimiter(String text, List<PastedColumn> all) {
    String start = text.lines().limit(2).collect(Collectors.joining("\n"));
    return Stream.of(';', ',')
        .filter(mark ->
            !start.contains("\t") && PastedHeader.of(PastedText.rows(start, mark), all).size() > 1)
        .findFirst()
        .orElse('\t');
  }

  private static String cell(List<String> line, PastedHeader.Match match) {
    return match.index() < line.size() ? line.get(match.index()) : "";
  }

  private static Place place(int row, PastedHeader.Match match) {
    return CLIPBOARD.atRow(row).atColumn(match.column().names().getFirst());
  }

  private Cell read(int row, List<String> line, PastedHeader.Match match) {
    String written = cell(line, match);
    try {
      return new Cell(match.column(), written, written.isEmpty() ? "" : value(written, match), "");
    } catch (IllegalArgumentException e) {
      if (e instanceof Unsettled open) {
        Question question = open.at(place(row, match));
        questions.putIfAbsent(question.choices(), question);
      }
      return new Cell(match.column(), written, written, String.valueOf(e.getMessage()));
    }
  }

  private String value(String text, PastedHeader.Match match) {
    PastedColumn column = match.column();
    if (column == BEYOND) {
      throw new IllegalArgumentException("it lies beyond the table's last column");
    } else if (column.feature().isPresent()
        && text.matches("#(REF!|VALUE!|DIV/0!|NAME\\?|NUM!|N/A|#+)")) {
      throw new IllegalArgumentException("the spreadsheet shows no value here");
    } else if ((column.holdsNumbers() || column.holdsDates()) && Texts.saysNone(text)) {
      return "";
    } else if (column.holdsDates()) {
      return (column.holds(YearMonth.class) ? dates.month(text) : dates.date(text)).toString();
    } else if (column.holdsNumbers()) {
      boolean distribution =
          column.holds(PartLife.class)
              && (Character.isLetter(text.charAt(0)) || text.endsWith(")"));
      return distribution ? text : number(text, match).toPlainString();
    } else if (column.holds(boolean.class)) {
      Field field = match.field().orElse(Field.VALUE);
      return Choices.flag(field, text) != (field == Field.CENSORED) ? "yes" : "no";
    } else if (column.holds(Enumerator.class)) {
      return ((Enumerator) Choices.of((EAttribute) column.feature().orElseThrow(), text))
          .getLiteral();
    }
    return text;
  }

  private BigDecimal number(String text, PastedHeader.Match match) {
    Field field =
        switch (match.field().orElse(Field.VALUE)) {
          case LIFE -> Field.MEAN_LIFE;
          case Field other -> other;
        };
    if (field.unit == Unit.MONEY) {
      currency
          .conflict(text, match.header())
          .ifPresent(fault -> {
            throw new IllegalArgumentException(fault);
          });
      String amount = NumberStyle.withoutCurrency(text);
      return numbers.parse(amount.isEmpty() ? text : amount);
    } else if (field.unit == Unit.SHARE
        && (text.endsWith("%") || match.header().matches("(?is).*(%|percent|pct).*"))) {
      return numbers.parse(text.replaceFirst("\\h*%$", "")).movePointLeft(2);
    }
    // A life is counted in the unit of its set, which may be any.
    Optional<Measure> measure = field == Field.LIFE_HOURS ? Optional.empty() : field.measure();
    BigDecimal number =
        measure.isPresent() && !NumberStyle.isSimple(text) && Quantity.hasUnit(text)
            ? BigDecimal.valueOf(
                Quantity.of(Grid.Cell.of(text), numbers)
                    .in(measure.get(), measure.get(), field.isElapsed()))
            : numbers.parse(text);
    return field.unit.days > 1
        ? BigDecimal.valueOf(number.doubleValue() * field.unit.days)
        : number;
  }

  /** Empty if the rows came without one. */
  public List<String> header() {
    return header;
  }

  /** The headers that name no column. */
  public List<String> unknown() {
    return IntStream.range(0, header.size())
        .filter(i -> matches.stream().noneMatch(match -> match.index() == i))
        .filter(i ->
            rows.stream().anyMatch(row -> i < row.written.size() && !row.written.get(i).isEmpty()))
        .mapToObj(i -> header.get(i).isEmpty() ? "column " + (i + 1) : header.get(i))
        .toList();
  }

  public List<PastedColumn> columns() {
    return matches.stream().map(PastedHeader.Match::column).toList();
  }

  public List<Row> rows() {
    return rows;
  }

  /** What must be answered; the cells that they are about have faults until then. */
  public List<Question> questions() {
    return List.copyOf(questions.values());
  }
}

package org.sparehawk.cli.internal;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.sparehawk.exchange.ImportOptions;

/** The options, common to all commands, that say how tables are read. */
final class ImportSwitches {
  private static final Switch MAP =
      new Switch("map", "COLUMN=HEADER", "Read a column from another header. May be repeated.");
  private static final Switch ENCODING =
      new Switch("encoding", "NAME", "Of CSV files that are not Unicode, such as windows-1251.");
  private static final Switch DECIMAL =
      new Switch("decimal", "point|comma", "The decimal mark, where the tables do not show it.");
  private static final Switch DATES =
      new Switch(
          "dates", "day-first|month-first", "The order in dates, where the tables do not show it.");
  private static final Switch ABSENT_MONTHS =
      new Switch(
          "absent-months",
          "zero|missing",
          "What a month without a row means in a demand table. Default: missing.");
  static final List<Switch> ALL = List.of(MAP, ENCODING, DECIMAL, DATES, ABSENT_MONTHS);

  private ImportSwitches() {}

  static ImportOptions of(Arguments arguments) throws UsageException {
    ImportOptions options = ImportOptions.NONE;
    for (String pair : arguments.values(MAP)) {
      String[] sides = pair.split("=", 2);
      if (sides.length < 2) {
        throw new UsageException("--map takes column=Header, not " + pair);
      }
      try {
        options = options.mapping(sides[0].strip(), sides[1]);
      } catch (IllegalArgumentException e) {
        throw new UsageException("--map: " + e.getMessage());
      }
    }
    Optional<String> encoding = arguments.value(ENCODING);
    if (encoding.isPresent()) {
      try {
        options = options.withEncoding(Charset.forName(encoding.get()));
      } catch (IllegalArgumentException e) {
        throw new UsageException("--encoding: there is no encoding " + encoding.get());
      }
    }
    options =
        switch (arguments.value(DATES).orElse("")) {
          case "" -> options;
          case "day-first" -> options.withDateOrder(ImportOptions.DateOrder.DAY_FIRST);
          case "month-first" -> options.withDateOrder(ImportOptions.DateOrder.MONTH_FIRST);
          default -> throw new UsageException("--dates takes day-first or month-first");
        };
    options =
        switch (arguments.value(ABSENT_MONTHS).orElse("missing")) {
          case "missing" -> options;
          case "zero" -> options.withAbsentMonthsAsZero();
          default -> throw new UsageException("--absent-months takes zero or missing");
        };
    return switch (arguments.value(DECIMAL).orElse("")) {
      case "" -> options;
      case "point", "." -> options.withDecimalMark('.');
      case "comma", "," -> options.withDecimalMark(',');
      default -> throw new UsageException("--decimal takes point or comma");
    };
  }
}

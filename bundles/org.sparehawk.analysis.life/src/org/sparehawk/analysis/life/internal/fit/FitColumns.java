package org.sparehawk.analysis.life.internal.fit;

import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.reliability.internal.fit.Family;

/** The columns that the tables of some groups share. */
final class FitColumns {
  static final Column GROUP = Column.text("group", "Group");
  static final Column DISTRIBUTION = Column.text("distribution", "Distribution");
  static final Column SHAPE = Columns.number("shape", "Shape");
  static final Column FAILURES = Columns.count("failures", "Failures");
  static final Column SURVIVORS = Columns.count("survivors", "Survivors");
  static final Column LOWER = Columns.number("lower", "Lower bound");
  static final Column UPPER = Columns.number("upper", "Upper bound");
  static final Column STANDARD_ERROR = Columns.number("standard_error", "Standard error");
  static final Column LOG_LIKELIHOOD = Columns.number("log_likelihood", "Log-likelihood");
  static final Column AICC = Columns.number("aicc", "AICc");
  static final Column RANK = Columns.count("rank", "Rank");
  static final Column P_VALUE = Columns.number("p_value", "p-value");

  private final String unit;
  private final boolean several;

  FitColumns(List<LifeGroup> groups) {
    List<String> units = groups.stream().map(LifeGroup::unit).distinct().toList();
    unit = units.size() == 1 ? units.get(0) : "";
    several = groups.size() > 1;
  }

  /** It names the unit if all groups have the same. */
  Column time(String name, String label) {
    return new Column(name, label, Column.Kind.NUMBER, unit);
  }

  /** What follows a time in a text cell: its unit, if the headings cannot name it. */
  String unitInCell(LifeGroup group) {
    return unit.isEmpty() ? " " + group.unit() : "";
  }

  /** For a printed table, which needs no column of names for one group. */
  Optional<String> name(LifeGroup group) {
    return Optional.of(group.name()).filter(any -> several);
  }

  /** Shows the families of a table by their names. */
  static Table.Builder withFamilies(Table.Builder table) {
    return table.words(DISTRIBUTION.name(), FitColumns::family);
  }

  static String family(String key) {
    return Family.valueOf(Words.constant(key)).words();
  }

  static void addIfAny(Result.Builder result, Table.Builder table) {
    Table built = table.build();
    if (!built.rows().isEmpty()) {
      Listing.add(result, built, "");
    }
  }
}

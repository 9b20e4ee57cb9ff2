package org.sparehawk.analysis.programme.internal.due;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Headlines;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.planning.internal.programme.DueItem;
import org.sparehawk.planning.internal.programme.Remark;

/** The headline figures of the due list. None of them is clean unless every item is known. */
final class DueHeadlines {
  private static final Column OVERDUE = Columns.count("overdue", "Overdue");
  private static final Column UNKNOWN = Columns.count("unknown", "Items not known");
  private static final Column DUE = Columns.count("due", "Falling due");
  private static final Column NEXT = Column.text("next_due", "Next due");

  private final List<DueLine> lines;
  private final Map<DueItem.Status, List<DueLine>> byStatus;
  private final String gap;
  private final String uncheckedAircraft;

  /** The unchecked aircraft are those of the fleet that are not listed, or have no programme. */
  DueHeadlines(List<DueLine> lines, long unchecked, ImportDoubts doubts) {
    this.lines = lines;
    byStatus = lines.stream().collect(Collectors.groupingBy(DueLine::status));
    uncheckedAircraft =
        unchecked == 0 ? "" : Figures.decimals(unchecked, 0) + " aircraft cannot be checked";
    gap =
        Headlines.first(
            Headlines.have(with(DueItem.Status.UNKNOWN).size(), "item", "no known state"),
            uncheckedAircraft,
            doubts.gap());
  }

  static void addWithoutAircraft(Result.Builder result) {
    Stream.of(OVERDUE, DUE, NEXT)
        .forEach(column -> result.headline(Headlines.unknown(column, "no aircraft is listed")));
  }

  void addTo(Result.Builder result, LocalDate day, LocalDate end) {
    List<DueLine> due = with(DueItem.Status.DUE);
    String undated =
        Headlines.first(
            Headlines.have(with(DueItem.Status.UNDATED).size(), "item", "no date"), gap);
    result
        .headline(overdue(day))
        .headline(
            Headlines.found(
                UNKNOWN.name(),
                UNKNOWN.label(),
                with(DueItem.Status.UNKNOWN).size(),
                uncheckedAircraft,
                "of " + Figures.decimals(lines.size(), 0)))
        .headline(
            Headlines.found(DUE.name(), DUE.label(), due.size(), undated, "by " + end)
                .inAlert(false))
        .headline(
            due.stream()
                .min(Comparator.comparing(line -> line.days().orElseThrow()))
                .map(first ->
                    Headline.text(NEXT.name(), NEXT.label(), first.dueDate().orElseThrow())
                        .withNote(
                            Headlines.note(
                                first.label(), undated.isEmpty() ? "" : "of those known")))
                .orElse(
                    undated.isEmpty()
                        ? Headline.text(NEXT.name(), NEXT.label(), "Nothing").withNote("by " + end)
                        : Headlines.unknown(NEXT, undated)));
  }

  private Headline overdue(LocalDate day) {
    List<DueLine> overdue = with(DueItem.Status.OVERDUE);
    long mandatory = overdue.stream().filter(line -> line.item().isMandatory()).count();
    long tolerated = with(DueItem.Status.IN_TOLERANCE).size();
    boolean planned = lines.stream().anyMatch(line -> line.item().has(Remark.Kind.PLANNED_FLYING));
    String note =
        Headlines.note(
            "on " + day,
            mandatory == 0 ? "" : mandatory + " mandatory",
            tolerated == 0 ? "" : tolerated + " in tolerance",
            planned ? "if flown as planned" : "");
    return Headlines.found(OVERDUE.name(), OVERDUE.label(), overdue.size(), gap, note)
        .inAlert(!overdue.isEmpty() || tolerated > 0 || !gap.isEmpty());
  }

  private List<DueLine> with(DueItem.Status status) {
    return byStatus.getOrDefault(status, List.of());
  }
}

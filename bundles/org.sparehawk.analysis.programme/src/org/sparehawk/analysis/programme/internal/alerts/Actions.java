package org.sparehawk.analysis.programme.internal.alerts;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Drill;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Dates;
import org.sparehawk.analysis.internal.Headlines;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.fleet.ActionStatus;
import org.sparehawk.model.fleet.CorrectiveAction;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.reliability.internal.programme.AlertStatus;
import org.sparehawk.reliability.internal.programme.AtaCode;
import org.sparehawk.reliability.internal.programme.Judgement;

/** The alerts with what is being done about them, and the corrective actions as they stood. */
final class Actions {
  /** In the order of the printed list. */
  private enum State {
    OVERDUE("Overdue"),
    OPEN("Open"),
    IN_PROGRESS("In progress"),
    CLOSED("Closed"),
    CANCELLED("Cancelled");

    final String words;

    State(String words) {
      this.words = words;
    }

    boolean isOpen() {
      return compareTo(CLOSED) < 0;
    }
  }

  private static final int MOST_PRINTED = 200;
  private static final Column SINCE = Column.text("since", "In alert since");
  private static final Column ACTION = Column.text("action", "Corrective action");

  private final MonthlyStudy study;
  private final Chapters chapters;
  private final Components components;
  private final Result.Builder result;
  private final LocalDate asOf;
  private final List<CorrectiveAction> carried;

  Actions(MonthlyStudy study, Chapters chapters, Components components) {
    this.components = components;
    this.study = study;
    this.chapters = chapters;
    result = study.result;
    asOf = result.find(AlertsAnalysis.ACTIONS_AS_OF).orElseGet(this::usualDay);
    carried =
        study.history.getActions().stream()
            .filter(action -> action.getRaised() == null || !action.getRaised().isAfter(asOf))
            .filter(action ->
                state(action).isOpen()
                    || action.getClosed() == null
                    || !action.getClosed().isBefore(study.from.atDay(1)))
            .sorted(Comparator.comparing(this::state))
            .toList();
  }

  /** An action on this month's alert is raised after the month, before the report is issued. */
  private LocalDate usualDay() {
    Optional<LocalDate> issued =
        Optional.ofNullable(study.model.getDocumentControl().getIssueDate())
            .filter(day -> YearMonth.from(day).equals(study.month.plusMonths(1)));
    LocalDate day = issued.orElse(study.month.atEndOfMonth());
    result.note(
        AlertsAnalysis.ACTIONS_AS_OF,
        day.toString(),
        issued.isPresent() ? Result.Source.MODEL : Result.Source.DEFAULT);
    return day;
  }

  private State state(CorrectiveAction action) {
    ActionStatus status = action.getStatus();
    boolean ended =
        action.getClosed() == null
            ? status == ActionStatus.CLOSED || status == ActionStatus.CANCELLED
            : !action.getClosed().isAfter(asOf);
    if (ended) {
      return status == ActionStatus.CANCELLED ? State.CANCELLED : State.CLOSED;
    }
    if (action.getDue() != null && action.getDue().isBefore(asOf)) {
      return State.OVERDUE;
    }
    return status == ActionStatus.IN_PROGRESS ? State.IN_PROGRESS : State.OPEN;
  }

  private String code(CorrectiveAction action) {
    Optional<String> ofPart =
        study.state.families().named(action.getPartNumber()).map(Part::getAta);
    return AtaCode.cut(Optional.ofNullable(action.getAta()).or(() -> ofPart).orElse(""), 6);
  }

  private List<CorrectiveAction> openOn(Chapter chapter) {
    return carried.stream()
        .filter(action -> state(action).isOpen())
        .filter(action ->
            code(action).startsWith(chapter.ata()) || chapter.ata().startsWith(code(action)))
        .toList();
  }

  /** An action on another part of its chapter does not answer a component's alert. */
  private List<CorrectiveAction> openOn(Component component) {
    String ata = AtaCode.cut(component.part().map(Part::getAta).orElse(""), 6);
    return carried.stream()
        .filter(action -> state(action).isOpen())
        .filter(action ->
            Keys.of(action.getPartNumber()).isEmpty()
                ? !ata.equals(AtaCode.NONE)
                    && (ata.startsWith(code(action)) || code(action).startsWith(ata))
                : Keys.of(study.state.families().leadNumber(action.getPartNumber()))
                    .equals(Keys.of(component.number())))
        .toList();
  }

  private String answer(List<CorrectiveAction> open) {
    return open.isEmpty()
        ? "NO OPEN ACTION"
        : Words.list(
            open.stream()
                .map(action ->
                    withOwner(action) + ": " + state(action).words.toLowerCase(Locale.ROOT))
                .toList());
  }

  private void tellUnanswered(AlertStatus status, String words) {
    List<String> unanswered =
        Stream.concat(
                chapters.with(status).stream()
                    .filter(one -> openOn(one).isEmpty())
                    .map(Chapter::label),
                components.raised().stream()
                    .filter(one -> one.status() == status && openOn(one).isEmpty())
                    .map(Component::label))
            .toList();
    if (!unanswered.isEmpty()) {
      result.finding(words + " with no open corrective action: " + Words.list(unanswered) + ".");
    }
  }

  private static String name(CorrectiveAction action) {
    return Optional.ofNullable(action.getReference())
        .or(() -> Optional.ofNullable(action.getDescription()))
        .orElse("An action");
  }

  private static String withOwner(CorrectiveAction action) {
    return "%s (%s)"
        .formatted(
            name(action),
            Doubts.join(
                Objects.requireNonNullElse(action.getOwner(), "no owner"),
                Dates.text(action.getDue()).map(day -> "due " + day).orElse("no due date")));
  }

  void tell() {
    tellUnanswered(AlertStatus.ALERT, "In alert");
    tellUnanswered(AlertStatus.CONTINUING, "Continuing");
    List<CorrectiveAction> open =
        carried.stream().filter(action -> state(action).isOpen()).toList();
    List<String> overdue =
        open.stream()
            .filter(action -> state(action) == State.OVERDUE)
            .map(Actions::withOwner)
            .toList();
    if (!open.isEmpty()) {
      result.finding(
          "%s stood open on %s. %s"
              .formatted(
                  Words.count(open.size(), "corrective action"),
                  asOf,
                  overdue.isEmpty()
                      ? "None was overdue."
                      : "Overdue: " + Words.list(overdue) + "."));
    }
    List<String> loose =
        open.stream()
            .filter(action -> action.getOwner() == null || action.getDue() == null)
            .map(Actions::name)
            .toList();
    if (!loose.isEmpty()) {
      result.warning(
          "Corrective actions without an owner or a due date: " + Words.list(loose) + ".");
    }
  }

  /** An open action without a due date may be late for all that is known. */
  Headline headline(ImportDoubts doubts) {
    List<CorrectiveAction> open =
        carried.stream().filter(action -> state(action).isOpen()).toList();
    long undated = open.stream().filter(action -> action.getDue() == null).count();
    long unanswered =
        chapters.raised().stream()
                .filter(one -> openOn(one).isEmpty())
                .map(Chapter::ata)
                .distinct()
                .count()
            + components.raised().stream().filter(one -> openOn(one).isEmpty()).count();
    boolean unread =
        study.history.getLeftOut().stream().anyMatch(row -> "actions".equals(row.getTable()));
    Headline overdue =
        Headlines.found(
            "overdue_actions",
            "Overdue actions",
            open.stream().filter(action -> state(action) == State.OVERDUE).count(),
            Headlines.first(
                Headlines.have(undated, "action", "no due date"),
                unread ? "some actions were not read" : "",
                doubts.gap()),
            study.history.getActions().isEmpty()
                ? "no action is on record"
                : "of " + open.size() + " open");
    return overdue
        .withNote(Headlines.note(overdue.note(), Headlines.have(unanswered, "alert", "no action")))
        .inAlert(overdue.alert() || unanswered > 0);
  }

  void add() {
    result.heading("Alerts and corrective actions");
    alerts();
    componentAlerts();
    Table.Builder table =
        Table.builder(
            "actions",
            "Corrective actions on " + asOf,
            Table.Layout.ROWS,
            DataSection.REFERENCE,
            Column.text("raised", "Raised"),
            Column.text("subject", "Subject"),
            Column.text("description", "Action"),
            Column.text("owner", "Owner"),
            Column.text("due", "Due"),
            Column.text("status", "Status"),
            Columns.count("days_overdue", "Days overdue"));
    for (CorrectiveAction action : carried) {
      State state = state(action);
      table.row(
          action.getReference(),
          Dates.text(action.getRaised()),
          Doubts.join(
              action.getAta() == null ? null : "ATA " + action.getAta(), action.getPartNumber()),
          action.getDescription(),
          action.getOwner(),
          Dates.text(action.getDue()),
          state.words
              + (state.isOpen()
                  ? ""
                  : Dates.text(action.getClosed()).map(day -> " " + day).orElse(", no date")),
          state == State.OVERDUE ? asOf.toEpochDay() - action.getDue().toEpochDay() : null);
    }
    Listing.add(
        result,
        table.build(),
        "Nil: no corrective action was open on %s, or closed in %s."
            .formatted(asOf, study.period()),
        MOST_PRINTED);
    result.assumption(
        "A corrective action is listed in every report from the day it is raised to the month in which"
            + " it is closed. It answers the alerts of its ATA chapter and of its part or, if it names none, of the parts with its code. It is overdue from the day"
            + " after its due date.");
  }

  private void alerts() {
    YearMonth month = study.month;
    Table.Builder table =
        Table.builder(
            "alerts",
            "Alerts in " + study.period(),
            Table.Layout.ROWS,
            Chapter.ATA,
            Chapter.TYPE,
            Chapter.RUNNING_RATE,
            Chapter.LEVEL,
            SINCE,
            ACTION,
            Chapter.STATUS,
            Chapter.RAISING_LEVEL);
    for (Chapter chapter : chapters.raised()) {
      Judgement.Raised raised = chapter.raised(month).orElseThrow();
      table.row(
          chapter.ata(),
          chapter.type().getLiteral(),
          chapter.runningRate(month),
          chapter.level(month),
          raised.since().toString(),
          answer(openOn(chapter)),
          chapter.status(month).words(),
          raised.level());
    }
    Listing.add(
        result,
        Chapter.typed(table),
        chapters.isAnyJudged()
            ? "Nil: the counted records show no chapter in alert or continuing."
            : "No chapter has an alert level to be judged by.",
        MOST_PRINTED);
    result.drill(new Drill("alerts", "events", List.of("ata", "type")));
  }

  private void componentAlerts() {
    if (components.counted.isEmpty()) {
      return;
    }
    Table.Builder table =
        Table.builder(
            "component_alerts",
            "Component alerts in " + study.period() + ", with rates per 1,000 unit hours",
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            Columns.count("unscheduled_3_months", "Removals in 3 months"),
            Chapter.RUNNING_RATE,
            Chapter.LEVEL,
            SINCE,
            ACTION,
            Chapter.STATUS,
            Chapter.RAISING_LEVEL);
    for (Component one : components.raised()) {
      Judgement.Raised raised = one.raised().orElseThrow();
      table.row(
          one.number(),
          one.judgement().orElseThrow().standing().running().events(),
          one.runningRate(),
          one.level(),
          raised.since().toString(),
          answer(openOn(one)),
          one.status().words(),
          raised.level());
    }
    long unjudged =
        components.all.stream().filter(one -> one.status() == AlertStatus.NO_LEVEL).count();
    Listing.add(
        result,
        table.build(),
        "Nil: the counted records show no component in alert or continuing%s."
            .formatted(
                unjudged == 0
                    ? ""
                    : ", but no level applies to " + Words.count(unjudged, "component")),
        MOST_PRINTED);
    result.drill(new Drill("component_alerts", "removals", List.of("part_number")));
  }
}

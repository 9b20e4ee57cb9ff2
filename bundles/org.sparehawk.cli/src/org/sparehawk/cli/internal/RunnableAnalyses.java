package org.sparehawk.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.exchange.Answer;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.History;
import org.sparehawk.reliability.Progress;

/** Which analyses can run on a model, as each one's own quick check tells. */
record RunnableAnalyses(List<Entry> entries) {
  static final String TABLE = "analyses";
  static final RunnableAnalyses NONE = new RunnableAnalyses(List.of());

  private static final int MOST_WORK = 200_000;
  private static final Pattern ASKED = Pattern.compile("; (?:give|choose it with) --([a-z-]+)");

  /** For the figures of the fleet that a setting can give in the model's place. */
  private static final Map<String, String> TRIALS =
      Map.of(
          "fleet",
          "10",
          "hours-per-year",
          "500",
          "cycles-per-year",
          "500",
          "flight-hours-per-day",
          "1");

  enum Status {
    READY("Can run now:"),
    NEEDS_SETTINGS("Can run once settings are given:"),
    LACKS_DATA("Cannot run yet:"),
    NOT_KNOWN("Not known:");

    private final String heading;

    Status(String heading) {
      this.heading = heading;
    }
  }

  /** What it lacks is empty if it is ready. */
  record Entry(String analysis, Status status, String lacks) {}

  /** Each check walks the model anew, which for a large one takes longer than reading it. */
  static boolean isQuick(FleetModel model) {
    long work = 40L * model.getParts().size();
    for (AircraftType type : model.getAircraftTypes()) {
      work += (long) type.getTasks().size() * model.getAircraft().size();
    }
    if (model.getHistory() instanceof History history) {
      work +=
          4L * (history.getRemovals().size() + history.getInstallations().size())
              + history.getUtilisation().size();
    }
    return work <= MOST_WORK;
  }

  static RunnableAnalyses postponed(Analyses analyses) {
    String why = "the input is large; to have this worked out, give --table " + TABLE;
    return new RunnableAnalyses(
        analyses.all().stream().map(one -> new Entry(one.id(), Status.NOT_KNOWN, why)).toList());
  }

  static RunnableAnalyses of(Analyses analyses, FleetModel model, Progress progress) {
    List<Entry> entries = new ArrayList<>();
    for (Analysis analysis : analyses.all()) {
      progress.report((double) entries.size() / analyses.all().size());
      try {
        entries.add(
            hasOwnCheck(analysis)
                ? entry(analysis, model, Settings.defaults(analysis), List.of())
                : new Entry(
                    analysis.id(), Status.NOT_KNOWN, "it tells what it needs only when it is run"));
      } catch (RuntimeException e) {
        // One faulty analysis must not hide what is known of the input.
        entries.add(new Entry(analysis.id(), Status.NOT_KNOWN, "its check failed: " + e));
      }
    }
    return new RunnableAnalyses(entries);
  }

  private static boolean hasOwnCheck(Analysis analysis) {
    return Stream.of(analysis.getClass().getMethods())
        .anyMatch(method ->
            method.getName().equals("check") && method.getDeclaringClass() != Analysis.class);
  }

  /**
   * A check stops at the first thing lacking. If that is a setting, a trial value shows what lies
   * behind it.
   *
   * @param tried the options that have been given such values
   */
  private static Entry entry(
      Analysis analysis, FleetModel model, Settings settings, List<String> tried) {
    String give = "give " + Words.list(tried);
    String cause;
    try {
      analysis.check(model, settings);
      return tried.isEmpty()
          ? new Entry(analysis.id(), Status.READY, "")
          : new Entry(analysis.id(), Status.NEEDS_SETTINGS, give);
    } catch (InputException e) {
      cause = e.problems().getFirst().cause();
    }
    Entry lacking =
        new Entry(
            analysis.id(),
            cause.startsWith("give ") ? Status.NEEDS_SETTINGS : Status.LACKS_DATA,
            cause + (tried.isEmpty() ? "" : "; also " + give));
    Matcher asked = ASKED.matcher(cause);
    String name = asked.find() ? asked.group(1) : "";
    List<Entry> outcomes = new ArrayList<>();
    for (String value :
        settings.given().containsKey(name) ? List.<String>of() : trials(analysis, model, name)) {
      String option =
          name.equals(Scope.AIRCRAFT_TYPE.name())
              ? new Answer(name, value).commandLine()
              : "--" + name;
      outcomes.add(
          entry(
              analysis,
              model,
              settings.with(name, value),
              Stream.concat(tried.stream(), Stream.of(option)).toList()));
      if (outcomes.getLast().status() == Status.NEEDS_SETTINGS) {
        return outcomes.getLast();
      }
    }
    return outcomes.isEmpty() ? lacking : outcomes.getFirst();
  }

  private static List<String> trials(Analysis analysis, FleetModel model, String name) {
    if (analysis.settings().stream().noneMatch(setting -> setting.name().equals(name))) {
      return List.of();
    } else if (name.equals(Scope.AIRCRAFT_TYPE.name())) {
      return model.getAircraftTypes().stream().map(type -> String.valueOf(type.getName())).toList();
    }
    return TRIALS.containsKey(name) ? List.of(TRIALS.get(name)) : List.of();
  }

  /** For a person at a terminal. Analyses that lack the same share a line. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (Status status : Status.values()) {
      Map<String, String> names = new LinkedHashMap<>();
      entries.stream()
          .filter(entry -> entry.status() == status)
          .forEach(entry ->
              names.merge(entry.lacks(), entry.analysis(), (some, more) -> some + ", " + more));
      if (!names.isEmpty()) {
        lines.addAll(List.of("", status.heading));
      }
      names.forEach((lacks, analyses) ->
          lines.add(
              "  "
                  + HelpText.wrap(
                          analyses + (lacks.isEmpty() ? "" : ": " + lacks), HelpText.WIDTH - 4)
                      .replace("\n", "\n    ")));
    }
    return lines;
  }

  Table table() {
    Table.Builder table =
        Table.builder(
            TABLE,
            "Analyses",
            Table.Layout.ROWS,
            Column.text("analysis", "Analysis"),
            Column.text("status", "Status"),
            Column.text("lacks", "What it lacks"));
    for (Entry entry : entries) {
      table.row(
          entry.analysis(),
          entry.status().name().toLowerCase(Locale.ROOT).replace('_', '-'),
          TablesRead.known(entry.lacks()));
    }
    return table.build();
  }
}

package org.sparehawk.report.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.DocumentControl;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.report.InputDigest;

/**
 * A report's content as a template's parameters and data sets. Scripts reach the sets as the
 * application context's {@code data}, so no text of the user's is ever part of a script.
 */
final class ReportData {
  /** Well within the 32,767 characters of a workbook's cell, and up to a space if there is one. */
  private static final Pattern CELL_FULL = Pattern.compile("(?s).{1,16000}(?:\\s|$)|.{16000}");

  private final Map<String, String> firstStated = new HashMap<>();

  /** The studies that give each warning, which is printed once. */
  private final Map<String, List<String>> warned = new LinkedHashMap<>();

  private final DataSets sets;
  private final Map<String, Object> parameters = new HashMap<>();

  /** The places say where each section is printed, such as "section 3.1", or are empty. */
  ReportData(ReportContent content, DataSets sets, List<String> places) {
    this.sets = sets;
    List.of("control", "signatures", "inputs", "findings", "warnings", "methods", "notes")
        .forEach(sets::rows);
    document(content);
    content.warnings().forEach(text -> add("warnings", "study", "Input", "text", text));
    content
        .model()
        .getDoubts()
        .forEach(doubt -> warned.put(ImportDoubts.sentence(doubt), new ArrayList<>()));
    for (int i = 0; i < content.sections().size(); i++) {
      section(content.sections().get(i), places.get(i));
    }
    warned.forEach((text, studies) ->
        add(
            "warnings",
            "study",
            studies.isEmpty() ? "Input" : String.join("; ", studies),
            "text",
            text));
    content.basis().ifPresent(this::offer);
    if (sets.rows("warnings").isEmpty()) {
      add("warnings", "study", "All studies", "text", "There are no warnings.");
    }
  }

  private void document(ReportContent content) {
    FleetModel model = content.model();
    DocumentControl control = model.getDocumentControl();
    String number = text(control.getNumber(), "not assigned");
    String revision = text(control.getRevision(), "not assigned");
    String product = "Sparehawk " + Bundles.version();
    String source =
        content.inputs().stream().map(InputDigest::name).collect(Collectors.joining(", "));
    parameters.put("subject", text(model.getName(), source));
    parameters.put("operator", text(model.getOperator(), ""));
    parameters.put(
        "reference",
        text(control.getNumber(), "Unnumbered")
            + (text(control.getRevision(), "").isEmpty() ? "" : ", revision " + revision));
    parameters.put("issued", content.stationery().issued().toString());
    parameters.put("product", product);
    boolean approved = content.stationery().approved();
    parameters.put("draft", approved ? "" : "DRAFT");
    fleet(model).ifPresent(fleet -> add("control", "label", "Fleet", "value", fleet));
    period(content)
        .ifPresent(period -> add("control", "label", "Reporting period", "value", period));
    add("control", "label", "Document number", "value", number);
    add("control", "label", "Revision", "value", revision);
    add("control", "label", "Date of issue", "value", content.stationery().issued().toString());
    if (!text(control.getDistribution(), "").isEmpty()) {
      add("control", "label", "Distribution", "value", control.getDistribution());
    }
    add("control", "label", "Status", "value", approved ? "Final" : "Draft, not yet approved");
    add("control", "label", "Computed with", "value", product);
    add("signatures", "role", "Prepared by", "name", text(control.getPreparedBy(), ""));
    add("signatures", "role", "Checked by", "name", text(control.getCheckedBy(), ""));
    add("signatures", "role", "Approved by", "name", text(control.getApprovedBy(), ""));
    content
        .inputs()
        .forEach(input -> add("inputs", "name", input.name(), "sha256", input.sha256()));
    text(model.getNotes(), "The input has no notes on its sources.")
        .lines()
        .filter(line -> !line.isBlank())
        .flatMap(line -> CELL_FULL.matcher(line).results())
        .forEach(piece -> add("notes", "text", piece.group()));
  }

  private static Optional<String> fleet(FleetModel model) {
    List<String> types = new ArrayList<>();
    for (AircraftType type : model.getAircraftTypes()) {
      long listed = model.getAircraft().stream().filter(one -> one.getType() == type).count();
      if (listed > 0) {
        types.add(type.getName() + ": " + listed + " aircraft listed");
      }
    }
    return Optional.of(String.join("; ", types)).filter(text -> !text.isEmpty());
  }

  private static Optional<String> period(ReportContent content) {
    return content.sections().stream()
        .flatMap(section -> section.result().settings().stream())
        .filter(used -> used.setting().name().equals("month"))
        .map(Result.UsedSetting::display)
        .distinct()
        .reduce((some, more) -> some + ", " + more);
  }

  private void offer(ReportContent.Section section) {
    for (Table table : section.result().tables()) {
      sets.offer(section.analysis().id() + "." + table.name(), table);
      sets.offer(section.title() + "." + table.name(), table);
    }
  }

  private void section(ReportContent.Section section, String place) {
    Result result = section.result();
    offer(section);
    String study = section.title() + (place.isEmpty() ? "" : " (" + place + ")");
    ImportDoubts.otherFindings(result)
        .forEach(text -> add("findings", "study", study, "text", text));
    List<String> doubts = ImportDoubts.in(result);
    if (!doubts.isEmpty()) {
      String text = "The warnings list what import assumed in the tables of this study.";
      add("findings", "study", study, "text", text);
    }
    Stream.concat(doubts.stream(), result.warnings().stream())
        .distinct()
        .forEach(text -> warned.computeIfAbsent(text, any -> new ArrayList<>()).add(study));
    String method = result.method().isEmpty() ? "" : ", method " + result.methodInWords();
    String intro = "Analysis \"%s\"%s.".formatted(section.analysis().id(), method);
    add("methods", "study", study, "text", intro);
    Set<String> shared = new TreeSet<>();
    List<String> own = new ArrayList<>();
    for (String text : result.assumptions()) {
      String first = firstStated.computeIfAbsent(text, any -> study);
      if (first.equals(study)) {
        own.add(text);
      } else {
        shared.add(first);
      }
    }
    // A cross-reference serves only if the earlier study assumes nothing that this one does not.
    boolean refer =
        shared.size() == 1
            && firstStated.entrySet().stream()
                .allMatch(stated ->
                    !shared.contains(stated.getValue())
                        || result.assumptions().contains(stated.getKey()));
    if (refer) {
      add(
          "methods",
          "study",
          study,
          "text",
          "The assumptions of " + String.join("", shared) + " hold here too.");
    }
    (refer ? own : result.assumptions())
        .forEach(text -> add("methods", "study", study, "text", text));
  }

  private static String text(@Nullable String given, String otherwise) {
    return given == null || given.isBlank() ? otherwise : given;
  }

  private void add(String set, String... namesAndValues) {
    Map<String, @Nullable Object> row = new HashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      row.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    sets.rows(set).add(row);
  }

  Map<String, Object> parameters() {
    return parameters;
  }
}

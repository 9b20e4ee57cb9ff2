package org.sparehawk.report.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.report.InputDigest;

/**
 * Everything that one report says.
 *
 * @param warnings those that belong to no section
 * @param basis the appendix on the planning figures, if its analysis is installed
 */
public record ReportContent(
    String type,
    FleetModel model,
    Stationery stationery,
    List<InputDigest> inputs,
    List<String> warnings,
    List<Section> sections,
    Optional<Section> basis) {

  /** One study's result. */
  public record Section(String title, Analysis analysis, Result result) {}

  List<Section> withAppendix() {
    return Stream.concat(sections.stream(), basis.stream()).toList();
  }
}

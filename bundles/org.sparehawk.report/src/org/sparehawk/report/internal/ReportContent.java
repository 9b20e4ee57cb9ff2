package org.sparehawk.report.internal;

import java.util.List;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.report.InputDigest;

/**
 * Everything that one report says.
 *
 * @param warnings those that belong to no section
 */
public record ReportContent(
    String type,
    FleetModel model,
    Stationery stationery,
    List<InputDigest> inputs,
    List<String> warnings,
    List<Section> sections) {

  /** One study's result. */
  public record Section(String title, Analysis analysis, Result result) {}
}

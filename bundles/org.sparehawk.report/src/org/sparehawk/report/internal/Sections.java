package org.sparehawk.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.reliability.Progress;
import org.sparehawk.report.Reports;

/** Chooses and runs the studies of one type of report. */
public final class Sections {
  private record Planned(
      String title, Analysis analysis, Settings settings, Optional<Study> study) {}

  private final FleetModel model;
  private final Map<String, Settings> overrides;
  private final List<Planned> planned = new ArrayList<>();
  private final List<Problem> obstacles = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();

  /** The overrides are given by analysis id. */
  public Sections(FleetModel model, Analyses analyses, Map<String, Settings> overrides, String type)
      throws InputException {
    this.model = model;
    this.overrides = overrides;
    for (Study study : model.getStudies()) {
      Analysis analysis = analyses.of(study);
      if (typeOf(analysis).equals(type)) {
        Settings settings = analyses.settingsOf(study).overriddenBy(given(analysis));
        planned.add(new Planned(study.getName(), analysis, settings, Optional.of(study)));
      }
    }
    if (planned.isEmpty()) {
      analyses.all().stream().filter(one -> typeOf(one).equals(type)).forEach(this::planDefault);
    }
  }

  private static String typeOf(Analysis analysis) {
    return Reports.TYPES.contains(analysis.report()) ? analysis.report() : Reports.TYPES.get(0);
  }

  private Settings given(Analysis analysis) {
    return overrides.getOrDefault(analysis.id(), Settings.defaults(analysis));
  }

  private void planDefault(Analysis analysis) {
    try {
      analysis
          .defaultStudy(model, given(analysis))
          .ifPresent(
              s -> planned.add(new Planned(analysis.title(), analysis, s, Optional.empty())));
    } catch (InputException e) {
      obstacles.addAll(e.problems());
      leftOut.add(
          "The section \"%s\" is left out: %s.".formatted(analysis.title(), e.problems().get(0)));
    }
  }

  public List<ReportContent.Section> run(Progress progress) throws InputException {
    List<ReportContent.Section> sections = new ArrayList<>();
    for (Planned one : planned) {
      Progress part =
          progress.stretch(
              (double) sections.size() / planned.size(), (sections.size() + 1.0) / planned.size());
      try {
        Result result = one.analysis().run(model, one.settings(), part);
        sections.add(new ReportContent.Section(one.title(), one.analysis(), result));
      } catch (InputException e) {
        throw one.study().map(study -> Analyses.inStudy(study, e)).orElse(e);
      }
    }
    return sections;
  }

  public List<String> titles() {
    return planned.stream().map(Planned::title).toList();
  }

  /** Why default studies could not join. */
  public List<Problem> obstacles() {
    return obstacles;
  }

  /** The same, as warnings for the reader. */
  public List<String> leftOut() {
    return leftOut;
  }
}

package org.sparehawk.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.model.Validation;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.model.fleet.StudySetting;

/** A set of analyses, and the saved studies that use them. */
public final class Analyses {
  private final List<Analysis> analyses;

  public Analyses(Collection<? extends Analysis> analyses) {
    List<Analysis> sorted = new ArrayList<>(analyses);
    sorted.sort(Comparator.comparingInt(Analysis::order).thenComparing(Analysis::id));
    this.analyses = List.copyOf(sorted);
  }

  /** The analysis services of the running OSGi framework. */
  public static Analyses installed() {
    BundleContext context = FrameworkUtil.getBundle(Analyses.class).getBundleContext();
    List<Analysis> found = new ArrayList<>();
    try {
      for (ServiceReference<Analysis> service :
          context.getServiceReferences(Analysis.class, null)) {
        Optional.ofNullable(context.getService(service)).ifPresent(found::add);
      }
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("no filter was given", e);
    }
    return new Analyses(found);
  }

  public List<Analysis> all() {
    return analyses;
  }

  public Optional<Analysis> find(String id) {
    return analyses.stream().filter(analysis -> analysis.id().equals(id)).findFirst();
  }

  /**
   * The analysis of a study.
   *
   * @throws InputException if it is not installed
   */
  public Analysis of(Study study) throws InputException {
    Optional<Analysis> analysis = find(String.valueOf(study.getAnalysis()));
    if (analysis.isEmpty()) {
      String cause = "no installed analysis is named " + study.getAnalysis();
      throw inStudy(study, new InputException(Place.NOWHERE, cause));
    }
    return analysis.get();
  }

  /**
   * The saved settings of a study.
   *
   * @throws InputException if one is unknown or out of range
   */
  public Settings settingsOf(Study study) throws InputException {
    Settings settings = Settings.defaults(of(study));
    List<Problem> problems = new ArrayList<>();
    for (StudySetting saved : study.getSettings()) {
      try {
        String value = Objects.requireNonNullElse(saved.getValue(), "");
        settings = settings.with(String.valueOf(saved.getName()), value);
      } catch (IllegalArgumentException e) {
        String cause = "study \"%s\": %s".formatted(study.getName(), e.getMessage());
        problems.add(Problem.error(saved, Literals.STUDY_SETTING__VALUE, cause));
      }
    }
    InputException.throwErrors(problems);
    return settings;
  }

  /** The model's own problems and, if it has no errors, what its saved studies lack. */
  public List<Problem> check(FleetModel model) {
    List<Problem> problems = new ArrayList<>(Validation.check(model));
    if (problems.stream().noneMatch(Problem::isError)) {
      problems.addAll(checkStudies(model));
    }
    return problems;
  }

  /** What the saved studies of a valid model lack. */
  public List<Problem> checkStudies(FleetModel model) {
    List<Problem> problems = new ArrayList<>();
    for (Study study : model.getStudies()) {
      try {
        Settings settings = settingsOf(study);
        try {
          of(study).check(model, settings);
        } catch (InputException e) {
          throw inStudy(study, e);
        }
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }
    return problems;
  }

  /** The same problems with the study named, and placed at it if they had no place. */
  public static InputException inStudy(Study study, InputException fault) {
    List<Problem> problems = new ArrayList<>();
    for (Problem p : fault.problems()) {
      String cause = "study \"" + study.getName() + "\": " + p.cause();
      problems.add(
          p.element().isPresent()
              ? new Problem(p.isError(), p.place(), cause, p.element(), p.feature())
              : Problem.error(study, Literals.STUDY__ANALYSIS, cause));
    }
    return new InputException(problems);
  }
}
